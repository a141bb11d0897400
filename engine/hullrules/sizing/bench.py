"""Runs one design with some inputs set otherwise, many trials at once, under one or several editions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import joined_outcome
from hullrules.evaluation.check import rules_for
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.grouping import reasoned_selections, selections_of
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import ADVICE, FAIL, NOT_APPLICABLE, PASS
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import values_of
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import SHIP, Input, InputValue, Kind
from hullrules.rulebook.model import RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.columns import encode
from hullrules.ships.constraints import broken_constraints
from hullrules.ships.vessel import Vessel

# A component and one of its inputs.
Key: TypeAlias = tuple[str, str]
Setting: TypeAlias = Mapping[Key, InputValue]


class Answers(NamedTuple):
    """A line for each of the bench's `checks`, and a column for each trial."""

    codes: Any
    # Whether the limit that governs is a least value.
    is_floor: Any

    @property
    def is_in_order(self) -> Any:
        return (self.codes == PASS) | (self.codes == NOT_APPLICABLE) | (self.codes == ADVICE)

    def of(self, trials: Any) -> "Answers":
        return Answers(self.codes[:, trials], self.is_floor[:, trials])


def title(key: Key) -> str:
    """As a register has it."""
    return ".".join(key).removeprefix(f"{SHIP}.")


def lacking(kinds: Mapping[str, Kind], result: Result) -> list[Key]:
    """A result's `missing`, by component. `kinds` has the kind of each component."""
    own = kinds[result.component]
    named = (name.rpartition(".") for name in result.missing)
    return [
        (owner or (result.component if name in own.inputs or name in own.links else SHIP), name)
        for owner, _, name in named
    ]


def is_scantling(kinds: Mapping[str, Kind], key: Key) -> bool:
    """A link or an unknown component has no role."""
    declared = kinds[key[0]].inputs.get(key[1]) if key[0] in kinds else None
    return declared is not None and declared.role == "scantling"


def with_setting(vessel: Vessel, setting: Setting) -> Vessel:
    """The vessel with these inputs over its own."""
    inputs = {SHIP: vessel.ship, **vessel.components}
    for (component, name), value in setting.items():
        inputs[component] = inputs[component]._replace(own={**inputs[component].own, name: value})
    return replace(vessel, ship=inputs.pop(SHIP), components=inputs)


class Bench:
    """`checks` names each line of its answers as "component: check", once for each view, and then each constraint."""

    def __init__(self, book: RuleBook, vessel: Vessel, views: Sequence[View]) -> None:
        self.book, self.vessel = book, vessel
        self.kinds = {SHIP: book.kinds[SHIP]} | {part.name: book.kinds[part.kind] for part in vessel.parts}
        self._selections = [selections_of(book, vessel, reasoned_selections(book, [vessel], view)[0]) for view in views]
        self._rules = [(component, rule) for component, rule in rules_for(book, vessel.parts) if rule.is_check]
        self.checks = [f"{component}: {rule.id}" for _ in views for component, rule in self._rules]
        self.constraints = slice(len(self.checks), None)
        self.checks += [
            message("input: {cause}", cause=quoted(one.otherwise))
            for kind in self.kinds.values()
            for one in kind.constraints
        ]

    def declared(self, key: Key) -> Input:
        return self.kinds[key[0]].inputs[key[1]]

    def stated(self, key: Key) -> InputValue | None:
        inputs = self.vessel.ship if key[0] == SHIP else self.vessel.components[key[0]]
        return inputs.own.get(key[1], inputs.shared.get(key[1]))

    def run(self, trials: Sequence[Setting], base: Setting) -> Answers:
        """Each trial goes over `base`, and that over the design."""
        batch = Batch.of(self.book, [with_setting(self.vessel, base)])
        columns: dict[Key, Any] = {}
        for row, trial in enumerate(trials):
            for key, value in trial.items():
                if key not in columns:
                    columns[key] = np.full(len(trials), batch.sources[key[0]](key[1]))
                columns[key][row] = encode(value, {})
        for key, column in columns.items():
            batch.vary(*key, batch.plan.known(column))
        with trapping():
            evaluators = [Evaluator(batch, selections) for selections in self._selections]
            outcomes = [joined_outcome(one, component, rule) for one in evaluators for component, rule in self._rules]
        lines = [(values_of(one.code), values_of(one.is_floor)) for one in outcomes]
        for component, kind in self.kinds.items():
            broken = broken_constraints(kind, batch.sources[component], batch.plan)
            lines += [(np.where(values_of(rows), FAIL, PASS), True) for _, rows in broken]
        found = Answers(np.empty((len(lines), len(trials)), np.int8), np.empty((len(lines), len(trials)), np.bool_))
        for position, line in enumerate(lines):
            found.codes[position], found.is_floor[position] = line
        return found

    def can_load(self, answers: Answers) -> Any:
        """The trials that break no constraint, so that a file may state them."""
        return answers.is_in_order[self.constraints].all(axis=0)

    def named(self, lines: Any) -> tuple[str, ...]:
        """The checks of a mask over the lines, each once."""
        return tuple(dict.fromkeys(self.checks[line] for line in np.flatnonzero(lines)))
