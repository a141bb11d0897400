"""Contradictions, given values, and the input that answers a manual result."""

import numpy as np
import pytest

import hullrules
from support import fleet, ship, write
from toy import book_of, result, toy_ship

CHECK = "check: {actual: size, at_least: t, unit: mm}\n"
CONFLICTS = {
    "toy.yaml": "kind: toy\nconflicts: [{if: b > a, reason: The part exceeds the whole.}]",
    "load.yaml": """\
kind: load
title: Load
inputs: {mass: {description: mass}}
conflicts:
  - {symbols: {fitted: toy.fitted}, if: mass > 0 and not fitted, reason: A load on nothing., between: [fitted, mass]}
""",
}


def test_a_contradiction_opens_the_checks_that_read_it_and_no_others(tmp_path):
    book = book_of(write(tmp_path, CONFLICTS), CHECK + "let: {t: a}", other=CHECK + "let: {t: '1'}")
    ships = fleet(toy_ship(size=9, a=2, b=3, rule_verified=True), toy_ship(hull="H2", size=9, a=2, b=2), rules=book)
    doubtful, sound = hullrules.check(ships).vessels
    found = doubtful.result("t", "toy.rule")
    assert (found.status, found.limit, found.missing) == ("manual", None, ("a", "b"))
    assert found.reason == "The part exceeds the whole. See t.b and t.a."
    assert (doubtful.result("t", "toy.other").status, sound.verdict) == ("pass", "met")
    swept = hullrules.sweep(ships, "H2", {"t.b": np.array([1.0, 3])}).checks["t"]["toy.rule"]
    assert list(swept.status) == ["pass", "manual"]
    assert hullrules.solve(ships, "H2", "t.b").vessels[0].ranges[0].high.value == 2


@pytest.mark.parametrize(("masses", "status"), [((2, 3, None), "pass"), ((3, 3, None), "manual"), ((), "pass")])
def test_a_total_cannot_be_below_its_parts_in_other_components(tmp_path, masses, status):
    total = {"total.yaml": "kind: toy\nconflicts: [{totals: {loads: load.mass}, if: loads > a, reason: Too much.}]"}
    book = book_of(write(tmp_path, CONFLICTS | total), CHECK + "let: {t: a}")
    parts = {f"box{n}": {"kind": "load", "mass": mass} for n, mass in enumerate(masses)}
    ships = fleet(ship("2016-07-01", parts | {"t": {"kind": "toy", "size": 9, "a": 5}}), rules=book)
    assert hullrules.check(ships).vessels[0].result("t", "toy.rule").status == status


def test_another_component_can_belie_a_switch(tmp_path):
    book = book_of(write(tmp_path, CONFLICTS), CHECK + "let: {t: a}\napplies_to: [{if: fitted, otherwise: None.}]")
    parts = {"t": {"kind": "toy", "fitted": False, "size": 1, "a": 2}, "box": {"kind": "load", "mass": 5}}
    ships = fleet(ship("2016-07-01", parts), rules=book)
    found = hullrules.check(ships).vessels[0].result("t", "toy.rule")
    assert (found.status, found.missing) == ("manual", ("fitted", "box.mass"))
    swept = hullrules.sweep(ships, "H1", {"t.fitted": np.array([False, True])}).checks["t"]["toy.rule"]
    assert list(swept.status) == ["manual", "fail"]


@pytest.mark.parametrize(
    ("taken", "status", "limit", "given", "missing"),
    [
        ("Max(own, 4)", "pass", 4, ("own",), ()),
        ("own if fitted else t", "fail", 8, (), ()),
        ('own if own >= t else manual("Below the formula.", "a")', "manual", None, ("own",), ("a", "own")),
    ],
)
def test_a_given_value_is_held_to_what_the_clause_allows(tmp_path, taken, status, limit, given, missing):
    value = "value: {symbol: t, unit: mm, given: own, as_given: u}\n"
    book = book_of(tmp_path, CHECK + value + f"let: {{t: a, u: '{taken}'}}")
    found = result(book, size=5, a=8, own=1, fitted=False)
    assert (found.status, found.limit, found.given, found.missing) == (status, limit, given, missing)
    [explained] = hullrules.check(
        fleet(toy_ship(size=5, a=8, own=1, fitted=False), rules=book), explain=True
    ).explanations["H1"]
    assert [line.result for line in explained.sections[-1].lines if line.symbol == "u"] == [limit]


def test_an_input_that_overrides_is_listed_as_given(tmp_path):
    more = {"more.yaml": "kind: toy\ninputs: {stress: {description: stress, overrides: true}}"}
    book = book_of(write(tmp_path, more), CHECK + "let: {t: stress if given(stress) else a}")
    assert [result(book, size=5, a=1, **own).given for own in ({"stress": 2}, {})] == [("stress",), ()]


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        ('let: {t: \'manual("By the Society.", "verified")\'}', {}),
        ("let: {t: sqrt(b)}", {}),
        ("let: {t: a}", {"length": 60}),
    ],
)
def test_where_nothing_else_answers_the_users_word_does(tmp_path, body, fields):
    book = book_of(tmp_path, CHECK + body)
    words = ({}, {"rule_verified": True}, {"rule_verified": False})
    ships = [toy_ship("2025-01-01", str(n), size=5, a=1, b=-1, **own) | fields for n, own in enumerate(words)]
    found = [one.results[0] for one in hullrules.check(fleet(*ships, rules=book)).vessels]
    assert [(one.status, one.missing, one.given) for one in found] == [
        ("manual", ("rule_verified",), ()),
        ("pass", (), ("rule_verified",)),
        ("fail", (), ("rule_verified",)),
    ]


def test_the_users_word_overrules_no_formula_and_no_named_answer(tmp_path):
    book = book_of(
        tmp_path, CHECK + "let: {t: a}\nvalid_for: [{if: a < 10, otherwise: Too large., answer: [a, length]}]"
    )
    failing, outside = (result(book, size=1, a=a, rule_verified=True) for a in (5, 20))
    assert (failing.status, outside.status, outside.missing) == ("fail", "manual", ("a", "length"))


def test_a_rule_may_offer_both_an_input_and_the_users_word(tmp_path):
    book = book_of(tmp_path, CHECK + "let: {t: a}\nvalid_for: [{if: a < 10, otherwise: No., answer: [a, verified]}]")
    asked, answered = (result(book, size=1, a=20, **own) for own in ({}, {"rule_verified": True}))
    assert (asked.missing, answered.status, answered.missing) == (("rule_verified", "a"), "pass", ())


def test_an_overlays_own_input_of_that_name_keeps_its_meaning(tmp_path):
    more = {"more.yaml": "kind: toy\ninputs: {rule_verified: {description: own, type: boolean}}"}
    found = result(book_of(write(tmp_path, more), CHECK + "let: {t: sqrt(b)}"), size=5, b=-1, rule_verified=True)
    assert (found.status, found.missing) == ("manual", ("rule_verified_",))


def test_an_answer_that_is_no_input_is_refused(tmp_path):
    with pytest.raises(hullrules.InputError, match="'sise' is not an input; did you mean 'size'"):
        book_of(tmp_path, CHECK + 'let: {t: \'manual("Why.", "sise")\'}')
