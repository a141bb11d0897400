"""Which sets of amendments a ship can come under, by its dates, its scopes and what it adopts."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import combinations, product

from hullrules.analysis.leaves import Leaves, TooComplex
from hullrules.analysis.regions import Region, Splitter
from hullrules.formulas.program import Node, node
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import CONTRACT_DATE, Amendment, RuleBook
from hullrules.selection.particulars import Particulars, scope_turning_points
from hullrules.selection.provisions import View, ruling

MOST_COMBINATIONS = 1024


def on_day(scope: Node, day: date) -> Node:
    """A scope for ships of one contract date, in the leaves of the ship."""
    if scope.op == "date" or (scope.op == "symbol" and scope.data == CONTRACT_DATE):
        return node("number", data=float((scope.data if scope.op == "date" else day).toordinal()))
    if scope.op in ("symbol", "given"):
        return node(scope.op, data=f"{SHIP}.{scope.data}")
    return node(scope.op, *(on_day(arg, day) for arg in scope.args), data=scope.data)


def ways_to_fall(book: RuleBook, given: Node, conditions: Sequence[Node]) -> list[tuple[bool, ...]]:
    """The truths that the conditions can have at once for a ship of which `given` holds."""
    splitter = Splitter(Leaves(book))
    parts: list[tuple[tuple[bool, ...], Region]] = [
        ((), region) for truth, region in splitter.split(given, {}) if truth
    ]
    for condition in conditions:
        parts = [
            ((*so_far, truth), part) for so_far, region in parts for truth, part in splitter.split(condition, region)
        ]
    return sorted({truths for truths, _ in parts}, reverse=True)


def reachable_sets(book: RuleBook, under: str, names: Sequence[str]) -> set[frozenset[str]]:
    """Each set of these amendments that binds some ship under the book, as of some day. Raises TooComplex."""
    amendments = [book.amendments[name] for name in names]
    scoped = {one.id: one.scope.formula for one in amendments if one.scope}
    dated = [*amendments, *(book.amendments[one.seen_by] for one in amendments if one.seen_by)]
    books: dict[str, bool | None] = {name: name == under for name in book.books}
    days = [date.min, *map(date.fromordinal, scope_turning_points(book))]
    views = [View(day) for day in (None, *{one.in_force for one in dated})]
    # Each as the amendments that bind for certain, and those that may be adopted or may be open.
    cases: set[tuple[frozenset[str], frozenset[str]]] = set()
    for day in days:
        keels = {day, *(one.cut_off for one in dated if one.binds == "keel_laid" and one.cut_off > day)}
        # A change of type or an alteration can put the date that governs after the keel.
        keels |= {date.min} if any(one.binds == "keel_laid" for one in dated) else set()
        ways = ways_to_fall(book, on_day(book.books[under].scope, day), [on_day(one, day) for one in scoped.values()])
        for truths, keel, view in product(ways, keels, views):
            particulars = Particulars(
                day, min(day, keel), keel, frozenset(), books, dict(zip(scoped, truths, strict=True)), frozenset(), ()
            )
            ruled = [ruling(book, one, particulars, view) for one in amendments]
            free = frozenset(one.id for one in ruled if one.status in ("optional", "uncertain"))
            cases.add((frozenset(one.id for one in ruled if one.binds), free))
    found: set[frozenset[str]] = set()
    for binding, free in cases:
        for chosen in _choices([book.amendments[name] for name in free]):
            found.add(binding | chosen)
            if len(found) > MOST_COMBINATIONS:
                raise TooComplex
    return found


def _choices(free: Sequence[Amendment]) -> Iterator[frozenset[str]]:
    ids = {one.id for one in free}
    for size in range(len(free) + 1):
        yield from (frozenset(_with_companions(taken)) & ids for taken in combinations(free, size))


def _with_companions(taken: Iterable[Amendment]) -> Iterator[str]:
    for amendment in taken:
        yield from (amendment.id, *amendment.adopted_with)
