"""Turns formulas into the steps of a plan. Symbols and branches are taken only if some row may need them."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial, reduce
from operator import and_
from typing import Any

import numpy as np
from numpy import float64

from hullrules.formulas.arithmetic import (
    FALSE,
    TOLERANCE,
    TRUE,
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
from hullrules.formulas.facts import NO_FACTS, Fact, Facts, union
from hullrules.formulas.kernels import ARITHMETIC
from hullrules.formulas.plan import UNKNOWN, anywhere
from hullrules.formulas.program import COMPARISONS, Column, Mask, Node, branches_of, word_code

_COMPARISONS = frozenset(COMPARISONS)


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

    def forget(self) -> None:
        """Drops what was worked out, which holds the frame in a cycle."""
        self._symbols.clear()

    def symbol(self, name: str) -> Quantity:
        if (known := self._symbols.get(name)) is None:
            known = self._symbols[name] = self.quantity(self.lets[name]) if name in self.lets else self.outside(name)
        return known

    def quantity(self, formula: Node) -> Quantity:
        return Quantity(self.column(formula), partial(self.facts, formula))

    def condition(self, formula: Node) -> Quantity:
        """A truth, with what it rests on."""
        return Quantity(self.truth(formula), partial(self.facts, formula))

    def truth(self, condition: Node) -> Column:
        # The entry holds the node so that its id stays its own.
        if (found := self._truths.get(id(condition))) is None:
            truth = self.column(condition)
            if truth is not TRUE and truth is not FALSE and type(truth) is float64:
                truth = TRUE if truth == 1 else FALSE if truth == 0 else truth
            found = self._truths[id(condition)] = (condition, truth)
        return found[1]

    def column(self, formula: Node) -> Column:
        # The commonest come first.
        op, args = formula.op, formula.args
        if op == "symbol":
            return (self._symbols.get(formula.data) or self.symbol(formula.data)).column
        if op == "number":
            return float64(formula.data)
        if op in ARITHMETIC:
            if len(args) == 2:
                return calculate(op, self.column(args[0]), self.column(args[1]))
            return calculate(op, *map(self.column, args))
        if op in _COMPARISONS:
            left, right = args
            tolerance = 0 if left.op == "word" or right.op == "word" else TOLERANCE
            return compare(op, self.column(left), self.column(right), tolerance)
        match op:
            case "word":
                return float64(word_code(formula.data))
            case "cases":
                return self._cases(formula)
            # The sides of `and` and `or` are asked for again, to find which of them decides.
            case "and":
                return both(*map(self.truth, args))
            case "or":
                return either(*map(self.truth, args))
            case "not":
                return negation(self.column(args[0]))
            case "truth":
                return TRUE if formula.data else FALSE
            case "given":
                return truth_of(self.symbol(formula.data).stated)
            case "date":
                return float64(formula.data.toordinal())
            case "pi":
                return float64(np.pi)
            case "manual":
                return UNKNOWN
            case "list":
                return tuple(map(self.column, args))
        return call(formula.data, list(map(self.column, args)), self.tables)

    def _first_open(self, formula: Node) -> int:
        """Among the arguments of a `cases`, the place of the first condition that is not false in all rows."""
        args, position = formula.args, 0
        while position < len(args) and self.truth(args[position]) is FALSE:
            position += 2
        return position

    def _cases(self, formula: Node) -> Column:
        args, first = formula.args, self._first_open(formula)
        if first < len(args) and self.truth(args[first]) is TRUE:
            return self.column(args[first + 1])
        result, waiting = UNKNOWN, np.True_
        for condition, value in branches_of(formula):
            truth = self.truth(condition)
            if anywhere(taken := waiting & is_true(truth)):
                result = choose(taken, self.column(value), result)
            if not anywhere(waiting := waiting & is_false(truth)):
                break
        return result

    def facts(self, formula: Node) -> Facts:
        if not formula.branches:
            names = formula.symbols
            if len(names) < 2:
                return self.symbol(names[0]).facts if names else NO_FACTS
            return union([self.symbol(name).facts for name in names])
        op, args = formula.op, formula.args
        if op == "given":
            return self.symbol(formula.data).facts.filtered(lambda fact: fact.kind == "varied")
        if op == "manual":
            return Facts([Fact("manual", formula.data)]) | self.answering(formula.answers)
        if op == "cases":
            if (first := self._first_open(formula)) < len(args) and self.truth(args[first]) is TRUE:
                return union(map(self.facts, (*args[: first + 1 : 2], args[first + 1])))
            return self._facts_of_cases(branches_of(formula))
        return self._facts_of_sides(formula) if op in ("and", "or") else union(map(self.facts, args))

    def _facts_of_sides(self, formula: Node) -> Facts:
        """Where one side decides, the row does not rest on the others."""
        decides, neutral = (is_false, TRUE) if formula.op == "and" else (is_true, FALSE)
        if (whole := self.truth(formula)) is neutral:
            return union(map(self.facts, formula.args))
        undecided, parts = ~decides(whole), []
        for arg in formula.args:
            if anywhere(rows := undecided | decides(self.truth(arg))):
                parts.append(self.facts(arg).only(rows))
        return union(parts)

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
