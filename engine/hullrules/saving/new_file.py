"""Saves a whole fleet as a new YAML vessel file."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from hullrules.errors import NOWHERE, InputError, Place, refusal
from hullrules.files.bounds import Bounds
from hullrules.files.limits import VESSEL_FILE_BYTES
from hullrules.files.sources import FilesRead
from hullrules.files.writing import drafted, publish
from hullrules.files.yaml_writing import block_item
from hullrules.intake.column_map import FILE_NAME
from hullrules.intake.fleet import read_fleet
from hullrules.intake.origin import is_unchanged
from hullrules.intake.reader import VesselReader
from hullrules.messages import joined, message
from hullrules.saving.in_place import YAML_SUFFIXES
from hullrules.saving.read_back import has_same_design, verify
from hullrules.saving.values import written
from hullrules.ships.fields import history_fields, own_fields, whole_fields
from hullrules.ships.vessel import Fleet, NamedDesign, Vessel

_ADVICE = message("make the edits in the fleet's own files")


def save_as(fleet: Fleet, path: Path, bounds: Bounds) -> None:
    """Never replaces a file, and leaves nothing behind if it refuses."""
    place = Place(str(path))
    bounds.enforce(path)
    try:
        _refuse_path(fleet, path)
        with _made(path.parent):
            content = _content(fleet, path, bounds)
            with drafted(path, content, suffix=path.suffix) as draft:
                sources = FilesRead(bounds.folder)
                verify(lambda: read_fleet(draft, fleet.book, fleet.notation, None, sources), fleet, place, _ADVICE)
                publish(draft, path)
    except OSError as error:
        if os.path.lexists(path):
            raise _taken(path) from None
        raise refusal(place, "", message("cannot be written: {cause}", cause=error.strerror)) from None


def _refuse_path(fleet: Fleet, path: Path) -> None:
    if path.suffix.lower() not in YAML_SUFFIXES:
        cause = message("a vessel file's name ends in .yaml")
    elif path.name.lower() == FILE_NAME:
        cause = message("is the name of a column map; choose another name")
    elif os.path.lexists(path):
        raise _taken(path)
    elif fleet.origin and path.parent.resolve() == fleet.origin.path.resolve():
        cause = message(
            "would be a second copy of the hulls in the fleet's folder; save it in a subfolder or elsewhere"
        )
    elif not fleet.vessels:
        cause = message("would hold no hull; add one first")
    else:
        return
    raise refusal(Place(str(path)), "", cause)


def _taken(path: Path) -> InputError:
    return refusal(Place(str(path)), "", message("exists already; choose another name"))


@contextmanager
def _made(folder: Path) -> Iterator[None]:
    """The folders that had to be made are removed again after a failure."""
    lacking = [one for one in (folder, *folder.parents) if not one.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except BaseException:
        for one in lacking:
            with suppress(OSError):
                one.rmdir()
        raise


def _content(fleet: Fleet, path: Path, bounds: Bounds) -> bytes:
    """Once its files have changed, a fleet is written whole, unless only its designs keep it within the limit."""
    if fleet.origin and not is_unchanged(fleet.origin):
        with suppress(InputError):
            return _text(fleet, {}, Place(str(path))).encode()
    return _text(fleet, _design_names(fleet, path.parent, bounds), Place(str(path))).encode()


def _design_names(fleet: Fleet, folder: Path, bounds: Bounds) -> dict[int, str]:
    """By the design's identity, what a file in this folder calls it; only where that name gives the same design."""
    reader, names = VesselReader(fleet.book, fleet.notation, sources=FilesRead(bounds.folder)), {}
    for design in {id(vessel.design): vessel.design for vessel in fleet if vessel.design}.values():
        # On Windows there is no relative path to another drive.
        with suppress(ValueError):
            found = reader.designs.named(folder, name := _relative_name(design, folder), NOWHERE)
            if found and found.named and has_same_design(found.named, design):
                names[id(design)] = name
    return names


def _relative_name(design: NamedDesign, folder: Path) -> str:
    relative = Path(os.path.relpath(design.path.parent.resolve() / design.path.name, folder.resolve())).as_posix()
    return f"{relative}#{design.variant}" if design.variant else relative


def _text(fleet: Fleet, names: dict[int, str], place: Place) -> str:
    """A list, even of one hull, so that a new hull can join it."""
    entries, size = [], 0
    for vessel in fleet:
        fields = written(_fields(vessel, names.get(id(vessel.design))), fleet.notation)
        entries.append("\n".join(block_item(fields)) + "\n")
        try:
            VESSEL_FILE_BYTES.enforce(size := size + len(entries[-1]), place)
        except InputError as error:
            raise refusal(place, "", joined((error.problems[0].cause, _ADVICE), "; ")) from None
    return "\n".join(entries)


def _fields(vessel: Vessel, design: str | None) -> dict[str, Any]:
    if design and (own := own_fields(vessel)) is not None:
        return history_fields(vessel) | {"design": design} | own
    return {name: value for name, value in whole_fields(vessel).items() if value != {}}
