"""Units that a table states apart from its titles and its values: above, below or beside them."""

import re

from hullrules.files.spelling import folded, half_width, quoted, split_bracket
from hullrules.files.units import factor_between, looks_like_unit
from hullrules.intake.titles import Heading, Titles
from hullrules.messages import message

_LABEL = re.compile(r"(?:単位|units?|uom)\s*[:=]?\s*|in\s+", re.IGNORECASE)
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
