"""A straight continuous beam on rigid or elastic supports, for a whole column of beams at once.

Members lie end to end from position 0, each with a length (which may be 0), a bending rigidity EI and a uniform load.
Supports are positions along the beam and take no moment. Reactions are positive against the loads. Shear is the sum
of the reactions less the loads before a section, and moment is its integral. Any consistent units will do.
"""

from collections.abc import Sequence
from math import prod
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.program import Column

Columns: TypeAlias = Sequence[Column]
# The first axis runs over members, supports or sections; the last one over the beams.
Array: TypeAlias = Any

# Positions this close, as a share of the beam's length, are one section: they are often sums that differ by rounding.
_SAME_SECTION = 1e-9


class Diagram(NamedTuple):
    """One row a section, one column a beam. A support's position comes twice, with the shear on either side."""

    positions: Array
    shear: Array
    moment: Array


class _Statics:
    def __init__(self, lengths: Array, loads: Array, supports: Array, reactions: Array) -> None:
        self.lengths, self.loads, self.supports, self.reactions = lengths, loads, supports, reactions
        self.ends = lengths.cumsum(axis=0)
        self.starts = self.ends - lengths
        # Most members carry no load.
        carries = loads.any(axis=1)
        self.loaded = self.starts[carries], lengths[carries], loads[carries]

    def moment(self, at: Array) -> Array:
        starts, lengths, loads = self.loaded
        beyond = np.maximum(at[:, None] - starts, 0)
        covered = np.minimum(beyond, lengths)
        of_loads = (loads * covered * (beyond - covered / 2)).sum(axis=1)
        acts = self.reactions.any(axis=1)
        return (self.reactions[acts] * np.maximum(at[:, None] - self.supports[acts], 0)).sum(axis=1) - of_loads

    def shear(self, at: Array, side: Array) -> Array:
        """`side` is 1 for just after a section and -1 for just before it."""
        starts, lengths, loads = self.loaded
        of_loads = (loads * np.minimum(np.maximum(at[:, None] - starts, 0), lengths)).sum(axis=1)
        passed = (at + side * _SAME_SECTION * self.ends[-1])[:, None] > self.supports
        return (self.reactions * passed).sum(axis=1) - of_loads

    def breaks(self, start: Array, end: Array) -> Array:
        """The sections from start to end, in order, between which the shear is linear."""
        sections = np.concatenate([start, self.starts, self.ends[-1:], self.supports, end])
        sections = np.sort(np.minimum(np.maximum(sections, start), end), axis=0)
        # Most coincide, and each that stays is worked out for every beam.
        return sections[np.append(True, (sections[1:] != sections[:-1]).any(axis=1))]


def beam_reactions(
    lengths: Columns, rigidities: Columns, loads: Columns, supports: Columns, acting: Columns, compliances: Columns
) -> tuple[Column, ...]:
    """The reaction of each support; none for a beam that is a mechanism or whose lists do not match.

    `acting` is 0 for a support that is absent. `compliances` is the matrix, row by row, of each support's movement
    under a unit force on each; a rigid support has zeros.
    """
    count = len(supports)
    members_match = len(lengths) == len(rigidities) == len(loads) > 0
    if not (members_match and len(acting) == count > 1 and len(compliances) == count**2):
        return (np.float64("nan"),) * count
    shape, (length, rigidity, load, at, acts, compliance) = _stacked(
        lengths, rigidities, loads, supports, acting, compliances
    )
    unsupported, held = _Statics(length, load, at, np.zeros_like(at)), acts != 0
    matrix, right = _equations(unsupported, rigidity, compliance.reshape(count, count, -1))
    identity = np.eye(count + 2)
    absent = np.concatenate([~held, np.zeros_like(held[:2])]).T
    matrix, right = np.where(absent[:, :, None] | absent[:, None, :], identity, matrix), np.where(absent, 0, right)

    slack = _SAME_SECTION * unsupported.ends[-1]
    spread = np.where(held, at, -np.inf).max(axis=0) - np.where(held, at, np.inf).min(axis=0)
    on_beam = ((at >= -slack) & (at <= unsupported.ends[-1] + slack)).all(axis=0)
    sound = (spread > slack) & on_beam & ((length >= 0) & (rigidity > 0)).all(axis=0)
    # One singular matrix would make NumPy refuse the whole column.
    sound &= np.abs(np.linalg.det(matrix)) > 0
    solved = np.linalg.solve(np.where(sound[:, None, None], matrix, identity), right[..., None])[..., 0]
    return tuple(np.where(sound, solved[:, support], np.nan).reshape(shape)[()] for support in range(count))


