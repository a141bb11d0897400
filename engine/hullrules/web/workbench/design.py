"""One hull's results, their working, and what would mend or complete them."""

from collections.abc import Callable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR
from functools import lru_cache, partial
from typing import NamedTuple

from markupsafe import Markup

import hullrules
from hullrules.presentation import summary
from hullrules.presentation.aliases import without_aliases
from hullrules.presentation.drawing import drawings_of
from hullrules.presentation.figures import exact_text
from hullrules.presentation.html.arrangement import arranged, declared_input, kinds_of
from hullrules.presentation.html.calculation import working
from hullrules.presentation.html.diagrams import diagrams
from hullrules.presentation.html.rendering import render
from hullrules.presentation.language import Language
from hullrules.rulebook.inputs import SHIP, Input, InputValue, Kind
from hullrules.sizing.size import Size
from hullrules.sizing.solve import rounded_inward
from hullrules.web.workbench.drafts import as_far_as_usable, draft_of
from hullrules.web.workbench.exchange import TEMPLATES, Exchange
from hullrules.web.workbench.folder import ServedFolder
from hullrules.web.workbench.form import field_of, typed_text
from hullrules.web.workbench.protocol import Answer

MOST_REMEDIES, MOST_ROWS_KEPT, RANGE_DIGITS = 4, 4096, 5


class Offer(NamedTuple):
    """A value that one click enters."""

    field: str
    declared: Input
    text: str


def design(exchange: Exchange) -> Answer:
    """What follows each keystroke. While an entry is wrong there is no verdict, and the last results stay, greyed."""
    book, draft = exchange.book, draft_of(exchange, exchange.asked.hull)
    vessel = draft.fleet.vessels[0] if draft.fleet else as_far_as_usable(book, draft)[1].vessel
    shown = {"draft": draft, "drawings": drawings_of(book, vessel, exchange.tr)}
    if draft.fleet is None:
        answer = exchange.view("design.html", exchange.errors(draft.key, draft.problems), checked=None, **shown)
        return answer.model_copy(update={"keeps": ["results"]})
    [checked], kinds = without_aliases(hullrules.check(draft.fleet)).vessels, kinds_of(book, vessel)
    row = _rows_of(exchange.folder)
    results = exchange.render(
        "results.html",
        checked=checked,
        hull={"kinds": kinds},
        arranged=arranged(book, kinds, checked.results, {}),
        gaps=summary.gaps.gap_texts(exchange.tr, book, checked),
        row=lambda result: row(
            exchange.tr, result, tuple(field_of(kinds, result.component, one) for one in result.missing)
        ),
    )
    [editions] = hullrules.which(draft.fleet).vessels
    return exchange.view("design.html", {"results": results}, checked=checked, editions=editions, **shown)


@lru_cache(1)
def _rows_of(folder: ServedFolder) -> Callable[[Language, hullrules.Result, tuple[str, ...]], Markup]:
    """An edit leaves most results as they were."""

    @lru_cache(MOST_ROWS_KEPT)
    def row(tr: Language, result: hullrules.Result, fields: tuple[str, ...]) -> Markup:
        return Markup(render("result.html", tr, TEMPLATES, book=folder.book, result=result, fields=fields))

    return row


def workings(exchange: Exchange) -> Answer:
    """The worked formulas of the results that are open."""
    book, fleet = exchange.book, draft_of(exchange, exchange.asked.hull).fleet
    if fleet is None:
        return Answer(keeps=[f"working:{name}" for name in exchange.asked.opened])
    [vessel], parts = fleet.vessels, {}
    kinds = kinds_of(book, vessel)
    for position, name in enumerate(dict.fromkeys(exchange.asked.opened)):
        component, _, check = name.rpartition(":")
        if component in kinds and check in book.rules and book.rules[check].kind == kinds[component].name:
            report = hullrules.check(fleet, explain=name)
            clauses = working(book, vessel, report.vessels[0], report.explanations[vessel.hull])
            parts[f"working:{name}"] = exchange.render(
                "working.html",
                own=[one for one in clauses if one.key == (component, check)],
                upstream=[one for one in clauses if one.key != (component, check)],
                hull={"declared": partial(declared_input, book, kinds), "diagrams": diagrams(clauses)},
                anchor=f"w{position}",
            )
    return Answer(parts=parts)


def advice(exchange: Exchange) -> Answer:
    """Remedies for each failure, and the required value of each scantling that is empty."""
    fleet = draft_of(exchange, exchange.asked.hull).fleet
    if fleet is None:
        return Answer()
    [checked], kinds = hullrules.check(fleet).vessels, kinds_of(exchange.book, fleet.vessels[0])
    wanted = (_declared(kinds, field_of(kinds, one.component, name)) for one in checked.results for name in one.missing)
    parts = {"sizes": ""}
    is_sized = not any(one and one.role == "scantling" for one in wanted)
    if checked.verdict == "fails":
        [found] = hullrules.remedies(fleet).vessels
        is_sized &= not found.unmended
        for name in found.failing:
            own = [one for one in found.remedies if name in one.mends][:MOST_REMEDIES]
            offers = [(one, _offer(fleet, kinds, one.input, one.value)) for one in own]
            parts[f"remedies:{name}"] = exchange.render("remedies.html", offers=offers)
    return Answer(parts=parts if is_sized else parts | dict(_sizes(exchange, fleet, kinds)))


def _sizes(exchange: Exchange, fleet: hullrules.Fleet, kinds: dict[str, Kind]) -> Iterator[tuple[str, str]]:
    [sized] = hullrules.size(fleet).vessels
    changed = (one for one in sized.sizes if one.proposed != one.current)
    range_of = partial(_range_text, exchange.tr)
    offers = [(one, _offer(fleet, kinds, one.input, one.proposed)) for one in changed]
    if offers:
        yield (
            "sizes",
            exchange.render(
                "sizes.html",
                sized=sized,
                offers=offers,
                range_of=range_of,
                entries={one.field: one.text for _, one in offers},
            ),
        )
    for size, offer in (one for one in offers if one[0].current is None):
        yield f"required:{offer.field}", exchange.render("required.html", size=size, offer=offer, range_of=range_of)


def _range_text(tr: Language, size: Size) -> str:
    """Rounded inward, so that the figures shown pass."""
    least, greatest = (
        "" if end is None else exact_text(rounded_inward(end, rounding, RANGE_DIGITS))
        for end, rounding in ((size.least, ROUND_CEILING), (size.greatest, ROUND_FLOOR))
    )
    if least and greatest:
        return tr("{least} to {greatest}", least=least, greatest=greatest)
    return f"≥ {least}" if least else greatest and f"≤ {greatest}"


def _declared(kinds: dict[str, Kind], field: str) -> Input | None:
    component, _, name = field.rpartition(".")
    return kinds[component or SHIP].inputs.get(name) if (component or SHIP) in kinds else None


def _offer(fleet: hullrules.Fleet, kinds: dict[str, Kind], field: str, value: InputValue) -> Offer:
    declared = _declared(kinds, field)
    assert declared is not None
    return Offer(field, declared, typed_text(declared, value, fleet.notation))
