"""Ways in which a bad hatch could end as met: defaults, contradictions, overrides, links, scope and dead ends."""

import pytest

import hullrules
from support import ROOT

SHIP = {
    "hull": "T", "contract_signed": "2017-03-01", "ship_type": "general_cargo", "length": 150, "waterline_length": 153,
    "freeboard_length": 150, "freeboard_type": "B", "block_coefficient": 0.7, "speed": 18,
}  # fmt: skip
COVER = {
    "kind": "hatch_cover", "construction": "single_skin", "yield_stress": 235, "position": 1, "x": 75, "mass": 20,
    "cargo_pressure": 0, "cargo_point_load": 0, "carries_containers": False, "project_cargo": False, "cargo_mass": 0,
    "top_plate_thickness": 10, "top_plate_stress": 100, "top_above_supports": 0.8, "stiffener_profile": "angle",
    "stiffener_spacing": 0.6, "stiffener_span": 3, "stiffener_net_section_modulus": 105, "stiffener_net_shear_area": 8,
    "stiffener_web_height": 125, "stiffener_web_thickness": 8, "stiffener_flange_breadth": 75,
    "stiffener_flange_thickness": 8, "stiffener_welded_one_side": False, "analysis": "grillage", "box_girders": False,
    "girder_span": 10, "girder_deflection": 40, "equivalent_stress_wave": 150, "equivalent_stress_other": 0,
    "plate_buckling_ratio_wave": 0.5, "plate_buckling_ratio_other": 0, "stiffener_compression_wave": 50,
    "stiffener_moment_wave": 5000, "stiffener_compression_other": 0, "stiffener_buckling_modulus": 100,
    "analysis_confirmed": True, "unheld_clauses_met": True,
}  # fmt: skip
LOADED = COVER | {
    "carries_containers": True, "cargo_mass": 200, "container_loading_confirmed": True,
    "anti_lifting_devices": "fitted", "equivalent_stress_other": 150, "plate_buckling_ratio_other": 0.5,
}  # fmt: skip
STACK = {
    "kind": "container_stack", "mass": 90, "centre_height": 5, "foot_spacing": 2.26, "held_by_structure": False,
    "design_foot_load": 900, "design_uplift_load": 330, "lashing_foot_load": 500, "lashing_uplift_load": 250,
    "lashing_transverse_load": 100,
}  # fmt: skip
WALL = {
    "kind": "hatch_coaming", "wall": "side", "x": 75, "breadth": 18, "deck_breadth": 24, "height_above_waterline": 5,
    "yield_stress": 235, "stay_design": "simple_beam", "stay_height": 1.5, "stay_depth": 0.4, "stay_spacing": 2,
    "stay_net_section_modulus": 900, "stay_web_thickness": 9, "stay_weld_throat": 5, "details_confirmed": True,
    "unheld_clauses_met": True,
}  # fmt: skip
STOPPER = {
    "kind": "hatch_cover_stopper", "direction": "transverse", "exposed_area": 15, "design_force": 800,
    "yield_stress": 235, "equivalent_stress": 100,
}  # fmt: skip
PAD = {
    "kind": "hatch_cover_support", "material": "hull_steel", "area": 200, "force": 600, "partial_loading_force": 0,
    "horizontal_capacity": 300, "yield_stress": 235, "equivalent_stress": 100, "details_confirmed": True,
}  # fmt: skip
GIRDER = {
    "kind": "hatch_cover_girder", "span": 10, "ends": "simply_supported", "supported_breadth": 2, "point_loads": 2,
    "plating": "symmetrical", "face_plate_net_area": 140,
}  # fmt: skip
DEVICE = {"kind": "hatch_cover_securing_device", "yield_stress": 235, "equivalent_stress": 100}
EARLIER = {"contract_signed": "2015-01-01"}
EARLIER_COVER = COVER | {"renewal_thickness_on_drawings": True}


def stated(inputs):
    return {name: value for name, value in inputs.items() if value is not None}


@pytest.fixture
def checked(book):
    """Checks a hull with these components. None takes an input away."""

    def run(ship=None, **components):
        vessel = stated(SHIP | (ship or {})) | {"components": {name: stated(one) for name, one in components.items()}}
        return hullrules.check(hullrules.make_fleet([vessel], book)).vessels[0]

    return run


