"""Writes workbooks with an office's formats, and has LibreOffice save them again."""

import os
import shutil
import subprocess
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

import pytest
import xlsxwriter
from xlsxwriter.utility import xl_cell_to_rowcol

from sheets import repacked

STRUCK, RAISED, LOWERED = {"font_strikeout": True}, {"font_script": 1}, {"font_script": 2}


class Styled(NamedTuple):
    value: object
    style: dict


class Runs(tuple):
    """A cell of several texts, each plain or `Styled`."""


class Book(NamedTuple):
    """`merged` is ranges with spaces between them. `change` gets the workbook and the sheet; `patch` edits a part."""

    rows: list
    merged: str = ""
    change: Callable | None = None
    patch: tuple[str, Callable] | None = None


def shown_as(code, value):
    return Styled(value, {"num_format": code})


def struck(value):
    return Styled(value, STRUCK)


def raised(text):
    return Styled(text, RAISED)


def runs(*parts):
    return Runs(parts)


def save(path, book):
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        for area in book.merged.split():
            first, last = map(xl_cell_to_rowcol, area.split(":"))
            sheet.merge_range(*first, *last, "", workbook.add_format())
        for number, row in enumerate(book.rows):
            for position, cell in enumerate(row):
                if cell is not None:
                    _write(workbook, sheet, (number, position), cell)
        if book.change:
            book.change(workbook, sheet)
    if book.patch:
        path.write_bytes(repacked(path.read_bytes(), *book.patch))
    return path


def _write(workbook, sheet, at, cell):
    if isinstance(cell, Runs):
        styled = (part if isinstance(part, Styled) else Styled(part, {}) for part in cell)
        pieces = [piece for text, style in styled for piece in (workbook.add_format(style), text)]
        assert sheet.write_rich_string(*at, *pieces) == 0
        return
    value, style = cell if isinstance(cell, Styled) else (cell, {})
    style = {"num_format": "yyyy-mm-dd"} | style if isinstance(value, date) else style
    sheet.write(*at, value, workbook.add_format(style))


def need(found, what):
    """Skips the test where the machine lacks something, except in CI."""
    if not found:
        (pytest.fail if os.environ.get("HULLRULES_NEED_OFFICE") else pytest.skip)(f"there is no {what}")


def saved_by_libreoffice(files, folder):
    """Writes each workbook again into the folder, under its own name."""
    program = shutil.which("soffice")
    need(program, "LibreOffice on PATH")
    profile = f"-env:UserInstallation={(folder / '.profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *files]
    subprocess.run(command, capture_output=True, check=True, timeout=600)
    return folder
