"""Joins the candidate outcomes of a rule. Every command takes its statuses and figures from here."""

from collections.abc import Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple

import numpy as np

from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.verdict import ADVICE, MANUAL, MISSING, NOT_APPLICABLE, PASS, UNCERTAIN, Figures, has_code
from hullrules.evaluation.ways import every_way, fork_of
from hullrules.formulas.arithmetic import choose, exactly, is_unknown, same
from hullrules.formulas.frame import Quantity
from hullrules.formulas.plan import UNKNOWN, identical
from hullrules.formulas.program import Column, Mask
from hullrules.rulebook.model import FLOORS, Rule


class Outcome(NamedTuple):
    """A check's answer for each row."""

    limit: Column
    actual: Column
    is_floor: Mask
    # False where candidate texts leave the two figures with no ratio.
    is_rated: Mask
    # Indexes into STATUSES.
    code: Column
    # Which of the joined outcomes the answer is that of; the first where they disagree.
    candidate: Column = np.int8(0)

    @property
    def utilisation(self) -> Column:
        return choose(self.is_rated, Figures(self.limit, self.actual, self.is_floor).utilisation, UNKNOWN)

    @property
    def reported(self) -> tuple[Column, Column, Column, Column]:
        """Limit, actual figure, utilisation and code."""
        return self.limit, self.actual, self.utilisation, self.code


def is_in_order(code: Column) -> Mask:
    """The rows in which nothing fails and nothing is open."""
    return has_code(code, NOT_APPLICABLE, PASS, ADVICE)


def outcome_under(applied: Application) -> Outcome:
    """The answer of one text."""
    status, figures = applied.verdict
    code, check = status.column, applied.revision.check
    if check and check.advice:
        code = choose(exactly("gt", code, PASS), ADVICE, code)
    is_floor = figures.is_floor
    if identical(figures.limit, UNKNOWN):
        # With no limit it means nothing, and another text of the rule is then spared a choice.
        limits = (one.check.limits for one in applied.rule.revisions if one.check and one.check.limits)
        is_floor = np.bool_(next(limits, [("at_least",)])[0][0] in FLOORS)
    return Outcome(figures.limit, figures.actual, is_floor, np.True_, code)


def joined_outcome(evaluator: Evaluator, component: str, rule: Rule) -> Outcome:
    """A check's answer over every way in which it can fall."""
    return _joined([tried_outcome(one, component, rule) for _, one in evaluator.candidates(rule)], UNCERTAIN)


def tried_outcome(evaluator: Evaluator, component: str, rule: Rule) -> Outcome:
    """The same under one candidate text."""
    if (fork := fork_of(evaluator, component, rule)) is None:
        return outcome_under(evaluator.apply(component, rule))
    outcomes = [tried_outcome(way, component, rule) for _, way in fork.ways]
    if fork.absent is None:
        return _with_other_figures(*outcomes)
    return _joined(outcomes, UNCERTAIN if fork.is_reading else MISSING)


def _with_other_figures(stated: Outcome, *others: Outcome) -> Outcome:
    """The status with the stated figures stands, but a check that is in order only with them is open."""
    strictest = stated._replace(candidate=np.int8(0))
    for position, other in enumerate(others, 1):
        is_worse = is_in_order(strictest.code) & (~is_in_order(other.code) | exactly("gt", other.code, strictest.code))
        is_tighter = Figures(*other[:3]).exceeds(Figures(*strictest[:3]))
        wins = is_worse | (exactly("eq", other.code, strictest.code) & is_tighter)
        sides = zip(other._replace(candidate=np.int8(position)), strictest, strict=True)
        strictest = Outcome(*(choose(wins, *pair) for pair in sides))
    is_opened = is_in_order(stated.code) & ~is_in_order(strictest.code)
    return strictest._replace(code=choose(is_opened, MANUAL, strictest.code))


def _joined(outcomes: Sequence[Outcome], at_odds: np.int8) -> Outcome:
    """The strictest where all agree; where they do not, the status `at_odds` and no figure of its own."""
    first, *others = outcomes[0]._replace(candidate=np.int8(0)), *outcomes[1:]
    if not others:
        return first
    strictest = first
    for position, other in enumerate(others, 1):
        is_tighter = exactly("gt", _or_zero(other.utilisation), _or_zero(strictest.utilisation))
        wins = exactly("gt", other.code, strictest.code) | (exactly("eq", other.code, strictest.code) & is_tighter)
        sides = zip(other._replace(candidate=np.int8(position)), strictest, strict=True)
        strictest = Outcome(*(choose(wins, *pair) for pair in sides))
    # A design that meets a requirement is in order whether or not its text has that requirement.
    agree = reduce(and_, (is_in_order(one.code) for one in outcomes))
    agree = agree | reduce(and_, (exactly("eq", first.code, other.code) for other in others))
    is_missing = reduce(or_, (has_code(one.code, MISSING) for one in outcomes))
    one_limit = reduce(and_, (same(first.limit, other.limit) for other in others))
    has_figures = agree & (one_limit | ~has_code(strictest.code, MISSING, MANUAL, UNCERTAIN))
    return Outcome(
        limit=choose(has_figures | one_limit, strictest.limit, UNKNOWN),
        actual=choose(agree, strictest.actual, reduce(_agreed, (one.actual for one in outcomes))),
        is_floor=strictest.is_floor,
        is_rated=has_figures & strictest.is_rated,
        code=choose(agree, strictest.code, choose(is_missing, MISSING, at_odds)),
        candidate=choose(agree, strictest.candidate, first.candidate),
    )


def value_each_way(evaluator: Evaluator, component: str, name: str) -> list[Quantity]:
    """A value in each way in which it can fall."""
    rule = evaluator.book.rules[evaluator.book.values[name].rule]
    return [one.value(component, name) for _, one in every_way(evaluator, component, rule, name)]


def candidate_values(evaluator: Evaluator, component: str, name: str) -> list[Column]:
    """The columns of the same."""
    return [one.column for one in value_each_way(evaluator, component, name)]


def joined_value(evaluator: Evaluator, component: str, name: str) -> Column:
    """A value, where all ways give the same."""
    return reduce(_agreed, candidate_values(evaluator, component, name))


def _agreed(first: Column, second: Column) -> Column:
    return choose(same(first, second), first, UNKNOWN)


def _or_zero(column: Column) -> Column:
    return choose(is_unknown(column), np.float64(0), column)
