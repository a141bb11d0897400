"""The chain from inputs to verdict for one ship, taken from the frames that gave the result."""

from typing import Literal, NamedTuple

import numpy as np

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.evaluation.check import applicable_rules, evaluators
from hullrules.evaluation.conditions import Conditions, choice_test
from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.results import Result, results_of
from hullrules.evaluation.telling import telling_candidates
from hullrules.evaluation.ways import every_way
from hullrules.formulas.frame import Frame
from hullrules.formulas.kernels import trapping
from hullrules.formulas.program import COMPARISONS, CONDITIONS, Node, branches_of, node, renamed, walk, word_code
from hullrules.messages import message
from hullrules.rulebook.inputs import OF, Condition, InputValue
from hullrules.rulebook.model import BOOK, COMPARISON_OF, Link, LoadCase, Output, Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.selection.revisions import citation
from hullrules.ships.vessel import Vessel

Shown = InputValue | tuple[float | None, ...] | None


class Line(NamedTuple):
    """symbol = formula = numbers = result. A `condition` or a `requirement` has a truth and no symbol."""

    role: Literal["input", "default", "given", "value", "formula", "condition", "requirement"]
    symbol: str
    # None where it is not known.
    result: Shown
    unit: str = ""
    # The input or value that the symbol stands for.
    source: str = ""
    # With each choice between branches already made; `because` has the conditions that made it.
    formula: Node | None = None
    because: tuple[Node, ...] = ()
    numbers: dict[str, Shown] | None = None


class Section(NamedTuple):
    """The working of one rule on one component, in one load case."""

    component: str
    rule: str
    title: str
    book: str
    clause: str
    amendment: str | None
    load_case: str | None
    lines: list[Line]


class Explanation(NamedTuple):
    """One for each candidate that tells something. Sections stand in the order in which they are worked out."""

    component: str
    check: str
    supposing: tuple[str, ...]
    sections: list[Section]
    # None where a value, not a check, is explained.
    result: Result | None


def explain_vessel(
    book: RuleBook, vessel: Vessel, view: View, wanted: str | None, in_full: bool = False
) -> list[Explanation]:
    """`wanted` is a rule's or a value's id, which may follow "component:". None explains every check.

    `in_full` keeps what a reader is spared: every choice of figures, and each condition as it is written.
    """
    only, _, name = (wanted or "").rpartition(":")
    name = book.values[name].rule if name in book.values and name not in book.rules else name
    if wanted and name not in book.rules:
        options = [*book.rules, *book.values]
        raise refusal(
            NOWHERE, "--explain", message("there is no check '{name}'{hint}", name=name, hint=hint(name, options))
        )
    with trapping():
        [(_, evaluator)] = evaluators(book, [vessel], view)
        return [
            explanation
            for component, rule in applicable_rules(evaluator)
            if (rule.id == name and only in ("", component)) or (not wanted and rule.is_check and not rule.is_alias)
            for explanation in _explanations(evaluator, component, rule, in_full)
        ]


def _explanations(evaluator: Evaluator, component: str, rule: Rule, in_full: bool) -> list[Explanation]:
    result = results_of(evaluator, component, rule)(0) if rule.is_check else None
    candidates = (result.candidates if in_full else telling_candidates(result)) or (result,) if result else ()
    under = {one.supposing: one for one in candidates}
    found: list[Explanation] = []
    # A rule's values mostly wait for the same inputs, so the one that falls in the most ways stands for all.
    names: list[str | None] = [None] if result else [*rule.outputs]
    for way, variant in max((every_way(evaluator, component, rule, name) for name in names), key=len):
        # Ways that come to the same are one candidate, under the start that they share.
        supposing = max((one for one in under if one == way[: len(one)]), key=len, default=None) if result else way
        if supposing is None or any(supposing == earlier.supposing for earlier in found):
            continue
        chain = _Chain(variant, rule, in_full)
        chain.explain(variant.apply(component, rule))
        if result or all(chain.sections != earlier.sections for earlier in found):
            found.append(Explanation(component, rule.id, supposing, chain.sections, under.get(supposing)))
    return found


def _short(full_name: str, own_kind: str) -> str:
    """A symbol for what a kind's own formula names as `kind.input`."""
    joined_by, _, name = full_name.rpartition(OF)
    prefix = {"add": "total_", "max": "greatest_"}.get(joined_by, "")
    return prefix + name.removeprefix(f"{own_kind}.").replace(".", "_")


