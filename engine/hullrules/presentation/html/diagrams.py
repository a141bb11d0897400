"""Shear and moment along each beam that a calculation solves, as figures to draw."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from hullrules.evaluation.explain import Line
from hullrules.formulas.functions.beam import beam_diagram
from hullrules.formulas.program import Node, walk
from hullrules.presentation.figures import figure
from hullrules.presentation.html.calculation import Clause
from hullrules.presentation.rounding import evaluate

# Of the drawing, in its own units.
LEFT, RIGHT, HEIGHT = 30, 670, 90


class Curve(NamedTuple):
    """Shear or moment, in the drawing's units."""

    points: str
    # How far down the line of zero lies.
    zero: float
    # The highest and the lowest point: x, y, the figure, and whether it lies above the line.
    peaks: list[tuple[float, float, str, bool]]
    unit: str


class Beam(NamedTuple):
    """One beam with its loads, supports and curves."""

    # Where members meet: x and the position as a figure.
    joints: list[tuple[float, str]]
    # From x to x, and how high beside the greatest.
    loads: list[tuple[float, float, float]]
    # x, and whether the support gives way.
    supports: list[tuple[float, bool]]
    shear: Curve
    moment: Curve
    unit: str


def diagrams(clauses: Sequence[Clause]) -> dict[tuple[int, str | None], list[Beam]]:
    """By clause number and load case. A beam that several clauses solve is drawn at the first."""
    found: dict[tuple[int, str | None], list[Beam]] = {}
    drawn = set()
    for clause in clauses:
        for case, lines in clause.lines.items():
            for line in lines:
                for call in _calls(line, "beam_reactions"):
                    model = tuple(evaluate(argument, line.numbers or {}) for argument in call.args)
                    if None not in evaluate(call, line.numbers or {}) and model not in drawn:
                        drawn.add(model)
                        found.setdefault((clause.number, case), []).append(_beam(model, clause.every_line, call))
    return found


def _calls(line: Line, function: str) -> list[Node]:
    return [part for part in walk(line.formula) if part.op == "call" and part.data == function] if line.formula else []


def _beam(model: tuple[Any, ...], lines: list[Line], call: Node) -> Beam:
    lengths, rigidities, loads, supports, acting, compliances = model
    diagram = beam_diagram(lengths, rigidities, loads, supports, acting, compliances, steps=60)
    ends = np.cumsum([0, *lengths])

    def x(position: Any) -> Any:
        return np.round(LEFT + (RIGHT - LEFT) * position / ends[-1], 1)

    joints: list[tuple[float, str]] = []
    for position in sorted([*ends, *(at for at, acts in zip(supports, acting, strict=True) if acts)]):
        if not joints or x(position) - joints[-1][0] > 28:
            joints.append((x(position), figure(float(position), 4)))
    heaviest = max(map(abs, loads))
    length, force, moment = _scales(lines, call)
    return Beam(
        joints,
        [(x(ends[n]), x(ends[n + 1]), abs(load) / heaviest) for n, load in enumerate(loads) if load and lengths[n]],
        [(x(at), compliances[n * (len(supports) + 1)] != 0) for n, at in enumerate(supports) if acting[n]],
        _curve(x(diagram.positions), diagram.shear * force.factor, force.unit),
        _curve(x(diagram.positions), diagram.moment * moment.factor, moment.unit),
        length,
    )


class _Scale(NamedTuple):
    unit: str = ""
    factor: float = 1


def _scales(lines: list[Line], call: Node) -> tuple[str, _Scale, _Scale]:
    """The unit of length, and the scales of shear and moment. The solver takes any consistent units, so they are read
    off the inputs that go into it and the values that the rule makes of its answers."""
    by_symbol = {line.symbol: line for line in lines}

    def length_unit(formula: Node | None) -> str:
        if formula and formula.op == "symbol":
            return by_symbol[formula.data].unit or length_unit(by_symbol[formula.data].formula)
        parts = formula.args if formula and formula.op in ("list", "add", "sub") else ()
        return next(filter(None, map(length_unit, parts)), "")

    def factor(formula: Node | None, functions: tuple[str, ...]) -> float | None:
        match formula:
            case Node("call", _, name):
                return 1.0 if name in functions else None
            case Node("abs", (inner,)):
                return factor(inner, functions)
            case Node("mul", (Node("number", _, number), inner)) | Node("mul", (inner, Node("number", _, number))):
                return (within := factor(inner, functions)) and abs(number) * within
        return None

    def scale(*functions: str) -> _Scale:
        found = (_Scale(line.unit, own) for line in lines if line.unit and (own := factor(line.formula, functions)))
        return next(found, _Scale())

    length, force, moment = length_unit(call.args[0]), scale("beam_peak_shear", "item"), scale("beam_peak_moment")
    if length and force.unit and not moment.unit:
        moment = force._replace(unit=f"{force.unit}*{length}")
    if length and moment.unit.endswith(f"*{length}") and not force.unit:
        force = moment._replace(unit=moment.unit.removesuffix(f"*{length}"))
    return length, force, moment


def _curve(xs: Any, values: Any, unit: str) -> Curve:
    high, low = max(values.max(), 0), min(values.min(), 0)
    span = high - low or 1
    ys = np.round(HEIGHT * (high - values) / span, 1)
    zero = round(HEIGHT * high / span, 1)
    outline = [(xs[0], zero), *zip(xs, ys, strict=True), (xs[-1], zero)]
    extremes = [n for n in dict.fromkeys((values.argmax(), values.argmin())) if abs(values[n]) > 1e-6 * span]
    peaks = [(xs[n], ys[n], figure(float(values[n])), bool(values[n] > 0)) for n in extremes]
    return Curve(" ".join(f"{x},{y}" for x, y in outline), zero, peaks, unit)
