"""Works out a drawing's formulas for one component."""

from collections.abc import Iterator, Mapping
from math import isfinite
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.program import Node
from hullrules.rulebook.drawings import ColumnExtreme, DrawingSpec, FirstOf, LinkedInput, Shape
from hullrules.rulebook.inputs import InputValue, Words
from hullrules.ships.columns import encode
from hullrules.ships.vessel import Part, Vessel

# x and y; of a wall, its thickness too.
Point: TypeAlias = tuple[float, ...]


class KnownShape(NamedTuple):
    """A shape with its numbers, in the drawing's unit."""

    declared: Shape
    points: tuple[Point, ...]
    figures: tuple[float, ...]


class View(NamedTuple):
    """What is known of a drawing."""

    shapes: list[KnownShape]
    notes: list[Words]


def work_out(spec: DrawingSpec, vessel: Vessel, part: Part) -> View:
    """Figures are taken as stated, even where they contradict each other: that is what a drawing is to show."""
    with trapping():
        figures = _Figures(vessel, part, spec.symbols)
        shapes = [known for shape in spec.shapes if (known := figures.shape(shape))]
        return View(shapes, [text for condition, text in spec.notes if figures.holds(condition)])


class _Figures:
    """One component's stated inputs, and a drawing's symbols on them."""

    def __init__(self, vessel: Vessel, part: Part, symbols: Mapping[str, LinkedInput | FirstOf | ColumnExtreme]):
        self.vessel, self.part, self.symbols = vessel, part, symbols
        self.stated = vessel.components[part.name].merged
        self.tables: dict[float, Any] = {}
        self.frame = Frame({}, self._quantity, self.tables)

    def holds(self, condition: Node | None) -> bool:
        return condition is None or self.number(condition) == 1

    def number(self, formula: Node) -> float:
        return float(self.frame.column(formula))

    def shape(self, shape: Shape) -> KnownShape | None:
        if not self.holds(shape.condition):
            return None
        if isinstance(shape.points, str):
            points = self._rows(shape.points)
        else:
            points = tuple((self.number(x), self.number(y)) for x, y in shape.points)
        figures = tuple(map(self.number, shape.figures))
        is_known = points and all(isfinite(number) for row in (*points, figures) for number in row)
        return KnownShape(shape, points, figures) if is_known else None

    def _rows(self, name: str) -> tuple[Point, ...]:
        rows = self.stated.get(name)
        return rows if isinstance(rows, tuple) else ()

    def _quantity(self, name: str) -> Quantity:
        value = self._value(name)
        return Quantity(np.float64(encode(value, self.tables)), stated=np.bool_(value is not None))

    def _value(self, name: str) -> InputValue | None:
        match self.symbols.get(name):
            case FirstOf(formulas):
                return next(filter(isfinite, map(self.number, formulas)), None)
            case ColumnExtreme(extreme, rows, column):
                return (min if extreme == "least" else max)((row[column] for row in self._rows(rows)), default=None)
            case LinkedInput(kind, source, where):
                found = [other for other in self._linked(kind) if other.holds(where)]
                return found[0].stated.get(source) if found else None
        return self.stated.get(name)

    def _linked(self, kind: str) -> Iterator["_Figures"]:
        own = self.part
        for other in self.vessel.parts:
            if other.kind == kind and ((kind, other.name) in own.links or (own.kind, own.name) in other.links):
                yield _Figures(self.vessel, other, {})
