"""Dates from text. Each reader raises ValueError with the cause."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, timedelta

from hullrules.errors import any_of
from hullrules.files.notation import DATE_ORDERS, PLAIN, Notation
from hullrules.files.spelling import narrowed, quoted
from hullrules.messages import message

YEARS = range(1900, 2200)
# Two digits stand for a year from this one on.
_FIRST_SHORT_YEAR = 1970
# Smaller numbers are more likely years, or slips, than days before 1954. Larger ones, past 2064, are more
# likely days of Reiwa: 80302 for R8.3.2.
_SERIALS = range(20_000, 60_000)
_DAY_ZERO = {1900: date(1899, 12, 30), 1904: date(1904, 1, 1)}
_ERAS = {
    ("令和", "令", "r"): (date(2019, 5, 1), date.max),
    ("平成", "平", "h"): (date(1989, 1, 8), date(2019, 4, 30)),
    ("昭和", "昭", "s"): (date(1926, 12, 25), date(1989, 1, 7)),
}
_MONTH_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:end]: number for number, name in enumerate(_MONTH_NAMES.split(), 1) for end in (3, 4, None)}
_KANJI_DIGITS = str.maketrans("〇一二三四五六七八九元", "01234567891")

_ISO = re.compile(r"(\d{4})-(\d{1,2})-(\d{1,2})", re.ASCII)
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d{1,2}|[.,]\d{4,})?", re.ASCII)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)", re.ASCII)
_ERA = re.compile(r"(令和?|平成?|昭和?|[rhs])[ .]?(\d\d?) *[年./-] *(\d\d?) *[月./-] *(\d\d?) *日?", re.ASCII)
_KANJI = re.compile(r"(?:西暦)?(\d{4}) *年 *(\d\d?) *月 *(\d\d?) *日?", re.ASCII)
_PART = r"(\d{1,4}|[a-z]{3,9})"
_THREE_PARTS = re.compile(rf"{_PART}(?:[ ,./-]+|\B(?=[a-z])){_PART}(?:[ ,./-]+|(?<=[a-z])){_PART}\.?", re.ASCII)
# A time in a named zone may fall on another day at the yard, so only midnight may have one.
_TIME = re.compile(r"(?: +|t)(?:\d\d?:\d\d(?::\d\d(?:\.\d+)?)? *(?:[ap]m)?|00:00(?::00(?:\.0+)?)?(?:z|[+-][\d:]+))$")
_ORNAMENT = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+| *\([月火水木金土日]\)$|(?<=\d)(?:st|nd|rd|th)\b(?: of)?"
)


def read_iso_date(text: str) -> date:
    """The one spelling that rule files use."""
    if not (match := _ISO.fullmatch(text.strip())):
        raise _not_a_date(text)
    return _day(text, *map(int, match.groups()))


def read_date(text: str, notation: Notation = PLAIN) -> date:
    """A date in any spelling that has one reading."""
    if match := _ISO.fullmatch(text):
        return _day(text, *map(int, match.groups()))
    plain = _ORNAMENT.sub("", _TIME.sub("", _in_digits(narrowed(text)).casefold()))
    if match := _ISO.fullmatch(plain) or _COMPACT.fullmatch(plain) or _KANJI.fullmatch(plain):
        return _day(text, *map(int, match.groups()))
    if is_serial(text):
        return day_of_serial(int(plain[:5]), notation.date_system or 1900)
    if match := _ERA.fullmatch(plain):
        first, last = next(span for names, span in _ERAS.items() if match[1] in names)
        day = _day(text, first.year - 1 + int(match[2]), int(match[3]), int(match[4]))
        if not first <= day <= last:
            raise ValueError(
                message(
                    "{text} would be {day}, which is not in that era; write it as YYYY-MM-DD",
                    text=quoted(text),
                    day=day,
                )
            )
        return day
    if match := _THREE_PARTS.fullmatch(plain):
        return _one_reading(text, match.groups(), notation.date_order)
    raise _not_a_date(text)


def is_serial(text: str) -> bool:
    """Whether it is a spreadsheet's count of days."""
    return bool((match := _SERIAL.fullmatch(narrowed(text))) and int(match[1]) in _SERIALS)


def day_of_serial(serial: int, date_system: int) -> date:
    """The day that a spreadsheet's count stands for, in the 1900 or the 1904 system."""
    return _DAY_ZERO[date_system] + timedelta(serial)


def _in_digits(text: str) -> str:
    if text.isascii():
        return text
    # ㋿ and its like stand for an era's name.
    text = re.sub("[㋿㍻㍼]", lambda match: unicodedata.normalize("NFKC", match[0]), text).translate(_KANJI_DIGITS)
    return re.sub(r"([1-9]?)十([1-9]?)", lambda match: (match[1] or "1") + (match[2] or "0"), text)


def _one_reading(text: str, parts: tuple[str, ...], stated: str) -> date:
    shapes = {order: found for order in DATE_ORDERS if (found := _in_order(parts, order))}
    if not shapes:
        raise _not_a_date(text)
    if len(shapes) == 1:
        return _day(text, *shapes.popitem()[1])
    readings = {}
    for order, shape in shapes.items():
        with suppress(ValueError):
            readings[order] = _day(text, *shape)
    if not readings:
        return _day(text, *shapes.popitem()[1])
    if stated in readings:
        return readings[stated]
    if stated:
        raise ValueError(
            message(
                "{text} is not a date in the order {stated}, which --date-order states",
                text=quoted(text),
                stated=stated,
            )
        )
    if len(set(readings.values())) > 1:
        days = any_of(f"{day} ({order})" for order, day in readings.items())
        raise ValueError(
            message(
                "{text} could be {days}; write it as YYYY-MM-DD, or give --date-order", text=quoted(text), days=days
            )
        )
    return readings.popitem()[1]


def _in_order(parts: tuple[str, ...], order: str) -> tuple[int, int, int] | None:
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    is_month = month in _MONTHS or (month.isdigit() and len(month) <= 2)
    if not (is_month and year.isdigit() and len(year) in (2, 4) and day.isdigit() and len(day) <= 2):
        return None
    full_year = int(year) if len(year) == 4 else _FIRST_SHORT_YEAR + (int(year) - _FIRST_SHORT_YEAR) % 100
    return full_year, _MONTHS.get(month) or int(month), int(day)


def _day(text: str, year: int, month: int, day: int) -> date:
    if year not in YEARS:
        raise ValueError(
            message("{text} is not in the years {first} to {last}", text=quoted(text), first=YEARS[0], last=YEARS[-1])
        )
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(message("{text} is not a day of the calendar", text=quoted(text))) from None


def _not_a_date(text: str) -> ValueError:
    return ValueError(message("{text} is not a date; write it as YYYY-MM-DD", text=quoted(text)))
