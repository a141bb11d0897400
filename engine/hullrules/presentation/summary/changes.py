"""How results change, in order of urgency and in words."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from hullrules.comparison.changes import Cause, Change, ValueChange
from hullrules.comparison.impact import VesselDiff
from hullrules.comparison.records.changes import RecordChange, VesselAgainstRecord
from hullrules.evaluation.results import Result
from hullrules.presentation.figures import change_digits, digits_to_tell_apart, figure
from hullrules.presentation.language import Language
from hullrules.presentation.summary.results import tone

IMPACTS = {
    "bound": "Bound",
    "uncertain": "Perhaps bound",
    "free-to-adopt": "Free to adopt it",
    "not-affected": "Not affected",
}
AnyChange: TypeAlias = Change | RecordChange
Changed: TypeAlias = VesselDiff | VesselAgainstRecord
_ORIGINS = {"rules": "the rules", "contract": "the contract history", "design": "the design"}
_LEADING = ("newly-fails", "now-uncertain", "needs-input", "now-manual", "newly-passes")


def change_rank(change: AnyChange) -> int:
    return _LEADING.index(change.effect) if change.effect in _LEADING else len(_LEADING) + (change.effect == "moves")


def change_urgency(vessel: Changed) -> int:
    return min(map(change_rank, vessel.changes), default=len(_LEADING) + 2)


def ranked_changes(vessel: VesselDiff) -> list[Change]:
    return sorted(vessel.changes, key=change_rank)


def effect(tr: Language, change: AnyChange) -> str:
    return tr(change.effect.replace("-", " ", 1))


def change_tone(change: AnyChange) -> str:
    status = change.after.status if change.after else ""
    return "quiet" if change.effect == "moves" and status != "fail" else tone(status)


def change_tally(tr: Language, vessel: Changed) -> str:
    changes: Sequence[AnyChange] = vessel.changes
    counted = Counter(effect(tr, change) for change in sorted(changes, key=change_rank))
    parts = (tr("{count} {what}", count=count, what=what) for what, count in counted.items())
    return ", ".join(parts) or tr("no result changes")


def changes_verdict(tr: Language, vessels: Sequence[Changed]) -> tuple[str, str]:
    """A tone and a headline. Hulls that are only supposed to be ordered again do not count."""
    effects = [{one.effect for one in vessel.changes} for vessel in vessels if not getattr(vessel, "what_if", False)]
    if failing := sum("newly-fails" in own for own in effects):
        return "fail", tr("A check newly fails on {count} of {total} hulls", count=failing, total=len(vessels))
    if undecided := sum(not own.isdisjoint(("now-uncertain", "needs-input", "now-manual")) for own in effects):
        phrase = "No check newly fails, but some are newly open on {count} of {total} hulls"
        return "open", tr(phrase, count=undecided, total=len(vessels))
    return "pass", tr("No check newly fails")


def cause_text(tr: Language, cause: Cause, component: str, rule: str) -> str:
    cited = ", ".join(filter(None, (cause.amendment, f"{cause.book} {cause.clause}")))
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
    return [result for change in changes for result in (change.before, change.after)]


def other_values(vessel: VesselDiff) -> list[ValueChange]:
    """The values that move, but for those which their own check shows."""
    checks = {(change.component, change.check) for change in vessel.changes}
    return [value for value in vessel.value_changes if (value.component, value.value) not in checks]


def value_sides(tr: Language, change: ValueChange) -> list[str]:
    digits = digits_to_tell_apart(*change.before, *change.after)
    return [
        f" {tr('or')} ".join(figure(one, digits) or tr("none") for one in side)
        for side in (change.before, change.after)
    ]


def origins(tr: Language, change: RecordChange) -> str:
    edited = f" ({', '.join(change.inputs)})" if change.inputs else ""
    return ", ".join(tr(_ORIGINS[origin]) for origin in change.because) + edited
