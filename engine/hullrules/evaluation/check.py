"""Checks every requirement of every component of a fleet."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, TypeAlias

import numpy as np

from hullrules.evaluation.candidates import value_each_way
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.gaps import NotDescribed, Superseded, Unexamined, parts_lacking, superseded, unexamined
from hullrules.evaluation.grouping import batches, reasoned_selections, selections_of
from hullrules.evaluation.results import Result, cells, results_of
from hullrules.evaluation.unread import Unread, unread_inputs
from hullrules.evaluation.verdict import OPEN, Status
from hullrules.evaluation.ways import every_way
from hullrules.formulas.arithmetic import is_unknown
from hullrules.formulas.facts import Facts
from hullrules.formulas.frame import Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import anywhere, cell
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Part, Vessel

HullVerdict: TypeAlias = Literal["met", "fails", "open"]


@dataclass
class VesselCheck:
    """One hull's results and values."""

    hull: str
    contract_date: date
    results: list[Result] = field(default_factory=list)
    # Component, then value id. A value that cannot be worked out is left out.
    values: dict[str, dict[str, float]] = field(default_factory=dict)
    # The values on which candidate texts, readings or trials disagree, with each of their figures.
    candidate_values: dict[str, dict[str, list[float | None]]] = field(default_factory=dict)
    unread: list[Unread] = field(default_factory=list)
    not_described: list[NotDescribed] = field(default_factory=list)
    unexamined: list[Unexamined] = field(default_factory=list)
    superseded: list[Superseded] = field(default_factory=list)
    verdict: HullVerdict = "open"

    def result(self, component: str, check: str) -> Result:
        for result in self.results:
            if (result.component, result.check) == (component, check):
                return result
        raise KeyError((component, check))


def rules_for(book: RuleBook, parts: Iterable[Part]) -> Iterator[tuple[str, Rule]]:
    """The ship with each of its own checks, then each component with each rule of its kind."""
    yield from ((SHIP, rule) for rule in book.rules_of(SHIP) if rule.is_check)
    yield from ((part.name, rule) for part in parts if part.kind != SHIP for rule in book.rules_of(part.kind))


def applicable_rules(evaluator: Evaluator) -> Iterator[tuple[str, Rule]]:
    """The same for an evaluator's batch."""
    return rules_for(evaluator.book, evaluator.batch.parts.values())


def evaluators(
    book: RuleBook, vessels: Sequence[Vessel], view: View, pinned: Mapping[str, float] | None = None
) -> Iterator[tuple[list[int], Evaluator]]:
    """The vessels in groups that run together: their positions, and their evaluator."""
    reasoned = reasoned_selections(book, vessels, view)
    keys = [selections_of(book, vessel, own) for vessel, own in zip(vessels, reasoned, strict=True)]
    for rows, batch, selections in batches(book, vessels, keys):
        batch.pinned = {name: Quantity(np.float64(number)) for name, number in (pinned or {}).items()}
        yield rows, Evaluator(batch, selections)


def check_vessels(book: RuleBook, vessels: Sequence[Vessel], view: View) -> list[VesselCheck]:
    """Each vessel's results and values, in the order given."""
    checks = [
        VesselCheck(vessel.hull, vessel.contract.day, values={part.name: {} for part in vessel.parts})
        for vessel in vessels
    ]
    with trapping():
        for rows, evaluator in evaluators(book, vessels, view):
            evaluator.batch.tracks_reads = True
            _check_batch(evaluator, [vessels[row] for row in rows], [checks[row] for row in rows])
            evaluator.batch.release()
    return checks


def _check_batch(evaluator: Evaluator, vessels: Sequence[Vessel], checks: Sequence[VesselCheck]) -> None:
    basis: list[Facts] = []
    for component, rule in applicable_rules(evaluator):
        if rule.is_check:
            result_at = results_of(evaluator, component, rule)
            for row, check in enumerate(checks):
                check.results.append(result_at(row))
            basis += [
                way.apply(component, rule).verdict.status.facts for _, way in every_way(evaluator, component, rule)
            ]
        for name in rule.outputs:
            for value in record_value(evaluator, component, name, checks):
                if anywhere(rows := ~is_unknown(value.column)):
                    basis.append(value.facts.only(rows))
    lacking = list(parts_lacking(evaluator.batch))
    unread = unread_inputs(evaluator, vessels, basis, [check.results for check in checks])
    for row, check in enumerate(checks):
        check.unread = unread[row]
        check.not_described = [part for part, where in lacking if cell(where, row)]
        check.unexamined = unexamined(evaluator, check.results, check.unread, row)
        check.superseded = superseded(evaluator, check.results, row)
        is_incomplete = check.not_described or check.unexamined or not all(one.compared for one in check.superseded)
        check.verdict = verdict_of({result.status for result in check.results}, bool(is_incomplete))


def verdict_of(statuses: Collection[Status], is_incomplete: bool = False) -> HullVerdict:
    """A hull's verdict from the statuses of its results."""
    if "fail" in statuses:
        return "fails"
    return "open" if is_incomplete or "pass" not in statuses or any(one in statuses for one in OPEN) else "met"


def record_value(evaluator: Evaluator, component: str, name: str, checks: Sequence[VesselCheck]) -> list[Quantity]:
    """Enters a value, or its candidates, into the check of each row. Gives it in each way in which it can fall."""
    values = value_each_way(evaluator, component, name)
    columns = [cells(value.column, len(checks)) for value in values]
    for check, numbers in zip(checks, zip(*columns, strict=True), strict=True):
        if len(set(numbers)) > 1:
            check.candidate_values.setdefault(component, {})[name] = list(dict.fromkeys(numbers))
        elif numbers[0] is not None:
            check.values.setdefault(component, {})[name] = numbers[0]
    return values
