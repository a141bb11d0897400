"""Writes a file whole or not at all."""

import os
import stat
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_LOCK = threading.Lock()


def write_atomically(path: Path, content: bytes, mode: int | None = None) -> None:
    """A reader sees the old file or the new one, never a part. Without `mode`, a replaced file keeps its own."""
    with drafted(path, content, mode) as draft:
        draft.replace(path)


@contextmanager
def drafted(path: Path, content: bytes, mode: int | None = None, suffix: str = ".part") -> Iterator[Path]:
    """A hidden file beside the path, ready to take its place. It is removed unless it has."""
    old = path.stat() if mode is None and path.exists() else None
    # Not named after the file, whose name may be as long as a name can be.
    draft = path.with_name(f".{os.urandom(6).hex()}{suffix}")
    first_mode = 0o600 if old else mode or 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, first_mode)) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if old:
            _take_over(draft, old)
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def publish(draft: Path, path: Path) -> None:
    """Gives a draft its name. Raises FileExistsError if that is taken."""
    try:
        path.hardlink_to(draft)
    except OSError:
        # Not every file system has links. If the name is taken, this fails too.
        path.touch(exist_ok=False)
        try:
            draft.replace(path)
        except BaseException:
            path.unlink()
            raise


@contextmanager
def locked(folders: Iterable[Path]) -> Iterator[None]:
    """Keeps out other threads, and other processes that ask for the same lock where the system has one."""
    with _LOCK, ExitStack() as held:
        for folder in sorted(set(folders)):
            with suppress(ImportError, OSError):
                import fcntl

                held.callback(os.close, descriptor := os.open(folder, os.O_RDONLY))
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def _take_over(draft: Path, old: os.stat_result) -> None:
    """Owner, group and mode, as far as the user and the file system may set them."""
    if hasattr(os, "chown"):
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))
