"""Gathers a hull's explanations into one calculation, in which each clause is worked out once."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.conditions import only_tests_presence
from hullrules.evaluation.explain import Explanation, Line, Section, Shown, explain_vessel
from hullrules.evaluation.results import Result
from hullrules.evaluation.stated import Taking
from hullrules.evaluation.telling import FIGURES
from hullrules.formulas.program import COMPARISONS, Node, node
from hullrules.presentation.figures import digits_to_tell_apart
from hullrules.presentation.html.arrangement import is_declaration
from hullrules.presentation.html.mathml import formula_math, symbol_math, value_math
from hullrules.presentation.language import Language
from hullrules.presentation.phrasing import has_figures, phrased
from hullrules.presentation.rounding import evaluate, operands, rounded
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel

DIGITS = 6


@dataclass
class Clause:
    """One rule on one component, under one candidate."""

    head: Section
    # The open amendments that it takes; and for each use of it, the trials and the figures that bear on it.
    text: tuple[str, ...]
    ways: list[tuple[str, ...]]
    # What its heading says of those. None where no candidate makes a difference to it.
    supposing: tuple[str, ...] | None = None
    # By load case.
    lines: dict[str | None, list[Line]] = field(default_factory=dict)
    result: Result | None = None
    # What the check asks, where it asks it in words.
    requirement: str = ""
    number: int = 0
    # The clause that works out each value which this one takes from another.
    sources: dict[str, "Clause"] = field(default_factory=dict)

    @property
    def key(self) -> tuple[str, str]:
        return self.head.component, self.head.rule

    @property
    def every_line(self) -> list[Line]:
        return [line for lines in self.lines.values() for line in lines]

    def symbols(self, case: str | None) -> list[Line]:
        """What it starts from in one load case alone; for None, what the cases share."""
        starts = [(name, line) for name, lines in self.lines.items() for line in lines if line.formula is None]

        def is_shared(line: Line) -> bool:
            return len(self.lines) == 1 or all(other == line for _, other in starts if other.symbol == line.symbol)

        own = [
            line for name, line in starts if (is_shared(line) if case is None else name == case and not is_shared(line))
        ]
        return [line for position, line in enumerate(own) if line not in own[:position]]

    def add(self, section: Section) -> None:
        own, shown = self.lines.setdefault(section.load_case, []), self.every_line
        own += [line for line in section.lines if line not in shown or (line is section.lines[-1] and line not in own)]

    def _line_for(self, case: str | None, line: Line) -> Line | None:
        """Its own line for the same symbol or condition. A load case leaves out those that an earlier one has."""
        lines = (*self.lines[case], *self.every_line) if case in self.lines else ()
        return next((one for one in lines if (one.symbol or one.formula) == (line.symbol or line.formula)), None)

    def agrees_with(self, other: "Clause") -> bool:
        """Whether the two can stand under one heading: no line of one is worked otherwise in the other."""
        outcomes = {(one.status, one.limit, one.actual) for one in (self.result, other.result) if one}
        is_alike = self.head.amendment == other.head.amendment and len(outcomes) < 2
        if self.text != other.text and any(line not in self.every_line for line in other.every_line):
            return False
        return is_alike and all(
            one._line_for(case, line) in (None, line)
            for one, another in ((self, other), (other, self))
            for case, lines in another.lines.items()
            for line in lines
        )

    def take_in(self, other: "Clause") -> None:
        for case, lines in other.lines.items():
            self.add(other.head._replace(load_case=case, lines=lines))
        self.ways += other.ways
        self.sources = other.sources | self.sources
        self.result, self.requirement = self.result or other.result, self.requirement or other.requirement


def calculation(book: RuleBook, vessel: Vessel, checked: VesselCheck, view: View) -> tuple[list[Clause], list[Clause]]:
    """The numbered clauses in the order of working, component by component; and the declarations, which need none."""
    gathered = _Clauses(book, vessel, checked.results)
    for explanation in sorted(explain_vessel(book, vessel, view, None), key=lambda one: _place(book.rules[one.check])):
        if explanation.result and _is_worth_working(explanation.result):
            gathered.take(explanation)
    # Values that no check has asked for are results too.
    for component, values in checked.values.items():
        names = (*values, *checked.candidate_values.get(component, ()))
        for name in dict.fromkeys(book.values[one].rule for one in names if not only_tests_presence(book, one)):
            rule = book.rules[name]
            if not (gathered.has(component, name) or rule.is_check or rule.is_alias):
                for explanation in explain_vessel(book, vessel, view, f"{component}:{name}"):
                    gathered.take(explanation)
    order = [SHIP, *(part.name for part in vessel.parts)]
    kept = sorted(gathered.without_repeats(), key=lambda clause: order.index(clause.head.component))
    numbered = _numbered([clause for clause in kept if not _is_plain_declaration(book, clause)])
    return numbered, [clause for clause in kept if not clause.number]


def working(book: RuleBook, vessel: Vessel, checked: VesselCheck, explanations: Iterable[Explanation]) -> list[Clause]:
    """The numbered clauses of these explanations alone."""
    gathered = _Clauses(book, vessel, checked.results)
    for explanation in explanations:
        gathered.take(explanation)
    return _numbered(gathered.without_repeats())


class _Clauses:
    def __init__(self, book: RuleBook, vessel: Vessel, results: Iterable[Result]) -> None:
        self.book, self.links = book, {part.name: dict(part.links) for part in vessel.parts}
        self.found: dict[tuple[str, str, tuple[str, ...]], Clause] = {}
        self.differing = {_bare(one.input) for result in results for one in result.differences}

    def has(self, component: str, rule: str) -> bool:
        """Whether the rule is worked under the earlier text."""
        return any(clause.key == (component, rule) and not clause.text for clause in self.found.values())

    def _bears_on(self, rule: Rule, label: str) -> bool:
        """Whether a trial or a choice of figures can move the rule."""
        if label in FIGURES:
            return not self.differing.isdisjoint(map(_bare, rule.computable))
        return label.partition(" = ")[0] in map(_bare, rule.tried)

    def take(self, explanation: Explanation) -> None:
        book, done = self.book, dict[tuple[str, str], Clause]()
        for section in explanation.sections:
            rule, supposing = book.rules[section.rule], explanation.supposing
            text = tuple(name for name in supposing if name in rule.reach)
            way = tuple(label for label in supposing if self._bears_on(rule, label))
            key = (
                section.component,
                rule.id,
                tuple(one for one in supposing if one in text or one not in book.amendments),
            )
            clause = self.found.setdefault(key, Clause(section, text, [way]))
            clause.add(section)
            done[section.component, section.rule] = clause
        for clause in done.values():
            links = self.links.get(clause.head.component, {})
            for line in clause.every_line:
                if line.role == "value":
                    rule = book.rules[book.values[line.source].rule]
                    owner = links.get(rule.kind, rule.kind if rule.kind == SHIP else clause.head.component)
                    if source := done.get((owner, rule.id)):
                        clause.sources[line.source] = source
        if explanation.result and (own := done.get((explanation.component, explanation.check))):
            own.result = explanation.result
            revisions = book.rules[explanation.check].revisions
            head = own.head
            texts = (one for one in revisions if one.amendment == head.amendment and head.book in (one.clause or [""]))
            own.requirement = next((one.check.requirement for one in texts if one.check), "")

    def without_repeats(self) -> list[Clause]:
        return _without_repeats(list(self.found.values()))


def _bare(name: str) -> str:
    """An input's name without its kind or component."""
    return name.rpartition(".")[2]


