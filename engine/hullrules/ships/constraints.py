"""Checks inputs against each other, such as a part against its whole."""

from collections.abc import Iterator, Sequence

import numpy as np

from hullrules.errors import Problem
from hullrules.formulas.arithmetic import trapping
from hullrules.formulas.frame import Frame
from hullrules.rulebook.inputs import SHIP, Condition, Kind
from hullrules.rulebook.model import RuleBook
from hullrules.ships.columns import ColumnSource, Tables, columns_of, input_quantity
from hullrules.ships.vessel import Inputs, Vessel


def broken_constraints(kind: Kind, source: ColumnSource, tables: Tables) -> Iterator[tuple[Condition, list[int]]]:
    """Each constraint that is broken, with its rows. Columns that are one number for all rows give row 0."""
    frame = Frame({}, lambda name: input_quantity(kind.inputs[name], source(name), ""), tables)
    for constraint in kind.constraints:
        with trapping():
            broken = frame.column(constraint.formula) == 0
        if broken.any():
            yield constraint, np.flatnonzero(broken).tolist()


def contradictions(book: RuleBook, vessels: Sequence[Vessel]) -> Iterator[Problem]:
    by_kind: dict[str, dict[int, tuple[str, Inputs]]] = {SHIP: {id(one.ship): ("", one.ship) for one in vessels}}
    for vessel in {id(vessel.components): vessel for vessel in vessels}.values():
        for part in vessel.parts:
            inputs = vessel.components[part.name]
            by_kind.setdefault(part.kind, {})[id(inputs)] = (f"{part.name}.", inputs)
    for kind, distinct in by_kind.items():
        rows, tables = list(distinct.values()), Tables()
        source = columns_of([inputs for _, inputs in rows], tables)
        for constraint, broken in broken_constraints(book.kinds[kind], source, tables):
            names = constraint.formula.symbols
            for prefix, inputs in (rows[row] for row in broken):
                values = inputs.merged
                blamed = next((name for name in names if name in inputs.own), names[0])
                stated = ", ".join(f"{name} = {values[name]}" for name in names if name in values)
                yield Problem(inputs.place_of(blamed), prefix + blamed, f"{constraint.otherwise} ({stated})")
