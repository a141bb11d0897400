"""A text is the first text and the changes of just those amendments that bind."""

import random
from datetime import date, timedelta

import numpy as np
import pytest

import hullrules
from support import fleet, ship, write
from toy import amendment, book_of, findings_in

HEAD = "let: {t: '20'}\ncheck: {actual: size, at_least: t, unit: mm}\n"
# A is for car carriers alone, and B for all.
TWO = amendment("A", "2028-01-01", 'ship_type == "car_carrier"') | amendment("B", "2029-01-01")


def rule(*revisions, head=HEAD):
    return f"{head}revisions: [{', '.join(revisions)}]"


def ships(book, contract="2029-06-01"):
    toy = {"t": {"kind": "toy", "size": 15, "a": 3, "fitted": False}}
    return fleet(
        *(ship(contract, toy, hull=kind, ship_type=kind) for kind in ("oil_tanker", "car_carrier")), rules=book
    )


def tanker_and_car_carrier(folder, body):
    book = book_of(write(folder, TWO), body)
    return [one.result("t", "toy.rule") for one in hullrules.check(ships(book)).vessels]


def findings(folder, body, amendments=TWO):
    found = findings_in(write(folder, amendments), body)
    return [one.cause for one in found if one.place.file.endswith("rule.yaml")]


def test_a_renumbering_does_not_bring_another_ship_types_relaxation(tmp_path):
    body = rule("{}", "{amendment: A, let: {t: '10'}}", "{amendment: B, clause: {C: '1.2'}}")
    tanker, carrier = tanker_and_car_carrier(tmp_path, body)
    assert (tanker.status, tanker.limit, tanker.clause, tanker.amendment) == ("fail", 20, "1.2", "B")
    assert (carrier.status, carrier.limit, carrier.clause) == ("pass", 10, "1.2")
    assert findings(tmp_path, body) == []


@pytest.mark.parametrize(
    ("revisions", "limits", "remark"),
    [
        (("{}", "{amendment: A, let: {u: '10', t: u}}", "{amendment: B, let: {u: '30'}}"), (20, 30), "B amends u"),
        (
            ("{let: {u: '8', v: u, t: v}}", "{amendment: A, let: {u: '4'}}", "{amendment: B, let: {t: v/2}}"),
            (4, 2),
            "B builds on u",
        ),
    ],
)
def test_a_change_that_hangs_on_one_that_does_not_bind_at_a_remove_is_named(tmp_path, revisions, limits, remark):
    tanker, carrier = tanker_and_car_carrier(tmp_path, rule(*revisions))
    assert (tanker.limit, carrier.limit) == limits
    assert [f"{remark} as changed by A" in " ".join(one.assumptions) for one in (tanker, carrier)] == [True, False]


@pytest.mark.parametrize(
    "revisions",
    [
        ("{}", "{amendment: A, let: {u: '1', t: u}}", "{amendment: B, let: {t: u + 1}}"),
        # The symbol is called as an input, which must not stand in for it.
        ("{}", "{amendment: A, let: {a: '1', t: a}}", "{amendment: B, let: {t: a + 1}}"),
        ("{amendment: A}", "{amendment: B, let: {t: '2'}}"),
    ],
)
def test_a_change_that_needs_one_that_does_not_bind_is_open_and_found(tmp_path, revisions):
    tanker, carrier = tanker_and_car_carrier(tmp_path, rule(*revisions))
    assert (tanker.status, tanker.limit, carrier.status, carrier.limit) == ("manual", None, "pass", 2)
    assert tanker.reason.startswith("B builds on A")
    assert findings(tmp_path, rule(*revisions)) == [f"for some ships, {tanker.reason}"]


def test_an_open_text_still_knows_which_components_it_is_about(tmp_path):
    head = HEAD + "applies_to: [{if: fitted, otherwise: None is fitted.}]\n"
    tanker, _ = tanker_and_car_carrier(tmp_path, rule("{amendment: A}", "{amendment: B, let: {t: '2'}}", head=head))
    assert (tanker.status, tanker.reason) == ("not-applicable", "None is fitted.")


@pytest.mark.parametrize(
    ("later", "limit", "remark"),
    [
        ("let: {t: '12'}", 12, "B replaces t as changed by A, which does not bind"),
        ("check: {actual: size, at_least: t + 2, unit: mm}", 22, "B builds on t as changed by A, which does not bind"),
    ],
)
def test_the_result_says_what_was_left_out(tmp_path, later, limit, remark):
    tanker, carrier = tanker_and_car_carrier(
        tmp_path, rule("{}", "{amendment: A, let: {t: '10'}}", f"{{amendment: B, {later}}}")
    )
    assert (tanker.limit, carrier.limit) == (limit, 12)
    assert [remark in " ".join(one.assumptions) for one in (tanker, carrier)] == [True, False]


