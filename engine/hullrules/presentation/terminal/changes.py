"""`recheck` and `diff` on a fleet, at a terminal."""

from collections.abc import Sequence

from hullrules.api.reports import DiffReport, RecheckReport
from hullrules.comparison.changes import Cause, Change
from hullrules.comparison.impact import VesselDiff, VesselRecheck
from hullrules.evaluation.results import Result
from hullrules.presentation.figures import change_digits, required_and_provided, utilisation_text
from hullrules.presentation.page import Page
from hullrules.presentation.summary import changes as said
from hullrules.presentation.summary.results import differing_candidates
from hullrules.presentation.terminal.check import assumptions
from hullrules.rulebook.model import RuleBook

_WIDTHS = (7, 14, -13, -11, 7, -7)
# Beyond this many, hulls with no change are only counted, and the others get one line each; --json has them all.
MOST_HULLS_LISTED = 50


def show_recheck(page: Page, report: RecheckReport) -> None:
    """Who is bound, and then each hull's changes."""
    amendment = report.book.amendments[report.amendment]
    page.say(f"{amendment.id}: {page.tr.of(amendment.title)}", style="heading")
    ranked = sorted(report.vessels, key=said.change_urgency)
    for impact, name in said.IMPACTS.items():
        if group := [vessel for vessel in ranked if vessel.impact == impact]:
            page.say(f"{page.tr(name)}: {len(group)}", style="heading")
            _overview(page, group)
    page.blank()
    ranked.sort(key=lambda vessel: vessel.what_if)
    _details(page, report.book, ranked)


def _details(page: Page, book: RuleBook, vessels: Sequence[VesselDiff]) -> None:
    tr, changed = page.tr, [vessel for vessel in vessels if said.has_news(vessel)]
    for vessel in changed[:MOST_HULLS_LISTED]:
        _vessel(page, book, vessel, f", {tr('if ordered again')}" if getattr(vessel, "what_if", False) else "")
    if (more := len(changed) - MOST_HULLS_LISTED) > 0:
        page.say(tr("{count} more hulls change. Name them, or use --json or --out, to see how.", count=more))


def _overview(page: Page, group: Sequence[VesselRecheck]) -> None:
    tr = page.tr
    listed = [
        vessel
        for position, vessel in enumerate(group)
        if vessel.changes or vessel.not_held or position < MOST_HULLS_LISTED
    ]
    for vessel in listed:
        reason, tally = tr.prose(vessel.reason), said.change_tally(tr, vessel)
        if vessel.what_if:
            text = f"{reason} {tr('If ordered again: {changes}.', changes=tally)}"
        else:
            text = f"{tally}. {reason}" if vessel.impact in ("bound", "uncertain") else reason
        page.row((vessel.hull, text), (12, 65), 2, "fail" if vessel.newly_fails else "")
    if len(listed) < len(group):
        page.say(tr("and {count} more with no change", count=len(group) - len(listed)), 2)


def show_diff(page: Page, report: DiffReport) -> None:
    """A line for each hull, and then its changes."""
    tr = page.tr
    page.say(tr("Each design under {start}, then under {end}", start=report.start, end=report.end), style="heading")
    ranked = sorted(report.vessels, key=said.change_urgency)
    for vessel in ranked:
        page.row((vessel.hull, said.change_tally(tr, vessel)), (12, 65), 2)
    page.blank()
    _details(page, report.book, ranked)


def _vessel(page: Page, book: RuleBook, vessel: VesselDiff, remark: str) -> None:
    tr = page.tr
    page.say(tr("Hull {hull}, contract date {day}", hull=vessel.hull, day=vessel.contract_date) + remark, 0, "heading")
    if vessel.changes:
        page.row(("", tr("verdict"), tr("required"), tr("provided"), tr("unit"), tr("util.")), _WIDTHS, 4, "heading")
    for change in said.ranked_changes(vessel):
        _change(page, book, change)
    show_values(page, vessel)
    for replacement in getattr(vessel, "replaced", ()):
        page.say(f"{tr('replaced')}: {said.replacement_text(tr, replacement)}", 2, "detail", 4)
    assumptions(page, said.both_sides(vessel.changes))
    page.blank()


def show_values(page: Page, vessel: said.Changed) -> None:
    """The values that move with no check to show it."""
    tr, previous = page.tr, None
    for value in said.other_values(vessel):
        sides = " -> ".join(said.value_sides(tr, value))
        why = (value.component, value.causes, getattr(value, "inputs", ()))
        page.say(f"{tr('value')}: {value.component}, {value.value}: {sides} {value.unit}", 2, hanging=4)
        # A load case moves for the same cause as the value above it.
        if (value.value.rpartition("_")[0], why) != previous:
            show_causes(page, value.component, value.value, *why[1:])
        previous = value.value, why


def style_of(change: said.AnyChange) -> str:
    """The style of a change's heading."""
    if change.effect in ("confirm-again", "may-change"):
        return "uncertain"
    return change.after.status if change.after and change.effect != "moves" else ""


def _change(page: Page, book: RuleBook, change: Change) -> None:
    tr, after = page.tr, change.after
    style = style_of(change)
    title = tr.of(book.rules[change.check].title)
    page.say(f"{said.effect(tr, change)}: {change.component}, {title} ({change.check})", 2, style, 4)
    _side(page, tr("before"), change.before, change_digits(change))
    _side(page, tr("after"), after, change_digits(change))
    if words := said.to_act_on(tr, change):
        page.say(words, 4, "uncertain", 2)
    if after.missing:
        page.say(f"{tr('Give:')} {', '.join(after.missing)}", 4, "detail", 2)
    show_causes(page, change.component, change.check, change.causes)
    for step in said.steps(tr, change):
        page.say(step, 4, "detail", 2)


def _side(page: Page, label: str, result: Result, digits: int) -> None:
    for position, one in enumerate(differing_candidates(result) or [result]):
        figures = required_and_provided(one, digits)
        lead = f" {page.tr('or')}" if position else label
        page.row((lead, page.tr(one.status), *figures, one.unit * any(figures), utilisation_text(one)), _WIDTHS, 4)


def show_causes(page: Page, component: str, rule: str, causes: Sequence[Cause], edits: Sequence[str] = ()) -> None:
    """The changes of rules, and the edited inputs, that moved a result or a value."""
    tr = page.tr
    for cause in causes:
        page.say(f"{tr('cause')}: {said.cause_text(tr, cause, component, rule)}", 4, "detail", 2)
    if edits:
        page.say(f"{tr('cause')}: {tr('the edit of {inputs}', inputs=', '.join(edits))}", 4, "detail", 2)
