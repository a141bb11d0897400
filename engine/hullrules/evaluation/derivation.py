"""An input that follows from others by a formula."""

import numpy as np

from hullrules.evaluation.stated import Computed, Taken, Taking, compared
from hullrules.formulas.arithmetic import blanked, choose, compare, exactly, is_false, is_unknown
from hullrules.formulas.facts import Fact, Facts, contradiction, fact_where
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import anywhere
from hullrules.formulas.program import Column, Mask
from hullrules.messages import message
from hullrules.rulebook.inputs import Derivation, Input


def derived(declared: Input, component: str, plain: Quantity, frame: Frame, taking: Taking) -> Taken:
    """The formula's figure where the input is absent. Where it is stated too, the two are compared."""
    how = declared.derivation
    assert how is not None
    has_source = frame.symbol(how.source).stated if how.source else np.True_
    if not anywhere(has_source := has_source & plain.stated if how.bound else has_source):
        return Taken(plain)
    may_apply = has_source & ~is_false(frame.truth(how.applies))
    figure = _figure(declared, how, component, frame, may_apply)
    is_pending = may_apply & is_unknown(figure.column) & figure.facts.rows_with("contradicted")
    follows = is_pending | ~is_unknown(figure.column)
    column = figure.column
    if how.bound:
        # A bound that the stated figure keeps says nothing about it.
        column = blanked(column, ~exactly("lt" if how.bound == "above" else "gt", plain.column, column))
    exact_to = frame.column(how.exact_to) if how.exact_to else np.float64(0)
    computed = Computed(Quantity(column, figure.facts), is_pending, within=how.within, exact_to=exact_to)
    taken, is_computed = compared(declared, component, plain, computed, taking, frame)

    def facts() -> Facts:
        # With its source stated, the input is no longer asked for: what its formula lacks is.
        is_replaced = (may_apply if how.source else follows) & ~plain.stated
        found = taken.facts.gaps_only(~is_replaced) | figure.facts.only(is_replaced)
        if how.source:
            is_contested = found.mask(Fact("differs", declared.name, component))
            found |= fact_where(is_contested, Fact("settles", how.source_name, component))
        read = figure.facts.filtered(lambda fact: fact.kind == "read").only(follows)
        return found | read | figure.facts.filtered(lambda fact: fact.kind == "varied").only(has_source)

    is_filled = follows & ~plain.stated
    return Taken(
        Quantity(choose(is_filled, column, taken.column), facts, plain.stated | follows), is_filled | is_computed
    )


def _figure(declared: Input, how: Derivation, component: str, frame: Frame, may_apply: Mask) -> Quantity:
    """A formula that has all its inputs and gives no figure in the input's range shows that they are wrong."""
    column, facts = frame.column(how.formula), frame.facts(how.formula)
    if not how.source:
        return Quantity(blanked(column, ~may_apply), facts)
    answer = [(component, how.source_name)]
    has_no_value = may_apply & is_unknown(column) & ~facts.rows_with("missing") & ~facts.rows_with("manual")
    is_out_of_range = np.False_ if how.bound else may_apply & _is_out_of_range(declared, column)
    out_of_range = message(
        "The {name} that follows from {component}.{source} is out of range: it must be {range}.",
        name=declared.name,
        component=component,
        source=how.source_name,
        range=declared.range_text,
    )
    facts |= contradiction(how.otherwise, answer).only(has_no_value)
    facts |= contradiction(out_of_range, answer).only(is_out_of_range)
    return Quantity(blanked(column, ~may_apply | is_out_of_range), facts)


def _is_out_of_range(declared: Input, figure: Column) -> Mask:
    rows = np.False_
    for op, bound in {
        "ge": declared.at_least,
        "gt": declared.above,
        "le": declared.at_most,
        "lt": declared.below,
    }.items():
        if bound is not None:
            rows = rows | is_false(compare(op, figure, np.float64(bound)))
    return rows
