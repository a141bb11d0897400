"""NumPy operations on columns in which NaN means "not known" and never turns back into a number."""

from collections.abc import Callable
from functools import reduce
from math import isnan
from typing import Any

import numpy as np

from hullrules.formulas.program import Column, Mask

# Lets 60.4 meet 0.2 * 302, and keeps a strict limit strict when the two sides differ by rounding alone.
TOLERANCE = 1e-9
UNKNOWN = np.float64("nan")

_UFUNCS: dict[str, Callable[..., Column]] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": np.power,
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "exp": np.exp,
    "log": np.log,
    "floor": np.floor,
    "ceiling": np.ceil,
    "min": lambda *operands: reduce(np.minimum, operands),
    "max": lambda *operands: reduce(np.maximum, operands),
}


def trapping() -> np.errstate:
    """The state in which `calculate` must run."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def calculate(op: str, *operands: Column) -> Column:
    try:
        result = _UFUNCS[op](*operands)
    except FloatingPointError:
        # An infinity would vanish in Min or in a denominator. Trapping it costs nothing where there is none.
        with np.errstate(all="ignore"):
            result = finite(_UFUNCS[op](*operands))
    if op == "pow" and (operands[1].ndim or not abs(operands[1]) > 0):
        return unknown_with(result, *operands)  # IEEE has NaN**0 and 1**NaN as 1.
    return result


def finite(column: Column) -> Column:
    return choose(np.isfinite(column), column, UNKNOWN)


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def everywhere(mask: Mask) -> bool:
    return bool(mask.all() if isinstance(mask, np.ndarray) else mask)


def choose(mask: Mask, chosen: Column, otherwise: Column) -> Column:
    """np.where that keeps one number for all rows where it can."""
    if everywhere(mask):
        return chosen
    return np.where(mask, chosen, otherwise) if anywhere(mask) else otherwise


def unknown_with(result: Column, *operands: Column) -> Column:
    for operand in operands:
        result = choose(np.isnan(operand), UNKNOWN, result)
    return result


def compare(op: str, left: Column, right: Column) -> Column:
    if not left.ndim and not right.ndim:
        return _compare_numbers(op, float(left), float(right))
    slack = TOLERANCE * abs(left if right.ndim > left.ndim else right)
    with np.errstate(over="ignore"):
        excess = left - right
    holds = _holds(op, excess, slack)
    # Mostly every row falls the same way, and then all that follows is worked once.
    truth = np.float64(holds.flat[0]) if holds.all() or not holds.any() else holds.astype(np.float64)
    return unknown_with(truth, excess)


def _compare_numbers(op: str, left: float, right: float) -> Column:
    excess = left - right
    return UNKNOWN if isnan(excess) else np.float64(_holds(op, excess, TOLERANCE * abs(right)))


def _holds(op: str, excess: Column, slack: Column) -> Mask:
    match op:
        case "lt":
            return excess < -slack
        case "le":
            return excess <= slack
        case "gt":
            return excess > slack
        case "ge":
            return excess >= -slack
    return (abs(excess) <= slack) == (op == "eq")


def both(*truths: Column) -> Column:
    """False if any is false, even where another is not known."""
    if len(truths) == 1:
        return truths[0]
    return choose(reduce(np.fmin, truths) == 0, np.float64(0), reduce(np.minimum, truths))


def either(*truths: Column) -> Column:
    return choose(reduce(np.fmax, truths) == 1, np.float64(1), reduce(np.maximum, truths))


def cell(column: Column, row: Any) -> Column:
    return column[row] if isinstance(column, np.ndarray) and column.ndim else column