def result(vessel, component, name):
    [found] = (one for one in vessel.results if one.component == component and one.check.endswith(f".{name}"))
    return found


def named(found):
    return {name.rpartition(".")[2] for name in found.missing}


def test_the_sound_hatch_is_met(checked):
    stopper = STOPPER | {"hatch_coaming": "wall", "design_force": 1100}
    pad = PAD | {"direction": "vertical"}
    assert checked(cover=LOADED, stack=STACK, device=DEVICE, wall=WALL, stopper=stopper, pad=pad).verdict == "met"


# Defaults


@pytest.mark.parametrize(("cover_type", "status"), [(None, "missing"), ("weathertight", "pass"), ("pontoon", "fail")])
def test_a_cover_is_not_weathertight_by_default(checked, cover_type, status):
    vessel = checked(cover=COVER | {"type": cover_type, "girder_deflection": 52, "equivalent_stress_wave": 180})
    for name in ("deflection", "equivalent_stress"):
        found = result(vessel, "cover", name)
        assert (found.status, found.missing) == (status, ("type",) if cover_type is None else ())


@pytest.mark.parametrize(
    ("ship", "modulus", "status"),
    [
        ({"waterline_length": None}, 125, "missing"),
        ({"waterline_length": None}, 135, "pass"),
        ({"waterline_length": None}, 120, "fail"),
        ({"waterline_length": None, "length_governs": True}, 125, "pass"),
        ({"waterline_length": None, "length_governs": False}, 125, "missing"),
        ({}, 125, "fail"),
    ],
)
def test_l_1_is_tried_at_its_bounds(checked, ship, modulus, status):
    cover = COVER | {"x": 135, "cargo_pressure": 40, "cargo_mass": 500, "stiffener_net_section_modulus": modulus}
    found = result(checked(ship, cover=cover), "cover", "stiffener_section_modulus")
    assert (found.status, found.missing) == (status, ("waterline_length",) if status == "missing" else ())


def test_a_support_is_not_vertical_by_default(checked):
    found = result(checked(pad=PAD | {"force": 900, "horizontal_capacity": 900}), "pad", "surface_pressure")
    assert (found.status, found.missing) == ("missing", ("direction",))


@pytest.mark.parametrize(("stress", "status"), [(188, "pass"), (200, "missing"), (212, "fail")])
def test_the_method_of_analysis_is_asked_only_where_it_matters(checked, stress, status):
    assert result(checked(pad=PAD | {"equivalent_stress": stress}), "pad", "stress").status == status


# Contradictions


@pytest.mark.parametrize(
    ("inputs", "name", "between"),
    [
        ({"cargo_mass": 300, "anti_lifting_devices": "none"}, "anti_lifting", {"cargo_mass", "cargo_pressure"}),
        ({"cargo_pressure": 20}, "top_plate_thickness", {"cargo_mass", "cargo_pressure"}),
        ({"project_cargo": True}, "anti_lifting", {"cargo_mass", "project_cargo"}),
        ({"lower_plate_thickness": 2}, "lower_plate_thickness", {"construction", "lower_plate_thickness"}),
        ({"lower_plate_carries_load": True}, "analysis_method", {"construction", "lower_plate_carries_load"}),
        ({"element_width": 3}, "element_mesh", {"analysis", "element_width"}),
        ({"normal_stress_y_wave": 400}, "equivalent_stress", {"analysis", "normal_stress_y_wave"}),
        ({"normal_stress_x_wave": 300}, "equivalent_stress", {"equivalent_stress_wave", "shear_stress_wave"}),
        ({"shear_stress_other": -200}, "equivalent_stress", {"equivalent_stress_other"}),
        ({"equivalent_stress_other": 10, "shear_stress_other": -200}, "equivalent_stress", {"equivalent_stress_other"}),
        ({"equivalent_stress_wave": 0}, "equivalent_stress", {"equivalent_stress_wave"}),
        (
            {"equivalent_stress_wave": None, "normal_stress_x_wave": 0, "shear_stress_wave": 0},
            "equivalent_stress",
            {"normal_stress_x_wave"},
        ),
        ({"plate_buckling_ratio_wave": 0}, "plate_buckling", {"plate_buckling_ratio_wave"}),
        (
            {"analysis": "finite_element", "normal_stress_x_wave": 140, "normal_stress_y_wave": -140},
            "equivalent_stress",
            {"equivalent_stress_wave"},
        ),
        ({"stiffener_web_height": 60}, "stiffener_section_modulus", {"stiffener_net_section_modulus"}),
        ({"stiffener_web_height": 30}, "stiffener_web_area", {"stiffener_web_height"}),
        (
            {"stiffener_buckling_modulus": 200, "stiffener_moment_wave": 20000},
            "stiffener_lateral_buckling",
            {"stiffener_buckling_modulus"},
        ),
    ],
)
def test_a_cover_that_contradicts_itself_is_open(checked, inputs, name, between):
    vessel = checked(cover=COVER | {"type": "weathertight"} | inputs)
    found = result(vessel, "cover", name)
    assert (vessel.verdict, found.status) == ("open", "manual")
    assert between <= named(found)


