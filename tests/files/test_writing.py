"""Replacing a file."""

import os
import stat

import pytest

import hullrules
from hullrules.files.writing import write_atomically
from support import fleet, ship

posix = pytest.mark.skipif(os.name == "nt", reason="Windows has neither such modes nor such names")


@pytest.fixture
def report(book):
    return hullrules.check(fleet(ship("2026-03-02"), rules=book))


@posix
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o755])
@pytest.mark.parametrize("save", [hullrules.write_report, hullrules.save_record])
def test_a_report_or_a_record_that_is_replaced_keeps_its_mode(mode, save, report, tmp_path):
    path = tmp_path / "a.json"
    path.touch()
    path.chmod(mode)
    save(report, path)
    assert (stat.S_IMODE(path.stat().st_mode), b"H1" in path.read_bytes()) == (mode, True)


@posix
def test_a_mode_that_is_asked_for_goes_before_the_old_one(tmp_path):
    (tmp_path / "a").touch(0o666)
    write_atomically(tmp_path / "a", b"", 0o600)
    assert stat.S_IMODE((tmp_path / "a").stat().st_mode) == 0o600


@posix
@pytest.mark.parametrize("stem", ["a" * 250, "設" * 83, "-a b%#{0}'"], ids=["long", "long Japanese", "signs"])
@pytest.mark.parametrize("suffix", [".html", ".xlsx", ".csv", ".json"])
def test_any_legal_name_can_be_written(stem, suffix, report, tmp_path):
    hullrules.write_report(report, tmp_path / f"{stem}{suffix}")
    assert [(file.name, file.stat().st_size > 0) for file in tmp_path.iterdir()] == [(stem + suffix, True)]
