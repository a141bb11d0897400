"""A vessel as the fields of a vessel file."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from hullrules.rulebook.inputs import InputValue
from hullrules.ships.vessel import NO_INPUTS, Inputs, NamedDesign, Part, Vessel


def whole_fields(vessel: Vessel) -> dict[str, Any]:
    """With all that it takes from design files, and only the links that its files name."""
    return history_fields(vessel) | design_fields(vessel, named_links(vessel))


def history_fields(vessel: Vessel) -> dict[str, Any]:
    """What belongs to the hull and never to a design."""
    history = vessel.history._asdict()
    history["alterations"] = [
        {name: plain_value(value) for name, value in one._asdict().items() if value is not None}
        for one in vessel.history.alterations
    ]
    fields = {"hull": vessel.hull, **history, "adopt": sorted(vessel.adopt)}
    return {name: value if isinstance(value, list) else plain_value(value) for name, value in fields.items() if value}


def design_fields(vessel: Vessel, parts: tuple[Part, ...]) -> dict[str, Any]:
    """The ship's data and components in the rule book's units, with the links of `parts`."""
    components = {
        part.name: {"kind": part.kind, **dict(part.links), **plain_values(vessel.components[part.name].merged)}
        for part in parts
    }
    return plain_values(vessel.ship.merged) | {"components": components}


def named_links(owner: Vessel | NamedDesign) -> tuple[Part, ...]:
    """The parts without the links that merely follow."""
    if (stated := owner.stated) is None:
        return owner.parts
    return tuple(
        part._replace(links=tuple(link for link in part.links if link[0] in dict(stated[part.name].links)))
        if part.links
        else part
        for part in owner.parts
    )


def own_fields(vessel: Vessel) -> dict[str, Any] | None:
    """The ship data and components that it lays over its design; None if that cannot give the vessel."""
    if (design := vessel.design) is None or (ship := _over(vessel.ship, design.ship)) is None:
        return None
    if vessel.components is design.components:
        return ship
    given, components = {part.name: part for part in named_links(design)}, {}
    for part in named_links(vessel):
        base, links = given.pop(part.name, None), dict(part.links)
        own = _over(vessel.components[part.name], design.components.get(part.name, NO_INPUTS))
        if own is None or (base and (base.kind != part.kind or dict(base.links).keys() - links.keys())):
            return None
        links = dict(link for link in part.links if not base or link not in base.links)
        if fields := ({} if base else {"kind": part.kind}) | links | own:
            components[part.name] = fields
    return None if given else ship | ({"components": components} if components else {})


def _over(inputs: Inputs, base: Inputs) -> dict[str, Any] | None:
    if inputs.shared is base.shared:
        return plain_values(inputs.own)
    values = inputs.merged
    if base.shared.keys() - values.keys():
        return None
    return plain_values({name: value for name, value in values.items() if base.shared.get(name) != value})


def plain_values(values: Mapping[str, InputValue]) -> dict[str, Any]:
    """Each as `plain_value` gives it."""
    return {name: plain_value(value) for name, value in values.items()}


def plain_value(value: InputValue | tuple[float, ...] | date) -> Any:
    """As JSON or YAML should show it: 12 and not 12.0, and a table as lists."""
    if isinstance(value, tuple):
        return [plain_value(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return value if isinstance(value, bool) else str(value)
