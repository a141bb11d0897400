"""Sheets as text, whichever kind of file they came from."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from hullrules.errors import Place
from hullrules.files.spelling import quoted
from hullrules.files.yaml_tree import Text

_ERROR = re.compile(r"#(N/A|NV|[A-Z/0_]+[!?]|#{2,})")


class StoredNumber(Text):
    """A workbook's number cell. Its point is a decimal point, however the text cells are written."""


class UnsavedFormula(Text):
    """A formula whose result the workbook does not hold."""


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
    # For a row's number, the positions of each run of cells that is merged across.
    spans: Mapping[int, Sequence[range]] = {}
    hidden: bool = False

    def place(self, row: Row) -> Place:
        return Place(self.title, row.number, "row")


def one_value(written: object) -> str:
    """ValueError for anything but the text of a single value."""
    if not isinstance(written, str):
        raise ValueError("expected one value, not a list or a mapping")
    if isinstance(written, UnsavedFormula):
        raise ValueError(f"the formula {quoted(written)} has no stored value; recalculate the workbook and save it")
    if written.startswith("#") and _ERROR.fullmatch(written):
        raise ValueError(f"{quoted(written)} is a spreadsheet's error, not a value; mend the cell")
    return written


def column_letters(position: int) -> str:
    """A column as a spreadsheet names it; position 0 is A."""
    return (column_letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)
