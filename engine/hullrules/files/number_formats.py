"""The text of a workbook's number cell: every digit that is stored, with what its number format adds to them."""

import re
from collections.abc import Callable
from functools import partial

from hullrules.files.cells import StoredNumber
from hullrules.files.dates import day_of_serial

# The formats that a workbook names by number alone. Those from 27 on are East Asian dates and times.
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), 32, 33, 45, 46, 47), "h:mm"),
}
_TOKEN = re.compile(r'"[^"]*"|[\\_*!].|\[[^\]]*\]|general|g/標準|e[+-]0+|.', re.IGNORECASE | re.DOTALL)
_PLACEHOLDERS = ("0", "#", "?", "general", "g/標準", "@")
_LAST_SERIAL = 2_900_000
_LONGEST_FORMAT = 255


def formatter(code: str, date_system: int) -> Callable[[float], str]:
    """What turns a stored number into text under this number format."""
    tokens = _TOKEN.findall(code[:_LONGEST_FORMAT])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    letters = {token.casefold() for token in tokens}
    if letters & {"y", "d", "e"} or ("m" in letters and not letters & {"h", "s", "[h]", "[hh]"}):
        return partial(_date, date_system)
    if letters & {"h", "s", "[h]", "[hh]"}:
        return _time
    digits = [at for at, token in enumerate(tokens) if token.casefold() in _PLACEHOLDERS]
    if not digits or "/" in tokens:
        return partial(_number, "", [], "", 1)
    first, last = digits[0], digits[-1] + 1
    whole = tokens[first:last][: tokens[first:last].index(".")] if "." in tokens[first:last] else tokens[first:last]
    # A comma after the last digit shows thousands.
    scale = 100 ** tokens.count("%") / 1000 ** tokens[last:][:3].count(",")
    suffix = _literal(tokens[last:])
    return partial(_number, _literal(tokens[:first]), whole, suffix, scale if suffix.strip() else 1)


def _literal(tokens: list[str]) -> str:
    shown = (token for token in tokens if token[0] not in "_*[,." and not re.match("[eE][+-]", token))
    return "".join(token.strip('"') if token[0] == '"' else token[-1] for token in shown)


def _number(prefix: str, whole: list[str], suffix: str, scale: float, number: float) -> str:
    digits = f"{number * scale:.15g}"
    if digits.isdigit() and len(whole) > 1:
        # The digits fill the places from the right, as in 0000 or 00-000.
        left, shown = list(digits), []
        for token in reversed(whole):
            if token in _PLACEHOLDERS:
                shown.append(left.pop() if left else "0" if token == "0" else "")
            else:
                shown.append(_literal([token]))
        digits = "".join(left + shown[::-1])
    return StoredNumber(f"{prefix}{digits}{suffix}".strip())


def _date(date_system: int, serial: float) -> str:
    # Arithmetic on dates can end a hair before midnight, which a spreadsheet shows as the next day.
    in_range = 0 <= serial < _LAST_SERIAL
    return day_of_serial(int(serial + 0.5 / 86_400), date_system).isoformat() if in_range else "########"


def _time(days: float) -> str:
    """A spreadsheet takes the taper 1:20 for a time of day; this gives it back."""
    if not 0 <= days < _LAST_SERIAL:
        return "########"
    minutes, seconds = divmod(round(days * 86_400), 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
