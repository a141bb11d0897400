"""What registers and design sheets have in common: headings and cells become the fields of a vessel file."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from hullrules.errors import InputError, Place, Problem
from hullrules.files.cells import Sheet
from hullrules.files.notation import Notation
from hullrules.files.scalars import marks_shown
from hullrules.files.spelling import folded, split_bracket
from hullrules.files.yaml_tree import parse_yaml
from hullrules.intake.fields import ALTERATION_FIELDS
from hullrules.intake.names import Heading, Names
from hullrules.rulebook.inputs import SHIP

# People put a dash where there is nothing to say.
NOTHING = frozenset("-－‐–—―ー")


class RawVessel(NamedTuple):
    """One hull or variant."""

    fields: dict[str, Any]
    place: Place
    notation: Notation
    # What a column of a design sheet answers to. A register's row has none.
    names: tuple[str, ...] = ()


class VesselTable(ABC):
    """A sheet that holds hulls or designs."""

    def __init__(self, sheet: Sheet, start: int, names: Names, notation: Notation) -> None:
        """`start` is the index of the header among the sheet's rows."""
        self.sheet, self.start, self.names, self.notation = sheet, start, names, notation

    @abstractmethod
    def records(self, problems: list[Problem], notices: list[str]) -> Iterator[RawVessel]: ...

    def headings(self, titles: Mapping[int, tuple[str, Place]], what: str) -> tuple[dict[int, Heading], list[str]]:
        """The titles that are read, and those that are not. `what` is "column" or "row"."""
        headings: dict[int, Heading] = {}
        ignored, problems = [], []
        seen: set[tuple[str, str]] = set()
        spelt: dict[str, str] = {}
        for position, (title, place) in titles.items():
            if heading := self.names.heading(title):
                component = spelt.setdefault(heading.component.casefold(), heading.component)
                bare, bracket = split_bracket(heading.key)
                if (same := (component, folded(bare) + ("" if bare.isascii() else bracket))) in seen:
                    problems.append(Problem(place, title, f"this {what} stands twice"))
                seen.add(same)
                headings[position] = Heading(component, heading.key)
            elif meant := self.names.meant(title):
                problems.append(Problem(place, title, f"is not a field; did you mean '{meant}'?"))
            else:
                ignored.append(title)
        if problems:
            raise InputError(*problems)
        return headings, ignored

    def holds_numbers(self, heading: Heading) -> bool:
        declared = self.names.book.kinds[SHIP].inputs.get(split_bracket(heading.key)[0])
        if heading.component:
            return heading.key not in ALTERATION_FIELDS
        return declared is not None and declared.is_numeric

    def notation_of(self, numbers: Iterable[str]) -> Notation:
        """With what the table's numbers show of its decimal mark."""
        shown = marks_shown(numbers) or {"" if self.sheet.separator == ";" else "."}
        return self.notation._replace(
            usual_mark=shown.pop() if len(shown) == 1 else "", date_system=self.sheet.date_system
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
