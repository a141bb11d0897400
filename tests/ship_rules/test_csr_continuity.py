"""Where two branches of a CSR formula meet they agree, which a misread constant would break."""

import pytest

import hullrules

SHIP = {"ship_type": "bulk_carrier", "length": 200, "speed": 14.5, "scantling_draught": 12.8}
COMPONENTS = {
    "bow": {"x": 191, "z": 15, "deck_height": 21, "waterline_angle": 42, "impact_angle": 62},
    "stiffener": {
        "profile": "angle",
        "web_height": 300,
        "web_thickness": 11,
        "flange_breadth": 90,
        "flange_thickness": 16,
        "impact_loaded": True,
        "web_angle": 60,
        "plastic_hinges": 2,
        "shear_span": 2.4,
        "midspan_tripping_bracket": False,
        "end_bracket": "other",
    },
    "buckling_panel": {
        "stiffening": "fixed_ends",
        "plate_thickness": 14,
        "allowable_utilisation": 0.8,
        "axial_stress": 180,
        "torsional_span": 4200,
        "torsional_half_waves": 3,
        "initial_twist": 0.001,
        "torsional_buckling_stress": 900,
    },
}
STEP = 1e-5

pytestmark = pytest.mark.parametrize("contract", ["2022-06-30", "2022-07-01"])


@pytest.fixture
def value_of(book, contract):
    def value(name, **inputs):
        changed = name.partition(".")[0]
        components = {kind: {"kind": kind} | stated for kind, stated in COMPONENTS.items()}
        components[changed] |= inputs
        vessel = SHIP | {"hull": "1", "contract_signed": contract, "components": components}
        return hullrules.check(hullrules.make_fleet([vessel], book)).vessels[0].values[changed][name]

    return value


@pytest.mark.parametrize(
    ("name", "variable", "joint"),
    [
        ("bow.impact_pressure", "x", 0.9 * 200),
        ("bow.impact_pressure", "x", 0.9875 * 200),
        ("bow.impact_pressure", "x", 200),
        ("bow.impact_pressure", "z", 12.8),
        ("bow.impact_pressure", "waterline_angle", 35),
        ("bow.impact_pressure", "impact_angle", 50),
        ("buckling_panel.longitudinal_correction", "plate_thickness", 11),
        ("buckling_panel.warping_stress", "axial_stress", 0),
    ],
)
def test_branches_meet(value_of, name, variable, joint):
    below, above = (value_of(name, **{variable: joint + step}) for step in (-STEP, STEP))
    assert below == pytest.approx(above, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("name", ["plastic_modulus", "warping_constant", "free_edge_distance", "flange_outstand"])
def test_an_l2_profile_with_no_short_outstand_is_an_angle(value_of, name):
    as_l2 = value_of(f"stiffener.{name}", profile="l2", short_outstand=0)
    assert as_l2 == pytest.approx(value_of(f"stiffener.{name}"))


@pytest.mark.parametrize("name", ["free_edge_distance", "flange_outstand"])
def test_an_l2_profile_with_equal_outstands_is_a_t_bar(value_of, name):
    as_l2 = value_of(f"stiffener.{name}", profile="l2", short_outstand=(90 - 11) / 2)
    assert as_l2 == pytest.approx(value_of(f"stiffener.{name}", profile="tee"))


def test_a_long_angle_is_as_good_as_one_with_a_tripping_bracket(value_of):
    held = value_of("stiffener.plastic_modulus", midspan_tripping_bracket=True)
    assert value_of("stiffener.plastic_modulus") < held
    assert value_of("stiffener.plastic_modulus", shear_span=5) == pytest.approx(held)
