import pytest

from support import run
from toy import findings_in

CHECK = "check: {actual: size, at_least: t, unit: mm}\n"
SIMPLE = CHECK + "let: {t: a}\n"
REV8 = '  - {amendment: s10-rev8, effective: {from: 2027-01-01}, applies: contract_date >= date("2027-01-01")}\n'

# The body starts on line 5 of its file.
BROKEN = {
    "gap": (SIMPLE + "revisions:\n  - effective: {before: 2026-12-31}\n" + REV8, 8, "leaves a gap"),
    "overlap": (SIMPLE + "revisions:\n  - effective: {before: 2027-01-02}\n" + REV8, 8, "leaves an overlap"),
    "two texts at once": (SIMPLE + "revisions:\n" + REV8 + REV8, 9, "overlaps"),
    "range": (SIMPLE + "revisions:\n" + REV8.replace("from: 2027-01-01", "from: 2027-07-01"), 8, "in force from"),
    "predicate": (SIMPLE + "revisions:\n" + REV8.replace(">=", ">"), 8, "disagrees with the file of s10-rev8"),
    "unknown amendment": (SIMPLE + "revisions:\n  - amendment: s10-rev9\n", 8, "did you mean 's10-rev"),
    "cycle of symbols": (CHECK + "let: {t: u, u: t}", 6, "t -> u -> t"),
    "cycle of rules": ("symbols: {u: toy.rule}\nlet: {t: u}\nvalue: {symbol: t}", 1, "cycle: toy.rule -> toy.rule"),
    "unknown symbol": (CHECK + "let: {t: sise}", 6, "did you mean 'size'"),
    "unused symbol": (SIMPLE + "symbols:\n  L: ship.length", 8, "unused"),
    "unused definition": (CHECK + "let:\n  t: a\n  u: b", 8, "unused"),
    "hole in a table": (CHECK + "let:\n  t: {by: shape, table: {round: 1, flat: 2}}", 7, "toy.shape is square"),
    "hole at a point": (CHECK + "let:\n  t: [{if: a < 5, then: 1}, {if: a > 5, then: 2}]", 7, "5 <= toy.a <= 5"),
    "hole past the points": (CHECK + "let:\n  t: {interpolate: a, points: {0: 1, 50: 2}}", 7, "50 < toy.a <= 100"),
    "misspelt choice": (CHECK + 'let:\n  t: 1 if shape == "rond" else 2', 7, "did you mean 'round'"),
    "unit of a link": (CHECK + "symbols:\n  t: ship.length in mm", 7, "has the unit 'm'"),
    "unit of a check": (CHECK + "symbols:\n  t: ship.length in m", 5, "the check is in 'mm'"),
    "unknown key": (SIMPLE + "valid_fro: []", 7, "did you mean 'valid_for'"),
    "duplicate key": (SIMPLE + "let: {t: b}", 7, "given twice"),
    "example": (
        SIMPLE + "examples:\n  - {title: x, contract: 2020-01-01, inputs: {a: 2, size: 3}, expect: {limit: 2.1}}",
        8,
        "limit is 2.0, but 2.1 is expected",
    ),
    "code": (CHECK + "let:\n  t: __import__('os')", 7, "no function '__import__'"),
    "attribute": (CHECK + "let:\n  t: a.__class__", 7, "dotted name"),
}


@pytest.mark.parametrize(("body", "line", "cause"), BROKEN.values(), ids=BROKEN)
def test_each_fault_is_found_with_file_and_line(tmp_path, body, line, cause):
    [finding] = findings_in(tmp_path, body)
    assert (finding.place.file, finding.place.line) == (str(tmp_path / "rule.yaml"), line)
    assert cause in finding.cause


def test_what_a_rule_shuts_out_is_no_hole(tmp_path):
    table = "let: {t: {by: shape, table: {round: 1, flat: [{if: a <= 50, then: 2}]}}}\n"
    gates = 'applies_to: [{if: shape != "square", otherwise: x}]\nvalid_for: [{if: a < 20, otherwise: y, answer: a}]'
    assert findings_in(tmp_path, CHECK + table + gates) == []


def test_the_built_in_book_has_no_findings():
    done = run("validate")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.rstrip().endswith("no findings.")
