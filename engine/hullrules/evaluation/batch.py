"""Ships with the same components, and their inputs as rules see them: filled in, and without what is in doubt."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial, reduce
from operator import or_
from typing import Any

import numpy as np

from hullrules.evaluation.derivation import derived
from hullrules.evaluation.stated import Taken, Taking
from hullrules.formulas.arithmetic import blanked, calculate, choose, is_true, is_unknown
from hullrules.formulas.facts import NO_FACTS, Fact, Facts, contradiction, fact_where, union
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.plan import UNKNOWN, Plan, anywhere, everywhere
from hullrules.formulas.program import Column, Mask, Node, node, renamed
from hullrules.messages import joined, message, quoted
from hullrules.rulebook.inputs import OF, SHIP, Conflict, Input
from hullrules.rulebook.model import RuleBook
from hullrules.ships.columns import ColumnSource, columns_of, input_quantity
from hullrules.ships.vessel import Part, Vessel


@dataclass
class Batch:
    """Ships with the same components, as the columns of one plan."""

    book: RuleBook
    size: int
    # The ship comes first, as a part of its own kind.
    parts: dict[str, Part]
    sources: dict[str, ColumnSource]
    plan: Plan
    # Values that are taken as they stand. Examples use them to test a rule apart from those upstream.
    pinned: Mapping[str, Quantity] = field(default_factory=dict)
    # Shared by every evaluator of the batch, so that a rule which an amendment does not reach runs only once.
    applications: dict[object, Any] = field(default_factory=dict, init=False)
    inputs: dict[tuple[str, str], Quantity] = field(default_factory=dict, init=False)
    # Set these two before any rule has read an input. A mark is a fact that all which rests on its input shows.
    marks: dict[tuple[str, str], Fact] = field(default_factory=dict)
    tracks_reads: bool = False
    taking: Taking = Taking.STATED
    # The inputs as `unless` and conflicts see them, before any is found to be contradicted.
    _figures: dict[tuple[str, str], Taken] = field(default_factory=dict, init=False)
    _defaulted: dict[tuple[str, str], Quantity] = field(default_factory=dict, init=False)
    # Shared by the batches that differ in `taking` alone.
    _by_taking: dict[Taking, "Batch"] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, book: RuleBook, vessels: Sequence[Vessel], plan: Plan | None = None) -> "Batch":
        plan, parts = plan or Plan(), vessels[0].parts
        sources = {part.name: columns_of([one.components[part.name] for one in vessels], plan) for part in parts}
        sources[SHIP] = columns_of([vessel.ship for vessel in vessels], plan)
        return cls(book, len(vessels), {part.name: part for part in (Part(SHIP, SHIP), *parts)}, sources, plan)

    def vary(self, component: str, name: str, column: Column) -> None:
        """Puts a column in the place of an input, before any rule has read it."""
        rest = self.sources[component]
        self.sources[component] = lambda wanted: column if wanted == name else rest(wanted)

    def with_figures(self, taking: Taking) -> "Batch":
        """The same ships, with other figures taken where a stated one differs from the computed one."""
        self._by_taking.setdefault(self.taking, self)
        if taking not in self._by_taking:
            self._by_taking[taking] = replace(self, taking=taking)
        return self._by_taking[taking]

    @cached_property
    def stated_computable(self) -> dict[tuple[str, str], str]:
        """The figures that some row states and that can also be computed, each with its name as `kind.input`."""
        names = self.book.kept(_computable_by_kind)
        return {
            (component, name): f"{part.kind}.{name}"
            for component, part in self.parts.items()
            for name in names.get(part.kind, ())
            if anywhere(~is_unknown(self.sources[component](name)))
        }

    def release(self) -> None:
        """Frees what was worked out. It is held in cycles, and would else be left to the garbage collector."""
        for batch in self._by_taking.values() or [self]:
            for application in batch.applications.values():
                application.release()
            for worked in (batch.applications, batch.inputs, batch._figures, batch._defaulted):
                worked.clear()
        self._by_taking.clear()

    def linked(self, component: str, kind: str) -> str | None:
        part = self.parts[component]
        return component if kind == part.kind else SHIP if kind == SHIP else dict(part.links).get(kind)

    def declared(self, component: str, name: str) -> Input:
        return self.book.kinds[self.parts[component].kind].inputs[name]

    def full_name(self, component: str, name: str) -> str:
        """An input as `kind.input`."""
        return f"{self.parts[component].kind}.{name}"

    def input(self, component: str, name: str) -> Quantity:
        """It has no value in the rows in which other inputs contradict it."""
        if (found := self.inputs.get((component, name))) is None:
            found = self._with_default(component, name)
            if self.declared(component, name).derivation and anywhere(found.stated):
                # Once more, since what it follows from may be contradicted.
                found = self._derived(component, name, self.input).quantity
            for rows, facts in self._conflicts.get((component, name), ()):
                found = _blanked(found, rows, facts.__or__)
            self.inputs[component, name] = found
        return found

    def contradictions(self) -> dict[str, Mask]:
        """By its reason, the rows of each contradiction among the inputs that have been read."""
        batches = [one for one in self._by_taking.values() or [self] if one.taking != Taking.AT_BEST]
        facts = union(one.facts for batch in batches for one in list(batch.inputs.values()))
        return {fact.subject: facts.mask(fact) for fact in facts.named("contradicted")}

    def derived_rows(self, component: str, name: str) -> Mask:
        """The rows in which an input comes from its formula."""
        return self._figure(component, name).is_computed

    def frame(self, component: str, read: Callable[[str, str], Quantity] | None = None) -> Frame:
        """For the formulas of a kind's own files, which name each input as `kind.input`."""

        def outside(full_name: str) -> Quantity:
            if OF not in full_name:
                kind, _, name = full_name.partition(".")
                owner = self.linked(component, kind)
                unlinked = Facts([Fact("missing", kind, component)])
                return (read or self.input)(owner, name) if owner else Quantity(UNKNOWN, unlinked)
            found = [(read or self.input)(*key) for key in self._inputs_named(component, full_name)]
            # What is not stated can only add to it.
            columns = (choose(is_unknown(one.column), np.float64(0), one.column) for one in found)
            total = reduce(partial(calculate, full_name.partition(OF)[0]), columns, np.float64(0))
            return Quantity(total, lambda: union(one.facts for one in found).without("missing"))

        def answering(full_names: Sequence[str]) -> Facts:
            inputs = (key for one in full_names for key in self._inputs_named(component, one))
            return Facts(Fact("answer", name, owner) for owner, name in inputs)

        return Frame({}, outside, self.plan.tables, answering)

    def _inputs_named(self, component: str, full_name: str) -> list[tuple[str, str]]:
        kind, _, name = full_name.rpartition(OF)[2].partition(".")
        if OF not in full_name:
            return [(owner, name)] if (owner := self.linked(component, kind)) else []
        own = self.parts[component].kind
        return [
            (one.name, name)
            for one in self.parts.values()
            if one.kind == kind and self.linked(one.name, own) == component
        ]

    def _plain(self, component: str, name: str) -> Quantity:
        declared = self.declared(component, name)
        plain = input_quantity(declared, self.sources[component](name), component)
        if self.taking == Taking.AT_BEST and declared.at_best:
            best = self.frame(component, self._plain).column(declared.at_best)
            plain = Quantity(choose(is_unknown(plain.column), best, plain.column), plain.facts, plain.stated)
        stated = [Fact("given", name, component)] if declared.overrides else []
        if self.tracks_reads:
            stated.append(Fact("read", name, component))
        mark = self.marks.get((component, name))
        if not stated and not mark:
            return plain
        if not mark and everywhere(plain.stated):
            return Quantity(plain.column, Facts(stated), plain.stated)
        always = Facts([mark]) if mark else NO_FACTS
        return Quantity(plain.column, lambda: plain.facts | Facts(stated).only(plain.stated) | always, plain.stated)

    def _derived(self, component: str, name: str, read: Callable[[str, str], Quantity]) -> Taken:
        declared, plain = self.declared(component, name), self._plain(component, name)
        if declared.derivation is None:
            return Taken(plain)
        return derived(declared, component, plain, self.frame(component, read), self.taking)

    def _figure(self, component: str, name: str) -> Taken:
        if (found := self._figures.get((component, name))) is None:
            found = self._figures[component, name] = self._derived(component, name, self._with_default)
        return found

    def _with_default(self, component: str, name: str) -> Quantity:
        if (found := self._defaulted.get((component, name))) is None:
            found = self._defaulted[component, name] = self._unless_lapsed(component, name)
        return found

    def _unless_lapsed(self, component: str, name: str) -> Quantity:
        plain, unless = self._figure(component, name).quantity, self.declared(component, name).unless
        if unless is None or not anywhere(~plain.stated):
            return plain
        frame = self.frame(component, lambda owner, other: self._figure(owner, other).quantity)
        lapsed = is_true(frame.truth(unless)) & ~plain.stated

        def facts(own: Facts) -> Facts:
            is_default = own.filtered(lambda fact: fact.kind == "default").only(~lapsed)
            absent = fact_where(lapsed, Fact("missing", name, component))
            return own.filtered(lambda fact: fact.kind != "default") | is_default | absent | _marks(frame, unless)

        return _blanked(plain, lapsed, facts)

    @cached_property
    def _conflicts(self) -> dict[tuple[str, str], list[tuple[Mask, Facts]]]:
        """By component and input, the rows in which it is contradicted, and the facts of that."""
        found: dict[tuple[str, str], list[tuple[Mask, Facts]]] = {}
        if self.taking == Taking.AT_BEST:
            # The best values of absent inputs are no design, and need not fit the stated ones.
            return found
        for component, part in self.parts.items():
            frame = self.frame(component, self._with_default)
            stated = ((one, np.True_) for one in self.book.kinds[part.kind].conflicts)
            for (formula, reason, between), scope in (*stated, *self._constraints_on_derived(component)):
                if anywhere(rows := is_true(frame.truth(formula)) & scope):
                    inputs = [key for one in between for key in self._inputs_named(component, one)]
                    words = message(
                        "{reason} See {inputs}.", reason=quoted(reason), inputs=joined(map(".".join, inputs), " and ")
                    )
                    facts = reduce(or_, (self._source_as_answer(*key) for key in inputs), contradiction(words, inputs))
                    for key in inputs:
                        found.setdefault(key, []).append((rows, facts.only(rows) | _marks(frame, formula)))
        return found

    def _constraints_on_derived(self, component: str) -> Iterator[tuple[Conflict, Mask]]:
        """No file is refused for a derived figure, so a constraint that one breaks counts as a conflict."""
        kind = self.book.kinds[self.parts[component].kind]
        for formula, otherwise, *_ in kind.constraints:
            names = (name for name in formula.symbols if kind.inputs[name].derivation)
            if anywhere(rows := reduce(or_, (self.derived_rows(component, name) for name in names), np.False_)):
                broken = node("not", renamed(formula, lambda name: f"{kind.name}.{name}"))
                figures = (name for name in formula.symbols if kind.inputs[name].is_numeric)
                between = tuple(f"{kind.name}.{name}" for name in figures)
                yield (
                    Conflict(broken, message("With the derived figures: {cause}.", cause=quoted(otherwise)), between),
                    rows,
                )

    def _source_as_answer(self, component: str, name: str) -> Facts:
        how = self.declared(component, name).derivation
        if how is None or how.source is None:
            return NO_FACTS
        return fact_where(self.derived_rows(component, name), Fact("answer", how.source_name, component))


def _computable_by_kind(book: RuleBook) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for full_name in sorted(frozenset[str]().union(*(rule.computable for rule in book.rules.values()))):
        kind, _, name = full_name.partition(".")
        found.setdefault(kind, []).append(name)
    return found


def _blanked(plain: Quantity, rows: Mask, facts: Callable[[Facts], Facts]) -> Quantity:
    return Quantity(blanked(plain.column, rows), lambda: facts(plain.facts), plain.stated) if anywhere(rows) else plain


def _marks(frame: Frame, formula: Node) -> Facts:
    return frame.facts(formula).filtered(lambda fact: fact.kind == "varied")
