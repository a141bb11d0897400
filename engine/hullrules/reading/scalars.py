"""Dates, numbers and yes-or-no from text. Each reader raises ValueError with the cause."""

import math
import re
from datetime import date

YEARS = range(1900, 2200)
_DATE = re.compile(r"(\d{4})-(\d{1,2})-(\d{1,2})", re.ASCII)
_NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_RATIO = re.compile(r"1\s*:\s*(\d+(?:\.\d+)?)", re.ASCII)
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def read_date(text: str) -> date:
    if not (match := _DATE.fullmatch(text.strip())):
        raise ValueError(f"'{text}' is not a date; write it as YYYY-MM-DD")
    try:
        day = date(*map(int, match.groups()))
    except ValueError:
        raise ValueError(f"'{text}' is not a day of the calendar") from None
    if day.year not in YEARS:
        raise ValueError(f"'{text}' is not in the years {YEARS[0]} to {YEARS[-1]}")
    return day


def read_number(text: str) -> float:
    if not _NUMBER.fullmatch(text.strip()) or not math.isfinite(number := float(text)):
        raise ValueError(f"'{text}' is not a number")
    return number


def read_ratio(text: str) -> float:
    """A taper, as 1:20 or as 0.05."""
    if (match := _RATIO.fullmatch(text.strip())) and float(match[1]):
        return 1 / float(match[1])
    return read_number(text)


def read_boolean(text: str) -> bool:
    try:
        return _TRUTH[text.strip().casefold()]
    except KeyError:
        raise ValueError(f"'{text}' is neither true nor false") from None
