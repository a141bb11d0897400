"""Groups ships that have the same components and the same selection, so that each rule runs once for them all."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from hullrules.evaluation.batch import Batch
from hullrules.formulas.plan import PlanStep
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.selection.binding import ReasonedSelection, Selection, select
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Part, Vessel

# Bounds the memory that intermediate columns take.
MAX_ROWS = 5000

# The ship's selection, then each component's in the order of its parts.
Selections: TypeAlias = tuple[Selection, ...]


def reasoned_selections(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[dict[str, ReasonedSelection]]:
    """For each vessel, the selection of the ship and of each altered component."""
    dated = [
        (row, name, governing.day)
        for row, vessel in enumerate(vessels)
        for name, governing in ((SHIP, vessel.contract), *vessel.altered.items())
    ]
    found: list[dict[str, ReasonedSelection]] = [{} for _ in vessels]
    reasoned = select(book, [(vessels[row], day) for row, _, day in dated], view)
    for (row, name, _), reasoned_selection in zip(dated, reasoned, strict=True):
        found[row][name] = reasoned_selection
    return found


def selections_of(book: RuleBook, vessel: Vessel, reasoned: Mapping[str, ReasonedSelection]) -> Selections:
    """A component goes by its own alteration, or by that of the component it is part of."""
    ship = reasoned[SHIP].selection
    if len(reasoned) == 1:
        return (ship,) * (len(vessel.parts) + 1)

    def own(part: Part) -> Selection:
        whole = dict(part.links).get(book.kinds[part.kind].part_of or "", "")
        altered = [name for name in (part.name, whole) if name in vessel.altered]
        return reasoned[max(altered, key=lambda name: vessel.altered[name].day)].selection if altered else ship

    return (ship, *map(own, vessel.parts))


def batches(book: RuleBook, vessels: Sequence[Vessel], keys: Sequence[Any]) -> Iterator[tuple[list[int], Batch, Any]]:
    """The vessels with the same parts and the same key: their positions, their batch and that key."""
    groups: dict[tuple[tuple[Part, ...], Any], list[int]] = {}
    for row, (vessel, key) in enumerate(zip(vessels, keys, strict=True)):
        groups.setdefault((vessel.parts, key), []).append(row)
    for (_, key), members in groups.items():
        for start in range(0, len(members), MAX_ROWS):
            rows = members[start : start + MAX_ROWS]
            batch = Batch.of(book, [vessels[row] for row in rows])
            yield rows, batch, key
            # A plan and its steps hold each other, and would keep their arrays until the next collection.
            for step in batch.plan.steps.values():
                if type(step) is PlanStep:
                    step.value = None
