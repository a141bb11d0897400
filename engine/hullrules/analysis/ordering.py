"""Proves, branch by branch, that one revision never asks less than another, or never gives less."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import sympy

from hullrules.analysis.bounds import ANYTHING, Interval, between, bounds
from hullrules.analysis.leaves import Inliner, Leaves, TooComplex, branch_values
from hullrules.analysis.proof import Prover, to_sympy
from hullrules.analysis.regions import MAX_STEPS, Region, Span, Splitter
from hullrules.analysis.sides import Sides
from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.parser import Expr
from hullrules.formulas.printing import formula_text
from hullrules.formulas.program import CONDITIONS, Node, node
from hullrules.formulas.symbolic import one_at_a_time
from hullrules.rulebook.model import FLOORS, LoadCase, Revision, Rule

MAX_REGIONS = 400


class Claim(NamedTuple):
    """What is to be proved of the new revision against the old. Both together make them equivalent."""

    never_less: bool
    never_more: bool


class _Demand(NamedTuple):
    """A check, or one value, of one revision in one load case."""

    applies: Node
    valid: Node
    waived: Node
    holds: Node | None
    # For a check, how far each limit is exceeded and whether it is strict; for a value, the value.
    demands: tuple[tuple[Node, bool], ...]
    is_advice: bool = False


class _Outcome(NamedTuple):
    state: Literal["met", "unmet", "open", "figures"]
    demands: tuple[tuple[Node, bool], ...] = ()


@one_at_a_time
def is_proved(leaves: Leaves, sides: Sides, rule: Rule, symbol: str | None, claim: Claim) -> bool:
    """For the check, or else for the value that `symbol` names."""
    old, new = sides.held(rule)
    # With the rules upstream written out, a proof is either short or out of reach.
    steps = MAX_STEPS if sides.alone else MAX_STEPS // 20

    def holds(before: LoadCase, after: LoadCase, shorten: bool) -> bool:
        try:
            texts = (old, sides.inliner(0, before)), (new, sides.inliner(1, after))
            return _Comparison(Splitter(leaves, steps), rule, *texts, symbol, shorten).proves(claim)
        except (TooComplex, RecursionError):
            return False

    return all(holds(*cases, True) or holds(*cases, False) for cases in zip(old.cases, new.cases, strict=True))


def _text(revision: Revision, inline: Inliner, symbol: str | None) -> _Demand:
    applies, valid = (
        inline(node("and", node("truth", data=True), *(condition.formula for condition in gate)))
        for gate in (revision.applies_to, revision.valid_for)
    )
    never = node("truth", data=False)
    if symbol or (check := revision.check) is None:
        value = inline(node("symbol", data=symbol))
        return _Demand(node("truth", data=True), node("and", applies, valid), never, None, ((value, False),))
    demands = []
    for relation, limit in check.limits:
        assert check.actual is not None
        sides = (limit, check.actual) if relation in FLOORS else (check.actual, limit)
        demands.append((inline(node("sub", *sides)), relation in ("above", "below")))
    waived = inline(check.waiver.formula) if check.waiver else never
    holds = inline(check.holds) if check.holds else None
    return _Demand(applies, valid, waived, holds, tuple(demands), check.advice)


class _Comparison:
    def __init__(
        self,
        splitter: Splitter,
        rule: Rule,
        old: tuple[Revision, Inliner],
        new: tuple[Revision, Inliner],
        symbol: str | None,
        shorten: bool,
    ) -> None:
        leaves = splitter.leaves
        self.leaves, self.splitter = leaves, splitter
        inliners = old[1], new[1]
        texts = _text(old[0], inliners[0], symbol), _text(new[0], inliners[1], symbol)
        # Not looking into the branching parts that both texts share is quicker, but forgets how they are related.
        shared = set(inliners[0].symbols.values()) & set(inliners[1].symbols.values())
        self.stand_ins = {part: self._stand_in(part) for part in shared if shorten and _is_branching_number(part)}
        self.old, self.new = (
            text._replace(demands=tuple((self._shortened(demand), strict) for demand, strict in text.demands))
            for text in texts
        )
        kinds = (leaves.book.kinds[name] for name in (rule.kind, *leaves.book.kinds[rule.kind].links))
        self.at_most = {
            f"{kind.name}.{smaller.data}": f"{kind.name}.{larger.data}"
            for kind in kinds
            for constraint in kind.constraints
            if constraint.formula.op in ("lt", "le")
            for smaller, larger in [constraint.formula.args]
            if smaller.op == larger.op == "symbol"
        }

    def _stand_in(self, part: Node) -> Node:
        name = f"part {len(self.leaves.stand_ins)}"
        self.leaves.stand_ins[name] = bounds(part, self.leaves.interval)
        return node("symbol", data=name)

    def _shortened(self, formula: Node) -> Node:
        if not formula.branches or formula.op in ("and", "or", "not"):
            return formula
        if formula in self.stand_ins:
            return self.stand_ins[formula]
        return node(formula.op, *map(self._shortened, formula.args), data=formula.data)

    def proves(self, claim: Claim) -> bool:
        if self.old == self.new or self.old.is_advice != self.new.is_advice:
            return self.old == self.new
        pairs = (
            (before, after, part)
            for before, region in self._outcomes(self.old, {})
            for after, part in self._outcomes(self.new, region)
        )
        return all(
            count < MAX_REGIONS
            and (not claim.never_less or self._never_less(after, before, part))
            and (not claim.never_more or self._never_less(before, after, part))
            for count, (before, after, part) in enumerate(pairs)
        )

    def _outcomes(self, text: _Demand, region: Region) -> Iterator[tuple[_Outcome, Region]]:
        stages = [(text.applies, False, "met"), (text.valid, False, "open"), (text.waived, True, "met")]
        stages += [(text.holds, True, "met")] if text.holds else []
        waiting = [region]
        for condition, ends_on, state in stages:
            parts = [pair for one in waiting for pair in self.splitter.split(condition, one)]
            yield from (
                (_Outcome("met" if state == "met" else "open"), part) for truth, part in parts if truth == ends_on
            )
            waiting = [part for truth, part in parts if truth != ends_on]
        for one in waiting:
            if text.holds:
                yield _Outcome("unmet"), one
                continue
            for resolved, part in self.splitter.resolve(node("list", *(demand for demand, _ in text.demands)), one):
                strictness = (strict for _, strict in text.demands)
                figures = tuple(zip(resolved.args, strictness, strict=True)) if resolved.op == "list" else ()
                yield _Outcome("figures" if figures else "open", figures), part

    def _never_less(self, this: _Outcome, that: _Outcome, region: Region) -> bool:
        if this == that:
            return True
        if "open" in (this.state, that.state):
            return False
        if that.state == "met" or this.state == "unmet":
            return True
        if this.state != "figures" or that.state != "figures":
            return False
        this, that = (
            one._replace(demands=tuple((self._calls_named(demand), strict) for demand, strict in one.demands))
            for one in (this, that)
        )
        formulas = [demand for demand, _ in this.demands + that.demands]
        symbols, prover = self._algebra(formulas, region)
        return all(
            any(
                strict >= other_strict and prover.at_least(to_sympy(ours, symbols), to_sympy(theirs, symbols))
                for ours, strict in this.demands
            )
            for theirs, other_strict in that.demands
        )

    def _calls_named(self, formula: Node) -> Node:
        """A function that is known to stay below another becomes an input that does."""
        if formula.op == "call":
            for name, function in FUNCTIONS.items():
                if function.share_of and formula.data in (name, function.share_of):
                    part, whole = (formula_text(formula._replace(data=one)) for one in (name, function.share_of))
                    self.leaves.stand_ins |= dict.fromkeys((part, whole), between(0, None))
                    self.at_most[part] = whole
                    return node("symbol", data=formula_text(formula))
        return node(formula.op, *map(self._calls_named, formula.args), data=formula.data) if formula.args else formula

    def _algebra(self, formulas: list[Node], region: Region) -> tuple[dict[str, Expr], Prover]:
        intervals: dict[str, Interval] = {}
        symbols: dict[str, Expr] = {}
        for name in sorted({name for formula in formulas for name in formula.symbols}):
            span: Span = self.splitter.span(node("symbol", data=name), region)
            intervals[name] = between(span.low[0], span.high[0])
            sign = "positive" if span.low > (0, 0) else "nonnegative" if span.low == (0, 0) else "real"
            symbols[name] = sympy.Symbol(name, **{sign: True})
        # An input that may not exceed another is a fraction of it.
        for smaller, larger in self.at_most.items():
            if smaller in symbols and larger in symbols and symbols[smaller].is_nonnegative:
                intervals[f"{smaller} share"] = between(0, 1)
                symbols[smaller] = symbols[larger] * sympy.Symbol(f"{smaller} share", nonnegative=True)
        return symbols, Prover(lambda name: intervals.get(name, ANYTHING))


def _is_branching_number(part: Node) -> bool:
    is_condition = part.op in (*CONDITIONS, "list")
    is_choice = part.op == "cases" and any(value.op == "word" for value in branch_values(part))
    return part.branches and not is_condition and not is_choice
