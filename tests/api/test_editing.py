"""Edits in memory, and reading within a folder."""

import os

import pytest

import hullrules
from hullrules.errors import Place
from hullrules.files import sources
from support import HORN, ROOT, SPADE, fleet, ship, write

EXAMPLES = ROOT / "examples"
HULL = "hull: A\ncontract_signed: 2026-03-02\n"
OUTSIDE = "lies outside the folder served"


@pytest.fixture(scope="module")
def semi():
    return hullrules.load_fleet(EXAMPLES / "semi_spade_rudder.yaml")


def edited(one, edits):
    return hullrules.vessel_fields(hullrules.edit(one, {one.vessels[0].hull: edits}).vessels[0])


def refused(call, *arguments, **options):
    with pytest.raises(hullrules.InputError) as caught:
        call(*arguments, **options)
    return caught.value.problems


@pytest.mark.parametrize("decimal", [None, "comma"])
def test_the_fields_of_a_vessel_give_its_results(decimal):
    examples = hullrules.load_fleet(EXAMPLES)
    again = hullrules.make_fleet(map(hullrules.vessel_fields, examples), decimal=decimal)
    first, second = (hullrules.to_dict(hullrules.check(one))["vessels"] for one in (examples, again))
    assert [one["results"] for one in first] == [one["results"] for one in second]


def test_only_named_links_are_fields():
    components = {"rudder": SPADE, "horn": HORN | {"rudder": "RUDDER"}}
    found = hullrules.vessel_fields(fleet(ship("2026-03-02", components)).vessels[0])["components"]
    assert (found["horn"]["rudder"], "rudder_horn" in found["rudder"]) == ("rudder", False)


def test_only_edited_hulls_are_read_again():
    book = hullrules.load_fleet(EXAMPLES / "order_book.csv")
    new = hullrules.edit(
        book, {"+": {"hull": "N", "contract_signed": "2027/1/5"}, "S-2102": {"hull": "X", "speed": ""}}
    )
    assert [one.hull for one in new] == ["S-2101", "X", *(one.hull for one in book.vessels[2:]), "N"]
    assert [one is other for one, other in zip(book, new, strict=False)].count(False) == 1
    assert ("speed" in new.vessels[0].ship.merged, "speed" in new.vessels[1].ship.merged) == (True, False)


def test_text_is_read_in_the_fleets_notation():
    one = hullrules.make_fleet([ship("2026-03-02", {"rudder": SPADE})], decimal="comma", date_order="dmy")
    found = edited(one, {"speed": "14,125", "keel_laid": "1/7/2027", "rudder.plate_thickness": "1,8 cm"})
    assert (found["speed"], found["keel_laid"], found["draught"]) == (14.125, "2027-07-01", 11.3)
    assert found["components"]["rudder"]["plate_thickness"] == 18


def test_alteration_fields_stand_for_the_last_entry():
    first, last = ({"component": "horn", "affects_class": True, "contracted": f"202{year}-01-01"} for year in "78")
    one = fleet(ship("2026-03-02", {"horn": HORN}, alterations=[first, last]))
    moved = edited(one, {"horn.alteration_contracted": "2029-01-01"})
    assert moved["alterations"] == [first, last | {"contracted": "2029-01-01"}]
    assert edited(one, {"horn.alteration_contracted": "", "horn.alteration_affects_class": " "})["alterations"] == [
        first
    ]


def test_a_component_goes_with_its_alterations_and_the_links_to_it():
    components = {"rudder": SPADE, "horn": HORN | {"rudder": "rudder"}}
    one = fleet(ship("2026-03-02", components, alterations=[{"component": "rudder", "affects_class": False}]))
    horn = HORN | {"supports": "1"}
    found = edited(one, {"rudder.area": "3", "rudder.kind": "", "a.b.kind": "sole_piece"})
    assert (found["components"], "alterations" in found) == ({"horn": horn, "a.b": {"kind": "sole_piece"}}, False)


