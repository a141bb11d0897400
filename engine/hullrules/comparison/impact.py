"""What an amendment, or a move from one edition to another, does to each hull of a fleet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Literal, TypeAlias

from hullrules.comparison.changes import Cause, Change, NotHeld, PossibleChange, Replacement, ValueChange
from hullrules.comparison.tracing import Differences, compare_selections
from hullrules.evaluation.grouping import Selections, reasoned_selections, selections_of
from hullrules.messages import message, quoted, sentences
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.binding import ReasonedSelection, own_particulars, undated_between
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
    """What differs for one hull between two editions."""

    hull: str
    contract_date: date
    changes: list[Change]
    value_changes: list[ValueChange]
    not_held: list[NotHeld] = field(default_factory=list, kw_only=True)


@dataclass(frozen=True)
class VesselRecheck(VesselDiff):
    """What an amendment does to one hull."""

    impact: Impact
    reason: str
    # The changes are those of ordering the hull again under the amendment, which does not bind it as it stands.
    what_if: bool = False
    replaced: list[Replacement] = field(default_factory=list)

    @property
    def newly_fails(self) -> bool:
        return not self.what_if and any(change.effect == "newly-fails" for change in self.changes)


def _selections(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[Selections]:
    return [selections_of(book, *pair) for pair in zip(vessels, reasoned_selections(book, vessels, view), strict=True)]


def diff_vessels(book: RuleBook, vessels: Sequence[Vessel], before: View, after: View) -> list[VesselDiff]:
    """Each design as a new ship of one view, then of the other."""

    @cache
    def across_undated(pair: tuple[Selections, Selections]) -> tuple[Selections, Selections]:
        undated = undated_between(book, pair[0][0], pair[1][0], before.last_day, after.last_day)
        without = tuple(one.settled(excluded=undated) for one in pair[1])
        taken = tuple(one.settled(binding=undated) for one in pair[1])
        return (without, taken) if before.last_day < after.last_day else (taken, without)

    pairs = list(zip(_selections(book, vessels, before), _selections(book, vessels, after), strict=True))
    certain, possible = (compare_selections(book, vessels, own) for own in (pairs, [*map(across_undated, pairs)]))
    return [_with_possible(*found) for found in zip(vessels, certain, possible, strict=True)]


def _with_possible(vessel: Vessel, certain: Differences, possible: Differences) -> VesselDiff:
    """What changes for certain shows its candidate texts already."""

    def undated(causes: tuple[Cause, ...]) -> tuple[Cause, ...]:
        doubt = message("Its day is not known, and may lie between the two.")
        return tuple(cause._replace(change=sentences((cause.change, doubt))) for cause in causes)

    checks, values = ({one[:2] for one in own} for own in (certain.changes, certain.value_changes))
    changes: list[Change] = [
        PossibleChange(*one._replace(causes=undated(one.causes))) for one in possible.changes if one[:2] not in checks
    ]
    moved = [one._replace(causes=undated(one.causes)) for one in possible.value_changes if one[:2] not in values]
    return VesselDiff(
        vessel.hull,
        vessel.contract.day,
        certain.changes + changes,
        certain.value_changes + moved,
        not_held=certain.not_held,
    )


def recheck_vessels(
    book: RuleBook, vessels: Sequence[Vessel], amendment: Amendment, view: View, what_if: bool = False
) -> list[VesselRecheck]:
    """Each hull without the amendment and then with it, all else as it binds."""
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
            vessel.hull,
            vessel.contract.day,
            found.changes,
            found.value_changes,
            *impacts[row],
            row in supposed,
            found.replaced,
            not_held=found.not_held,
        )
        for row, (vessel, found) in enumerate(
            zip(vessels, compare_selections(book, vessels, pairs, amendment.id), strict=True)
        )
    ]


def _first_day(book: RuleBook, amendment: Amendment) -> date:
    """The first contract date that the amendment is known to bind."""
    return book.amendments[amendment.seen_by or amendment.id].cut_off


def _impact(
    book: RuleBook, amendment: Amendment, vessel: Vessel, reasoned: dict[str, ReasonedSelection], view: View
) -> tuple[Impact, str]:
    """An altered component can be bound where its ship is not."""
    name = SHIP
    if vessel.altered:
        ranks = list(_IMPACT_OF.values())
        name = min(reasoned, key=lambda name: ranks.index(_IMPACT_OF[reasoned[name].rulings[amendment.id].status]))
    day = (vessel.contract if name == SHIP else vessel.altered[name]).day
    _, status, reason = ruling(book, amendment, own_particulars(vessel, day, reasoned[name]), view)
    return _IMPACT_OF[status], reason if name == SHIP else message(
        "For the altered component '{name}' alone: {reason}", name=name, reason=quoted(reason)
    )
