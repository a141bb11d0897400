"""Rule text to sympy, by way of Python's `ast` and a whitelist. Nothing is evaluated, and terms keep their order."""

import ast
import math
import warnings
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import Any, TypeAlias

import sympy
from sympy.logic.boolalg import BooleanFunction

from hullrules.errors import NOWHERE, Place, hint, refusal
from hullrules.files.dates import read_iso_date
from hullrules.files.yaml_tree import Map, Seq, Text, place_of
from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.symbolic import one_at_a_time
from hullrules.messages import message

Expr: TypeAlias = Any

MAX_FORMULA_LENGTH = 1000
MAX_FORMULA_DEPTH = 40
MAX_POWER = 100

_RELATIONS = {
    ast.Lt: sympy.Lt,
    ast.LtE: sympy.Le,
    ast.Gt: sympy.Gt,
    ast.GtE: sympy.Ge,
    ast.Eq: sympy.Eq,
    ast.NotEq: sympy.Ne,
}
_UNARY = {name: getattr(sympy, name) for name in ("Abs", "sin", "cos", "tan", "atan", "exp", "log", "floor", "ceiling")}
_CALLS = (*_UNARY, "sqrt", "Min", "Max", "date", "given", "manual", *FUNCTIONS)


class Word(sympy.Symbol):  # type: ignore[misc]
    """A choice, such as "naca"."""


class Day(sympy.Symbol):  # type: ignore[misc]
    """A date, named in ISO form."""


class Manual(sympy.Symbol):  # type: ignore[misc]
    """A branch that has no formula, named by its reason and the inputs that answer it, with a NUL between them."""


class Given(BooleanFunction):  # type: ignore[misc]
    """True where the vessel file states the input."""


class ScopedFormula(Text):
    """A formula whose file means something else by some of its names than the compiled book does."""

    symbol: Callable[[str], str]
    # For the inputs that answer a `manual`.
    answer: Callable[[str], str]


@one_at_a_time
def parse(definition: object, name: str, place: Place = NOWHERE) -> Expr:
    """A definition is a formula, a list of `if`/`then` branches, a table, or points to interpolate."""
    place = place_of(definition, place)
    try:
        if isinstance(definition, Text):
            return _formula(definition)
        if isinstance(definition, Seq):
            return _branches(definition, name)
        if isinstance(definition, Map) and set(definition) == {"by", "table"}:
            return _table(definition["by"], definition["table"], name)
        if isinstance(definition, Map) and set(definition) == {"interpolate", "points"}:
            return _interpolation(parse(definition["interpolate"], name, place), definition["points"], name)
        raise ValueError(message("expected a formula, a list of if/then, {by, table} or {interpolate, points}"))
    except ValueError as error:
        raise refusal(place, name, str(error)) from None
    except (TypeError, AttributeError):
        raise refusal(place, name, message("mixes conditions and numbers")) from None


def _piecewise(pairs: list[tuple[Expr, Expr]]) -> Expr:
    # sympy rewrites a Piecewise that stands inside a condition, and unevaluated it does so wrongly.
    if any(condition.has(sympy.Piecewise) for _, condition in pairs):
        raise ValueError(message("a condition cannot hold if/else; give that part a symbol of its own"))
    return sympy.Piecewise(*((_number(value), _truth(condition)) for value, condition in pairs), evaluate=False)


def _branches(branches: Seq, name: str) -> Expr:
    pairs = []
    for position, branch in enumerate(branches, 1):
        place = place_of(branch, branches.place)
        keys = set(branch) if isinstance(branch, Map) else None
        if keys == {"if", "then"}:
            pairs.append((parse(branch["then"], name, place), parse(branch["if"], name, place)))
        elif keys == {"else"} and position == len(branches):
            pairs.append((parse(branch["else"], name, place), sympy.true))
        else:
            raise refusal(place, name, message("a branch is {if, then}; the last may be {else}"))
    if not pairs:
        raise ValueError(message("has no branch"))
    return _piecewise(pairs)


