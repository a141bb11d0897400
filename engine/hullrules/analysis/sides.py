"""The rule book before and after, as a ship meets it: a rule together with the changed rules upstream of it."""

from collections.abc import Callable, Iterator
from functools import reduce

from hullrules.analysis.leaves import Inliner
from hullrules.formulas.program import Node, node
from hullrules.rulebook.model import Link, LoadCase, Output, Revision, Rule, RuleBook
from hullrules.rulebook.sameness import same_text
from hullrules.selection.binding import Selection
from hullrules.selection.revisions import choose_revision

_TRUE, _NO_VALUE = node("truth", data=True), node("manual", data="")


class Sides:
    """Side 0 is before and side 1 after. A value that is the same on both sides stays a leaf.

    With `alone`, every other rule's value does, which compares the words of one rule.
    """

    def __init__(self, book: RuleBook, before: Selection, after: Selection, alone: bool = False) -> None:
        self.book, self.selections, self.alone = book, (before, after), alone
        self._texts: dict[str, list[Revision | None]] = {}
        self._changed: dict[str, bool] = {}
        self._formulas: dict[tuple[int, str], Node] = {}

    def texts(self, rule: Rule) -> list[Revision | None]:
        """The rule's text on each side."""
        if rule.id not in self._texts:
            self._texts[rule.id] = [choose_revision(self.book, rule, one).text for one in self.selections]
        return self._texts[rule.id]

    def held(self, rule: Rule) -> list[Revision]:
        """The same, without a side that has none."""
        return [text for text in self.texts(rule) if text]

    def is_changed(self, link: Link) -> bool:
        """Whether this is a value whose own text, or any that it draws on, differs."""
        if link.source != "value" or self.alone:
            return False
        rule = self.rule_of(link)
        if rule.id not in self._changed:
            self._changed[rule.id] = not same_text(*self.texts(rule)) or any(map(self.is_changed, self.links(rule)))
        return self._changed[rule.id]

    def rule_of(self, link: Link) -> Rule:
        """The rule that gives a value."""
        return self.book.rules[self.book.values[link.name].rule]

    def links(self, rule: Rule) -> Iterator[Link]:
        """What the rule reads on either side."""
        return (link for text in self.held(rule) for case in text.cases for link in case.links.values())

    def with_upstream(self, rule: Rule, also: Callable[[Link], bool] = lambda _: False) -> list[Rule]:
        """The rule, then the changed rules that it draws on, nearest first. `also` picks further values to follow."""
        found = {rule.id: rule}
        for one in (waiting := [rule]):
            values = (link for link in self.links(one) if link.source == "value")
            for upstream in (self.rule_of(link) for link in values if self.is_changed(link) or also(link)):
                if upstream.id not in found:
                    waiting.append(found.setdefault(upstream.id, upstream))
        return waiting

    def inliner(self, side: int, case: LoadCase) -> Inliner:
        """Writes out formulas of a load case down to the leaves that both sides share."""
        return Inliner(
            case, lambda link: self._formula(side, self.book.values[link.name]) if self.is_changed(link) else None
        )

    def _formula(self, side: int, output: Output) -> Node:
        if (side, output.id) not in self._formulas:
            rule = self.book.rules[output.rule]
            cases = [] if output.case else [rule.outputs[f"{output.id}_{name}"] for name in rule.written.head.cases]
            formulas = [self._formula(side, one) for one in cases] or [self._in_one_case(side, rule, output)]
            self._formulas[side, output.id] = reduce(_larger, formulas)
        return self._formulas[side, output.id]

    def _in_one_case(self, side: int, rule: Rule, output: Output) -> Node:
        formula = _NO_VALUE
        if text := self.texts(rule)[side]:
            inline = self.inliner(side, next(case for case in text.cases if case.name == output.case))
            formula = inline(node("symbol", data=output.symbol))
            if gates := [inline(condition.formula) for condition in text.applies_to + text.valid_for]:
                formula = node("cases", node("and", *gates), formula, _TRUE, _NO_VALUE)
        if output.given:
            leaf = Link("input", rule.kind, output.given).leaf
            taken = (
                inline(node("symbol", data=output.as_given)) if text and output.as_given else node("symbol", data=leaf)
            )
            formula = node("cases", node("given", data=leaf), taken, _TRUE, formula)
        return formula


def _larger(first: Node, second: Node) -> Node:
    return node("cases", node("gt", node("abs", second), node("abs", first)), second, _TRUE, first)
