"""The cells of one sheet of a workbook, from its XML."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache, reduce
from typing import NamedTuple

from hullrules.errors import Place
from hullrules.files.cells import Finding, Remark, Row, Seen, Sheet, StoredNumber, Unreadable
from hullrules.files.dates import day_of_serial
from hullrules.files.limits import COLUMNS, ROWS, SHEET_WIDTH
from hullrules.files.merges import Area, spread
from hullrules.files.number_formats import BLANK_ZERO, time_of_day
from hullrules.files.package import Attributes, is_on
from hullrules.files.rich_text import Run, Runs, as_seen
from hullrules.files.spelling import quoted
from hullrules.files.styles import Style, Styles
from hullrules.messages import message

_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_ISO_DAY = re.compile(r"(\d{4}-\d\d-\d\d)(?:T[\d:.]+)?", re.ASCII)
# A time of day, which some programs write on the first day of their calendar; or a duration.
_ISO_TIME = re.compile(
    r"(?:(?:1899-12-3[01]|1900-01-01|1904-01-01)?T)?(\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?"
    r"|PT(?:(\d{1,4})H)?(?:(\d\d?)M)?(?:(\d\d?)(?:\.\d+)?S)?",
    re.ASCII,
)


class Shared(NamedTuple):
    """What the sheets of a workbook have in common."""

    strings: Sequence[str | list[Run]]
    styles: Styles
    # Programs that cannot calculate store 0 for each formula, and ask for the workbook to be worked out on opening.
    is_stale: bool


class Enough(Exception):
    """The rows that were asked for have been read."""


class Worksheet:
    """Takes the elements of a sheet, one by one. After `most_rows` rows that hold something it raises Enough."""

    def __init__(self, title: str, shared: Shared, most_rows: int) -> None:
        self.title, self.shared, self.most_rows = title, shared, most_rows
        self.rows: dict[int, dict[int, str]] = {}
        self._remarks: dict[int, dict[int, Sequence[Remark]]] = {}
        self._areas: list[Area] = []
        self._shows_zeros = True
        self._struck_by_rule: list[str] = []
        self._rule_range = ""
        # The first row with a value past the limit of columns, which matters only if the sheet is read.
        self._too_wide = 0
        self._number, self._position = 0, -1
        self._centred: Area | None = None
        self._cell: Attributes = {}
        self._value: str | None = None
        self._formula: str | None = None
        self._inline = Runs()

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "c":
            name = values.get("r")
            self._position = _position(name.rstrip("0123456789")) if name else self._position + 1
            self._cell, self._value, self._formula = values, None, None
        elif tag == "v":
            pass
        elif tag == "row":
            self._number, self._position = int(values.get("r") or self._number + 1), -1
        elif tag == "mergeCell" and (match := _RANGE.fullmatch(values["ref"])):
            self._areas.append(Area(int(match[2]), _position(match[1]), int(match[4]), _position(match[3])))
        elif tag == "sheetView":
            self._shows_zeros = is_on(values.get("showZeros") or "1")
        elif tag == "conditionalFormatting":
            self._rule_range = values.get("sqref", "")
        elif tag == "cfRule" and self.shared.styles.strikes(values.get("dxfId", "")):
            self._struck_by_rule.append(self._rule_range)
        else:
            self._inline.opened(tag, values)

    def closed(self, tag: str, text: str) -> None:
        if tag == "v":
            self._value = text
        elif tag == "c":
            self._add_cell()
        elif tag == "f":
            self._formula = text
        elif tag == "row":
            if len(self.rows) > self.most_rows:
                raise Enough
        else:
            self._inline.closed(tag, text)

    def enforce_limits(self, earlier_rows: int) -> None:
        """For a sheet that is read, after `earlier_rows` on other sheets."""
        if self._too_wide:
            COLUMNS.enforce(COLUMNS.most + 1, Place(self.title, self._too_wide, "row"))
        ROWS.enforce(earlier_rows + len(self.rows), Place(self.title))

    def head(self, hidden: bool) -> Sheet:
        """The rows so far, without regard to merged cells."""
        return Sheet(self.title, self._sorted_rows(), "", self.shared.styles.date_system, hidden=hidden)

    def whole(self) -> Sheet:
        """The sheet, once all of it has been read."""
        merged = spread(self._areas, self.rows, self._remarks, Place(self.title))
        return self.head(False)._replace(merged=merged, remarks=self._remarks, struck_by_rule=self._struck_by_rule)

    def _sorted_rows(self) -> list[Row]:
        return [Row(number, cells) for number, cells in sorted(self.rows.items()) if cells]

    def _add_cell(self) -> None:
        number, position = self._number, self._position
        if position >= SHEET_WIDTH:
            COLUMNS.enforce(position, Place(self.title, number, "row"))
        if self._value is None and self._formula is None and self._cell.get("t") != "inlineStr":
            self._extend_centred()
            return
        style = self.shared.styles.named(self._cell.get("s", ""))
        if isinstance(shown := self._shown(style), Seen):
            shown, remarks = shown
            if remarks and position < COLUMNS.most:
                self._remarks.setdefault(number, {})[position] = remarks
        if not shown:
            return
        if position >= COLUMNS.most:
            self._too_wide = self._too_wide or number
        else:
            self.rows.setdefault(number, {})[position] = shown
            self._centred = Area(number, position, number, position) if style.centred_across else None

    def _extend_centred(self) -> None:
        area = self._centred
        is_next = area and (area.top, area.right + 1) == (self._number, self._position)
        if area and is_next and self.shared.styles.named(self._cell.get("s", "")).centred_across:
            if area.right > area.left:
                self._areas.pop()
            self._centred = area._replace(right=self._position)
            self._areas.append(self._centred)

    def _shown(self, style: Style) -> str | Seen:
        stored = self._stored(style)
        if style.write_text and type(stored) is str:
            stored = style.write_text(stored)
        if isinstance(stored, list):
            return as_seen(stored, style.font)
        if style.font.struck and (value := stored.value if isinstance(stored, Seen) else stored):
            return Seen("", (Remark(Finding.STRUCK, value),))
        return stored

    def _stored(self, style: Style) -> str | Seen | list[Run]:
        kind, value = self._cell.get("t") or "n", self._value
        if kind == "inlineStr":
            return self._inline.take()
        if self._formula is not None and (
            value is None or (not value and kind != "str") or (self.shared.is_stale and value == "0")
        ):
            formula = f"={self._formula}"
            cause = message(
                "the formula {formula} has no stored value; recalculate the workbook and save it",
                formula=quoted(formula),
            )
            return Unreadable(formula).because(cause)
        if not value:
            return ""
        if kind == "s":
            return self.shared.strings[int(value)]
        if kind == "n":
            return style.write(number) if (number := float(value)) or self._shows_zeros else BLANK_ZERO
        if kind == "d":
            return self._moment(value.strip(), style)
        return ("false" if value in ("0", "false") else "true") if kind == "b" else value.strip()

    def _moment(self, text: str, style: Style) -> str | Seen:
        """A date or a time that is stored in ISO form reads as its serial number would."""
        if match := _ISO_TIME.fullmatch(text):
            hours, minutes, seconds = (int(part or 0) for part in match.groups()[0 if match[1] else 3 :][:3])
            days = ((hours * 60 + minutes) * 60 + seconds) / 86_400
            return BLANK_ZERO if not days and style.write(0) is BLANK_ZERO else time_of_day(days)
        if not (match := _ISO_DAY.fullmatch(text)):
            return text
        try:
            shown = style.write((date.fromisoformat(match[1]) - day_of_serial(0, self.shared.styles.date_system)).days)
        except ValueError:
            return text
        return match[1] if isinstance(shown, StoredNumber) else shown


@lru_cache(maxsize=SHEET_WIDTH)
def _position(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(message("no column is called {letters}", letters=letters))
    return reduce(lambda total, letter: total * 26 + ord(letter) - ord("A") + 1, letters, 0) - 1