def test_an_equivalent_stress_may_be_rounded(checked):
    assert checked(cover=COVER | {"normal_stress_x_wave": 141, "shear_stress_wave": 31}).verdict == "met"


def test_a_stack_on_a_cover_without_containers_opens_the_checks_that_were_switched_off(checked):
    vessel = checked(cover=COVER | {"anti_lifting_devices": "none"}, stack=STACK)
    for name in ("anti_lifting", "container_loading"):
        found = result(vessel, "cover", name)
        assert found.status == "manual"
        assert {"carries_containers", "mass"} <= named(found)


TIERS = [[30, 1.3], [30, 3.9], [30, 6.5]]


@pytest.mark.parametrize(
    ("cover", "stack", "status"),
    [
        ({"carries_containers": False, "cargo_pressure": 5}, {"containers": TIERS, "mass": None}, "manual"),
        ({}, {"containers": TIERS, "mass": 30, "design_foot_load": 300}, "manual"),
        ({}, {"containers": TIERS, "centre_height": 2, "design_foot_load": 600}, "manual"),
        ({}, {"containers": TIERS, "mass": 30}, "pass"),
        ({}, {"containers": TIERS, "mass": 95}, "pass"),
    ],
)
def test_a_stack_agrees_with_its_containers_and_its_cover(checked, cover, stack, status):
    assert result(checked(cover=LOADED | cover, stack=STACK | stack), "stack", "design_foot_load").status == status


@pytest.mark.parametrize(
    ("part", "name"),
    [
        (GIRDER | {"span": 30}, "plating_area"),
        (GIRDER | {"plating": "unsymmetrical", "calculated_breadth": 3, "face_plate_net_area": 200}, "plating_area"),
        (WALL | {"wall": "aft", "x": 500}, "stay_section_modulus"),
        (WALL | {"deck_breadth": 100, "stay_net_section_modulus": 350}, "stay_section_modulus"),
        (PAD | {"direction": "horizontal"}, "surface_pressure"),
    ],
)
def test_other_parts_that_contradict_their_ship_or_themselves_are_open(checked, part, name):
    assert result(checked({"breadth": 24}, cover=COVER, part=part), "part", name).status == "manual"


# Overrides


def test_an_accepted_corrosion_addition_does_not_undercut_the_table(checked):
    wall = WALL | {"stay_web_thickness": 3.5, "accepted_stay_corrosion_addition": 0}
    found = result(checked(wall=wall), "wall", "stay_web_thickness")
    assert (found.status, found.actual, found.given) == ("manual", 2, ("accepted_stay_corrosion_addition",))
    assert found.limit == pytest.approx(3.09, abs=0.005)


