"""Fills in the templates. Everything that is not marked as markup is escaped."""

import re
from functools import cache, partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from hullrules.evaluation.explain import Shown
from hullrules.presentation import figures, summary
from hullrules.presentation.html import mathml
from hullrules.presentation.language import Language
from hullrules.presentation.page import printable
from hullrules.rulebook.inputs import Words

_SUBSCRIPTED = re.compile(r"\b([A-Za-z])_([A-Za-z0-9]{1,5})\b", re.ASCII)
_REORDERING = dict.fromkeys([*range(0x202A, 0x202F), *range(0x2066, 0x206A)])
_UNITS = str.maketrans({"2": "²", "3": "³", "4": "⁴", "6": "⁶", "*": "·"})


def _finalized(value: object) -> object:
    """Controls that reverse the direction of writing could make a figure read backwards."""
    if isinstance(value, Markup):
        return Markup(value.translate(_REORDERING))
    return "" if value is None else printable(value) if isinstance(value, str) else value


def _plain(tr: Language, value: Shown) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else figures.shown_text(value)


def _described(tr: Language, description: Words) -> Markup:
    """A description's L_f gets its subscript, as in the formulas."""
    return Markup(_SUBSCRIPTED.sub(r"\1<sub>\2</sub>", str(escape(tr.of(description)))))


def _css_text(text: str) -> Markup:
    return Markup("".join(one if one.isalnum() or one == " " else f"\\{ord(one):06x} " for one in printable(text)))


@cache
def _environment(tr: Language) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_finalized,
    )
    environment.filters |= {
        "unit": lambda unit: "°" if unit == "deg" else unit.translate(_UNITS),
        "signs": lambda text: text.replace(">=", "≥").replace("<=", "≤").replace("->", "→"),
        "css_text": _css_text,
        "plain": partial(_plain, tr),
        "described": partial(_described, tr),
        "tone": summary.results.tone,
        "symbol": mathml.symbol_math,
        "math": partial(mathml.formula_math, tr),
    }
    environment.tests["own_name"] = lambda line: line.symbol == line.source.rpartition(".")[2]
    environment.globals |= {"tr": tr, "summary": summary, "figures": figures}
    return environment


def render(template: str, tr: Language, **context: Any) -> str:
    """One template, filled in."""
    return _environment(tr).get_template(template).render(context)
