"""Looks for inputs on which two revisions differ. An example shows that a thing can happen; it proves no rule."""

from collections.abc import Iterable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from hullrules.analysis.leaves import Leaves, leaf_name
from hullrules.evaluation.results import STATUS_OF, cells
from hullrules.evaluation.verdict import Code, gate, judge, worst
from hullrules.formulas.arithmetic import UNKNOWN, cell, choose, trapping
from hullrules.formulas.facts import NO_FACTS, Fact
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.program import Column, Mask, Node, walk, word_code
from hullrules.rulebook.model import UNDER, LoadCase, Revision, Rule
from hullrules.ships.constraints import broken_constraints

SAMPLES = 4000


class Reading(NamedTuple):
    status: str | None = None
    limit: float | None = None
    actual: float | None = None
    value: float | None = None


class Counterexample(NamedTuple):
    """Other rules' values count as inputs here."""

    direction: str
    inputs: dict[str, float | bool | str]
    before: Reading
    after: Reading


class _Side(NamedTuple):
    # The higher, the more is asked or given; NaN where there is no answer.
    demand: Column
    fails: Mask
    # In the order of Reading's fields.
    columns: tuple[Column, Column, Column, Column]

    def reading(self, row: int) -> Reading:
        code, *figures = (cells(cell(column, row), 1)[0] for column in self.columns)
        return Reading(STATUS_OF.get(code), *figures)


def counterexamples(
    leaves: Leaves, rule: Rule, old: Revision, new: Revision, symbol: str | None, words: tuple[str, str]
) -> list[Counterexample]:
    """At most one example of more and one of less, under the two `words`."""
    samples = _Samples(leaves, [formula for one in (old, new) for formula in _formulas(one)])
    with trapping():
        before, after = (_side(samples, rule, revision, symbol) for revision in (old, new))
        allowed = samples.allowed()
        with np.errstate(all="ignore"):
            rise = np.where(before.demand == after.demand, 0, after.demand - before.demand)
            noise = 1e-7 * np.where(np.isfinite(before.demand), abs(before.demand), 0) + 1e-12
    flips = before.fails != after.fails
    found = []
    for word, moved, flipped in ((words[0], rise > noise, after.fails), (words[1], rise < -noise, before.fails)):
        # A verdict that turns makes the better example.
        for rows in (flips & flipped & ~np.isnan(rise), moved):
            if (matches := np.flatnonzero(np.broadcast_to(rows & allowed, SAMPLES))).size:
                row = int(matches[np.argmin(samples.oddness()[matches])])
                found.append(Counterexample(word, samples.at(row), before.reading(row), after.reading(row)))
                break
    return found


def _formulas(revision: Revision) -> Iterable[Node]:
    yield from (formula for case in revision.cases for formula in case.lets.values())
    yield from (condition.formula for condition in revision.applies_to + revision.valid_for)
    if check := revision.check:
        yield from filter(None, (check.holds, *dict(check.limits).values()))


def _side(samples: "_Samples", rule: Rule, revision: Revision, symbol: str | None) -> _Side:
    frames = [samples.frame(case) for case in revision.cases]
    if symbol:
        holds = gate(frames[0], revision.applies_to + revision.valid_for, lambda reason: Fact("manual", reason))[0]
        value = choose(holds == 1, frames[0].symbol(symbol).column, UNKNOWN)
        return _Side(value, np.False_, (UNKNOWN, UNKNOWN, UNKNOWN, value))
    status, figures = worst([judge(frame, rule, revision, case, NO_FACTS) for case, frame in enumerate(frames)])
    code = status.column
    # A check without figures asks nothing where it passes, and everything where it fails.
    bare = np.select([code == Code.FAIL, code <= Code.PASS], [np.inf, -np.inf], np.nan)
    shortfall = np.copysign(figures.limit - figures.actual, figures.excess)
    demand = np.where(np.isnan(shortfall) | np.isnan(bare), bare, shortfall)
    return _Side(demand, code == Code.FAIL, (code, figures.limit, figures.actual, UNKNOWN))


