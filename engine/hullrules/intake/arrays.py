"""Checks a caller's NumPy arrays against the input declarations, and makes columns of them."""

from datetime import date
from typing import Any, NamedTuple

import numpy as np

from hullrules.errors import NOWHERE, refusal
from hullrules.files.dates import YEARS
from hullrules.messages import message
from hullrules.rulebook.inputs import Input
from hullrules.ships.columns import EPOCH, encode


class InputColumn(NamedTuple):
    """Floats, or booleans for a yes-or-no; or one float for all rows."""

    values: Any
    has_gaps: bool
    is_signed: bool = False


class DateColumn(NamedTuple):
    """Days from 1970, in which a gap lies before every day. `first` and `last` are None if all are gaps."""

    values: Any
    has_gaps: bool
    first: date | None
    last: date | None


def input_column(title: str, declared: Input, array: Any) -> InputColumn:
    """NaN, or an empty text, is an input that is not given."""
    try:
        if declared.type in ("choice", "text") or array.dtype.kind in "US":
            codes = _codes(declared, array.astype(str, copy=False))
            return InputColumn(codes, bool(np.isnan(codes.min())))
        if declared.type == "rows":
            raise ValueError(message("a table cannot be varied in a sweep"))
        if declared.type == "boolean" and array.dtype.kind == "b" and array.ndim:
            return InputColumn(array, False)
        column = array.astype(np.float64, copy=False)[()]
        return _in_range(declared, column, is_whole=array.dtype.kind in "iub")
    except (ValueError, TypeError) as error:
        raise refusal(NOWHERE, title, str(error)) from None


def _codes(declared: Input, words: Any) -> Any:
    """A few distinct words are found by comparing, which is far quicker than the sort that many need."""
    flat = words.ravel()
    index, waiting = np.zeros(flat.size, np.intp), np.ones(flat.size, np.bool_)
    distinct: list[str] = []
    while waiting[row := waiting.argmax()] and len(distinct) < 16:
        distinct.append(flat[row])
        waiting &= flat != flat[row]
        index += waiting
    if waiting.any():
        rest, positions = np.unique(flat[waiting], return_inverse=True)
        index[waiting] += positions
        distinct += list(rest)
    codes = np.array([encode(declared.read(str(word)) if word else None, {}) for word in distinct])
    return codes[index].reshape(words.shape)[()]


def _in_range(declared: Input, column: Any, is_whole: bool) -> InputColumn:
    """Raises ValueError for a number that the declaration does not allow."""
    has_gaps = bool(np.isnan(least := column.min()))
    suspects = [np.fmin.reduce(column, None), np.fmax.reduce(column, None)] if has_gaps else [least, column.max()]
    if declared.type in ("integer", "boolean") and not is_whole:
        suspects += np.extract(np.floor(column) < column, column)[:1].tolist()
    for number in (float(one) for one in suspects if not np.isnan(one)):
        cause = (
            declared.out_of_range(number) if np.isfinite(number) else message("{number} is not a number", number=number)
        )
        if not cause and declared.type == "boolean" and number not in (0, 1):
            cause = message("{number} is neither true nor false", number=f"{number:g}")
        if cause:
            raise ValueError(message("at index {index}: {cause}", index=np.argmax(column == number), cause=cause))
    return InputColumn(column, has_gaps, bool(suspects[0] < 0))


def date_column(title: str, array: Any, required: bool) -> DateColumn:
    """NaT is a date that is not given."""
    try:
        if array.dtype.kind not in "MOU":
            raise ValueError(message("expected dates: datetime64, date objects or ISO text"))
        days = array.astype("datetime64[D]", copy=False)
    except (ValueError, TypeError) as error:
        raise refusal(NOWHERE, title, str(error)) from None
    stated = column = days.view(np.int64)
    if has_gaps := not required and bool(np.isnat(days).any()):
        stated = np.extract(~np.isnat(days), column)
    if not stated.size:
        return DateColumn(column, has_gaps, None, None)
    low, high = (day.toordinal() - EPOCH for day in (date(YEARS[0], 1, 1), date(YEARS[-1], 12, 31)))
    if (first := int(stated.min())) < low or (last := int(stated.max())) > high:
        wrong = ((column < low) | (column > high)) & (required | ~np.isnat(days))
        raise refusal(
            NOWHERE,
            title,
            message(
                "at index {index}: expected a date from {first} to {last}",
                index=np.argmax(wrong),
                first=YEARS[0],
                last=YEARS[-1],
            ),
        )
    return DateColumn(column, has_gaps, date.fromordinal(first + EPOCH), date.fromordinal(last + EPOCH))
