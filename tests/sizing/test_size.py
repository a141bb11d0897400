"""From what is known to a set of scantlings that passes."""

import re

import pytest

import hullrules
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.sources import read_sources
from support import HORN, SPADE, fleet, run, ship, write
from toy import KINDS, book_of, layers_with, toy_ship
from variations import examples

ROLES = {"roles.yaml": "kind: toy\nscantlings: {size: 0.5, a: 2, own: 1}\nloads: [b]"}
LEAST_SIZE = "check: {actual: size, at_least: b, unit: mm}"


def sized(folder, bodies, editions=(), **inputs):
    book = book_of(write(folder, ROLES), **bodies)
    report = hullrules.size(fleet(toy_ship(**inputs), rules=book), editions=editions)
    return {one.input: one[1:4] for one in report.vessels[0].sizes}, report


def test_each_scantling_gets_its_range_and_its_tight_end(tmp_path):
    bodies = {"rule": LEAST_SIZE, "gap": "check: {actual: a, at_most: size/2, unit: mm}"}
    found, report = sized(tmp_path, bodies, b=12.2)
    assert found == {"t.size": (12.2, None, 12.5), "t.a": (None, 6.25, 6)}
    [vessel] = report.vessels
    assert [(one.governed_by, one.clauses) for one in vessel.sizes if one.input == "t.a"] == [
        (("t: toy.gap",), ("C 1.10",))
    ]
    assert (vessel.verdict, vessel.next_inputs) == ("met", [])


def test_scantlings_that_mend_a_check_only_together_grow_together(tmp_path):
    bodies = {"rule": LEAST_SIZE, "other": "check: {actual: a, at_least: b, unit: mm}"}
    bodies["both"] = "check: {actual: 'Max(b/size, b/a)', at_most: 0.5}"
    found, report = sized(tmp_path, bodies, b=10)
    assert (found, report.vessels[0].verdict) == ({"t.a": (20, None, 20), "t.size": (20, None, 20)}, "met")


def test_what_is_stated_stays_if_it_passes_and_is_raised_if_not(tmp_path):
    found = [sized(tmp_path, {"rule": LEAST_SIZE}, b=12.2, size=size)[0]["t.size"] for size in (20.3, 10)]
    assert found == [(12.2, None, 20.3), (12.2, None, 12.5)]


def test_a_set_that_cannot_pass_is_said_to_fail(tmp_path):
    _, report = sized(tmp_path, {"rule": LEAST_SIZE, "other": "check: {actual: size, at_most: 5, unit: mm}"}, b=12)
    assert (report.vessels[0].verdict, len(report.vessels[0].failing), report.exit_status) == ("fails", 1, 1)


def constrained(folder, constraint, bodies, **inputs):
    """The sizes that change, and the checks that fail, once the proposal has been loaded as a file would be."""
    layers = layers_with(write(folder, ROLES), **bodies)
    write(folder, {"kinds.yaml": f"{KINDS}constraints: [{{if: '{constraint}', otherwise: it must fit}}]\n"})
    book = compile_book(read_sources(layers))
    [vessel] = hullrules.size(fleet(toy_ship(**inputs), rules=book)).vessels
    changes = {one.input[2:]: one.proposed for one in vessel.sizes if one.proposed != one.current}
    fleet(toy_ship(**inputs | changes), rules=book)
    return changes, vessel.failing


@pytest.mark.parametrize(("stated", "changes"), [({"size": 8}, {}), ({}, {"size": 10})])
def test_a_constraint_goes_before_a_check(tmp_path, stated, changes):
    found = constrained(tmp_path, "size <= 10*k", {"rule": LEAST_SIZE}, b=12, k=1, **stated)
    assert found == (changes, ["t: toy.rule"])


@pytest.mark.parametrize(("stated", "changes"), [({"size": 8, "a": 8}, 1), ({}, 2)])
def test_changes_that_fit_alone_and_not_together_are_not_both_made(tmp_path, stated, changes):
    bodies = {"rule": LEAST_SIZE, "other": "check: {actual: a, at_least: b, unit: mm}"}
    found, failing = constrained(tmp_path, "size + a <= 21", bodies, b=12, **stated)
    assert (len(found), list(found.values()).count(12), len(failing)) == (changes, 1, 1)


def test_what_a_constraint_holds_against_a_scantling_grows_with_it(tmp_path):
    found = constrained(tmp_path, "size < a", {"rule": LEAST_SIZE}, b=12, size=8, a=10)
    assert found == ({"size": 12, "a": 16}, [])


@pytest.mark.parametrize(("other", "size", "failing"), [("at_most: 10", 8, ["t: toy.rule"]), ("at_most: a", 12, [])])
def test_growth_stays_only_if_fewer_checks_fail_in_the_end(tmp_path, other, size, failing):
    bodies = {"rule": LEAST_SIZE, "other": f"check: {{actual: size, {other}, unit: mm}}"}
    _, report = sized(tmp_path, bodies, b=12, size=8, a=10)
    [checked] = hullrules.check(report.proposed).vessels
    assert (checked.result("t", "toy.rule").actual, report.vessels[0].failing) == (size, failing)


