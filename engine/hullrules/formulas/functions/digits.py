"""How exact a written figure is."""

import numpy as np

from hullrules.formulas.program import Column

_MOST_DECIMALS = 9
# Zeros at the end are lost on reading, and whoever writes a factor as 1 does not mean anything from 0.5 to 1.5.
_COARSEST = 0.01


def rounding(figure: Column) -> Column:
    """Half a unit of the figure's last digit: 0.05 for 433.3, and 0.5 for 433. It is at most 1 % of the figure."""
    size = np.abs(np.atleast_1d(figure))
    half_unit, rows, left = np.zeros_like(size), np.arange(len(size)), size
    # Each pass keeps the figures that could be written with fewer decimals. In a sweep, few outlast the first.
    for decimals in range(_MOST_DECIMALS, -1, -1):
        scaled = left * 10.0**decimals
        rows = rows[np.abs(np.rint(scaled) - scaled) <= 1e-13 * scaled]
        left = size[rows]
        half_unit[rows] = np.minimum(0.5 / 10**decimals, _COARSEST * left)
    return half_unit.reshape(np.shape(figure))
