"""Checks a caller's NumPy arrays against the input declarations, and makes columns of them."""

from datetime import date
from typing import Any

import numpy as np

from hullrules.errors import NOWHERE, refusal
from hullrules.files.dates import YEARS
from hullrules.formulas.program import Column
from hullrules.rulebook.inputs import Input
from hullrules.ships.columns import encode

_EPOCH = date(1970, 1, 1).toordinal()


def input_column(title: str, declared: Input, array: Any) -> Column:
    """NaN, or an empty text, is an input that is not given."""
    try:
        if declared.type in ("choice", "text") or array.dtype.kind in "US":
            words, index = np.unique(array.astype(str), return_inverse=True)
            return np.array([encode(declared.read(word) if word else None, {}) for word in words.tolist()])[index]
        if declared.type == "rows":
            raise ValueError("a table cannot be varied in a sweep")
        column = array.astype(np.float64, copy=False)[()]
        _check_range(declared, column)
    except (ValueError, TypeError) as error:
        raise refusal(NOWHERE, title, str(error)) from None
    return column


def _check_range(declared: Input, column: Column) -> None:
    suspects = [np.fmin.reduce(column, axis=None), np.fmax.reduce(column, axis=None)]
    if declared.type in ("integer", "boolean"):
        suspects = np.unique(column).tolist()
    for number in (float(one) for one in suspects if not np.isnan(one)):
        cause = declared.out_of_range(number) if np.isfinite(number) else f"{number} is not a number"
        if cause := cause or (
            f"{number:g} is neither true nor false" * (declared.type == "boolean" and number not in (0, 1))
        ):
            raise ValueError(f"at index {np.argmax(column == number)}: {cause}")


def dates_column(title: str, array: Any, required: bool) -> Column:
    try:
        if array.dtype.kind not in "MOU":
            raise ValueError("expected dates: datetime64, date objects or ISO text")
        days = array.astype("datetime64[D]", copy=False)
    except (ValueError, TypeError) as error:
        raise refusal(NOWHERE, title, str(error)) from None
    column = days.view(np.int64) + np.float64(_EPOCH)
    first, last = date(YEARS[0], 1, 1).toordinal(), date(YEARS[-1], 12, 31).toordinal()
    if column.min() < first or column.max() > last:
        absent = np.isnat(days) & (not required)
        if (wrong := ((column < first) | (column > last)) & ~absent).any():
            raise refusal(
                NOWHERE, title, f"at index {np.argmax(wrong)}: expected a date from {YEARS[0]} to {YEARS[-1]}"
            )
        column = np.where(absent, np.nan, column)[()]
    return column
