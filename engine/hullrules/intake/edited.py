"""Reads the edited hulls of a fleet again, with each problem at the field that was typed."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from hullrules.errors import InputError, Place, Problem, hint
from hullrules.files.dates import read_date
from hullrules.files.notation import Notation
from hullrules.files.yaml_tree import Map
from hullrules.intake.edits import ALTERATION, NEW_HULL, Edits, edited_fields, misplaced, split_field
from hullrules.intake.fields import ALTERATION_FIELDS, HULL_FIELDS
from hullrules.intake.fleet import as_text
from hullrules.intake.names import Names
from hullrules.intake.reader import VesselReader
from hullrules.messages import message
from hullrules.rulebook.inputs import SHIP
from hullrules.ships.constraints import contradictions
from hullrules.ships.fields import own_fields
from hullrules.ships.vessel import NO_INPUTS, Fleet, Inputs, Vessel

# The unit of the place that an alteration is given, which has its component for a file.
_ALTERED = "alteration"


def read_edited(fleet: Fleet, edits: Edits) -> dict[str, Vessel]:
    """By its key in the edits, each hull that has some. Its place is that key. Raises one InputError for all."""
    old, reader = {vessel.hull: vessel for vessel in fleet}, VesselReader(fleet.book, fleet.notation)
    found: dict[str, Vessel] = {}
    problems: list[Problem] = []
    for key, own in edits.items():
        if key not in old and not key.startswith(NEW_HULL):
            try:
                fleet.select([key])
            except InputError as error:
                problems += [one._replace(place=Place(key)) for one in error.problems]
        elif own or key not in old:
            fields = edited_fields(old.get(key), own)
            faults = [*misplaced(fields, own), *_misspelt(fields, own, old.get(key), reader.names)]
            problems += [Problem(Place(key), field, cause) for field, cause in faults]
            if vessel := _read(reader, fields, key, fleet.notation, problems):
                found[key] = vessel
    if found:
        problems += contradictions(fleet.book, [_as_typed(vessel, edits[key]) for key, vessel in found.items()])
    numbers = Counter(vessel.hull for vessel in (old | found).values())
    problems += [
        Problem(Place(key), "hull", message("the fleet already has a hull '{hull}'", hull=vessel.hull))
        for key, vessel in found.items()
        if numbers[vessel.hull] > 1 and vessel.hull != key
    ]
    if problems:
        raise InputError(*problems)
    return found


def with_edited(fleet: Fleet, edits: Edits, edited: Mapping[str, Vessel]) -> Fleet:
    """The fleet with what `read_edited` gave. A hull keeps its place, and its design if it can."""
    new = dict(edited)
    vessels = [_in_place_of(old, new.pop(old.hull), edits[old.hull]) if old.hull in new else old for old in fleet]
    return replace(fleet, vessels=[*vessels, *new.values()])


def _misspelt(
    fields: dict[str, Any], edits: Mapping[str, str], old: Vessel | None, names: Names
) -> Iterator[tuple[str, str]]:
    """Edits go by ids. Another spelling would stand beside the id's value, so it is taken out of the fields."""
    kinds, components = names.book.kinds, fields["components"]
    for field in edits:
        component, name = split_field(field)
        own = components.get(component, {})
        if not component and name in fields and name not in (*HULL_FIELDS, "components", *kinds[SHIP].inputs):
            del fields[name]
            yield field, message("is unknown{hint}", hint=hint(name, [*HULL_FIELDS, *kinds[SHIP].inputs]))
        elif not own or name in ALTERATION_FIELDS or not (found := names.kinds.find(str(own["kind"]))):
            continue
        elif name == "kind":
            had = {part.name: part.kind for part in old.parts} if old else {}
            same = component if component in had else names.component(component, components.keys() - {component})
            # Its own kind in another spelling would make the component anew, and empty.
            if same != component or had.get(component) == found.name != own["kind"]:
                yield field, message("the hull already has a component '{name}'", name=same)
        else:
            known = [*kinds[found.name].inputs, *kinds[found.name].links]
            if name not in known:
                own.pop(name, None)
                yield field, message("is not an input of a {kind}{hint}", kind=found.name, hint=hint(name, known))


def _read(
    reader: VesselReader, fields: Mapping[str, Any], key: str, notation: Notation, problems: list[Problem]
) -> Vessel | None:
    written = as_text(fields)
    entries = written["alterations"] = [Map(entry) for entry in written.get("alterations", ())]
    for entry in entries:
        entry.place = Place(entry["component"], 0, _ALTERED)
    vessel = reader.vessel(written, Place(key), Path(), notation)
    early = _early_alterations(written, notation)
    for place, field, cause in reader.problems:
        if place.unit == _ALTERED:
            field = f"{place.file}.{ALTERATION}{field}"
        elif field == "alterations":
            field = next(early, field)
        elif field == SHIP and SHIP in written["components"]:
            field = f"{SHIP}.kind"
        problems.append(Problem(Place(key), field, cause))
    reader.problems.clear()
    return vessel


def _early_alterations(fields: Mapping[str, Any], notation: Notation) -> Iterator[str]:
    """The dates of alterations that lie before the contract, in the order in which the reader reports them."""

    def day(text: object) -> date:
        with suppress(ValueError):
            return read_date(str(text), notation)
        return date.max

    for entry in fields["alterations"]:
        for name in ("contracted", "submitted"):
            if day(entry.get(name)) < day(fields.get("contract_signed")):
                yield f"{entry['component']}.{ALTERATION}{name}"


def _as_typed(vessel: Vessel, edits: Mapping[str, str]) -> Vessel:
    """Only the edited components, each with the typed values as its own, so that a contradiction is blamed on those."""

    def split(inputs: Inputs, prefix: str) -> Inputs:
        own = {name: value for name, value in inputs.own.items() if prefix + name in edits}
        return Inputs(own, inputs.own, {}, vessel.place)

    touched = {split_field(field)[0] for field in edits}
    parts = tuple(part for part in vessel.parts if part.name in touched)
    components = {part.name: split(vessel.components[part.name], f"{part.name}.") for part in parts}
    return replace(vessel, ship=split(vessel.ship, ""), parts=parts, components=components)


def _in_place_of(old: Vessel, new: Vessel, edits: Mapping[str, str]) -> Vessel:
    design = old.design if own_fields(replace(new, design=old.design)) is not None else None

    def laid(inputs: Inputs, before: Inputs, base: Inputs, prefix: str) -> Inputs:
        own = {
            name: value
            for name, value in inputs.own.items()
            if name in before.own or prefix + name in edits or base.shared.get(name) != value
        }
        kept = (name for name in before.merged if prefix + name not in edits)
        return Inputs(own, base.shared, {name: before.place_of(name) for name in kept}, old.place)

    bases = design.components if design else {}
    components = {
        name: laid(inputs, old.components.get(name, NO_INPUTS), bases.get(name, NO_INPUTS), f"{name}.")
        for name, inputs in new.components.items()
    }
    ship = laid(new.ship, old.ship, design.ship if design else NO_INPUTS, "")
    return replace(new, place=old.place, ship=ship, components=components, design=design)
