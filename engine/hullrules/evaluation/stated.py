"""Compares a stated figure with the computed one, and says which of them a check takes.

A check is first worked with the stated figures. Where it rests on one that differs from the computed figure, it is
worked again with the others (`ways`), and the outcomes are joined (`candidates`).
"""

from enum import StrEnum
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from hullrules.formulas.arithmetic import TOLERANCE, calculate, choose, exactly, is_false, is_true, is_unknown
from hullrules.formulas.calls import call
from hullrules.formulas.facts import Fact, Facts, fact_where, union
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import anywhere
from hullrules.formulas.program import Column, Mask
from hullrules.rulebook.inputs import Input

_ZERO = np.float64(0)


class Taking(StrEnum):
    """Which figure is taken where the stated and the computed one differ. The values label a result's candidates."""

    STATED = "stated figures"
    COMPUTED = "computed figures"
    # The stated one where it is on the safe side. A high stated force then goes with the moment that follows from it.
    CAUTIOUS = "less favourable figures"
    # The same, with each absent input at its best. It bounds a figure that cannot be computed, and is no candidate.
    AT_BEST = "figures at best"


class Computed(NamedTuple):
    """A computed figure, with what decides whether a stated one is the same."""

    quantity: Quantity
    # The rows in which it has no number yet: its inputs contradict each other, or one of them is still to be tried.
    is_pending: Mask = np.False_
    # A stated figure within this of it is a rounded copy, however it is written.
    within: float = 0
    # How far the rounding of the dimensions can have moved it.
    exact_to: Column = _ZERO


class Taken(NamedTuple):
    """The figure that rules read, and the rows in which it is the computed one."""

    quantity: Quantity
    is_computed: Mask = np.False_


def is_on_safe_side(declared: Input, stated: Column, computed: Column) -> Mask:
    """A load goes by its magnitude."""
    if declared.safe_side is None:
        return np.False_
    sizes = calculate("abs", stated), calculate("abs", computed)
    return exactly("gt" if declared.safe_side == "above" else "lt", *sizes)


def compared(
    declared: Input, component: str, stated: Quantity, computed: Computed, taking: Taking, frame: Frame
) -> Taken:
    """For the rows that state the figure. `frame` is that of the kind's own formulas."""
    own, other, name = stated.column, computed.quantity.column, declared.name
    if not anywhere(stated.stated & (~is_unknown(other) | computed.is_pending)):
        return Taken(Quantity(own, lambda: stated.facts | _carried(computed, np.False_), stated.stated))
    # Of two figures that agree as far as they are written, the more exact is taken: no rounding turns a verdict.
    rounding = calculate("max", call("rounding", [own], {}), np.float64(computed.within))
    is_copy = stated.stated & _is_within(own, other, rounding)
    agrees = is_copy | _is_within(own, other, calculate("add", rounding, computed.exact_to))
    differs = stated.stated & ~is_unknown(own) & ((~is_unknown(other) & ~agrees) | computed.is_pending)
    is_safe = is_on_safe_side(declared, own, other)
    stands, settlement = _settlement(declared, component, frame, differs, is_safe)
    is_contested = differs & ~stands
    # With no safe side, a drawing counts for more than a typed figure, and a typed figure for more than a formula.
    is_less_cautious = ~is_safe if declared.safe_side else np.bool_(declared.derivation is not None)
    gives_way = {Taking.STATED: np.False_, Taking.COMPUTED: np.True_}.get(taking, is_less_cautious)
    is_computed = is_copy | (is_contested & gives_way)

    def facts() -> Facts:
        # Rules further on may have to be worked again for a figure that this one was computed from.
        upstream = computed.quantity.facts.filtered(lambda fact: fact.kind in ("differs", "settles"))
        return union(
            (
                stated.facts,
                computed.quantity.facts.only(is_computed),
                upstream.only(stated.stated & ~stands),
                _carried(computed, stated.stated & ~is_unknown(other)),
                fact_where(differs, Fact("given", name, component)),
                fact_where(is_contested, Fact("differs", name, component)),
                fact_where(is_contested & ~is_safe, Fact("settles", name, component)),
                settlement,
            )
        )

    return Taken(Quantity(choose(is_computed, other, own), facts, stated.stated), is_computed)


def _is_within(first: Column, second: Column, distance: Column) -> Mask:
    slack = calculate("add", distance, calculate("mul", calculate("abs", first), np.float64(TOLERANCE)))
    return exactly("le", calculate("abs", calculate("sub", first, second)), slack)


def _carried(computed: Computed, is_compared: Mask) -> Facts:
    """What was read for the comparison."""
    facts = computed.quantity.facts
    read = facts.filtered(lambda fact: fact.kind == "read").only(is_compared)
    return read | facts.filtered(lambda fact: fact.kind == "varied")


def _settlement(declared: Input, component: str, frame: Frame, differs: Mask, is_safe: Mask) -> tuple[Mask, Facts]:
    """The rows in which the stated figure stands as the user's own, and what says so or could."""
    truths = [(frame.truth(case.applies), frame.truth(case.stands)) for case in declared.own_figures]
    standing = [is_true(applies) & is_true(holds) for applies, holds in truths]
    stands, facts = reduce(or_, standing, np.False_), []
    for position, (case, (applies, _), rows) in enumerate(zip(declared.own_figures, truths, standing, strict=True)):
        basis = frame.facts(case.applies) | frame.facts(case.stands)
        facts += [
            basis.filtered(lambda fact: fact.kind in ("read", "varied")),
            fact_where(rows & differs & ~is_safe, Fact("own", declared.name, component, (position,))),
        ]
        if anywhere(could := differs & ~stands & ~is_false(applies)):
            facts.append(frame.answering(case.answers).recast("settles").only(could))
    return stands, union(facts)
