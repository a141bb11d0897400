"""Turns the columns of a verdict into one result a ship."""

from collections.abc import Callable
from functools import cache
from math import isnan
from typing import Any, NamedTuple

from hullrules.evaluation.candidates import joined_outcome, outcome_under
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import MANUAL, MISSING, STATUSES, Status
from hullrules.formulas.facts import Fact
from hullrules.formulas.plan import PlanStep
from hullrules.formulas.printing import number_text
from hullrules.formulas.program import Column
from hullrules.rulebook.inputs import SHIP, InputValue
from hullrules.rulebook.model import Rule
from hullrules.selection.revisions import Evidence, citation, weakest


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
    # Where texts are candidates, the result under each; a candidate's `supposing` has the open amendments it takes.
    candidates: tuple["Result", ...] = ()
    supposing: tuple[str, ...] = ()


def plain_result(result: Result) -> dict[str, Any]:
    """A result as the data of JSON."""
    lists = {name: list(getattr(result, name)) for name in ("missing", "given", "assumptions", "supposing")}
    return result._asdict() | lists | {"candidates": [plain_result(one) for one in result.candidates]}


class Basis(NamedTuple):
    """What a result rests on, in words."""

    evidence: Evidence
    reasons: dict[str, str]
    missing: tuple[str, ...]
    given: tuple[str, ...]
    assumptions: tuple[str, ...]


def value_text(value: InputValue | None) -> str:
    """An input's value as a vessel file would have it."""
    if isinstance(value, bool):
        return str(value).lower()
    return number_text(value) if isinstance(value, float) else str(value)


def input_name(evaluator: Evaluator, fact: Fact, seen_from: str) -> str:
    """As the vessel file has it, with the component's name if it is another's."""
    own_inputs = evaluator.book.kinds[evaluator.batch.parts[seen_from].kind].inputs
    is_plain = fact.component == seen_from or (fact.component == SHIP and fact.subject not in own_inputs)
    return fact.subject if is_plain else f"{fact.component}.{fact.subject}"


def basis_of(evaluator: Evaluator, component: str, rule: Rule, facts: frozenset[Fact]) -> Basis:
    """Puts the facts of one row into words."""
    book = evaluator.book
    by_kind: dict[str, list[Fact]] = {}
    for fact in sorted(facts):
        by_kind.setdefault(fact.kind, []).append(fact)
    evidence: list[Evidence] = []
    assumptions: list[str] = []
    texts = [(component, rule.id), *((fact.component, fact.subject) for fact in by_kind.get("used", ()))]
    for owner, name in dict.fromkeys(texts):
        applied = evaluator.apply(owner, book.rules[name])
        if applied.choice.book in applied.selection.books:
            strength, assumed = applied.evidence(evaluator.selections[owner])
            evidence.append(strength)
            assumptions += assumed
        if applied.choice.state == "held" and applied.revision.note:
            assumptions.append(applied.revision.note)
        if applied.choice.state == "held" and applied.rule.reconstructed:
            assumptions.append(f"The formula of {name} is reconstructed from a damaged text.")
    for fact in by_kind.get("default", ()):
        declared = book.kinds[evaluator.batch.parts[fact.component].kind].inputs[fact.subject]
        taken = declared.default_means or f"{value_text(declared.default)} {declared.unit}".strip() + " is taken"
        assumptions.append(f"{input_name(evaluator, fact, component)} is not given; {taken}.")

    def names(kind: str) -> tuple[str, ...]:
        return tuple(input_name(evaluator, fact, component) for fact in by_kind.get(kind, ()))

    reasons = {kind: " ".join(fact.subject for fact in by_kind.get(kind, ())) for kind in _REASON_KIND.values()}
    return Basis(weakest(*evidence), reasons, names("missing"), names("given"), tuple(dict.fromkeys(assumptions)))


_REASON_KIND = {"not-applicable": "inapplicable", "manual": "manual", "pass": "waived"}


def cells(column: Column, size: int) -> list[Any]:
    """A column as Python numbers, with None for NaN."""
    if type(column) is not PlanStep:
        return [None if isnan(column) else column.item()] * size
    return [number if number == number else None for number in column.value.tolist()]


