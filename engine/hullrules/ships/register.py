"""A register: a table with one hull a row, and the names of a vessel file as its columns."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hullrules.errors import InputError, Place, Problem, nearest, refusal
from hullrules.reading.text import read_text
from hullrules.reading.yaml_tree import parse_yaml
from hullrules.ships.reader import HULL_FIELDS, VesselReader
from hullrules.ships.vessel import Vessel

SUFFIXES = (".csv",)


def read_register(path: Path, reader: VesselReader, notices: list[str]) -> Iterator[Vessel]:
    rows = _rows(path)
    header_place, header = next(rows, (Place(str(path)), []))
    columns = _columns(header, header_place, reader, notices)
    folder = path.parent
    for place, cells in rows:
        if any(cells[len(header) :]):
            reader.problems.append(Problem(place, "", f"has {len(cells)} cells, but the header has {len(header)}"))
            continue
        fields: dict[str, Any] = {}
        for position, component, name in columns:
            if position < len(cells) and (cell := cells[position]):
                (fields.setdefault("components", {}).setdefault(component, {}) if component else fields)[name] = cell
        if "alterations" in fields:
            fields["alterations"] = _alterations(fields["alterations"])
        if vessel := reader.vessel(fields, place, folder):
            yield vessel


def _rows(path: Path) -> Iterator[tuple[Place, list[str]]]:
    number, file = 0, str(path)
    try:
        for number, row in enumerate(csv.reader(io.StringIO(read_text(path), newline=""), strict=True), 1):
            if any(cells := [cell.strip() for cell in row]):
                yield Place(file, number, "row"), cells
    except csv.Error as error:
        raise refusal(Place(file, number + 1, "row"), "", f"is not valid CSV: {error}") from None


def _columns(header: list[str], place: Place, reader: VesselReader, notices: list[str]) -> list[tuple[int, str, str]]:
    """Each column that is read: its position, its component if any, and its field."""
    known = [*HULL_FIELDS, "design", "format", *reader.ship_fields]
    columns, ignored, problems = [], [], []
    for position, title in enumerate(header):
        component, _, name = title.rpartition(".")
        if title and title in header[:position]:
            problems.append(Problem(place, title, "this column stands twice"))
        elif (component and name.isidentifier()) or title in known:
            columns.append((position, component, name))
        elif close := nearest(title, known, cutoff=0.75):
            problems.append(Problem(place, title, f"is not a field; did you mean '{close[0]}'?"))
        elif title:
            ignored.append(title)
    if not problems:
        absent = (name for name in ("hull", "contract_signed") if name not in header)
        problems = [Problem(place, name, "the header has no such column") for name in absent]
    if problems:
        raise InputError(*problems)
    if ignored:
        notices.append(f"{place.file}: columns that are not read: {', '.join(ignored)}")
    return columns


def _alterations(cell: str) -> object:
    """The cell holds what a vessel file would, on one line. The result is plain, so that errors name the row."""
    try:
        tree = parse_yaml(cell, "")
    except InputError:
        return cell
    return [
        {str(key): value and str(value) for key, value in entry.items()} if isinstance(entry, dict) else cell
        for entry in (tree if isinstance(tree, list) else [tree])
    ]
