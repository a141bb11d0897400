"""Judges a check over columns. Only a row that was evaluated in full can pass or fail."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.arithmetic import (
    FALSE,
    TRUE,
    both,
    calculate,
    choose,
    compare,
    either,
    exactly,
    is_false,
    is_signed,
    is_true,
    is_unknown,
)
from hullrules.formulas.facts import NO_FACTS, Fact, Facts, contradiction, fact_where, union
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import UNKNOWN, PlanStep, anywhere, everywhere, identical
from hullrules.formulas.program import Column, Mask
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import Condition
from hullrules.rulebook.model import COMPARISON_OF, FLOORS, Check, Revision, Rule

# From the most urgent to the least.
Status: TypeAlias = Literal["fail", "uncertain", "missing", "manual", "advice", "pass", "not-applicable"]
OPEN: tuple[Status, ...] = ("uncertain", "missing", "manual")
# A column of statuses holds indexes into this. Of several load cases, the one with the highest code governs.
STATUSES: tuple[Status, ...] = ("not-applicable", "pass", "missing", "manual", "fail", "uncertain", "advice")
NOT_APPLICABLE, PASS, MISSING, MANUAL, FAIL, UNCERTAIN, ADVICE = map(np.int8, range(len(STATUSES)))
_ZERO = np.float64(0)


def has_code(codes: Column, *wanted: np.int8) -> Mask:
    """The rows with any of these statuses."""
    rows = np.False_
    for code in wanted:
        rows = rows | exactly("eq", codes, code)
    return rows


class Figures(NamedTuple):
    """The limit that governs, and what stands against it."""

    limit: Column = UNKNOWN
    actual: Column = UNKNOWN
    # Whether the limit is a least value.
    is_floor: Mask = np.True_
    # Indexes into the check's limits and the revision's load cases.
    bound: Column = np.int8(0)
    case: Column = np.int8(0)

    def unless(self, rows: Mask, other: "Figures") -> "Figures":
        if type(rows) is not PlanStep:
            return other if rows else self
        return Figures(*(choose(rows, theirs, ours) for ours, theirs in zip(self, other, strict=True)))

    def blank(self, rows: Mask) -> "Figures":
        if not anywhere(rows):
            return self
        return self._replace(limit=choose(rows, UNKNOWN, self.limit), actual=choose(rows, UNKNOWN, self.actual))

    @property
    def _demand_and_capacity(self) -> tuple[Column, Column]:
        return choose(self.is_floor, self.limit, self.actual), choose(self.is_floor, self.actual, self.limit)

    @property
    def utilisation(self) -> Column:
        if self.limit is UNKNOWN:
            return UNKNOWN
        demand, capacity = self._demand_and_capacity
        has_sense = exactly("gt", capacity, _ZERO) & exactly("ge", demand, _ZERO)
        return calculate("div", choose(has_sense, demand, UNKNOWN), capacity)

    def exceeds(self, other: "Figures") -> Mask:
        """The rows in which this falls further short than the other, each relative to its own size."""
        is_fixed = type(self.actual) is not PlanStep and identical(self.actual, other.actual) and self.actual > 0
        is_plain = all(
            type(one.limit) is PlanStep and not is_signed(one.limit) and everywhere(one.is_floor)
            for one in (self, other)
        )
        # Against one figure, the higher of two least values falls further short.
        ours, theirs = (
            (self.limit, other.limit) if is_fixed and is_plain else (self.relative_shortfall, other.relative_shortfall)
        )
        rows = exactly("gt", ours, theirs) | (is_unknown(theirs) & ~is_unknown(ours))
        if anywhere(unstated := is_unknown(self.actual) & is_unknown(other.actual)):
            # With nothing to hold against them, the tighter of two limits on one side governs.
            floors, ceilings = self.is_floor & other.is_floor, ~self.is_floor & ~other.is_floor
            is_tighter = (floors & exactly("gt", self.limit, other.limit)) | (
                ceilings & exactly("lt", self.limit, other.limit)
            )
            rows = rows | (unstated & is_tighter)
        return rows

    @property
    def shortfall(self) -> Column:
        """How far the demand exceeds what is allowed."""
        return calculate("sub", *self._demand_and_capacity)

    @property
    def relative_shortfall(self) -> Column:
        """The same, whatever the unit."""
        size = calculate("add", calculate("abs", self.limit), calculate("abs", self.actual))
        return calculate("div", self.shortfall, calculate("max", size, np.float64(1e-300)))


class Verdict(NamedTuple):
    """A check under one text."""

    # Its column has the codes, up to FAIL.
    status: Quantity
    figures: Figures


def gate(
    frame: Frame, conditions: Sequence[Condition], fact_of: Callable[[str], Fact]
) -> tuple[Column, Callable[[], Facts]]:
    """Whether all conditions hold, and what that rests on, with the reason of the first that is false."""
    if not conditions:
        return TRUE, lambda: NO_FACTS
    worked = [frame.condition(condition.formula) for condition in conditions]
    holds = both(*[one.column for one in worked])

    def facts() -> Facts:
        found, reached = NO_FACTS, np.True_
        for condition, one in zip(conditions, worked, strict=True):
            found |= one.facts.only(reached)
            if one.column is TRUE:
                continue
            fails = is_false(one.column)
            if anywhere(rows := fails & reached):
                otherwise = fact_of(condition.otherwise)
                answers = frame.answering(condition.answers) if otherwise.kind == "manual" else NO_FACTS
                found |= (Facts([otherwise]) | answers).only(rows)
            if not anywhere(reached := reached & ~fails):
                break
        if "missing" not in found.kinds():
            return found
        return found.without("missing") | found.only(is_unknown(holds))

    return holds, facts


def with_cause(facts: Facts, unknown: Mask, rule: Rule) -> Facts:
    """A row with no number and no absent input has left the formula's range."""
    if not anywhere(unknown):
        return facts
    unexplained = unknown & ~facts.rows_with("missing") & ~facts.rows_with("manual")
    return facts | fact_where(
        unexplained,
        Fact("manual", message("{title}: the formula has no value for these inputs.", title=rule.title.message)),
    )


