"""Each hull's verdict from columns of statuses. A row is put into words only where its verdict turns on them."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache, partial
from typing import Any

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import joined_outcome
from hullrules.evaluation.check import HullVerdict, check_vessels, rules_for, verdict_of
from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.gaps import expects_no_check, later_texts, not_judged, parts_lacking, superseded
from hullrules.evaluation.grouping import Selections, batches, reasoned_selections, selections_of
from hullrules.evaluation.results import results_of
from hullrules.evaluation.verdict import NOT_APPLICABLE, STATUSES, Status
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import cell, values_of
from hullrules.formulas.program import Column
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel


def verdicts_of(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[HullVerdict]:
    """Those that `check_vessels` gives, in the order given."""
    reasoned = reasoned_selections(book, vessels, view)
    found: dict[int, HullVerdict] = {}
    with trapping():
        # All dates share a batch, so that a rule runs once for each of its texts and not for each selection.
        for rows, batch, _ in batches(book, vessels, [None] * len(vessels)):
            groups: dict[Selections, list[int]] = {}
            for row, position in enumerate(rows):
                groups.setdefault(selections_of(book, vessels[position], reasoned[position]), []).append(row)
            statuses = _Statuses(batch)
            for selections, members in _by_texts(groups).items():
                found |= {rows[row]: verdict for row, verdict in statuses.verdicts(selections, members)}
            batch.release()
    left = [position for position in range(len(vessels)) if position not in found]
    checks = check_vessels(book, [vessels[position] for position in left], view)
    found |= {position: check.verdict for position, check in zip(left, checks, strict=True)}
    return [found[position] for position in range(len(vessels))]


def _by_texts(groups: dict[Selections, list[int]]) -> dict[Selections, list[int]]:
    """Joins those that differ only in how well their texts are attested, which no verdict turns on."""
    joined: dict[Selections, list[int]] = {}
    for selections, rows in groups.items():
        plain = {one: one._replace(era=date.min, assumed=frozenset()) for one in set(selections)}
        joined.setdefault(tuple(map(plain.__getitem__, selections)), []).extend(rows)
    return joined


class _Statuses:
    """The statuses of a batch's checks, under each selection that some of its rows have."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.checks = [(name, rule) for name, rule in rules_for(batch.book, batch.parts.values()) if rule.is_check]
        self.lacks_part = np.zeros(batch.size, np.bool_)
        for _, rows in parts_lacking(batch):
            self.lacks_part |= values_of(rows)
        self._codes: dict[tuple[Application, ...], Column] = {}
        self._summary = cache(partial(_summary, batch))

    def verdicts(self, selections: Selections, rows: list[int]) -> Iterator[tuple[int, HullVerdict]]:
        """Leaves out the rows whose verdict turns on their unread inputs."""
        evaluator = Evaluator(self.batch, selections)
        checks = [(component, rule, self._code(evaluator, component, rule)) for component, rule in self.checks]
        later = _LaterTexts(evaluator, checks)
        for row, bits in zip(rows, self._bits(checks, np.array(rows)), strict=True):
            statuses, unjudged = self._summary(bits)
            verdict = verdict_of(statuses, self.lacks_part[row])
            if verdict == "met":
                is_unexamined = not all(expects_no_check(self.batch, component, row) for component in unjudged)
                verdict = verdict_of(statuses, is_unexamined or later.is_uncompared(row))
            if verdict != "met" or not unjudged:
                yield row, verdict

    def _code(self, evaluator: Evaluator, component: str, rule: Rule) -> Column:
        texts = tuple(one.apply(component, rule) for _, one in evaluator.candidates(rule))
        if texts not in self._codes:
            self._codes[texts] = joined_outcome(evaluator, component, rule).code
        return self._codes[texts]

    def _bits(self, checks: Sequence[tuple[str, Rule, Column]], rows: Any) -> Iterator[tuple[int, ...]]:
        """For each row and each part, a bit for each status that it has."""
        bits: dict[str, Any] = dict.fromkeys(self.batch.parts, 0)
        for component, _, code in checks:
            bits[component] |= 1 << cell(code, rows)
        return zip(*(np.broadcast_to(one, len(rows)).tolist() for one in bits.values()), strict=True)


def _summary(batch: Batch, bits: tuple[int, ...]) -> tuple[set[Status], list[str]]:
    """A row's statuses, and its components that nothing judged."""
    found = [
        (component, status)
        for component, own in zip(batch.parts, bits, strict=True)
        for code, status in enumerate(STATUSES)
        if own >> code & 1
    ]
    return {status for _, status in found}, not_judged(batch, found)


class _LaterTexts:
    """The checks for which a text that is not held may bind an evaluator's rows."""

    def __init__(self, evaluator: Evaluator, checks: Sequence[tuple[str, Rule, Column]]) -> None:
        self.evaluator = evaluator
        in_force = {name for one in set(evaluator.selections.values()) for name in one.binding | one.open}
        self.checks = [one for one in checks if not in_force.isdisjoint(one[1].superseded_by)]
        self.names = in_force & {name for _, rule, _ in self.checks for name in rule.superseded_by}
        self._results = cache(lambda component, rule: results_of(evaluator, component, evaluator.book.rules[rule]))

    def is_uncompared(self, row: int) -> bool:
        """Whether a result should rest on such a text, and the design was not compared with it."""
        if not self.names or all(one.compared for one in later_texts(self.evaluator, self.names, row)):
            return False
        results = (
            self._results(component, rule.id)(row)
            for component, rule, code in self.checks
            if cell(code, row) != NOT_APPLICABLE
        )
        return any(not one.compared for result in results for one in superseded(self.evaluator, [result], row))
