"""`recheck` and `diff` on a fleet, at a terminal."""

from collections.abc import Sequence

from hullrules.api.reports import DiffReport, RecheckReport
from hullrules.comparison.changes import Cause, Change
from hullrules.comparison.impact import VesselDiff, VesselRecheck
from hullrules.evaluation.results import Result
from hullrules.presentation import summary
from hullrules.presentation.figures import (
    change_digits,
    digits_to_tell_apart,
    figure,
    required_and_provided,
    utilisation_text,
)
from hullrules.presentation.page import Page
from hullrules.presentation.summary import changes as said
from hullrules.presentation.summary.results import asks, clause, differing_candidates, reason, supposing
from hullrules.presentation.terminal.results import short_name, show_assumptions, show_hint
from hullrules.rulebook.model import RuleBook

_WIDTHS = (7, 14, -13, -11, 7, -7)
# Beyond this many, hulls with no change are only counted, and the others get one line each; --json has them all.
MOST_HULLS_LISTED = 50
# How much the short form shows.
MOST_HULLS_IN_FULL, MOST_HULLS_NAMED, MOST_TURNS, MOST_MOVES, MOST_CAUSES = 3, 20, 6, 3, 5


def show_recheck(page: Page, report: RecheckReport) -> None:
    """Who is bound, and then each hull's changes."""
    amendment = report.book.amendments[report.amendment]
    page.say(f"{amendment.id}: {page.tr.of(amendment.title)}", style="heading")
    ranked = sorted(report.vessels, key=said.change_urgency)
    for impact, name in said.IMPACTS.items():
        if group := [vessel for vessel in ranked if vessel.impact == impact]:
            _overview(page, page.tr(name), group)
    ranked.sort(key=lambda vessel: vessel.what_if)
    _details(page, report, ranked)


def _overview(page: Page, title: str, group: Sequence[VesselRecheck]) -> None:
    tr = page.tr
    if not page.shows_all and not any(one.impact in ("bound", "uncertain") or one.what_if for one in group):
        page.say(f"{title}: {page.listed((one.hull for one in group), MOST_HULLS_NAMED)}", hanging=2)
        return
    page.say(f"{title}: {len(group)}", style="heading")
    listed = [
        vessel
        for position, vessel in enumerate(group)
        if vessel.changes or vessel.not_held or position < MOST_HULLS_LISTED
    ]
    for vessel in page.few(listed, MOST_HULLS_NAMED):
        why, tally = tr.prose(vessel.reason), said.change_tally(tr, vessel)
        if vessel.what_if:
            text = f"{why * page.shows_all} {tr('If ordered again: {changes}.', changes=tally)}".strip()
        elif vessel.impact in ("bound", "uncertain"):
            text = f"{tally}. {why}" if page.shows_all else tally
        else:
            text = why
        page.row((vessel.hull, text), (12, 65), 2, "fail" if vessel.newly_fails else "")
    page.more(listed, MOST_HULLS_NAMED)
    if len(listed) < len(group):
        page.say(tr("and {count} more with no change", count=len(group) - len(listed)), 2)


def show_diff(page: Page, report: DiffReport) -> None:
    """A line for each hull, and then its changes."""
    tr = page.tr
    page.say(tr("Each design under {start}, then under {end}", start=report.start, end=report.end), style="heading")
    ranked = sorted(report.vessels, key=said.change_urgency)
    for vessel in page.few(ranked, MOST_HULLS_NAMED):
        page.row((vessel.hull, said.change_tally(tr, vessel)), (12, 65), 2)
    page.more(ranked, MOST_HULLS_NAMED)
    _details(page, report, ranked)


def _details(page: Page, report: RecheckReport | DiffReport, vessels: Sequence[VesselDiff]) -> None:
    tr, changed = page.tr, [vessel for vessel in vessels if said.has_news(vessel)]
    shown = changed[: MOST_HULLS_LISTED if page.shows_all else MOST_HULLS_IN_FULL]
    for vessel in shown:
        page.blank()
        _vessel(page, report, vessel)
    if (more := len(changed) - len(shown)) > 0:
        page.say(tr("{count} more hulls change. Name them, or use --json or --out, to see how.", count=more))
    if shown and not page.shows_all:
        page.blank()
        show_each_cause_once(page, shown)
        show_hint(page)


def _vessel(page: Page, report: RecheckReport | DiffReport, vessel: VesselDiff) -> None:
    tr, is_supposed = page.tr, getattr(vessel, "what_if", False)
    remark = f", {tr('if ordered again')}" if is_supposed else ""
    page.say(tr("Hull {hull}, contract date {day}", hull=vessel.hull, day=vessel.contract_date) + remark, 0, "heading")
    turns, moves = said.turns_and_moves(vessel.changes)
    if in_full := [*turns, *moves] if page.shows_all else turns[:MOST_TURNS]:
        page.row(("", tr("verdict"), tr("required"), tr("provided"), tr("unit"), tr("util.")), _WIDTHS, 4, "heading")
    # A remedy is for the hull as it stands, which only a recheck's second side is.
    is_real = (
        isinstance(report, RecheckReport) and not is_supposed and any(one.effect == "newly-fails" for one in turns)
    )
    remedies = summary.sizes.remedies_for(report, vessel.hull) if is_real else None
    for change in in_full:
        _change(page, report.book, change)
        if remedies and change.effect == "newly-fails":
            page.say(summary.sizes.best_text(tr, remedies, change.component, change.check), 4, "advice", 2)
    page.more(turns, MOST_TURNS)
    show_rest(page, vessel, moves)
    replaced = getattr(vessel, "replaced", ())
    for replacement in page.few(replaced, MOST_MOVES):
        page.say(f"{tr('replaced')}: {said.replacement_text(tr, replacement)}", 2, "detail", 4)
    page.more(replaced, MOST_MOVES)
    if page.shows_all:
        show_assumptions(page, said.both_sides(vessel.changes))


