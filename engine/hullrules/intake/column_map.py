"""What a user says about the titles of their tables: which is which field, and which is not to be read."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import Place, refusal
from hullrules.files.limits import RULE_FILE_BYTES
from hullrules.files.notation import Notation
from hullrules.files.sources import FilesRead
from hullrules.files.spelling import folded
from hullrules.files.text import decode
from hullrules.files.yaml_tree import parse_yaml, place_of
from hullrules.messages import message

# It holds for the tables in its folder, with no option.
FILE_NAME = "hullrules-columns.yaml"
IGNORE = "ignore"


class Mapped(NamedTuple):
    """One title, and the field that it stands for."""

    title: str
    field: str
    place: Place


class ColumnMap(NamedTuple):
    """The entries by their folded titles, and the file that they came from."""

    entries: Mapping[str, Mapped]
    file: Path | None = None


NO_COLUMN_MAP = ColumnMap({})


def column_map(stated: Mapping[str, str] | str | Path | None, notation: Notation, sources: FilesRead) -> ColumnMap:
    """From a mapping of titles to fields, or from a YAML file that holds one."""
    if stated is None:
        return NO_COLUMN_MAP
    if not isinstance(stated, str | Path):
        return ColumnMap(_entries(stated, Place("columns")))
    path = Path(stated)
    text = decode(sources.read(path, RULE_FILE_BYTES), str(path), notation.encoding, [])
    return ColumnMap(_entries(parse_yaml(text, str(path), notices=[]) or {}, Place(str(path))), path)


def _entries(stated: object, place: Place) -> dict[str, Mapped]:
    if not isinstance(stated, Mapping):
        raise refusal(
            place, "", message("expected a title and its field on each line, as in 'Signed on: contract_signed'")
        )
    entries: dict[str, Mapped] = {}
    for title, field in stated.items():
        at, title = place_of(title, place), str(title)
        if not isinstance(field, str) or not field.strip():
            raise refusal(at, title, message("expected the name of a field, or '{ignore}'", ignore=IGNORE))
        if folded(title) in entries:
            raise refusal(at, title, message("is the same title as '{title}'", title=entries[folded(title)].title))
        entries[folded(title)] = Mapped(title, field.strip(), at)
    return entries
