"""Proves that one expression is never below another. False means "not proved", never "untrue"."""

from collections.abc import Callable, Mapping
from typing import Any

import sympy

from hullrules.analysis.bounds import Interval, bounds
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import Expr, exact
from hullrules.formulas.program import Node

# sympy's algebra has no time limit of its own.
MAX_OPERATIONS_TO_FACTOR = 60
MAX_POWER_TO_EXPAND = 8

_BUILD: dict[str, Callable[..., Expr]] = {
    "pi": lambda: sympy.pi,
    "add": sympy.Add,
    "sub": lambda left, right: left - right,
    "mul": sympy.Mul,
    "div": lambda left, right: left / right,
    "pow": sympy.Pow,
    "neg": lambda operand: -operand,
    "sqrt": sympy.sqrt,
    "abs": sympy.Abs,
    "min": lambda *operands: sympy.Min(*operands, evaluate=False),
    "max": lambda *operands: sympy.Max(*operands, evaluate=False),
    "list": sympy.Tuple,
}


def to_sympy(formula: Node, symbols: Mapping[str, Expr]) -> Expr:
    """The expression that a program without branches was lowered from, now in sympy's normal form."""
    if formula.op in ("number", "symbol"):
        return exact(formula.data) if formula.op == "number" else symbols[formula.data]
    arguments = [to_sympy(argument, symbols) for argument in formula.args]
    if formula.op == "call":
        return sympy.Function(formula.data, real=True)(*arguments)
    return (_BUILD.get(formula.op) or getattr(sympy, formula.op))(*arguments)


class Prover:
    """Compares expressions whose symbols lie in known intervals."""

    def __init__(self, interval_of: Callable[[str], Interval]) -> None:
        self.interval_of = interval_of
        self._known: dict[tuple[Expr, Expr], bool] = {}

    def interval(self, expr: Expr) -> Interval:
        return bounds(lower(expr), self.interval_of)

    def at_least(self, high: Expr, low: Expr) -> bool:
        if (high, low) not in self._known:
            self._known[high, low] = False
            self._known[high, low] = self._prove(high, low)
        return self._known[high, low]

    def _prove(self, high: Expr, low: Expr) -> bool:
        difference = high - low
        if difference.has(sympy.nan, sympy.zoo, sympy.oo, sympy.I):
            return False
        if difference.is_nonnegative or self.interval(difference).a >= 0:
            return True
        if self._by_parts(high, low):
            return True
        small = all(
            abs(power.exp) <= MAX_POWER_TO_EXPAND for power in difference.atoms(sympy.Pow) if power.exp.is_Number
        )
        if not small or sympy.count_ops(difference) > MAX_OPERATIONS_TO_FACTOR:
            return False
        factored = sympy.factor(sympy.expand(difference))
        return bool(factored.is_nonnegative or self.interval(factored).a >= 0)

    def _by_parts(self, high: Expr, low: Expr) -> bool:
        """Takes off what the two sides share, as far as that keeps their order."""
        if isinstance(low, sympy.Max) or isinstance(high, sympy.Min):
            pairs = (
                [(high, one) for one in low.args] if isinstance(low, sympy.Max) else [(one, low) for one in high.args]
            )
            if all(self.at_least(*pair) for pair in pairs):
                return True
        if isinstance(high, sympy.Max) and any(self.at_least(one, low) for one in high.args):
            return True
        if isinstance(low, sympy.Min) and any(self.at_least(high, one) for one in low.args):
            return True
        if high.is_Pow and low.is_Pow and high.exp == low.exp and high.exp.is_Number:
            larger, smaller = (high.base, low.base) if high.exp > 0 else (low.base, high.base)
            return bool(self.interval(smaller).a >= 0 or not high.exp.is_Integer) and self.at_least(larger, smaller)
        for operation in (sympy.Add, sympy.Mul):
            shared, ours, theirs = _apart(operation, high, low)
            if shared is not None:
                sign = self.interval(shared)
                if operation is sympy.Add or sign.a >= 0:
                    return self.at_least(ours, theirs)
                return bool(sign.b <= 0) and self.at_least(theirs, ours)
        return self._by_reciprocals(high, low)

    def _by_reciprocals(self, high: Expr, low: Expr) -> bool:
        (top, bottom), (other_top, other_bottom) = sympy.fraction(high), sympy.fraction(low)
        if (bottom, other_bottom) == (1, 1) or not all(self.interval(one).a >= 0 for one in (bottom, other_bottom)):
            return False
        return self.at_least(top * other_bottom, other_top * bottom)


def _apart(operation: Any, high: Expr, low: Expr) -> tuple[Expr | None, Expr, Expr]:
    """The terms or factors that both sides have, and what is left of each."""
    ours, theirs = set(operation.make_args(high)), set(operation.make_args(low))
    if not (shared := ours & theirs) or ours == theirs:
        return None, high, low
    return operation(*shared), operation(*(ours - shared)), operation(*(theirs - shared))
