"""Layout, language and progress at a terminal."""

import io
import json
import os
import re
import subprocess
import sys
import time
import unicodedata

import pytest

import hullrules
from hullrules.presentation import progress, tables, terminal
from hullrules.presentation.language import language
from support import HORN, fleet, ship, write
from toy import book_of, toy_ship


def shown(report, lang="en", encoding="utf-8", shows_all=True):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, newline="")
    terminal.show(report, stream, language(lang), shows_all)
    stream.seek(0)
    return stream.read()


def columns(text, encoding):
    wide = "WFA" if encoding == "cp932" else "WF"
    return sum(1 + (unicodedata.east_asian_width(character) in wide) for character in text)


@pytest.fixture(scope="module")
def reports(ships):
    return [
        hullrules.which(ships),
        hullrules.check(ships),
        hullrules.recheck(ships, amendment="s10-rev8", what_if=True),
        hullrules.diff(ships, start="2012", end="2027"),
        hullrules.check(ships, ["A8"], explain="rudder.stock_lower_diameter"),
        hullrules.list_rules(rules=ships.book),
        hullrules.list_rules("rudder.direct_calculation", rules=ships.book),
    ]


@pytest.mark.parametrize(("lang", "encoding"), [("en", "utf-8"), ("ja", "utf-8"), ("ja", "cp932"), ("ja", "ascii")])
def test_everything_fits_80_columns(reports, lang, encoding):
    for report in reports:
        text = "".join(shown(report, lang, encoding, shows_all) for shows_all in (False, True))
        assert [line for line in text.splitlines() if columns(line, encoding) > 80] == []


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_tables_stay_aligned_with_japanese_text(girders, encoding):
    text = shown(hullrules.which(girders("A1", "第一番船", "σ×²", "🚢é")), "ja", encoding)
    rows = [line.partition(" 2026-03-02 ")[0] for line in text.splitlines() if " 2026-03-02    C " in line]
    assert [columns(row, encoding) for row in rows] == [12] * 4


def test_a_cp932_console_gets_the_nearest_that_it_can_show(girders):
    text = shown(hullrules.check(girders("🚢", thickness=1)), "ja", "cp932")
    assert "板厚 σ×2" in text and r"\U0001f6a2" in text
    assert re.search(r"^不適合 +g: thickness +>= 12.5 +1 mm", text, re.MULTILINE)


def test_users_text_cannot_steer_the_terminal(girders):
    fleet = girders()
    [vessel] = hullrules.check(fleet).vessels
    vessel.hull = "\x1b[2J[bold]\u202e"
    text = shown(hullrules.CheckReport(fleet, None, [vessel]))
    assert r"\x1b[2J[bold]\u202e" in text and "\x1b" not in text


def test_many_checks_that_lack_inputs_name_each_input_once(ships):
    report = hullrules.check(ships, ["A8"])
    words = re.findall(r"\w+", shown(report))
    lacking = [result for result in report.vessels[0].results if result.status == "missing"]
    assert {name for result in lacking for name in (result.check.partition(".")[2], *result.missing)} <= set(words)
    assert sum("coupling" in result.missing for result in lacking) > 10 > words.count("coupling")


@pytest.mark.parametrize(("role", "is_suggested"), [("scantlings", True), ("materials", False)])
def test_size_is_suggested_only_where_a_scantling_is_missing(tmp_path, role, is_suggested):
    write(tmp_path, {"roles.yaml": f"kind: toy\n{role}: {{size: 0.5}}\nloads: [b]"})
    book = book_of(tmp_path, "check: {actual: size, at_least: b, unit: mm}")
    text = shown(hullrules.check(fleet(toy_ship(b=12), rules=book)), shows_all=False)
    assert re.search(r"^missing +t: rule +>= 12 ", text, re.MULTILINE)
    assert ("The command size proposes" in text) == is_suggested


def test_open_items_of_several_components_are_told_apart(book):
    horn = {name: value for name, value in HORN.items() if name != "shear_area"}
    one, both = (
        " ".join(shown(hullrules.check(fleet(ship("2027-03-15", parts), rules=book)), shows_all=False).split())
        for parts in ({"p": horn}, {"p": horn, "s": horn})
    )
    assert "Give: shear_area " in one
    assert re.search(r"missing p: \w+, and 1 more; s: \w+, and 1 more Give: p.shear_area, s.shear_area ", both)


def test_a_proposal_that_still_fails_shows_the_worst_figures_of_its_editions(book):
    """No wall carries 1,760 kNm around so small an area. The mean area of 2027 gives the higher stress."""
    horn = HORN | {"outer_area": 8300, "inner_area": 6600, "section_modulus": 100300}
    report = hullrules.size(fleet(ship("2026-03-02", {"h": horn}), rules=book), editions=["2024", "2027"])
    stress = (67**2 + 3 * ((1600 / 110) ** 2 + (1.76e9 / (14900 * 42)) ** 2)) ** 0.5
    [figure] = re.findall(r"^fail +h: equivalent_stress +<= 120 +(\S+)", shown(report), re.MULTILINE)
    assert float(figure) == pytest.approx(stress, rel=1e-4)


def test_every_heading_of_a_sheet_is_translated(reports):
    tr = language("ja")
    found = [table for report in reports[:4] for table in tables.tables(report, tr)]
    heads = [tables.heading(tr, name) for table in found for name in (table.name, *table.columns.split())]
    assert [head for head in heads if head.isascii()] == []


def test_japanese_reports(ships, written):
    report = hullrules.check(ships, ["A8"])
    page = written(report, ".html", "ja").read_text("utf-8")
    assert all(word in page for word in ('lang="ja"', "規則計算書", "不適合", "舵板", "舵の面積"))
    assert "舵板" in shown(report, "ja")
    assert written(report, ".json", "ja").read_bytes() == written(report, ".json").read_bytes()
    assert "建造契約日 2016-07-01 は適用開始日 2016-07-01 以降である" in page


def test_an_unknown_language_is_refused(ships, tmp_path):
    with pytest.raises(hullrules.InputError, match="--lang: there is no language 'fr'; expected one of: en, ja"):
        hullrules.write_report(hullrules.which(ships), tmp_path / "out.html", lang="fr")


class Console(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize("stream", [Console, io.StringIO])
def test_progress_shows_on_a_terminal_only_and_clears_its_line(monkeypatch, stream):
    monkeypatch.setattr(sys, "stderr", errors := stream())
    monkeypatch.setattr(progress, "DELAY", 0)
    (line := progress.Progress()).show("Reading \x1b")
    deadline = time.monotonic() + (30 if errors.isatty() else 0.2)
    while not errors.getvalue() and time.monotonic() < deadline:
        time.sleep(0.01)
    line.clear()
    assert re.fullmatch(r"(\rReading \\x1b \.\.\. \d+ s)+\r {20,}\r" * errors.isatty(), errors.getvalue())


def test_the_command_line_on_a_cp932_console(book):
    command = [sys.executable, "-m", "hullrules", "rules", "rudder.force", "--lang", "ja"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp932"})
    assert (done.returncode, done.stderr) == (0, b"")
    assert done.stdout.decode("cp932").startswith("rudder.force: 舵力")
    listed = json.loads(subprocess.run([*command, "--json"], capture_output=True).stdout)
    assert [rule["id"] for rule in listed["rules"]] == ["rudder.force"]
