"""Makes a step of a call to a general function."""

from collections.abc import Mapping, Sequence
from itertools import islice
from operator import getitem
from typing import Any

import numpy as np

from hullrules.formulas.functions import FUNCTIONS, Function
from hullrules.formulas.kernels import filling
from hullrules.formulas.plan import NUMBERS, UNKNOWN, PlanStep, apply
from hullrules.formulas.program import Column

_ITEM = filling(getitem)


def call(name: str, operands: Sequence[Column], tables: Mapping[float, Any]) -> Column:
    """A column, or a tuple of them where the function gives a list."""
    function = FUNCTIONS[name]
    lengths = tuple(len(operand) if isinstance(operand, tuple) else None for operand in operands)
    flat = [part for operand in operands for part in (operand if isinstance(operand, tuple) else [operand])]

    def work(*columns: Any) -> Any:
        rest = iter(columns)
        arguments = [next(rest) if length is None else tuple(islice(rest, length)) for length in lengths]
        with np.errstate(all="ignore"):
            result = (
                _of_tables(function, arguments, tables)
                if function.parameters[0] == "rows"
                else function.call(*arguments)
            )
        known = np.True_
        for column in columns:
            known = known & (column == column)

        def checked(numbers: Any) -> Any:
            return np.where(known & np.isfinite(numbers), numbers, UNKNOWN)[()]

        return tuple(map(checked, result)) if function.result == "list" else checked(result)

    if function.result == "number":
        return apply((name, lengths), filling(work), NUMBERS, *flat)
    found = apply((name, lengths), filling(work), None, *flat)
    if type(found) is not PlanStep:
        return found
    # How long the list is depends on the lengths of the arguments alone.
    count = len(found.value or work(*(UNKNOWN for _ in flat)))
    return tuple(apply("item", _ITEM, NUMBERS, found, np.int64(position)) for position in range(count))


def _of_tables(function: Function, arguments: list[Any], tables: Mapping[float, Any]) -> Any:
    codes, *rest = arguments
    if not codes.ndim:
        return UNKNOWN if np.isnan(codes) else function.call(tables[codes], *rest)
    result = np.full(codes.shape, UNKNOWN)
    for code in np.unique(codes[~np.isnan(codes)]):
        rows = codes == code
        result[rows] = function.call(tables[code], *(_in_rows(one, rows) for one in rest))
    return result


def _in_rows(argument: Any, rows: Any) -> Any:
    if isinstance(argument, tuple):
        return tuple(_in_rows(one, rows) for one in argument)
    return argument[rows] if np.ndim(argument) else argument
