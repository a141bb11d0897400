"""The public functions that edit a fleet and save it. Each raises InputError for what cannot be used or done."""

from collections.abc import Mapping
from typing import Any

from hullrules.intake.edited import read_edited, with_edited
from hullrules.intake.edits import Edits, edited_fields
from hullrules.intake.origin import is_unchanged
from hullrules.selection.binding import refuse_forbidden_adoptions
from hullrules.ships.vessel import Fleet, Vessel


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


def _edited(fleet: Fleet, edits: Edits) -> dict[str, Vessel]:
    edited = read_edited(fleet, edits)
    refuse_forbidden_adoptions(fleet.book, list(edited.values()))
    return edited
