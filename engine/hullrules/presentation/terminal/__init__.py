"""Reports for people at a terminal."""

from importlib import import_module
from typing import TextIO

from hullrules.api import reports
from hullrules.presentation.aliases import without_aliases
from hullrules.presentation.language import ENGLISH, Language
from hullrules.presentation.page import Page

# The module and the function that show each kind of report. Only the one that is needed is imported.
_SHOWN_BY: dict[type, tuple[str, str]] = {
    reports.WhichReport: ("which", "show"),
    reports.CheckReport: ("check", "show"),
    reports.RecheckReport: ("changes", "show_recheck"),
    reports.DiffReport: ("changes", "show_diff"),
    reports.RecordReport: ("records", "show"),
    reports.SolveReport: ("solve", "show"),
    reports.RemediesReport: ("sizes", "show_remedies"),
    reports.SizeReport: ("sizes", "show_sizes"),
    reports.RuleDiffReport: ("rules", "show_diff"),
    reports.RulesReport: ("rule_index", "show"),
    reports.ValidationReport: ("rules", "show_validation"),
}


def show(
    report: reports.Report | reports.ValidationReport, stream: TextIO, tr: Language = ENGLISH, shows_all: bool = False
) -> None:
    """Writes any report for people: the answer first, and the whole listing only with `shows_all`."""
    page = Page(stream, tr, shows_all)
    for overlay in report.book.overlays if isinstance(report, reports.Report) else report.overlays:
        page.say(tr("With the overlay {overlay} laid over the built-in rules.", overlay=overlay), style="uncertain")
    if isinstance(report, reports.Report) and report.as_of:
        page.say(tr("As of {day}: later amendments are left out.", day=report.as_of))
    module, function = _SHOWN_BY[type(report)]
    getattr(import_module(f"{__name__}.{module}"), function)(page, without_aliases(report))
