"""`size`, and `solve` with no input named, at a terminal."""

from hullrules.api.reports import RemediesReport, SizeReport
from hullrules.evaluation.results import value_text
from hullrules.messages import joined
from hullrules.presentation.figures import figure
from hullrules.presentation.page import Page
from hullrules.presentation.summary.sizes import change_text, still_unmet
from hullrules.presentation.terminal.results import DETAIL, show_heads, show_result
from hullrules.sizing.size import Size, VesselSizes

_WIDTHS = (30, -7, -8, -8, 4, 18)
MOST_REMEDIES, MOST_NEXT_INPUTS, MOST_FAILURES = 8, 6, 10


def show_remedies(page: Page, report: RemediesReport) -> None:
    """Each failing hull's remedies, the best first."""
    tr = page.tr
    if sound := [vessel.hull for vessel in report.vessels if not vessel.failing]:
        page.say(tr("No check fails: {hulls}", hulls=page.listed(sound, 20)), hanging=2)
    for vessel in (vessel for vessel in report.vessels if vessel.failing):
        page.say(
            tr("Hull {hull} fails {checks}", hull=vessel.hull, checks=tr.prose(joined(vessel.failing, "; "))),
            0,
            "heading",
            2,
        )
        for remedy in page.few(vessel.remedies, MOST_REMEDIES):
            page.say(change_text(remedy), 2, "pass")
            if len(remedy.mends) < len(vessel.failing):
                page.say(tr("mends {checks}", checks="; ".join(remedy.mends)), 4, "detail", 2)
        page.more(vessel.remedies, MOST_REMEDIES)
        if vessel.unmended:
            page.say(tr("No single change mends {checks}", checks="; ".join(vessel.unmended)), 2, "fail", 2)


def show_sizes(page: Page, report: SizeReport) -> None:
    """What is proposed for each hull, and what to state next."""
    tr = page.tr
    under = (
        tr("edition {edition}", edition=tr(" and ").join(report.editions)) if report.editions else tr("its own edition")
    )
    for position, vessel in enumerate(report.vessels):
        if position:
            page.blank()
        page.say(tr("Hull {hull}, under {edition}", hull=vessel.hull, edition=under), style="heading")
        _vessel(page, report, vessel)


def _vessel(page: Page, report: SizeReport, vessel: VesselSizes) -> None:
    tr = page.tr
    shown = [size for size in vessel.sizes if page.shows_all or size.proposed != size.current]
    if shown:
        heads = (tr("scantling"), tr("least"), tr("greatest"), tr("proposed"), tr("unit"), tr("clause"))
        page.row(heads, _WIDTHS, style="heading")
    for size in shown:
        _size(page, size)
    if kept := len(vessel.sizes) - len(shown):
        page.say(tr("Stated scantlings that stay: {count}. --all lists them.", count=kept), style="detail")
    if vessel.failing:
        page.say(tr("It still fails {checks}", checks=tr.prose(joined(vessel.failing, "; "))), 0, "fail", 2)
    else:
        page.say(
            tr("Verdict with these: {verdict}", verdict=tr(vessel.verdict)),
            style="pass" if vessel.verdict == "met" else "uncertain",
        )
    if unmet := still_unmet(report, vessel.hull) if vessel.verdict != "met" else ():
        show_heads(page)
    for result in page.few(unmet, MOST_FAILURES):
        show_result(page, report.book, result)
    page.more(unmet, MOST_FAILURES, DETAIL)
    if vessel.next_inputs:
        page.say(tr("To state next, with the checks that wait for each"), style="heading")
        page.say(page.listed((f"{name} ({len(opens)})" for name, opens in vessel.next_inputs), MOST_NEXT_INPUTS), 2)


def _size(page: Page, size: Size) -> None:
    # A clause may list several paragraphs; the first leads to the others.
    clause = page.tr.said(next(filter(None, size.clauses), "")).partition(",")[0]
    page.row(
        (size.input, figure(size.least), figure(size.greatest), value_text(size.proposed), size.unit, clause), _WIDTHS
    )
    if size.current not in (None, size.proposed):
        page.say(page.tr("stated: {value}", value=value_text(size.current)), 2, "uncertain")
    if page.shows_all:
        page.say(page.tr.prose(joined(size.governed_by, "; ")), 2, "detail", 2)
