"""The columns of a register that belong to a neighbour: its units, or the rest of its merged title."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from hullrules.errors import Problem
from hullrules.files.cells import Row, Sheet
from hullrules.files.spelling import split_bracket
from hullrules.intake.header import Header
from hullrules.intake.placeholders import PLACEHOLDERS
from hullrules.intake.stated_units import fits, has_label, heads_units, is_unit_cell, unit_in, unit_mentioned, with_unit
from hullrules.intake.table_notices import shown
from hullrules.intake.titles import Heading, Titles
from hullrules.intake.unit_notes import Mention, doubt, is_bare, notes_in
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
        self._possible = {at: notes_in(header.titles[at].notes) for at in self._numeric}
        self._doubts: dict[int, str] = {}
        self._add_notes(cell for cells in header.preamble for cell in cells.values())
        near = {at + step for at in self._numeric for step in (-1, 1)}
        titled = {at for at, title in header.titles.items() if heads_units(title.text)}
        for at in sorted((near | titled) - columns.keys()):
            self._attach(at, body)
        if self._numeric:
            self._note_unread(body)
        if sheet.separator:
            self._note_lost_merges()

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
            # In a row of sums, a unit belongs to the sum beside it.
            has_figures = len(row.cells) > 2 and any(cell[0].isdigit() for cell in row.cells.values())
            words = (cell for at, cell in row.cells.items() if at not in units)
            self._add_notes(cell for cell in words if not has_figures or has_label(cell) or not is_unit_cell(cell))
        doubts = {at: doubt(self.columns[at], notes, self.titles) for at, notes in self._possible.items()}
        self._doubts = {at: cause for at, cause in doubts.items() if cause or at in self._beside}
        return problems

    def headings(self, row: Row, cells: Mapping[int, str], problems: list[Problem]) -> Mapping[int, Heading]:
        """For one hull. A unit that is in doubt for a whole column is reported once."""
        if not self._doubts:
            return self.columns
        headings = dict(self.columns)
        for at in [at for at in self._doubts if cells.get(at)]:
            beside = cells.get(self._beside.get(at, -1), "")
            # A number that is merged over the column of units is no unit.
            unit = "" if beside == cells[at] else unit_in(beside) or beside
            try:
                headings[at] = with_unit(headings[at], unit, self.titles)
                if self._doubts[at] and headings[at] == self.columns[at] and is_bare(cells[at]):
                    raise ValueError(self._doubts[at])
            except ValueError as error:
                problems.append(Problem(self.sheet.place(row), str(self.columns[at]), str(error)))
                if at not in self._beside:
                    del self._doubts[at]
        return headings

    def _add_possible(self, positions: Sequence[int], units: Sequence[str]) -> None:
        for at in positions:
            self._possible[at] += [(Mention("", (unit,)),) for unit in units]

    def _add_notes(self, texts: Iterable[str], needs_cue: bool = False) -> None:
        notes = notes_in(texts, needs_cue)
        for at in self._numeric:
            self._possible[at] += notes

    def _note_unread(self, body: Sequence[Row]) -> None:
        """What the columns that are not read say of units, in their titles and their cells."""
        filled = set[int]().union(*(row.cells for row in body))
        for at in sorted((filled | self.header.titles.keys()) - self.columns.keys() - self.columns_taken):
            title = self.header.titles[at].text if at in self.header.titles else ""
            is_remarks = self.titles.role(title) == "remarks"
            # The unit in "Crane (t)" is that column's, even while it is empty.
            is_own = (at in filled and not is_remarks) or (split_bracket(title)[1] and not is_remarks)
            if not is_own or (has_label(title) and (at not in filled or is_unit_cell(title))):
                self._add_notes([title])
            cells = [cell for row in body if type(cell := row.cells.get(at)) is str]
            if title and not is_remarks:
                self._add_notes(cells, needs_cue=True)
            else:
                # A lone letter may be a mark, and a unit beside a column of the office's own is that column's.
                is_beside = not is_remarks and at - 1 in filled - self.columns.keys()
                self._add_notes(
                    one for one in dict.fromkeys(cells) if len(one) > 1 and not (is_beside and len(one) < 4)
                )

    def _note_lost_merges(self) -> None:
        """A CSV file keeps a merged unit only in its first column, of several with one usual unit."""
        units: tuple[str, ...] = ()
        for at in self._numeric:
            own, left = (self.titles.own_units(self.columns.get(one)) for one in (at, at - 1))
            units = self.header.titles[at].units or (units if own & left else ())
            self._add_possible([at], units)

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
