"""An overlay's own kind derives an input with YAML alone."""

import pytest

import hullrules
from support import fleet, ship, write

KIND = """
kind: flat_bar
title: Flat bar
inputs:
  depth: {description: Depth, unit: mm, above: 0, at_most: 900}
  thickness: {description: Thickness, unit: mm, above: 0, at_most: 90}
  area: {description: Area, unit: mm2, above: 0, at_most: 50000}
scantlings: {thickness: 0.5, area: 10}
conflicts:
  - {if: thickness > depth, reason: It is thicker than deep., between: [thickness]}
derived:
  - {from: depth, otherwise: It has no area., within: 5, inputs: {area: depth*thickness}}
"""
RULE = """
id: flat_bar.area
title: Area
clause: {C-former: "1.1"}
printed_in: [2016-rule-34-2]
check: {actual: area, at_least: 1005, unit: mm2}
revisions: [{effective: {}, applies: true}]
"""


@pytest.fixture(scope="module")
def bars(tmp_path_factory):
    rules = hullrules.load_rules([write(tmp_path_factory.mktemp("bar"), {"kind.yaml": KIND, "rule.yaml": RULE})])
    return lambda *each: fleet(
        *(ship("2020-01-01", {"bar": {"kind": "flat_bar"} | one}, hull=f"H{n}") for n, one in enumerate(each)),
        rules=rules,
    )


CASES = [
    ({"area": 1200}, ("pass", 1200, ())),
    ({"depth": 100, "thickness": 12}, ("pass", 1200, ())),
    ({"depth": 100, "area": 1200}, ("pass", 1200, ())),
    ({"depth": 100, "thickness": 10, "area": 1005}, ("fail", 1000, ())),
    ({"depth": 100, "thickness": 10, "area": 1008}, ("manual", 1000, ("area", "depth"))),
    ({"depth": 100, "thickness": 11, "area": 1200}, ("pass", 1100, ())),
    ({"depth": 20, "thickness": 2, "area": 44}, ("fail", 40, ())),
    ({"depth": 800, "thickness": 80}, ("manual", None, ("depth",))),
    ({"depth": 40, "thickness": 50}, ("manual", None, ("thickness",))),
    ({"depth": 100}, ("missing", None, ("thickness",))),
    ({"thickness": 10}, ("missing", None, ("area",))),
]


def answers(hulls):
    results = (one.result("bar", "flat_bar.area") for one in hullrules.check(hulls).vessels)
    return [(one.status, one.actual, one.missing) for one in results]


def test_alone_and_in_one_batch(bars):
    stated, expected = zip(*CASES, strict=True)
    assert answers(bars(*stated)) == list(expected)
    assert [answers(bars(one))[0] for one in stated] == list(expected)


def test_remedies_and_sizes_go_to_what_it_follows_from(bars):
    [mended] = hullrules.remedies(bars({"depth": 100, "thickness": 10})).vessels
    assert [(one.input, one.value) for one in mended.remedies] == [("bar.thickness", 10.5)]
    [sized] = hullrules.size(bars({"depth": 100})).vessels
    assert [(one.input, one.proposed) for one in sized.sizes] == [("bar.thickness", 10.5)]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("area: depth*thicknes", "thickness"),
        ("area: depth > 1", "only a number"),
        ("area: depth*thickness, thickness: area/depth", "follow from each other"),
    ],
)
def test_a_wrong_derivation_is_refused(tmp_path, written, cause):
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.load_rules([write(tmp_path, {"kind.yaml": KIND.replace("area: depth*thickness", written)})])
