"""What each column of a design sheet is: the inputs' names, units, words about them, or a hull or variant."""

import re
from collections.abc import Mapping

from hullrules.files.cells import Row, Sheet, StoredNumber
from hullrules.files.decorations import undecorated
from hullrules.files.spelling import split_bracket
from hullrules.files.units import looks_like_unit
from hullrules.intake.labels import is_note
from hullrules.intake.placeholders import AS_ABOVE, DITTO, NOTHING, PLACEHOLDERS
from hullrules.intake.stated_units import heads_units, is_unit_cell, unit_in
from hullrules.intake.titles import CONTRACT, HULL, Heading, Titles
from hullrules.intake.unit_notes import Note, notes_in

_NUMBER = re.compile(r"[+-]?\d")
# In a column that nobody has called "unit", a longer text is a remark.
_LONGEST_UNIT = 8


def label_column(row: Row, titles: Titles) -> int | None:
    """Where the inputs' names stand, if this row is the header."""
    titled = (position for position, title in sorted(row.cells.items()) if titles.role(title) == "input")
    first, fields = min(row.cells), map(titles.field, row.cells.values())
    return next(titled, first if titles.heading(row.cells[first]) == HULL and CONTRACT.key not in fields else None)


def _is_value(cell: str) -> bool:
    return isinstance(cell, StoredNumber) or bool(_NUMBER.match(undecorated(cell)))


