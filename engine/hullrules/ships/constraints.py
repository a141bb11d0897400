"""Checks inputs against each other, such as a part against its whole."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from hullrules.errors import Problem
from hullrules.formulas.arithmetic import is_false
from hullrules.formulas.frame import Frame
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import Plan, values_of
from hullrules.formulas.program import Mask
from hullrules.rulebook.inputs import SHIP, Condition, Kind
from hullrules.rulebook.model import RuleBook
from hullrules.ships.columns import ColumnSource, columns_of, input_quantity
from hullrules.ships.vessel import Inputs, Vessel


def broken_constraints(kind: Kind, source: ColumnSource, plan: Plan) -> Iterator[tuple[Condition, Mask]]:
    """Each constraint, with the rows that break it."""
    frame = Frame({}, cache(lambda name: input_quantity(kind.inputs[name], source(name), "")), plan.tables)
    for constraint in kind.constraints:
        with trapping():
            broken = is_false(frame.column(constraint.formula))
        yield constraint, broken


def contradictions(book: RuleBook, vessels: Sequence[Vessel]) -> Iterator[Problem]:
    """The constraints that the vessels' inputs break."""
    if not vessels:
        return
    by_kind: dict[str, dict[int, tuple[str, Inputs]]] = {SHIP: {id(one.ship): ("", one.ship) for one in vessels}}
    for vessel in {id(vessel.components): vessel for vessel in vessels}.values():
        for part in vessel.parts:
            inputs = vessel.components[part.name]
            by_kind.setdefault(part.kind, {})[id(inputs)] = (f"{part.name}.", inputs)
    for kind, distinct in by_kind.items():
        rows, plan = list(distinct.values()), Plan()
        source = columns_of([inputs for _, inputs in rows], plan)
        for constraint, broken in broken_constraints(book.kinds[kind], source, plan):
            names = constraint.formula.symbols
            for prefix, inputs in (rows[row] for row in np.flatnonzero(np.broadcast_to(values_of(broken), len(rows)))):
                values = inputs.merged
                blamed = next((name for name in names if name in inputs.own), names[0])
                stated = ", ".join(f"{name} = {values[name]}" for name in names if name in values)
                yield Problem(inputs.place_of(blamed), prefix + blamed, f"{constraint.otherwise} ({stated})")
