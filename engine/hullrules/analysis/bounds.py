"""Interval arithmetic on programs. A bound is rounded outward, and holds wherever the formula gives a number."""

from collections.abc import Callable
from functools import reduce
from typing import Any, TypeAlias

from mpmath import inf, iv

from hullrules.formulas.program import Node
from hullrules.formulas.symbolic import one_at_a_time

Interval: TypeAlias = Any
ANYTHING: Interval = iv.mpf([-inf, inf])


def between(low: float | None, high: float | None) -> Interval:
    """None is no bound on that side."""
    return iv.mpf([-inf if low is None else low, inf if high is None else high])


def hull(*intervals: Interval) -> Interval:
    """The least interval that holds them all."""
    return iv.mpf([min(one.a for one in intervals), max(one.b for one in intervals)]) if intervals else ANYTHING


@one_at_a_time
def bounds(formula: Node, of_symbol: Callable[[str], Interval]) -> Interval:
    """An interval that holds every number which the formula can give."""
    op = formula.op
    if op == "number":
        return iv.mpf(formula.data)
    if op == "symbol":
        return of_symbol(formula.data)
    if op == "cases":
        return hull(*(bounds(value, of_symbol) for value in formula.args[1::2] if value.op != "manual"))
    if op not in _OPERATIONS:
        return ANYTHING
    return _OPERATIONS[op](*(bounds(argument, of_symbol) for argument in formula.args))


def _not_negative(interval: Interval) -> Interval:
    return iv.mpf([max(interval.a, 0), max(interval.b, 0)])


def _power(base: Interval, exponent: Interval) -> Interval:
    if exponent.a == exponent.b and float(exponent.a).is_integer():
        whole = int(float(exponent.a))
        return base**whole if whole >= 0 else 1 / base**-whole
    # A negative base has a power only where the exponent is a whole number.
    if base.a < 0 and exponent.a != exponent.b:
        return ANYTHING
    base = _not_negative(base)
    return iv.exp(iv.log(base) * exponent) if base.b > 0 else iv.mpf([0, inf])


_OPERATIONS: dict[str, Callable[..., Interval]] = {
    "pi": lambda: +iv.pi,
    "add": lambda left, right: left + right,
    "sub": lambda left, right: left - right,
    "mul": lambda left, right: left * right,
    "div": lambda left, right: left / right,
    "pow": _power,
    "neg": lambda operand: -operand,
    "abs": abs,
    "sqrt": lambda operand: iv.sqrt(_not_negative(operand)),
    "exp": iv.exp,
    "sin": iv.sin,
    "cos": iv.cos,
    "atan": lambda _: iv.pi * iv.mpf([-0.5, 0.5]),
    "min": lambda *operands: reduce(lambda x, y: iv.mpf([min(x.a, y.a), min(x.b, y.b)]), operands),
    "max": lambda *operands: reduce(lambda x, y: iv.mpf([max(x.a, y.a), max(x.b, y.b)]), operands),
}
