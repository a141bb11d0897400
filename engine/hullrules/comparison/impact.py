"""What an amendment, or a move from one edition to another, does to each hull of a fleet."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Literal, TypeAlias

from hullrules.comparison.changes import Change, ValueChange, compare_selections
from hullrules.evaluation.batch import Selections, reasoned_selections, selections_of
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.binding import ReasonedSelection, own_particulars
from hullrules.selection.provisions import View, ruling
from hullrules.ships.vessel import Vessel

Impact: TypeAlias = Literal["bound", "uncertain", "free-to-adopt", "not-affected"]
_IMPACT_OF: dict[str, Impact] = {
    "applies": "bound",
    "adopted": "bound",
    "uncertain": "uncertain",
    "optional": "free-to-adopt",
    "excluded": "not-affected",
}


@dataclass(frozen=True)
class VesselDiff:
    hull: str
    contract_date: date
    changes: list[Change]
    value_changes: list[ValueChange]


@dataclass(frozen=True)
class VesselRecheck(VesselDiff):
    impact: Impact
    reason: str
    # The changes are those of ordering the hull again under the amendment, which does not bind it as it stands.
    what_if: bool = False

    @property
    def newly_fails(self) -> bool:
        return not self.what_if and any(change.effect == "newly-fails" for change in self.changes)


def _selections(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[Selections]:
    return [selections_of(book, *pair) for pair in zip(vessels, reasoned_selections(book, vessels, view), strict=True)]


def diff_vessels(book: RuleBook, vessels: Sequence[Vessel], before: View, after: View) -> list[VesselDiff]:
    pairs = list(zip(_selections(book, vessels, before), _selections(book, vessels, after), strict=True))
    return [
        VesselDiff(vessel.hull, vessel.contract.day, found.changes, found.value_changes)
        for vessel, found in zip(vessels, compare_selections(book, vessels, pairs), strict=True)
    ]


def recheck_vessels(
    book: RuleBook, vessels: Sequence[Vessel], amendment: Amendment, view: View, what_if: bool = False
) -> list[VesselRecheck]:
    only = frozenset([amendment.id])

    @cache
    def without_and_with(selections: Selections) -> tuple[Selections, Selections]:
        without = tuple(one.settled(excluded=only) for one in selections)
        return without, tuple(one.settled(binding=only & one.open) for one in selections)

    reasoned = reasoned_selections(book, vessels, view)
    own = [selections_of(book, *pair) for pair in zip(vessels, reasoned, strict=True)]
    impacts = [_impact(book, amendment, *pair, view) for pair in zip(vessels, reasoned, strict=True)]
    pairs = [without_and_with(selections) for selections in own]
    supposed: set[int] = set()
    if what_if:
        unbound = [row for row, (impact, _) in enumerate(impacts) if impact in ("free-to-adopt", "not-affected")]
        again = _selections(book, [vessels[row] for row in unbound], View(view.as_of, _first_day(book, amendment)))
        for row, selections in zip(unbound, again, strict=True):
            if amendment.id in selections[0].binding:
                # Amendments that bind all ships go on binding, whatever the day of the new order.
                kept = tuple(new.settled(old.binding) for old, new in zip(own[row], selections, strict=True))
                pairs[row] = (own[row], kept)
                supposed.add(row)
    return [
        VesselRecheck(
            vessel.hull, vessel.contract.day, found.changes, found.value_changes, *impacts[row], row in supposed
        )
        for row, (vessel, found) in enumerate(zip(vessels, compare_selections(book, vessels, pairs), strict=True))
    ]


def _first_day(book: RuleBook, amendment: Amendment) -> date:
    """The first contract date that the amendment is known to bind."""
    return book.amendments[amendment.seen_by or amendment.id].cut_off


def _impact(
    book: RuleBook, amendment: Amendment, vessel: Vessel, reasoned: dict[str, ReasonedSelection], view: View
) -> tuple[Impact, str]:
    """An altered component can be bound where its ship is not."""
    ranks = list(_IMPACT_OF.values())
    name = min(reasoned, key=lambda name: ranks.index(_IMPACT_OF[reasoned[name].rulings[amendment.id].status]))
    day = (vessel.contract if name == SHIP else vessel.altered[name]).day
    _, status, reason = ruling(book, amendment, own_particulars(vessel, day, reasoned[name]), view)
    return _IMPACT_OF[status], reason if name == SHIP else f"For the altered component '{name}' alone: {reason}"
