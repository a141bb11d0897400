"""Splits the space of inputs by conditions. A region may be larger than the true one, never smaller."""

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple, TypeAlias

from hullrules.analysis.bounds import bounds
from hullrules.analysis.leaves import Leaves, TooComplex
from hullrules.errors import all_of, any_of
from hullrules.formulas.printing import formula_text, number_text
from hullrules.formulas.program import COMPARISONS, MIRRORED, Node, branches_of, node
from hullrules.messages import message

MAX_STEPS = 50_000
# Where no branch holds.
HOLE = node("hole")


class Span(NamedTuple):
    """Each end is a number with a nudge, so that (4.5, 1) lies just above 4.5."""

    low: tuple[float, int]
    high: tuple[float, int]


# For a number its span, for a choice the words that it can be, and for a condition its truth.
Region: TypeAlias = Mapping[Node, Span | frozenset[str] | bool]


class Splitter:
    """Raises TooComplex once it has used up its steps."""

    def __init__(self, leaves: Leaves, most_steps: int = MAX_STEPS) -> None:
        self.leaves, self.steps_left = leaves, most_steps

    def split(self, condition: Node, region: Region) -> Iterator[tuple[bool, Region]]:
        """The parts of the region in which the condition is true, and those in which it is false."""
        self.steps_left -= 1
        if self.steps_left < 0:
            raise TooComplex
        op = condition.op
        if op == "truth":
            yield condition.data, region
        elif op == "not":
            yield from ((not truth, part) for truth, part in self.split(condition.args[0], region))
        elif op in ("and", "or"):
            for truth, part in self.split(condition.args[0], region):
                if truth == (op == "or") or len(condition.args) == 1:
                    yield truth, part
                else:
                    yield from self.split(node(op, *condition.args[1:]), part)
        elif op in COMPARISONS:
            for resolved, part in self.resolve(condition, region):
                yield from self._comparison(resolved, part) if resolved.op == op else [(True, part), (False, part)]
        elif condition in region:
            yield bool(region[condition]), region
        else:
            yield from ((truth, {**region, condition: truth}) for truth in (True, False))

    def resolve(self, formula: Node, region: Region) -> Iterator[tuple[Node, Region]]:
        """The formula with its branches taken, in each part of the region; or the hole or `manual` that it meets."""
        if not formula.branches or not formula.args:
            yield formula, region
        elif formula.op == "cases":
            for value, part in self.branches(formula, region):
                yield from self.resolve(value, part)
        else:
            yield from self._arguments(formula, (), region)

    def branches(self, cases: Node, region: Region) -> Iterator[tuple[Node, Region]]:
        waiting = [region]
        for condition, value in branches_of(cases):
            parts = [pair for one in waiting for pair in self.split(condition, one)]
            yield from ((value, part) for truth, part in parts if truth)
            waiting = [part for truth, part in parts if not truth]
        yield from ((HOLE, part) for part in waiting)

    def _arguments(self, formula: Node, done: tuple[Node, ...], region: Region) -> Iterator[tuple[Node, Region]]:
        if len(done) == len(formula.args):
            yield node(formula.op, *done, data=formula.data), region
            return
        for argument, part in self.resolve(formula.args[len(done)], region):
            if argument.op in ("hole", "manual"):
                yield argument, part
            else:
                yield from self._arguments(formula, (*done, argument), part)

    def _comparison(self, comparison: Node, region: Region) -> Iterator[tuple[bool, Region]]:
        op, (left, right) = comparison.op, comparison.args
        if left.op in ("word", "number") or (right.op not in ("word", "number") and repr(right) < repr(left)):
            op, left, right = MIRRORED[op], right, left
        if right.op == "word":
            yield from ((is_word == (op == "eq"), part) for is_word, part in self._is_word(left, right.data, region))
            return
        subject, edge = (left, right.data) if right.op == "number" else (node("sub", left, right), 0.0)
        span = self.span(subject, region)
        below, at, above = Span((-inf, 0), (edge, -1)), Span((edge, 0), (edge, 0)), Span((edge, 1), (inf, 0))
        up_to, onward = Span(below.low, at.high), Span(at.low, above.high)
        pieces = {
            "lt": [(True, below), (False, onward)],
            "le": [(True, up_to), (False, above)],
            "gt": [(True, above), (False, up_to)],
            "ge": [(True, onward), (False, below)],
        }.get(op, [(op == "ne", below), (op == "eq", at), (op == "ne", above)])
        for truth, piece in pieces:
            if (narrowed := Span(max(span.low, piece.low), min(span.high, piece.high))).low <= narrowed.high:
                yield truth, {**region, subject: narrowed}

    def span(self, subject: Node, region: Region) -> Span:
        if isinstance(known := region.get(subject), Span):
            return known
        interval = bounds(subject, self.leaves.interval)
        declared = self.leaves.input(subject.data) if subject.op == "symbol" else None
        nudges = (declared.above is not None, -(declared.below is not None)) if declared else (0, 0)
        return Span((float(interval.a), nudges[0]), (float(interval.b), nudges[1]))

    def _is_word(self, subject: Node, word: str, region: Region) -> Iterator[tuple[bool, Region]]:
        if subject.op == "word":
            yield subject.data == word, region
        elif words := region.get(subject, frozenset(self.leaves.words(subject.data))):
            assert isinstance(words, frozenset)
            yield from ((word in part, {**region, subject: part}) for part in (words & {word}, words - {word}) if part)
        else:
            yield from self.split(node("symbol", data=f'{subject.data} == "{word}"'), region)


def region_text(region: Region) -> str:
    """A region in words, for a finding."""
    parts = []
    for subject, known in region.items():
        name = formula_text(subject, lambda leaf: leaf.removeprefix("="))
        if isinstance(known, bool):
            parts.append(name if known else message("not {condition}", condition=name))
        elif isinstance(known, frozenset):
            parts.append(message("{name} is {choices}", name=name, choices=any_of(sorted(known))))
        else:
            (low, above), (high, below) = known
            parts.append(
                f"{number_text(low)} {'<' if above else '<='} {name} {'<' if below else '<='} {number_text(high)}"
            )
    return all_of(parts)
