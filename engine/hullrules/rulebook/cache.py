"""Keeps the compiled book by content, so that a warm run needs neither sympy nor the rule files' parser."""

import contextlib
import io
import json
import os
import pickle
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from threading import RLock
from typing import Any

from hullrules.rulebook import folders
from hullrules.rulebook.model import RuleBook

KEPT_BOOKS = 16
_DATA_MODULES = (
    "errors",
    "formulas.program",
    "rulebook.drawings",
    "rulebook.edits",
    "rulebook.inputs",
    "rulebook.model",
)
_COMPILER_FOLDERS = ("files", "formulas", "rulebook")
_COMPILING = RLock()


def load_rules(overlays: Sequence[str | Path] = (), on_compile: Callable[[], None] | None = None) -> RuleBook:
    """The built-in rule book with the overlay folders laid over it. `on_compile` is called before a slow start."""
    stack = folders.layers(overlays)
    # What is compiled must be what was hashed, even if a file is saved in between.
    contents = folders.contents(stack)
    digest = folders.digest(stack, contents)
    path = cache_folder() / f"{_key(stack, digest)}.book"
    if (book := _read(path)) is not None:
        return book
    # Of threads that start together, one compiles and the others read what it has kept.
    with _COMPILING:
        if (book := _read(path)) is None:
            if on_compile:
                on_compile()
            from hullrules.rulebook.compiler import compile_book
            from hullrules.rulebook.sources import read_sources

            names = tuple(layer.overlay for layer in stack[1:])
            book = replace(compile_book(read_sources(stack, contents)), digest=digest, overlays=names)
            _write(path, book)
    return book


def cache_folder() -> Path:
    """The one that HULLRULES_CACHE names, or else the user's own."""
    # A relative path would lead into whatever project the command is run in.
    if (chosen := Path(os.environ.get("HULLRULES_CACHE", ""))).is_absolute():
        return chosen
    from platformdirs import user_cache_path

    return user_cache_path("hullrules", appauthor=False)


def _key(stack: Sequence[folders.Layer], digest: str) -> str:
    # The book names its files in messages, so their folders are part of the key.
    hashed = sha256(repr((sys.version, digest, [str(layer.root) for layer in stack])).encode())
    sources = [path for name in _COMPILER_FOLDERS for path in folders.files_under(folders.PACKAGE / name, ".py")]
    for path in (folders.PACKAGE / "errors.py", *sources):
        hashed.update(path.read_bytes())
    return hashed.hexdigest()


class _DataUnpickler(pickle.Unpickler):
    """Builds the book's own data classes and nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        own = module in [f"hullrules.{data}" for data in _DATA_MODULES] and "." not in name
        if own or (module, name) == ("datetime", "date"):
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")


def _is_private(path: Path) -> bool:
    if sys.platform == "win32":
        return True
    status = path.stat()
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def _seal(path: Path, payload: bytes) -> bytes:
    return sha256(path.name.encode() + payload).digest()


def _unsealed(path: Path) -> bytes:
    """Empty unless it is the user's own, and as it was written."""
    with contextlib.suppress(OSError):
        if _is_private(path.parent) and _is_private(path):
            data = path.read_bytes()
            seal, payload = data[:32], data[32:]
            return payload if seal == _seal(path, payload) else b""
    return b""


def _read(path: Path) -> RuleBook | None:
    try:
        book = _DataUnpickler(io.BytesIO(_unsealed(path))).load()
    except Exception:  # Whatever is wrong with it, it is only a cache.
        return None
    return book if isinstance(book, RuleBook) else None


def _write(path: Path, book: RuleBook) -> None:
    _keep(path, pickle.dumps(book, pickle.HIGHEST_PROTOCOL))


def _keep(path: Path, payload: bytes) -> None:
    from hullrules.files.writing import write_atomically

    with contextlib.suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, _seal(path, payload) + payload, mode=0o600)
        for old in sorted(path.parent.glob(f"*{path.suffix}"), key=lambda kept: kept.stat().st_mtime)[:-KEPT_BOOKS]:
            old.unlink()


def cached_texts(source: bytes, parse: Callable[[], dict[str, str]]) -> dict[str, str]:
    """What `parse` makes of a catalogue, kept by its content."""
    path = cache_folder() / f"{sha256(source).hexdigest()}.texts"
    with contextlib.suppress(ValueError, TypeError):
        return dict(json.loads(_unsealed(path)))
    texts = parse()
    _keep(path, json.dumps(texts).encode())
    return texts
