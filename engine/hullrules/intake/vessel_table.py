"""What registers and design sheets have in common: headings and cells become the fields of a vessel file."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from hullrules.errors import InputError, Place, Problem
from hullrules.files.cells import Sheet, Unreadable
from hullrules.files.notation import Notation
from hullrules.files.scalars import marks_shown
from hullrules.files.spelling import folded, split_bracket
from hullrules.files.units import is_unit
from hullrules.files.yaml_tree import parse_yaml
from hullrules.intake.column_map import IGNORE
from hullrules.intake.fields import ALTERATION_FIELDS
from hullrules.intake.placeholders import NOTHING, SAME, UNDECIDED
from hullrules.intake.stacked_titles import StackedTitle
from hullrules.intake.stated_units import fits, with_unit
from hullrules.intake.table_notices import NOT_DECIDED, REPEATED, SUBTITLES, TableNotices, shown
from hullrules.intake.titles import Heading, Titles
from hullrules.messages import message

_FORMER = re.compile(r"旧|元|変更前|old|former|previous|ex", re.IGNORECASE)
_NUMBERED_LINE = re.compile(r"^[^\n(（※]*\d[A-Za-z]?\s*$", re.MULTILINE)


class RawVessel(NamedTuple):
    """One hull or variant."""

    fields: dict[str, Any]
    place: Place
    notation: Notation
    # What a column of a design sheet answers to. A register's row has none.
    names: tuple[str, ...] = ()


class VesselTable(ABC):
    """A sheet that holds hulls or designs."""

    def __init__(self, sheet: Sheet, start: int, titles: Titles, notation: Notation) -> None:
        """`start` is the index of the header among the sheet's rows."""
        self.sheet, self.start, self.titles, self.notation = sheet, start, titles, notation
        self.notices = TableNotices(sheet)

    @abstractmethod
    def records(self, problems: list[Problem]) -> Iterator[RawVessel]:
        """Fills `notices` as it goes."""

    def headings(self, titles: Mapping[int, tuple[StackedTitle, Place]], what: str) -> dict[int, Heading]:
        """Of the titles that are read, with their units. `what` is "column" or "row"."""
        headings, problems = self._headings({at: title.text for at, (title, _) in titles.items()}), []
        seen: set[tuple[str, str]] = set()
        has_units = any(title.units for title, _ in titles.values())
        for position, (title, place) in titles.items():
            try:
                if heading := headings.get(position):
                    bare, bracket = split_bracket(heading.key)
                    if (same := (heading.component, folded(bare) + ("" if bare.isascii() else bracket))) in seen:
                        raise ValueError(
                            message("this row stands twice") if what == "row" else message("this column stands twice")
                        )
                    seen.add(same)
                    headings[position] = self._with_units(heading, title, has_units)
                elif not self.titles.heading(title.text) and (meant := self.titles.meant(title.text)):
                    advice = (
                        message("If the row is your own, mark it '{ignore}' with --columns", ignore=IGNORE)
                        if what == "row"
                        else message("If the column is your own, mark it '{ignore}' with --columns", ignore=IGNORE)
                    )
                    raise ValueError(
                        message("is not a field; did you mean '{meant}'? {advice}", meant=meant, advice=advice)
                    )
            except ValueError as error:
                problems.append(Problem(place, title.text, str(error)))
        if problems:
            raise InputError(*problems)
        return headings

    def _headings(self, titles: Mapping[int, str]) -> dict[int, Heading]:
        found = {at: heading for at, title in titles.items() if (heading := self.titles.heading(title))}
        common = {at for at in found if self.titles.is_common(titles[at])}
        # 船番(旧) is the office's own beside a hull number that is not so marked.
        former = {at for at in found if _FORMER.fullmatch(split_bracket(titles[at])[1])}
        current = {(one.component, split_bracket(one.key)[0]) for at, one in found.items() if at not in former}
        found = {
            at: one
            for at, one in found.items()
            if at not in former or (one.component, split_bracket(one.key)[0]) not in current
        }
        proper = {heading for at, heading in found.items() if at not in common}
        components = {one.component.casefold() for one in found.values() if one.component and self.titles.is_exact(one)}
        spelt: dict[str, str] = {}
        return {
            at: heading._replace(component=spelt.setdefault(heading.component.casefold(), heading.component))
            for at, heading in found.items()
            if not (at in common and heading in proper) and not self.titles.is_own(heading, components)
        }

    def _with_units(self, heading: Heading, title: StackedTitle, has_units: bool) -> Heading:
        units = list(title.units)
        # In a header that gives units, what else stands under a number is likely one too.
        if title.subtitle and has_units and not units and self.titles.own_units(heading):
            units.append(title.subtitle)
        elif title.subtitle:
            self.notices.add(SUBTITLES, f"{shown(title.subtitle)} ({title.text})")
        for unit in units:
            heading = with_unit(heading, unit, self.titles)
        unit = title.group_unit
        if unit and (fits(heading, unit, self.titles) or not (is_unit(unit) or self.titles.stated_unit(heading))):
            return with_unit(heading, unit, self.titles)
        return heading

    def stated(self, cell: str, repeated: str | None, where: tuple[int, int], about: str) -> str:
        """What a placeholder states: nothing, or the cell that it has `repeated`. `where` is its row and position."""
        if cell in UNDECIDED:
            self.notices.add_cell(NOT_DECIDED, *where, cell, about)
        elif cell in SAME and repeated:
            self.notices.add_cell(REPEATED, *where, cell, about)
            return "" if repeated in NOTHING | UNDECIDED else repeated
        elif cell in SAME:
            return unrepeated(cell)
        return ""

    def hull_number(self, cell: str, all_hulls: Iterable[str]) -> str:
        """The cell, which is unreadable if it is not the number of one hull."""
        # A formula gives 0 for an empty cell, but a script may count its hulls from 0.
        if cell == "0" and "1" not in all_hulls:
            return Unreadable(cell).because(message("0 is not a hull number; a formula gives it for an empty cell"))
        if "\n" in cell and len(_NUMBERED_LINE.findall(cell)) > 1:
            cause = message("{cell} has several hull numbers; give each hull its own row or column", cell=shown(cell))
            return Unreadable(cell).because(cause)
        return cell

    def holds_numbers(self, heading: Heading) -> bool:
        if heading.component:
            return heading.key not in ALTERATION_FIELDS
        return bool(self.titles.own_units(heading))

    def notation_of(self, numbers: Iterable[str]) -> Notation:
        """With what the table's numbers show of its decimal mark."""
        shown = marks_shown(numbers) or {"" if self.sheet.separator == ";" else "."}
        return self.notation._replace(
            usual_mark=shown.pop() if len(shown) == 1 else "", date_system=self.sheet.date_system
        )


