"""Makes vessels from fields, whichever kind of file they came from."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from hullrules.errors import InputError, Place, Problem, hint
from hullrules.reading.scalars import read_boolean, read_date
from hullrules.reading.yaml_tree import Map, place_of, read_yaml
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.ships.contract import Alteration, History, altered_dates, contract_date, impossible_orders
from hullrules.ships.design import NO_DESIGN, Design, DesignReader
from hullrules.ships.vessel import Vessel

FORMAT = "1"
DATE_FIELDS = ("contract_signed", "contract_amended", "option_exercised", "type_changed", "keel_laid")
HULL_FIELDS = ("hull", *DATE_FIELDS, "option", "alterations", "adopt")
DESIGN_FIELDS = ("format", "design", "components")

Value = TypeVar("Value")


class VesselReader:
    """Gathers every problem in `problems`; a vessel that has one is not returned."""

    def __init__(self, book: RuleBook) -> None:
        self.book = book
        self.problems: list[Problem] = []
        self.designs: dict[Path, Design | None] = {}
        self.ship_fields = book.kinds[SHIP].inputs
        self._design_reader = DesignReader(book, self.problems.append)
        self._paths = cache(lambda folder, name: (folder / name.strip().replace("\\", "/")).resolve())
        self._read_date = cache(read_date)
        self._opening: list[Path] = []

    def vessel(self, fields: Mapping[str, Any], place: Place, folder: Path) -> Vessel | None:
        """`folder` is where a design's name is counted from."""
        before = len(self.problems)
        for required in ("hull", "contract_signed"):
            if fields.get(required) is None:
                self.problems.append(Problem(place, required, "is required"))
        hull = self._field(fields, "hull", _read_hull, place)
        dates = {name: day for name in DATE_FIELDS if (day := self._field(fields, name, self._read_date, place))}
        option = self._field(fields, "option", read_boolean, place)
        if option is False and "option_exercised" in dates:
            self._refuse(fields, "option", "is false, yet option_exercised is given", place)
        design = self._design(fields, place, folder, HULL_FIELDS)
        adopt = self._adopted(fields.get("adopt"), place)
        alterations = self._alterations(fields.get("alterations"), design, place)
        if "contract_signed" not in dates:
            return None
        history = History(**dates, option=bool(option), alterations=alterations)
        for name, cause in impossible_orders(history):
            self._refuse(fields, name, cause, place)
        if len(self.problems) > before or hull is None or design is None:
            return None
        contract = contract_date(history)
        altered = altered_dates(history, contract.day)
        return Vessel(hull, place, history, contract, altered, adopt, design.ship, design.parts, design.components)

    def _refuse(self, fields: Mapping[str, Any], name: str, cause: str, place: Place) -> None:
        self.problems.append(Problem(place_of(fields.get(name), place), name, cause))

    def _field(self, fields: Mapping[str, Any], name: str, read: Callable[[str], Value], place: Place) -> Value | None:
        if (written := fields.get(name)) is None:
            return None
        try:
            if not isinstance(written, str):
                raise ValueError("expected one value, not a list or a mapping")
            return read(written)
        except ValueError as error:
            self._refuse(fields, name, str(error), place)
            return None

    def _design(self, fields: Mapping[str, Any], place: Place, folder: Path, also: tuple[str, ...]) -> Design | None:
        ship = {}
        for name, written in fields.items():
            if name in self.ship_fields:
                ship[name] = written
            elif name not in also and name not in DESIGN_FIELDS:
                known = [*also, *DESIGN_FIELDS, *self.ship_fields]
                cause = (
                    "belongs to a hull, not to a design" if name in HULL_FIELDS else f"is unknown{hint(name, known)}"
                )
                self.problems.append(Problem(place_of(name, place), name, cause))
        if (version := self._field(fields, "format", str.strip, place)) not in (None, FORMAT):
            self._refuse(fields, "format", f"this release reads format {FORMAT}, not {version}", place)
        base: Design | None = NO_DESIGN
        if name := self._field(fields, "design", str, place) or "":
            base = self._design_file(folder, name, place_of(fields["design"], place))
        return base and self._design_reader.read(base, ship, fields.get("components"), place)

    def _design_file(self, folder: Path, name: str, named_at: Place) -> Design | None:
        try:
            path = self._paths(folder, name)
            if path in self.designs:
                return self.designs[path]
            found = path.is_file()
        except (OSError, ValueError, RuntimeError):
            found = False
        if not found:
            self.problems.append(Problem(named_at, "design", f"there is no file '{folder / name}'"))
            return None
        if path in self._opening:
            circle = " -> ".join(step.name for step in [*self._opening[self._opening.index(path) :], path])
            self.problems.append(Problem(named_at, "design", f"design files name each other in a circle: {circle}"))
            return None
        before, design = len(self.problems), None
        shown = folder / name if (folder / name).is_file() else path
        self._opening.append(path)
        try:
            if not isinstance(tree := read_yaml(shown), Map):
                raise InputError(Problem(Place(str(shown)), "", "expected a mapping of ship data and components"))
            design = self._design(tree, tree.place, shown.parent, ())
        except InputError as error:
            self.problems += error.problems
        self._opening.pop()
        self.designs[path] = design.as_base() if design and len(self.problems) == before else None
        return self.designs[path]

    def _adopted(self, written: Any, place: Place) -> frozenset[str]:
        if written is None:
            return frozenset()
        place, adopted = place_of(written, place), set[str]()
        for name in written if isinstance(written, list) else re.findall(r"[^\s,;\[\]]+", str(written)):
            try:
                amendment = self.book.amendment(str(name), place, "adopt")
                adopted.update((amendment.id, *amendment.adopted_with))
            except InputError as error:
                self.problems += error.problems
        return frozenset(adopted)

    def _alterations(self, written: Any, design: Design | None, place: Place) -> tuple[Alteration, ...]:
        if written is None:
            return ()
        entries = written if isinstance(written, list) else [written]
        return tuple(found for entry in entries if (found := self._alteration(entry, design, place_of(entry, place))))

    def _alteration(self, entry: Any, design: Design | None, place: Place) -> Alteration | None:
        if not isinstance(entry, Mapping):
            self.problems.append(Problem(place, "alterations", f"each is a mapping of {', '.join(Alteration._fields)}"))
            return None
        for name in (name for name in entry if name not in Alteration._fields):
            self._refuse(entry, name, f"is not a field of an alteration{hint(name, Alteration._fields)}", place)
        for name in (name for name in ("component", "affects_class") if entry.get(name) is None):
            self._refuse(entry, name, "is required in an alteration", place)
        component = self._field(entry, "component", str, place)
        affects_class = self._field(entry, "affects_class", read_boolean, place)
        days: list[date | None] = [self._field(entry, name, self._read_date, place) for name in Alteration._fields[2:]]
        if affects_class and entry.get("contracted") is None and entry.get("submitted") is None:
            self._refuse(entry, "contracted", "an alteration that affects class needs this date, or 'submitted'", place)
        if component and design and design.components and component not in design.components:
            self._refuse(entry, "component", f"there is no '{component}'{hint(component, design.components)}", place)
        return Alteration(component, bool(affects_class), *days) if component else None


def _read_hull(text: str) -> str:
    if not text.strip():
        raise ValueError("is required")
    return str(text).strip()
