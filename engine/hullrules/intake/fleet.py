"""Reads a fleet: a vessel file, a register, or a folder of them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from hullrules.errors import InputError, Place, Problem, refusal
from hullrules.files.cells import StoredNumber
from hullrules.files.notation import PLAIN, Notation
from hullrules.files.sources import FilesRead
from hullrules.files.yaml_tree import Map, Seq, place_of
from hullrules.intake.column_map import column_map
from hullrules.intake.fields import HULL_FIELDS
from hullrules.intake.folders import fleet_files, is_table, unread_notices
from hullrules.intake.own_reports import OwnReport
from hullrules.intake.reader import VesselReader
from hullrules.intake.vessel_table import RawVessel
from hullrules.messages import joined, message
from hullrules.rulebook.model import RuleBook
from hullrules.ships.constraints import contradictions
from hullrules.ships.vessel import Fleet, Origin, Vessel

_NO_VESSEL = message("expected a vessel: a mapping with hull and contract_signed")


def read_fleet(
    path: str | Path,
    book: RuleBook,
    notation: Notation,
    columns: Mapping[str, str] | str | Path | None,
    sources: FilesRead,
) -> Fleet:
    """Raises one InputError with every problem found."""
    titles = column_map(columns, notation, sources)
    path, reader = Path(path), VesselReader(book, notation, titles, sources)
    vessels: list[Vessel | None] = []
    files, others = fleet_files(path, titles.file, sources.bounds)
    listing = tuple(file.name for file in (*files, *others))
    designs, reports = [], []
    for file in files:
        folder = file.parent
        try:
            sources.bounds.enforce(file)
            for record, may_be_design in _records(file, reader, file != path):
                if may_be_design and all(record.fields.get(name) is None for name in HULL_FIELDS):
                    designs.append((file, record))
                else:
                    vessel = reader.vessel(record.fields, record.place, folder, record.notation)
                    # A hull that is a design sheet's column is saved whole, whichever column it builds on.
                    vessels.append(replace(vessel, design=None) if vessel and record.names else vessel)
        except InputError as error:
            if isinstance(error, OwnReport) and file != path:
                reports.append(file)
                sources.pass_over(file)
            else:
                reader.problems += error.problems
    others = [file for file in others if file.resolve() not in reader.designs.paths]
    reader.files.notices += unread_notices(path, others, reports) + reader.files.unused_columns()
    if not vessels and not reader.problems:
        unread = joined(message("({notice})", notice=notice) for notice in reader.files.notices)
        raise refusal(Place(str(path)), "", joined((message("holds no hull; give hull and contract_signed"), unread)))
    unused = [record.place for file, record in designs if not reader.designs.is_used(file, record)]
    reader.files.notices += [message("{file}: has no hull and no hull names it", file=place.file) for place in unused]
    stated = Path(columns).absolute() if isinstance(columns, str | Path) else columns and dict(columns)
    origin = Origin(path.absolute(), sources.bounds.folder, stated, listing, sources.states)
    return replace(_checked(vessels, reader, [file for file in files if file not in reports]), origin=origin)


def fleet_of(
    vessels: Iterable[Mapping[str, Any]], book: RuleBook, folder: str | Path | None = ".", notation: Notation = PLAIN
) -> Fleet:
    """A fleet from mappings with the fields of a vessel file. `folder` is where design files are looked for."""
    reader = VesselReader(book, notation)
    read, designs = [], None if folder is None else Path(folder)
    for number, fields in enumerate(vessels, 1):
        if isinstance(fields, Mapping):
            read.append(reader.vessel(as_text(fields), entry_place(number), designs, notation))
        else:
            reader.problems.append(Problem(entry_place(number), "", _NO_VESSEL))
    return _checked(read, reader, [])


def entry_place(number: int) -> Place:
    """Where a vessel stands that came from no file."""
    return Place("vessels", number, "entry")


def as_text(value: Any) -> Any:
    """Python's values as a file would have them."""
    if isinstance(value, Mapping):
        return {str(key): as_text(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_text(item) for item in value]
    if isinstance(value, float):
        return StoredNumber(f"{value:.0f}" if value.is_integer() else str(value))
    return value.strftime("%Y-%m-%d") if isinstance(value, date) else None if value is None else str(value)


def _records(file: Path, reader: VesselReader, in_folder: bool) -> Iterator[tuple[RawVessel, bool]]:
    """Each record, and whether it stands where a design could."""
    if is_table(file):
        yield from ((record, bool(record.names)) for record in reader.files.records(file))
        return
    tree = reader.files.tree(file)
    for fields in tree if isinstance(tree, Seq) else [tree]:
        if isinstance(fields, Map):
            yield RawVessel(fields, fields.place, reader.files.notation), in_folder and fields is tree
        else:
            place = place_of(fields, Place(str(file)))
            reader.problems.append(Problem(place, "", _NO_VESSEL))


def _checked(read: list[Vessel | None], reader: VesselReader, files: list[Path]) -> Fleet:
    notices, notation = (
        tuple(dict.fromkeys((*reader.book.notices, *reader.files.notices))),
        reader.files.notation,
    )
    inputs = (*files, *reader.designs.paths, *reader.files.column_files)
    fleet = Fleet(reader.book, [one for one in read if one], notices, inputs, notation)
    first: dict[str, Vessel] = {}
    for vessel in fleet:
        if (earlier := first.setdefault(vessel.hull, vessel)) is not vessel:
            reader.problems.append(
                Problem(
                    vessel.place,
                    "hull",
                    message("'{hull}' is also in {place}", hull=vessel.hull, place=str(earlier.place)),
                )
            )
    if fleet.vessels:
        reader.problems += contradictions(reader.book, fleet.vessels)
    if reader.problems:
        raise InputError(*reader.files.likely_causes(), *reader.problems)
    return fleet
