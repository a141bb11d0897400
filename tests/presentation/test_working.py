"""What a reader is shown of our own rules, of aliases, of stated figures and of the working, on a made-up arm."""

import csv
import io
import json
import re

import openpyxl
import pytest

import hullrules
from hullrules.formulas.functions import FUNCTIONS
from hullrules.presentation import terminal
from hullrules.presentation.language import language
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.sources import read_sources
from presentation.printed_maths import page_tree, text_of
from support import ROOT, fleet, ship, write
from toy import layers_with

KIND = """
kind: arm
title: Arm
inputs:
  pressure: {description: Pressure, unit: kN/m2, above: 0}
  area: {description: Area, unit: m2, above: 0}
  outline: {description: Outline, type: rows, columns: [x, z]}
  end: {description: End, choices: [free_end, propped, clamped]}
  length: {description: Length, unit: m, above: 0}
  lever: {description: Lever, unit: m}
  painted: {description: Painted, type: boolean}
  moment: {description: Moment, unit: kN*m}
  strength: {description: Strength, unit: kN*m, above: 0, at_most: 1000}
  analysed: {description: Analysed, type: boolean}
loads: [moment]
derived:
  - {from: outline, otherwise: It has no area., inputs: {area: shape_area(outline)}}
own_figures:
  - {inputs: moment, stands_if: analysed, answer: analysed, reason: It was analysed.}
"""
ONE_TEXT = "revisions: [{}]\n"
CITED = "clause: {C: '1.1'}\nprinted_in: [2016-rule-34-2]\n"
OURS = "origin: hullrules\nbooks: [C]\n"
RULES = {
    "force": CITED
    + """let: {F: pressure*area}
value: {symbol: F, unit: kN}
revisions:
  - {}
  - {amendment: s10-rev8, change: It is doubled., let: {F: 2*pressure*area}}""",
    "has_lever": OURS + ONE_TEXT + "let: {n: 1 if given(lever) else 0}\nvalue: {symbol: n}",
    "moment": OURS
    + ONE_TEXT
    + """symbols: {F: arm.force, n: arm.has_lever}
let:
  is_levered: given(lever) and given(end)
  l: lever if is_levered or n == 1 else length
  c: 0.25 if given(end) and end in ("propped", "clamped") else 1
  M: c*F*l
value: {symbol: M, unit: kN*m, given: moment}""",
    "bending": CITED
    + ONE_TEXT
    + """symbols: {M: arm.moment}
applies_to: [{if: not given(painted) or painted, otherwise: It is bare.}]
check: {actual: strength, at_least: M, unit: kN*m}""",
    "slender": OURS + ONE_TEXT + "check: {actual: length, at_most: 10, unit: m}",
    "old_floor": OURS + ONE_TEXT + "alias: true\nsymbols: {F: arm.force}\nlet: {G: F}\nvalue: {symbol: G, unit: kN}",
    "old_guard": OURS + ONE_TEXT + "alias: true\nsymbols: {F: arm.force}\ncheck: {actual: F, at_most: 999, unit: kN}",
}
# The force is 30 kN, and the moment 60 kN*m.
ARM = {"kind": "arm", "pressure": 10, "area": 3, "end": "free_end", "length": 2, "strength": 70}
CONTESTED = {"moment": 50, "strength": 55}
CODE = re.compile(rf"\b(?:given|manual|{'|'.join(FUNCTIONS)}) ?\(|\w is given\b(?![,.])|[=!]= \\?\"")


@pytest.fixture(scope="module")
def arm_book(tmp_path_factory):
    rules = {f"{name}.yaml": f"id: arm.{name}\ntitle: The {name}\n{text}" for name, text in RULES.items()}
    return compile_book(read_sources(layers_with(write(tmp_path_factory.mktemp("arm"), {"arm.yaml": KIND} | rules))))


@pytest.fixture
def arms(arm_book):
    def made(*each, contract="2020-01-01"):
        hulls = (ship(contract, {"arm": ARM | own}, hull=f"H{n}") for n, own in enumerate(each))
        return fleet(*hulls, rules=arm_book)

    return made


