"""Finds the results that differ between two selections, and traces each to its causes, amendment by amendment."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import pairwise, product
from operator import or_
from typing import NamedTuple, TypeAlias

import numpy as np

from hullrules.comparison.changes import (
    Cause,
    Change,
    NotHeld,
    Replacement,
    Rewording,
    Step,
    ValueChange,
    rests_on_words,
    same_result,
)
from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import candidate_values, outcome_under
from hullrules.evaluation.check import applicable_rules
from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.grouping import Selections, batches
from hullrules.evaluation.results import Result, cells, results_of
from hullrules.evaluation.verdict import NOT_APPLICABLE, has_code
from hullrules.evaluation.ways import every_way
from hullrules.formulas.arithmetic import compare, exactly, is_true, is_unknown
from hullrules.formulas.facts import NO_FACTS, Facts
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import CODES, PlanStep, anywhere, cell, identical, values_of
from hullrules.formulas.program import Column, Mask
from hullrules.messages import message
from hullrules.rulebook.composition import replacements
from hullrules.rulebook.edits import Edit
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.sameness import Imprint, reworded, same_text, words_of
from hullrules.selection.revisions import citation
from hullrules.ships.vessel import Vessel

# Each cause with the rows that it moves.
_Causes: TypeAlias = dict[Cause, Mask]


@dataclass
class Differences:
    """What differs for one hull."""

    changes: list[Change] = field(default_factory=list)
    value_changes: list[ValueChange] = field(default_factory=list)
    replaced: list[Replacement] = field(default_factory=list)
    not_held: list[NotHeld] = field(default_factory=list)


def compare_selections(
    book: RuleBook, vessels: Sequence[Vessel], pairs: Sequence[tuple[Selections, Selections]], amendment: str = ""
) -> list[Differences]:
    """Each vessel under its pair of selections. What later amendments replace of `amendment` is found too."""
    found = [Differences() for _ in vessels]
    with trapping():
        for rows, batch, (before, after) in batches(book, vessels, pairs):
            if before == after:
                continue
            path, own = _path(batch, before, after), [found[row] for row in rows]
            for unknown in _not_held(path[0].evaluator, path[-1].evaluator):
                for differences in own:
                    differences.not_held.append(unknown)
            for component, rule in applicable_rules(path[0].evaluator):
                legs = [
                    (start.evaluator, end) for start, end in pairwise(path) if _texts(start, rule) != _texts(end, rule)
                ]
                if not legs or rule.is_alias:
                    continue
                trace = _Trace(component, rule, legs, path[0].evaluator, path[-1].evaluator)
                for row, change in trace.changes() if rule.is_check else ():
                    own[row].changes.append(change)
                for output in rule.outputs.values():
                    for row, value_change in trace.value_changes(output.id, output.unit):
                        own[row].value_changes.append(value_change)
                for row, replacement in trace.replaced(amendment):
                    own[row].replaced.append(replacement)
    return found


def _not_held(before: Evaluator, after: Evaluator) -> list[NotHeld]:
    found: dict[str, dict[str, None]] = {}
    for component, rule in applicable_rules(before):
        old, new = before.selections[component], after.selections[component]
        for name in rule.superseded_by & ((old.binding | old.open) ^ (new.binding | new.open)):
            if any(
                before.book.amendments[name].replaces(rule, book)
                for book in rule.chains.keys() & (old.books | new.books)
            ):
                found.setdefault(name, {})[component] = None
    return [NotHeld(name, tuple(components)) for name, components in sorted(found.items())]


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
    if identical(first, second):
        return np.False_
    if first.dtype == CODES:
        return ~exactly("eq", first, second)
    return ~(is_true(compare("eq", second, first)) | (is_unknown(first) & is_unknown(second)))


def _step(amendment: str | None, start: Result, end: Result) -> Step:
    limit_move = None if start.limit is None or end.limit is None else end.limit - start.limit
    actual_move = None if start.actual is None or end.actual is None else end.actual - start.actual
    return Step(amendment, end.status, end.limit, end.actual, limit_move, actual_move)


def _joined(legs: Sequence[_Causes], rows: list[int]) -> Iterable[tuple[tuple[Cause, ...], ...]]:
    """For each of the rows, its causes on each leg."""

    def at(row: int) -> tuple[tuple[Cause, ...], ...]:
        return tuple(tuple(cause for cause, mask in leg.items() if cell(mask, row)) for leg in legs)

    is_uniform = not any(type(mask) is PlanStep for leg in legs for mask in leg.values())
    return [at(0)] * len(rows) if is_uniform else map(at, rows)


class _Trace:
    """One rule on one component, along the legs of the path on which its texts change."""

    def __init__(
        self, component: str, rule: Rule, legs: list[tuple[Evaluator, _Stop]], first: Evaluator, last: Evaluator
    ) -> None:
        self.component, self.rule, self.legs = component, rule, legs
        self.first, self.last = first, last
        self.size = last.batch.size

    def _variants(self, evaluator: Evaluator, value: str | None = None) -> list[Evaluator]:
        return [variant for _, variant in every_way(evaluator, self.component, self.rule, value)]

    def _rows_that_may_differ(
        self,
        first: Evaluator,
        second: Evaluator,
        columns: Callable[[Evaluator], Sequence[Column]],
        value: str | None = None,
    ) -> Mask:
        sides = product(*(map(columns, self._variants(side, value)) for side in (first, second)))
        return reduce(or_, (_moved(*pair) for one, other in sides for pair in zip(one, other, strict=True)))

    def _rows(self, mask: Mask) -> list[int]:
        return list(np.flatnonzero(np.broadcast_to(values_of(mask), self.size)).tolist())

    def changes(self) -> Iterator[tuple[int, Change]]:
        def columns(evaluator: Evaluator) -> Sequence[Column]:
            outcome = outcome_under(evaluator.apply(self.component, self.rule))
            return outcome.code, outcome.limit, outcome.actual

        stops = [self.first, *(stop.evaluator for _, stop in self.legs[:-1]), self.last]
        words = self._reworded(self.first, self.last)
        if not anywhere(suspects := np.True_ if words else self._rows_that_may_differ(self.first, self.last, columns)):
            return
        words_by_leg = [self._reworded(*pair) for pair in pairwise(stops)]
        readers = [results_of(evaluator, self.component, self.rule) for evaluator in stops]
        causes = [
            self._causes(start, stop, lambda evaluator: evaluator.apply(self.component, self.rule).verdict.status.facts)
            for start, stop in self.legs
        ]
        rows, previous, change = self._rows(suspects), None, None
        answers = zip(zip(*(map(read, rows) for read in readers), strict=True), _joined(causes, rows), strict=True)
        for row, answer in zip(rows, answers, strict=True):
            # Sister ships give the same answer row after row.
            if answer != previous:
                previous, change = answer, self._change(*answer, words, words_by_leg)
            if change:
                yield row, change

    def _reworded(self, first: Evaluator, second: Evaluator) -> set[str]:
        sides = [
            [text for one in self._variants(side) if (text := one.apply(self.component, self.rule).choice.text)]
            for side in (first, second)
        ]
        if all(words_of(old) == words_of(new) for old, new in product(*sides)):
            return set()
        return reworded(*([Imprint.of(text) for text in side] for side in sides))

    def _change(
        self,
        results: Sequence[Result],
        causes: Sequence[tuple[Cause, ...]],
        words: set[str],
        words_by_leg: list[set[str]],
    ) -> Change | None:
        is_reworded = rests_on_words(results[-1], words)
        if not is_reworded and same_result(results[0], results[-1]):
            return None
        steps: tuple[Step, ...]
        if len(self.legs) == 1:
            steps, found = (_step(self.legs[0][1].amendment, *results),), causes[0]
        else:
            legs = [
                leg
                for leg, (start, end) in enumerate(pairwise(results))
                if not same_result(start, end) or rests_on_words(end, words_by_leg[leg])
            ]
            steps = tuple(_step(self.legs[leg][1].amendment, results[leg], results[leg + 1]) for leg in legs)
            found = tuple(cause for leg in legs for cause in causes[leg])
        kind = Rewording if is_reworded else Change
        return kind(self.component, self.rule.id, results[0], results[-1], found, steps)

    def replaced(self, amendment: str) -> Iterator[tuple[int, Replacement]]:
        applied = self.last.apply(self.component, self.rule)
        if applied.choice.book not in applied.selection.books:
            return
        for later, parts in replacements(self.rule, applied.choice.taken, amendment).items():
            # It is of no interest for a component that the rule is not about. What a repeal was about is not known.
            if applied.choice.state != "held":
                matters = np.True_
            elif self.rule.is_check:
                matters = ~has_code(applied.verdict.status.column, NOT_APPLICABLE)
            else:
                matters = reduce(or_, (~is_unknown(applied.value(one).column) for one in self.rule.outputs.values()))
            found = Replacement(self.component, self.rule.id, later, tuple(parts))
            yield from ((row, found) for row in self._rows(matters))

    def value_changes(self, name: str, unit: str) -> Iterator[tuple[int, ValueChange]]:
        def columns(evaluator: Evaluator) -> Sequence[Column]:
            return [evaluator.value(self.component, name).column]

        def figures(evaluator: Evaluator) -> Iterator[tuple[float | None, ...]]:
            texts = [cells(column, self.size) for column in candidate_values(evaluator, self.component, name)]
            found = zip(*(map(text.__getitem__, rows) for text in texts), strict=True)
            return found if len(texts) == 1 else (tuple(dict.fromkeys(numbers)) for numbers in found)

        def causes_on(start: Evaluator, stop: _Stop) -> _Causes:
            moved = self._rows_that_may_differ(start, stop.evaluator, columns, name) if len(self.legs) > 1 else np.True_
            found = self._causes(start, stop, lambda evaluator: evaluator.value(self.component, name).facts, name)
            return {cause: mask & moved for cause, mask in found.items()}

        if not anywhere(suspects := self._rows_that_may_differ(self.first, self.last, columns, name)):
            return
        rows, previous, change = self._rows(suspects), None, None
        why = (sum(legs, ()) for legs in _joined([causes_on(*leg) for leg in self.legs], rows))
        for row, answer in zip(rows, zip(figures(self.first), figures(self.last), why, strict=True), strict=True):
            if answer != previous:
                previous, change = (
                    answer,
                    ValueChange(self.component, name, unit, *answer) if answer[0] != answer[1] else None,
                )
            if change:
                yield row, change

    def _causes(
        self, start: Evaluator, stop: _Stop, facts_of: Callable[[Evaluator], Facts], value: str | None = None
    ) -> _Causes:
        """The rules that rows rest on whose text changed on this leg, and with it their answer."""
        pairs = list(product(self._variants(start, value), self._variants(stop.evaluator, value)))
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
                is_amended = stop.amendment is None or any(_edit_of(stop.amendment, side) for side in (old, new))
                if is_amended and not rule.is_alias and anywhere(moved := rows & self._answer_moved(old, new)):
                    cause = self._cause(stop.amendment, old, new)
                    causes[cause] = causes.get(cause, np.False_) | moved
        return causes

    def _answer_moved(self, old: Application, new: Application) -> Mask:
        state = old.choice.state
        if state == new.choice.state and (state == "inapplicable" or same_text(old.revision, new.revision)):
            return np.False_
        if (old.component, old.rule.id) == (self.component, self.rule.id):
            return np.True_
        return reduce(or_, (_moved(old.value(one).column, new.value(one).column) for one in old.rule.outputs.values()))

    def _cause(self, amendment: str | None, old: Application, new: Application) -> Cause:
        amended = new if amendment is None or _edit_of(amendment, new) else old
        numbering, clause = citation(self.last.book, amended.choice, self.last.selections[amended.component])
        edit = _edit_of(amendment, amended)
        change = edit.change if edit else message("The ship comes under another book.")
        return Cause(amendment, clause, numbering, amended.rule.id, amended.component, change)


def _edit_of(amendment: str | None, applied: Application) -> Edit | None:
    """What the amendment put into the text, if anything."""
    edits = (applied.rule.written.edits[index] for index in reversed(applied.choice.taken))
    return next((edit for edit in edits if amendment and edit.amendment == amendment), None)
