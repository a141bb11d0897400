"""A flat shape seen from the side, and its two parts on either side of a level.

Each row is a corner, x and z, in either direction of travel. Forward is towards greater x, and heights count from the
lowest corner. What is not one polygon with an area has NaN for every property.
"""

from collections.abc import Callable
from itertools import takewhile
from math import nan
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np

from hullrules.files.recent import recent
from hullrules.formulas.program import Column

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from shapely import Polygon

Floats: TypeAlias = "NDArray[np.float64]"
Table: TypeAlias = tuple[tuple[float, ...], ...]
# Relative to the shape's size, a length this small is rounding error.
HAIR = 1e-9


class PlaneFigure(NamedTuple):
    """The properties of a shape, or of a part of one."""

    area: float = nan
    # Where x is above zero.
    area_forward: float = nan
    centroid_height: float = nan
    mean_height: float = nan
    mean_breadth: float = nan
    # Of the highest corner.
    height: float = nan
    # The height of the top edge where x is zero, or at its end nearest to that.
    top: float = nan
    # The height of the floor of the lowest cut-out in the forward edge; zero where there is none.
    ledge: float = nan
    # From where x is zero to the aftmost corner.
    reach_aft: float = nan


def of_whole(name: str) -> Callable[[Floats], float]:
    """The function of rows that gives this property."""
    return lambda rows: float(getattr(shape_of(rows), name))


def of_part(name: str, is_above: bool) -> Callable[[Floats, Column], Column]:
    """The function of rows and a level that gives this property of the part above or below."""

    def work(rows: Floats, levels: Column) -> Column:
        table, (distinct, positions) = _table(rows), np.unique(levels, return_inverse=True)
        found = np.array([getattr(_part(table, level, is_above), name) for level in distinct.tolist()])
        return found[positions].reshape(np.shape(levels))

    return work


def shape_of(rows: Floats) -> PlaneFigure:
    """All properties of the whole at once."""
    return _whole(_table(rows))


def _table(rows: Floats) -> Table:
    return tuple(map(tuple, rows.tolist()))


@recent(1024)
def _polygon(table: Table) -> "Polygon | None":
    import shapely

    corners = np.array(table, dtype=np.float64)
    if len(corners) < 3 or corners.shape[1] != 2:
        return None
    polygon = shapely.Polygon(corners - (0, corners[:, 1].min()))
    return polygon if HAIR * polygon.length * polygon.length < polygon.area < np.inf and polygon.is_valid else None


@recent(1024)
def _whole(table: Table) -> PlaneFigure:
    return PlaneFigure() if (polygon := _polygon(table)) is None else _measured(polygon)


@recent(4096)
def _part(table: Table, level: float, is_above: bool) -> PlaneFigure:
    import shapely

    if (polygon := _polygon(table)) is None or not 0 < level < polygon.bounds[3]:
        return PlaneFigure()
    aft, bottom, forward, top = polygon.bounds
    window = shapely.box(aft, level, forward, top) if is_above else shapely.box(aft, bottom, forward, level)
    # A cut along an edge leaves that edge behind as a line.
    pieces = [one for one in shapely.get_parts(polygon.intersection(window)) if one.area > HAIR * polygon.area]
    return _measured(pieces[0]) if len(pieces) == 1 else PlaneFigure()


def _measured(polygon: "Polygon") -> PlaneFigure:
    import shapely

    aft, bottom, forward, top = polygon.bounds
    corners = _corners(polygon)
    is_quadrilateral = len(corners) == 4 and polygon.area > (1 - HAIR) * polygon.convex_hull.area
    if is_quadrilateral:
        # Corner 1 starts the edge that runs most nearly forward.
        edges = np.roll(corners, -1, axis=0) - corners
        one, two, three, four = np.roll(corners, -int(np.argmax(edges[:, 0] / np.hypot(*edges.T))), axis=0)
        lower, upper = np.array([one, two]), np.array([three, four])
    else:
        lower, upper = -_top_edge(-corners), _top_edge(corners)
    mean_height = _mean_level(upper) - _mean_level(lower)
    return PlaneFigure(
        area=polygon.area,
        area_forward=polygon.intersection(shapely.box(0, bottom, forward, top)).area if forward > 0 else 0.0,
        centroid_height=polygon.centroid.y,
        mean_height=mean_height,
        mean_breadth=float((two + three - one - four)[0] / 2 if is_quadrilateral else polygon.area / mean_height),
        height=top,
        top=float(np.interp(0, *upper[::-1].T)),
        ledge=0.0 if is_quadrilateral else _ledge(corners, upper[0]),
        reach_aft=-aft,
    )


def _corners(polygon: "Polygon") -> Floats:
    """Forward along the bottom and aft along the top, without those that are repeated or lie on a straight edge."""
    corners = np.array(polygon.exterior.coords)[:: 1 if polygon.exterior.is_ccw else -1]
    corners = corners[1:][np.hypot(*np.diff(corners, axis=0).T) > HAIR * polygon.length]
    before, after = corners - np.roll(corners, 1, axis=0), np.roll(corners, -1, axis=0) - corners
    turn = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
    kept: Floats = corners[np.abs(turn) > HAIR * np.hypot(*before.T) * np.hypot(*after.T)]
    return kept


def _faces_up(corners: Floats) -> Any:
    """For the edge from each corner to the next, whether it is an upper one that slopes by less than 45 degrees."""
    edges = np.roll(corners, -1, axis=0) - corners
    return -edges[:, 0] > (1 + HAIR) * np.abs(edges[:, 1])


def _top_edge(corners: Floats) -> Floats:
    """The corners of the unbroken run of upper edges through the highest corner, from forward to aft."""
    is_up, count = _faces_up(corners), len(corners)
    peak = int(np.lexsort(corners.T * [[-1], [1]])[-1])
    before = sum(1 for _ in takewhile(bool, np.roll(is_up, -peak)[::-1]))
    after = sum(1 for _ in takewhile(bool, np.roll(is_up, -peak)))
    return corners[np.arange(peak - before, peak + after + 1) % count]


def _mean_level(edge: Floats) -> float:
    x, z = edge.T
    return float(z.mean() if x[0] == x[-1] else np.trapezoid(z, x) / (x[-1] - x[0]))


def _ledge(corners: Floats, start_of_top: Floats) -> float:
    corners = np.roll(corners, -int(corners[:, 1].argmin()), axis=0)
    is_up = _faces_up(corners)[: int((corners == start_of_top).all(axis=1).argmax())]
    if not is_up.any():
        return 0.0
    run = list(takewhile(is_up.__getitem__, range(int(is_up.argmax()), len(is_up))))
    # The floor is the longest edge; the others round its ends off.
    return float(corners[max(run, key=lambda edge: corners[edge, 0] - corners[edge + 1, 0]) + 1, 1])