@pytest.mark.parametrize(("large", "status"), [(None, "manual"), (False, "manual"), (True, "pass")])
def test_a_wave_load_below_the_table_needs_a_large_freeboard(checked, large, status):
    cover = COVER | {"accepted_wave_pressure": 5, "large_freeboard": large, "stiffener_net_section_modulus": 30}
    assert result(checked(cover=cover), "cover", "stiffener_section_modulus").status == status


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({"design_force": 200}, "fail"),
        ({"design_force": 400}, "pass"),
        ({"design_force": 400, "direction": "longitudinal"}, "missing"),
        ({"design_force": 400, "direction": "longitudinal", "front_protected": False}, "fail"),
    ],
)
def test_the_load_on_an_edge_has_a_floor(checked, inputs, status):
    found = result(checked(cover=COVER, stopper=STOPPER | {"edge_wave_pressure": 1} | inputs), "stopper", "force")
    assert (found.status, found.given) == (status, ("edge_wave_pressure",))


@pytest.mark.parametrize("absent", ["position", "x", "freeboard_length"])
def test_a_low_wave_load_does_not_stand_because_an_input_is_left_out(checked, absent):
    cover = COVER | {"accepted_wave_pressure": 5, "stiffener_net_section_modulus": 30}
    ship, own = ({absent: None}, {}) if absent in SHIP else ({}, {absent: None})
    found = result(checked(ship, cover=cover | own), "cover", "stiffener_section_modulus")
    assert (found.status, absent in named(found)) == ("manual", True)


@pytest.mark.parametrize(("overhangs", "status"), [(None, "manual"), (True, "pass")])
def test_a_deck_may_overhang(checked, overhangs, status):
    # The load of 48.4 kN/m² asks 487 cm³. On a deck of 32 m, c is 0.694 in place of 0.825, and 410 cm³ will do.
    wall = WALL | {"deck_breadth": 32, "deck_overhangs": overhangs, "stay_net_section_modulus": 450}
    assert result(checked({"breadth": 24}, wall=wall), "wall", "stay_section_modulus").status == status


def test_a_calculated_breadth_does_not_exceed_the_table(checked):
    found = result(checked(cover=COVER, girder=GIRDER | {"calculated_breadth": 2}), "girder", "plating_area")
    assert (found.status, found.actual) == ("manual", pytest.approx(120))


def test_hardened_steel_is_not_low_in_friction_unasked(checked):
    pad = PAD | {"direction": "vertical", "material": "hardened_steel", "friction_coefficient": 0.35}
    found = result(checked(pad=pad | {"horizontal_capacity": 200}), "pad", "friction_force")
    assert (found.status, found.missing) == ("missing", ("low_friction",))


def test_a_makers_pressure_is_a_limit_before_2016_too(checked):
    pad = PAD | {"direction": "vertical", "accepted_pressure": 20}
    found = result(checked(EARLIER, pad=pad), "pad", "surface_pressure")
    assert (found.status, found.limit, found.given) == ("fail", 20, ("accepted_pressure",))


# Links


@pytest.mark.parametrize(("link", "status"), [(None, "missing"), ("wall", "manual")])
@pytest.mark.parametrize(
    ("cover", "wall", "stopper"),
    [
        ({}, {"wall": "aft"}, {"direction": "longitudinal", "design_force": 500}),
        ({}, {"wall": "protected_front"}, {"direction": "longitudinal"}),
        ({"x": 135}, {}, {}),
        ({"x": 135}, {"wall": "protected_front"}, {"direction": "longitudinal"}),
    ],
)
def test_the_wrong_wall_is_not_taken_whether_named_or_not(checked, cover, wall, stopper, link, status):
    vessel = checked(cover=COVER | cover, wall=WALL | wall, stopper=STOPPER | stopper | {"hatch_coaming": link})
    found = result(vessel, "stopper", "force")
    assert found.status == status
    assert "edge_wave_pressure" in found.missing


@pytest.mark.parametrize(
    ("cover", "wall", "direction", "force"),
    [({}, {"wall": "protected_front", "x": 85}, "longitudinal", 761), ({"x": 135}, {"x": 125}, "transverse", 1356)],
)
def test_the_right_wall_gives_the_load_at_the_covers_place(checked, cover, wall, direction, force):
    stopper = STOPPER | {"hatch_coaming": "wall", "direction": direction, "design_force": 500, "edge_above_wall": 0}
    found = result(checked(cover=COVER | cover, wall=WALL | wall, stopper=stopper), "stopper", "force")
    assert (found.status, found.limit) == ("fail", pytest.approx(force, abs=0.5))


