"""Compares the values of an approval record with those of later stages."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TypeAlias

from hullrules.comparison.changes import same_figure

# One figure for each candidate text, by component and value.
Figures: TypeAlias = tuple[float | None, ...]
Values: TypeAlias = dict[tuple[str, str], Figures]
NO_FIGURE: Figures = (None,)


def flat_values(
    values: Mapping[str, Mapping[str, float]], candidates: Mapping[str, Mapping[str, Sequence[float | None]]]
) -> Values:
    """The `values` and `candidate_values` of a check as one table."""
    plain: Values = {(component, name): (one,) for component, own in values.items() for name, one in own.items()}
    return plain | {(component, name): tuple(one) for component, own in candidates.items() for name, one in own.items()}


def moved_values(stages: Sequence[Values]) -> Iterator[tuple[tuple[str, str], list[int]]]:
    """Each value that differs between two stages, with the number of each leg on which it does."""
    for key in dict.fromkeys(key for stage in stages for key in stage):
        figures = [stage.get(key, NO_FIGURE) for stage in stages]
        if legs := [
            leg for leg, (old, new) in enumerate(pairwise(figures)) if not (_within(old, new) and _within(new, old))
        ]:
            yield key, legs


def _within(these: Figures, those: Figures) -> bool:
    return all(any(same_figure(one, other) for other in those) for one in these)
