"""A rule as its files write it: what stands at its head, and what each revision states anew. Plain data, no sympy."""

from collections.abc import Mapping
from typing import NamedTuple, TypeVar

from hullrules.errors import InputError, Place, Problem
from hullrules.formulas.program import Node

Stated = TypeVar("Stated")
# The parts that a revision restates whole.
WHOLE_PARTS = ("applies_to", "valid_for", "check")


class Formula(NamedTuple):
    """One that cannot be read keeps its problems, which count only if a text uses it."""

    parsed: Node | None
    place: Place
    problems: tuple[Problem, ...] = ()

    @property
    def program(self) -> Node:
        if self.parsed is None:
            raise InputError(*self.problems)
        return self.parsed


class Definition(NamedTuple):
    """A symbol under `let` or in a load case. `place` is that of its name."""

    formula: Formula
    place: Place


class Source(NamedTuple):
    """What a symbol under `symbols` stands for, such as "rudder.force in N"."""

    text: str
    place: Place


class WrittenCondition(NamedTuple):
    """A condition, with the words that go with it."""

    formula: Formula
    words: str
    place: Place
    answers: tuple[str, ...] = ()


class WrittenCheck(NamedTuple):
    """A check whose form has not been looked at yet."""

    actual: Formula | None
    limits: dict[str, Formula]
    holds: Formula | None
    answer: Formula | None
    unit: str
    requirement: str
    waiver: WrittenCondition | None
    advice: bool
    place: Place


class Edit(NamedTuple):
    """What one revision states. None, or no entry, leaves a part as it was."""

    clause: dict[str, str]
    symbols: dict[str, Source]
    lets: dict[str, Definition]
    cases: dict[str, dict[str, Definition]]
    applies_to: tuple[WrittenCondition, ...] | None
    valid_for: tuple[WrittenCondition, ...] | None
    check: WrittenCheck | None
    note: str | None
    place: Place
    amendment: str | None = None
    books: tuple[str, ...] = ()
    change: str = ""
    # False only where the file says so: the rule then stands for every ship that the revision binds.
    repealed: bool | None = None
    # The revisions that its writer had in view: those before it in its own layer and the layers below.
    written_over: tuple[int, ...] = ()

    @property
    def defined(self) -> list[str]:
        """The symbols that it gives a meaning."""
        return [*dict.fromkeys((*self.symbols, *self.lets, *(name for lets in self.cases.values() for name in lets)))]

    @property
    def restated(self) -> list[str]:
        """The symbols and the parts that it states."""
        return [*self.defined, *(part for part in WHOLE_PARTS if getattr(self, part) is not None)]

    @property
    def only_renumbers(self) -> bool:
        """Or changes a note. One that states nothing at all may be meant to bring more ships under the rule."""
        return bool(self.clause or self.note is not None) and not self.restated and self.repealed is None

    @property
    def mentioned(self) -> set[str]:
        """The symbols that its formulas use."""
        conditions = [*(self.applies_to or ()), *(self.valid_for or ())]
        formulas: list[Formula | None] = [
            one.formula for lets in (self.lets, *self.cases.values()) for one in lets.values()
        ]
        if check := self.check:
            formulas += [check.actual, check.holds, check.answer, *check.limits.values()]
            conditions += [check.waiver] if check.waiver else []
        formulas += [condition.formula for condition in conditions]
        return {name for formula in formulas if formula and formula.parsed for name in formula.parsed.symbols}

    def then(self, later: "Edit") -> "Edit":
        """This text with a later revision's changes made to it."""

        def kept(entries: Mapping[str, Stated]) -> dict[str, Stated]:
            return {name: one for name, one in entries.items() if name not in later.lets and name not in later.symbols}

        return later._replace(
            clause=self.clause | later.clause,
            symbols=kept(self.symbols) | later.symbols,
            lets=kept(self.lets) | later.lets,
            cases={name: kept(lets) | later.cases.get(name, {}) for name, lets in self.cases.items()},
            **{part: getattr(self, part) for part in (*WHOLE_PARTS, "note") if getattr(later, part) is None},
        )


class WrittenRule(NamedTuple):
    """All that is needed to make any of a rule's texts."""

    id: str
    kind: str
    # The symbol and the unit of each value that it offers.
    values: tuple[tuple[Formula, str], ...]
    head: Edit
    # Oldest first.
    edits: tuple[Edit, ...]

    def text(self, taken: tuple[int, ...]) -> Edit:
        """The head with the changes of these revisions, and of no others."""
        text = self.head
        for index in taken:
            text = text.then(self.edits[index])
        return text
