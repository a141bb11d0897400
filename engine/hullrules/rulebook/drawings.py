"""The drawings that a kind declares: shapes whose coordinates are formulas of its inputs."""

from typing import Literal, NamedTuple, TypeAlias

from hullrules.formulas.program import Node
from hullrules.rulebook.inputs import Words

Form: TypeAlias = Literal["polygon", "box", "line", "walls", "mark", "dimension", "label"]
Style: TypeAlias = Literal["plate", "solid", "bearing", "fixed", "ground", "thin", "centre"]
Extreme: TypeAlias = Literal["least", "greatest"]
# A stated point, as x and y.
PointFormula: TypeAlias = tuple[Node, Node]


class LinkedInput(NamedTuple):
    """An input of the linked component of a kind that meets `where`."""

    kind: str
    name: str
    where: Node | None


class FirstOf(NamedTuple):
    """The first of these formulas that has a value."""

    formulas: tuple[Node, ...]


class ColumnExtreme(NamedTuple):
    """The least or the greatest figure in one column of an input's rows."""

    extreme: Extreme
    rows: str
    column: int


class Shape(NamedTuple):
    """It is drawn where its condition holds and all its figures are known."""

    form: Form
    # Or the name of the input whose rows they are.
    points: tuple[PointFormula, ...] | str
    condition: Node | None
    style: Style
    text: Words | None
    # What a label states after its text.
    figures: tuple[Node, ...]
    unit: str


class DrawingSpec(NamedTuple):
    """One view of a component. Both axes are in `unit`, with y upwards."""

    title: Words
    unit: str
    symbols: dict[str, LinkedInput | FirstOf | ColumnExtreme]
    shapes: tuple[Shape, ...]
    notes: tuple[tuple[Node | None, Words], ...]
