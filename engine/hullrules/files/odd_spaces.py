"""Finds the characters that look like a space in a YAML file, and are none to its parser."""

import re
import unicodedata
from itertools import islice

from hullrules.errors import Place, Problem

WIDE_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u200b\u202f\u3000"
_NAMES = {"\t": "a tab", "\u3000": "a full-width space (U+3000)"}
_MOST_NAMED = 10


def name_of(space: str) -> str:
    """As a message calls it."""
    return _NAMES.get(space) or f"a {unicodedata.name(space).lower()} (U+{ord(space):04X})"


def odd_spaces(text: str, file: str, tabs: bool = False) -> list[Problem]:
    """The first few that stand where YAML needs a plain space: in indentation, or after a dash or a colon."""
    spaces = WIDE_SPACES + "\t" * tabs
    if not any(space in text for space in spaces):
        return []
    # After a colon, a tab does as a space.
    misplaced = re.compile(rf"[ -]*([{spaces}])|[^#]*?:([{WIDE_SPACES}])")
    lines = enumerate(re.split(r"\r\n|[\r\n]", text), 1)
    found = ((number, match[match.lastindex or 0]) for number, line in lines if (match := misplaced.match(line)))
    return [
        Problem(Place(file, number), "", f"has {name_of(space)} where YAML needs a plain space")
        for number, space in islice(found, _MOST_NAMED)
    ]
