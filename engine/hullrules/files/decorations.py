"""Tells what only decorates a number, as in φ320, t=15 or 8本, from what changes it: a unit, a sign or a factor."""

import re

from hullrules.files.spelling import half_width, split_bracket
from hullrules.files.units import looks_like_unit

_DIAMETER = "[φΦϕøØ⌀∅]"
_BEFORE = re.compile(rf"^(?:{_DIAMETER}|[A-Za-z]{{1,2}} ?=) *")
_AFTER = re.compile(
    rf" *(?:{_DIAMETER}|[本個枚基台組段層列条点回倍厚]|[箇個ヶケカか]所"
    r"|(?<![a-z])(?:pcs?|nos|ea|sets?|off|dia|thk)\.?)$",
    re.IGNORECASE,
)
# A sign or a bound, or another number as in 1:20 and 2×15.
_CHANGES_IT = re.compile(r"[<>≤≥≦≧±▲△~]|[-+.,] *$|\d\W*[x×]? *$")
# Symbols of a thickness, a height, a spacing, a count and a thread, which are units too.
_SYMBOLS = frozenset("tThHsSnM")


def undecorated(text: str) -> str:
    """Typed text without the few decorations that can mean nothing else."""
    return _AFTER.sub("", _BEFORE.sub("", text))


def words_of_format(prefix: str, suffix: str) -> str | None:
    """What is left to read of the text that a number format puts around the digits. None if all of it must be read."""
    prefix, suffix = half_width(prefix).strip(), _AFTER.sub("", half_width(suffix).strip())
    if prefix.startswith("(") and suffix.endswith(")") and "(" not in suffix:
        prefix, suffix = prefix[1:].strip(), suffix[:-1].strip()
    names_it = prefix.endswith("=") and not re.search("[<>]", prefix)
    if (_CHANGES_IT.search(prefix) and not names_it) or re.match(r"[\d.,]", suffix):
        return None
    bracketed = split_bracket(f"_{prefix.rstrip('=: ')}")[1]
    before = bracketed or ("" if names_it or prefix in _SYMBOLS else prefix.rstrip(": "))
    after = (split_bracket(f"_{suffix}")[1] if suffix.startswith(("(", "[")) else "") or suffix.strip("*※ ")
    return f"{before if looks_like_unit(before) else ''} {after}".strip()


def is_label(words: str, unit: str) -> bool:
    """Whether they only say what a number in this unit is: "bolts" after a count, or t after a thickness."""
    if unit:
        return (words, unit) == ("t", "mm")
    return words.isalpha() and not looks_like_unit(words) and not re.search("(?i)hundred|thousand|illion|cent", words)
