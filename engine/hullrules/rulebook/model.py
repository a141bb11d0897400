"""The compiled rule book. It holds plain data only, so it can be cached and used without sympy."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

from hullrules.errors import NOWHERE, Place, hint, refusal
from hullrules.formulas.program import Node
from hullrules.messages import message
from hullrules.rulebook.drawings import DrawingSpec
from hullrules.rulebook.edits import WrittenRule
from hullrules.rulebook.inputs import Condition, InputValue, Kind, Words

# What a formula can name besides inputs and values.
CONTRACT_DATE, BOOK, UNDER = "contract_date", "book", "under_"
# How the actual figure must stand to a limit.
COMPARISON_OF = {"at_least": "ge", "at_most": "le", "above": "gt", "below": "lt"}
FLOORS = ("at_least", "above")
# How many things a book keeps between calls. An order book of all dates needs about two hundred.
MOST_KEPT = 512
# Whose a requirement is. Ours are checks of consistency, geometry and mechanics, and have no clause.
Origin: TypeAlias = Literal["society", "iacs", "hullrules"]
_Kept = TypeVar("_Kept")


@dataclass(frozen=True)
class Book:
    """A part of the Society's rules, and the ships under it."""

    id: str
    title: Words
    scope: Node
    scope_text: str
    place: Place
    # A ship is under exactly one main book, and under any number of supplements.
    supplement: bool
    # The amendment whose document first shows this book; rules that it shares start as that amendment found them.
    first_held: str | None
    renumbered_by: str | None
    former_id: str | None
    sample_ship: dict[str, str]


class Reference(NamedTuple):
    """Another body's text that was read. `shows` is its first contract date."""

    title: Words
    shows: date
    is_current: bool


@dataclass(frozen=True)
class Amendment:
    """A change of the rules, with the provisions that say whom it binds."""

    id: str
    title: Words
    document: str
    books: tuple[str, ...]
    binds: Literal["all_ships", "contract_date", "keel_laid", "unknown"]
    # For `unknown`, both are the last day on which the earlier text is known to have stood.
    in_force: date
    cut_off: date
    earlier_ships: Literal["may_keep", "shall_keep"]
    on_request: bool
    place: Place
    edition: str | None = None
    adopted_with: tuple[str, ...] = ()
    # For `unknown`: the amendment whose document shows the changes as already made.
    seen_by: str | None = None
    scope: Condition | None = None
    # Where the formula holds, the choice of text rests on the assumption that `otherwise` states.
    assumed: Condition | None = None
    overlay: str = ""
    # For `unknown`: the days between which the changes were probably made.
    likely_between: tuple[date, date] | None = None
    # Whether its document shows the newest text known.
    is_current: bool = False
    # For a text that is not held: patterns of the ids of the rules that it replaces, and the ship's input by which
    # users state that they have compared their design with it.
    supersedes: tuple[str, ...] = ()
    compared: str | None = None

    def replaces(self, rule: "Rule", book: str) -> bool:
        """Whether it has a later text of the rule in that book, which is not held."""
        is_named = any(fnmatchcase(rule.id, pattern) for pattern in self.supersedes)
        return is_named and book in self.books and self.id not in rule.printed_in

    @property
    def adoptable(self) -> bool:
        return self.on_request or self.earlier_ships == "may_keep"


class Edition(NamedTuple):
    """The name that users give to a group of amendments."""

    name: str
    # The first contract date that all of its amendments bind.
    day: date
    amendments: tuple[str, ...]


class Link(NamedTuple):
    """Where a symbol comes from: an `input` of a kind, a rule's `value`, or the ship's `selection`."""

    source: Literal["input", "value", "selection"]
    kind: str
    name: str

    @property
    def leaf(self) -> str:
        """One name for it in every rule. A value and an input may be called the same, so a value's is marked."""
        return {"input": f"{self.kind}.{self.name}", "value": f"={self.name}"}.get(self.source, self.name)


class Output(NamedTuple):
    """A value that a rule offers. `case` is empty for the worst of its load cases, or where it has none."""

    id: str
    rule: str
    symbol: str
    unit: str
    case: str = ""
    given: str | None = None
    # The symbol that is taken where that input is stated, if not the input itself.
    as_given: str | None = None


class LoadCase(NamedTuple):
    """The symbols that a revision uses in one load case."""

    name: str
    lets: dict[str, Node]
    links: dict[str, Link]


def read_by(formulas: Iterable[Node], case: LoadCase) -> Iterator[Link]:
    """What the formulas name themselves, before what their definitions do."""
    symbols = dict.fromkeys(name for formula in formulas for name in formula.symbols)
    yield from (case.links[name] for name in symbols if name in case.links)
    if definitions := [case.lets[name] for name in symbols if name in case.lets]:
        yield from read_by(definitions, case)


class Check(NamedTuple):
    """`actual` against `limits`, each a relation (at_least, at_most, above, below) and a formula; or `holds`."""

    actual: Node | None
    limits: tuple[tuple[str, Node], ...]
    holds: Node | None
    unit: str
    # What `holds` asks, or what a person has to answer.
    requirement: str
    needs_answer: bool
    waiver: Condition | None
    advice: bool


