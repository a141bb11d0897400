"""Numbers and yes-or-no from text. Each reader raises ValueError with the cause."""

import math
import re
from collections.abc import Iterable

from hullrules.files.cells import DecoratedNumber, ScaledNumber, StoredNumber
from hullrules.files.decorations import is_label, undecorated
from hullrules.files.notation import PLAIN, Notation
from hullrules.files.spelling import folded, narrowed, quoted
from hullrules.files.units import converted
from hullrules.messages import message

_QUANTITY = re.compile(r"([+-]?)([\d.,](?:[\d.,]|[ '](?=\d))*)([eE][+-]?\d+)? *([^-—―].*|)", re.ASCII)
# Most numbers: with three decimals, the point might part thousands.
_PLAIN = re.compile(r"\d{1,15}(\.(?:\d\d?|\d{4,20}))?", re.ASCII)
# A spreadsheet takes 1:20 for a time of day, and may write it back as 01:20:00.
_RATIO = re.compile(r"(?:1 *[:/] *|01:)([\d.,]+)(?:(?<=:\d\d):00(?: ?AM)?)?", re.ASCII)
_SPELLINGS = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\2\d{{3}})*)(?:[{mark}](\d*))?", re.ASCII)
    for mark, other in (".,", ",.")
}
_TRUTH = {
    **dict.fromkeys(("true", "yes", "y", "1", "はい", "有", "有り", "あり", "アリ", *"○〇◯⭕✓✔☑"), True),
    **dict.fromkeys(("false", "no", "n", "0", "いいえ", "無", "無し", "なし", "ナシ", *"×✕✖✗✘❌☓"), False),
}


def read_number(text: str, notation: Notation = PLAIN, unit: str = "", heading_unit: str = "") -> float:
    """The number in `unit`. One that has no unit of its own is in `heading_unit`, if there is one."""
    if not heading_unit and notation.decimal_mark != "," and _PLAIN.fullmatch(text):
        return float(text)
    match = _QUANTITY.fullmatch(_bare(text, unit, heading_unit))
    if not match or not (readings := _readings(match[2])):
        raise ValueError(message("{text} is not a number", text=quoted(text)))
    digits = readings["."] if isinstance(text, StoredNumber) and "." in readings else _chosen(text, readings, notation)
    number = float(f"{match[1]}{digits}{match[3] or ''}")
    if written_unit := match[4] or heading_unit:
        try:
            number = converted(number, written_unit, unit)
        except ValueError as error:
            cause = (
                message("{text} is not a number in {unit}: {error}", text=quoted(text), unit=unit, error=str(error))
                if unit
                else message("{text} is not a number: {error}", text=quoted(text), error=str(error))
            )
            raise ValueError(cause) from None
    if not math.isfinite(number):
        raise ValueError(message("{text} is not a number", text=quoted(text)))
    return number


def read_ratio(text: str, notation: Notation = PLAIN, heading_unit: str = "") -> float:
    """A taper, as 1:20, 1/20 or 0.05."""
    if (match := _RATIO.fullmatch(narrowed(text))) and (run := read_number(match[1], notation)):
        return 1 / run
    return read_number(text, notation, "", heading_unit)


def read_boolean(text: str) -> bool:
    """Yes or no, in English or Japanese."""
    # A mark that was picked as an emoji is followed by a selector.
    stored = _TRUTH.get(text.digits) if isinstance(text, DecoratedNumber) else None
    if (truth := _TRUTH.get(folded(text).rstrip("\ufe0e\ufe0f"), stored)) is None:
        raise ValueError(message("{text} is neither true nor false", text=quoted(text)))
    return truth


def marks_shown(texts: Iterable[str]) -> set[str]:
    """The decimal marks of those numbers that can be read in one way only."""
    shown: set[str] = set()
    for text in texts:
        if plain := _PLAIN.fullmatch(text):
            shown.update("." if plain[1] else "")
        elif "." in text or "," in text or not text.isascii():
            match = _QUANTITY.fullmatch(narrowed(text[:40]))
            if match and ("." in match[2] or "," in match[2]) and len(readings := _readings(match[2])) == 1:
                shown.update(readings)
    return shown


def _bare(text: str, unit: str, heading_unit: str) -> str:
    """The number and its unit, without what only decorates them."""
    if isinstance(text, ScaledNumber) and heading_unit:
        raise ValueError(
            message(
                "{text} is shown in thousands, so either the stored or the shown number could be in "
                "{heading_unit}; give the cell a plain format",
                text=quoted(text),
                heading_unit=heading_unit,
            )
        )
    if isinstance(text, DecoratedNumber):
        return text.digits if is_label(text.words, unit) else f"{text.digits} {text.words}".strip()
    return undecorated(narrowed(text))


def _readings(digits: str) -> dict[str, str]:
    """For each decimal mark with which the digits make a number, that number in plain form."""
    return {
        mark: f"{match[1].replace(match[2] or ' ', '') or 0}.{match[3] or 0}"
        for mark, spelling in _SPELLINGS.items()
        if (match := spelling.fullmatch(digits)) and (match[1] or match[3])
    }


def _chosen(text: str, readings: dict[str, str], notation: Notation) -> str:
    if stated := notation.decimal_mark:
        if stated not in readings:
            raise ValueError(
                message(
                    "{text} is not a number with the decimal mark '{stated}', which --decimal states",
                    text=quoted(text),
                    stated=stated,
                )
            )
        return readings[stated]
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    fraction, whole = sorted(readings.values(), key=float)
    if readings.get(notation.usual_mark) == fraction:
        return fraction
    raise ValueError(
        message(
            "{text} could be {fraction} or {whole}; write it with no thousands separator or with a "
            "fourth decimal, or give --decimal point or --decimal comma",
            text=quoted(text),
            fraction=f"{float(fraction):g}",
            whole=f"{float(whole):g}",
        )
    )