def test_a_protected_wall_does_not_serve_an_unprotected_edge(checked):
    stopper = STOPPER | {"hatch_coaming": "wall", "direction": "longitudinal", "front_protected": False}
    vessel = checked(cover=COVER, wall=WALL | {"wall": "protected_front", "x": 85}, stopper=stopper)
    assert result(vessel, "stopper", "force").status == "manual"


def test_stoppers_too_weak_for_the_mass_fail_without_a_wall(checked):
    assert result(checked(cover=COVER, stopper=STOPPER | {"design_force": 90}), "stopper", "force").status == "fail"


# Nothing evaluated, and parts not described


@pytest.mark.parametrize(
    ("kind", "instead"),
    [
        ("hatch_cover", "csr_hatch_cover"),
        ("hatch_cover_girder", "csr_hatch_cover"),
        ("hatch_coaming", "csr_hatch_coaming"),
    ],
)
def test_a_csr_bulk_carrier_is_pointed_to_its_own_kinds(checked, kind, instead):
    vessel = checked({"ship_type": "bulk_carrier"}, part={"kind": kind})
    assert vessel.verdict == "open"
    assert any(instead in one.reason for one in vessel.results if one.component == "part")


@pytest.mark.parametrize(
    "kind",
    ["hatch_beam", "container_stack", "hatch_cover_stopper", "hatch_cover_support", "hatch_cover_securing_device"],
)
@pytest.mark.parametrize(("answer", "verdict"), [(None, "open"), (True, "met"), (False, "fails")])
def test_the_fittings_of_a_csr_bulk_carrier_need_an_answer(checked, kind, answer, verdict):
    vessel = checked({"ship_type": "bulk_carrier"}, part={"kind": kind, "csr_requirements_met": answer})
    assert vessel.verdict == verdict


def test_a_csr_tanker_gets_the_checks_of_part_c(checked):
    vessel = checked({"ship_type": "oil_tanker"}, cover=COVER | {"top_plate_thickness": 2})
    assert result(vessel, "cover", "top_plate_thickness").status == "fail"
    assert result(vessel, "cover", "scope").missing == ("part_c_governs",)


def test_a_cover_with_containers_needs_a_stack(checked):
    assert checked(cover=LOADED, device=DEVICE).verdict == "open"
    assert checked(cover=LOADED | {"stacks_left_out": True}, device=DEVICE).verdict == "met"


@pytest.mark.parametrize(
    ("inputs", "lacking"),
    [
        ({}, ["hatch_cover_securing_device"]),
        ({"securing_devices_left_out": True}, []),
        ({"anti_lifting_devices": "omission_accepted"}, []),
    ],
)
def test_devices_that_are_fitted_must_be_described(checked, inputs, lacking):
    vessel = checked(cover=LOADED | inputs, stack=STACK)
    assert ([one.kind for one in vessel.not_described], vessel.verdict) == (lacking, "open" if lacking else "met")


@pytest.mark.parametrize(("link", "lacking"), [(None, []), ("one", ["two"])])
def test_a_device_that_names_no_cover_serves_them_all(checked, link, lacking):
    cover = LOADED | {"stacks_left_out": True}
    vessel = checked(one=cover, two=cover, device=DEVICE | {"hatch_cover": link})
    assert [one.component for one in vessel.not_described] == lacking


def test_a_stack_that_names_no_cover_serves_none(checked):
    vessel = checked(one=LOADED, two=LOADED, device=DEVICE, stack=STACK)
    assert [one.component for one in vessel.not_described] == ["one", "two"]


def test_a_girder_is_not_checked_under_finite_elements(checked):
    vessel = checked(cover=COVER | {"analysis": "finite_element"}, girder=GIRDER)
    assert result(vessel, "girder", "plating_area").status == "not-applicable"


def test_a_beam_is_asked_about_the_clauses_that_are_not_held(checked):
    beam = {"kind": "hatch_beam", "yield_stress": 235, "equivalent_stress": 100, "span": 7, "deflection": 10}
    assert checked(beam=beam).verdict == "open"
    assert checked(beam=beam | {"unheld_clauses_met": True}).verdict == "met"


# The worst case, and figures that were not compared


