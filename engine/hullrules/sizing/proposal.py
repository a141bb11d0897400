"""Proposes a set of scantlings that can be ordered and that passes as a whole."""

from collections.abc import Sequence
from itertools import chain, compress
from typing import Any

import numpy as np

from hullrules.evaluation.check import check_vessels
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import FAIL, UNCERTAIN
from hullrules.rulebook.inputs import InputValue
from hullrules.selection.provisions import View
from hullrules.sizing.bench import Answers, Bench, Key, Setting, is_scantling, lacking, with_setting
from hullrules.sizing.remedies import inputs_behind, single_changes
from hullrules.sizing.scans import scan

MOST_ROUNDS = 40
# Scantlings that mend a check only together grow by up to this factor.
MOST_GROWTH, GROWTH_TRIALS = 4, 140


def results_with(bench: Bench, views: Sequence[View], setting: Setting) -> list[Result]:
    """Those of `check`, under each view in turn."""
    vessel = with_setting(bench.vessel, setting)
    return [result for view in views for result in check_vessels(bench.book, [vessel], view)[0].results]


def propose(bench: Bench, views: Sequence[View]) -> dict[Key, InputValue]:
    """Fills in what the checks ask for, and mends what then fails, until neither gets any further.

    No step breaks a constraint of the inputs.
    """
    setting: dict[Key, InputValue] = {}
    # The lines for which growing came to nothing, since scantlings were last filled in.
    given_up: set[int] = set()
    for _ in range(MOST_ROUNDS):
        now = bench.run([{}], setting)
        if not (change := _mended(bench, setting, now) or _grown_with_gain(bench, setting, now, given_up)):
            given_up.clear()
            if not (change := _filled(bench, views, setting, now)):
                break
        setting |= change
    return setting


def _loadable(bench: Bench, setting: Setting, change: Setting) -> dict[Key, InputValue]:
    """Changes that were each tried alone, less those that break a constraint beside the earlier ones."""
    if len(change) < 2 or bench.can_load(bench.run([change], setting))[0]:
        return dict(change)
    kept: dict[Key, InputValue] = {}
    for key, value in change.items():
        if bench.can_load(bench.run([{**kept, key: value}], setting))[0]:
            kept[key] = value
    return kept


def _filled(bench: Bench, views: Sequence[View], setting: Setting, now: Answers) -> dict[Key, InputValue]:
    """Each absent scantling that a check bounds, at the tight end of its range."""
    asked = (
        key
        for one in results_with(bench, views, setting)
        if _is_sure_to_apply(one)
        for key in lacking(bench.kinds, one)
    )
    keys = [
        key
        for key in dict.fromkeys(asked)
        if is_scantling(bench.kinds, key) and key not in setting and bench.stated(key) is None
    ]
    change: dict[Key, InputValue] = {}
    for key, found in scan(bench, keys, setting).items():
        is_in_order = found.answers.is_in_order
        own = is_in_order.any(axis=1) & ~is_in_order.all(axis=1) & ~now.is_in_order[:, 0]
        fine = is_in_order[own | now.is_in_order[:, 0]].all(axis=0)
        # Where the others leave it no room, it goes by its own checks, and they give way in the next round.
        if own.any() and (allowed := np.flatnonzero(bench.can_load(found.answers))).size:
            fine = fine if fine.any() else _nearest_to_fine(is_in_order[own])
            first, last = np.flatnonzero(fine)[[0, -1]]
            has_floor = first > 0 and not is_in_order[own, first - 1].all()
            has_ceiling = last + 1 < len(fine) and not is_in_order[own, last + 1].all()
            wanted = last if has_ceiling and not has_floor else first
            change[key] = found.values[allowed[np.argmin(abs(allowed - wanted))]]
    return _loadable(bench, setting, change)


def _nearest_to_fine(is_in_order: Any) -> Any:
    """The values that meet the same checks as the greatest of those that meet the most."""
    met = is_in_order.sum(axis=0)
    return (is_in_order == is_in_order[:, np.flatnonzero(met == met.max())[-1:]]).all(axis=0)


