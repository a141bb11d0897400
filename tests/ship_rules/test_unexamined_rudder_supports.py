"""No bad coupling, pintle, bearing, horn or sole piece gets past the rules without a word."""

import pytest

from hullrules import check
from support import HORN, SPADE, fleet, ship

CONE = SPADE | {
    "coupling": "cone_hydraulic", "cone_large_diameter": 760, "cone_mean_diameter": 720, "cone_small_diameter": 680,
    "cone_length": 1200, "gudgeon_outer_diameter": 1090, "gudgeon_yield": 240,
}  # fmt: skip
KEYED = CONE | {
    "coupling": "cone_keyed", "key_takes_all_torque": True, "key_cone_diameter": 720, "key_shear_area": 900,
    "key_contact_area": 400, "key_yield": 300, "key_tensile": 600, "gudgeon_tensile": 480,
}  # fmt: skip
FLANGE = SPADE | {
    "coupling": "flange_horizontal", "bolt_count": 8, "bolt_diameter": 200, "bolt_mean_radius": 700, "bolt_yield": 235,
    "bolt_tensile": 440, "flange_thickness": 250, "flange_yield": 235, "flange_tensile": 440,
}  # fmt: skip
PINTLE = {
    "kind": "rudder_pintle", "position": "lower", "bearing_force": 1600000, "diameter": 480, "yield_stress": 235,
    "tensile_strength": 440, "fitting": "oil_injection", "cone_mean_diameter": 460, "cone_small_diameter": 440,
    "cone_length": 600, "bearing_to_cone": 0.35, "gudgeon_outer_diameter": 720, "gudgeon_yield": 240,
    "push_up_length": 4, "nut_thread_diameter": 340,
}  # fmt: skip
BEARING = {
    "kind": "rudder_bearing", "position": "pintle", "material": "synthetic", "diameter": 480, "sleeve_thickness": 20,
    "bush_thickness": 27, "bearing_length": 600, "bore": 521.8, "clearance": 1.8, "bearing_force": 1600000,
}  # fmt: skip
SOLE = {
    "kind": "sole_piece", "material_factor": 1, "length": 2.4, "section_modulus_z": 30000, "section_modulus_y": 15000,
    "section_area": 150000,
}  # fmt: skip
STOUT_HORN = HORN | {"section_modulus": 110000}
TYPE_D = {"kind": "rudder", "type": "D", "area": 36}
LEFT_OUT = dict.fromkeys(("horn_left_out", "sole_piece_left_out", "pintles_left_out", "bearings_left_out"), True)


def checked(day="2025-03-01", **components):
    [vessel] = check(fleet(ship(day, components))).vessels
    return vessel


def result(name, part, day="2025-03-01", **others):
    if part["kind"] == "rudder_pintle":
        others = {"rudder": TYPE_D} | others
    return checked(day, part=part, **others).result("part", f"{part['kind']}.{name}")


def lacking(**components):
    return sorted(one.kind for one in checked(**components).not_described)


class TestParts:
    @pytest.mark.parametrize(
        ("rudder_type", "bearings", "pintles", "others"),
        [
            ("A", 3, 2, ["rudder_horn", "sole_piece"]),
            ("B", 3, 1, ["sole_piece"]),
            ("C", 2, 0, []),
            ("D", 3, 1, ["rudder_horn"]),
            ("E", 3, 2, ["rudder_horn"]),
        ],
    )
    def test_each_type_needs_its_own(self, rudder_type, bearings, pintles, others):
        rudder = {"kind": "rudder", "type": rudder_type}
        assert lacking(rudder=rudder) == sorted(["rudder_bearing"] * bearings + ["rudder_pintle"] * pintles + others)
        assert lacking(rudder=rudder | LEFT_OUT) == []

    def test_one_bearing_does_not_stand_for_the_others(self):
        assert lacking(rudder=TYPE_D, horn=HORN, pintle=PINTLE, bearing=BEARING) == ["rudder_bearing"] * 2

    def test_opposed_forces_need_the_section_at_the_upper_support(self):
        horn = HORN | {"supports": 2, "support_spacing": 3, "upper_bearing_force": 1500000, "upper_force_opposed": True}
        assert lacking(horn=horn) == ["rudder_horn_section"]
        assert lacking(horn=horn, section={"kind": "rudder_horn_section", "height": 3}) == []

    def test_two_horns_do_not_both_take_the_one_rudder(self):
        horn = {name: value for name, value in STOUT_HORN.items() if name != "bearing_force"}
        rudder = TYPE_D | {"bearing_force_1": 1600000}
        assert result("section_modulus", horn, rudder=rudder).status == "pass"
        assert result("section_modulus", horn, rudder=rudder, other=horn).status == "missing"

    def test_a_stern_frame_is_more_than_its_floor(self):
        frame = {"kind": "stern_frame", "floor_thickness": 20, "floor_connection_confirmed": True}
        assert checked(frame=frame).verdict == "open"
        assert checked(frame=frame | {"unheld_clauses_met": True}).verdict == "met"


