"""Finds the characters that look like a space in a YAML file, and are none to its parser."""

import re
import unicodedata
from itertools import islice

from hullrules.errors import Place, Problem
from hullrules.messages import message

WIDE_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u200b\u202f\u3000"
_NAMES = {"\t": message("a tab"), "\u3000": message("a full-width space (U+3000)")}
_MOST_NAMED = 10
_MISPLACED = re.compile(rf"[ -]*([{WIDE_SPACES}])|[^#]*?(?::([{WIDE_SPACES}])|([{WIDE_SPACES}]):(?!\S))")
_TAB = re.compile(r"[^#]*?(\t)")


def name_of(space: str) -> str:
    """As a message calls it."""
    return _NAMES.get(space) or message(
        "a {name} (U+{code})", name=unicodedata.name(space).lower(), code=f"{ord(space):04X}"
    )


def odd_spaces(text: str, file: str, failed_at: int = 0) -> list[Problem]:
    """The first few that stand where YAML needs a plain space: in indentation, after a dash, or beside a colon.

    A tab often does as a space, so it is named only on the line that the parser has `failed_at`.
    """
    if not failed_at and not any(space in text for space in WIDE_SPACES):
        return []
    lines = enumerate(re.split(r"\r\n|[\r\n]", text), 1)
    matches = ((number, _MISPLACED.match(line) or (number == failed_at and _TAB.match(line))) for number, line in lines)
    found = ((number, match[match.lastindex or 0]) for number, match in matches if match)
    return [
        Problem(Place(file, number), "", message("has {space} where a plain space is needed", space=name_of(space)))
        for number, space in islice(found, _MOST_NAMED)
    ]
