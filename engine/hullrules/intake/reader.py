"""Makes vessels from fields, whichever kind of file they came from."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from datetime import date
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from hullrules.errors import InputError, Place, Problem, hint
from hullrules.files.cells import one_value
from hullrules.files.dates import is_serial, read_date
from hullrules.files.notation import PLAIN, Notation
from hullrules.files.scalars import read_boolean
from hullrules.files.sources import FilesRead
from hullrules.files.yaml_tree import place_of
from hullrules.intake.column_map import NO_COLUMN_MAP, ColumnMap
from hullrules.intake.design import NO_DESIGN, Design, DesignReader
from hullrules.intake.design_files import DesignFiles
from hullrules.intake.fields import DATE_FIELDS, DESIGN_FIELDS, HULL_FIELDS
from hullrules.intake.names import names_of
from hullrules.intake.user_files import Files
from hullrules.messages import message
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.ships.contract import Alteration, History, altered_dates, contract_date, impossible_orders
from hullrules.ships.vessel import Vessel

FORMAT = "1"

Value = TypeVar("Value")


class VesselReader:
    """Gathers every problem in `problems`; a vessel that has one is not returned."""

    def __init__(
        self,
        book: RuleBook,
        notation: Notation = PLAIN,
        columns: ColumnMap = NO_COLUMN_MAP,
        sources: FilesRead | None = None,
    ) -> None:
        self.book, self.names = book, names_of(book)
        self.files = Files(self.names, notation, columns, sources or FilesRead())
        self.problems = self.files.problems
        self.designs = DesignFiles(self.files, self._design)
        self._ship_fields = self.names.of_kind(SHIP)
        self._design_reader = DesignReader(self.names, self.problems.append)
        self._date_reader = cache(lambda file, notation: cache(partial(self._date, file, notation)))

    def vessel(
        self, fields: Mapping[str, Any], place: Place, folder: Path | None, notation: Notation = PLAIN
    ) -> Vessel | None:
        """`folder` is where a design's name is counted from; with None, no design may be named."""
        before, read_day = len(self.problems), self._date_reader(place.file, notation)
        for required in ("hull", "contract_signed"):
            if fields.get(required) is None:
                self.problems.append(Problem(place, required, message("is required")))
        hull = self._field(fields, "hull", _read_hull, place)
        dates = {
            name: day for name in DATE_FIELDS if name in fields and (day := self._field(fields, name, read_day, place))
        }
        option = self._field(fields, "option", read_boolean, place)
        if option is False and "option_exercised" in dates:
            self._refuse(fields, "option", message("is false, yet option_exercised is given"), place)
        design = self._design(fields, place, folder, notation, HULL_FIELDS)
        adopt = self._adopted(fields.get("adopt"), place)
        alterations = self._alterations(fields.get("alterations"), design, place, read_day)
        if "contract_signed" not in dates:
            return None
        history = History(**dates, option=bool(option), alterations=alterations)
        for name, cause in impossible_orders(history):
            self._refuse(fields, name, cause, place)
        if len(self.problems) > before or hull is None or design is None:
            return None
        contract = contract_date(history)
        altered = altered_dates(history, contract.day)
        ship, components, stated, parts, named = design
        return Vessel(hull, place, history, contract, altered, adopt, ship, parts, components, stated, named)

    def _date(self, file: str, notation: Notation, text: str) -> date:
        day = read_date(text, notation)
        if notation.date_system is None and is_serial(text):
            self.files.notices.append(
                message("{file}: serial numbers are read as dates of Excel's usual 1900 date system", file=file)
            )
        return day

    def _refuse(self, fields: Mapping[str, Any], name: str, cause: str, place: Place) -> None:
        self.problems.append(Problem(place_of(fields.get(name), place), name, cause))

    def _field(self, fields: Mapping[str, Any], name: str, read: Callable[[str], Value], place: Place) -> Value | None:
        if (written := fields.get(name)) is None:
            return None
        try:
            return read(one_value(written))
        except ValueError as error:
            self._refuse(fields, name, str(error), place)
            return None

    def _design(
        self,
        fields: Mapping[str, Any],
        place: Place,
        folder: Path | None,
        notation: Notation,
        also: tuple[str, ...] = (),
    ) -> Design | None:
        ship = {}
        for name, written in fields.items():
            if self._ship_fields.find(name):
                ship[name] = written
            elif name not in also and name not in DESIGN_FIELDS and (written is not None or name not in HULL_FIELDS):
                known = [*also, *DESIGN_FIELDS, *self._ship_fields.names]
                cause = (
                    message("belongs to a hull, not to a design")
                    if name in HULL_FIELDS
                    else message("is unknown{hint}", hint=hint(name, known))
                )
                self.problems.append(Problem(place_of(name, place), name, cause))
        if (version := self._field(fields, "format", str.strip, place)) not in (None, FORMAT):
            self._refuse(
                fields,
                "format",
                message("this release reads format {format}, not {version}", format=FORMAT, version=version),
                place,
            )
        base: Design | None = NO_DESIGN
        if (name := self._field(fields, "design", str, place) or "") and folder is None:
            self._refuse(fields, "design", message("no file can be named here; give the components themselves"), place)
            base = None
        elif name and folder:
            base = self.designs.named(folder, name, place_of(fields["design"], place))
        return base and self._design_reader.read(base, ship, fields.get("components"), place, notation)

    def _adopted(self, written: Any, place: Place) -> frozenset[str]:
        if written is None:
            return frozenset()
        place, adopted = place_of(written, place), set[str]()
        for name in written if isinstance(written, list) else re.findall(r"[^\s,;\[\]、，；]+", str(written)):
            try:
                amendment = self.book.amendment(self._amendment_id(str(name)), place, "adopt")
                adopted.update((amendment.id, *amendment.adopted_with))
            except InputError as error:
                self.problems += error.problems
        return frozenset(adopted)

    def _amendment_id(self, written: str) -> str:
        if written in self.book.amendments:
            return written
        wanted = unicodedata.normalize("NFKC", written).casefold()
        return next((name for name in self.book.amendments if name.casefold() == wanted), written)

    def _alterations(
        self, written: Any, design: Design | None, place: Place, read_day: Callable[[str], date]
    ) -> tuple[Alteration, ...]:
        if written is None:
            return ()
        entries = written if isinstance(written, list) else [written]
        found = (self._alteration(entry, design, place_of(entry, place), read_day) for entry in entries)
        return tuple(filter(None, found))

    def _alteration(
        self, entry: Any, design: Design | None, place: Place, read_day: Callable[[str], date]
    ) -> Alteration | None:
        if not isinstance(entry, Mapping):
            self.problems.append(
                Problem(
                    place, "alterations", message("each is a mapping of {fields}", fields=", ".join(Alteration._fields))
                )
            )
            return None
        for name in (name for name in entry if name not in Alteration._fields):
            self._refuse(
                entry,
                name,
                message("is not a field of an alteration{hint}", hint=hint(name, Alteration._fields)),
                place,
            )
        for name in (name for name in ("component", "affects_class") if entry.get(name) is None):
            self._refuse(entry, name, message("is required in an alteration"), place)
        component = self._field(entry, "component", str, place)
        component = component and self.names.component(component, design.components if design else ())
        affects_class = self._field(entry, "affects_class", read_boolean, place)
        days: list[date | None] = [self._field(entry, name, read_day, place) for name in Alteration._fields[2:]]
        if affects_class and entry.get("contracted") is None and entry.get("submitted") is None:
            self._refuse(
                entry, "contracted", message("an alteration that affects class needs this date, or 'submitted'"), place
            )
        if component and design and design.components and component not in design.components:
            self._refuse(
                entry,
                "component",
                message(
                    "there is no '{component}'{hint}", component=component, hint=hint(component, design.components)
                ),
                place,
            )
        return Alteration(component, bool(affects_class), *days) if component else None


def _read_hull(text: str) -> str:
    if not text.strip():
        raise ValueError(message("is required"))
    return str(text).strip()
