"""Designs as a sheet, and the templates that give one."""

import re
import subprocess
import sys
from datetime import date

import openpyxl
import pytest

import hullrules
from hullrules import load_fleet
from sheets import facts, problems, workbook, write

SHEET = [
    ["Rudder study"],
    ["Input", "Description", "Unit", "Base", "Large", "Remarks"],
    ["design", None, None, None, "#base"],
    ["length", "Rule length", "m", 190, None, "from the lines plan"],
    ["Blade"],
    ["rudder.kind", None, None, "rudder"],
    ["rudder.area", None, "m²", 36, 40],
    ["rudder.stock_upper_diameter", None, "m", 0.38],
]


def hull_of(tmp_path, design):
    return write(tmp_path / "hull.yaml", f"hull: A\ncontract_signed: 2024年7月1日\ndesign: {design}\n")


@pytest.mark.parametrize(("variant", "area"), [("Base", 36), ("large", 40)])
def test_a_variant_as_a_design(variant, area, tmp_path, book):
    workbook(tmp_path / "study.xlsx", SHEET)
    [(_, _, _, ship, components)] = facts(load_fleet(hull_of(tmp_path, f"study.xlsx#{variant}"), book))
    assert (ship, components) == ({"length": 190}, {"rudder": {"area": area, "stock_upper_diameter": 380}})


@pytest.mark.parametrize(
    ("design", "cause"),
    [
        ("study.xlsx", "has the variants Base, Large; name one, as in 'study.xlsx#Base'"),
        ("study.xlsx#Larg", "has no variant 'Larg'; did you mean 'Large'?"),
    ],
)
def test_a_variant_is_never_guessed(design, cause, tmp_path, book):
    workbook(tmp_path / "study.xlsx", SHEET)
    assert cause in problems(hull_of(tmp_path, design), book)[0]


def test_variants_in_a_circle(tmp_path, book):
    workbook(tmp_path / "study.xlsx", SHEET, lambda sheet: sheet.cell(3, 4, "#Large"))
    [problem] = problems(hull_of(tmp_path, "study.xlsx#Base"), book)
    assert problem.endswith("circle: study.xlsx#Base -> study.xlsx#Large -> study.xlsx#Base")


def test_as_a_fleet_a_column_with_a_date_is_a_hull(tmp_path, book):
    fleet = load_fleet(workbook(tmp_path / "a.xlsx", [*SHEET, ["契約日", None, None, None, date(2024, 7, 1)]]), book)
    assert ([(one.hull, one.ship.merged) for one in fleet], fleet.notices) == ([("Large", {"length": 190})], ())


def test_a_register_turned_on_its_side_with_a_cell_merged_across(tmp_path, book):
    rows = [["hull", "0123", 1234], ["contract_signed", 45474, 45475], ["speed (kt)", 14.5]]
    fleet = load_fleet(workbook(tmp_path / "a.xlsx", rows, lambda sheet: sheet.merge_cells("B3:C3")), book)
    assert [(one.hull, one.ship.merged) for one in fleet] == [("0123", {"speed": 14.5}), ("1234", {"speed": 14.5})]


def test_a_design_in_a_folder_beside_its_register(tmp_path, book):
    write(tmp_path / "design.csv", "input;value\nlength;190,5\n")
    write(tmp_path / "hulls.csv", "hull,contract_signed,design\nA,2024-07-01,design.csv\n")
    fleet = load_fleet(tmp_path, book)
    assert ([one.ship.merged for one in fleet], fleet.notices) == ([{"length": 190.5}], ())


def test_problems_name_the_cell(tmp_path, book):
    rows = [["hull", "A", "B"], ["contract_signed", 45474, "soon"], ["length", "9 kg"], [None, 5]]
    assert [problem.split(": ")[:2] for problem in problems(workbook(tmp_path / "a.xlsx", rows), book)] == [
        ["a.xlsx, row 4", "has a value, but names no input"],
        ["a.xlsx, column B, row 3", "length"],
        ["a.xlsx, column C, row 2", "contract_signed"],
    ]


