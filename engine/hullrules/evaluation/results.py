"""Turns the columns of a verdict into one result a ship."""

from collections.abc import Callable
from functools import cache
from math import isnan
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import Code
from hullrules.formulas.facts import Fact
from hullrules.formulas.printing import number_text
from hullrules.formulas.program import Column
from hullrules.rulebook.inputs import SHIP, InputValue
from hullrules.rulebook.model import Rule
from hullrules.selection.revisions import Evidence, citation, evidence_for, weakest

Status: TypeAlias = Literal["fail", "uncertain", "missing", "manual", "advice", "pass", "not-applicable"]
STATUS_OF: dict[int, Status] = {
    Code.NOT_APPLICABLE: "not-applicable",
    Code.PASS: "pass",
    Code.MISSING: "missing",
    Code.MANUAL: "manual",
    Code.FAIL: "fail",
}


class Result(NamedTuple):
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
    evidence: Evidence
    reasons: dict[str, str]
    missing: tuple[str, ...]
    given: tuple[str, ...]
    assumptions: tuple[str, ...]


def value_text(value: InputValue | None) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return number_text(value) if isinstance(value, float) else str(value)


def input_name(evaluator: Evaluator, fact: Fact, seen_from: str) -> str:
    """As the vessel file has it, with the component's name if it is another's."""
    own_inputs = evaluator.book.kinds[evaluator.batch.parts[seen_from].kind].inputs
    is_plain = fact.component == seen_from or (fact.component == SHIP and fact.subject not in own_inputs)
    return fact.subject if is_plain else f"{fact.component}.{fact.subject}"


def basis_of(evaluator: Evaluator, component: str, rule: Rule, facts: frozenset[Fact]) -> Basis:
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
            strength, assumed = evidence_for(book, applied.rule, applied.choice, evaluator.selections[owner])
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
    if not np.ndim(column):
        return [None if isnan(column) else column.item()] * size
    return [None if isnan(number) else number for number in column.tolist()]


def _under_one_text(evaluator: Evaluator, component: str, rule: Rule) -> Callable[[int], Result]:
    applied = evaluator.apply(component, rule)
    status, figures = applied.verdict
    revision, facts, size = applied.revision, status.facts, evaluator.batch.size
    check = revision.check or next(other.check for other in rule.revisions if other.check)
    numbering, clause = citation(evaluator.book, rule, applied.choice, evaluator.selections[component])
    has_base = rule.chains[applied.choice.book][1]
    is_cited = applied.choice.book in applied.selection.books and (
        has_base or revision.amendment in applied.selection.binding
    )
    columns = (status.column, *figures[:3], figures.bound, figures.case)
    is_uniform = not facts.sometimes and not any(np.ndim(column) for column in columns)
    rows = list(zip(*(cells(column, 1 if is_uniform else size) for column in columns), strict=True))
    basis_for = cache(lambda found: basis_of(evaluator, component, rule, found))

    def result(row: int) -> Result:
        code, limit, actual, utilisation, bound, case = rows[row]
        verdict, basis = STATUS_OF[code], basis_for(facts.at(row))
        reason = basis.reasons.get(_REASON_KIND.get(verdict, ""), "")
        if verdict == "fail" and check.requirement:
            reason = f"Not met: {check.requirement}"
        if check.advice and verdict not in ("pass", "not-applicable"):
            why = reason or ("The advised value is not met." if verdict == "fail" else "Not evaluated.")
            verdict, reason = "advice", why
        return Result(
            component,
            rule.id,
            verdict,
            limit,
            actual,
            check.unit,
            utilisation,
            clause,
            revision.amendment if is_cited else None,
            basis.evidence,
            rule.title.en,
            numbering,
            check.limits[bound][0] if limit is not None else None,
            (revision.cases[case].name or None) if limit is not None else None,
            reason,
            basis.missing if code in (Code.MISSING, Code.MANUAL) else (),
            basis.given,
            basis.assumptions,
        )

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

    @cache
    def distinct_texts(found: tuple[frozenset[Fact], ...]) -> list[int]:
        texts = [frozenset(fact for fact in one if fact.kind == "used") for one in found]
        return [index for index, text in enumerate(texts) if text not in texts[:index]]

    combined = cache(_combined)

    def result(row: int) -> Result:
        kept = distinct_texts(tuple(one.at(row) for one in facts))
        if len(kept) == 1:
            return readers[0](row)
        return combined(tuple(readers[index](row)._replace(supposing=supposed[index]) for index in kept))

    return result


def _combined(candidates: tuple[Result, ...]) -> Result:
    """Shows the strictest candidate where all agree, and no figure of its own where they do not."""
    statuses = {candidate.status for candidate in candidates}
    # A design that meets a requirement is in order whether or not its text has that requirement.
    for harmless in ("not-applicable", "pass"):
        if harmless in statuses and statuses <= {"not-applicable", "pass", "advice"} and len(statuses) > 1:
            statuses.remove(harmless)
    shared: dict[str, Any] = {
        "evidence": weakest("two-candidates", *(candidate.evidence for candidate in candidates)),
        "missing": tuple(dict.fromkeys(name for candidate in candidates for name in candidate.missing)),
        "assumptions": tuple(dict.fromkeys(text for candidate in candidates for text in candidate.assumptions)),
        "candidates": candidates,
        "supposing": (),
    }
    if len(statuses) == 1:
        agreeing = [candidate for candidate in candidates if candidate.status in statuses]
        strictest = max(agreeing, key=lambda candidate: candidate.utilisation or 0)
        if statuses <= {"missing", "manual"} and len({candidate.limit for candidate in agreeing}) > 1:
            shared |= {"limit": None, "relation": None, "utilisation": None}
        return strictest._replace(**shared)
    first, is_missing = candidates[0], "missing" in statuses
    return first._replace(
        **shared,
        status="missing" if is_missing else "uncertain",
        limit=first.limit if len({candidate.limit for candidate in candidates}) == 1 else None,
        actual=first.actual if len({candidate.actual for candidate in candidates}) == 1 else None,
        utilisation=None,
        amendment=None,
        reason="" if is_missing else "The candidate texts disagree.",
    )
