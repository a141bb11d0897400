"""All about a ship that bears on the choice of text. Few of these differ, however large a fleet is."""

from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from hullrules.formulas.arithmetic import cell, trapping
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.program import Column, Node
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import CONTRACT_DATE, RuleBook
from hullrules.ships.columns import ColumnSource, input_quantity


class Dates(NamedTuple):
    """Columns of ordinals."""

    # The date that governs: the contract date, or an altered component's.
    governing: Column
    # The date that chooses the books.
    contract: Column
    # The earliest day on which the keel can have been laid.
    ordered: Column
    keel: Column


class Particulars(NamedTuple):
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


def distinct_particulars(
    book: RuleBook, ship: ColumnSource, dates: Dates, adopts: Sequence[frozenset[str]], adopt_of_row: Any, size: int
) -> tuple[list[Particulars], Any]:
    """The distinct particulars, each with the dates of one of its rows, and for every row the index of its own."""
    inputs = book.kinds[SHIP].inputs

    def frame_at(day: Column) -> Frame:
        return Frame(
            {}, lambda name: Quantity(day) if name == CONTRACT_DATE else input_quantity(inputs[name], ship(name), SHIP)
        )

    def truths(frame: Frame, formulas: dict[str, Node]) -> dict[str, Column]:
        with trapping():
            return {name: frame.column(formula) for name, formula in formulas.items()}

    by_contract, by_governing = frame_at(dates.contract), frame_at(dates.governing)
    amendments = book.amendments.values()
    books = truths(by_contract, {name: one.scope for name, one in book.books.items()})
    scopes = truths(by_governing, {one.id: one.scope.formula for one in amendments if one.scope})
    assumed = truths(by_governing, {one.id: one.assumed.formula for one in amendments if one.assumed})
    read = dict.fromkeys(name for one in book.books.values() for name in one.scope.symbols if name in inputs)
    absent = {name: np.isnan(by_contract.symbol(name).column) for name in read}

    points = turning_points(book)
    eras = [dates.governing, *([] if dates.ordered is dates.governing else [dates.ordered]), dates.keel]
    digits = [(_eras(points, column), len(points) + 1) for column in eras]
    digits += [(np.isnan(dates.keel), 2), (adopt_of_row, len(adopts)), *((mask, 2) for mask in absent.values())]
    digits += [((truth != 0) * 1 + (truth == 1), 3) for group in (books, scopes, assumed) for truth in group.values()]
    representatives, index = _distinct_rows(digits, size)

    def particulars(row: int) -> Particulars:
        def tristate(columns: dict[str, Column]) -> dict[str, bool | None]:
            return {name: None if np.isnan(truth := cell(one, row)) else bool(truth) for name, one in columns.items()}

        under, keel = tristate(books), cell(dates.keel, row)
        undecided = {name for one in book.books.values() if under[one.id] is None for name in one.scope.symbols}
        return Particulars(
            day=date.fromordinal(int(cell(dates.governing, row))),
            ordered=date.fromordinal(int(cell(dates.ordered, row))),
            keel=None if np.isnan(keel) else date.fromordinal(int(keel)),
            adopt=adopts[cell(adopt_of_row, row)],
            books=under,
            scopes=tristate(scopes),
            assumed=frozenset(name for name, truth in tristate(assumed).items() if truth is not False),
            lacking=tuple(name for name, mask in absent.items() if name in undecided and cell(mask, row)),
        )

    return [particulars(row) for row in representatives], index


def _eras(points: list[int], days: Column) -> Any:
    """How many turning points each day has passed. A table by day is quicker than a search for each row."""
    if np.size(days) < 1000:
        return np.searchsorted(points, days, side="right")
    table = np.searchsorted(points, np.arange(points[0] - 1, points[-1] + 1), side="right")
    return table[np.fmin(np.maximum(days - (points[0] - 1), 0), len(table) - 1).astype(np.intp)]


def _distinct_rows(digits: list[tuple[Any, int]], size: int) -> tuple[list[int], Any]:
    """`digits` are columns of whole numbers, each with a bound. Gives one row of each kind, and every row's kind."""
    key, bound = np.zeros(size, dtype=np.int64), 1
    for column, radix in digits:
        if np.ndim(column):
            if bound * radix > 2**60:
                key, bound = np.unique(key, return_inverse=True)[1], size
            key, bound = key * radix + column, bound * radix
    if bound <= size:
        # Few possible keys: counting them spares a sort.
        row_of = np.full(bound, -1)
        row_of[key] = np.arange(size)
        return row_of[row_of >= 0].tolist(), (np.cumsum(row_of >= 0) - 1)[key]
    _, first, index = np.unique(key, return_index=True, return_inverse=True)
    return first.tolist(), index
