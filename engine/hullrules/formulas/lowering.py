"""A sympy expression to the program that NumPy runs."""

from datetime import date
from functools import lru_cache, reduce

import sympy
from sympy.core.function import AppliedUndef

from hullrules.formulas.parser import Day, Expr, Given, Manual, Word
from hullrules.formulas.program import Node, node

_PLAIN = {
    sympy.StrictLessThan: "lt",
    sympy.LessThan: "le",
    sympy.StrictGreaterThan: "gt",
    sympy.GreaterThan: "ge",
    sympy.Equality: "eq",
    sympy.Unequality: "ne",
    sympy.And: "and",
    sympy.Or: "or",
    sympy.Not: "not",
    sympy.Tuple: "list",
    Word: "word",
    sympy.Symbol: "symbol",
}


def lower(expr: Expr) -> Node:
    """Equal parts become one object, which halves the time that a cached book takes to load."""
    return _shared(_lowered(expr))


@lru_cache(maxsize=50_000)
def _shared(formula: Node) -> Node:
    return formula


def _lowered(expr: Expr) -> Node:
    if expr.is_Rational:
        return node("number", data=expr.p / expr.q)
    if expr is sympy.pi:
        return node("pi")
    if expr is sympy.true or expr is sympy.false:
        return node("truth", data=bool(expr))
    if isinstance(expr, Day):
        return node("date", data=date.fromisoformat(expr.name))
    if isinstance(expr, Manual):
        reason, *answers = str(expr.name).split("\0")
        return node("manual", data=reason)._replace(answers=tuple(answers))
    if expr.is_Symbol:
        return node(_PLAIN[type(expr)], data=str(expr.name))
    if isinstance(expr, Given):
        return node("given", data=str(expr.args[0].name))
    if expr.is_Add:
        return reduce(_add_term, expr.args[1:], lower(expr.args[0]))
    if _is_negation(expr):
        return node("neg", lower(expr.args[1]))
    if expr.is_Mul:
        return reduce(_multiply_factor, expr.args[1:], lower(expr.args[0]))
    if expr.is_Pow:
        base = lower(expr.base)
        return node("sqrt", base) if expr.exp is sympy.S.Half else node("pow", base, lower(expr.exp))
    if isinstance(expr, sympy.Piecewise):
        return node("cases", *(lower(part) for value, condition in expr.args for part in (condition, value)))
    arguments = map(lower, expr.args)
    if isinstance(expr, AppliedUndef):
        return node("call", *arguments, data=type(expr).__name__)
    return node(_PLAIN.get(type(expr), type(expr).__name__.lower()), *arguments)


def _is_negation(expr: Expr) -> bool:
    return bool(expr.is_Mul and len(expr.args) == 2 and expr.args[0] is sympy.S.NegativeOne)


def _add_term(total: Node, term: Expr) -> Node:
    return node("sub", total, lower(term.args[1])) if _is_negation(term) else node("add", total, lower(term))


def _multiply_factor(product: Node, factor: Expr) -> Node:
    if factor.is_Pow and factor.exp is sympy.S.NegativeOne:
        return node("div", product, lower(factor.base))
    return node("mul", product, lower(factor))
