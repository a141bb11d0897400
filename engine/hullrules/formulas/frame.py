"""Turns formulas into the steps of a plan. Symbols and branches are taken only if some row may need them."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import Any

import numpy as np

from hullrules.formulas.arithmetic import (
    TOLERANCE,
    both,
    calculate,
    choose,
    compare,
    either,
    is_false,
    is_true,
    is_unknown,
    negation,
    truth_of,
)
from hullrules.formulas.calls import call
from hullrules.formulas.facts import NO_FACTS, Fact, Facts
from hullrules.formulas.plan import UNKNOWN, anywhere
from hullrules.formulas.program import COMPARISONS, Column, Mask, Node, branches_of, word_code


class Quantity:
    """A column, and on demand what it rests on: a sweep that wants numbers alone does not pay for that."""

    __slots__ = ("_facts", "column", "stated")

    def __init__(self, column: Column, facts: Facts | Callable[[], Facts] = NO_FACTS, stated: Mask = np.False_) -> None:
        self.column, self._facts = column, facts
        # For an input: the rows that give it themselves.
        self.stated = stated

    @property
    def facts(self) -> Facts:
        if not isinstance(self._facts, Facts):
            self._facts = self._facts()
        return self._facts


class Frame:
    """The symbols of one rule. Use it inside `trapping()`.

    `outside` supplies those that `lets` does not define, and `answering` the facts for the answers of a `manual`.
    """

    def __init__(
        self,
        lets: Mapping[str, Node],
        outside: Callable[[str], Quantity],
        tables: Mapping[float, Any] | None = None,
        answering: Callable[[Sequence[str]], Facts] = lambda _: NO_FACTS,
    ) -> None:
        self.answering = answering
        # A batch's tables fill as its inputs are read, so an empty mapping must be kept too.
        self.lets, self.outside, self.tables = lets, outside, {} if tables is None else tables
        self._symbols: dict[str, Quantity] = {}
        self._truths: dict[int, tuple[Node, Column]] = {}

    def symbol(self, name: str) -> Quantity:
        if (known := self._symbols.get(name)) is None:
            known = self._symbols[name] = self.quantity(self.lets[name]) if name in self.lets else self.outside(name)
        return known

    def quantity(self, formula: Node) -> Quantity:
        return Quantity(self.column(formula), lambda: self.facts(formula))

    def truth(self, condition: Node) -> Column:
        # The entry holds the node so that its id stays its own.
        if (found := self._truths.get(id(condition))) is None:
            found = self._truths[id(condition)] = (condition, self.column(condition))
        return found[1]

    def column(self, formula: Node) -> Column:
        op = formula.op
        match op:
            case "symbol":
                return self.symbol(formula.data).column
            case "number" | "truth":
                return np.float64(formula.data)
            case "cases":
                return self._cases(formula)
            case "word":
                return np.float64(word_code(formula.data))
            case "date":
                return np.float64(formula.data.toordinal())
            case "pi":
                return np.float64(np.pi)
            case "manual":
                return UNKNOWN
            case "given":
                return truth_of(self.symbol(formula.data).stated)
        # The sides of `and` and `or` are asked for again, to find which of them decides.
        operands = list(map(self.truth if op in ("and", "or") else self.column, formula.args))
        if op in COMPARISONS:
            return compare(
                op, operands[0], operands[1], 0 if any(arg.op == "word" for arg in formula.args) else TOLERANCE
            )
        match op:
            case "and":
                return both(*operands)
            case "or":
                return either(*operands)
            case "not":
                return negation(operands[0])
            case "list":
                return tuple(operands)
            case "call":
                return call(formula.data, operands, self.tables)
        return calculate(op, *operands)

    def _cases(self, formula: Node) -> Column:
        result, waiting = UNKNOWN, np.True_
        for condition, value in branches_of(formula):
            truth = self.truth(condition)
            if anywhere(taken := waiting & is_true(truth)):
                result = choose(taken, self.column(value), result)
            if not anywhere(waiting := waiting & is_false(truth)):
                break
        return result

    def facts(self, formula: Node) -> Facts:
        op = formula.op
        if not formula.branches:
            return _union([self.symbol(name).facts for name in formula.symbols])
        if op == "given":
            return self.symbol(formula.data).facts.filtered(lambda fact: fact.kind == "varied")
        if op == "manual":
            return Facts([Fact("manual", formula.data)]) | self.answering(formula.answers)
        if op == "cases":
            return self._facts_of_cases(branches_of(formula))
        if op not in ("and", "or"):
            return _union([self.facts(arg) for arg in formula.args])
        # Where one side decides, the row does not rest on the others.
        decides = is_false if op == "and" else is_true
        undecided = ~decides(self.truth(formula))
        sides = ((arg, undecided | decides(self.truth(arg))) for arg in formula.args)
        return _union([self.facts(arg).only(rows) for arg, rows in sides if anywhere(rows)])

    def _facts_of_cases(self, branches: list[tuple[Node, Node]]) -> Facts:
        facts, waiting = NO_FACTS, np.True_
        for position, (condition, value) in enumerate(branches):
            truth = self.truth(condition)
            facts |= self.facts(condition).only(waiting)
            if anywhere(taken := waiting & is_true(truth)):
                facts |= self.facts(value).only(taken)
            if anywhere(undecided := waiting & is_unknown(truth)):
                # What every remaining branch lacks is needed whichever way the condition falls.
                options = [self.facts(later) for _, later in branches[position:] if later.op != "manual"]
                facts |= reduce(and_, options).only(undecided) if options else NO_FACTS
            if not anywhere(waiting := waiting & is_false(truth)):
                break
        return facts


def _union(parts: list[Facts]) -> Facts:
    parts = [part for part in parts if part is not NO_FACTS]
    if len(parts) < 3 or any(part.sometimes for part in parts):
        return reduce(Facts.__or__, parts, NO_FACTS)
    return Facts(frozenset().union(*[part.always for part in parts]))
