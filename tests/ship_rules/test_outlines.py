"""A rudder or a horn given by its outline gets the results of one given by the figures."""

import numpy as np
import pytest

import hullrules
from support import HORN, ROOT, SPADE, fleet, run, ship

FIGURES = ("area", "area_forward", "mean_height", "mean_breadth", "centroid_distance", "supported_by_trunk")
BARE = {name: value for name, value in SPADE.items() if name not in FIGURES} | {"neck_distance": 0.5}
TAPERED = [[-2, 0], [1, 0], [1, 6], [-3, 6]]
STEPPED = [[-3, 0], [1, 0], [1, 4], [-0.5, 4], [-0.5, 7], [-3, 7]]
OUTLINED = BARE | {"blade_outline": TAPERED}
WHOLE = {"area": 21, "area_forward": 6, "mean_height": 6, "mean_breadth": 3.5}
PARTS = {
    "area": 23.5, "area_forward": 4, "mean_height": 7, "upper_area": 7.5, "upper_area_forward": 0,
    "upper_breadth": 2.5, "lower_breadth": 4, "lower_height": 4, "upper_height": 3,
}  # fmt: skip
CENTROID = (16 * 2 + 7.5 * 5.5) / 23.5
TRUNK = {
    "upper_area": 11.25, "upper_area_forward": 3, "upper_breadth": 3.75, "lower_breadth": 3.25, "upper_height": 3,
    "upper_centroid_height": 3 + 11.5 / 7.5, "lower_centroid_height": 10 / 6.5,
}  # fmt: skip
UPPER, LOWER = "rudder.stock_upper_diameter", "rudder.stock_lower_diameter"
BOX = [[0, 0, 40], [1500, 0, 40], [1500, 600, 40], [0, 600, 40]]
INERTIA = (1500 * 600**3 - 1420 * 520**3) / 12
BOX_FIGURES = {
    "section_modulus": INERTIA / 300e3, "shear_area": 2 * 40 * 560, "plate_thickness": 40, "outer_area": 900000,
    "inner_area": 1420 * 520,
}  # fmt: skip
BARE_HORN = {name: value for name, value in HORN.items() if name not in BOX_FIGURES}


def hulls(*parts):
    return fleet(*(ship("2027-02-01", {"part": one}, hull=f"H{number}") for number, one in enumerate(parts)))


def checked(*parts):
    return hullrules.check(hulls(*parts)).vessels


def assert_alike(outlined, plain):
    assert [one.status for one in outlined.results] == [one.status for one in plain.results]
    assert {name: outlined.values["part"][name] for name in plain.values["part"]} == pytest.approx(plain.values["part"])


@pytest.mark.parametrize(
    ("shared", "outline", "figures"),
    [
        ({}, {"blade_outline": TAPERED}, WHOLE | {"centroid_distance": 6.5 - 22 / 7}),
        ({"type": "B"}, {"blade_outline": TAPERED}, WHOLE | {"centroid_distance": 6.5 - 22 / 7}),
        ({"supported_by_trunk": True, "lower_height": 3}, {"blade_outline": TAPERED}, WHOLE | TRUNK),
        ({"type": "A"}, {"blade_outline": STEPPED}, PARTS | {"centroid_distance": 4 - CENTROID}),
        ({"type": "D"}, {"blade_outline": STEPPED}, PARTS | {"centroid_distance": 7.5 - CENTROID}),
        (
            {"type": "E"},
            {"blade_outline": STEPPED, "pintle_above_cutout": 0.3, "pintle_below_top": 0.5},
            PARTS | {"lower_height": 4.3, "upper_height": 2.2, "centroid_distance": 6.5 - CENTROID},
        ),
    ],
)
def test_each_type_works_from_its_outline(shared, outline, figures):
    outlined, plain, both = checked(*(BARE | shared | own for own in (outline, figures, outline | figures)))
    assert outlined.result("part", LOWER).limit > 0
    assert {name: outlined.values["part"][f"rudder.{name}"] for name in figures} == pytest.approx(figures)
    assert_alike(outlined, plain)
    assert_alike(both, plain)
    assert not {one.input for one in outlined.unread} & {*figures, "blade_outline"}


def test_what_is_missing_is_named():
    no_neck = {name: value for name, value in OUTLINED.items() if name != "neck_distance"}
    neither, short, trunk = checked(BARE, no_neck, OUTLINED | {"supported_by_trunk": True})
    assert set(neither.result("part", UPPER).missing) == set(WHOLE)
    assert short.result("part", LOWER).missing == ("neck_distance",)
    assert trunk.result("part", LOWER).missing == ("lower_height",)


@pytest.mark.parametrize(
    ("name", "value"), [("mean_breadth", 4.1), ("area_forward", 4.3), ("mean_height", 5.9), ("centroid_distance", 3.48)]
)
def test_a_stock_that_is_enough_only_for_a_stated_figure_is_open(name, value):
    # 25.2 m2, of which 4.2 m2 lie forward, with its centroid 3.5 m below the neck bearing.
    wide = OUTLINED | {"blade_outline": [[-3.5, 0], [0.7, 0], [0.7, 6], [-3.5, 6]]}
    required = checked(wide)[0].result("part", LOWER).limit
    thin, enough = (wide | {name: value, "stock_lower_diameter": required + step} for step in (-0.01, 0.01))
    found, passed = (one.result("part", LOWER) for one in checked(thin, enough))
    assert (found.status, found.limit, passed.status) == ("manual", required, "pass")
    assert {name, "blade_outline"} <= set(found.missing)


