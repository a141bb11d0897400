"""Answers "which edition applies to this hull?" with all that a yard needs to act on it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import NamedTuple

from hullrules.messages import message
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.binding import ReasonedSelection, own_particulars, select
from hullrules.selection.provisions import Ruling, View, rulings
from hullrules.ships.contract import Governing, contract_date
from hullrules.ships.vessel import Vessel


class PickUp(NamedTuple):
    """An amendment that binds an option which is exercised from this day."""

    amendment: str
    exercised_from: date


class OptionOutlook(NamedTuple):
    """What becomes of an option that is exercised late."""

    # The last day of exercise on which the ship keeps the series' date.
    last_day: date
    # Whether exercise on the very next day would change any edition or amendment.
    matters: bool
    editions_after: dict[str, str]
    picks_up: list[PickUp]


class AlteredComponent(NamedTuple):
    """A component that goes by a later date than its ship."""

    component: str
    contract_date: date
    paragraph: str
    reason: str
    editions: dict[str, str]
    # Only those that stand otherwise than for the ship.
    amendments: list[Ruling]


@dataclass(frozen=True)
class VesselEditions:
    """What binds one hull, and why."""

    hull: str
    contract_date: date
    # The paragraph of PR No.29 that gave the date.
    paragraph: str
    reason: str
    editions: dict[str, str]
    # By book: the amendments of later editions that bind as well.
    beyond_editions: dict[str, list[str]]
    # The books that the ship may be under, and the absent inputs that would settle it.
    possible_editions: dict[str, str]
    missing: tuple[str, ...]
    # For a book that was renumbered: the numbering that the ship's clauses follow.
    numbering: dict[str, str]
    amendments: list[Ruling]
    may_adopt: list[str]
    option: OptionOutlook | None
    alterations: list[AlteredComponent]
    # By book: the later texts that bind and are not held, so that its edition is only the newest held.
    superseded: dict[str, list[str]] = field(default_factory=dict)


def editions_of(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[VesselEditions]:
    """For each vessel, in the order given."""
    reasoned = select(book, [(vessel, vessel.contract.day) for vessel in vessels], view)
    return [_vessel_editions(book, vessel, own, view) for vessel, own in zip(vessels, reasoned, strict=True)]


def _vessel_editions(book: RuleBook, vessel: Vessel, reasoned: ReasonedSelection, view: View) -> VesselEditions:
    selection = reasoned.selection
    ruled = rulings(book, own_particulars(vessel, vessel.contract.day, reasoned), view)
    renumbered = (one for one in book.books.values() if one.id in selection.books and one.former_id)
    editions = _editions(book, selection.books, reasoned, view)
    beyond = {name: _beyond(book, name, edition, selection.binding) for name, edition in editions.items()}
    return VesselEditions(
        hull=vessel.hull,
        contract_date=vessel.contract.day,
        paragraph=vessel.contract.paragraph,
        reason=vessel.contract.reason,
        editions=editions,
        beyond_editions={name: later for name, later in beyond.items() if later},
        possible_editions=_editions(book, selection.undecided, reasoned, view),
        missing=selection.lacking,
        numbering={
            one.id: one.id if one.renumbered_by in selection.binding else str(one.former_id) for one in renumbered
        },
        amendments=list(ruled.values()),
        may_adopt=[
            name
            for name, ruling in ruled.items()
            if ruling.status == "optional" or (ruling.status == "uncertain" and _open_by_keel(book, name, reasoned))
        ],
        option=_outlook(book, vessel, reasoned, view) if vessel.history.option_is_open else None,
        alterations=[_altered(book, vessel, name, moved, ruled, view) for name, moved in vessel.altered.items()],
        superseded={name: later for name in editions if (later := _not_held(book, name, selection.binding))},
    )


def _beyond(book: RuleBook, name: str, edition: str, binding: frozenset[str]) -> list[str]:
    order = list(book.editions)
    later = order[order.index(edition) + 1 :] if edition in order else order
    return [
        one.id for one in book.amendments.values() if one.edition in later and one.id in binding and name in one.books
    ]


def _not_held(book: RuleBook, name: str, binding: frozenset[str]) -> list[str]:
    later = (one for one in book.amendments.values() if one.supersedes and one.id in binding)
    return [
        one.id for one in later if any(name in rule.chains and one.replaces(rule, name) for rule in book.rules.values())
    ]


def _open_by_keel(book: RuleBook, name: str, reasoned: ReasonedSelection) -> bool:
    amendment = book.amendments[name]
    return (
        amendment.binds == "keel_laid"
        and amendment.adoptable
        and not reasoned.selection.books.isdisjoint(amendment.books)
    )


def _editions(book: RuleBook, names: Iterable[str], reasoned: ReasonedSelection, view: View) -> dict[str, str]:
    return {name: _edition(book, name, reasoned, view) for name in book.books if name in names}


def _edition(book: RuleBook, name: str, reasoned: ReasonedSelection, view: View) -> str:
    """The newest edition whose amendments to this book all bind; failing that, the newest of the ship's time that
    does not amend it."""
    particulars = reasoned.particulars
    if name in reasoned.selection.undecided:
        ruled = rulings(book, particulars._replace(books=particulars.books | {name: True}), view)
    else:
        ruled = reasoned.rulings

    def has(amendments: list[Amendment]) -> bool:
        # An unknown keel date alone does not hold back an edition that the ship has otherwise adopted.
        decided = [one for one in amendments if not (one.binds == "keel_laid" and ruled[one.id].status == "uncertain")]
        return bool(decided) and all(ruled[one.id].binds for one in decided)

    amending = {
        edition: [one for id_ in edition.amendments if name in (one := book.amendments[id_]).books]
        for edition in book.editions.values()
    }
    if reached := [edition.name for edition, amendments in amending.items() if has(amendments)]:
        return reached[-1]
    day = min(particulars.day, view.as_of or date.max)
    passed = [edition.name for edition, amendments in amending.items() if edition.day <= day and not amendments]
    return passed[-1] if passed else message("before {edition}", edition=next(iter(book.editions)))


def _altered(
    book: RuleBook, vessel: Vessel, name: str, moved: Governing, of_ship: Mapping[str, Ruling], view: View
) -> AlteredComponent:
    [reasoned] = select(book, [(vessel, moved.day)], view)
    ruled = rulings(book, own_particulars(vessel, moved.day, reasoned), view).values()
    differing = [ruling for ruling in ruled if ruling.status != of_ship[ruling.id].status]
    return AlteredComponent(name, *moved, _editions(book, reasoned.selection.books, reasoned, view), differing)


def _outlook(book: RuleBook, vessel: Vessel, now: ReasonedSelection, view: View) -> OptionOutlook:
    last_day = vessel.history.option_deadline
    first_late = last_day + timedelta(days=1)
    days = sorted({max(first_late, amendment.cut_off) for amendment in book.amendments.values()})
    histories = [vessel.history._replace(option_exercised=day) for day in days]
    late = [replace(vessel, history=history, contract=contract_date(history)) for history in histories]
    reasoned = select(book, [(one, one.contract.day) for one in late], view)
    first_bound: dict[str, date] = {}
    for day, then in zip(days, reasoned, strict=True):
        for name in book.amendments:
            if name in then.selection.binding - now.selection.binding:
                first_bound.setdefault(name, day)
    next_day = reasoned[0].selection
    return OptionOutlook(
        last_day,
        (next_day.binding, next_day.open) != (now.selection.binding, now.selection.open),
        _editions(book, next_day.books, reasoned[0], view),
        [PickUp(*entry) for entry in first_bound.items()],
    )
