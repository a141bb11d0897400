"""The text of a workbook's number cell: every digit that is stored, with what its number format adds to them."""

import operator
import re
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from hullrules.files.cells import DecoratedNumber, Finding, Remark, ScaledNumber, Seen, StoredNumber, Unreadable
from hullrules.files.dates import day_of_serial
from hullrules.files.decorations import words_of_format
from hullrules.messages import message

Formatter: TypeAlias = Callable[[float], str | Seen]

# The formats that a workbook names by number alone. Those from 27 on are Japanese dates and times.
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 22, *range(27, 32), 36, 50, 51, 54, 57, 58), "yyyy-mm-dd"),
    **dict.fromkeys((17, 34, 52, 55), "yyyy-mm"),
    **dict.fromkeys((16, 35, 53, 56), "mm-dd"),
    **dict.fromkeys((*range(18, 22), 32, 33, 45, 46, 47), "h:mm"),
}
BLANK_ZERO = Seen("", (Remark(Finding.BLANK_ZERO, "0"),))
_TOKEN = re.compile(r'"[^"]*"|[\\_*!].|\[[^\]]*\]|general|g/標準|e[+-]0+|d{3,}|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<[=>]?|>=?|=) *(-?\d+(?:\.\d+)?)\]")
_TESTS = {
    "<": operator.lt, "<=": operator.le, "<>": operator.ne, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
}  # fmt: skip
_PLACEHOLDERS = ("0", "#", "?", "general", "g/標準", "@")
_CURRENCY = re.compile(r"\[\$([^-\]]+).*")
_TYPED_NUMBER = re.compile(r"\d[\d.,]*[A-Za-z]?")
_CLOCK = {"h", "s", "[h]", "[hh]"}
# A number of up to four digits in a date cell was typed as a year, or by mistake.
_FIRST_SERIAL, _LAST_SERIAL = 10_000, 2_900_000
_LONGEST_FORMAT = 255


def formatter(code: str, date_system: int) -> Formatter:
    """What turns a stored number into text under this number format."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_FORMAT] or "General"):
        sections.append([]) if token == ";" else sections[-1].append(token)
    # The section for text does not count.
    sections = [tokens for at, tokens in enumerate(sections[:3]) if not at or "@" not in tokens]
    conditions = [next(filter(None, map(_CONDITION.fullmatch, tokens)), None) for tokens in sections]
    if not any(conditions):
        # A negative number keeps its plain sign, and a zero its digit, whatever their own sections show.
        write, zero = _section(sections[0], date_system), sections[2 if len(sections) > 2 else 0]
        if _hides_zero(zero):
            return partial(_at_zero, BLANK_ZERO, write)
        return partial(_at_zero, _worded(word, 0), write) if (word := _word(zero)) else write
    writers = [_section(tokens, date_system) for tokens in sections]

    def by_condition(number: float) -> str | Seen:
        holds = (at for at, one in enumerate(conditions) if not one or _TESTS[one[1]](number, float(one[2])))
        if (at := next(holds, None)) is None:
            return StoredNumber(f"{number:.15g}")
        return BLANK_ZERO if number == 0 and _hides_zero(sections[at]) else writers[at](number)

    return by_condition


def text_formatter(code: str) -> Callable[[str], str] | None:
    """What adds the format's words to a number that is stored as text, as "K-"@ does. None if it has none."""
    tokens = _TOKEN.findall(code[:_LONGEST_FORMAT])
    while ";" in tokens:
        tokens = tokens[tokens.index(";") + 1 :]
    at = tokens.index("@") if "@" in tokens else 0
    prefix, suffix = _literal(tokens[:at]), _literal(tokens[at + 1 :])
    if "@" not in tokens or not (prefix + suffix).strip():
        return None
    # The format of a whole column covers its title too.
    return lambda text: f"{prefix}{text}{suffix}".strip() if _TYPED_NUMBER.fullmatch(text) else text


def _at_zero(zero: str | Seen, write: Formatter, number: float) -> str | Seen:
    return write(number) if number else zero


def _word(tokens: list[str]) -> str:
    """What a section shows in place of the number, as "未定" does."""
    is_literal = all(token[0] in '"\\_*[ ()' or not token.isascii() for token in tokens)
    return _literal(tokens).strip() if is_literal and "g/標準" not in map(str.casefold, tokens) else ""


def _worded(word: str, number: float) -> str:
    # "nil" for 0 and a tick for 1 say what is stored.
    return DecoratedNumber(word).of(f"{number:.15g}", "") if number in (0, 1) else word


def _hides_zero(tokens: list[str]) -> bool:
    """Whether a zero shows as nothing, or as a dash, under this section."""
    return not _literal([token for token in tokens if token not in "#?"]).strip(" \u3000-－―—")


def _section(tokens: list[str], date_system: int) -> Formatter:
    if word := _word(tokens):
        return partial(_worded, word)
    letters = {token.casefold() for token in tokens}
    has_year = bool(letters & {"y", "e"})
    if has_year or "d" in letters or ("m" in letters and not letters & _CLOCK):
        # The system's own long date shows everything, whatever follows its code.
        return partial(_date, date_system, has_year, "d" in letters or "[$-f800]" in letters)
    if letters & _CLOCK:
        return time_of_day
    digits = [at for at, token in enumerate(tokens) if token.casefold() in _PLACEHOLDERS]
    if not digits or "/" in tokens[digits[0] : digits[-1]]:
        is_hidden = not _literal(tokens).strip() and not any(token.startswith("[") for token in tokens)
        return _hidden if is_hidden else partial(_number, "", [], "", 1, None)
    first, last = digits[0], digits[-1] + 1
    whole = tokens[first:last][: tokens[first:last].index(".")] if "." in tokens[first:last] else tokens[first:last]
    # A comma after the last digit shows thousands.
    scale = 100 ** tokens.count("%") / 1000 ** tokens[last:][:3].count(",")
    prefix, suffix = _literal(tokens[:first]), _literal(tokens[last:])
    if scale < 1 and not suffix.strip():
        return lambda number: ScaledNumber(f"{number:.15g}")
    between = _literal([token for token in whole if token not in _PLACEHOLDERS and len(whole) > 1])
    is_decorated = (prefix + suffix).strip() or between
    words = words_of_format(prefix, suffix) if is_decorated and not between.strip(" \u00a0\u202f',") else None
    return partial(_number, prefix, whole, suffix, scale if suffix.strip() else 1, words)


def _literal(tokens: list[str]) -> str:
    tokens = [_CURRENCY.sub(r'"\1"', token) if token.startswith("[$") else token for token in tokens]
    shown = (token for token in tokens if token[0] not in "_*[,." and not re.match("[eE][+-]", token))
    return "".join(token.strip('"') if token[0] == '"' else token[-1] for token in shown)


def _number(prefix: str, whole: list[str], suffix: str, scale: float, words: str | None, number: float) -> str:
    digits = stored = f"{number * scale:.15g}"
    if digits.isdigit() and len(whole) > 1:
        # The digits fill the places from the right, as in 0000 or 00-000.
        left, shown = list(digits), []
        for token in reversed(whole):
            if token in _PLACEHOLDERS:
                shown.append(left.pop() if left else "0" if token == "0" else "")
            else:
                shown.append(_literal([token]))
        digits = "".join(left + shown[::-1])
    text = f"{prefix}{digits}{suffix}".strip()
    return StoredNumber(text) if words is None else DecoratedNumber(text).of(stored, words)


def _hidden(number: float) -> Seen:
    text = StoredNumber(f"{number:.15g}")
    return Seen(text, (Remark(Finding.UNSHOWN, text),))


def _date(date_system: int, has_year: bool, has_day: bool, serial: float) -> str | Seen:
    if not 0 <= serial < _LAST_SERIAL:
        return "########"
    if serial < _FIRST_SERIAL:
        typed = f"{serial:.15g}"
        return Unreadable(typed).because(
            message("'{typed}' is not a date, though its cell has a date format", typed=typed)
        )
    # Arithmetic on dates can end a hair before midnight, which a spreadsheet shows as the next day.
    day = day_of_serial(int(serial + 0.5 / 86_400), date_system)
    if has_year and has_day:
        return day.isoformat()
    if not has_day and day.day == 1:
        # The first is what a spreadsheet stores when only the month is typed.
        month = f"{day:%Y-%m}"
        return Unreadable(month).because(
            message("'{month}' is not a date, as the cell shows no day; write it as YYYY-MM-DD", month=month)
        )
    return Seen(day.isoformat(), (Remark(Finding.UNSHOWN, day.isoformat()),))


def time_of_day(days: float) -> str:
    """A spreadsheet takes the taper 1:20 for a time of day; this gives it back."""
    if not 0 <= days < _LAST_SERIAL:
        return "########"
    minutes, seconds = divmod(round(days * 86_400), 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
