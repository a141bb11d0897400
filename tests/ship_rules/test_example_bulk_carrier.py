"""The example bulk carrier is described in full, and shows what the CSR amendments change."""

from pathlib import Path

import pytest

import hullrules

DESIGNS = Path(__file__).parents[2] / "examples" / "designs"


def ordered_on(day, book):
    return hullrules.make_fleet([{"hull": "1", "contract_signed": day, "design": "bulk_carrier.yaml"}], book, DESIGNS)


def checks_with(statuses, day, book):
    results = hullrules.check(ordered_on(day, book)).vessels[0].results
    return {(result.component, result.check) for result in results if result.status in statuses}


@pytest.fixture(scope="module")
def difference(book):
    return hullrules.diff(ordered_on("2022-03-15", book), start="2012", end="2027").vessels[0]


def amendments_of(change):
    return {cause.amendment for cause in change.causes}


@pytest.mark.parametrize("day", ["2022-03-15", "2022-07-01", "2024-07-01", "2027-01-01"])
def test_it_passes_from_2022(book, day):
    assert checks_with({"fail", "missing", "manual", "uncertain"}, day, book) == set()
    assert checks_with({"pass"}, day, book)


@pytest.mark.parametrize("day", ["2015-07-01", "2016-07-01", "2021-12-31"])
def test_before_2022_only_the_narrow_flange_fails(book, day):
    assert checks_with({"missing", "manual", "uncertain"}, day, book) == set()
    assert checks_with({"fail"}, day, book) == {("side_frame", "stiffener.flange_breadth")}


@pytest.mark.parametrize(
    ("component", "check", "effect", "amendment"),
    [
        ("side_frame", "stiffener.flange_breadth", "newly-passes", "2022-csr-30-1"),
        ("deck_equipment", "csr_equipment.anchoring", "now-not-applicable", "2022-csr-30-1"),
        ("deck_equipment", "csr_equipment.winch_supports", "now-not-applicable", "2022-csr-30-1"),
        ("hopper_longitudinal", "stiffener.web_slenderness", "now-not-applicable", "2022-csr-30-2"),
        ("no4_cover", "csr_hatch_cover.girder_shear", "now-not-applicable", "2022-csr-30-2"),
        ("no4_cover", "csr_hatch_cover.web_buckling", "moves", "2022-csr-30-2"),
        ("topside_plating", "buckling_panel.overall_buckling", "moves", "2022-csr-30-2"),
        ("topside_plating", "buckling_panel.stiffener_buckling", "moves", "2022-csr-30-2"),
    ],
)
def test_the_diff_shows_each_changed_check(difference, component, check, effect, amendment):
    [change] = [one for one in difference.changes if (one.component, one.check) == (component, check)]
    assert (change.effect, amendments_of(change)) == (effect, {amendment})
    assert amendment in change.after.reason or change.after.status == "pass"


@pytest.mark.parametrize(
    ("component", "value", "ratio"),
    [
        ("no4_cover", "csr_hatch_cover.allowable_utilisation_dynamic", 0.90 / 0.80),
        ("no4_cover", "csr_hatch_cover.allowable_utilisation_static", 0.72 / 0.64),
        # The bulb is 300 deep, with a flange of 52 by 28 and a web of 9.5, on plating of 800 by 15.5.
        ("topside_plating", "buckling_panel.warping_stress", (300 - 14) / (300 + 14)),
        ("topside_plating", "buckling_panel.axial_load", 1 - 28 * 9.5 / (800 * 15.5 + 300 * 9.5 + 52 * 28)),
        ("bottom_longitudinal", "stiffener.warping_constant", 469335.2 / 730919.0),
    ],
)
def test_the_diff_shows_each_changed_value(difference, component, value, ratio):
    [change] = [one for one in difference.value_changes if (one.component, one.value) == (component, value)]
    assert change.after[0] / change.before[0] == pytest.approx(ratio, rel=1e-6)
    assert amendments_of(change) == {"2022-csr-30-2"}
