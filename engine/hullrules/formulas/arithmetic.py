"""Operations on columns in which NaN means "not known" and never turns back into a number."""

import operator
from functools import partial, reduce
from math import isclose
from operator import and_, or_

import numpy as np
from numpy import float64

from hullrules.formulas.kernels import ARITHMETIC, EXACT, Kernel, compute, where
from hullrules.formulas.plan import CODES, MASKS, NUMBERS, UNKNOWN, PlanStep, apply, identical
from hullrules.formulas.program import COMPARISONS, MIRRORED, Column, Mask

# Lets 60.4 meet 0.2 * 302, and keeps a strict limit strict when the two sides differ by rounding alone.
TOLERANCE = 1e-9
# The right operand that changes nothing.
_NEUTRAL = {"add": 0, "sub": 0, "mul": 1, "div": 1, "pow": 1}
_OF_NUMBERS: dict[str, Kernel] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "neg": operator.neg,
    "abs": abs,
}
_RELATIONS = {op: getattr(operator, op) for op in COMPARISONS}
# A condition that is the same for all rows is mostly one of these very objects, which opens short ways.
FALSE, TRUE = float64(0), float64(1)


class _Truth:
    """A condition that differs from row to row, as the three masks that all its users want."""

    __slots__ = ("false", "true", "unknown")

    def __init__(self, true: Mask, false: Mask, unknown: Mask) -> None:
        self.true, self.false, self.unknown = true, false, unknown


def truth_of(true: Mask, unknown: Mask = np.False_, false: Mask | None = None) -> Column:
    """A condition from the rows in which it is true, and those in which it is not known."""
    false = ~true & ~unknown if false is None else false
    if type(true) is PlanStep or type(false) is PlanStep:
        return _Truth(true, false, unknown)
    return TRUE if true else FALSE if false else UNKNOWN


def is_true(truth: Column) -> Mask:
    """The rows in which a condition is known to hold."""
    if type(truth) is float64:
        return truth == TRUE
    return truth.true if type(truth) is _Truth else exactly("eq", truth, TRUE)


def is_false(truth: Column) -> Mask:
    """The rows in which a condition is known not to hold."""
    if type(truth) is float64:
        return truth == FALSE
    return truth.false if type(truth) is _Truth else exactly("eq", truth, FALSE)


def is_unknown(column: Column) -> Mask:
    """The rows with no number, or no truth."""
    if type(column) is _Truth:
        return column.unknown
    if type(column) is not PlanStep:
        return column != column
    if column.unknown is None:
        column.unknown = apply("unknown", np.isnan, MASKS, column)
    return column.unknown


def calculate(op: str, *operands: Column) -> Column:
    """Arithmetic. Use it inside `trapping()`."""
    if len(operands) > 2:
        return reduce(partial(calculate, op), operands)
    if type(first := operands[0]) is float64 and type(last := operands[-1]) is float64:
        # One hull is all numbers, on which NumPy's own operators are several times quicker than its functions.
        if op in _OF_NUMBERS:
            return compute(_OF_NUMBERS[op], *operands)
        return UNKNOWN if first != first or last != last else compute(ARITHMETIC[op], *operands)
    constants = [operand for operand in operands if type(operand) is not PlanStep]
    if any(constant != constant for constant in constants):
        return UNKNOWN
    if len(constants) == 1 and op in _NEUTRAL:
        if identical(operands[1], _NEUTRAL[op]):
            return operands[0]
        if op in ("add", "mul") and identical(operands[0], _NEUTRAL[op]):
            return operands[1]
    if op == "abs" and not is_signed(operands[0]) and not constants:
        return operands[0]
    result = apply(op, ARITHMETIC[op], NUMBERS, *operands)
    if type(result) is PlanStep:
        result.is_signed = _may_be_negative(op, operands)
    if op == "pow" and (type(operands[1]) is PlanStep or operands[1] == 0):
        result = unknown_with(result, *operands)  # IEEE has NaN**0 and 1**NaN as 1.
    if type(result) is PlanStep and result.plan.optimistic:
        result.unknown = reduce(or_, map(is_unknown, operands))
    return result


def is_signed(column: Column) -> bool:
    """False only if it is certain that no row is negative."""
    return column.is_signed if type(column) is PlanStep else bool(column < 0)


def _may_be_negative(op: str, operands: tuple[Column, ...]) -> bool:
    match op:
        case "abs" | "sqrt" | "exp":
            return False
        case "add" | "mul" | "div" | "min":
            return any(map(is_signed, operands))
        case "max":
            return all(map(is_signed, operands))
        case "pow":
            return is_signed(operands[0]) and not identical(operands[1], 2)
    return True


