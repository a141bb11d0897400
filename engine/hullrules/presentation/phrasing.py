"""Turns the parts of a worked line that would read as code into words: choices, answers and general functions."""

import re

from hullrules.evaluation.conditions import choice_test
from hullrules.evaluation.explain import Line
from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.program import Node, node
from hullrules.presentation.language import Language

_PLACE = re.compile(r"\{(\d)\}")


def is_printed(line: Line) -> bool:
    """A list that only gathers a solver's arguments repeats the lines above it."""
    return line.formula is None or line.formula.op != "list"


def phrased(tr: Language, line: Line) -> Line:
    """The line as it is printed. Its `words` nodes cannot be evaluated."""
    if line.formula is None:
        return line
    is_condition = line.role != "formula" or isinstance(line.result, bool)
    formula = _condition(tr, line.formula) if is_condition else _expression(tr, line.formula)
    return line._replace(formula=formula, because=tuple(_condition(tr, one) for one in line.because))


def has_figures(line: Line) -> bool:
    """Whether a phrased line is worth repeating with its numbers. A table is printed once, not in each use."""
    numbers = [(line.numbers or {})[name] for name in (line.formula.symbols if line.formula else ())]
    return any(isinstance(one, float) for one in numbers) and not any(isinstance(one, tuple) for one in numbers)


def _words(text: str, *arguments: Node) -> Node:
    """Texts in turn with the arguments that {0}, {1}... name."""
    parts = enumerate(_PLACE.split(text))
    return node("words", *(arguments[int(one)] if at % 2 else node("text", data=one) for at, one in parts if one))


def _spaced(tr: Language, name: str) -> str:
    """A name is English words. In another language it stays the name that a file has."""
    return name.replace("_", " ") if tr.code == "en" else name


def _expression(tr: Language, part: Node) -> Node:
    if part.op == "manual":
        return _words(tr("no formula"))
    arguments = [_expression(tr, one) for one in part.args]
    if part.op == "call":
        return _words(tr(FUNCTIONS[part.data].finds), *arguments)
    return node(part.op, *arguments, data=part.data) if arguments else part


def _condition(tr: Language, part: Node, holds: bool = True) -> Node:
    if part.op == "not":
        return _condition(tr, part.args[0], not holds)
    if part.op == "symbol":
        name = _spaced(tr, part.data)
        return _words(name if holds else tr("not {answer}", answer=name))
    if choice_test(part):
        return _choices(tr, [part], holds)
    if part.op not in ("and", "or"):
        return _expression(tr, part) if holds else node("not", _expression(tr, part))
    # The choices of one symbol that are listed together stay together.
    listing, groups = "eq" if part.op == "or" else "ne", dict[object, list[Node]]()
    for side in part.args:
        test = choice_test(side) if side.op == listing else None
        groups.setdefault(test[0] if test else side, []).append(side)
    sides = [_choices(tr, own, holds) if own[1:] else _condition(tr, own[0], holds) for own in groups.values()]
    return node(part.op if holds else "or" if part.op == "and" else "and", *sides) if sides[1:] else sides[0]


def _choices(tr: Language, tests: list[Node], holds: bool) -> Node:
    """The tests are of one symbol, and all `==` or all `!=`."""
    names, choices = zip(*filter(None, map(choice_test, tests)), strict=True)
    phrase = "{name} is {choices}" if holds == (tests[0].op == "eq") else "{name} is not {choices}"
    listed = tr(" or ").join(_spaced(tr, one) for one in dict.fromkeys(choices))
    return node("words", node("text", data=tr(phrase, name=_spaced(tr, names[0]), choices=listed)))
