"""The cache is only a cache, and output is written whole or not at all."""

import os
import pickle
import subprocess
import sys

import pytest

from hullrules.files.writing import write_atomically
from hullrules.rulebook import cache, folders
from support import ROOT
from toy import layers_with

POSIX = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Loads a small book through the cache; gives the book and whether it had to be compiled."""
    stack = layers_with(tmp_path / "overlay", "check: {actual: size, at_least: 1, unit: mm}")
    monkeypatch.setattr(folders, "layers", lambda _: stack)
    monkeypatch.setenv("HULLRULES_CACHE", str(tmp_path / "cache"))

    def loaded():
        compiled = []
        return cache.load_rules((), lambda: compiled.append(True)), bool(compiled)

    return loaded


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:500], lambda data: data[:-9] + b"x" + data[-8:]]
)
def test_a_damaged_entry_is_compiled_again(load, tmp_path, damage):
    book, _ = load()
    assert load() == (book, False)
    [entry] = (tmp_path / "cache").iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [load(), load()] == [(book, True), (book, False)]


def test_an_edited_rule_is_never_served_stale(load, tmp_path):
    book, _ = load()
    rule = tmp_path / "overlay" / "rule.yaml"
    rule.write_text(rule.read_text().replace("at_least: 1", "at_least: 2"))
    edited, compiled = load()
    assert compiled
    assert edited.rules != book.rules


def test_an_entry_cannot_run_code(load, tmp_path):
    class Planted:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "ran"),)

    book, _ = load()
    [entry] = (tmp_path / "cache").iterdir()
    payload = pickle.dumps(Planted())
    entry.write_bytes(cache._seal(entry, payload) + payload)
    assert (load(), (tmp_path / "ran").exists()) == ((book, True), False)


def test_a_cache_that_cannot_be_written_changes_nothing(load, tmp_path):
    (tmp_path / "cache").write_text("a file, not a folder")
    first, second = load(), load()
    assert (first, first[1]) == (second, True)


@POSIX
def test_it_is_private_and_a_shared_one_is_not_read(load, tmp_path):
    load()
    [entry] = (tmp_path / "cache").iterdir()
    assert (entry.parent.stat().st_mode & 0o777, entry.stat().st_mode & 0o777) == (0o700, 0o600)
    entry.parent.chmod(0o777)
    assert load()[1]


@pytest.mark.parametrize("setting", ["", ".", "cache"])
def test_it_never_lies_in_the_project_folder(monkeypatch, tmp_path, setting):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HULLRULES_CACHE", setting)
    assert not cache.cache_folder().resolve().is_relative_to(tmp_path)


def test_two_first_runs_at_once_agree_and_a_warm_run_needs_no_sympy(tmp_path):
    environment = os.environ | {"HULLRULES_CACHE": str(tmp_path)}
    command = [sys.executable, "-X", "importtime", "-m", "hullrules", "check", "examples/spade_rudder.yaml", "--json"]
    first = [
        subprocess.Popen(command[:1] + command[3:], cwd=ROOT, env=environment, stdout=subprocess.PIPE) for _ in "ab"
    ]
    outputs = [process.communicate()[0] for process in first]
    warm = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True)
    assert outputs == [warm.stdout] * 2
    assert (b"numpy" in warm.stderr, b"sympy" in warm.stderr, len(list(tmp_path.iterdir()))) == (True, False, 1)


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    (tmp_path / "out").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(tmp_path / "out", b"new")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("out", b"old")]


def test_a_file_saved_while_the_book_compiles_does_not_poison_the_cache(load, tmp_path):
    rule = tmp_path / "overlay" / "rule.yaml"
    text = rule.read_text()
    cache.load_rules((), lambda: rule.write_text(text.replace("at_least: 1", "at_least: 2")))
    rule.write_text(text)
    book, compiled = load()
    assert (book.rules["toy.rule"].revisions[0].check.limits[0][1].data, compiled) == (1, False)