def beam_peak_moment(
    lengths: Columns, loads: Columns, supports: Columns, reactions: Columns, start: Column, end: Column
) -> Column:
    """The greatest magnitude of the moment from start to end, which may be one section."""
    shape, beam, first, last = _stretch((lengths, loads, supports, reactions), start, end)
    breaks = beam.breaks(first, last)
    left, right = breaks[:-1], breaks[1:]
    after, before = beam.shear(left, 1), beam.shear(right, -1)
    turns = after * before < 0
    no_shear = left + (right - left) * np.where(turns, after, 0) / np.where(turns, after - before, 1)
    return np.abs(beam.moment(np.concatenate([breaks, no_shear[turns.any(axis=1)]]))).max(axis=0).reshape(shape)


def beam_peak_shear(
    lengths: Columns, loads: Columns, supports: Columns, reactions: Columns, start: Column, end: Column
) -> Column:
    """The greatest magnitude of the shear between start and end."""
    shape, beam, first, last = _stretch((lengths, loads, supports, reactions), start, end)
    breaks, slack = beam.breaks(first, last), _SAME_SECTION * beam.ends[-1]
    after = beam.shear(breaks, 1) * (breaks < last - slack)
    before = beam.shear(breaks, -1) * (breaks > first + slack)
    return np.maximum(abs(after), abs(before)).max(axis=0).reshape(shape)


def beam_diagram(
    lengths: Columns,
    rigidities: Columns,
    loads: Columns,
    supports: Columns,
    acting: Columns,
    compliances: Columns,
    steps: int = 20,
) -> Diagram:
    """Shear and moment along the beam of `beam_reactions`, in `steps` steps between supports and member ends."""
    reactions = beam_reactions(lengths, rigidities, loads, supports, acting, compliances)
    shape, model = _stacked(lengths, loads, supports, reactions)
    beam = _Statics(*model)
    breaks = beam.breaks(beam.starts[:1], beam.ends[-1:])
    stretches = np.flatnonzero((np.diff(breaks, axis=0) > _SAME_SECTION * beam.ends[-1]).any(axis=1))
    positions = np.concatenate([np.linspace(breaks[n], breaks[n + 1], steps + 1) for n in stretches])
    sides = np.tile([1] * steps + [-1], len(stretches))[:, None]
    curves = (positions, beam.shear(positions, sides), beam.moment(positions))
    return Diagram(*(curve.reshape(-1, *shape) for curve in curves))


def _stacked(*lists: Columns) -> tuple[tuple[int, ...], list[Array]]:
    """The shape that the columns share, and each list as one array."""
    shape = np.broadcast_shapes(*{getattr(column, "shape", ()) for columns in lists for column in columns})
    arrays = [np.empty((len(columns), *shape)) for columns in lists]
    for array, columns in zip(arrays, lists, strict=True):
        for position, column in enumerate(columns):
            array[position] = column
    return shape, [array.reshape(len(array), prod(shape)) for array in arrays]


def _stretch(model: Sequence[Columns], start: Column, end: Column) -> tuple[tuple[int, ...], _Statics, Array, Array]:
    """The shared shape, the beam and the two sections. Lists that do not match give an unknown beam."""
    lengths, loads, supports, reactions = map(len, model)
    if not (lengths == loads > 0 and supports == reactions > 0):
        model = [[np.nan]] * 4
    shape, (*lists, first, last) = _stacked(*model, [start], [end])
    return shape, _Statics(*lists), first, last


def _equations(beam: _Statics, rigidities: Array, compliances: Array) -> tuple[Array, Array]:
    """The force method. The unknowns are the reactions, then the deflection and the slope at position 0.

    At each support the beam moves as far as the support gives way; two more equations balance forces and moments.
    """
    at, (count, rows) = beam.supports, beam.supports.shape
    matrix, right = np.zeros((count + 2, count + 2, rows)), np.zeros((count + 2, rows))
    matrix[:count, :count] = compliances
    for i, j in np.argwhere((at[:, None] > at).any(axis=2)):
        sections, weights = _quadrature(beam, rigidities, at[j], at[i])
        matrix[i, j] += (weights * (at[i] - sections) * (sections - at[j])).sum(axis=0)
    for i in range(count):
        sections, weights = _quadrature(beam, rigidities, 0, at[i])
        right[i] = -(weights * (at[i] - sections) * beam.moment(sections)).sum(axis=0)
    forces = beam.loads * beam.lengths
    matrix[:count, count] = matrix[count, :count] = 1
    matrix[:count, count + 1] = matrix[count + 1, :count] = at
    right[count:] = forces.sum(axis=0), (forces * (beam.starts + beam.lengths / 2)).sum(axis=0)
    return np.moveaxis(matrix, -1, 0), right.T


def _quadrature(beam: _Statics, rigidities: Array, start: Array, end: Array) -> tuple[Array, Array]:
    """Sections and weights that integrate f/EI from start to end, exactly where f is cubic on each member."""
    low = np.maximum(beam.starts, start)
    span = np.maximum(np.minimum(beam.ends, end) - low, 0)
    gauss = (1 - 3**-0.5) / 2
    weights = span / 2 / rigidities
    return np.concatenate([low + gauss * span, low + (1 - gauss) * span]), np.concatenate([weights, weights])
