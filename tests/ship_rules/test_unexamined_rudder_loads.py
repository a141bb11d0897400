"""Ways in which a weak stock, blade or trunk could pass unexamined."""

import pytest
from pytest import approx

import hullrules
from support import ship

BLADE = {"kind": "rudder", "profile": "naca", "position": "behind_propeller", "area": 24, "area_forward": 5}
BLADE |= {"mean_height": 6, "stock_yield": 235, "stock_tensile": 440}
SPADE = BLADE | {"type": "C", "mean_breadth": 4, "centroid_distance": 3.5, "neck_distance": 0.5, "bearing_span": 4}
SPADE |= {"stock_upper_diameter": 325, "stock_lower_diameter": 700}
DEEP_TRUNK = SPADE | {"supported_by_trunk": True, "centroid_distance": None, "neck_distance": 0.8, "bearing_span": 6}
DEEP_TRUNK |= {"upper_area": 13, "upper_area_forward": 2.7, "lower_breadth": 3.6, "stock_lower_diameter": 385}
DEEP_TRUNK |= {"lower_height": 3, "upper_height": 3, "upper_centroid_height": 4.55, "lower_centroid_height": 1.55}
TYPE_A = BLADE | {"type": "A", "lower_height": 4.5, "upper_height": 1.5, "bearing_span": 4, "centroid_distance": 1.5}
TYPE_A |= {"upper_area": 5, "upper_area_forward": 0, "upper_breadth": 3.3, "lower_breadth": 4.2}
TYPE_A |= {"cutout_section_modulus": 5000, "cutout_web_area": 30000, "stock_upper_diameter": 400}
SEMI_SPADE = TYPE_A | {"type": "D", "neck_distance": 0.5, "centroid_distance": 3.5}
PLATING = {"web_spacing_short": 0.7, "web_spacing_long": 1, "plate_material_factor": 1, "plate_thickness": 20}
MAIN_PIECE = {"main_piece_section_modulus": 30000, "main_piece_web_area": 40000, "main_piece_material_factor": 1}
TRUNK = {"trunk_stressed": True, "trunk_extends_below_shell": True, "trunk_length": 1.5, "trunk_outer_diameter": 1100}
TRUNK |= {"trunk_thickness": 90, "trunk_yield": 315, "trunk_material_factor": 0.78, "trunk_fillet_radius": 100}
WHOLE = SPADE | PLATING | MAIN_PIECE | TRUNK
SINGLE_PLATE = SPADE | {"profile": "single_plate", "plate_material_factor": 1, "plate_thickness": 21}
SINGLE_PLATE |= {"arm_spacing": 0.8, "arm_thickness": 21, "arm_section_modulus": 900, "arm_material_factor": 1}
SINGLE_PLATE |= {"trailing_edge_distance": 3.2, "main_piece_material_factor": 1, "main_piece_diameter": 700}
SINGLE_PLATE |= {"main_piece_end_diameter": 520, "coupling": "cone_keyed"}

FORCE = 132 * (6**2 / 24 + 2) / 3 * 1.1 * 24 * 15**2
TORQUE = FORCE * 4 * (0.33 - 5 / 24)


def stock(moment):
    return 4.2 * (TORQUE**2 + 4 / 3 * moment**2) ** (1 / 6)


@pytest.fixture
def checked(book):
    def run(rudder, contract="2025-03-01", parts=None, **fields):
        stated = {name: value for name, value in rudder.items() if value is not None}
        vessel = ship(contract, {"rudder": stated} | (parts or {}), speed=15, **fields)
        return hullrules.check(hullrules.make_fleet([vessel], book)).vessels[0]

    return run


@pytest.fixture
def result(checked):
    return lambda name, *args, **fields: checked(*args, **fields).result("rudder", f"rudder.{name}")


