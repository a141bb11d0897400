"""Runs what the manual shows: files to save, commands with their output, and Python. "..." stands for any text."""

import re
import shlex
import shutil

import pytest

from support import ROOT, run, write

PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", ROOT / "CONTRIBUTING.md"]
PAGES += sorted((ROOT / "docs").glob("*.md"))
BLOCK = re.compile(r"(?:Save as `(?P<file>[^`]+)`:\n\n)?```(?P<language>\w+)\n(?P<body>.*?)```", re.DOTALL)
RUNNABLE = [page for page in PAGES if re.search("```(console|python)", page.read_text(encoding="utf-8"))]


def shows(output, expected):
    pieces = (re.escape(piece) for piece in re.split(r"\.\.\.\n?", expected.strip()))
    return re.fullmatch(".*?".join(pieces) + r"\s*", output, re.DOTALL)


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_the_page_shows_real_output(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
        if block["file"]:
            write(tmp_path, {block["file"]: block["body"]})
        elif block["language"] == "python":
            exec(block["body"], {})
        elif block["language"] == "console":
            for command, expected in re.findall(r"^\$ hullrules (.*)\n((?:(?!\$ ).*\n)*)", block["body"], re.MULTILINE):
                done = run(*shlex.split(command), cwd=tmp_path)
                assert shows(done.stdout + done.stderr, expected), f"{command}\n{done.stdout[:3000]}{done.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)[^)]*\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[3:] if f"docs/{page.name}" not in readme] == []
