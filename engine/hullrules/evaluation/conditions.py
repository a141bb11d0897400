"""Reduces a rule's conditions, for one ship, to what they say about the design.

A test of what the file states, such as `given(x)`, is no part of a clause, so a working leaves it out.
"""

from collections.abc import Iterator

import numpy as np

from hullrules.formulas.frame import Frame
from hullrules.formulas.program import COMPARISONS, Node, node, walk
from hullrules.rulebook.model import LoadCase, RuleBook

OPPOSITES = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}


def only_tests_presence(book: RuleBook, value: str) -> bool:
    """Whether a value says nothing but which inputs are stated."""
    return _are_tests(_leaves_of_value(book, value))


def _are_tests(leaves: Iterator[bool]) -> bool:
    return next(leaves, False) and all(leaves)


def _leaves(book: RuleBook, case: LoadCase, formula: Node) -> Iterator[bool]:
    """For each input that a formula comes down to: whether it is only asked if it is stated."""
    for part in walk(formula):
        if part.op == "symbol" and part.data in case.lets:
            yield from _leaves(book, case, case.lets[part.data])
        elif part.op == "symbol" and case.links[part.data].source == "value":
            yield from _leaves_of_value(book, case.links[part.data].name)
        elif part.op in ("symbol", "given"):
            yield part.op == "given"


def _leaves_of_value(book: RuleBook, value: str) -> Iterator[bool]:
    output = book.values[value]
    if output.given:
        yield False
    for case in (case for revision in book.rules[output.rule].revisions for case in revision.cases):
        if output.symbol in case.lets or output.symbol in case.links:
            yield from _leaves(book, case, node("symbol", data=output.symbol))


def choice_test(condition: Node) -> tuple[str, str] | None:
    """The symbol and the choice, if the condition compares the two."""
    sides = {side.op: side.data for side in condition.args} if condition.op in ("eq", "ne") else {}
    return (sides["symbol"], sides["word"]) if sides.keys() == {"symbol", "word"} else None


class Conditions:
    """Those of one rule in one load case. Use it inside `trapping()`."""

    def __init__(self, book: RuleBook, case: LoadCase, frame: Frame) -> None:
        self.book, self.case, self.frame = book, case, frame

    def bare(self, formula: Node) -> Node:
        """With each test of presence replaced by its truth. Where those decide the whole, only a truth is left."""
        op = formula.op
        if op == "given" or (op in COMPARISONS and _are_tests(_leaves(self.book, self.case, formula))):
            truth = self.frame.truth(formula)
            return formula if np.isnan(truth) else node("truth", data=bool(truth))
        if op == "symbol" and formula.data in self.case.lets:
            definition = self.bare(self.case.lets[formula.data])
            return definition if definition.op == "truth" else formula
        if op == "not":
            inner = self.bare(formula.args[0])
            return node("truth", data=not inner.data) if inner.op == "truth" else node("not", inner)
        if op not in ("and", "or"):
            return formula
        parts, deciding = list(map(self.bare, formula.args)), node("truth", data=op == "or")
        if deciding in parts:
            return deciding
        kept = [part for part in parts if part.op != "truth"]
        return node(op, *kept) if len(kept) > 1 else kept[0] if kept else parts[0]

    def grounds(self, condition: Node) -> list[Node]:
        """The simple statements that make it hold. One that is not known to hold is given whole."""
        bare = self.bare(condition)
        return list(self._grounds(bare, True)) if bare.op == "truth" or self.frame.truth(bare) == 1 else [bare]

    def _grounds(self, part: Node, truth: bool) -> Iterator[Node]:
        if part.op == "not":
            yield from self._grounds(part.args[0], not truth)
        elif part.op in ("and", "or"):
            deciding = [side for side in part.args if self.frame.truth(side) == truth]
            for side in deciding if truth == (part.op == "and") else deciding[:1]:
                yield from self._grounds(side, truth)
        elif part.op != "truth":
            yield part if truth else node(OPPOSITES[part.op], *part.args) if part.op in OPPOSITES else node("not", part)
