"""What was written for a release still works. Its fixtures came from the releases; never write them again."""

import dataclasses
import inspect
import json

import pytest

import hullrules
from hullrules.intake.names import Names
from hullrules.rulebook.linking import Namespace
from support import ROOT, SPADE, fleet, ship

FOLDER = ROOT / "tests" / "format_1"


@pytest.mark.parametrize(("name", "members"), json.loads((FOLDER / "names.json").read_text()).items())
def test_each_public_name_keeps_its_arguments_or_fields_in_order(name, members):
    found = getattr(hullrules, name)
    if inspect.isfunction(found):
        now = list(inspect.signature(found).parameters)
    elif dataclasses.is_dataclass(found):
        now = [field.name for field in dataclasses.fields(found)]
    else:
        now = list(getattr(found, "_fields", found if isinstance(found, tuple) else ()))
    assert (name in hullrules.__all__, name in dir(hullrules), now[: len(members)]) == (True, True, members)


def released(sort):
    by_kind = json.loads((FOLDER / "ids.json").read_text())[sort]
    return {f"{kind}.{name}" for kind, names in by_kind.items() for name in names}


def test_every_released_id_stays(book):
    inputs = {f"{kind.name}.{name}" for kind in book.kinds.values() for name in kind.inputs}
    now = {"rules": book.rules.keys(), "values": book.values.keys(), "inputs": inputs}
    assert [name for sort, names in now.items() for name in released(sort) - names] == []


def test_no_new_value_has_the_name_of_a_released_input(book):
    """A symbol takes a value before an input, so it would change what an overlay reads."""
    names = Namespace(book.kinds, book.books, book.values)
    new = book.values.keys() - released("values")
    assert [name for name in new & released("inputs") if not names.shows_input(name)] == []


def test_every_public_name_can_be_imported():
    assert [name for name in hullrules.__all__ if not hasattr(hullrules, name)] == []


def test_each_description_is_still_the_title_of_its_input(book):
    names, titles = Names(book), json.loads((FOLDER / "titles.json").read_text(encoding="utf-8"))
    found = (
        (kind, name, title) for kind, own in titles.items() for name, released in own.items() for title in released
    )
    assert [one for one in found if names.of_kind(one[0]).find(one[2]) != (one[1], "")] == []


def test_an_overlay_still_loads_and_still_brings_back_a_repealed_rule():
    book = hullrules.load_rules([FOLDER / "overlay"])
    rudder = SPADE | {"coupling": "cone_hydraulic", "gudgeon_outer_diameter": 900}
    [checked] = hullrules.check(fleet(ship("2026-03-02", {"r": rudder}), rules=book)).vessels
    assert checked.result("r", "rudder.plate_thickness").limit == pytest.approx(18.38044)
    assert checked.result("r", "rudder.gudgeon_outer_diameter")[2:4] == ("fail", 1000)


def test_an_overlay_keeps_its_names_that_the_book_has_since_gained():
    overlay = FOLDER / "own_names" / "overlay"
    report = hullrules.check(hullrules.load_fleet(overlay.with_name("ship.yaml"), hullrules.load_rules([overlay])))
    [checked] = report.vessels
    assert checked.result("sole", "sole_piece.section_modulus_z")[2:4] == ("fail", 300 * 2000 / 100)
    assert checked.result("rudder", "rudder.single_plate_thickness")[2:4] == ("pass", 900 / 50)
    assert checked.result("bow", "bow.design_pressure")[2:4] == ("pass", 0.2)
    # The overlay's figure, in another unit, is no answer to the built-in check.
    assert checked.result("bow", "bow.built_in_design_pressure").actual is None
    assert "design_pressure" in report.book.kinds["window"].inputs
    assert (
        "an overlay has its own 'arm_spacing', so the built-in one is called 'built_in_arm_spacing'"
        in report.fleet.notices
    )


def test_a_rule_that_is_not_yet_in_force_is_said_to_bind_no_longer():
    report = hullrules.recheck_against(FOLDER / "answered.yaml", record=FOLDER / "answered.json", as_of="2016-01-01")
    [change] = [one for one in report.vessels[0].changes if one.check == "rudder.weld_details"]
    assert [(one.amendment, one.change) for one in change.causes] == [
        ("2016-rule-34-2", "The recorded text no longer binds.")
    ]


@pytest.mark.parametrize(("as_of", "effects"), [(None, ["confirm-again"]), ("2016-07-01", [])])
def test_a_record_without_words_still_shows_a_yes_to_an_older_question(as_of, effects):
    """The fixture is cut down to the one check."""
    [found] = hullrules.recheck_against(FOLDER / "answered.yaml", record=FOLDER / "answered.json", as_of=as_of).vessels
    assert [one.effect for one in found.changes if one.check == "rudder.weld_details"] == effects


def test_a_hulls_amendments_are_a_list():
    [hull] = hullrules.which(fleet(ship("2027-03-02"))).vessels
    assert type(hull.amendments) is list and hull.amendments is hull.amendments
    assert [one.id for one in hull.amendments if one.binds][-1] == "s10-rev8"
