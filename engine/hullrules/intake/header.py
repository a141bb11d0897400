"""Finds the header of a register, which may take several rows."""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from hullrules.files.cells import Row, Sheet
from hullrules.intake.fields import REQUIRED_FIELDS
from hullrules.intake.placeholders import AS_LEFT, DITTO, NOTHING
from hullrules.intake.stacked_titles import StackedTitle, is_plain_subtitle, joined, stacked_titles
from hullrules.intake.stated_units import fits, has_label, heads_units, is_unit_cell, unit_in, unit_mentioned
from hullrules.intake.titles import Titles
from hullrules.intake.unit_notes import is_rival

_MOST_ROWS = 4
_VALUE = re.compile(r"[+-]?\d")
_SYMBOL = re.compile(r"[A-Za-zα-ω](?:_\w{1,3})?|[A-Z][a-z]{1,2}|L[A-Z]{2}")


class Header(NamedTuple):
    """The titles by position, and the rows that they stand in."""

    titles: dict[int, StackedTitle]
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
    above = _units_repeated(sheet.rows[start - 1].cells) if is_close else {}
    twins = _twins(sheet, rows)
    lines = [{at: cell for at, cell in row.cells.items() if at not in twins and cell not in NOTHING} for row in rows]
    lines[1:] = [_without_symbols(_units_repeated(line), lines[0], titles) for line in lines[1:]]
    found = stacked_titles(above, lines, titles)
    # A unit that stands over a number is applied to it. With a label, as in 単位: mm, it may be meant for more.
    applied = {
        at
        for at, cell in above.items()
        if at in found and unit_in(cell) in found[at].units and titles.own_units(titles.heading(found[at].text))
        if not has_label(cell)
    }
    applied |= {at for at, title in found.items() if title.group_unit and at in above and not has_label(above[at])}
    preamble = [row.cells for row in sheet.rows[: start - is_close]]
    rest = {at: cell for at, cell in above.items() if twins.get(at, at) not in applied}
    is_units_row = len({cell for cell in above.values() if is_unit_cell(cell)}) > 1
    for at in [at for at, cell in rest.items() if at in found and is_unit_cell(cell) and not has_label(cell)]:
        # Over a column of the office's own, such as DWT, a unit is about that column; alone it may be for all.
        rest[at] = "" if is_units_row else f"{found[at].text} ({unit_in(rest[at])})"
    preamble.append(rest)
    return Header(found, rows, twins, preamble)


def _units_repeated(cells: Mapping[int, str]) -> dict[int, str]:
    """With the unit to its left for each ditto mark."""
    line = dict(cells)
    for at in sorted(line):
        if (line[at] in AS_LEFT or line[at] in DITTO) and unit_mentioned(line.get(at - 1, "")):
            line[at] = line[at - 1]
    return line


def _without_symbols(line: dict[int, str], upper: Mapping[int, str], titles: Titles) -> dict[int, str]:
    """In a row of symbols, such as L, B and t, only what could be its column's unit is one."""
    own = {at: cell for at, cell in line.items() if cell != upper.get(at)}
    symbols = {at for at, cell in own.items() if _SYMBOL.fullmatch(cell)}
    if all(is_unit_cell(own[at]) for at in symbols) or any(is_unit_cell(own[at]) for at in own.keys() - symbols):
        return line

    def is_symbol(at: int) -> bool:
        heading, cell = titles.heading(upper.get(at, "")), line[at]
        # Under a merged title, a symbol tells the columns apart.
        if not heading or not (units := titles.own_units(heading)) or list(upper.values()).count(upper[at]) > 1:
            return False
        is_unit = is_unit_cell(cell) and len(cell) > 1
        is_alone = at + 1 in upper or at + 1 not in line
        return is_alone and not (is_unit or fits(heading, cell, titles) or any(is_rival(cell, one) for one in units))

    return {at: cell for at, cell in line.items() if at not in symbols or not is_symbol(at)}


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
