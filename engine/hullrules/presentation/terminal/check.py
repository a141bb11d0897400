"""`check` at a terminal."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import get_args

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation
from hullrules.evaluation.results import Result, Status
from hullrules.presentation.figures import line_text, required_and_provided, utilisation_text
from hullrules.presentation.page import Page
from hullrules.reports import CheckReport
from hullrules.selection.revisions import weakest

_ORDER: tuple[Status, ...] = get_args(Status)
_WIDTHS = (9, 36, -11, -8, 6, -5)
_DETAIL = _WIDTHS[0] + 1


def tally(results: Iterable[Result]) -> str:
    counts = Counter(result.status for result in results)
    return ", ".join(f"{counts[status]} {status}" for status in _ORDER if counts[status]) or "nothing to check"


def show(page: Page, report: CheckReport) -> None:
    if report.explanations:
        for hull, explanations in report.explanations.items():
            for explanation in explanations:
                _explanation(page, hull, explanation)
        return
    vessels = sorted(report.vessels, key=lambda one: min((_ORDER.index(r.status) for r in one.results), default=0))
    for vessel in vessels:
        _vessel(page, vessel)
    for vessel in vessels if len(vessels) > 1 else ():
        page.row((vessel.hull, tally(vessel.results)), (14, 65))


def _vessel(page: Page, vessel: VesselCheck) -> None:
    page.say(f"Hull {vessel.hull}, contract date {vessel.contract_date}: {tally(vessel.results)}", 0, "heading", 2)
    ranked = sorted(vessel.results, key=lambda result: (_ORDER.index(result.status), -(result.utilisation or 0)))
    judged = [result for result in ranked if result.status != "not-applicable"]
    if judged:
        page.row(("verdict", "component: check", "required", "provided", "unit", "util."), _WIDTHS, style="heading")
    for result in judged:
        _result(page, result)
    skipped: dict[tuple[str, str], list[str]] = {}
    for result in ranked[len(judged) :]:
        skipped.setdefault((result.component, result.reason), []).append(result.check.partition(".")[2])
    if skipped:
        page.say("Not applicable", style="heading")
    for (component, reason), checks in skipped.items():
        page.say(f"{component}: {', '.join(checks)}. {reason}", 2, "detail", 2)
    _evidence(page, judged)
    page.blank()


def citation(result: Result) -> str:
    return f"{result.book} {result.clause}, {result.amendment or 'earliest text held'}"


def _figures(page: Page, status: str, name: str, result: Result) -> None:
    required, provided = required_and_provided(result)
    unit = result.unit if required or provided else ""
    page.row((status, name, required, provided, unit, utilisation_text(result)), _WIDTHS, style=result.status)


def _result(page: Page, result: Result) -> None:
    _figures(page, result.status, f"{result.component}: {result.check.partition('.')[2]}", result)
    source = f"{result.book} {result.clause}" if result.status == "uncertain" else citation(result)
    details = [f"{result.title}{f', {result.load_case}' if result.load_case else ''} ({source})", result.reason]
    details += [f"Give: {', '.join(result.missing)}"] if result.missing else []
    details += [f"Given: {', '.join(result.given)}"] if result.given else []
    for detail in filter(None, details):
        page.say(detail, _DETAIL, "detail")
    if len({(one.status, one.limit, one.actual) for one in result.candidates}) > 1:
        for candidate in result.candidates:
            _figures(page, "", f"{candidate.status} {_supposing(candidate.supposing)}", candidate)


def _supposing(amendments: Sequence[str]) -> str:
    return f"with {', '.join(amendments)}" if amendments else "under the earlier text"


def _evidence(page: Page, results: Sequence[Result]) -> None:
    subjects: dict[str, list[Result]] = {}
    for result in results:
        subjects.setdefault(result.check.partition(".")[0], []).append(result)
    if subjects:
        page.say("How sure the choice of text is", style="heading")
    for subject, own in sorted(subjects.items()):
        page.say(f"{subject}: {weakest(*(result.evidence for result in own))}", 2)
    assumptions(page, results)


def assumptions(page: Page, results: Iterable[Result]) -> None:
    texts = dict.fromkeys(text for result in results for text in result.assumptions)
    if texts:
        page.say("Assumed", style="heading")
    for text in texts:
        page.say(text, 2, "detail", 2)


def _explanation(page: Page, hull: str, explanation: Explanation) -> None:
    supposing = f", {_supposing(explanation.supposing)}" if explanation.supposing else ""
    page.say(f"Hull {hull}, {explanation.component}: {explanation.check}{supposing}", style="heading")
    for section in explanation.sections:
        case = f", {section.load_case}" if section.load_case else ""
        owner = f" of {section.component}" if section.component != explanation.component else ""
        text = section.amendment or "earliest text held"
        page.say(f"{section.title}{owner}{case} ({section.book} {section.clause}, {text})", 2, "heading")
        for line in section.lines:
            page.say(line_text(line), 4, hanging=4)
    if result := explanation.result:
        _result(page, result)
        _evidence(page, [result])
    page.blank()
