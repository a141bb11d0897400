"""Refuses a posted fleet that would take very long or very much memory, before the work starts."""

from collections.abc import Mapping, Sequence
from typing import Any

from hullrules.evaluation.grouping import reasoned_selections, selections_of
from hullrules.files.limits import EXPLAINED_COMPONENTS, POSTED_COMPONENTS, POSTED_COMPONENTS_OF_HULL, UNLIKE_COMPONENTS
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Fleet
from hullrules.web.refusals import hold_to


def hold_to_reading(vessels: Sequence[Any]) -> None:
    """Memory goes by all the components, and linking them by the square of one hull's."""
    listed = (vessel.get("components") for vessel in vessels if isinstance(vessel, Mapping))
    counts = [len(components) for components in listed if isinstance(components, Mapping)]
    hold_to(POSTED_COMPONENTS, sum(counts), "vessels")
    hold_to(POSTED_COMPONENTS_OF_HULL, max(counts, default=0), "vessels")


def hold_to_working(fleet: Fleet) -> None:
    """Time goes by the batches: hulls with the same components and the same selection are worked out together."""
    if _components(fleet) > UNLIKE_COMPONENTS.most:
        reasoned = zip(fleet, reasoned_selections(fleet.book, fleet.vessels, View(None)), strict=True)
        batches = {(vessel.parts, selections_of(fleet.book, vessel, own)) for vessel, own in reasoned}
        hold_to(UNLIKE_COMPONENTS, sum(len(parts) for parts, _ in batches), "vessels")


def hold_to_explaining(fleet: Fleet) -> None:
    """Each hull is explained by itself, and a ship with no component takes its time too."""
    hold_to(EXPLAINED_COMPONENTS, sum(len(vessel.parts) or 1 for vessel in fleet), "explain")


def _components(fleet: Fleet) -> int:
    return sum(len(vessel.parts) for vessel in fleet)
