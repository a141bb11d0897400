"""Whole rudders of all five types, from their dimensions to the stock."""

from math import pi

import numpy as np
import pytest
from pytest import approx

import hullrules
from frame_program import frame_of, peak_moment, peak_shear, reaction, support
from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.functions.beam import beam_diagram

# The blade has an aspect ratio of 2, so K_1 is 4/3.
FORCE = 132 * 4 / 3 * 1.1 * 32 * 15**2
BLADE = {"profile": "naca", "position": "behind_propeller", "area": 32, "area_forward": 5, "mean_height": 8}
PARTS = {"upper_area": 12, "upper_area_forward": 0, "upper_breadth": 3.5, "lower_breadth": 4.4}
HEIGHTS = {"lower_height": 4.6, "upper_height": 3.4}
SHOE = {"shoe_piece_inertia": 9e4, "shoe_piece_length": 2.5, "bottom_pintle_distance": 0.3}
SHARED = {"bearing_span": 5, "stock_yield": 235, "stock_tensile": 440, "stock_lower_diameter": 500}
INERTIAS = {"blade_inertia": 9e5, "upper_blade_inertia": 14e5, "span_stock_inertia": 2e5, "bottom_pintle_inertia": 9e3}
RUDDERS = {
    "A": PARTS | HEIGHTS | SHOE | {"centroid_distance": 0.9},
    "B": SHOE | {"mean_breadth": 4, "neck_distance": 0.7, "centroid_distance": 4.7},
    "C": {"mean_breadth": 4, "neck_distance": 0.7, "centroid_distance": 4.7},
    "D": PARTS | HEIGHTS | {"neck_distance": 0.7, "centroid_distance": 4.9},
    "E": PARTS | HEIGHTS | {"centroid_distance": 4.2},
}
HORN = {"supports": 1, "height": 4.2, "mid_torsion_lever": 0.9, "mean_inertia": 21e5, "mean_wall_ratio": 95}
HORN |= {"mean_outer_area": 830_000, "mean_inner_area": 660_000}

# In N and m: each member's length, inertia in cm4 and whole load.
PINTLE, NECK, SPAN = (0.3, 9e3, 0), (0.7, pi * 50**4 / 64, 0), (5, 2e5, 0)
WHOLE, LOWER, UPPER = (8, 9e5, FORCE), (4.6, 9e5, FORCE * 20 / 32), (3.4, 14e5, FORCE * 12 / 32)
SHOE_GIVE = 2.5**3 / (6.18 * 9e4) / 1000
HORN_GIVE = (1.3 * 4.2**3 / (6.18 * 21e5) + 4.2 * 0.9**2 * 95 / (3.14 * 0.745**2) * 1e-8) / 1000
# The members, the compliance at each node that is held, and the members of the blade.
MODELS = {
    "A": ([PINTLE, LOWER, UPPER, (1.6, 2e5, 0)], {0: SHOE_GIVE, 2: HORN_GIVE, 4: 0}, [1, 2]),
    "B": ([PINTLE, WHOLE, NECK, SPAN], {0: SHOE_GIVE, 3: 0, 4: 0}, [1]),
    "C": ([WHOLE, NECK, SPAN], {2: 0, 3: 0}, [0]),
    "D": ([LOWER, UPPER, NECK, SPAN], {1: HORN_GIVE, 3: 0, 4: 0}, [0, 1]),
    "E": ([LOWER, UPPER, SPAN], {1: HORN_GIVE, 2: 0, 3: 0}, [0, 1]),
}


def vessel(type_, method="direct", contract="2027-01-01", horn=HORN, **changes):
    rudder = {"kind": "rudder", "type": type_, "load_method": method} | BLADE | SHARED | INERTIAS | RUDDERS[type_]
    components = {"rudder": rudder | changes, "horn": {"kind": "rudder_horn"} | horn}
    return {"hull": type_, "contract_signed": contract, "length": 190, "speed": 15, "components": components}


@pytest.fixture
def checked(book):
    return lambda *vessels, **options: hullrules.check(hullrules.make_fleet(vessels, book), **options)


@pytest.fixture
def values(checked):
    return lambda one: checked(one).vessels[0].values["rudder"]