@pytest.mark.parametrize(("name", "wrong"), [("design_uplift_load", 300), ("lashing_uplift_load", 350)])
def test_uplift_is_checked(checked, name, wrong):
    vessel = checked(cover=LOADED, stack=STACK | {name: None})
    assert (vessel.verdict, [one.missing for one in vessel.results if one.missing]) == ("open", [(name,)])
    [failed] = (one for one in checked(cover=LOADED, stack=STACK | {name: wrong}).results if one.status == "fail")
    assert failed.limit == pytest.approx(322, abs=0.5)


@pytest.mark.parametrize(("load", "status"), [(None, "missing"), (200, "fail"), (216, "pass")])
def test_the_transverse_foot_load_is_checked(checked, load, status):
    vessel = checked(cover=LOADED | {"analysis": "finite_element"}, stack=STACK | {"design_transverse_load": load})
    assert result(vessel, "stack", "design_transverse_load").status == status


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"cargo_point_load": 100, "cargo_mass": 50, "design_point_load": 100}, "design_point_load"),
        ({"top_plate_stress": 250, "top_plate_thickness": 20}, "top_plate_stress"),
        ({"stiffener_moment_other": 90000}, "stiffener_lateral_buckling"),
        ({"stiffener_flange_thickness": 2}, "stiffener_torsional_buckling"),
    ],
)
def test_a_figure_that_betrays_the_cover_fails_it(checked, inputs, name):
    assert result(checked(cover=COVER | inputs), "cover", name).status == "fail"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"equivalent_stress_other": 0}, "equivalent_stress"),
        ({"equivalent_stress_other": None, "normal_stress_x_other": 0, "shear_stress_other": 0}, "equivalent_stress"),
        ({"plate_buckling_ratio_other": 0}, "plate_buckling"),
    ],
)
def test_a_cargo_case_that_was_not_worked_is_open(checked, inputs, name):
    vessel = checked(cover=LOADED | inputs, stack=STACK, device=DEVICE)
    assert (vessel.verdict, result(vessel, "cover", name).status) == ("open", "manual")


BY_ELEMENTS = {
    "type": "weathertight", "yield_stress": 315, "top_plate_thickness": 12, "top_plate_stress": 320,
    "analysis": "finite_element", "element_width": 0.3, "element_aspect_ratio": 2, "web_elements": 4,
}  # fmt: skip


def test_a_cover_without_cargo_has_the_limit_of_the_wave_load_on_its_top_plate(checked):
    found = result(checked(cover=COVER | BY_ELEMENTS), "cover", "top_plate_stress")
    assert (found.status, found.limit) == ("fail", pytest.approx(0.8 * 315 / 0.75**0.5))


@pytest.mark.parametrize(("stress", "verdict"), [(240, "open"), (277, "met")])
def test_a_high_stress_in_the_top_plate_must_come_from_the_cargo(checked, stress, verdict):
    cover = LOADED | BY_ELEMENTS | {"equivalent_stress_other": stress, "stacks_left_out": True}
    assert checked(cover=cover, device=DEVICE).verdict == verdict


def test_the_top_plate_does_not_use_a_yield_stress_that_was_refused(checked):
    cover = COVER | {"yield_stress": 460, "high_yield_accepted": False, "top_plate_stress": 300, "type": "weathertight"}
    found = result(checked(cover=cover), "cover", "top_plate_stress")
    assert (found.status, found.limit) == ("fail", pytest.approx(284))


# Readings and dead ends


@pytest.mark.parametrize(
    ("ship", "inputs", "status"),
    [
        (EARLIER, {}, "uncertain"),
        (EARLIER, {"u_beam_reading": "exempt"}, "not-applicable"),
        (EARLIER, {"u_beam_reading": "not_exempt"}, "manual"),
        (EARLIER, {"u_beam_reading": "not_exempt", "stiffener_torsional_buckling_verified": True}, "pass"),
        ({}, {}, "not-applicable"),
    ],
)
def test_u_beams_may_not_have_been_exempt_before_2016(checked, ship, inputs, status):
    vessel = checked(ship, cover=EARLIER_COVER | {"stiffener_profile": "u_beam"} | inputs)
    assert result(vessel, "cover", "stiffener_torsional_buckling").status == status


