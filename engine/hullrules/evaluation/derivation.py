"""An input that follows from others by a formula, and is held against that formula where it is stated too."""

from typing import NamedTuple

import numpy as np

from hullrules.formulas.arithmetic import blanked, calculate, choose, compare, is_false, is_true, is_unknown
from hullrules.formulas.facts import Fact, Facts
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import anywhere
from hullrules.formulas.program import Column, Mask
from hullrules.messages import message
from hullrules.rulebook.inputs import Derivation, Input

# The share by which a stated figure may differ from its formula, as having been rounded.
ROUNDING = 0.01


class Derived(NamedTuple):
    """An input, and the rows in which it comes from its formula."""

    quantity: Quantity
    rows: Mask = np.False_


def derived(declared: Input, component: str, plain: Quantity, frame: Frame) -> Derived:
    """Where both are there and agree, the formula's figure is taken, so that no rounding turns a verdict."""
    how = declared.derivation
    if how is None or not anywhere(has_source := frame.symbol(how.source).stated):
        return Derived(plain)
    figure, basis = frame.column(how.formula), frame.facts(how.formula)
    may_apply = has_source & ~is_false(frame.truth(how.applies))
    is_explained = basis.rows_with("manual")
    waits = may_apply & is_unknown(figure) & basis.rows_with("missing") & ~is_explained
    rows = may_apply & ~waits
    name, source = declared.name, how.source_name
    doubts = [
        (rows & is_unknown(figure) & ~is_explained, how.otherwise, [source]),
        (
            rows & _is_out_of_range(declared, figure),
            message(
                "The {name} that follows from {component}.{source} is out of range: it must be {range}.",
                name=name,
                component=component,
                source=source,
                range=declared.range_text,
            ),
            [source],
        ),
        (
            rows & _differs(plain.column, figure, how),
            message(
                "The stated {component}.{name} does not agree with what follows from {component}.{source}.",
                component=component,
                name=name,
                source=source,
            ),
            [name, source],
        ),
    ]

    def facts() -> Facts:
        is_replaced = rows | (waits & ~plain.stated)
        found = plain.facts.gaps_only(~is_replaced) | basis.only(is_replaced)
        for where, reason, answers in doubts:
            found |= Facts([Fact("manual", reason), *(Fact("answer", one, component) for one in answers)]).only(where)
        return found | basis.filtered(lambda fact: fact.kind == "varied").only(has_source)

    column = choose(rows, blanked(figure, doubts[1][0] | doubts[2][0]), plain.column)
    return Derived(Quantity(column, facts, plain.stated | rows), rows)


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


def _differs(stated: Column, figure: Column, how: Derivation) -> Mask:
    share = calculate("mul", np.float64(ROUNDING), calculate("abs", figure))
    allowed = calculate("max", share, np.float64(how.within))
    return is_true(compare("gt", calculate("abs", calculate("sub", stated, figure)), allowed))
