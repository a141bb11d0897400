"""The smallest single change that can be ordered, and that mends without doing harm."""

import pytest

import hullrules
from support import ROOT, fleet, write
from toy import book_of, toy_ship
from variations import examples, varied

ROLES = {"roles.yaml": "kind: toy\nscantlings: {size: 0.5, a: 2}\nmaterials: {k: [1, 0.78, 0.72]}\nloads: [b]"}
STRENGTH = "check: {actual: size, at_least: k*b, unit: mm}"


def remedies(folder, bodies, **inputs):
    book = book_of(write(folder, ROLES), **bodies)
    report = hullrules.remedies(fleet(toy_ship(**inputs), rules=book))
    return [one[:3] for one in report.vessels[0].remedies], report


def test_scantlings_and_materials_are_remedies_and_loads_are_not(tmp_path):
    found, report = remedies(tmp_path, {"rule": STRENGTH}, size=10, k=1, b=12.2)
    assert found == [("t.size", 10, 12.5), ("t.k", 1, 0.78)]
    assert ({one.mends for one in report.vessels[0].remedies}, report.exit_status) == ({("t: toy.rule",)}, 0)


@pytest.mark.parametrize(
    "other",
    [
        "check: {actual: size, at_most: 12.4, unit: mm}",
        "check: {actual: k, at_most: 1}\nvalid_for: [{if: size < 12, otherwise: No., answer: size}]",
    ],
)
def test_a_change_that_fails_or_opens_another_check_is_no_remedy(tmp_path, other):
    assert remedies(tmp_path, {"rule": STRENGTH, "other": other}, size=10, k=1, b=12.2)[0] == [("t.k", 1, 0.78)]


def test_a_narrow_window_far_away_is_found(tmp_path):
    window = "check: {actual: size, at_least: 700.2, at_most: 700.7, unit: mm}"
    assert remedies(tmp_path, {"rule": window}, size=10)[0] == [("t.size", 10, 700.5)]


def test_what_mends_more_comes_first_and_what_nothing_mends_is_named(tmp_path):
    bodies = {"rule": STRENGTH, "wide": "check: {actual: size, at_least: 30, unit: mm}"}
    bodies["declared"] = "check: {answer: fitted, requirement: It is fitted.}"
    found, report = remedies(tmp_path, bodies, size=10, k=1, b=12.2, fitted=False)
    assert found == [("t.size", 10, 30), ("t.k", 1, 0.78)]
    assert (report.vessels[0].unmended, report.exit_status) == (["t: toy.declared"], 1)


@pytest.mark.parametrize(
    "rule",
    [
        "check: {actual: a, at_least: size, unit: mm}",
        "symbols: {x: a in mm}\nlet: {y: x}\ncheck: {actual: y, at_least: size, unit: mm}",
    ],
)
def test_the_input_that_the_check_compares_comes_before_a_smaller_change(tmp_path, rule):
    assert remedies(tmp_path, {"rule": rule}, a=10, size=10.5)[0] == [("t.a", 10, 12), ("t.size", 10.5, 10)]


def test_mending_more_comes_before_being_compared(tmp_path):
    bodies = {"rule": STRENGTH, "other": "check: {actual: a, at_least: k*b, unit: mm}"}
    found, _ = remedies(tmp_path, bodies, size=10, a=10, k=1, b=12.2)
    assert found == [("t.k", 1, 0.78), ("t.size", 10, 12.5), ("t.a", 10, 14)]


def test_the_hull_that_rev8_fails(book):
    """The least thickness is 42.59 mm, by the horn's formula."""
    [found] = hullrules.remedies(hullrules.load_fleet(ROOT / "examples" / "order_book.csv", book), ["S-2103"]).vessels
    assert found.remedies[0][:4] == ("horn_foot.plate_thickness", 40, 43, "mm")


@pytest.mark.parametrize("design", range(5))
def test_every_remedy_holds_under_check(book, design):
    vessel = varied(examples()[design], design, book, absences=0, scaled=25)
    ships = hullrules.make_fleet([vessel], book)
    [before], [found] = hullrules.check(ships).vessels, hullrules.remedies(ships).vessels
    mended = []
    for remedy in found.remedies:
        component, _, name = remedy.input.partition(".")
        components = vessel["components"] | {component: vessel["components"][component] | {name: remedy.value}}
        mended.append(vessel | {"hull": remedy.input, "components": components})
    assert mended
    in_order = ("pass", "not-applicable", "advice")
    for remedy, after in zip(found.remedies, hullrules.check(hullrules.make_fleet(mended, book)).vessels, strict=True):
        for old, new in zip(before.results, after.results, strict=True):
            if old.status in in_order or f"{old.component}: {old.check}" in remedy.mends:
                assert new.status in in_order, (remedy, new)
