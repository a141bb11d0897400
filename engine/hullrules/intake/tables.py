"""Opens a workbook, CSV or TSV file, and finds the registers and design sheets in it."""

from collections.abc import Iterator
from pathlib import Path

from hullrules.errors import InputError, Place, refusal
from hullrules.files.cells import Sheet
from hullrules.files.delimited import read_delimited
from hullrules.files.limits import TABLE_BYTES
from hullrules.files.notation import Notation
from hullrules.files.text import decode, read_bytes
from hullrules.intake.design_sheet import DesignSheet
from hullrules.intake.names import Names, sheet_column
from hullrules.intake.register import Register
from hullrules.intake.vessel_table import VesselTable

SUFFIXES = (".xlsx", ".xlsm", ".csv", ".tsv")
# Excel gives this to "Unicode Text". In a folder such a file is more likely a note.
TEXT_SUFFIX = ".txt"
_ROWS_ABOVE_HEADER = 100


def is_table(path: Path) -> bool:
    """By the file's suffix."""
    return path.suffix.lower() in (*SUFFIXES, TEXT_SUFFIX)


def read_tables(path: Path, names: Names, notation: Notation, notices: list[str]) -> list[VesselTable]:
    """Adds to `notices` what it leaves unread."""
    sheets = [sheet for sheet in _sheets(path, names, notation, notices) if sheet.rows]
    tables, unread = [], []
    for sheet in sheets:
        if not (table := next(_layouts(sheet, names, notation), None)):
            unread += [] if sheet.hidden else [sheet]
        elif sheet.hidden:
            notices.append(f"{sheet.title}: is hidden, and is not read")
        else:
            tables.append(table)
    if unread and not tables:
        raise InputError(*(problem for sheet in unread for problem in _near_miss(sheet, names, notation).problems))
    notices += [f"{sheet.title}: is not read, as it has no header with hull and contract_signed" for sheet in unread]
    return tables


def _sheets(path: Path, names: Names, notation: Notation, notices: list[str]) -> list[Sheet]:
    data, file = read_bytes(path, TABLE_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(Place(file), "", "is an old .xls workbook or has a password; save it as .xlsx, without one")
    if data.startswith(b"PK\x03\x04") or (data and path.suffix.lower().startswith(".xls")):
        from hullrules.files.workbook import read_workbook

        return read_workbook(data, file)
    text = decode(data, file, notation.encoding, notices)
    return [read_delimited(text, file, lambda title: bool(names.of_hull.find(title) or sheet_column(title)))]


def _layouts(sheet: Sheet, names: Names, notation: Notation) -> Iterator[VesselTable]:
    for layout in (Register, DesignSheet):
        for start in range(min(len(sheet.rows), _ROWS_ABOVE_HEADER)):
            if layout.starts_at(sheet, start, names):
                yield layout(sheet, start, names, notation)


def _near_miss(sheet: Sheet, names: Names, notation: Notation) -> InputError:
    """What is wrong with the row that looks most like a register's header."""
    known = [
        sum(bool(names.of_hull.find(cell)) for cell in row.cells.values()) for row in sheet.rows[:_ROWS_ABOVE_HEADER]
    ]
    return Register(sheet, known.index(max(known)), names, notation).why_not()
