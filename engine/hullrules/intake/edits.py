"""Lays what a user has typed over the fields of a vessel file."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from hullrules.errors import InputError, hint
from hullrules.files.yaml_tree import parse_yaml
from hullrules.intake.fields import ALTERATION_FIELDS, DESIGN_FIELDS
from hullrules.intake.placeholders import UNDECIDED
from hullrules.messages import message
from hullrules.ships.fields import whole_fields
from hullrules.ships.vessel import Vessel

# By hull and by field, the text that was typed.
Edits: TypeAlias = Mapping[str, Mapping[str, str]]
NEW_HULL = "+"
ALTERATION = "alteration_"
_FIXED = (*DESIGN_FIELDS, "alterations")


def edited_fields(vessel: Vessel | None, edits: Mapping[str, str]) -> dict[str, Any]:
    """The vessel's whole fields with the edits. Those that `misplaced` names are left out."""
    fields = whole_fields(vessel) if vessel else {"components": {}}
    components, changes = fields["components"], [(*split_field(field), text) for field, text in edits.items()]
    for component, name, text in changes:
        if component and name == "kind" and components.get(component, {}).get("kind") != (kind := typed(name, text)):
            _remove(fields, vessel, component)
            components.update({component: {"kind": kind}} if kind else {})
    # New alterations follow the order of the components, whichever was typed first.
    named = {component for component, name, _ in changes if name in ALTERATION_FIELDS}
    altered = {one: _last_alteration(fields.setdefault("alterations", []), one) for one in components if one in named}
    for component, name, text in changes:
        if not component and name not in _FIXED:
            _set(fields, name, text)
        elif component in components and name in ALTERATION_FIELDS:
            _set(altered[component], name.removeprefix(ALTERATION), text)
        elif component in components and name != "kind":
            _set(components[component], name, text)
    alterations = [entry for entry in fields.pop("alterations", ()) if len(entry) > 1]
    del fields["components"]
    return fields | ({"alterations": alterations} if alterations else {}) | {"components": components}


def misplaced(fields: Mapping[str, Any], edits: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each edit that has no place in the `edited_fields`, with the cause. One of a removed component is let go."""
    for field, text in edits.items():
        component, name = split_field(field)
        if not component and name in _FIXED:
            yield field, message("cannot be set here; write it into the file")
        elif component and component not in fields["components"] and text.strip() and f"{component}.kind" not in edits:
            known = hint(component, fields["components"])
            yield field, message("there is no component '{component}'{hint}", component=component, hint=known)


def split_field(field: str) -> tuple[str, str]:
    """The component, which is empty for the hull and the ship, and the name."""
    component, _, name = field.rpartition(".")
    return (component, name) if component else ("", field)


def typed(name: str, text: str) -> Any:
    """What the text states in a vessel file: nothing, one value, or a list in brackets."""
    if not (text := text.strip()) or (text in UNDECIDED and name != "hull"):
        return None
    if text.startswith("[") and name != "hull":
        with suppress(InputError):
            if isinstance(tree := parse_yaml(text, ""), list):
                return _plain(tree)
    return text


def _plain(tree: Any) -> Any:
    return [_plain(item) for item in tree] if isinstance(tree, list) else str(tree) if isinstance(tree, str) else tree


def _set(fields: dict[str, Any], name: str, text: str) -> None:
    if (value := typed(name, text)) is None:
        fields.pop(name, None)
    else:
        fields[name] = value


def _last_alteration(alterations: list[dict[str, Any]], component: str) -> dict[str, Any]:
    if not (own := [entry for entry in alterations if entry["component"] == component]):
        alterations += (own := [{"component": component}])
    return own[-1]


def _remove(fields: dict[str, Any], vessel: Vessel | None, component: str) -> None:
    if fields["components"].pop(component, None) is None or vessel is None:
        return
    fields["alterations"] = [entry for entry in fields.get("alterations", ()) if entry["component"] != component]
    for part in vessel.parts:
        for link in (link for link, other in part.links if other == component):
            fields["components"].get(part.name, {}).pop(link, None)
