"""Remedies and sizes in words."""

from hullrules.api.functions import remedies
from hullrules.api.reports import Report, SizeReport
from hullrules.evaluation.check import check_vessels
from hullrules.evaluation.results import Result, value_text
from hullrules.evaluation.telling import is_opened_by_figures
from hullrules.presentation.language import Language
from hullrules.presentation.summary.results import ranked
from hullrules.selection.provisions import View, view_at
from hullrules.sizing.remedies import Remedy, VesselRemedies


def remedies_for(report: Report, hull: str) -> VesselRemedies:
    """Those of one hull of any report, as it stands."""
    return remedies(report.fleet, [hull], as_of=report.as_of).vessels[0]


def still_unmet(report: SizeReport, hull: str) -> list[Result]:
    """What fails in one hull as proposed, then what a stated figure leaves open. Each under its worst edition."""
    book, fleet = report.book, report.proposed.select([hull])
    views = [view_at(book, one, report.as_of, notation=fleet.notation) for one in report.editions]
    checks = [check_vessels(book, fleet.vessels, view)[0] for view in views or [View(report.as_of)]]
    worst: dict[tuple[str, str], Result] = {}
    results = (one for checked in checks for one in checked.results)
    for result in ranked(one for one in results if one.status == "fail" or is_opened_by_figures(one)):
        worst.setdefault((result.component, result.check), result)
    return list(worst.values())


def change_text(remedy: Remedy) -> str:
    """The input, from its value to the remedy's."""
    return f"{remedy.input} {value_text(remedy.current)} -> {value_text(remedy.value)} {remedy.unit}".strip()


def best_text(tr: Language, found: VesselRemedies, component: str, check: str) -> str:
    """The best remedy for one failure, or that there is none."""
    if remedy := found.best_for(component, check):
        return tr("Remedy: {change}", change=change_text(remedy))
    return tr("No single change of a scantling or a material mends it.")
