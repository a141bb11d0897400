"""A register: a table with one hull a row, and the names of a vessel file as its columns."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from hullrules.errors import InputError, Problem, nearest
from hullrules.files.cells import Finding, Row, Sheet, Unreadable, column_letters
from hullrules.files.spelling import folded
from hullrules.intake.fields import COMMON_TITLES
from hullrules.intake.header import Header, lacking, read_header
from hullrules.intake.placeholders import AS_ABOVE, AS_LEFT, DITTO, PLACEHOLDERS, UNDECIDED
from hullrules.intake.register_rows import RegisterRows
from hullrules.intake.register_units import RegisterUnits
from hullrules.intake.table_notices import shown
from hullrules.intake.titles import CONTRACT, HULL, Heading, Titles
from hullrules.intake.vessel_table import RawVessel, VesselTable, fields_of
from hullrules.messages import message


class Register(VesselTable):
    """Gives a vessel for each row."""

    @staticmethod
    def starts_at(sheet: Sheet, start: int, titles: Titles) -> bool:
        """Whether this row alone names the required fields, by their proper titles."""
        return not lacking((cell for cell in sheet.rows[start].cells.values() if not titles.is_common(cell)), titles)

    @cached_property
    def header(self) -> Header:
        return read_header(self.sheet, self.start, self.titles)

    def hull_numbers(self) -> set[str]:
        """All that stands under the title of the hull number."""
        columns = [at for at, title in self.header.titles.items() if self.titles.field(title.text) == "hull"]
        return {row.cells[at] for row in self._body() for at in columns if at in row.cells} - PLACEHOLDERS

    def why_not(self) -> tuple[Problem, ...]:
        """What is wrong with a row that is nearly a header."""
        try:
            self._columns()
        except InputError as error:
            return error.problems
        return (
            Problem(
                self.sheet.place(self.header.rows[0]), "", message("is not a header with hull and contract_signed")
            ),
        )

    def records(self, problems: list[Problem]) -> Iterator[RawVessel]:
        columns, body = self._columns(), self._body()
        units = RegisterUnits(self.sheet, self.header, columns, body, self.titles)
        self._name_unread(columns.keys() | units.columns_taken, body)
        numeric = [position for position, heading in columns.items() if self.holds_numbers(heading)]
        notation = self.notation_of({row.cells[at] for at in numeric for row in body if at in row.cells})
        rows = RegisterRows(self.sheet, units.columns, notation, self.notices)
        rows.name_above(self.sheet.rows[: self.start])
        of_shape: list[Problem] = []
        whole = [units.gathered(row, of_shape) for row in self._well_formed(body, of_shape)]
        hulls = rows.hulls(whole, self.header.rows[-1].number)
        of_shape += rows.problems + units.take_notes(rows.others)
        # They are reported in the order of the rows, among those that the caller finds.
        of_shape.sort(key=lambda problem: problem.place.line, reverse=True)
        above: Mapping[int, str] = {}
        for row in hulls:
            while of_shape and of_shape[-1].place.line <= row.number:
                problems.append(of_shape.pop())
            # A ditto mark does not reach over a row that is not read.
            above = above if row.number - 1 in rows.hull_of else {}
            cells = above = self._without_placeholders(row, above, units, rows.hull_of[row.number])
            if (hull := cells.get(rows.hull, "")) == "0" or "\n" in hull:
                cells = {**cells, rows.hull: self.hull_number(hull, rows.hull_of.values())}
            headings = units.headings(row, cells, problems)
            stated = ((headings[at], cell) for at, cell in cells.items() if cell and at in headings)
            yield RawVessel(fields_of(stated), self.sheet.place(row), notation)
        problems += reversed(of_shape)
        self.notices.add_remarks(lambda number, at, finding: self._about(rows, units, number, at, finding))

    def _body(self) -> list[Row]:
        """The rows under the header, without those that repeat it."""
        repeated = [row.cells for row in self.header.rows]
        return [row for row in self.sheet.rows[self.start + len(repeated) :] if row.cells not in repeated]

    def _columns(self) -> dict[int, Heading]:
        place, titles = self.sheet.place(self.header.rows[0]), self.header.titles
        columns = self.headings({at: (title, place) for at, title in titles.items()}, "column")
        unread = [title.text for at, title in titles.items() if at not in columns]
        if absent := lacking((heading.key for heading in columns.values() if not heading.component), self.titles):
            raise InputError(*(Problem(place, name, _no_such_column(name, unread)) for name in absent))
        return columns

    def _name_unread(self, read: set[int], body: Sequence[Row]) -> None:
        titles = self.header.titles
        untitled = sorted({position for row in body for position in row.cells} - titles.keys() - read)
        for at in (at for at in titles if at not in read):
            self.notices.add(message("columns that are not read"), " ".join(titles[at].text.split()), in_full=True)
        for at in untitled:
            if any(at in row.cells and self.sheet.origin(row.number, at)[1] == at for row in body):
                self.notices.add(
                    message("columns that are not read"),
                    message("{column} (no title)", column=column_letters(at)),
                    in_full=True,
                )

    def _well_formed(self, body: Sequence[Row], problems: list[Problem]) -> Iterator[Row]:
        width = max(row.width for row in self.header.rows)
        # A stray separator moves every later cell, unless all rows end in one.
        all_wider = all(row.width > width for row in body) and len(body) > 1
        for row in body:
            if row.width > width and (max(row.cells) >= width or not all_wider):
                problems.append(
                    Problem(
                        self.sheet.place(row),
                        "",
                        message("has {count} cells, but the header has {width}", count=row.width, width=width),
                    )
                )
            else:
                yield row

    def _without_placeholders(
        self, row: Row, above: Mapping[int, str], units: RegisterUnits, hull: str
    ) -> Mapping[int, str]:
        """With an empty text for each that states nothing."""
        if PLACEHOLDERS.isdisjoint(row.cells.values()):
            return row.cells
        cells = dict(row.cells)
        for at, cell in sorted(cells.items()):
            if cell in PLACEHOLDERS and (heading := units.heading_at(at)):
                source = cells.get(at - 1) if cell in AS_LEFT else above.get(at) if cell in AS_ABOVE | DITTO else None
                # Two hulls cannot have one number; and what stated nothing is still a cell to repeat.
                repeated = None if heading == HULL or source is None else source or "-"
                cells[at] = self.stated(cell, repeated, (row.number, at), f"{hull}, {heading}")
                if cell in UNDECIDED and heading in (HULL, CONTRACT):
                    cause = message(
                        "is required, and {cell} states nothing; to leave the row out, strike it out", cell=shown(cell)
                    )
                    cells[at] = Unreadable(cell).because(cause)
        return cells

    def _about(self, rows: RegisterRows, units: RegisterUnits, number: int, at: int, finding: Finding) -> str | None:
        if number <= self.header.rows[-1].number:
            return message("header") if number >= self.header.rows[0].number - 1 and finding is Finding.STRUCK else None
        if number in rows.struck or not (heading := units.heading_at(at)):
            return None
        if number not in rows.hull_of:
            return str(heading) if finding is Finding.STRUCK else None
        # No day and no name is zero, so only an input can lose anything by it.
        if finding is Finding.BLANK_ZERO and not self.titles.inputs(heading):
            return None
        return f"{rows.hull_of[number]}, {heading}"


def _no_such_column(name: str, unread: Sequence[str]) -> str:
    by_folded = {folded(title): title for title in unread}
    close = (one for spelling in (name, *COMMON_TITLES[name]) for one in nearest(folded(spelling), by_folded, 1, 0.7))
    title = by_folded.get(next(close, ""))
    if title:
        return message("the header has no such column; if {title} is meant, say so with --columns", title=shown(title))
    return message("the header has no such column; if it has another title, say so with --columns")
