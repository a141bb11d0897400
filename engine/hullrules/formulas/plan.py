"""A plan: the NumPy steps that a question needs, each of them once.

What is the same for every row is a NumPy scalar, and is worked out on the spot. All else is a step. Two steps that do
the same to the same operands are one, whichever rule or edition asked for them.
"""

from collections.abc import Hashable
from typing import Any, NoReturn

import numpy as np

from hullrules.formulas.kernels import Kernel, compute
from hullrules.formulas.program import Column, Mask

NUMBERS, MASKS, CODES = np.dtype(np.float64), np.dtype(np.bool_), np.dtype(np.int8)
UNKNOWN = np.float64("nan")


class Plan:
    """Its columns are either all `known`, and then each step is worked as it is added, or all `slot`s to fill later.

    An `optimistic` plan takes it that arithmetic on numbers gives numbers, which spares most guards. It must run with
    every floating-point error trapped, and a careful plan must take the rows on which one occurs.
    """

    def __init__(self, optimistic: bool = False) -> None:
        self.optimistic = optimistic
        self.steps: dict[Hashable, Column] = {}
        # The tables of `rows` inputs, by the code that stands for each in a column.
        self.tables: dict[float, Any] = {}

    def known(self, values: Any) -> Column:
        """A column whose rows are at hand."""
        return PlanStep(self, "known", values.dtype, value=values) if values.ndim else values[()]

    def slot(
        self, name: Hashable, dtype: np.dtype[Any] = NUMBERS, has_gaps: bool = True, is_signed: bool = True
    ) -> Column:
        """A column that each run supplies under this name. With no gaps, it must hold no NaN."""
        if name not in self.steps:
            step = self.steps[name] = PlanStep(self, name, dtype)
            step.unknown, step.is_signed = None if has_gaps else np.False_, is_signed
        return self.steps[name]


class PlanStep:
    """A column that differs from row to row. Masks combine with &, | and ~."""

    __slots__ = ("args", "codes", "dtype", "is_signed", "kernel", "op", "plan", "unknown", "value")
    # So that a NumPy scalar leaves the operators to this class.
    __array_ufunc__ = None

    def __init__(
        self,
        plan: Plan,
        op: Hashable,
        dtype: np.dtype[Any] | None,
        kernel: Kernel | None = None,
        args: tuple[Column, ...] = (),
        value: Any = None,
    ) -> None:
        # No dtype means a list of columns.
        self.plan, self.op, self.dtype, self.kernel, self.args, self.value = plan, op, dtype, kernel, args, value
        # The rows that are NaN, and for a column of codes those that it can hold; None until that is worked out.
        self.unknown: Mask | None = None
        self.codes: frozenset[int] | None = None
        # False where it is certain that no row is negative.
        self.is_signed = True

    def __bool__(self) -> NoReturn:
        raise TypeError("a step has one value for each row; use anywhere() or everywhere()")

    def __invert__(self) -> Mask:
        return self.args[0] if self.op == "not" else apply("not", np.logical_not, MASKS, self)

    def __and__(self, other: Mask) -> Mask:
        return self._joined("and", np.logical_and, other, np.False_)

    def __or__(self, other: Mask) -> Mask:
        return self._joined("or", np.logical_or, other, np.True_)

    __rand__, __ror__ = __and__, __or__

    def _joined(self, op: str, kernel: Kernel, other: Mask, deciding: Mask) -> Mask:
        if type(other) is not PlanStep:
            return deciding if other == deciding else self
        for one, another in ((self, other), (other, self)):
            if one is another or (one.op == op and another in one.args):
                return one
            if one.op in ("and", "or") and another in one.args:
                return another  # a & (a | b), or a | (a & b)
            if any(_are_opposite(part, another) for part in (one, *(one.args if one.op == op else ()))):
                return deciding
        if (exchanged := self.plan.steps.get((op, MASKS, (other, self)))) is not None:
            return exchanged
        return apply(op, kernel, MASKS, self, other)


def _are_opposite(first: PlanStep, second: PlanStep) -> bool:
    return (first.op == "not" and first.args[0] is second) or (second.op == "not" and second.args[0] is first)


def apply(op: Hashable, kernel: Kernel, dtype: np.dtype[Any] | None, *args: Column) -> Column:
    """The column that the kernel makes of the operands. `op` tells this kernel from every other."""
    for source in args:
        if type(source) is PlanStep:
            break
    else:
        return compute(kernel, *args)
    # NaN equals nothing, so only this one object can be found again.
    args = tuple(arg if arg == arg else UNKNOWN for arg in args)
    plan, key = source.plan, (op, dtype, args)
    if (found := plan.steps.get(key)) is None:
        value = None if source.value is None else compute(kernel, *map(values_of, args))
        if value is not None and dtype is MASKS and (count := np.count_nonzero(value)) in (0, len(value)):
            # Mostly every row falls the same way, and then only one branch is followed.
            found = np.bool_(count)
        else:
            found = PlanStep(plan, op, dtype, kernel, args, value)
        plan.steps[key] = found
    return found


def values_of(column: Column) -> Any:
    """The array, or the one number for all rows, of a column in a plan whose rows are known."""
    return column.value if type(column) is PlanStep else column


def cell(column: Column, row: int) -> Any:
    """One row of a column in a plan whose rows are known."""
    return column.value[row] if type(column) is PlanStep else column


def anywhere(mask: Mask) -> bool:
    """False only if it is certain that the mask holds for no row."""
    return type(mask) is PlanStep or bool(mask)


def everywhere(mask: Mask) -> bool:
    """True only if it is certain that the mask holds for every row."""
    return type(mask) is not PlanStep and bool(mask)


def identical(first: Column, second: Column) -> bool:
    """Whether two columns are the same step or the same constant."""
    if first is second or type(first) is PlanStep or type(second) is PlanStep:
        return first is second
    return bool(first == second or (first != first and second != second))
