"""Fills in the templates. Everything that is not marked as markup is escaped."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache, partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from hullrules.evaluation.explain import Shown
from hullrules.evaluation.telling import is_opened_by_figures
from hullrules.presentation import figures, summary
from hullrules.presentation.html import mathml
from hullrules.presentation.html.calculation import DIGITS, worked
from hullrules.presentation.language import Language
from hullrules.presentation.page import printable
from hullrules.presentation.phrasing import is_printed
from hullrules.presentation.rounding import rounded

TEMPLATES = Path(__file__).with_name("templates")
_SUBSCRIPTED = re.compile(r"\b([A-Za-z])_([A-Za-z0-9]{1,5})\b", re.ASCII)
_REORDERING = re.compile("[\u202a-\u202e\u2066-\u2069]")
_UNITS = str.maketrans({"2": "²", "3": "³", "4": "⁴", "6": "⁶", "*": "·"})


def _finalized(value: object) -> object:
    """Controls that reverse the direction of writing could make a figure read backwards."""
    if isinstance(value, Markup):
        return Markup(_REORDERING.sub("", value))
    return "" if value is None else printable(value) if isinstance(value, str) else value


def _plain(tr: Language, value: Shown) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else figures.shown_text(value)


def _subscripted(description: str) -> Markup:
    """A description's L_f gets its subscript, as in the formulas."""
    return Markup(_SUBSCRIPTED.sub(r"\1<sub>\2</sub>", str(escape(description))))


def _css_text(text: str) -> Markup:
    return Markup("".join(one if one.isalnum() or one == " " else f"\\{ord(one):06x} " for one in printable(text)))


def _marked(text: str | None, other: str | None, tag: str) -> Markup:
    """A formula with the words and numbers that the other one lacks inside `tag`."""
    own, theirs = (re.findall(r"[\w.]+|\*\*|[<>=!]=|.", one or "") for one in (text, other))

    def parts() -> Iterator[Markup]:
        for change, start, end, _, _ in SequenceMatcher(None, own, theirs, autojunk=False).get_opcodes():
            if part := escape("".join(own[start:end])):
                yield part if change == "equal" else Markup(f"<{tag}>{part}</{tag}>")

    return Markup().join(parts())


@cache
def _environment(tr: Language, folders: tuple[Path, ...]) -> Environment:
    environment = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        auto_reload=False,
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
        "subscripted": _subscripted,
        "described": lambda words: _subscripted(tr.of(words)),
        "tone": summary.results.tone,
        "symbol": mathml.symbol_math,
        "math": partial(mathml.formula_math, tr),
    }
    environment.tests["own_name"] = lambda line: line.symbol == line.source.rpartition(".")[2]
    environment.tests |= {"printed": is_printed, "opened_by_figures": is_opened_by_figures}
    environment.globals |= {"tr": tr, "summary": summary, "figures": figures, "marked": _marked}
    environment.globals |= {"worked": partial(worked, tr), "rounded": partial(rounded, digits=DIGITS)}
    return environment


def render(template: str, tr: Language, folders: tuple[Path, ...] = (), /, **context: Any) -> str:
    """One template, filled in. `folders` have more templates, which can use the reports' own."""
    return _environment(tr, folders).get_template(template).render(context)
