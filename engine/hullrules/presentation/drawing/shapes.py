"""Works out a drawing's formulas for one component."""

from math import isfinite
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.program import Node
from hullrules.rulebook.drawings import ColumnExtreme, DrawingSpec, FirstOf, LinkedInput, Shape
from hullrules.rulebook.inputs import SHIP, InputValue, Words
from hullrules.rulebook.model import RuleBook
from hullrules.ships.columns import encode
from hullrules.ships.vessel import Part, Vessel

# x and y; of a wall, its thickness too.
Point: TypeAlias = tuple[float, ...]


class KnownShape(NamedTuple):
    """A shape with its numbers, in the drawing's unit."""

    declared: Shape
    points: tuple[Point, ...]
    figures: tuple[float, ...]


class DrawnView(NamedTuple):
    """What is known of a drawing."""

    shapes: list[KnownShape]
    notes: list[Words]


def work_out(book: RuleBook, vessel: Vessel, part: Part, spec: DrawingSpec) -> DrawnView:
    """Figures are taken as stated, even where they contradict each other: that is what a drawing is to show."""
    with trapping():
        figures = _Figures(book, vessel, part, spec)
        shapes = [known for shape in spec.shapes if (known := figures.shape(shape))]
        return DrawnView(shapes, [text for condition, text in spec.notes if figures.holds(condition)])


class _Inputs:
    """One component's inputs as stated, or else as they follow from those that are."""

    def __init__(self, book: RuleBook, vessel: Vessel, part: Part) -> None:
        self.declared, self.stated = book.kinds[part.kind].inputs, vessel.components[part.name].merged
        self.kind, self.ship = part.kind, vessel.ship.merged
        self.tables: dict[float, Any] = {}
        # The formulas of a kind's own file name each input as `kind.input`.
        self._as_stated = Frame({}, self._stated, self.tables)
        self._with_defaults = Frame({}, self._or_default, self.tables)

    def value(self, name: str) -> InputValue | None:
        how = self.declared[name].derivation
        if name in self.stated or how is None or how.bound or (how.source and how.source_name not in self.stated):
            return self.stated.get(name)
        return number if isfinite(number := float(self._with_defaults.column(how.formula))) else None

    def rows(self, name: str) -> tuple[Point, ...]:
        rows = self.stated.get(name)
        return rows if isinstance(rows, tuple) else ()

    def quantity(self, value: InputValue | None) -> Quantity:
        return Quantity(np.float64(encode(value, self.tables)), stated=np.bool_(value is not None))

    def meets(self, condition: Node | None) -> bool:
        frame = Frame({}, lambda name: self.quantity(self.value(name)), self.tables)
        return condition is None or bool(frame.column(condition) == 1)

    def _stated(self, full_name: str) -> Quantity:
        kind, _, name = full_name.partition(".")
        return self.quantity((self.ship if kind == SHIP else self.stated).get(name))

    def _or_default(self, full_name: str) -> Quantity:
        kind, _, name = full_name.partition(".")
        if kind != self.kind:
            return self._stated(full_name) if kind == SHIP else self.quantity(None)
        declared = self.declared[name]
        found = self.quantity(self.value(declared.name))
        if found.stated or (declared.unless and self._as_stated.column(declared.unless) == 1):
            return found
        return Quantity(self.quantity(declared.default).column)


class _Figures:
    """A drawing's symbols on one component."""

    def __init__(self, book: RuleBook, vessel: Vessel, part: Part, spec: DrawingSpec) -> None:
        self.symbols, self.own = spec.symbols, _Inputs(book, vessel, part)
        self.linked = [
            (other.kind, _Inputs(book, vessel, other))
            for other in vessel.parts
            if (other.kind, other.name) in part.links or (part.kind, part.name) in other.links
        ]
        self.frame = Frame({}, lambda name: self.own.quantity(self._value(name)), self.own.tables)

    def holds(self, condition: Node | None) -> bool:
        return condition is None or self.number(condition) == 1

    def number(self, formula: Node) -> float:
        return float(self.frame.column(formula))

    def shape(self, shape: Shape) -> KnownShape | None:
        if not self.holds(shape.condition):
            return None
        if isinstance(shape.points, str):
            points = self.own.rows(shape.points)
        else:
            points = tuple((self.number(x), self.number(y)) for x, y in shape.points)
        figures = tuple(map(self.number, shape.figures))
        is_known = points and all(isfinite(number) for row in (*points, figures) for number in row)
        return KnownShape(shape, points, figures) if is_known else None

    def _value(self, name: str) -> InputValue | None:
        match self.symbols.get(name):
            case FirstOf(formulas):
                return next(filter(isfinite, map(self.number, formulas)), None)
            case ColumnExtreme(extreme, rows, column):
                return (min if extreme == "least" else max)((row[column] for row in self.own.rows(rows)), default=None)
            case LinkedInput(kind, source, where):
                return next((one.value(source) for of, one in self.linked if of == kind and one.meets(where)), None)
        return self.own.value(name)
