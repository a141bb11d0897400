"""Finds the files of the built-in book and of overlays."""

import os
from collections.abc import Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import Place, refusal
from hullrules.files.text import read_bytes
from hullrules.messages import message

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the rules inside the package; a checkout keeps them at its root.
BUILT_IN = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent


class Layer(NamedTuple):
    """The built-in book, whose `overlay` is empty, or one overlay folder."""

    overlay: str
    root: Path
    files: tuple[Path, ...]


def files_under(folder: Path, *suffixes: str) -> list[Path]:
    """In a fixed order, without hidden files and folders."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        wanted = (name for name in sorted(names) if name.lower().endswith(suffixes) and not name.startswith("."))
        found += [Path(parent, name) for name in wanted]
    return found


def layers(overlays: Sequence[str | Path]) -> list[Layer]:
    """The built-in book, then each overlay."""
    own = [path for name in ("amendments", "rules") for path in files_under(BUILT_IN / name, ".yaml")]
    found = [Layer("", BUILT_IN, tuple(own))]
    for overlay in [overlays] if isinstance(overlays, str | Path) else overlays:
        if not (folder := Path(overlay)).is_dir():
            raise refusal(Place(str(overlay)), "--rules", message("is not a folder"))
        found.append(Layer(str(overlay), folder, tuple(files_under(folder, ".yaml", ".yml"))))
    return found


def contents(stack: Sequence[Layer]) -> dict[Path, bytes]:
    """Reads every file, once."""
    return {path: read_bytes(path) for layer in stack for path in layer.files}


def digest(stack: Sequence[Layer], files: Mapping[Path, bytes]) -> str:
    """The same for the same files, wherever they lie and whichever line ends they have."""
    hashed = sha256()
    for layer in stack:
        for path in layer.files:
            name = "/".join(path.parts[len(layer.root.parts) :])
            content = files[path].replace(b"\r\n", b"\n")
            hashed.update(f"{name}\0{len(content)}\0".encode() + content)
        hashed.update(b"\1")
    return hashed.hexdigest()
