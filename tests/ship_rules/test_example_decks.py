"""The example car carrier and container ship check completely, and show what the amendments changed."""

import pytest

from conftest import ROOT
from hullrules import check, diff, make_fleet

DESIGNS = ROOT / "examples" / "designs"
CAR_CARRIER = {"design": "car_carrier.yaml", "contract_signed": "2013-06-20", "keel_laid": "2014-09-01"}
CONTAINER_SHIP = {"design": "container_ship.yaml", "contract_signed": "2021-04-12"}


@pytest.fixture
def fleet(book):
    return lambda vessel: make_fleet([vessel | {"hull": "1"}], book, DESIGNS)


def changes(fleet, start, end):
    [vessel] = diff(fleet, start=start, end=end).vessels
    return {(change.component, change.check): change for change in vessel.changes}


def amendments(change):
    return {cause.amendment for cause in change.causes}


@pytest.mark.parametrize("vessel", [CAR_CARRIER, CONTAINER_SHIP])
def test_nothing_is_open_or_failing(fleet, vessel):
    [checked] = check(fleet(vessel)).vessels
    assert {result.status for result in checked.results} == {"pass", "not-applicable"}
    assert checked.verdict == "met"


@pytest.mark.parametrize("design", ["car_carrier.yaml", "container_ship.yaml"])
@pytest.mark.parametrize("day", ["2012-01-10", "2013-05-15", "2016-06-30", "2016-07-01", "2024-07-01", "2027-01-01"])
def test_nothing_is_missing_under_any_edition(fleet, design, day):
    [checked] = check(fleet({"design": design, "contract_signed": day, "keel_laid": day}), as_of=day).vessels
    assert checked.results
    assert not [result for result in checked.results if result.status in ("missing", "uncertain")]
    assert not checked.not_described


def test_the_steel_factor_thins_the_deck_in_every_cell_of_the_table(fleet):
    found = changes(fleet(CAR_CARRIER), "2013-05-14", "2027")
    decks = {component: change for (component, name), change in found.items() if name == "vehicle_deck.plate_thickness"}
    assert len(decks) == 7
    assert all(change.after.limit < change.before.limit for change in decks.values())
    assert all(amendments(change) == {"2012-guidance-74-2"} for change in decks.values())
    # 5.2 sqrt(1.1/3.02 * 4 * 55/9.81) + 1.5, and then with sqrt(0.72).
    trailer = decks["trailer_deck"]
    assert (trailer.before.limit, trailer.after.limit) == pytest.approx((16.36186, 14.11070))
    assert trailer.effect == "newly-passes"


def test_a_coaming_of_exactly_4_5_m_comes_to_rely_on_its_closing_appliance(fleet):
    change = changes(fleet(CAR_CARRIER), "2012", "2027")["bow_thruster_vent", "ventilator.closing_appliance"]
    assert (change.before.status, change.before.limit) == ("pass", 4.5)
    assert (change.after.status, change.after.limit) == ("pass", None)
    assert amendments(change) == {"2016-rule-34-1"}


@pytest.mark.parametrize(
    ("component", "name", "before", "after", "amendment"),
    [
        ("forward_store_vent", "ventilator.closing_appliance", 4.5, 2.3, "2016-rule-34-1"),
        ("generator_intake", "ventilator.generator_coaming_height", 4.5, 2.3, "2016-rule-34-1"),
        ("generator_louvre", "ventilator.low_coaming_height", 0.9, 0.76, "2016-guidance-34-1"),
        ("wheelhouse_front", "window.front_design_pressure", None, 12.5, "2016-guidance-34-2"),
    ],
)
def test_limits_of_openings_move_in_2016(fleet, component, name, before, after, amendment):
    change = changes(fleet(CAR_CARRIER), "2012", "2027")[component, name]
    assert (change.before.limit, change.after.limit, amendments(change)) == (before, after, {amendment})


def test_the_broad_container_ship_goes_from_the_formula_to_a_direct_assessment(fleet):
    found = changes(fleet(CONTAINER_SHIP), "2012", "2027")
    formula = found["midship_section", "container_section.combined_stress"]
    direct = found["hull_girder", "container_hull.direct_assessment"]
    assert (formula.before.status, formula.after.status) == ("pass", "not-applicable")
    assert formula.before.actual == pytest.approx(232.3766)
    assert formula.before.limit == pytest.approx(1000 / (5.72 * 0.72))
    assert (direct.before.status, direct.after.status) == ("not-applicable", "pass")
    assert amendments(formula) == amendments(direct) == {"2016-guidance-34-3"}