class _Chain:
    def __init__(self, evaluator: Evaluator, wanted: Rule, in_full: bool) -> None:
        self.evaluator, self.wanted, self.in_full = evaluator, wanted, in_full
        self.sections: list[Section] = []
        self.done: set[tuple[str, str]] = set()

    def explain(self, applied: Application) -> None:
        if not applied.rule.is_check:
            for output in applied.rule.outputs.values():
                self.value(applied.component, output)
        elif applied.choice.state == "held":
            for case in applied.revision.cases:
                sheet = _Sheet(self, applied, case, applied.check_frame(case.name))
                sheet.check()
                self.add(applied, case, sheet.lines)

    def value(self, component: str, output: Output) -> None:
        if (component, output.id) in self.done:
            return
        self.done.add((component, output.id))
        applied = self.evaluator.apply(component, self.evaluator.book.rules[output.rule])
        for case in applied.revision.cases if applied.choice.state == "held" else ():
            if output.case in ("", case.name):
                own = applied.rule.outputs[output.id if output.case == case.name else f"{output.id}_{case.name}"]
                if own is output or (component, own.id) not in self.done:
                    self.done.add((component, own.id))
                    sheet = _Sheet(self, applied, case, applied.frames[case.name])
                    sheet.output(own)
                    self.add(applied, case, sheet.lines)

    def add(self, applied: Application, case: LoadCase, lines: list[Line]) -> None:
        """Leaves out the lines that the same rule has shown already."""
        rule, component = applied.rule, applied.component
        shown = [
            line for one in self.sections if (one.component, one.rule) == (component, rule.id) for line in one.lines
        ]
        fresh = [line for line in lines if line not in shown or (line is lines[-1] and case.name)]
        cited = citation(self.evaluator.book, applied.choice, self.evaluator.selections[component])
        amendment = applied.revision.amendment
        if fresh and (rule.id == self.wanted.id or not rule.is_alias):
            self.sections.append(
                Section(component, rule.id, rule.title.en, *cited, amendment, case.name or None, fresh)
            )


