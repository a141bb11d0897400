"""A ship's standing: its books and the amendments that bind it. Ships of one standing get the same revisions."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from hullrules.errors import InputError, Problem
from hullrules.rulebook.model import RuleBook
from hullrules.selection.provisions import Ruling, View, rulings
from hullrules.selection.situation import Dates, Situation, situations, turning_points
from hullrules.ships.columns import columns_of
from hullrules.ships.contract import order_date
from hullrules.ships.vessel import Vessel


class Standing(NamedTuple):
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

    def settled(self, binding: frozenset[str] = frozenset(), excluded: frozenset[str] = frozenset()) -> "Standing":
        return self._replace(binding=(self.binding | binding) - excluded, open=self.open - binding - excluded)


def standing_of(book: RuleBook, situation: Situation, ruled: dict[str, Ruling]) -> Standing:
    points = turning_points(book)
    passed = bisect_right(points, situation.day.toordinal())
    return Standing(
        books=frozenset(name for name, under in situation.books.items() if under),
        undecided=frozenset(name for name, under in situation.books.items() if under is None),
        lacking=situation.lacking,
        binding=frozenset(name for name, ruling in ruled.items() if ruling.binds),
        open=frozenset(name for name, ruling in ruled.items() if ruling.status == "uncertain"),
        assumed=situation.assumed,
        era=date.fromordinal(points[passed - 1]) if passed else date.min,
    )


class Placement(NamedTuple):
    """`situation` and `rulings` are those of one ship that stands alike, so their dates may be another's."""

    situation: Situation
    rulings: dict[str, Ruling]
    standing: Standing


def place(book: RuleBook, ships: Sequence[tuple[Vessel, date]], view: View) -> list[Placement]:
    """Places each vessel at the date given with it."""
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
    codes = {adopt: code for code, adopt in enumerate(dict.fromkeys(adopted))}
    ship = columns_of([vessel.ship for vessel in vessels], {})
    distinct, index = situations(book, ship, dates, list(codes), np.array([codes[one] for one in adopted]), len(ships))
    ruled = [rulings(book, situation, view) for situation in distinct]
    placements = [Placement(*pair, standing_of(book, *pair)) for pair in zip(distinct, ruled, strict=True)]
    return [placements[row] for row in index.tolist()]


def own_situation(vessel: Vessel, day: date, placed: Placement) -> Situation:
    """With this vessel's own dates, for reasons that quote them. Which side of a cut-off `ordered` lies is shared."""
    return placed.situation._replace(day=day, keel=vessel.history.keel_laid)


def refuse_forbidden_adoptions(book: RuleBook, vessels: Sequence[Vessel]) -> None:
    """A provision does not change with --as-of, so this looks through the whole book."""
    adopting = [(vessel, vessel.contract.day) for vessel in vessels if vessel.adopt]
    problems = []
    for (vessel, day), placed in zip(adopting, place(book, adopting, View()), strict=True):
        for name in sorted(vessel.adopt):
            status = placed.rulings[name].status
            if status == "excluded" or (status == "uncertain" and not book.amendments[name].adoptable):
                reason = rulings(book, own_situation(vessel, day, placed), View())[name].reason
                problems.append(Problem(vessel.place, "adopt", f"hull {vessel.hull} cannot adopt {name}. {reason}"))
    if problems:
        raise InputError(*problems)
