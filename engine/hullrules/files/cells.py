"""Sheets as text, whichever kind of file they came from."""

import re
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple, Self

from hullrules.errors import Place
from hullrules.files.spelling import quoted
from hullrules.files.yaml_tree import Text
from hullrules.messages import message

_ERROR = re.compile(r"#(N/A|NV|[A-Z/0_]+[!?]|#{2,})")


class StoredNumber(Text):
    """A workbook's number cell. Its point is a decimal point, however the text cells are written."""


class DecoratedNumber(StoredNumber):
    """A number cell as its format shows it, such as φ320 mm. As a number it is `digits`, followed by `words`."""

    digits = words = ""

    def of(self, digits: str, words: str) -> Self:
        self.digits, self.words = digits, words
        return self


class ScaledNumber(StoredNumber):
    """A number cell that is shown in thousands or millions, with no word that says so."""


class Unreadable(Text):
    """A cell that has no one reading. It is an error wherever its value is needed."""

    cause = ""

    def because(self, cause: str) -> Self:
        self.cause = cause
        return self


class Finding(StrEnum):
    """How what a cell stores differs from what people see in it, in the words of a notice."""

    STRUCK = message("struck out, and not read")
    RAISED = message("raised, and not read")
    COVERED = message("hidden under a merged cell, and not read")
    BLANK_ZERO = message("zeros that show as blank, and state nothing")
    UNSHOWN = message("read as stored, though the cell's format does not show all of it")


class Remark(NamedTuple):
    """A finding, and the text that it is about."""

    finding: Finding
    text: str


class Seen(NamedTuple):
    """A cell's value, which may be empty, with what the user should be told about it."""

    value: str
    remarks: tuple[Remark, ...]


class Row(NamedTuple):
    """A row of a sheet, numbered as the user sees it."""

    number: int
    # Only those that hold something, by position from 0.
    cells: dict[int, str]
    # In a text file, how many cells the line has, empty ones included.
    width: int = 0


class Sheet(NamedTuple):
    """The rows of one sheet or text file."""

    # The file, and the sheet's name if there are several.
    title: str
    rows: Sequence[Row]
    separator: str = ""
    date_system: int | None = None
    # By row number and position: the row number and position of the merged cell that covers this one.
    merged: Mapping[int, Mapping[int, tuple[int, int]]] = {}
    hidden: bool = False
    # By row number and position. A row that is wholly struck out stands only here.
    remarks: Mapping[int, Mapping[int, Sequence[Remark]]] = {}
    # The ranges that conditional formatting may strike out.
    struck_by_rule: Sequence[str] = ()

    def place(self, row: Row) -> Place:
        return Place(self.title, row.number, "row")

    def origin(self, number: int, position: int) -> tuple[int, int]:
        """Where the value of this cell was typed: in itself, or in the corner of a merged cell."""
        return self.merged.get(number, {}).get(position, (number, position))

    def struck(self, number: int, position: int) -> str:
        """What is struck out in this cell."""
        remarks = self.remarks.get(number, {}).get(position, ())
        return " ".join(text for finding, text in remarks if finding is Finding.STRUCK)


def one_value(written: object) -> str:
    """ValueError for anything but the text of a single value."""
    if not isinstance(written, str):
        raise ValueError(message("expected one value, not a list or a mapping"))
    if isinstance(written, Unreadable):
        raise ValueError(written.cause)
    if written.startswith("#") and _ERROR.fullmatch(written):
        raise ValueError(
            message("{written} is a spreadsheet's error, not a value; mend the cell", written=quoted(written))
        )
    return written


def column_letters(position: int) -> str:
    """A column as a spreadsheet names it; position 0 is A."""
    return (column_letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)
