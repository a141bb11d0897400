"""`recheck` and `diff` on a fleet, at a terminal."""

from collections import Counter
from collections.abc import Sequence
from typing import get_args

from hullrules.comparison.changes import Cause, Change, ValueChange
from hullrules.comparison.impact import Impact, VesselDiff, VesselRecheck
from hullrules.evaluation.results import Result
from hullrules.presentation.figures import digits_to_tell_apart, figure, required_and_provided, utilisation_text
from hullrules.presentation.page import Page
from hullrules.presentation.terminal.check import assumptions
from hullrules.reports import DiffReport, RecheckReport

_LEADING = ("newly-fails", "now-uncertain", "needs-input", "now-manual", "newly-passes")
_IMPACTS = {
    "bound": "Bound",
    "uncertain": "Perhaps bound",
    "free-to-adopt": "Free to adopt it",
    "not-affected": "Not affected",
}
_WIDTHS = (7, 14, -13, -11, 7, -7)
# A longer list of hulls with nothing to show is counted; --json has them all.
MOST_HULLS_LISTED = 50


def _rank(change: Change) -> int:
    return _LEADING.index(change.effect) if change.effect in _LEADING else len(_LEADING) + (change.effect == "moves")


def _by_urgency(vessel: VesselDiff) -> int:
    return min(map(_rank, vessel.changes), default=len(_LEADING) + 2)


def _words(effect: str) -> str:
    return effect.replace("-", " ", 1)


def _summary(vessel: VesselDiff) -> str:
    counts = Counter(change.effect for change in sorted(vessel.changes, key=_rank))
    return ", ".join(f"{count} {_words(effect)}" for effect, count in counts.items()) or "no result changes"


def show_recheck(page: Page, report: RecheckReport) -> None:
    amendment = report.book.amendments[report.amendment]
    page.say(f"{amendment.id}: {amendment.title.en}", style="heading")
    ranked = sorted(report.vessels, key=_by_urgency)
    for impact in get_args(Impact):
        if group := [vessel for vessel in ranked if vessel.impact == impact]:
            page.say(f"{_IMPACTS[impact]}: {len(group)}", style="heading")
            _overview(page, group)
    page.blank()
    for vessel in sorted(ranked, key=lambda vessel: vessel.what_if):
        _vessel(page, vessel, ", if ordered again" if vessel.what_if else "")


def _overview(page: Page, group: Sequence[VesselRecheck]) -> None:
    listed = [vessel for position, vessel in enumerate(group) if vessel.changes or position < MOST_HULLS_LISTED]
    for vessel in listed:
        if vessel.what_if:
            text = f"{vessel.reason} If ordered again: {_summary(vessel)}."
        else:
            text = f"{_summary(vessel)}. {vessel.reason}" if vessel.impact in ("bound", "uncertain") else vessel.reason
        page.row((vessel.hull, text), (12, 65), 2, "fail" if vessel.newly_fails else "")
    if len(listed) < len(group):
        page.say(f"and {len(group) - len(listed)} more with no change", 2)


def show_diff(page: Page, report: DiffReport) -> None:
    page.say(f"Each design under {report.start}, then under {report.end}", style="heading")
    ranked = sorted(report.vessels, key=_by_urgency)
    for vessel in ranked:
        page.row((vessel.hull, _summary(vessel)), (12, 65), 2)
    page.blank()
    for vessel in ranked:
        _vessel(page, vessel, "")


def _vessel(page: Page, vessel: VesselDiff, remark: str) -> None:
    if not vessel.changes and not vessel.value_changes:
        return
    page.say(f"Hull {vessel.hull}, contract date {vessel.contract_date}{remark}", style="heading")
    if vessel.changes:
        page.row(("", "verdict", "required", "provided", "unit", "util."), _WIDTHS, 4, "heading")
    for change in sorted(vessel.changes, key=_rank):
        _change(page, change)
    checks = {(change.component, change.check) for change in vessel.changes}
    for value in vessel.value_changes:
        if (value.component, value.value) not in checks:
            _value(page, value)
    assumptions(page, (result for change in vessel.changes for result in (change.before, change.after)))
    page.blank()


def _change(page: Page, change: Change) -> None:
    before, after = change.before, change.after
    style = after.status if change.effect != "moves" else ""
    page.say(f"{_words(change.effect)}: {change.component}, {after.title} ({change.check})", 2, style, 4)
    digits = digits_to_tell_apart(before.limit, before.actual, after.limit, after.actual)
    _side(page, "before", before, digits)
    _side(page, "after", after, digits)
    if after.missing:
        page.say(f"Give: {', '.join(after.missing)}", 4, "detail", 2)
    _causes(page, change.component, change.check, change.causes)
    for step in change.steps if len(change.steps) > 1 else ():
        sides = (("required", step.limit, step.limit_move), ("provided", step.actual, step.actual_move))
        figures = [
            f"{name} {figure(number, digits)}" + (f" ({move:+.{digits}g})" if move else "")
            for name, number, move in sides
            if number is not None and move != 0
        ]
        page.say(f"step {step.amendment or 'change of book'}: {', '.join([step.status, *figures])}", 4, "detail", 2)


def _side(page: Page, label: str, result: Result, digits: int) -> None:
    differ = len({(one.status, one.limit, one.actual) for one in result.candidates}) > 1
    for position, one in enumerate(result.candidates if differ else [result]):
        figures = required_and_provided(one, digits)
        cells = ("  or" if position else label, one.status, *figures, one.unit * any(figures), utilisation_text(one))
        page.row(cells, _WIDTHS, 4)


def _value(page: Page, change: ValueChange) -> None:
    digits = digits_to_tell_apart(*change.before, *change.after)
    before, after = (
        " or ".join(figure(one, digits) or "none" for one in side) for side in (change.before, change.after)
    )
    page.say(f"value: {change.component}, {change.value}: {before} -> {after} {change.unit}", 2, hanging=4)
    _causes(page, change.component, change.value, change.causes)


def _causes(page: Page, component: str, rule: str, causes: Sequence[Cause]) -> None:
    for cause in causes:
        upstream = "" if (cause.component, cause.rule) == (component, rule) else f", through {cause.rule}"
        source = f"{cause.amendment}, " if cause.amendment else ""
        page.say(f"cause: {source}{cause.book} {cause.clause}{upstream}. {cause.change}", 4, "detail", 2)
