"""Decks, openings, steel grades, container ships and the ship's particulars: no bad design ends as met."""

import pytest

from hullrules import check
from support import fleet, ship

VENT = {
    "kind": "ventilator", "position": 1, "coaming_height": 0.9, "ordinary_coaming_height": 0.9,
    "closing_appliance": True, "leads_to_enclosed_space": True, "coaming_thickness": 9, "table_thickness": 8,
}  # fmt: skip
GENERATOR_VENT = VENT | {
    "serves": "emergency_generator_room", "full_height_impracticable": True,
    "room_location": "enclosed_superstructure", "second_air_supply": True,
}  # fmt: skip
OPENING = {
    "kind": "machinery_opening", "position": 2, "coaming_height": 3, "weathertight_cover": False,
    "separate_closure": True,
}  # fmt: skip
SCUTTLE = {"kind": "window", "shape": "round", "area": 0.12, "tier": 2, "front_wall": False}
LADDER = {
    "kind": "ladder", "stringer_distance": 200, "overlap": 1500, "platform_gap": 150, "handrail_height": 1000,
    "over_opening": False,
}  # fmt: skip
DECK = {
    "kind": "vehicle_deck", "location": "midship_strength_deck", "framing": "longitudinal", "exposed": False,
    "cargo_handling_vehicle": False, "beam_spacing": 0.7, "wheel_load": 45, "print_length": 0.25, "print_breadth": 0.2,
    "material_factor": 0.72, "hull_girder_factor": 1.2, "plate_thickness": 13,
}  # fmt: skip
COAMING = {"kind": "steel_member", "member": "long_hatch_coaming", "region": "within_0.4L"}
CONTAINER_SHIP = {
    "ship_type": "container_ship", "length": 200, "waterline_length": 204, "breadth": 32.2, "depth": 19.3,
    "block_coefficient": 0.65,
}  # fmt: skip
HULL = {
    "kind": "container_hull", "wave_coefficient": 9.75, "waterplane_coefficient": 0.82, "cargo_region_length": 150,
    "strength_deck_depth": 19.3, "double_bottom_height": 1.8, "double_side_breadth": 2.1, "deck_mean_thickness": 0.055,
    "side_mean_thickness": 0.018, "bottom_mean_thickness": 0.022, "deck_plating_thickness": 0.045,
    "side_plating_thickness": 0.014, "bottom_plating_thickness": 0.016,
}  # fmt: skip
SECTION = {
    "kind": "container_section", "x": 100, "vertical_modulus": 22e6, "horizontal_modulus": 36e6,
    "material_factor": 0.72, "cargo_warping_stress": 5, "still_water_hogging": 2e6, "still_water_sagging": 2e5,
    "wave_hogging": 2.1e6, "wave_sagging": 2.9e6,
}  # fmt: skip


def without(component, *names):
    return {name: value for name, value in component.items() if name not in names}


def asked(vessel, status):
    """The inputs that the results of this status name."""
    return {name.split(".")[-1] for result in vessel.results if result.status == status for name in result.missing}


def failed(vessel):
    return {result.check for result in vessel.results if result.status == "fail"}


@pytest.fixture
def checked(book):
    def of(*components, contract="2017-03-01", as_of=None, **fields):
        named = {f"c{number}": component for number, component in enumerate(components)}
        [vessel] = check(fleet(ship(contract, named, **fields), rules=book), as_of=as_of).vessels
        return vessel

    return of


@pytest.mark.parametrize("component", [VENT, GENERATOR_VENT, OPENING, SCUTTLE, DECK])
def test_the_sound_components_are_met(checked, component):
    assert checked(component).verdict == "met"


@pytest.mark.parametrize(
    ("component", "switch"),
    [
        (VENT | {"full_height_impracticable": True, "room_location": "no_opening_below"}, "serves"),
        (VENT | {"sea_protection": False}, "serves"),
        (VENT | {"second_air_supply": False}, "serves"),
        (VENT | {"arrangement_accepted": False}, "serves"),
        (without(GENERATOR_VENT, "full_height_impracticable"), "full_height_impracticable"),
        (SCUTTLE | {"bridge_separation": "neither"}, "non_standard_bridge_window"),
        (SCUTTLE | {"bridge_construction_confirmed": False}, "non_standard_bridge_window"),
        (LADDER | {"overlap": 100}, "under_access_rules"),
    ],
)
def test_a_default_does_not_skip_stated_figures(checked, component, switch):
    vessel = checked(component)
    assert vessel.verdict == "open"
    assert switch in asked(vessel, "missing")


