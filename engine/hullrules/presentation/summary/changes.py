"""How results change, in order of urgency and in words."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TypeAlias, TypeVar

from hullrules.comparison.changes import Cause, Change, Replacement, ValueChange
from hullrules.comparison.impact import VesselDiff
from hullrules.comparison.records.changes import RecordChange, RecordValueChange, VesselAgainstRecord
from hullrules.evaluation.results import Result
from hullrules.messages import joined
from hullrules.presentation.figures import change_digits, digits_to_tell_apart, figure
from hullrules.presentation.language import Language
from hullrules.presentation.summary.results import clause, tone

IMPACTS = {
    "bound": "Bound",
    "uncertain": "Perhaps bound",
    "free-to-adopt": "Free to adopt it",
    "not-affected": "Not affected",
}
AnyChange: TypeAlias = Change | RecordChange
AnyValueChange: TypeAlias = ValueChange | RecordValueChange
Changed: TypeAlias = VesselDiff | VesselAgainstRecord
Reported = TypeVar("Reported", Change, RecordChange)
_ORIGINS = {"rules": "the rules", "contract": "the contract history", "design": "the design"}
_OPENING = ("now-uncertain", "needs-input", "now-manual", "confirm-again", "may-change")
_LEADING = ("newly-fails", *_OPENING, "newly-passes")


def change_rank(change: AnyChange) -> int:
    """The lower, the more urgent."""
    return _LEADING.index(change.effect) if change.effect in _LEADING else len(_LEADING) + (change.effect == "moves")


def change_urgency(vessel: Changed) -> int:
    """The rank of a hull's most urgent change."""
    return min(map(change_rank, vessel.changes), default=len(_LEADING) + 2)


def ranked_changes(vessel: VesselDiff) -> list[Change]:
    """The most urgent first."""
    return sorted(vessel.changes, key=change_rank)


def move_size(change: AnyChange) -> float:
    """How far a result's figures move, relative to their size."""
    before, after = change.before, change.after
    pairs = ((before.limit, after.limit), (before.actual, after.actual)) if before and after else ()
    return max(
        (
            abs(new - old) / max(abs(old), abs(new))
            for old, new in pairs
            if old is not None and new is not None and old != new
        ),
        default=0,
    )


def turns_and_moves(changes: Iterable[Reported]) -> tuple[list[Reported], list[Reported]]:
    """The changes of verdict, the most urgent first, and the mere moves, the largest first."""
    ranked = sorted(changes, key=lambda change: (change_rank(change), -move_size(change)))
    return [one for one in ranked if one.effect != "moves"], [one for one in ranked if one.effect == "moves"]


def effect(tr: Language, change: AnyChange) -> str:
    """A change's effect in the reader's words."""
    return tr(change.effect.replace("-", " ", 1))


def to_act_on(tr: Language, change: AnyChange) -> str:
    """What the figures of a change do not show."""
    if change.effect == "confirm-again":
        return tr("The requirement is worded otherwise now, so the earlier yes must be confirmed again.")
    return tr("The requirement is worded otherwise now.") if change.effect == "reworded" else ""


def replacement_text(tr: Language, found: Replacement) -> str:
    """Why a change of the amendment in question moves nothing."""
    phrase = "{component}, {rule}: {by}, which binds too, replaces {parts}."
    return tr(phrase, component=found.component, rule=found.rule, by=found.by, parts=joined(found.parts, ", "))


def has_news(vessel: Changed) -> bool:
    """Whether there is anything to show of a hull."""
    return bool(vessel.changes or vessel.value_changes or getattr(vessel, "replaced", ()))


def unknowns(tr: Language, vessel: Changed) -> list[str]:
    """What leaves a hull in doubt, and no change of a result shows."""
    if not isinstance(vessel, VesselAgainstRecord):
        phrase = "{amendment} is not held, so what it changes for {components} is not known"
        return [tr(phrase, amendment=name, components=", ".join(components)) for name, components in vessel.not_held]
    texts = [tr("no longer described: {components}", components=", ".join(vessel.gone))] if vessel.gone else []
    texts += [tr("no longer read: {inputs}", inputs=", ".join(vessel.newly_unread))] if vessel.newly_unread else []
    if vessel.verdict != vessel.recorded_verdict and not (vessel.in_record and vessel.newly_fails):
        texts.append(tr("verdict now: {verdict}", verdict=tr(vessel.verdict)))
    return texts if vessel.in_record else [tr("not in the record"), *texts]


