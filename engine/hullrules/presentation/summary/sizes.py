"""Remedies and sizes in words."""

from hullrules.api.functions import remedies
from hullrules.api.reports import Report
from hullrules.evaluation.results import value_text
from hullrules.presentation.language import Language
from hullrules.sizing.remedies import Remedy, VesselRemedies


def remedies_for(report: Report, hull: str) -> VesselRemedies:
    """Those of one hull of any report, as it stands."""
    return remedies(report.fleet, [hull], as_of=report.as_of).vessels[0]


def change_text(remedy: Remedy) -> str:
    """The input, from its value to the remedy's."""
    return f"{remedy.input} {value_text(remedy.current)} -> {value_text(remedy.value)} {remedy.unit}".strip()


def best_text(tr: Language, found: VesselRemedies, component: str, check: str) -> str:
    """The best remedy for one failure, or that there is none."""
    if remedy := found.best_for(component, check):
        return tr("Remedy: {change}", change=change_text(remedy))
    return tr("No single change of a scantling or a material mends it.")
