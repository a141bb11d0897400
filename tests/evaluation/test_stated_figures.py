"""The one mechanism for a figure that is stated and can also be computed, on a made-up cantilever."""

import numpy as np
import pytest

import hullrules
from hullrules.formulas.functions.digits import rounding
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.sources import read_sources
from support import fleet, ship, write
from toy import layers_with

KIND = """
kind: arm
title: Arm
inputs:
  pressure: {description: Pressure, unit: kN/m2, above: 0}
  area: {description: Area, unit: m2, above: 0}
  exposure: {description: Exposure factor, at_least: 0.5, at_most: 2, at_best: 0.5}
  end: {description: End, choices: [free, propped], tried: true}
  length: {description: Length, unit: m, above: 0}
  force: {description: Force, unit: kN}
  moment: {description: Moment, unit: kN*m}
  strength: {description: Strength, unit: kN*m, safe_side: below}
  depth: {description: Depth, unit: mm, above: 0}
  bore: {description: Bore, unit: mm}
  gap: {description: Gap, unit: mm}
  analysed: {description: Analysed, type: boolean}
  lamps_mass: {description: Mass of the lamps, unit: t}
loads: [force, moment]
conflicts:
  - {if: exposure < 0.6, reason: No arm is so sheltered.}
  - {if: area > 100*length, reason: The area is too large for the arm., between: [area]}
derived:
  - {from: depth, otherwise: It has no strength., inputs: {strength: depth/3}}
  - {from: bore, otherwise: It has no gap., exact_to: rounding(bore), inputs: {gap: bore - 100}}
  - {totals: {lamps: lamp.mass}, at_least: {lamps_mass: lamps}}
own_figures:
  - {inputs: moment, if: end == "propped", stands_if: analysed, answer: analysed, reason: It was analysed.}
"""
LAMP = """
kind: lamp
title: Lamp
part_of: arm
inputs: {mass: {description: Mass, unit: t}}
"""
HEAD = "title: Rule\nrevisions: [{}]\n"
CITED = HEAD + "clause: {C: '1.1'}\nprinted_in: [2016-rule-34-2]\n"
RULES = {
    "force": CITED + "let: {F: exposure*pressure*area}\nvalue: {symbol: F, unit: kN, given: force}",
    "moment": CITED
    + """symbols: {F: arm.force}
let: {M: 'F*length/(1 if end == "free" else 4)*share'}
cases: {ahead: {share: 1}, astern: {share: 0.5}}
value: {symbol: M, unit: kN*m, given: moment}""",
    "bending": CITED + "symbols: {M: arm.moment}\ncheck: {actual: strength, at_least: M, unit: kN*m}",
    "play": CITED + "check: {actual: gap, at_least: 1.42, unit: mm}",
    "weight": CITED + "check: {actual: lamps_mass, at_most: 5, unit: t}",
    "slender": HEAD + "origin: hullrules\nbooks: [C]\ncheck: {actual: depth, at_most: 1000*length, unit: mm}",
}
# The force is 30 kN, and the moment 60 kN*m.
ARM = {"kind": "arm", "pressure": 10, "area": 3, "exposure": 1, "end": "free", "length": 2}


@pytest.fixture(scope="module")
def arms(tmp_path_factory):
    folder = tmp_path_factory.mktemp("arm")
    rules = {f"{name}.yaml": f"id: arm.{name}\n{text}" for name, text in RULES.items()}
    book = compile_book(read_sources(layers_with(write(folder, {"arm.yaml": KIND, "lamp.yaml": LAMP} | rules))))

    def made(*each, **parts):
        stated = ({key: one for key, one in (ARM | own).items() if one is not None} for own in each)
        hulls = (ship("2016-07-01", {"arm": one, **parts}, hull=f"H{n}") for n, one in enumerate(stated))
        return fleet(*hulls, rules=book)

    return made


def result(arms, stated, name="bending", **parts):
    return hullrules.check(arms(stated, **parts)).vessels[0].result("arm", f"arm.{name}")


CASES = {
    "both pass": ({"moment": 50, "strength": 70}, "pass", 60, ()),
    "both fail": ({"moment": 50, "strength": 40}, "fail", 60, ()),
    "fails on the user's own": ({"moment": 80, "strength": 70}, "fail", 80, ()),
    "passes on the user's own alone": ({"moment": 50, "strength": 55}, "manual", 60, ("moment",)),
    "no margin": ({"moment": 59.9, "strength": 59.95}, "manual", 60, ("moment",)),
    "a rounded copy": ({"pressure": 9.996, "moment": 60, "strength": 59.98}, "pass", 59.976, ()),
    "cannot be computed": ({"length": None, "moment": 5, "strength": 6}, "pass", 5, ()),
    "a low figure upstream": ({"force": 20, "moment": 40, "strength": 50}, "manual", 60, ("force", "moment")),
    "a high force with a low moment": ({"force": 50, "moment": 60, "strength": 70}, "manual", 100, ("moment",)),
    "a high force with a high strength": (
        {"force": 50, "depth": 210, "strength": 110},
        "manual",
        100,
        ("strength", "depth"),
    ),
    "can be settled": ({"end": "propped", "moment": 10, "strength": 12}, "manual", 15, ("moment", "analysed")),
    "is settled": ({"end": "propped", "moment": 10, "strength": 12, "analysed": True}, "pass", 10, ()),
    "statics fixes it": ({"moment": 50, "strength": 55, "analysed": True}, "manual", 60, ("moment",)),
    "settling changes no other figure": ({"end": "propped", "strength": 12, "analysed": True}, "fail", 15, ()),
    "an absent input at its best": (
        {"exposure": None, "force": 10, "strength": 25},
        "manual",
        30,
        ("force", "exposure"),
    ),
    "better than that": ({"exposure": None, "force": 16, "strength": 32}, "pass", 32, ()),
    "a choice left out": ({"end": None, "moment": 20, "strength": 30}, "manual", None, ("moment", "analysed", "end")),
    "a contradiction upstream": ({"area": 300, "moment": 5, "strength": 6}, "manual", None, ("moment", "area")),
}


