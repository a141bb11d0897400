"""One figure, added to a rudder that meets the rules or taken from it, does not let a weak design through."""

import pytest
from ruamel.yaml import YAML

from hullrules import check
from support import HORN, ROOT, fleet, ship

SPADE, SEMI_SPADE = "spade_rudder", "semi_spade_rudder"
LOW_FORCE = {"force_ahead": 40000, "force_astern": 10000, "stock_lower_diameter": 400}
FLAP = LOW_FORCE | {"profile": "high_lift", "flap_centre_reading": "ordinary"}
LOW_TORQUE = {"torque_ahead": 5000, "torque_astern": 100, "stock_upper_diameter": 250}
UNBENT = {"neck_moment": 0, "coupling_moment": 0, "stock_lower_diameter": 330}
OPPOSED = HORN | {"supports": 2, "support_spacing": 3, "upper_bearing_force": 3000000, "upper_force_opposed": True}


def changed(example, component, inputs):
    """None takes an input away."""
    path = ROOT / "examples" / f"{example}.yaml"
    vessel = YAML(typ="base").load(path)
    vessel = YAML(typ="base").load(path.parent / vessel.pop("design")) | vessel
    stated = vessel["components"][component] | inputs
    vessel["components"][component] = {name: value for name, value in stated.items() if value is not None}
    return check(fleet(vessel)).vessels[0]


def result(example, component, inputs, name):
    [found] = (
        one
        for one in changed(example, component, inputs).results
        if one.component == component and one.check.partition(".")[2] == name
    )
    return found


@pytest.mark.parametrize(
    ("example", "component", "inputs", "name"),
    [
        (SPADE, "rudder", {"cone_large_diameter": 300, "cone_mean_diameter": 265, "cone_small_diameter": 230},
         "stock_cone_diameter"),
        (SEMI_SPADE, "neck_bearing", {"diameter": 190}, "stock_diameter"),
        (SEMI_SPADE, "upper_bearing", {"diameter": 150}, "stock_diameter"),
    ],
)  # fmt: skip
def test_a_thin_stock_fails(example, component, inputs, name):
    assert result(example, component, inputs, name).status == "fail"


@pytest.mark.parametrize(
    ("example", "component", "inputs", "name"),
    [
        (SPADE, "rudder", LOW_FORCE | {"position": None}, "stock_lower_diameter"),
        (SEMI_SPADE, "rudder", LOW_TORQUE | {"upper_breadth": None}, "stock_upper_diameter"),
        (SEMI_SPADE, "rudder", LOW_TORQUE | {"area_forward": None}, "stock_upper_diameter"),
        (SPADE, "rudder", FLAP, "stock_lower_diameter"),
        (SEMI_SPADE, "horn", {"bending_moment": 1000, "section_modulus": 40000}, "section_modulus"),
        (SEMI_SPADE, "horn", {"bearing_force": 10000, "section_modulus": 40000}, "section_modulus"),
        (SEMI_SPADE, "pintle", {"bearing_force": 10000, "material_factor": 2}, "diameter"),
        (SEMI_SPADE, "neck_bearing", {"bearing_force": 0, "bearing_length": 10}, "area"),
        (SPADE, "neck_bearing", {"bearing_force": 11000, "bearing_length": 200}, "area"),
        (SEMI_SPADE, "rudder", UNBENT, "stock_lower_diameter"),
        (SEMI_SPADE, "rudder", {"blade_moment": 20000, "cutout_section_modulus": 9000}, "cutout_bending_stress"),
        (SEMI_SPADE, "rudder", {"blade_shear": 10000, "cutout_web_area": 5000}, "cutout_shear_stress"),
        (SEMI_SPADE, "rudder", {"cutout_moment": 20000, "cutout_section_modulus": 9000}, "cutout_bending_stress"),
        (SEMI_SPADE, "rudder", {"cutout_shear": 10000, "cutout_web_area": 5000}, "cutout_shear_stress"),
        (SPADE, "rudder", {"bearing_force_2": 10000, "trunk_thickness": 30}, "trunk_weld_stress"),
        (SPADE, "rudder", {"cone_bending_moment": 0, "gudgeon_yield": 120}, "cone_pressure"),
        (SPADE, "neck_bearing", {"diameter": 900, "bore": 941.8}, "area"),
        (SPADE, "rudder", {"mean_breadth": 1.725}, "stock_upper_diameter"),
        (SEMI_SPADE, "rudder", {"upper_breadth": 2.7, "lower_breadth": 3.3}, "stock_upper_diameter"),
        (SPADE, "rudder", {"fixed_area": 20}, "stock_lower_diameter"),
        (SPADE, "rudder", {"slot_length": 5}, "slot_length"),
        (SEMI_SPADE, "rudder", {"slot_root_gap": 1}, "slot_root_gap"),
        (SEMI_SPADE, "rudder", {"trunk_extends_below_shell": True, "trunk_thickness": 3}, "trunk_weld_stress"),
    ],
)
def test_a_figure_that_the_rudder_belies_is_manual(example, component, inputs, name):
    assert result(example, component, inputs, name).status == "manual"


@pytest.mark.parametrize(
    ("example", "inputs", "name"),
    [
        (SPADE, FLAP, "stock_lower_diameter"),
        (
            SEMI_SPADE,
            {"neck_moment": 20000, "coupling_moment": 20000, "stock_lower_diameter": 330},
            "stock_lower_diameter",
        ),
    ],
)
def test_accepted_loads_stand(example, inputs, name):
    assert result(example, "rudder", inputs | {"low_loads_accepted": True}, name).status == "pass"


@pytest.mark.parametrize("absent", ["blade_inertia", "position", "bearing_span"])
def test_a_given_load_does_not_wait_for_what_would_compute_it(absent):
    inputs = {"cutout_moment": 20000, absent: None}
    assert result(SEMI_SPADE, "rudder", inputs, "cutout_bending_stress").status == "pass"


def horn_with(**section):
    parts = {"horn": OPPOSED, "section": {"kind": "rudder_horn_section", "section_modulus": 400} | section}
    return check(fleet(ship("2027-03-01", parts))).vessels[0]


@pytest.mark.parametrize(("height", "lacking"), [(0.5, 1), (3, 0), (3.1, 1)])
def test_only_a_section_at_the_upper_support_stands_for_it(height, lacking):
    assert len(horn_with(height=height).not_described) == lacking


def test_an_opposed_force_does_not_relieve_the_section_at_its_own_support():
    vessel = horn_with(height=3, bending_moment=0)
    assert vessel.result("section", "rudder_horn_section.section_modulus").status == "manual"


def test_a_short_ships_rudder_is_not_met_on_its_trunk_alone():
    rudder = {
        "kind": "rudder", "type": "C", "bearings_left_out": True, "trunk_extends_below_shell": False,
        "trunk_stressed": False, "trunk_carbon": 0.17, "trunk_carbon_equivalent": 0.3, "trunk_welding_confirmed": True,
    }  # fmt: skip
    verdicts = [
        check(fleet(ship("2025-03-01", {"rudder": rudder | word}, ship_type="tug", length=20))).vessels[0].verdict
        for word in ({}, {"short_ship_strength_confirmed": True})
    ]
    assert verdicts == ["open", "met"]
