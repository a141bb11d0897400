"""A register: a table with one hull a row, and the names of a vessel file as its columns."""

from collections.abc import Iterator

from hullrules.errors import InputError, Problem
from hullrules.files.cells import Row, Sheet, column_letters
from hullrules.files.spelling import split_bracket
from hullrules.files.units import is_unit
from hullrules.intake.names import Heading, Names
from hullrules.intake.vessel_table import NOTHING, RawVessel, VesselTable, fields_of

_REQUIRED = ("hull", "contract_signed")


class Register(VesselTable):
    """Gives a vessel for each row."""

    @staticmethod
    def starts_at(sheet: Sheet, start: int, names: Names) -> bool:
        return not _absent(sheet.rows[start], names)

    def why_not(self) -> InputError:
        row = self.sheet.rows[self.start]
        try:
            self._columns(row.cells)
        except InputError as error:
            return error
        place = self.sheet.place(row)
        return InputError(*(Problem(place, name, "the header has no such column") for name in _absent(row, self.names)))

    def records(self, problems: list[Problem], notices: list[str]) -> Iterator[RawVessel]:
        header = self.sheet.rows[self.start]
        titles, first = self._titles()
        columns, ignored = self._columns(titles)
        rows = self.sheet.rows[first:]
        untitled = sorted({position for row in rows for position in row.cells} - titles.keys())
        if ignored := ignored + [f"{column_letters(position)} (no title)" for position in untitled]:
            notices.append(f"{self.sheet.title}: columns that are not read: {', '.join(ignored)}")
        numeric = [position for position, heading in columns.items() if self.holds_numbers(heading)]
        notation = self.notation_of({row.cells[at] for at in numeric for row in rows if at in row.cells})
        # A stray separator moves every later cell, unless all rows end in one.
        all_wider = all(row.width > header.width for row in rows) and len(rows) > 1
        for row in rows:
            place = self.sheet.place(row)
            if row.width > header.width and (max(row.cells) >= header.width or not all_wider):
                problems.append(Problem(place, "", f"has {row.width} cells, but the header has {header.width}"))
            elif row.cells != header.cells:
                cells = ((columns[at], cell) for at, cell in row.cells.items() if at in columns and cell not in NOTHING)
                yield RawVessel(fields_of(cells), place, notation)

    def _columns(self, titles: dict[int, str]) -> tuple[dict[int, Heading], list[str]]:
        place = self.sheet.place(self.sheet.rows[self.start])
        return self.headings({position: (title, place) for position, title in titles.items()}, "column")

    def _titles(self) -> tuple[dict[int, str], int]:
        """The titles, which may run on in a second language or in a row of units; and the index of the first hull."""
        rows, first = self.sheet.rows, self.start + 1
        titles = dict(rows[self.start].cells)
        for row in rows[first : first + 2]:
            is_header = not _absent(row, self.names)
            if not is_header and not self._is_units(row, titles):
                break
            first += 1
            for position, cell in row.cells.items():
                above = titles.get(position, "")
                if above and cell != above and (unit := _unit_in(cell)) and not self.names.heading(cell):
                    titles[position] = f"{above} ({unit})"
                elif is_header:
                    titles[position] = max(cell, above, key=self._clarity)
        return titles, first

    def _is_units(self, row: Row, titles: dict[int, str]) -> bool:
        return all(_unit_in(cell) for cell in row.cells.values()) and row.cells.keys() <= titles.keys()

    def _clarity(self, title: str) -> tuple[bool, bool]:
        return bool(self.names.heading(title)), bool(split_bracket(title)[1])


def _unit_in(cell: str) -> str:
    """What a cell in a row of units holds, such as m or (YYYY-MM-DD)."""
    before, bracketed = split_bracket(f"_{cell}")
    return bracketed if before == "_" else cell if is_unit(cell) or "yyyy" in cell.casefold() else ""


def _absent(row: Row, names: Names) -> list[str]:
    found = {named.name for cell in row.cells.values() if (named := names.of_hull.find(cell))}
    return [name for name in _REQUIRED if name not in found]
