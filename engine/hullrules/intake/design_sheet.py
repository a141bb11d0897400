"""A design sheet: a table with one input a row, and one hull or variant a column."""

from collections.abc import Iterator, Mapping
from copy import copy
from functools import cached_property

from hullrules.errors import Place, Problem
from hullrules.files.cells import Finding, Row, Sheet, column_letters
from hullrules.files.yaml_tree import Text
from hullrules.intake.design_columns import DesignColumns, label_column
from hullrules.intake.labels import is_cancelled, is_note, is_total
from hullrules.intake.placeholders import AS_LEFT, PLACEHOLDERS, SAME
from hullrules.intake.stacked_titles import StackedTitle, stacked_titles
from hullrules.intake.stated_units import fits, is_unit_cell, with_unit
from hullrules.intake.table_notices import shown
from hullrules.intake.titles import CONTRACT, HULL, Heading, Titles
from hullrules.intake.unit_notes import Note, doubt, is_bare, notes_in
from hullrules.intake.vessel_table import RawVessel, VesselTable, fields_of
from hullrules.messages import message

_ROWS_SAMPLED = 30
_NOT_READ = message("rows that are not read")


class DesignSheet(VesselTable):
    """Gives a vessel for each column of a hull or variant."""

    @staticmethod
    def starts_at(sheet: Sheet, start: int, titles: Titles) -> bool:
        """Whether this row is the header of one."""
        header = sheet.rows[start]
        if (labels := label_column(header, titles)) is None:
            return False
        corner, rows = header.cells[labels], sheet.rows[start + 1 : start + _ROWS_SAMPLED]
        # An empty title to the right may be the rest of a merged one.
        columns = (labels, labels + 1) if header.cells.get(labels + 1, corner) == corner else (labels,)
        below = (row.cells.get(at, corner) for row in rows for at in columns)
        return any(
            label != corner and (titles.field(label) or label.casefold().rpartition(".")[2] == "kind")
            for label in below
        )

    @cached_property
    def columns(self) -> DesignColumns:
        return DesignColumns(self.sheet, self.start, self.titles)

    def records(self, problems: list[Problem]) -> Iterator[RawVessel]:
        rows = {row.number: row for row in self.columns.rows}
        values = self._values(problems)
        titles = self._titles(values)
        headings = self.headings({at: (title, self.sheet.place(rows[at])) for at, title in titles.items()}, "row")
        for number in (number for number in titles if number not in headings):
            self.notices.add(_NOT_READ, titles[number].text, in_full=True)
        numeric = (number for number, heading in headings.items() if self.holds_numbers(heading))
        notation = self.notation_of({cell for number in numeric for cell in values[number].values()})
        general = self.columns.general_notes()
        noted = {number: general + notes_in(titles[number].notes) for number in headings}
        hull_row = next((at for at, row in rows.items() if self.titles.heading(self._label(row)) == HULL), None)
        called: dict[int, str] = {}
        for position, column in self._by_variant({at: values[at] for at in headings}, hull_row, problems).items():
            place = Place(message("{sheet}, column {column}", sheet=self.sheet.title, column=column_letters(position)))
            names = self._names(position, column.get(hull_row or 0, ""))
            if not self._is_variant(position, {headings[at]: cell for at, cell in column.items()}, hull_row):
                continue
            called[position], cells = (names or [column_letters(position)])[0], []
            for number, cell in column.items():
                heading, at = headings[number], Place(place.file, number, "row")
                if cell in PLACEHOLDERS:
                    left = self._left_of(values[number], position) if cell in AS_LEFT and heading != HULL else None
                    cell = self.stated(cell, left, (number, position), f"{called[position]}, {heading}")
                try:
                    if cell:
                        cell = self.hull_number(cell, values[number].values()) if heading == HULL else cell
                        notes = noted[number] + self.columns.lost_merge(number, position, headings)
                        cells.append(_placed(self._in_unit(heading, cell, rows[number], position, notes), cell, at))
                except ValueError as error:
                    problems.append(Problem(at, titles[number].text, str(error)))
            fields = fields_of(cells)
            if names and hull_row is None and "contract_signed" in fields:
                fields["hull"] = names[0]
            yield RawVessel(fields, place, notation, tuple(names) or (column_letters(position),))
        self.notices.add_remarks(lambda number, at, finding: self._about(called, number, at, finding))

    def _label(self, row: Row) -> str:
        return row.cells.get(self.columns.labels[-1]) or row.cells.get(self.columns.labels[0], "")

    def _values(self, problems: list[Problem]) -> dict[int, dict[int, str]]:
        """By row number and position, for the rows that name an input."""
        values: dict[int, dict[int, str]] = {}
        labels = self.columns.labels[-1]
        for row in self.columns.rows:
            if not (cells := self.columns.values(row)) or (
                labels not in row.cells and self.sheet.struck(row.number, labels)
            ):
                continue
            top, first = self.sheet.origin(row.number, labels)[0], cells[min(cells)]
            if top < row.number and self._label(row):
                # An input on two lines.
                if any(values.setdefault(top, {}).setdefault(at, cell) != cell for at, cell in cells.items()):
                    problems.append(
                        Problem(self.sheet.place(row), self._label(row), message("has a second value on this line"))
                    )
            elif self._label(row):
                values[row.number] = cells
            elif is_note(first) or any(map(is_total, row.cells.values())) or _is_banner(self.sheet, row, cells):
                self.notices.add(_NOT_READ, f"{row.number} {shown(first)}")
            else:
                problems.append(Problem(self.sheet.place(row), "", message("has a value, but names no input")))
        return values

    def _titles(self, values: Mapping[int, object]) -> dict[int, StackedTitle]:
        def down(at: int) -> dict[int, str]:
            return {row.number: row.cells[at] for row in self.columns.rows if at in row.cells}

        aside = self.columns.aside
        # A column of components is nearer to the names than one of running numbers.
        found = stacked_titles(down(aside[-1]) if aside else {}, list(map(down, self.columns.labels)), self.titles)
        titles = {number: found[number] for number in sorted(values) if number in found}
        is_used = any(title.text != self._labels[at] or title.group_unit for at, title in titles.items())
        for at in aside[:-1] if is_used else aside:
            self.notices.add(message("columns left of the inputs' names are not read"), column_letters(at))
        return titles

    def _by_variant(
        self, values: Mapping[int, Mapping[int, str]], hull_row: int | None, problems: list[Problem]
    ) -> dict[int, dict[int, str]]:
        """By position and row number. The columns under one merged hull number or title are one."""
        columns: dict[int, dict[int, str]] = {}
        title_row = self.columns.header[-1].number
        for position in self.columns.variants:
            has_hull = hull_row is not None and position in values.get(hull_row, ())
            _, first = self.sheet.origin(hull_row if hull_row and has_hull else title_row, position)
            for number, cells in values.items():
                if (cell := cells.get(position)) and columns.setdefault(first, {}).setdefault(number, cell) != cell:
                    place = Place(
                        message("{sheet}, column {column}", sheet=self.sheet.title, column=column_letters(position)),
                        number,
                        "row",
                    )
                    problems.append(
                        Problem(
                            place,
                            "",
                            message("is a second value for the hull in column {column}", column=column_letters(first)),
                        )
                    )
        return columns

    def _names(self, position: int, hull: str) -> list[str]:
        """What a column answers to: its hull number, and its lowest title that is no unit."""
        titles = self.columns.titles_of(position)
        titles = titles[1:] if len(titles) > 1 and is_unit_cell(titles[0]) and not titles[0][-1].isdigit() else titles
        return list(dict.fromkeys(str(name) for name in (hull, *titles[:1]) if name and name not in PLACEHOLDERS))

    def _is_variant(self, position: int, cells: Mapping[Heading, str], hull_row: int | None) -> bool:
        """Not if the column is struck out, a total, or spare."""
        letter, hull = column_letters(position), cells.get(HULL, "")
        title = next(iter(self.columns.titles_of(position)), "")
        struck_hull = self.sheet.struck(hull_row, position) if hull_row else ""
        struck_title = "" if title else self.sheet.struck(self.columns.header[-1].number, position)
        if (not hull or is_cancelled(struck_hull, hull)) and (struck := struck_hull or struck_title):
            self.notices.add(
                Finding.STRUCK, message("column {letter} {struck}", letter=letter, struck=shown(struck)), in_full=True
            )
            return False
        # A template states the kinds in each of its columns, used or not.
        stated = {
            heading
            for heading, cell in cells.items()
            if heading.key != "kind" and (cell in SAME or cell not in PLACEHOLDERS)
        }
        if stated == {HULL} or (CONTRACT not in cells and is_total(hull or title)):
            reason = message("columns that are not read, as they hold no hull with a contract date")
            self.notices.add(reason, f"{letter} {shown(hull or title)}", in_full=True)
            return False
        return any(heading.key != "kind" for heading in cells)

    def _left_of(self, cells: Mapping[int, str], position: int) -> str | None:
        earlier = (cells.get(at) for at in reversed(self.columns.variants) if at < position)
        found = next((cell for cell in earlier if cell not in AS_LEFT), None)
        return None if found in PLACEHOLDERS else found

    def _in_unit(self, heading: Heading, cell: str, row: Row, position: int, notes: list[Note]) -> Heading:
        """The heading with the cell's unit. ValueError if that is in doubt."""
        for unit in self.columns.units(row.number, position):
            heading = with_unit(heading, unit, self.titles)
        if fits(heading, described := self.columns.described_unit(row), self.titles):
            return with_unit(heading, described, self.titles)
        if is_bare(cell) and (cause := doubt(heading, notes + self.columns.notes(row, position), self.titles)):
            raise ValueError(cause)
        return heading

    def _about(self, called: Mapping[int, str], number: int, at: int, finding: Finding) -> str | None:
        columns = self.columns
        if number < columns.header[0].number or (
            at in columns.roles and at not in columns.labels and not columns.is_unit_column(at)
        ):
            return None
        label = self._labels.get(number, "")
        if at not in called:
            return label if finding is Finding.STRUCK and at not in columns.variants else None
        if (
            finding is Finding.BLANK_ZERO
            and self.titles.field(label)
            and not self.titles.inputs(self.titles.heading(label))
        ):
            return None
        return ", ".join(filter(None, (called[at], label)))

    @cached_property
    def _labels(self) -> dict[int, str]:
        return {row.number: self._label(row) for row in self.columns.rows}


def _is_banner(sheet: Sheet, row: Row, cells: Mapping[int, str]) -> bool:
    """Whether all that the row holds is one text of several words, or one that is merged across."""
    texts = set(cells.values())
    text = texts.pop()
    is_merged = any(sheet.origin(row.number, at)[1] != at for at in row.cells)
    return not texts and not text[0].isdigit() and (is_merged or len(text.split()) > 2 or text[0] in "【[<＜■●◆")


def _placed(heading: Heading, cell: str, place: Place) -> tuple[Heading, str]:
    """Copies that know their row, for messages."""
    component, key = (Text(part).at(place) for part in heading)
    return Heading(component, key), (copy(cell) if isinstance(cell, Text) else Text(cell)).at(place)
