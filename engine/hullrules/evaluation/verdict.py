"""Judges a check over columns. Only a row that was evaluated in full can pass or fail."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import reduce
from typing import NamedTuple

import numpy as np

from hullrules.formulas.arithmetic import UNKNOWN, anywhere, both, choose, compare, either, finite
from hullrules.formulas.facts import NO_FACTS, Fact, Facts, fact_where
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.program import Column, Mask
from hullrules.rulebook.inputs import Condition
from hullrules.rulebook.model import COMPARISON_OF, Check, Revision, Rule

_YES = np.float64(1)


class Code(IntEnum):
    """Of several load cases, the one with the highest code governs."""

    NOT_APPLICABLE = 0
    PASS = 1
    MISSING = 2
    MANUAL = 3
    FAIL = 4


class Figures(NamedTuple):
    limit: Column = UNKNOWN
    actual: Column = UNKNOWN
    utilisation: Column = UNKNOWN
    # How far the demand exceeds what is allowed, relative to their size. It ranks limits and load cases.
    excess: Column = UNKNOWN
    # Indexes into the check's limits and the revision's load cases.
    bound: Column = np.int8(0)
    case: Column = np.int8(0)

    def unless(self, rows: Mask, other: "Figures") -> "Figures":
        return Figures(*(choose(rows, theirs, ours) for ours, theirs in zip(self, other, strict=True)))


class Verdict(NamedTuple):
    # Its column has the codes.
    status: Quantity
    figures: Figures


def gate(
    frame: Frame, conditions: Sequence[Condition], fact_of: Callable[[str], Fact]
) -> tuple[Column, Callable[[], Facts]]:
    """Whether all conditions hold, and what that rests on, with the reason of the first that is false."""
    holds = both(*(frame.truth(condition.formula) for condition in conditions)) if conditions else _YES

    def facts() -> Facts:
        found, reached = NO_FACTS, np.True_
        for condition in conditions:
            is_false = frame.truth(condition.formula) == 0
            found |= (frame.facts(condition.formula) | fact_where(is_false, fact_of(condition.otherwise))).only(reached)
            reached = reached & ~is_false
        return found.filtered(lambda fact: fact.kind != "missing") | found.only(np.isnan(holds))

    return holds, facts


def with_cause(facts: Facts, unknown: Mask, rule: Rule) -> Facts:
    """A row with no number and no absent input has left the formula's range."""
    if not anywhere(unknown):
        return facts
    unexplained = unknown & ~facts.rows_with("missing") & ~facts.rows_with("manual")
    return facts | fact_where(
        unexplained, Fact("manual", f"{rule.title.en}: the formula has no value for these inputs.")
    )


def unjudged(applies: Column, facts: Callable[[], Facts]) -> Verdict:
    status = Quantity(np.int8(Code.NOT_APPLICABLE), facts)
    if anywhere(applies != 0):
        status.column = choose(applies != 0, _open_code(status.facts), status.column)
    return Verdict(status, Figures())


def _open_code(facts: Facts) -> Column:
    return choose(facts.rows_with("manual"), np.int8(Code.MANUAL), np.int8(Code.MISSING))


def judge(frame: Frame, rule: Rule, revision: Revision, case: int, used: Facts) -> Verdict:
    check = revision.check
    assert check is not None
    applies, scope_facts = gate(frame, revision.applies_to, lambda reason: Fact("inapplicable", reason))
    if not anywhere(applies != 0):
        return unjudged(applies, lambda: used | scope_facts())
    valid, range_facts = gate(frame, revision.valid_for, lambda reason: Fact("manual", reason))
    met, figures = _measure(frame, check)
    waiver = frame.truth(check.waiver.formula) if check.waiver else np.float64(0)
    waived = (waiver == 1) & (met != 1)
    holds = either(met, waiver) if check.waiver else met
    in_range = (applies == 1) & (valid == 1)
    decided = in_range & ~np.isnan(holds)

    def facts() -> Facts:
        formulas = [formula for formula in (check.actual, check.holds, *dict(check.limits).values()) if formula]
        body = reduce(Facts.__or__, map(frame.facts, formulas))
        if check.waiver:
            body |= frame.facts(check.waiver.formula).only(met != 1)
            body |= fact_where(waived & in_range, Fact("waived", check.waiver.otherwise))
        if check.needs_answer:
            body |= fact_where(np.isnan(holds), Fact("manual", f"To be confirmed: {check.requirement}"))
        inner = range_facts() | body.gaps_only(np.isnan(holds)).only(valid != 0)
        # Until it is known that the check applies, nobody is asked for a ruling on it.
        inner = inner.filtered(lambda fact: fact.kind != "manual").only(applies != 0) | inner.only(applies == 1)
        return with_cause(used | scope_facts() | inner, ~decided & (applies != 0), rule)

    status = Quantity(choose(holds == 1, np.int8(Code.PASS), np.int8(Code.FAIL)), facts)
    if anywhere(still_open := ~decided & (applies != 0)):
        status.column = choose(still_open, _open_code(status.facts), status.column)
    status.column = choose(applies == 0, np.int8(Code.NOT_APPLICABLE), status.column)
    figures = figures.unless(waived, Figures(actual=figures.actual)).unless(~in_range, Figures())
    return Verdict(status, figures._replace(case=np.int8(case)))


def _measure(frame: Frame, check: Check) -> tuple[Column, Figures]:
    if check.actual is None:
        assert check.holds is not None
        return frame.truth(check.holds), Figures()
    actual = frame.column(check.actual)
    truths, governing = [], Figures()
    for bound, (relation, formula) in enumerate(check.limits):
        limit = frame.column(formula)
        truths.append(compare(COMPARISON_OF[relation], actual, limit))
        demand, capacity = (limit, actual) if relation in ("at_least", "above") else (actual, limit)
        with np.errstate(all="ignore"):
            utilisation = finite(choose((capacity > 0) & (demand >= 0), demand / capacity, UNKNOWN))
            excess = (demand - capacity) / np.maximum(abs(demand) + abs(capacity), 1e-300)
        figures = Figures(limit, actual, utilisation, excess, np.int8(bound))
        governing = governing.unless(_exceeds(excess, governing.excess), figures) if bound else figures
    return both(*truths), governing


def _exceeds(excess: Column, other: Column) -> Mask:
    return (excess > other) | (np.isnan(other) & ~np.isnan(excess))


def worst(cases: Sequence[Verdict]) -> Verdict:
    if len(cases) == 1:
        return cases[0]
    code, figures = cases[0].status.column, cases[0].figures
    for case in cases[1:]:
        other = case.status.column
        governs = (other > code) | ((other == code) & _exceeds(case.figures.excess, figures.excess))
        code, figures = np.maximum(code, other), figures.unless(governs, case.figures)
    is_open = (code == Code.MISSING) | (code == Code.MANUAL)
    # The figures of one case are no answer while another is not known.
    for case in cases:
        figures = figures.unless(is_open & np.isnan(case.figures.limit) & (case.status.column != 0), Figures())

    def facts() -> Facts:
        return reduce(Facts.__or__, (case.status.facts for case in cases)).gaps_only(is_open)

    return Verdict(Quantity(code, facts), figures)
