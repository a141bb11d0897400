"""No bad coupling, pintle, bearing, horn or sole piece gets past the rules without a word."""

from math import pi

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


@pytest.mark.parametrize("name", ["key_shear_area", "key_contact_area"])
class TestAKeyOnAHydraulicCone:
    CONE = KEYED | {"coupling": "cone_hydraulic", "key_takes_all_torque": False}

    def test_it_is_not_passed_over_before_2016(self, name):
        rudder, day = self.CONE | {name: 1}, "2015-01-01"
        assert result(name, rudder, day).missing == ("hydraulic_cone_has_key",)
        assert result(name, rudder | {"hydraulic_cone_has_key": True}, day).status == "fail"
        assert result(name, rudder | {"hydraulic_cone_has_key": False}, day).status == "manual"

    def test_from_2016_friction_carries_the_whole_moment_instead(self, name):
        rudder = self.CONE | {name: 1, "hydraulic_cone_has_key": True, "cone_bending_moment": 0}
        assert result(name, rudder).status == "not-applicable"
        moment = 0.02664 * 380**3 / (235 / 300) ** 0.75
        assert result("cone_pressure", rudder).actual == pytest.approx(2e3 * moment / (720**2 * 1200 * pi * 0.15))


VERTICAL = FLANGE | {"coupling": "flange_vertical", "bolt_diameter": 230, "bolt_first_moment": 200000}


@pytest.mark.parametrize(
    ("part", "name", "weak", "wrong"),
    [
        (FLANGE, "bolt_diameter", {"bolt_diameter": 170}, {"bolt_material_factor": 0.7}),
        (FLANGE | {"bolt_yield": 400}, "bolt_diameter", {"bolt_diameter": 170}, {"bolt_material_factor": 0.7}),
        (FLANGE | {"bolt_tensile": None}, "bolt_diameter", {"bolt_diameter": 170}, {"bolt_material_factor": 0.7}),
        (FLANGE, "flange_thickness", {"flange_thickness": 185}, {"flange_material_factor": 0.7}),
        (KEYED, "key_shear_area", {"key_shear_area": 250}, {"key_material_factor": 0.7}),
        (KEYED, "key_contact_area", {"key_contact_area": 100}, {"gudgeon_material_factor": 0.7}),
        (PINTLE, "diameter", {"bearing_force": 2400000}, {"material_factor": 0.7}),
        (CONE, "cone_taper", {"cone_length": 600}, {"cone_taper": "1:12"}),
        (PINTLE, "cone_taper", {"cone_length": 300}, {"cone_taper": "1:12"}),
        (PINTLE, "cone_taper", {"cone_length": 1000}, {"cone_taper": "1:20"}),
        (PINTLE, "push_up_length", {"push_up_length": 2.35}, {"cone_mean_diameter": 448}),
        (KEYED, "gudgeon_wall_thickness", {"gudgeon_outer_diameter": 950}, {"gudgeon_wall_thickness": 300}),
        (KEYED, "key_shear_area", {"key_shear_area": 150}, {"key_cone_diameter": 2000}),
        (VERTICAL, "bolt_first_moment", {"bolt_mean_radius": 400}, {"bolt_first_moment": 200000}),
        (
            SPADE | {"trunk_open_to_sea": True, "deepest_waterline": 11.8},
            "seal_height",
            {"seal_height": 10},
            {"deepest_waterline": 8},
        ),
        (BEARING | {"clearance": None}, "clearance", {"bore": 520.3}, {"clearance": 1.8}),
        (HORN, "section_modulus", {}, {"bending_moment": 6720}),
        (HORN, "shear_area", {"shear_area": 30000}, {"shear_force": 1600}),
        (STOUT_HORN, "equivalent_stress", {"torsion_lever": 3}, {"torque": 0}),
        (STOUT_HORN, "equivalent_stress", {"torsion_lever": 3}, {"torsional_stress": 5}),
        (HORN | {"supports": 2}, "section_modulus", {}, {"bending_moment": 6720}),
    ],
    ids=lambda value: value if isinstance(value, str) else next(iter(value), ""),
)
def test_a_weak_part_does_not_pass_on_a_stated_figure(part, name, weak, wrong):
    found = result(name, part | weak | wrong)
    assert (found.status, [one.input for one in found.differences]) == ("manual", list(wrong))
    assert set(wrong) <= set(found.missing)