def unjudged(applies: Column, facts: Callable[[], Facts]) -> Verdict:
    """Not applicable, or else open for the reasons that the facts give."""
    status = Quantity(NOT_APPLICABLE, facts)
    if anywhere(may_apply := ~is_false(applies)):
        status.column = choose(may_apply, _open_code(status.facts), status.column)
    return Verdict(status, Figures())


def _open_code(facts: Facts) -> Column:
    return choose(facts.rows_with("manual"), MANUAL, MISSING)


def judge(frame: Frame, rule: Rule, revision: Revision, case: int, used: Facts) -> Verdict:
    """The check in one load case. The reasons are worked out only if some row may be open, or on request."""
    check = revision.check
    assert check is not None
    applies, scope_facts = gate(frame, revision.applies_to, lambda reason: Fact("inapplicable", reason))
    if not anywhere(may_apply := ~is_false(applies)):
        return unjudged(applies, lambda: used | scope_facts())
    valid, range_facts = gate(frame, revision.valid_for, lambda reason: Fact("manual", reason))
    met, figures = _measure(frame, check)
    waiver = frame.truth(check.waiver.formula) if check.waiver else FALSE
    waived = is_true(waiver) & ~is_true(met)
    holds = either(met, waiver) if check.waiver else met
    in_range = is_true(applies) & is_true(valid)
    still_open = ~(in_range & ~is_unknown(holds)) & may_apply

    def facts() -> Facts:
        formulas = [formula for formula in (check.actual, check.holds, *dict(check.limits).values()) if formula]
        body = union(map(frame.facts, formulas))
        if check.waiver:
            body |= frame.facts(check.waiver.formula).only(~is_true(met))
            body |= fact_where(waived & in_range, Fact("settled", check.waiver.otherwise))
        if check.needs_answer:
            body |= fact_where(
                is_unknown(holds),
                Fact("manual", message("To be confirmed: {requirement}", requirement=quoted(check.requirement))),
            )
            body |= Facts((), {one._replace(kind="answer"): body.mask(one) for one in body.named("missing")})
        inner = range_facts() | body.gaps_only(is_unknown(holds)).only(~is_false(valid))
        # Until it is known that the check applies, nobody is asked for a ruling on it.
        if not everywhere(is_true(applies)):
            no_ruling = inner.filtered(lambda fact: fact.kind not in ("manual", "answer", "option", "contradicted"))
            inner = no_ruling.only(may_apply) | inner.only(is_true(applies))
        return with_cause(union((used, scope_facts(), inner)), still_open, rule)

    status = Quantity(choose(is_true(holds), PASS, FAIL), facts)
    if anywhere(still_open):
        status.column = choose(still_open, _open_code(status.facts), status.column)
    status.column = choose(may_apply, status.column, NOT_APPLICABLE)
    limit, actual, is_floor, bound, _ = figures
    figures = Figures(choose(waived, UNKNOWN, limit), actual, is_floor, bound, np.int8(case))
    return Verdict(status, figures.blank(~in_range))


