import json

import pytest

import hullrules
from support import HORN, ROOT, SPADE, fleet, run, ship, write

PLATE = "rudder.plate_thickness"
THICKER = "amends: rudder.plate_thickness\nrevisions: [{amendment: draft, let: {t: '19'}}]"
DRAFT = "amendment: draft\ntitle: Draft\nbooks: [C]\nbinds: all_ships\nin_force: 2029-01-01"


def vessel(thickness=18, **fields):
    return ship("2026-03-02", {"r": SPADE | {"plate_thickness": thickness}, "horn": HORN}, **fields)


@pytest.fixture
def record(tmp_path):
    hullrules.save_record(hullrules.check(fleet(vessel())), tmp_path / "record.json")
    return tmp_path / "record.json"


def against(record, current, check, rules=None):
    report = hullrules.recheck_against(fleet(current, rules=rules), record=record)
    return next(change for change in report.vessels[0].changes if change.check == check), report


def test_nothing_changed(record):
    report = hullrules.recheck_against(fleet(vessel()), record=record)
    assert (report.vessels[0].changes, report.vessels[0].input_changes, report.exit_status) == ([], [], 0)


def test_the_design_changed(record):
    change, report = against(record, vessel(17), PLATE)
    assert (change.because, change.inputs, change.causes) == (("design",), ("r.plate_thickness",), ())
    assert (change.effect, report.exit_status) == ("newly-fails", 1)


def test_the_contract_history_changed(record):
    change, _ = against(record, vessel(option_exercised="2027-03-03"), "rudder_horn.equivalent_stress")
    assert (change.because, {cause.amendment for cause in change.causes}) == (("contract",), {"s10-rev8"})


def test_rules_and_design_both_changed(record, tmp_path):
    book = hullrules.load_rules([write(tmp_path / "draft", {"a.yaml": DRAFT, "b.yaml": THICKER})])
    change, _ = against(record, vessel(20), PLATE, book)
    stages = [(stage.because, stage.result.status, stage.result.limit, stage.result.actual) for stage in change.stages]
    assert stages == [("rules", "fail", 19, 18), ("design", "pass", 19, 20)]
    assert [cause.amendment for cause in change.causes] == ["draft"]


def test_a_record_made_with_an_overlay_opens_without_it(tmp_path):
    kind = "kind: ship\ninputs: {ice_class: {description: x, type: boolean}}"
    book = hullrules.load_rules([write(tmp_path / "draft", {"a.yaml": DRAFT, "b.yaml": THICKER, "c.yaml": kind})])
    hullrules.save_record(hullrules.check(fleet(vessel(ice_class=True), rules=book)), tmp_path / "record.json")
    change, report = against(tmp_path / "record.json", vessel(), PLATE)
    assert (change.because, change.effect, change.causes[0].amendment) == (("rules",), "newly-passes", "draft")
    assert "ice_class" in report.fleet.notices[0]


def test_the_same_check_writes_the_same_bytes(record):
    first = record.read_bytes()
    hullrules.save_record(hullrules.check(fleet(vessel())), record)
    assert record.read_bytes() == first


def test_a_record_replaces_no_other_file(tmp_path):
    path = write(tmp_path, {"v.json": vessel()}) / "v.json"
    done = run("check", path, "--record", path)
    assert (done.returncode, json.loads(path.read_text())["hull"]) == (2, "H1")
    assert run("check", path, "--record", tmp_path / "absent" / "r.json").returncode == 2
    assert [file.name for file in tmp_path.iterdir()] == ["v.json"]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[:500], "is not an approval record"),
        (lambda text: "[]", "is not an approval record"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "format 1, not 2"),
        (lambda text: text.replace('"status": "pass"', '"status": "good"'), "the record is damaged"),
        (lambda text: text.replace('"area": 36.0', '"area": "wide"'), "r.area"),
        (lambda text: text.replace('"hull": "H1"', '"hull": "H9"'), "none of these hulls"),
    ],
)
def test_a_damaged_record_is_refused(record, damage, cause):
    record.write_text(damage(record.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.recheck_against(fleet(vessel()), record=record)


def test_a_format_1_record_still_opens():
    """The fixture was written by the release that brought format 1. Never write it again."""
    folder = ROOT / "tests" / "format_1"
    report = hullrules.recheck_against(folder / "vessel.yaml", record=folder / "record.json")
    [found] = report.vessels
    assert (found.in_record, report.fleet.notices) == (True, ())
    assert found.input_changes == [("horn.plate_thickness", 42, 30)]
    change = next(one for one in found.changes if one.check == "rudder_horn.equivalent_stress")
    assert (change.before.actual, change.because) == (pytest.approx(118.773, rel=1e-5), ("design",))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_comparison_is_written_as_a_page_and_as_sheets(record, tmp_path, lang):
    without_horn = ship("2026-03-02", {"r": SPADE | {"plate_thickness": 17}})
    report = hullrules.recheck_against(fleet(without_horn), record=record)
    assert {change.effect for change in report.vessels[0].changes} == {"newly-fails", "now-unchecked"}
    for name in ("out.html", "out.csv", "out.xlsx"):
        hullrules.write_report(report, tmp_path / name, lang=lang)
    assert f'<tr class="fail" data-check="{PLATE}">' in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert PLATE in (tmp_path / "out.csv").read_text(encoding="utf-8")
    with pytest.raises(hullrules.InputError, match="one of the input files"):
        hullrules.write_report(report, record)
