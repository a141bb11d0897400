"""A workbook's text as people read it: without what is struck out, footnote marks and reading aids."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from hullrules.files.cells import Finding, Remark, Seen, Unreadable
from hullrules.files.package import Attributes, is_on
from hullrules.files.spelling import half_width, quoted
from hullrules.messages import message

_ESCAPE = re.compile(r"_x(00[0-7][0-9A-F])_")
_LENGTH = re.compile(r"(?<![a-z])(?:[mck]?m|in|ft)$", re.IGNORECASE)
_TEN = re.compile(r"(?<![\d.,/-])10$")
_POWERS = {"2": "²", "3": "³", "4": "⁴"}
# What people put between an old value and its successor.
_ARROW = re.compile(r"^\s*(?:[→⇒⇨➡↓]|[-=]>)|[←↑]\s*$")


class Font(NamedTuple):
    """What a font does to the meaning of its text."""

    struck: bool = False
    # "superscript", "subscript" or nothing.
    offset: str = ""

    def with_element(self, tag: str, values: Attributes) -> "Font":
        """The font with one more of the elements that describe it."""
        if tag == "strike":
            return self._replace(struck=is_on(values.get("val", "1")))
        if tag == "vertAlign" and values.get("val") != "baseline":
            return self._replace(offset=values.get("val", ""))
        return self


class Run(NamedTuple):
    """A stretch of text. One without a font of its own has the cell's."""

    text: str
    font: Font | None


class Runs:
    """Gathers one string after another from the elements of a part."""

    def __init__(self) -> None:
        self._runs: list[Run] = []
        self._font: Font | None = None

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "rPr":
            self._font = Font()
        elif self._font is not None:
            self._font = self._font.with_element(tag, values)

    def closed(self, tag: str, text: str) -> None:
        if tag == "t":
            self._runs.append(Run(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text), self._font))
        elif tag == "r":
            self._font = None
        elif tag == "rPh":
            # The reading aid that Japanese Excel keeps beside a string.
            self._runs.pop()

    def take(self) -> str | list[Run]:
        """Plain text if no run has a font of its own."""
        runs, self._runs = self._runs, []
        if len(runs) == 1 and runs[0].font is None:
            return runs[0].text.strip()
        return runs


def as_seen(runs: Sequence[Run], cell_font: Font) -> Seen:
    """What is left of a string's runs in a cell with this font."""
    fonts = [run.font or cell_font for run in runs]
    # Text that is raised as a whole is only small.
    has_baseline = any(run.text.strip() and not any(font) for run, font in zip(runs, fonts, strict=True))
    kept, remarks, is_cut, in_doubt = "", list[Remark](), False, False
    for (text, _), font in zip(runs, fonts, strict=True):
        mark, before = half_width(text).strip(), half_width(kept)
        is_mark = has_baseline and (font.offset == "superscript" or (font.offset and before[-1:].isdigit()))
        if is_mark and not font.struck and mark in _POWERS and _LENGTH.search(before):
            kept += _POWERS[mark]
        elif mark and (font.struck or is_mark):
            remarks.append(Remark(Finding.STRUCK if font.struck else Finding.RAISED, text.strip()))
            # 10 with a raised 3 may be a thousand.
            in_doubt |= not font.struck and bool(_TEN.search(before)) and mark.lstrip("+-").isdigit()
            is_cut = True
        elif text:
            in_doubt |= is_cut and before[-1:].isdigit() and text[0].isdigit()
            kept, is_cut = kept + text, False
    if in_doubt:
        whole = "".join(run.text for run in runs).strip()
        cause = message(
            "{whole} is partly struck out or raised, and could be read in two ways; type the value alone",
            whole=quoted(whole),
        )
        return Seen(Unreadable(whole).because(cause), ())
    return Seen((_ARROW.sub("", kept) if remarks else kept).strip(), tuple(remarks))