@pytest.mark.parametrize(
    ("part", "name", "wrong"),
    [
        (STOUT_HORN, "section_modulus", {"material_factor": 0.6}),
        (SOLE | {"bearing_force": 900000}, "section_area", {"material_factor": 0.6}),
        (PINTLE, "nut_thread_diameter", {"nut_thread_diameter": 460}),
        (KEYED, "key_shear_area", {"key_shear_area": 20000}),
        (KEYED, "key_contact_area", {"key_contact_area": 20000}),
        # 1.15 times the circumference at 700 mm is 5,058 mm.
        (FLANGE | {"bolt_count": 25}, "bolt_diameter", {"bolt_count": 26}),
        (BEARING, "sleeve_and_bush", {"well_above_waterline": True}),
        (STOUT_HORN, "plate_thickness", {"solid": True}),
    ],
    ids=lambda value: value if isinstance(value, str) else next(iter(value)),
)
def test_a_figure_that_no_design_can_have_opens_the_check(part, name, wrong):
    assert result(name, part).status == "pass"
    found = result(name, part | wrong)
    assert (found.status, set(wrong) <= set(found.missing)) == ("manual", True)


class TestHullSteel:
    @pytest.mark.parametrize(("steel", "tensile", "factor"), [(315, 440, 0.78), (355, 490, 0.72), (390, 510, 0.68)])
    @pytest.mark.parametrize("has_tensile", [True, False])
    def test_a_flange_at_its_limit_takes_the_tabulated_factor(self, steel, tensile, factor, has_tensile):
        rudder = FLANGE | {"bolt_yield": 640, "bolt_tensile": 800, "flange_yield": steel}
        rudder |= {"flange_tensile": tensile if has_tensile else None, "flange_material_factor": factor}
        least = result("bolt_diameter", rudder).limit * (factor / (235 / 450) ** 0.75) ** 0.5
        found = result("flange_thickness", rudder | {"flange_thickness": least + 0.01})
        assert (found.status, found.limit) == ("pass", pytest.approx(least))

    @pytest.mark.parametrize(("steel", "factor", "status"), [(315, 0.78, "pass"), (300, 0.78, "manual")])
    def test_so_does_a_trunk(self, steel, factor, status):
        trunk = {"trunk_yield": steel, "trunk_material_factor": factor, "trunk_bending_stress": 80 / factor}
        assert result("trunk_weld_stress", SPADE | trunk).status == status

    def test_a_pintle_does_not(self):
        pintle = PINTLE | {"yield_stress": 315, "tensile_strength": 500, "material_factor": 0.78}
        assert result("diameter", pintle | {"bearing_force": (480 / 0.35) ** 2 / 0.78}).status == "manual"


@pytest.mark.parametrize("kind", ["rudder", "rudder_pintle"])
class TestTaper:
    def status(self, kind, is_hydraulic, large, small, length, **more):
        cone = {"kind": kind, "cone_small_diameter": small, "cone_length": length} | more
        if kind == "rudder":
            cone |= {"coupling": "cone_hydraulic" if is_hydraulic else "cone_keyed", "cone_large_diameter": large}
        else:
            cone |= {"fitting": "oil_injection" if is_hydraulic else "slugging_nut", "diameter": large}
        return result("cone_taper", cone).status

    @pytest.mark.parametrize(
        "cone",
        [
            (True, 500, 433.3, 800),
            (True, 466.7, 400, 800),
            (True, 500, 433, 800),
            (False, 500.2, 433.6, 800),
            (False, 500, 399.3, 805.3),
            (True, 500, 460, 805),
        ],
        ids=str,
    )
    def test_rounded_dimensions_at_a_limit_pass(self, kind, cone):
        assert self.status(kind, *cone) == "pass"

    @pytest.mark.parametrize(
        "cone", [(True, 500, 433.1, 800), (True, 500, 432, 800), (False, 500, 399, 800), (True, 500, 461, 800)], ids=str
    )
    def test_a_miss_beyond_the_rounding_fails(self, kind, cone):
        assert self.status(kind, *cone) == "fail"

    def test_a_stated_taper_goes_with_a_cone_that_is_longer_than_its_contact(self, kind):
        assert self.status(kind, True, 500, 433.3, 800, cone_taper="1:12") == "pass"
        assert self.status(kind, True, 500, 430, 780, cone_taper="1:12") == "manual"
        assert self.status(kind, True, 500, 430, 780, cone_taper="1:12", cone_whole_length=840) == "pass"
        assert self.status(kind, True, 500, 430, 780, cone_taper="1:12", cone_whole_length=780) == "manual"
        assert self.status(kind, True, 500, 430, 600, cone_taper="1:12") == "manual"
        assert self.status(kind, True, 500, 430, 600, cone_whole_length=840) == "pass"


def test_the_mean_diameter_follows_from_the_ends():
    assert result("push_up_length", PINTLE | {"cone_mean_diameter": None}).limit == pytest.approx(
        result("push_up_length", PINTLE).limit
    )