def frame_with(members):
    lengths, inertias, forces = np.array(members).T
    return frame_of(lengths, 2.06e11 * inertias * 1e-8, forces / lengths)


def loads_in(frame, nodes, blade):
    frame.analyze_linear()
    forces = {f"rudder.bearing_force_{3 - n}": abs(reaction(frame, node)) for n, node in enumerate(reversed(nodes))}
    return forces | {
        "rudder.neck_moment": abs(frame.members[str(nodes[-2])].moment("Mz", 0)),
        "rudder.coupling_moment": abs(frame.members[str(blade[-1] + 1)].moment("Mz", 0)),
        "rudder.blade_moment": peak_moment(frame, blade),
        "rudder.blade_shear": peak_shear(frame, blade),
    }


def explained(report, hull):
    [explanation] = report.explanations[hull]
    ahead = (section for section in explanation.sections if section.load_case == "ahead")
    return {line.symbol: line.result for section in ahead for line in section.lines}


def test_the_five_types_in_one_batch_agree_with_the_frame_program(checked):
    for found in checked(*map(vessel, MODELS)).vessels:
        members, compliances, blade = MODELS[found.hull]
        frame = frame_with(members)
        for node, compliance in compliances.items():
            support(frame, node, compliance)
        wanted = loads_in(frame, list(compliances), blade)
        assert {name: found.values["rudder"][name] for name in wanted} == approx(wanted, rel=1e-6), found.hull


def test_two_supports_agree_with_a_horn_modelled_as_a_cantilever(values):
    frame = frame_with(MODELS["D"][0])
    support(frame, 4, 0)
    for name, height in (("lower", 4.6), ("upper", 8.7), ("root", 10)):
        frame.add_node(name, height, 1, 0)
        frame.def_support(name, True, name == "root", True, True, True, name == "root")
    for start, end, inertia in (("lower", "upper", 0.015), ("upper", "root", 0.034)):
        frame.add_section(start, A=1, Iy=1, Iz=2.06e11 * inertia / 1.3, J=1)
        frame.add_member(start, start, end, "unit", start)
    for on_rudder, on_horn in (("1", "lower"), ("3", "upper")):
        frame.add_spring(on_horn, on_rudder, on_horn, 1e16)
    frame.analyze_linear(check_stability=False)

    horn = {"supports": 2, "height": 5.4, "support_spacing": 4.1, "lower_inertia": 0.015, "upper_inertia": 0.034}
    found = values(vessel("D", horn=HORN | horn | {"mid_torsion_lever": 0}))
    assert found["rudder.bearing_force_1"] == approx(peak_shear(frame, ["lower"]), rel=1e-6)
    assert found["rudder.bearing_force_3"] == approx(abs(reaction(frame, 4)), rel=1e-6)
    assert found["rudder.neck_moment"] == approx(peak_moment(frame, [3]), rel=1e-6)


RIGID_SHOE = {"shoe_piece_inertia": 1e10, "shoe_piece_length": 0.01, "bottom_pintle_distance": 0, "blade_inertia": 2e5}
STIFF_HORN = {"supports": 1, "spring": 1e9}
SHORT_TOP = {"upper_height": 1e-4, "upper_area": 1e-4, "upper_blade_inertia": 2e5}


@pytest.mark.parametrize(
    ("type_", "changes", "name"),
    [
        ("A", RIGID_SHOE | SHORT_TOP | {"horn": STIFF_HORN}, "neck_moment"),
        ("B", RIGID_SHOE | {"neck_distance": 0}, "neck_moment"),
        ("C", {}, "bearing_force_2"),
        ("D", {"span_stock_inertia": 1e-3, "centroid_distance": (20 * 6.4 + 12 * 2.4) / 32}, "bearing_force_1"),
        ("E", {"span_stock_inertia": 1e-3, "centroid_distance": (20 * 5.7 + 12 * 1.7) / 32}, "bearing_force_1"),
    ],
)
def test_each_beam_meets_the_simplified_formula_where_that_is_exact(values, type_, changes, name):
    direct, simplified = (values(vessel(type_, method, **changes)) for method in ("direct", "simplified"))
    assert direct[f"rudder.{name}"] == approx(simplified[f"rudder.{name}"], rel=1e-3)


