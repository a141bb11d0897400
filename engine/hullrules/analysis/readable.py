"""Finds the inputs that can still be read, for a vessel as far as it is known. It follows `evaluation.evaluator`."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple, TypeAlias

from hullrules.analysis.open_inputs import OpenInputs
from hullrules.analysis.possible import FALSE, NO_VALUE, TRUE, OpenFrame, Outside, Possible, any_of, can_be
from hullrules.analysis.possible_texts import about_selections, possible_selections, possible_texts
from hullrules.evaluation.check import rules_for
from hullrules.formulas.kernels import trapping
from hullrules.formulas.program import Node
from hullrules.rulebook.inputs import NO_CHECK_EXPECTED, SHIP, Condition
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import CONTRACT_DATE, LoadCase, Output, Revision, Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.selection.revisions import Choice
from hullrules.ships.vessel import Vessel


def readable(book: RuleBook, vessel: Vessel, view: View, is_dated: bool = True) -> dict[str, list[str]]:
    """For the ship and each component, in the order declared. Unless `is_dated`, the vessel's dates mean nothing."""
    if not vessel.parts:
        return {SHIP: list(book.kinds[SHIP].inputs)}
    with trapping():
        inputs = OpenInputs(book, vessel)
        inputs.add_needed_parts()
        rules = _OpenRules(inputs, vessel, view, is_dated)
        for component, rule in rules_for(book, inputs.parts.values()):
            rules.note_rule(component, rule)
        rules.note_scopes()
    return {
        component: [
            name
            for name in book.kinds[inputs.parts[component].kind].inputs
            if (component, name) in inputs.noted or name == NO_CHECK_EXPECTED
        ]
        for component in (SHIP, *vessel.components)
    }


class _Text(NamedTuple):
    """One of a rule's possible texts on one component, with a frame for each load case."""

    choice: Choice
    frames: dict[str, OpenFrame]


# By formula and links. Each entry holds its formula, so that the id stays its own.
_Conditions: TypeAlias = dict[tuple[object, ...], tuple[Node, Possible]]


class _RuleFrame(OpenFrame):
    """A condition that needs no definition is worked out and noted once for all rules of a component."""

    def __init__(self, case: LoadCase, outside: Outside, shared: _Conditions) -> None:
        super().__init__(case.lets, outside)
        self._links, self._shared = case.links, shared

    def noted_truth(self, condition: Node) -> Possible:
        key = (id(condition), *map(self._links.get, condition.symbols))
        if (found := self._shared.get(key)) is None:
            found = condition, super().noted_truth(condition)
            if None not in key:
                self._shared[key] = found
        return found[1]


