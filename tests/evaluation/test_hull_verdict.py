"""What is unread, undescribed, unexamined or superseded, and the verdict that follows."""

import pytest

import hullrules
from support import fleet, ship, write
from toy import amendment, book_of, toy_ship

CHECK = "check: {actual: size, at_least: a, unit: mm}\n"
SWITCHED = CHECK + "applies_to: [{if: fitted and a > 0, otherwise: None is fitted.}]\n"
PIN = """\
kind: pin
title: Pin
part_of: toy
inputs: {place: {description: place, choices: [top, bottom]}}
"""
NEEDS = """\
kind: toy
inputs: {pins_left_out: {description: left out, type: boolean}}
needs: [{kind: pin, if: shape == "round", where: place == "top", count: 2, what: top pin, left_out: pins_left_out}]
"""


def checked(book, *vessels):
    return hullrules.check(fleet(*vessels, rules=book)).vessels


def unread(vessel):
    return {one.input: (one.reason, one.quiet) for one in vessel.unread if one.component == "t"}


def test_each_unread_input_is_listed_with_its_reason(tmp_path):
    later = "check: {actual: k, at_least: t}\nrevisions: [{let: {t: '0.5'}}, {amendment: s10-rev7, let: {t: b}}]"
    book = book_of(tmp_path, SWITCHED, other=later)
    off, on = checked(
        book, *(toy_ship(hull=str(is_on), fitted=is_on, size=1, a=2, b=1, k=1, own=1) for is_on in (False, True))
    )
    switched_off = ("It is for toy.rule, which is not applicable. None is fitted.", False)
    expected = {"b": ("Only another edition of toy.other reads it.", True), "own": ("No rule reads it.", True)}
    assert (unread(off), unread(on)) == (expected | {"size": switched_off, "a": switched_off}, expected)
    assert (off.verdict, on.verdict) == ("met", "fails")


def test_what_another_edition_reads_with_no_condition_is_listed_quietly(tmp_path):
    body = "check: {actual: size, at_least: t, unit: mm}\nlet: {t: b if fitted else a}\n"
    book = book_of(tmp_path, body + "revisions: [{}, {amendment: s10-rev8, let: {t: a + b}}]")
    reason = "It is for toy.rule, which is decided without it. Another edition reads it otherwise."
    assert unread(*checked(book, toy_ship(size=9, a=1, b=2, fitted=False))) == {"b": (reason, True)}


def test_a_figure_stated_to_be_checked_belies_that_no_check_is_expected(tmp_path):
    sound, idle = {"kind": "toy", "fitted": True, "size": 5, "a": 1}, {"kind": "toy", "fitted": False, "size": 1}
    [found] = checked(
        book_of(tmp_path, SWITCHED), ship("2016-07-01", {"t": sound, "u": idle | {"no_check_expected": True}})
    )
    assert (found.verdict, [one.component for one in found.unexamined]) == ("open", ["u"])


def test_what_only_a_value_or_one_candidate_text_reads_is_read(tmp_path):
    later = "check: {actual: size, at_least: t, unit: mm}\n"
    later += "revisions: [{let: {t: a}}, {amendment: unheld-2016-2024, let: {t: b}}]"
    book = book_of(tmp_path, later, double="let: {u: 2*k}\nvalue: {symbol: u}")
    assert unread(*checked(book, toy_ship("2020-01-01", size=9, a=1, b=2, k=1))) == {}


def test_nothing_evaluated_is_open_and_says_which_kind_to_use(tmp_path):
    book = book_of(write(tmp_path, {"pin.yaml": PIN, "more.yaml": "kind: toy\ninstead: pin"}), SWITCHED)
    sound = {"kind": "toy", "fitted": True, "size": 5, "a": 1}
    idle = {"kind": "toy", "fitted": False}
    designs = [
        {},
        {"t": sound, "u": idle},
        {"u": idle | {"no_check_expected": True}},
        {"t": sound, "u": idle | {"no_check_expected": True}},
    ]
    found = checked(book, *(ship("2016-07-01", parts, hull=str(n)) for n, parts in enumerate(designs)))
    assert [(one.verdict, one.unexamined) for one in found] == [
        ("open", [("ship", "No component is described.", None)]),
        ("open", [("u", "None is fitted.", "pin")]),
        ("open", [("ship", "No component has a requirement that applies.", None)]),
        ("met", []),
    ]
    assert hullrules.check(fleet(ship("2016-07-01"), rules=book)).exit_status == 3


@pytest.mark.parametrize(
    ("places", "own", "is_lacking"),
    [
        (["top", "top"], {}, False),
        (["top", "bottom"], {}, True),
        ([], {}, True),
        ([], {"pins_left_out": True}, False),
        ([], {"shape": "flat"}, False),
    ],
)
def test_a_part_that_is_not_described_leaves_the_hull_open(tmp_path, places, own, is_lacking):
    book = book_of(write(tmp_path, {"pin.yaml": PIN, "needs.yaml": NEEDS}), CHECK)
    pins = {f"p{n}": {"kind": "pin", "place": place, "no_check_expected": True} for n, place in enumerate(places)}
    [found] = checked(
        book, ship("2016-07-01", {"t": {"kind": "toy", "size": 5, "a": 1, "shape": "round"} | own} | pins)
    )
    assert found.not_described == [("t", "pin", "top pin", "pins_left_out")] * is_lacking
    assert found.verdict == ("open" if is_lacking else "met")


