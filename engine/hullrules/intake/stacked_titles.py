"""Makes one title of the cells that stand over a column: a group, a title, its other language, a unit."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from hullrules.files.spelling import folded, split_bracket
from hullrules.files.units import looks_like_unit
from hullrules.intake.fields import DATE_FIELDS
from hullrules.intake.stated_units import has_label, heads_units, unit_in, unit_mentioned
from hullrules.intake.titles import Heading, Titles, is_planned

# Under a title, these add nothing to it.
_PLAIN_SUBTITLES = frozenset(
    (
        "有無",
        "日",
        "日付",
        "年月日",
        "実績",
        "値",
        "数値",
        "番号",
        "date",
        "actual",
        "value",
        "no",
        "no.",
        "yes/no",
        "y/n",
    )
)
_DATE_PATTERN = re.compile("yyyy|西暦|和暦", re.IGNORECASE)


class StackedTitle(NamedTuple):
    """One title, with what the cells around it say of units."""

    text: str
    # Stated for this very column.
    units: tuple[str, ...] = ()
    # Stated by the title of its group. The column's own goes before it.
    group_unit: str = ""
    # The other texts over it, and those to its left that may reach over it. They may name a unit.
    notes: tuple[str, ...] = ()
    # What stands under it and was not understood.
    subtitle: str = ""


class _Stack(NamedTuple):
    # What may be a title over several columns, from the top: over the header, or in it and to the left.
    groups: list[str]
    # Those of them that do not stand right over this column. A CSV file keeps a merged cell only in its first.
    carried: list[str]
    cells: list[str]


def joined(upper: str, lower: str, titles: Titles) -> str | None:
    """The title that two cells make together, as オプション and 行使日 do, or "Contract" and "date"."""
    whole = () if unit_in(lower) or unit_in(upper) else (f"{upper} {lower}", f"{lower} {upper}")
    return next((one for one in whole if titles.mapped(one) or (titles.field(one) and titles.heading(one))), None)


def is_plain_subtitle(cell: str) -> bool:
    """Whether it only says in which form the values are, as "date" and YYYY-MM-DD do."""
    return folded(split_bracket(cell)[0]) in _PLAIN_SUBTITLES or bool(_DATE_PATTERN.search(cell))


def stacked_titles(
    above: Mapping[int, str], lines: Sequence[Mapping[int, str]], titles: Titles
) -> dict[int, StackedTitle]:
    """`lines` are the rows of the header. `above` is the row before them, which is taken only where it makes sense."""
    stacks, banners = _stacks(above, lines, titles)
    components = {
        group
        for stack in stacks.values()
        for group in _over(stack)
        if group not in banners and _names_component(group, stack.cells, titles)
    }
    # How many columns each title stands over.
    breadth = Counter(group for stack in stacks.values() for group in _over(stack))
    return {position: _title(stack, components, banners, breadth, titles) for position, stack in stacks.items()}


def _stacks(
    above: Mapping[int, str], lines: Sequence[Mapping[int, str]], titles: Titles
) -> tuple[dict[int, _Stack], set[str]]:
    """Also gives the banners: what stands over the hull number or the contract date, and so over the whole table."""
    levels, stacks, banners = [above, *lines], {}, set[str]()
    reaching = [""] * len(levels)
    for position in sorted({position for level in levels for position in level}):
        over = [level.get(position, earlier) for level, earlier in zip(levels, reaching, strict=True)]
        # A cell that is really merged ends where it ends, and a bare unit is for its own column.
        reaching = [
            "" if level.get(position - 1) == level.get(position) == text or unit_in(text) else text
            for level, text in zip(levels, over, strict=True)
        ]
        if cells := list(dict.fromkeys(line[position] for line in lines if position in line)):
            first = next(depth for depth, level in enumerate(levels) if depth and position in level)
            groups = [text for text in over[:first] if text and text not in cells]
            stacks[position] = _Stack(groups, [text for text in groups if text != above.get(position)], cells)
            if any(map(titles.is_required, cells)):
                banners.update(groups, cells)
                reaching = ["" if titles.is_required(text) else text for text in reaching]
    return stacks, banners


def _over(stack: _Stack) -> list[str]:
    """What stands over the lowest title."""
    return [*stack.groups, *[cell for cell in stack.cells if not unit_in(cell)][:-1]]


def _names_component(group: str, cells: Sequence[str], titles: Titles) -> bool:
    name = split_bracket(group)[0]
    if titles.names.kinds.find(name):
        return True
    # "port" is a component over "kind" or "plate_thickness"; "Owner" over "type" is none.
    under = ((cell, titles.of_component(name, cell)) for cell in cells if cell != group and not titles.heading(cell))
    return not titles.heading(group) and any(
        heading and titles.is_exact(heading) and (heading.key == "kind" or titles.meant(cell))
        for cell, heading in under
    )


def _title(
    stack: _Stack, components: set[str], banners: set[str], breadth: Mapping[str, int], titles: Titles
) -> StackedTitle:
    cells = [unit_in(cell) if is_planned(unit_in(cell)) else cell for cell in stack.cells]
    words = [cell for cell in cells if titles.heading(cell) or not unit_in(cell)] or cells[:1]
    groups = [text for text in stack.groups if not unit_in(text)]
    text, subtitle = _text([*groups, *words], words, stack.carried, components, breadth, titles)
    heading = titles.heading(text)
    units = [unit_in(cell) for cell in cells if cell not in words]
    of_group = ""
    for word in (word for word in (*stack.groups, *words) if word != text):
        if not looks_like_unit(unit := unit_mentioned(word) or split_bracket(word)[1]):
            continue
        # A letter over a length may be its symbol, as t is of a thickness; and 単位: mm may be a note for the table.
        is_symbol = len(word) == 1 and not titles.own_units(heading) & {"N", "kN"}
        is_bare = bool(unit_in(word)) and not is_symbol and not has_label(word)
        if word in stack.carried or word in banners:
            continue
        if is_bare or word == words[-1] or _same_input(titles.heading(word), heading, titles):
            units.append(unit)
            subtitle = "" if word == subtitle else subtitle
        else:
            of_group = unit
    notes = tuple(word for word in (*stack.groups, *words) if word != text)
    return StackedTitle(text, tuple(units), of_group, notes, subtitle)


def _same_input(one: Heading | None, other: Heading | None, titles: Titles) -> bool:
    return any(declared is known for declared, _ in titles.inputs(one) for known, _ in titles.inputs(other))


def _text(
    chain: Sequence[str],
    words: Sequence[str],
    carried: Sequence[str],
    components: set[str],
    breadth: Mapping[str, int],
    titles: Titles,
) -> tuple[str, str]:
    """The title, and a subtitle that was not understood. `chain` is the groups and then the column's own `words`."""
    pairs = [(upper, lower) for upper, lower in reversed(list(combinations(chain, 2))) if lower in words]
    stated = [" ".join(words), *(f"{upper} {lower}" for upper, lower in pairs)]
    if text := next((one for one in (*stated[1:], stated[0], words[-1]) if titles.mapped(one)), None):
        return text, ""
    for upper, lower in pairs:
        name = split_bracket(upper)[0]
        if text := joined(name, lower, titles):
            return text, ""
        heading = titles.of_component(name, lower) if upper in components else None
        if heading and titles.field(lower):
            # Some kinds have a length or a breadth, as the ship has.
            is_sure = titles.is_exact(heading) and (upper not in carried or titles.names.kinds.find(name))
            heading = heading if is_sure else None
        if heading:
            return f"{name}.{lower}", ""
    known = [word for word in words if titles.heading(word)]
    if known and known[-1] == words[-1]:
        plans = [one for one in chain[:-1] if is_planned(one) and one not in carried]
        return f"{known[-1]} ({plans[0]})" if plans and titles.field(known[-1]) in DATE_FIELDS else known[-1], ""
    over = known[-1] if known else next((one for one in carried if titles.heading(one)), None)
    if over is None:
        return next((word for word in reversed(words) if titles.meant(word)), " ".join(words)), ""
    if is_plain_subtitle(words[-1]) or (heads_units(words[-1]) and not titles.own_units(titles.heading(over))):
        return over, ""
    if is_planned(words[-1]):
        return f"{split_bracket(over)[0]} ({words[-1]})", ""
    if over in words and (breadth[over] == 1 or titles.is_required(over)):
        return over, words[-1]
    return f"{over} {words[-1]}", ""
