"""Every change is reported as what it is: words, load cases, undated changes, and values since a record."""

import io
import json

import pytest

import hullrules
from hullrules.presentation import terminal
from support import ROOT, SPADE, fleet, ship, write
from toy import amendment, book_of, toy_ship

WELDED = {"r": SPADE | {"weld_details_confirmed": True}}


def shown(report):
    terminal.show(report, stream := io.StringIO())
    return " ".join(stream.getvalue().split())


def effects(vessel, check):
    return [one.effect for one in vessel.changes if one.check == check]


@pytest.mark.parametrize("contract", ["2014-03-01", "2020-03-01"])
def test_an_amendment_is_found_under_a_later_renumbering(contract):
    bush = {"kind": "rudder_bearing", "material": "synthetic", "bore": 420, "clearance": 1.2, "service_record": True}
    [found] = hullrules.recheck(fleet(ship(contract, {"b": bush})), amendment="2012-rule-48").vessels
    [change] = [one for one in found.changes if one.check == "rudder_bearing.clearance"]
    assert (change.before.status, change.before.limit, change.after.status) == ("fail", 1.5, "pass")
    assert [(one.amendment, one.change[:19]) for one in change.causes] == [("2012-rule-48", "A non-metal bearing")]


@pytest.mark.parametrize(("answer", "effect"), [(True, "confirm-again"), (False, "reworded"), (None, "reworded")])
def test_a_requirement_in_other_words_is_a_change(answer, effect):
    report = hullrules.recheck(
        fleet(ship("2026-03-02", {"r": SPADE | {"weld_details_confirmed": answer}})), amendment="s10-rev7"
    )
    assert effects(report.vessels[0], "rudder.weld_details") == [effect]
    assert ("must be confirmed again" in shown(report), f'"{effect}"' in hullrules.to_json(report)) == (
        bool(answer),
        True,
    )


def test_words_that_do_not_apply_are_no_change():
    [found] = hullrules.diff(
        fleet(ship("2026-03-02", {"r": SPADE | {"coupling": "flange_horizontal"}})), start="2012", end="2016"
    ).vessels
    assert effects(found, "rudder.cone_details") == []


@pytest.mark.parametrize("later", [{"as_of": None}, {"as_of": None, "contract": "2026-03-02"}])
def test_a_recorded_yes_must_be_confirmed_again(tmp_path, later):
    contract, as_of = ("2023-03-02", None) if "contract" in later else ("2026-03-02", "2024-01-01")
    hullrules.save_record(hullrules.check(fleet(ship(contract, WELDED)), as_of=as_of), tmp_path / "r.json")
    report = hullrules.recheck_against(fleet(ship("2026-03-02", WELDED)), record=tmp_path / "r.json")
    [change] = [one for one in report.vessels[0].changes if one.check == "rudder.weld_details"]
    assert (change.effect, change.because) == ("confirm-again", ("contract",) if "contract" in later else ("rules",))
    assert [one.amendment for one in change.causes] == ["s10-rev7"]
    assert "must be confirmed again" in shown(report)


def test_a_record_shows_words_that_were_edited_in_place(tmp_path):
    books = [
        book_of(tmp_path / word, f"check: {{answer: fitted, requirement: It is {word}.}}") for word in ("dry", "clean")
    ]
    hullrules.save_record(hullrules.check(fleet(toy_ship(fitted=True), rules=books[0])), tmp_path / "r.json")
    found = [
        hullrules.recheck_against(fleet(toy_ship(fitted=True), rules=book), record=tmp_path / "r.json")
        for book in books
    ]
    assert [effects(one.vessels[0], "toy.rule") for one in found] == [[], ["confirm-again"]]


def test_advice_that_becomes_a_requirement_newly_fails(tmp_path):
    check = "check: {actual: size, at_least: '20', unit: mm"
    book = book_of(tmp_path, f"revisions: [{{{check}, advice: true}}}}, {{amendment: s10-rev8, {check}}}}}]")
    report = hullrules.recheck(fleet(toy_ship("2027-01-01", size=15), rules=book), amendment="s10-rev8")
    assert (effects(report.vessels[0], "toy.rule"), report.exit_status) == (["newly-fails"], 1)