def _table(by: object, rows: object, name: str) -> Expr:
    if not isinstance(rows, Map) or not rows:
        raise ValueError(message("a table maps each choice to a definition"))
    key = parse(by, name, rows.place)
    words = [[word.strip() for word in row.split(",")] for row in rows]
    every = [word for row in words for word in row]
    if len(set(every)) < len(every):
        raise ValueError(message("the table has two rows for one choice"))
    conditions = (_one_of(key, [Word(word) for word in row]) for row in words)
    return _piecewise([(parse(rows[row], name, row.place), when) for row, when in zip(rows, conditions, strict=True)])


def _interpolation(x: Expr, points: object, name: str) -> Expr:
    if not isinstance(points, Map) or len(points) < 2:
        raise ValueError(message("interpolation needs two or more points"))
    knots = [(exact(float(at)), parse(value, name, at.place)) for at, value in points.items()]
    pairs = []
    for (x0, y0), (x1, y1) in pairwise(knots):
        if x1 <= x0:
            raise ValueError(message("the points must rise"))
        rise = _divide(_multiply(_subtract(y1, y0), _subtract(x, x0)), x1 - x0)
        inside = sympy.And(sympy.Ge(x, x0, evaluate=False), sympy.Le(x, x1, evaluate=False), evaluate=False)
        pairs.append((_add(y0, rise), inside))
    return _piecewise(pairs)


def _formula(text: str) -> Expr:
    if len(text) > MAX_FORMULA_LENGTH:
        raise ValueError(
            message(
                "a formula may be at most {max_formula_length} characters long", max_formula_length=MAX_FORMULA_LENGTH
            )
        )
    if "#" in text:
        raise ValueError(message("a formula cannot hold '#'"))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except SyntaxError as error:
        raise ValueError(message("'{text}' is not a formula: {reason}", text=text, reason=error.msg)) from None
    except (MemoryError, RecursionError):
        raise ValueError(
            message("a formula may be at most {max_formula_depth} operations deep", max_formula_depth=MAX_FORMULA_DEPTH)
        ) from None
    if isinstance(text, ScopedFormula):
        _resolve_names(tree, text)
    return _build(tree.body, 0)


def _resolve_names(tree: ast.AST, scope: ScopedFormula) -> None:
    calls = [part for part in ast.walk(tree) if isinstance(part, ast.Call) and isinstance(part.func, ast.Name)]
    functions = {call.func for call in calls}
    for part in ast.walk(tree):
        if isinstance(part, ast.Name) and part not in functions:
            part.id = scope.symbol(part.id)
    for answer in (one for call in calls if ast.unparse(call.func) == "manual" for one in call.args[1:]):
        if isinstance(answer, ast.Constant):
            answer.value = scope.answer(str(answer.value))


def _build(tree: ast.expr, depth: int) -> Expr:
    if depth > MAX_FORMULA_DEPTH:
        raise ValueError(
            message("a formula may be at most {max_formula_depth} operations deep", max_formula_depth=MAX_FORMULA_DEPTH)
        )

    def inner(child: ast.expr) -> Expr:
        return _build(child, depth + 1)

    match tree:
        case ast.Constant(bool() as truth):
            return sympy.true if truth else sympy.false
        case ast.Constant(int() | float() as number):
            return exact(number)
        case ast.Constant(str() as word):
            return Word(word)
        case ast.Name(name):
            return {"pi": sympy.pi, "true": sympy.true, "false": sympy.false}.get(name, sympy.Symbol(name))
        case ast.List(items):
            return sympy.Tuple(*(_number(inner(item)) for item in items))
        case ast.UnaryOp(ast.USub(), operand):
            return _multiply(sympy.S.NegativeOne, inner(operand))
        case ast.UnaryOp(ast.Not(), operand):
            return sympy.Not(_truth(inner(operand)), evaluate=False)
        case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
            return _ARITHMETIC[type(operator)](inner(left), inner(right))
        case ast.BinOp(_, ast.BitXor(), _):
            raise ValueError(message("write a power as **, not ^"))
        case ast.BoolOp(connective, operands):
            join = sympy.And if isinstance(connective, ast.And) else sympy.Or
            return join(*(_truth(inner(operand)) for operand in operands), evaluate=False)
        case ast.IfExp(condition, then, otherwise):
            return _piecewise([(inner(then), inner(condition)), (inner(otherwise), sympy.true)])
        case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.Tuple(options) | ast.List(options)]) if options:
            among = _one_of(inner(left), [inner(option) for option in options])
            return among if isinstance(test, ast.In) else sympy.Not(among, evaluate=False)
        case ast.Compare(left, tests, others) if all(type(test) in _RELATIONS for test in tests):
            sides = pairwise(_number(inner(side)) for side in (left, *others))
            links = [_RELATIONS[type(test)](*pair, evaluate=False) for test, pair in zip(tests, sides, strict=True)]
            return sympy.And(*links, evaluate=False)
        case ast.Call(ast.Name(name), arguments, []):
            return _call(name, [inner(argument) for argument in arguments])
        case ast.Attribute():
            raise ValueError(message("a formula cannot hold a dotted name; give it a symbol under 'symbols'"))
    raise ValueError(
        message("this kind of expression ({kind}) is not part of the formula language", kind=type(tree).__name__)
    )


