"""Gives each run a cache of its own, and the fixtures that several folders use."""

import os
import shutil
import tempfile
from pathlib import Path

import pytest

from hullrules.rulebook.cache import load_rules

ROOT = Path(__file__).parent.parent
_cache = tempfile.TemporaryDirectory(prefix="hullrules-tests-")
os.environ["HULLRULES_CACHE"] = _cache.name
# Commands that tests start must run this checkout, whatever else is installed.
os.environ["PYTHONPATH"] = str(ROOT / "engine")


@pytest.fixture(scope="session")
def book():
    return load_rules()


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("HULLRULES_NEED_BROWSER") else pytest.skip)("there is no Chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=path, args=quiet)
