"""What a hull's entry in its YAML file must say after the edits, in the file's own spellings."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from hullrules.files.notation import Notation
from hullrules.files.scalars import read_boolean
from hullrules.files.yaml_edit import Renamed, unshared
from hullrules.intake.edits import ALTERATION, split_field, typed
from hullrules.intake.fields import ALTERATION_FIELDS, HULL_FIELDS
from hullrules.intake.names import Names
from hullrules.intake.placeholders import UNDECIDED
from hullrules.rulebook.inputs import SHIP, Input, InputValue
from hullrules.saving.values import written
from hullrules.ships.fields import design_fields, named_links, own_fields
from hullrules.ships.vessel import Inputs, Vessel

Fields = dict[str, Any]
_LISTS = ("alterations", "components")


class HullEntry:
    """`old` is None for a new hull. `new` is the hull as `edit` gives it."""

    def __init__(
        self, old: Vessel | None, new: Vessel, edits: Mapping[str, str], names: Names, notation: Notation
    ) -> None:
        self.old, self.new, self.names, self.notation = old, new, names, notation
        self.typed: dict[str, Fields] = {"": {}}
        for field, text in edits.items():
            component, name = split_field(field)
            self.typed.setdefault(component, {})[name] = typed(name, text)
        self.whole = design_fields(new, named_links(new))
        # What the entry itself has to state.
        self.own = self.whole if (own := own_fields(new)) is None else own
        self.is_detached = bool(old and old.design and not new.design)
        kinds = {part.name: part.kind for part in new.parts}
        self.removed = {part.name for part in (old.parts if old else ()) if kinds.get(part.name) != part.kind}

    def fields(self, before: Fields) -> Fields:
        """From what the entry says now, which is left as it is."""
        fields: Fields = unshared(before)
        self._history(fields)
        self._inputs([fields], "", SHIP, self.new.ship, self.whole, self.own)
        self._alterations(fields)
        if (components := self._components(fields.get("components") or {})) != (fields.get("components") or {}):
            fields["components"] = components or None
        if self.is_detached:
            del fields["design"]
        return fields

    def _history(self, fields: Fields) -> None:
        for name in (name for name in HULL_FIELDS if name in self.typed[""]):
            value = self.typed[""][name]
            if name == "adopt" and isinstance(value, str) and isinstance(fields.get(name), list):
                value = re.findall(r"[^\s,;\[\]、，；]+", value)
            if value is not None or name in fields:
                _put(fields, name, value, [key for key in fields if key not in (*HULL_FIELDS, "<<", "format")])
        # A vessel does not remember an `option: false`, which cannot stand beside a day of exercise.
        if (
            self.new.history.option_exercised
            and _is_stated(fields.get("option"))
            and not read_boolean(fields["option"])
        ):
            fields["option"] = None

    def _alterations(self, fields: Fields) -> None:
        before = fields.get("alterations") or []
        listed = before if isinstance(before, list) else [before]
        entries = [dict(entry) for entry in listed if self._altered(entry) not in self.removed]
        for component in self.new.components:
            if not (
                edits := {name: one for name, one in self.typed.get(component, {}).items() if name in ALTERATION_FIELDS}
            ):
                continue
            if not (own := [entry for entry in entries if self._altered(entry) == component]):
                entries += (own := [{"component": component}])
            for name in (name for name in ALTERATION_FIELDS if name in edits):
                if edits[name] is not None or name.removeprefix(ALTERATION) in own[-1]:
                    own[-1][name.removeprefix(ALTERATION)] = edits[name]
        entries = [entry for entry in entries if sum(map(_is_stated, entry.values())) > 1]
        if entries != listed:
            is_single = len(entries) == 1 and isinstance(before, dict)
            _put(fields, "alterations", entries[0] if is_single else entries or None, ["components"])

    def _altered(self, entry: Fields) -> str:
        name: str = entry["component"]
        return (
            name if name in self.new.components else self.names.component(name, self.old.components if self.old else ())
        )

    def _components(self, before: Fields) -> Fields:
        inherited = self.old.design.stated if self.old and self.old.design else {}
        spellings: dict[str, Fields] = {}
        for key, fields in before.items():
            if (name := self.names.component(key, inherited)) not in self.removed:
                spellings.setdefault(name, {})[key] = dict(fields)
        components: Fields = {}
        for name, kind, _ in self.new.parts:
            found, own = spellings.get(name) or {name: {}}, self.own.get("components", {}).get(name, {})
            if self.is_detached and list(found) != [name]:
                # Without the design, nothing tells that another spelling means this component.
                said = {title: value for fields in found.values() for title, value in fields.items()}
                found = {name if name in found else Renamed(name).of(next(iter(found))): said}
            mappings = list(found.values())
            if "kind" in own and not any(_is_stated(fields.get("kind")) for fields in mappings):
                _put(mappings[0], "kind", kind, list(mappings[0]))
            self._inputs(mappings, name, kind, self.new.components[name], self.whole["components"][name], own)
            components |= {key: fields for key, fields in found.items() if fields or name in spellings}
        return components

    def _inputs(
        self, mappings: list[Fields], component: str, kind: str, inputs: Inputs, whole: Fields, own: Fields
    ) -> None:
        """Sets the inputs and links of the ship or of one component, which several mappings may share."""
        declared, vocabulary = self.names.book.kinds[kind], self.names.of_kind(kind)
        stands: dict[str, tuple[Fields, str, str]] = {}
        for fields in mappings:
            for title, value in fields.items():
                if (found := vocabulary.find(title)) and (found.name not in stands or _is_stated(value)):
                    stands[found.name] = fields, title, found.unit
        edits, values = self.typed.get(component, {}), inputs.merged
        for name in dict.fromkeys((*own, *edits, *stands)):
            if name not in declared.inputs and name not in declared.links:
                continue
            fields, title, unit = stands.get(name, (mappings[0], name, ""))
            if name not in whole:
                if _is_stated(fields.get(title)):
                    fields[title] = None
            elif name in edits or (name in own and not _is_stated(fields.get(title))):
                text = edits.get(name) or written(whole[name], self.notation)
                if name in declared.inputs:
                    one = declared.inputs[name]
                    spellings = _spellings(one, text, fields.get(title), name in edits, values[name])
                    if fitting := [each for each in spellings if self._reads_as(one, each, unit, values[name])]:
                        text = fitting[0]
                    elif title != name:
                        _rename(fields, title, title := Renamed(name).of(title))
                _put(fields, title, text, () if component else _LISTS)

    def _reads_as(self, declared: Input, text: Any, unit: str, value: InputValue) -> bool:
        with suppress(ValueError):
            return declared.read(text, self.notation, unit) == value
        return False


def _spellings(declared: Input, text: Any, before: Any, is_typed: bool, value: InputValue) -> list[Any]:
    """Ways to write a value, the best first. Under a title that states another unit it needs its own."""
    if declared.type == "rows" and isinstance(text, str):
        rows = [row.split() for row in re.split("[;；\n]", text) if row.strip()]
        return [*([text] if isinstance(before, str) else []), rows, _with_unit(rows, declared.unit)]
    if declared.type == "ratio" and not is_typed and isinstance(value, float) and value:
        return [f"1:{1 / value:g}", text]
    return [text, _with_unit(text, declared.unit)]


def _with_unit(text: Any, unit: str) -> Any:
    return [_with_unit(item, unit) for item in text] if isinstance(text, list) else f"{text} {unit}"


def _is_stated(value: Any) -> bool:
    return value is not None and not (isinstance(value, str) and value in UNDECIDED)


def _put(fields: Fields, key: str, value: Any, before: Iterable[str]) -> None:
    """A new key goes ahead of the first of those that it is to stand `before`."""
    keys, is_new = list(fields), key not in fields
    fields[key] = value
    if is_new:
        for later in keys[min((keys.index(one) for one in before if one in keys), default=len(keys)) :]:
            fields[later] = fields.pop(later)


def _rename(fields: Fields, old: str, new: str) -> None:
    renamed = {new if key == old else key: value for key, value in fields.items() if key != new}
    fields.clear()
    fields.update(renamed)
