"""Every formula of the book: NumPy against sympy at 40 digits, and its printed form against itself."""

import random

import numpy as np
import pytest
import sympy
from sympy.core.function import AppliedUndef

from hullrules.files.yaml_tree import Text
from hullrules.formulas.arithmetic import is_true, is_unknown
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import Day, Given, Manual, Word, parse
from hullrules.formulas.plan import Plan, cell
from hullrules.formulas.printing import formula_text
from hullrules.formulas.program import CONDITIONS, walk, word_code
from hullrules.rulebook.folders import layers
from hullrules.rulebook.sources import read_sources


def definitions():
    for source in read_sources(layers([])).rules.values():
        for text in (source.file, *source.file.revisions):
            yield from text.let.values()
            yield from (formula for lets in text.cases.values() for formula in lets.values())
            yield from (one.formula for one in (*(text.applies_to or ()), *(text.valid_for or ())))
            if check := text.check:
                yield from filter(
                    None, (check.actual, check.at_least, check.at_most, check.above, check.below, check.holds)
                )
                yield from [check.waived.formula] if check.waived else []


def exactly(expr, values):
    """Walks sympy's own tree, which has not been through the lowering. None is "no value"."""
    if isinstance(expr, Word | Day):
        return sympy.Integer(word_code(expr.name) if isinstance(expr, Word) else 0)
    if isinstance(expr, Manual | Given):
        return None if isinstance(expr, Manual) else sympy.true
    if expr.is_Symbol:
        return values[expr.name]
    if not expr.args:
        return expr
    if isinstance(expr, sympy.Piecewise):
        for value, condition in expr.args:
            if (truth := exactly(condition, values)) is None or truth:
                return None if truth is None else exactly(value, values)
        return None
    arguments = [exactly(argument, values) for argument in expr.args]
    if isinstance(expr, sympy.And | sympy.Or | sympy.Not):
        known = [sympy.true if one else sympy.false for one in arguments if one is not None]
        is_settled = len(known) == len(arguments) or (isinstance(expr, sympy.Or) in map(bool, known))
        return expr.func(*known) if is_settled else None
    if None in arguments:
        return None
    result = expr.func(*arguments)
    if isinstance(result, sympy.Expr):
        result = result if result.is_Rational else result.evalf(40)
        return result if result.is_real and abs(result) < 1e300 else None
    return result


def numpy_value(program, values):
    """Once on constants, and once as the steps of a plan."""
    plan, found = Plan(), []
    for make in (np.float64, lambda number: plan.known(np.array([number, 1.0]))):
        columns = {name: Quantity(make(float(value)), stated=np.True_) for name, value in values.items()}
        with trapping():
            column = Frame({}, columns.__getitem__).column(program)
        number = cell(is_true(column) if program.op in CONDITIONS else column, 0)
        found.append(np.nan if cell(is_unknown(column), 0) else float(number))
    assert found[0] == pytest.approx(found[1], rel=1e-12, nan_ok=True)
    return found[0]


def test_numpy_equals_sympy_and_the_printed_formula_reads_back():
    draw, compared = random.Random(29), 0
    for definition in {repr(one): one for one in definitions()}.values():
        expr = parse(definition, "formula")
        # General functions have tests of their own, against other programs.
        if isinstance(expr, sympy.Tuple) or expr.has(AppliedUndef):
            continue
        program = lower(expr)
        text = formula_text(program)
        reread = lower(parse(Text(text), "formula")) if len(text) < 900 else program
        words = [word_code(part.data) for part in walk(program) if part.op == "word"]
        compares = [part.args for part in walk(program) if part.op in ("eq", "ne")]
        choices = {side.data for sides in compares for side in sides if any(one.op == "word" for one in sides)}
        conditions = [
            part.args[::2] if part.op == "cases" else part.args
            for part in walk(program)
            if part.op in ("cases", "and", "or", "not")
        ]
        truths = {one.data for group in conditions for one in group if one.op == "symbol"}
        for _ in range(4):
            values = {
                name: sympy.Integer(draw.choice(words) if name in choices else draw.randrange(2))
                if name in choices | truths
                else sympy.Rational(draw.randrange(1000, 9999), 10 ** draw.randrange(1, 5))
                for name in program.symbols
            }
            expected = exactly(expr, values)
            expected = (
                np.nan
                if expected is None
                else float(bool(expected) if expected in (sympy.true, sympy.false) else expected)
            )
            for compiled in (program, reread):
                assert numpy_value(compiled, values) == pytest.approx(expected, rel=1e-9, nan_ok=True), (text, values)
            compared += not np.isnan(expected)
    assert compared > 2500
