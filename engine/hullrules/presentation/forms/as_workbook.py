"""A template as a design sheet."""

import io
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

import xlsxwriter

from hullrules.files.cells import column_letters
from hullrules.intake.fields import SHEET_COLUMNS
from hullrules.presentation.forms.entries import Blank, BlankGroup, FormSection, alteration_entries, said
from hullrules.presentation.language import Language

_LISTS = "Lists"
_WIDTHS = {"input": 40, "description": 54, "unit": 8, "allowed": 30}
_VALUE_COLUMNS = range(len(_WIDTHS), len(_WIDTHS) + 3)
# As text, 0123 keeps its zero and the taper 1:20 does not become a time of day.
_NUMBER_FORMATS = {"text": "@", "date": "yyyy-mm-dd", "number": "General"}
_RULED = {"border": 1, "border_color": "#D0D7DE", "valign": "top"}


def workbook_template(sections: Sequence[FormSection], tr: Language) -> bytes:
    """The bytes of a workbook to fill in."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        # A fixed day, so that the same request gives the same file.
        workbook.set_properties({"created": datetime(2000, 1, 1)})
        form = _Form(workbook, tr)
        for section in sections:
            form.add_section(section)
    return content.getvalue()


class _Form:
    def __init__(self, workbook: Any, tr: Language) -> None:
        self.tr = tr
        self.sheet, self.lists = workbook.add_worksheet(tr("Design")), workbook.add_worksheet(_LISTS)
        self.lists.hide()
        self.listed: dict[tuple[str, ...], str] = {}
        self.label = workbook.add_format(_RULED | {"text_wrap": True})
        self.heading = workbook.add_format(_RULED | {"bold": True, "bg_color": "#DDE6F0"})
        self.subheading = workbook.add_format(_RULED | {"bold": True, "bg_color": "#F1F4F8"})
        self.blanks = {
            cell: workbook.add_format(_RULED | {"num_format": code, "bg_color": "#FFFDE7", "align": "right"})
            for cell, code in _NUMBER_FORMATS.items()
        }
        self.sheet.write_string(
            0, 0, tr("One hull or variant a column. Leave empty what is not known. A number may carry a unit: 0.38 m.")
        )
        titles = [said(SHEET_COLUMNS[name], tr) for name in _WIDTHS]
        titles += [tr("Design {number}", number=number) for number, _ in enumerate(_VALUE_COLUMNS, 1)]
        self.row = 1
        self._write(titles, workbook.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"}))
        for position, width in enumerate([*_WIDTHS.values(), *(18 for _ in _VALUE_COLUMNS)]):
            self.sheet.set_column(position, position, width)
        self.sheet.freeze_panes(self.row, 1)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(1)

    def add_section(self, section: FormSection) -> None:
        prefix = section.component and f"{section.component}."
        self._write(
            [prefix and f"{prefix}kind", section.title, "", "", *(section.kind for _ in _VALUE_COLUMNS)], self.heading
        )
        altered = [BlankGroup(self.tr("Design alteration"), alteration_entries(self.tr))] if prefix else []
        for title, entries, _ in section.groups + altered:
            if title:
                self._write(["", title, "", "", *("" for _ in _VALUE_COLUMNS)], self.subheading)
            for entry in entries:
                self._add_blanks(entry)
                self._write([prefix + entry.name, entry.description, entry.unit, entry.allowed], self.label)

    def _write(self, cells: Sequence[str], style: Any) -> None:
        for position, text in enumerate(cells):
            (self.sheet.write_string if text else self.sheet.write_blank)(self.row, position, text, style)
        self.row += 1

    def _add_blanks(self, entry: Blank) -> None:
        for position in _VALUE_COLUMNS:
            self.sheet.write_blank(self.row, position, None, self.blanks[entry.cell])
        # In the first column alone: one that has a value counts as a hull.
        if (value := entry.value) is not None:
            sheet = self.sheet
            write = {float: sheet.write_number, date: sheet.write_datetime}.get(type(value), sheet.write_string)
            write(self.row, _VALUE_COLUMNS[0], value, self.blanks[entry.cell])
        if entry.choices:
            drop_down = {"validate": "list", "source": self._list(entry.choices)}
            self.sheet.data_validation(self.row, _VALUE_COLUMNS[0], self.row, _VALUE_COLUMNS[-1], drop_down)

    def _list(self, choices: tuple[str, ...]) -> str:
        """The choices as a range of cells, since a list written into a drop-down may have only 255 characters."""
        if choices not in self.listed:
            row = len(self.listed)
            for position, choice in enumerate(choices):
                self.lists.write_string(row, position, choice)
            self.listed[choices] = f"={_LISTS}!$A${row + 1}:${column_letters(len(choices) - 1)}${row + 1}"
        return self.listed[choices]