@pytest.mark.parametrize(
    "component", [OPENING, VENT | {"position": 2, "coaming_height": 3, "closing_appliance": False}]
)
def test_the_deck_is_asked_for_where_it_decides_the_earlier_height(checked, component):
    earlier = {"contract": "2014-04-01", "as_of": "2016-06-29"}
    assert asked(checked(component, **earlier), "missing") == {"forward_superstructure_deck"}
    assert checked(component | {"coaming_height": 4.5}, **earlier).verdict == "met"


def test_a_coaming_below_its_stated_least_height_fails(checked):
    assert failed(checked(VENT | {"serves": "ordinary_space", "coaming_height": 0.1})) == {"ventilator.coaming_height"}


def test_a_low_coaming_needs_its_least_height(checked):
    assert asked(checked(without(VENT, "ordinary_coaming_height")), "missing") == {"ordinary_coaming_height"}


@pytest.mark.parametrize("least", ["table_pressure", "rule_pressure"])
def test_a_window_below_a_stated_least_pressure_fails(checked, least):
    window = SCUTTLE | {"non_standard_bridge_window": False, "design_pressure": 5, least: 15}
    assert failed(checked(window)) == {"window.design_pressure"}


@pytest.mark.parametrize(
    "component",
    [
        SCUTTLE | {"area": 1, "treated_as_rectangular": True},
        SCUTTLE | {"shape": "rectangular"},
        {"kind": "cargo_oil_tank", "protected_under_item_2": False},
    ],
)
def test_a_clause_that_is_not_held_is_asked_about(checked, component):
    assert asked(checked(component), "manual") == {"unheld_clauses_met"}
    assert checked(component | {"unheld_clauses_met": True}).verdict == "met"
    assert checked(component | {"unheld_clauses_met": False}).verdict == "fails"


@pytest.mark.parametrize(
    ("component", "named"),
    [
        (GENERATOR_VENT | {"serves": "ordinary_space"}, {"serves"}),
        (GENERATOR_VENT | {"coaming_height": 5}, {"full_height_impracticable", "coaming_height"}),
        (GENERATOR_VENT | {"leads_to_enclosed_space": False}, {"room_location", "leads_to_enclosed_space"}),
        (VENT | {"coaming_thickness": 2, "thinner_coaming_accepted": True, "coaming_height": 3}, {"coaming_height"}),
        (VENT | {"position": "other", "forward_superstructure_deck": True}, {"position"}),
        (OPENING | {"position": "other", "forward_superstructure_deck": True}, {"position"}),
        (SCUTTLE | {"non_standard_bridge_window": True}, {"shape", "non_standard_bridge_window"}),
        (DECK | {"material_factor": 0.4}, {"material_factor"}),
        (DECK | {"wheel_count": 4, "wheel_spread": 15}, {"wheel_count", "wheel_spread"}),
    ],
)
def test_inputs_that_contradict_each_other_open_the_hull(checked, component, named):
    vessel = checked(component)
    assert vessel.verdict == "open"
    assert named <= asked(vessel, "manual")


@pytest.mark.parametrize("place", [{"leads_to_enclosed_space": False}, {"position": "other"}])
def test_the_table_s_thickness_does_not_bind_a_ventilator_outside_its_clause(checked, place):
    thin = VENT | {"coaming_thickness": 6, "table_thickness": 8.5}
    assert failed(checked(thin)) == {"ventilator.coaming_thickness"}
    vessel = checked(thin | place)
    assert (vessel.verdict, vessel.result("c0", "ventilator.coaming_thickness").status) == ("met", "not-applicable")


def test_an_acceptance_that_is_not_needed_stops_nothing(checked):
    assert checked(VENT | {"thinner_coaming_accepted": True, "coaming_height": 3}).verdict == "met"


