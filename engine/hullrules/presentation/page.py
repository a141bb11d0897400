"""Lays text out for an 80-column terminal. Lines are written as they come, so a large fleet needs no memory."""

import re
from collections.abc import Sequence
from typing import TextIO

from rich.cells import cell_len, chop_cells

WIDTH = 80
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


def printable(text: str) -> str:
    """A user's text cannot move the cursor or set a colour."""
    return _CONTROLS.sub(lambda control: ascii(control[0])[1:-1], text)


def _width(text: str) -> int:
    return len(text) if text.isascii() else cell_len(text)


def wrapped(text: str, width: int) -> list[str]:
    if _width(text) <= width:
        return [text]
    lines = [""]
    for word in text.split(" "):
        for piece in chop_cells(word, width) if _width(word) > width else [word]:
            if lines[-1] and _width(lines[-1]) + 1 + _width(piece) > width:
                lines.append("")
            lines[-1] += f" {piece}" if lines[-1] else piece
    return lines


class Page:
    def __init__(self, stream: TextIO) -> None:
        self.stream, self.console = stream, None
        if stream.isatty():
            from rich.console import Console

            self.console = Console(file=stream, soft_wrap=True, highlight=False, markup=False, emoji=False)

    def _write(self, line: str, style: str) -> None:
        if self.console and style:
            self.console.print(line.rstrip(), style=STYLES[style])
        else:
            self.stream.write(line.rstrip() + "\n")

    def blank(self) -> None:
        self._write("", "")

    def say(self, text: str, indent: int = 0, style: str = "", hanging: int = 0) -> None:
        for position, line in enumerate(wrapped(printable(text), WIDTH - indent - hanging)):
            self._write(" " * (indent + (hanging if position else 0)) + line, style)

    def row(self, cells: Sequence[str], widths: Sequence[int], indent: int = 0, style: str = "") -> None:
        """A negative width aligns to the right. A cell that is too long goes on in the lines below."""
        columns = [wrapped(printable(cell), abs(width)) for cell, width in zip(cells, widths, strict=True)]
        for line in range(max(map(len, columns))):
            padded = []
            for column, width in zip(columns, widths, strict=True):
                text = column[line] if line < len(column) else ""
                space = " " * (abs(width) - _width(text))
                padded.append(text + space if width > 0 else space + text)
            self._write(" " * indent + " ".join(padded), style)
