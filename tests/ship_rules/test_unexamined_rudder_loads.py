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
            WHOLE | {"stock_yield": None, "stock_tensile": None, "stock_material_factor": 1},
            {"stock_material_factor": 0.6},
        ),
        ("plate_thickness", WHOLE, {"plate_material_factor": 0.5}),
        ("main_piece_shear_stress", WHOLE, {"main_piece_material_factor": 0.5}),
        ("stock_upper_diameter", WHOLE, {"mean_breadth": 0.4}),
        ("stock_upper_diameter", WHOLE, {"fixed_area": 48}),
        ("stock_upper_diameter", WHOLE, {"force_ahead": 900}),
        ("stock_upper_diameter", WHOLE, {"torque_ahead": 450}),
        ("stock_lower_diameter", WHOLE, {"centroid_distance": 0.7}),
        ("main_piece_bending_stress", WHOLE, {"blade_moment": 2700}),
        ("main_piece_bending_stress", WHOLE, {"neck_distance": 3.2}),
        ("cutout_shear_stress", SEMI_SPADE, {"cutout_shear": 700}),
        ("stock_upper_diameter", SEMI_SPADE, {"behind_fixed_structure": "whole_blade"}),
        ("stock_upper_diameter", SEMI_SPADE, {"lower_breadth": 0.42}),
        ("trunk_weld_stress", WHOLE, {"trunk_stressed": False}),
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


THIN = SPADE | {"stock_upper_diameter": 317, "stock_lower_diameter": 640}
THIN_TRUNK = WHOLE | {"trunk_thickness": 25}
FLAP = THIN | {"profile": "high_lift", "flap_centre_reading": "ordinary"}
LOW_TORQUE = {"torque_ahead": 3e5, "torque_astern": 2e5}


@pytest.mark.parametrize(
    ("name", "rudder", "stated"),
    [
        ("stock_upper_diameter", THIN, {"force_ahead": 8e5}),
        ("stock_upper_diameter", THIN, {"torque_ahead": 4.2e5}),
        ("stock_upper_diameter", THIN, {"profile_factor_ahead": 1}),
        ("stock_upper_diameter", THIN, {"pressure_centre_ahead": 0.25}),
        ("stock_upper_diameter", THIN, {"stock_material_factor": 0.95}),
        ("stock_upper_diameter", THIN | {"stock_tensile": None}, {"stock_material_factor": 0.95}),
        (
            "stock_upper_diameter",
            THIN | {"stock_yield": 400, "stock_tensile": 400, "stock_upper_diameter": 300},
            {"stock_material_factor": 0.7},
        ),
        (
            "stock_upper_diameter",
            THIN | {"position": None, "stock_upper_diameter": 290},
            {"force_ahead": 4e5, "force_astern": 1e5},
        ),
        ("stock_upper_diameter", FLAP, LOW_TORQUE),
        ("stock_upper_diameter", FLAP | {"flap_centre_reading": "own_table"}, LOW_TORQUE),
        (
            "stock_upper_diameter",
            THIN | {"mean_height": None, "stock_upper_diameter": 250},
            {"force_ahead": 3e5, "force_astern": 1e5},
        ),
        (
            "cutout_bending_stress",
            SEMI_SPADE | {"own_load_analysis": True, "low_loads_accepted": True},
            {"cutout_moment": 3e5},
        ),
        ("stock_upper_diameter", FLAP | {"flap_centre_reading": None}, LOW_TORQUE),
        ("stock_upper_diameter", THIN | {"low_loads_accepted": True, "own_load_analysis": True}, LOW_TORQUE),
        ("stock_lower_diameter", THIN, {"neck_moment": 2.9e6}),
        (
            "stock_lower_diameter",
            THIN | {"own_load_analysis": True, "alternative_design": True},
            {"neck_moment": 2.9e6},
        ),
        ("cutout_bending_stress", TYPE_A, {"cutout_moment": 3e5}),
        (
            "plate_thickness",
            WHOLE | {"horizontal_web_spacing": 0.7, "vertical_web_spacing": 1, "plate_thickness": 12},
            {"web_spacing_short": 0.3},
        ),
        ("trunk_weld_stress", THIN_TRUNK, {"trunk_bending_stress": 5}),
        (
            "trunk_weld_stress",
            WHOLE | {"trunk_thickness": 27.5, "trunk_yield": 235, "trunk_material_factor": 1, "trunk_length": 1.3},
            {"trunk_material_factor": 0.7},
        ),
        ("trunk_equivalent_stress", THIN_TRUNK | {"trunk_thickness": 20}, {"trunk_equivalent_stress": 60}),
    ],
    ids=lambda value: value if isinstance(value, str) else next(iter(value)),
)
def test_a_weak_design_does_not_pass_on_a_stated_figure(result, name, rudder, stated):
    assert result(name, rudder).status != "pass"
    found = result(name, rudder | stated)
    assert (found.status, found.origin) == ("manual", "hullrules")
    assert not stated.keys().isdisjoint(found.missing)


def test_the_open_check_has_the_formulas_limit(result):
    found = result("stock_lower_diameter", THIN | {"neck_moment": 2.9e6})
    assert [one.limit for one in (found, *found.candidates)] == approx([*map(stock, (FORCE * 3.5, 2.9e6, FORCE * 3.5))])


