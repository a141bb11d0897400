"""Reports for people at a terminal."""

from typing import TextIO

from hullrules.api import reports
from hullrules.presentation.language import ENGLISH, Language
from hullrules.presentation.page import Page
from hullrules.presentation.terminal import changes, check, records, rule_index, rules, solve, which


def show(report: reports.Report | reports.ValidationReport, stream: TextIO, tr: Language = ENGLISH) -> None:
    page = Page(stream, tr)
    for overlay in report.book.overlays if isinstance(report, reports.Report) else report.overlays:
        page.say(tr("With the overlay {overlay} laid over the built-in rules.", overlay=overlay), style="uncertain")
    if isinstance(report, reports.Report) and report.as_of:
        page.say(tr("As of {day}: later amendments are left out.", day=report.as_of))
    match report:
        case reports.WhichReport():
            which.show(page, report)
        case reports.CheckReport():
            check.show(page, report)
        case reports.RecheckReport():
            changes.show_recheck(page, report)
        case reports.RecordReport():
            records.show(page, report)
        case reports.SolveReport():
            solve.show(page, report)
        case reports.DiffReport():
            changes.show_diff(page, report)
        case reports.RuleDiffReport():
            rules.show_diff(page, report)
        case reports.RulesReport():
            rule_index.show(page, report)
        case reports.ValidationReport():
            rules.show_validation(page, report)
