import pytest

import hullrules
from support import SHIP, SPADE, write

DESIGN = {**SHIP, "components": {"rudder": SPADE}}
PLATE = "rudder.plate_thickness"


def refusal(path):
    with pytest.raises(hullrules.InputError) as refused:
        hullrules.load_fleet(path)
    return [(problem.place.line, problem.field, problem.cause) for problem in refused.value.problems]


def test_a_register_shares_a_design_and_overrides_one_input(tmp_path):
    register = "hull,contract_signed,design,rudder.plate_thickness,owner\n"
    register += "0123,2025-01-01,d/a.yaml,,X\n0124,2025-01-01,d/a.yaml,18,Y\n"
    write(
        tmp_path, {"book.csv": register, "d/a.yaml": "design: b.yaml\nspeed: 14.5", "d/b.yaml": DESIGN | {"speed": 30}}
    )
    report = hullrules.check(tmp_path / "book.csv")
    found = [
        (one.hull, one.result("rudder", PLATE).status, one.result("rudder", PLATE).limit) for one in report.vessels
    ]
    assert found == [("0123", "fail", pytest.approx(17.38044)), ("0124", "pass", pytest.approx(17.38044))]
    assert "owner" in report.fleet.notices[0]


def test_a_folder_holds_vessels_and_their_design(tmp_path):
    sister = "hull: {}\ncontract_signed: 2025-01-01\ndesign: design.yaml\n"
    write(tmp_path, {"a.yaml": sister.format("0010"), "b.yml": sister.format("1.10"), "design.yaml": DESIGN})
    fleet = hullrules.load_fleet(tmp_path)
    assert ([vessel.hull for vessel in fleet], fleet.notices) == (["0010", "1.10"], ())


def test_an_unknown_hull_gets_the_nearest(tmp_path):
    write(tmp_path, {"f.csv": "hull,contract_signed\nS-2101,2025-01-01\nS-2102,2025-01-01\nX9,2025-01-01\n"})
    with pytest.raises(hullrules.InputError, match=r"no hull 'S-2103'.*S-210[12], S-210[12]$"):
        hullrules.which(tmp_path / "f.csv", ["S-2103"])


@pytest.mark.parametrize(
    ("text", "line", "field", "cause"),
    [
        ("lenght: 190", 3, "lenght", "did you mean 'length'"),
        ("length: long", 3, "length", "long"),
        ("length: -1", 3, "length", "out of range"),
        ("length: .nan", 3, "length", "nan"),
        ("ship_type: bulk_carier", 3, "ship_type", "did you mean 'bulk_carrier'"),
        ("keel_laid: 2025-02-30", 3, "keel_laid", "2025-02-30"),
        ("hull: B", 3, "hull", "twice"),
        ("adopt: [s10-rev9]", 3, "adopt", "no amendment"),
        ("design: absent.yaml", 3, "design", "no file"),
        ("format: 2", 3, "format", "format 1"),
        ("components:\n  r: {kind: ruder}", 4, "r.kind", "did you mean 'rudder'"),
        ("components:\n  r:\n    kind: rudder\n    aera: 3", 6, "r.aera", "did you mean 'area'"),
        ("components:\n  r:\n    kind: rudder\n    area: 3\n    area_forward: 4", 7, "r.area_forward", "less than"),
        ("components:\n  h: {kind: rudder_horn, rudder: r}", 4, "h.rudder", "no rudder 'r'"),
        ("components: [a]", 3, "components", "mapping"),
        ("length: [1", 4, "", "not valid YAML"),
    ],
)
def test_bad_input_names_line_field_and_cause(tmp_path, text, line, field, cause):
    [found] = refusal(write(tmp_path, {"v.yaml": f"hull: A\ncontract_signed: 2025-01-01\n{text}\n"}) / "v.yaml")
    assert found[:2] == (line, field)
    assert cause in found[2]


def test_all_bad_rows_are_reported_in_one_run(tmp_path):
    write(tmp_path, {"f.csv": "hull,contract_signed\nA,soon\nB,2025-01-01\nB,2025-01-01\n,2025-01-01\n"})
    assert sorted(found[:2] for found in refusal(tmp_path / "f.csv")) == [
        (2, "contract_signed"),
        (4, "hull"),
        (5, "hull"),
    ]


def test_designs_that_name_each_other_are_refused(tmp_path):
    files = {
        "v.yaml": "hull: A\ncontract_signed: 2025-01-01\ndesign: a.yaml",
        "a.yaml": "design: b.yaml",
        "b.yaml": "design: a.yaml",
    }
    [(_, _, cause)] = refusal(write(tmp_path, files) / "v.yaml")
    assert "a.yaml -> b.yaml -> a.yaml" in cause


HULL = "hull: A\ncontract_signed: 2025-01-01\n"


@pytest.mark.parametrize(
    ("text", "line", "name"),
    [
        ("components:\n\tr: {kind: rudder}", 4, "a tab"),
        ("components:\n  r:\n    kind: rudder\n\tarea: 3", 6, "a tab"),
        ("components:\n\u00a0\u00a0r: {kind: rudder}", 4, "a no-break space (U+00A0)"),
        ("components:\n\u3000r:\n\u3000\u3000kind: rudder", 4, "a full-width space (U+3000)"),
        ("length:\u00a0190\nspeed: 14", 3, "a no-break space (U+00A0)"),
        ("keel_laid\u00a0: 2025-02-01", 3, "a no-break space (U+00A0)"),
        ("adopt:\n-\u00a0s10-rev8", 4, "a no-break space (U+00A0)"),
    ],
)
def test_a_space_that_is_none_to_yaml_is_named(tmp_path, text, line, name):
    found = refusal(write(tmp_path, {"v.yaml": HULL + text}) / "v.yaml")
    assert (found[0][0], found[0][2].endswith(f"has {name} where a plain space is needed")) == (line, True)


def test_an_overlay_names_such_a_space_too(tmp_path):
    with pytest.raises(hullrules.InputError, match="is indented with a no-break space"):
        hullrules.load_rules([write(tmp_path, {"a.yaml": "choice_names:\n\u00a0ship.service: {inland: [川]}"})])


@pytest.mark.parametrize(
    ("text", "hull", "notices"),
    [
        ("K-11\u3000# 一番船", "K-11", 1),
        ("K-11\u00a0#first", "K-11", 1),
        ('"K\u3000#1"', "K\u3000#1", 0),
        ("K\u30001", "K\u30001", 0),
    ],
)
def test_a_comment_may_follow_a_wide_space(tmp_path, text, hull, notices):
    fleet = hullrules.load_fleet(write(tmp_path, {"v.yaml": HULL.replace("A", text)}))
    assert (fleet.vessels[0].hull, len(fleet.notices)) == (hull, notices)


def test_what_is_not_decided_states_nothing(tmp_path):
    fleet = hullrules.load_fleet(write(tmp_path, {"v.yaml": HULL + "keel_laid: TBD\nflag: 未定"}))
    assert (fleet.vessels[0].history.keel_laid, fleet.vessels[0].ship.merged) == (None, {})
    assert [notice.rpartition(": ")[2] for notice in fleet.notices] == ["'TBD' (keel_laid)", "'未定' (flag)"]


def test_json_may_write_a_rare_kanji_as_two_escapes(tmp_path):
    write(tmp_path, {"ship.json": {"hull": "𠮷田丸", "contract_signed": "2025-01-01"}})
    assert "\\ud842\\udfb7" in (tmp_path / "ship.json").read_text()
    assert [one.hull for one in hullrules.load_fleet(tmp_path / "ship.json")] == ["𠮷田丸"]