@pytest.mark.parametrize(("stated", "taken"), [(0.83, (235 / 300) ** 0.75), (1, 1)])
def test_a_rounded_material_factor_is_the_formulas_and_a_safe_one_stands(result, stated, taken):
    found = result("stock_upper_diameter", SPADE | {"stock_yield": 300, "stock_material_factor": stated})
    assert (found.status, found.limit) == ("pass", approx(4.2 * (TORQUE * taken) ** (1 / 3)))


def test_a_flap_whose_table_is_lost_needs_accepted_tests_for_a_low_force(result):
    rudder = FLAP | LOW_TORQUE | {"stock_upper_diameter": 290}
    assert result("stock_upper_diameter", rudder, "2015-01-01").status == "manual"
    assert result("stock_upper_diameter", rudder | {"low_loads_accepted": True}, "2015-01-01").status == "pass"


def test_accepted_tests_settle_the_torque_of_a_flap(result):
    assert "low_loads_accepted" in result("stock_upper_diameter", FLAP | LOW_TORQUE).missing
    found = result("stock_upper_diameter", FLAP | LOW_TORQUE | {"low_loads_accepted": True})
    assert (found.status, found.limit) == ("pass", approx(4.2 * 3e5 ** (1 / 3)))
    assert any("the Society has accepted" in one for one in found.assumptions)


@pytest.mark.parametrize("answer", [{"load_method": "direct"}, {"own_load_analysis": True}], ids=str)
def test_the_moments_of_a_direct_calculation_need_no_acceptance(result, answer):
    rudder = SEMI_SPADE | {"neck_moment": 1e5, "coupling_moment": 2e5, "stock_lower_diameter": 340}
    found = result("stock_lower_diameter", rudder)
    assert (found.status, answer.keys() <= {*found.missing}, "low_loads_accepted" in found.missing) == (
        "manual",
        True,
        False,
    )
    assert result("stock_lower_diameter", rudder | answer).status == "pass"


@pytest.mark.parametrize(
    "special",
    [
        {"alternative_design": True},
        {"max_angle": 45, "force_ahead": FORCE, "force_astern": 1e5} | {"torque_ahead": TORQUE, "torque_astern": 1e5},
    ],
    ids=["alternative", "45 degrees"],
)
def test_the_cone_of_a_special_rudder_is_bent_too(result, special):
    found = result("stock_cone_diameter", SPADE | special | {"coupling": "cone_keyed", "cone_large_diameter": 400})
    assert (found.status, found.limit) == ("fail", approx(stock(FORCE * 3)))


# From Rev.7 its lower part, 16 m2 with its centroid 2 m below the neck bearing, is a load case of its own.
SHALLOW_TRUNK = DEEP_TRUNK | {"upper_area": 8, "upper_area_forward": 5 / 3, "lower_breadth": 4, "upper_height": 2}
SHALLOW_TRUNK |= {"lower_height": 4, "upper_centroid_height": 5, "lower_centroid_height": 2}


def lower_part(lever):
    return 4.2 * ((TORQUE * 2 / 3) ** 2 + 4 / 3 * (FORCE * 2 / 3 * lever) ** 2) ** (1 / 6)


def test_each_load_case_of_a_trunk_keeps_its_own_torque(result):
    cone = {"coupling": "cone_hydraulic", "cone_large_diameter": 420}
    assert result("stock_cone_diameter", SHALLOW_TRUNK | cone).limit == approx(lower_part(2 - 0.8))


@pytest.mark.parametrize("moment", [FORCE, FORCE * 4 / 3], ids=["the whole blade's", "the greater"])
def test_a_stated_moment_removes_no_load_case(result, moment):
    found = result("stock_lower_diameter", SHALLOW_TRUNK | {"neck_moment": moment, "stock_lower_diameter": 460})
    assert (found.status, found.limit) == ("fail", approx(lower_part(2)))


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
@pytest.mark.parametrize("stated", [{}, {"coupling_moment": 892}], ids=str)
def test_the_stock_of_a_deep_trunk_is_sized_at_its_cone(result, contract, stated):
    centroid = (13 * 4.55 + 11 * 1.55) / 24
    found = result("stock_lower_diameter", DEEP_TRUNK | stated, contract)
    assert (found.status, found.limit) == ("fail", approx(stock(FORCE * (centroid - 2.2))))


@pytest.mark.parametrize("rudder", [SPADE, DEEP_TRUNK], ids=["plain", "trunk"])
@pytest.mark.parametrize("name", ["coupling_moment", "cone_bending_moment"])
def test_a_given_moment_at_the_coupling_sizes_the_stock(result, rudder, name):
    assert result("stock_lower_diameter", rudder | {name: 9e6}).limit == approx(stock(9e6))


def test_the_cutout_of_type_a_takes_the_moment_at_its_upper_pintle_and_the_main_piece_its_own(result):
    moment = FORCE * 4 * 6**2 / (8 * 2.5 * 8.5)
    found = result("cutout_bending_stress", TYPE_A)
    assert (found.status, found.actual) == ("fail", approx(moment / 5000))
    in_span = (FORCE * 1.5 / 4.5) ** 2 * 6 / (2 * FORCE)
    assert result("main_piece_bending_stress", TYPE_A | MAIN_PIECE).actual == approx(in_span / 30000)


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
