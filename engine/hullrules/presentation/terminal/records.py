"""`recheck --against` at a terminal."""

import json

from hullrules.evaluation.results import Result
from hullrules.presentation.figures import required_and_provided
from hullrules.presentation.page import Page
from hullrules.records.changes import RecordChange, VesselAgainstRecord
from hullrules.reports import RecordReport

_BECAUSE = {"rules": "rules", "contract": "contract history", "design": "design"}


def show(page: Page, report: RecordReport) -> None:
    same = "the same as" if report.recorded_rule_book == report.book.digest else "not the same as"
    page.say(f"Against the record {report.record}; the rule book is {same} then.", style="heading")
    if report.recorded_as_of != report.as_of:
        page.say(f"The record was made as of {report.recorded_as_of or 'every amendment held'}.")
    if report.not_in_fleet:
        page.say(f"Recorded, but not in the fleet: {', '.join(report.not_in_fleet)}", style="uncertain")
    for vessel in sorted(report.vessels, key=lambda one: not one.newly_fails):
        page.blank()
        _vessel(page, vessel)


def _vessel(page: Page, vessel: VesselAgainstRecord) -> None:
    if not vessel.in_record:
        page.say(f"Hull {vessel.hull}: not in the record", style="uncertain")
        return
    counts = [
        f"{sum(origin in one.because for one in vessel.changes)} by the {words}" for origin, words in _BECAUSE.items()
    ]
    page.say(f"Hull {vessel.hull}: results changed {', '.join(counts)}", style="heading", hanging=2)
    for field, *values in vessel.input_changes:
        before, after = ("not given" if value is None else json.dumps(value, ensure_ascii=False) for value in values)
        page.say(f"edited: {field}, {before} -> {after}", 2, hanging=4)
    for change in sorted(vessel.changes, key=lambda one: (one.effect != "newly-fails", one.effect == "moves")):
        _change(page, change)


def _change(page: Page, change: RecordChange) -> None:
    style = change.after.status if change.after and change.effect != "moves" else ""
    page.say(f"{change.effect.replace('-', ' ', 1)}: {change.component}, {change.check}", 2, style, 4)
    _state(page, "as recorded", change.before)
    for stage in change.stages:
        _state(page, f"new {_BECAUSE[stage.because]}", stage.result)
    for cause in change.causes:
        page.say(f"cause: {cause.amendment or cause.rule}, {cause.book} {cause.clause}. {cause.change}", 4, "detail", 2)
    if change.inputs:
        page.say(f"cause: the edit of {', '.join(change.inputs)}", 4, "detail", 2)


def _state(page: Page, label: str, result: Result | None) -> None:
    figures = required_and_provided(result) if result else ("", "")
    unit = result.unit if result and any(figures) else ""
    page.row((label, result.status if result else "no such check", *figures, unit), (20, 14, -13, -11, 7), 4)
