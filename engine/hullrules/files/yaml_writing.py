"""Writes trees of text as YAML. None is an empty value."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from hullrules.files.yaml_tree import NULLS

_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}
# Other programs would take 0123 for a number.
_UNSAFE = re.compile(r"""^[\s?:,\[\]{}#&*!|>'"%@`]|^-(?![\w.])|^0\d+$|^<<$|^\.\.\.|:\s|\s#|[\s:]$""")
_UNSAFE_IN_FLOW = re.compile(r"[,\[\]{}:?]")


class Verbatim(str):
    """Is written as it is, as an alias must be."""


@lru_cache(4096, typed=True)
def scalar(text: str, in_flow: bool = False, quote: str = "", codec: str = "utf-8") -> str:
    """Bare where that reads back as it is and no `quote` is asked for."""
    if isinstance(text, Verbatim):
        return text
    if _is_writable(text, codec):
        if quote == "'":
            return "'" + text.replace("'", "''") + "'"
        if not (quote or text in NULLS or _UNSAFE.search(text) or (in_flow and _UNSAFE_IN_FLOW.search(text))):
            return text
    return '"' + "".join(_ESCAPES.get(one) or (one if _is_writable(one, codec) else _code(one)) for one in text) + '"'


def flow(value: Any, codec: str = "utf-8") -> str:
    """On one line, as it may stand inside brackets."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key, codec)}: {flow(item, codec)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(flow(item, codec) for item in value) + "]"
    return "null" if value is None else scalar(value, True, "", codec)


def needs_lines(value: Any) -> bool:
    """A mapping does, and a list of them. A table stands on one line."""
    return bool(value) and (isinstance(value, dict) or (isinstance(value, list) and isinstance(value[0], dict)))


def block(value: dict[str, Any] | list[Any], step: int = 2, codec: str = "utf-8") -> Iterator[str]:
    """Its lines, the outermost not indented. Each item of a list has one."""
    if isinstance(value, list):
        yield from (f"- {flow(item, codec)}" for item in value)
        return
    for key, item in value.items():
        name = scalar(key, False, "", codec)
        if isinstance(item, str):
            yield f"{name}: {scalar(item, False, '', codec)}"
        elif needs_lines(item):
            yield f"{name}:"
            yield from (" " * step + line for line in block(item, step, codec))
        else:
            yield f"{name}:" if item is None else f"{name}: {flow(item, codec)}"


def block_item(value: dict[str, Any], step: int = 2, codec: str = "utf-8") -> list[str]:
    """The lines of a mapping that is an item of a list."""
    return [("  " if number else "- ") + line for number, line in enumerate(block(value, step, codec))]


def _is_writable(text: str, codec: str) -> bool:
    try:
        return text.replace("\u3000", " ").isprintable() and text.encode(codec).decode(codec) == text
    except UnicodeError:
        return False


def _code(letter: str) -> str:
    return f"\\u{ord(letter):04X}" if ord(letter) < 0x10000 else f"\\U{ord(letter):08X}"
