"""A ship's selection: its books and the amendments that bind it. Ships of one selection get the same revisions."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from hullrules.errors import InputError, Problem
from hullrules.messages import message, quoted
from hullrules.rulebook.model import RuleBook
from hullrules.selection.particulars import Dates, Particulars, distinct_particulars, turning_points
from hullrules.selection.provisions import Ruling, View, rulings
from hullrules.ships.contract import order_date
from hullrules.ships.vessel import Vessel


class Selection(NamedTuple):
    """The books that a ship or a component is under, and the amendments that bind it."""

    books: frozenset[str]
    # The books that the ship may be under, and the absent inputs that would settle it.
    undecided: frozenset[str]
    lacking: tuple[str, ...]
    binding: frozenset[str]
    # The amendments that may or may not bind, so that two texts are candidates.
    open: frozenset[str]
    assumed: frozenset[str]
    # The ship's date, rounded down to the last turning point.
    era: date

    def settled(self, binding: frozenset[str] = frozenset(), excluded: frozenset[str] = frozenset()) -> "Selection":
        return self._replace(binding=(self.binding | binding) - excluded, open=self.open - binding - excluded)


def selection_of(book: RuleBook, particulars: Particulars, ruled: dict[str, Ruling]) -> Selection:
    """What the rulings come to, without their reasons."""
    points = turning_points(book)
    passed = bisect_right(points, particulars.day.toordinal())
    return Selection(
        books=frozenset(name for name, under in particulars.books.items() if under),
        undecided=frozenset(name for name, under in particulars.books.items() if under is None),
        lacking=particulars.lacking,
        binding=frozenset(name for name, ruling in ruled.items() if ruling.binds),
        open=frozenset(name for name, ruling in ruled.items() if ruling.status == "uncertain"),
        assumed=particulars.assumed,
        era=date.fromordinal(points[passed - 1]) if passed else date.min,
    )


def either_side(
    book: RuleBook, before: Selection, after: Selection, start: date, end: date
) -> tuple[Selection, Selection, frozenset[str]]:
    """Takes each change of an unknown day that may lie between two days as made between them, and names those."""
    one_sided = before.open ^ after.open
    between = undated_between(book, before, after, start, end)
    return (
        before.settled(before.open & one_sided - after.binding | (between if start > end else frozenset())),
        after.settled(after.open & one_sided - before.binding | (between if start < end else frozenset())),
        one_sided | between,
    )


def undated_between(book: RuleBook, before: Selection, after: Selection, start: date, end: date) -> frozenset[str]:
    """The changes of an unknown day that are open on both of two different days."""
    return frozenset(name for name in before.open & after.open if book.amendments[name].seen_by and start != end)


class ReasonedSelection(NamedTuple):
    """`particulars` and `rulings` are those of one ship that stands alike, so their dates may be another's."""

    particulars: Particulars
    rulings: dict[str, Ruling]
    selection: Selection


def select(book: RuleBook, ships: Sequence[tuple[Vessel, date]], view: View) -> list[ReasonedSelection]:
    """The selection of each vessel at the date given with it."""
    if not ships:
        return []
    vessels = [vessel for vessel, _ in ships]
    contract = np.array([vessel.contract.day.toordinal() for vessel in vessels], dtype=np.float64)
    if view.ordered_on:
        day = np.float64(view.ordered_on.toordinal())
        # An older edition does not take a ship out of a book that it is under.
        dates, adopted = Dates(day, np.maximum(contract, day), day, day), [frozenset[str]()] * len(vessels)
    else:
        ordered = (order_date(one.history) if one.history.type_changed else one.contract for one in vessels)
        dates = Dates(
            governing=np.array([day.toordinal() for _, day in ships], dtype=np.float64),
            contract=contract,
            ordered=np.array([order.day.toordinal() for order in ordered], dtype=np.float64),
            keel=np.array([keel.toordinal() if (keel := one.history.keel_laid) else np.nan for one in vessels]),
        )
        adopted = [vessel.adopt for vessel in vessels]
    distinct, index = distinct_particulars(book, [vessel.ship for vessel in vessels], dates, adopted)
    ruled = [rulings(book, particulars, view) for particulars in distinct]
    reasoned_selections = [
        ReasonedSelection(*pair, selection_of(book, *pair)) for pair in zip(distinct, ruled, strict=True)
    ]
    return [reasoned_selections[row] for row in index.tolist()]


def own_particulars(vessel: Vessel, day: date, reasoned: ReasonedSelection) -> Particulars:
    """With this vessel's own dates, for reasons that quote them. Which side of a cut-off `ordered` lies is shared."""
    return reasoned.particulars._replace(day=day, keel=vessel.history.keel_laid)


class OwnRulings(Sequence[Ruling]):
    """A vessel's rulings. Their reasons quote its own dates, so they are worded only when they are read."""

    __slots__ = ("_asked", "_worded")

    def __init__(self, book: RuleBook, vessel: Vessel, reasoned: ReasonedSelection, view: View) -> None:
        self._asked = book, vessel, reasoned, view
        self._worded: list[Ruling] | None = None

    def _all(self) -> list[Ruling]:
        if self._worded is None:
            book, vessel, reasoned, view = self._asked
            self._worded = list(rulings(book, own_particulars(vessel, vessel.contract.day, reasoned), view).values())
        return self._worded

    def __getitem__(self, index: Any) -> Any:
        return self._all()[index]

    def __iter__(self) -> Iterator[Ruling]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __eq__(self, other: object) -> bool:
        return self._all() == other

    def __repr__(self) -> str:
        return repr(self._all())

    def __reduce__(self) -> tuple[Any, ...]:
        # A copy has no need of the whole book.
        return list, (self._all(),)


def refuse_forbidden_adoptions(book: RuleBook, vessels: Sequence[Vessel]) -> None:
    """A provision does not change with --as-of, so this looks through the whole book."""
    adopting = [(vessel, vessel.contract.day) for vessel in vessels if vessel.adopt]
    problems = []
    for (vessel, day), reasoned in zip(adopting, select(book, adopting, View()), strict=True):
        for name in sorted(vessel.adopt):
            status = reasoned.rulings[name].status
            if status == "excluded" or (status == "uncertain" and not book.amendments[name].adoptable):
                reason = rulings(book, own_particulars(vessel, day, reasoned), View())[name].reason
                problems.append(
                    Problem(
                        vessel.place,
                        "adopt",
                        message(
                            "hull {hull} cannot adopt {amendment}. {reason}",
                            hull=vessel.hull,
                            amendment=name,
                            reason=quoted(reason),
                        ),
                    )
                )
    if problems:
        raise InputError(*problems)
