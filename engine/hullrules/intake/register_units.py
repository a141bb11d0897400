"""The columns of a register that belong to a neighbour: its units, or the rest of its merged title."""

from collections.abc import Iterator, Mapping, Sequence

from hullrules.errors import Problem
from hullrules.files.cells import Row, Sheet
from hullrules.intake.header import Header
from hullrules.intake.placeholders import PLACEHOLDERS
from hullrules.intake.stated_units import (
    fits,
    heads_units,
    is_unit_cell,
    refuse_unit_in_doubt,
    unit_in,
    unit_mentioned,
    units_noted,
    with_unit,
)
from hullrules.intake.table_notices import shown
from hullrules.intake.titles import Heading, Titles
from hullrules.messages import message


class RegisterUnits:
    """Gives each cell of a hull its heading, with the unit that holds for it."""

    def __init__(
        self, sheet: Sheet, header: Header, columns: Mapping[int, Heading], body: Sequence[Row], titles: Titles
    ) -> None:
        self.sheet, self.header, self.columns, self.titles = sheet, header, dict(columns), titles
        self._numeric = [at for at, heading in columns.items() if titles.own_units(heading)]
        self._twins = {at: first for at, first in header.twins.items() if first in columns}
        # For a column of numbers: the column of its units, and the units that may be meant for it.
        self._beside: dict[int, int] = {}
        self._possible = {at: [header.titles[at].possible_unit] for at in self._numeric}
        self._add_possible(self._numeric, units_noted(cells.values() for cells in header.preamble))
        for at in self._numeric:
            self._add_possible([at], [unit_mentioned(cells.get(at, "")) for cells in header.preamble])
        near = {at + step for at in self._numeric for step in (-1, 1)}
        titled = {at for at, title in header.titles.items() if heads_units(title.text)}
        for at in sorted((near | titled) - columns.keys()):
            self._attach(at, body)

    @property
    def columns_taken(self) -> set[int]:
        """Those that are read with a neighbour."""
        return {*self._twins, *self._beside.values()}

    def heading_at(self, position: int) -> Heading | None:
        """Of a column that is read, or of the column whose units it holds."""
        owners = (at for at, units in self._beside.items() if units == position)
        return self.columns.get(position) or self.columns.get(next(owners, self._twins.get(position, -1)))

    def gathered(self, row: Row, problems: list[Problem]) -> Row:
        """The row with each value that stands under a merged title in that title's first column."""
        if not self._twins:
            return row
        cells = dict(row.cells)
        for at, first in self._twins.items():
            if (cell := cells.pop(at, "-")) in PLACEHOLDERS and first in cells:
                continue
            if at in row.cells and cells.setdefault(first, cell) != cell:
                cause = message(
                    "has two values under its merged title, {first} and {cell}",
                    first=shown(cells[first]),
                    cell=shown(cell),
                )
                problems.append(Problem(self.sheet.place(row), str(self.columns[first]), cause))
        return row._replace(cells=cells)

    def take_notes(self, others: Sequence[Row]) -> list[Problem]:
        """Heeds what the rows that are no hulls say of units. A further row of units is a problem."""
        problems = []
        for row in others:
            covered = self.sheet.merged.get(row.number, ())
            units = [at for at in self._numeric if at not in covered and unit_mentioned(row.cells.get(at, ""))]
            problems += [
                Problem(
                    self.sheet.place(row),
                    str(self.columns[at]),
                    message(
                        "{cell} states a unit among the hulls; put it in the header, or give these hulls their "
                        "own sheet",
                        cell=shown(row.cells[at]),
                    ),
                )
                for at in units
            ]
            # What a spare row says in the office's own columns is about that hull.
            if len(set(row.cells.values())) <= 2:
                self._add_possible(self._numeric, units_noted([row.cells.values()]))
        self._possible = {at: units for at, units in self._possible.items() if any(units)}
        return problems

    def headings(self, row: Row, cells: Mapping[int, str], problems: list[Problem]) -> Mapping[int, Heading]:
        """For one hull. A unit that is in doubt for a whole column is reported once."""
        if not self._possible:
            return self.columns
        headings = dict(self.columns)
        for at in [at for at in self._possible if cells.get(at)]:
            beside = cells.get(self._beside.get(at, -1), "")
            # A number that is merged over the column of units is no unit.
            unit = "" if beside == cells[at] else unit_in(beside) or beside
            try:
                headings[at] = with_unit(headings[at], unit, self.titles)
                refuse_unit_in_doubt(headings[at], cells[at], self._possible[at], self.titles)
            except ValueError as error:
                problems.append(Problem(self.sheet.place(row), str(self.columns[at]), str(error)))
                if at not in self._beside:
                    del self._possible[at]
        return headings

    def _add_possible(self, positions: Sequence[int], units: Sequence[str]) -> None:
        for at in positions:
            self._possible[at] += units

    def _attach(self, at: int, body: Sequence[Row]) -> None:
        """Takes a column that is not read as the units of its neighbour, if that is what it holds."""
        title = self.header.titles[at].text if at in self.header.titles else ""
        left, right = list(self._run(at, -1)), list(self._run(at, 1))
        if title and is_unit_cell(title) and left:
            self._attach_title(at, unit_in(title), body)
        elif not title or heads_units(title) or self.titles.role(title) == "remarks":
            cells = {row.cells[at] for row in body if at in row.cells} - PLACEHOLDERS
            reached = left or right or self._numeric
            units = sorted({unit_in(cell) for cell in cells if is_unit_cell(cell)})
            if reached and not heads_units(title):
                # A capital letter may be a mark of the office's, as N is for no.
                marks = {
                    unit for unit in units if unit in "HMNST" and not fits(self.columns[reached[0]], unit, self.titles)
                }
                units = [unit for unit in units if unit not in marks]
            self._add_possible(reached, units)
            is_apt = heads_units(title) or all(map(is_unit_cell, cells)) or at in self._twins
            if units and is_apt and (left or right) and reached[0] not in self._beside:
                self._beside[reached[0]] = at
                self._twins.pop(at, None)

    def _attach_title(self, at: int, unit: str, body: Sequence[Row]) -> None:
        """A title that is only a unit ends the title to its left, unless both have values of their own."""
        heading, filled = self.columns[at - 1], {other for row in body for other in (at - 1, at) if other in row.cells}
        is_one = len(filled) < 2 or all(row.cells.get(at) == row.cells.get(at - 1) for row in body)
        if is_one and not self.titles.stated_unit(heading):
            self.columns[at - 1], self._twins[at] = with_unit(heading, unit, self.titles), at - 1
        else:
            self._add_possible([at - 1], [unit])

    def _run(self, position: int, step: int) -> Iterator[int]:
        """The columns of numbers that follow each other to one side."""
        while (position := position + step) in self._numeric:
            yield position
