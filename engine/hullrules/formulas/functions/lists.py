"""Lets a formula take apart the list that a function gives."""

from collections.abc import Sequence

import numpy as np

from hullrules.formulas.program import Column


def item(columns: Sequence[Column], position: Column) -> Column:
    """Counts from 1; there is no value outside the list."""
    found: Column = np.float64("nan")
    for number, column in enumerate(columns, 1):
        found = np.where(position == number, column, found)
    return found
