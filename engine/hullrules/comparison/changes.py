"""What a change of a result or a value is, and when two results are the same."""

from collections.abc import Collection
from math import isclose
from typing import NamedTuple

from hullrules.evaluation.results import Result
from hullrules.evaluation.telling import governing_candidates
from hullrules.formulas.arithmetic import TOLERANCE
from hullrules.rulebook.sameness import REQUIREMENT


class Cause(NamedTuple):
    """A rule that a result rests on, whose text changed and moved it."""

    # None where the ship comes under another book.
    amendment: str | None
    clause: str
    book: str
    rule: str
    component: str
    change: str


class Step(NamedTuple):
    """The result once this amendment, and those of the steps before it, are taken. The moves add up to the whole."""

    amendment: str | None
    status: str
    limit: float | None
    actual: float | None
    limit_move: float | None
    actual_move: float | None


class Change(NamedTuple):
    """A check whose status, figures or requirement differ."""

    component: str
    check: str
    before: Result
    after: Result
    causes: tuple[Cause, ...]
    steps: tuple[Step, ...]

    @property
    def effect(self) -> str:
        return effect_of(self.before, self.after)


class Rewording(Change):
    """A check that asks for something else in words, so that an earlier answer was to another question."""

    __slots__ = ()

    @property
    def effect(self) -> str:
        return effect_of(self.before, self.after, is_reworded=True)


class PossibleChange(Change):
    """What a change of an unknown day does, if it lies between the two days."""

    __slots__ = ()

    @property
    def effect(self) -> str:
        return "may-change"


class ValueChange(NamedTuple):
    """One figure for each candidate text; None where there is no figure."""

    component: str
    value: str
    unit: str
    before: tuple[float | None, ...]
    after: tuple[float | None, ...]
    causes: tuple[Cause, ...]


class NotHeld(NamedTuple):
    """An amendment that binds on one side only and whose text is not held, so that its changes are not known."""

    amendment: str
    components: tuple[str, ...]


class Replacement(NamedTuple):
    """Changes of the amendment in question that a later one, which binds too, has made void."""

    component: str
    rule: str
    by: str
    # Symbols and parts of the rule.
    parts: tuple[str, ...]


def effect_of(before: Result | None, after: Result | None, is_reworded: bool = False) -> str:
    """One word for what became of a result."""
    if after is None:
        return "now-unchecked"
    if before and before.status == after.status:
        return "moves" if not is_reworded else "confirm-again" if after.status == "pass" else "reworded"
    return {"fail": "newly-fails", "pass": "newly-passes", "missing": "needs-input"}.get(
        after.status, f"now-{after.status}"
    )


def rests_on_words(result: Result, reworded: Collection[str]) -> bool:
    """Whether words that changed bear on the result. Those of a waiver do only where it is used."""
    if result.status == "not-applicable" or not reworded:
        return False
    return REQUIREMENT in reworded or (result.status == "pass" and bool(result.reason))


def same_figure(first: float | None, second: float | None) -> bool:
    """Within the tolerance of a comparison."""
    return first == second or (first is not None and second is not None and isclose(first, second, rel_tol=TOLERANCE))


def same_result(first: Result, second: Result) -> bool:
    """In status and figures, under every candidate text. A stated or computed figure counts where it governs."""
    if first.status != second.status:
        return False
    if not (first.candidates or second.candidates):
        return _same_outcome(first, second)
    these, those = governing_candidates(first), governing_candidates(second)
    return all(
        any(_same_outcome(one, other) for other in others)
        for ones, others in ((these, those), (those, these))
        for one in ones
    )


def _same_outcome(first: Result, second: Result) -> bool:
    figures_agree = same_figure(first.limit, second.limit) and same_figure(first.actual, second.actual)
    return figures_agree and first.status == second.status
