"""No bad design under the common structural rules ends as met."""

import random
from math import pi

import pytest

import hullrules
from support import fleet

BULB = {
    "kind": "stiffener", "profile": "bulb", "web_height": 200, "web_thickness": 9, "flange_breadth": 37,
    "flange_thickness": 20, "yield_stress": 315,
}  # fmt: skip
L3 = BULB | {"profile": "l3", "web_height": 380, "flange_breadth": 100, "web_extension": 15, "l3_accepted": True}
TROUGH = BULB | {"profile": "u_type", "trough_depth": 190, "flange_breadth": 200}
PANEL = {
    "kind": "buckling_panel", "stiffening": "fixed_ends", "plate_thickness": 12, "plate_yield_stress": 315,
    "stiffener_spacing": 800, "allowable_utilisation": 0.8, "plate_utilisation": 0.7, "panel_length": 4200,
    "panel_breadth": 4800, "transverse_load_factor": 0.9, "average_stress": 100, "transverse_load": 0,
    "effective_inertia": 3400, "axial_stress": 150, "stiffener_bending_stress": 60, "plate_bending_stress": 25,
    "safety_factor": 1, "torsional_span": 4200, "torsional_half_waves": 3, "initial_twist": 0.0007,
    "torsional_buckling_stress": 600,
}  # fmt: skip
COVER = {
    "kind": "csr_hatch_cover", "yield_stress": 355, "analysis": "finite_element", "other_loads": False,
    "stiffener_spacing": 600, "girder_span": 15, "girder_web_height": 900, "girder_web_thickness": 7, "deflection": 50,
    "web_stiffeners": False, "element_width": 300, "element_aspect_ratio": 2, "web_element_height": 225,
    "beam_elements": True, "model_confirmed": True, "buckling_methods_confirmed": True, "stress_x_sea": 150,
    "stress_y_sea": 40, "shear_xy_sea": 30, "axial_stress_sea": 150, "plate_utilisation_sea": 0.7,
    "stiffener_utilisation_sea": 0.7, "web_utilisation_sea": 0.5,
}  # fmt: skip
BOW = {"kind": "bow", "x": 215, "z": 17.5, "deck_height": 23.2, "waterline_angle": 48, "impact_angle": 66}
MANUAL = {
    "kind": "loading_manual", "heavy_ballast_draught_forward": 7, "heavy_ballast_draught_aft": 9,
    "normal_ballast_draught_forward": 6, "heavy_ballast_draught_at_propeller": 8.9, "propeller_top": 8,
    "conditions_listed": True,
}  # fmt: skip
SHIP = {
    "hull": "T", "contract_signed": "2022-07-01", "ship_type": "bulk_carrier", "length": 220, "freeboard_length": 222,
    "speed": 14, "scantling_draught": 14,
}  # fmt: skip


@pytest.fixture
def check(book):
    def checked(ship=None, **components):
        return hullrules.check(fleet(SHIP | (ship or {}) | {"components": components}, rules=book)).vessels[0]

    return checked


def result(vessel, name):
    [found] = [one for one in vessel.results if one.check == name]
    return found


def test_the_sound_design_is_met(check):
    assert check(bar=BULB, panel=PANEL, cover=COVER, bow=BOW | {"design_pressure": 400}).verdict == "met"
    assert check({"ship_type": "oil_tanker"}, manual=MANUAL).verdict == "met"


@pytest.mark.parametrize("stated", [{}, {"half_waves": 1}, {"half_waves": 4}, {"half_waves": 30}])
def test_the_worst_number_of_half_waves_governs(check, stated):
    vessel = check(bar=BULB, panel=PANEL | {"transverse_load": 720} | stated)
    found = result(vessel, "buckling_panel.overall_buckling")
    assert (found.status, found.actual) == ("fail", pytest.approx(1.167133))
    advised = result(vessel, "buckling_panel.stated_half_waves").status == "advice"
    assert advised == (stated.get("half_waves", 4) != 4)


