"""A batch under one choice of amendments: applies each rule's chosen revision to each component."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial, reduce
from itertools import combinations

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.grouping import Selections
from hullrules.evaluation.verdict import Verdict, gate, judge, unjudged, verified, with_cause, worst
from hullrules.formulas.arithmetic import calculate, choose, exactly, is_false, is_true, is_unknown, unknown_with
from hullrules.formulas.facts import NO_FACTS, Fact, Facts, fact_where
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import UNKNOWN, anywhere, everywhere
from hullrules.formulas.program import Column, word_code
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import SHIP, VERIFIED, Trial
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import BOOK, UNDER, LoadCase, Output, Rule
from hullrules.selection.binding import Selection
from hullrules.selection.revisions import Evidence, choose_revision, evidence_for


class Evaluator:
    """Takes the open amendments as not binding; `candidates` has the other ways to take them.

    `supposed` has what is being tried for absent inputs, by component and input.
    """

    def __init__(
        self, batch: Batch, selections: Selections, supposed: Mapping[tuple[str, str], Trial] | None = None
    ) -> None:
        self.batch, self.book, self.supposed = batch, batch.book, supposed or {}
        self.selections = dict(zip(batch.parts, selections, strict=True))
        self._distinct = tuple(dict.fromkeys(selections))
        self._applications: dict[tuple[str, str], Application] = {}
        self._variants: dict[frozenset[str], Evaluator] = {}
        self._trials: dict[tuple[str, str], list[Evaluator]] = {}

    def apply(self, component: str, rule: Rule) -> "Application":
        if (found := self._applications.get((component, rule.id))) is None:
            supposed = frozenset(
                (key, trial) for key, trial in self.supposed.items() if self.batch.full_name(*key) in rule.tried
            )
            key = (component, rule.id, self.texts(rule), supposed)
            if (found := self.batch.applications.get(key)) is None:
                found = self.batch.applications[key] = Application(self, component, rule)
            self._applications[component, rule.id] = found
        return found

    def input(self, component: str, name: str) -> Quantity:
        plain = self.batch.input(component, name)
        if (trial := self.supposed.get((component, name))) is None:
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
                Evaluator(self.batch, selections, {**self.supposed, (component, name): trial})
                for trial in self.batch.declared(component, name).trials
            ]
        return self._trials[component, name]

    def texts(self, rule: Rule) -> object:
        """Equal for two evaluators that give the rule, and all that it draws on, the same revisions."""
        texts = {one: (one.books, one.undecided, one.binding & rule.reach) for one in self._distinct}
        if len(set(texts.values())) == 1:
            return texts[self._distinct[0]]
        return tuple(texts[one] for one in self.selections.values())

    def value(self, component: str, name: str) -> Quantity:
        output = self.book.values[name]
        for pin in (name, name.removesuffix(f"_{output.case}")):
            if pin in self.batch.pinned:
                return self.batch.pinned[pin]
        return self.apply(component, self.book.rules[output.rule]).value(output)

    def candidates(self, rule: Rule) -> list[tuple[frozenset[str], "Evaluator"]]:
        """An evaluator for each set of the open amendments that reach the rule, with that set."""
        undecided = sorted({name for selection in self._distinct for name in selection.open & rule.reach})
        subsets = (frozenset(taken) for size in range(len(undecided) + 1) for taken in combinations(undecided, size))
        return [(taken, self._variant(taken)) for taken in subsets]

    def _variant(self, taken: frozenset[str]) -> "Evaluator":
        if taken and taken not in self._variants:
            selections = tuple(one.settled(binding=one.open & taken) for one in self.selections.values())
            self._variants[taken] = Evaluator(self.batch, selections)
        return self._variants.get(taken, self)


class Application:
    """One rule, in its chosen revision, on one component. Use it inside `trapping()`."""

    def __init__(self, evaluator: Evaluator, component: str, rule: Rule) -> None:
        self.evaluator, self.component, self.rule = evaluator, component, rule
        self.selection = evaluator.selections[component]
        self.choice = choose_revision(evaluator.book, rule, self.selection)
        self.revision = self.choice.revision
        self.frames = {
            case.name: Frame(case.lets, partial(self._outside, case), evaluator.batch.plan.tables, self._answering)
            for case in self.revision.cases
        }
        self._used = Facts([Fact("used", rule.id, component, self.choice.taken)])
        self._values: dict[str, Quantity] = {}
        self._evidence: dict[Selection, tuple[Evidence, list[str]]] = {}

    def evidence(self, selection: Selection) -> tuple[Evidence, list[str]]:
        """How sure the choice of text is. Ships that share a text need not share their dates."""
        if selection not in self._evidence:
            self._evidence[selection] = evidence_for(self.evaluator.book, self.rule, self.choice, selection)
        return self._evidence[selection]

    def _outside(self, case: LoadCase, symbol: str) -> Quantity:
        link, batch = case.links[symbol], self.evaluator.batch
        if link.source == "selection":
            return self._about_selection(link.name)
        if (target := batch.linked(self.component, link.kind)) is None:
            return Quantity(UNKNOWN, Facts([Fact("missing", link.kind, self.component)]))
        return (self.evaluator.input if link.source == "input" else self.evaluator.value)(target, link.name)

    def _answering(self, answers: Sequence[str]) -> Facts:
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
        if output.id not in self._values:
            is_worst = not output.case and f"{output.id}_{self._case_names[0]}" in self.rule.outputs
            self._values[output.id] = self._worst_case(output) if is_worst else self._given_or_computed(output)
        return self._values[output.id]

    @cached_property
    def _case_names(self) -> list[str]:
        return list(dict.fromkeys(output.case for output in self.rule.outputs.values() if output.case)) or [""]

    def _worst_case(self, output: Output) -> Quantity:
        cases = [self.value(self.rule.outputs[f"{output.id}_{name}"]) for name in self._case_names]

        def larger(first: Column, second: Column) -> Column:
            is_larger = exactly("gt", calculate("abs", second), calculate("abs", first))
            return unknown_with(choose(is_larger, second, first), second)

        column = reduce(larger, (case.column for case in cases))
        return Quantity(column, lambda: reduce(Facts.__or__, (case.facts for case in cases)))

    def _given_or_computed(self, output: Output) -> Quantity:
        if (name := output.given) is None:
            return self._computed(output)
        given = self.evaluator.input(self.component, name)
        if not anywhere(given.stated):
            taken = Quantity(UNKNOWN)
        elif output.as_given and output.case in self.frames:
            taken = self._explained(self.frames[output.case].symbol(output.as_given))
        else:
            taken = Quantity(given.column, lambda: given.facts | Facts([Fact("given", name, self.component)]))

        def as_given() -> Facts:
            way_on = fact_where(taken.facts.rows_with("manual"), Fact("answer", name, self.component))
            return (taken.facts | way_on).only(given.stated) | given.facts.filtered(lambda fact: fact.kind == "varied")

        if everywhere(given.stated):
            return Quantity(taken.column, as_given)
        computed = self._computed(output)
        column = choose(given.stated, taken.column, computed.column)

        def facts() -> Facts:
            # Where the formula has no answer, or no component to draw on, the user's own figure is the way on.
            stuck = computed.facts.rows_with("manual")
            for kind in {link.kind for case in self.revision.cases for link in case.links.values()}:
                stuck = stuck | computed.facts.mask(Fact("missing", kind, self.component))
            way_on = fact_where(stuck, Fact("answer", name, self.component))
            return as_given() | (computed.facts | way_on).only(~given.stated)

        return Quantity(column, facts)

    def _explained(self, plain: Quantity) -> Quantity:
        used = self._used if self.choice.state == "held" else NO_FACTS
        return Quantity(plain.column, lambda: with_cause(used | plain.facts, is_unknown(plain.column), self.rule))

    def _computed(self, output: Output) -> Quantity:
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
        body = frame.symbol(output.symbol)
        column = choose(is_true(holds), body.column, UNKNOWN)
        return Quantity(
            column,
            lambda: with_cause(
                self._used | reasons() | body.facts.only(~is_false(holds)), is_unknown(column), self.rule
            ),
        )

    @cached_property
    def verdict(self) -> Verdict:
        name = self.rule.verified_by
        read = partial(self.evaluator.input, self.component, name)
        return verified(self._judged(), Fact("answer", name, self.component), read)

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
