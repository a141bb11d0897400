"""Writes the tables that the readers' tests read."""

import io
import zipfile

import openpyxl
import pytest

import hullrules

DESIGN = "flag: JP\ncomponents:\n  rudder: {kind: rudder, area: 36, stock_upper_diameter: 380}\n"


def write(path, content, encoding="utf-8"):
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def workbook(path, rows, change=None):
    """`change` is given the sheet before it is saved."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(path)
    return path


def repacked(data, part, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith(part) else old.read(name))
    return packed.getvalue()


def facts(fleet):
    """All that was read, without where it stood."""
    return [
        (
            one.hull,
            one.history,
            one.adopt,
            one.ship.merged,
            {name: part.merged for name, part in one.components.items()},
        )
        for one in fleet
    ]


def stated(fleet):
    """For each hull, its dates and inputs under the titles that a register would give them."""
    return {
        one.hull: {name: value for name, value in one.history._asdict().items() if value}
        | one.ship.merged
        | {f"{name}.{key}": value for name, part in one.components.items() for key, value in part.merged.items()}
        for one in fleet
    }


def problems(path, book, **options):
    """Why the file is refused, with its folder left out."""
    with pytest.raises(hullrules.InputError) as raised:
        hullrules.load_fleet(path, book, **options)
    return [str(problem).replace(str(path.parent), "")[1:] for problem in raised.value.problems]
