"""Turns the columns of a verdict into one result a ship."""

from collections.abc import Callable, Sequence
from functools import cache, partial, reduce
from math import isnan
from operator import or_
from typing import Any, NamedTuple

import numpy as np

from hullrules.evaluation.candidates import Outcome, joined_outcome, outcome_under, tried_outcome
from hullrules.evaluation.differences import Difference, Differences
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import OPEN, STATUSES, Status
from hullrules.evaluation.ways import Fork, fork_of
from hullrules.evaluation.wording import NOT_GIVEN as NOT_GIVEN
from hullrules.evaluation.wording import SAFE_SIDE as SAFE_SIDE
from hullrules.evaluation.wording import check_of
from hullrules.evaluation.wording import value_text as value_text
from hullrules.formulas.facts import Fact, Facts
from hullrules.formulas.plan import PlanStep
from hullrules.formulas.program import Column
from hullrules.messages import message, plain_text, sentences
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import Origin, Rule
from hullrules.selection.revisions import Evidence, weakest


class Result(NamedTuple):
    """One check on one component of one ship."""

    component: str
    check: str
    status: Status
    limit: float | None
    actual: float | None
    unit: str
    utilisation: float | None
    clause: str
    amendment: str | None
    evidence: Evidence
    title: str
    # The numbering that `clause` follows.
    book: str
    # How `actual` must stand to `limit`: at_least, at_most, above or below.
    relation: str | None
    load_case: str | None
    reason: str
    missing: tuple[str, ...]
    # The inputs that replaced a formula.
    given: tuple[str, ...]
    assumptions: tuple[str, ...]
    # The result under each candidate text, reading, trial or choice of figures. A candidate's `supposing` has the open
    # amendments that it takes, then what it tries, as "type = pontoon", and the figures, as "computed figures".
    candidates: tuple["Result", ...] = ()
    supposing: tuple[str, ...] = ()
    # Whose requirement decided the status.
    origin: Origin = "society"
    # The stated figures that differ from the computed ones, and so move the result.
    differences: tuple[Difference, ...] = ()


def plain_result(result: Result) -> dict[str, Any]:
    """A result as the data of JSON."""
    lists = {name: list(getattr(result, name)) for name in ("missing", "given", "supposing")}
    words = {"reason": plain_text(result.reason), "assumptions": list(map(plain_text, result.assumptions))}
    parts = {
        "candidates": [plain_result(one) for one in result.candidates],
        "differences": [one._asdict() for one in result.differences],
    }
    return result._asdict() | lists | words | parts


def cells(column: Column, size: int) -> list[Any]:
    """A column as Python numbers, with None for NaN."""
    if type(column) is not PlanStep:
        return [_number(column)] * size
    return [number if number == number else None for number in column.value.tolist()]


def _number(constant: Column) -> Any:
    # Several times quicker than `item()`.
    return int(constant) if isinstance(constant, np.integer) else None if isnan(constant) else float(constant)


