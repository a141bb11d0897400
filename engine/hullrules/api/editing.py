"""The public functions that edit a fleet and save it. Each raises InputError for what cannot be used or done."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hullrules.errors import InputError, Problem
from hullrules.files.bounds import Bounds
from hullrules.intake.edited import read_edited, with_edited
from hullrules.intake.edits import Edits, edited_fields
from hullrules.intake.origin import is_unchanged
from hullrules.saving.in_place import InPlace, changes_of
from hullrules.saving.new_file import save_as
from hullrules.selection.binding import refuse_forbidden_adoptions
from hullrules.ships.vessel import Fleet, Vessel


@dataclass(frozen=True)
class SavePlan:
    """What saving in place would do."""

    # The YAML files that would be changed. There are none where it is not possible, and `problems` then says why.
    files: tuple[Path, ...]
    # The hulls, by their keys in the edits, that would stop following their design files.
    detached: tuple[str, ...]
    problems: tuple[Problem, ...] = ()


def vessel_fields(vessel: Vessel | None, edits: Mapping[str, str] | None = None) -> dict[str, Any]:
    """The fields of a vessel file that needs no design file, with one hull's edits laid over them as text.

    None stands for a new hull. Nothing is checked: `edit` does that.
    """
    return edited_fields(vessel, edits or {})


def edit(fleet: Fleet, edits: Edits) -> Fleet:
    """The fleet with the typed text, by hull and field, read into it. No file is touched.

    A problem has the hull's key in the edits as its place, and the field as the edits spell it.
    """
    return with_edited(fleet, edits, _edited(fleet, edits))


def is_current(fleet: Fleet) -> bool:
    """Whether the fleet's files are as they were when it was read. True for a fleet that has none."""
    return fleet.origin is None or is_unchanged(fleet.origin)


def save_plan(fleet: Fleet, edits: Edits, *, within: str | Path | None = None) -> SavePlan:
    """What `save_edits` would do with no path. It touches nothing, and raises only where `edit` does."""
    changes = changes_of(fleet, edit(fleet, edits), edits)
    detached = tuple(old.hull for old, new, _ in changes if old and old.design and not new.design)
    try:
        return SavePlan(InPlace(fleet, changes, _bounds(fleet, within)).files, detached)
    except InputError as error:
        return SavePlan((), detached, error.problems)


def save_edits(fleet: Fleet, edits: Edits, path: str | Path | None = None, *, within: str | Path | None = None) -> Path:
    """Changes the edited hulls in their YAML files, or writes the whole fleet to a new file at `path`.

    It gives the path of the fleet to open afterwards. Nothing is written outside `within`, or else outside the folder
    that the fleet was read within.
    """
    edited, bounds = edit(fleet, edits), _bounds(fleet, within)
    if path is not None:
        save_as(edited, Path(path), bounds)
        return Path(path)
    saving = InPlace(fleet, changes_of(fleet, edited, edits), bounds)
    saving.save(edited)
    return saving.origin.path


def _bounds(fleet: Fleet, within: str | Path | None) -> Bounds:
    return Bounds(fleet.origin.within if within is None and fleet.origin else within)


def _edited(fleet: Fleet, edits: Edits) -> dict[str, Vessel]:
    edited = read_edited(fleet, edits)
    refuse_forbidden_adoptions(fleet.book, list(edited.values()))
    return edited