def overall_utilisation(panel, n):
    length, breadth = panel["panel_length"], panel["panel_breadth"]
    s, t = panel["stiffener_spacing"], panel["plate_thickness"]
    d_11, d_22 = 206000 * panel["effective_inertia"] * 1e4 / s, 206000 * t**3 / (12 * 0.91)
    d_12, d_33 = 0.3 * d_22, 206000 * t**3 / (12 * 1.3)
    n_x = panel["average_stress"] * (s * t + 180 * 9 + 37 * 20) / s
    stiffness = d_11 * breadth**4 + 2 * (d_12 + d_33) * (n * length * breadth) ** 2 + d_22 * (n * length) ** 4
    load = breadth**2 * n_x + (n * length) ** 2 * 0.9 * panel["transverse_load"]
    return load / stiffness * (length * breadth / pi) ** 2


def test_the_worst_number_of_half_waves_agrees_with_trying_them_all(book):
    draw = random.Random(11)
    panels = [
        PANEL
        | {
            "panel_length": draw.uniform(800, 9000),
            "panel_breadth": draw.uniform(1000, 50000),
            "stiffener_spacing": draw.uniform(400, 1000),
            "plate_thickness": draw.uniform(5, 30),
            "effective_inertia": 10 ** draw.uniform(1, 3.5),
            "average_stress": draw.uniform(1, 300) if index % 5 else 0,
            "transverse_load": 10 ** draw.uniform(0, 3.5) if index % 5 != 1 else 0,
            "half_waves": draw.randint(1, 5),
        }
        for index in range(300)
    ]
    ships = [SHIP | {"hull": str(index), "components": {"bar": BULB, "p": one}} for index, one in enumerate(panels)]
    counts = set()
    for panel, vessel in zip(panels, hullrules.check(fleet(*ships, rules=book)).vessels, strict=True):
        worst, n = max((overall_utilisation(panel, n), n) for n in range(1, 400))
        found = result(vessel, "buckling_panel.overall_buckling")
        assert (found.status, found.actual) == ("fail" if worst > 0.8 else "pass", pytest.approx(worst))
        assert vessel.values["p"]["buckling_panel.governing_half_waves"] == n
        counts.add(n)
    assert len(counts) > 20


@pytest.mark.parametrize("contract", ["2022-06-30", "2022-07-01"])
@pytest.mark.parametrize("reference_stress", [188, 187.5, 187, 1])
def test_a_stiffener_that_buckles_in_torsion_fails(check, contract, reference_stress):
    panel = PANEL | {"torsional_buckling_stress": reference_stress}
    vessel = check({"contract_signed": contract}, bar=BULB, panel=panel)
    assert result(vessel, "buckling_panel.stiffener_buckling").status == "fail"


@pytest.mark.parametrize(
    ("bending", "reading", "status"),
    [
        (430, {}, "fail"),
        (400, {}, "uncertain"),
        (400, {"tension_reading": "design_load"}, "pass"),
        (400, {"tension_reading": "no_load"}, "fail"),
        (300, {}, "pass"),
        (60, {}, "not-applicable"),
    ],
)
def test_tension_is_not_multiplied_to_offset_bending(check, bending, reading, status):
    panel = PANEL | {"average_stress": 0, "axial_stress": -100, "stiffener_bending_stress": bending} | reading
    assert result(check(bar=BULB, panel=panel), "buckling_panel.stiffener_buckling").status == status


def test_a_panel_with_troughs_is_held_to_the_table_for_hatch_covers(check):
    panel = PANEL | {"breadth_b1": 300, "breadth_b2": 420, "allowable_utilisation": 1, "plate_utilisation": 0.95}
    found = result(check(bar=TROUGH, panel=panel), "buckling_panel.plate_capacity")
    assert (found.status, found.limit) == ("manual", 0.9)


@pytest.mark.parametrize(("area", "status"), [(23.6, "manual"), (1700, "fail"), (2300, "fail"), (2360, "fail")])
def test_a_net_area_below_its_parts_does_not_pass_a_weak_stiffener(check, area, status):
    vessel = check(bar=BULB | {"net_area": area}, panel=PANEL | {"stiffener_bending_stress": 140})
    found = result(vessel, "buckling_panel.stiffener_buckling")
    assert found.status == status
    assert ("net_area" in " ".join(found.missing)) == (status == "manual")


FLEXIBLE = PANEL | {"panel_length": 5500, "effective_inertia": 2000, "breadth_b1": 300, "breadth_b2": 420}


