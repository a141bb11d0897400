import pytest

import hullrules
from toy import book_of

CHECK = "check: {actual: size, at_least: t, unit: mm}\n"


def change(folder, old, new, head=CHECK):
    book = book_of(folder, f"{head}revisions:\n  - {old}\n  - {{amendment: s10-rev8, {new[1:]}\n")
    return next(one for one in hullrules.diff_rules("2024", "2027", rules=book).rules if one.rule == "toy.rule")


def let(formula):
    return f"{{let: {{t: '{formula}'}}}}"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{symbols: {x: a}, let: {t: 2*x}}", "{symbols: {y: a}, let: {t: y*2}}"),
        (let("(a + b)**2"), let("a**2 + 2*a*b + b**2")),
        (let("a/10**4"), let("0.0001*a")),
        (let("1 if a < 5 else 2"), let("2 if a >= 5 else 1")),
        (let("Max(a, 2*b)"), let("Max(b + b, a)")),
    ],
)
def test_renaming_and_rearranging_are_editorial(tmp_path, old, new):
    found = change(tmp_path, old, new)
    assert (found.kind, found.direction) == ("editorial", None)


@pytest.mark.parametrize(
    ("old", "new", "direction"),
    [
        ("0.25*a", "0.2*a", "looser"),
        ("a", "a/k", "stricter"),
        ("5*sqrt(a*k) + 1.5", "5*sqrt(a) + 1.5", "stricter"),
        ("a", "Max(a, b)", "stricter"),
        ("Max(a, 30)", "Max(a*k, 30)", "looser"),
        ("2 if a >= 4.5 else 1", "2 if a > 4.5 else 1", "looser"),
        ("a", "b", "either way"),
        ("0.25*b", "0.2*b", "either way"),
    ],
)
def test_direction(tmp_path, old, new, direction):
    found = change(tmp_path, let(old), let(new))
    assert (found.kind, found.direction) == ("changed", direction)


def test_either_way_has_a_true_example_of_each(tmp_path):
    stricter, looser = change(tmp_path, let("a"), let("2*a - 10")).examples
    assert stricter.inputs["toy.a"] > 10 > looser.inputs["toy.a"]
    assert stricter.after.limit == pytest.approx(2 * stricter.inputs["toy.a"] - 10)


def test_samples_that_all_agree_are_not_called_proof(tmp_path):
    """It is looser only where a lies within 0.001 of 100/3, which no sample does."""
    found = change(tmp_path, let("a"), let("a + (3*a - 100)**2 - 0.000001"))
    assert (found.direction, [example.direction for example in found.examples]) == ("not determined", ["stricter"])


def test_a_narrower_scope_is_looser_and_a_value_is_higher(tmp_path):
    narrower = "{applies_to: [{if: fitted, otherwise: x}]}"
    assert change(tmp_path / "a", let("a"), narrower).direction == "looser"
    assert change(tmp_path / "b", let("a"), let("a + 1"), "value: {symbol: t}\n").direction == "higher"


@pytest.mark.parametrize(("new", "kind"), [("{repealed: true}", "repealed"), ("{clause: {C: '2.1'}}", "renumbered")])
def test_repeal_and_renumbering(tmp_path, new, kind):
    assert change(tmp_path, let("a"), new).kind == kind


def test_built_in_changes(book):
    rules = hullrules.diff_rules("2016", "2022", rules=book).rules
    found = {one.rule: one for one in rules}
    assert (found["stiffener.flange_breadth"].direction, found["stiffener.flange_breadth"].uncertain) == (
        "looser",
        False,
    )
    assert found["rudder.trunk_fillet_radius"].uncertain


@pytest.mark.parametrize("edition", ["2012", "2016", "2022", "2024", "2027"])
def test_an_edition_does_not_differ_from_itself(book, edition):
    assert hullrules.diff_rules(edition, edition, rules=book).rules == []
