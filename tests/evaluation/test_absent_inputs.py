"""Defaults that lapse, choices that are tried, and passages with two readings."""

import numpy as np
import pytest

import hullrules
from support import fleet, write
from toy import book_of, result, toy_ship

MORE = """\
kind: toy
inputs:
  keyed: {description: keyed, type: boolean, default: false, unless: 'given(own) or ship_type == "tug"', tried: true}
  grade: {description: grade, choices: [low, high], tried: true}
  span: {description: span, unit: mm, tried: [a, 2*a]}
  sign: {description: sign, choices: [minus, plus], reading: true}
"""
LIMITS = {
    "keyed": "6 if keyed else 4",
    "grade": '6 if grade == "high" else 4',
    "span": "span + 2",
    "sign": '5 + (1 if sign == "plus" else -1)',
}


def book_with(folder, limit, more=""):
    body = f"let: {{t: '{limit}'}}\nvalue: {{symbol: t, unit: mm}}\ncheck: {{actual: size, at_least: t, unit: mm}}\n"
    return book_of(write(folder, {"more.yaml": MORE}), body + more)


@pytest.mark.parametrize(
    ("name", "at_odds"), [("keyed", "missing"), ("grade", "missing"), ("span", "missing"), ("sign", "uncertain")]
)
def test_a_verdict_stands_only_where_every_way_agrees(tmp_path, name, at_odds):
    book = book_with(tmp_path, LIMITS[name])
    found = [result(book, size=size, a=2, own=1) for size in (3, 5, 7)]
    assert [(one.status, one.limit, one.missing) for one in found] == [
        ("fail", 6, ()),
        (at_odds, None, (name,)),
        ("pass", 6, ()),
    ]
    assert [(one.status, one.limit) for one in found[1].candidates] == [("pass", 4), ("fail", 6)]
    assert any(text.startswith(f"t.{name} is absent; each") for text in found[2].assumptions)
    assert (found[2].evidence == "two-candidates") == (name == "sign")


def test_a_stated_choice_is_not_tried_even_beside_sisters_that_lack_it(tmp_path):
    book = book_with(tmp_path, LIMITS["sign"])
    ships = [toy_ship(hull=str(n), size=5, **own) for n, own in enumerate([{"sign": "minus"}, {}, {"sign": "plus"}])]
    checked = hullrules.check(fleet(*ships, rules=book)).vessels
    assert [(one.results[0].status, len(one.results[0].candidates)) for one in checked] == [
        ("pass", 0),
        ("uncertain", 2),
        ("fail", 0),
    ]
    assert [one.values["t"].get("toy.rule") for one in checked] == [4, None, 6]
    assert checked[1].candidate_values == {"t": {"toy.rule": [4, 6]}}


def test_a_default_stands_until_something_stated_points_to_the_exception(tmp_path):
    book = book_with(tmp_path, LIMITS["keyed"])
    ordinary = result(book, size=5)
    assert (ordinary.status, ordinary.assumptions) == ("pass", ("t.keyed is not given; false is taken.",))
    assert result(book, size=5, own=1, keyed=False).status == "pass"
    [tug] = hullrules.check(fleet(toy_ship(size=5) | {"ship_type": "tug"}, rules=book)).vessels
    assert (tug.results[0].status, tug.results[0].missing, tug.verdict) == ("missing", ("keyed",), "open")


def test_a_branch_that_is_not_taken_tries_nothing(tmp_path):
    found = result(book_with(tmp_path, f"({LIMITS['sign']}) if fitted else 1"), size=5, fitted=False)
    assert (found.status, found.evidence, found.candidates) == ("pass", "confirmed", ())


def test_trials_combine_with_each_other_and_with_candidate_texts(tmp_path):
    later = "revisions: [{}, {amendment: unheld-2016-2024, let: {t: '9'}}]"
    book = book_with(tmp_path, f'({LIMITS["grade"]}) + (1 if sign == "plus" else 0)', later)
    found = result(book, "2020-01-01", size=9)
    assert {one.supposing: one.limit for one in found.candidates} == {
        ("grade = low", "sign = minus"): 4,
        ("grade = low", "sign = plus"): 5,
        ("grade = high", "sign = minus"): 6,
        ("grade = high", "sign = plus"): 7,
        ("unheld-2016-2024",): 9,
    }
    report = hullrules.check(fleet(toy_ship("2020-01-01", size=9), rules=book), explain="toy.rule")
    assert [one.result for one in report.explanations["H1"]] == list(found.candidates)


@pytest.mark.parametrize("name", LIMITS)
def test_sweep_and_solve_go_the_same_ways_as_check(tmp_path, name):
    book = book_with(tmp_path, LIMITS[name])
    ships = fleet(toy_ship(size=5, a=2, own=1), rules=book)
    swept = hullrules.sweep(ships, "H1", {"t.size": np.array([3.0, 5, 7])}).checks["t"]["toy.rule"]
    assert list(swept.status) == [result(book, size=size, a=2, own=1).status for size in (3, 5, 7)]
    [solution] = hullrules.solve(ships, "H1", "t.size").vessels
    assert [one.low.value for one in solution.ranges] == [6]


def test_with_no_figure_to_judge_the_limit_shown_is_that_of_the_worst_case(tmp_path):
    book = book_of(tmp_path, "cases: {x: {t: a}, y: {t: b}}\ncheck: {actual: size, at_least: t, unit: mm}")
    found = result(book, a=4, b=6)
    assert (found.status, found.limit, found.load_case) == ("missing", 6, "y")
