"""Turns a user's file, of whichever kind, into records."""

from collections.abc import Iterator
from pathlib import Path

from hullrules.errors import InputError, Problem
from hullrules.files.limits import VESSEL_FILE_BYTES
from hullrules.files.notation import Notation
from hullrules.files.odd_spaces import odd_spaces
from hullrules.files.sources import FilesRead
from hullrules.files.text import decode
from hullrules.files.yaml_tree import Map, Seq, Text, Tree, parse_yaml, place_of
from hullrules.intake.column_map import FILE_NAME, ColumnMap, column_map
from hullrules.intake.names import Names
from hullrules.intake.own_reports import refuse_report_text
from hullrules.intake.placeholders import SAME, UNDECIDED
from hullrules.intake.table_notices import NOT_DECIDED
from hullrules.intake.titles import Titles
from hullrules.intake.vessel_table import RawVessel, unrepeated
from hullrules.messages import joined, message


class Files:
    """Opens users' files, and gathers the problems and notices of all of them."""

    def __init__(self, names: Names, notation: Notation, columns: ColumnMap, sources: FilesRead) -> None:
        self.names, self.notation, self.sources = names, notation, sources
        self.problems: list[Problem] = []
        self.notices: list[str] = []
        self._stated = Titles(names, columns)
        self._of_folder: dict[Path, Titles] = {}
        self._odd_spaces: list[Problem] = []

    @property
    def column_files(self) -> list[Path]:
        """Those of the column maps that were read."""
        return [one.columns.file for one in (self._stated, *self._of_folder.values()) if one.columns.file]

    def tree(self, path: Path) -> Tree:
        refuse_report_text(path, self._stated)
        text = decode(self.sources.read(path, VESSEL_FILE_BYTES), str(path), self.notation.encoding, self.notices)
        tree = parse_yaml(text, str(path), VESSEL_FILE_BYTES, self.notices)
        spaces = odd_spaces(text, str(path))
        self._odd_spaces += spaces
        self.notices += map(str, spaces)
        clear_undecided(tree, self.notices)
        return tree

    def records(self, path: Path) -> Iterator[RawVessel]:
        """The hulls and variants of each table in the file."""
        # A run on YAML does not wait for the readers of tables.
        from hullrules.intake.tables import read_tables

        refuse_report_text(path, self._stated)
        for table in read_tables(path, self._titles(path.parent), self.notation, self.notices, self.sources):
            try:
                for record in table.records(self.problems):
                    if (design := record.fields.get("design", "")).startswith("#") and record.names:
                        record.fields["design"] = Text(path.name + design).at(place_of(design))
                    yield record
            except InputError as error:
                self.problems += error.problems
            self.notices += table.notices.lines()

    def likely_causes(self) -> list[Problem]:
        """The odd spaces in the YAML files that have problems. Their effects seldom show what is wrong."""
        files = {problem.place.file for problem in self.problems}
        return [space for space in self._odd_spaces if space.place.file in files]

    def unused_columns(self) -> list[str]:
        """A notice of the entries of --columns that no title has matched."""
        unused = [one for one in self._stated.columns.entries.values() if one not in self._stated.used]
        return (
            [
                message(
                    "{file}: no table has {names}",
                    file=unused[0].place.file,
                    names=", ".join(one.title for one in unused),
                )
            ]
            if unused
            else []
        )

    def _titles(self, folder: Path) -> Titles:
        """By the column map that was given, or else by the one in the folder."""
        path = folder / FILE_NAME
        if self._stated.columns.entries or not self.sources.has(path):
            return self._stated
        if folder not in self._of_folder:
            self._of_folder[folder] = Titles(self.names, column_map(path, self.notation, self.sources))
            self.notices.append(
                message("{path}: the titles of the tables in its folder are read as it says", path=path)
            )
        return self._of_folder[folder]


def clear_undecided(tree: Tree, notices: list[str]) -> None:
    """Takes out each value such as TBD, with a notice."""
    for key, value in tree.items() if isinstance(tree, Map) else enumerate(tree) if isinstance(tree, Seq) else ():
        if not isinstance(value, Text):
            clear_undecided(value, notices)
        # A vessel file is about one ship, which may well be called TBD for now.
        elif isinstance(tree, Map) and value in UNDECIDED and key != "hull":
            notices.append(joined((str(value.place), NOT_DECIDED, f"'{value}' ({key})"), ": "))
            tree[key] = None
        elif isinstance(tree, Map) and value in SAME:
            tree[key] = unrepeated(value).at(value.place)