def unrepeated(cell: str) -> Unreadable:
    """A ditto mark with nothing to repeat."""
    return Unreadable(cell).because(
        message("{cell} does not say which value it repeats; write the value out", cell=shown(cell))
    )


def fields_of(cells: Iterable[tuple[Heading, str]]) -> dict[str, Any]:
    """One hull's cells as the fields of a vessel file."""
    fields: dict[str, Any] = {}
    altered: dict[str, dict[str, str]] = {}
    for (component, key), cell in cells:
        if not component:
            fields[key] = cell
        elif key in ALTERATION_FIELDS:
            entry = altered.setdefault(component, {"component": component})
            entry[key.removeprefix("alteration_")] = cell
        else:
            fields.setdefault("components", {}).setdefault(component, {})[key] = cell
    if "alterations" in fields or altered:
        fields["alterations"] = [*_written_out(fields.get("alterations")), *altered.values()]
    return fields


def _written_out(cell: str | None) -> list[object]:
    """The cell holds what a vessel file would, on one line. The result is plain, so that errors name the row."""
    if cell is None:
        return []
    try:
        tree = parse_yaml(str(cell), "")
    except InputError:
        return [cell]
    return [
        {str(key): value and str(value) for key, value in entry.items()} if isinstance(entry, dict) else cell
        for entry in (tree if isinstance(tree, list) else [tree])
    ]
