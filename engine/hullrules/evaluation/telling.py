"""Picks, of the candidates with stated and with computed figures, those that tell a reader something."""

from collections.abc import Callable, Hashable

from hullrules.evaluation.results import Result
from hullrules.evaluation.stated import Taking
from hullrules.evaluation.verdict import OPEN, STATUSES

FIGURES = tuple(map(str, Taking))


def is_opened_by_figures(result: Result) -> bool:
    """Whether it is open because a stated figure differs from the computed one."""
    return result.status in OPEN and any(one.input in result.missing for one in result.differences)


def telling_candidates(result: Result) -> tuple[Result, ...]:
    """For each text and trial, the least favourable choice of figures of each status."""
    return _strictest(result, lambda one: (_text_and_trials(one), one.status))


def governing_candidates(result: Result) -> tuple[Result, ...]:
    """For each text and trial, the least favourable choice of figures. With one text and no trial, the result."""
    found = _strictest(result, _text_and_trials)
    return found if len(found) > 1 else (result,)


def _text_and_trials(candidate: Result) -> tuple[str, ...]:
    return tuple(label for label in candidate.supposing if label not in FIGURES)


def _strictest(result: Result, key: Callable[[Result], Hashable]) -> tuple[Result, ...]:
    def strictness(one: Result) -> tuple[int, bool, float]:
        is_reported = (one.limit, one.actual) == (result.limit, result.actual)
        return STATUSES.index(one.status), is_reported, one.utilisation or 0

    groups: dict[Hashable, list[Result]] = {}
    for candidate in result.candidates:
        groups.setdefault(key(candidate), []).append(candidate)
    return tuple(max(group, key=strictness) for group in groups.values())
