"""XLSX workbooks as sheets of text.

The XML is read here because a library's values do not tell an error or an unsaved formula from an empty cell, and
lack the number format that makes 0123 of 123.
"""

import re
import zlib
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from hullrules.errors import Place, refusal
from hullrules.files.cells import Row, Sheet, UnsavedFormula
from hullrules.files.limits import COLUMNS, MERGED_CELLS, ROWS
from hullrules.files.number_formats import BUILT_IN, formatter
from hullrules.files.package import Attributes, Package, local_name

_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, RuntimeError, OverflowError)
_FAR_CELL = re.compile(rb' r="([A-Z]{3})\d+"[^<>]*(?<!/)>')
_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_ESCAPE = re.compile(r"_x(00[0-7][0-9A-F])_")


def read_workbook(data: bytes, file: str) -> list[Sheet]:
    """Raises InputError for a damaged workbook."""
    try:
        return _sheets(Package(data, file), file)
    except _DAMAGE as error:
        cause = f"is damaged, or is not an XLSX workbook ({str(error)[:80]}); save it again as .xlsx"
        raise refusal(Place(file), "", cause) from None


def _sheets(package: Package, file: str) -> list[Sheet]:
    main = dict(package.relations("").values())["officeDocument"]
    relations = package.relations(main)
    parts = dict(relations.values())
    entries = package.elements(main, "workbookPr", "calcPr", "sheet")
    settings = {
        key: value in ("1", "true") for tag, values in entries if tag != "sheet" for key, value in values.items()
    }
    date_system = 1904 if settings.get("date1904") else 1900
    listed = []
    for values in (values for tag, values in entries if tag == "sheet"):
        kind, part = relations[{local_name(key): value for key, value in values.items()}["id"]]
        if kind == "worksheet":
            listed.append((values["name"], values.get("state", "visible") != "visible", package.read(part)))
    # Before any slow work.
    ROWS.enforce(sum(xml.count(b"row>") for *_, xml in listed), Place(file))
    for far in (match[1] for *_, xml in listed for match in _FAR_CELL.finditer(xml)):
        COLUMNS.enforce(_position(far.decode()) + 1, Place(file))
    strings = _shared_strings(package, parts["sharedStrings"]) if "sharedStrings" in parts else []
    formats = _formats(package, parts.get("styles"), date_system)
    sheets = []
    for name, hidden, xml in listed:
        title = file if hidden is False and sum(not other[1] for other in listed) == 1 else f"{file}, sheet '{name}'"
        cells = _Cells(title, strings, formats, settings.get("fullCalcOnLoad", False))
        package.walk(xml, cells.opened, cells.closed)
        rows = [Row(number, row) for number, row in sorted(cells.rows.items())]
        sheets.append(Sheet(title, rows, "", date_system, _unmerge(rows, cells.merged, Place(title)), hidden))
    return sheets


class _Text:
    """Gathers a string's runs, without the reading aids that Japanese Excel keeps beside them."""

    def __init__(self) -> None:
        self.runs: list[str] = []

    def closed(self, tag: str, text: str) -> None:
        if tag == "t":
            self.runs.append(text)
        elif tag == "rPh":
            self.runs.pop()

    def take(self) -> str:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(self.runs))
        self.runs.clear()
        return text.strip()


def _shared_strings(package: Package, part: str) -> list[str]:
    strings: list[str] = []
    string = _Text()
    package.walk(
        package.read(part),
        lambda tag, values: None,
        lambda tag, text: strings.append(string.take()) if tag == "si" else string.closed(tag, text),
    )
    return strings


def _formats(package: Package, part: str | None, date_system: int) -> Callable[[int], Callable[[float], str]]:
    """From a cell's style to what writes its number."""
    codes, styles, section = dict(BUILT_IN), [], ""
    for tag, values in package.elements(part, "numFmt", "xf", "cellXfs", "cellStyleXfs", "dxfs") if part else ():
        if tag == "numFmt" and section != "dxfs":
            codes[int(values["numFmtId"])] = values["formatCode"]
        elif tag == "xf" and section == "cellXfs":
            styles.append(int(values.get("numFmtId", 0)))
        elif tag not in ("numFmt", "xf"):
            section = tag
    styles = styles or [0]
    return lru_cache(maxsize=None)(lambda style: formatter(codes.get(styles[style], ""), date_system))


class _Cells:
    def __init__(
        self, title: str, strings: Sequence[str], formats: Callable[[int], Callable[[float], str]], stale: bool
    ) -> None:
        self.title, self.strings, self.formats = title, strings, formats
        # Programs that cannot calculate store 0 for each formula, and ask for the workbook to be worked out on opening.
        self.stale = stale
        self.rows: dict[int, dict[int, str]] = {}
        self.merged: list[str] = []
        self.number, self.position = 0, -1
        self.cell: Attributes = {}
        self.value: str | None = None
        self.formula: str | None = None
        self.inline = _Text()

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "c":
            self.position = _position(values["r"].rstrip("0123456789")) if "r" in values else self.position + 1
            self.cell, self.value, self.formula = values, None, None
        elif tag == "row":
            self.number, self.position = int(values.get("r", self.number + 1)), -1
        elif tag == "mergeCell":
            self.merged.append(values["ref"])

    def closed(self, tag: str, text: str) -> None:
        if tag == "v":
            self.value = text
        elif tag == "c":
            if shown := self._shown():
                # Cells that do not say where they stand are counted only here.
                if self.position >= COLUMNS.most:
                    COLUMNS.enforce(self.position + 1, Place(self.title, self.number, "row"))
                self.rows.setdefault(self.number, {})[self.position] = shown
        elif tag == "f":
            self.formula = text
        else:
            self.inline.closed(tag, text)

    def _shown(self) -> str:
        kind, value = self.cell.get("t", "n"), self.value
        if kind == "inlineStr":
            return self.inline.take()
        if self.formula is not None and (
            value is None or (not value and kind != "str") or (self.stale and value == "0")
        ):
            return UnsavedFormula(f"={self.formula}")
        if not value:
            return ""
        if kind == "s":
            return self.strings[int(value)]
        if kind == "n":
            return self.formats(int(self.cell.get("s", 0)))(float(value))
        return ("false" if value in ("0", "false") else "true") if kind == "b" else value.strip()


@lru_cache(maxsize=4096)
def _position(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no column is called {letters}")
    return reduce(lambda total, letter: total * 26 + ord(letter) - ord("A") + 1, letters, 0) - 1


def _unmerge(rows: list[Row], merged: list[str], place: Place) -> dict[int, list[range]]:
    """Gives a cell that is merged downwards to each of its rows, and returns the runs that are merged across."""
    numbers, spans, count = [row.number for row in rows], dict[int, list[range]](), 0
    for match in filter(None, map(_RANGE.fullmatch, merged)):
        across, top = range(_position(match[1]), _position(match[3]) + 1), int(match[2])
        covered = rows[bisect_left(numbers, top) : bisect_left(numbers, int(match[4]) + 1)]
        MERGED_CELLS.enforce(count := count + len(covered) * max(len(across), 1), place)
        if covered and covered[0].number == top and (value := covered[0].cells.get(across.start)):
            for row in covered:
                row.cells[across.start] = value
                spans.setdefault(row.number, []).append(across)
    return spans