FILLED = {"hull": "0123", "contract_signed": "2024-07-01", "length": 190, "port.height": "420 cm"}


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_filled_templates_read_back_alike(lang, tmp_path, book):
    kinds = [*hullrules.component_kinds(rules=book), "port=rudder_horn"]
    hullrules.write_template(tmp_path / "a.xlsx", kinds, lang=lang, rules=book)
    filled = openpyxl.load_workbook(tmp_path / "a.xlsx")
    for row in filled.active.iter_rows():
        row[4].value = FILLED.get(row[0].value, row[4].value)
    filled.save(tmp_path / "a.xlsx")
    text = hullrules.template(kinds, lang=lang, rules=book)
    for name, value in FILLED.items():
        pattern = r"(  port:\n(?:.*\n)*?    height:)" if "." in name else rf"(?m)^({name}:)"
        text = re.sub(pattern, rf"\1 {value}", text, count=1)
    fleet = load_fleet(tmp_path / "a.xlsx", book)
    assert (facts(fleet), fleet.notices) == (facts(load_fleet(write(tmp_path / "a.yaml", text), book)), ())
    [(hull, _, _, ship, components)] = facts(fleet)
    assert (hull, ship, components["port"], len(components)) == ("0123", {"length": 190}, {"height": 4.2}, len(kinds))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_each_drop_down_offers_what_reads_back_as_its_choices(lang, tmp_path, book):
    hullrules.write_template(tmp_path / "a.xlsx", list(hullrules.component_kinds(rules=book)), lang=lang, rules=book)
    written = openpyxl.load_workbook(tmp_path / "a.xlsx")
    offered = {}
    for drop_down in written.active.data_validations.dataValidation:
        sheet, cells = drop_down.formula1.split("!")
        found = written[sheet][cells.replace("$", "")]
        choices = [cell.value for cell in found[0]] if isinstance(found, tuple) else [found.value]
        offered |= {written.active.cell(span.min_row, 1).value: choices for span in drop_down.sqref.ranges}
    for kind in book.kinds.values():
        for name, declared in kind.declared_inputs.items():
            if expected := [True, False] if declared.type == "boolean" else list(declared.choices):
                assert list(map(declared.read, offered[f"{kind.name}.{name}".removeprefix("ship.")])) == expected
    assert ("ばら積貨物船" in offered["ship_type"]) == (lang == "ja")


def test_a_yaml_template_serves_as_a_design(tmp_path, book):
    write(tmp_path / "design.yaml", hullrules.template(["rudder"], rules=book).replace("\nlength:", "\nlength: 190"))
    assert load_fleet(hull_of(tmp_path, "design.yaml"), book).vessels[0].ship.merged == {"length": 190}


def test_the_command_lists_kinds_and_never_overwrites(tmp_path, book):
    def run(*arguments):
        command = [sys.executable, "-m", "hullrules", "template", *arguments]
        return subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, check=False)

    assert re.search(r"(?m)^rudder +Rudder$", run().stdout)
    write(tmp_path / "a.xlsx", "mine")
    refused = run("rudder", "--out", "a.xlsx")
    assert (refused.returncode, (tmp_path / "a.xlsx").read_text()) == (2, "mine")
    assert "exists already" in refused.stderr


@pytest.mark.parametrize(
    ("name", "kinds", "cause"),
    [
        ("a.yaml", ["ruder"], "did you mean 'rudder'"),
        ("a.yaml", ["rudder", "rudder"], "stands twice"),
        ("a.xlsx", ["=1+1=rudder"], "cannot be called"),
        ("a.doc", [], "ends in .xlsx or .yaml"),
        ("no/a.xlsx", [], "cannot be written"),
    ],
)
def test_requests_that_are_refused_leave_no_file(name, kinds, cause, tmp_path, book):
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.write_template(tmp_path / name, kinds, rules=book)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        ("ship.servise: {inland: [川]}", "did you mean 'ship.service'"),
        ("ship.service: {river: [川]}", "is not a choice of service"),
        ("ship.service: {inland: [Seagoing]}", "stands for 'seagoing' already"),
    ],
)
def test_choice_names_are_checked(names, cause, tmp_path):
    write(tmp_path / "names.yaml", f"choice_names:\n  {names}\n")
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.load_rules([tmp_path])