@pytest.mark.parametrize(
    ("first", "later", "statuses"),
    [
        ("{amendment: A}", "clause: {C: '2'}", ["not-applicable", "fail"]),
        ("{amendment: A}", "change: For tankers too.", ["manual", "fail"]),
        ("{amendment: A}", "repealed: false, let: {t: '9'}", ["pass", "pass"]),
        ("{}, {amendment: A, repealed: true}", "clause: {C: '2'}", ["fail", "not-applicable"]),
        ("{}, {amendment: A, repealed: true}", "let: {t: '9'}", ["pass", "manual"]),
        ("{}, {amendment: A, repealed: true}", "repealed: false, let: {t: '9'}", ["pass", "pass"]),
        ("{}, {amendment: s10-rev8, repealed: true}", "let: {t: '9'}", ["pass", "pass"]),
        ("{}, {amendment: s10-rev8, repealed: true}", "clause: {C: '2'}", ["not-applicable"] * 2),
    ],
)
def test_new_and_repealed_rules(tmp_path, first, later, statuses):
    found = tanker_and_car_carrier(tmp_path, rule(first, f"{{amendment: B, {later}}}"))
    assert [one.status for one in found] == statuses


def test_a_recheck_says_that_a_later_amendment_replaced_the_change(tmp_path):
    book = book_of(write(tmp_path, TWO), rule("{}", "{amendment: A, let: {t: '10'}}", "{amendment: B, let: {t: '12'}}"))
    tanker, carrier = hullrules.recheck(ships(book), amendment="A").vessels
    assert (tanker.replaced, carrier.changes, carrier.replaced) == ([], [], [("t", "toy.rule", "B", ("t",))])


def test_an_overlay_between_built_in_revisions_outlives_those_that_leave_it_alone(tmp_path):
    files = amendment("A", "2014-01-01") | {
        "r.yaml": "amends: rudder_bearing.clearance\nrevisions: [{amendment: A, let: {c: '3'}}]"
    }
    book = hullrules.load_rules([write(tmp_path, files)])
    bush = {"b": {"kind": "rudder_bearing", "material": "synthetic", "clearance": 2, "service_record": False}}
    result = (
        hullrules.check(fleet(ship("2020-01-01", bush), rules=book)).vessels[0].result("b", "rudder_bearing.clearance")
    )
    assert (result.status, result.limit, result.clause) == ("fail", 3, "3.10.4")


NEEDS_A = rule("{}", "{amendment: A, let: {u: '1', t: u}}", "{amendment: B, let: {t: u + 1}}")


@pytest.mark.parametrize(
    ("first", "second", "is_reachable"),
    [
        ({}, {}, False),
        ({"scope": "length > 150"}, {"scope": "length > 200"}, False),
        ({"scope": "length > 200"}, {"scope": "length > 150"}, True),
        ({"scope": "length >= 90"}, {}, False),
        ({"scope": 'contract_date < date("2031-01-01")'}, {}, True),
        ({}, {"on_request": True}, True),
        ({"on_request": True}, {"on_request": True, "adopted_with": ["A"]}, False),
        ({}, {"binds": "keel_laid"}, True),
        ({}, {"binds": "all_ships"}, True),
        ({"binds": "all_ships"}, {"binds": "keel_laid"}, False),
    ],
)
def test_validate_tries_the_combinations_that_a_ship_can_reach_and_no_others(tmp_path, first, second, is_reachable):
    files = amendment("A", "2028-01-01", **first) | amendment("B", "2029-01-01", **second)
    assert len(findings(tmp_path, NEEDS_A, files)) == is_reachable


def test_validate_finds_a_hole_that_only_one_combination_has(tmp_path):
    narrowed = "{amendment: A, applies_to: [{if: 'shape == \"round\"', otherwise: No.}]}"
    body = rule("{}", narrowed, "{amendment: B, let: {t: {by: shape, table: {round: '9'}}}}")
    assert findings(tmp_path, body) == ["has a hole: no entry where toy.shape is flat or square"]


def test_a_rule_whose_first_text_has_no_number_cites_the_later_one_and_says_so(tmp_path):
    body = f"id: toy.late\ntitle: Late\n{HEAD}revisions: [{{}}, {{amendment: B, clause: {{C: '7.7'}}}}]"
    book = book_of(write(tmp_path, TWO | {"late.yaml": body}))
    report = hullrules.check(ships(book, "2020-01-01"))
    result = report.vessels[0].result("t", "toy.late")
    assert (result.status, result.clause, result.amendment) == ("fail", "7.7", None)
    assert any(text.startswith("No held text numbers toy.late") for text in result.assumptions)
    hullrules.write_report(report, tmp_path / "report.html")


def test_a_check_on_the_ship_itself_runs_in_every_command(tmp_path):
    body = """id: ship.slow\ntitle: Slow\nclause: {C: '9'}\ncheck: {actual: speed, at_most: '16', unit: kn}
revisions: [{}, {amendment: B, check: {actual: speed, at_most: '14', unit: kn}}]"""
    book = book_of(write(tmp_path, TWO | {"slow.yaml": body}))
    bare = fleet(ship("2029-06-01"), rules=book)
    report = hullrules.check(bare, explain=True)
    assert (report.exit_status, report.vessels[0].result("ship", "ship.slow")[2:5]) == (1, ("fail", 14, 14.5))
    assert [one.effect for one in hullrules.recheck(bare, amendment="B").vessels[0].changes] == ["newly-fails"]
    assert hullrules.solve(bare, "H1", "speed").vessels[0].ranges[0].high.value == 14
    assert hullrules.sweep(bare, "H1", {"speed": [13, 15]}).checks["ship"]["ship.slow"].passes.tolist() == [True, False]
    hullrules.write_report(report, tmp_path / "report.html")
    assert "The design does not meet the rules" in (tmp_path / "report.html").read_text(encoding="utf-8")


