"""The folder that is served: what can be opened in it, and the fleets that are open."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any, NamedTuple

import hullrules
from hullrules.errors import Place, refusal
from hullrules.files.bounds import Bounds
from hullrules.files.notation import stated_notation
from hullrules.intake.folders import fleet_files
from hullrules.messages import message
from hullrules.web.workbench.protocol import BLANK, EXAMPLE

if TYPE_CHECKING:
    from hullrules.selection.editions import VesselEditions

MOST_FLEETS_KEPT = 4
_PACKAGE = Path(hullrules.__file__).parent
# A wheel carries the examples; a checkout has them at its top.
_EXAMPLES = next((one for one in [_PACKAGE / "data" / "examples"] if one.is_dir()), _PACKAGE.parents[1] / "examples")


class Listing(NamedTuple):
    """Names from the folder served down."""

    folders: list[str]
    files: list[str]


class OpenFleet:
    """A fleet as its files have it, and what has been worked out for it."""

    def __init__(self, fleet: hullrules.Fleet) -> None:
        self.fleet = fleet
        self.hulls = {vessel.hull: vessel for vessel in fleet}
        self.comparisons: dict[object, hullrules.RecheckReport | hullrules.DiffReport] = {}

    @cached_property
    def standing(self) -> list[tuple["VesselEditions", str]]:
        return standing_of(self.fleet)


def standing_of(fleet: hullrules.Fleet) -> list[tuple["VesselEditions", str]]:
    """Each hull's editions and verdict."""
    return list(zip(hullrules.which(fleet).vessels, hullrules.verdicts(fleet).values(), strict=True))


class ServedFolder:
    """`reading` has the keywords of `load_fleet` that hold for its files."""

    def __init__(self, root: Path, book: hullrules.RuleBook, reading: Mapping[str, Any] | None = None) -> None:
        self.root, self.book, self._reading = root.resolve(), book, reading or {}
        self._notation = stated_notation(*map(self._reading.get, ("date_order", "decimal", "encoding")))
        self._bounds = Bounds(self.root)
        self._open: dict[str, OpenFleet] = {}
        self._lock = Lock()
        self.amendment_changes = lru_cache(32)(lambda name: hullrules.diff_amendment(name, rules=book))
        self.edition_changes = lru_cache(32)(lambda start, end: hullrules.diff_rules(start, end, rules=book))

    def path(self, name: str) -> Path:
        """Raises InputError for a name that leads out of the folder, whether or not anything is there."""
        self._bounds.enforce(self.root / name)
        return self.root / name

    def name_of(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def shortened(self, text: str) -> str:
        """With the folder's own path left out of the names of its files."""
        return text.replace(os.path.join(self.root, ""), "") if self.root.parent != self.root else text

    def listing(self, name: str) -> Listing:
        folder = self.path(name)
        if not os.path.isdir(folder):
            raise refusal(Place(name), "", message("there is no such file or folder"))
        files, _ = fleet_files(folder, None, self._bounds)
        folders = sorted(one for one in folder.iterdir() if not one.name.startswith("."))
        return Listing(
            [self.name_of(one) for one in folders if self._bounds.allows(one) and os.path.isdir(one)],
            [self.name_of(one) for one in files if self._bounds.allows(one)],
        )

    def open(self, name: str) -> OpenFleet:
        """Reads it again if its files have changed."""
        with self._lock:
            found = self._open.pop(name, None)
            if found is None or not hullrules.is_current(found.fleet):
                found = OpenFleet(self._read(name))
            self._open[name] = found
            if len(self._open) > MOST_FLEETS_KEPT:
                del self._open[next(iter(self._open))]
            return found

    def _read(self, name: str) -> hullrules.Fleet:
        if name not in (BLANK, EXAMPLE):
            return hullrules.load_fleet(self.path(name), self.book, within=self.root, **self._reading)
        fleet = hullrules.Fleet(self.book, ())
        if name == EXAMPLE:
            fleet = hullrules.load_fleet(_EXAMPLES / "order_book.csv", self.book)
        # For what is typed.
        return replace(fleet, notation=self._notation)
