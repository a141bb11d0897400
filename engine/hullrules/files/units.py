"""Units as engineers type them. Pint does the converting, and is loaded only for that."""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache
from typing import Any, TypeAlias

from hullrules.files.recent import recent
from hullrules.files.spelling import quoted
from hullrules.messages import message

# Pint's names with their powers.
_Factors: TypeAlias = frozenset[tuple[str, int]]

# Pint is never handed the user's text: it reads kt as kilotonnes, Nm as a yarn count and ton as 907 kg.
_SPELLINGS = {
    "meter": "m meter meters metre metres メートル",
    "centimeter": "cm centimeter centimeters centimetre centimetres",
    "millimeter": "mm millimeter millimeters millimetre millimetres ミリ",
    "kilometer": "km",
    "inch": "in inch inches",
    "foot": "ft foot feet",
    "second": "s sec",
    "minute": "min",
    "hour": "h hr",
    "year": "year years 年",
    "knot": "kt kts knot knots ノット",
    "newton": "n newton newtons",
    "kilonewton": "kn kilonewton kilonewtons",
    "force_kilogram": "kgf",
    "force_metric_ton": "tf",
    "force_pound": "lbf",
    "kilogram": "kg",
    "metric_ton": "t tonne tonnes トン",
    "pascal": "pa",
    "gigapascal": "gpa",
    "bar": "bar",
    "psi": "psi",
    "ksi": "ksi",
    "kilowatt": "kw",
    "degree": "deg degree degrees ° 度",
    "radian": "rad",
    "percent": "%",
}
_ANY_CASE = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_EXACT_CASE = {"kn": "knot", "MN": "meganewton"}
_COMPOUNDS = {"mpa": "N/mm2", "kpa": "kN/m2", "nm": "N*m", "knm": "kN*m", "nmm": "N*mm", "mnm": "MN*m"}
_FACTOR = re.compile(r"([^\W\d_]+|[°%])(?:\^?([1-9]))?")
_TIMES = re.compile(r"[ *·・⋅×.\-]+")
_NO_UNIT = ("", "-", "–", "—", "―")
# What people mean as a unit or a multiplier, and is not converted here.
_UNREAD_UNIT = re.compile(
    r"(?:tons?|[ml]t|lbs?|kips?|dan|gn|k|[kt]g?f?m|[uμ]m|yd|mph|キロ\w*|センチ\w*|トン重|ニュートン|[平立]方\w+|平米|‰|割)"
    r"(?:[ -](?:m|ft|in)|[/*·・]\w+)?|(?:[x×] ?10|10\^).{0,10}|[百千万億]+ ?(?:[a-z].{0,8}|トン)?",
    re.IGNORECASE,
)


def is_unit(text: str) -> bool:
    """Whether the text is a unit that can be read."""
    return _factors(text) is not None


def looks_like_unit(text: str) -> bool:
    """Whether the text is meant as a unit, even one that cannot be read. A dash is none."""
    if text in _NO_UNIT or len(text) > 30:
        return False
    plain = unicodedata.normalize("NFKC", re.sub("^10(?=[²³⁴⁵⁶])", "10^", text))
    first, slash, _ = plain.partition("/")
    return is_unit(text) or bool(_UNREAD_UNIT.fullmatch(plain) or (slash and len(first) > 1 and is_unit(first)))


def factor_between(written: str, wanted: str) -> float | None:
    """How many of `wanted` make one of `written`; None if that cannot be said."""
    try:
        return converted(1, written, wanted)
    except ValueError:
        return None


def converted(number: float, written: str, wanted: str) -> float:
    """ValueError for what is no unit, or one of another dimension."""
    if written in _NO_UNIT or written == wanted or (wanted == "kn" and written in ("KN", "Kn")):
        return number
    if (source := _factors(written)) is None:
        raise ValueError(message("{written} is not a known unit", written=quoted(written)))
    if source == (target := _factors(wanted)):
        return number
    if target is None or (factor := _conversion(source, target)) is None:
        raise ValueError(
            message("{written} has another dimension", written=quoted(written))
            if wanted
            else message("it takes no unit, but has {written}", written=quoted(written))
        )
    # So that 0.38 m is 380 mm to the last digit.
    return float(f"{number * factor:.14g}")


@recent(1024)
def _factors(text: str) -> _Factors | None:
    if text in _NO_UNIT:
        return frozenset()
    above, slash, below = unicodedata.normalize("NFKC", text).replace("**", "^").replace("∕", "/").partition("/")
    sides = [(1, _TIMES.split(above.strip())), *([(-1, [below.strip()])] if slash else [])]
    powers: Counter[str] = Counter()
    for sign, words in sides:
        for word in words:
            if len(words) > 3 or not (match := _FACTOR.fullmatch(word)) or not (named := _named(match[1])):
                return None
            # kNm2 is kN·m², not the square of kN·m.
            if match[2] and len(named) > 1:
                return None
            for name, power in named:
                powers[name] += sign * power * int(match[2] or 1)
    return frozenset((name, power) for name, power in powers.items() if power)


def _named(word: str) -> _Factors | None:
    if name := _EXACT_CASE.get(word) or _ANY_CASE.get(word.casefold()):
        return frozenset([(name, 1)])
    return _factors(compound) if (compound := _COMPOUNDS.get(word.casefold())) else None


@lru_cache(maxsize=1024)
def _conversion(source: _Factors, target: _Factors) -> float | None:
    registry = _registry()
    # Root units, unlike dimensions, keep an angle apart from a plain number.
    one, other = (registry.Quantity(1.0, registry.UnitsContainer(dict(side))) for side in (source, target))
    return float(one.m_as(other.units)) if one.to_root_units().units == other.to_root_units().units else None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
