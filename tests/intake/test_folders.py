"""What a folder holds beside its hulls."""

import openpyxl
import pytest

import hullrules
from office import saved_by_libreoffice
from sheets import problems, write
from support import SPADE, fleet, ship

REGISTER = "hull,contract_signed\nK-11,2026-03-02\n"


def test_each_file_that_is_not_read_is_named(tmp_path, book):
    for name in ("2015.xls", "2016.ODS", "2017.txt", "plan.pdf", "~$2026.xlsx", ".DS_Store", "Thumbs.db"):
        write(tmp_path / name, "")
    (tmp_path / "designs").mkdir()
    write(tmp_path / "design.txt", "input\tvalue\nlength\t190\n")
    write(tmp_path / "2026.csv", "hull,contract_signed,design\nK-11,2026-03-02,design.txt\n")
    assert hullrules.load_fleet(tmp_path, book).notices == (
        f"{tmp_path}: workbooks that are not read until they are saved as .xlsx: 2015.xls, 2016.ODS",
        f"{tmp_path}: other files that are not read: 2017.txt, plan.pdf",
    )


def test_a_folder_of_old_workbooks_alone_says_why_it_has_no_hull(tmp_path, book):
    write(tmp_path / "2015.xls", "")
    assert "saved as .xlsx: 2015.xls" in problems(tmp_path, book)[0]


@pytest.fixture(scope="module")
def reports(tmp_path_factory, book):
    """Each kind of report, in each format and language, and a record."""
    folder, ships = tmp_path_factory.mktemp("reports"), fleet(ship("2026-03-02", {"rudder": SPADE}), rules=book)
    hullrules.save_record(hullrules.check(ships), folder / "record.json")
    kinds = [
        hullrules.which(ships),
        hullrules.check(ships),
        hullrules.recheck(ships, amendment="s10-rev7"),
        hullrules.recheck_against(ships, record=folder / "record.json"),
        hullrules.diff(ships, start="2016", end="2027"),
        hullrules.diff_rules("2027", "2027", rules=book),
    ]
    for number, report in enumerate(kinds):
        for name in (f"{number}.{lang}.{suffix}" for lang in ("en", "ja") for suffix in ("csv", "xlsx", "json")):
            hullrules.write_report(report, folder / name, lang=name.split(".")[1])
    return folder


def assert_passed_over(folder, book):
    names = sorted(file.name for file in folder.glob("[0-9r]*"))
    found = hullrules.load_fleet(write(folder / "book.csv", REGISTER).parent, book)
    assert [vessel.hull for vessel in found] == ["K-11"]
    assert found.notices == (f"{folder}: reports and records of hullrules, which are not read: {', '.join(names)}",)
    return found


def test_our_own_reports_are_no_input_and_can_be_replaced(reports, book):
    hullrules.write_report(hullrules.which(assert_passed_over(reports, book)), reports / "0.en.csv")
    assert "K-11" in (reports / "0.en.csv").read_text("utf-8")


def test_nor_are_they_after_libreoffice_has_saved_them(reports, tmp_path, book):
    assert_passed_over(saved_by_libreoffice(reports.glob("*.xlsx"), tmp_path), book)


def test_a_report_that_is_named_is_refused(reports, book):
    assert problems(reports / "0.ja.xlsx", book) == [
        "0.ja.xlsx: is a report or a record of hullrules, not a file of hulls"
    ]


def test_a_report_with_fields_added_is_a_register(reports, tmp_path, book):
    extended = openpyxl.load_workbook(reports / "0.ja.xlsx")
    for sheet in extended.worksheets[1:]:
        extended.remove(sheet)
    extended.active["Z1"], extended.active["Z2"] = "length", 190
    extended.save(tmp_path / "a.xlsx")
    assert hullrules.load_fleet(tmp_path, book).vessels[0].ship.merged == {"length": 190}