@pytest.mark.parametrize(
    ("bar", "panel", "stiffener_figure", "panel_figure"),
    [
        (TROUGH, FLEXIBLE, {"net_area": 74}, {}),
        (BULB | {"profile": "flat_bar", "web_thickness": 12}, FLEXIBLE, {"net_area": 24}, {}),
        (BULB, FLEXIBLE, {}, {"youngs_modulus": 250000}),
        (BULB, PANEL | {"transverse_load": 480}, {}, {"poissons_ratio": 0.49}),
        (BULB, PANEL | {"panel_length": 9000}, {}, {"effective_inertia": 34000}),
    ],
)
def test_a_favourable_figure_does_not_pass_a_panel_that_buckles(check, bar, panel, stiffener_figure, panel_figure):
    assert result(check(bar=bar, panel=panel), "buckling_panel.overall_buckling").status == "fail"
    found = result(check(bar=bar | stiffener_figure, panel=panel | panel_figure), "buckling_panel.overall_buckling")
    [name] = stiffener_figure | panel_figure
    assert (found.status, [one.input.split(".")[-1] for one in found.differences]) == ("manual", [name])


def test_figures_from_a_catalogue_leave_an_ample_panel_met(check):
    panel = PANEL | {"youngs_modulus": 210000, "effective_inertia": 4600}
    assert check(bar=BULB | {"net_area": 2100}, panel=panel).verdict == "met"


@pytest.mark.parametrize(
    ("component", "wrong"),
    [
        (PANEL, {"panel_length": 4.2}),
        (PANEL, {"stiffener_spacing": 0.8}),
        (PANEL, {"average_stress": 0}),
        (PANEL, {"stiffener_bending_stress": -430, "plate_bending_stress": -25}),
        (PANEL, {"plate_utilisation": 0.7, "average_stress": 900, "stiffening": "unstiffened"}),
        (COVER, {"deflection": 0.09}),
        (COVER, {"web_stiffener_height": 0.3, "web_stiffener_thickness": 5, "web_stiffeners": True}),
        (BOW | {"design_pressure": 400}, {"impact_angle": 55, "body_plan_angle": 70}),
    ],
    ids=lambda inputs: inputs.get("kind") or next(iter(inputs)),
)
def test_a_figure_that_others_belie_is_named(check, component, wrong):
    vessel = check(spoilt=component | wrong, other=BULB)
    named = " ".join(name for one in vessel.results if one.status == "manual" for name in one.missing)
    assert vessel.verdict == "open"
    assert next(iter(wrong)) in named


def test_a_shear_area_in_the_wrong_unit_opens_the_check(check):
    beam = {"analysis": "beam", "girder_spacing": 2.8, "pressure_sea": 60, "girder_shear_area": 4000}
    vessel = check({"contract_signed": "2022-06-30"}, bar=BULB, cover=COVER | beam)
    assert result(vessel, "csr_hatch_cover.girder_shear").status == "manual"


def test_a_box_girder_settles_its_shear_area(check):
    # 5 * 2.8 * 60 * 15 is 12,600, so 200 N/mm2 on one web of 63 cm2 and 100 on two, against 163.3.
    beam = COVER | {"analysis": "beam", "girder_spacing": 2.8, "pressure_sea": 60, "girder_shear_area": 126}
    one, two = (
        result(check({"contract_signed": "2022-06-30"}, bar=BULB, cover=beam | word), "csr_hatch_cover.girder_shear")
        for word in ({}, {"larger_web": True})
    )
    assert (one.status, one.actual, "larger_web" in one.missing) == ("manual", pytest.approx(200), True)
    assert (two.status, two.actual) == ("pass", pytest.approx(100))


@pytest.mark.parametrize(
    ("wrong", "name"),
    [
        ({"heavy_ballast_draught_at_propeller": 10, "propeller_top": 9.5}, "propeller_immersion"),
        ({"heavy_ballast_draught_forward": 17, "heavy_ballast_draught_aft": 19}, "forward_draught"),
    ],
)
def test_impossible_ballast_draughts_open_the_check(check, wrong, name):
    vessel = check({"ship_type": "oil_tanker"}, manual=MANUAL | wrong)
    assert result(vessel, f"loading_manual.{name}").status == "manual"


