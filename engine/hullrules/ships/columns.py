"""Turns the inputs of many hulls into columns."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, TypeAlias

import numpy as np

from hullrules.formulas.arithmetic import choose, is_unknown
from hullrules.formulas.facts import Fact, fact_where
from hullrules.formulas.frame import Quantity
from hullrules.formulas.plan import UNKNOWN, Plan
from hullrules.formulas.program import Column, word_code
from hullrules.rulebook.inputs import Input, InputValue
from hullrules.ships.vessel import Inputs

# The ordinal of the day from which NumPy counts.
EPOCH = date(1970, 1, 1).toordinal()
# An input's name to its column, with NaN where it is not stated.
ColumnSource: TypeAlias = Callable[[str], Column]


def encode(value: InputValue | None, tables: dict[float, Any]) -> float:
    """The number that stands for a value in a column. A table is added to `tables`."""
    if value is None:
        return np.nan
    if isinstance(value, str):
        return word_code(value)
    if isinstance(value, tuple):
        code = word_code(repr(value))
        tables.setdefault(code, np.array(value, dtype=np.float64))
        return code
    return float(value)


def columns_of(rows: Sequence[Inputs], plan: Plan) -> ColumnSource:
    """The inputs of these rows as columns of the plan; one that all rows share is a constant."""
    tables = plan.tables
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
        return values[0] if (values == values[0]).all() else UNKNOWN if np.isnan(values).all() else plan.known(values)

    return column


def input_quantity(declared: Input, column: Column, component: str) -> Quantity:
    """An input with its default filled in."""
    absent = is_unknown(column)
    fact = Fact("missing" if declared.default is None else "default", declared.name, component)
    if declared.default is not None:
        column = choose(absent, np.float64(encode(declared.default, {})), column)
    return Quantity(column, lambda: fact_where(absent, fact), ~absent)
