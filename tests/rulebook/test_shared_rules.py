"""One rule file that serves several kinds, and components that draw on one another."""

from math import sqrt

import pytest

import hullrules

SECTION = {"torsion_lever": 1.1, "section_modulus": 62500, "shear_area": 110000}
AREAS = {"plate_thickness": 42, "outer_area": 830000, "inner_area": 660000}
HORN = {"kind": "rudder_horn", "supports": 1, "height": 4.2, "material_factor": 1} | SECTION
LOWER = {"kind": "rudder_horn_section", "height": 2} | SECTION | AREAS
LOADED = {"horn": HORN | AREAS | {"bearing_force": 1600000}, "lower": LOWER}
NEW_LIMIT = "check: {actual: section_modulus, at_least: 70000, unit: cm3}"
OWN_RULE = f"title: Own\nclause: {{C: '1'}}\n{NEW_LIMIT}\nrevisions: [amendment: s10-rev7]\n"


def ship(components, **fields):
    return {"hull": "1", "contract_signed": "2026-03-02", "length": 190, "components": components} | fields


def results(*vessels, rules=None):
    report = hullrules.to_dict(hullrules.check(hullrules.make_fleet(vessels, rules)))
    return [{one["check"]: one for one in vessel["results"]} for vessel in report["vessels"]]


def stress(height, area, thickness=42, modulus=62500, shear=110000):
    return sqrt((1.6e6 * height / modulus) ** 2 + 3 * ((1.6e6 / shear) ** 2 + (1.76e9 / (2 * area * thickness)) ** 2))


def overlay(folder, text):
    (folder / "rule.yaml").write_text(text, encoding="utf-8")
    return hullrules.load_rules([folder])


def test_each_kind_takes_its_own_inputs_and_values():
    [found] = results(ship(LOADED))
    assert found["rudder_horn.equivalent_stress"]["actual"] == pytest.approx(stress(4.2, 830000))
    assert found["rudder_horn_section.equivalent_stress"]["actual"] == pytest.approx(stress(2, 830000))


def test_section_moves_with_an_alteration_to_its_horn():
    [found] = results(
        ship(LOADED, alterations=[{"component": "horn", "submitted": "2027-02-01", "affects_class": True}])
    )
    assert found["rudder_horn_section.equivalent_stress"]["actual"] == pytest.approx(stress(2, 745000))


def test_section_reaches_the_rudder_through_its_horn():
    rudder = {"kind": "rudder", "type": "D", "bearing_force_1": 1600000}
    [found] = results(ship({"rudder": rudder, "horn": HORN | AREAS, "lower": LOWER}))
    assert found["rudder_horn_section.equivalent_stress"]["actual"] == pytest.approx(stress(2, 830000))


def test_with_no_component_to_draw_on_the_own_input_is_named_too():
    [found] = results(ship({"horn": HORN | AREAS}))
    assert sorted(found["rudder_horn.equivalent_stress"]["missing"]) == ["bearing_force", "rudder"]


def test_ships_of_one_batch_keep_their_own_outlines():
    def horn(width):
        outline = [[0, 0, 40], [1500, 0, 40], [1500, width, 40], [0, width, 40]]
        bare = {name: value for name, value in HORN.items() if name not in ("section_modulus", "shear_area")}
        return {"horn": bare | {"bearing_force": 1600000, "outline": outline}}

    def of_box(width):
        modulus = (1500 * width**3 - 1420 * (width - 80) ** 3) / (6000 * width)
        return stress(4.2, 1500 * width, 40, modulus, 80 * (width - 40))

    fleet = [ship(horn(500)), ship(horn(700), hull="2"), ship({"horn": LOADED["horn"]}, hull="3")]
    found = [one["rudder_horn.equivalent_stress"]["actual"] for one in results(*fleet)]
    assert found == pytest.approx([of_box(500), of_box(700), stress(4.2, 830000)])


def test_constraints_are_shared():
    with pytest.raises(hullrules.InputError, match="less than the outer"):
        results(ship(LOADED | {"lower": LOWER | {"inner_area": 900000}}))


@pytest.mark.parametrize(
    "text",
    [
        f"amends: rudder_horn.section_modulus\nrevisions:\n  - amendment: s10-rev7\n    {NEW_LIMIT}\n",
        f"id: rudder_horn.section_modulus\n{OWN_RULE}",
    ],
    ids=["amended", "replaced"],
)
def test_overlay_changes_the_rule_for_every_kind(tmp_path, text):
    [found] = results(ship(LOADED), rules=overlay(tmp_path, text))
    assert [found[f"{kind}.section_modulus"]["limit"] for kind in ("rudder_horn", "rudder_horn_section")] == [70000] * 2


@pytest.mark.parametrize(
    ("head", "cause"),
    [
        ("id: rudder_horn_section.section_modulus", "also defined in"),
        ("id: rudder_horn.own\nalso_for: [horn_section]", "there is no kind 'horn_section'"),
    ],
)
def test_refusals(tmp_path, head, cause):
    with pytest.raises(hullrules.InputError, match=cause):
        overlay(tmp_path, f"{head}\n{OWN_RULE}")