@pytest.mark.parametrize(
    ("material", "bore", "clearance", "status"),
    [
        ("synthetic", 415.31, 1.5, "manual"),
        ("synthetic", 415.31, None, "fail"),
        ("synthetic", 415, 1.5, "manual"),
        ("synthetic", 415.4, 1.5, "manual"),
        ("synthetic", 415.5, 1.5, "pass"),
        ("synthetic", 416, 1.8, "pass"),
        ("synthetic", 416, 1.4, "fail"),
        ("bronze", 415.4, 1.42, "pass"),
    ],
)
def test_the_clearance_follows_from_the_bore(material, bore, clearance, status):
    bearing = BEARING | {"material": material, "diameter": 380, "sleeve_thickness": 17}
    assert result("clearance", bearing | {"bore": bore, "clearance": clearance}).status == status


@pytest.mark.parametrize("name", ["housing_horizontal_web_thickness", "housing_webs", "housing_protrusions"])
def test_the_pintle_of_a_single_plate_has_no_webs(name):
    rudder = {"kind": "rudder", "type": "B", "profile": "single_plate"}
    assert result(name, PINTLE, rudder=rudder).status == "not-applicable"


@pytest.mark.parametrize("panel", [{"web_spacing_long": 0.7}, {"web_spacing_short": 0.5}], ids=str)
def test_the_plating_is_checked_on_the_panel_between_the_stated_webs(panel):
    webs = {"horizontal_web_spacing": 0.7, "vertical_web_spacing": 1.4, "web_spacing_long": 1.4}
    found = result("plate_thickness", SPADE | webs | panel)
    pressure = 132 * (64 / 36 + 2) / 3 * 1.1 * 14.5**2
    least = 5.5 * 0.7 * (1.1 - 0.5 / 4) ** 0.5 * (12.8 + pressure / 1e4) ** 0.5 + 2.5
    assert (found.status, found.limit) == ("manual", pytest.approx(least))


@pytest.mark.parametrize(
    ("name", "wrong"),
    [
        ("trunk_weld_stress", {"trunk_bending_stress": 90}),
        ("trunk_equivalent_stress", {"trunk_equivalent_stress": 100}),
        (
            "trunk_equivalent_stress",
            {"trunk_length": None, "trunk_bending_stress": 120, "trunk_equivalent_stress": 100},
        ),
        ("trunk_fillet_radius", {"trunk_material_factor": 1.5}),
    ],
    ids=str,
)
def test_a_weak_trunk_does_not_pass_on_a_stated_figure(name, wrong):
    trunk = SPADE | {
        "trunk_stressed": True, "trunk_extends_below_shell": True, "trunk_length": 1.5, "trunk_outer_diameter": 1100,
        "trunk_thickness": 40, "trunk_yield": 315, "trunk_material_factor": 0.78, "trunk_fillet_radius": 70,
    }  # fmt: skip
    assert result(name, trunk).status == "fail"
    assert result(name, trunk | wrong).status == "manual"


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
    higher = rudder | {"bearing_force_1": 9000000}
    assert result(name, part, rudder=higher).status == "manual"
    assert result(name, part, rudder=higher | {"own_load_analysis": True}).status == "manual"
    assert result(name, part | {"bearing_force": 1600}, rudder=rudder).status == "manual"


@pytest.mark.parametrize("word", ["own_load_analysis", "low_loads_accepted", "alternative_design"])
@pytest.mark.parametrize(("rudder_type", "position", "status"), [("B", "pintle", "pass"), ("C", "neck", "manual")])
def test_only_the_rudders_own_analysis_lets_a_lower_force_stand(word, rudder_type, position, status):
    rudder = SPADE | {"type": rudder_type, "neck_distance": 0.5}
    bearing = BEARING | {"position": position, "bearing_length": 200, "bearing_force": 500000}
    found = result("area", bearing, rudder=rudder)
    assert (found.status, "rudder.own_load_analysis" in found.missing) == ("manual", rudder_type == "B")
    assert result("area", bearing, rudder=rudder | {word: True}).status == status


def test_a_horns_stiffness_may_come_from_the_designers_analysis():
    horn = HORN | {"mid_torsion_lever": 0.8, "mean_outer_area": 1000000, "mean_inner_area": 800000}
    horn |= {"mean_inertia": 2300000, "mean_wall_ratio": 80, "spring": 1e9, "bearing_force": None}
    rudder = SPADE | {
        "type": "D", "upper_area": 13, "upper_area_forward": 0, "upper_breadth": 3.7, "lower_breadth": 5.1,
        "upper_height": 3.5, "lower_height": 4.5, "neck_distance": 0.9, "load_method": "direct",
        "blade_inertia": 950000, "upper_blade_inertia": 1100000, "span_stock_inertia": 82000,
        "centroid_distance": None, "mean_breadth": None,
    }  # fmt: skip
    compared, own = (
        result("stock_lower_diameter", rudder, horn=horn | word) for word in ({}, {"own_stiffness_analysis": True})
    )
    assert [one.input for one in compared.differences] == ["horn.spring"]
    assert (own.differences, own.limit < compared.limit) == ((), True)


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
