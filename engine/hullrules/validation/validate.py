"""Validates the built-in book and any overlays."""

from collections.abc import Sequence
from typing import NamedTuple

from hullrules.errors import InputError, Problem
from hullrules.rulebook.folders import Layer
from hullrules.rulebook.taken_names import compile_layers
from hullrules.validation.coverage import unaccounted
from hullrules.validation.examples import examples_in, run_example
from hullrules.validation.static import static_findings


class Validation(NamedTuple):
    """What was found, and how much was checked. `counts` is empty where the book does not compile."""

    findings: list[Problem]
    counts: dict[str, int]


def validate_layers(stack: Sequence[Layer]) -> Validation:
    """Validates each layer as it lies over those below it."""
    findings: list[Problem] = []
    count = 0
    try:
        # Each layer's examples hold for the book as that layer leaves it: an overlay is meant to change results.
        for layer in range(len(stack)):
            sources, book = compile_layers(stack[: layer + 1])
            examples = [example for example in examples_in(sources) if example.layer == layer]
            findings += [
                *static_findings(book, sources, layer, {*map(str, stack[layer].files)}),
                *unaccounted(book, sources),
            ]
            findings += [problem for example in examples for problem in run_example(book, example)]
            count += len(examples)
    except InputError as error:
        return Validation([*findings, *error.problems], {})
    revisions = sum(len(rule.revisions) for rule in book.rules.values())
    counts = {"rules": len(book.rules), "revisions": revisions, "amendments": len(book.amendments), "examples": count}
    return Validation(list(dict.fromkeys(findings)), counts)