# The lever of the torque, and the stock's moment over the force, by the simplified method.
CUT_OUT_LEVER = (12 * 3.5 * 0.25 + 20 * 4.4 * (0.33 - 5 / 20)) / 32
LEVERS = {
    "A": (CUT_OUT_LEVER, 4.6**2 / (8 * 9.6)),
    "B": (4 * (0.33 - 5 / 32), 8.7**2 / (8 * 13.7)),
    "C": (4 * (0.33 - 5 / 32), 4.7),
    "D": (CUT_OUT_LEVER, max(4.6**2 / (10 * 4.1), 20 / 32 * 4.6**2 * 0.7 / 4.1**2)),
    "E": (CUT_OUT_LEVER, 4.6**2 / (10 * 3.4)),
}


@pytest.mark.parametrize("contract", ["2013-01-01", "2016-07-01", "2024-07-01", "2027-01-01"])
def test_the_stock_of_each_type_by_the_simplified_method(checked, contract):
    for found in checked(*(vessel(type_, "simplified", contract) for type_ in LEVERS)).vessels:
        torque, moment = (FORCE * lever for lever in LEVERS[found.hull])
        wanted = 4.2 * (torque**2 + 4 / 3 * moment**2) ** (1 / 6)
        result = found.result("rudder", "rudder.stock_lower_diameter")
        assert (result.status, result.limit) == ("pass" if wanted <= 500 else "fail", approx(wanted)), found.hull


def test_the_area_of_rev_8_reaches_the_stock_through_a_softer_horn(values):
    before, after = (values(vessel("D", contract=day)) for day in ("2026-12-31", "2027-01-01"))
    assert after["rudder.bearing_force_1"] < before["rudder.bearing_force_1"]
    assert after["rudder.stock_lower_diameter"] > before["rudder.stock_lower_diameter"]


def test_a_beam_is_solved_once_for_each_load_case(checked, monkeypatch):
    solver, calls = FUNCTIONS["beam_reactions"], []
    counted = solver._replace(call=lambda *lists: calls.append(lists) or solver.call(*lists))
    monkeypatch.setitem(FUNCTIONS, "beam_reactions", counted)
    checked(*map(vessel, MODELS))
    assert len(calls) == 2


def test_an_explanation_holds_the_lists_for_a_diagram(checked):
    shown = explained(checked(vessel("D"), explain="rudder.stock_lower_diameter"), "D")
    model = (shown[name] for name in ("lengths", "rigidities", "loads", "supports", "acting", "compliances"))
    diagram = beam_diagram(*model)
    assert 1000 * np.interp(4.6, diagram.positions, diagram.moment) == approx(-FORCE * 20 / 32 * 4.6 / 2)


def test_k_1_as_printed_in_a_tanker_rudder_sheet(checked):
    """scribd.com document 360227537"""
    blade = vessel("C", area=7.122125, area_forward=1, mean_height=3, mean_breadth=2.37)
    report = checked(blade, explain="rudder.force")
    assert explained(report, "C")["K_1"] == approx(1.087889, rel=1e-6)


def test_a_ship_under_24_m_is_spared_chapter_3_alone(checked):
    short = vessel("C") | {"length": 23}
    short["components"] |= {kind: {"kind": kind} for kind in ("rudder_bearing", "rudder_pintle")}
    results = checked(short).vessels[0].results
    chapter_2 = [one for one in results if one.clause.startswith(("2.", "11.", "C11."))]
    spared = [one for one in results if "24 m and over" in (one.reason or "")]
    assert {one.component for one in spared} == {"rudder", "rudder_bearing", "rudder_pintle"}
    [strength] = (one for one in results if one.check == "rudder.short_ship_strength")
    assert strength.status == "manual"
    assert chapter_2 == [one for one in results if one not in (*spared, strength)]


def test_explanations_leave_out_the_24_m_limit_where_it_says_nothing(checked):
    report = checked(vessel("C"), explain="rudder.stock_upper_diameter")
    assert "ship_length" not in explained(report, "C")