@pytest.mark.parametrize(
    ("place", "status", "limit"),
    [
        ({}, "missing", None),
        ({"worst_rod_in_stiffener": True}, "fail", 0.8 * 235),
        ({"worst_rod_in_stiffener": False}, "pass", 0.8 * 355),
    ],
)
def test_a_beam_element_is_judged_by_the_steel_that_it_lies_in(check, place, status, limit):
    vessel = check(bar=BULB | {"yield_stress": 235}, cover=COVER | {"axial_stress_sea": 250} | place)
    found = result(vessel, "csr_hatch_cover.axial_stress")
    assert (found.status, found.limit) == (status, pytest.approx(limit))
    assert (vessel.verdict == "met") == (status == "pass")


@pytest.mark.parametrize(
    ("place", "status"),
    [({}, "missing"), ({"worst_shell_in_stiffener": True}, "fail"), ({"worst_shell_in_stiffener": False}, "pass")],
)
def test_a_shell_element_may_lie_in_a_weaker_stiffener(check, place, status):
    cover = COVER | {"beam_elements": False, "stress_x_sea": 280} | place
    vessel = check(bar=BULB | {"yield_stress": 235}, cover=cover)
    assert result(vessel, "csr_hatch_cover.von_mises_stress").status == status


def test_an_overstressed_cover_fails_with_no_stiffener_described(check):
    vessel = check(cover=COVER | {"axial_stress_sea": 300, "stress_x_sea": 400})
    assert {one.check for one in vessel.results if one.status == "fail"} == {
        "csr_hatch_cover.axial_stress",
        "csr_hatch_cover.von_mises_stress",
    }


@pytest.mark.parametrize("component", [PANEL, COVER], ids=["panel", "cover"])
def test_one_stiffener_is_not_taken_unnamed_by_two(check, component):
    assert check(bar=BULB, first=component, second=component).verdict == "open"
    named = component | {"stiffener": "bar"}
    assert check(bar=BULB, first=named, second=named).verdict == "met"


def test_each_check_that_an_l3_profile_leaves_open_can_be_answered(check):
    components = {"bar": L3 | {"required_plastic_modulus": 600}, "panel": dict(PANEL), "cover": dict(COVER)}
    still_open = [one for one in check(**components).results if one.status == "manual"]
    assert {one.check for one in still_open} == {
        "stiffener.plastic_modulus",
        "buckling_panel.stiffener_buckling",
        "csr_hatch_cover.stiffener_slenderness",
    }
    for one in still_open:
        [answer] = one.missing
        components[one.component][answer] = True
    assert check(**components).verdict == "met"


def test_the_figures_for_impact_switch_its_check_on(check):
    vessel = check(bar=BULB | {"web_angle": 70, "plastic_hinges": 2})
    assert result(vessel, "stiffener.plastic_modulus").status == "missing"


@pytest.mark.parametrize("contract", ["2022-06-30", "2022-07-01"])
def test_a_slender_trough_on_its_own_does_not_pass(check, contract):
    assert check({"contract_signed": contract}, bar=TROUGH | {"web_thickness": 1}).verdict == "open"
    assert check({"contract_signed": contract}, bar=TROUGH | {"u_type_accepted": True}).verdict == "met"


EARLIER = {"contract_signed": "2021-03-01"}
EITHER_TEXT = COVER | {"girder_stress_sea": 200, "girder_shear_sea": 80}


def test_the_earlier_text_asks_no_acceptance_of_a_trough(check):
    vessel = check(EARLIER, bar=TROUGH, cover=EITHER_TEXT)
    assert (vessel.verdict, result(vessel, "stiffener.u_type_profile").status) == ("met", "not-applicable")
    assert check(EARLIER, bar=TROUGH, panel=PANEL | {"breadth_b1": 300, "breadth_b2": 420}).verdict == "met"


def test_the_later_text_leaves_only_a_slender_trough_in_question(check):
    assert check(bar=TROUGH, cover=COVER).verdict == "met"
    found = result(check(bar=TROUGH | {"web_thickness": 1}, cover=COVER), "stiffener.u_type_profile")
    assert (found.status, found.missing, found.origin) == ("manual", ("u_type_accepted",), "hullrules")


