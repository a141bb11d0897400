"""A rule's value for which the user may state a figure of their own."""

from functools import reduce
from operator import or_
from typing import TYPE_CHECKING

import numpy as np

from hullrules.evaluation.stated import Computed, Taking, compared, is_on_safe_side
from hullrules.formulas.arithmetic import calculate, choose, exactly, is_unknown, larger
from hullrules.formulas.facts import Fact, Facts, fact_where
from hullrules.formulas.frame import Quantity
from hullrules.formulas.plan import UNKNOWN, anywhere, everywhere
from hullrules.formulas.program import Mask
from hullrules.rulebook.model import Output

if TYPE_CHECKING:
    from hullrules.evaluation.evaluator import Application


def given_or_computed(applied: "Application", output: Output) -> Quantity:
    """The formula's figure where none is stated. Where one is, the two are compared."""
    computed = applied.computed(output)
    if (name := output.given) is None:
        return computed
    component, batch = applied.component, applied.evaluator.batch
    given, way_on = applied.evaluator.input(component, name), Fact("answer", name, component)
    taken = Quantity(UNKNOWN)
    if anywhere(given.stated) and output.as_given and output.case in applied.frames:
        # The rule itself says how a stated figure is taken.
        own = applied.as_given(output)
        taken = Quantity(own.column, lambda: own.facts | fact_where(own.facts.rows_with("manual"), way_on))
    elif anywhere(given.stated):
        stated = Quantity(given.column, lambda: given.facts | Facts([way_on._replace(kind="given")]), given.stated)
        taken = _compared(applied, output, stated)
    if batch.taking == Taking.AT_BEST:
        computed = Quantity(choose(is_unknown(computed.column), given.column, computed.column), computed.facts)

    def with_marks() -> Facts:
        return taken.facts.only(given.stated) | given.facts.filtered(lambda fact: fact.kind == "varied")

    if everywhere(given.stated):
        return Quantity(taken.column, with_marks)

    def facts() -> Facts:
        # Where the formula has no answer, or no component to draw on, the user's own figure is the way on.
        stuck = computed.facts.rows_with("manual")
        for kind in {link.kind for case in applied.revision.cases for link in case.links.values()}:
            stuck = stuck | computed.facts.mask(Fact("missing", kind, component))
        return with_marks() | (computed.facts | fact_where(stuck, way_on)).only(~given.stated)

    return Quantity(choose(given.stated, taken.column, computed.column), facts)


def _compared(applied: "Application", output: Output, stated: Quantity) -> Quantity:
    """One input for several load cases is the figure of the greatest. The others keep their proportion to it."""
    batch, component, own = applied.evaluator.batch, applied.component, applied.computed(output)
    cases = [applied.computed(one).column for one in applied.rule.outputs.values() if one.given == output.given]
    greatest = reduce(larger, cases)
    is_lesser = exactly("lt", calculate("abs", own.column), calculate("abs", greatest))
    computed, is_pending = Quantity(choose(is_lesser, greatest, own.column), lambda: own.facts), np.False_
    if anywhere(has_none := stated.stated & is_unknown(own.column)):
        is_pending = has_none & (own.facts.rows_with("contradicted") | _waits_for_trial(applied, own.facts))
        computed = _or_at_best(applied, output, stated, computed, has_none & ~is_pending)
    declared, frame = batch.declared(component, output.given or ""), batch.frame(component)
    taken, is_computed = compared(declared, component, stated, Computed(computed, is_pending), batch.taking, frame)
    if len(cases) == 1 or not anywhere(is_lesser):
        return taken
    share = choose(is_computed, own.column, calculate("mul", taken.column, calculate("div", own.column, greatest)))
    return Quantity(choose(is_lesser, share, taken.column), lambda: taken.facts)


def _among(applied: "Application", facts: list[Fact], among: frozenset[str]) -> list[Fact]:
    full_name = applied.evaluator.batch.full_name
    return [fact for fact in facts if full_name(fact.component, fact.subject) in among]


def _waits_for_trial(applied: "Application", facts: Facts) -> Mask:
    """The rows that lack only inputs which are tried: leaving one out must not let any stated figure stand."""
    tried = _among(applied, facts.named("missing"), applied.rule.tried)
    lacks_other = facts.filtered(lambda fact: fact not in tried).rows_with("missing")
    return reduce(or_, map(facts.mask, tried), np.False_) & ~lacks_other


def _or_at_best(applied: "Application", output: Output, stated: Quantity, computed: Quantity, rows: Mask) -> Quantity:
    """Where an input is lacking, a stated figure must still not be better than any value of that input makes it."""
    evaluator = applied.evaluator
    declared = evaluator.batch.declared(applied.component, output.given or "")
    if not declared.safe_side or evaluator.batch.taking == Taking.AT_BEST or not anywhere(rows):
        return computed
    lacking = computed.facts.named("missing") + computed.facts.named("answer")
    if not (absent := _among(applied, lacking, applied.rule.bounding)):
        return computed
    best = evaluator.with_figures(Taking.AT_BEST).apply(applied.component, applied.rule).computed(output)
    is_beaten = rows & is_on_safe_side(declared, best.column, stated.column)

    def facts() -> Facts:
        settling = computed.facts.filtered(absent.__contains__).recast("settles")
        read = best.facts.filtered(lambda fact: fact.kind in ("read", "varied")).only(rows)
        return computed.facts.gaps_only(~is_beaten) | settling.only(is_beaten) | read

    return Quantity(choose(is_beaten, best.column, computed.column), facts)
