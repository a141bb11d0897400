"""Turns a user's file, of whichever kind, into records."""

from collections.abc import Iterator
from pathlib import Path

from hullrules.errors import InputError, Problem
from hullrules.files.limits import VESSEL_FILE_BYTES
from hullrules.files.notation import Notation
from hullrules.files.text import decode, read_bytes
from hullrules.files.yaml_tree import Text, Tree, parse_yaml, place_of
from hullrules.intake.names import Names
from hullrules.intake.tables import read_tables
from hullrules.intake.vessel_table import RawVessel


class Files:
    """Opens users' files, and gathers the problems and notices of all of them."""

    def __init__(self, names: Names, notation: Notation) -> None:
        self.names, self.notation = names, notation
        self.problems: list[Problem] = []
        self.notices: list[str] = []

    def tree(self, path: Path) -> Tree:
        text = decode(read_bytes(path, VESSEL_FILE_BYTES), str(path), self.notation.encoding, self.notices)
        return parse_yaml(text, str(path), VESSEL_FILE_BYTES)

    def records(self, path: Path) -> Iterator[RawVessel]:
        """The hulls and variants of each table in the file."""
        for table in read_tables(path, self.names, self.notation, self.notices):
            try:
                for record in table.records(self.problems, self.notices):
                    if (design := record.fields.get("design", "")).startswith("#") and record.names:
                        record.fields["design"] = Text(path.name + design).at(place_of(design))
                    yield record
            except InputError as error:
                self.problems += error.problems