class _Sheet:
    """The lines of one rule in one load case."""

    def __init__(self, chain: _Chain, applied: Application, case: LoadCase, frame: Frame, owner: str = "") -> None:
        """`owner` is the component whose inputs the symbols are, if it is not the rule's own."""
        self.chain, self.applied, self.case, self.frame = chain, applied, case, frame
        self.component = owner or applied.component
        self.batch = applied.evaluator.batch
        self.conditions = Conditions(self.batch.book, case, frame)
        self.lines: list[Line] = []
        self.shown: dict[str, Shown] = {}
        self.outputs = {one.symbol: one for one in applied.rule.outputs.values() if one.case == case.name}

    def output(self, output: Output) -> None:
        revision = self.applied.revision
        if not self._given(output) and self._gate(revision.applies_to + revision.valid_for):
            self._symbol(output.symbol)

    def check(self) -> None:
        revision = self.applied.revision
        if (check := revision.check) is None or not self._gate(revision.applies_to + revision.valid_for):
            return
        if check.waiver:
            self._truth("condition", check.waiver.formula)
        if check.holds:
            self._truth("requirement", check.holds)
        for relation, limit in check.limits:
            assert check.actual is not None
            self._truth("requirement", node(COMPARISON_OF[relation], check.actual, limit), check.unit)

    def _gate(self, conditions: tuple[Condition, ...]) -> bool:
        for formula in (one.formula for one in conditions):
            if self.frame.truth(formula) != 1 or self.chain.in_full:
                if self._truth("condition", formula) is False:
                    return False
                continue
            # Of one that holds, only what makes it hold: the figures on one line, and the choices on another.
            grounds = [one for one in self.conditions.grounds(self._taken(formula, [])) if one.symbols]
            figures = [one for one in grounds if one.op in COMPARISONS and not choice_test(one)]
            for own in filter(None, (figures, [one for one in grounds if one not in figures])):
                self._truth("condition", node("and", *own) if own[1:] else own[0])
        return True

    def _truth(self, role: Literal["condition", "requirement"], formula: Node, unit: str = "") -> bool | None:
        truth = self.frame.column(formula)
        result = None if np.isnan(truth) else bool(truth)
        line = self._worked(Line(role, "", result, unit), formula)
        if line.formula and line.formula.op != "truth":
            self.lines.append(line)
        return result

    def _given(self, output: Output) -> bool:
        if output.given is None or not (given := self.batch.input(self.applied.component, output.given)).stated:
            return False
        applied, column = self.applied, self.applied.value(output).column
        taken = self.shown[output.symbol] = None if np.isnan(column) else float(column)
        symbol = output.as_given or (output.symbol if taken == applied.computed(output).column else None)
        if symbol and taken != given.column:
            working = _Sheet(self.chain, applied, self.case, applied.frames[self.case.name])
            working._symbol(symbol)
            self.lines += [line for line in working.lines if line not in self.lines]
        else:
            self.lines.append(Line("given", output.symbol, taken, output.unit, output.given))
        return True

    def _worked(self, line: Line, formula: Node) -> Line:
        because: list[Node] = []
        chosen = self._taken(formula, because)
        if not self.chain.in_full:
            grounds = (one for condition in because for one in self.conditions.grounds(self._taken(condition, [])))
            chosen, because = self.conditions.bare(chosen), list(dict.fromkeys(map(self._as_chosen, grounds)))
        names = dict.fromkeys(name for part in (*because, chosen) for name in part.symbols)
        return line._replace(
            formula=chosen, because=tuple(because), numbers={name: self._symbol(name) for name in names}
        )

    def _as_chosen(self, ground: Node) -> Node:
        """Says what a choice is, in place of what it is not."""
        if ground.op != "ne" or not (test := choice_test(ground)):
            return ground
        word = self._symbol(test[0])
        is_named = isinstance(word, str) and word_code(word) == self.frame.symbol(test[0]).column
        return node("eq", node("symbol", data=test[0]), node("word", data=word)) if is_named else ground

    def _taken(self, formula: Node, because: list[Node]) -> Node:
        if formula.op != "cases":
            arguments = (self._taken(arg, because) for arg in formula.args)
            return node(formula.op, *arguments, data=formula.data) if formula.branches else formula
        passed: list[Node] = []
        for condition, value in branches_of(formula):
            truth = self.frame.truth(condition)
            if np.isnan(truth):
                because.append(condition)
                return node("manual", data="the branch is not known")
            if truth:
                because += [node("not", earlier) for earlier in passed] if condition.op == "truth" else [condition]
                return self._taken(value, because)
            passed.append(condition)
        because += [node("not", earlier) for earlier in passed]
        return node("manual", data="no branch covers this case")

    def _symbol(self, name: str) -> Shown:
        if name in self.shown:
            return self.shown[name]
        output = self.outputs.get(name)
        if output and name not in self.frame.lets and self._given(output):
            return self.shown[name]
        if link := self.case.links.get(name):
            line = self._derived(name, link) or self._linked(name, link)
        else:
            formula = self.case.lets[name]
            line = self._worked(Line("formula", name, None, output.unit if output else ""), formula)
            line = line._replace(result=self._decoded(name, line.formula or formula))
        if line not in self.lines:
            self.lines.append(line)
        self.shown[name] = line.result
        return line.result

    def _decoded(self, name: str, formula: Node) -> Shown:
        column = self.frame.symbol(name).column
        if isinstance(column, tuple):
            return tuple(None if np.isnan(item) else float(item) for item in column)
        if np.isnan(column):
            return None
        if formula.op in ("word", "symbol"):
            return formula.data if formula.op == "word" else self.shown[formula.data]
        is_truth = formula.op in CONDITIONS
        return bool(column) if is_truth else float(column)

    def _derived(self, name: str, link: Link) -> Line | None:
        """A derived input is worked out where a value shows it, or else on the spot."""
        book, owner = self.batch.book, self.batch.linked(self.component, link.kind)
        if link.source != "input" or not owner or not self.batch.derived_rows(owner, link.name):
            return None
        declared, column = self.batch.declared(owner, link.name), self.frame.symbol(name).column
        assert declared.derivation is not None
        line = Line("formula", name, None if np.isnan(column) else float(column), declared.unit)
        shown = book.values.get(link.leaf)
        is_elsewhere = shown and shown.symbol == link.name and shown.rule != self.applied.rule.id
        if shown and is_elsewhere and self.applied.evaluator.apply(owner, book.rules[shown.rule]).choice.text:
            self.chain.value(owner, shown)
            return line._replace(role="value", source=shown.id)
        full_names = {_short(one, link.kind): one for one in declared.derivation.formula.symbols}
        links = {one: Link("input", *full.rpartition(OF)[2].split(".")) for one, full in full_names.items()}
        of_kind = self.batch.frame(owner)
        frame = Frame({}, lambda one: of_kind.symbol(full_names[one]), self.batch.plan.tables)
        working = _Sheet(self.chain, self.applied, LoadCase(self.case.name, {}, links), frame, owner)
        working.outputs = {}
        line = working._worked(line, renamed(declared.derivation.formula, lambda full: _short(full, link.kind)))
        self.lines += [one for one in working.lines if one not in self.lines]
        return line

    def _linked(self, name: str, link: Link) -> Line:
        book, column = self.batch.book, self.frame.symbol(name).column
        number = None if np.isnan(column) else float(column)
        if link.source == "selection":
            words = {word_code(one): one for one in book.books}
            return Line("input", name, None if number is None else words[number] if name == BOOK else bool(number))
        owner = self.batch.linked(self.component, link.kind)
        if link.source == "value":
            if owner:
                self.chain.value(owner, book.values[link.name])
            return Line("value", name, number, book.values[link.name].unit, link.name)
        declared = book.kinds[link.kind].inputs[link.name]
        source = link.name if owner == self.applied.component else f"{owner or link.kind}.{link.name}"
        result: Shown = number
        if number is not None and declared.type == "rows":
            result = tuple(map(tuple, self.batch.plan.tables[number].tolist()))
        elif number is not None and declared.type in ("choice", "text"):
            result = next((word for word in self._words(declared.choices) if word_code(word) == number), "other")
        elif number is not None and declared.type == "boolean":
            result = bool(number)
        is_default = number is not None and not self.frame.symbol(name).stated
        return Line("default" if is_default else "input", name, result, declared.unit, source)

    def _words(self, choices: tuple[str, ...]) -> list[str]:
        """Free text is kept as a code, so it can be shown only where the rule itself names it."""
        revision = self.applied.revision
        formulas = [*self.case.lets.values(), *(one.formula for one in revision.applies_to + revision.valid_for)]
        return [*choices, *(part.data for formula in formulas for part in walk(formula) if part.op == "word")]
