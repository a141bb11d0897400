"""Answers "which edition applies to this hull?" with all that a yard needs to act on it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cache, partial
from itertools import islice
from typing import NamedTuple, cast

from hullrules.messages import message
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.binding import OwnRulings, ReasonedSelection, own_particulars, select
from hullrules.selection.provisions import Ruling, View, rulings
from hullrules.ships.contract import contract_date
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


def _as_list(editions: VesselEditions) -> list[Ruling]:
    own = vars(editions)
    if isinstance(own["amendments"], OwnRulings):
        own["amendments"] = list(own["amendments"])
    return cast(list[Ruling], own["amendments"])


# The field may be given `OwnRulings`. Callers get the plain list that they have always had.
VesselEditions.amendments = property(_as_list, lambda self, given: vars(self).update(amendments=given))  # type: ignore[assignment]


def editions_of(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[VesselEditions]:
    """For each vessel, in the order given."""
    reasoned = select(book, [(vessel, vessel.contract.day) for vessel in vessels], view)
    moved = _each_selected(book, [[(one, own.day) for own in one.altered.values()] for one in vessels], view)
    late = [_if_exercised_late(book, one) if one.history.option_is_open else {} for one in vessels]
    then = _each_selected(book, [[(one, one.contract.day) for one in own.values()] for own in late], view)
    shared, found = _Shared(book, view), []
    for vessel, now, altered, days, later in zip(vessels, reasoned, moved, late, then, strict=True):
        alike = shared.of(now)
        found.append(
            VesselEditions(
                hull=vessel.hull,
                contract_date=vessel.contract.day,
                paragraph=vessel.contract.paragraph,
                reason=vessel.contract.reason,
                editions=dict(alike.editions),
                beyond_editions={name: list(names) for name, names in alike.beyond_editions.items()},
                possible_editions=dict(alike.possible_editions),
                missing=now.selection.lacking,
                numbering=dict(alike.numbering),
                amendments=cast(list[Ruling], OwnRulings(book, vessel, now, view)),
                may_adopt=list(alike.may_adopt),
                option=_outlook(shared, now, dict(zip(days, later, strict=True))) if days else None,
                alterations=[_altered(shared, vessel, now, *one) for one in zip(vessel.altered, altered, strict=True)],
                superseded={name: list(names) for name, names in alike.superseded.items()},
            )
        )
    return found


def _each_selected(
    book: RuleBook, groups: Sequence[Sequence[tuple[Vessel, date]]], view: View
) -> list[tuple[ReasonedSelection, ...]]:
    """The selections of each group, all made at once."""
    found = iter(select(book, [ship for group in groups for ship in group], view))
    return [tuple(islice(found, len(group))) for group in groups]


class _Alike(NamedTuple):
    """The fields of `VesselEditions` that quote no date of the hull."""

    editions: dict[str, str]
    beyond_editions: dict[str, list[str]]
    possible_editions: dict[str, str]
    numbering: dict[str, str]
    may_adopt: list[str]
    superseded: dict[str, list[str]]


class _Shared:
    """Works out once what the hulls that stand alike have in common."""

    def __init__(self, book: RuleBook, view: View) -> None:
        self.book, self.view = book, view
        self._not_held = cache(partial(_not_held, book))
        # Each entry holds its selection, so that the id stays its own.
        self._found: dict[int, tuple[ReasonedSelection, _Alike]] = {}

    def of(self, reasoned: ReasonedSelection) -> _Alike:
        if id(reasoned) not in self._found:
            self._found[id(reasoned)] = reasoned, self._worked(reasoned)
        return self._found[id(reasoned)][1]

    def _worked(self, reasoned: ReasonedSelection) -> _Alike:
        book, view, selection = self.book, self.view, reasoned.selection
        renumbered = (one for one in book.books.values() if one.id in selection.books and one.former_id)
        editions = _editions(book, selection.books, reasoned, view)
        beyond = {name: _beyond(book, name, edition, selection.binding) for name, edition in editions.items()}
        return _Alike(
            editions=editions,
            beyond_editions={name: later for name, later in beyond.items() if later},
            possible_editions=_editions(book, selection.undecided, reasoned, view),
            numbering={
                one.id: one.id if one.renumbered_by in selection.binding else str(one.former_id) for one in renumbered
            },
            may_adopt=[
                name
                for name, ruling in reasoned.rulings.items()
                if ruling.status == "optional" or (ruling.status == "uncertain" and _open_by_keel(book, name, reasoned))
            ],
            superseded={name: later for name in editions if (later := self._not_held(name, selection.binding))},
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
    shared: _Shared, vessel: Vessel, of_ship: ReasonedSelection, name: str, own: ReasonedSelection
) -> AlteredComponent:
    moved = vessel.altered[name]
    ruled = rulings(shared.book, own_particulars(vessel, moved.day, own), shared.view).values()
    differing = [ruling for ruling in ruled if ruling.status != of_ship.rulings[ruling.id].status]
    return AlteredComponent(name, *moved, dict(shared.of(own).editions), differing)


def _if_exercised_late(book: RuleBook, vessel: Vessel) -> dict[date, Vessel]:
    """The vessel with its option exercised on the first day that is too late, and on each cut-off after that."""
    first_late = vessel.history.option_deadline + timedelta(days=1)
    days = sorted({max(first_late, amendment.cut_off) for amendment in book.amendments.values()})
    histories = {day: vessel.history._replace(option_exercised=day) for day in days}
    return {day: replace(vessel, history=one, contract=contract_date(one)) for day, one in histories.items()}


def _outlook(shared: _Shared, now: ReasonedSelection, late: Mapping[date, ReasonedSelection]) -> OptionOutlook:
    first_bound: dict[str, date] = {}
    for day, then in late.items():
        if gained := then.selection.binding.difference(now.selection.binding, first_bound):
            first_bound |= {name: day for name in shared.book.amendments if name in gained}
    first_late, next_day = next(iter(late.items()))
    return OptionOutlook(
        first_late - timedelta(days=1),
        (next_day.selection.binding, next_day.selection.open) != (now.selection.binding, now.selection.open),
        dict(shared.of(next_day).editions),
        [PickUp(*entry) for entry in first_bound.items()],
    )
