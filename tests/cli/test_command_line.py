import json
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from support import HORN, ROOT, run, ship, write

BOOK = "examples/order_book.csv"


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["which", BOOK], 0),
        (["check", BOOK, "S-2101", "B-1740", "P-0932", "C-1620"], 0),
        (["check", BOOK], 1),
        (["check", BOOK, "F-1511"], 3),
        (["check", BOOK, "S-2103", "--as-of", "2026-12-31"], 0),
        (["recheck", BOOK, "--amendment", "s10-rev8"], 1),
        (["recheck", BOOK, "S-2201", "--amendment", "s10-rev8"], 0),
        (["diff", BOOK, "--from", "2024", "--to", "2027-01-01"], 0),
        (["solve", BOOK, "S-2103", "--for", "horn_foot.plate_thickness"], 0),
    ],
)
def test_exit_status_and_json_alone_on_standard_output(arguments, status):
    done = run(*arguments, "--json")
    output = json.loads(done.stdout)
    assert (done.returncode, done.stderr, output["format"]) == (status, "", 1)
    assert output["vessels"]
    assert all(vessel["hull"] and vessel["contract_date"] for vessel in output["vessels"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["which", "absent.csv"], "absent.csv: there is no such file"),
        (["which", BOOK, "S-2105"], "the nearest: S-210"),
        (["which", BOOK, "--as-of", "soon"], "--as-of"),
        (["check", BOOK, "--rules", "absent"], "--rules"),
        (["check", BOOK, "--explain", "rudder.plate_thikness"], "did you mean 'rudder.plate_thickness'"),
        (["recheck", BOOK], "--amendment"),
        (["recheck", BOOK, "--amendment", "s10-rev9"], "did you mean 's10-rev"),
        (["recheck", BOOK, "--against", BOOK], "is not an approval record"),
        (["diff", "--from", "2015", "--to", "2027"], "2012, 2016, 2022, 2024, 2027"),
    ],
)
def test_bad_input_gets_one_message(arguments, message):
    done = run(*arguments)
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1)
    assert message in done.stderr


def test_failures_come_first():
    lines = run("check", BOOK, "--all").stdout.splitlines()
    assert lines[0].startswith("Hull S-2103")
    assert next(line for line in lines if line.startswith(("fail", "pass"))).split()[:3] == [
        "fail",
        "horn_foot:",
        "equivalent_stress",
    ]


def test_the_wheel_carries_the_rules_and_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    write(tmp_path, {"v.json": ship("2027-01-01", {"horn": HORN})})
    program = (
        "import hullrules as h; r = h.check('v.json'); h.write_report(r, 'r.html'); print(h.__file__, r.exit_status)"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stdout.strip() == f"{tmp_path / 'site' / 'hullrules' / '__init__.py'} 1", done.stderr
    assert "120.7" in (tmp_path / "r.html").read_text(encoding="utf-8")
    for name in (
        "web/workbench/static/workbench.js",
        "web/workbench/templates/page.html",
        "data/examples/order_book.csv",
    ):
        assert (tmp_path / "site" / "hullrules" / name).is_file()


def test_from_a_template_to_a_filled_workbook_to_a_report(tmp_path):
    assert run("template", "horn=rudder_horn", "--out", "ships.xlsx", cwd=tmp_path).returncode == 0
    values = ship("2027-01-01") | {f"horn.{name}": value for name, value in HORN.items()}
    workbook = openpyxl.load_workbook(tmp_path / "ships.xlsx")
    for row in workbook.worksheets[0].iter_rows(min_row=3):
        if row[0].value in values:
            row[4].value = values[row[0].value]
    workbook.save(tmp_path / "ships.xlsx")
    assert run("check", "ships.xlsx", "--out", "report.html", cwd=tmp_path).returncode == 1
    assert "120.7" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_column_left_of_the_inputs_is_not_dropped_silently(tmp_path):
    write(tmp_path, {"sheet.csv": "old,input,new\nA,hull,B\n2020-01-01,contract_signed,2027-01-01\n"})
    done = run("which", "sheet.csv", cwd=tmp_path)
    assert done.returncode == 0
    assert "left of the inputs' names are not read: A" in done.stderr


def test_an_internal_error_has_a_status_of_its_own():
    program = "import hullrules, hullrules.cli; hullrules.check = lambda *a, **k: 1/0; hullrules.cli.main()"
    command = [sys.executable, "-c", program, "check", "examples/spade_rudder.yaml", "--json"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (4, "")
    assert done.stderr.startswith("internal error: ZeroDivisionError") and "Traceback" not in done.stderr
