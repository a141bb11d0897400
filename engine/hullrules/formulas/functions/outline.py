"""A closed thin-walled section from its outline.

Each row is a corner of the outer boundary, x and y, and the thickness of the wall from there to the next corner. The
last wall returns to the first corner. What is not one closed cell has NaN for every property.
"""

from math import nan
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import numpy as np

from hullrules.files.recent import recent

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
    # For bending about the x axis through the centroid, and for shear along y.
    inertia: float = nan
    section_modulus: float = nan
    shear_area: float = nan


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


def outline_inertia(rows: Floats) -> float:
    """The walls' moment of inertia about the axis through their centroid that runs along x."""
    return section_of(rows).inertia


def outline_section_modulus(rows: Floats) -> float:
    """That inertia over the distance to the furthest corner."""
    return section_of(rows).section_modulus


def outline_shear_area(rows: Floats) -> float:
    """The area of the walls that run along y. A slanting wall counts by the square of its cosine to y."""
    return section_of(rows).shear_area


def section_of(rows: Floats) -> CrossSection:
    """All properties at once."""
    return _section(tuple(map(tuple, rows.tolist())))


def hollow_of(rows: Floats) -> list[tuple[float, ...]]:
    """The corners of the inner face; none for what is not one closed cell."""
    import shapely

    if np.isnan(section_of(rows).inner_area):
        return []
    walls, thickness = _walls(rows)
    inner = _hollow(shapely.Polygon(walls[:, 0]), walls, thickness)
    return list(inner.exterior.coords) if inner else []


def _walls(rows: Floats) -> tuple[Floats, Floats]:
    """The two ends of each, and its thickness."""
    # A corner that is repeated, as the first often is at the end, starts no wall.
    rows = rows[(rows[:, :2] != np.roll(rows[:, :2], -1, axis=0)).any(axis=1)]
    return np.stack([rows[:, :2], np.roll(rows[:, :2], -1, axis=0)], axis=1), rows[:, 2]


@recent(1024)
def _section(table: tuple[tuple[float, ...], ...]) -> CrossSection:
    import shapely

    rows = np.array(table, dtype=np.float64)
    if rows.shape[1] != 3:
        return CrossSection()
    walls, thickness = _walls(rows)
    if len(walls) < 3 or not (outer := shapely.Polygon(walls[:, 0])).is_valid:
        return CrossSection()
    if not (np.isfinite(outer.area) and (thickness > 0).all() and (thickness < outer.length).all()):
        return CrossSection()
    inner, middle = _hollow(outer, walls, thickness), _hollow(outer, walls, thickness / 2)
    if inner is None or middle is None:
        return CrossSection()
    spans, own = _middle_lines(middle, walls, thickness)
    lengths = np.linalg.norm(spans, axis=1)
    inertia, furthest = _bending(outer, inner)
    return CrossSection(
        outer_area=outer.area,
        inner_area=inner.area,
        wall_ratio=float((lengths / own).sum()),
        least_thickness=float(thickness.min()),
        inertia=inertia,
        section_modulus=inertia / furthest,
        shear_area=float((own * spans[:, 1] ** 2 / lengths).sum()),
    )


def _bending(outer: "Polygon", inner: "Polygon") -> tuple[float, float]:
    """The inertia of what lies between the two, and how far its furthest fibre is from the neutral axis."""
    neutral = (outer.area * outer.centroid.y - inner.area * inner.centroid.y) / (outer.area - inner.area)

    def inertia(polygon: "Polygon") -> float:
        x, y = (np.array(polygon.exterior.coords) - (outer.centroid.x, neutral)).T
        return abs(float((x[:-1] * y[1:] - x[1:] * y[:-1]) @ (y[:-1] ** 2 + y[:-1] * y[1:] + y[1:] ** 2))) / 12

    return inertia(outer) - inertia(inner), max(neutral - outer.bounds[1], outer.bounds[3] - neutral)


def _hollow(outer: "Polygon", walls: Floats, depth: Floats) -> "Polygon | None":
    """What the walls leave when each is `depth` thick, if that is one piece."""
    import shapely

    # Cutting strips away, unlike intersecting offset lines, copes with steps in thickness and with a solid tail.
    strips = shapely.buffer(shapely.linestrings(walls), depth, cap_style="flat")
    joints = shapely.buffer(shapely.points(walls[:, 0]), np.minimum(depth, np.roll(depth, 1)))
    left = outer.difference(shapely.union_all(np.append(strips, joints)))
    pieces = [piece for piece in shapely.get_parts(left) if piece.area > SLIVER * outer.area]
    return pieces[0] if len(pieces) == 1 else None


def _middle_lines(middle: "Polygon", walls: Floats, thickness: Floats) -> tuple[Floats, Floats]:
    """How far each stretch of the walls' middle runs in x and y, and its thickness."""
    import shapely

    ring = np.array(middle.exterior.coords)
    centres = shapely.points((ring[:-1, None] + ring[1:, None]) / 2)
    distance = shapely.distance(centres, shapely.linestrings(walls))
    offset = np.abs(distance / (thickness / 2) - 1)
    spans = np.diff(ring, axis=0)
    # A step between two thicknesses lies on no wall's middle, and adds no length.
    counts = (offset.min(axis=1) < ON_THE_MIDDLE) & spans.any(axis=1)
    return spans[counts], thickness[offset.argmin(axis=1)][counts]
