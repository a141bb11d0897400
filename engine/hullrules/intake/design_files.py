"""Finds the design that a hull names, as FILE or FILE#VARIANT, and reads each one once."""

from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from hullrules.errors import InputError, Place, Problem, any_of, hint, refusal
from hullrules.files.limits import DESIGN_CHAIN
from hullrules.files.notation import Notation
from hullrules.files.yaml_tree import Map
from hullrules.intake.design import Design
from hullrules.intake.fields import HULL_FIELDS
from hullrules.intake.folders import is_table
from hullrules.intake.user_files import Files
from hullrules.intake.vessel_table import RawVessel
from hullrules.messages import message


class DesignKey(NamedTuple):
    """Tells one design from another."""

    path: Path
    # What a design sheet's column is called; nothing for YAML.
    variant: tuple[str, ...]


class DesignFiles:
    """The designs read so far."""

    def __init__(
        self, files: Files, build: Callable[[Mapping[str, Any], Place, Path, Notation], Design | None]
    ) -> None:
        self.files, self.build = files, build
        self.paths: dict[Path, list[RawVessel] | None] = {}
        self._built: dict[DesignKey, Design | None] = {}
        self._opening: dict[DesignKey, str] = {}
        self._found = cache(self._find)
        # How long a chain each design ends.
        self._links: dict[DesignKey, int] = {}

    def is_used(self, path: Path, record: RawVessel) -> bool:
        return DesignKey(path.resolve(), record.names) in self._built

    def named(self, folder: Path, name: str, named_at: Place) -> Design | None:
        """None if it has a problem, which is then reported."""
        if isinstance(found := self._found(folder, name), str):
            self.files.problems.append(Problem(named_at, "design", found))
            return None
        if found is None:
            return None
        source, record, shown = found
        if source in self._opening:
            steps = list(self._opening.values())[list(self._opening).index(source) :]
            cause = message(
                "design files name each other in a circle: {circle}", circle=" -> ".join([*steps, steps[0]])
            )
            self.files.problems.append(Problem(named_at, "design", cause))
            return None
        try:
            DESIGN_CHAIN.enforce(len(self._opening) + self._links.get(source, 1), named_at, "design")
        except InputError as error:
            self.files.problems += error.problems
            return None
        if source not in self._built:
            self._built[source] = self._build(source, record, shown)
        if self._opening:
            self._links[next(reversed(self._opening))] = self._links[source] + 1
        return self._built[source]

    def _build(self, source: DesignKey, record: RawVessel, shown: Path) -> Design | None:
        before, fields = len(self.files.problems), record.fields
        if record.names:
            # A column may describe a hull as well; its sisters take only the design.
            fields = {name: value for name, value in fields.items() if name not in HULL_FIELDS}
            if left := [name for name in ("alterations", "adopt") if name in record.fields]:
                self.files.notices.append(
                    message(
                        "{place}: hulls of this design do not take its {fields}",
                        place=str(record.place),
                        fields=any_of(left),
                    )
                )
        self._opening[source], self._links[source] = "#".join((source.path.name, *record.names[:1])), 1
        design = self.build(fields, record.place, shown.parent, record.notation)
        del self._opening[source]
        is_sound = len(self.files.problems) == before
        return design.as_base(shown.absolute(), "".join(record.names[:1])) if design and is_sound else None

    def _find(self, folder: Path, name: str) -> tuple[DesignKey, RawVessel, Path] | str | None:
        """The design with its file as the user knows it; or why there is none; or None for a file with problems."""
        written, variant = name.strip().replace("\\", "/"), ""
        allows = self.files.sources.bounds.allows
        try:
            if "#" in written and not (allows(folder / written) and (folder / written).is_file()):
                written, _, variant = (part.strip() for part in written.rpartition("#"))
            if not allows(shown := folder / written):
                return message("'{path}' lies outside the folder served", path=written)
            path = shown.resolve() if shown.is_file() else None
        except (OSError, ValueError, RuntimeError):
            path = None
        if path is None:
            return message("there is no file '{path}'", path=folder / written)
        if path not in self.paths:
            self.paths[path] = self._records(shown)
        if (records := self.paths[path]) is None:
            return None
        names = [name for record in records for name in record.names[:1]]
        if variant:
            records = [record for record in records if variant.casefold() in map(str.casefold, record.names)]
        if len(records) == 1:
            return DesignKey(path, records[0].names), records[0], shown
        if not variant:
            return message(
                "'{written}' has the variants {names}; name one, as in '{written}#{first}'",
                written=written,
                names=", ".join(names),
                first=names[0],
            )
        if records:
            return message("'{written}' has more than one variant '{variant}'", written=written, variant=variant)
        return message(
            "'{written}' has no variant '{variant}'{hint}", written=written, variant=variant, hint=hint(variant, names)
        )

    def _records(self, path: Path) -> list[RawVessel] | None:
        before = len(self.files.problems)
        try:
            if is_table(path):
                records = [record for record in self.files.records(path) if record.names]
            else:
                tree = self.files.tree(path)
                records = [RawVessel(tree, tree.place, self.files.notation)] if isinstance(tree, Map) else []
            if len(self.files.problems) > before:
                return None
            if not records:
                raise refusal(
                    Place(str(path)),
                    "",
                    message("expected a design sheet with values: a row an input")
                    if is_table(path)
                    else message("expected a mapping of ship data and components"),
                )
        except InputError as error:
            self.files.problems += error.problems
            return None
        return records