START = date(2028, 1, 1)
SCOPES = {
    None: lambda hull: True,
    'ship_type == "car_carrier"': lambda hull: hull["ship_type"] == "car_carrier",
    'ship_type != "car_carrier"': lambda hull: hull["ship_type"] != "car_carrier",
    "length >= 150": lambda hull: hull["length"] >= 150,
}


def drawn_amendments(draw):
    days = sorted(draw.sample(range(0, 1500, 100), draw.randint(2, 5)))
    return [
        {
            "name": f"M{number}",
            "day": START + timedelta(day),
            "binds": draw.choice(["contract_date", "contract_date", "keel_laid", "all_ships"]),
            "scope": draw.choice([None, *SCOPES]),
            "on_request": draw.random() < 0.4,
            "terms": {
                term: draw.randrange(1, 10) * size
                for term, size in draw.sample([("x", 1), ("y", 10), ("z", 100)], draw.randint(0, 2))
            },
            "clause": f"2.{number}" if draw.random() < 0.4 else None,
        }
        for number, day in enumerate(days)
    ]


def drawn_hull(draw, number):
    signed = START + timedelta(draw.randrange(-1, 15) * 100 - draw.randrange(2))
    exercised = signed + timedelta(draw.choice([100, 400])) if draw.random() < 0.3 else None
    keel = (exercised or signed) + timedelta(draw.choice([0, 1, 300]))
    fields = {"ship_type": draw.choice(["car_carrier", "oil_tanker"]), "length": draw.choice([120, 150])}
    return ship(
        signed,
        {"t": {"kind": "toy", "size": 500}},
        hull=str(number),
        option_exercised=exercised,
        keel_laid=keel,
        **fields,
    )


def is_bound(hull, one):
    late = hull["option_exercised"] and (hull["option_exercised"] - hull["contract_signed"]).days > 366
    days = {"contract_date": hull["option_exercised" if late else "contract_signed"], "keel_laid": hull["keel_laid"]}
    return SCOPES[one["scope"]](hull) and (
        one["name"] in hull["adopt"] or days.get(one["binds"], date.max) >= one["day"]
    )


def plain_model(hull, amendments):
    terms, clause = {"x": 0, "y": 0, "z": 0}, "1.10"
    for one in amendments:
        if is_bound(hull, one):
            terms, clause = terms | one["terms"], one["clause"] or clause
    return sum(terms.values()), clause


@pytest.mark.parametrize("seed", range(40))
def test_random_overlays_agree_with_a_plain_model(tmp_path, seed):
    draw = random.Random(seed)
    amendments, revisions = drawn_amendments(draw), ["{}"]
    for one in amendments:
        write(
            tmp_path, amendment(one["name"], one["day"], one["scope"], binds=one["binds"], on_request=one["on_request"])
        )
        clause = f", clause: {{C: '{one['clause']}'}}" * bool(one["clause"])
        revisions.append(f"{{amendment: {one['name']}, let: {one['terms']}{clause}}}")
    book = book_of(
        tmp_path,
        rule(*revisions, head="let: {x: 0, y: 0, z: 0}\ncheck: {actual: size, at_least: x + y + z, unit: mm}\n"),
    )
    hulls = [drawn_hull(draw, number) for number in range(30)]
    for hull in hulls:
        open_to = (one for one in amendments if one["on_request"] and SCOPES[one["scope"]](hull))
        hull["adopt"] = [one["name"] for one in open_to if draw.random() < 0.3]
    made = fleet(*hulls, rules=book)
    results = [one.result("t", "toy.rule") for one in hullrules.check(made).vessels]
    assert [(one.limit, one.clause) for one in results] == [plain_model(hull, amendments) for hull in hulls]
    for left_out in amendments:
        rest = [one for one in amendments if one is not left_out]
        limits = [(plain_model(hull, rest)[0], plain_model(hull, amendments)[0]) for hull in hulls]
        found = hullrules.recheck(made, amendment=left_out["name"]).vessels
        moves = [[(one.before.limit, one.after.limit, one.causes[0].amendment) for one in own.changes] for own in found]
        assert moves == [[(old, new, left_out["name"])] * (old != new) for old, new in limits]
    rows = [hull | {"option_exercised": None, "adopt": hulls[0]["adopt"]} for hull in hulls]
    columns = {name: np.array([row[name] for row in rows]) for name in ("ship_type", "length", "keel_laid")}
    columns["contract_date"] = np.array([row["contract_signed"] for row in rows])
    swept = hullrules.sweep(made, "0", columns).checks["t"]["toy.rule"]
    assert swept.limit.tolist() == [plain_model(row, amendments)[0] for row in rows]
