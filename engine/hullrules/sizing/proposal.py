"""Proposes a set of scantlings that can be ordered and that passes as a whole."""

from collections.abc import Collection, Sequence
from itertools import compress
from typing import Any

import numpy as np

from hullrules.evaluation.check import check_vessels
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import FAIL, UNCERTAIN
from hullrules.rulebook.inputs import SHIP, InputValue
from hullrules.selection.provisions import View
from hullrules.sizing.bench import Answers, Bench, Key, Setting, with_setting
from hullrules.sizing.remedies import inputs_behind, single_changes
from hullrules.sizing.scans import scan

MOST_ROUNDS = 40
# Scantlings that mend a check only together grow by up to this factor.
MOST_GROWTH, GROWTH_TRIALS = 4, 140


def results_with(bench: Bench, views: Sequence[View], setting: Setting) -> list[Result]:
    """Those of `check`, under each view in turn."""
    vessel = with_setting(bench.vessel, setting)
    return [result for view in views for result in check_vessels(bench.book, [vessel], view)[0].results]


def lacking(bench: Bench, result: Result) -> list[Key]:
    """A result's `missing`, by component."""
    own = bench.kinds[result.component]
    named = (name.rpartition(".") for name in result.missing)
    return [
        (owner or (result.component if name in own.inputs or name in own.links else SHIP), name)
        for owner, _, name in named
    ]


def propose(bench: Bench, views: Sequence[View]) -> dict[Key, InputValue]:
    """Fills in what the checks ask for, and mends what then fails, until neither gets any further."""
    setting: dict[Key, InputValue] = {}
    for _ in range(MOST_ROUNDS):
        now = bench.run([{}], setting)
        if not (change := _mended(bench, setting, now) or _filled(bench, views, setting, now)):
            break
        setting |= change
    return setting


def _filled(bench: Bench, views: Sequence[View], setting: Setting, now: Answers) -> dict[Key, InputValue]:
    """Each absent scantling that a check bounds, at the tight end of its range."""
    asked = (
        key for one in results_with(bench, views, setting) if _is_sure_to_apply(one) for key in lacking(bench, one)
    )
    keys = [
        key
        for key in dict.fromkeys(asked)
        if _is_scantling(bench, key) and key not in setting and bench.stated(key) is None
    ]
    change: dict[Key, InputValue] = {}
    for key, found in scan(bench, keys, setting).items():
        is_in_order = found.answers.is_in_order
        own = is_in_order.any(axis=1) & ~is_in_order.all(axis=1) & ~now.is_in_order[:, 0]
        fine = is_in_order[own | now.is_in_order[:, 0]].all(axis=0)
        # Where the others leave it no room, it goes by its own checks, and they give way in the next round.
        if own.any():
            fine = fine if fine.any() else _nearest_to_fine(is_in_order[own])
            first, last = np.flatnonzero(fine)[[0, -1]]
            has_floor = first > 0 and not is_in_order[own, first - 1].all()
            has_ceiling = last + 1 < len(fine) and not is_in_order[own, last + 1].all()
            change[key] = found.values[last if has_ceiling and not has_floor else first]
    return change


def _nearest_to_fine(is_in_order: Any) -> Any:
    """The values that meet the same checks as the greatest of those that meet the most."""
    met = is_in_order.sum(axis=0)
    return (is_in_order == is_in_order[:, np.flatnonzero(met == met.max())[-1:]]).all(axis=0)


def _is_scantling(bench: Bench, key: Key) -> bool:
    return key[1] in bench.kinds[key[0]].inputs and bench.declared(key).role == "scantling"


def _is_sure_to_apply(result: Result) -> bool:
    """A part that the design may not have is not sized."""
    is_optional = any(
        one.status == "not-applicable" and any("=" in what for what in one.supposing) for one in result.candidates
    )
    return result.status == "missing" and not is_optional


def _mended(bench: Bench, setting: Setting, now: Answers) -> dict[Key, InputValue]:
    """What was proposed gives way before what was stated."""
    wrong = np.isin(now.codes[:, 0], (FAIL, UNCERTAIN))
    if not wrong.any():
        return {}
    names = bench.named(wrong)
    behind = [key for key in inputs_behind(bench, names) if _is_scantling(bench, key)]
    # A constraint names no rule, so any proposal may be what breaks it.
    proposed = [key for key in setting if key in behind or any(name.startswith("input: ") for name in names)]
    stated = [key for key in behind if key not in setting and bench.stated(key) is not None]
    for keys in filter(None, (proposed, stated)):
        change: dict[Key, InputValue] = {}
        mended: set[str] = set()
        for key, remedy in single_changes(bench, keys, setting, now, wrong):
            if mended.isdisjoint(remedy.mends):
                change[key] = remedy.value
                mended.update(remedy.mends)
        if change:
            return change
    return next(
        filter(None, (_grown(bench, setting, line, proposed + stated) for line in np.flatnonzero(wrong).tolist())), {}
    )


def _grown(bench: Bench, setting: Setting, line: int, keys: Collection[Key]) -> dict[Key, InputValue]:
    """The least change that mends one check, whatever it does to others: of one scantling, or else of all it reads."""
    own = [key for key in inputs_behind(bench, [bench.checks[line]]) if key in keys]
    sizes = {
        key: (value, step)
        for key in own
        if isinstance(value := setting.get(key, bench.stated(key)), float)
        and isinstance(step := bench.declared(key).step, float)
    }
    trials: list[dict[Key, InputValue]] = []
    for factor in np.geomspace(1, MOST_GROWTH, GROWTH_TRIALS)[1:].tolist():
        grown = {key: round(float(np.ceil(value * factor / step) * step), 9) for key, (value, step) in sizes.items()}
        allowed: dict[Key, InputValue] = {
            key: value for key, value in grown.items() if not bench.declared(key).out_of_range(value)
        }
        trials += [*({key: value} for key, value in allowed.items()), dict(allowed)]
    mends = bench.run(trials, setting).is_in_order[line] if sizes else ()
    return min(compress(trials, mends), key=len, default={})
