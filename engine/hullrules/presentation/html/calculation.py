"""Gathers a hull's explanations into one calculation, in which each clause is worked out once."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation, Line, Section, Shown, explain_vessel
from hullrules.evaluation.results import Result
from hullrules.formulas.program import COMPARISONS, Node, node, walk
from hullrules.presentation.figures import digits_to_tell_apart
from hullrules.presentation.html.arrangement import is_declaration
from hullrules.presentation.html.mathml import formula_math, symbol_math, value_math
from hullrules.presentation.language import Language
from hullrules.presentation.rounding import evaluate, operands, rounded
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel

DIGITS = 6


@dataclass
class Clause:
    """One rule on one component, under one candidate text."""

    head: Section
    # None where no open amendment makes a difference to it.
    supposing: tuple[str, ...] | None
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
        last = section.lines[-1]
        own += [line for line in section.lines if line not in shown or (line is last and line not in own)]


def calculation(book: RuleBook, vessel: Vessel, checked: VesselCheck, view: View) -> tuple[list[Clause], list[Clause]]:
    """The numbered clauses in the order of working, component by component; and the declarations, which need none."""
    gathered = _Clauses(book, vessel)
    for explanation in sorted(explain_vessel(book, vessel, view, None), key=lambda one: _place(book.rules[one.check])):
        if explanation.result and _is_worth_working(explanation.result):
            gathered.take(explanation)
    # Values that no check has asked for are results too.
    for component, values in checked.values.items():
        for rule in dict.fromkeys(
            book.values[name].rule for name in (*values, *checked.candidate_values.get(component, ()))
        ):
            if (component, rule, ()) not in gathered.found and not book.rules[rule].is_check:
                for explanation in explain_vessel(book, vessel, view, f"{component}:{rule}"):
                    gathered.take(explanation)
    order = [SHIP, *(part.name for part in vessel.parts)]
    kept = sorted(gathered.without_repeats(), key=lambda clause: order.index(clause.head.component))
    numbered = _numbered([clause for clause in kept if not _is_plain_declaration(book, clause)])
    return numbered, [clause for clause in kept if not clause.number]


def working(book: RuleBook, vessel: Vessel, explanations: Iterable[Explanation]) -> list[Clause]:
    """The numbered clauses of these explanations alone."""
    gathered = _Clauses(book, vessel)
    for explanation in explanations:
        gathered.take(explanation)
    return _numbered(gathered.without_repeats())


class _Clauses:
    def __init__(self, book: RuleBook, vessel: Vessel) -> None:
        self.book, self.links = book, {part.name: dict(part.links) for part in vessel.parts}
        self.found: dict[tuple[str, str, tuple[str, ...]], Clause] = {}

    def take(self, explanation: Explanation) -> None:
        book, done = self.book, dict[tuple[str, str], Clause]()
        for section in explanation.sections:
            supposing = tuple(name for name in explanation.supposing if name in book.rules[section.rule].reach)
            clause = self.found.setdefault((section.component, section.rule, supposing), Clause(section, supposing))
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
    """Drops a candidate text's working where it is the earlier text's, and keeps the others side by side."""
    groups: dict[tuple[str, str], list[Clause]] = {}
    for clause in clauses:
        group = groups.setdefault(clause.key, [])
        same = next((one for one in group if _repeats(clause, one)), None)
        if same is None:
            group.append(clause)
            continue
        for other in clauses:
            other.sources = {name: same if source is clause else source for name, source in other.sources.items()}
    for group in groups.values():
        if len(group) == 1 and not group[0].supposing:
            group[0].supposing = None
    return [clause for group in groups.values() for clause in group]


def _repeats(clause: Clause, other: Clause) -> bool:
    shown = other.every_line
    return clause.head.amendment == other.head.amendment and all(line in shown for line in clause.every_line)


class Worked(NamedTuple):
    """A line as it is printed. Each step equals the one before it, or for a condition says the same."""

    symbol: Markup
    steps: list[Markup]
    because: list[Markup]


def worked(tr: Language, line: Line) -> Worked:
    """A line with its symbols, then its numbers, then its result."""
    assert line.formula is not None
    numbers = operands(line, DIGITS)
    steps = [formula_math(tr, line.formula)]
    # A table of numbers is printed once, not inside every call that takes it.
    has_table = any(isinstance(numbers[name], tuple) for name in line.formula.symbols)
    has_figure = any(isinstance(numbers[name], float) for name in line.formula.symbols)
    if has_figure and not has_table and not _tests_presence(line.formula):
        steps.append(formula_math(tr, line.formula, numbers))
    if line.role == "formula":
        steps.append(value_math(rounded(line.result, DIGITS)))
    elif sides := _sides(line, line.formula):
        steps.append(formula_math(tr, line.formula._replace(args=_BOTH_SIDES), sides))
    because = [formula_math(tr, condition) for condition in line.because]
    return Worked(symbol_math(line.symbol) if line.symbol else Markup(), list(dict.fromkeys(steps)), because)


_BOTH_SIDES = (node("symbol", data="left"), node("symbol", data="right"))


def _tests_presence(formula: Node) -> bool:
    return any(part.op == "given" for part in walk(formula))


def _sides(line: Line, comparison: Node) -> dict[str, Shown] | None:
    """The two figures that a comparison comes down to."""
    if comparison.op not in COMPARISONS or all(not side.args for side in comparison.args) or line.result is None:
        return None
    left, right = (evaluate(side, line.numbers or {}) for side in comparison.args)
    if left is None or right is None:
        return None
    digits = digits_to_tell_apart(left, right, least=DIGITS)
    return {"left": rounded(left, digits), "right": rounded(right, digits)}
