"""Validates the built-in book and any overlays."""

from collections.abc import Sequence
from typing import NamedTuple

from hullrules.errors import InputError, Place, Problem
from hullrules.rulebook.compiler import compile_book
from hullrules.rulebook.folders import Layer
from hullrules.rulebook.sources import read_sources
from hullrules.validation.coverage import unaccounted
from hullrules.validation.examples import examples_in, run_example
from hullrules.validation.static import static_findings


class Validation(NamedTuple):
    """What was found, and how much was checked. `counts` is empty where the book does not compile."""

    findings: list[Problem]
    counts: dict[str, int]
    warnings: list[Problem]


def validate_layers(stack: Sequence[Layer]) -> Validation:
    """Validates each layer as it lies over those below it.

    An overlay that validated in a release must still do so. What the first release did not look for is therefore a
    finding in the built-in book, and a warning in an overlay.
    """
    findings: list[Problem] = []
    warnings: list[Problem] = []
    count = 0
    try:
        # Each layer's examples hold for the book as that layer leaves it: an overlay is meant to change results.
        for layer in range(len(stack)):
            book = compile_book(sources := read_sources(stack[: layer + 1]))
            faults, silent = static_findings(book, sources, layer, {*map(str, stack[layer].files)})
            findings += [*faults, *unaccounted(book, sources)]
            (warnings if layer else findings).extend([*silent, *sources.warnings])
            for example in (example for example in examples_in(sources) if example.layer == layer):
                problems, count = run_example(book, example), count + 1
                held_before = layer and problems and not run_example(book, example, compares=False)
                (warnings if held_before else findings).extend(problems)
    except InputError as error:
        return Validation([*findings, *error.problems], {}, warnings)
    warnings += [Problem(Place(stack[-1].overlay), "", notice) for notice in book.notices]
    revisions = sum(len(rule.revisions) for rule in book.rules.values())
    counts = {"rules": len(book.rules), "revisions": revisions, "amendments": len(book.amendments), "examples": count}
    return Validation(list(dict.fromkeys(findings)), counts, list(dict.fromkeys(warnings)))
