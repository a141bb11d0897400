"""Units that a table states apart from its titles and its values: above, below or beside them, or in a note."""

import re
from collections.abc import Iterable, Sequence

from hullrules.files.spelling import folded, half_width, quoted, split_bracket
from hullrules.files.units import factor_between, looks_like_unit
from hullrules.intake.placeholders import PLACEHOLDERS
from hullrules.intake.titles import Heading, Titles
from hullrules.messages import message

_LABEL = re.compile(r"(?:単位|units?|uom)\s*[:=]?\s*|in\s+", re.IGNORECASE)
_NOTE = re.compile(
    r"(?:単位|\bunits?\b|\bin\b)\W*(?:[はも]|are|is|in)?(.{1,60})|([a-z][a-z\d/·*]{0,7})単位", re.IGNORECASE
)
# The unit of a figure in a note is that figure's alone.
_QUANTITY = re.compile(r"(?<![A-Za-z\d])\d[\d.,]* ?[A-Za-z]\S*")
_BETWEEN = re.compile(r"[\s,;:=()\[\]、。\u3041-\u3096\u4e00-\u5342\u5344-\u9fff]+|\.$")
_OWN_UNIT = re.compile(r"\d\s*[^\d\s.,;'eE+-]")
_UNITS_TITLE = re.compile(r"単位$|(?<![a-z])(?:units?|uom)$", re.IGNORECASE)


def unit_in(cell: str) -> str:
    """The unit of a cell that holds nothing else, such as m, (kN), "in mm" or 単位: kN. Any bracket counts as one."""
    if len(cell) > 40:
        return ""
    before, bracketed = split_bracket(f"_{cell}")
    text = bracketed if before == "_" else half_width(cell)
    if looks_like_unit(bare := _LABEL.sub("", text, 1) if _LABEL.match(text) else text):
        return bare
    # (1000 N) is a factor, where 1000 N would be a value.
    return re.sub(r"^(?=10+ ?[A-Za-z]|1,000 ?[A-Za-z])", "×", text).replace("×1,", "×1") if before == "_" else ""


def is_unit_cell(cell: str) -> bool:
    """Whether it holds a unit and nothing else."""
    return looks_like_unit(unit_in(cell))


def unit_mentioned(cell: str) -> str:
    """The unit that a text is or ends in, as "Q kN" and "Shear force [kN]" do."""
    if is_unit_cell(cell):
        return unit_in(cell)
    words = half_width(cell).split()
    last = split_bracket(cell)[1] or (words[-1] if len(words) > 1 and not words[-2][-1].isdigit() else "")
    return last if looks_like_unit(last) and (last == "m" or len(last) > 1) and last != "in" else ""


def has_label(cell: str) -> bool:
    """Whether it says "unit", as a note does that is meant for more than one column."""
    return bool(re.search("(?i)単位|unit", cell))


def heads_units(title: str) -> bool:
    """Whether it is the title of a column or a row of units."""
    return bool(_UNITS_TITLE.search(split_bracket(title)[0].strip(":： "))) or folded(title) in ("(単位)", "(unit)")


def units_noted(lines: Iterable[Iterable[str]]) -> list[str]:
    """The units that these rows of cells state for a whole table, as （単位：mm） and "All forces in kN" do."""
    units = []
    for cells in map(dict.fromkeys, lines):
        notes = _NOTE.finditer(_QUANTITY.sub("", half_width(" ".join(cells))))
        words = [word for note in notes for word in _BETWEEN.split(note[1] or note[2])]
        words += [split_bracket(f"_{cell}")[1] for cell in cells]
        units += [word for word in words if looks_like_unit(word) and word not in ("in", "M")]
    return list(dict.fromkeys(units))


def with_unit(heading: Heading, unit: str, titles: Titles) -> Heading:
    """The heading with this unit, if it sets a number. ValueError if it states another."""
    if not unit.strip("-－–—―") or not titles.own_units(heading):
        return heading
    if not (stated := titles.stated_unit(heading)):
        if re.search(r"[()]", unit):
            raise ValueError(message("{unit} is not a known unit", unit=quoted(unit)))
        return heading._replace(key=f"{heading.key} ({unit})")
    if factor_between(unit, stated) != 1:
        raise ValueError(message("is given two units, {stated} and {unit}", stated=quoted(stated), unit=quoted(unit)))
    return heading


def fits(heading: Heading, unit: str, titles: Titles) -> bool:
    """Whether the heading states no unit, and sets a number that could be in this one."""
    own_units = () if not unit or titles.stated_unit(heading) else titles.own_units(heading)
    return any(own and factor_between(unit, own) for own in own_units)


def refuse_unit_in_doubt(heading: Heading, cell: str, units: Sequence[str], titles: Titles) -> None:
    """ValueError if the cell has no unit, and would be another number in one of these that the table states nearby."""
    fitting = [unit for unit in units if fits(heading, unit, titles)]
    if not fitting or cell in PLACEHOLDERS or _OWN_UNIT.search(cell):
        return
    for own in titles.own_units(heading):
        factors = [factor_between(unit, own) for unit in fitting]
        if any(factors) and 1 not in factors:
            raise ValueError(
                message(
                    "has no unit of its own, and the sheet's {stated} may be meant; put the unit in the "
                    "title, as in '{heading} ({unit})' or '{heading} ({own})'",
                    stated=quoted(fitting[0]),
                    heading=str(heading),
                    unit=fitting[0],
                    own=own,
                )
            )