def choose(mask: Mask, chosen: Column, otherwise: Column) -> Column:
    """`chosen` in the rows of the mask and `otherwise` in the rest: numbers, codes or masks."""
    if type(mask) is not PlanStep:
        return chosen if mask else otherwise
    if identical(chosen, otherwise):
        return chosen
    if chosen.dtype == MASKS:
        return (mask & chosen) | (~mask & otherwise)
    if mask.op == "not":
        return choose(~mask, otherwise, chosen)
    if type(chosen) is PlanStep and chosen.op == "choose" and chosen.args[0] is mask:
        return choose(mask, chosen.args[1], otherwise)
    if type(otherwise) is PlanStep and otherwise.op == "choose" and otherwise.args[0] is mask:
        return choose(mask, chosen, otherwise.args[2])
    if type(otherwise) is PlanStep and otherwise.unknown is mask and identical(chosen, UNKNOWN):
        return otherwise
    result = apply("choose", where, chosen.dtype, mask, chosen, otherwise)
    result.is_signed = is_signed(chosen) or is_signed(otherwise)
    if result.dtype == CODES:
        result.codes = _codes(chosen) | _codes(otherwise)
    elif mask.plan.optimistic and result.unknown is None:
        result.unknown = choose(mask, is_unknown(chosen), is_unknown(otherwise))
    return result


def _codes(column: Column) -> frozenset[int]:
    return (column.codes or frozenset(range(128))) if type(column) is PlanStep else frozenset([int(column)])


def unknown_with(result: Column, *operands: Column) -> Column:
    """The result, but for the rows in which an operand is not known."""
    return choose(reduce(or_, map(is_unknown, operands), np.False_), UNKNOWN, result)


def larger(first: Column, second: Column) -> Column:
    """The one of the greater magnitude."""
    is_larger = exactly("gt", calculate("abs", second), calculate("abs", first))
    return unknown_with(choose(is_larger, second, first), second)


def blanked(column: Column, rows: Mask) -> Column:
    """Numbers or a condition, not known in these rows."""
    if type(column) is _Truth:
        return truth_of(column.true & ~rows, column.unknown | rows, column.false & ~rows)
    return choose(rows, UNKNOWN, column)


def exactly(op: str, left: Column, right: Column) -> Mask:
    """A comparison with no tolerance, false where a side is not known."""
    if type(left) is not PlanStep and type(right) is not PlanStep:
        return _RELATIONS[op](left, right)
    kernel = EXACT[op]
    if left != left or right != right:
        return np.False_
    if op == "ge" and identical(right, 0) and not is_signed(left):
        return ~is_unknown(left)
    if left.dtype == CODES:
        # Which codes can occur at all settles most questions about them.
        answers = {bool(kernel(one, other)) for one in _codes(left) for other in _codes(right)}
        if len(answers) == 1:
            return np.bool_(answers.pop())
    return apply(op, kernel, MASKS, left, right)


def same(first: Column, second: Column) -> Mask:
    """The rows in which both have the same number, or both have none."""
    if identical(first, second):
        return np.True_
    return exactly("eq", first, second) | (is_unknown(first) & is_unknown(second))


def compare(op: str, left: Column, right: Column, tolerance: float = TOLERANCE) -> Column:
    """The truth of a comparison, within a tolerance relative to one side."""
    if type(left) is float64 and type(right) is float64:
        if left != left or right != right:
            return UNKNOWN
        # The tolerance counts only for numbers that are nearly the same.
        if left == right or not isclose(left, right, rel_tol=2 * tolerance):
            return TRUE if _RELATIONS[op](left, right) else FALSE
    return _compared(op, left, right, tolerance)


def _compared(op: str, left: Column, right: Column, tolerance: float) -> Column:
    if op in ("ne", "lt", "gt"):
        return negation(_compared({"ne": "eq", "lt": "ge", "gt": "le"}[op], left, right, tolerance))
    if type(left) is not PlanStep and type(right) is PlanStep:
        op, left, right = MIRRORED[op], right, left

    def within(side: str) -> Mask:
        if not is_signed(right):
            return exactly(
                side, left, calculate("mul", right, float64(1 + tolerance if side == "le" else 1 - tolerance))
            )
        slack = calculate("mul", calculate("abs", right), float64(tolerance))
        return exactly(side, left, calculate("add" if side == "le" else "sub", right, slack))

    holds = within(op) if op != "eq" else within("ge") & within("le") if tolerance else exactly(op, left, right)
    return truth_of(holds, is_unknown(left) | is_unknown(right))


def negation(truth: Column) -> Column:
    """Not known where the condition is not."""
    if type(truth) is float64:
        return FALSE if truth is TRUE else TRUE if truth is FALSE else TRUE - truth
    return truth_of(is_false(truth), is_unknown(truth), is_true(truth))


def both(*truths: Column) -> Column:
    """False if any is false, even where another is not known."""
    if len(truths) == 1:
        return truths[0]
    if (settled := _settled(truths, FALSE, TRUE)) is not None:
        return settled
    false = reduce(or_, map(is_false, truths), np.False_)
    unknown = reduce(or_, map(is_unknown, truths), np.False_) & ~false
    return truth_of(reduce(and_, map(is_true, truths), np.True_), unknown, false)


def either(*truths: Column) -> Column:
    """True if any is true, even where another is not known."""
    if (settled := _settled(truths, TRUE, FALSE)) is not None:
        return settled
    return negation(both(*map(negation, truths)))


def _settled(truths: tuple[Column, ...], deciding: Column, otherwise: Column) -> Column | None:
    """`and` or `or` of conditions that are each the same for all rows; None if one is not."""
    found = otherwise
    for truth in truths:
        if type(truth) is not float64:
            return None
        if truth is not otherwise and found is not deciding:
            found = deciding if truth == deciding else found if truth == otherwise else UNKNOWN
    return found
