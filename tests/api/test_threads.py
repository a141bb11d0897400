"""Threads that share a rule book get the answers that one thread gets."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import hullrules
from clients import QUESTIONS, answers, spades
from hullrules.evaluation import wording
from hullrules.rulebook import model
from support import ROOT


def test_eight_threads_get_the_answers_of_one_from_the_first_call_of_a_process(book):
    # In pairs, so that both the same and different things are imported, linked and kept at once.
    names = list(QUESTIONS)
    clients = [names[:3], names[3:6], names[6:], names[::-3]] * 2
    command = [sys.executable, ROOT / "tests" / "clients.py", json.dumps(clients)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, timeout=600)
    assert (done.returncode, done.stderr) == (0, "")
    alone = answers(book, names)
    assert json.loads(done.stdout) == [{name: alone[name] for name in own} for own in clients]


def test_answers_do_not_change_while_other_threads_empty_what_is_kept(book, monkeypatch):
    expected = hullrules.check(spades(book)).vessels
    monkeypatch.setattr(model, "MOST_KEPT", 3)
    monkeypatch.setattr(wording, "MOST_WORDINGS", 3)
    fleet, interval = spades(replace(book)), sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(pool.map(lambda _: hullrules.check(fleet).vessels, range(8)))
    finally:
        sys.setswitchinterval(interval)
    assert found == [expected] * 8


def test_a_changed_copy_of_a_book_takes_nothing_that_the_book_has_kept(book):
    def title(rules):
        return hullrules.check(spades(rules)).vessels[0].result("rudder", rule.id).title

    rule = book.rules["rudder.plate_thickness"]
    assert title(book) == rule.title.en
    renamed = replace(rule, title=rule.title._replace(en="Skin"))
    assert title(replace(book, rules=book.rules | {rule.id: renamed})) == "Skin"