@pytest.mark.parametrize(
    ("name", "rudder", "wrong"),
    [
        ("stock_upper_diameter", WHOLE, {"stock_material_factor": 0.6}),
        (
            "stock_upper_diameter",
            WHOLE | {"stock_tensile": None, "stock_material_factor": 1},
            {"stock_material_factor": 0.95},
        ),
        ("stock_upper_diameter", WHOLE | {"stock_yield": 400}, {"stock_material_factor": 0.7}),
        (
            "stock_upper_diameter",
            WHOLE | {"stock_yield": None, "stock_tensile": None, "stock_material_factor": 1},
            {"stock_material_factor": 0.6},
        ),
        ("plate_thickness", WHOLE, {"plate_material_factor": 0.5}),
        ("main_piece_shear_stress", WHOLE, {"main_piece_material_factor": 0.5}),
        ("trunk_weld_stress", WHOLE, {"trunk_material_factor": 0.7}),
        ("trunk_fillet_radius", WHOLE, {"trunk_material_factor": 1.5}),
        ("stock_upper_diameter", WHOLE, {"mean_breadth": 0.4}),
        ("stock_upper_diameter", WHOLE, {"fixed_area": 48}),
        ("stock_upper_diameter", WHOLE, {"force_ahead": 900}),
        ("stock_upper_diameter", WHOLE, {"torque_ahead": 450}),
        ("stock_lower_diameter", WHOLE, {"centroid_distance": 0.7}),
        ("stock_lower_diameter", WHOLE, {"neck_moment": 1.6e6}),
        ("stock_lower_diameter", DEEP_TRUNK | {"stock_lower_diameter": 450}, {"coupling_moment": 892}),
        ("main_piece_bending_stress", WHOLE, {"blade_moment": 2700}),
        ("main_piece_bending_stress", WHOLE, {"neck_distance": 3.2}),
        ("cutout_shear_stress", SEMI_SPADE, {"cutout_shear": 700}),
        ("stock_upper_diameter", SEMI_SPADE, {"behind_fixed_structure": "whole_blade"}),
        ("stock_upper_diameter", SEMI_SPADE, {"lower_breadth": 0.42}),
        (
            "plate_thickness",
            WHOLE | {"horizontal_web_spacing": 0.7, "vertical_web_spacing": 1},
            {"web_spacing_short": 0.3},
        ),
        ("trunk_weld_stress", WHOLE, {"trunk_bending_stress": 5}),
        ("trunk_weld_stress", WHOLE, {"trunk_stressed": False}),
        ("trunk_equivalent_stress", WHOLE | {"trunk_bending_stress": 70}, {"trunk_equivalent_stress": 60}),
        (
            "trunk_weld_stress",
            SPADE | {"trunk_bending_stress": 70, "trunk_material_factor": 1},
            {"trunk_fitted": False},
        ),
        ("slot_length", WHOLE | {"slot_welds": "separate", "slot_length": 80}, {"slot_welds": "none"}),
        (
            "one_side_bevel_angle",
            WHOLE | {"one_side_welds": True, "one_side_bevel_angle": 20},
            {"one_side_welds": False},
        ),
        (
            "single_plate_arm_section_modulus",
            SINGLE_PLATE | {"arm_section_modulus": 950},
            {"trailing_edge_distance": 1},
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else next(iter(value)),
)
def test_a_figure_that_the_others_belie_opens_the_check(result, name, rudder, wrong):
    assert result(name, rudder).status == "pass"
    found = result(name, rudder | wrong)
    assert found.status == "manual"
    assert wrong.keys() <= set(found.missing)


@pytest.mark.parametrize("factor", [0.83, 1])
def test_a_rounded_or_safe_material_factor_stands(result, factor):
    found = result("stock_upper_diameter", SPADE | {"stock_yield": 300, "stock_material_factor": factor})
    assert found.limit == approx(4.2 * (TORQUE * factor) ** (1 / 3))


@pytest.mark.parametrize(
    "given",
    [{"force_ahead": 5e5}, {"torque_ahead": 2e5}, {"profile_factor_ahead": 0.5}, {"pressure_centre_ahead": 0.25}],
    ids=str,
)
def test_a_given_load_does_not_undercut_the_formula_of_an_ordinary_rudder(result, given):
    found = result("stock_upper_diameter", SPADE | given | {"stock_upper_diameter": 310})
    assert (found.status, found.limit) == ("fail", approx(4.2 * TORQUE ** (1 / 3)))
    assert given.keys() <= set(found.given)


def test_a_given_force_serves_an_inland_vessel(checked):
    rudder = SPADE | {"load_method": "direct", "force_ahead": 5e5, "force_astern": 1e5}
    values = checked(rudder, "2027-01-01", service="inland", ship_type="tug", length=30).values["rudder"]
    assert values["rudder.neck_moment"] == approx(5e5 * 3.5)


@pytest.mark.parametrize(("diameter", "status"), [(315, "fail"), (325, "missing"), (355, "pass")])
def test_a_fishing_vessel_is_tried_with_and_without_hard_over_steering(result, diameter, status):
    found = result("stock_upper_diameter", SPADE | {"stock_upper_diameter": diameter}, ship_type="fishing_vessel")
    assert found.status == status
    assert ("frequent_hard_over" in found.missing) == (status == "missing")


def test_a_stated_taper_is_compared(result):
    assert result("tiller_seat_taper", {"kind": "rudder", "tiller_seat_taper": "1:5"}).status == "fail"


@pytest.mark.parametrize(
    ("name", "stated", "asked"),
    [
        ("alternative_design", {"alternative_design_accepted": False}, "alternative_design"),
        ("quick_steering", {"quick_steering_confirmed": False}, "quick_steering"),
        ("trunk_other_material", {"trunk_material_accepted": False}, "trunk_of_steel"),
        ("special_design", {"special_design_accepted": False}, "max_angle"),
        ("stock_upper_diameter", {"nozzle_height": 5}, "blade_form"),
        ("stock_lower_diameter", {"upper_centroid_height": 4.55}, "supported_by_trunk"),
    ],
)
def test_a_default_yields_to_what_points_to_the_exception(result, name, stated, asked):
    found = result(name, SPADE | stated)
    assert found.status == "missing"
    assert asked in found.missing


def test_no_part_is_taken_as_sheltered_where_no_horn_is_counted(result):
    rudder = TYPE_A | {"stock_upper_diameter": 305}
    assert result("stock_upper_diameter", rudder).status == "pass"
    found = result("stock_upper_diameter", rudder | {"fixed_area": 0})
    assert (found.status, list(found.missing)) == ("missing", ["behind_fixed_structure"])


@pytest.mark.parametrize("contract", ["2017-01-01", "2025-03-01"])
def test_the_stock_of_a_deep_trunk_is_sized_at_its_cone(result, contract):
    centroid = (13 * 4.55 + 11 * 1.55) / 24
    found = result("stock_lower_diameter", DEEP_TRUNK, contract)
    assert (found.status, found.limit) == ("fail", approx(stock(FORCE * (centroid - 2.2))))


@pytest.mark.parametrize("rudder", [SPADE, DEEP_TRUNK], ids=["plain", "trunk"])
@pytest.mark.parametrize("name", ["coupling_moment", "cone_bending_moment"])
def test_a_given_moment_at_the_coupling_sizes_the_stock(result, rudder, name):
    assert result("stock_lower_diameter", rudder | {name: 9e6}).limit == approx(stock(9e6))


def test_the_blade_of_type_a_takes_the_moment_at_its_upper_pintle(result):
    moment = FORCE * 4 * 6**2 / (8 * 2.5 * 8.5)
    found = result("cutout_bending_stress", TYPE_A)
    assert (found.status, found.actual) == ("fail", approx(moment / 5000))
    assert result("main_piece_bending_stress", TYPE_A | MAIN_PIECE).actual == approx(moment / 30000)


def test_a_moment_in_place_of_the_rule_s_is_listed(result):
    assert "cutout_moment" in result("cutout_bending_stress", TYPE_A | {"cutout_moment": 3e5}).given


def test_a_pintle_s_force_does_not_shear_the_trunk(result):
    rudder = TYPE_A | TRUNK | {"trunk_bending_stress": 60}
    found = result("trunk_equivalent_stress", rudder)
    assert (found.status, list(found.missing)) == ("manual", ["trunk_equivalent_stress"])
    assert result("trunk_equivalent_stress", rudder | {"trunk_equivalent_stress": 70}).status == "pass"


@pytest.mark.parametrize(("reading", "status"), [(None, "uncertain"), ("minus", "pass"), ("plus", "fail")])
def test_the_lost_sign_of_2016_is_read_both_ways(checked, reading, status):
    bearing = {"kind": "rudder_bearing", "position": "upper", "material": "bronze", "diameter": 200}
    bearing |= {"sleeve_thickness": 10, "bearing_length": 40}
    vessel = checked(DEEP_TRUNK | {"trunk_sign_reading": reading}, "2017-01-01", {"upper": bearing})
    assert vessel.result("upper", "rudder_bearing.area").status == status


@pytest.mark.parametrize("profile", ["high_lift", "fish_tail"])
def test_the_centre_of_pressure_of_a_flap_is_open_until_it_is_read_or_given(result, profile):
    rudder = SPADE | {"profile": profile, "stock_upper_diameter": 450}
    found = result("stock_upper_diameter", rudder)
    assert found.status in ("manual", "uncertain")
    assert "flap_centre_reading" in found.missing
    lost = result("stock_upper_diameter", rudder | {"flap_centre_reading": "own_table"})
    assert (lost.status, "pressure_centre_ahead" in lost.missing) == ("manual", True)
    for answer in ({"flap_centre_reading": "ordinary"}, {"pressure_centre_ahead": 0.4, "pressure_centre_astern": 0.7}):
        assert result("stock_upper_diameter", rudder | answer).status == "pass"


@pytest.mark.parametrize("length", [150, 60], ids=["C", "CS"])
def test_a_single_plate_has_its_own_checks_from_iacs(checked, length):
    vessel = checked(SINGLE_PLATE, "2027-01-01", length=length)
    results = {one.check.removeprefix("rudder."): one for one in vessel.results}
    own = {name.removeprefix("single_plate_"): one for name, one in results.items() if name.startswith("single_plate_")}
    main_piece = stock(FORCE * 3.5) / 1.1 ** (1 / 3)
    assert {name: one.limit for name, one in own.items()} == approx(
        {
            "thickness": 1.5 * 0.8 * 15 + 2.5,
            "arm_spacing": 1,
            "arm_thickness": 20.5,
            "arm_section_modulus": 0.5 * 0.8 * 3.2**2 * 15**2,
            "main_piece_diameter": main_piece,
            "main_piece_taper": 0.75 * main_piece,
        }
    )
    assert {one.evidence for one in own.values()} == {"borrowed"}
    double = ("plate_", "web_", "main_piece_", "cutout_", "housing_", "slot_", "blade_")
    assert {one.status for name, one in results.items() if name.startswith(double)} == {"not-applicable"}


def test_only_what_iacs_shows_is_confirmed_for_a_late_ship(checked):
    vessel = checked(WHOLE | {"stock_keyways_confirmed": True}, "2027-06-01")
    names = ("stock_upper_diameter", "stock_lower_diameter", "main_piece_bending_stress", "stock_keyways")
    assert [vessel.result("rudder", f"rudder.{name}").evidence for name in names] == [
        *["confirmed"] * 3,
        "carried-forward",
    ]