def test_a_rounded_figure_beside_the_outline_changes_nothing():
    alone, rounded = checked(OUTLINED, OUTLINED | {"centroid_distance": 3.36})
    assert rounded.result("part", LOWER) == alone.result("part", LOWER)


@pytest.mark.parametrize(
    "outline",
    [
        [[-3, 0], [1, 6], [1, 0], [-3, 4]],
        [[-3, 0], [1, 6]],
        [[-3, 0], [-1, 3], [1, 6]],
        [[1000 * x, 1000 * z] for x, z in TAPERED],
        [[-x, z] for x, z in TAPERED],
        [[x + 3, z] for x, z in TAPERED],
    ],
)
@pytest.mark.parametrize("beside", [{}, WHOLE])
def test_a_wrong_outline_gives_no_number(outline, beside):
    [found] = checked(BARE | beside | {"blade_outline": outline})
    result = found.result("part", UPPER)
    assert (result.status, result.limit) == ("manual", None)
    assert "blade_outline" in result.missing
    assert "rudder.area" not in found.values["part"]


@pytest.mark.parametrize(
    ("stated", "answer"),
    [
        ({"force_ahead": 900}, "force_ahead"),
        ({"fixed_area": 30}, "fixed_area"),
        ({"lower_height": 3, "supported_by_trunk": False}, "lower_height"),
        ({"lower_height": 7, "supported_by_trunk": True}, "lower_height"),
        ({"upper_area": 25, "supported_by_trunk": True}, "upper_area"),
    ],
)
def test_contradictions_are_still_caught(stated, answer):
    result = checked(OUTLINED | stated)[0].result("part", LOWER)
    assert result.status == "manual"
    assert answer in result.missing


def test_a_short_lower_part_points_to_a_trunk():
    result = checked(OUTLINED | {"lower_height": 3})[0].result("part", LOWER)
    assert result.status == "missing"
    assert "supported_by_trunk" in result.missing


def test_the_pintles_place_is_an_assumption():
    result = checked(BARE | {"type": "D", "blade_outline": STEPPED})[0].result("part", LOWER)
    assert any("pintle_above_cutout" in one for one in result.assumptions)


def test_a_sweep_moves_the_parts():
    levels = np.array([2, 3, 4.5, 7])
    swept = hullrules.sweep(hulls(OUTLINED | {"supported_by_trunk": True}), "H0", {"part.lower_height": levels})
    expected = [*(21 - 3 * levels - levels**2 / 12)[:3], np.nan]
    assert swept.values["part"]["rudder.upper_area"] == pytest.approx(expected, nan_ok=True)


def test_a_horn_works_from_its_outline():
    spring = {"mid_torsion_lever": 0.8}
    mean = {"mean_inertia": INERTIA / 1e4, "mean_outer_area": 9e5, "mean_inner_area": 738400, "mean_wall_ratio": 101}
    outlines = {"outline": BOX, "mean_outline": BOX}
    outlined, plain = checked(BARE_HORN | spring | outlines, BARE_HORN | spring | BOX_FIGURES | mean)
    assert_alike(outlined, plain)
    assert outlined.values["part"]["rudder_horn.bending_compliance"] == pytest.approx(1.3e4 * 4.2**3 / 6.18 / INERTIA)
    assert outlined.result("part", "rudder_horn.section_modulus").actual == pytest.approx(INERTIA / 300e3)


@pytest.mark.parametrize("name", BOX_FIGURES)
def test_a_weak_horn_does_not_pass_on_a_stated_figure(name):
    moment, shear, twist = 4.2 / BOX_FIGURES["section_modulus"], 1 / 44800, 1100 / (900000 + 738400) / 40
    force = 120.01 / (moment**2 + 3 * (shear**2 + twist**2)) ** 0.5
    horn = BARE_HORN | {"outline": BOX, "bearing_force": force}
    stated = horn | {name: BOX_FIGURES[name] * 1.05}
    alone, found, own = (
        one.result("part", "rudder_horn.equivalent_stress")
        for one in checked(horn, stated, stated | {"own_section_analysis": True})
    )
    assert (alone.status, found.status) == ("fail", "manual")
    assert {name, "outline"} <= set(found.missing)
    assert own.status == ("pass" if name in ("section_modulus", "shear_area") else "manual")


def test_the_example_is_sized_and_shows_its_working():
    example = ROOT / "examples/new_rudder.yaml"
    [sized] = hullrules.size(hullrules.load_fleet(example)).vessels
    proposed = {one.input: one.proposed for one in sized.sizes}
    force = 132 * (4.6**2 / 12.88 + 2) / 3 * 1.1 * 12.88 * 14**2
    torque = max(force * 0.28, force * 0.8 / 1.1 / 4 * 2.8 * (0.66 - 0.25))
    assert proposed[UPPER] == 5 * np.ceil(4.2 * (torque * (235 / 300) ** 0.75) ** (1 / 3) / 5)
    assert {LOWER, "rudder.plate_thickness", "rudder.bolt_diameter", "rudder.flange_thickness"} <= set(proposed)
    assert not sized.failing
    assert "area = area of blade_outline" in run("check", example, "--explain", "rudder.force").stdout
