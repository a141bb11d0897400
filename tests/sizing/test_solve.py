import pytest

import hullrules
from support import SPADE, fleet, ship
from toy import book_of, toy_ship


def solve(folder, target, inputs, **rules):
    book = book_of(folder, **rules)
    return hullrules.solve(fleet(toy_ship(**inputs), rules=book), "H1", target)


def ends(report):
    return [(*low, *high) for low, high in report.vessels[0].ranges]


@pytest.mark.parametrize(("edition", "least"), [(None, 17.38045), ("2016", 16.6941)])
def test_plate_thickness_under_its_own_edition_or_another(edition, least):
    report = hullrules.solve(fleet(ship("2025-01-01", {"r": SPADE})), "H1", "r.plate_thickness", edition=edition)
    [solution] = report.vessels
    assert solution.ranges[0].low == (least, ("r: rudder.plate_thickness",))
    assert solution.current_passes == (edition == "2016")


def test_a_range_narrower_than_the_last_digit_is_one_value(tmp_path):
    report = solve(tmp_path, "t.size", {"size": 20 / 3}, rule="check: {actual: 3*size, at_least: 20, at_most: 20}")
    [(low, high)] = report.vessels[0].ranges
    assert (low.value, high.value, report.exit_status) == (pytest.approx(20 / 3, rel=2e-9), low.value, 0)


def test_a_check_that_is_open_wherever_it_does_not_fail_is_no_failure(tmp_path):
    rule = "check: {actual: size, at_least: 5, unit: mm}\nvalid_for: [{if: size < 4, otherwise: No., answer: size}]"
    report = solve(tmp_path, "t.size", {}, rule=rule)
    assert (report.vessels[0].ranges, report.vessels[0].may_pass, report.exit_status) == ([], True, 3)


def test_two_checks_that_overlap_narrowly_give_two_ends(tmp_path):
    rules = {
        "low": "check: {actual: size, at_least: 333.331, unit: mm}",
        "high": "check: {actual: size**2, below: 333.332**2}",
    }
    assert ends(solve(tmp_path, "t.size", {}, **rules)) == [(333.331, ("t: toy.low",), 333.3319, ("t: toy.high",))]


def test_one_check_with_a_narrow_window(tmp_path):
    report = solve(tmp_path, "t.size", {}, both="check: {actual: size, at_least: 333.331, at_most: 333.332, unit: mm}")
    assert ends(report) == [(333.331, ("t: toy.both",), 333.332, ("t: toy.both",))]


def test_a_range_in_two_pieces_ends_where_the_input_does(tmp_path):
    report = solve(tmp_path, "t.b", {}, away="check: {actual: Abs(b), at_least: 20}")
    assert ends(report) == [(-100, (), -20, ("t: toy.away",)), (20, ("t: toy.away",), 100, ())]


def test_no_value_names_the_checks_in_conflict(tmp_path):
    limits = {"low": "at_least: 9", "high": "at_most: 8", "idle": "at_most: 500"}
    report = solve(
        tmp_path, "t.size", {}, **{name: f"check: {{actual: size, {one}, unit: mm}}" for name, one in limits.items()}
    )
    assert (ends(report), set(report.vessels[0].conflicts), report.exit_status) == (
        [],
        {"t: toy.low", "t: toy.high"},
        1,
    )


def test_a_check_that_cannot_be_settled_is_named_and_an_unrelated_failure_is_not(tmp_path):
    rules = {
        "open": "check: {actual: size, at_least: a, unit: mm}",
        "other": "check: {actual: b, at_least: 5, unit: mm}",
    }
    report = solve(tmp_path, "t.size", {"b": 1}, low="check: {actual: size, at_least: 9, unit: mm}", **rules)
    assert (report.vessels[0].unsettled, ends(report)[0][0], report.exit_status) == (["t: toy.open"], 9, 3)


def test_a_choice(tmp_path):
    rule = "let: {t: {by: shape, table: {round: 1, square: 9, flat: 2}}}\ncheck: {actual: size, at_least: t, unit: mm}"
    assert solve(tmp_path, "t.shape", {"size": 5}, rule=rule).vessels[0].choices == ["round", "flat"]


@pytest.mark.parametrize(
    ("target", "cause"), [("r.plate_thikness", "did you mean"), ("x.area", "no component"), ("length", "chooses")]
)
def test_bad_targets(target, cause):
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.solve(fleet(ship("2025-01-01", {"r": SPADE})), "H1", target)