@pytest.mark.parametrize(("factor", "verdict"), [(2.1, "fails"), (2.2, "open"), (2.5, "open")])
def test_no_word_passes_a_deck_however_high_the_hull_girder_stress(checked, factor, verdict):
    # The formula ends at 1/(0.64 * 0.72), which is 2.17.
    vessel = checked(DECK | {"hull_girder_factor": factor, "plate_thickness_verified": True})
    assert vessel.verdict == verdict
    assert vessel.result("c0", "vehicle_deck.plate_thickness").status != "pass"


def test_the_earlier_deck_factor_is_asked_for_where_it_decides(checked):
    # 15.30 mm with f_D = 1.2, and 11.44 mm with f_D = 1.2 * 0.72.
    verdicts = [checked(DECK | {"plate_thickness": t}, contract="2013-05-14").verdict for t in (11.4, 11.5, 15.3, 15.4)]
    assert verdicts == ["fails", "open", "open", "met"]


@pytest.mark.parametrize(
    ("steel", "verdict"),
    [
        ({"thickness": 45, "grade": "FH"}, "met"),
        ({"thickness": 45, "grade": "EH", "table_grade": "FH"}, "fails"),
        ({"thickness": 51, "grade": "A", "table_grade": "A"}, "fails"),
        ({"thickness": 51, "grade": "D"}, "fails"),
        ({"thickness": 51, "grade": "E"}, "open"),
        ({"thickness": 51, "grade": "E", "table_grade": "E"}, "met"),
    ],
)
def test_steel_grades_beyond_the_held_table(checked, steel, verdict):
    assert checked(COAMING | steel).verdict == verdict


def test_a_container_hull_needs_one_of_the_two_methods(checked):
    hull = {"kind": "container_hull"}
    assert checked(HULL, SECTION, **CONTAINER_SHIP).verdict == "met"
    assert checked(hull | {"direct_assessment_passed": True}, **CONTAINER_SHIP).verdict == "met"
    for stated in ({}, {"direct_assessment_passed": False}):
        vessel = checked(hull | stated, **CONTAINER_SHIP)
        assert (vessel.verdict, [part.kind for part in vessel.not_described]) == ("open", ["container_section"])
    assert checked(hull | {"midship_section_left_out": True}, **CONTAINER_SHIP).verdict == "open"


def test_a_failed_direct_assessment_may_have_been_asked_for(checked):
    hull = HULL | {"direct_assessment_passed": False}
    assert asked(checked(hull, SECTION, **CONTAINER_SHIP), "missing") == {"direct_assessment_requested"}
    assert checked(hull | {"direct_assessment_requested": False}, SECTION, **CONTAINER_SHIP).verdict == "met"
    assert checked(hull | {"direct_assessment_requested": True}, SECTION, **CONTAINER_SHIP).verdict == "fails"


def test_a_section_at_the_end_does_not_speak_for_the_hull(checked):
    end = SECTION | {"x": 180}
    assert checked(HULL, end, **CONTAINER_SHIP).verdict == "open"
    assert checked(HULL | {"midship_section_left_out": True}, end, **CONTAINER_SHIP).verdict == "met"


def test_an_unusual_section_is_answered_by_its_warping_stress(checked):
    hull = HULL | {"ordinary_structure": False}
    assert asked(checked(hull, SECTION, **CONTAINER_SHIP), "manual") == {"warping_stress"}
    assert checked(hull | {"warping_stress": 60}, SECTION, **CONTAINER_SHIP).verdict == "met"


@pytest.mark.parametrize(
    ("name", "figure"),
    [
        ("waterplane_coefficient", 0.082),
        ("cargo_region_length", 250),
        ("strength_deck_depth", 15),
        ("strength_deck_depth", 50),
        ("deck_plating_thickness", 0.45),
        ("side_mean_thickness", 0.18),
        ("bottom_plating_thickness", 0.16),
        ("material_factor", 0.5),
        ("wave_hogging", 2.1e5),
    ],
)
def test_a_container_figure_that_others_belie_opens_the_hull(checked, name, figure):
    hull, section = (part | {name: figure} if name in part else part for part in (HULL, SECTION))
    vessel = checked(hull, section, **CONTAINER_SHIP)
    assert vessel.verdict == "open"
    assert name in asked(vessel, "manual")


