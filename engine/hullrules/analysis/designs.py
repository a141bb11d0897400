"""Draws plausible designs for a rule: its own examples, with a few figures moved. The same on every run."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import permutations
from statistics import mode
from typing import Any

import numpy as np

from hullrules.analysis.leaves import Leaves
from hullrules.formulas.program import Node, walk
from hullrules.rulebook.inputs import SHIP, Input, InputValue
from hullrules.rulebook.model import Rule

ROWS = 4000
# No figure strays further from an example's than by this factor.
FURTHEST = 2


class Designs:
    """`values` has an array of objects for each leaf, with None where it is not stated."""

    def __init__(self, leaves: Leaves, rules: Sequence[Rule], under: str, formulas: Iterable[Node]) -> None:
        """The first of the `rules` is the one in question; the examples of the others fill in what its own lack."""
        self.leaves, self.random = leaves, np.random.default_rng(29)
        parts = [part for formula in formulas for part in walk(formula)]
        self.constants = np.array(sorted({part.data for part in parts if part.op == "number"}))
        self.words = sorted({part.data for part in parts if part.op == "word"})
        book = leaves.book
        ship = book.kinds[SHIP].inputs
        stated = book.books[under].sample_ship.items()
        self.sample_ship = {f"{SHIP}.{name}": ship[name].read(text) for name, text in stated if name in ship}
        # For want of its own, a book borrows the figures of other examples, but not the size or type of their ship.
        examples = [
            [one.figures for one in rule.samples if one.book == under]
            or [one.figures | self.sample_ship for one in rule.samples]
            or [{}]
            for rule in rules
        ]
        self.bases = [(own, self.random.integers(len(own), size=ROWS)) for own in examples]
        # In some rows nearly all stays as in the example, and in others nearly all moves.
        self.unrest = self.random.choice([0.1, 0.3, 0.9], ROWS)
        # In some rows no figure stands in for a formula, so that every rule upstream has its say.
        self.gives_nothing = self.random.random(ROWS) < 0.4
        self.values: dict[str, Any] = {}
        # How far each row's figure lies from what the rule's own example states.
        self.distances: dict[str, Any] = {}

    def draw(self, leaf: str, may_be_absent: bool, stands_for: str | None = None) -> None:
        """Adds a leaf's column. It starts from the figures of `stands_for` where the examples have none of its own."""
        names = [
            leaf,
            self.leaves.every_case(leaf),
            *([stands_for, self.leaves.every_case(stands_for)] if stands_for else []),
        ]
        declared, (base, lender) = self.leaves.input(leaf), self._from_examples(names)
        is_absent, is_moved = lender < 0, self.random.random(ROWS) < self.unrest
        seen = [*dict.fromkeys(base[~is_absent].tolist())] or self._seen_elsewhere(names)
        options = self._options(leaf, declared, seen)
        # An example that is silent on a switch means its default. Only those that try the exception state it.
        usual = [declared.default] if declared and declared.default is not None and options else seen or options
        base = np.where(is_absent, self._pick(usual or [None]), base)
        if options is not None:
            column = np.where(is_moved, self._pick(options or [None]), base)
            distance = 0.5 * (column != base)
        else:
            column, distance = self._near(leaf, declared, base, is_moved) if seen else self._anywhere(leaf, declared)
        distance = distance + np.where(lender == 0, 0.05, 0.5)
        if may_be_absent:
            is_left_out = is_absent != (self.random.random(ROWS) < self.unrest / 2)
            is_left_out |= self.gives_nothing & bool(stands_for)
            column, distance = (
                np.where(is_left_out, np.array(None), column),
                np.where(is_left_out, 0.5 * ~is_absent, distance),
            )
        self.values[leaf], self.distances[leaf] = column, distance

    def in_proportion(self) -> Any:
        """The rows whose ship keeps each order of two dimensions, such as its draughts, that examples usually keep."""
        book, kept = self.leaves.book, np.ones(ROWS, np.bool_)
        units = {f"{SHIP}.{name}": one.unit for name, one in book.kinds[SHIP].inputs.items() if one.type == "number"}
        examples = [sample.figures for rule in book.rules.values() for sample in rule.samples]
        for low, high in permutations([leaf for leaf in self.values if leaf in units], 2):
            pairs = np.array([(one[low], one[high]) for one in examples if low in one and high in one]).reshape(-1, 2)
            if units[low] == units[high] and (pairs[:, 0] < pairs[:, 1]).sum() > 4 * (pairs[:, 0] > pairs[:, 1]).sum():
                kept &= ~(self.values[low].astype(np.float64) > self.values[high].astype(np.float64))
        return kept

    def _from_examples(self, names: list[str]) -> tuple[Any, Any]:
        """The figure of each row, and which of the rules lent it; -1 for none."""
        column, lender = np.full(ROWS, None), np.full(ROWS, -1)
        for position, (examples, chosen) in reversed(list(enumerate(self.bases))):
            stated = [_first(figures, names) for figures in examples]
            if any(has := [one is not None for one in stated]):
                rows = np.array(has)[chosen]
                column, lender = np.where(rows, _objects(stated)[chosen], column), np.where(rows, position, lender)
        return column, lender

    def _seen_elsewhere(self, names: list[str]) -> list[InputValue]:
        if names[0] in self.sample_ship:
            return [self.sample_ship[names[0]]]
        stated = (_first(sample.figures, names) for rule in self.leaves.book.rules.values() for sample in rule.samples)
        seen = [value for value in stated if value is not None]
        # Examples try the edges of a range too, so the one most often used is the likeliest to be ordinary.
        return [mode(seen)] if seen else []

    def _options(self, leaf: str, declared: Input | None, seen: list[InputValue]) -> list[Any] | None:
        """All that it can be, unless it is a number that can be anything."""
        kind = declared.type if declared else "number"
        listed: dict[str, list[Any]] = {"boolean": [False, True], "text": [*self.words, "other"], "rows": seen}
        return listed.get(kind, [*self.leaves.words(leaf)] or self.leaves.levels(leaf) or None)

    def _near(self, leaf: str, declared: Input | None, base: Any, is_moved: Any) -> tuple[Any, Any]:
        start = base.astype(np.float64)
        moved = _rounded(start * float(FURTHEST) ** self.random.uniform(-1, 1, ROWS))
        if self.constants.size:
            # Limits that the formulas name are where strict and non-strict texts part.
            named = self.random.choice(self.constants, ROWS)
            is_near = (named * FURTHEST >= start) & (named <= start * FURTHEST)
            moved = np.where(is_near & (self.random.random(ROWS) < 0.7), named, moved)
        moved = np.round(moved) if declared and declared.type == "integer" else moved
        column = np.where(is_moved & self._is_allowed(leaf, declared, moved), moved, start)
        return column.astype(object), abs(np.log((abs(column) + 1e-9) / (abs(start) + 1e-9))) + 0.1 * (column != start)

    def _anywhere(self, leaf: str, declared: Input | None) -> tuple[Any, Any]:
        """With no example to go by: the whole range, of which the middle counts as near."""
        interval = self.leaves.interval(leaf)
        least, high = max(float(interval.a), -1e7), min(float(interval.b), 1e7)
        low = max(least, min(high / 1000, 0.5))
        spread = np.geomspace(low, high, 200) if 0 < low < high else np.linspace(least, high, 200)
        pool = np.concatenate([_rounded(spread), _rounded(-spread[::4]), np.tile(self.constants, 4)])
        if not (pool := pool[self._is_allowed(leaf, declared, pool)]).size:
            return np.full(ROWS, None), np.zeros(ROWS)
        column = self.random.choice(pool, ROWS)
        ordinary = max(high / 4, min(least * 2, high)) if high > 0 else 1
        return column.astype(object), abs(np.log(abs(column) / ordinary + 1e-3))

    def _is_allowed(self, leaf: str, declared: Input | None, numbers: Any) -> Any:
        if declared:
            distinct, index = np.unique(numbers, return_inverse=True)
            return np.array([not declared.out_of_range(number) for number in distinct.tolist()])[index]
        interval = self.leaves.interval(leaf)
        return (numbers >= float(interval.a)) & (numbers <= float(interval.b))

    def _pick(self, options: Sequence[object]) -> Any:
        return _objects(options)[self.random.integers(len(options), size=ROWS)]


def _objects(values: Sequence[object]) -> Any:
    """NumPy would take a table for a further dimension."""
    return np.fromiter(values, object, len(values))


def _first(figures: Mapping[str, InputValue], names: list[str]) -> InputValue | None:
    return next((figures[name] for name in names if name in figures), None)


def _rounded(numbers: Any) -> Any:
    """To two digits, as a designer would write them."""
    places = 1 - np.floor(np.log10(np.maximum(abs(numbers), 1e-100)))
    scale = 10 ** abs(places)
    return np.where(places >= 0, np.round(numbers * scale) / scale, np.round(numbers / scale) * scale)