@pytest.mark.parametrize("stiffening", ["unstiffened", "rigid_girder", "fixed_ends"])
def test_the_capacity_of_the_plate_is_asked_for(check, stiffening):
    panel = {"kind": "buckling_panel", "stiffening": stiffening, "plate_thickness": 3, "average_stress": 900}
    found = result(check(panel=panel), "buckling_panel.plate_capacity")
    assert found.status == "manual"
    assert "plate_utilisation" in found.missing


def test_a_bow_is_compared_with_its_pressure(check):
    assert list(result(check(bow=BOW), "bow.design_pressure").missing) == ["design_pressure"]
    assert check(bow=BOW | {"design_pressure": 100}).verdict == "fails"


def test_a_coaming_is_open_until_it_is_answered(check):
    coaming = {"kind": "csr_hatch_coaming"}
    assert result(check(coaming=coaming), "csr_hatch_coaming.stays").status == "manual"
    assert check(coaming=coaming | {"stays_confirmed": True}).verdict == "open"
    assert check(coaming=coaming | {"stays_confirmed": True, "scantlings_confirmed": True}).verdict == "met"


def test_a_hatch_described_by_part_c_is_open(check):
    assert check(coaming={"kind": "hatch_coaming"}, cover={"kind": "hatch_cover"}).verdict == "open"


@pytest.mark.parametrize(
    "ship", [{"ship_type": "ore_carrier"}, {"ship_type": "oil_tanker"}, {"length": 80, "freeboard_length": 81}]
)
def test_a_cover_on_another_ship_is_examined(check, ship):
    vessel = check(ship, cover={"kind": "csr_hatch_cover", "girder_web_thickness": 1})
    assert result(vessel, "csr_hatch_cover.web_thickness").status == "fail"
    assert result(vessel, "csr_hatch_cover.scope").status == "manual"


def test_figures_that_a_switch_leaves_out_are_listed(check):
    left_out = {
        "axial_stress_sea": 900, "stress_x_dynamic": 900, "stress_y_dynamic": 0, "shear_xy_dynamic": 0,
        "plate_utilisation_dynamic": 2, "web_stiffener_height": 300, "web_stiffener_thickness": 5,
    }  # fmt: skip
    vessel = check(bar=BULB, cover=COVER | {"beam_elements": False} | left_out)
    assert {one.input for one in vessel.unread if one.component == "cover"} == set(left_out)
    assert (vessel.verdict, result(vessel, "csr_hatch_cover.switches").status) == ("open", "manual")
    confirmed = COVER | {"beam_elements": False, "figures_left_out": True} | left_out
    assert check(bar=BULB, cover=confirmed).verdict == "met"


@pytest.mark.parametrize("contract", ["2022-06-30", "2022-07-01"])
def test_a_cover_does_not_take_a_stiffener_under_impact(check, contract):
    vessel = check({"contract_signed": contract}, bar=BULB | {"impact_loaded": True}, cover=COVER)
    found = result(vessel, "csr_hatch_cover.own_stiffener")
    assert (found.status, found.missing) == ("manual", ("bar.impact_loaded",))


@pytest.mark.parametrize(
    ("figures", "verdict"),
    [
        ({"average_stress": 900}, "open"),
        ({"average_stress": 90}, "met"),
        # 0.8 of 235 is 188.
        ({"average_stress": 230, "allowable_utilisation": 0.8}, "open"),
        ({"average_stress": 189, "allowable_utilisation": 0.8}, "open"),
        ({"average_stress": 188, "allowable_utilisation": 0.8}, "met"),
        ({"transverse_load": 3 * 189, "allowable_utilisation": 0.8}, "open"),
        ({"average_stress": 200, "allowable_utilisation": 0.8, "plate_utilisation": 0.75}, "open"),
    ],
)
def test_no_word_passes_a_plate_that_yields(check, figures, verdict):
    panel = {
        "kind": "buckling_panel", "stiffening": "unstiffened", "plate_thickness": 3, "plate_yield_stress": 235,
        "plate_capacity_verified": True,
    }  # fmt: skip
    assert check(panel=panel | figures).verdict == verdict