CASES = """cases: {ahead: {F: 10*a}, astern: {F: 2*a}}
value: {symbol: F, unit: mm}
revisions: [{}, {amendment: A, change: More astern., cases: {astern: {F: 3*a}}}]"""


def test_a_value_that_moves_in_a_load_case_that_does_not_govern(tmp_path):
    book = book_of(write(tmp_path, amendment("A", "2028-01-01")), CASES)
    report = hullrules.recheck(fleet(toy_ship("2028-01-01", a=5), rules=book), amendment="A")
    [moved] = report.vessels[0].value_changes
    assert (moved[1:5], moved.causes[0].change) == (("toy.rule_astern", "mm", (10,), (15,)), "More astern.")
    assert "toy.rule_astern: 10 -> 15 mm" in shown(report)
    [change] = hullrules.diff_rules("2027", "2028-01-01", rules=book).rules
    assert (change.kind, change.direction) == ("changed", "higher")


def test_a_value_that_differs_from_the_record(tmp_path):
    book = book_of(write(tmp_path, amendment("A", "2028-01-01")), CASES)
    hullrules.save_record(
        hullrules.check(fleet(toy_ship("2028-01-01", a=5), rules=book), as_of="2027-06-01"), tmp_path / "r"
    )
    report = hullrules.recheck_against(fleet(toy_ship("2028-01-01", a=6), rules=book), record=tmp_path / "r")
    found = {one.value: (one.before, one.after, one.because, one.inputs) for one in report.vessels[0].value_changes}
    assert found["toy.rule_astern"] == ((10,), (18,), ("rules", "design"), ("t.a",))
    assert found["toy.rule"] == ((50,), (60,), ("design",), ("t.a",))
    assert "toy.rule_astern: 10 -> 18 mm" in shown(report)
    hullrules.write_report(report, tmp_path / "r.html")
    assert "toy.rule_astern" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("days", [("2016-07-02", "2021-12-31"), ("2021-12-31", "2016-07-02")])
def test_undated_changes_may_lie_between_two_days_of_their_period(book, days):
    rules = {one.rule: one for one in hullrules.diff_rules(*days, rules=book).rules}
    fillet = rules["rudder.trunk_fillet_radius"]
    assert (fillet.uncertain, fillet.direction) == (True, "stricter" if days[0] < days[1] else "looser")
    [found] = hullrules.diff(ROOT / "examples" / "spade_rudder.yaml", start=days[0], end=days[1]).vessels
    assert {(one.effect, one.causes[0].amendment) for one in found.changes} == {("may-change", "unheld-2016-2024")}


def test_nothing_lies_between_a_day_and_itself(book):
    assert hullrules.diff_rules("2019-01-01", "2019-01-01", rules=book).rules == []


@pytest.mark.parametrize("command", ["check", "recheck", "diff"])
def test_a_large_fleet_is_written_as_a_small_one_is(command):
    days = ["2015-01-01", "2020-01-01", "2026-03-02", "2026-03-02", "2027-02-01"] * 5
    design = {"design": "examples/designs/spade_feeder.yaml"}
    hulls = [design | {"hull": f'船"{n}', "contract_signed": day, "speed": 15 + n // 4} for n, day in enumerate(days)]
    options = {"check": {}, "recheck": {"amendment": "2016-rule-34-2"}, "diff": {"start": "2012", "end": "2027"}}
    report = getattr(hullrules, command)(hullrules.make_fleet(hulls, folder=ROOT), **options[command])
    lines = hullrules.to_json(report).splitlines()[1:-1]
    assert [line.removesuffix(",") for line in lines] == [
        json.dumps(one) for one in hullrules.to_dict(report)["vessels"]
    ]
