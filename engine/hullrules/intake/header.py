"""Finds the header of a register, which may take several rows."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from hullrules.files.cells import Row, Sheet
from hullrules.intake.fields import REQUIRED_FIELDS
from hullrules.intake.placeholders import NOTHING
from hullrules.intake.stacked_titles import Title, is_plain_subtitle, joined, stacked_titles
from hullrules.intake.stated_units import has_label, heads_units, unit_in, unit_mentioned
from hullrules.intake.titles import Titles

_MOST_ROWS = 4
_VALUE = re.compile(r"[+-]?\d")


class Header(NamedTuple):
    """The titles by position, and the rows that they stand in."""

    titles: dict[int, Title]
    rows: list[Row]
    # For each further column that one merged title covers, the first one.
    twins: dict[int, int]
    # The rows before the header, without the cells that are part of it.
    preamble: list[dict[int, str]]


def lacking(cells: Iterable[str], titles: Titles) -> list[str]:
    """The required fields that none of these titles names."""
    found = set(map(titles.field, cells))
    return [name for name in REQUIRED_FIELDS if name not in found]


def starts_stacked(sheet: Sheet, start: int, titles: Titles) -> bool:
    """Whether this row and those under it name the required fields between them."""
    upper, lower = (row.cells for row in (*sheet.rows[start : start + 2], Row(0, {}))[:2])
    pairs = (f"{cell} {lower[at]}" for at, cell in upper.items() if at in lower)
    if "hull" in lacking((*upper.values(), *lower.values(), *pairs), titles):
        return False
    return not lacking((title.text for title in read_header(sheet, start, titles).titles.values()), titles)


def read_header(sheet: Sheet, start: int, titles: Titles) -> Header:
    """The header whose first row has this index."""
    rows = [sheet.rows[start]]
    for row in sheet.rows[start + 1 : start + _MOST_ROWS]:
        if not _continues(rows, row, titles):
            break
        rows.append(row)
    is_close = start > 0 and sheet.rows[start - 1].number >= rows[0].number - 2
    above = sheet.rows[start - 1].cells if is_close else {}
    twins = _twins(sheet, rows)
    lines = [{at: cell for at, cell in row.cells.items() if at not in twins and cell not in NOTHING} for row in rows]
    found = stacked_titles(above, lines, titles)
    # A unit that stands over a number is applied to it. With a label, as in 単位: mm, it may be meant for more.
    applied = {
        at
        for at, cell in above.items()
        if at in found and unit_in(cell) in found[at].units and titles.own_units(titles.heading(found[at].text))
        if not has_label(cell)
    }
    applied |= {at for at, title in found.items() if title.group_unit and at in above and not has_label(above[at])}
    preamble = [
        {at: cell for at, cell in row.cells.items() if row.cells is not above or twins.get(at, at) not in applied}
        for row in sheet.rows[:start]
    ]
    return Header(found, rows, twins, preamble)


def _twins(sheet: Sheet, rows: Collection[Row]) -> dict[int, int]:
    twins: dict[int, int] = {}
    for at in sorted({at for row in rows for at in sheet.merged.get(row.number, ())}):
        corners = [sheet.origin(row.number, at)[1] for row in rows if at in row.cells]
        first = max(corners, default=at)
        if first < at and all(row.cells.get(at, row.cells.get(first)) == row.cells.get(first) for row in rows):
            twins[at] = first
    return twins


def _continues(header: list[Row], row: Row, titles: Titles) -> bool:
    """Whether the row holds the header in another language, units or subtitles, and so no hull."""
    if not lacking(row.cells.values(), titles):
        return True
    is_part, over = False, ""
    for at in sorted(header[-1].cells.keys() | row.cells.keys()):
        upper = [line.cells[at] for line in header if at in line.cells]
        over = upper[-1] if upper else over
        if (cell := row.cells.get(at)) is None or cell in upper or cell in NOTHING:
            continue
        is_title = is_plain_subtitle(cell) or heads_units(cell) or titles.field(cell) or joined(over, cell, titles)
        if any(map(titles.is_required, upper)) and not is_title:
            # A hull number such as H2 is no unit. A bracket is a hint, or alone a section heading: (2026年度).
            if unit_in(cell) in ("", cell) or len(set(row.cells.values())) == 1:
                return False
        elif is_title or unit_in(cell):
            is_part = True
        elif _VALUE.match(cell):
            return False
        else:
            is_input = titles.of_component(over, cell) or ("." in cell and titles.heading(cell))
            is_group = not upper or list(header[-1].cells.values()).count(over) > 1
            is_part |= bool(is_input or (is_group and titles.heading(over)) or (upper and unit_mentioned(cell)))
    return is_part