def test_no_word_passes_a_plate_beyond_the_limit_of_its_cover(check):
    panel = {name: one for name, one in PANEL.items() if name != "plate_utilisation"}
    # 270/315 is 0.857.
    panel |= {"average_stress": 270, "allowable_utilisation": 0.9, "plate_capacity_verified": True}
    assert result(check(bar=BULB, panel=panel), "buckling_panel.plate_capacity").status == "pass"
    assert result(check(bar=BULB, panel=panel, cover=COVER), "buckling_panel.plate_capacity").status == "manual"


def test_no_word_passes_an_l3_profile_that_its_figures_fail(check):
    # (150/0.8 + 140)/315 with no twisting. The whole section has 380**2 * 9/2 + 2000 * 355 mm3, or 1360 cm3.
    panel = PANEL | {"stiffener_bending_stress": 140, "stiffener_buckling_verified": True}
    vessel = check(bar=L3 | {"required_plastic_modulus": 1400, "plastic_modulus_verified": True}, panel=panel)
    found = result(vessel, "buckling_panel.stiffener_buckling")
    assert (found.status, found.actual) == ("fail", pytest.approx(327.5 / 315))
    assert result(vessel, "stiffener.plastic_modulus").status == "manual"


@pytest.mark.parametrize(
    ("figures", "verdict"), [({}, "met"), ({"axial_stress_sea": 285}, "open"), ({"web_utilisation_sea": 0.81}, "open")]
)
def test_no_word_passes_an_overstressed_cover_on_another_ship(check, figures, verdict):
    assert check({"ship_type": "ore_carrier"}, cover=COVER | {"csr_text_met": True} | figures).verdict == verdict


CARGO = {f"{name.removesuffix('sea')}{case}": one / 2 for name, one in EITHER_TEXT.items() if name.endswith("_sea")
         for case in ("dynamic", "static")} | {"other_loads": True}  # fmt: skip


@pytest.mark.parametrize(
    ("ship", "loads", "limit"), [(EARLIER, {}, 0.8), (EARLIER, CARGO, 0.8), ({}, {}, 0.8), ({}, CARGO, 0.9)]
)
@pytest.mark.parametrize("allowed", [0.9, 1])
def test_a_panel_of_a_cover_keeps_to_the_table(check, ship, loads, limit, allowed):
    own = {"stiffener": "bar"}
    panel = PANEL | own | {"allowable_utilisation": allowed, "plate_utilisation": 0.88}
    vessel = check(ship, bar=BULB, cover=EITHER_TEXT | own | loads, panel=panel)
    found = result(vessel, "buckling_panel.plate_capacity")
    assert (found.limit, vessel.verdict) == (limit, "met" if limit == 0.9 else "open")
    assert check(ship, bar=BULB, other=BULB, cover=EITHER_TEXT | {"stiffener": "other"}, panel=panel).verdict == "met"


def test_a_bow_is_met_with_its_own_figures_rounded(check):
    # tan 50°/cos 20° gives 51.7°. The clause's estimate raises the 20° to 35°, and gives 55.5°.
    bow = BOW | {"waterline_angle": 20, "body_plan_angle": 50, "impact_angle": 51.7}
    pressure = check(bow=bow).values["bow"]["bow.impact_pressure"]
    assert check(bow=bow | {"design_pressure": round(pressure)}).verdict == "met"
    assert check(bow=bow | {"design_pressure": round(pressure), "impact_angle": 50}).verdict == "open"
    assert check(bow=bow | {"design_pressure": 400, "impact_angle": 55.5}).verdict == "met"


@pytest.mark.parametrize(
    ("ship", "verdict"),
    [
        ({"contract_signed": "2024-06-30"}, "met"),
        ({"contract_signed": "2025-03-01"}, "open"),
        ({"contract_signed": "2025-03-01", "hatch_text_compared": True}, "met"),
    ],
)
def test_the_later_hatch_text_binds_an_ore_carrier(check, ship, verdict):
    coaming = {"kind": "csr_hatch_coaming", "stays_confirmed": True, "scantlings_confirmed": True, "csr_text_met": True}
    assert check(ship | {"ship_type": "ore_carrier"}, coaming=coaming).verdict == verdict