@dataclass(frozen=True)
class Revision:
    """One whole text of a rule. `amendment`, `books`, `change` and `place` are those of the last change in it."""

    amendment: str | None
    books: tuple[str, ...]
    clause: dict[str, str]
    change: str
    repealed: bool
    applies_to: tuple[Condition, ...]
    valid_for: tuple[Condition, ...]
    cases: tuple[LoadCase, ...]
    check: Check | None
    note: str
    place: Place
    # Where each symbol is defined.
    places: dict[str, Place] = field(default_factory=dict)


class Sample(NamedTuple):
    """What one of a rule's examples states, by leaf, and the book that it is under."""

    book: str
    figures: dict[str, InputValue]


@dataclass(frozen=True)
class Rule:
    """A requirement or a value, with its history."""

    id: str
    kind: str
    title: Words
    # The text after each revision, where all before it bind too. A ship's own text is composed from `written`.
    revisions: tuple[Revision, ...]
    outputs: dict[str, Output]
    # For each book that has the rule, its revisions oldest first, and whether the first one needs no amendment.
    chains: dict[str, tuple[tuple[int, ...], bool]]
    borrowed_by: tuple[str, ...]
    # The amendments whose documents print the clause.
    printed_in: tuple[str, ...]
    reconstructed: bool
    place: Place
    written: WrittenRule
    # For each book, the revisions that make its earliest text held.
    first_texts: dict[str, tuple[int, ...]]
    # The texts linked so far, by the revisions that went into each.
    linked: dict[tuple[int, ...], Revision] = field(compare=False, repr=False)
    # The amendments that revise this rule or any rule that it draws on.
    reach: frozenset[str] = frozenset()
    samples: tuple[Sample, ...] = ()
    # The input that settles a check which nothing else answers.
    verified_by: str = ""
    # The inputs that any of its texts reads, as `kind.input`.
    inputs: frozenset[str] = frozenset()
    # The rules whose values they read.
    uses: tuple[str, ...] = ()
    # Of this rule and those that it draws on: the inputs that are tried where absent, and the texts not held.
    tried: frozenset[str] = frozenset()
    superseded_by: frozenset[str] = frozenset()
    # Whether it, or a rule that it draws on, reads a load.
    is_loaded: bool = False
    # One of its kind's `groups`: that of the figure which it checks, or of its first own input.
    group: str = ""
    origin: Origin = "society"
    # Whether it only keeps a released id working. Reports leave it out.
    is_alias: bool = False
    # Of this rule and those that it draws on: the inputs that can also be computed, and those with `at_best`.
    computable: frozenset[str] = frozenset()
    bounding: frozenset[str] = frozenset()

    @cached_property
    def is_check(self) -> bool:
        return any(revision.check for revision in self.revisions)


@dataclass(frozen=True)
class RuleBook:
    """Every book, amendment, kind and rule, with any overlays laid over them."""

    books: dict[str, Book]
    # Oldest first.
    amendments: dict[str, Amendment]
    editions: dict[str, Edition]
    kinds: dict[str, Kind]
    rules: dict[str, Rule]
    values: dict[str, Output]
    # The hash of the rule and amendment files, overlays included.
    digest: str = ""
    overlays: tuple[str, ...] = ()
    references: dict[str, Reference] = field(default_factory=dict)
    # By kind, then by name.
    drawings: dict[str, dict[str, DrawingSpec]] = field(default_factory=dict)
    # Each built-in name that an overlay has for something else, and what the built-in thing is called instead.
    renamed: tuple[tuple[str, str], ...] = ()
    # Each rule and symbol that an overlay restates, and that the rule no longer has.
    dropped: tuple[tuple[str, str], ...] = ()

    @cached_property
    def _kept(self) -> dict[Hashable, Any]:
        # Not a field: it is no part of the book's data, and a changed copy must start with nothing kept.
        return {}

    def kept(self, make: Callable[..., _Kept], *key: Hashable) -> _Kept:
        """`make(book, *key)`, kept for later calls. Threads share it, and may each make it at first."""
        found: _Kept | None = self._kept.get((make, key))
        if found is None:
            if len(self._kept) >= MOST_KEPT:
                self._kept.clear()
            found = self._kept[make, key] = make(self, *key)
        return found

    @property
    def notices(self) -> list[str]:
        """What the overlays' names now mean."""
        renamed: list[str] = [
            message("an overlay has its own '{name}', so the built-in one is called '{other}'", name=name, other=other)
            for name, other in self.renamed
        ]
        return renamed + [
            message(
                "{rule} no longer has the symbol '{name}', so an overlay restates it to no effect", rule=rule, name=name
            )
            for rule, name in self.dropped
        ]

    def rules_of(self, kind: str) -> list[Rule]:
        return list(self.kept(_rules_by_kind).get(kind, ()))

    def amendment(self, name: str, place: Place = NOWHERE, field: str = "amendment") -> Amendment:
        if name not in self.amendments:
            raise refusal(
                place,
                field,
                message("there is no amendment '{name}'{hint}", name=name, hint=hint(name, self.amendments)),
            )
        return self.amendments[name]


def _rules_by_kind(book: RuleBook) -> dict[str, list[Rule]]:
    found: dict[str, list[Rule]] = {}
    for rule in book.rules.values():
        found.setdefault(rule.kind, []).append(rule)
    return found