@pytest.mark.parametrize(("stated", "status", "limit", "missing"), CASES.values(), ids=CASES)
def test_a_check_is_worked_with_both_figures(arms, stated, status, limit, missing):
    found = result(arms, stated)
    assert (found.status, found.limit) == (status, pytest.approx(limit))
    assert set(missing) <= set(found.missing) if missing else not found.missing
    assert found.origin == ("hullrules" if status == "manual" else "society")


def test_a_fleet_gives_what_its_hulls_give_alone(arms):
    stated = [one[0] for one in CASES.values()]
    together = [one.result("arm", "arm.bending") for one in hullrules.check(arms(*stated)).vessels]
    assert together == [result(arms, one) for one in stated]


def test_an_open_check_shows_both_figures(arms):
    found = result(arms, {"moment": 50, "strength": 55})
    assert [(one.supposing, one.status, one.limit) for one in found.candidates] == [
        (("stated figures",), "pass", 50),
        (("computed figures",), "fail", 60),
    ]
    assert found.differences == (hullrules.Difference("moment", 50, 60, "kN*m"),)
    assert "moment is stated as 50 kN*m, and computed as 60 kN*m" in found.reason
    assert (found.missing, found.given) == (("moment",), ("moment",))


def test_a_settled_difference_is_reported(arms):
    found = result(arms, {"end": "propped", "moment": 10, "strength": 12, "analysed": True})
    assert [one for one in found.assumptions if "It was analysed." in one and "arm.moment" in one]


@pytest.mark.parametrize(
    ("stated", "cases"),
    [({"moment": 60}, [60, 30]), ({"moment": 62}, [62, 31]), ({"moment": 62, "length": None}, [62, 62])],
)
def test_one_figure_for_two_load_cases_is_that_of_the_greater(arms, stated, cases):
    [checked] = hullrules.check(arms(stated)).vessels
    assert [checked.values["arm"][f"arm.moment_{case}"] for case in ("ahead", "astern")] == cases


@pytest.mark.parametrize(("stated", "reported"), [(50, 60), (80, 80)])
def test_a_value_is_reported_with_the_less_favourable_figure(arms, stated, reported):
    assert hullrules.check(arms({"moment": stated})).vessels[0].values["arm"]["arm.moment"] == reported


@pytest.mark.parametrize(("bore", "status"), [(101.4, "pass"), (101.41, "manual"), (101.3, "manual")])
def test_a_computed_figure_is_only_as_exact_as_its_dimensions(arms, bore, status):
    assert result(arms, {"bore": bore, "gap": 1.43}, "play").status == status


@pytest.mark.parametrize(("masses", "status"), [((1, 2), "pass"), ((2, 2.5), "pass"), ((3, 3), "manual")])
def test_a_total_bounds_a_stated_figure(arms, masses, status):
    lamps = {f"lamp{n}": {"kind": "lamp", "mass": mass} for n, mass in enumerate(masses)}
    found = result(arms, {"lamps_mass": 4}, "weight", **lamps)
    assert (found.status, found.actual) == (status, max(4, sum(masses)))
    assert result(arms, {}, "weight", **lamps).missing == ("lamps_mass",)


def test_a_check_of_our_own_opens_a_hull_and_never_fails_it(arms):
    [checked] = hullrules.check(arms({"depth": 3000})).vessels
    found = checked.result("arm", "arm.slender")
    assert (found.status, found.missing, found.origin, found.clause) == ("manual", ("depth",), "hullrules", "")
    assert checked.verdict == "open"


def test_a_check_of_our_own_asks_nothing_under_another_book(arms):
    small = ship("2016-07-01", {"arm": ARM | {"depth": 3000}}, length=60)
    [checked] = hullrules.check(fleet(small, rules=arms({}).book)).vessels
    assert [checked.result("arm", f"arm.{name}").status for name in ("slender", "play")] == ["not-applicable", "manual"]


def test_a_sweep_says_why_rows_are_open_or_have_no_number(arms):
    with pytest.warns(UserWarning, match="of 4 rows"):
        swept = hullrules.sweep(arms({"moment": 60, "strength": 70}), "H0", {"arm.area": np.array([2, 3, 4, 300.0])})
    assert swept.checks["arm"]["arm.bending"].status.tolist() == ["pass", "pass", "manual", "manual"]
    rows = {notice.split(".")[0]: found.tolist() for notice, found in swept.notices.items()}
    assert rows == {
        "The stated arm": [False, False, True, True],
        "The area is too large for the arm": [False, False, False, True],
    }


def test_a_sweep_with_no_contradiction_has_no_notice(arms):
    assert hullrules.sweep(arms({"strength": 70}), "H0", {"arm.area": np.array([2, 3.0])}).notices == {}


def test_how_exact_a_figure_is():
    written = np.array([433.3, 433, 415.31, 1400000, 0.79, 1, -2.675, 0, 1 / 12])
    assert rounding(written).tolist() == pytest.approx([0.05, 0.5, 0.005, 0.5, 0.005, 0.01, 0.0005, 0, 0])
