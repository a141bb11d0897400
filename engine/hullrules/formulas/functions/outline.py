"""A closed thin-walled section from its outline.

Each row is a corner of the outer boundary, x and y, and the thickness of the wall from there to the next corner. The
last wall returns to the first corner. What is not one closed cell has NaN for every property.
"""

from functools import lru_cache
from math import nan
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from shapely import Polygon

Floats: TypeAlias = "NDArray[np.float64]"
# Relative to the outer area, a hollow this small is rounding error.
SLIVER = 1e-9
# Relative to half the thickness. It lets in the chords that stand for an arc.
ON_THE_MIDDLE = 0.01


class CrossSection(NamedTuple):
    """The properties of a closed section."""

    outer_area: float = nan
    inner_area: float = nan
    # The sum of length over thickness, with each wall measured along its middle.
    wall_ratio: float = nan
    least_thickness: float = nan


def outline_outer_area(rows: Floats) -> float:
    """The area within the outer face."""
    return section_of(rows).outer_area


def outline_inner_area(rows: Floats) -> float:
    """The area within the inner face."""
    return section_of(rows).inner_area


def outline_wall_ratio(rows: Floats) -> float:
    """The sum of length over thickness of the walls."""
    return section_of(rows).wall_ratio


def outline_least_thickness(rows: Floats) -> float:
    """The thickness of the thinnest wall."""
    return section_of(rows).least_thickness


def section_of(rows: Floats) -> CrossSection:
    """All properties at once."""
    return _section(tuple(map(tuple, rows.tolist())))


@lru_cache(maxsize=1024)
def _section(table: tuple[tuple[float, ...], ...]) -> CrossSection:
    import shapely

    rows = np.array(table, dtype=np.float64)
    if rows.shape[1] != 3:
        return CrossSection()
    # A corner that is repeated, as the first often is at the end, starts no wall.
    rows = rows[(rows[:, :2] != np.roll(rows[:, :2], -1, axis=0)).any(axis=1)]
    corners, thickness = rows[:, :2], rows[:, 2]
    if len(rows) < 3 or not (outer := shapely.Polygon(corners)).is_valid:
        return CrossSection()
    if not (np.isfinite(outer.area) and (thickness > 0).all() and (thickness < outer.length).all()):
        return CrossSection()
    walls = np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
    inner, middle = _hollow(outer, walls, thickness), _hollow(outer, walls, thickness / 2)
    if inner is None or middle is None:
        return CrossSection()
    return CrossSection(outer.area, inner.area, _wall_ratio(middle, walls, thickness), float(thickness.min()))


def _hollow(outer: "Polygon", walls: Floats, depth: Floats) -> "Polygon | None":
    """What the walls leave when each is `depth` thick, if that is one piece."""
    import shapely

    # Cutting strips away, unlike intersecting offset lines, copes with steps in thickness and with a solid tail.
    strips = shapely.buffer(shapely.linestrings(walls), depth, cap_style="flat")
    joints = shapely.buffer(shapely.points(walls[:, 0]), np.minimum(depth, np.roll(depth, 1)))
    left = outer.difference(shapely.union_all(np.append(strips, joints)))
    pieces = [piece for piece in shapely.get_parts(left) if piece.area > SLIVER * outer.area]
    return pieces[0] if len(pieces) == 1 else None


def _wall_ratio(middle: "Polygon", walls: Floats, thickness: Floats) -> float:
    import shapely

    ring = np.array(middle.exterior.coords)
    centres = shapely.points((ring[:-1, None] + ring[1:, None]) / 2)
    distance = shapely.distance(centres, shapely.linestrings(walls))
    offset = np.abs(distance / (thickness / 2) - 1)
    ratios = np.linalg.norm(np.diff(ring, axis=0), axis=1) / thickness[offset.argmin(axis=1)]
    # A step between two thicknesses lies on no wall's middle, and adds no length.
    return float(ratios[offset.min(axis=1) < ON_THE_MIDDLE].sum())


def hollow_of(rows: Floats) -> list[tuple[float, ...]]:
    """The corners of the inner face; none for what is not one closed cell."""
    import shapely

    if np.isnan(section_of(rows).inner_area):
        return []
    rows = rows[(rows[:, :2] != np.roll(rows[:, :2], -1, axis=0)).any(axis=1)]
    walls = np.stack([rows[:, :2], np.roll(rows[:, :2], -1, axis=0)], axis=1)
    inner = _hollow(shapely.Polygon(rows[:, :2]), walls, rows[:, 2])
    return list(inner.exterior.coords) if inner else []
