"""Tries several inputs, one at a time, over all that can be ordered of each."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from math import ceil, floor
from typing import Any, NamedTuple

import numpy as np

from hullrules.rulebook.inputs import Input, InputValue
from hullrules.sizing.bench import Answers, Bench, Key, Setting

COARSE_POINTS, SUBDIVISIONS = 48, 32
# Stands in for a bound that an input's declaration leaves open.
FAR = 1e12


class Scan(NamedTuple):
    """Values in their order. Where any check turns between two of them, nothing can be ordered in between."""

    values: list[InputValue]
    answers: Answers


def _tried(bench: Bench, values: Mapping[Key, Sequence[InputValue]], base: Setting) -> dict[Key, Answers]:
    """Each input at each of its values, in one run."""
    answers = bench.run([{key: value} for key, own in values.items() for value in own], base)
    ends = np.cumsum([len(own) for own in values.values()])
    return {key: answers.of(slice(end - len(own), end)) for (key, own), end in zip(values.items(), ends, strict=True)}


def scan(bench: Bench, keys: Iterable[Key], base: Setting) -> dict[Key, Scan]:
    """First coarsely, then between the values at which any check turns."""
    steps = {key: _first_steps(bench.declared(key), base.get(key, bench.stated(key))) for key in keys}
    waiting = {key: own for key, own in steps.items() if len(own)}
    found: dict[Key, Scan] = {}
    while waiting:
        values = {key: [_value(bench.declared(key), step) for step in own.tolist()] for key, own in waiting.items()}
        found |= {key: Scan(values[key], answers) for key, answers in _tried(bench, values, base).items()}
        finer = {key: _finer_steps(own, found[key].answers) for key, own in waiting.items()}
        waiting = {key: own for key, own in finer.items() if len(own) > len(waiting[key])}
    return found


def _value(declared: Input, step: int) -> InputValue:
    if isinstance(declared.step, tuple):
        return declared.step[step]
    # Three steps of 0.1 are 0.3.
    return float(Decimal(repr(declared.step)) * step)


def _first_steps(declared: Input, current: InputValue | None) -> Any:
    if not isinstance(step := declared.step, float):
        return np.arange(len(step or ()))
    low = ceil(max(declared.at_least or 0, declared.above or 0) / step)
    high = floor(next((bound for bound in (declared.at_most, declared.below) if bound is not None), FAR) / step)
    spread = [low, *np.geomspace(max(low, 1), max(high, 1), COARSE_POINTS), high - 1]
    near = [floor(current / step), ceil(current / step)] if isinstance(current, float) else []
    steps = np.unique(np.round([*spread, *near, low + 1]).astype(np.int64))
    return steps[[one >= 0 and not declared.out_of_range(one * step) for one in steps.tolist()]]


def _finer_steps(steps: Any, answers: Answers) -> Any:
    lines = np.concatenate(answers)
    turns = np.flatnonzero((lines[:, 1:] != lines[:, :-1]).any(axis=0))
    between = np.linspace(steps[turns], steps[turns + 1], SUBDIVISIONS + 1)
    return np.union1d(steps, np.round(between).astype(np.int64))


def distance(declared: Input, first: InputValue, second: InputValue) -> float:
    """How large a change is: the logarithm of the ratio, or for a choice a tenth for each place in its list."""
    if isinstance(first, float) and isinstance(second, float):
        return abs(float(np.log(second / first))) if first > 0 and second > 0 else FAR + abs(second - first)
    places = declared.step if isinstance(declared.step, tuple) else ()
    return abs((places.index(first) if first in places else -1) - places.index(second)) / 10
