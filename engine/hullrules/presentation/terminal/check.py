"""`check` at a terminal."""

from collections.abc import Iterable, Sequence

from hullrules.api.reports import CheckReport
from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation
from hullrules.evaluation.results import Result
from hullrules.evaluation.unread import Unread
from hullrules.presentation.figures import line_text, required_and_provided, utilisation_text
from hullrules.presentation.page import Page
from hullrules.presentation.summary import results as said
from hullrules.presentation.summary.gaps import gap_texts, unread_by_reason
from hullrules.rulebook.model import RuleBook

_WIDTHS = (9, 35, -11, -9, 6, -5)
_DETAIL = _WIDTHS[0] + 1
# More checks of one component than this that lack inputs are named together, with each input once.
MOST_MISSING_APART = 3


def show(page: Page, report: CheckReport) -> None:
    """Each hull's results, the most urgent first."""
    if report.explanations:
        for hull, explanations in report.explanations.items():
            for explanation in explanations:
                _explanation(page, report.book, hull, explanation)
        return
    vessels = sorted(report.vessels, key=said.urgency)
    for vessel in vessels:
        _vessel(page, report.book, vessel)
    # The end of a long report is what stays on the screen.
    for vessel in vessels:
        page.row((vessel.hull, said.headline(page.tr, vessel)), (14, 65), style="heading")


def _vessel(page: Page, book: RuleBook, vessel: VesselCheck) -> None:
    tr = page.tr
    title = tr("Hull {hull}, contract date {day}", hull=vessel.hull, day=vessel.contract_date)
    page.say(f"{title}: {said.headline(tr, vessel)}", 0, "heading", 2)
    for text in gap_texts(tr, book, vessel):
        page.say(text, 2, "uncertain", 2)
    ranked = said.ranked(vessel.results)
    judged = [result for result in ranked if result.status != "not-applicable"]
    lacking = [
        own
        for status in ("missing", "advice")
        for own in said.by_component(one for one in judged if one.status == status and _lacks_all(one)).values()
        if len(own) > MOST_MISSING_APART
    ]
    together = {(result.component, result.check) for own in lacking for result in own}
    if apart := [result for result in judged if (result.component, result.check) not in together]:
        heads = (tr("verdict"), tr("component: check"), tr("required"), tr("provided"), tr("unit"), tr("util."))
        page.row(heads, _WIDTHS, style="heading")
    for result in apart:
        _result(page, book, result)
    for own in lacking:
        page.row((tr(own[0].status), f"{own[0].component}: {_names(own)}"), (_WIDTHS[0], 70), style=own[0].status)
        _list(page, tr("Give:"), [name for result in own for name in result.missing])
    if skipped := said.by_reason(ranked[len(judged) :]):
        page.say(tr("Not applicable"), style="heading")
    for (component, reason), own in skipped.items():
        page.say(f"{component}: {_names(own)}. {tr.prose(reason)}", 2, "detail", 2)
    _unread(page, vessel.unread)
    _evidence(page, judged)
    page.blank()


def _unread(page: Page, unread: Sequence[Unread]) -> None:
    tr = page.tr
    if unread:
        page.say(tr("Stated and not read"), style="heading")
    for (component, reason), names in unread_by_reason(one for one in unread if not one.quiet).items():
        page.say(f"{component}: {', '.join(names)}. {tr.prose(reason)}", 2, "uncertain", 2)
    if quiet := [f"{one.component}.{one.input}" for one in unread if one.quiet]:
        page.say(tr("For other editions or kinds: {inputs}", inputs=", ".join(quiet)), 2, "detail", 2)


def _lacks_all(result: Result) -> bool:
    return bool(result.missing) and result.limit is None


def _names(results: Iterable[Result]) -> str:
    return ", ".join(result.check.partition(".")[2] for result in results)


def _list(page: Page, label: str, names: Sequence[str]) -> None:
    if names:
        page.say(f"{label} {', '.join(dict.fromkeys(names))}", _DETAIL, "detail")


def _figures(page: Page, status: str, name: str, result: Result) -> None:
    required, provided = required_and_provided(result)
    cells = (status, name, required, provided, result.unit if required or provided else "", utilisation_text(result))
    # A figure is never broken across lines, and a name only where the figures need the room.
    widths = [max(-width, len(cell)) * -1 if width < 0 else width for cell, width in zip(cells, _WIDTHS, strict=True)]
    widths[1] -= sum(map(abs, widths)) - sum(map(abs, _WIDTHS))
    if not required and len(name) > widths[1]:
        widths[1:3] = widths[1] - widths[2], 0
    page.row(cells, widths, style=result.status)


def _result(page: Page, book: RuleBook, result: Result) -> None:
    tr = page.tr
    status = tr(result.status).replace("not-applicable", "n/a")  # The column is narrow.
    _figures(page, status, f"{result.component}: {_names([result])}", result)
    case = f", {tr(result.load_case)}" if result.load_case else ""
    page.say(f"{tr.of(book.rules[result.check].title)}{case} ({said.source(tr, result)})", _DETAIL, "detail")
    if result.reason:
        page.say(tr.prose(result.reason), _DETAIL, "detail")
    _list(page, tr("Give:"), result.missing)
    _list(page, tr("Given:"), result.given)
    for candidate in said.differing_candidates(result):
        _figures(page, "", f"{tr(candidate.status)} {said.supposing(tr, candidate.supposing)}", candidate)


def _evidence(page: Page, results: Sequence[Result]) -> None:
    if results:
        page.say(page.tr("How sure the choice of text is"), style="heading")
    for kind, evidence in said.evidence_by_kind(results).items():
        page.say(f"{kind}: {page.tr(evidence)}", 2)
    assumptions(page, results)


def assumptions(page: Page, results: Iterable[Result]) -> None:
    """What these results rest on."""
    if texts := said.assumptions(page.tr, results):
        page.say(page.tr("Assumed"), style="heading")
    for text in texts:
        page.say(text, 2, "detail", 2)


def _explanation(page: Page, book: RuleBook, hull: str, explanation: Explanation) -> None:
    tr = page.tr
    supposing = f", {said.supposing(tr, explanation.supposing)}" if explanation.supposing else ""
    page.say(f"{tr('Hull {hull}', hull=hull)}, {explanation.component}: {explanation.check}{supposing}", 0, "heading")
    for section in explanation.sections:
        title = tr.of(book.rules[section.rule].title)
        if section.component != explanation.component:
            title = tr("{title} of {component}", title=title, component=section.component)
        case = f", {tr(section.load_case)}" if section.load_case else ""
        page.say(f"{title}{case} ({said.citation(tr, section.book, section.clause, section.amendment)})", 2, "heading")
        for line in section.lines:
            page.say(line_text(line, tr), 4, hanging=4)
    if result := explanation.result:
        _result(page, book, result)
        _evidence(page, [result])
    page.blank()
