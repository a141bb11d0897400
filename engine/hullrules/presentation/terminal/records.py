"""`recheck --against` at a terminal."""

import json

from hullrules.api.reports import RecordReport
from hullrules.comparison.records.changes import RecordChange, VesselAgainstRecord
from hullrules.evaluation.results import Result
from hullrules.presentation import summary
from hullrules.presentation.figures import required_and_provided
from hullrules.presentation.page import Page
from hullrules.presentation.summary import changes as said
from hullrules.presentation.terminal.changes import (
    MOST_HULLS_NAMED,
    MOST_TURNS,
    show_causes,
    show_each_cause_once,
    show_rest,
    show_way_on,
    style_of,
)
from hullrules.presentation.terminal.results import show_hint
from hullrules.rulebook.index import OURS
from hullrules.rulebook.model import RuleBook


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
    vessels = sorted(report.vessels, key=said.change_urgency)
    quiet = [
        one
        for one in vessels
        if not (page.shows_all or said.has_news(one) or one.input_changes or said.unknowns(tr, one))
    ]
    if quiet:
        page.say(
            tr("As recorded: {hulls}", hulls=page.listed((one.hull for one in quiet), MOST_HULLS_NAMED)), hanging=2
        )
    unchanged = {one.hull for one in quiet}
    for vessel in (one for one in vessels if one.hull not in unchanged):
        page.blank()
        if vessel.in_record:
            _vessel(page, report, vessel)
        else:
            page.say(
                f"{vessel.hull}: {said.change_tally(tr, vessel)}", style="fail" if vessel.newly_fails else "uncertain"
            )
    if not page.shows_all and len(quiet) < len(vessels):
        page.blank()
        show_each_cause_once(page, vessels)
        show_hint(page)


def _vessel(page: Page, report: RecordReport, vessel: VesselAgainstRecord) -> None:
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
    turns, moves = said.turns_and_moves(vessel.changes)
    remedies = summary.sizes.remedies_for(report, vessel.hull) if vessel.newly_fails else None
    for change in [*turns, *moves] if page.shows_all else turns[:MOST_TURNS]:
        _change(page, report.book, change)
        if remedies and change.effect == "newly-fails":
            page.say(summary.sizes.best_text(tr, remedies, change.component, change.check), 4, "advice", 2)
    page.more(turns, MOST_TURNS)
    show_rest(page, vessel, moves)


def _change(page: Page, book: RuleBook, change: RecordChange) -> None:
    tr = page.tr
    ours = f" ({tr.prose(OURS)})" if change.after and not change.after.book else ""
    page.say(f"{said.effect(tr, change)}: {change.component}, {change.check}{ours}", 2, style_of(change), 4)
    _state(page, tr("as recorded"), change.before)
    stages = {"rules": tr("today's rules"), "contract": tr("today's contract"), "design": tr("today's design")}
    for stage in change.stages:
        _state(page, stages[stage.because], stage.result)
    if words := said.to_act_on(tr, change):
        page.say(words, 4, "uncertain", 2)
    if change.after:
        show_way_on(page, book, change.after)
    show_causes(page, change.component, change.check, change.causes, change.inputs)


def _state(page: Page, label: str, result: Result | None) -> None:
    figures = required_and_provided(result) if result else ("", "")
    unit = result.unit if result and any(figures) else ""
    status = page.tr(result.status) if result else page.tr("no such check")
    page.row((label, status, *figures, unit), (18, 14, -13, -11, 7), 4)
