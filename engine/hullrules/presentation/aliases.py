"""Leaves the rules that only keep a released id working out of what people read."""

from dataclasses import replace
from typing import TypeVar

from hullrules.api.reports import CheckReport, RulesReport
from hullrules.evaluation.verdict import OPEN

_Report = TypeVar("_Report")


def without_aliases(report: _Report) -> _Report:
    """An alias stays where it was asked for, or where it bears on a verdict."""
    if isinstance(report, RulesReport):
        return replace(report, rules=[one for one in report.rules if not one.is_alias] or report.rules)
    if not isinstance(report, CheckReport) or report.explanations:
        return report
    if not (hidden := {rule.id for rule in report.book.rules.values() if rule.is_alias and rule.is_check}):
        return report
    kept = ("fail", *OPEN)
    vessels = [
        replace(vessel, results=[one for one in vessel.results if one.check not in hidden or one.status in kept])
        for vessel in report.vessels
    ]
    return replace(report, vessels=vessels)
