"""`solve` agrees with `check` at every value that it names."""

import random

import numpy as np
import pytest

import hullrules
from support import fleet
from toy import book_of, toy_ship
from variations import examples, is_accepted, varied

IN_ORDER = ("pass", "not-applicable", "advice")


def solved(book, target="t.a", contract="2016-07-01", **inputs):
    [solution] = hullrules.solve(fleet(toy_ship(contract, **inputs), rules=book), "H1", target).vessels
    return solution, [(one.low.value, one.high.value) for one in solution.ranges]


def test_a_check_that_only_asks_whether_the_input_is_given_depends_on_it(tmp_path):
    book = book_of(tmp_path, "check: {actual: size, at_least: 20 if given(a) else 10, unit: mm}")
    solution, ranges = solved(book, size=15)
    assert (ranges, solution.conflicts) == ([], ["t: toy.rule"])


@pytest.mark.parametrize(("contract", "high"), [("2026-01-01", 80), ("2027-01-01", 30)])
def test_advice_binds_only_once_it_is_a_requirement(tmp_path, contract, high):
    check = "check: {actual: a, at_most: '30', unit: mm"
    revisions = f"revisions: [{{{check}, advice: true}}}}, {{amendment: s10-rev8, {check}}}}}]"
    book = book_of(tmp_path, revisions, other="check: {actual: a, at_most: '80', unit: mm}")
    assert solved(book, contract=contract)[1] == [(0, high)]


def test_a_check_that_is_manual_wherever_it_applies_still_bounds_the_range(tmp_path):
    book = book_of(tmp_path, "applies_to: [{if: a > 40, otherwise: Small.}]\ncheck: {answer: fitted, requirement: So.}")
    solution, ranges = solved(book)
    assert (ranges, solution.unsettled) == ([(0, 40)], [])


def test_a_check_whose_text_is_not_held_for_the_ship_is_named(tmp_path):
    book = book_of(tmp_path, "check: {actual: a, at_most: '30', unit: mm}")
    report = hullrules.solve(fleet(toy_ship() | {"length": 60}, rules=book), "H1", "t.a")
    assert (report.vessels[0].unsettled, report.exit_status) == (["t: toy.rule"], 3)


def assert_agreement(book, vessel, target):
    """Inside a range nothing is open but what is named as unsettled, and no result is worse than outside."""
    [solution] = hullrules.solve(hullrules.make_fleet([vessel], book), vessel["hull"], target).vessels
    component, name = target.split(".")

    def out_of_order(value):
        changed = vessel | {
            "components": vessel["components"] | {component: vessel["components"][component] | {name: value}}
        }
        if not is_accepted(changed, book):
            return None
        [checked] = hullrules.check(hullrules.make_fleet([changed], book)).vessels
        return {f"{one.component}: {one.check}" for one in checked.results if one.status not in IN_ORDER}

    settled = set(solution.checks) - set(solution.unsettled)
    inside = [value for low, high in solution.ranges[:3] for value in np.linspace(low.value, high.value, 3).tolist()]
    is_whole = book.kinds[vessel["components"][component]["kind"]].inputs[name].type == "integer"
    found = [out_of_order(round(value) if is_whole else value) for value in inside] + [
        *map(out_of_order, solution.choices)
    ]
    assert all(one is not None and not one & settled for one in found), (target, solution)
    if solution.current is not None:
        found.append(now := out_of_order(solution.current))
        assert solution.current_passes == (not now & settled)
    assert len({frozenset(one - set(solution.checks)) for one in found}) <= 1, (target, solution)
    for low, high in solution.ranges[:3]:
        for end, outward in ((low, -1), (high, 1)):
            step = 1 if is_whole else max(abs(end.value), 1e-3) * 1e-5
            beyond = out_of_order(end.value + outward * step) if end.governed_by else None
            assert beyond is None or beyond & settled, (target, end)
    return len(found)


@pytest.mark.parametrize("seed", range(5))
def test_on_the_example_ships(book, seed):
    vessel, draw = varied(examples()[seed], seed, book), random.Random(seed)
    targets = [
        f"{component}.{name}"
        for component, stated in vessel["components"].items()
        for name in stated
        if (declared := book.kinds[stated["kind"]].inputs.get(name)) and declared.type not in ("rows", "text")
    ]
    assert sum(assert_agreement(book, vessel, target) for target in draw.sample(targets, 6)) > 6


@pytest.mark.parametrize("seed", range(25))
def test_on_random_rules(tmp_path, seed):
    draw = random.Random(seed)

    def condition():
        return draw.choice([f"a > {draw.randrange(90)}", f"a <= {draw.randrange(90)}", "given(a)", "b > 0", "true"])

    def check():
        limit = draw.choice(["a", "60 - a", "sqrt(a - 20)", f"30 if {condition()} else 5", "b + a"])
        figures = f"actual: size, {draw.choice(['at_least', 'above', 'at_most'])}: '{limit}', unit: mm"
        form = draw.choice([figures, figures, "answer: fitted, requirement: So."])
        return f"check: {{{form}, advice: {draw.random() < 0.3}}}"

    def body():
        gate = f"{draw.choice(['applies_to', 'valid_for'])}: [{{if: '{condition()}', otherwise: No.}}]"
        later = draw.choice(["s10-rev8", "unheld-2016-2024"])
        return f"{gate}\nrevisions: [{{{check()}}}, {{amendment: {later}, {check()}}}]"

    book = book_of(tmp_path, body(), second=body())
    for contract in ("2015-01-01", "2020-01-01", "2027-01-01"):
        assert assert_agreement(book, toy_ship(contract, a=draw.randrange(100), size=25), "t.a")
