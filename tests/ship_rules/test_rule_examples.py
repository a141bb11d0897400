"""Every example in every rule file. `pytest -k rudder.force` runs those of one rule."""

import pytest

from hullrules.rulebook.folders import layers
from hullrules.rulebook.sources import read_sources
from hullrules.validation.examples import examples_in, run_example

SOURCES = read_sources(layers([]))


@pytest.mark.parametrize(
    "example", list(examples_in(SOURCES)), ids=lambda example: f"{example.rule}: {example.entry.title}"
)
def test_example(book, example):
    assert [str(problem) for problem in run_example(book, example)] == []


def test_every_revision_states_its_range_and_predicate():
    silent = [
        str(revision.place)
        for source in SOURCES.rules.values()
        for revision in source.file.revisions
        if revision.effective is None or revision.applies is None
    ]
    assert silent == []
