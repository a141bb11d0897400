"""A shape in side view, against closed forms."""

from math import cos, isnan, pi, sin

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.functions.shape import shape_of

SKEWED = [[-2, 0], [0.8, 0.2], [1, 3.6], [-3.5, 5.6]]
STEPPED = [[-3, 0], [1, 0], [1, 4], [-0.5, 4], [-0.5, 7], [-3, 8]]
NOTCHED = [[-3, 0], [1, 0], [1, 3], [-0.5, 3], [-0.5, 4], [0.6, 4], [0.6, 8], [-3, 8]]


def shape(rows):
    return shape_of(np.array(rows, dtype=float))


def part(name, rows, level):
    return FUNCTIONS[f"shape_{name}"].call(np.array(rows, dtype=float), np.float64(level))


@given(st.floats(0.5, 6), st.floats(0.5, 6), st.floats(1, 12), st.floats(0.05, 0.45))
def test_trapezium(foot, head, height, share):
    found = shape([[(share - 1) * foot, 0], [share * foot, 0], [share * head, height], [(share - 1) * head, height]])
    area, centroid = height * (foot + head) / 2, height * (foot + 2 * head) / (3 * (foot + head))
    reach = (1 - share) * max(foot, head)
    assert found == pytest.approx((area, share * area, centroid, height, (foot + head) / 2, height, height, 0, reach))


def test_means_of_a_quadrilateral_are_those_of_figure_2():
    # The figure counts x from corner 4 and z from corner 1.
    (x1, _), (x2, z2), (x3, z3), (_, z4) = np.array(SKEWED) + np.array([3.5, 0])
    found = shape(SKEWED)
    assert (found.mean_breadth, found.mean_height) == pytest.approx(((x2 + x3 - x1) / 2, (z3 + z4 - z2) / 2))
    assert found.top == pytest.approx(3.6 + 2 / 4.5)


@pytest.mark.parametrize("rows", [SKEWED, STEPPED, NOTCHED])
def test_the_way_of_writing_does_not_matter(rows):
    halfway = np.mean(rows[:2], axis=0).tolist()
    ways = [rows[first:] + rows[:first] for first in range(len(rows))]
    ways += [[*rows, rows[0]], [rows[0], halfway, halfway, *rows[1:]], [[x, z + 1.5] for x, z in rows]]
    for way in ways:
        assert shape(way) == pytest.approx(shape(rows))
        assert shape(way[::-1]) == pytest.approx(shape(rows))


def test_a_cut_out_does_not_lower_the_mean_height():
    found = shape(STEPPED)
    assert (found.area, found.area_forward, found.mean_height) == pytest.approx((16 + 8.75, 4, 7.5))
    assert (found.ledge, found.top) == (4, 7)


def test_parts():
    assert shape(NOTCHED).ledge == 3
    expected = {"area": (16.9, 12), "area_forward": (2.4, 3), "mean_breadth": (16.9 / 5, 4)}
    expected["centroid_height"] = ((2.5 * 3.5 + 14.4 * 6) / 16.9, 1.5)
    for name, both in expected.items():
        assert (part(f"{name}_above", NOTCHED, 3), part(f"{name}_below", NOTCHED, 3)) == pytest.approx(both)


def test_rounded_corners_and_a_recess_for_the_shoe_leave_the_ledge():
    fillet = [[-0.3 - 0.2 * sin(pi * n / 12), 4.2 - 0.2 * cos(pi * n / 12)] for n in range(7)]
    nose = [[0.8 + 0.2 * cos(pi * n / 12), 3.8 + 0.2 * sin(pi * n / 12)] for n in range(7)]
    found = shape([[-3, 0], [-0.4, 0], [-0.4, 0.3], [1, 0.3], *nose, *fillet, [-0.5, 7], [-3, 7]])
    assert (found.ledge, found.mean_height) == pytest.approx((4, 7))


@pytest.mark.parametrize(
    "rows",
    [
        [[0, 0]],
        [[0, 0], [1, 1]],
        [[0, 0], [1, 1], [0, 0]],
        [[0, 0], [0.1, 0.3], [0.3, 0.9]],
        [[-3, 0], [1, 6], [1, 0], [-3, 4]],
        [[0, 0], [2, 0], [1, 1], [2, 2], [0, 2], [1, 1]],
    ],
)
def test_what_is_no_polygon_has_no_number(rows):
    assert all(map(isnan, shape(rows)))
    assert isnan(part("area_above", rows, 0.5))


@pytest.mark.parametrize("level", [0, 8, 9, np.nan])
def test_a_level_outside_the_shape_parts_nothing(level):
    assert isnan(part("area_above", NOTCHED, level))
    assert isnan(part("area_below", NOTCHED, level))