def _is_sure_to_apply(result: Result) -> bool:
    """A part that the design may not have is not sized."""
    is_optional = any(
        one.status == "not-applicable" and any("=" in what for what in one.supposing) for one in result.candidates
    )
    return result.status == "missing" and not is_optional


def _wrong(answers: Answers) -> Any:
    return np.isin(answers.codes[:, 0], (FAIL, UNCERTAIN))


def _mended(bench: Bench, setting: Setting, now: Answers) -> dict[Key, InputValue]:
    """Single changes that do no harm. What was proposed gives way before what was stated."""
    wrong = _wrong(now)
    behind = [key for key in inputs_behind(bench, bench.named(wrong)) if is_scantling(bench.kinds, key)]
    proposed = [key for key in setting if key in behind]
    stated = [key for key in behind if key not in setting and bench.stated(key) is not None]
    for keys in filter(None, (proposed, stated)):
        change: dict[Key, InputValue] = {}
        mended: set[str] = set()
        for key, remedy in single_changes(bench, keys, setting, now, wrong):
            if mended.isdisjoint(remedy.mends):
                change[key] = remedy.value
                mended.update(remedy.mends)
        if change:
            return _loadable(bench, setting, change)
    return {}


def _grown_with_gain(bench: Bench, setting: Setting, now: Answers, given_up: set[int]) -> dict[Key, InputValue]:
    """Grows for one check and mends what that makes fail. Unless fewer checks then fail, the line is `given_up`."""
    wrong = _wrong(now)
    for line in (line for line in np.flatnonzero(wrong).tolist() if line not in given_up):
        change: dict[Key, InputValue] = {}
        step = _grown(bench, setting, line)
        for _ in range(MOST_ROUNDS):
            if not step:
                break
            change |= step
            after = bench.run([{}], grown := {**setting, **change})
            # A failure that has only become open is no gain.
            if (_wrong(after) | (wrong & ~after.is_in_order[:, 0])).sum() < wrong.sum():
                return change
            broken = np.flatnonzero(_wrong(after) & (~wrong | (np.arange(len(wrong)) == line))).tolist()
            step = _mended(bench, grown, after) or next(filter(None, (_grown(bench, grown, one) for one in broken)), {})
        given_up.add(line)
    return {}


def _grown(bench: Bench, setting: Setting, line: int) -> dict[Key, InputValue]:
    """The least change that mends one check, whatever it does to others: of one scantling, or else of all it reads."""
    own = inputs_behind(bench, [bench.checks[line]])
    tied = {key: _tied_to(bench, key) for key in own}
    sizes = {
        key: (value, step)
        for key in chain(own, *tied.values())
        if is_scantling(bench.kinds, key)
        and isinstance(value := setting.get(key, bench.stated(key)), float)
        and isinstance(step := bench.declared(key).step, float)
    }
    if not (own := [key for key in own if key in sizes]):
        return {}
    # What a constraint holds against a scantling may have to grow with it, as a nut does with its thread.
    groups = [*([key] for key in own), own]
    groups += [[*group, *more] for group in groups if (more := [one for key in group for one in tied[key]])]
    trials: list[dict[Key, InputValue]] = []
    for factor in np.geomspace(1, MOST_GROWTH, GROWTH_TRIALS)[1:].tolist():
        grown = {key: round(float(np.ceil(value * factor / step) * step), 9) for key, (value, step) in sizes.items()}
        allowed = {key: value for key, value in grown.items() if not bench.declared(key).out_of_range(value)}
        trials += [{key: allowed[key] for key in group if key in allowed} for group in groups]
    answers = bench.run(trials, setting)
    return min(compress(trials, answers.is_in_order[line] & bench.can_load(answers)), key=len, default={})


def _tied_to(bench: Bench, key: Key) -> list[Key]:
    """The other scantlings that a constraint names beside this input."""
    formulas = (one.formula.symbols for one in bench.kinds[key[0]].constraints)
    others = ((key[0], name) for names in formulas if key[1] in names for name in names if name != key[1])
    return [other for other in others if is_scantling(bench.kinds, other)]
