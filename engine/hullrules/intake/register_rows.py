"""Tells a register's hulls from its totals, notes, headings and spare rows, and joins a hull that takes two lines."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import groupby

from hullrules.errors import Problem
from hullrules.files.cells import Finding, Row, Sheet
from hullrules.files.dates import read_date
from hullrules.files.decorations import undecorated
from hullrules.files.notation import Notation
from hullrules.files.scalars import read_number
from hullrules.intake.labels import LABEL_START, is_cancelled, is_footer, is_heading, is_never_a_hull, is_note, is_total
from hullrules.intake.placeholders import AS_ABOVE, DITTO, NOTHING, SAME, UNDECIDED
from hullrules.intake.stated_units import is_unit_cell
from hullrules.intake.table_notices import NOT_DECIDED, TableNotices, shown
from hullrules.intake.titles import CONTRACT, HULL, Heading
from hullrules.messages import message

_COUNT = re.compile(r"\d+ *(?:隻|件|ships?|hulls?|vessels?)?", re.IGNORECASE)
_DIGITS = re.compile(r"[-+]?\d[\d.,]*(?![\d.,年月期.)])")
_EMPTY = NOTHING | UNDECIDED
_AS_BEFORE = AS_ABOVE | DITTO
_NO_HULL = message("rows that are not read, as they hold no hull with a contract date")
_ABOVE = message("rows above the header are not read")
_JOINED = message("rows that are read as a further line of the hull above")


class RegisterRows:
    """The rows under one header."""

    def __init__(self, sheet: Sheet, columns: Mapping[int, Heading], notation: Notation, notices: TableNotices) -> None:
        self.sheet, self.columns, self.notation, self.notices = sheet, columns, notation, notices
        by_heading = {heading: position for position, heading in columns.items()}
        self.hull, self.date = by_heading[HULL], by_heading[CONTRACT]
        # The rows that are not hulls, which may say something about the table.
        self.others: list[Row] = []
        # The hull of each row that is read.
        self.hull_of: dict[int, str] = {}
        self.struck: set[int] = set()
        self.problems: list[Problem] = []

    def hulls(self, rows: Sequence[Row], header_end: int) -> list[Row]:
        """A row that states a design or a date, and is not known to be something else, is among them."""
        hulls: list[Row] = []
        last_line = 0
        for row, numbers in self._merged_lines(self._not_struck(rows, header_end)):
            hull = row.cells.get(self.hull, "")
            is_next_line = bool(hulls) and row.number == last_line + 1
            if is_next_line and hull in _AS_BEFORE and self._is_same_hull(hulls[-1], row):
                self._join(hulls[-1], row)
                self.notices.add(_JOINED, f"{row.number} {shown(hull)}", in_full=True)
            elif self._is_other(row, hulls):
                self._leave_out(row)
                continue
            elif is_next_line and self._adds_to(hulls[-1], row):
                self._join(hulls[-1], row)
                self.notices.add(_JOINED, str(row.number), in_full=True)
            elif (not hull or hull in NOTHING) and self._is_spare(row):
                self._leave_out(row)
                continue
            else:
                hulls.append(row)
            for last_line in numbers:
                self.hull_of[last_line] = hulls[-1].cells.get(self.hull, "")
        return hulls

    def name_above(self, rows: Iterable[Row]) -> None:
        """Names those of the rows before the header that may be hulls: with a date, and a name or a number."""
        for row in rows:
            days = {at for at, cell in row.cells.items() if self._is_day(cell)}
            names = [
                cell
                for at, cell in row.cells.items()
                if days - {at} and not (is_footer(cell) or is_never_a_hull(cell) or is_heading(cell))
                if (at == self.hull and self.date in days) or (at not in days and any(map(str.isdigit, cell)))
            ]
            if names:
                self.notices.add(_ABOVE, f"{row.number} {shown(names[0])}", in_full=True)

    def _merged_lines(self, rows: Iterable[Row]) -> Iterator[tuple[Row, list[int]]]:
        """One row, with cells of its own, for all the rows that a merged hull number covers; and their numbers."""
        for _, lines in groupby(
            rows, lambda row: self.sheet.origin(row.number, self.hull)[0] if self.hull in row.cells else -row.number
        ):
            first, *further = lines
            first = Row(first.number, dict(first.cells))
            for row in further:
                self._join(first, row)
            yield first, [first.number, *(row.number for row in further)]

    def _not_struck(self, rows: Sequence[Row], header_end: int) -> Iterator[Row]:
        """A hull number that is struck out takes its row with it."""
        cells = {row.number: row.cells for row in rows} if self.sheet.remarks else {}
        for number in sorted(number for number in self.sheet.remarks if number > header_end):
            hull, live = self.sheet.struck(number, self.hull), cells.get(number, {})
            text = hull or next(filter(None, (self.sheet.struck(number, at) for at in self.sheet.remarks[number])), "")
            if (hull and (self.hull not in live or is_cancelled(hull, live[self.hull]))) or (text and not live):
                self.struck.add(number)
                self.notices.add(
                    Finding.STRUCK, message("row {number} {text}", number=number, text=shown(text)), in_full=True
                )
        return (row for row in rows if row.number not in self.struck)

    def _typed(self, row: Row) -> dict[int, str]:
        """The cells that were typed in this row, without those that a merged cell covers and those that say nothing."""
        covered = self.sheet.merged.get(row.number, ())
        return {at: cell for at, cell in row.cells.items() if at not in covered and cell not in _EMPTY}

    def _is_other(self, row: Row, hulls: Sequence[Row]) -> bool:
        hull, day = row.cells.get(self.hull, "-"), row.cells.get(self.date, "-")
        # A cell that is merged across from the left, as a heading is, holds no date.
        has_day = day not in _EMPTY and day != "0" and self.sheet.origin(row.number, self.date)[1] == self.date
        # Most rows are settled here, and quickly.
        if has_day and hull[-1].isdigit() and len(day) > 7 and day[0].isdigit() and hull[0] not in LABEL_START:
            return False
        typed = self._typed(row)
        hull = typed.get(self.hull, "")
        if is_never_a_hull(hull) or (not self._is_day(day) and is_heading(hull)):
            return True
        if (not hull or _COUNT.fullmatch(hull)) and self._has_total(typed, day):
            return True
        # A footer has nothing but its date, where a hull of such a name may have a design.
        if is_footer(hull) and typed.keys() & self.columns.keys() <= {self.hull, self.date}:
            return True
        if hull and has_day:
            # Words beside words, as in a legend. A plain word may be a hull's name, and a bad date is an error.
            has_digit = any(letter.isdigit() for at, cell in typed.items() if at in self.columns for letter in cell)
            return (
                not has_digit
                and not (hull.isascii() and hull.isalpha())
                and not day.startswith(("#", "="))
                and day not in SAME
            )
        # A spare row may have its kinds filled in already, and formulas that give 0.
        values = {
            at: cell
            for at, cell in typed.items()
            if at in self.columns and at != self.hull and self.columns[at].key != "kind" and cell != "0"
        }
        if not values or any(is_unit_cell(cell) and len(cell) > 1 for cell in values.values()):
            return True
        texts = [cell for cell in values.values() if not self._is_day(cell) and self._number(cell) is None]
        is_remark = len(values) == len(texts) == 1 or (texts and is_note(texts[0]))
        return not hull and (bool(is_remark) or self._are_sums(values, hulls))

    def _is_spare(self, row: Row) -> bool:
        """Whether it has only words that are filled in ahead, such as the type and the flag."""
        typed = {at: cell for at, cell in self._typed(row).items() if at in self.columns}
        if self.date in typed or any(self.columns[at].key == "design" for at in typed):
            return False
        return not any(letter.isdigit() for cell in typed.values() for letter in cell)

    def _has_total(self, typed: Mapping[int, str], day: str) -> bool:
        return any(map(is_total, typed.values())) and not self._is_day(day)

    def _are_sums(self, values: Mapping[int, str], hulls: Sequence[Row]) -> bool:
        """Whether each is the sum of its column, over all hulls or over those since the last row that is none."""
        since = self.others[-1].number if self.others else 0
        return self.date not in values and any(
            all(self._is_sum(cell, [row.cells.get(at, "") for row in summed]) for at, cell in values.items())
            for summed in (hulls, [row for row in hulls if row.number > since])
        )

    def _is_sum(self, cell: str, above: Sequence[str]) -> bool:
        total, numbers = self._number(cell), [one for one in map(self._number, above) if one is not None]
        return total is not None and bool(numbers) and math.isclose(total, sum(numbers))

    def _is_day(self, cell: str) -> bool:
        with suppress(ValueError):
            return bool(read_date(cell, self.notation))
        return bool(re.fullmatch(r"\d+([-/.])\d+\1\d+", cell))

    def _number(self, cell: str) -> float | None:
        """Its digits alone: a unit or a decoration does not make it a text."""
        with suppress(ValueError):
            return read_number(match[0], self.notation) if (match := _DIGITS.match(undecorated(cell))) else None
        return None

    def _adds_to(self, earlier: Row, row: Row) -> bool:
        """Whether a row with no hull and no date fills only what the row before it leaves empty."""
        typed = self._typed(row).keys() & self.columns.keys()
        is_blank = row.cells.get(self.hull, "-") in NOTHING
        return is_blank and self.date not in typed and not any(earlier.cells.get(at, "-") not in _EMPTY for at in typed)

    def _is_same_hull(self, earlier: Row, row: Row) -> bool:
        """For a ditto mark as the hull number. With a date of its own and news, the row may be a sister's."""
        typed = {at: cell for at, cell in self._typed(row).items() if at in self.columns and cell not in _AS_BEFORE}
        has_news = any(earlier.cells.get(at) != cell for at, cell in typed.items())
        return not self._clashes(earlier, row) and not (self.date in typed and has_news)

    def _clashes(self, earlier: Row, row: Row) -> list[int]:
        return [
            at
            for at, cell in self._typed(row).items()
            if at in self.columns and cell not in _AS_BEFORE and earlier.cells.get(at, cell) not in {cell, *_EMPTY}
        ]

    def _join(self, earlier: Row, row: Row) -> None:
        for at in self._clashes(earlier, row):
            cause = message(
                "is {cell} here, but {earlier} on the same hull's line above",
                cell=shown(row.cells[at]),
                earlier=shown(earlier.cells[at]),
            )
            self.problems.append(Problem(self.sheet.place(row), str(self.columns[at]), cause))
        for at, cell in row.cells.items():
            if cell not in _AS_BEFORE and earlier.cells.get(at, "-") in _EMPTY:
                earlier.cells[at] = cell
            elif cell in UNDECIDED and at in self.columns:
                self.notices.add_cell(NOT_DECIDED, row.number, at, cell, str(self.columns[at]))

    def _leave_out(self, row: Row) -> None:
        self.others.append(row)
        if typed := self._typed(row):
            labels = (cell for cell in typed.values() if is_total(cell))
            text = typed.get(self.hull) or next(labels, None) or max(typed.values(), key=len)
            self.notices.add(_NO_HULL, f"{row.number} {shown(text)}", in_full=self.hull in typed or len(typed) > 1)
