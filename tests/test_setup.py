"""tools/run.py on an office's own computer."""

import gzip
import os
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import version
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.version import Version

from office import need
from run import lowest_versions
from sheets import write
from support import ROOT

CHARMAP = Path("/usr/share/i18n/charmaps/WINDOWS-31J.gz")
IS_LOWEST = Path(sys.prefix).name == ".venv-lowest"


def test_each_dependency_has_a_lowest_version_and_the_lowest_environment_has_it():
    stated = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    for allowed, pin in zip(map(Requirement, stated), map(Requirement, lowest_versions()), strict=True):
        [exact] = pin.specifier
        assert (exact.operator, f">={exact.version}" in str(allowed)) == ("==", True)
        assert not IS_LOWEST or Version(version(pin.name)) == Version(exact.version)


@pytest.mark.skipif(
    not os.environ.get("HULLRULES_NEED_OFFICE") or IS_LOWEST,
    reason="it installs from the package index; CI runs it once",
)
def test_the_first_run_in_a_japanese_folder_under_cp932(tmp_path):
    need(CHARMAP.exists(), "package 'locales'")
    # Python knows the code page as CP932, but not by the name that glibc gives it.
    charmap = gzip.decompress(CHARMAP.read_bytes()).replace(b"<code_set_name> WINDOWS-31J", b"<code_set_name> CP932")
    subprocess.run(
        ["localedef", "-f", write(tmp_path / "CP932", charmap), "-i", "ja_JP", tmp_path / "ja_JP.CP932"], check=True
    )
    folder = tmp_path / os.fsdecode("設計部".encode("cp932"))
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "tests", "docs", "__pycache__"))
    plain = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}

    def python(*arguments):
        environment = plain | {"LOCPATH": str(tmp_path), "LC_ALL": "ja_JP.CP932"}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, check=False
        )
        assert done.returncode == 0, done.stderr.decode("cp932", "replace")
        return done.stdout.decode("cp932")

    assert python("-c", "import os, sys; print(sys.getfilesystemencoding(), os.getcwd()[-3:])") == "cp932 設計部\n"
    for _ in ("installs", "finds it installed"):
        shown = python("tools/run.py", "hullrules", "which", "examples/order_book.csv", "S-2101", "--lang", "ja")
        assert "S-2101" in shown
        assert "建造契約日" in shown
