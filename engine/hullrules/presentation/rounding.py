"""Rounds the numbers of a worked line so that a reader who works it out again gets what is printed."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from hullrules.evaluation.explain import Line, Shown
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import UNKNOWN
from hullrules.formulas.program import COMPARISONS, Node, word_code

# Enough to print any float as it is.
ALL_DIGITS = 17


def rounded(value: Any, digits: int) -> Any:
    """To significant digits, but never inside the whole part: 1383952 does not become 1384000."""
    if isinstance(value, tuple):
        return tuple(rounded(item, digits) for item in value)
    if not isinstance(value, float):
        return value
    return float(round(value)) if 10**digits <= abs(value) < 1e15 else float(f"{value:.{digits}g}")


class _Numbers:
    """Symbols with stated values, as the engine's own arithmetic takes them."""

    def __init__(self, numbers: Mapping[str, Shown]) -> None:
        self.tables: dict[float, Any] = {}
        columns = {
            name: Quantity(self._column(value), stated=np.bool_(value is not None)) for name, value in numbers.items()
        }
        self.frame = Frame({}, columns.__getitem__, self.tables)

    def _column(self, value: Any) -> Any:
        if isinstance(value, tuple) and value and isinstance(value[0], tuple):
            code = float(len(self.tables))
            self.tables[code] = np.array(value)
            return np.float64(code)
        if isinstance(value, tuple):
            return tuple(map(self._column, value))
        return UNKNOWN if value is None else np.float64(word_code(value) if isinstance(value, str) else value)


def evaluate(formula: Node, numbers: Mapping[str, Shown]) -> Any:
    """A number, or a tuple of them for a list. None where there is none."""
    with trapping():
        column = _Numbers(numbers).frame.column(formula)

    def plain(number: Any) -> float | None:
        return None if np.isnan(number) else float(number)

    return tuple(map(plain, column)) if isinstance(column, tuple) else plain(column)


def operands(line: Line, digits: int) -> dict[str, Shown]:
    """The line's numbers with the fewest digits, from `digits` up, that give its result to that many digits and leave
    each of its conditions as it stands."""
    numbers = line.numbers or {}
    formulas = [formula for formula in (line.formula, *line.because) if formula]
    if line.formula and line.formula.op in COMPARISONS:
        formulas += line.formula.args
    exact = None
    for tried in range(digits, ALL_DIGITS):
        short = {name: rounded(value, tried) for name, value in numbers.items()}
        if short == numbers:
            break
        exact = exact or [rounded(evaluate(formula, numbers), digits) for formula in formulas]
        if [rounded(evaluate(formula, short), digits) for formula in formulas] == exact:
            return short
    return numbers