class _OpenRules:
    def __init__(self, inputs: OpenInputs, vessel: Vessel, view: View, is_dated: bool) -> None:
        self.inputs, self.vessel, self.is_dated = inputs, vessel, is_dated
        self.book = book = inputs.book
        self._names, ship = Namespace(book.kinds, book.books, book.values), inputs.outside(SHIP, inputs.note)
        self._selections = cache(lambda day: possible_selections(book, vessel, day, ship, view))
        self._choices = cache(lambda day: possible_texts(book, self._selections(day)))
        self._about = cache(lambda day: about_selections(book, self._selections(day)))
        self._of_inputs = cache(lambda component: inputs.outside(component, inputs.take))
        self._conditions: dict[str, _Conditions] = {}
        self._drawn_on = {name for rule in book.rules.values() for name in rule.uses}
        self.texts, self.value, self.note_value = cache(self._texts), cache(self._value), cache(self._note_value)

    def _day(self, component: str) -> date | None:
        """A component goes by its own alteration, or by that of the component it is part of."""
        whole = self.inputs.linked(component, self.book.kinds[self.inputs.parts[component].kind].part_of or "")
        days = [altered.day for name, altered in self.vessel.altered.items() if name in (component, whole)]
        return max(days, default=self.vessel.contract.day) if self.is_dated else None

    def _texts(self, component: str, rule: str) -> list[_Text]:
        day = self._day(component)
        choices = self._choices(day)(rule)
        # A text that is held in one book scopes the rule in another.
        distinct = {id(one.revision.cases): one.revision.cases for one in choices}
        frames = {key: {one.name: self._frame(component, one, day) for one in cases} for key, cases in distinct.items()}
        return [_Text(one, frames[id(one.revision.cases)]) for one in choices]

    def _frame(self, component: str, case: LoadCase, day: date | None) -> OpenFrame:
        inputs, own, links = self.inputs, self._of_inputs(component), case.links

        def possible(symbol: str) -> Possible:
            source, kind, name = links[symbol]
            if source == "selection":
                return self._about(day)(name)
            if (owner := inputs.linked(component, kind)) is None:
                return None
            return inputs.possible(owner, name) if source == "input" else self.value(owner, name)

        def note(symbol: str) -> None:
            source, kind, name = links[symbol]
            for owner in inputs.linkable(component, kind):
                (inputs.take if source == "input" else self.note_value)(owner, name)

        def note_answers(answers: Sequence[str]) -> None:
            for kind, name in filter(None, (self._names.answer(inputs.parts[component].kind, one) for one in answers)):
                if name in self.book.kinds[kind].inputs:  # Else it is a link.
                    own.note_given(f"{kind}.{name}")

        given, note_given = (lambda one: own.given(links[one].leaf)), (lambda one: own.note_given(links[one].leaf))
        outside = Outside(possible, note, given, note_given, note_answers)
        return _RuleFrame(case, outside, self._conditions.setdefault(component, {}))

    def _cases_of(self, output: Output) -> list[Output]:
        """The values of which this one is the worst, if it is such a one."""
        others = () if output.case else self.book.rules[output.rule].outputs.values()
        return [one for one in others if one.case and one.id == f"{output.id}_{one.case}"]

    def _value(self, component: str, name: str) -> Possible:
        output = self.book.values[name]
        if output.given or self._cases_of(output):
            return None
        return any_of(one for text in self.texts(component, output.rule) for one in _computed(text, output))

    def _note_value(self, component: str, name: str) -> None:
        output = self.book.values[name]
        if cases := self._cases_of(output):
            for case in cases:
                self.note_value(component, case.id)
            return
        if output.given:
            self.inputs.take(component, output.given)
        for choice, frames in self.texts(component, output.rule):
            if (frame := frames.get(output.case)) is None:
                continue
            if output.as_given and (output.as_given in frame.lets or choice.state != "unresolved"):
                frame.note_symbol(output.as_given)
            if choice.state == "held" and _can_hold(frame, choice.revision.applies_to + choice.revision.valid_for):
                frame.note_symbol(output.symbol)

    def note_rule(self, component: str, rule: Rule) -> None:
        # A value that is there for other rules counts only where one of them can read it.
        for name in rule.outputs if rule.is_check or rule.id not in self._drawn_on else ():
            self.note_value(component, name)
        for choice, frames in self.texts(component, rule.id) if rule.is_check else ():
            if choice.state == "held":
                checked = (_check_frame(rule, *pair) for pair in frames.items())
                can_apply = [_note_check(frame, choice.revision) for frame in checked]
            elif choice.state != "inapplicable":
                can_apply = [_can_hold(frame, choice.revision.applies_to) for frame in frames.values()] or [True]
            else:
                continue
            if any(can_apply):
                self.inputs.take(component, rule.verified_by)
                self._note_later_texts(component, rule)

    def _note_later_texts(self, component: str, rule: Rule) -> None:
        for name in rule.superseded_by:
            can_bind = any(name in one.binding | one.open for one in self._selections(self._day(component)))
            if can_bind and (compared := self.book.amendments[name].compared):
                self.inputs.take(SHIP, compared)

    def note_scopes(self) -> None:
        """What chooses the books and the amendments."""
        scopes = [one.scope for one in self.book.books.values()]
        scopes += [own.formula for one in self.book.amendments.values() for own in (one.scope, one.assumed) if own]
        for name in {name for scope in scopes for name in scope.symbols} - {CONTRACT_DATE}:
            self.inputs.note(SHIP, name)


def _computed(text: _Text, output: Output) -> Iterator[Possible]:
    if text.choice.state != "held":
        yield NO_VALUE
        return
    frame, revision = text.frames[output.case], text.choice.revision
    truths = [frame.truth(one.formula) for one in revision.applies_to + revision.valid_for]
    if any(truth != TRUE for truth in truths):
        yield NO_VALUE
    if all(can_be(truth, True) for truth in truths):
        yield frame.symbol(output.symbol)


def _can_hold(frame: OpenFrame, conditions: Sequence[Condition]) -> bool:
    """Notes them up to the first that is sure to be false, as any of those may give the reason."""
    for condition in conditions:
        if can_be(truth := frame.noted_truth(condition.formula), False):
            frame.outside.note_answers(condition.answers)
        if truth == FALSE:
            return False
    return True


def _check_frame(rule: Rule, case: str, frame: OpenFrame) -> OpenFrame:
    """A given value stands in for its formula in the rule's own check too. The value is noted already."""
    own = {one.symbol for one in rule.outputs.values() if one.given and one.case == case}
    if not own:
        return frame
    outside = frame.outside._replace(
        possible=lambda name: None if name in own else frame.symbol(name),
        note=lambda name: None if name in own else frame.note_symbol(name),
    )
    return OpenFrame({name: formula for name, formula in frame.lets.items() if name not in own}, outside)


def _note_check(frame: OpenFrame, revision: Revision) -> bool:
    """Says whether the check can apply."""
    if not _can_hold(frame, revision.applies_to):
        return False
    if _can_hold(frame, revision.valid_for) and (check := revision.check):
        waiver = check.waiver.formula if check.waiver else None
        for formula in filter(None, (check.actual, check.holds, waiver, *dict(check.limits).values())):
            frame.note(formula)
    return True
