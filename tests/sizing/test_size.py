"""From what is known to a set of scantlings that passes."""

import pytest

import hullrules
from support import HORN, SPADE, fleet, run, ship, write
from toy import book_of, toy_ship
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