class TestReadings:
    TWO_SUPPORTS = HORN | {
        "supports": 2, "support_spacing": 3, "bearing_force": 1500000, "upper_bearing_force": 300000, "height": 4,
        "torsion_lever": 1.8, "section_modulus": 100000, "shear_area": 100000, "plate_thickness": 40,
        "outer_area": 750000, "inner_area": 590000,
    }  # fmt: skip

    def test_the_mean_area_of_a_horn_with_two_supports(self):
        assert result("equivalent_stress", self.TWO_SUPPORTS).status == "uncertain"
        assert result("equivalent_stress", self.TWO_SUPPORTS, "2027-01-01").status == "fail"

    @pytest.mark.parametrize(("reading", "area", "status"), [("outer", 750000, "pass"), ("mean", 670000, "fail")])
    def test_the_user_settles_the_mean_area(self, reading, area, status):
        found = result("equivalent_stress", self.TWO_SUPPORTS | {"torsion_area_reading": reading})
        twist = 1000 * 1800000 * 1.8 / (2 * area * 40)
        assert (found.status, found.actual) == (status, pytest.approx((63**2 + 3 * (18**2 + twist**2)) ** 0.5))

    @pytest.mark.parametrize(
        ("inputs", "status"),
        [
            ({"hydraulic_cone_has_key": True}, "fail"),
            ({}, "uncertain"),
            ({"gudgeon_wall_reading": "all_cones"}, "fail"),
            ({"gudgeon_wall_reading": "keyed_cones"}, "not-applicable"),
        ],
    )
    def test_a_thin_gudgeon_wall_on_a_hydraulic_cone(self, inputs, status):
        assert result("gudgeon_wall_thickness", CONE | {"gudgeon_wall_thickness": 65} | inputs).status == status

    def test_hard_over_steering_leaves_a_wall_between_the_two_limits_uncertain(self):
        rudder = KEYED | {"gudgeon_wall_thickness": 195}
        assert result("gudgeon_wall_thickness", rudder).status == "pass"
        assert result("gudgeon_wall_thickness", rudder | {"frequent_hard_over": True}).status == "uncertain"


@pytest.mark.parametrize("day", ["2015-01-01", "2025-03-01"])
@pytest.mark.parametrize("name", ["key_shear_area", "key_contact_area"])
def test_a_stated_key_on_a_hydraulic_cone_is_not_passed_over(name, day):
    rudder = KEYED | {"coupling": "cone_hydraulic", "key_takes_all_torque": False, name: 1}
    assert result(name, rudder, day).missing == ("hydraulic_cone_has_key",)
    assert result(name, rudder | {"hydraulic_cone_has_key": True}, day).status == "fail"
    assert result(name, rudder | {"hydraulic_cone_has_key": False}, day).status == "manual"


VERTICAL = FLANGE | {"coupling": "flange_vertical", "bolt_diameter": 230, "bolt_first_moment": 200000}


@pytest.mark.parametrize(
    ("part", "name", "wrong"),
    [
        (FLANGE, "bolt_diameter", {"bolt_material_factor": 0.7}),
        (FLANGE | {"bolt_yield": 400}, "bolt_diameter", {"bolt_material_factor": 0.7}),
        (FLANGE, "flange_thickness", {"flange_material_factor": 0.7}),
        (KEYED, "key_shear_area", {"key_material_factor": 0.7}),
        (KEYED, "key_contact_area", {"gudgeon_material_factor": 0.7}),
        (PINTLE, "diameter", {"material_factor": 0.7}),
        (STOUT_HORN, "section_modulus", {"material_factor": 0.6}),
        (SOLE | {"bearing_force": 900000}, "section_area", {"material_factor": 0.6}),
        (CONE, "cone_taper", {"cone_taper": "1:12"}),
        (PINTLE, "cone_taper", {"cone_taper": "1:12"}),
        # The middle half of 440 to 480 mm, and a millimetre.
        (PINTLE | {"cone_mean_diameter": 450}, "push_up_length", {"cone_mean_diameter": 448}),
        (PINTLE | {"cone_small_diameter": None, "cone_taper": "1:15"}, "push_up_length", {"cone_mean_diameter": 438}),
        (CONE | {"push_up_length": 9, "neck_distance": 0.5}, "push_up_length", {"cone_mean_diameter": 742}),
        (
            CONE | {"cone_small_diameter": None, "cone_taper": "1:15", "push_up_length": 9, "neck_distance": 0.5},
            "push_up_length",
            {"cone_mean_diameter": 678},
        ),
        (PINTLE, "nut_thread_diameter", {"nut_thread_diameter": 460}),
        (KEYED | {"gudgeon_wall_thickness": 195}, "gudgeon_wall_thickness", {"gudgeon_wall_thickness": 300}),
        (KEYED, "key_shear_area", {"key_shear_area": 20000}),
        (KEYED, "key_contact_area", {"key_contact_area": 20000}),
        (KEYED, "key_shear_area", {"key_cone_diameter": 2000}),
        # 1.15 times the circumference at 700 mm is 5,058 mm.
        (FLANGE | {"bolt_count": 25}, "bolt_diameter", {"bolt_count": 26}),
        (VERTICAL, "bolt_first_moment", {"bolt_first_moment": 2000000}),
        (
            SPADE | {"trunk_open_to_sea": True, "seal_height": 12, "deepest_waterline": 11.8},
            "seal_height",
            {"deepest_waterline": 8},
        ),
        (BEARING, "clearance", {"bore": 520.3}),
        (BEARING, "sleeve_and_bush", {"well_above_waterline": True}),
        (STOUT_HORN, "section_modulus", {"bending_moment": 6720}),
        (STOUT_HORN, "shear_area", {"shear_force": 1600}),
        (STOUT_HORN, "equivalent_stress", {"torque": 0}),
        (STOUT_HORN, "plate_thickness", {"solid": True}),
    ],
    ids=lambda value: value if isinstance(value, str) else next(iter(value)),
)
def test_a_figure_that_the_others_belie_opens_the_check(part, name, wrong):
    assert result(name, part).status == "pass"
    found = result(name, part | wrong)
    assert (found.status, set(wrong) <= set(found.missing)) == ("manual", True)


