"""A vessel's inputs while more may yet be stated, and a note of those that can count."""

from collections.abc import Callable, Iterator
from functools import cache, partial

from hullrules.analysis.possible import FALSE, TRUE, OpenFrame, Outside, Possible, can_be
from hullrules.evaluation.batch import Batch
from hullrules.formulas.arithmetic import is_unknown
from hullrules.rulebook.inputs import OF, SHIP, Input, Need
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Part, Vessel


class OpenInputs:
    """What is stated stands, unless it is contradicted already. Any other input can be anything, whatever its default.

    `parts` has the ship, its components, and a blank one for each kind of part that they may yet need.
    """

    def __init__(self, book: RuleBook, vessel: Vessel) -> None:
        self.book, self._batch = book, Batch.of(book, [vessel])
        self.parts = dict(self._batch.parts)
        self._stated = {name: one.merged for name, one in {SHIP: vessel.ship, **vessel.components}.items()}
        self.possible = cache(self._possible)
        # By component and name: those that can count, and of them those whose value a rule can take.
        self.noted: set[tuple[str, str]] = set()
        self._taken: set[tuple[str, str]] = set()
        self._defaulted: set[tuple[str, str]] = set()

    def _declared(self, component: str, name: str) -> Input:
        return self.book.kinds[self.parts[component].kind].inputs[name]

    def is_stated(self, component: str, name: str) -> bool:
        return name in self._stated.get(component, ())

    def _possible(self, component: str, name: str) -> Possible:
        declared = self._declared(component, name)
        # A derived figure takes the place of a stated one.
        if not self.is_stated(component, name) or declared.type == "rows" or declared.derivation:
            return None
        column = self._batch.input(component, name).column
        return None if is_unknown(column) else frozenset([float(column)])

    def linked(self, component: str, kind: str) -> str | None:
        part = self.parts[component]
        return component if kind == part.kind else SHIP if kind == SHIP else dict(part.links).get(kind)

    def linkable(self, component: str, kind: str) -> list[str]:
        """The linked component, or else each that may yet be named."""
        linked = self.linked(component, kind)
        return [linked] if linked else [name for name, part in self.parts.items() if part.kind == kind]

    def outside(self, component: str, note: Callable[[str, str], None]) -> Outside:
        """For formulas that name each input as `kind.input`, or the component's own by its name alone."""

        def owner_of(full_name: str) -> tuple[str | None, str]:
            kind, _, name = full_name.rpartition(".")
            return None if OF in kind else self.linked(component, kind) if kind else component, name

        def possible(full_name: str) -> Possible:
            owner, name = owner_of(full_name)
            return self.possible(owner, name) if owner else None

        def given(full_name: str) -> Possible:
            owner, name = owner_of(full_name)
            return TRUE if owner and self.is_stated(owner, name) else TRUE | FALSE

        def tell(listener: Callable[[str, str], None], full_name: str) -> None:
            for key in self._named(component, full_name):
                listener(*key)

        return Outside(possible, partial(tell, note), given, partial(tell, self.note))

    def _named(self, component: str, full_name: str) -> list[tuple[str, str]]:
        kind, _, name = full_name.rpartition(OF)[2].rpartition(".")
        if OF in full_name:
            return [(one.name, name) for one in self.parts.values() if one.kind == kind]
        return [(owner, name) for owner in self.linkable(component, kind or self.parts[component].kind)]

    def note(self, component: str, name: str) -> None:
        """Notes an input, with all that it may be derived from."""
        if (component, name) not in self.noted:
            self.noted.add((component, name))
            declared, frame = self._declared(component, name), self._frame(component, self.take)
            if how := declared.derivation:
                for formula in filter(None, (how.formula, how.exact_to)):
                    frame.note(formula)
                if how.source and (can_be(frame.truth(how.applies), True) or can_be(frame.truth(how.applies), None)):
                    frame.note_symbol(how.source)
            for case in declared.own_figures if self.is_stated(component, name) else ():
                if frame.noted_truth(case.applies) != FALSE:
                    frame.note(case.stands)

    def take(self, component: str, name: str) -> None:
        """Notes an input whose value is wanted, with all that its default and its trials go by."""
        if (component, name) not in self._taken:
            self._taken.add((component, name))
            self._note_with_default(component, name)
            if not self.is_stated(component, name):
                for trial in self._declared(component, name).trials:
                    self._frame(component, self.take).note(trial.formula)

    def _note_with_default(self, component: str, name: str) -> None:
        self.note(component, name)
        unless = self._declared(component, name).unless
        if unless and not self.is_stated(component, name) and (component, name) not in self._defaulted:
            self._defaulted.add((component, name))
            self._frame(component, self.note).note(unless)

    def _frame(self, component: str, note: Callable[[str, str], None]) -> OpenFrame:
        return OpenFrame({}, self.outside(component, note))

    def add_needed_parts(self) -> None:
        """Their rules will read the components that are here. Also notes what says whether a part is lacking."""
        waiting = list(self.parts.values())
        while waiting:
            whole = waiting.pop()
            for need in self._unmet_needs(whole):
                # No file can give a component this name.
                if (name := f"\0{need.kind}") not in self.parts:
                    self.parts[name] = Part(name, need.kind, self._certain_link(whole))
                    waiting.append(self.parts[name])

    def _certain_link(self, whole: Part) -> tuple[tuple[str, str], ...]:
        is_alone = sum(part.kind == whole.kind for part in self.parts.values()) == 1
        return ((whole.kind, whole.name),) if is_alone else ()

    def _unmet_needs(self, whole: Part) -> Iterator[Need]:
        frame = self._frame(whole.name, self.take)
        for need in self.book.kinds[whole.kind].needs:
            frame.note(need.formula)
            if not can_be(frame.possible(need.formula), True):
                continue
            found = 0
            for name in (name for name, part in self.parts.items() if part.kind == need.kind):
                (own := self._frame(name, self.take)).note(need.where)
                is_linked = self.linked(name, whole.kind) == whole.name or self.linked(whole.name, need.kind) == name
                found += is_linked and name in self._stated and own.possible(need.where) == TRUE
            if found < need.how_many:
                self.take(whole.name, need.left_out)
                yield need