@pytest.mark.parametrize(
    ("particulars", "named"),
    [
        ({"scantling_draught": 11}, {"draught", "scantling_draught"}),
        ({"draught": 1.13, "ballast_draught": 6}, {"draught", "ballast_draught"}),
        ({"depth": 11, "scantling_draught": 11.3}, {"draught", "depth"}),
        ({"breadth": 3.22}, {"draught", "breadth"}),
        ({"waterline_length": 20.4}, {"length", "waterline_length"}),
        ({"freeboard_length": 20}, {"length", "freeboard_length"}),
        ({"length": 100}, {"length", "waterline_length"}),
    ],
)
def test_particulars_that_contradict_each_other_open_the_checks_that_read_them(checked, particulars, named):
    vessel = checked(HULL, SECTION | {"x": 100}, VENT, **CONTAINER_SHIP | particulars)
    assert vessel.verdict == "open"
    assert named <= asked(vessel, "manual")
    assert {result.status for result in vessel.results if result.component == "c2"} == {"pass", "not-applicable"}


def test_particulars_may_differ_by_rounding(checked):
    assert checked(HULL, SECTION, **CONTAINER_SHIP, draught=11.3, scantling_draught=11.28).verdict == "met"


@pytest.mark.parametrize(("contract", "x"), [("2017-03-01", 30), ("2015-01-01", 100)])
def test_a_high_front_window_outside_the_guidance_keeps_its_stated_pressure(checked, contract, x):
    window = SCUTTLE | {"tier": 4, "front_wall": True, "x": x, "table_pressure": 50}
    ship = {"contract": contract, "keel_laid": contract, "length": 150}
    assert "design_pressure_verified" in asked(checked(window | {"design_pressure": 1}, **ship), "manual")
    assert checked(window | {"design_pressure": 50}, **ship).verdict == "met"


@pytest.mark.parametrize(
    ("hull", "verdict"),
    [
        ({}, "fails"),
        ({"warping_stress": 0}, "open"),
        ({"warping_stress": 5}, "open"),
        ({"warping_stress": 5, "low_warping_accepted": False}, "open"),
        ({"warping_stress": 42}, "open"),
        ({"warping_stress": 50, "low_warping_accepted": True}, "fails"),
        ({"warping_stress": 50, "low_warping_accepted": True, "wave_coefficient": 0.975}, "open"),
        ({"warping_stress": 5, "low_warping_accepted": True}, "met"),
    ],
)
def test_a_figure_below_its_formula_does_not_pass_a_weak_section(checked, hull, verdict):
    section = SECTION | {"still_water_hogging": 3.2e6}
    assert checked(HULL | hull, section, **CONTAINER_SHIP).verdict == verdict


@pytest.mark.parametrize("moment", [0, 2100])
@pytest.mark.parametrize(("contract", "prefix"), [("2017-03-01", ""), ("2016-06-30", "former_")])
def test_wave_moments_far_too_small_for_the_ship_do_not_pass(checked, contract, prefix, moment):
    moments = {f"{prefix}wave_hogging": moment, f"{prefix}wave_sagging": moment}
    assert asked(checked(HULL, SECTION | moments, contract=contract, **CONTAINER_SHIP), "manual") == set(moments)


def test_figures_below_their_formulas_leave_an_ample_section_met(checked):
    assert checked(HULL | {"warping_stress": 30, "wave_coefficient": 9.5}, SECTION, **CONTAINER_SHIP).verdict == "met"


@pytest.mark.parametrize(("window", "ship"), [({"behind_deck_cargo": True}, {}), ({}, {"bow_deck_height": 22})])
def test_the_table_s_pressure_does_not_bind_a_window_that_the_guidance_exempts(checked, window, ship):
    front = SCUTTLE | {"tier": 4, "front_wall": True, "x": 120, "table_pressure": 15, "design_pressure": 10}
    assert checked(front | window, keel_laid="2017-09-01", length=150, **ship).verdict == "met"
