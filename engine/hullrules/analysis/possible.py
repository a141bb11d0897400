"""What a formula can still come to, and which of its symbols can still count, while some inputs are not yet stated."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import product
from math import prod
from typing import NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.arithmetic import TOLERANCE, calculate, compare, negation
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import UNKNOWN
from hullrules.formulas.program import COMPARISONS, Node, branches_of

# Numbers as in a column, with None for "no value". None in place of the set is anything at all.
Possible: TypeAlias = frozenset[float | None] | None
TRUE, FALSE = frozenset[float | None]([1.0]), frozenset[float | None]([0.0])
NO_VALUE = frozenset[float | None]([None])
# Past this many combinations of operands, the result is taken to be anything.
_MOST_COMBINATIONS = 8
_CONSTANTS = Frame({}, lambda _: Quantity(UNKNOWN))


def can_be(possible: Possible, value: float | None) -> bool:
    """True and False stand for the truths."""
    return possible is None or value in possible


def any_of(options: Iterable[Possible]) -> Possible:
    """All that one or another of these can be."""
    found = frozenset[float | None]()
    for option in options:
        if option is None:
            return None
        found |= option
    return found


class Outside(NamedTuple):
    """The symbols that a frame does not define: what each can be, and whom to tell that it can count."""

    possible: Callable[[str], Possible]
    note: Callable[[str], None] = lambda _: None
    # The same for `given()`.
    given: Callable[[str], Possible] = lambda _: None
    note_given: Callable[[str], None] = lambda _: None
    note_answers: Callable[[Sequence[str]], None] = lambda _: None


class OpenFrame:
    """A `Frame` over all the ways to state what is absent. It errs towards "can". Use it inside `trapping()`."""

    def __init__(self, lets: Mapping[str, Node], outside: Outside) -> None:
        self.lets, self.outside = lets, outside
        self._symbols: dict[str, Possible] = {}
        self._truths: dict[int, tuple[Node, Possible]] = {}
        self._noted: set[str] = set()

    def symbol(self, name: str) -> Possible:
        if name not in self._symbols:
            self._symbols[name] = self.possible(self.lets[name]) if name in self.lets else self.outside.possible(name)
        return self._symbols[name]

    def truth(self, condition: Node) -> Possible:
        # The entry holds the node so that its id stays its own.
        if id(condition) not in self._truths:
            self._truths[id(condition)] = (condition, self.possible(condition))
        return self._truths[id(condition)][1]

    def possible(self, formula: Node) -> Possible:
        match formula.op:
            case "symbol":
                return self.symbol(formula.data)
            case "given":
                return self.outside.given(formula.data)
            case "and" | "or":
                return self._joined(formula)
            case "cases":
                return self._of_cases(formula)
            case "call" | "list":
                return None
        if not formula.args:
            return _constant(formula)
        operands = []
        for arg in formula.args:
            if (operand := self.possible(arg)) is None:
                return None
            operands.append(operand)
        return _worked(formula.op, any(arg.op == "word" for arg in formula.args), *operands)

    def _joined(self, formula: Node) -> Possible:
        decisive, sides = formula.op == "or", []
        for arg in formula.args:
            if (side := self.truth(arg)) == (TRUE if decisive else FALSE):
                return side
            sides.append(side)
        if all(can_be(side, not decisive) for side in sides):
            return any_of(sides)
        return frozenset(value for value in (decisive, None) if any(can_be(side, value) for side in sides))

    def _of_cases(self, formula: Node) -> Possible:
        options: list[Possible] = []
        for condition, value in branches_of(formula):
            truth = self.truth(condition)
            options += [NO_VALUE] if can_be(truth, None) else []
            options += [self.possible(value)] if can_be(truth, True) else []
            if not can_be(truth, False):
                return any_of(options)
        return any_of([*options, NO_VALUE])

    def noted_truth(self, condition: Node) -> Possible:
        """What a condition can be, with what it can rest on noted."""
        self.note(condition)
        return self.truth(condition)

    def note_symbol(self, name: str) -> None:
        if name not in self._noted:
            self._noted.add(name)
            if name in self.lets:
                self.note(self.lets[name])
            else:
                self.outside.note(name)

    def note(self, formula: Node) -> None:
        """Tells `outside` of each symbol that the formula can rest on."""
        if not formula.branches:
            for name in formula.symbols:
                self.note_symbol(name)
        elif formula.op == "given":
            self.outside.note_given(formula.data)
        elif formula.op == "manual":
            self.outside.note_answers(formula.answers)
        else:
            for part in self._parts_that_count(formula):
                self.note(part)

    def _parts_that_count(self, formula: Node) -> Sequence[Node]:
        if formula.op in ("and", "or"):
            decisive = TRUE if formula.op == "or" else FALSE
            return [arg for arg in formula.args if self.truth(arg) == decisive] or formula.args
        if formula.op != "cases":
            return formula.args
        parts: list[Node] = []
        for condition, value in branches_of(formula):
            truth = self.truth(condition)
            parts += (condition,) if truth == FALSE else (condition, value)
            if truth == TRUE:
                break
        return parts


@lru_cache(maxsize=4096)
def _constant(leaf: Node) -> Possible:
    return frozenset([_plain(_CONSTANTS.column(leaf))])


@lru_cache(maxsize=8192)
def _worked(op: str, is_of_words: bool, *operands: frozenset[float | None]) -> Possible:
    if prod(map(len, operands)) > _MOST_COMBINATIONS:
        return None

    def one(*numbers: float | None) -> float:
        columns = [UNKNOWN if number is None else np.float64(number) for number in numbers]
        if op in COMPARISONS:
            return float(compare(op, columns[0], columns[1], 0 if is_of_words else TOLERANCE))
        return float(negation(columns[0]) if op == "not" else calculate(op, *columns))

    return frozenset(_plain(one(*numbers)) for numbers in product(*operands))


def _plain(number: float) -> float | None:
    return float(number) if number == number else None