class _Samples:
    """The same columns for both revisions, and the same on every run."""

    def __init__(self, leaves: Leaves, formulas: list[Node]) -> None:
        self.leaves, self.random = leaves, np.random.default_rng(29)
        parts = [part for formula in formulas for part in walk(formula)]
        self.constants = sorted({part.data for part in parts if part.op == "number"})
        self.words = sorted({part.data for part in parts if part.op == "word"})
        self.optional: set[str] = set()
        self.asked_for = {part.data for part in parts if part.op == "given"}
        self.drawn: dict[str, Any] = {}
        self.quantities: dict[str, Quantity] = {}

    def frame(self, case: LoadCase) -> Frame:
        self.optional |= {leaf_name(link) for name, link in case.links.items() if name in self.asked_for}
        return Frame(case.lets, lambda symbol: self._quantity(leaf_name(case.links[symbol])))

    def _quantity(self, leaf: str) -> Quantity:
        if leaf not in self.quantities:
            drawn = self.drawn[leaf] = self._draw(leaf)
            column = np.array([word_code(word) for word in drawn]) if drawn.dtype.kind == "U" else drawn * 1.0
            stated = self.random.random(SAMPLES) < (0.5 if leaf in self.optional else 1)
            stated &= ~np.isnan(column)
            default = declared.default if (declared := self.leaves.input(leaf)) else None
            absent = word_code(default) if isinstance(default, str) else np.nan if default is None else default
            self.quantities[leaf] = Quantity(np.where(stated, column, absent), stated=stated)
        return self.quantities[leaf]

    def _draw(self, leaf: str) -> Any:
        declared = self.leaves.input(leaf)
        kind = declared.type if declared else "boolean" if leaf.startswith(UNDER) else "number"
        if words := self.leaves.words(leaf) or (kind == "text" and (*self.words, "other")):
            return self.random.choice(words, SAMPLES)
        if kind in ("boolean", "rows"):
            return self.random.random(SAMPLES) < 0.5 if kind == "boolean" else np.full(SAMPLES, np.nan)
        if levels := self.leaves.levels(leaf):
            return self.random.choice(levels, SAMPLES)
        interval = self.leaves.interval(leaf)
        least, high = max(float(interval.a), -1e7), min(float(interval.b), 1e7)
        low = max(least, min(high / 1000, 0.5))
        spread = np.geomspace(low, high, 200) if 0 < low < high else np.linspace(least, high, 200)
        # Limits that the formulas name are where strict and non-strict texts part.
        pool = [float(f"{number:.2g}") for number in (*spread, *-spread[::4])] + self.constants * 4
        pool = [one for one in pool if least <= one <= high and not (declared and declared.out_of_range(one))]
        return self.random.choice(pool or [np.nan], SAMPLES)

    def oddness(self) -> Any:
        """How far each row lies from a size that is ordinary for each range, so that examples look like ships."""
        distance = np.zeros(SAMPLES)
        for leaf, drawn in self.drawn.items():
            if drawn.dtype.kind == "f" and (high := min(float(self.leaves.interval(leaf).b), 1e7)) > 0:
                ordinary = max(high / 4, min(float(self.leaves.interval(leaf).a) * 2, high))
                distance += np.nan_to_num(abs(np.log(abs(drawn) / ordinary + 1e-3)))
        return distance

    def allowed(self) -> Mask:
        allowed = np.ones(SAMPLES, dtype=bool)
        for name in {leaf.partition(".")[0] for leaf in self.quantities} & self.leaves.book.kinds.keys():
            for _, rows in broken_constraints(self.leaves.book.kinds[name], partial(self._column, name), {}):
                allowed[rows] = False
        return allowed

    def _column(self, kind: str, name: str) -> Column:
        return self.quantities.get(f"{kind}.{name}", Quantity(UNKNOWN)).column

    def at(self, row: int) -> dict[str, float | bool | str]:
        stated = (leaf for leaf in self.drawn if self.quantities[leaf].stated[row])
        return {leaf.removeprefix("="): self.drawn[leaf][row].item() for leaf in stated}