def test_a_design_file_loads_although_the_bore_leaves_no_room_for_the_sleeve(tmp_path):
    """A sleeve must be 8 mm thick at the least, and the bore leaves 6 mm."""
    bearing = {"kind": "rudder_bearing", "position": "pintle", "material": "bronze", "bearing_force": 100000}
    bearing |= {"diameter": 450, "sleeve_thickness": 5, "bore": 462}
    write(tmp_path, {"v.json": ship("2027-03-15", {"b": bearing})})
    done = run("size", "v.json", "--out", "design.yaml", cwd=tmp_path)
    assert done.returncode == 1
    assert re.search(r"^fail +b: sleeve_thickness +>= 8 +5 mm +1.600$", done.stdout, re.MULTILINE)
    hull = {"hull": "H", "contract_signed": "2027-03-15", "design": "design.yaml"}
    [checked] = hullrules.check(hullrules.make_fleet([hull], folder=tmp_path)).vessels
    assert checked.result("b", "rudder_bearing.sleeve_thickness").actual == 5


def test_the_large_end_of_a_cone_is_sized(book):
    """A taper of at least 1:20 over 1,200 mm puts it 60 mm above the small end."""
    cone = {"coupling": "cone_hydraulic", "cone_small_diameter": 702, "cone_length": 1200}
    [vessel] = hullrules.size(fleet(ship("2027-03-15", {"r": SPADE | cone}), rules=book)).vessels
    [found] = [one for one in vessel.sizes if one.input == "r.cone_large_diameter"]
    assert (found.least, found.proposed) == pytest.approx((762, 765), abs=0.01)


def test_the_input_that_most_checks_wait_for_comes_first(tmp_path):
    bodies = {"rule": LEAST_SIZE, "other": "check: {actual: a, at_least: k*b, unit: mm}"}
    found, report = sized(tmp_path, bodies)
    assert (found, report.vessels[0].next_inputs[0]) == ({}, ("t.b", ("t: toy.other", "t: toy.rule")))


@pytest.mark.parametrize(("editions", "thickness"), [(["2024"], 38.5), (["2024", "2027"], 42.5)])
def test_with_several_editions_it_passes_them_all(book, editions, thickness):
    """The modulus must be 6,720,000/67 = 100,299 cm3. Bending and shear then leave 55.61 N/mm2 for the torque of
    3,520 kNm, which needs a wall of 38.13 mm with the outer area and of 42.48 mm with the mean one."""
    horn = HORN | {"plate_thickness": 36, "torsion_lever": 2.2, "section_modulus": 100300}
    report = hullrules.size(fleet(ship("2026-03-02", {"horn": horn}), rules=book), editions=editions)
    proposed = {one.input: one.proposed for one in report.vessels[0].sizes}
    assert (proposed["horn.plate_thickness"], proposed["horn.section_modulus"]) == (thickness, 100300)


def test_from_a_dozen_figures_to_a_design_file(tmp_path):
    """The limits are those of the acceptance case for this rudder."""
    known = {name: value for name, value in SPADE.items() if not name.endswith(("diameter", "thickness"))}
    write(tmp_path, {"v.json": ship("2027-01-01", {"r": known})})
    assert run("size", "v.json", "--out", "design.yaml", cwd=tmp_path).returncode == 0
    sizes = {one.input: one for one in hullrules.size(tmp_path / "v.json").vessels[0].sizes}
    named = [sizes[f"r.{name}"] for name in ("stock_upper_diameter", "stock_lower_diameter", "plate_thickness")]
    assert [one.least for one in named] == pytest.approx([357.4599, 758.3707, 17.38044], rel=1e-6)
    assert [one.proposed for one in named] == [360, 760, 17.5]
    hull = {"hull": "H", "contract_signed": "2027-01-01", "design": "design.yaml"}
    [checked] = hullrules.check(hullrules.make_fleet([hull], folder=tmp_path)).vessels
    assert [one.check for one in checked.results if one.status == "fail"] == []
    assert checked.result("r", "rudder.plate_thickness").actual == 17.5
    again = run("size", "v.json", "--out", "design.yaml", cwd=tmp_path)
    assert (again.returncode, "exists already" in again.stderr) == (2, True)


@pytest.mark.parametrize("design", [0, 3])
def test_an_example_rudder_is_sized_again_with_all_its_scantlings_taken_away(book, design):
    whole = examples()[design] | {"contract_signed": "2027-06-14", "keel_laid": None}
    bare = {
        name: {
            key: value
            for key, value in fields.items()
            if key == "web_spacing_short"
            or getattr(book.kinds[fields["kind"]].inputs.get(key), "role", None) != "scantling"
        }
        for name, fields in whole["components"].items()
    }
    report = hullrules.size(hullrules.make_fleet([whole | {"components": bare}], book))
    [found], [checked] = report.vessels, hullrules.check(report.proposed).vessels
    assert [(one.component, one.check) for one in checked.results if one.status == "fail"] == []
    assert len(found.sizes) > 20
    assert [one for one in found.sizes if not (one.least or 0) <= one.proposed <= (one.greatest or 1e12)] == []
