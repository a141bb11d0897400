"""Design sweeps: NumPy columns of inputs in, columns of values and statuses out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.evaluation.batch import Batch
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import Code
from hullrules.formulas.arithmetic import UNKNOWN, cell, choose, trapping
from hullrules.formulas.program import Column
from hullrules.intake.arrays import dates_column, input_column
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.binding import Selection, selection_of
from hullrules.selection.particulars import Dates, distinct_particulars
from hullrules.selection.provisions import View, rulings
from hullrules.ships.columns import ColumnSource
from hullrules.ships.constraints import broken_constraints
from hullrules.ships.contract import order_date
from hullrules.ships.vessel import Vessel

# The first five are in the order of `Code`.
STATUSES = ("not-applicable", "pass", "missing", "manual", "fail", "uncertain", "advice")
_UNCERTAIN, _ADVICE = np.int8(5), np.int8(6)
_DATES = ("contract_date", "keel_laid")


@dataclass(frozen=True)
class CheckColumns:
    # Indexes into STATUSES.
    code: NDArray[np.int8]
    # NaN where a result has None.
    limit: NDArray[np.float64]
    actual: NDArray[np.float64]
    utilisation: NDArray[np.float64]

    @property
    def status(self) -> NDArray[np.str_]:
        return np.array(STATUSES)[self.code]

    @property
    def passes(self) -> NDArray[np.bool_]:
        return np.equal(self.code, Code.PASS)


@dataclass(frozen=True)
class Sweep:
    """By component, then by id. A value is NaN where it cannot be worked out or candidate texts disagree."""

    values: dict[str, dict[str, NDArray[np.float64]]]
    checks: dict[str, dict[str, CheckColumns]]


def sweep_vessel(
    book: RuleBook, vessel: Vessel, columns: Mapping[str, ArrayLike], only: Sequence[str], view: View
) -> Sweep:
    for name in only:
        if name not in book.rules and name not in book.values:
            raise refusal(
                NOWHERE, "only", f"there is no check or value '{name}'{hint(name, [*book.rules, *book.values])}"
            )
    if vessel.altered:
        raise refusal(vessel.place, "alterations", "a sweep takes one date a design; leave the alterations out")
    arrays = {name: np.asarray(column) for name, column in columns.items()}
    if (
        len(shapes := {array.shape for array in arrays.values()} - {()}) != 1
        or len(shape := shapes.pop()) != 1
        or not shape[0]
    ):
        raise refusal(NOWHERE, "columns", "they must be one-dimensional and of one length, and not empty")
    whole = Batch.of(book, [vessel])
    varied = _varied(whole, {name: array for name, array in arrays.items() if name not in _DATES})
    whole = _narrowed(whole, varied, slice(None), shape[0])
    for component in varied:
        kind = book.kinds[whole.parts[component].kind]
        for constraint, broken in broken_constraints(kind, whole.sources[component], whole.tables):
            raise refusal(NOWHERE, component, f"at index {broken[0]}: {constraint.otherwise}")
    asked = [(part.name, rule) for part in vessel.parts for rule in book.rules_of(part.kind)]
    values = [(part, rule, name) for part, rule in asked for name in rule.outputs if not only or name in only]
    checks = [(part, rule) for part, rule in asked if rule.is_check and (not only or rule.id in only)]
    found = Sweep({}, {})
    for part, _, name in values:
        found.values.setdefault(part, {})[name] = np.empty(whole.size)
    for part, rule in checks:
        empty = CheckColumns(np.empty(whole.size, np.int8), *(np.empty(whole.size) for _ in range(3)))
        found.checks.setdefault(part, {})[rule.id] = empty
    reach = frozenset[str]().union(*(rule.reach for _, rule, _ in values), *(rule.reach for _, rule in checks))
    with trapping():
        for selection, rows in _groups(whole, vessel, _dates(vessel, arrays), view, reach):
            evaluator = Evaluator(_narrowed(whole, varied, rows, len(rows)), (selection,) * len(whole.parts))
            for part, rule, name in values:
                found.values[part][name][rows] = _value(part, name, evaluator, rule)
            for part, rule in checks:
                targets = vars(found.checks[part][rule.id]).values()
                for target, column in zip(targets, _check(part, evaluator, rule), strict=True):
                    target[rows] = column
    return found


def _groups(
    batch: Batch, vessel: Vessel, dates: Dates, view: View, reach: frozenset[str]
) -> list[tuple[Selection, Any]]:
    """The rows that get the same texts of the rules wanted."""
    book = batch.book
    distinct, index = distinct_particulars(book, batch.sources[SHIP], dates, [vessel.adopt], 0, batch.size)
    members: dict[object, tuple[Selection, list[int]]] = {}
    for position, particulars in enumerate(distinct):
        one = selection_of(book, particulars, rulings(book, particulars, view))
        key = (one.books, one.undecided, one.binding & reach, one.open & reach)
        members.setdefault(key, (one, []))[1].append(position)
    every = np.arange(len(distinct))
    return [(selection, np.flatnonzero(np.isin(every, own)[index])) for selection, own in members.values()]


def _dates(vessel: Vessel, arrays: Mapping[str, Any]) -> Dates:
    keel = np.float64(laid.toordinal()) if (laid := vessel.history.keel_laid) else UNKNOWN
    keel = dates_column("keel_laid", arrays["keel_laid"], required=False) if "keel_laid" in arrays else keel
    if "contract_date" in arrays:
        contract = ordered = dates_column("contract_date", arrays["contract_date"], required=True)
    else:
        contract, ordered = (np.float64(one.day.toordinal()) for one in (vessel.contract, order_date(vessel.history)))
    return Dates(contract, contract, ordered, keel)


def _varied(batch: Batch, arrays: Mapping[str, Any]) -> dict[str, dict[str, Column]]:
    kinds = {part.name: batch.book.kinds[part.kind] for part in batch.parts.values()}
    varied: dict[str, dict[str, Column]] = {}
    for title, array in arrays.items():
        component, _, name = title.rpartition(".")
        if (component := component or SHIP) not in kinds or name not in kinds[component].inputs:
            titles = [f"{part}.{key}".removeprefix(f"{SHIP}.") for part, kind in kinds.items() for key in kind.inputs]
            raise refusal(NOWHERE, title, f"is not an input of this vessel{hint(title, [*titles, *_DATES])}")
        varied.setdefault(component, {})[name] = input_column(title, kinds[component].inputs[name], array)
    return varied


def _narrowed(batch: Batch, varied: Mapping[str, Mapping[str, Column]], rows: Any, size: int) -> Batch:
    """The batch with these rows of the varied columns."""

    def source(own: Mapping[str, Column], rest: ColumnSource, name: str) -> Column:
        return cell(own[name], rows) if name in own else rest(name)

    sources = {name: partial(source, varied.get(name, {}), rest) for name, rest in batch.sources.items()}
    return Batch(batch.book, size, batch.parts, sources, batch.tables)


def _agreed(first: Column, second: Column) -> Column:
    return first if first is second else choose(first == second, first, UNKNOWN)


def _value(component: str, name: str, evaluator: Evaluator, rule: Rule) -> Column:
    return reduce(_agreed, (variant.value(component, name).column for _, variant in evaluator.candidates(rule)))


def _check(component: str, evaluator: Evaluator, rule: Rule) -> list[Column]:
    """Candidate texts are joined as for a single result."""
    options = []
    for _, variant in evaluator.candidates(rule):
        applied = variant.apply(component, rule)
        status, figures = applied.verdict
        is_advice = bool(applied.revision.check and applied.revision.check.advice)
        code = choose(status.column > Code.PASS, _ADVICE, status.column) if is_advice else status.column
        options.append([code, *figures[:3]])
    return reduce(_joined, options)


def _joined(first: list[Column], second: list[Column]) -> list[Column]:
    codes = first[0], second[0]
    harmless = np.logical_and(*((code <= Code.PASS) | (code == _ADVICE) for code in codes))
    agree = (codes[0] == codes[1]) | harmless
    is_missing = (codes[0] == Code.MISSING) | (codes[1] == Code.MISSING)
    code = choose(agree, np.maximum(*codes), choose(is_missing, np.int8(Code.MISSING), _UNCERTAIN))
    stricter = (codes[1] > codes[0]) | ((codes[1] == codes[0]) & (np.nan_to_num(second[3]) > np.nan_to_num(first[3])))
    limit, actual, utilisation = (choose(stricter, *pair) for pair in zip(second[1:], first[1:], strict=True))
    is_settled = agree & (code != Code.MISSING) & (code != Code.MANUAL)
    return [
        code,
        choose(is_settled, limit, _agreed(first[1], second[1])),
        choose(agree, actual, _agreed(first[2], second[2])),
        choose(is_settled, utilisation, UNKNOWN),
    ]
