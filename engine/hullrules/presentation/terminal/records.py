"""`recheck --against` at a terminal."""

import json

from hullrules.api.reports import RecordReport
from hullrules.comparison.records.changes import RecordChange, VesselAgainstRecord
from hullrules.evaluation.results import Result
from hullrules.presentation.figures import required_and_provided
from hullrules.presentation.page import Page
from hullrules.presentation.summary import changes as said
from hullrules.presentation.terminal.changes import show_causes, show_values, style_of


def show(page: Page, report: RecordReport) -> None:
    """Each hull's edits and changes, the most urgent first."""
    tr = page.tr
    page.say(tr("Recheck against {amendment}", amendment=report.record), style="heading")
    is_same = report.recorded_rule_book == report.book.digest
    page.say(tr("The rule book is the same as then.") if is_same else tr("The rule book has changed since."))
    if report.recorded_as_of:
        page.say(tr("The record was made as of {day}.", day=report.recorded_as_of))
    if report.not_in_fleet:
        page.say(f"{tr('not in the fleet')}: {', '.join(report.not_in_fleet)}", style="uncertain")
    for vessel in sorted(report.vessels, key=said.change_urgency):
        page.blank()
        if vessel.in_record:
            _vessel(page, vessel)
        else:
            page.say(
                f"{vessel.hull}: {said.change_tally(tr, vessel)}", style="fail" if vessel.newly_fails else "uncertain"
            )


def _vessel(page: Page, vessel: VesselAgainstRecord) -> None:
    tr = page.tr

    def text(value: object) -> str:
        return tr("not given") if value is None else json.dumps(value, ensure_ascii=False).strip('"').removesuffix(".0")

    counts = {name: sum(name in one.because for one in vessel.changes) for name in ("rules", "contract", "design")}
    tally = tr("results changed by the rules: {rules}, by the contract: {contract}, by the design: {design}", **counts)
    page.say(f"{vessel.hull}: {tally}", style="heading", hanging=2)
    for doubt in said.unknowns(tr, vessel):
        page.say(doubt, 2, "uncertain", 2)
    for field, before, after in vessel.input_changes:
        page.say(f"{tr('edited')}: {field}, {text(before)} -> {text(after)}", 2, hanging=4)
    for change in sorted(vessel.changes, key=said.change_rank):
        _change(page, change)
    show_values(page, vessel)


def _change(page: Page, change: RecordChange) -> None:
    tr = page.tr
    page.say(f"{said.effect(tr, change)}: {change.component}, {change.check}", 2, style_of(change), 4)
    _state(page, tr("as recorded"), change.before)
    stages = {"rules": tr("today's rules"), "contract": tr("today's contract"), "design": tr("today's design")}
    for stage in change.stages:
        _state(page, stages[stage.because], stage.result)
    if words := said.to_act_on(tr, change):
        page.say(words, 4, "uncertain", 2)
    show_causes(page, change.component, change.check, change.causes, change.inputs)


def _state(page: Page, label: str, result: Result | None) -> None:
    figures = required_and_provided(result) if result else ("", "")
    unit = result.unit if result and any(figures) else ""
    status = page.tr(result.status) if result else page.tr("no such check")
    page.row((label, status, *figures, unit), (18, 14, -13, -11, 7), 4)
