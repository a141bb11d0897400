"""Finds the results that differ between two selections, and traces each to its causes, amendment by amendment."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, reduce
from itertools import pairwise, product
from math import isclose
from operator import or_
from typing import NamedTuple

import numpy as np

from hullrules.evaluation.batch import Batch, Selections, batches
from hullrules.evaluation.check import applicable_rules
from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.results import Result, cells, results_of
from hullrules.formulas.arithmetic import TOLERANCE, anywhere, cell, trapping
from hullrules.formulas.facts import NO_FACTS, Facts
from hullrules.formulas.program import Column, Mask
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.revisions import citation
from hullrules.ships.vessel import Vessel


class Cause(NamedTuple):
    # None where the ship comes under another book.
    amendment: str | None
    clause: str
    book: str
    rule: str
    component: str
    change: str


class Step(NamedTuple):
    """The result once this amendment, and those of the steps before it, are taken. The moves add up to the whole."""

    amendment: str | None
    status: str
    limit: float | None
    actual: float | None
    limit_move: float | None
    actual_move: float | None


class Change(NamedTuple):
    component: str
    check: str
    before: Result
    after: Result
    causes: tuple[Cause, ...]
    steps: tuple[Step, ...]

    @property
    def effect(self) -> str:
        return effect_of(self.before, self.after)


def effect_of(before: Result | None, after: Result | None) -> str:
    if after is None:
        return "now-unchecked"
    if before and before.status == after.status:
        return "moves"
    return {"fail": "newly-fails", "pass": "newly-passes", "missing": "needs-input"}.get(
        after.status, f"now-{after.status}"
    )


class ValueChange(NamedTuple):
    """One figure for each candidate text; None where there is no figure."""

    component: str
    value: str
    unit: str
    before: tuple[float | None, ...]
    after: tuple[float | None, ...]
    causes: tuple[Cause, ...]


@dataclass
class Differences:
    changes: list[Change] = field(default_factory=list)
    value_changes: list[ValueChange] = field(default_factory=list)


def compare_selections(
    book: RuleBook, vessels: Sequence[Vessel], pairs: Sequence[tuple[Selections, Selections]]
) -> list[Differences]:
    found = [Differences() for _ in vessels]
    with trapping():
        for rows, batch, (before, after) in batches(book, vessels, pairs):
            if before == after:
                continue
            path = _path(batch, before, after)
            for component, rule in applicable_rules(path[0].evaluator):
                legs = [
                    (start.evaluator, end) for start, end in pairwise(path) if _texts(start, rule) != _texts(end, rule)
                ]
                if not legs:
                    continue
                trace = _Trace(component, rule, legs, path[0].evaluator, path[-1].evaluator)
                for row, change in trace.changes() if rule.is_check else ():
                    found[rows[row]].changes.append(change)
                for row, value_change in trace.value_changes():
                    found[rows[row]].value_changes.append(value_change)
    return found


class _Stop(NamedTuple):
    amendment: str | None
    evaluator: Evaluator


def _texts(stop: _Stop, rule: Rule) -> list[object]:
    return [evaluator.texts(rule) for _, evaluator in stop.evaluator.candidates(rule)]


def _path(batch: Batch, before: Selections, after: Selections) -> list[_Stop]:
    """From one selection to the other: first the amendments that fall away, newest first, then those that come in."""

    def weights(selections: Selections, name: str) -> list[int]:
        return [2 * (name in one.binding) + (name in one.open) for one in selections]

    names = list(batch.book.amendments)
    leaving = [name for name in reversed(names) if weights(after, name) < weights(before, name)]
    coming = [name for name in names if weights(after, name) > weights(before, name)]
    current = tuple(new._replace(binding=old.binding, open=old.open) for old, new in zip(before, after, strict=True))
    stops = [_Stop(None, Evaluator(batch, before)), _Stop(None, Evaluator(batch, current))]
    for name in leaving + coming:
        current = tuple(
            now._replace(
                binding=now.binding - {name} | end.binding & {name}, open=now.open - {name} | end.open & {name}
            )
            for now, end in zip(current, after, strict=True)
        )
        stops.append(_Stop(name, Evaluator(batch, current)))
    return stops


def _moved(first: Column, second: Column) -> Mask:
    if first is second:
        return np.False_
    return (np.isnan(first) != np.isnan(second)) | (abs(first - second) > TOLERANCE * abs(first))


def _same_figure(first: float | None, second: float | None) -> bool:
    return first == second or (first is not None and second is not None and isclose(first, second, rel_tol=TOLERANCE))


def same_result(first: Result, second: Result) -> bool:
    """Renumbering and rewording are no change."""

    def within(these: Result, those: Result) -> bool:
        return all(
            any(
                one.status == other.status
                and _same_figure(one.limit, other.limit)
                and _same_figure(one.actual, other.actual)
                for other in those.candidates or [those]
            )
            for one in these.candidates or [these]
        )

    return first.status == second.status and within(first, second) and within(second, first)


def _move(start: float | None, end: float | None) -> float | None:
    return None if start is None or end is None else end - start


class _Trace:
    """One rule on one component, along the legs of the path on which its texts change."""

    def __init__(
        self, component: str, rule: Rule, legs: list[tuple[Evaluator, _Stop]], first: Evaluator, last: Evaluator
    ) -> None:
        self.component, self.rule, self.legs = component, rule, legs
        self.first, self.last = first, last
        self.size = last.batch.size

    def _variants(self, evaluator: Evaluator) -> list[Evaluator]:
        return [variant for _, variant in evaluator.candidates(self.rule)]

    def _rows_that_may_differ(
        self, first: Evaluator, second: Evaluator, columns: Callable[[Evaluator], Sequence[Column]]
    ) -> Mask:
        sides = product(map(columns, self._variants(first)), map(columns, self._variants(second)))
        return reduce(or_, (_moved(*pair) for one, other in sides for pair in zip(one, other, strict=True)))

    def _rows(self, mask: Mask) -> list[int]:
        return list(np.flatnonzero(np.broadcast_to(mask, self.size)).tolist())

    def changes(self) -> Iterator[tuple[int, Change]]:
        def columns(evaluator: Evaluator) -> Sequence[Column]:
            status, figures = evaluator.apply(self.component, self.rule).verdict
            return status.column, figures.limit, figures.actual

        if not anywhere(suspects := self._rows_that_may_differ(self.first, self.last, columns)):
            return
        stops = [self.first, *(stop.evaluator for _, stop in self.legs[:-1]), self.last]
        readers = [results_of(evaluator, self.component, self.rule) for evaluator in stops]
        causes = [
            self._causes(start, stop, lambda evaluator: evaluator.apply(self.component, self.rule).verdict.status.facts)
            for start, stop in self.legs
        ]
        previous: tuple[list[Result], list[tuple[Cause, ...]], Change | None] = ([], [], None)
        for row in self._rows(suspects):
            results, why = [read(row) for read in readers], [at(row) for at in causes]
            # Sister ships give the same answer row after row.
            if (results, why) != previous[:2]:
                previous = (results, why, self._change(results, why))
            if previous[2]:
                yield row, previous[2]

    def _change(self, results: list[Result], causes: list[tuple[Cause, ...]]) -> Change | None:
        if same_result(results[0], results[-1]):
            return None
        steps: list[Step] = []
        found: list[Cause] = []
        for (_, stop), (start, end), why in zip(self.legs, pairwise(results), causes, strict=True):
            if len(self.legs) == 1 or not same_result(start, end):
                moves = _move(start.limit, end.limit), _move(start.actual, end.actual)
                steps.append(Step(stop.amendment, end.status, end.limit, end.actual, *moves))
                found += why
        return Change(self.component, self.rule.id, results[0], results[-1], tuple(found), tuple(steps))

    def value_changes(self) -> Iterator[tuple[int, ValueChange]]:
        for output in self.rule.outputs.values():
            if not output.case:
                yield from self._value_changes(output.id, output.unit)

    def _value_changes(self, name: str, unit: str) -> Iterator[tuple[int, ValueChange]]:
        def columns(evaluator: Evaluator) -> Sequence[Column]:
            return [evaluator.value(self.component, name).column]

        def figures(evaluator: Evaluator) -> list[tuple[float | None, ...]]:
            return list(zip(*(cells(columns(one)[0], self.size) for one in self._variants(evaluator)), strict=True))

        if not anywhere(suspects := self._rows_that_may_differ(self.first, self.last, columns)):
            return
        before, after = figures(self.first), figures(self.last)
        moved = [self._rows_that_may_differ(start, stop.evaluator, columns) for start, stop in self.legs]
        causes = [
            self._causes(*leg, lambda evaluator: evaluator.value(self.component, name).facts) for leg in self.legs
        ]

        @cache
        def change(
            old: tuple[float | None, ...], new: tuple[float | None, ...], why: tuple[Cause, ...]
        ) -> ValueChange | None:
            old, new = tuple(dict.fromkeys(old)), tuple(dict.fromkeys(new))
            return None if old == new else ValueChange(self.component, name, unit, old, new, why)

        for row in self._rows(suspects):
            why = tuple(cause for rows, at in zip(moved, causes, strict=True) if cell(rows, row) for cause in at(row))
            if found := change(before[row], after[row], why):
                yield row, found

    def _causes(
        self, start: Evaluator, stop: _Stop, facts_of: Callable[[Evaluator], Facts]
    ) -> Callable[[int], tuple[Cause, ...]]:
        """For each row, the rules that it rests on whose text changed on this leg, and with it their answer."""
        pairs = list(product(self._variants(start), self._variants(stop.evaluator)))
        facts = reduce(or_, (facts_of(evaluator) for pair in pairs for evaluator in pair), NO_FACTS)
        used: dict[tuple[str, str], Mask] = {}
        for fact in sorted((*facts.always, *facts.sometimes)):
            if fact.kind == "used":
                key = (fact.component, fact.subject)
                used[key] = used.get(key, np.False_) | facts.mask(fact)
        used.pop((self.component, self.rule.id), None)
        used[self.component, self.rule.id] = np.True_
        causes: dict[Cause, Mask] = {}
        for (component, name), rows in used.items():
            rule = start.book.rules[name]
            for old, new in ((one.apply(component, rule), other.apply(component, rule)) for one, other in pairs):
                is_amended = stop.amendment in (None, old.revision.amendment, new.revision.amendment)
                if is_amended and anywhere(moved := rows & self._answer_moved(old, new)):
                    cause = self._cause(stop.amendment, old, new)
                    causes[cause] = causes.get(cause, np.False_) | moved
        if not any(np.ndim(rows) for rows in causes.values()):
            always = tuple(causes)
            return lambda _: always
        return lambda row: tuple(cause for cause, rows in causes.items() if cell(rows, row))

    def _answer_moved(self, old: Application, new: Application) -> Mask:
        if (old.choice.state, old.revision.substance) == (new.choice.state, new.revision.substance):
            return np.False_
        if (old.component, old.rule.id) == (self.component, self.rule.id):
            return np.True_
        return reduce(or_, (_moved(old.value(one).column, new.value(one).column) for one in old.rule.outputs.values()))

    def _cause(self, amendment: str | None, old: Application, new: Application) -> Cause:
        amended = new if new.revision.amendment == amendment or amendment is None else old
        selection = self.last.selections[amended.component]
        numbering, clause = citation(self.last.book, amended.rule, amended.choice, selection)
        change = amended.revision.change if amendment else "The ship comes under another book."
        return Cause(amendment, clause, numbering, amended.rule.id, amended.component, change)
