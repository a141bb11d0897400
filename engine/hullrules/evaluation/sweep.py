"""Design sweeps: NumPy columns of inputs in, columns of values and statuses out."""

import warnings
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache, partial, reduce
from itertools import islice
from operator import or_
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.evaluation.batch import Batch
from hullrules.evaluation.candidates import Outcome, joined_outcome, joined_value
from hullrules.evaluation.check import rules_for
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import PASS, STATUSES
from hullrules.evaluation.ways import may_differ
from hullrules.formulas.arithmetic import truth_of
from hullrules.formulas.facts import Fact, union
from hullrules.formulas.plan import MASKS, Plan, anywhere, values_of
from hullrules.formulas.program import Column, Mask
from hullrules.formulas.schedule import CompiledPlan
from hullrules.intake.arrays import date_column, input_column
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.selection.binding import Selection
from hullrules.selection.by_column import Periods, periods_between, under_each_selection
from hullrules.selection.particulars import scope_turning_points
from hullrules.selection.provisions import View
from hullrules.ships.constraints import broken_constraints
from hullrules.ships.contract import order_date
from hullrules.ships.vessel import Vessel

KEPT_PLANS = 32
_CONTRACT, _KEEL = _DATES = ("contract_date", "keel_laid")
_CONTRADICTED = "{reason} What rests on these inputs has no number."
_DIFFERS = (
    "The stated {input} differs from the computed figure, which values may then go by. A check that is met only with "
    "the stated one is manual."
)


@dataclass(frozen=True)
class CheckColumns:
    """One check's answer for each row."""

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
        return np.equal(self.code, PASS)


@dataclass(frozen=True)
class Sweep:
    """By component, then by id. A value is NaN where it cannot be worked out or candidate texts disagree.

    `notices` has the rows in which inputs contradict each other or a stated figure, under a sentence that says how.
    """

    values: dict[str, dict[str, NDArray[np.float64]]]
    checks: dict[str, dict[str, CheckColumns]]
    notices: dict[str, NDArray[np.bool_]] = field(default_factory=dict)


class _Varied(NamedTuple):
    """What a plan must know of a column, which is not its rows."""

    component: str
    name: str
    dtype: np.dtype[Any]
    has_gaps: bool
    is_signed: bool
    # The bytes of the one number that stands for all rows, if there is one.
    constant: bytes


@dataclass(frozen=True)
class _Question:
    """Equal for two sweeps that one plan serves."""

    book: RuleBook = field(compare=False)
    vessel: Vessel = field(compare=False)
    # Tells the book and the vessel from others.
    identity: Hashable
    varied: tuple[_Varied, ...]
    # The periods that a column of dates touches; none where the vessel's own date stands.
    contracts: tuple[date | None, ...]
    keels: tuple[date | None, ...]
    only: frozenset[str]
    view: View


def sweep_vessel(
    book: RuleBook, vessel: Vessel, columns: Mapping[str, ArrayLike], only: Sequence[str], view: View
) -> Sweep:
    """The vessel with these columns in place of some inputs or dates."""
    for name in only:
        if name not in book.rules and name not in book.values:
            raise refusal(
                NOWHERE,
                "only",
                message(
                    "there is no check or value '{name}'{hint}", name=name, hint=hint(name, [*book.rules, *book.values])
                ),
            )
    if vessel.altered:
        raise refusal(
            vessel.place, "alterations", message("a sweep takes one date a design; leave the alterations out")
        )
    arrays = {name: np.asarray(column) for name, column in columns.items()}
    if (
        len(shapes := {array.shape for array in arrays.values()} - {()}) != 1
        or len(shape := shapes.pop()) != 1
        or not shape[0]
    ):
        raise refusal(NOWHERE, "columns", message("they must be one-dimensional and of one length, and not empty"))
    slots: dict[Hashable, Any] = {}
    varied = tuple(_input(book, vessel, title, array, slots) for title, array in arrays.items() if title not in _DATES)
    contracts, keels = (_periods(book, title, arrays[title], slots) if title in arrays else () for title in _DATES)
    stated = [tuple(inputs.merged.items()) for inputs in (vessel.ship, *vessel.components.values())]
    identity = (id(book), vessel.history, vessel.adopt, vessel.parts, *stated)
    question = _Question(book, vessel, identity, varied, contracts, keels, frozenset(only), view)
    found = _sweeper(question).run(slots, shape[0])
    for notice, rows in found.notices.items():
        warnings.warn(f"In {np.count_nonzero(rows)} of {len(rows)} rows: {notice}", stacklevel=3)
    return found


def _input(book: RuleBook, vessel: Vessel, title: str, array: Any, slots: dict[Hashable, Any]) -> _Varied:
    kinds = {SHIP: book.kinds[SHIP]} | {part.name: book.kinds[part.kind] for part in vessel.parts}
    component, _, name = title.rpartition(".")
    if (component := component or SHIP) not in kinds or name not in kinds[component].inputs:
        titles = [f"{part}.{key}".removeprefix(f"{SHIP}.") for part, kind in kinds.items() for key in kind.inputs]
        raise refusal(
            NOWHERE, title, message("is not an input of this vessel{hint}", hint=hint(title, [*titles, *_DATES]))
        )
    values, has_gaps, is_signed = input_column(title, kinds[component].inputs[name], array)
    slots[component, name] = values
    return _Varied(component, name, values.dtype, has_gaps, is_signed, b"" if values.ndim else values.tobytes())


