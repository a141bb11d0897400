"""Lays shapes out as SVG: the bodies to one scale, dimensions to the left and below, labels to the right."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from math import dist, floor, isfinite, log10
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np
from markupsafe import Markup, escape

from hullrules.formulas.functions.outline import hollow_of
from hullrules.presentation.drawing.shapes import KnownShape, Point
from hullrules.presentation.language import Language
from hullrules.rulebook.drawings import Style

# In the picture's own units: the room for the bodies, the size of text, and the pitch of dimensions and labels.
WIDTH, HEIGHT, FONT, PITCH = 280, 380, 11, 17
MOST_WALLS_LABELLED = 8
_INK, _DIMENSION_INK = "#1b2430", "#1a5fa8"
_PAINT: dict[Style, str] = {
    "plate": 'fill="#dce8f6" stroke="#17365d" stroke-width="1.3"',
    "solid": 'fill="#9aa7b8" stroke="#17365d" stroke-width=".8"',
    "bearing": 'fill="#f0b93a" stroke="#6b4500" stroke-width=".8"',
    "fixed": 'fill="#d9dde3" stroke="#566273"',
    "ground": 'fill="#f1f3f6"',
    "thin": 'fill="none" stroke="#566273" stroke-width=".8"',
    "centre": f'fill="none" stroke="{_INK}" stroke-width=".6" stroke-dasharray="10 2.5 2 2.5"',
}
_SUBSCRIPTED = re.compile(r"\b([A-Za-z]{1,2})_([A-Za-z0-9]{1,5})\b", re.ASCII)


class _Note(NamedTuple):
    """A text, with the two ends of its dimension or the one point of its label, in the picture's units."""

    text: str
    points: Sequence[Point]


def svg_of(shapes: Sequence[KnownShape], unit: str, title: str, tr: Language) -> Markup | None:
    """None where no shape has an area, or the figures are past what can be drawn."""
    if not any(shape.declared.form in ("polygon", "box", "walls") for shape in shapes):
        return None
    xs, ys = ([point[axis] for shape in shapes for point in shape.points] for axis in (0, 1))
    left, top, across, down = min(xs), max(ys), max(xs) - min(xs), max(ys) - min(ys)
    step = max(across / WIDTH, down / HEIGHT)
    if not (isfinite(step) and step > 1e-12):
        return None

    def placed(points: Iterable[Point]) -> list[Point]:
        return [((point[0] - left) / step, (top - point[1]) / step) for point in points]

    bodies: list[str] = []
    dimensions: list[_Note] = []
    labels: list[_Note] = []
    for shape in shapes:
        declared, points = shape.declared, placed(shape.points)
        text = tr.of(declared.text) if declared.text else ""
        if declared.form == "dimension":
            if length := dist(*shape.points):
                dimensions.append(_Note(" = ".join(filter(None, (text, _figure(length)))), points))
        elif declared.form == "label":
            stated = " × ".join(map(_figure, shape.figures))
            labels.append(_Note(" ".join(filter(None, (text, stated, declared.unit))), points))
        elif declared.form == "walls":
            hollow = placed(hollow_of(np.array(shape.points)[:, :3]))
            bodies.append(_walls(points, hollow, declared.style))
            labels += _thicknesses(shape.points, points)
        else:
            bodies.append(_body(shape, points))
    width, height = across / step, down / step
    upright, level = ([one for one in dimensions if _axis(one) == axis] for axis in (1, 0))
    beside, start = _dimensions(upright, 0, -1)
    below, bottom = _dimensions(level, height, 1)
    called_out, right, lowest = _labels(labels, width)
    bottom = max(bottom, lowest) + 1.4 * PITCH
    bar, bar_end = _scale_bar(step, unit, bottom, tr)
    x, y = start - PITCH, -PITCH
    box = (x, y, max(right, bar_end) + 6 - x, bottom + 8 - y)
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" viewBox="{" ".join(f"{one:.1f}" for one in box)}" '
        f'width="{box[2]:.0f}" height="{box[3]:.0f}" role="img" aria-label="{escape(title)}" font-size="{FONT}" '
        f'stroke-linejoin="round">{"".join(bodies)}{beside}{below}{called_out}{bar}</svg>'
    )


def _figure(number: float) -> str:
    return f"{number:.0f}" if 1000 <= abs(number) < 1e9 else f"{number:.4g}"


