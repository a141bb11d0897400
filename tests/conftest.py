"""Gives each run a cache of its own."""

import os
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