def _under_one_text(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    applied = evaluator.apply(component, rule)
    status, figures = applied.verdict
    unit, wording = check_of(rule, applied.revision).unit, evaluator.wording
    # No result names what it has read.
    facts = status.facts.without("read")
    columns = (*outcome_under(applied).reported, status.column, figures.bound, figures.case)
    is_uniform = not facts.sometimes and PlanStep not in map(type, columns)
    rows = (
        [tuple(map(_number, columns))]
        if is_uniform
        else list(zip(*[cells(column, evaluator.batch.size) for column in columns], strict=True))
    )

    def result(row: int) -> Result:
        limit, actual, utilisation, code, judged, bound, case = rows[row]
        words = wording.fields(component, rule.id, facts.at(row), code, judged, None if limit is None else bound, case)
        return Result(component, rule.id, STATUSES[code], limit, actual, unit, utilisation, *words)

    if is_uniform:
        only = result(0)
        return lambda _: only
    return result


def results_of(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    """The result of a check for each row of the batch. Use it inside `trapping()`."""
    if evaluator.is_settled(rule):
        return _over_trials(evaluator, component, rule)
    evaluators = evaluator.candidates(rule)
    readers = [_over_trials(variant, component, rule) for _, variant in evaluators]
    used = [_texts_used(variant, component, rule) for _, variant in evaluators]
    rows = _answers(joined_outcome(evaluator, component, rule), evaluator.batch.size)

    @cache
    def combined(results: tuple[Result, ...], texts: tuple[frozenset[Fact], ...], answer: tuple[Any, ...]) -> Result:
        # Where the open amendments reach nothing that this ship's result rests on, two texts are one.
        keys = [(text, result.status) for text, result in zip(texts, results, strict=True)]
        kept = [index for index, key in enumerate(keys) if key not in keys[:index]]
        if len(kept) == 1:
            return results[0]
        candidates = [(tuple(sorted(evaluators[index][0])), results[index]) for index in kept]
        found = _with_candidates(results[answer[-1]], candidates, *answer[:-1])
        if found.status in ("uncertain", "missing") and any(one.status != found.status for one in results):
            found = found._replace(
                amendment=None, reason=message("The candidate texts disagree.") if found.status == "uncertain" else ""
            )
        return found._replace(evidence=weakest("two-candidates", found.evidence))

    return lambda row: combined(tuple(read(row) for read in readers), tuple(one.at(row) for one in used), rows[row])


def _texts_used(evaluator: Evaluator, component: str, rule: Rule) -> Facts:
    if fork := fork_of(evaluator, component, rule):
        return reduce(or_, (_texts_used(way, component, rule) for _, way in fork.ways))
    return evaluator.apply(component, rule).verdict.status.facts.filtered(lambda fact: fact.kind == "used")


def _answers(joined: Outcome, size: int) -> list[tuple[Any, ...]]:
    return list(zip(*(cells(column, size) for column in (*joined.reported, joined.candidate)), strict=True))


def _over_trials(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    if (fork := fork_of(evaluator, component, rule)) is None:
        return _under_one_text(evaluator, component, rule)
    readers = [_over_trials(way, component, rule) for _, way in fork.ways]
    rows = _answers(tried_outcome(evaluator, component, rule), evaluator.batch.size)
    if fork.absent is None:
        differences = Differences(evaluator, fork, component, rule)
        return lambda row: _with_both_figures(fork, [read(row) for read in readers], rows[row], differences, row)
    name, full_name = (evaluator.wording.input_name(fork.absent, seen_from) for seen_from in (component, SHIP))
    combined = cache(partial(_tried, fork, name, full_name))
    return lambda row: combined(tuple(read(row) for read in readers), rows[row])


def _with_both_figures(
    fork: Fork, results: Sequence[Result], answer: tuple[Any, ...], differences: Differences, row: int
) -> Result:
    stated, shown = results[0], answer[-1]
    keys = [(one.status, one.limit, one.actual) for one in results]
    kept = [index for index, key in enumerate(keys) if key not in keys[:index]]
    if len(kept) == 1:
        return stated
    found = _with_candidates(results[shown], [((fork.ways[at][0],), results[at]) for at in kept], *answer[:-1])
    found = found._replace(differences=differences.at(row, shown or kept[1]))
    if found.status == stated.status or found.status not in OPEN:
        return found._replace(missing=results[shown].missing)
    reasons = [message("It is met only with the stated figures."), *(one.sentence for one in found.differences)]
    reasons += [results[shown].reason] * (results[shown].status in OPEN)
    missing = (*differences.answers(row, found.differences), *results[shown].missing)
    return found._replace(reason=sentences(reasons), missing=tuple(dict.fromkeys(missing)), origin="hullrules")


def _tried(fork: Fork, name: str, full_name: str, results: tuple[Result, ...], answer: tuple[Any, ...]) -> Result:
    if len({(one.status, one.limit, one.actual, one.missing, one.candidates) for one in results}) == 1:
        return results[0]._replace(reason=sentences(dict.fromkeys(one.reason for one in results)))
    candidates = [((label,), result) for (label, _), result in zip(fork.ways, results, strict=True)]
    found = _with_candidates(results[answer[-1]], candidates, *answer[:-1])
    if fork.is_reading:
        found = found._replace(evidence=weakest("two-candidates", found.evidence))
    if found.status not in OPEN:
        how = message("each reading") if fork.is_reading else message("each possibility")
        assumed = message(
            "{input} is absent; {how} was worked out, and the least favourable is shown.", input=full_name, how=how
        )
        return found._replace(assumptions=(*found.assumptions, assumed))
    if len({one.status for one in results}) > 1:
        reasons: list[str] = [message("The readings of the passage disagree.")] * (found.status == "uncertain")
        reasons += [one.reason for one in results if one.status == "manual"]
        found = found._replace(reason=sentences(dict.fromkeys(reasons)))
    return found._replace(missing=tuple(dict.fromkeys((name, *found.missing))))


def _with_candidates(
    shown: Result,
    labelled: Sequence[tuple[tuple[str, ...], Result]],
    limit: float | None,
    actual: float | None,
    utilisation: float | None,
    code: int,
) -> Result:
    """Puts a joined outcome into words."""
    results = [result for _, result in labelled]

    def of_all(field: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for result in results for text in getattr(result, field)))

    return shown._replace(
        status=STATUSES[code],
        limit=limit,
        actual=actual,
        utilisation=utilisation,
        relation=None if limit is None else shown.relation,
        evidence=weakest(*(result.evidence for result in results)),
        missing=of_all("missing"),
        given=of_all("given"),
        assumptions=of_all("assumptions"),
        differences=tuple(dict.fromkeys(one for result in results for one in result.differences)),
        candidates=tuple(
            one._replace(supposing=label + one.supposing)
            for label, result in labelled
            for one in result.candidates or [result]
        ),
    )
