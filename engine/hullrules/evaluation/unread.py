"""Finds the stated inputs that no result and no value rests on, and says why."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import OPEN
from hullrules.formulas.arithmetic import is_unknown
from hullrules.formulas.facts import Fact, Facts
from hullrules.formulas.plan import anywhere, cell
from hullrules.formulas.program import Node
from hullrules.messages import joined, message, sentences
from hullrules.rulebook.inputs import NO_CHECK_EXPECTED, SHIP
from hullrules.rulebook.model import Revision, Rule, RuleBook
from hullrules.ships.vessel import Vessel


class Unread(NamedTuple):
    """A stated input that nothing rests on. It is `quiet` where that is to be expected."""

    component: str
    input: str
    reason: str
    quiet: bool


def read_apart_from_rules(book: RuleBook) -> set[str]:
    """As `kind.input`: what chooses a text, and what says which parts there are."""
    scopes = [one.scope for one in book.books.values()]
    scopes += [own.formula for one in book.amendments.values() for own in (one.scope, one.assumed) if own]
    found = {f"{SHIP}.{name}" for scope in scopes for name in scope.symbols}
    found |= {f"{SHIP}.{one.compared}" for one in book.amendments.values() if one.compared}
    for kind in book.kinds.values():
        found |= {f"{kind.name}.{NO_CHECK_EXPECTED}", *(f"{kind.name}.{need.left_out}" for need in kind.needs)}
        found |= {name for need in kind.needs for name in (*need.formula.symbols, *need.where.symbols)}
    return found


def unread_inputs(
    evaluator: Evaluator, vessels: Sequence[Vessel], basis: Sequence[Facts], results: Sequence[Sequence[Result]]
) -> list[list[Unread]]:
    """For each row. `basis` has what the results and values rest on, and `results` those of each row."""
    batch, found = evaluator.batch, [list[Unread]() for _ in vessels]
    apart, always = batch.book.kept(read_apart_from_rules), frozenset[Fact]().union(*[one.always for one in basis])
    varying = [one.sometimes for one in basis if one.sometimes]
    positions = {(one.component, one.check): position for position, one in enumerate(results[0])}
    for component in batch.parts:
        inputs = [vessel.ship if component == SHIP else vessel.components[component] for vessel in vessels]
        files = {id(stated): stated for one in inputs for stated in (one.shared, one.own)}
        names = {name for stated in files.values() for name in stated}
        for name in filter(names.__contains__, batch.book.kinds[batch.parts[component].kind].inputs):
            if (read := Fact("read", name, component)) in always or batch.full_name(component, name) in apart:
                continue
            is_read = reduce(or_, (masks[read] for masks in varying if read in masks), np.False_)
            if anywhere(rows := ~is_unknown(batch.sources[component](name)) & ~is_read):
                why = _Why(evaluator, component, name, positions)
                for row, own in enumerate(found):
                    if cell(rows, row):
                        own.append(why.at(results[row]))
    return found


def _rules_by_input(book: RuleBook) -> dict[str, list[Rule]]:
    found: dict[str, list[Rule]] = {}
    for rule in book.rules.values():
        for name in rule.inputs:
            found.setdefault(name, []).append(rule)
    return found


class _Why:
    """The reason for one input, from the rules that might have read it."""

    def __init__(
        self, evaluator: Evaluator, component: str, name: str, positions: Mapping[tuple[str, str], int]
    ) -> None:
        self.evaluator, self.component, self.name = evaluator, component, name
        batch = evaluator.batch
        self.kind, full_name = batch.parts[component].kind, batch.full_name(component, name)
        self.rules = batch.book.kept(_rules_by_input).get(full_name, [])
        self.linked = [
            (other, rule)
            for rule in self.rules
            for other, part in batch.parts.items()
            if part.kind == rule.kind and batch.linked(other, self.kind) == component
        ]
        self.readers = [one for one in self._applications() if self._reads(one)]
        self._checks = [positions[one.component, one.rule.id] for one in self.readers if one.rule.is_check]
        self._unread: dict[tuple[tuple[str, str, str], ...], Unread] = {}

    def _applications(self) -> Iterator[Application]:
        for other, rule in self.linked:
            yield from (text.apply(other, rule) for _, text in self.evaluator.candidates(rule))

    def _reads(self, applied: Application) -> bool:
        rule, choice = applied.rule, applied.choice
        if choice.state == "inapplicable":
            return choice.book not in applied.selection.books
        links = (link for case in choice.revision.cases for link in case.links.values() if link.source == "input")
        own = (rule.verified_by, *(output.given for output in rule.outputs.values()))
        return (rule.kind == self.kind and self.name in own) or any(
            link[1:] == (self.kind, self.name) for link in links
        )

    def at(self, results: Sequence[Result]) -> Unread:
        checks = tuple((one.check, one.status, one.reason) for one in map(results.__getitem__, self._checks))
        if checks not in self._unread:
            self._unread[checks] = self._made(checks)
        return self._unread[checks]

    def _made(self, checks: tuple[tuple[str, str, str], ...]) -> Unread:
        # A ship's particulars serve many kinds, of which a file describes few.
        is_expected = self.component == SHIP or not self.rules or (bool(self.linked) and not self.readers)
        if (
            not is_expected
            and self.readers
            and all(status in ("pass", "fail") for _, status, _ in checks)
            and any(map(self._is_read_otherwise, self.readers))
        ):
            return Unread(
                self.component,
                self.name,
                message("{reason} Another edition reads it otherwise.", reason=self._reason(checks)),
                True,
            )
        return Unread(self.component, self.name, self._reason(checks), is_expected)

    def _is_read_otherwise(self, applied: Application) -> bool:
        """Whether another text reaches the input with no condition in between where this one has one."""
        own = self._definitions(applied.revision)
        others = (self._definitions(text) for text in applied.rule.revisions)
        return any(
            own[name].branches and not formula.branches
            for other in others
            for name, formula in other.items()
            if name in own
        )

    def _definitions(self, text: Revision) -> dict[str, Node]:
        """Those that lead to the input."""
        found: dict[str, Node] = {}
        for case in text.cases:
            leading = {symbol for symbol, link in case.links.items() if link == ("input", self.kind, self.name)}
            # A definition stands after those that it uses.
            for name, formula in case.lets.items():
                if leading.intersection(formula.symbols):
                    leading.add(name)
                    found[name] = formula
        return found

    def _reason(self, checks: tuple[tuple[str, str, str], ...]) -> str:
        if not self.rules:
            return message("No rule reads it.")
        if not self.linked:
            kinds = joined(dict.fromkeys(rule.kind for rule in self.rules), " or ")
            return message("It is read for a {kinds}, and none is described with it.", kinds=kinds)
        if not self.readers:
            return message("Only another edition of {rule} reads it.", rule=self.linked[0][1].id)
        if waiting := [check for check, status, _ in checks if status in OPEN]:
            return message("It is for {check}, which is still open.", check=waiting[0])
        if judged := [check for check, status, _ in checks if status != "not-applicable"]:
            return message("It is for {check}, which is decided without it.", check=judged[0])
        if checks:
            return sentences((message("It is for {check}, which is not applicable.", check=checks[0][0]), checks[0][2]))
        return message(
            "It is for {rule}, which has no value here or comes to one without it.", rule=self.readers[0].rule.id
        )
