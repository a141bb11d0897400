"""Turns the inputs of many hulls into columns."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

from hullrules.formulas.arithmetic import UNKNOWN, choose
from hullrules.formulas.facts import Fact, fact_where
from hullrules.formulas.frame import Quantity
from hullrules.formulas.program import Column, word_code
from hullrules.rulebook.inputs import Input, InputValue
from hullrules.ships.vessel import Inputs

# An input's name to its column, with NaN where it is not stated.
ColumnSource: TypeAlias = Callable[[str], Column]
# The tables of `rows` inputs, by the code that stands for each in a column.
Tables: TypeAlias = dict[float, Any]


def encode(value: InputValue | None, tables: Tables) -> float:
    if value is None:
        return np.nan
    if isinstance(value, str):
        return word_code(value)
    if isinstance(value, tuple):
        code = word_code(repr(value))
        tables.setdefault(code, np.array(value, dtype=np.float64))
        return code
    return float(value)


def columns_of(rows: Sequence[Inputs], tables: Tables) -> ColumnSource:
    designs = list({id(row.shared): row.shared for row in rows}.values())
    position = {id(design): index for index, design in enumerate(designs)}
    design_of_row = np.array([position[id(row.shared)] for row in rows]) if len(designs) > 1 else 0
    overridden = {name for row in rows for name in row.own}

    def column(name: str) -> Column:
        if name in overridden:
            values = np.array([encode(row.own.get(name, row.shared.get(name)), tables) for row in rows])
        else:
            values = np.array([encode(design.get(name), tables) for design in designs])[design_of_row]
        if not values.ndim:
            return values
        return values[0] if (values == values[0]).all() else UNKNOWN if np.isnan(values).all() else values

    return column


def input_quantity(declared: Input, column: Column, component: str) -> Quantity:
    absent = np.isnan(column)
    fact = Fact("missing" if declared.default is None else "default", declared.name, component)
    if declared.default is not None:
        column = choose(absent, np.float64(encode(declared.default, {})), column)
    return Quantity(column, lambda: fact_where(absent, fact), ~absent)
