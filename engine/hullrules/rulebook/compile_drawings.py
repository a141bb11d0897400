"""Compiles the files that declare drawings."""

from collections.abc import Iterable, Mapping
from typing import get_args

from hullrules.errors import refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.program import Node
from hullrules.formulas.types import NUMBER, Type
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import identifier, known, typed_formula
from hullrules.rulebook.drawings import ColumnExtreme, DrawingSpec, Extreme, FirstOf, Form, LinkedInput, Shape
from hullrules.rulebook.inputs import Kind
from hullrules.rulebook.linking import input_type

# The fewest and the most points of each form.
_POINTS = {"polygon": (3, None), "line": (2, None), "box": (2, 2), "dimension": (2, 2), "mark": (1, 1), "label": (1, 1)}
_COLUMNS = {"polygon": 2, "line": 2, "walls": 3}


def compile_drawings(
    files: Iterable[schema.DrawingsFile], kinds: Mapping[str, Kind]
) -> dict[str, dict[str, DrawingSpec]]:
    """By kind and name. A later drawing replaces one of the same name."""
    found: dict[str, dict[str, DrawingSpec]] = {}
    for file in files:
        for kind in (kinds[known(name, kinds, "kind")] for name in file.drawings_of):
            for name, entry in file.drawings.items():
                found.setdefault(kind.name, {})[str(name)] = _drawing(entry, kind, kinds)
    return found


def _types(kind: Kind) -> dict[str, Type]:
    return {name: input_type(declared) for name, declared in kind.inputs.items()}


def _condition(text: Text | None, types: Mapping[str, Type]) -> Node | None:
    return typed_formula(text, types) if text else None


def _drawing(entry: schema.DrawingEntry, kind: Kind, kinds: Mapping[str, Kind]) -> DrawingSpec:
    types = _types(kind)
    symbols: dict[str, LinkedInput | FirstOf | ColumnExtreme] = {}

    def define(name: Text, symbol: LinkedInput | FirstOf | ColumnExtreme, gives: Type) -> None:
        if name in types:
            raise refusal(name.place, name, "is an input or a symbol already")
        symbols[identifier(name)], types[name] = symbol, gives

    for linked in entry.linked:
        other = kinds[known(linked.kind, kinds, "kind")]
        where = _condition(linked.where, _types(other))
        for name, source in linked.symbols.items():
            declared = other.inputs[known(source, other.inputs, "input")]
            define(name, LinkedInput(other.name, declared.name, where), input_type(declared))
    extremes: dict[Extreme, dict[Text, tuple[Text, Text]]] = {"least": entry.least, "greatest": entry.greatest}
    for extreme, stated in extremes.items():
        for name, (rows, column) in stated.items():
            columns = kind.inputs[known(rows, kind.inputs, "input")].columns
            define(name, ColumnExtreme(extreme, str(rows), columns.index(known(column, columns, "column"))), NUMBER)
    for name, formulas in entry.let.items():
        define(name, FirstOf(tuple(typed_formula(one, types, NUMBER) for one in formulas)), NUMBER)
    shapes = tuple(_shape(one, kind, types) for one in entry.shapes)
    notes = tuple((_condition(one.formula, types), one.text.words) for one in entry.notes)
    return DrawingSpec(entry.title.words, entry.unit, symbols, shapes, notes)


def _shape(entry: schema.ShapeEntry, kind: Kind, types: Mapping[str, Type]) -> Shape:
    forms = [form for form in get_args(Form) if getattr(entry, form) is not None]
    if len(forms) != 1:
        raise refusal(
            entry.place, "shapes", message("a shape has exactly one of the keys {keys}", keys=", ".join(get_args(Form)))
        )
    [form] = forms
    written = getattr(entry, form)
    shape = Shape(
        form=form,
        points=(),
        condition=_condition(entry.formula, types),
        style=entry.style or ("thin" if form == "line" else "plate"),
        text=entry.text.words if entry.text else None,
        figures=tuple(typed_formula(one, types, NUMBER) for one in entry.figures),
        unit=entry.unit,
    )
    if isinstance(written, Text):
        if len(kind.inputs[known(written, kind.inputs, "input")].columns) < _COLUMNS[form]:
            raise refusal(
                written.place, form, message("needs an input with rows of {count} columns", count=_COLUMNS[form])
            )
        return shape._replace(points=str(written))
    fewest, most = _POINTS[form]
    points = [written] if most == 1 else written
    if not fewest <= len(points) <= (most or len(points)):
        raise refusal(
            entry.place,
            form,
            message("needs {count} points", count=fewest)
            if most
            else message("needs {count} points or more", count=fewest),
        )
    return shape._replace(
        points=tuple((typed_formula(x, types, NUMBER), typed_formula(y, types, NUMBER)) for x, y in points)
    )
