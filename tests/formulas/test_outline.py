"""Section properties from an outline, against closed forms."""

from math import cos, hypot, isnan, pi, sin, sqrt, tan

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely import Polygon, box

from hullrules.formulas.functions.outline import section_of

BOX = [[0, 0, 40], [1500, 0, 50], [1500, 600, 30], [0, 600, 60]]
BOX_SECTION = (1500 * 600, 1390 * 530, 1445 / 40 + 565 / 50 + 1445 / 30 + 565 / 60, 30)


def section(rows):
    return section_of(np.array(rows, dtype=float))


def test_box_with_four_thicknesses():
    assert section(BOX)[:4] == pytest.approx(BOX_SECTION)


def test_clockwise_order():
    assert section([[0, 0, 60], [0, 600, 30], [1500, 600, 50], [1500, 0, 40]])[:4] == pytest.approx(BOX_SECTION)


def test_first_corner_repeated_at_the_end():
    assert section([*BOX, [0, 0, 1]])[:4] == pytest.approx(BOX_SECTION)


@given(st.floats(0, 2 * pi), st.floats(-1e4, 1e4), st.floats(-1e4, 1e4), st.integers(0, 3))
def test_place_direction_and_first_corner_do_not_matter(angle, east, north, first):
    rows = [[east + x * cos(angle) - y * sin(angle), north + x * sin(angle) + y * cos(angle), t] for x, y, t in BOX]
    assert section(rows[first:] + rows[:first])[:4] == pytest.approx(BOX_SECTION)


@pytest.mark.parametrize("sides", [3, 5, 8, 90])
def test_regular_polygon(sides):
    corners = [[500 * cos(2 * pi * n / sides), 500 * sin(2 * pi * n / sides), 25] for n in range(sides)]
    apothem, factor = 500 * cos(pi / sides), sides * tan(pi / sides)
    expected = (factor * apothem**2, factor * (apothem - 25) ** 2, 2 * factor * (apothem - 12.5) / 25, 25)
    assert section(corners)[:4] == pytest.approx(expected)


def test_step_in_thickness_along_a_straight_side():
    found = section([[0, 0, 20], [400, 0, 60], [1000, 0, 20], [1000, 500, 20], [0, 500, 20]])
    assert found.inner_area == pytest.approx(960 * 460 - 580 * 40)
    assert found.wall_ratio == pytest.approx(390 / 20 + 590 / 60 + (460 + 980 + 480) / 20)


def test_sharp_tail_whose_walls_run_together():
    leg = hypot(2000, 200)
    inradius = 2000 * 200 / (leg + 200)
    # The short wall at the tip lies wholly inside the solid tail.
    found = section([[0, -200, 40], [1990, -1, 40], [1990, 1, 40], [0, 200, 40]])
    assert found.inner_area == pytest.approx(2000 * 200 * (1 - 40 / inradius) ** 2)
    assert found.wall_ratio == pytest.approx((2 * leg + 400) * (1 - 20 / inradius) / 40)


def test_reentrant_corner_is_rounded():
    found = section([[0, 0, 20], [800, 0, 20], [800, 400, 20], [400, 400, 20], [400, 800, 20], [0, 800, 20]])
    assert found.outer_area == 480000
    assert found.inner_area == pytest.approx(760**2 - 400**2 + (1 - pi / 4) * 20**2, rel=1e-5)
    assert found.wall_ratio == pytest.approx((4 * 780 - 20 + 10 * pi / 2) / 20, rel=1e-3)


WAIST = [[0, 0], [500, 230], [1000, 0], [1000, 500], [500, 270], [0, 500]]
NO_CELL = {
    "crosses itself": [[0, 0, 10], [900, 500, 10], [900, 0, 10], [0, 300, 10]],
    "touches itself": [[0, 0, 10], [900, 0, 10], [900, 500, 10], [450, 0, 10], [0, 500, 10]],
    "runs round twice": BOX + BOX,
    "one point": [[0, 0, 10]],
    "two points": [[0, 0, 10], [900, 0, 10]],
    "a line": [[0, 0, 10], [400, 0, 10], [900, 0, 10]],
    "a wall of no thickness": [[0, 0, 0], *BOX[1:]],
    "a negative thickness": [[0, 0, -40], *BOX[1:]],
    "walls that just fill it": [[x, y, 300] for x, y, _ in BOX],
    "a wall thicker than the section": [[0, 0, 1e300], *BOX[1:]],
    "two cells": [[x, y, 20 * sqrt(2)] for x, y in WAIST],
    "no thickness column": WAIST,
    "beyond the range of numbers": [[0, 0, 1], [1e300, 0, 1], [0, 1e300, 1]],
}


@pytest.mark.parametrize("rows", NO_CELL.values(), ids=NO_CELL)
def test_no_number_for_what_is_not_one_cell(rows):
    with np.errstate(all="ignore"):
        assert all(map(isnan, section(rows)))


def test_box_bends_about_x_and_shears_along_y():
    found = section([[0, 0, 40], [1500, 0, 50], [1500, 600, 40], [0, 600, 60]])
    inertia = (1500 * 600**3 - 1390 * 520**3) / 12
    assert found[4:] == pytest.approx((inertia, inertia / 300, (50 + 60) * 560))


def test_tube_has_half_its_area_in_shear():
    found = section([[500 * cos(pi * n / 180), 500 * sin(pi * n / 180), 25] for n in range(360)])
    inertia = pi * (500**4 - 475**4) / 4
    assert found[4:] == pytest.approx((inertia, inertia / 500, pi * (500**2 - 475**2) / 2), rel=1e-3)


HORN = [[0, -260], [0, 260], [900, 200], [1300, 0], [900, -200]]
FOIL = [[0, 0], [60, -150], [300, -260], [800, -280], [1500, -180], [1500, 180], [800, 280], [300, 260], [60, 150]]
LOPSIDED = [[0, 0], [1400, 100], [1100, 520], [200, 700]]


def analysed(outer, hollow, mesh_size=0):
    from sectionproperties.analysis import Section
    from sectionproperties.pre.geometry import Geometry

    program = Section(Geometry(outer.difference(hollow)).create_mesh(mesh_size))
    program.calculate_geometric_properties()
    return program


@pytest.mark.parametrize("corners", [HORN, FOIL, LOPSIDED])
@pytest.mark.parametrize("thickness", [20, 55])
def test_bending_against_sectionproperties(corners, thickness):
    outer = Polygon(corners)
    program = analysed(outer, outer.buffer(-thickness, join_style="mitre"))
    found = section([[*corner, thickness] for corner in corners])
    assert (found.inertia, found.section_modulus) == pytest.approx((program.get_ic()[0], min(program.get_z()[:2])))


def test_unequal_walls_against_sectionproperties():
    program = analysed(box(0, 0, 1500, 600), box(60, 40, 1450, 570))
    found = section(BOX)
    assert (found.inertia, found.section_modulus) == pytest.approx((program.get_ic()[0], min(program.get_z()[:2])))


def test_shear_area_of_a_tube_against_sectionproperties():
    corners = [[500 * cos(pi * n / 24), 500 * sin(pi * n / 24)] for n in range(48)]
    outer = Polygon(corners)
    program = analysed(outer, outer.buffer(-25, join_style="mitre"), 600)
    program.calculate_warping_properties()
    assert section([[*corner, 25] for corner in corners]).shear_area == pytest.approx(program.get_as()[1], rel=0.01)
