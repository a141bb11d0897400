"""Reads a vessel of which little may be known: it needs no hull number and no contract date."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from hullrules.errors import NOWHERE, InputError, hint, refusal
from hullrules.files.dates import YEARS
from hullrules.intake.fields import DESCRIPTIONS
from hullrules.intake.fleet import fleet_of
from hullrules.intake.names import Names
from hullrules.messages import joined, message
from hullrules.rulebook.inputs import SHIP, Input
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Vessel

_STAND_INS = {"hull": "?", "contract_signed": date(YEARS[0], 1, 1)}
_TYPE = "type"


class Known(NamedTuple):
    """`lacking` names the required fields for which the vessel has a stand-in."""

    vessel: Vessel
    lacking: frozenset[str]
    # By component and kind, the links that were named and do not merely follow.
    links: dict[str, dict[str, str]]

    @property
    def is_dated(self) -> bool:
        return "contract_signed" not in self.lacking


def read_known(fields: Mapping[str, Any], book: RuleBook) -> Known:
    """From the fields of a vessel file."""
    lacking = {name: stand_in for name, stand_in in _STAND_INS.items() if fields.get(name) is None}
    try:
        [vessel] = fleet_of([{**fields, **lacking}], book)
    except InputError as error:
        own = (one._replace(place=NOWHERE) if one.place.unit == "entry" else one for one in error.problems)
        raise InputError(*own) from None
    written = fields.get("components") or {}
    links = {
        name: {kind: other for kind, other in linked if kind in (written.get(name) or ())}
        for name, _, linked in vessel.parts
    }
    return Known(replace(vessel, place=NOWHERE), frozenset(lacking), links)


def fields_from(settings: Iterable[tuple[str, object]], kinds: Mapping[str, str], book: RuleBook) -> dict[str, Any]:
    """The fields of a vessel file with these components, by name and kind, and each setting in its place."""
    names, fields = Names(book), dict[str, Any]()
    components: dict[str, dict[str, object]] = {name: {"kind": kind} for name, kind in kinds.items()}
    for title, value in settings:
        places = _typed(str(value), kinds, book) if title == _TYPE else _places(title, kinds, names)
        if len({kinds.get(component) for component, _ in places}) > 1:
            options = joined((f"{component or SHIP}.{name}" for component, name in places), " or ")
            raise refusal(NOWHERE, title, message("may mean {options}; say which", options=options))
        for component, name in places:
            if name in (own := components[component] if component else fields):
                raise refusal(NOWHERE, title, message("gives {name} a second time", name=name))
            own[name] = value
    return fields | {"components": components}


def _places(title: str, kinds: Mapping[str, str], names: Names) -> list[tuple[str, str]]:
    """Component and name; the ship is the component "". A bare name is the ship's, or else any component's."""
    if (found := names.of_hull.find(title.removeprefix(f"{SHIP}."))) and not found.unit:
        if found.name == "design" or found.name not in (*DESCRIPTIONS, *names.book.kinds[SHIP].inputs):
            raise refusal(NOWHERE, title, message("cannot be set here; write it into the file"))
        return [("", found.name)]
    prefix, _, name = title.rpartition(".")
    owners = [names.component(prefix, kinds)] if prefix else list(kinds)
    if prefix and owners[0] not in kinds:
        raise refusal(
            NOWHERE,
            title,
            message("there is no component '{component}'{hint}", component=prefix, hint=hint(prefix, kinds)),
        )
    vocabularies = {owner: names.of_kind(kinds[owner]) for owner in owners}
    places = [(owner, own.name) for owner, one in vocabularies.items() if (own := one.find(name)) and not own.unit]
    if not places:
        options = [own for one in (*vocabularies.values(), *([] if prefix else [names.of_hull])) for own in one.names]
        raise refusal(
            NOWHERE,
            title,
            message(
                "is not an input of {owner}{hint}",
                owner=prefix or message("the ship or its components"),
                hint=hint(name, options),
            ),
        )
    return places


def _typed(value: str, kinds: Mapping[str, str], book: RuleBook) -> list[tuple[str, str]]:
    """Where an input called `type` or `KIND_type` has this choice."""
    types = [
        (component, declared)
        for component, kind in {"": SHIP, **kinds}.items()
        for name in (_TYPE, f"{kind}_{_TYPE}")
        if (declared := book.kinds[kind].inputs.get(name))
    ]
    if places := [(component, declared.name) for component, declared in types if _takes(declared, value)]:
        return places
    choices = dict.fromkeys(choice for _, declared in types for choice in declared.choices)
    raise refusal(
        NOWHERE,
        _TYPE,
        message("'{value}' is no type of the ship or of its components{hint}", value=value, hint=hint(value, choices)),
    )


def _takes(declared: Input, value: str) -> bool:
    try:
        declared.read(value)
    except ValueError:
        return False
    return True
