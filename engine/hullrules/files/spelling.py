"""Evens out the ways in which people type the same thing."""

import re
import unicodedata

from hullrules.files.limits import VALUE_LENGTH
from hullrules.messages import message

# Not NFKC, which would make 102 of 10².
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    **dict.fromkeys(map(ord, "\u3000\u00a0\u2009\u202f"), 0x20),
    **dict.fromkeys(map(ord, "−‐‑–"), 0x2D),
}
# A hyphen that opens a name is a sign.
_BETWEEN_WORDS = re.compile(r"[\s_・]+|(?<=.)-")
_BRACKET = re.compile(r"(.+)(?:\(([^()]*)\)|\[([^\[\]]*)\]|[【〔〈《<]([^【】〔〕〈〉《》<>]*)[】〕〉》>])", re.DOTALL)


def half_width(text: str) -> str:
    """With full-width characters and typographic spaces and dashes made plain."""
    return text if text.isascii() else text.translate(_NARROW)


def narrowed(text: str) -> str:
    """A date or a number in half width. ValueError if it is too long to be one."""
    if len(text := text.strip()) > VALUE_LENGTH.most:
        raise ValueError(
            message(
                "{text} is past the limit of {most} {what}",
                text=quoted(text),
                most=VALUE_LENGTH.most,
                what=VALUE_LENGTH.of,
            )
        )
    return half_width(text)


def folded(name: str) -> str:
    """The same for a name in any letter case or width, whatever stands between its words."""
    return _BETWEEN_WORDS.sub("", unicodedata.normalize("NFKC", name).casefold())


def split_bracket(title: str) -> tuple[str, str]:
    """`Length (m)` as its name and what its closing bracket holds."""
    match = _BRACKET.fullmatch(half_width(title).strip())
    return (match[1].strip(), (match[2] or match[3] or match[4] or "").strip()) if match else (title, "")


def quoted(text: str) -> str:
    """A user's text for a message, cut short if it is long."""
    return f"'{text}'" if len(text) <= 80 else f"'{text[:60]}...'"
