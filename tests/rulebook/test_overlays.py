import pytest

import hullrules
from support import SPADE, fleet, ship, write

DRAFT = """amendment: draft
title: Draft
edition: "2029"
books: [C]
binds: contract_date
in_force: 2029-01-01
scope: {if: ship_type == "general_cargo", otherwise: Another type.}
"""
THICKER = "amends: rudder.plate_thickness\nrevisions: [{amendment: draft, let: {t: '19'}}]"


def plate(book, contract, **fields):
    [checked] = hullrules.check(fleet(ship(contract, {"r": SPADE}, **fields), rules=book)).vessels
    return checked.result("r", "rudder.plate_thickness")


def test_a_draft_binds_only_hulls_in_its_scope_and_only_while_laid_over(tmp_path, book):
    draft = hullrules.load_rules([write(tmp_path, {"a.yaml": DRAFT, "b.yaml": THICKER})])
    assert (plate(draft, "2029-01-01").limit, plate(draft, "2029-01-01").amendment) == (19, "draft")
    for contract, fields in [
        ("2028-12-31", {}),
        ("2029-01-01", {"ship_type": "car_carrier"}),
        ("2029-01-01", {"length": 80}),
    ]:
        assert plate(draft, contract, **fields) == plate(book, contract, **fields)
    assert plate(draft, "2029-01-01", ship_type=None).status == "fail"
    assert len(plate(draft, "2029-01-01", ship_type=None).candidates) == 2
    assert plate(hullrules.load_rules(), "2029-01-01").limit == pytest.approx(17.38044)


def test_a_corrected_date_moves_every_revision_and_ends_the_assumption(tmp_path):
    corrected = hullrules.load_rules([write(tmp_path, {"a.yaml": "corrects: s10-rev7\nin_force: 2025-01-01"})])
    before, after = plate(corrected, "2024-12-31"), plate(corrected, "2025-01-01")
    assert (before.limit, after.limit) == pytest.approx((16.69409, 17.38044))
    assert (before.evidence, after.evidence) == ("confirmed", "confirmed")
    assert corrected.editions["2024"].day.isoformat() == "2025-01-01"


def test_dating_the_unheld_changes_leaves_one_text(tmp_path):
    dated = "corrects: unheld-2016-2024\nbinds: contract_date\nin_force: 2021-01-01"
    book = hullrules.load_rules([write(tmp_path, {"a.yaml": dated})])
    trunk = {"trunk_extends_below_shell": True, "trunk_bending_stress": 55, "trunk_material_factor": 0.78}
    ships = [
        ship(day, {"r": SPADE | trunk | {"trunk_fillet_radius": 70}}, hull=day) for day in ("2020-12-31", "2021-01-01")
    ]
    found = [
        one.result("r", "rudder.trunk_fillet_radius") for one in hullrules.check(fleet(*ships, rules=book)).vessels
    ]
    assert [(one.status, one.candidates) for one in found] == [("pass", ()), ("fail", ())]


def test_a_missing_amendment_stands_between_the_built_in_ones(tmp_path):
    files = {"a.yaml": DRAFT.replace("2029", "2019"), "b.yaml": THICKER}
    book = hullrules.load_rules([write(tmp_path, files)])
    limits = [plate(book, day).limit for day in ("2018-12-31", "2019-01-01", "2024-07-01")]
    assert limits == pytest.approx([16.69409, 19, 17.38044])


def test_an_edited_overlay_is_read_again(tmp_path):
    for limit in (19, 21):
        write(tmp_path, {"a.yaml": DRAFT, "b.yaml": THICKER.replace("19", str(limit))})
        assert plate(hullrules.load_rules([tmp_path]), "2029-01-01").limit == limit
