"""Opens a workbook, CSV or TSV file, and finds the registers and design sheets in it."""

from pathlib import Path

from hullrules.errors import InputError, Place, Problem, refusal
from hullrules.files.cells import Sheet
from hullrules.files.delimited import read_delimited
from hullrules.files.limits import ROWS_ABOVE_HEADER, TABLE_BYTES
from hullrules.files.notation import Notation
from hullrules.files.sources import FilesRead
from hullrules.files.text import decode
from hullrules.intake.design_sheet import DesignSheet
from hullrules.intake.header import starts_stacked
from hullrules.intake.own_reports import refuse_report_header
from hullrules.intake.register import Register
from hullrules.intake.titles import Titles
from hullrules.intake.vessel_table import VesselTable
from hullrules.messages import message


def read_tables(
    path: Path, titles: Titles, notation: Notation, notices: list[str], sources: FilesRead
) -> list[VesselTable]:
    """Adds to `notices` what it leaves unread."""
    sheets = [sheet for sheet in _sheets(path, titles, notation, notices, sources) if sheet.rows]
    tables, unread = [], []
    for sheet in sheets:
        if not (table := _table(sheet, titles, notation)):
            unread += [] if sheet.hidden else [sheet]
        elif sheet.hidden:
            notices.append(message("{sheet}: is hidden, and is not read", sheet=sheet.title))
        else:
            tables.append(table)
    if unread and not tables:
        raise InputError(*(problem for sheet in unread for problem in _near_miss(sheet, titles, notation)))
    notices += [
        message("{sheet}: is not read, as it has no header with hull and contract_signed", sheet=sheet.title)
        for sheet in unread
    ]
    secondary = [table for table in tables if _is_secondary(table, tables)]
    notices += [
        message("{sheet}: is not read, as its hulls stand on another sheet", sheet=table.sheet.title)
        for table in secondary
    ]
    return [table for table in tables if table not in secondary]


def _sheets(path: Path, titles: Titles, notation: Notation, notices: list[str], sources: FilesRead) -> list[Sheet]:
    def is_wanted(head: Sheet) -> bool:
        refuse_report_header(path, [cell for row in head.rows[:1] for cell in row.cells.values()], titles)
        return _table(head, titles, notation) is not None

    data, file = sources.read(path, TABLE_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            Place(file), "", message("is an old .xls workbook or has a password; save it as .xlsx, without one")
        )
    if data.startswith(b"PK\x03\x04") or (data and path.suffix.lower().startswith(".xls")):
        from hullrules.files.workbook import read_workbook

        return read_workbook(data, file, is_wanted)
    text = decode(data, file, notation.encoding, notices)
    return [read_delimited(text, file, lambda title: bool(titles.field(title) or titles.role(title)))]


def _table(sheet: Sheet, titles: Titles, notation: Notation) -> VesselTable | None:
    """The plainest reading first: a form's "Hull No." and "Contract date" over a design sheet are no header."""
    layouts = ((Register.starts_at, Register), (DesignSheet.starts_at, DesignSheet), (starts_stacked, Register))
    for starts_at, layout in layouts:
        for start in range(min(len(sheet.rows), ROWS_ABOVE_HEADER)):
            if starts_at(sheet, start, titles):
                return layout(sheet, start, titles, notation)
    return None


def _is_secondary(table: VesselTable, tables: list[VesselTable]) -> bool:
    """Whether it only has common titles and lists hulls of a proper table again, as a sheet of payments does."""

    def is_proper(one: VesselTable) -> bool:
        return not isinstance(one, Register) or Register.starts_at(one.sheet, one.start, one.titles)

    if len(tables) == 1 or not isinstance(table, Register) or is_proper(table):
        return False
    known = {cell for other in filter(is_proper, tables) for row in other.sheet.rows for cell in row.cells.values()}
    return any(hull in known and any(map(str.isdigit, hull)) for hull in table.hull_numbers())


def _near_miss(sheet: Sheet, titles: Titles, notation: Notation) -> tuple[Problem, ...]:
    """What is wrong with the row that looks most like a register's header."""
    known = [sum(bool(titles.field(cell)) for cell in row.cells.values()) for row in sheet.rows[:ROWS_ABOVE_HEADER]]
    return Register(sheet, known.index(max(known)), titles, notation).why_not()