class DesignColumns:
    """The header and the columns of one design sheet."""

    def __init__(self, sheet: Sheet, start: int, titles: Titles) -> None:
        self.sheet, self.titles = sheet, titles
        first = sheet.rows[start]
        corner = label_column(first, titles) or 0
        # A title that is merged across may head a column of components and one of inputs.
        self.labels = [at for at in sorted(first.cells) if sheet.origin(first.number, at)[1] == corner] or [corner]
        # With no row of titles, the row of hull numbers heads the columns.
        has_titles = titles.role(first.cells.get(corner, "")) == "input"
        self.header = [first, *filter(self._is_subtitles, sheet.rows[start + 1 : start + 1 + has_titles])]
        self.rows = [row for row in sheet.rows[start + has_titles * len(self.header) :] if not self._repeats(row)]
        self.roles = {
            at: role
            for row in self.header
            for at, title in row.cells.items()
            if (role := titles.role(title) or ("unit" if heads_units(title) else None))
        }
        others = {at for row in self.rows for at in row.cells} - {*self.roles, *self.labels}
        self._untitled_units = set(filter(self._holds_units, others))
        units = {at for at, role in self.roles.items() if role == "unit"} | self._untitled_units
        self._units = {at: self._units_down(at) for at in sorted(units)}
        self.aside = sorted(at for at in others - units if at < corner)
        self.variants = sorted(at for at in others - units if at > corner)
        self._of_titles: dict[int, list[Note]] = {}
        self._of_rows: dict[int, list[Note]] = {}

    def titles_of(self, position: int) -> list[str]:
        """What stands over a column, from the bottom."""
        cells = (row.cells.get(position, "") for row in reversed(self.header))
        return list(dict.fromkeys(cell for cell in cells if cell and cell not in PLACEHOLDERS))

    def values(self, row: Row) -> dict[int, str]:
        """By variant. A heading or a remark that is merged over their columns is none."""
        variants = set(self.variants)
        cells = ((at, cell) for at, cell in row.cells.items() if at in variants and cell not in NOTHING)
        return {at: cell for at, cell in cells if self.sheet.origin(row.number, at)[1] in variants}

    def units(self, number: int, position: int) -> list[str]:
        """Those that hold for a cell. Where each variant has a column of units, only its own counts."""
        columns = list(self._units)
        if len(columns) > 1:
            left, right = [at for at in columns if at < position][-1:], [at for at in columns if at > position][:1]
            is_paired = len(columns) == len(self.variants)
            columns = (right if columns[-1] > self.variants[-1] else left) if is_paired else left + right
        return [unit for at in columns if (unit := self._units[at].get(number))]

    def notes(self, row: Row, position: int) -> list[Note]:
        """What the column's title says of units, and the other cells of this row."""
        if position not in self._of_titles:
            titles = self.titles_of(position)
            # The lowest title is a name, which may well be N or M2.
            self._of_titles[position] = notes_in(one for one in titles if one != titles[0] or unit_in(one) != one)
        if row.number not in self._of_rows:
            words = (cell for at, cell in row.cells.items() if at not in self.labels and not _is_value(cell))
            self._of_rows[row.number] = notes_in(words)
        return self._of_titles[position] + self._of_rows[row.number]

    def lost_merge(self, number: int, position: int, headings: Mapping[int, Heading]) -> list[Note]:
        """A CSV file keeps a merged unit only in its first row, of several with one usual unit."""
        own = self.titles.own_units(headings[number])
        while self.sheet.separator and own & self.titles.own_units(headings.get(number := number - 1)):
            if units := self.units(number, position):
                return notes_in(units)
        return []

    def general_notes(self) -> list[Note]:
        """What may hold for every input: before the header, in it, and in the rows that hold no number."""
        texts = [cell for row in self.sheet.rows if row.number < self.header[0].number for cell in row.cells.values()]
        texts += [cell for row in self.header for at, cell in row.cells.items() if at not in self.variants]
        remarks = []
        for row in self.rows:
            label = row.cells.get(self.labels[-1], "")
            if (self._may_be_number(label) and self.values(row)) or (self.titles.heading(label) and "." in label):
                continue
            if self.titles.heading(label) or any(map(_NUMBER.match, self.values(row).values())):
                is_field = bool(self.titles.heading(label))
                remarks += [cell for at, cell in row.cells.items() if is_field and self.roles.get(at) == "remarks"]
            else:
                # The unit of one of the office's own rows is that row's.
                is_own = label and not (heads_units(label) or is_note(label))
                texts += [
                    one for at, one in row.cells.items() if not (is_own and at in self._units and unit_in(one) == one)
                ]
        return notes_in(texts) + notes_in(remarks, needs_cue=True)

    def described_unit(self, row: Row) -> str:
        """What a description has in its bracket, or what stands alone in a remark, if that is a unit."""
        found = (
            unit_in(cell) or (split_bracket(cell)[1] if role == "description" else "")
            for at, role in self.roles.items()
            if role != "unit" and at not in self.labels and (cell := row.cells.get(at))
        )
        return next(filter(looks_like_unit, found), "")

    def is_unit_column(self, position: int) -> bool:
        return position in self._units

    def _is_subtitles(self, row: Row) -> bool:
        if self.sheet.origin(row.number, self.labels[0])[0] < row.number:
            return True
        is_labelled = min(row.cells) <= self.labels[-1] or self.sheet.struck(row.number, self.labels[-1])
        return not is_labelled and not any(_NUMBER.match(cell) or is_note(cell) for cell in row.cells.values())

    def _repeats(self, row: Row) -> bool:
        return any(row.cells == line.cells and row is not line for line in self.header)

    def _holds_units(self, position: int) -> bool:
        units = numbers = 0
        for row in self.rows:
            label, cell = row.cells.get(self.labels[-1], ""), row.cells.get(position, "-")
            if self.sheet.origin(row.number, position)[1] != position or cell in PLACEHOLDERS:
                continue
            if self.titles.is_required(label) and not split_bracket(f"_{cell}")[1] and "yyyy" not in cell.casefold():
                return False
            # N or S2 is a unit only beside a number.
            units += is_unit_cell(cell) and self._may_be_number(label)
            numbers += bool(_NUMBER.match(cell))
        return units >= max(numbers, 1)

    def _may_be_number(self, label: str) -> bool:
        heading = self.titles.heading(label) or self.titles.of_component("_", label)
        return bool(self.titles.own_units(heading))

    def _units_down(self, position: int) -> dict[int, str]:
        units: dict[int, str] = {}
        for row in self.rows:
            cell = row.cells.get(position, "-")
            if cell in AS_ABOVE | DITTO:
                units[row.number] = units.get(row.number - 1, cell)
            elif cell not in NOTHING and self.sheet.origin(row.number, position)[1] == position:
                is_remark = position in self._untitled_units and len(cell) > _LONGEST_UNIT
                units[row.number] = unit_in(cell) or ("" if is_remark else cell)
        return units