@pytest.mark.parametrize(("answer", "verdict"), [(True, "met"), (False, "fails")])
def test_what_may_be_new_in_2016_can_be_answered(checked, answer, verdict):
    cover = EARLIER_COVER | {"stiffener_web_thickness": 5.5, "stiffener_welded_one_side": True, "box_girders": True}
    asked = [one.missing for one in checked(EARLIER, cover=cover).results if one.status == "manual"]
    assert [len(names) for names in asked] == [1, 1, 1]
    assert checked(EARLIER, cover=cover | {name: answer for (name,) in asked}).verdict == verdict


@pytest.mark.parametrize(("accepted", "status"), [(None, "manual"), (True, "pass"), (False, "fail")])
def test_either_answer_settles_a_high_yield_stress(checked, accepted, status):
    pad = PAD | {"yield_stress": 460, "equivalent_stress": 340, "high_yield_accepted": accepted}
    assert result(checked(pad=pad), "pad", "stress").status == status


def test_the_example_is_complete(book):
    vessel = {"hull": "1", "design": "container_ship_hatches.yaml", "contract_signed": "2021-04-12"}
    [found] = hullrules.check(hullrules.make_fleet([vessel], book, ROOT / "examples" / "designs")).vessels
    assert found.verdict == "met"
    assert {one.status for one in found.results} == {"pass", "not-applicable"}


# Figures that other figures belie


LISTED = STACK | {"containers": [[45, 3.7], [45, 6.3]], "mass": None, "centre_height": None}


@pytest.mark.parametrize("stack", [STACK, LISTED])
@pytest.mark.parametrize(
    ("inputs", "force", "status", "tonnes"),
    [
        ({"cargo_mass": 180}, 990, "pass", 200),
        ({"cargo_mass": 90}, 990, "pass", 200),
        ({"cargo_mass": 90}, 800, "manual", 200),
        ({"cargo_mass": 90}, 500, "fail", 200),
        ({"cargo_mass": 135, "stacks_borne_in_part": True}, 800, "pass", 155),
    ],
)
def test_the_stacks_together_count_in_the_cargo_mass(checked, stack, inputs, force, status, tonnes):
    stopper = STOPPER | {"edge_wave_pressure": 25, "design_force": force}
    vessel = checked(cover=LOADED | inputs, one=stack, two=stack, device=DEVICE, stopper=stopper)
    found = result(vessel, "stopper", "force")
    assert (found.status, found.limit) == (status, pytest.approx(tonnes * 0.5 * 9.81))
    assert {one.status for one in vessel.results if one is not found} == {"pass", "not-applicable"}
    assert named(found) == ({"cargo_mass", "stacks_borne_in_part"} if status == "manual" else set())


def test_a_point_load_counts_in_the_cargo_mass(checked):
    cover = COVER | {"cargo_point_load": 1962, "cargo_mass": 10}
    found = result(checked(cover=cover, stopper=STOPPER | {"edge_wave_pressure": 25}), "stopper", "force")
    assert (found.status, found.limit) == ("manual", pytest.approx(220 * 0.5 * 9.81))


@pytest.mark.parametrize(("pressure", "verdict"), [(None, "met"), (1, "met"), (44.5, "met"), (46, "fails")])
def test_the_load_on_an_edge_goes_by_its_own_height(checked, pressure, verdict):
    ship = {"length": 132, "freeboard_length": 133.5, "waterline_length": 137, "block_coefficient": 0.72}
    wall = WALL | {"x": 70, "breadth": 16, "deck_breadth": 21, "height_above_waterline": 3.5}
    stopper = STOPPER | {"hatch_coaming": "wall", "exposed_area": 10, "design_force": 450, "edge_above_wall": 1.3}
    vessel = checked(ship, cover=COVER | {"x": 70}, wall=wall, stopper=stopper | {"edge_wave_pressure": pressure})
    a, c, c_1 = 5 + 132 / 15, 0.3 + 0.7 * 16 / 21, 10.75 - 1.68**1.5
    load = a * c * ((1 + 1.5 * ((70 / 132 - 0.45) / 0.92) ** 2) * c_1 - 4.8)
    assert vessel.verdict == verdict
    assert result(vessel, "stopper", "force").limit == pytest.approx(10 * max(load, pressure or 0))


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({}, "manual"),
        ({"edge_wave_pressure": None}, "missing"),
        ({"edge_above_wall": 1}, "manual"),
        ({"edge_above_wall": 4}, "pass"),
        ({"design_force": 1100}, "pass"),
        ({"design_force": 200}, "fail"),
    ],
)
def test_the_named_wall_bounds_the_load_on_the_edge(checked, inputs, status):
    stopper = STOPPER | {"hatch_coaming": "wall", "edge_wave_pressure": 1, "design_force": 400} | inputs
    found = result(checked(cover=COVER, wall=WALL, stopper=stopper), "stopper", "force")
    assert found.status == status
    assert ("edge_above_wall" in found.missing) == (status in ("manual", "missing") and "edge_above_wall" not in inputs)