def _call(name: str, arguments: list[Expr]) -> Expr:
    match name, arguments:
        case "date", [Word() as day]:
            return Day(read_iso_date(day.name).isoformat())
        case "manual", [Word(), *answers] if all(isinstance(one, Word) for one in answers):
            return Manual("\0".join(word.name for word in arguments))
        case "given", [symbol] if type(symbol) is sympy.Symbol:
            return Given(symbol)
        case "sqrt", [radicand]:
            return _power(radicand, sympy.S.Half)
        case "Min" | "Max", [_, _, *_]:
            return getattr(sympy, name)(*map(_number, arguments), evaluate=False)
        case _, [argument] if name in _UNARY:
            return _UNARY[name](_number(argument), evaluate=False)
        case _ if name in FUNCTIONS:
            return sympy.Function(name)(*arguments)
        case _ if name in _CALLS:
            raise ValueError(message("{name}() does not take these arguments", name=name))
    raise ValueError(message("there is no function '{name}'{hint}", name=name, hint=hint(name, _CALLS)))


def exact(number: float) -> Expr:
    """A number as the fraction that its decimal digits state."""
    if abs(number) > 1e300 or math.isnan(number):
        raise ValueError(message("a number is too large"))
    return sympy.Rational(*Fraction(repr(number)).as_integer_ratio())


def _number(expr: Expr) -> Expr:
    if not isinstance(expr, sympy.Expr):
        raise TypeError
    return expr


def _truth(expr: Expr) -> Expr:
    if not isinstance(expr, sympy.logic.boolalg.Boolean):
        raise TypeError
    return expr


def _one_of(key: Expr, options: list[Expr]) -> Expr:
    return sympy.Or(*(sympy.Eq(_number(key), _number(option), evaluate=False) for option in options), evaluate=False)


def _add(left: Expr, right: Expr) -> Expr:
    return sympy.Add(_number(left), _number(right), evaluate=False)


def _subtract(left: Expr, right: Expr) -> Expr:
    return _add(left, _multiply(sympy.S.NegativeOne, right))


def _multiply(left: Expr, right: Expr) -> Expr:
    return sympy.Mul(_number(left), _number(right), evaluate=False)


def _divide(left: Expr, right: Expr) -> Expr:
    return _multiply(left, _power(right, sympy.S.NegativeOne))


def _power(base: Expr, exponent: Expr) -> Expr:
    # sympy works out constant powers exactly whenever it sorts or compares, which can take for ever.
    base, exponent = _number(base), _number(exponent)
    stacked = _has_constant_power(exponent) or (base.is_number and exponent != -1 and _has_constant_power(base))
    if stacked or (exponent.is_number and not _is_moderate(exponent)):
        raise ValueError(
            message(
                "a power may be at most {max_power}, and powers of constants cannot be stacked", max_power=MAX_POWER
            )
        )
    return sympy.Pow(base, exponent, evaluate=False)


def _is_moderate(exponent: Expr) -> bool:
    size = exponent if exponent.is_Rational else exponent.evalf(5)
    return bool(size.is_Number and size.is_finite and abs(size) <= MAX_POWER)


def _has_constant_power(expr: Expr) -> bool:
    return any(power.is_number and power.exp != -1 for power in expr.atoms(sympy.Pow))


_ARITHMETIC = {ast.Add: _add, ast.Sub: _subtract, ast.Mult: _multiply, ast.Div: _divide, ast.Pow: _power}