def said(report, lang="en", shows_all=False):
    terminal.show(report, screen := io.StringIO(), language(lang), shows_all)
    return " ".join(screen.getvalue().split())


def headings(path, rule):
    return [text_of(one) for one in page_tree(path).iterfind(f".//div[@data-rule='arm.{rule}']/h4")]


def test_a_rule_of_our_own_is_marked_and_has_no_clause(arms, arm_book, written, tmp_path):
    report = hullrules.check(arms({"length": 11, "strength": 400}))
    assert "manual arm: slender (hullrules' own) hullrules' own finding:" in said(report)
    assert "Correct or give: length" in said(report)
    assert "The moment (hullrules' own)" in said(hullrules.check(arms({}), explain="arm.bending"))
    assert "hullrules' own" in said(hullrules.list_rules("arm.slender", rules=arm_book))
    page = written(report, ".html")
    assert all(one.endswith("hullrules' own") for rule in ("moment", "slender") for one in headings(page, rule))
    assert headings(page, "bending")[0].endswith("C 1.1, earliest text held")
    with written(report, ".csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["check"]: (row["clause"], row["origin"]) for row in csv.DictReader(file)}
    assert rows == {"arm.bending": ("1.1", "society"), "arm.slender": ("", "hullrules")}
    site = hullrules.write_book(hullrules.list_rules(rules=arm_book), tmp_path / "site")
    assert "no requirement of the Society's" in text_of(page_tree(site.with_name("rule-arm.slender.html")))


def test_a_check_that_is_met_only_on_a_stated_figure_shows_both(arms, written):
    report = hullrules.check(arms(CONTESTED))
    text = said(report)
    assert "hullrules' own finding: It is met only with the stated figures." in text
    assert "pass with the stated figures >= 50 55" in text and "fail with the computed figures >= 60 55" in text
    assert "Correct or remove: moment Or state: analysed" in text and "Give" not in text
    page = written(report, ".html")
    for part in (".//div[@class='summary']", ".//tr[@data-check='arm.bending']"):
        text = text_of(page_tree(page).find(part))
        assert "stated figures: required ≥ 50" in text and "computed figures: required ≥ 60" in text
        assert "Correct or remove: moment. Or state: analysed" in text
    assert [("stated" in one, "computed" in one) for one in headings(page, "bending")] == [(True, False), (False, True)]
    assert "Correct or remove: moment" in said(hullrules.size(report.fleet))


def test_a_figure_beside_its_outline_names_the_outline_as_one_to_correct(arms, written):
    report = hullrules.check(arms({"outline": [[0, 0], [2, 0], [2, 2], [0, 2]]}))
    assert "Correct or remove: area Or correct: outline" in said(report)
    stated, computed = page_tree(written(report, ".html")).iterfind(".//div[@data-rule='arm.force']")
    assert "area of outline" in text_of(computed) and "outline" not in text_of(stated)


@pytest.mark.parametrize(("moment", "figures"), [(50, "computed"), (65, "stated")])
def test_where_nothing_turns_only_the_less_favourable_is_worked(arms, written, moment, figures):
    page = written(hullrules.check(arms({"moment": moment})), ".html")
    [heading] = headings(page, "bending")
    assert f"with the {figures} figures" in heading
    assert f"arm.moment is stated as {moment} kN*m, and computed as 60 kN*m." in text_of(page_tree(page))
    assert said(hullrules.check(arms({"moment": moment}), explain="arm.bending")).count("requirement:") == 1


def test_a_settled_difference_is_seen_at_once(arms, written):
    settled = CONTESTED | {"analysed": True}
    report = hullrules.check(arms(settled))
    notice = "Stated figures stand although the computed ones are less favourable: arm.moment. It was analysed."
    assert report.vessels[0].verdict == "met" and notice in said(report)
    assert notice in text_of(page_tree(written(report, ".html")).find(".//div[@class='summary']"))
    assert list(openpyxl.load_workbook(written(report, ".xlsx"))["Hulls"].values)[1][-1] == notice
    assert "less favourable, in: H1" in said(hullrules.check(arms({}, settled)))


def test_aliases_are_left_out_unless_named(arms, arm_book, written, tmp_path):
    hulls = arms({}, contract="2027-06-01")
    checked, listed = hullrules.check(hulls), hullrules.list_rules(rules=arm_book)
    rechecked = hullrules.recheck(hulls, amendment="s10-rev8")
    force = hullrules.list_rules("arm.force", rules=arm_book)
    texts = [said(one, shows_all=True) for one in (checked, listed, rechecked, force)]
    texts += [written(one, ".html").read_text("utf-8") for one in (checked, rechecked)]
    texts += [str(list(sheet.values)) for sheet in openpyxl.load_workbook(written(checked, ".xlsx"))]
    texts += [one.read_text("utf-8") for one in hullrules.write_book(listed, tmp_path / "site").parent.iterdir()]
    assert [text for text in texts if "old_" in text] == []
    assert hullrules.to_dict(checked)["vessels"][0]["values"]["arm"]["arm.old_floor"] == 60
    assert "arm.old_floor" in [one["id"] for one in hullrules.to_dict(listed)["rules"]]
    assert "G = F" in said(hullrules.list_rules("arm.old_floor", rules=arm_book))
    assert "G = F = 60 kN" in said(hullrules.check(hulls, explain="arm.old_floor"))


@pytest.mark.parametrize(
    ("inputs", "lines"),
    [
        ({}, "c = 1 [end is free end] F = "),
        ({}, "l = length = 2 M = "),
        ({"end": "propped", "lever": 1}, "c = 0.25 [end is propped]"),
        ({"lever": 1}, "l = lever = 1 M = "),
        ({"painted": True}, "condition: painted: holds"),
    ],
)
def test_the_working_has_the_branch_in_words_and_no_test_of_what_is_given(arms, written, inputs, lines):
    text = said(hullrules.check(arms(inputs), explain="arm.bending"))
    assert lines in text and not CODE.search(text)
    text += text_of(page_tree(written(hullrules.check(arms(inputs)), ".html")))
    assert not re.search("is.levered|has.lever|no value", text)


def test_no_report_has_the_name_of_a_function_or_a_test_of_what_is_given(book, written):
    files = ("order_book.csv", "new_rudder.yaml")
    hulls = [hullrules.load_fleet(ROOT / "examples" / name, book) for name in files]
    for own in (hulls[0].select(["S-2103", "B-1740", "C-1620"]), hulls[1]):
        tree = page_tree(written(hullrules.check(own), ".html"))
        formulas = " ; ".join(map(text_of, tree.iter("math")))
        lines = hullrules.to_json(hullrules.check(own, explain=True))
        assert "is given" not in formulas and not set(re.findall(r"\w+", formulas)) & set(FUNCTIONS)
        assert CODE.findall(" ; ".join(re.findall(r'"text": (.*)', lines))) == []


def test_an_amendment_opens_a_check_on_a_stated_figure_and_is_named(arms):
    report = hullrules.recheck(
        arms({"moment": 60}, {"moment": 200, "strength": 300}, contract="2027-06-01"), amendment="s10-rev8"
    )
    opened, covered = report.vessels
    [change] = opened.changes
    assert (change.effect, [one.rule for one in change.causes]) == ("now-manual", ["arm.force"])
    assert "stated as 60 kN*m, and computed as 120 kN*m. Correct or remove: moment" in said(report)
    # The stated figure governs on both sides, so the result stands.
    assert covered.changes == []


def test_many_hulls_in_json_keep_each_ones_differences(arms):
    report = hullrules.check(arms(*({"moment": 40 + n / 2, "strength": 55} for n in range(25))))
    assert json.loads(hullrules.to_json(report)) == hullrules.to_dict(report)
