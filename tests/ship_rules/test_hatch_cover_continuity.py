"""The branches of the hatch formulas meet. A misread coefficient or sign would leave a step."""

from itertools import pairwise

import pytest

import hullrules

SHIP = {
    "ship_type": "general_cargo",
    "contract_signed": "2020-01-01",
    "length": 200,
    "length_governs": True,
    "freeboard_length": 200,
    "freeboard_type": "B",
    "block_coefficient": 0.7,
    "speed": 18,
}
COMPONENTS = {
    "hatch_cover": {"position": 1, "x": 90},
    "hatch_coaming": {"wall": "side", "x": 60, "breadth": 24, "deck_breadth": 32, "height_above_waterline": 2},
    "hatch_cover_girder": {"ends": "simply_supported", "supported_breadth": 2, "plating": "symmetrical"},
    "hatch_cover_support": {},
    "hatch_cover_securing_device": {"equivalent_stress": 100},
}
P_V, A_V, P_H = "hatch_cover.wave_pressure", "hatch_cover.vertical_acceleration", "hatch_coaming.wave_pressure"
HIGH = {"height_above_waterline": 30}
# The figure, the input that crosses the seam, where the seam is, and the other inputs.
SEAMS = [
    *((P_V, "x", 150, {"freeboard_type": kind}) for kind in ("B", "B-60", "B-100")),
    (P_V, "x", 72, {"freeboard_length": 96}),
    (P_V, "x", 285, {"freeboard_length": 380, "freeboard_type": "B-60"}),
    *((P_V, "freeboard_length", 100, {"freeboard_type": kind, "x": x}) for kind in ("B", "B-60") for x in (50, 80, 99)),
    (P_V, "freeboard_length", 100, {"position": 2}),
    (P_V, "freeboard_length", 340, {"x": 320}),
    (A_V, "x", 40, {}),
    (A_V, "x", 140, {}),
    (A_V, "speed", 200**0.5, {"x": 180}),
    (P_H, "x", 90, {}),
    (P_H, "x", 100, {"wall": "aft", "block_coefficient": 0.8}),
    (P_H, "length", 300, {}),
    (P_H, "length", 350, {}),
    (P_H, "length", 250, HIGH),
    (P_H, "length", 250, HIGH | {"wall": "unprotected_front"}),
    (P_H, "breadth", 8, {}),
    *(("hatch_cover_girder.effective_breadth", "span", 16, {"point_loads": count}) for count in (0, 2)),
    ("hatch_cover_support.pressure_factor_full", "length", 2.75 / 0.015, {}),
    ("hatch_cover_support.pressure_factor_partial", "length", 1.75 / 0.015, {}),
    ("hatch_cover_securing_device.stress", "yield_stress", 235, {}),
]


def checked(book, kind, inputs):
    of_ship = {name: value for name, value in inputs.items() if name in SHIP}
    if length := inputs.get("length") or inputs.get("freeboard_length"):
        of_ship |= {"length": length, "freeboard_length": length}
    component = {"kind": kind} | COMPONENTS[kind] | {name: inputs[name] for name in inputs.keys() - SHIP.keys()}
    vessel = SHIP | of_ship | {"hull": "1", "components": {"it": component}}
    return hullrules.check(hullrules.make_fleet([vessel], book)).vessels[0]


def figure(book, name, inputs):
    """A value, or else the limit of the check of that name."""
    vessel = checked(book, name.partition(".")[0], inputs)
    return ({result.check: result.limit for result in vessel.results} | vessel.values.get("it", {}))[name]


@pytest.mark.parametrize(("name", "varied", "seam", "inputs"), SEAMS)
def test_branches_meet(book, name, varied, seam, inputs):
    below, above = (figure(book, name, inputs | {varied: seam * side}) for side in (1 - 1e-7, 1 + 1e-7))
    assert below > 0
    assert above == pytest.approx(below, rel=1e-5)


def test_torsional_buckling_sets_in_without_a_step(book):
    stiffener = {
        "construction": "single_skin",
        "yield_stress": 315,
        "top_plate_thickness": 10,
        "stiffener_profile": "tee",
        "stiffener_spacing": 0.6,
        "stiffener_web_height": 150,
        "stiffener_web_thickness": 9,
        "stiffener_flange_breadth": 100,
        "stiffener_flange_thickness": 12,
        "stiffener_compression_wave": 126,
        "stiffener_compression_other": 0,
    }
    ratios = [
        result.actual
        for span in range(30, 70)
        for result in checked(book, "hatch_cover", stiffener | {"stiffener_span": span / 100}).results
        if result.check == "hatch_cover.stiffener_torsional_buckling"
    ]
    assert ratios[0] == pytest.approx(126 * 1.25 / 315)
    assert ratios[-1] > 1.01 * ratios[0]
    assert all(0 <= later - earlier < 0.001 for earlier, later in pairwise(ratios))
