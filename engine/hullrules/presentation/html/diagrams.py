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
    points: str
    # How far down the line of zero lies.
    zero: float
    # The highest and the lowest point: x, y, the figure, and whether it lies above the line.
    peaks: list[tuple[float, float, str, bool]]
    unit: str


class Beam(NamedTuple):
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
    length, force, moment = _units(lines, call)
    return Beam(
        joints,
        [(x(ends[n]), x(ends[n + 1]), abs(load) / heaviest) for n, load in enumerate(loads) if load and lengths[n]],
        [(x(at), compliances[n * (len(supports) + 1)] != 0) for n, at in enumerate(supports) if acting[n]],
        _curve(x(diagram.positions), diagram.shear, force),
        _curve(x(diagram.positions), diagram.moment, moment),
        length,
    )


def _units(lines: list[Line], call: Node) -> tuple[str, str, str]:
    """The solver takes any consistent units. They are read off the symbols that go in, or come out, unscaled."""
    by_symbol = {line.symbol: line for line in lines}

    def is_plain(formula: Node | None, function: str) -> bool:
        if formula and formula.op in ("abs", "symbol"):
            return is_plain(formula.args[0] if formula.args else by_symbol.get(formula.data, _NONE).formula, function)
        return formula is not None and formula.op == "call" and formula.data == function

    def unit_of(function: str) -> str:
        return next((line.unit for line in lines if line.unit and is_plain(line.formula, function)), "")

    lengths = call.args[0] if call.args[0].op == "list" else by_symbol.get(call.args[0].data, _NONE).formula
    members = [by_symbol.get(one.data, _NONE) for one in (lengths.args if lengths else ()) if one.op == "symbol"]
    length = next((member.unit for member in members if member.unit), "")
    force, moment = unit_of("beam_peak_shear") or unit_of("item"), unit_of("beam_peak_moment")
    if "*" in moment:
        force, _, length = moment.partition("*")
    return length, force, moment or (f"{force}*{length}" if force and length else "")


_NONE = Line("formula", "", None)


def _curve(xs: Any, values: Any, unit: str) -> Curve:
    high, low = max(values.max(), 0), min(values.min(), 0)
    span = high - low or 1
    ys = np.round(HEIGHT * (high - values) / span, 1)
    zero = round(HEIGHT * high / span, 1)
    outline = [(xs[0], zero), *zip(xs, ys, strict=True), (xs[-1], zero)]
    extremes = [n for n in dict.fromkeys((values.argmax(), values.argmin())) if abs(values[n]) > 1e-6 * span]
    peaks = [(xs[n], ys[n], figure(float(values[n])), bool(values[n] > 0)) for n in extremes]
    return Curve(" ".join(f"{x},{y}" for x, y in outline), zero, peaks, unit)
