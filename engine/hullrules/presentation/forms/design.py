"""A vessel's design as a file of its own."""

import io
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq

from hullrules.errors import Place, refusal
from hullrules.messages import message
from hullrules.presentation.forms.template import write_new
from hullrules.ships.fields import design_fields
from hullrules.ships.vessel import Vessel


def write_design(vessel: Vessel, path: str | Path) -> None:
    """Writes the ship's data and components as a design file, which a hull can name. It never replaces a file."""
    if (path := Path(path)).suffix.lower() not in (".yaml", ".yml"):
        raise refusal(Place(str(path)), "--out", message("a design's name ends in .yaml"))
    write_new(path, design_text(vessel).encode())


def design_text(vessel: Vessel) -> str:
    """With all that it takes from other design files, in the rule book's units."""
    text = io.StringIO()
    YAML().dump(_styled(design_fields(vessel, vessel.parts)), text)
    return text.getvalue()


def _styled(value: Any) -> Any:
    """A table stands on one line."""
    if isinstance(value, list):
        rows = CommentedSeq(map(_styled, value))
        rows.fa.set_flow_style()
        return rows
    return {name: _styled(item) for name, item in value.items()} if isinstance(value, dict) else value
