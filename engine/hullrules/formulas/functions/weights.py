"""Tables whose rows are a weight and a quantity, such as a mass and its height."""

import numpy as np

from hullrules.formulas.program import Column


def total_weight(rows: Column) -> Column:
    """The sum of the first column."""
    return np.float64(_weights(rows).sum())


def weighted_mean(rows: Column) -> Column:
    """The mean of the last column, weighted by the first."""
    return np.float64(_weights(rows) @ np.asarray(rows)[:, -1] / total_weight(rows))


def _weights(rows: Column) -> Column:
    """A negative cell is a slip of the pen, and gives no value rather than a smaller sum."""
    table = np.asarray(rows)
    return np.where((table >= 0).all(axis=1), table[:, 0], np.nan)
