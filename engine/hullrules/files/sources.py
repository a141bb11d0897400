"""Opens the files of one reading, and remembers them well enough to tell later whether they have changed."""

import hashlib
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import Place
from hullrules.files.bounds import Bounds
from hullrules.files.limits import Limit
from hullrules.files.text import read_bytes

# Some file systems keep times in steps of two seconds, so a younger file can change and keep its stamp.
_SETTLED_NS = 3_000_000_000
_ABSENT = "absent"


class FileState(NamedTuple):
    """A file as it was read."""

    path: Path
    # Of its bytes. Empty for a file that was passed over unread, which is known by its stamp alone.
    digest: str
    stamp: tuple[int, ...] | None

    def is_current(self, bounds: Bounds, by_stamp: bool = True) -> bool:
        """Without `by_stamp` the bytes are compared even where size and times are as they were."""
        if self.stamp and (by_stamp or not self.digest) and self.stamp == _stamp(self.path):
            return True
        if not bounds.allows(self.path):
            return False
        try:
            if not self.path.is_file():
                return self.digest == _ABSENT
            with self.path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest() == self.digest
        except OSError:
            return False


class FilesRead:
    """`drafts` are read in place of the files whose resolved paths they have."""

    def __init__(self, within: str | Path | None = None, drafts: Mapping[Path, bytes] | None = None) -> None:
        self.bounds, self._drafts = Bounds(within), drafts
        # By the name that a `Place` has for the file.
        self.states: dict[str, FileState] = {}

    def read(self, path: Path, limit: Limit) -> bytes:
        self.bounds.enforce(path)
        if self._drafts and (draft := self._drafts.get(path.resolve())) is not None:
            limit.enforce(len(draft), Place(str(path)))
            return draft
        stamp = _stamp(path)
        is_settled = stamp and max(stamp[:2]) < time.time_ns() - _SETTLED_NS
        data = read_bytes(path, limit)
        # If a file is read twice and changes in between, the first state shows it.
        self.states.setdefault(str(path), FileState(path.absolute(), digest_of(data), stamp if is_settled else None))
        return data

    def has(self, path: Path) -> bool:
        """For a file that is read if it is there: its coming would be a change."""
        self.bounds.enforce(path)
        if not (found := path.is_file()):
            self.states.setdefault(str(path), FileState(path.absolute(), _ABSENT, None))
        return found

    def pass_over(self, path: Path) -> None:
        self.states.setdefault(str(path), FileState(path.absolute(), "", _stamp(path)))


def digest_of(data: bytes) -> str:
    """As `FileState` has it."""
    return hashlib.sha256(data).hexdigest()


def _stamp(path: Path) -> tuple[int, ...] | None:
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size, found.st_ino