def _path(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def _text(text: str, placing: str) -> str:
    # A shifted baseline returns by itself, which `dy` would not.
    marked = _SUBSCRIPTED.sub(
        r'<tspan font-style="italic">\1</tspan><tspan baseline-shift="-2" font-size="8">\2</tspan>', str(escape(text))
    )
    return f"<text {placing}>{marked}</text>"


def _length(text: str) -> float:
    """A little more than common fonts need."""
    return FONT * sum(1.02 if east_asian_width(one) in "WF" else 0.56 for one in text.replace("_", ""))


def _body(shape: KnownShape, points: list[Point]) -> str:
    form, style = shape.declared.form, shape.declared.style
    if form == "mark":
        [(x, y)] = points
        return f'<circle class="{style}" cx="{x:.2f}" cy="{y:.2f}" r="3.5" {_PAINT[style]}/>'
    if form == "box":
        (x1, y1), (x2, y2) = points
        points = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
    return f'<path class="{style}" d="{_path(points)}{"" if form == "line" else "Z"}" {_PAINT[style]}/>'


def _walls(outer: list[Point], hollow: list[Point], style: Style) -> str:
    """An outline that makes no closed cell is a red line."""
    if not hollow:
        return f'<path class="unsound" d="{_path(outer)}Z" fill="none" stroke="#b3261e" stroke-width="1.5"/>'
    return f'<path class="{style}" d="{_path(outer)}Z{_path(hollow)}Z" fill-rule="evenodd" {_PAINT[style]}/>'


def _thicknesses(rows: Sequence[Point], corners: list[Point]) -> Iterator[_Note]:
    """Each thickness once, at the middle of its longest wall; of very many, the thinnest."""
    walls = zip((row[2] for row in rows), corners, [*corners[1:], corners[0]], strict=True)
    longest = {thickness: ends for thickness, *ends in sorted(walls, key=lambda wall: dist(wall[1], wall[2]))}
    for thickness, ((x1, y1), (x2, y2)) in sorted(longest.items())[:MOST_WALLS_LABELLED]:
        yield _Note(f"t {_figure(thickness)}", [((x1 + x2) / 2, (y1 + y2) / 2)])


def _axis(dimension: _Note) -> int:
    (x1, y1), (x2, y2) = dimension.points
    return int(abs(y2 - y1) > abs(x2 - x1))


def _dimensions(dimensions: Sequence[_Note], edge: float, outwards: int) -> tuple[str, float]:
    """Each goes in the innermost lane in which it and its text have room. Also gives where the last lane lies."""
    lanes: dict[int, list[tuple[float, float]]] = {}
    drawn, texts = [], []
    for dimension in dimensions:
        axis = _axis(dimension)
        start, end = sorted(point[axis] for point in dimension.points)
        middle, half = (start + end) / 2, max(end - start, _length(dimension.text)) / 2 - 0.01
        lane = next(n for n in count(1) if all(abs(middle - at) >= half + room for at, room in lanes.get(n, ())))
        lanes.setdefault(lane, []).append((middle, half))
        line = edge + outwards * PITCH * (lane + 0.3 * (outwards > 0))
        ends = [(line, y) if axis else (x, line) for x, y in dimension.points]
        reaches = "".join(_path(pair) for pair in zip(dimension.points, ends, strict=True))
        ticks = "".join(f"M{x - 2.5:.2f} {y + 2.5:.2f}l5 -5" for x, y in ends)
        at = (
            f"translate({line - 4:.1f} {middle:.1f}) rotate(-90)" if axis else f"translate({middle:.1f} {line - 4:.1f})"
        )
        drawn.append(
            f'<g stroke="{_DIMENSION_INK}"><path d="{reaches}" stroke-width=".4" opacity=".5"/>'
            f'<path d="{_path(ends)}{ticks}" stroke-width=".8"/></g>'
        )
        texts.append(_text(dimension.text, f'transform="{at}" text-anchor="middle" fill="{_DIMENSION_INK}"'))
    return "".join(drawn + texts), edge + outwards * PITCH * len(lanes)


def _labels(labels: Sequence[_Note], edge: float) -> tuple[str, float, float]:
    """In a column, each as near its own height as those above it allow. Also gives the column's right and bottom."""
    drawn, row, right = [], -float(PITCH), edge
    for text, [(x, y)] in sorted(labels, key=lambda label: label.points[0][1]):
        row, right = max(y, row + FONT + 3), max(right, edge + 16 + _length(text))
        drawn.append(
            f'<g class="label"><path d="{_path([(x, y), (edge + 4, row), (edge + 13, row)])}" fill="none" '
            f'stroke="{_INK}" stroke-width=".4"/><circle cx="{x:.2f}" cy="{y:.2f}" r="1.2" fill="{_INK}"/>'
            + _text(text, f'x="{edge + 16:.1f}" y="{row + 4:.1f}" fill="{_INK}"')
            + "</g>"
        )
    return "".join(drawn), right, row


def _scale_bar(step: float, unit: str, y: float, tr: Language) -> tuple[str, float]:
    """A round length of up to a quarter of the width. Also gives where its text ends."""
    most = step * WIDTH / 4
    length = max(one for factor in (0.5, 1, 2, 5) if (one := factor * 10.0 ** floor(log10(most))) <= most)
    end, text = length / step, tr("{length} {unit}; dimensions in {unit}", length=_figure(length), unit=unit)
    bar = f'<path d="M0 {y - 4:.1f}v4h{end:.2f}v-4" fill="none" stroke="{_INK}"/>'
    words = _text(text, f'x="{end + 6:.1f}" y="{y + 1:.1f}" fill="#566273"')
    return f'<g class="scale">{bar}{words}</g>', end + 6 + _length(text)
