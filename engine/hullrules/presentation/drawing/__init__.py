"""A vessel's components to scale, as the rule book's drawing files declare them."""

from typing import NamedTuple

from markupsafe import Markup

from hullrules.presentation.drawing.shapes import work_out
from hullrules.presentation.drawing.svg import svg_of
from hullrules.presentation.language import ENGLISH, Language
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Vessel


class Drawing(NamedTuple):
    """One view of one component. `svg` needs no style sheet, and can stand in a page any number of times."""

    component: str
    name: str
    title: str
    svg: Markup
    notes: tuple[str, ...]


def drawings_of(book: RuleBook, vessel: Vessel, tr: Language = ENGLISH) -> list[Drawing]:
    """Every view that has a body to show, from the inputs alone: no check is run."""
    found = []
    for part in vessel.parts:
        for name, spec in book.drawings.get(part.kind, {}).items():
            view = work_out(book, vessel, part, spec)
            title = tr.of(spec.title)
            if svg := svg_of(view.shapes, spec.unit, title, tr):
                found.append(Drawing(part.name, name, title, svg, tuple(map(tr.of, view.notes))))
    return found
