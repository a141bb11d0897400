"""Lays text out for an 80-column terminal. Lines are written as they come, so a large fleet needs no memory."""

import codecs
import contextlib
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TextIO, TypeVar

from hullrules.presentation.language import ENGLISH, Language

Listed = TypeVar("Listed")
WIDTH = 80
MOST_REMARK_LINES, _CUT = 3, " ..."
STYLES = {
    "fail": "bold red",
    "uncertain": "yellow",
    "missing": "yellow",
    "manual": "yellow",
    "advice": "cyan",
    "pass": "green",
    "not-applicable": "dim",
    "heading": "bold",
    "detail": "dim",
}
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
# Japanese has no spaces: a line may break after any character, but not before closing punctuation.
_BREAKABLE = r"( *)((?:（?[\u3000-\u9fff\uff00-\uffef]|[^ \u3000-\u9fff\uff00-\uffef]+)[、。，）」ー,.):]*)"
_LOOK_ALIKES = {"·": "*", "–": "-", "—": "-", "≤": "<=", "≥": ">="}


def printable(text: str) -> str:
    """A user's text cannot move the cursor or set a colour."""
    return _CONTROLS.sub(lambda control: ascii(control[0])[1:-1], text)


class Screen:
    """What a stream can show, and how many columns that takes."""

    def __init__(self, stream: TextIO) -> None:
        self.encoding = codecs.lookup(getattr(stream, "encoding", None) or "utf-8").name
        # Sister ships repeat the same lines.
        self.wrapped = lru_cache(maxsize=4096)(self._wrapped)

    def shown(self, text: str) -> str:
        text = printable(text)
        return text if text.isascii() else "".join(map(self._character, text))

    def _character(self, character: str) -> str:
        for form in (character, _LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)):
            with contextlib.suppress(UnicodeEncodeError):
                form.encode(self.encoding)
                return form
        return ascii(character)[1:-1]

    def width(self, text: str) -> int:
        if text.isascii():
            return len(text)
        from rich.cells import cell_len

        # Such a console gives a column to each byte, so Greek letters and signs take two.
        return len(text.encode(self.encoding)) if self.encoding in ("cp932", "shift_jis") else cell_len(text)

    def _wrapped(self, text: str, width: int) -> list[str]:
        text = self.shown(text)
        if self.width(text) <= width:
            return [text]
        lines = [""]
        for space, word in re.findall(r"( *)([^ ]+)" if text.isascii() else _BREAKABLE, text):
            for piece in [word] if self.width(word) <= width else self._pieces(word, width):
                if lines[-1] and self.width(lines[-1] + space + piece) > width:
                    lines.append("")
                lines[-1] += space + piece if lines[-1] else piece
                space = ""
        return lines

    def _pieces(self, word: str, width: int) -> Iterator[str]:
        """A long name or formula breaks after a separator where it can."""
        for part in re.split(r"(?<=[_/,(*])(?!\*)", word):
            yield from [part] if self.width(part) <= width else part


class Page:
    """Wraps lines and rows, and colours them at a terminal."""

    def __init__(self, stream: TextIO, tr: Language = ENGLISH, shows_all: bool = False) -> None:
        self.shows_all = shows_all
        self.stream, self.tr, self.screen, self.console = stream, tr, Screen(stream), None
        if stream.isatty():
            from rich.console import Console

            self.console = Console(file=stream, soft_wrap=True, highlight=False, markup=False, emoji=False)

    def _write(self, line: str, style: str) -> None:
        if self.console and style:
            self.console.print(line.rstrip(), style=STYLES[style])
        else:
            self.stream.write(line.rstrip() + "\n")

    def few(self, things: Sequence[Listed], most: int) -> Sequence[Listed]:
        """The first of them, unless all is to be shown."""
        return things if self.shows_all else things[:most]

    def more(self, things: Sequence[object], most: int, indent: int = 2) -> None:
        """Counts what `few` leaves out."""
        if count := len(things) - len(self.few(things, most)):
            self.say(self.tr("and {count} more", count=count), indent, "detail")

    def listed(self, names: Iterable[str], most: int, separator: str = ", ") -> str:
        """The first few names, each once, and a count of the rest."""
        names = list(dict.fromkeys(names))
        rest = len(names) - len(shown := self.few(names, most))
        return separator.join([*shown, *[self.tr("and {count} more", count=rest)] * bool(rest)])

    def blank(self) -> None:
        self._write("", "")

    def say(self, text: str, indent: int = 0, style: str = "", hanging: int = 0) -> None:
        for position, line in enumerate(self.screen.wrapped(text, WIDTH - indent - hanging)):
            self._write(" " * (indent + (hanging if position else 0)) + line, style)

    def remark(self, text: str, indent: int, is_whole: bool = False) -> None:
        """A reason under a result. The short form has its first lines, unless it `is_whole`."""
        lines = self.screen.wrapped(text, WIDTH - indent - (0 if self.shows_all else len(_CUT)))
        for position, line in enumerate(shown := lines if is_whole else self.few(lines, MOST_REMARK_LINES), 1):
            self._write(" " * indent + line + _CUT * (position == len(shown) < len(lines)), "detail")

    def row(self, cells: Sequence[str], widths: Sequence[int], indent: int = 0, style: str = "") -> None:
        """A negative width aligns to the right. A cell that is too long goes on in the lines below."""
        columns = [self.screen.wrapped(cell, abs(width)) for cell, width in zip(cells, widths, strict=True)]
        for line in range(max(map(len, columns))):
            padded = []
            for column, width in zip(columns, widths, strict=True):
                text = column[line] if line < len(column) else ""
                space = " " * (abs(width) - self.screen.width(text))
                padded.append(text + space if width > 0 else space + text)
            self._write(" " * indent + " ".join(padded), style)
