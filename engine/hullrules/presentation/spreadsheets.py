"""Tables as a workbook or as CSV. Numbers and dates stay what they are, and no text ever becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from datetime import date, datetime
from itertools import chain, count, islice
from typing import Any

from rich.cells import cell_len

from hullrules.formulas.arithmetic import TOLERANCE
from hullrules.presentation.language import Language
from hullrules.presentation.tables import Cell, Mark, Table, TableRow, heading

# Excel's limit, less the heading. A longer table goes on in a further sheet.
MOST_ROWS = 1_048_575
_ROWS_MEASURED = 500
_COLOURS = {
    "fail": ("#9C0006", "#FFC7CE"),
    "open": ("#7A4B00", "#FFEB9C"),
    "advice": ("#0B5394", "#DDEBF7"),
    "pass": ("#006100", "#C6EFCE"),
    "quiet": ("#555555", "#EDEDED"),
}
_LOOKS_LIKE_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")


def csv_bytes(table: Table, tr: Language) -> bytes:
    """One table as a CSV file."""

    def text(cell: Cell) -> object:
        cell = cell.text if isinstance(cell, Mark) else cell
        return f"'{cell}" if isinstance(cell, str) and _LOOKS_LIKE_FORMULA.match(cell) else cell

    content = io.BytesIO()
    # Excel takes a file without the mark for the local code page.
    with io.TextIOWrapper(content, "utf-8-sig", "backslashreplace", newline="") as stream:
        # A spreadsheet that splits at semicolons could otherwise find a formula in the middle of a text.
        writer = csv.writer(stream, quoting=csv.QUOTE_NONNUMERIC)
        csv.writer(stream).writerow(text(heading(tr, column)) for column in table.columns.split())
        writer.writerows(map(text, row) for row in table.rows)
        stream.flush()
        return content.getvalue()


def workbook_bytes(tables: Iterable[Table], tr: Language) -> bytes:
    """The first table always has a sheet; the others only if they have rows."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as workbook:
        # A fixed date keeps the clock out of the file.
        workbook.set_properties({"created": datetime(2000, 1, 1)})
        sheets = _Sheets(workbook, tr)
        for position, table in enumerate(tables):
            rows = iter(table.rows)
            for part in count(1):
                first = list(islice(rows, min(_ROWS_MEASURED, MOST_ROWS)))
                if not first and (position or part > 1):
                    break
                name = tr(table.name) + f" {part}" * (part > 1)
                sheets.add(name, table.columns.split(), first, islice(rows, MOST_ROWS - len(first)))
    return content.getvalue()


class _Sheets:
    def __init__(self, workbook: Any, tr: Language) -> None:
        self.workbook, self.tr = workbook, tr
        style = workbook.add_format
        self.heading = style({"bold": True, "font_color": "#FFFFFF", "bg_color": "#17365D"})
        # Formatted as text, a cell stays text when it is edited too.
        self.text, self.date = style({"num_format": "@"}), style({"num_format": "yyyy-mm-dd", "align": "left"})
        self.ratio, self.exact = style({"num_format": "0.000"}), style({"num_format": "0.0########", "shrink": True})
        self.tones = {tone: style({"font_color": ink, "bg_color": paper}) for tone, (ink, paper) in _COLOURS.items()}

    def add(self, name: str, columns: list[str], first: list[TableRow], rest: Iterator[TableRow]) -> None:
        sheet = self.workbook.add_worksheet(name)
        for position, column in enumerate(columns):
            title = heading(self.tr, column)
            widest = max([cell_len(title) + 2, *(_width(row[position]) for row in first)])
            sheet.set_column(position, position, min(widest + 2, 70))
            sheet.write_string(0, position, title, self.heading)
        # A utilisation follows its limit and its actual value, at most a unit apart.
        ratios = [position for position, column in enumerate(columns) if column.endswith("utilisation")]
        line = 0
        for line, row in enumerate(chain(first, rest), 1):
            styles = dict.fromkeys(ratios, self.ratio)
            for position in ratios:
                # A check that only just fails shows enough digits to see why.
                if isinstance(ratio := row[position], float) and 1 + TOLERANCE < ratio < 1.001:
                    styles |= dict.fromkeys(range(position - 3, position + 1), self.exact)
            for position, cell in enumerate(row):
                if cell is not None and cell != "":
                    self._write(sheet, (line, position), cell, styles.get(position))
        sheet.autofilter(0, 0, line, len(columns) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def _write(self, sheet: Any, at: tuple[int, int], cell: str | float | date | Mark, number_style: Any) -> None:
        if isinstance(cell, Mark):
            sheet.write_string(*at, cell.text, self.tones[cell.tone])
        elif isinstance(cell, str):
            cell = cell.encode(errors="backslashreplace").decode()
            if cell.startswith("<r>"):
                # XlsxWriter would take it for its own markup and write it unescaped.
                sheet.write_rich_string(*at, cell[:1], cell[1:2], cell[2:], self.text)
            else:
                sheet.write_string(*at, cell, self.text)
        elif isinstance(cell, date):
            sheet.write_datetime(*at, cell, self.date)
        else:
            sheet.write_number(*at, cell, number_style)


def _width(cell: Cell) -> int:
    return cell_len(cell.text if isinstance(cell, Mark) else cell) if isinstance(cell, str | Mark) else 11