def _under_one_text(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    applied = evaluator.apply(component, rule)
    status, figures = applied.verdict
    revision, facts, size = applied.revision, status.facts, evaluator.batch.size
    check = revision.check or next(other.check for other in rule.revisions if other.check)
    numbering, clause = citation(evaluator.book, applied.choice, evaluator.selections[component])
    has_base = rule.chains[applied.choice.book][1]
    is_cited = applied.choice.book in applied.selection.books and (
        has_base or revision.amendment in applied.selection.binding
    )
    columns = (*outcome_under(applied).reported, status.column, figures.bound, figures.case)
    is_uniform = not facts.sometimes and not any(type(column) is PlanStep for column in columns)
    rows = list(zip(*(cells(column, 1 if is_uniform else size) for column in columns), strict=True))
    amendment = revision.amendment if is_cited else None

    @cache
    def wording(found: frozenset[Fact], code: int, judged: int, bound: int | None, case: int) -> tuple[Any, ...]:
        """The fields after the figures, which few rows differ in."""
        basis = basis_of(evaluator, component, rule, found)
        reason = basis.reasons.get(_REASON_KIND.get(STATUSES[judged], ""), "")
        if STATUSES[judged] == "fail" and check.requirement:
            reason = f"Not met: {check.requirement}"
        if STATUSES[code] == "advice":
            reason = reason or ("The advised value is not met." if STATUSES[judged] == "fail" else "Not evaluated.")
        relation, load_case = (
            (None, None) if bound is None else (check.limits[bound][0], revision.cases[case].name or None)
        )
        missing = basis.missing if judged in (MISSING, MANUAL) else ()
        cited = (clause, amendment, basis.evidence, rule.title.en, numbering)
        return (*cited, relation, load_case, reason, missing, basis.given, basis.assumptions)

    def result(row: int) -> Result:
        limit, actual, utilisation, code, judged, bound, case = rows[row]
        words = wording(facts.at(row), code, judged, None if limit is None else bound, case)
        return Result(component, rule.id, STATUSES[code], limit, actual, check.unit, utilisation, *words)

    if is_uniform:
        only = result(0)
        return lambda _: only
    return result


def results_of(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    """The result of a check for each row of the batch. Use it inside `trapping()`."""
    evaluators = evaluator.candidates(rule)
    if len(evaluators) == 1:
        return _under_one_text(evaluator, component, rule)
    readers = [_under_one_text(variant, component, rule) for _, variant in evaluators]
    facts = [variant.apply(component, rule).verdict.status.facts for _, variant in evaluators]
    supposed = [tuple(sorted(taken)) for taken, _ in evaluators]

    joined = joined_outcome(evaluator, component, rule)
    rows = list(
        zip(*(cells(column, evaluator.batch.size) for column in (*joined.reported, joined.candidate)), strict=True)
    )

    @cache
    def texts_used(found: frozenset[Fact]) -> frozenset[Fact]:
        return frozenset(fact for fact in found if fact.kind == "used")

    @cache
    def combined(results: tuple[Result, ...], texts: tuple[frozenset[Fact], ...], answer: tuple[Any, ...]) -> Result:
        # Where the open amendments reach nothing that this ship's result rests on, two texts are one.
        keys = [(text, result.status) for text, result in zip(texts, results, strict=True)]
        kept = [index for index, key in enumerate(keys) if key not in keys[:index]]
        if len(kept) == 1:
            return results[0]
        candidates = tuple(results[index]._replace(supposing=supposed[index]) for index in kept)
        return _with_candidates(results[answer[-1]], candidates, *answer[:-1])

    return lambda row: combined(
        tuple(read(row) for read in readers), tuple(texts_used(one.at(row)) for one in facts), rows[row]
    )


def _with_candidates(
    shown: Result,
    candidates: tuple[Result, ...],
    limit: float | None,
    actual: float | None,
    utilisation: float | None,
    code: int,
) -> Result:
    """Puts into words what `joined_outcome` found."""
    status = STATUSES[code]
    if status == "uncertain" or (status == "missing" and any(one.status != status for one in candidates)):
        shown = shown._replace(amendment=None, reason="The candidate texts disagree." * (status == "uncertain"))
    elif limit is None:
        shown = shown._replace(relation=None)
    return shown._replace(
        status=status,
        limit=limit,
        actual=actual,
        utilisation=utilisation,
        evidence=weakest("two-candidates", *(candidate.evidence for candidate in candidates)),
        missing=tuple(dict.fromkeys(name for candidate in candidates for name in candidate.missing)),
        assumptions=tuple(dict.fromkeys(text for candidate in candidates for text in candidate.assumptions)),
        candidates=candidates,
    )