def _measure(frame: Frame, check: Check) -> tuple[Column, Figures]:
    if check.actual is None:
        assert check.holds is not None
        return frame.truth(check.holds), Figures()
    actual = frame.column(check.actual)
    truths, governing = [], Figures()
    for bound, (relation, formula) in enumerate(check.limits):
        limit = frame.column(formula)
        truths.append(compare(COMPARISON_OF[relation], actual, limit))
        figures = Figures(limit, actual, np.bool_(relation in FLOORS), np.int8(bound))
        governing = governing.unless(figures.exceeds(governing), figures) if bound else figures
    return both(*truths), governing


def verified(verdict: Verdict, name: Fact, read: Callable[[], Quantity]) -> Verdict:
    """Where nothing else answers a `manual`, the user's word does: the input that `name` asks for and `read` gives."""
    status = verdict.status
    if not anywhere(asks := has_code(status.column, MANUAL)) or not anywhere(
        asks := asks & ~status.facts.rows_with("answer")
    ):
        return verdict
    word = read()
    yes, no = asks & is_true(word.column), asks & is_false(word.column)

    def facts() -> Facts:
        found = status.facts.gaps_only(~(yes | no)) | fact_where(asks & ~word.stated, name)
        found |= word.facts.without("missing").only(asks)
        found |= fact_where(yes | no, name._replace(kind="given"))
        found |= fact_where(yes, Fact("settled", message("It is stated to be met; it could not be worked out here.")))
        return found | fact_where(no, Fact("settled", message("It is stated not to be met.")))

    return Verdict(Quantity(choose(yes, PASS, choose(no, FAIL, status.column)), facts), verdict.figures)


def only_opening(verdict: Verdict, check: Check, inputs: Callable[[], Sequence[tuple[str, str]]]) -> Verdict:
    """A check of our own is no requirement, so it cannot fail a hull. It asks for these inputs to be corrected."""
    status = verdict.status
    if check.advice or not anywhere(unmet := has_code(status.column, FAIL)):
        return verdict
    reason = (
        message("Not met: {requirement}", requirement=quoted(check.requirement))
        if check.requirement
        else message("The figure does not fit the other inputs.")
    )
    column = choose(unmet, MANUAL, status.column)
    return Verdict(
        Quantity(column, lambda: status.facts | contradiction(reason, inputs()).only(unmet)), verdict.figures
    )


def worst(cases: Sequence[Verdict]) -> Verdict:
    """The verdict over all load cases."""
    if len(cases) == 1:
        return cases[0]
    code, figures = cases[0].status.column, cases[0].figures
    for case in cases[1:]:
        other = case.status.column
        is_worse = exactly("gt", other, code)
        governs = is_worse | (exactly("eq", other, code) & case.figures.exceeds(figures))
        code, figures = choose(is_worse, other, code), figures.unless(governs, case.figures)
    is_open = has_code(code, MISSING, MANUAL)
    # The figures of one case are no answer while another is not known.
    for case in cases:
        figures = figures.blank(
            is_open & is_unknown(case.figures.limit) & ~has_code(case.status.column, NOT_APPLICABLE)
        )

    def facts() -> Facts:
        return union(case.status.facts for case in cases).gaps_only(is_open)

    return Verdict(Quantity(code, facts), figures)
