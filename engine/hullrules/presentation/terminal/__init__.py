"""Reports for people at a terminal."""

from typing import TextIO

from hullrules import reports
from hullrules.presentation.page import Page
from hullrules.presentation.terminal import changes, check, rules, which


def show(report: reports.Report | reports.ValidationReport, stream: TextIO) -> None:
    page = Page(stream)
    for overlay in report.book.overlays if isinstance(report, reports.Report) else report.overlays:
        page.say(f"With the overlay {overlay} laid over the built-in rules.", style="uncertain")
    if isinstance(report, reports.Report) and report.as_of:
        page.say(f"As of {report.as_of}: later amendments are left out.")
    match report:
        case reports.WhichReport():
            which.show(page, report)
        case reports.CheckReport():
            check.show(page, report)
        case reports.RecheckReport():
            changes.show_recheck(page, report)
        case reports.DiffReport():
            changes.show_diff(page, report)
        case reports.RuleDiffReport():
            rules.show_diff(page, report)
        case reports.ValidationReport():
            rules.show_validation(page, report)
