"""A program as MathML, with symbols or with their numbers.

Browsers do not break a formula across lines. One that would be too wide for the page is therefore set as a run of
pieces, with a slash for a fraction bar and a power for a root, and the line may break between any two.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape

from hullrules.evaluation.conditions import OPPOSITES
from hullrules.evaluation.explain import Shown
from hullrules.formulas.program import COMPARISONS, Node, branches_of, node
from hullrules.presentation.figures import exact_text
from hullrules.presentation.language import Language

# In widths of a digit.
WIDEST = 66
_OR, _AND, _COMPARE, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(8)
_SIGNS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥", "eq": "=", "ne": "≠", "add": "+", "sub": "−"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_NAMES = {"log": "ln", "atan": "arctan"}


class Piece(NamedTuple):
    """A run of markup that stays on one line."""

    markup: str
    width: float
    # Whether it stands higher than a line, so that brackets must grow with it.
    is_tall: bool = False
    # Whether a line may break before it.
    breaks: bool = False


Run = list[Piece]


def _token(tag: str, text: str, attributes: str = "") -> Piece:
    return Piece(f"<{tag}{attributes}>{escape(text)}</{tag}>", len(text))


def _sign(sign: str) -> Piece:
    # Stated, since a sign that starts a line would be spaced as a prefix.
    return _token("mo", sign, ' form="infix" stretchy="false"')._replace(width=2.4, breaks=True)


def _words(text: str) -> Piece:
    return _token("mtext", f"\u00a0{text}\u00a0", ' class="word"')._replace(breaks=True)


def _width(run: Iterable[Piece]) -> float:
    return sum(piece.width for piece in run)


def _row(run: Run) -> Piece:
    markup = "".join(piece.markup for piece in run)
    return Piece(f"<mrow>{markup}</mrow>", _width(run), any(piece.is_tall for piece in run))


def _fenced(run: Run, fences: str = "()") -> Run:
    fits = _width(run) <= WIDEST
    stretchy = str(fits and any(piece.is_tall for piece in run)).lower()
    left, right = (
        _token("mo", fence, f' form="{form}" stretchy="{stretchy}" lspace="0" rspace="0"')
        for fence, form in zip(fences, ("prefix", "postfix"), strict=True)
    )
    return [_row([left, *run, right])] if fits else [left, *run, right]


def _raised(base: Run, exponent: Run) -> Run:
    power = _row(exponent)
    last = base[-1]
    return [
        *base[:-1],
        Piece(f"<msup>{last.markup}{power.markup}</msup>", last.width + 0.7 * power.width, last.is_tall),
    ]


def _listed(items: Sequence[Run]) -> Run:
    run = list(items[0]) if items else []
    for item in items[1:]:
        run += [_token("mo", ",", ' lspace="0" rspace="0.3em"'), item[0]._replace(breaks=True), *item[1:]]
    return run


@cache
def _greek(name: str) -> str:
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return name


@cache
def symbol(name: str) -> Piece:
    """F_R gets a subscript and beta its letter. A name made of words stays as it is written."""
    head, *rest = name.split("_")
    primes = "′" * sum(part in ("prime", "dash") for part in rest)
    if not (found := re.fullmatch(r"([^\W\d]+)(\d*)", head)) or len(letter := _greek(found[1])) > 1:
        return _token("mi", name, ' class="name"')._replace(width=0.9 * len(name))
    index = ",".join(_greek(part) for part in (found[2], *rest) if part not in ("", "prime", "dash"))
    markup = _token("mi", letter).markup
    if primes:
        markup = f'<mrow>{markup}<mo lspace="0" rspace="0">{primes}</mo></mrow>'
    if index:
        markup = (
            f"<msub>{markup}{_token('mi' if len(index) == 1 and index.isalpha() else 'mtext', index).markup}</msub>"
        )
    return Piece(markup, 1.4 + 0.75 * len(index))


def _value(value: Shown | tuple[float, ...]) -> tuple[Run, int]:
    if isinstance(value, tuple):
        return _fenced(_listed([_value(item)[0] for item in value]), "[]"), _ATOM
    if value is None or isinstance(value, bool | str):
        text = "?" if value is None else f"“{value}”" if isinstance(value, str) else str(value).lower()
        return [_token("mtext", text)], _ATOM
    digits, _, exponent = exact_text(abs(value)).partition("e")
    run, strength = [_token("mn", digits)], _ATOM
    if exponent:
        power = _raised([_token("mn", "10")], _value(float(exponent))[0])
        run, strength = [_row([*run, _sign("×"), *power])], _PRODUCT
    return ([_row([_token("mo", "−"), *run])], _SUM) if value < 0 else (run, strength)


class _Setter:
    def __init__(self, tr: Language, numbers: Mapping[str, Shown] | None) -> None:
        self.tr, self.numbers = tr, numbers

    def run(self, part: Node, least: int = _OR, small: bool = False) -> Run:
        run, strength = self._set(part, small)
        return run if strength >= least else _fenced(run)

    def _set(self, part: Node, small: bool) -> tuple[Run, int]:
        op, args = part.op, part.args
        if op == "symbol" and self.numbers is not None:
            return _value(self.numbers[part.data])
        if op in ("number", "truth", "word"):
            return _value(part.data)
        if op in _SIGNS:
            strength = _COMPARE if op in COMPARISONS else _SUM
            right = self.run(args[1], strength + 1, small)
            return [*self.run(args[0], _SUM, small), _sign(_SIGNS[op]), *right], strength
        match op:
            case "words":
                return [piece for arg in args for piece in self._phrase(arg)], _COMPARE
            case "and" | "or":
                return self._connected(part)
            case "not" if args[0].op in OPPOSITES:
                return self._set(node(OPPOSITES[args[0].op], *args[0].args), small)
            case "not":
                return [_words(self.tr("not")), *self.run(args[0], _SUM)], _COMPARE
            case "neg":
                return [_token("mo", "−", ' form="prefix"'), *self.run(args[0], _PRODUCT, small)], _SUM
            case "mul":
                return self._product(args[0], args[1], small), _PRODUCT
            case "div" if args[0].op == "div":
                # a/b/c, as the rule books print it: under one bar.
                return self._set(node("div", args[0].args[0], node("mul", args[0].args[1], args[1])), small)
            case "div":
                return self._quotient(args[0], args[1], small)
            case "pow":
                return _raised(self.run(args[0], _ATOM, small), self.run(args[1], small=True)), _POWER
            case "sqrt":
                inner = _row(run := self.run(args[0], small=small))
                if inner.width > WIDEST:
                    return _raised(_fenced(run), _value(0.5)[0]), _POWER
                return [Piece(f"<msqrt>{inner.markup}</msqrt>", inner.width + 2, inner.is_tall)], _POWER
        return self._atom(part, small), _ATOM

    def _phrase(self, part: Node) -> Run:
        if part.op != "text":
            return self.run(part, _PRODUCT, small=True)
        words = re.findall(r" ?[^ ]+ ?| ", part.data)
        return [_token("mtext", one.replace(" ", "\u00a0"), ' class="word"')._replace(breaks=True) for one in words]

    def _connected(self, part: Node) -> tuple[Run, int]:
        first, *others = part.args
        if part.op == "or" and others and all(one.op == "eq" and one.args[0] == first.args[0] for one in part.args):
            choices = _fenced(_listed([self.run(one.args[1]) for one in part.args]), "{}")
            return [*self.run(first.args[0], _SUM), _sign("∈"), *choices], _COMPARE
        if not others:
            return self._set(first, False)
        run = self.run(first, _COMPARE)
        for other in others:
            run += [_words(self.tr(part.op)), *self.run(other, _COMPARE)]
        return run, _OR if part.op == "or" else _AND

    def _product(self, left: Node, right: Node, small: bool) -> Run:
        first, second = self.run(left, _PRODUCT, small), self.run(right, _PRODUCT, small)
        starts = re.sub(r"<m(row|sup|sub)>", "", second[0].markup)
        if self.numbers is not None or starts.startswith("<mn>"):
            sign = _sign("×")
        elif starts.startswith(("<mfrac>", '<mi class="name">')) or '<mi class="name">' in first[-1].markup:
            sign = _sign("·")
        else:
            sign = Piece('<mo lspace="0" rspace="0.17em">\u2062</mo>', 0.4)
        return [*first, sign, *second]

    def _quotient(self, above: Node, below: Node, small: bool) -> tuple[Run, int]:
        top, bottom = (_row(self.run(one, small=small)) for one in (above, below))
        if small or max(top.width, bottom.width) > WIDEST:
            slash = _token("mo", "/", ' lspace="0" rspace="0" stretchy="false"')._replace(breaks=True)
            # Bracketed as a sum is, since a/b c could be read either way.
            return [*self.run(above, _PRODUCT, small), slash, *self.run(below, _POWER, small)], _SUM
        return [Piece(f"<mfrac>{top.markup}{bottom.markup}</mfrac>", max(top.width, bottom.width) + 1, True)], _FRACTION

    def _atom(self, part: Node, small: bool) -> Run:
        match part.op:
            case "symbol" | "pi":
                return [symbol(part.data or "pi")]
            case "date":
                return [_token("mtext", str(part.data))]
            case "manual":
                return [_words(self.tr("no formula"))]
            case "given":
                return [_row([symbol(part.data), _words(self.tr("is given"))])]
            case "cases":
                run: Run = []
                for condition, value in branches_of(part):
                    run += [_token("mo", ";")] * bool(run) + self.run(value, _SUM)
                    is_last = condition.op == "truth" and condition.data
                    run += [_words(self.tr("otherwise"))] if is_last else [_words(self.tr("if")), *self.run(condition)]
                return _fenced(run, "{}")
        arguments = _listed([self.run(arg, small=small) for arg in part.args])
        if part.op == "list" or part.op in _FENCES:
            return _fenced(arguments, _FENCES.get(part.op, "[]"))
        return [_token("mi", part.data or _NAMES.get(part.op, part.op), ' class="function"'), *_fenced(arguments)]


def _markup(run: Run) -> Markup:
    lines: list[Run] = [[]]
    for piece in run:
        if piece.breaks and lines[-1] and _width(run) > WIDEST / 2:
            lines.append([])
        lines[-1].append(piece)
    return Markup("<wbr>".join(f'<math displaystyle="true">{_row(line).markup}</math>' for line in lines))


def formula_math(tr: Language, formula: Node, numbers: Mapping[str, Shown] | None = None) -> Markup:
    """With symbols, or with these numbers in their place."""
    return _markup(_Setter(tr, numbers).run(formula))


def symbol_math(name: str) -> Markup:
    """A symbol on its own. A name made of words is plain text, which a narrow column can break."""
    if 'class="name"' in symbol(name).markup:
        return Markup("_<wbr>").join(name.split("_"))
    return _markup([symbol(name)])


def value_math(value: Shown) -> Markup:
    """A single value."""
    return _markup(_value(value)[0])
