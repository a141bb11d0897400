import pytest

import hullrules
from support import write
from toy import amendment, book_of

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


@pytest.mark.parametrize(("limit", "directions"), [("2*a", []), ("1.5*a", ["looser"])])
def test_a_check_whose_two_sides_are_scaled_is_judged_by_their_ratio(tmp_path, limit, directions):
    found = change(tmp_path, let("a"), f"{{let: {{t: {limit}}}, check: {{actual: 2*size, at_least: t, unit: mm}}}}")
    assert [one.direction for one in found.examples] == directions


def test_advice_is_shown_as_advice_and_asks_less_than_a_requirement(tmp_path):
    found = change(tmp_path, let("a"), "{let: {t: a + 1}, check: {actual: size, at_least: t, unit: mm, advice: true}}")
    assert [(one.direction, one.before.status, one.after.status) for one in found.examples] == [
        ("looser", "fail", "advice")
    ]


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


@pytest.fixture(scope="module")
def to_2016(book):
    return {one.rule: one for one in hullrules.diff_rules("2012", "2016", rules=book).rules}


@pytest.fixture(scope="module")
def to_2027(book):
    return hullrules.diff_rules("2022", "2027", rules=book).rules


def test_other_words_are_a_change(to_2016, to_2027):
    names = ("rudder.cone_details", "rudder.key_acceptance", "hatch_coaming.details", "hatch_cover.container_loading")
    for found in (*map(to_2016.get, names), next(one for one in to_2027 if one.rule == "rudder.weld_details")):
        assert (found.kind, found.direction, found.formulas[0].symbol) == ("changed", "not determined", "requirement")


def test_a_direction_takes_in_the_changed_rules_upstream(to_2016):
    found = to_2016["ventilator.generator_coaming_height"]
    assert (found.direction, found.own_direction) == ("either way", "stricter")
    assert found.upstream == ("ventilator.open_coaming_height",)
    looser = found.examples[1]
    assert (looser.inputs["ventilator.position"], looser.inputs["ventilator.forward_superstructure_deck"]) == (
        "2",
        True,
    )
    assert (looser.before[:2], looser.after[:2]) == (("fail", 4.5), ("pass", 2.3))


@pytest.mark.parametrize(("upstream", "direction"), [("a + 1", "stricter"), ("a - 5", "not determined")])
def test_a_proof_goes_through_the_rules_upstream(tmp_path, upstream, direction):
    later = "{amendment: s10-rev8, let: "
    book = book_of(
        tmp_path,
        f"{CHECK}symbols: {{h: toy.height}}\nrevisions: [{let('h')}, {later}{{t: h + 1}}}}]",
        height=f"value: {{symbol: h}}\nrevisions: [{{let: {{h: a}}}}, {later}{{h: {upstream}}}}}]",
    )
    found = next(one for one in hullrules.diff_rules("2024", "2027", rules=book).rules if one.rule == "toy.rule")
    assert found.direction == direction
    assert [one.direction for one in found.examples] == ["stricter" if direction == "stricter" else "looser"]


def test_ships_of_different_scopes_get_a_direction_each(tmp_path):
    write(tmp_path, amendment("A", "2028-01-01", 'ship_type == "car_carrier"') | amendment("B", "2029-01-01"))
    book = book_of(
        tmp_path, f"{CHECK}revisions: [{let(20)}, {{amendment: A, let: {{t: 10}}}}, {{amendment: B, let: {{t: 15}}}}]"
    )
    found = hullrules.diff_rules("2028-06-01", "2029-06-01", rules=book).rules
    assert {(one.scope, one.direction) for one in found} == {
        ('ship_type == "car_carrier"', "stricter"),
        ('not (ship_type == "car_carrier")', "looser"),
    }


def test_examples_are_ships_of_their_book(to_2016, to_2027):
    lengths = {"C": (90, 600), "CS": (0, 89.99), "inland": (0, 89.99)}
    examples = [(one.books[0], example.inputs) for one in (*to_2016.values(), *to_2027) for example in one.examples]
    assert {under for under, inputs in examples if "ship.length" in inputs} >= {"C", "CS"}
    for under, inputs in examples:
        low, high = lengths[under]
        assert low <= inputs.get("ship.length", low) <= high
        assert inputs.get("ship.draught", 0) <= inputs.get("ship.scantling_draught", 40)
