"""XLSX workbooks as sheets of text.

The XML is read here because a library's values do not tell an error or an unsaved formula from an empty cell, and
lack the number format that makes 0123 of 123.
"""

import zlib
from collections.abc import Callable
from contextlib import suppress
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from hullrules.errors import Place, refusal
from hullrules.files.cells import Sheet
from hullrules.files.limits import ROWS, ROWS_ABOVE_HEADER
from hullrules.files.package import Package, is_on, local_name
from hullrules.files.rich_text import Run, Runs
from hullrules.files.styles import Styles
from hullrules.files.worksheet import Enough, Shared, Worksheet
from hullrules.messages import message

_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, RuntimeError, OverflowError)
# A header, and enough below it to tell what it heads.
_HEAD_ROWS = ROWS_ABOVE_HEADER + 30


def read_workbook(data: bytes, file: str, is_wanted: Callable[[Sheet], bool]) -> list[Sheet]:
    """Each visible sheet whose first rows `is_wanted` accepts, and only those rows of the others.

    Raises InputError for a damaged workbook.
    """
    try:
        return _sheets(Package(data, file), file, is_wanted)
    except _DAMAGE as error:
        reason = str(error) if len(str(error)) <= 80 else str(error)[:80]
        cause = message("is damaged, or is not an XLSX workbook ({reason}); save it again as .xlsx", reason=reason)
        raise refusal(Place(file), "", cause) from None


def _sheets(package: Package, file: str, is_wanted: Callable[[Sheet], bool]) -> list[Sheet]:
    main = dict(package.relations("").values())["officeDocument"]
    relations = package.relations(main)
    parts = dict(relations.values())
    entries = package.elements(main, "workbookPr", "calcPr", "sheet")
    settings = {key: is_on(value) for tag, values in entries if tag != "sheet" for key, value in values.items()}
    listed = []
    for values in (values for tag, values in entries if tag == "sheet"):
        kind, part = relations[{local_name(key): value for key, value in values.items()}["id"]]
        if kind == "worksheet":
            listed.append((values["name"], (values.get("state") or "visible") != "visible", part))
    shared = Shared(
        _shared_strings(package, parts["sharedStrings"]) if "sharedStrings" in parts else [],
        Styles(package, parts.get("styles"), 1904 if settings.get("date1904") else 1900),
        settings.get("fullCalcOnLoad", False),
    )
    sheets, rows_read, is_alone = [], 0, sum(not hidden for _, hidden, _ in listed) == 1
    for name, hidden, part in listed:
        cells = Worksheet(
            file if is_alone and not hidden else message("{file}, sheet '{name}'", file=file, name=name),
            shared,
            _HEAD_ROWS,
        )
        is_whole = _read_head(package, part, cells)
        if not hidden and is_wanted(cells.head(hidden)):
            if not is_whole:
                cells = _read_whole(package, part, cells, rows_read)
            cells.enforce_limits(rows_read)
            rows_read += len(cells.rows)
            sheets.append(cells.whole())
        else:
            sheets.append(cells.head(hidden))
    return sheets


def _read_head(package: Package, part: str, cells: Worksheet) -> bool:
    """Whether that was all of the sheet."""
    try:
        package.walk(package.stream(part), cells.opened, cells.closed)
    except Enough:
        return False
    except _DAMAGE:
        # A limit is the plainer cause, if the sheet is past one too.
        cells.enforce_limits(0)
        package.read(part)
        raise
    return True


def _read_whole(package: Package, part: str, head: Worksheet, rows_read: int) -> Worksheet:
    cells = Worksheet(head.title, head.shared, ROWS.most - rows_read)
    with suppress(Enough):
        package.walk(package.read(part), cells.opened, cells.closed)
    return cells


def _shared_strings(package: Package, part: str) -> list[str | list[Run]]:
    strings: list[str | list[Run]] = []
    runs = Runs()
    package.walk(
        package.read(part),
        runs.opened,
        lambda tag, text: strings.append(runs.take()) if tag == "si" else runs.closed(tag, text),
    )
    return strings
