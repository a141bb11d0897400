"""The JSON Schema of a posted vessel, from the inputs that a book declares."""

from typing import Any, TypeAlias

from hullrules.intake.fields import ALTERATION_FIELDS, DATE_FIELDS, DESCRIPTIONS, KIND, REQUIRED_FIELDS
from hullrules.intake.reader import FORMAT
from hullrules.rulebook.inputs import SHIP, Input, Kind
from hullrules.rulebook.model import RuleBook

Schema: TypeAlias = dict[str, Any]

REFERENCE = "#/components/schemas/{model}"
_DATE = {"type": ["string", "null"], "examples": ["2027-03-15"]}
_TRUTH = {"type": ["boolean", "null"]}
_SPELLINGS = "The plain spellings are listed. Any other that a vessel file takes is read too."


def reference(name: str) -> Schema:
    """To one of the description's schemas."""
    return {"$ref": REFERENCE.format(model=name)}


def vessel_schemas(book: RuleBook) -> dict[str, Schema]:
    """`Vessel`, and a schema for each kind of component."""
    kinds = {name: kind for name, kind in book.kinds.items() if name != SHIP}
    names = {name: f"Component_{name}" for name in kinds}
    history: dict[str, Schema] = {
        "hull": {"type": "string"},
        **dict.fromkeys(DATE_FIELDS, _DATE),
        "contract_signed": _DATE | {"type": "string"},
        "option": _TRUTH,
        "adopt": {"type": ["array", "null"], "items": {"enum": list(book.amendments)}},
    }
    component = {
        "oneOf": [reference(name) for name in names.values()],
        "discriminator": {"propertyName": "kind", "mapping": {kind: reference(names[kind])["$ref"] for kind in names}},
    }
    fields = {
        **{name: schema | {"description": DESCRIPTIONS[name].en} for name, schema in history.items()},
        "alterations": {"type": ["array", "null"], "items": _alteration()},
        "format": {"enum": [int(FORMAT), FORMAT]},
        **_inputs(book.kinds[SHIP]),
        "components": {"type": ["object", "null"], "additionalProperties": component, "description": "By name"},
    }
    vessel = {"type": "object", "description": _SPELLINGS, "properties": fields, "required": list(REQUIRED_FIELDS)}
    return {"Vessel": vessel} | {names[name]: _component(kind) for name, kind in kinds.items()}


def _alteration() -> Schema:
    fields: dict[str, Schema] = {"component": {"type": "string"}}
    for name, words in ALTERATION_FIELDS.items():
        own = name.removeprefix("alteration_")
        fields[own] = (_TRUTH if own == "affects_class" else _DATE) | {"description": words.en}
    return {"type": "object", "properties": fields, "required": ["component", "affects_class"]}


def _component(kind: Kind) -> Schema:
    links = {link: {"type": ["string", "null"], "description": f"The name of its {link}"} for link in kind.links}
    fields = {"kind": {"type": "string", "const": kind.name, "description": KIND.en}, **links, **_inputs(kind)}
    return {"type": "object", "description": kind.title.en, "properties": fields, "required": ["kind"]}


def _inputs(kind: Kind) -> dict[str, Schema]:
    # No `default`: a generated client would send it, and a stated value is not an assumed one.
    return {
        name: _value(one) | {"description": one.description.en + (f" [{one.unit}]" if one.unit else "")}
        for name, one in kind.inputs.items()
    }


def _value(declared: Input) -> Schema:
    match declared.type:
        case "boolean":
            return _TRUTH
        case "text":
            return {"type": ["string", "null"]}
        case "choice":
            return {"enum": [*declared.choices, *(int(one) for one in declared.choices if one.isdecimal()), None]}
        case "rows":
            width = len(declared.columns)
            row = {"type": "array", "items": {"type": ["number", "string"]}, "minItems": width, "maxItems": width}
            return {"type": ["array", "string", "null"], "items": row | {"description": ", ".join(declared.columns)}}
    bounds = {
        "minimum": declared.at_least,
        "exclusiveMinimum": declared.above,
        "maximum": declared.at_most,
        "exclusiveMaximum": declared.below,
    }
    # As text, a figure may bring its own unit.
    number = {"type": ["integer" if declared.type == "integer" else "number", "string", "null"]}
    return number | {name: bound for name, bound in bounds.items() if bound is not None}
