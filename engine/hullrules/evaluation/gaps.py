"""What leaves a hull open though no check is: a part or a text that is lacking, or a component that nothing judged."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hullrules.evaluation.batch import Batch
from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.results import Result
from hullrules.evaluation.unread import Unread
from hullrules.evaluation.verdict import Status
from hullrules.formulas.arithmetic import calculate, choose, exactly, is_true
from hullrules.formulas.plan import anywhere, cell
from hullrules.formulas.program import Mask
from hullrules.messages import message, sentences
from hullrules.rulebook.inputs import NO_CHECK_EXPECTED, SHIP, Need

_UNJUDGED: tuple[Status, ...] = ("not-applicable", "advice")


class NotDescribed(NamedTuple):
    """A part that a component must have and that the ship lacks. `left_out` is the input that says it is meant."""

    component: str
    kind: str
    part: str
    left_out: str


class Unexamined(NamedTuple):
    """A component, or the `ship`, on which no requirement was evaluated. `instead` is a kind that may fit it."""

    component: str
    reason: str
    instead: str | None = None


class Superseded(NamedTuple):
    """A later text that binds the hull and is not held. `input` states that the design was `compared` with it."""

    amendment: str
    input: str | None
    compared: bool


def parts_lacking(batch: Batch) -> Iterator[tuple[NotDescribed, Mask]]:
    """Each with its rows."""
    for component, part in batch.parts.items():
        for need in batch.book.kinds[part.kind].needs:
            is_needed = is_true(batch.frame(component).truth(need.formula))
            rows = is_needed & ~is_true(batch.input(component, need.left_out).column)
            if anywhere(rows) and anywhere(rows := rows & _too_few(batch, component, need)):
                yield NotDescribed(component, need.kind, need.what.en, need.left_out), rows


def _too_few(batch: Batch, component: str, need: Need) -> Mask:
    kind, count = batch.parts[component].kind, np.float64(0)
    # A part whose rules read nothing of its whole need not name one, and then serves them all.
    reads_whole = any(one.startswith(f"{kind}.") for rule in batch.book.rules_of(need.kind) for one in rule.inputs)
    wholes = (component,) if reads_whole else (component, None)
    for name, part in batch.parts.items():
        if part.kind == need.kind and (
            batch.linked(name, kind) in wholes or batch.linked(component, need.kind) == name
        ):
            count = choose(is_true(batch.frame(name).truth(need.where)), calculate("add", count, np.float64(1)), count)
    return exactly("lt", count, np.float64(need.how_many))


def not_judged(batch: Batch, statuses: Iterable[tuple[str, Status]]) -> list[str]:
    """The components on which no requirement was evaluated, from the component and status of each result."""
    examined = {component for component, status in statuses if status not in _UNJUDGED}
    # A whole is examined in its parts.
    examined |= {batch.linked(one, batch.book.kinds[batch.parts[one].kind].part_of or "") or one for one in examined}
    examined |= {
        other
        for one in examined
        for kind, other in batch.parts[one].links
        if batch.parts[one].kind in batch.book.kinds[kind].examined_with
    }
    return [name for name in batch.parts if name not in examined and name != SHIP]


def expects_no_check(batch: Batch, component: str, row: int) -> bool:
    """Whether the user says that the component is meant to have no check."""
    return bool(cell(is_true(batch.input(component, NO_CHECK_EXPECTED).column), row))


def unexamined(evaluator: Evaluator, results: Sequence[Result], unread: Sequence[Unread], row: int) -> list[Unexamined]:
    """A check that is open says for itself what it lacks."""
    batch, found = evaluator.batch, []
    for component in not_judged(batch, ((one.component, one.status) for one in results)):
        # A figure that was stated to be checked belies the word that no check is expected.
        has_figures = any(
            one.component == component and not one.quiet and batch.declared(component, one.input).is_numeric
            for one in unread
        )
        if has_figures or not expects_no_check(batch, component, row):
            why = _why_skipped(
                evaluator, [one for one in results if one.component == component and one.status == "not-applicable"]
            )
            found.append(Unexamined(component, why, batch.book.kinds[batch.parts[component].kind].instead))
    if not found and all(one.status in _UNJUDGED for one in results):
        why = (
            message("No component has a requirement that applies.")
            if len(batch.parts) > 1
            else message("No component is described.")
        )
        found.append(Unexamined(SHIP, why))
    return found


def _why_skipped(evaluator: Evaluator, skipped: Sequence[Result]) -> str:
    """The commonest reasons. That a rule is of another edition says least."""
    rules = evaluator.book.rules
    in_force = [
        one for one in skipped if evaluator.apply(one.component, rules[one.check]).choice.state != "inapplicable"
    ]
    reasons = Counter(one.reason for one in in_force or skipped)
    return sentences(reason for reason, _ in reasons.most_common(2)) or message("Its kind has no requirement to check.")


def superseded(evaluator: Evaluator, results: Sequence[Result], row: int) -> list[Superseded]:
    """The texts not held that these results should rest on."""
    book = evaluator.book
    checks = {one.check for one in results if one.evidence == "superseded" and one.status != "not-applicable"}
    if not checks:
        return []
    later = {name for check in checks for name in book.rules[check].superseded_by}
    later &= {name for one in evaluator.selections.values() for name in one.binding | one.open}
    return later_texts(evaluator, later, row)


def later_texts(evaluator: Evaluator, names: Collection[str], row: int) -> list[Superseded]:
    """These amendments, each with whether the row's design was compared with it."""
    return [
        Superseded(
            name, one.compared, bool(one.compared and cell(is_true(evaluator.input(SHIP, one.compared).column), row))
        )
        for name, one in evaluator.book.amendments.items()
        if name in names
    ]
