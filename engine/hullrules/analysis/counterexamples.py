"""Looks for designs on which two sides differ. An example shows that a thing can happen; it proves no rule."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from hullrules.analysis.designs import ROWS, Designs
from hullrules.analysis.leaves import Leaves
from hullrules.analysis.sides import Sides
from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import outcome_under
from hullrules.evaluation.evaluator import Application, Evaluator
from hullrules.evaluation.verdict import FAIL, PASS, STATUSES
from hullrules.formulas.arithmetic import choose, is_true, same
from hullrules.formulas.facts import Fact, Facts
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import UNKNOWN, Plan, values_of
from hullrules.formulas.program import Column, Node, walk
from hullrules.rulebook.inputs import SHIP, InputValue
from hullrules.rulebook.model import Link, Revision, Rule
from hullrules.ships.columns import encode
from hullrules.ships.constraints import broken_constraints
from hullrules.ships.vessel import Part


class Reading(NamedTuple):
    """What one side gives for an example."""

    status: str | None = None
    limit: float | None = None
    actual: float | None = None
    value: float | None = None


class Counterexample(NamedTuple):
    """A value of a rule that did not change may count as an input here."""

    direction: str
    inputs: dict[str, InputValue]
    before: Reading
    after: Reading


class _Answers(NamedTuple):
    # The higher, the more is asked or given; NaN where there is no answer.
    demand: Any
    fails: Any
    # In the order of Reading's fields.
    columns: list[Any]
    source: Quantity

    def reading(self, row: int) -> Reading:
        code, *figures = (None if np.isnan(column[row]) else column[row].item() for column in self.columns)
        return Reading(None if code is None else STATUSES[code], *figures)


class Search:
    """One rule on both sides, over the same designs."""

    def __init__(self, leaves: Leaves, sides: Sides, rule: Rule, scope: Sequence[Node], book_scope: Node) -> None:
        """`scope` and `book_scope` are what a ship must meet, in the leaves of the ship."""
        book = sides.book
        stated = {leaf for one in sides.with_upstream(rule) for sample in one.samples for leaf in sample.figures}
        # A value of which the examples give no figure is worked out from its inputs, so that it is a ship's.
        rules = sides.with_upstream(
            rule, also=lambda link: stated.isdisjoint((link.leaf, leaves.every_case(link.leaf)))
        )
        worked_out = {one.id for one in rules}
        texts = [text for one in rules for text in sides.held(one)]
        formulas = [*(formula for text in texts for formula in _formulas(text)), *scope]
        [under] = sides.selections[1].books
        self.rule, self.designs = rule, Designs(leaves, rules, under, formulas)
        read = (link for one in rules for link in sides.links(one) if link.source != "selection")
        self.of_scope = {leaf for one in scope for leaf in one.symbols}
        optional = {link.leaf for text in texts for link in _asked_whether_given(text)}
        # Where the rule's example states such a value, a ship can give that figure in place of its formula.
        given = {
            Link("input", one.kind, output.given).leaf: Link("value", one.kind, output.id).leaf
            for one in rules[1:]
            for output in one.outputs.values()
            if output.given
        }
        unchanged = (link.leaf for link in read if link.source == "input" or sides.rule_of(link).id not in worked_out)
        for leaf in dict.fromkeys((*unchanged, *given, *sorted(self.of_scope), *book_scope.symbols)):
            self.designs.draw(leaf, leaf in optional or leaf in given, given.get(leaf))
        plan = Plan()
        kinds = dict.fromkeys((SHIP, *(kind for one in rules for kind in (one.kind, *book.kinds[one.kind].links))))
        parts = {kind: Part(kind, kind, tuple((other, other) for other in kinds)) for kind in kinds}
        batch = Batch(book, ROWS, parts, dict.fromkeys(kinds, lambda _: UNKNOWN), plan)
        pinned: dict[str, Quantity] = {}
        batch.pinned = pinned
        for leaf, values in self.designs.values.items():
            codes = {value: encode(value, plan.tables) for value in set(values.tolist())}
            column = plan.known(np.array(list(map(codes.__getitem__, values.tolist()))))
            kind, _, name = leaf.partition(".")
            if leaf.startswith("="):
                pinned[leaf[1:]] = Quantity(column, Facts([Fact("varied", leaf)]))
            else:
                batch.vary(kind, name, column)
                batch.marks[kind, name] = Fact("varied", leaf)
        self.evaluators = [Evaluator(batch, (selection,) * len(parts)) for selection in sides.selections]
        self.allowed = self.designs.in_proportion()
        for kind in kinds:
            for _, broken in broken_constraints(book.kinds[kind], batch.sources[kind], plan):
                self.allowed &= ~values_of(broken)
        frame = Frame({}, lambda leaf: batch.input(SHIP, leaf.partition(".")[2]))
        with trapping():
            for condition in (*scope, book_scope):
                self.allowed &= values_of(is_true(frame.column(condition)))

    def examples(self, value: str | None, words: tuple[str, str]) -> Iterator[Counterexample]:
        """At most one example of more and one of less, under the two `words`: of a value, or else of the check."""
        with trapping():
            before, after = (self._answers(evaluator, value) for evaluator in self.evaluators)
        with np.errstate(all="ignore"):
            rise = np.where(before.demand == after.demand, 0, after.demand - before.demand)
            noise = 1e-7 * np.where(np.isfinite(before.demand), abs(before.demand), 0) + 1e-12
        flips = before.fails != after.fails
        for word, moved, flipped in ((words[0], rise > noise, after.fails), (words[1], rise < -noise, before.fails)):
            # A verdict that turns makes the better example.
            for rows in (flips & flipped & ~np.isnan(rise), moved):
                if (matches := np.flatnonzero(rows & self.allowed)).size:
                    yield self._nearest(word, matches, before, after)
                    break

    def _nearest(self, word: str, rows: Any, before: _Answers, after: _Answers) -> Counterexample:
        """It shows, and is judged by, only the figures that its answers rest on."""
        with trapping():
            facts = before.source.facts | after.source.facts
        reads = {
            leaf: _rows(facts.mask(Fact("varied", leaf))) | (leaf in self.of_scope) for leaf in self.designs.values
        }
        distance = sum((self.designs.distances[leaf] * mask for leaf, mask in reads.items()), np.zeros(ROWS))
        row = int(rows[np.argmin(distance[rows])])
        stated = {leaf.removeprefix("="): self.designs.values[leaf][row] for leaf, mask in reads.items() if mask[row]}
        inputs = {name: value for name, value in stated.items() if value is not None}
        return Counterexample(word, inputs, before.reading(row), after.reading(row))

    def _answers(self, evaluator: Evaluator, value: str | None) -> _Answers:
        if value:
            found = evaluator.value(self.rule.kind, value)
            return _Answers(
                _rows(found.column), _rows(np.False_), [*map(_rows, (UNKNOWN, UNKNOWN, UNKNOWN, found.column))], found
            )
        applied = evaluator.apply(self.rule.kind, self.rule)
        status, figures = applied.verdict
        old, new = (one.apply(self.rule.kind, self.rule).verdict.figures for one in self.evaluators)
        # Where both sides of the check move, they may only be in another unit.
        keeps_a_side = same(old.limit, new.limit) | same(old.actual, new.actual)
        code, shortfall = (
            _rows(status.column),
            _rows(choose(keeps_a_side, figures.shortfall, figures.relative_shortfall)),
        )
        # Beside a requirement, advice asks nothing.
        if _is_advice(applied) and not all(_is_advice(one.apply(self.rule.kind, self.rule)) for one in self.evaluators):
            code, shortfall = np.minimum(code, PASS), _rows(UNKNOWN)
        # A check without figures asks nothing where it passes, and everything where it fails.
        bare = np.select([code == FAIL, code <= PASS], [np.inf, -np.inf], np.nan)
        demand = np.where(np.isnan(shortfall) | np.isnan(bare), bare, shortfall)
        shown = (outcome_under(applied).code, figures.limit, figures.actual, UNKNOWN)
        return _Answers(demand, code == FAIL, [*map(_rows, shown)], status)


def _is_advice(applied: Application) -> bool:
    return bool(applied.revision.check and applied.revision.check.advice)


def _rows(column: Column) -> Any:
    return np.broadcast_to(values_of(column), ROWS)


def _formulas(text: Revision) -> Iterator[Node]:
    yield from (formula for case in text.cases for formula in case.lets.values())
    yield from (condition.formula for condition in text.applies_to + text.valid_for)
    if check := text.check:
        sides = (check.actual, check.holds, check.waiver and check.waiver.formula, *dict(check.limits).values())
        yield from filter(None, sides)


def _asked_whether_given(text: Revision) -> Iterator[Link]:
    symbols = {part.data for formula in _formulas(text) for part in walk(formula) if part.op == "given"}
    return (link for case in text.cases for symbol, link in case.links.items() if symbol in symbols)
