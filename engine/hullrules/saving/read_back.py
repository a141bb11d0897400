"""Holds what is about to be saved against what was meant."""

from collections.abc import Callable

from hullrules.errors import InputError, Place, Problem, refusal
from hullrules.messages import joined, message
from hullrules.ships.vessel import Fleet, NamedDesign, Vessel


def verify(read: Callable[[], Fleet], meant: Fleet, place: Place, advice: str) -> None:
    """Refuses unless `read` gives the hulls that are meant, and no others."""
    try:
        found = {vessel.hull: vessel for vessel in read()}
    except InputError as error:
        cause = message("is not saved, as it could not be read back: {cause}", cause=error.problems[0].cause)
        raise InputError(Problem(place, "", joined((cause, advice), "; "))) from None
    wrong = [one.hull for one in meant if not ((other := found.pop(one.hull, None)) and _is_same(one, other))]
    if wrong := [*wrong, *found]:
        cause = message("is not saved, as hull {hull} would not read back as it is meant", hull=wrong[0])
        raise refusal(place, "", joined((cause, advice), "; "))


def has_same_design(one: Vessel | NamedDesign, other: Vessel | NamedDesign) -> bool:
    """The same ship data, components and links, in any order."""
    return (
        set(one.parts) == set(other.parts)
        and one.ship.merged == other.ship.merged
        and all(inputs.merged == other.components[name].merged for name, inputs in one.components.items())
    )


def _is_same(one: Vessel, other: Vessel) -> bool:
    return (one.history, one.adopt) == (other.history, other.adopt) and has_same_design(one, other)