@pytest.mark.parametrize(
    ("policy", "toys", "statuses"),
    [
        ("only", 2, ["pass", "pass"]),
        ("one_to_one", 1, ["pass"]),
        ("one_to_one", 2, ["missing"] * 2),
        ("named", 1, ["missing"]),
    ],
)
def test_a_component_is_taken_unnamed_only_as_its_kind_allows(tmp_path, policy, toys, statuses):
    files = {
        "wall.yaml": "kind: wall\ntitle: Wall\ninputs: {load: {description: load}}",
        "more.yaml": f"kind: toy\nlinks: {{wall: {policy}}}",
    }
    book = book_of(write(tmp_path, files), "symbols: {P: wall.load}\ncheck: {actual: k, at_least: P}")
    parts = {f"t{n}": {"kind": "toy", "k": 1} for n in range(toys)} | {"w": {"kind": "wall", "load": 0.5}}
    assert [one.status for one in checked(book, ship("2016-07-01", parts))[0].results] == statuses
    parts["t0"]["wall"] = "w"
    assert checked(book, ship("2016-07-01", parts))[0].results[0].status == "pass"


LATER = amendment("later", "2030-01-01", supersedes=["toy.r*"], compared="hatch_text_compared")


def test_a_later_text_that_is_not_held_keeps_the_figures_and_opens_the_hull(tmp_path):
    book = book_of(write(tmp_path, LATER), CHECK, other=CHECK)
    late = toy_ship("2030-01-01", "late", size=5, a=1)
    ships = fleet(
        toy_ship("2029-12-31", size=5, a=1), late, late | {"hull": "compared", "hatch_text_compared": True}, rules=book
    )
    found = hullrules.check(ships).vessels
    assert [
        (one.verdict, *one.result("t", "toy.rule")[2:4], one.result("t", "toy.rule").evidence) for one in found
    ] == [
        ("met", "pass", 1, "carried-forward"),
        ("open", "pass", 1, "superseded"),
        ("met", "pass", 1, "superseded"),
    ]
    assert found[1].result("t", "toy.other").evidence == "carried-forward"
    assert [one.superseded for one in hullrules.which(ships).vessels] == [{}, {"C": ["later"]}, {"C": ["later"]}]
    report = hullrules.recheck(ships, amendment="later")
    assert ([one.not_held for one in report.vessels[:2]], report.exit_status) == ([[], [("later", ("t",))]], 3)
    assert "later lies between" in hullrules.diff_rules("2027", "2031-01-01", rules=book).fleet.notices[0]


def test_an_overlay_that_brings_the_text_closes_it(tmp_path):
    book = book_of(
        write(tmp_path, LATER),
        CHECK + "revisions: [{}, {amendment: later, check: {actual: size, at_least: 2*a, unit: mm}}]",
    )
    [found] = checked(book, toy_ship("2030-01-01", size=5, a=1))
    assert (found.verdict, found.results[0].limit, found.results[0].evidence) == ("met", 2, "confirmed")


@pytest.mark.parametrize(
    ("clause", "cited", "evidence"),
    [
        ("{C: '1.10'}", ("C", "1.10"), "carried-forward"),
        ("{IACS UR S10: '4.1'}", ("C", "1.10"), "confirmed"),
        ("{C: '', IACS UR S10: '4.1'}", ("IACS UR S10", "4.1"), "borrowed"),
    ],
)
def test_a_late_ship_is_confirmed_only_by_a_text_that_shows_the_clause(tmp_path, clause, cited, evidence):
    [found] = checked(
        book_of(tmp_path, CHECK + f"revisions: [{{clause: {clause}}}]"), toy_ship("2027-06-14", size=5, a=1)
    )
    assert ((found.results[0].book, found.results[0].clause), found.results[0].evidence) == (cited, evidence)


@pytest.mark.parametrize(
    ("now", "status"),
    [
        ([toy_ship(size=5, a=1)], 0),
        ([toy_ship(size=5, a=1), toy_ship(hull="new", size=5, a=1)], 0),
        ([toy_ship(size=5, a=1), toy_ship(hull="new", size=1, a=5)], 1),
        ([toy_ship(size=5, a=1), toy_ship(hull="new", size=1)], 3),
        ([ship("2016-07-01")], 3),
        ([ship("2016-07-01", {"renamed": {"kind": "toy", "size": 5, "a": 1}})], 3),
        ([toy_ship(size=5)], 3),
        ([toy_ship(size=5, a=1, b=-1)], 3),
    ],
)
def test_a_recheck_against_a_record_is_green_only_for_what_the_record_vouches_for(tmp_path, now, status):
    gate = "applies_to: [{if: not given(b) or b > 0, otherwise: No.}]"
    book = book_of(tmp_path / "rules", CHECK + gate, other="check: {actual: a, at_most: 50, unit: mm}")
    hullrules.save_record(hullrules.check(fleet(toy_ship(size=5, a=1), rules=book)), tmp_path / "record.json")
    assert hullrules.recheck_against(fleet(*now, rules=book), record=tmp_path / "record.json").exit_status == status
