"""Reads a fleet: a vessel file, a register, or a folder of them."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from hullrules.errors import InputError, Place, Problem, refusal
from hullrules.reading.yaml_tree import Map, Seq, place_of, read_yaml
from hullrules.rulebook.model import RuleBook
from hullrules.ships import register
from hullrules.ships.constraints import contradictions
from hullrules.ships.reader import HULL_FIELDS, VesselReader
from hullrules.ships.vessel import Fleet, Vessel

_VESSEL_SUFFIXES = (".yaml", ".yml", ".json")
_SUFFIXES = (*_VESSEL_SUFFIXES, *register.SUFFIXES)


def read_fleet(path: str | Path, book: RuleBook) -> Fleet:
    """Raises one InputError with every problem found."""
    path, reader = Path(path), VesselReader(book)
    vessels: list[Vessel] = []
    notices: list[str] = []
    files = _files(path)
    unread = []
    for file in files:
        try:
            if file.suffix.lower() in register.SUFFIXES:
                vessels += register.read_register(file, reader, notices)
            elif (tree := read_yaml(file)) is not None and file != path and _is_design(tree):
                unread.append(file)
            else:
                vessels += _vessel_file(tree, file, reader)
        except InputError as error:
            reader.problems += error.problems
    notices += [f"{file}: has no hull and no hull names it" for file in unread if file.resolve() not in reader.designs]
    if not vessels and not reader.problems:
        raise refusal(Place(str(path)), "", "holds no hull")
    return _checked(Fleet(book, vessels, tuple(notices), (*files, *reader.designs)), reader)


def fleet_of(vessels: Iterable[Mapping[str, Any]], book: RuleBook, folder: str | Path = ".") -> Fleet:
    """A fleet from mappings with the fields of a vessel file. `folder` is where design files are looked for."""
    reader = VesselReader(book)
    read = [
        reader.vessel(_as_text(fields), Place("vessels", number, "entry"), Path(folder))
        for number, fields in enumerate(vessels, 1)
    ]
    return _checked(Fleet(book, [vessel for vessel in read if vessel], (), tuple(reader.designs)), reader)


def _as_text(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _as_text(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_text(item) for item in value]
    return value.strftime("%Y-%m-%d") if isinstance(value, date) else None if value is None else str(value)


def _files(path: Path) -> list[Path]:
    try:
        if path.is_dir():
            listed = (file for file in sorted(path.iterdir()) if not file.name.startswith((".", "~$")))
            return [file for file in listed if file.suffix.lower() in _SUFFIXES and file.is_file()]
        found = path.exists()
    except OSError as error:
        raise refusal(Place(str(path)), "", f"cannot be read: {error.strerror}") from None
    if not found:
        raise refusal(Place(str(path)), "", "there is no such file or folder")
    if path.suffix.lower() not in _SUFFIXES:
        raise refusal(Place(str(path)), "", f"is not a kind of file that can be read: {', '.join(_SUFFIXES)}")
    return [path]


def _is_design(tree: object) -> bool:
    return isinstance(tree, Map) and not any(name in tree for name in HULL_FIELDS)


def _vessel_file(tree: object, file: Path, reader: VesselReader) -> Iterator[Vessel]:
    for fields in tree if isinstance(tree, Seq) else [tree]:
        if not isinstance(fields, Map):
            place = place_of(fields, Place(str(file)))
            reader.problems.append(Problem(place, "", "expected a vessel: a mapping with hull and contract_signed"))
        elif vessel := reader.vessel(fields, fields.place, file.parent):
            yield vessel


def _checked(fleet: Fleet, reader: VesselReader) -> Fleet:
    first: dict[str, Vessel] = {}
    for vessel in fleet:
        if (earlier := first.setdefault(vessel.hull, vessel)) is not vessel:
            reader.problems.append(Problem(vessel.place, "hull", f"'{vessel.hull}' is also in {earlier.place}"))
    if fleet.vessels:
        reader.problems += contradictions(reader.book, fleet.vessels)
    if reader.problems:
        raise InputError(*reader.problems)
    return fleet
