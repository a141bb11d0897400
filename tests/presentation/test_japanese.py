"""Japanese throughout: the catalogues are whole, and no English sentence is left in what the commands write."""

import html
import re
import subprocess
import sys
from pathlib import Path

import pytest

import catalogues
import hullrules
from hullrules.messages import in_languages, joined, message, quoted
from hullrules.presentation.catalogues import catalogue_path, translations
from hullrules.presentation.language import language
from support import ROOT, run, write

FLEET = "examples/order_book.csv"
_WORD = r"(?<![\w.=\"'/-])[A-Za-z][a-z]*(?![\w(=.-]\w)"
_FORMULA_WORDS = {"and", "or", "not", "if", "else", "in", "true", "false", "at", "most", "least"}


def english_in(text):
    """Runs of three plain words. Formulas, with their `manual` reasons, and commands stay as they are."""
    text = re.sub(r'manual\("[^"]*"|hullrules \w+', "#", text)
    runs = re.findall(rf"{_WORD}(?:,? {_WORD}){{2,}}", text)
    words = ({word for word in re.findall(r"\w+", run) if len(word) > 1} - _FORMULA_WORDS for run in runs)
    return sorted({run for run, own in zip(runs, words, strict=True) if len(own) > 2 and ", " not in run})


def text_of(page):
    markup = re.sub(r"<(style|script|math)\b.*?</\1>|<!--.*?-->", "#", page.read_text("utf-8"), flags=re.S)
    return html.unescape(re.sub(r"<[^>]*>", "#", markup))


def test_english_is_told_from_names_and_formulas():
    assert english_in("舵 It is not held. 条文") == ["It is not held"]
    assert english_in("t = a if is_cast and not welded else b; horn_foot: equivalent_stress, s10-rev8") == []


def test_every_message_and_rule_sentence_has_a_translation_with_its_fields(book):
    for domain, entries in catalogues.updated(book, "ja", {}).items():
        assert len(entries) > 500
        assert [english for english, own in entries.items() if not own] == []
        assert translations(catalogue_path("ja", domain)) == entries, "run python -m tools.catalogues"


@pytest.mark.parametrize(
    "command",
    [
        f"which {FLEET}",
        f"check {FLEET}",
        f"check {FLEET} S-2103",
        f"recheck {FLEET} --amendment s10-rev8",
        f"diff {FLEET} --from 2016 --to 2024",
        "diff --from 2016 --to 2024",
    ],
)
def test_no_english_is_left_in_a_report(command, tmp_path):
    page = tmp_path / "report.html"
    short, whole = (run(*command.split(), "--lang", "ja", *more) for more in ([], ["--all", "--out", page]))
    assert {short.returncode, whole.returncode} <= {0, 1, 3}, short.stderr + whole.stderr
    assert english_in(short.stdout + short.stderr + whole.stdout + whole.stderr + text_of(page)) == []


@pytest.mark.parametrize(
    "command", [f"solve {FLEET} S-2103", f"size {FLEET} S-2103 --all", "rules", "rules rudder.force", "template"]
)
def test_no_english_is_left_at_the_terminal(command):
    done = run(*command.split(), "--lang", "ja")
    assert done.returncode in (0, 1, 3) and not done.stdout.isascii(), done.stderr
    assert english_in(done.stdout + done.stderr) == []


def test_no_english_is_left_in_the_rule_book(book, tmp_path):
    hullrules.write_book(hullrules.list_rules(rules=book), tmp_path, lang="ja")
    assert english_in("\n".join(map(text_of, tmp_path.rglob("*.html")))) == []


@pytest.mark.parametrize(
    "command",
    [
        "check absent.yaml",
        "check bad.yaml",
        "check bad.csv",
        "check good.yaml H2",
        "check good.yaml --out report.pdf",
        "recheck good.yaml --amendment s10-rev99",
        "recheck good.yaml --against good.yaml",
        "diff --from soon --to 2024",
        "template ruder",
        "validate --rules absent",
    ],
)
def test_no_english_is_left_in_an_error(command, tmp_path):
    files = {
        "good.yaml": "hull: H1\ncontract_signed: 2020-01-01\n",
        "bad.yaml": "hull: H1\ncontract_signed: 2020-13-01\nlenght: 3\nspeed: fast\ncomponents: {a: {kind: ruder}}\n",
        "bad.csv": "hull,contract_signed,length\nH1,01/02/2020,-5\nH1,,3 kg\n",
    }
    write(tmp_path, files)
    done = run(*command.split(), "--lang", "ja", cwd=tmp_path)
    said = done.stdout + done.stderr
    assert done.returncode == 2 and not said.isascii() and "error" not in said
    assert english_in(said) == []


def test_only_messages_and_whole_sentences_are_translated():
    tr, known = language("ja"), "No rule reads it."
    assert tr.prose(message("It was repealed by {amendment}.", amendment=known)) == f"{known} により削除された。"
    assert tr.prose(joined([quoted(known), known])) == f"どの規定も使用しない。 {known}"
    assert tr.prose(joined([in_languages("Rudder", ja="舵"), "fail"], " or ")) == "舵 又は fail"
    assert tr.prose("It was repealed by x-1. So {be} it.") == "It was repealed by x-1. So {be} it."
    assert tr.prose(message("Unheard of {thing}.", thing=quoted(known))) == "Unheard of どの規定も使用しない。."


def test_an_overlay_brings_a_catalogue_for_its_sentences(tmp_path):
    Path(tmp_path, "ja.po").write_text('msgid "It is not welded."\nmsgstr "溶接構造ではない。"\n', "utf-8")
    assert language("ja", [tmp_path]).prose("It is not\n  welded.") == "溶接構造ではない。"
    assert language("ja").prose("It is not welded.") == "It is not welded."
    Path(tmp_path, "ja.po").write_text('msgid "a"\nmsgstr "b"\nnonsense\n', "utf-8")
    with pytest.raises(hullrules.InputError, match=r"ja\.po, line 3: is not a message catalogue"):
        language("ja", [tmp_path])


def test_the_data_of_a_report_has_plain_strings(book):
    def types(thing):
        items = thing.values() if isinstance(thing, dict) else thing if isinstance(thing, list | tuple) else ()
        return {type(thing)}.union(*map(types, items))

    fleet = hullrules.load_fleet(ROOT / FLEET, book)
    for report in (hullrules.which(fleet), hullrules.check(fleet), hullrules.recheck(fleet, amendment="s10-rev8")):
        assert {kind for kind in types(hullrules.to_dict(report)) if issubclass(kind, str)} == {str}


def test_babel_is_imported_only_to_read_a_catalogue_for_the_first_time():
    language("ja")
    for code in ("en", "ja"):
        command = [sys.executable, "-X", "importtime", "-m", "hullrules", "which", FLEET, "--lang", code]
        imported = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True).stderr
        assert "hullrules.presentation.language" in imported and "babel" not in imported
