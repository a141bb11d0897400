import pytest

import hullrules
from support import fleet, ship
from toy import book_of, result, toy_ship


def at_least(formula):
    return f"let:\n  t: {formula}\ncheck: {{actual: size, at_least: t, unit: mm}}"


@pytest.mark.parametrize(
    "formula",
    [
        "1/a",
        "Min(1/a, 1)",
        "Max(-1/a, 1)",
        "1/(1/a)",
        "Min(sqrt(b), 1)",
        "1 if sqrt(b) > 2 else 2",
        "1 if 1/a > 2 else 2",
        "sqrt(b)**a",
        "k**sqrt(b)",
        "Min(log(a), 1)",
        "Min(exp(size*100), 1)",
        "b**0.3",
        "{by: shape, table: {round: 1}}",
        "{interpolate: b, points: {0: 1, 1: 2}}",
    ],
)
def test_what_has_no_number_never_passes(tmp_path, formula):
    found = result(book_of(tmp_path, at_least(formula)), a=0, b=-4, k=1, size=900, shape="flat")
    assert (found.status, found.limit, found.utilisation) == ("manual", None, None)


def test_the_branch_that_is_not_taken_may_have_no_number(tmp_path):
    book = book_of(tmp_path, at_least("1/a if a > 0 else 5"))
    checked = hullrules.check(fleet(toy_ship(a=0, size=6), toy_ship(hull="H2", a=0.1, size=6), rules=book))
    assert [(one.results[0].status, one.results[0].limit) for one in checked.vessels] == [("pass", 5), ("fail", 10)]


@pytest.mark.parametrize(
    ("inputs", "missing"),
    [
        ({"shape": "round"}, ("a", "k", "size")),
        ({"shape": "flat", "size": 1}, ("b", "k")),
        ({"size": 1}, ("k", "shape")),
    ],
)
def test_missing_names_the_inputs_of_the_branch_taken(tmp_path, inputs, missing):
    found = result(book_of(tmp_path, at_least("{by: shape, table: {round: a*k, 'square, flat': b*k}}")), **inputs)
    assert (found.status, found.missing) == ("missing", missing)


@pytest.mark.parametrize(
    ("relation", "size", "status"),
    [("at_least", 60.4, "pass"), ("at_most", 60.4, "pass"), ("above", 60.4, "fail"), ("below", 60.4, "fail"),
     ("at_least", 60.399999, "fail"), ("above", 60.400001, "pass")],
)  # fmt: skip
def test_tolerance_leaves_strict_limits_strict(tmp_path, relation, size, status):
    book = book_of(tmp_path, f"check: {{actual: size, {relation}: 0.2*302, unit: mm}}")
    assert result(book, size=size).status == status


def test_scope_range_and_verdict_are_kept_apart(tmp_path):
    gates = "\napplies_to: [{if: fitted, otherwise: None fitted.}]\nvalid_for: [{if: a <= 10, otherwise: Too large.}]"
    book = book_of(tmp_path, at_least("a") + gates)
    found = [result(book, size=50, **inputs) for inputs in ({"fitted": False}, {"fitted": True, "a": 11}, {"a": 11})]
    assert [(one.status, one.reason, one.missing, one.limit) for one in found] == [
        ("not-applicable", "None fitted.", (), None),
        ("manual", "Too large.", ("rule_verified",), None),
        ("missing", "", ("fitted",), None),
    ]


def test_the_worst_load_case_governs_each_ship(tmp_path):
    book = book_of(tmp_path, "cases: {x: {t: a}, y: {t: b}}\ncheck: {actual: size, at_least: t, unit: mm}")
    ships = [
        toy_ship(hull=str(n), size=5, **inputs)
        for n, inputs in enumerate([{"a": 4, "b": 2}, {"a": 4, "b": 6}, {"a": 4}])
    ]
    found = [vessel.results[0] for vessel in hullrules.check(fleet(*ships, rules=book)).vessels]
    assert [(one.status, one.load_case, one.limit) for one in found] == [
        ("pass", "x", 4),
        ("fail", "y", 6),
        ("missing", None, None),
    ]


def test_a_given_value_replaces_its_formula(tmp_path):
    upstream = "let: {t: 2*a}\nvalue: {symbol: t, unit: mm, given: own}"
    book = book_of(tmp_path, "symbols: {t: toy.up in mm}\ncheck: {actual: size, at_least: t, unit: mm}", up=upstream)
    found = [result(book, size=5, **inputs) for inputs in ({"a": 2}, {"own": 7})]
    assert [(one.status, one.limit, one.given) for one in found] == [("pass", 4, ()), ("fail", 7, ("own",))]


@pytest.mark.parametrize(
    ("inputs", "status"), [({}, "manual"), ({"fitted": True}, "pass"), ({"fitted": False}, "fail")]
)
def test_a_requirement_without_formula_waits_for_its_answer(tmp_path, inputs, status):
    assert result(book_of(tmp_path, "check: {answer: fitted, requirement: It is fitted.}"), **inputs).status == status


def test_advice_is_shown_and_fails_nothing(tmp_path):
    book = book_of(tmp_path, "check: {actual: size, at_least: 5, unit: mm, advice: true}", second=at_least("1"))
    report = hullrules.check(fleet(toy_ship(size=4), rules=book))
    assert (report.vessels[0].results[0].status, report.exit_status) == ("advice", 0)


@pytest.mark.parametrize(("size", "status", "limit"), [(3, "fail", 6), (5, "uncertain", None), (7, "pass", 6)])
def test_two_candidate_texts(tmp_path, size, status, limit):
    revisions = "revisions: [{let: {t: 4}}, {amendment: unheld-2016-2024, let: {t: 6}}]"
    book = book_of(
        tmp_path, f"value: {{symbol: t, unit: mm}}\ncheck: {{actual: size, at_least: t, unit: mm}}\n{revisions}"
    )
    [checked] = hullrules.check(fleet(toy_ship("2020-01-01", size=size), rules=book)).vessels
    [found] = checked.results
    assert (found.status, found.limit, found.evidence) == (status, limit, "two-candidates")
    assert [candidate.limit for candidate in found.candidates] == [4, 6]
    assert (checked.values["t"], checked.candidate_values["t"]) == ({}, {"toy.rule": [4, 6]})


def test_a_book_whose_text_is_not_held_is_manual_and_an_unknown_book_is_missing(tmp_path):
    book = book_of(tmp_path, at_least("1"))
    toy = {"t": {"kind": "toy", "size": 5}}
    ships = [ship("2020-01-01", toy, length=60), ship("2020-01-01", toy, hull="H2", length=None)]
    small, unknown = (vessel.results[0] for vessel in hullrules.check(fleet(*ships, rules=book)).vessels)
    assert (small.status, unknown.status, unknown.missing) == ("manual", "missing", ("length",))
    assert "Part CS" in small.reason


def test_a_rule_is_not_applicable_before_it_came_in_and_after_its_repeal(tmp_path):
    revisions = "\nrevisions: [{amendment: 2016-rule-34-2}, {amendment: s10-rev8, repealed: true}]"
    book = book_of(tmp_path, at_least("1") + revisions)
    found = [result(book, day, size=5) for day in ("2016-06-30", "2016-07-01", "2027-01-01")]
    assert [one.status for one in found] == ["not-applicable", "pass", "not-applicable"]
    assert "2016-rule-34-2" in found[0].reason
    assert "s10-rev8" in found[2].reason
