"""One hull with what has been typed for it, which may not be usable yet."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import hullrules
from hullrules.errors import InputError, Place, Problem
from hullrules.intake.edits import NEW_HULL
from hullrules.intake.known import Known, read_known
from hullrules.messages import message
from hullrules.web.workbench.exchange import Exchange


class Draft(NamedTuple):
    """`fleet` has the one hull as edited, and is None while there are `problems`."""

    key: str
    # As its file has it; None for a new hull.
    stated: hullrules.Vessel | None
    edits: Mapping[str, str]
    fleet: hullrules.Fleet | None
    problems: tuple[Problem, ...] = ()

    @property
    def name(self) -> str:
        return self.edits.get("hull", "").strip() or (self.stated.hull if self.stated else "")


def draft_of(exchange: Exchange, key: str) -> Draft:
    """Raises InputError for a hull that the fleet does not have, unless something was typed for it."""
    opened, edits = exchange.opened, exchange.asked.edits.get(key, {})
    stated = opened.hulls.get(key)
    is_new = stated is None and key.startswith(NEW_HULL)
    if not edits and not is_new:
        return Draft(key, stated, edits, opened.fleet.select([key]))
    # By itself, so that a wrong entry for another hull does not hold it up.
    alone = replace(opened.fleet, vessels=[stated] if stated else []) if stated or is_new else opened.fleet
    clashes = tuple(_clashes(exchange, key))
    try:
        fleet = hullrules.edit(alone, {key: edits})
    except InputError as error:
        return Draft(key, stated, edits, None, (*clashes, *error.problems))
    return Draft(key, stated, edits, None if clashes else fleet, clashes)


def _clashes(exchange: Exchange, key: str) -> Iterator[Problem]:
    """With the numbers that the other hulls have as typed."""
    typed = {one: own["hull"].strip() for one, own in exchange.asked.edits.items() if "hull" in own}
    if name := typed.get(key):
        is_stated = name in exchange.opened.hulls and name not in typed
        if is_stated or any(other == name for one, other in typed.items() if one != key):
            yield Problem(Place(key), "hull", message("the fleet already has a hull '{hull}'", hull=name))


def as_far_as_usable(book: hullrules.RuleBook, draft: Draft) -> tuple[dict[str, Any], Known]:
    """The hull's fields without what is wrong, and what they make. Good for a form or a drawing, not for a verdict."""
    for fields in _attempts(draft):
        try:
            return fields, read_known(fields, book)
        except InputError:
            continue
    fields = hullrules.vessel_fields(draft.stated)
    return fields, read_known(fields, book)


def _attempts(draft: Draft) -> Iterator[dict[str, Any]]:
    if draft.fleet:
        yield hullrules.vessel_fields(draft.fleet.vessels[0])
    yield hullrules.vessel_fields(draft.stated, {**draft.edits, **{one.field: "" for one in draft.problems}})
    kinds = {name: text for name, text in draft.edits.items() if name.endswith(".kind")}
    yield hullrules.vessel_fields(draft.stated, kinds)