def _numbered(clauses: list[Clause]) -> list[Clause]:
    for number, clause in enumerate(clauses, 1):
        clause.number = number
    return clauses


def _is_plain_declaration(book: RuleBook, clause: Clause) -> bool:
    """One that passes under the only text, on conditions that all hold and that read nothing but inputs."""
    rule, result = book.rules[clause.head.rule], clause.result
    if not (result and result.status == "pass" and is_declaration(book, rule)) or result.candidates or rule.outputs:
        return False
    return clause.supposing is None and all(
        line.role != "formula" and line.result is True if line.formula else line.role != "value"
        for line in clause.every_line
    )


def _place(rule: Rule) -> tuple[bool, list[int]]:
    """The book's order, and then our own checks. A rule's first numbering is the one that most others have too."""
    first = next(iter(rule.revisions[0].clause.values()), "")
    return not first, [int(number) for number in re.findall(r"\d+", first)]


def _is_worth_working(result: Result) -> bool:
    """A check that lacks inputs and has no figure would be a page of question marks."""
    return result.status != "not-applicable" and not (result.missing and result.limit is None)


def _without_repeats(clauses: list[Clause]) -> list[Clause]:
    """Joins the workings of a rule that agree, and keeps the others side by side."""
    groups: dict[tuple[str, str], list[Clause]] = {}
    joined: dict[int, Clause] = {}
    for clause in clauses:
        group = groups.setdefault(clause.key, [])
        if same := next((one for one in group if one.agrees_with(clause)), None):
            same.take_in(clause)
            joined[id(clause)] = same
        else:
            group.append(clause)
    kept = [clause for group in groups.values() for clause in group]
    for clause in kept:
        clause.sources = {name: joined.get(id(source), source) for name, source in clause.sources.items()}
    for group in groups.values():
        _label(group)
    return kept


def _label(group: list[Clause]) -> None:
    """A rule that is worked once says what all its uses suppose. Several workings say what tells them apart."""
    has_later_text = any(clause.text for clause in group)
    for clause in group:
        if len(group) == 1:
            supposed = tuple(label for label in clause.ways[0] if all(label in way for way in clause.ways))
        else:
            # The less favourable figures are the stated or the computed ones, which says more.
            supposed = min(clause.ways, key=lambda way: (not way, Taking.CAUTIOUS in way))
        clause.supposing = (*clause.text, *supposed) or (() if has_later_text else None)


class Worked(NamedTuple):
    """A line as it is printed. Each step equals the one before it, or for a condition says the same."""

    symbol: Markup
    steps: list[Markup]
    because: list[Markup]


def worked(tr: Language, line: Line) -> Worked:
    """A line with its symbols, then its numbers, then its result."""
    assert line.formula is not None
    numbers, printed = operands(line, DIGITS), phrased(tr, line)
    assert printed.formula is not None
    steps = [formula_math(tr, printed.formula)]
    if has_figures(printed):
        steps.append(formula_math(tr, printed.formula, numbers))
    if line.role == "formula":
        steps.append(value_math(rounded(line.result, DIGITS)))
    elif sides := _sides(line, line.formula):
        steps.append(formula_math(tr, line.formula._replace(args=_BOTH_SIDES), sides))
    because = [formula_math(tr, condition) for condition in printed.because]
    return Worked(symbol_math(line.symbol) if line.symbol else Markup(), list(dict.fromkeys(steps)), because)


_BOTH_SIDES = (node("symbol", data="left"), node("symbol", data="right"))


def _sides(line: Line, comparison: Node) -> dict[str, Shown] | None:
    """The two figures that a comparison comes down to."""
    if comparison.op not in COMPARISONS or all(not side.args for side in comparison.args) or line.result is None:
        return None
    left, right = (evaluate(side, line.numbers or {}) for side in comparison.args)
    if left is None or right is None:
        return None
    digits = digits_to_tell_apart(left, right, least=DIGITS)
    return {"left": rounded(left, digits), "right": rounded(right, digits)}