@pytest.mark.parametrize("factor", [0.995, 1.1])
def test_a_rounded_or_higher_material_factor_stands(factor):
    assert result("diameter", PINTLE | {"material_factor": factor}).status == "pass"


def test_a_soft_steel_still_fails_beside_a_wrong_factor():
    pintle = PINTLE | {"yield_stress": 150, "material_factor": 1}
    assert (result("yield_stress", pintle).status, result("diameter", pintle).status) == ("fail", "manual")


@pytest.mark.parametrize(
    ("part", "name", "rudder_type"),
    [
        (PINTLE, "diameter", "D"),
        (BEARING, "area", "D"),
        (STOUT_HORN, "shear_area", "D"),
        (SOLE | {"bearing_force": 1600000}, "section_area", "B"),
    ],
    ids=["pintle", "bearing", "horn", "sole piece"],
)
def test_a_force_is_held_against_the_rudder(part, name, rudder_type):
    rudder = TYPE_D | {"type": rudder_type}
    assert result(name, part, rudder=rudder | {"bearing_force_1": 1600000}).status == "pass"
    assert result(name, part, rudder=rudder | {"bearing_force_1": 3000000}).status == "manual"
    assert result(name, part | {"bearing_force": 1600}, rudder=rudder).status == "manual"


def test_a_tested_pressure_is_listed_as_given():
    assert "tested_pressure" in result("area", BEARING | {"tested_pressure": 9}).given


def test_a_stated_torsional_stress_counts_on_a_hollow_horn():
    assert result("equivalent_stress", STOUT_HORN | {"torsional_stress": 200}).status == "fail"


class TestFromIACS:
    def test_the_gudgeon_keeps_a_least_outer_diameter(self):
        found = result("gudgeon_outer_diameter", CONE | {"gudgeon_outer_diameter": 940})
        assert (found.status, found.limit, found.evidence) == ("fail", 950, "borrowed")

    def test_a_pintle_pushed_up_too_far_gets_advice(self):
        assert result("push_up_limit", PINTLE).status == "pass"
        assert result("push_up_limit", PINTLE | {"push_up_length": 40}).status == "advice"

    def test_the_sole_piece_takes_its_force_from_the_rudder(self):
        rudder = SPADE | {"type": "B", "neck_distance": 0.5}
        force = 132 * (64 / 36 + 2) / 3 * 1.1 * 36 * 14.5**2 * 4.4 / 8.5
        found = result("section_modulus_z", SOLE, rudder=rudder)
        assert (found.status, found.limit, found.evidence) == ("pass", pytest.approx(force * 2.4 / 80), "borrowed")

    def test_a_slender_section_of_the_sole_piece_fails(self):
        section = {"kind": "sole_piece_section", "length": 1, "section_modulus_z": 5000}
        found = result("section_modulus_z", section, sole=SOLE | {"bearing_force": 800000})
        assert (found.status, found.limit) == ("fail", 10000)

    def test_a_sole_piece_shorter_than_the_rudder_says_is_open(self):
        rudder = {"kind": "rudder", "type": "B", "bearing_force_1": 800000, "shoe_piece_length": 3.5}
        assert result("section_modulus_z", SOLE, rudder=rudder).status == "manual"


def test_a_horn_with_given_loads_need_not_say_how_many_supports_it_has():
    horn = {name: value for name, value in STOUT_HORN.items() if name not in ("supports", "bearing_force")}
    loads = {"bending_moment": 6720000, "shear_force": 1600000, "torque": 1760000}
    assert result("equivalent_stress", horn | loads).status == "pass"


def test_compliances_that_no_horn_has_give_no_value():
    horn = {"kind": "rudder_horn", "compliance_11": 1e-6, "compliance_22": 9e-6}
    assert checked(horn=horn | {"compliance_12": 2e-6}).values["horn"]["rudder_horn.compliance_12"] == 2e-6
    assert checked(horn=horn | {"compliance_12": 4e-6}).values.get("horn", {}).get("rudder_horn.compliance_12") is None
