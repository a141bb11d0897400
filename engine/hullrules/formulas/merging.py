"""Chooses between two lists of columns as early in their working as it can.

Two editions of a clause mostly differ in one term. Choosing that term, and working the rest once, costs one edition.
"""

from collections.abc import Sequence
from typing import TypeAlias

from hullrules.formulas.arithmetic import choose, is_signed, is_unknown
from hullrules.formulas.plan import NUMBERS, PlanStep, apply, identical
from hullrules.formulas.program import Column, Mask

_Pair: TypeAlias = tuple[Column, Column]


def merged(mask: Mask, chosen: Sequence[Column], otherwise: Sequence[Column]) -> list[Column]:
    """As `choose` on each pair. List first the columns that later ones are made from."""
    done: dict[_Pair, Column] = {}
    forks: dict[_Pair, _Pair | None] = {}

    def fork(pair: _Pair) -> _Pair | None:
        """The one pair of operands to which all the difference goes back, unless that is chosen already."""
        if identical(*pair) or _key(pair) in done:
            return None
        if (key := _key(pair)) not in forks:
            below = {fork(inner) for inner in _operands(pair)} - {None} if _are_alike(*pair) else {key}
            forks[key] = key if len(below) > 1 else next(iter(below), None)
        return None if forks[key] in done else forks[key]

    def merge(pair: _Pair) -> Column:
        first, second = pair
        if identical(first, second):
            return first
        if (key := _key(pair)) not in done:
            if fork(pair) == key:
                done[key] = choose(mask, first, second)
            elif first.op == "choose":
                done[key] = choose(*map(merge, _operands(pair)))
            else:
                done[key] = apply(first.op, first.kernel, first.dtype, *map(merge, _operands(pair)))
            if type(step := done[key]) is PlanStep and step.dtype == NUMBERS:
                # What is known of both sides is known of the whole, however it is worked out.
                step.is_signed = step.is_signed and (is_signed(first) or is_signed(second))
                if step.plan.optimistic and step.unknown is None:
                    step.unknown = choose(mask, is_unknown(first), is_unknown(second))
        return done[key]

    return [merge(pair) for pair in zip(chosen, otherwise, strict=True)]


def _key(pair: _Pair) -> _Pair:
    """Constants go by their bytes, since NaN equals nothing."""
    first, second = (one if type(one) is PlanStep else (one.dtype.char, one.tobytes()) for one in pair)
    return first, second


def _are_alike(first: Column, second: Column) -> bool:
    if type(first) is not PlanStep or type(second) is not PlanStep or not first.args:
        return False
    if first.op != second.op or [one.dtype for one in first.args] != [one.dtype for one in second.args]:
        return False
    # A list cannot be chosen as a whole, and NumPy squares far quicker than it raises to a column of powers.
    return first.op != "item" and (first.op != "pow" or identical(first.args[1], second.args[1]))


def _operands(pair: _Pair) -> list[_Pair]:
    return list(zip(pair[0].args, pair[1].args, strict=True))