def change_tone(change: AnyChange) -> str:
    """The colour of a change."""
    status = change.after.status if change.after else ""
    if change.effect in ("confirm-again", "may-change"):
        return "open"
    return "quiet" if change.effect == "moves" and status != "fail" else tone(status)


def change_tally(tr: Language, vessel: Changed) -> str:
    """How many changes a hull has of each effect."""
    changes: Sequence[AnyChange] = vessel.changes
    counted = Counter(effect(tr, change) for change in sorted(changes, key=change_rank))
    parts = (tr("{count} {what}", count=count, what=what) for what, count in counted.items())
    moved, doubts = len(vessel.value_changes), unknowns(tr, vessel)
    quiet = (
        tr("no result changes; values that move: {count}", count=moved)
        if moved
        else tr("no result changes") * (not doubts)
    )
    return "; ".join(filter(None, (", ".join(parts) or quiet, *doubts)))


def changes_verdict(tr: Language, vessels: Sequence[Changed]) -> tuple[str, str]:
    """A tone and a headline. Hulls that are only supposed to be ordered again do not count."""
    real = [vessel for vessel in vessels if not getattr(vessel, "what_if", False)]

    def has(vessel: Changed, *effects: str) -> bool:
        return any(change.effect in effects for change in vessel.changes)

    def is_in_doubt(vessel: Changed) -> bool:
        return vessel.is_newly_open if isinstance(vessel, VesselAgainstRecord) else bool(vessel.not_held)

    if failing := sum(has(one, "newly-fails") or getattr(one, "newly_fails", False) for one in real):
        return "fail", tr("A check newly fails on {count} of {total} hulls", count=failing, total=len(vessels))
    if undecided := sum(has(one, *_OPENING) or is_in_doubt(one) for one in real):
        phrase = "No check newly fails, but some are newly open on {count} of {total} hulls"
        return "open", tr(phrase, count=undecided, total=len(vessels))
    return "pass", tr("No check newly fails")


def cause_text(tr: Language, cause: Cause, component: str, rule: str) -> str:
    """A cause, which names its rule if that is not the one in question."""
    cited = ", ".join(filter(None, (cause.amendment, clause(tr, cause))))
    if (cause.component, cause.rule) != (component, rule):
        cited = tr("{cited}, through {rule}", cited=cited, rule=cause.rule)
    return f"{cited}. {tr.prose(cause.change)}"


def steps(tr: Language, change: Change) -> list[str]:
    """Where several amendments move a result, what each does."""
    texts, digits = [], change_digits(change)
    for step in change.steps if len(change.steps) > 1 else ():
        sides = ((tr("required"), step.limit, step.limit_move), (tr("provided"), step.actual, step.actual_move))
        figures = [
            f"{name} {figure(number, digits)}" + (f" ({move:+.{digits}g})" if move else "")
            for name, number, move in sides
            if number is not None and move != 0
        ]
        name = tr("step {amendment}", amendment=step.amendment or tr("change of book"))
        texts.append(f"{name}: {', '.join([tr(step.status), *figures])}")
    return texts


def both_sides(changes: Iterable[Change]) -> list[Result]:
    """The results before and after each change."""
    return [result for change in changes for result in (change.before, change.after)]


def other_values(vessel: Changed) -> list[AnyValueChange]:
    """The values that move, but for those which their own check shows, and a load case that only repeats its value."""
    checks = {(change.component, change.check) for change in vessel.changes}
    moved: Sequence[AnyValueChange] = vessel.value_changes
    sides = {(one.component, one.value): (one.before, one.after) for one in moved}
    return [
        one
        for one in moved
        if (one.component, one.value) not in checks
        and sides.get((one.component, one.value.rpartition("_")[0])) != (one.before, one.after)
    ]


def value_sides(tr: Language, change: AnyValueChange) -> list[str]:
    """A value before and after, to as many digits as tell them apart."""
    digits = digits_to_tell_apart(*change.before, *change.after)
    return [
        f" {tr('or')} ".join(figure(one, digits) or tr("none") for one in side)
        for side in (change.before, change.after)
    ]


def origins(tr: Language, change: RecordChange | RecordValueChange) -> str:
    """Whether the rules, the contract or the design did it."""
    edited = f" ({', '.join(change.inputs)})" if change.inputs else ""
    return ", ".join(tr(_ORIGINS[origin]) for origin in change.because) + edited