def test_an_edge_is_not_protected_over_an_unprotected_wall(checked):
    stopper = STOPPER | {"hatch_coaming": "wall", "direction": "longitudinal", "front_protected": True}
    wall = WALL | {"wall": "unprotected_front", "x": 85}
    found = result(checked(cover=COVER, wall=wall, stopper=stopper | {"edge_wave_pressure": 1}), "stopper", "force")
    assert found.status == "manual"
    assert "front_protected" in named(found)


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({}, "met"),
        ({"stiffener_web_thickness": 1.5}, "open"),
        ({"stiffener_web_thickness": 2.1}, "open"),
        ({"stiffener_web_thickness": 2, "stiffener_web_height": None}, "open"),
        ({"stiffener_flange_thickness": 2}, "open"),
        ({"stiffener_net_section_modulus": 2000, "stiffener_span": 6}, "open"),
        ({"stiffener_buckling_modulus": 200000, "stiffener_moment_wave": 90000}, "open"),
    ],
)
def test_a_u_beam_must_have_the_section_that_it_claims(checked, inputs, verdict):
    assert checked(cover=COVER | {"stiffener_profile": "u_beam"} | inputs).verdict == verdict


@pytest.mark.parametrize("ship", [{}, EARLIER])
@pytest.mark.parametrize(("stress", "verdict"), [(218, "met"), (900, "open")])
def test_a_stay_that_is_sized_by_formula_has_no_stress_limit_but_must_not_yield(checked, ship, stress, verdict):
    vessel = checked(ship, wall=WALL | {"stay_equivalent_stress": stress, "renewal_thickness_on_drawings": True})
    assert (result(vessel, "wall", "stay_stress").status, vessel.verdict) == ("not-applicable", verdict)


@pytest.mark.parametrize(
    "inputs",
    [
        {"accepted_low_side_load": 0, "lashing_foot_load": 0, "held_by_structure": True},
        {"accepted_low_side_load": 600, "design_foot_load": 600},
        {"accepted_high_side_load": 400, "design_uplift_load": 0, "lashing_uplift_load": 0},
        {"accepted_low_side_load": 300, "design_foot_load": 300, "lashing_foot_load": 300, "held_by_structure": None},
        {"accepted_transverse_load": 0, "lashing_transverse_load": 0},
        {"accepted_low_side_load": 300, "design_foot_load": 300, "lashing_foot_load": 300},
        {"accepted_high_side_load": 0, "design_uplift_load": 0, "lashing_uplift_load": 0},
    ],
)
def test_accepted_loads_below_the_formula_do_not_pass(checked, inputs):
    assert checked(cover=LOADED, device=DEVICE, stack=STACK | inputs).verdict == "open"


@pytest.mark.parametrize("load", [300, 1000])
def test_accepted_loads_stand_once_they_are_confirmed(checked, load):
    stack = STACK | {"accepted_low_side_load": load, "design_foot_load": load, "lashing_foot_load": load}
    [found] = (one for one in checked(cover=LOADED, device=DEVICE, stack=stack).results if one.status == "manual")
    assert "low_loads_accepted" in found.missing
    assert checked(cover=LOADED, device=DEVICE, stack=stack | {"low_loads_accepted": True}).verdict == "met"