def show_rest(page: Page, vessel: said.Changed, moves: Sequence[said.AnyChange]) -> None:
    """In short, the largest moves; and the values that move, where no result does or all is to be shown."""
    for change in () if page.shows_all else moves[:MOST_MOVES]:
        assert change.before and change.after
        side = "limit" if change.before.actual == change.after.actual else "actual"
        numbers = [getattr(result, side) for result in (change.before, change.after)]
        figures = " -> ".join(figure(number, digits_to_tell_apart(*numbers, least=4)) or "?" for number in numbers)
        label = page.tr("required") if side == "limit" else page.tr("provided")
        name = f"{change.component}, {short_name(page.tr, change.after)}"
        page.say(f"{page.tr('moves')}: {name}: {label} {figures} {change.after.unit}", 2, hanging=4)
    page.more(moves, MOST_MOVES)
    if page.shows_all or not vessel.changes:
        _values(page, vessel)


def show_each_cause_once(page: Page, vessels: Sequence[said.Changed]) -> None:
    """Those of the most urgent changes first."""
    changes = sorted((one for vessel in vessels for one in vessel.changes), key=said.change_rank)
    moved = [one for vessel in vessels for one in vessel.value_changes]
    causes: dict[tuple[str | None, str], Cause] = {}
    for cause in (
        *(cause for one in changes for cause in one.causes),
        *(cause for one in moved for cause in one.causes),
    ):
        causes.setdefault((cause.amendment, cause.change), cause)
    if causes:
        page.say(page.tr("Causes"), style="heading")
    for cause in list(causes.values())[:MOST_CAUSES]:
        page.say(said.cause_text(page.tr, cause, cause.component, cause.rule), 2, "detail", 2)
    page.more(list(causes), MOST_CAUSES)


def _values(page: Page, vessel: said.Changed) -> None:
    tr, previous, values = page.tr, None, said.other_values(vessel)
    for value in page.few(values, MOST_MOVES):
        sides = " -> ".join(said.value_sides(tr, value))
        why = (value.component, value.causes, getattr(value, "inputs", ()))
        page.say(f"{tr('value')}: {value.component}, {value.value}: {sides} {value.unit}", 2, hanging=4)
        # A load case moves for the same cause as the value above it.
        if (value.value.rpartition("_")[0], why) != previous:
            show_causes(page, value.component, value.value, *why[1:])
        previous = value.value, why
    page.more(values, MOST_MOVES)


def style_of(change: said.AnyChange) -> str:
    """The style of a change's heading."""
    if change.effect in ("confirm-again", "may-change"):
        return "uncertain"
    return change.after.status if change.after and change.effect != "moves" else ""


def _change(page: Page, book: RuleBook, change: Change) -> None:
    tr, after = page.tr, change.after
    style = style_of(change)
    named = change.check if page.shows_all and after.book else clause(tr, after)
    title = tr.of(book.rules[change.check].title)
    page.say(f"{said.effect(tr, change)}: {change.component}, {title} ({named})", 2, style, 4)
    _side(page, tr("before"), change.before, change_digits(change))
    _side(page, tr("after"), after, change_digits(change))
    if words := said.to_act_on(tr, change):
        page.say(words, 4, "uncertain", 2)
    show_way_on(page, book, after)
    show_causes(page, change.component, change.check, change.causes)
    for step in said.steps(tr, change) if page.shows_all else ():
        page.say(step, 4, "detail", 2)


def show_way_on(page: Page, book: RuleBook, result: Result) -> None:
    """What we have found against the inputs, and those that a result asks for."""
    if (result.origin == "hullrules" or result.differences) and (text := reason(page.tr, result)):
        page.say(text, 4, "detail", 2)
    for label, names in asks(page.tr, book, result):
        page.say(f"{label} {', '.join(names)}", 4, "detail", 2)


def _side(page: Page, label: str, result: Result, digits: int) -> None:
    for position, one in enumerate(differing_candidates(result) or [result]):
        figures = required_and_provided(one, digits)
        lead = f" {page.tr('or')}" if position else label
        page.row((lead, page.tr(one.status), *figures, one.unit * any(figures), utilisation_text(one)), _WIDTHS, 4)
        if one.supposing and result.differences:
            page.say(supposing(page.tr, one.supposing), 5 + _WIDTHS[0], "detail")


def show_causes(page: Page, component: str, rule: str, causes: Sequence[Cause], edits: Sequence[str] = ()) -> None:
    """The changes of rules, and the edited inputs, that moved a result or a value."""
    tr = page.tr
    for cause in causes if page.shows_all else ():
        page.say(f"{tr('cause')}: {said.cause_text(tr, cause, component, rule)}", 4, "detail", 2)
    if edits:
        page.say(f"{tr('cause')}: {tr('the edit of {inputs}', inputs=', '.join(edits))}", 4, "detail", 2)
