"""A vessel's design as a file of its own."""

import io
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq

from hullrules.errors import Place, refusal
from hullrules.messages import message
from hullrules.presentation.forms.template import write_new
from hullrules.rulebook.inputs import InputValue
from hullrules.ships.vessel import Inputs, Vessel


def write_design(vessel: Vessel, path: str | Path) -> None:
    """Writes the ship's data and components as a design file, which a hull can name. It never replaces a file."""
    if (path := Path(path)).suffix.lower() not in (".yaml", ".yml"):
        raise refusal(Place(str(path)), "--out", message("a design's name ends in .yaml"))
    write_new(path, design_text(vessel).encode())


def design_text(vessel: Vessel) -> str:
    """With all that it takes from other design files, in the rule book's units."""
    components = {
        part.name: {"kind": part.kind, **dict(part.links), **_fields(vessel.components[part.name])}
        for part in vessel.parts
    }
    text = io.StringIO()
    YAML().dump(_fields(vessel.ship) | {"components": components}, text)
    return text.getvalue()


def _fields(inputs: Inputs) -> dict[str, Any]:
    return {name: plain_value(value) for name, value in inputs.merged.items()}


def plain_value(value: InputValue | tuple[float, ...]) -> Any:
    """As YAML should show it: 12 and not 12.0, and a table on one line."""
    if isinstance(value, tuple):
        rows = CommentedSeq(map(plain_value, value))
        rows.fa.set_flow_style()
        return rows
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return value if isinstance(value, bool) else str(value)
