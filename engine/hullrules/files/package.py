"""A workbook's container: a zip file of XML parts, opened within limits."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import TypeAlias
from xml.parsers import expat

from hullrules.errors import Place
from hullrules.files.limits import MB, NESTING, SCANNED_BYTES, UNPACKED_BYTES, WORKBOOK_PARTS
from hullrules.messages import message

Attributes: TypeAlias = dict[str, str]

# A row that has formats and nothing else. A sheet can have a million of them.
_EMPTY_ROW = re.compile(
    rb"<(?:\w+:)?row [^>]*+(?:(?<=/)>|>(?:\s*+<(?:\w+:)?c [^>]*+(?:(?<=/)>|></(?:\w+:)?c>))*+\s*+</(?:\w+:)?row>)"
)


class Package:
    """The parts of one workbook."""

    def __init__(self, data: bytes, file: str) -> None:
        self.place = Place(file)
        WORKBOOK_PARTS.enforce(data.count(b"PK\x01\x02"), self.place)
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {part.filename.replace("\\", "/").casefold(): part for part in self._zip.infolist()}
        self._unpacked = self._scanned = 0

    def read(self, name: str) -> list[bytes]:
        """The whole part, in pieces, so that it is known to be within the limits before any slow work."""
        return list(self.stream(name))

    def stream(self, name: str) -> Iterator[bytes]:
        """The part without a sheet's empty rows, unpacked only as far as it is taken."""
        part = self._parts[name.casefold()]
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError(message("unknown compression"))
        with self._zip.open(part) as packed:
            while piece := packed.read(MB):
                # Where rows do not state their number, the empty ones are needed for counting.
                kept = piece if b"<row>" in piece else _EMPTY_ROW.sub(b"", piece)
                self._scanned, self._unpacked = self._scanned + len(piece), self._unpacked + len(kept)
                SCANNED_BYTES.enforce(self._scanned, self.place)
                UNPACKED_BYTES.enforce(self._unpacked, self.place)
                yield kept

    def elements(self, name: str, *tags: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        self.walk(self.read(name), lambda tag, values: found.append((tag, values)) if tag in tags else None)
        return found

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """For each id, the type and the name of the part that `name` refers to."""
        folder, base = posixpath.split(name)
        return {
            values["Id"]: (
                posixpath.basename(values["Type"]),
                posixpath.normpath(posixpath.join(folder, values["Target"])).lstrip("/"),
            )
            for _, values in self.elements(posixpath.join(folder, "_rels", f"{base}.rels"), "Relationship")
        }

    def walk(
        self,
        xml: Iterable[bytes],
        opened: Callable[[str, Attributes], None],
        closed: Callable[[str, str], None] = lambda tag, text: None,
    ) -> None:
        """Calls `opened` with each element's attributes, and `closed` with the text since the last tag opened.

        Of alternate content (ECMA-376 Part 3) it takes the fallback, as no extension is understood here.
        """
        pieces: list[str] = []
        depth = choice_depth = 0

        def start(tag: str, values: Attributes) -> None:
            nonlocal depth, choice_depth
            if (depth := depth + 1) > NESTING.most:
                NESTING.enforce(depth, self.place)
            pieces.clear()
            if choice_depth:
                return
            if (name := local_name(tag)) == "Choice":
                choice_depth = depth
            else:
                opened(name, values)

        def end(tag: str) -> None:
            nonlocal depth, choice_depth
            if not choice_depth:
                closed(local_name(tag), "".join(pieces))
            elif depth == choice_depth:
                choice_depth = 0
            depth -= 1

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, pieces.append
        parser.StartDoctypeDeclHandler = _refuse_entities
        for chunk in xml:
            if len(chunk) == MB and b"<" not in chunk:
                raise ValueError(message("a tag or a text of over a megabyte"))
            parser.Parse(chunk)
        parser.Parse(b"", True)


@lru_cache(maxsize=256)
def local_name(name: str) -> str:
    """An XML name without its prefix."""
    return name.rpartition(":")[2]


def is_on(value: str | None) -> bool:
    """An XML attribute that is true."""
    return value in ("1", "true")


def _refuse_entities(*_: object) -> None:
    raise ValueError(message("it declares a document type"))