@pytest.mark.parametrize(
    ("edits", "field"),
    [
        ({"horn.plate_thickness": "thick"}, "horn.plate_thickness"),
        ({"horn.Plate thickness": "3"}, "horn.Plate thickness"),
        ({"contract_signed": ""}, "contract_signed"),
        ({"keel_laid": "2020-01-01"}, "keel_laid"),
        ({"rudder.area_forward": "31"}, "rudder.area_forward"),
        ({"rudder.area": "4"}, "rudder.area"),
        ({"horn.alteration_affects_class": "yes"}, "horn.alteration_contracted"),
        (
            {"horn.alteration_affects_class": "no", "horn.alteration_submitted": "2020-01-01"},
            "horn.alteration_submitted",
        ),
        ({"horn.alteration_contracted": "2027-01-01"}, "horn.alteration_affects_class"),
        ({"horn.rudder": "other"}, "horn.rudder"),
        ({"other.height": "1"}, "other.height"),
        ({"other.kind": "funnel"}, "other.kind"),
        ({"Horn.kind": "rudder_horn"}, "Horn.kind"),
        ({"horn.kind": "Rudder_Horn"}, "horn.kind"),
        ({"adopt": "nothing"}, "adopt"),
        ({"adopt": "s10-rev8"}, "adopt"),
        ({"design": "other.yaml"}, "design"),
        ({"components": "x"}, "components"),
        ({"sped": "3"}, "sped"),
    ],
)
def test_a_problem_is_at_the_field_that_was_typed(semi, edits, field):
    problems = refused(hullrules.edit, semi, {"SEMI-1": edits})
    assert {(one.place, one.field) for one in problems} == {(Place("SEMI-1"), field)}


def test_an_unknown_hull_and_a_number_that_is_taken_are_problems(semi):
    edits = {"SEMI-2": {}, "+1": {"hull": "SEMI-1", "contract_signed": "2027-01-01"}}
    assert [one[:2] for one in refused(hullrules.edit, semi, edits)] == [(Place(key), "hull") for key in edits]


@pytest.mark.parametrize("way", ["fleet", "member", "map", "columns", "dots", "absolute", "link", "detour", "variant"])
def test_nothing_outside_is_read_or_told_of(tmp_path, way):
    served, outside = tmp_path / "served", tmp_path / "outside"
    names = {
        "dots": "../outside/x.yaml",
        "absolute": outside / "x.yaml",
        "link": "sub/x.yaml",
        "detour": "../outside/../served/designs/d.yaml",
        "variant": "../outside/x.yaml#A",
    }
    write(served, {"a.yaml": f"{HULL}design: {names.get(way, '')}\n", "designs/d.yaml": "speed: 14\n"})
    write(served, {"b.csv": "hull,contract_signed\nB,2026-03-02\n"})
    (served / "sub").symlink_to(outside)
    if link := {"member": "c.yaml", "map": "hullrules-columns.yaml"}.get(way):
        (served / link).symlink_to(outside / "x.yaml")
    path = outside / "x.yaml" if way == "fleet" else served
    options = {"within": served, "columns": outside / "x.yaml" if way == "columns" else None}
    absent = refused(hullrules.load_fleet, path, **options)
    write(outside, {"x.yaml": "speed: 14\n"})
    assert refused(hullrules.load_fleet, path, **options) == absent
    assert [OUTSIDE in one.cause for one in absent] == [True]


def test_links_and_dots_that_stay_inside_are_followed(tmp_path):
    write(tmp_path, {"real/hulls/a.yaml": f"{HULL}design: ../link.yaml\n", "real/designs/d.yaml": "speed: 14\n"})
    (tmp_path / "real/link.yaml").symlink_to("designs/d.yaml")
    (served := tmp_path / "served").symlink_to("real")
    assert hullrules.load_fleet(served / "hulls", within=served).vessels[0].ship.merged == {"speed": 14}


@pytest.mark.parametrize("settled", [0, 10**12])
@pytest.mark.parametrize("name", ["a.yaml", "designs/d.yaml", "b.csv", "c.yaml", "hullrules-columns.yaml"])
def test_any_file_that_is_read_changes_the_version(tmp_path, monkeypatch, name, settled):
    monkeypatch.setattr(sources, "_SETTLED_NS", settled)
    files = {"a.yaml": f"{HULL}design: designs/d.yaml\n", "designs/d.yaml": "speed: 14\n"}
    files["b.csv"] = "hull,contract_signed\nB,2026-03-02\n"
    before = hullrules.load_fleet(write(tmp_path, files))
    os.utime(tmp_path / "a.yaml", (1, 1))
    write(tmp_path, {"~$b.xlsx": ""})
    assert (hullrules.is_current(before), hullrules.load_fleet(tmp_path).version) == (True, before.version)
    write(tmp_path, {name: files.get(name, HULL.replace("A", "C") if name == "c.yaml" else "") + "\n"})
    after = hullrules.load_fleet(tmp_path)
    assert (hullrules.is_current(before), hullrules.is_current(after)) == (False, True)
    assert after.version != before.version
