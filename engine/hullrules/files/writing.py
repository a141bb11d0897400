"""Writes a file whole or not at all."""

import os
import stat
from contextlib import suppress
from pathlib import Path


def write_atomically(path: Path, content: bytes, mode: int | None = None) -> None:
    """A reader sees the old file or the new one, never a part. Without `mode`, a replaced file keeps its own."""
    old = path.stat() if mode is None and path.exists() else None
    # Not named after the file, whose name may be as long as a name can be.
    draft = path.with_name(f".{os.urandom(6).hex()}.part")
    first_mode = 0o600 if old else mode or 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, first_mode)) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if old:
            _take_over(draft, old)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _take_over(draft: Path, old: os.stat_result) -> None:
    """Owner, group and mode, as far as the user and the file system may set them."""
    if hasattr(os, "chown"):
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))
