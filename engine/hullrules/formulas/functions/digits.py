"""How exact a written figure is."""

import numpy as np

from hullrules.formulas.program import Column

_MOST_DECIMALS = 9
# Zeros at the end are lost on reading, and whoever writes a factor as 1 does not mean anything from 0.5 to 1.5.
_COARSEST = 0.01


def rounding(figure: Column) -> Column:
    """Half a unit of the figure's last digit: 0.05 for 433.3, and 0.5 for 433. It is at most 1 % of the figure."""
    size = np.abs(figure)
    half_unit = np.zeros_like(size)
    for decimals in range(_MOST_DECIMALS, -1, -1):
        ends_here = np.abs(np.round(size, decimals) - size) <= 1e-13 * size
        half_unit = np.where(ends_here, 0.5 / 10**decimals, half_unit)
    return np.minimum(half_unit, _COARSEST * size)
