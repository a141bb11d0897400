"""Finds inputs, within a rule's own scope and range, for which a table or a list of branches has no entry."""

from collections.abc import Iterable, Iterator

from hullrules.analysis.leaves import Inliner, Leaves, TooComplex
from hullrules.analysis.regions import HOLE, Region, Splitter, region_text
from hullrules.errors import Problem
from hullrules.formulas.program import Node, node, walk
from hullrules.messages import message
from hullrules.rulebook.model import LoadCase, Revision, Rule


def holes(leaves: Leaves, rule: Rule, texts: Iterable[Revision]) -> Iterator[Problem]:
    """The holes in these texts of the rule."""
    for revision in texts:
        for case in revision.cases:
            try:
                yield from _Search(leaves, revision, case).run(rule)
            except TooComplex:
                cause = message(
                    "has too many branches to show that none is left out; end each list of branches with 'else'"
                )
                yield Problem(revision.place, rule.id, cause)


def _is_open(formula: Node) -> bool:
    return formula.op == "cases" and formula.args[-2] != node("truth", data=True)


class _Search:
    def __init__(self, leaves: Leaves, revision: Revision, case: LoadCase) -> None:
        self.revision, self.case = revision, case
        self.splitter, self.inline = Splitter(leaves), Inliner(case)
        self._may_have_hole: dict[str, bool] = {}
        self.found: dict[str, Problem] = {}

    def run(self, rule: Rule) -> Iterator[Problem]:
        roots = [node("symbol", data=symbol) for symbol in {output.symbol for output in rule.outputs.values()}]
        if check := self.revision.check:
            sides = (check.actual, check.holds, check.waiver and check.waiver.formula, *dict(check.limits).values())
            roots += [side for side in sides if side]
        gates = [condition.formula for condition in self.revision.applies_to + self.revision.valid_for]
        # Each formula counts only where the conditions before it hold.
        for position, formula in enumerate(gates + roots):
            if self._suspect(formula):
                reached = self.inline(node("and", node("truth", data=True), *gates[:position]))
                for truth, region in self.splitter.split(reached, {}):
                    if truth:
                        self._visit(formula, region, "check")
        return iter(self.found.values())

    def _suspect(self, formula: Node) -> bool:
        for name in formula.symbols:
            if name in self.case.lets and name not in self._may_have_hole:
                self._may_have_hole[name] = self._suspect(self.case.lets[name])
        return any(map(self._may_have_hole.get, formula.symbols)) or any(map(_is_open, walk(formula)))

    def _visit(self, formula: Node, region: Region, symbol: str) -> None:
        if formula is HOLE:
            place = self.revision.places.get(symbol, self.revision.place)
            self.found.setdefault(
                symbol,
                Problem(place, symbol, message("has a hole: no entry where {region}", region=region_text(region))),
            )
        elif not self._suspect(formula):
            return
        elif formula.op == "symbol":
            self._visit(self.case.lets[formula.data], region, formula.data)
        elif formula.op == "cases":
            conditions_inlined = [arg if index % 2 else self.inline(arg) for index, arg in enumerate(formula.args)]
            self._visit(formula.args[0], region, symbol)
            for value, part in self.splitter.branches(node("cases", *conditions_inlined), region):
                self._visit(value, part, symbol)
        else:
            for argument in formula.args:
                self._visit(argument, region, symbol)
