"""A batch under one choice of amendments: applies each rule's chosen revision to each component."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial, reduce
from itertools import combinations
from typing import Any

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.given import given_or_computed
from hullrules.evaluation.grouping import Selections
from hullrules.evaluation.stated import Taking
from hullrules.evaluation.verdict import Verdict, gate, judge, only_opening, unjudged, verified, with_cause, worst
from hullrules.evaluation.wording import Wording
from hullrules.formulas.arithmetic import choose, is_false, is_true, is_unknown, larger
from hullrules.formulas.facts import NO_FACTS, Fact, Facts
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import UNKNOWN, anywhere
from hullrules.formulas.program import Node, word_code
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import SHIP, VERIFIED, Trial
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import BOOK, UNDER, LoadCase, Output, Rule, read_by
from hullrules.selection.binding import Selection
from hullrules.selection.texts import Texts

_NOTHING = frozenset[Any]()


class Evaluator:
    """Takes the open amendments as not binding; `candidates` has the other ways to take them.

    `supposed` has what is being tried for absent inputs, by component and input. `is_one_way` is true where it is one
    of the ways in which a check is worked with stated and with computed figures.
    """

    def __init__(
        self,
        batch: Batch,
        selections: Selections,
        supposed: Mapping[tuple[str, str], Trial] | None = None,
        is_one_way: bool = False,
    ) -> None:
        self.is_one_way = is_one_way
        self.batch, self.book, self.supposed = batch, batch.book, supposed or {}
        self.selections = dict(zip(batch.parts, selections, strict=True))
        self._distinct = tuple(dict.fromkeys(selections))
        self._open = frozenset[str]().union(*(one.open for one in self._distinct))
        kept = {one: self.book.kept(Texts, one) for one in self._distinct}
        self.chosen = {component: kept[one] for component, one in self.selections.items()}
        self._applications: dict[tuple[str, str], Application] = {}
        # By component, formula and links. Each entry holds its formula, so that the id stays its own.
        self.conditions: dict[tuple[object, ...], tuple[Node, Quantity]] = {}
        self._variants: dict[frozenset[str], Evaluator] = {}
        self._trials: dict[tuple[str, str], list[Evaluator]] = {}
        self._with_figures: dict[Taking, Evaluator] = {}

    @cached_property
    def wording(self) -> Wording:
        return self.book.kept(Wording, tuple(self.batch.parts.values()), tuple(self.selections.values()))

    def apply(self, component: str, rule: Rule) -> "Application":
        if (found := self._applications.get((component, rule.id))) is None:
            key = (component, rule.id, self.texts(rule), self._supposed_for(rule) if self.supposed else _NOTHING)
            if (found := self.batch.applications.get(key)) is None:
                found = self.batch.applications[key] = Application(self, component, rule)
            self._applications[component, rule.id] = found
        return found

    def _supposed_for(self, rule: Rule) -> frozenset[object]:
        return frozenset(one for one in self.supposed.items() if self.batch.full_name(*one[0]) in rule.tried)

    def input(self, component: str, name: str) -> Quantity:
        plain = self.batch.input(component, name)
        if not self.supposed or (trial := self.supposed.get((component, name))) is None:
            return plain
        absent, figure = Fact("missing", name, component), self.batch.frame(component).quantity(trial.formula)
        rows = plain.facts.mask(absent)
        facts = plain.facts.filtered(absent.__ne__) | figure.facts.only(rows)
        return Quantity(choose(rows, figure.column, plain.column), facts, plain.stated)

    def trials(self, component: str, name: str) -> list["Evaluator"]:
        """An evaluator for each thing that an absent input may be."""
        if (component, name) not in self._trials:
            selections = tuple(self.selections.values())
            self._trials[component, name] = [
                Evaluator(self.batch, selections, {**self.supposed, (component, name): trial}, self.is_one_way)
                for trial in self.batch.declared(component, name).trials
            ]
        return self._trials[component, name]

    def with_figures(self, taking: Taking) -> "Evaluator":
        """The evaluator that takes these figures where a stated one differs from the computed one."""
        if taking not in self._with_figures:
            batch, selections = self.batch.with_figures(taking), tuple(self.selections.values())
            self._with_figures[taking] = Evaluator(batch, selections, self.supposed, is_one_way=True)
        return self._with_figures[taking]

    def texts(self, rule: Rule) -> object:
        """Equal for two evaluators that give the rule, and all that it draws on, the same revisions."""
        if len(self._distinct) > 1:
            texts = {one: _texts_key(one, rule) for one in self._distinct}
            if len(set(texts.values())) > 1:
                return tuple(texts[one] for one in self.selections.values())
        return _texts_key(self._distinct[0], rule)

    def value(self, component: str, name: str) -> Quantity:
        output = self.book.values[name]
        for pin in (name, name.removesuffix(f"_{output.case}")) if self.batch.pinned else ():
            if pin in self.batch.pinned:
                return self.batch.pinned[pin]
        if self.batch.taking in (Taking.COMPUTED, Taking.CAUTIOUS):
            # What rests on no figure that differs is worked out once.
            as_stated = self.with_figures(Taking.STATED).value(component, name)
            if "differs" not in as_stated.facts.kinds():
                return as_stated
        return self.apply(component, self.book.rules[output.rule]).value(output)

    def is_settled(self, rule: Rule) -> bool:
        """Whether no open amendment reaches the rule."""
        return self._open.isdisjoint(rule.reach)

    def candidates(self, rule: Rule) -> list[tuple[frozenset[str], "Evaluator"]]:
        """An evaluator for each set of the open amendments that reach the rule, with that set."""
        if self.is_settled(rule):
            return [(_NOTHING, self)]
        undecided = sorted(self._open & rule.reach)
        subsets = (frozenset(taken) for size in range(len(undecided) + 1) for taken in combinations(undecided, size))
        return [(taken, self._variant(taken)) for taken in subsets]

    def _variant(self, taken: frozenset[str]) -> "Evaluator":
        if taken and taken not in self._variants:
            selections = tuple(one.settled(binding=one.open & taken) for one in self.selections.values())
            self._variants[taken] = Evaluator(self.batch, selections, is_one_way=self.is_one_way)
        return self._variants.get(taken, self)


def _texts_key(selection: Selection, rule: Rule) -> object:
    return selection.books, selection.undecided, selection.binding & rule.reach


class Application:
    """One rule, in its chosen revision, on one component. Use it inside `trapping()`."""

    def __init__(self, evaluator: Evaluator, component: str, rule: Rule) -> None:
        self.evaluator, self.component, self.rule = evaluator, component, rule
        self.selection = evaluator.selections[component]
        self.choice = evaluator.chosen[component].choice(rule)
        self.revision = self.choice.revision
        self.frames: dict[str, Frame] = {case.name: _RuleFrame(self, case) for case in self.revision.cases}
        self._used = Facts([Fact("used", rule.id, component, self.choice.taken)])
        self._values: dict[str, Quantity] = {}
        self._computed: dict[str, Quantity] = {}
        self._verdict: Verdict | None = None

    def release(self) -> None:
        """Lets go of all that holds it in a cycle. It cannot be used after that."""
        for frame in self.frames.values():
            frame.forget()
        vars(self).clear()

    def outside(self, case: LoadCase, symbol: str) -> Quantity:
        (source, kind, name), evaluator = case.links[symbol], self.evaluator
        if source == "selection":
            return self._about_selection(name)
        if (target := evaluator.batch.linked(self.component, kind)) is None:
            return Quantity(UNKNOWN, Facts([Fact("missing", kind, self.component)]))
        return evaluator.input(target, name) if source == "input" else evaluator.value(target, name)

    def answering(self, answers: Sequence[str]) -> Facts:
        book, facts = self.evaluator.book, []
        names = Namespace(book.kinds, book.books, book.values)
        for kind, name in filter(None, (names.answer(self.rule.kind, one) for one in answers)):
            owner = self.evaluator.batch.linked(self.component, kind)
            facts.append(Fact("answer", name, owner) if owner else Fact("answer", kind, self.component))
        return Facts(fact._replace(kind="option") for fact in facts) if VERIFIED in answers else Facts(facts)

    def _about_selection(self, name: str) -> Quantity:
        selection, books = self.selection, self.evaluator.book.books
        if name == BOOK:
            main = next((one for one in selection.books if not books[one].supplement), None)
            column = np.float64(word_code(main)) if main else UNKNOWN
        else:
            supplement = name.removeprefix(UNDER)
            column = UNKNOWN if supplement in selection.undecided else np.float64(supplement in selection.books)
        return Quantity(column, self._lacking() if is_unknown(column) else NO_FACTS)

    def _lacking(self) -> Facts:
        return Facts(Fact("missing", name, SHIP) for name in self.selection.lacking)

    def value(self, output: Output) -> Quantity:
        if (found := self._values.get(output.id)) is None:
            cases = [] if output.case else self._cases_of(output)
            found = self._values[output.id] = self._worst_case(cases) if cases else given_or_computed(self, output)
        return found

    def _cases_of(self, output: Output) -> list[Output]:
        """The values of which this one is the worst, if it is such a one."""
        return [one for one in self.rule.outputs.values() if one.case and one.id == f"{output.id}_{one.case}"]

    def _worst_case(self, outputs: Sequence[Output]) -> Quantity:
        cases = [self.value(output) for output in outputs]
        column = reduce(larger, (case.column for case in cases))
        return Quantity(column, lambda: reduce(Facts.__or__, (case.facts for case in cases)))

    def as_given(self, output: Output) -> Quantity:
        """The symbol that stands for the value's input where that is stated."""
        assert output.as_given is not None
        plain = self.frames[output.case].symbol(output.as_given)
        used = self._used if self.choice.state == "held" else NO_FACTS
        return Quantity(plain.column, lambda: with_cause(used | plain.facts, is_unknown(plain.column), self.rule))

    def computed(self, output: Output) -> Quantity:
        """What the rule's own formula gives, whatever is stated in its place."""
        if (found := self._computed.get(output.id)) is None:
            found = self._computed[output.id] = self._by_formula(output)
        return found

    def _by_formula(self, output: Output) -> Quantity:
        def unavailable(reason: str) -> Fact:
            return Fact("manual", message("{title}: {reason}", title=self.rule.title.message, reason=quoted(reason)))

        if self.choice.state == "book_unknown":
            return Quantity(UNKNOWN, self._lacking())
        if self.choice.state != "held":
            return Quantity(UNKNOWN, self._used | Facts([unavailable(self.choice.reason)]))
        frame = self.frames[output.case]
        holds, reasons = gate(frame, self.revision.applies_to + self.revision.valid_for, unavailable)
        if not anywhere(~is_false(holds)):
            return Quantity(UNKNOWN, lambda: self._used | reasons())
        # A value that follows from a given one of the same rule takes that figure, as the check does.
        body = (frame if output.given else self.check_frame(output.case)).symbol(output.symbol)
        column = choose(is_true(holds), body.column, UNKNOWN)
        return Quantity(
            column,
            lambda: with_cause(
                self._used | reasons() | body.facts.only(~is_false(holds)), is_unknown(column), self.rule
            ),
        )

    @property
    def verdict(self) -> Verdict:
        # Not a cached_property, whose one lock for all instances would make threads wait for each other.
        if self._verdict is None:
            name = self.rule.verified_by
            read = partial(self.evaluator.input, self.component, name)
            self._verdict = verified(self._judged(), Fact("answer", name, self.component), read)
            if self.rule.origin == "hullrules" and self.revision.check:
                self._verdict = only_opening(self._verdict, self.revision.check, self._inputs_checked)
        return self._verdict

    def _inputs_checked(self) -> list[tuple[str, str]]:
        """The inputs of the figure or the condition that is checked; where it has none, any that the text reads."""
        case, check = self.revision.cases[0], self.revision.check
        assert check is not None
        checked = [link for link in read_by(filter(None, (check.actual, check.holds)), case) if link.source == "input"]
        links = checked or [link for link in case.links.values() if link.source == "input"]
        owners = ((self.evaluator.batch.linked(self.component, link.kind), link.name) for link in links)
        return [(owner, name) for owner, name in owners if owner and anywhere(self.evaluator.input(owner, name).stated)]

    def _judged(self) -> Verdict:
        state, reason = self.choice.state, self.choice.reason
        if state == "held":
            frames = enumerate(map(self.check_frame, self.frames))
            return worst([judge(frame, self.rule, self.revision, case, self._used) for case, frame in frames])
        if state == "inapplicable":
            return unjudged(np.float64(0), lambda: Facts([Fact("inapplicable", reason)]))
        # Whether a component has such a feature at all does not depend on the book.
        frame = next(iter(self.frames.values()), None)
        unjudgeable = self._lacking() if state == "book_unknown" else Facts([Fact("manual", reason)])
        unjudgeable |= self._used if state == "unresolved" else NO_FACTS
        if frame is None:
            return unjudged(np.float64(1), lambda: unjudgeable)
        applies, reasons = gate(frame, self.revision.applies_to, partial(Fact, "inapplicable"))
        return unjudged(applies, lambda: reasons().only(is_false(applies)) | unjudgeable.only(~is_false(applies)))

    def check_frame(self, case: str) -> Frame:
        """The frame in which a given value stands in for its formula in the rule's own check too."""
        frame = self.frames[case]
        own = {one.symbol: one for one in self.rule.outputs.values() if one.given and one.case == case}
        if not own:
            return frame
        lets = {name: formula for name, formula in frame.lets.items() if name not in own}
        return Frame(
            lets,
            lambda name: self.value(own[name]) if name in own else frame.symbol(name),
            frame.tables,
            frame.answering,
        )


class _RuleFrame(Frame):
    """The rules of a kind repeat a few conditions, so one that needs no definition is worked out once for them all."""

    def __init__(self, applied: Application, case: LoadCase) -> None:
        evaluator = applied.evaluator
        super().__init__(case.lets, partial(applied.outside, case), evaluator.batch.plan.tables, applied.answering)
        self._component, self._links, self._shared = applied.component, case.links, evaluator.conditions

    def condition(self, formula: Node) -> Quantity:
        key = (self._component, id(formula), *map(self._links.get, formula.symbols))
        if (found := self._shared.get(key)) is None:
            found = formula, super().condition(formula)
            if None not in key:
                self._shared[key] = found
        return found[1]

    def forget(self) -> None:
        super().forget()
        self._shared.clear()
