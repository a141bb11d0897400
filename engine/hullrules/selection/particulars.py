"""All about a ship that bears on the choice of text. Few of these differ, however large a fleet is."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from hullrules.formulas.arithmetic import is_false, is_true, is_unknown
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import Plan, cell, values_of
from hullrules.formulas.program import Column, walk
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import CONTRACT_DATE, RuleBook
from hullrules.ships.columns import ColumnSource, columns_of, input_quantity
from hullrules.ships.vessel import Inputs


class Dates(NamedTuple):
    """Ordinals: an array with one for each row, or one for all rows."""

    # The date that governs: the contract date, or an altered component's.
    governing: Any
    # The date that chooses the books.
    contract: Any
    # The earliest day on which the keel can have been laid.
    ordered: Any
    keel: Any


class Particulars(NamedTuple):
    """What the provisions ask about a ship."""

    day: date
    ordered: date
    keel: date | None
    adopt: frozenset[str]
    # Whether the ship is in the scope of each book, and of each amendment that has one. None is "not known".
    books: dict[str, bool | None]
    scopes: dict[str, bool | None]
    # The amendments for which the ship's case rests on an assumption.
    assumed: frozenset[str]
    # The absent inputs that leave a book open.
    lacking: tuple[str, ...]


def turning_points(book: RuleBook) -> list[int]:
    """Two dates that no turning point separates compare alike with every date of every amendment."""
    days = {day.toordinal() for one in book.amendments.values() for day in (one.cut_off, one.in_force)}
    return sorted(days | {day + 1 for day in days})


def scope_turning_points(book: RuleBook) -> list[int]:
    """With the dates that the scopes of books and amendments name."""
    scopes = [one.scope for one in book.books.values()]
    scopes += [one.scope.formula for one in book.amendments.values() if one.scope]
    dated = (scope for scope in scopes if CONTRACT_DATE in scope.symbols)
    days = {part.data.toordinal() for scope in dated for part in walk(scope) if part.op == "date"}
    return sorted({*turning_points(book), *days, *(day + 1 for day in days)})


def ship_frame(book: RuleBook, ship: ColumnSource, day: Column) -> Frame:
    """What a scope can name: the ship's inputs, and this as the contract date."""
    inputs = book.kinds[SHIP].inputs
    return Frame(
        {}, lambda name: Quantity(day) if name == CONTRACT_DATE else input_quantity(inputs[name], ship(name), SHIP)
    )


def scope_truths(
    book: RuleBook, by_contract: Frame, by_governing: Frame
) -> tuple[dict[str, Column], dict[str, Column]]:
    """Whether each row is in the scope of each book, and of each amendment that has one."""
    return (
        {name: by_contract.column(one.scope) for name, one in book.books.items()},
        {name: by_governing.column(one.scope.formula) for name, one in book.amendments.items() if one.scope},
    )


def lacking_for(book: RuleBook, under: Mapping[str, bool | None], is_absent: Callable[[str], bool]) -> tuple[str, ...]:
    """The absent inputs that leave a book open."""
    undecided = {name for one in book.books.values() if under[one.id] is None for name in one.scope.symbols}
    return tuple(name for name in _read_by_books(book) if name in undecided and is_absent(name))


def _read_by_books(book: RuleBook) -> list[str]:
    return [*dict.fromkeys(name for one in book.books.values() for name in one.scope.symbols if name != CONTRACT_DATE)]


def distinct_particulars(
    book: RuleBook, ships: Sequence[Inputs], dates: Dates, adopted: Sequence[frozenset[str]]
) -> tuple[list[Particulars], Any]:
    """The distinct particulars, each with the dates of one of its rows, and for every row the index of its own."""
    plan, size = Plan(), len(ships)
    ship = columns_of(ships, plan)
    by_contract, by_governing = (ship_frame(book, ship, plan.known(day)) for day in (dates.contract, dates.governing))
    with trapping():
        books, scopes = scope_truths(book, by_contract, by_governing)
        assumed = {
            name: by_governing.column(one.assumed.formula) for name, one in book.amendments.items() if one.assumed
        }
    absent = {name: is_unknown(by_contract.symbol(name).column) for name in _read_by_books(book)}
    truths = [truth for group in (books, scopes, assumed) for truth in group.values()]
    masks = [*absent.values(), *map(is_true, truths), *map(is_false, truths)]
    points, adoptions = turning_points(book), {adopt: code for code, adopt in enumerate(dict.fromkeys(adopted))}
    days = (dates.governing, dates.ordered, dates.keel)
    # Only a provision that goes by keel laying asks for the other two dates.
    by_keel = sorted({one.cut_off.toordinal() for one in book.amendments.values() if one.binds == "keel_laid"})
    digits = [
        (np.searchsorted(own, column, side="right"), len(own) + 1)
        for own, column in zip((points, by_keel, by_keel), days, strict=True)
    ]
    digits += [(np.isnan(dates.keel), 2), (np.array([adoptions[one] for one in adopted]), len(adoptions))]
    representatives, index = _distinct_rows(digits + [(values_of(mask), 2) for mask in masks], size)

    def particulars(row: int) -> Particulars:
        def answers(group: dict[str, Column]) -> dict[str, bool | None]:
            return {
                name: None if cell(is_unknown(one), row) else bool(cell(is_true(one), row))
                for name, one in group.items()
            }

        under = answers(books)
        day, ordered, keel = (column[row] if np.ndim(column) else column for column in days)
        return Particulars(
            day=date.fromordinal(int(day)),
            ordered=date.fromordinal(int(ordered)),
            keel=None if np.isnan(keel) else date.fromordinal(int(keel)),
            adopt=adopted[row],
            books=under,
            scopes=answers(scopes),
            assumed=frozenset(name for name, truth in answers(assumed).items() if truth is not False),
            lacking=lacking_for(book, under, lambda name: cell(absent[name], row)),
        )

    return [particulars(row) for row in representatives], index


def _distinct_rows(digits: list[tuple[Any, int]], size: int) -> tuple[list[int], Any]:
    """`digits` are columns of whole numbers, each with a bound. Gives one row of each kind, and every row's kind."""
    key, bound = np.zeros(size, dtype=np.int64), 1
    for column, radix in digits:
        if np.ndim(column):
            if bound * radix > 2**60:
                key, bound = np.unique(key, return_inverse=True)[1], size
            key, bound = key * radix + column, bound * radix
    _, first, index = np.unique(key, return_index=True, return_inverse=True)
    return first.tolist(), index
