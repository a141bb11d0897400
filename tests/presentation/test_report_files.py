"""Workbooks, CSV and JSON, and the care that is taken of the user's files."""

import csv
import json
import os
import shutil
import subprocess
import sys
import zipfile
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

import hullrules
from hullrules.presentation import spreadsheets

FORMATS = (".html", ".xlsx", ".csv", ".json")
REGISTER = "hull,contract_signed,ship_type,length\n0123,2026-03-02,other,150\n"
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "{=1+1}", "＝1+1", "<r><t>x</t></r>", "http://example.com/", "1e5"]


def run(*arguments, folder):
    command = [sys.executable, "-m", "hullrules", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


def sheet_rows(path, name):
    heads, *rows = openpyxl.load_workbook(path)[name].rows
    return [{head.value: cell for head, cell in zip(heads, row, strict=True)} for row in rows]


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_workbook_has_real_numbers_dates_filters_and_colours(girders, written):
    path = written(hullrules.check(girders(thickness=10)), ".xlsx")
    rows = {row["check"].value: row for row in sheet_rows(path, "Results")}
    failing, passing = rows["girder.thickness"], rows["girder.moment"]
    names = ("hull", "contract_date", "status", "limit", "actual", "utilisation", "clause")
    assert [failing[name].value for name in names] == ["0123", datetime(2026, 3, 2), "fail", 12.5, 10, 1.25, "3.10"]
    assert passing["actual"].value == pytest.approx(1000 * 10 * 6**2 / 8)
    assert (failing["status"].fill.fgColor.rgb, passing["status"].fill.fgColor.rgb) == ("FFFFC7CE", "FFC6EFCE")
    sheet = openpyxl.load_workbook(path)["Results"]
    assert sheet.auto_filter.ref == sheet.dimensions
    assert [row["verdict"].value for row in sheet_rows(path, "Hulls")] == ["fail"]
    about = {row["item"].value: row["value"].value for row in sheet_rows(path, "About")}
    assert about["Rule book hash (SHA-256)"] == girders().book.digest
    assert about["Overlay"].endswith("overlay")


def test_what_was_not_evaluated_is_an_empty_cell(girders, written):
    report = hullrules.check(girders(required=None))
    row = sheet_rows(written(report, ".xlsx"), "Results")[-1]
    assert [row[name].value for name in ("status", "limit", "utilisation", "missing")] == [
        "missing",
        None,
        None,
        "required",
    ]
    assert csv_rows(written(report, ".csv"))[-1]["limit"] == ""


def test_tables_hold_what_the_json_holds(ships, written):
    report = hullrules.check(ships)
    results = [(one["hull"], result) for one in hullrules.to_dict(report)["vessels"] for result in one["results"]]
    assert json.loads(written(report, ".json").read_text()) == hullrules.to_dict(report)
    results = [(hull, result) for hull, result in results if not ships.book.rules[result["check"]].is_alias]
    for row, (hull, result) in zip(csv_rows(written(report, ".csv")), results, strict=True):
        assert (row["hull"], row["check"], row["status"]) == (hull, result["check"], result["status"])
        assert [float(row[name]) if row[name] else None for name in ("limit", "actual")] == [
            result["limit"],
            result["actual"],
        ]


def test_before_stands_beside_after(girders, written):
    for report in (
        hullrules.recheck(girders(contract="2027-02-01"), amendment="s10-rev8"),
        hullrules.diff(girders(), start="2024", end="2027"),
    ):
        [row] = sheet_rows(written(report, ".xlsx"), "Changes")
        names = ("effect", "before_status", "before_limit", "after_status", "after_limit")
        assert [row[name].value for name in names] == ["newly-fails", "pass", 12.5, "fail", 25]
        assert row["causes"].value.startswith("s10-rev8, C-former 3.10")


def test_the_tables_of_which_and_of_a_rule_diff(girders, girder_book, written):
    [row] = csv_rows(written(hullrules.which(girders()), ".csv"))
    assert (row["contract_date"], row["edition_C"], row["edition_CS"]) == ("2026-03-02", "2024", "")
    rows = csv_rows(written(hullrules.diff_rules("2024", "2027", rules=girder_book), ".csv"))
    [row] = (row for row in rows if row["rule"] == "girder.thickness")
    assert (row["kind"], row["symbol"], row["before"], row["after"]) == ("changed", "t", "required", "2*required")
    assert row["direction"] == "stricter" and row["examples"].startswith("For example stricter with ")


def test_a_recheck_against_a_record(girders, written, tmp_path):
    hullrules.save_record(hullrules.check(girders("A", "gone")), record := tmp_path / "record.json")
    report = hullrules.recheck_against(girders("A", "new", thickness=12), record=record)
    [row] = csv_rows(written(report, ".csv"))
    names = ("effect", "before_actual", "after_actual")
    assert [row[name] for name in names] == ["newly-fails", "13.0", "12.0"] and "the design" in row["because"]
    hulls = {row["hull"].value: row["changes"].value for row in sheet_rows(written(report, ".xlsx"), "Hulls")}
    assert hulls == {"A": "1 newly fails", "new": "not in the record; verdict now: fails", "gone": "not in the fleet"}
    # A failing hull that the record lacks counts too, as it does for the exit status.
    assert "A check newly fails on 2 of 2 hulls" in written(report, ".html").read_text("utf-8")
    with pytest.raises(hullrules.InputError, match="is one of the input files"):
        hullrules.write_report(report, record)


def test_a_report_does_not_replace_the_record_of_the_same_run(tmp_path, book):
    (tmp_path / "fleet.csv").write_text(REGISTER)
    done = run("check", "fleet.csv", "--record", "a.json", "--out", "./a.json", folder=tmp_path)
    assert (done.returncode, os.listdir(tmp_path)) == (2, ["fleet.csv"])


def test_text_never_becomes_a_formula(girders, written):
    report = hullrules.check(girders(*FORMULAS))
    path = written(report, ".xlsx")
    assert [(row["hull"].value, row["hull"].data_type) for row in sheet_rows(path, "Hulls")] == [
        (hull, "s") for hull in FORMULAS
    ]
    with zipfile.ZipFile(path) as workbook:
        markup = "".join(workbook.read(name).decode() for name in workbook.namelist() if "worksheets" in name)
    assert "<f>" not in markup and "<f " not in markup and "hyperlink" not in markup
    rows = csv_rows(written(report, ".csv"))
    assert {row["hull"] for row in rows} == {f"'{hull}" for hull in [*FORMULAS[:4], "＝1+1"]} | {
        "{=1+1}",
        *FORMULAS[6:],
    }
    assert rows[-1]["title"].startswith("'=1+1")


def test_a_negative_number_stays_a_number_in_csv(girders, written):
    assert csv_rows(written(hullrules.check(girders(thickness=-2)), ".csv"))[-1]["actual"] == "-2.0"


def test_a_long_table_goes_on_in_further_sheets(girders, written, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MOST_ROWS", 4)
    path = written(hullrules.check(girders("A", "B", "C")), ".xlsx")
    parts = [sheet_rows(path, name) for name in ("Results", "Results 2", "Results 3")]
    assert ["".join(row["hull"].value for row in part) for part in parts] == ["AAAB", "BBCC", "C"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_the_same_report_gives_the_same_bytes(girders, written, suffix):
    first = written(hullrules.check(girders()), suffix).read_bytes()
    assert written(hullrules.check(girders()), suffix).read_bytes() == first


@pytest.mark.parametrize("command", ["which", "check", "recheck --amendment s10-rev8", "diff --from 2016 --to 2027"])
def test_each_command_writes_each_format_and_keeps_its_json_alone(tmp_path, book, command):
    (tmp_path / "fleet.csv").write_text(REGISTER)
    targets = [part for suffix in FORMATS for part in ("--out", f"out{suffix.upper()}")]
    done = run(*command.split(), "fleet.csv", "--json", *targets, folder=tmp_path)
    assert done.returncode == (3 if command == "check" else 0), done.stderr
    assert json.loads(done.stdout) == json.loads((tmp_path / "out.JSON").read_text())
    assert sorted(os.listdir(tmp_path)) == ["fleet.csv", "out.CSV", "out.HTML", "out.JSON", "out.XLSX"]


@pytest.mark.parametrize(
    ("target", "cause"),
    [
        ("report.pdf", "must end in one of"),
        ("absent/report.html", "there is no folder"),
        ("folder.html", "is a folder"),
        ("x" * 300 + ".html", "cannot be written"),
        ("fleet.csv", "is one of the input files"),
        ("folder.html/../fleet.csv", "is one of the input files"),
    ],
)
def test_an_unusable_target_is_bad_input(tmp_path, book, target, cause):
    (tmp_path / "fleet.csv").write_text(REGISTER)
    (tmp_path / "folder.html").mkdir()
    done = run("check", "fleet.csv", "--out", target, folder=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr and "Traceback" not in done.stderr
    assert (tmp_path / "fleet.csv").read_text() == REGISTER
    assert sorted(os.listdir(tmp_path)) == ["fleet.csv", "folder.html"]


def test_no_input_is_overwritten_under_any_name(tmp_path, girder_book):
    (tmp_path / "design.json").write_text('{"length": 150}')
    (tmp_path / "fleet.csv").write_text("hull,contract_signed,design\n1,2026-03-02,design.json\n")
    (tmp_path / "link.csv").symlink_to(tmp_path / "fleet.csv")
    (tmp_path / "rule.html").symlink_to(Path(girder_book.overlays[0], "girder.yaml"))
    report = hullrules.which(hullrules.load_fleet(tmp_path / "fleet.csv", girder_book))
    for name in ("design.json", "link.csv", "rule.html"):
        with pytest.raises(hullrules.InputError, match="is one of the input files"):
            hullrules.write_report(report, tmp_path / name)


def test_a_full_disk_leaves_the_earlier_report(girders, written, monkeypatch):
    path = written(hullrules.check(girders("first")), ".csv")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(hullrules.InputError, match="cannot be written: No space left"):
        written(hullrules.check(girders("second")), ".csv")
    assert csv_rows(path)[0]["hull"] == "first"
    assert os.listdir(path.parent) == [path.name]


def test_the_site_replaces_its_own_pages_and_no_other_file(tmp_path, book):
    listing = hullrules.list_rules("rudder.force", rules=book)
    (tmp_path / "notes.html").write_text("mine")
    index = hullrules.write_book(listing, tmp_path)
    hullrules.write_book(listing, tmp_path, lang="ja")
    assert "規則集" in index.read_text(encoding="utf-8")
    (tmp_path / "amendments.html").write_text("mine too")
    with pytest.raises(hullrules.InputError, match=r"amendments\.html: --out: was not written by"):
        hullrules.write_book(listing, tmp_path)
    assert "規則集" in index.read_text(encoding="utf-8")
    assert [(tmp_path / name).read_text() for name in ("notes.html", "amendments.html")] == ["mine", "mine too"]
    with pytest.raises(hullrules.InputError, match="cannot be written"):
        hullrules.write_book(listing, tmp_path / "notes.html")


def test_the_wheel_carries_the_templates(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    root = Path(__file__).parents[2]
    [wheel] = WheelBuilder(str(root)).build(directory=str(tmp_path), versions=["standard"])
    shutil.unpack_archive(wheel, tmp_path / "unpacked", "zip")
    folder = Path("hullrules", "presentation", "html", "templates")
    assert "style.css" in (packed := os.listdir(tmp_path / "unpacked" / folder))
    assert sorted(packed) == sorted(os.listdir(root / "engine" / folder))
