"""Saves edits into the YAML files that the hulls stand in."""

import os
import stat
from collections import Counter
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import NOWHERE, InputError, Place, Problem, refusal
from hullrules.files.bounds import Bounds
from hullrules.files.limits import VESSEL_FILE_BYTES
from hullrules.files.recoding import Encoded, encoded_as
from hullrules.files.sources import FilesRead, digest_of
from hullrules.files.text import decode, read_bytes
from hullrules.files.writing import drafted, locked, write_atomically
from hullrules.files.yaml_edit import YamlText
from hullrules.files.yaml_nodes import is_list
from hullrules.intake.edits import Edits
from hullrules.intake.fleet import read_fleet
from hullrules.intake.names import names_of
from hullrules.intake.origin import is_unchanged
from hullrules.messages import joined, message
from hullrules.saving.entry import HullEntry
from hullrules.saving.read_back import verify
from hullrules.ships.vessel import Fleet, Origin, Vessel

YAML_SUFFIXES = (".yaml", ".yml")
_ADVICE = message("save the edits as a new YAML file")


class HullChange(NamedTuple):
    """One hull's edits. `old` is None for a new hull."""

    old: Vessel | None
    new: Vessel
    edits: Mapping[str, str]


def changes_of(fleet: Fleet, edited: Fleet, edits: Edits) -> list[HullChange]:
    """`edited` has the fleet's hulls in their order, and then the new ones, whose place is their key."""
    pairs = zip(fleet, edited, strict=False)
    changed = [HullChange(old, new, edits[old.hull]) for old, new in pairs if old is not new]
    return changed + [HullChange(None, new, edits[new.place.file]) for new in edited.vessels[len(fleet) :]]


class InPlace:
    """The files that the changes go into. Making one touches nothing, and refuses what cannot be saved so."""

    def __init__(self, fleet: Fleet, changes: list[HullChange], bounds: Bounds) -> None:
        if fleet.origin is None:
            raise _refusal(NOWHERE, message("the fleet has no file"))
        self.fleet, self.origin = fleet, fleet.origin
        _refuse_changed(self.origin, by_stamp=True)
        self.changes: dict[str, list[HullChange]] = {}
        problems: list[Problem] = []
        listed = self._list_to_join() if any(change.old is None for change in changes) else ""
        for change in changes:
            if self._is_yaml(file := change.old.place.file if change.old else listed):
                self.changes.setdefault(file, []).append(change)
            elif change.old:
                problems += _refusal(Place(file), message("is not a YAML vessel file, and is never rewritten")).problems
            else:
                cause = message("has no YAML list of hulls that a new hull could join")
                problems += _refusal(Place(str(self.origin.path)), cause).problems
        if problems:
            raise InputError(*problems)
        for path in self.files:
            bounds.enforce(path)
            if _is_read_only(path):
                raise _refusal(Place(str(path)), message("is read-only"))

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(self.origin.states[file].path for file in self.changes)

    def save(self, meant: Fleet) -> None:
        """All files or none."""
        contents = {path.resolve(): self._content(file) for file, path in zip(self.changes, self.files, strict=True)}
        drafts = {path: new for path, (old, new) in contents.items() if new != old}
        fleet, origin = self.fleet, self.origin

        def read() -> Fleet:
            return read_fleet(origin.path, fleet.book, fleet.notation, origin.columns, FilesRead(origin.within, drafts))

        try:
            verify(read, meant, Place(str(origin.path)), _ADVICE)
        except InputError:
            _refuse_changed(origin, by_stamp=False)
            raise
        replaced: list[Path] = []
        with locked(path.parent for path in drafts), ExitStack() as stack:
            try:
                ready = {}
                for path, content in drafts.items():
                    ready[path] = stack.enter_context(drafted(path, content))
                _refuse_changed(origin, by_stamp=False)
                for path, draft in ready.items():
                    draft.replace(path)
                    replaced.append(path)
            except OSError as error:
                left = [one for one in replaced if not _is_restored(one, contents[one][0])]
                cause = message("cannot be written: {cause}", cause=error.strerror)
                saved = [Problem(Place(str(one)), "", message("is saved, unlike the other files")) for one in left]
                raise InputError(*_refusal(Place(str(path)), cause).problems, *saved) from None

    def _is_yaml(self, file: str) -> bool:
        return file in self.origin.states and Path(file).suffix.lower() in YAML_SUFFIXES

    def _list_to_join(self) -> str:
        """In a folder, the longest."""
        files = (file for file, _ in Counter(vessel.place.file for vessel in self.fleet).most_common())
        return next((file for file in files if self._is_yaml(file) and is_list(self._open(file)[1])), "")

    def _open(self, file: str) -> tuple[Encoded, str]:
        state, stated = self.origin.states[file], self.fleet.notation.encoding
        Bounds(self.origin.within).enforce(state.path)
        if digest_of(data := read_bytes(state.path, VESSEL_FILE_BYTES)) != state.digest:
            raise _changed(self.origin)
        if not (encoded := encoded_as(data, text := decode(data, file, stated, []), stated)):
            raise _refusal(Place(file), message("is in an encoding that cannot be written"))
        return encoded, text

    def _content(self, file: str) -> tuple[bytes, bytes]:
        """Before and after."""
        encoded, before = self._open(file)
        text = YamlText(before, encoded.codec)
        entries = list(text.value) if isinstance(text.value, list) else [text.value]
        positions = {entry["hull"].strip(): position for position, entry in enumerate(entries)}
        for old, new, edits in self.changes[file]:
            entry = HullEntry(old, new, edits, names_of(self.fleet.book), self.fleet.notation)
            if old is None:
                entries.append(entry.fields({}))
            elif old.hull in positions:
                entries[positions[old.hull]] = entry.fields(entries[positions[old.hull]])
            else:
                raise _refusal(Place(file), message("has no hull '{hull}'", hull=old.hull))
        changed = text.saying(entries if isinstance(text.value, list) else entries[0])
        return encoded.mark + encoded.body, encoded.with_text(changed)


def _refusal(place: Place, cause: str) -> InputError:
    return refusal(place, "", joined((cause, _ADVICE), "; "))


def _changed(origin: Origin) -> InputError:
    cause = message("has changed on disk since it was read; open it again, or save the edits as a new YAML file")
    return refusal(Place(str(origin.path)), "", cause)


def _refuse_changed(origin: Origin, by_stamp: bool) -> None:
    if not is_unchanged(origin, by_stamp):
        raise _changed(origin)


def _is_read_only(path: Path) -> bool:
    """Replacing a file asks only for its folder, and an administrator may write anything, so its mode counts too."""
    with suppress(OSError):
        is_marked = not path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH)
        return is_marked or not os.access(path, os.W_OK) or not os.access(path.resolve().parent, os.W_OK)
    return True


def _is_restored(path: Path, content: bytes) -> bool:
    with suppress(OSError):
        write_atomically(path, content)
        return True
    return False
