"""What a workbook's cell styles do to the meaning of a cell."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from hullrules.files.number_formats import BUILT_IN, Formatter, formatter, text_formatter
from hullrules.files.package import Attributes, Package
from hullrules.files.rich_text import Font

_SECTIONS = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs", "extLst")


class Style(NamedTuple):
    """One of the styles that cells name by number."""

    write: Formatter
    font: Font
    # "Centre across selection" looks like a merged cell.
    centred_across: bool
    write_text: Callable[[str], str] | None


class Styles:
    """The styles of one workbook."""

    def __init__(self, package: Package, part: str | None, date_system: int) -> None:
        self.date_system = date_system
        self._codes, self._section = dict(BUILT_IN), ""
        self._fonts: list[Font] = []
        self._cells: list[Attributes] = []
        # The fonts that conditional formatting lays over a cell.
        self._conditional: list[Font] = []
        if part:
            package.walk(package.read(part), self._opened)
        self.named: Callable[[str], Style] = cache(self._named)

    def strikes(self, conditional_style: str) -> bool:
        """Whether conditional formatting with this style strikes a cell out."""
        at = int(conditional_style) if conditional_style.isdecimal() else len(self._conditional)
        return at < len(self._conditional) and self._conditional[at].struck

    def _opened(self, tag: str, values: Attributes) -> None:
        if tag in _SECTIONS:
            self._section = tag
        elif self._section == "numFmts" and tag == "numFmt":
            self._codes[int(values["numFmtId"])] = values["formatCode"]
        elif self._section in ("fonts", "dxfs"):
            fonts, opening = (self._fonts, "font") if self._section == "fonts" else (self._conditional, "dxf")
            if tag == opening:
                fonts.append(Font())
            elif fonts:
                fonts[-1] = fonts[-1].with_element(tag, values)
        elif self._section == "cellXfs" and tag == "xf":
            self._cells.append(values)
        elif self._section == "cellXfs" and tag == "alignment":
            self._cells[-1] |= values

    def _named(self, number: str) -> Style:
        values = (self._cells or [{}])[int(number or 0)]
        font = int(values.get("fontId") or 0)
        code = self._codes.get(int(values.get("numFmtId") or 0), "")
        return Style(
            formatter(code, self.date_system),
            self._fonts[font] if 0 <= font < len(self._fonts) else Font(),
            values.get("horizontal") == "centerContinuous",
            text_formatter(code),
        )
