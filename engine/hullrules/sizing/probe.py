"""Runs a vessel with a column of trial values in place of one input."""

from functools import reduce
from itertools import islice
from operator import or_
from typing import Any, NamedTuple

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import is_in_order, joined_outcome
from hullrules.evaluation.check import applicable_rules
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.grouping import reasoned_selections, selections_of
from hullrules.evaluation.verdict import FAIL, NOT_APPLICABLE, has_code
from hullrules.evaluation.ways import every_way
from hullrules.formulas.facts import Fact
from hullrules.formulas.plan import Plan, anywhere
from hullrules.formulas.program import Column
from hullrules.formulas.schedule import CompiledPlan
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.constraints import broken_constraints
from hullrules.ships.vessel import Vessel

_TRIALS = "trials"


class Response(NamedTuple):
    """How one check stands at each trial value, as `check` would have it."""

    is_in_order: Any
    # Not in order, though no candidate text fails it.
    is_open: Any


class Responses(NamedTuple):
    """All that depends on the input."""

    # By "component: check".
    checks: dict[str, Response]
    # By its words, the trials that break each constraint which some trial breaks.
    constraints: dict[str, Any]
    # For each trial but the last, whether any verdict or governing limit is another at the next.
    turns: Any


class Probe:
    """Its plan is built once, and serves every column of trials."""

    def __init__(self, book: RuleBook, vessel: Vessel, view: View, component: str, name: str) -> None:
        self.book, self.vessel, self.component, self.name = book, vessel, component, name
        self.selections = selections_of(book, vessel, reasoned_selections(book, [vessel], view)[0])
        self._checks: list[str] = []
        self._constraints: list[str] = []
        # A scan runs to the ends of the input's range, where formulas often have no value.
        self._plan = CompiledPlan(self._build, optimistic=False)

    def _build(self, plan: Plan) -> list[Column]:
        """Three masks for each check, one for each constraint, and then what else marks a turn."""
        batch, trials = Batch.of(self.book, [self.vessel], plan), plan.slot(_TRIALS, has_gaps=False)
        mark = Fact("varied", self.name, self.component)
        batch.vary(self.component, self.name, trials)
        batch.marks[self.component, self.name] = mark
        evaluator, masks, features = Evaluator(batch, self.selections), list[Column](), list[Column]()
        for component, rule in applicable_rules(evaluator):
            texts = [
                one.apply(component, rule)
                for _, one in (every_way(evaluator, component, rule) if rule.is_check else ())
            ]
            demands = [text.verdict for text in texts if not (text.revision.check and text.revision.check.advice)]
            reads = reduce(or_, (verdict.status.facts.mask(mark) for verdict in demands), np.False_)
            # A text that cannot be had reads nothing, yet would.
            for text in texts if demands and self._is_named_by(batch, component, rule) else ():
                if text.choice.state != "held":
                    reads = reads | ~has_code(text.verdict.status.column, NOT_APPLICABLE)
            if anywhere(reads):
                in_order = is_in_order(joined_outcome(evaluator, component, rule).code)
                fails = reduce(or_, (has_code(verdict.status.column, FAIL) for verdict in demands))
                self._checks.append(f"{component}: {rule.id}")
                masks += [reads, in_order, ~in_order & ~fails]
                features += [column for one in demands for column in (one.status.column, one.figures.bound)]
        kind = self.book.kinds[batch.parts[self.component].kind]
        for constraint, broken in broken_constraints(kind, batch.sources[self.component], plan):
            self._constraints.append(constraint.otherwise)
            masks.append(broken)
        return masks + features

    def _is_named_by(self, batch: Batch, component: str, rule: Rule) -> bool:
        links = (link for text in rule.revisions for case in text.cases for link in case.links.values())
        named = (link for link in links if link.source == "input" and link.name == self.name)
        return any(batch.linked(component, link.kind) == self.component for link in named)

    def run(self, trials: Any) -> Responses:
        """`trials` are in rising order."""
        columns = self._plan.run({_TRIALS: trials}, len(trials))
        turns = reduce(or_, (column[1:] != column[:-1] for column in columns), np.zeros(len(trials) - 1, np.bool_))
        found, rest = Responses({}, {}, turns), iter(columns)
        for name in self._checks:
            reads, *response = islice(rest, 3)
            if reads.any():
                found.checks[name] = Response(*response)
        for cause, broken in zip(self._constraints, rest, strict=False):
            if broken.any():
                found.constraints[cause] = found.constraints.get(cause, False) | broken
        return found
