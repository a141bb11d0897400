"""Merged cells: each holds its corner's value over all that it covers, and hides whatever else is stored there."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hullrules.errors import Place
from hullrules.files.cells import Finding, Remark
from hullrules.files.limits import MERGED_CELLS


class Area(NamedTuple):
    """Row numbers and positions, the last ones included."""

    top: int
    left: int
    bottom: int
    right: int


def spread(
    areas: Iterable[Area],
    rows: dict[int, dict[int, str]],
    remarks: dict[int, dict[int, Sequence[Remark]]],
    place: Place,
) -> dict[int, dict[int, tuple[int, int]]]:
    """Fills in `rows` and `remarks` where their rows and columns are in use; returns each covered cell's corner."""
    if not (areas := list(areas)):
        return {}
    numbers = sorted(rows.keys() | remarks.keys())
    positions = sorted(set[int]().union(*rows.values(), *remarks.values()))
    corners: dict[int, dict[int, tuple[int, int]]] = {}
    count = 0
    for top, left, bottom, right in areas:
        down = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
        across = positions[bisect_left(positions, left) : bisect_right(positions, right)]
        MERGED_CELLS.enforce(count := count + len(down) * max(right - left + 1, 1), place)
        value, said = rows.get(top, {}).get(left), remarks.get(top, {}).get(left, ())
        for number, position in ((number, at) for number in down for at in across if (number, at) != (top, left)):
            cells = rows.setdefault(number, {})
            hidden = cells.pop(position, value)
            if value:
                cells[position] = value
            corners.setdefault(number, {})[position] = top, left
            own = [*said, *([Remark(Finding.COVERED, hidden)] if hidden and hidden != value else [])]
            if own or position in remarks.get(number, ()):
                remarks.setdefault(number, {})[position] = own
    return corners
