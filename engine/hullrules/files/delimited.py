"""CSV and TSV, with whichever separator."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from hullrules.errors import Place, refusal
from hullrules.files.cells import Row, Sheet
from hullrules.files.limits import COLUMNS, ROWS, ROWS_ABOVE_HEADER, SHEET_WIDTH
from hullrules.messages import message

_SEPARATORS = ",;\t"
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
# How exports keep Excel from dropping a leading zero.
_GUARDED = re.compile(r'="(.*)"')


def read_delimited(text: str, file: str, is_title: Callable[[str], bool]) -> Sheet:
    """`is_title` knows the header's words, by which the separator is found."""
    # Spreadsheets write bare separators for rows that were once in use.
    rest = re.compile(r"[^\r\n]*").match(text, len(text.rstrip(_SEPARATORS + " \r\n\x1a")))
    text = text[: rest.end() if rest else None].rstrip("\x1a")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda one: _fit(text[:100_000], one, is_title))
    lines, rows, number = _lines(text, separator, file), list[Row](), 0
    try:
        for number, row in enumerate(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True), 1):
            if cells := {position: trimmed for position, cell in enumerate(row) if (trimmed := cell.strip())}:
                rows.append(Row(number, cells, len(row)))
                if len(rows) > ROWS.most or len(row) > COLUMNS.most:
                    ROWS.enforce(len(rows), Place(file))
                    COLUMNS.enforce(max(cells) + 1, Place(file, number, "row"))
    except csv.Error as error:
        raise refusal(
            Place(file, number + 1, "row"), "", message("is not valid CSV: {error}", error=str(error))
        ) from None
    if '="' in text:
        for _, cells, _ in rows:
            cells.update({at: match[1] for at, cell in cells.items() if (match := _GUARDED.fullmatch(cell))})
    return Sheet(file, rows, separator)


def _lines(text: str, separator: str, file: str) -> Iterator[str]:
    for line in io.StringIO(text, newline=""):
        # Before the line is split, which takes memory for each empty cell too.
        if (width := line.count(separator)) > SHEET_WIDTH:
            COLUMNS.enforce(width, Place(file))
        yield line


def _fit(sample: str, separator: str, is_title: Callable[[str], bool]) -> int:
    """The most titles that this separator finds in one row."""
    best = 0
    with suppress(csv.Error):
        for row in islice(csv.reader(io.StringIO(sample, newline=""), delimiter=separator), ROWS_ABOVE_HEADER):
            best = max(best, sum(is_title(cell.strip()) for cell in row[: COLUMNS.most]))
    return best
