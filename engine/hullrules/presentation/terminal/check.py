"""`check` at a terminal."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import groupby

from hullrules.api.reports import CheckReport
from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation, Section
from hullrules.evaluation.results import Result
from hullrules.evaluation.telling import is_opened_by_figures
from hullrules.evaluation.unread import Unread
from hullrules.evaluation.verdict import OPEN
from hullrules.presentation import summary
from hullrules.presentation.figures import line_text, utilisation_text
from hullrules.presentation.page import Page
from hullrules.presentation.phrasing import is_printed
from hullrules.presentation.summary import results as said
from hullrules.presentation.summary.gaps import gap_texts, unread_by_reason
from hullrules.presentation.terminal.results import (
    DETAIL,
    WIDTHS,
    short_name,
    show_evidence,
    show_heads,
    show_hint,
    show_line,
    show_names,
    show_result,
)
from hullrules.rulebook.inputs import Kind
from hullrules.rulebook.model import RuleBook
from hullrules.sizing.bench import is_scantling, lacking
from hullrules.sizing.bench import title as input_title

# More checks of one component than this that lack inputs are named together, with each input once.
MOST_MISSING_APART = 3
# How much the short form shows: of one hull, and of a fleet.
MOST_FAILURES, MOST_OPEN, MOST_REQUIRED, MOST_HIGHEST, MOST_NAMES = 10, 3, 6, 5, 6
MOST_HULLS_IN_FULL, MOST_HULLS_LISTED = 3, 30
_STYLE_OF = {"fails": "fail", "open": "uncertain", "met": "pass"}


def show(page: Page, report: CheckReport) -> None:
    """The verdicts, then what to act on; the most urgent first."""
    vessels = sorted(report.vessels, key=said.urgency)
    if report.explanations:
        page.shows_all, checks = True, {vessel.hull: vessel for vessel in vessels}
        for hull, explanations in report.explanations.items():
            for _, candidates in groupby(explanations, key=lambda one: (one.component, one.check)):
                _working(page, report.book, checks[hull], list(candidates))
    elif page.shows_all:
        for vessel in vessels:
            _vessel(page, report, vessel)
            show_evidence(page, vessel.results)
            page.blank()
        # The end of a long report is what stays on the screen.
        _overview(page, report.book, vessels)
    elif len(vessels) == 1:
        _vessel(page, report, vessels[0], MOST_HIGHEST)
        show_evidence(page, vessels[0].results)
        show_hint(page)
    else:
        _fleet(page, report, vessels)


def _fleet(page: Page, report: CheckReport, vessels: Sequence[VesselCheck]) -> None:
    _overview(page, report.book, vessels)
    if settled := [vessel.hull for vessel in vessels if said.own_figures(vessel.results)]:
        phrase = "Stated figures stand although the computed ones are less favourable, in: {hulls}"
        page.say(page.tr(phrase, hulls=page.listed(settled, MOST_HULLS_LISTED)), 0, "uncertain", 2)
    for vessel in vessels[:MOST_HULLS_IN_FULL]:
        if vessel.verdict != "met":
            page.blank()
            _vessel(page, report, vessel)
    page.blank()
    page.say(page.tr("Name a hull for its results and assumptions; --all gives the whole listing."), style="detail")


def _overview(page: Page, book: RuleBook, vessels: Sequence[VesselCheck]) -> None:
    tr, widths = page.tr, (12, 7, 45, -6, -6)
    page.row((tr("hull"), tr("verdict"), tr("results"), tr("util."), tr("unread")), widths, style="heading")
    for vessel in page.few(vessels, MOST_HULLS_LISTED):
        failing = [one for one in said.ranked(vessel.results) if one.status == "fail" and one.utilisation]
        top = "".join(map(utilisation_text, (failing or said.highest(book, vessel.results))[:1]))
        judged = (result for result in vessel.results if result.status != "not-applicable")
        unread = str(sum(not one.quiet for one in vessel.unread) or "")
        page.row(
            (vessel.hull, tr(vessel.verdict), said.tally(tr, judged), top, unread), widths, 0, _STYLE_OF[vessel.verdict]
        )
    page.more(vessels, MOST_HULLS_LISTED, 0)
    if len(vessels) > 1:
        counts = Counter(vessel.verdict for vessel in vessels).items()
        page.say(
            ", ".join(tr("{count} {what}", count=count, what=tr(verdict)) for verdict, count in counts), style="heading"
        )


def _vessel(page: Page, report: CheckReport, vessel: VesselCheck, highest: int = 0) -> None:
    tr, book = page.tr, report.book
    title = tr("Hull {hull}, contract date {day}", hull=vessel.hull, day=vessel.contract_date)
    page.say(f"{title}: {said.headline(tr, vessel)}", 0, "heading", 2)
    for text in (*said.own_figure_texts(tr, vessel.results), *gap_texts(tr, book, vessel)):
        page.say(text, 2, "uncertain", 2)
    ranked = said.ranked(vessel.results)
    if any(
        result.status in ("fail", *OPEN) or (result.status == "pass" and (highest or page.shows_all))
        for result in ranked
    ):
        show_heads(page)
    if failing := [result for result in ranked if result.status == "fail"]:
        remedies = summary.sizes.remedies_for(report, vessel.hull)
        for result in page.few(failing, MOST_FAILURES):
            show_result(page, book, result)
            page.say(summary.sizes.best_text(tr, remedies, result.component, result.check), DETAIL, "advice", 2)
        page.more(failing, MOST_FAILURES, DETAIL)
    if page.shows_all:
        _whole_listing(page, book, ranked[len(failing) :])
    else:
        _open_items(page, book, ranked)
        for result in said.highest(book, ranked)[:highest]:
            show_line(page, result)
    _unread(page, vessel.unread)


def _kinds(book: RuleBook, results: Sequence[Result]) -> dict[str, Kind]:
    return {result.component: book.kinds[book.rules[result.check].kind] for result in results}


def _open_items(page: Page, book: RuleBook, ranked: Sequence[Result]) -> None:
    tr, kinds = page.tr, _kinds(book, ranked)
    doubtful = [result for result in ranked if result.status == "uncertain"]
    for result in doubtful[:MOST_OPEN]:
        show_result(page, book, result)
    page.more(doubtful, MOST_OPEN, DETAIL)
    contested = [result for result in ranked if result.status == "manual" and is_opened_by_figures(result)]
    for result in contested[:MOST_OPEN]:
        show_result(page, book, result)
    if rest := [f"{result.component}: {short_name(tr, result)}" for result in contested[MOST_OPEN:]]:
        show_names(page, tr("Also met only with the stated figures:"), rest)
    missing = [result for result in ranked if result.status == "missing"]
    # What is required of a scantling that is not stated yet is an answer in itself.
    required = [result for result in missing if result.limit is not None and said.is_strength(book.rules[result.check])]
    for result in required[:MOST_REQUIRED]:
        show_line(page, result)
    _together(page, kinds, missing)
    manual = [result for result in ranked if result.status == "manual" and result not in contested]
    questions = [
        result
        for result in manual
        if any(one.check and one.check.needs_answer for one in book.rules[result.check].revisions)
    ]
    reasons = list(said.by_reason(result for result in manual if result not in questions).items())
    for _, own in reasons[:MOST_OPEN]:
        _together(page, kinds, own, said.reason(tr, own[0]))
    _together(page, kinds, [*questions, *(result for _, own in reasons[MOST_OPEN:] for result in own)])
    if unmet := [result for result in ranked if result.status == "advice" and not result.missing]:
        _together(page, kinds, unmet)
    if any(is_scantling(kinds, key) for result in required for key in lacking(kinds, result)):
        page.say(tr("The command size proposes the scantlings that are missing."), DETAIL, "advice")


def _together(page: Page, kinds: Mapping[str, Kind], results: Sequence[Result], reason: str = "") -> None:
    """Results of one status on a line, with the inputs that most of them ask for."""
    if not results:
        return
    status, by_component = results[0].status, said.by_component(results)
    names = (
        f"{name}: {page.listed((short_name(page.tr, one) for one in own), 3 if len(by_component) == 1 else 1)}"
        for name, own in by_component.items()
    )
    page.row((page.tr(status), page.listed(names, 3, "; ")), (WIDTHS[0], 70), style=status)
    if reason:
        page.remark(reason, DETAIL)
    # A bare name would not say which of several components lacks it.
    asked = Counter(
        name
        for one in results
        for name in (one.missing if len(by_component) == 1 else map(input_title, lacking(kinds, one)))
    )
    show_names(page, said.to_supply(page.tr, results), [name for name, _ in asked.most_common()])


def _whole_listing(page: Page, book: RuleBook, ranked: Sequence[Result]) -> None:
    kinds = _kinds(book, ranked)
    judged = [result for result in ranked if result.status != "not-applicable"]
    waiting = [
        own
        for status in ("missing", "advice")
        for own in said.by_component(
            one for one in judged if one.status == status and one.missing and one.limit is None
        ).values()
        if len(own) > MOST_MISSING_APART
    ]
    together = {(result.component, result.check) for own in waiting for result in own}
    for result in judged:
        if (result.component, result.check) not in together:
            show_result(page, book, result)
    for own in waiting:
        _together(page, kinds, own)
    if skipped := said.by_reason(ranked[len(judged) :]):
        page.say(page.tr("Not applicable"), style="heading")
    for (component, reason), own in skipped.items():
        page.say(
            f"{component}: {', '.join(short_name(page.tr, one) for one in own)}. {page.tr.prose(reason)}",
            2,
            "detail",
            2,
        )


def _unread(page: Page, unread: Sequence[Unread]) -> None:
    tr, loud = page.tr, [one for one in unread if not one.quiet]
    if not page.shows_all:
        if loud:
            names = page.listed((f"{one.component}.{one.input}" for one in loud), 2 * MOST_NAMES)
            page.say(f"{tr('Stated and not read')}: {names}", 0, "uncertain", 2)
        return
    if unread:
        page.say(tr("Stated and not read"), style="heading")
    for (component, reason), own in unread_by_reason(loud).items():
        page.say(f"{component}: {', '.join(own)}. {tr.prose(reason)}", 2, "uncertain", 2)
    if quiet := [f"{one.component}.{one.input}" for one in unread if one.quiet]:
        page.say(tr("For other editions or kinds: {inputs}", inputs=", ".join(quiet)), 2, "detail", 2)


def _working(page: Page, book: RuleBook, vessel: VesselCheck, candidates: Sequence[Explanation]) -> None:
    """One check or value. A later candidate has only the clauses that it works otherwise than the first."""
    tr, first = page.tr, candidates[0]
    heading = f"{tr('Hull {hull}', hull=vessel.hull)}, {first.component}: {first.check}"
    for candidate in candidates:
        is_labelled = candidate.supposing or len(candidates) > 1
        page.say(f"{heading}, {said.supposing(tr, candidate.supposing)}" if is_labelled else heading, 0, "heading")
        sections = [one for one in candidate.sections if candidate is first or one not in first.sections]
        if len(sections) < len(candidate.sections):
            page.say(tr("Only the clauses that differ from the first working are shown."), 2, "detail")
        for section in sections:
            _section(page, book, section, first.component)
        if candidate.result and len(candidates) > 1:
            show_line(page, candidate.result)
            page.blank()
    if first.result:
        result = vessel.result(first.component, first.check)
        show_result(page, book, result)
        show_evidence(page, [result])
    elif not any(candidate.sections for candidate in candidates):
        page.say(tr("no value"), 2)
    page.blank()


def _section(page: Page, book: RuleBook, section: Section, component: str) -> None:
    tr = page.tr
    title = tr.of(book.rules[section.rule].title)
    if section.component != component:
        title = tr("{title} of {component}", title=title, component=section.component)
    case = f", {tr(section.load_case)}" if section.load_case else ""
    page.say(f"{title}{case} ({said.citation(tr, section)})", 2, "heading")
    for line in filter(is_printed, section.lines):
        page.say(line_text(line, tr), 4, hanging=4)
