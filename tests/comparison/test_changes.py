import pytest

import hullrules
from support import HORN, SPADE, fleet, ship
from toy import book_of, toy_ship

STRESS = "rudder_horn.equivalent_stress"


def change_of(vessel, check):
    return next(change for change in vessel.changes if change.check == check)


def test_recheck_sorts_hulls_and_leads_with_the_new_failure():
    altered = [{"component": "horn", "affects_class": True, "submitted": "2027-02-01"}]
    ships = [
        ship("2027-01-01", {"horn": HORN}),
        ship("2026-12-31", {"horn": HORN}, hull="H2"),
        ship("2026-12-31", {"horn": HORN}, hull="H3", alterations=altered),
    ]
    report = hullrules.recheck(fleet(*ships), amendment="s10-rev8")
    bound, unbound, by_alteration = report.vessels
    assert [vessel.impact for vessel in report.vessels] == ["bound", "not-affected", "bound"]
    assert (report.exit_status, unbound.changes, by_alteration.newly_fails) == (1, [], True)
    change = change_of(bound, STRESS)
    assert (change.before.actual, change.after.actual) == pytest.approx((118.773, 120.6985), rel=1e-5)
    assert (change.effect, {cause.amendment for cause in change.causes}) == ("newly-fails", {"s10-rev8"})


def test_what_if_shows_an_unbound_hull_without_failing_it():
    report = hullrules.recheck(fleet(ship("2026-12-31", {"horn": HORN})), amendment="s10-rev8", what_if=True)
    [vessel] = report.vessels
    assert (vessel.what_if, change_of(vessel, STRESS).effect, report.exit_status) == (True, "newly-fails", 0)


def test_a_hull_that_may_adopt_is_told_so():
    assert hullrules.recheck(fleet(ship("2015-01-01")), amendment="2016-rule-34-2").vessels[0].impact == "free-to-adopt"


def test_an_amendment_can_need_new_input():
    [vessel] = hullrules.recheck(
        fleet(ship("2025-01-01", {"r": SPADE}, scantling_draught=None)), amendment="s10-rev7"
    ).vessels
    change = change_of(vessel, "rudder.plate_thickness")
    assert (change.effect, change.after.missing) == ("needs-input", ("scantling_draught",))


def test_renumbering_is_no_change():
    assert hullrules.recheck(fleet(ship("2025-01-01", {"r": SPADE})), amendment="2022-rule-61").vessels[0].changes == []


@pytest.fixture
def chained(tmp_path):
    upstream = """value: {symbol: u, unit: mm}
revisions:
  - let: {u: a}
  - {amendment: 2016-rule-34-2, let: {u: 2*a}, clause: {C: "7.7"}}
  - {amendment: s10-rev7, clause: {C: "8.8"}}
"""
    idle = "value: {symbol: v, unit: mm}\nrevisions: [{let: {v: b}}, {amendment: s10-rev8, let: {v: 'Max(b, -5)'}}]"
    check = """symbols: {u: toy.up, v: toy.idle}
check: {actual: size, at_least: t, unit: mm}
revisions: [{let: {t: u + v}}, {amendment: s10-rev8, let: {t: u + v + 3}}]
"""
    return book_of(tmp_path, check, up=upstream, idle=idle)


def test_steps_add_up_and_name_only_the_clauses_that_moved_the_result(chained):
    ships = fleet(toy_ship(a=10, b=1, size=22), toy_ship(hull="H2", a=0, b=-7, size=22), rules=chained)
    first, second = (vessel.changes[0] for vessel in hullrules.diff(ships, start="2012", end="2027").vessels)
    assert (first.before.limit, first.after.limit) == (11, 24)
    assert [(step.amendment, step.limit_move) for step in first.steps] == [("2016-rule-34-2", 10), ("s10-rev8", 3)]
    assert [(cause.amendment, cause.clause) for cause in first.causes] == [
        ("2016-rule-34-2", "7.7"),
        ("s10-rev8", "1.10"),
    ]
    assert [cause.rule for cause in second.causes] == ["toy.idle", "toy.rule"]


def test_a_diff_backwards_undoes_the_steps(chained):
    [vessel] = hullrules.diff(fleet(toy_ship(a=10, b=1, size=22), rules=chained), start="2027", end="2012").vessels
    assert [(step.amendment, step.limit_move) for step in vessel.changes[0].steps] == [
        ("s10-rev8", -3),
        ("2016-rule-34-2", -10),
    ]


@pytest.mark.parametrize(
    ("start", "end", "changes"), [("2026-12-31", "2027-01-01", 1), ("2024-07-01", "2026-12-31", 0)]
)
def test_a_diff_between_contract_dates(chained, start, end, changes):
    [vessel] = hullrules.diff(fleet(toy_ship(a=10, b=1, size=22), rules=chained), start=start, end=end).vessels
    assert len(vessel.changes) == changes