def _periods(book: RuleBook, title: str, array: Any, slots: dict[Hashable, Any]) -> tuple[date | None, ...]:
    slots[title], has_gaps, first, last = date_column(title, array, required=title == _CONTRACT)
    by_keel = sorted({one.cut_off.toordinal() for one in book.amendments.values() if one.binds == "keel_laid"})
    points = by_keel if title == _KEEL else scope_turning_points(book)
    return (None,) * has_gaps + (periods_between(points, first, last) if first and last else ())


class _Sweeper:
    """The plan of a sweep: the rows that break a constraint, those of each notice, the checks' columns, the values."""

    def __init__(self, question: _Question) -> None:
        self.question, only = question, question.only
        asked = list(rules_for(question.book, question.vessel.parts))
        self.checks = [(part, rule) for part, rule in asked if rule.is_check and (not only or rule.id in only)]
        self.values = [(part, name) for part, rule in asked for name in rule.outputs if not only or name in only]
        self.notices: list[str] | None = None
        self.plan = CompiledPlan(self._build)

    def _differing(self, evaluator: Evaluator) -> list[Mask]:
        """For each stated figure that can be computed, the rows in which the computed one is less favourable."""
        book, differs = evaluator.book, partial(may_differ, evaluator)
        answers = [
            text.apply(part, rule).verdict.status
            for part, rule in self.checks
            if differs(rule)
            for _, text in evaluator.candidates(rule)
        ]
        answers += [
            text.value(part, name)
            for part, name in self.values
            if differs(rule := book.rules[book.values[name].rule])
            for _, text in evaluator.candidates(rule)
        ]
        facts = union(one.facts for one in answers)
        return [
            facts.mask(Fact("differs", name, part)) & facts.mask(Fact("settles", name, part))
            for part, name in evaluator.batch.stated_computable
        ]

    def _build(self, plan: Plan) -> list[Column]:
        question = self.question
        book, vessel = question.book, question.vessel
        batch = self._batch(plan, lambda one: plan.slot(one[:2], one.dtype, one.has_gaps, one.is_signed))

        def work(selection: Selection) -> list[Column]:
            evaluator = Evaluator(batch, (selection,) * len(batch.parts))
            outcomes = [joined_outcome(evaluator, part, rule) for part, rule in self.checks]
            values = (joined_value(evaluator, part, name) for part, name in self.values)
            return [*self._differing(evaluator), *(column for outcome in outcomes for column in outcome), *values]

        days = np.dtype(np.int64)
        dates = (
            Periods(plan.slot(_CONTRACT, days), question.contracts or (vessel.contract.day,)),
            Periods(plan.slot(_KEEL, days), question.keels or (vessel.history.keel_laid,)),
            None if question.contracts else order_date(vessel.history).day,
        )
        rules = [*(rule for _, rule in self.checks), *(book.rules[book.values[name].rule] for _, name in self.values)]
        reach = frozenset[str]().union(*(rule.reach for rule in rules))
        merged = iter(under_each_selection(book, batch.sources[SHIP], dates, vessel.adopt, question.view, reach, work))
        notices = {_DIFFERS.format(input=".".join(key)): next(merged) for key in batch.stated_computable}
        outcomes = [Outcome(*islice(merged, len(Outcome._fields))) for _ in self.checks]
        broken = reduce(or_, (rows for _, _, rows in self._constraints(batch)), np.False_)
        columns = [*(column for outcome in outcomes for column in outcome.reported), *merged]
        notices |= {_CONTRADICTED.format(reason=reason): rows for reason, rows in batch.contradictions().items()}
        # A plan may be built twice, and must then give the same columns.
        if self.notices is None:
            self.notices = [notice for notice, rows in notices.items() if anywhere(rows)]
        return [broken, *(notices.get(notice, np.False_) for notice in self.notices), *columns]

    def _batch(self, plan: Plan, column_of: Callable[[_Varied], Column]) -> Batch:
        batch = Batch.of(self.question.book, [self.question.vessel], plan)
        for one in self.question.varied:
            column = np.frombuffer(one.constant, one.dtype)[0] if one.constant else column_of(one)
            batch.vary(one.component, one.name, truth_of(column) if one.dtype == MASKS else column)
        return batch

    def _constraints(self, batch: Batch) -> Iterator[tuple[str, str, Mask]]:
        for component in dict.fromkeys(one.component for one in self.question.varied):
            kind = batch.book.kinds[batch.parts[component].kind]
            for constraint, rows in broken_constraints(kind, batch.sources[component], batch.plan):
                yield component, constraint.otherwise, rows

    def run(self, slots: Mapping[Hashable, Any], size: int) -> Sweep:
        results, found = iter(self.plan.run(slots, size)), Sweep({}, {})
        if next(results).any():
            plan = Plan()
            for component, cause, rows in self._constraints(self._batch(plan, lambda one: plan.known(slots[one[:2]]))):
                if anywhere(rows):
                    raise refusal(
                        NOWHERE,
                        component,
                        message("at index {index}: {cause}", index=np.argmax(values_of(rows)), cause=quoted(cause)),
                    )
        found.notices.update({notice: rows for notice in self.notices or () if (rows := next(results)).any()})
        for part, rule in self.checks:
            limit, actual, utilisation, code = (next(results) for _ in range(4))
            found.checks.setdefault(part, {})[rule.id] = CheckColumns(code, limit, actual, utilisation)
        for (part, name), column in zip(self.values, results, strict=True):
            found.values.setdefault(part, {})[name] = column
        return found


_sweeper = lru_cache(KEPT_PLANS)(_Sweeper)
