"""A revision's formulas written out in its inputs, under names that do not depend on its own symbols."""

from collections.abc import Callable, Sequence

from hullrules.analysis.bounds import ANYTHING, Interval, between, bounds, hull
from hullrules.formulas.program import Node, node
from hullrules.rulebook.inputs import Input
from hullrules.rulebook.model import BOOK, Link, LoadCase, Revision, Rule, RuleBook

# Definitions that use each other twice over double in size at every step.
MAX_NODES = 20_000


class TooComplex(Exception):
    """The question cannot be settled in reasonable time."""


def branch_values(formula: Node) -> list[Node]:
    """What its branches give."""
    return [one for value in formula.args[1::2] for one in branch_values(value)] if formula.op == "cases" else [formula]


class Leaves:
    """What each leaf can be."""

    def __init__(
        self, book: RuleBook, under: Sequence[str] = (), texts_of: Callable[[Rule], Sequence[Revision]] | None = None
    ) -> None:
        """`under` narrows the ship's main book. `texts_of` gives the texts from which a rule's values can come."""
        self.book, self.under, self.texts_of = book, under, texts_of or (lambda rule: rule.revisions)
        self._values: dict[str, Interval] = {}
        # Ranges of the names that stand for whole parts of formulas.
        self.stand_ins: dict[str, Interval] = {}

    def input(self, leaf: str) -> Input | None:
        kind, _, name = leaf.partition(".")
        return self.book.kinds[kind].inputs[name] if kind in self.book.kinds and name else None

    def every_case(self, leaf: str) -> str:
        """For a value in one load case, the leaf of the value as a whole."""
        output = self.book.values.get(leaf[1:]) if leaf.startswith("=") else None
        return leaf.removesuffix(f"_{output.case}") if output and output.case else leaf

    def words(self, leaf: str) -> tuple[str, ...]:
        if leaf == BOOK:
            main = tuple(book.id for book in self.book.books.values() if not book.supplement)
            return tuple(name for name in main if name in self.under) or main
        return declared.choices if (declared := self.input(leaf)) else ()

    def levels(self, leaf: str) -> list[float]:
        """The figures of a value that only ever picks among constants; otherwise none."""
        if (output := self.book.values.get(leaf[1:]) if leaf.startswith("=") else None) is None:
            return []
        cases = [case for revision in self.texts_of(self.book.rules[output.rule]) for case in revision.cases]
        results = [one for case in cases for one in branch_values(case.lets.get(output.symbol, node("symbol")))]
        is_constant = all(one.op in ("number", "manual") for one in results)
        return sorted({one.data for one in results if one.op == "number"}) if is_constant else []

    def interval(self, leaf: str) -> Interval:
        if declared := self.input(leaf):
            low = declared.above if declared.at_least is None else declared.at_least
            return between(low, declared.below if declared.at_most is None else declared.at_most)
        if leaf.startswith("=") and leaf not in self._values:
            self._values[leaf] = self._of_value(leaf[1:])
        return self._values.get(leaf, self.stand_ins.get(leaf, ANYTHING))

    def _of_value(self, name: str) -> Interval:
        """Over every text and load case, and over what a user may give in its place."""
        output = self.book.values[name]
        rule = self.book.rules[output.rule]
        cases = [case for one in self.texts_of(rule) for case in one.cases if output.case in ("", case.name)]
        given = {one.given for one in rule.outputs.values() if one.symbol == output.symbol and one.given}
        options = [
            self._in_case(case, symbol, {}) for case in cases for symbol in (output.symbol, output.as_given) if symbol
        ]
        return hull(*options, *(self.interval(f"{rule.kind}.{source}") for source in given))

    def _in_case(self, case: LoadCase, symbol: str, known: dict[str, Interval]) -> Interval:
        if symbol in case.links:
            return self.interval(case.links[symbol].leaf)
        if symbol not in known:
            known[symbol] = bounds(case.lets[symbol], lambda name: self._in_case(case, name, known))
        return known[symbol]


class Inliner:
    """Writes formulas out in their leaves. `upstream` may give a formula to stand for another rule's value."""

    def __init__(self, case: LoadCase, upstream: Callable[[Link], Node | None] = lambda _: None) -> None:
        self.case, self.upstream = case, upstream
        self.symbols: dict[str, Node] = {}

    def __call__(self, formula: Node) -> Node:
        inlined = self._inlined(formula)
        if _size(inlined, {}) > MAX_NODES:
            raise TooComplex
        return inlined

    def _inlined(self, formula: Node) -> Node:
        if formula.op not in ("symbol", "given"):
            return node(formula.op, *map(self._inlined, formula.args), data=formula.data) if formula.args else formula
        if link := self.case.links.get(name := formula.data):
            return self.upstream(link) or node(formula.op, data=link.leaf)
        if name not in self.symbols:
            self.symbols[name] = self._inlined(self.case.lets[name])
        return self.symbols[name]


def _size(formula: Node, known: dict[int, int]) -> int:
    """As a tree, though shared parts are visited once."""
    if id(formula) not in known:
        known[id(formula)] = 1 + sum(_size(arg, known) for arg in formula.args)
    return known[id(formula)]
