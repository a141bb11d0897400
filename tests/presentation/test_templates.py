"""Templates for a design of which something is known."""

import re
import subprocess
import sys

import openpyxl
import pytest

import hullrules
from sheets import facts, write

KINDS = ["rudder", "horn=rudder_horn"]
KNOWN = {
    "hull": "0123",
    "length": "180 m",
    "keel_laid": "2027-02-01",
    "adopt": "2016-rule-34-2",
    "coupling": "cone_hydraulic",
    "rudder.cone_taper": "1:15",
    "stock_upper_diameter": "0.38 m",
    "trunk_fitted": False,
    "bolt_count": 6,
    "rudder.rudder_horn": "horn",
    "horn.outline": "0 0 30; 900 0 30; 900 400.5 30",
}


def fields(text):
    return re.findall(r"(?m)^ *(\w+):.*  # ", text)


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_what_is_known_reads_back(tmp_path, book, lang, suffix):
    path, types = tmp_path / f"a{suffix}", ["D", "bulk_carrier"]
    hullrules.write_template(path, KINDS, contract="2026-09-07", type=types, known=KNOWN, lang=lang, rules=book)
    fleet = hullrules.load_fleet(path, book)
    [vessel] = fleet
    assert (vessel.hull, str(vessel.contract.day), str(vessel.history.keel_laid)) == (
        "0123",
        "2026-09-07",
        "2027-02-01",
    )
    assert (fleet.notices, vessel.adopt) == ((), {"2016-rule-34-2", "2016-guidance-34-3"})
    assert vessel.ship.merged == {"ship_type": "bulk_carrier", "length": 180}
    assert vessel.components["horn"].merged == {"outline": ((0, 0, 30), (900, 0, 30), (900, 400.5, 30))}
    assert vessel.components["rudder"].merged == {
        "type": "D",
        "coupling": "cone_hydraulic",
        "cone_taper": 1 / 15,
        "stock_upper_diameter": 380,
        "trunk_fitted": False,
        "bolt_count": 6,
    }


def test_with_nothing_known_it_is_whole(book):
    found = fields(hullrules.template(["rudder"], rules=book))
    assert sorted(found[9:]) == sorted([*book.kinds["ship"].declared_inputs, *book.kinds["rudder"].declared_inputs])


def test_both_forms_have_the_same_groups_with_the_rare_inputs_last(tmp_path, book):
    asked = {"type": "C", "known": {"coupling": "flange_horizontal"}, "rules": book}
    text = hullrules.template(["rudder"], **asked)
    hullrules.write_template(tmp_path / "a.xlsx", ["rudder"], **asked)
    rows = [name or title for name, title, *_ in openpyxl.load_workbook(tmp_path / "a.xlsx").active.values]
    lines = [title or f"rudder.{name}" for title, name in re.findall(r"(?m)^    (?:# (.*)|(\w+):)", text)]
    assert lines == rows[rows.index("rudder.kind") : rows.index("Design alteration")]
    in_order = ["Blade", "rudder.mean_breadth", "Blade: rarely needed", "rudder.fixed_area", "Stock"]
    in_order += ["rudder.stock_lower_diameter", "rudder.stock_material_factor", "Coupling", "rudder.bolt_diameter"]
    assert [one for one in lines if one in in_order] == in_order
    assert "rudder.push_up_length" not in lines and "Housing of the stock's cone" not in lines


def test_twins_take_a_bare_name_alike(tmp_path, book):
    text = hullrules.template(
        ["p=rudder", "s=rudder"], contract="2026-09-07", type="C", known={"hull": "#1: a", "s.area": 9}
    )
    [(hull, *_, components)] = facts(hullrules.load_fleet(write(tmp_path / "a.yaml", text), book))
    assert (hull, components) == ("#1: a", {"p": {"type": "C"}, "s": {"type": "C", "area": 9}})


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ({"type": "F"}, "'F' is no type of the ship or of its components"),
        ({"type": ["C", "D"]}, "gives type a second time"),
        ({"contract": "soon"}, "^contract_signed: "),
        ({"known": {"couplng": "x"}}, "did you mean 'coupling'"),
        ({"known": {"rudder.coupling": "glue"}}, "^rudder.coupling: 'glue' is not a choice"),
        ({"known": {"plate_thickness": 12}}, "may mean rudder.plate_thickness or horn.plate_thickness"),
        ({"known": {"ruder.area": 12}}, "did you mean 'rudder'"),
        ({"known": {"length": -1}}, "out of range"),
        ({"known": {"design": "a.yaml"}}, "cannot be set here"),
    ],
)
def test_what_cannot_be_set_is_refused(tmp_path, book, asked, cause):
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.write_template(tmp_path / "a.yaml", KINDS, rules=book, **asked)
    assert list(tmp_path.iterdir()) == []


def test_the_command_takes_what_is_known(book):
    def run(*arguments):
        command = [sys.executable, "-m", "hullrules", "template", "rudder", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    printed = run("--contract", "2026-09-07", "--type", "D", "--set", "length=180").stdout
    assert printed == hullrules.template(["rudder"], contract="2026-09-07", type="D", known={"length": 180}, rules=book)
    for wrong, cause in ((["--set", "length"], "NAME=VALUE"), (["--set", "area=1", "--set", "area=2"], "second time")):
        assert (refused := run(*wrong)).returncode == 2 and cause in refused.stderr
