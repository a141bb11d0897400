"""Selection inside a plan, for rows that differ in their dates or in what decides a scope."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.arithmetic import exactly, is_false, is_true, is_unknown
from hullrules.formulas.merging import merged
from hullrules.formulas.plan import anywhere, identical
from hullrules.formulas.program import Column, Mask
from hullrules.rulebook.model import RuleBook
from hullrules.selection.binding import Selection, selection_of
from hullrules.selection.particulars import Particulars, lacking_for, scope_truths, ship_frame
from hullrules.selection.provisions import View, rulings
from hullrules.ships.columns import EPOCH, ColumnSource

_Columns: TypeAlias = Sequence[Column]
# None stands for a date that is not given.
_Day: TypeAlias = date | None


class Periods(NamedTuple):
    """A column of days from 1970, and a day of each period into which its rows may fall, oldest first."""

    column: Column
    days: tuple[_Day, ...]


def periods_between(points: Sequence[int], first: date, last: date) -> tuple[date, ...]:
    """The first day of each period between turning points that the range touches."""
    start, end = (bisect_right(points, day.toordinal()) for day in (first, last))
    return tuple(date.fromordinal(points[passed - 1]) if passed else date.min for passed in range(start, end + 1))


def under_each_selection(
    book: RuleBook,
    ship: ColumnSource,
    dates: tuple[Periods, Periods, _Day],
    adopt: frozenset[str],
    view: View,
    reach: frozenset[str],
    work: Callable[[Selection], _Columns],
) -> _Columns:
    """For each row, what `work` gives under that row's own selection.

    `dates` are the contract date, the keel date, and the day of the order unless that is the contract date. `reach`
    has the amendments that can matter to `work`.
    """
    contracts, keels, ordered = dates
    worked = cache(work)

    def at(day: _Day, keel: _Day) -> _Columns:
        assert day is not None
        frame = ship_frame(book, ship, np.float64(day.toordinal()))
        books, scopes = scope_truths(book, frame, frame)
        scopes = {name: truth for name, truth in scopes.items() if name in reach}

        def given(answers: list[bool | None]) -> _Columns:
            under = dict(zip(books, answers, strict=False))
            in_scope = dict(zip(scopes, answers[len(books) :], strict=True))
            lacking = lacking_for(book, under, lambda name: anywhere(is_unknown(frame.symbol(name).column)))
            particulars = Particulars(day, ordered or day, keel, adopt, under, in_scope, frozenset(), lacking)
            found = selection_of(book, particulars, rulings(book, particulars, view))
            return worked(found._replace(binding=found.binding & reach, open=found.open & reach, era=date.min))

        return _by_truths([*books.values(), *scopes.values()], [], [], given)

    return _by_period(contracts, lambda day: _by_period(keels, lambda keel: at(day, keel)))


def _by_period(periods: Periods, work: Callable[[_Day], _Columns]) -> _Columns:
    found = earlier = work(periods.days[0])
    for day in periods.days[1:]:
        assert day is not None
        later = work(day)
        if moved := [at for at, pair in enumerate(zip(later, earlier, strict=True)) if not identical(*pair)]:
            since = exactly("ge", periods.column, np.int64(day.toordinal() - EPOCH))
            chosen = merged(since, [later[at] for at in moved], [found[at] for at in moved])
            replaced = dict(zip(moved, chosen, strict=True))
            found = [replaced.get(at, column) for at, column in enumerate(found)]
        earlier = later
    return found


def _by_truths(
    truths: list[Column], answers: list[bool | None], holding: list[Mask], work: Callable[[list[bool | None]], _Columns]
) -> _Columns:
    """Each way in which the truths can fall. `holding` has the masks of the `answers` so far."""
    if len(answers) == len(truths):
        return work(answers)
    truth, found = truths[len(answers)], None
    for answer, rows in ((None, is_unknown(truth)), (False, is_false(truth)), (True, is_true(truth))):
        implied = [rows] if answer is None else [rows, ~is_unknown(truth)]
        if anywhere(rows) and all(anywhere(mask & earlier) for mask in implied for earlier in holding):
            own = _by_truths(truths, [*answers, answer], [*holding, *implied], work)
            found = own if found is None else merged(rows, own, found)
    # Where no answer is left, no row comes this way.
    return work([*answers, *[False] * (len(truths) - len(answers))]) if found is None else found
