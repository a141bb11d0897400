"""A workbook's container: a zip file of XML parts, opened within limits."""

import io
import posixpath
import zipfile
from collections.abc import Callable
from functools import lru_cache
from typing import TypeAlias
from xml.parsers import expat

from hullrules.errors import Place
from hullrules.files.limits import MB, NESTING, UNPACKED_BYTES, WORKBOOK_PARTS

Attributes: TypeAlias = dict[str, str]


class Package:
    """The parts of one workbook."""

    def __init__(self, data: bytes, file: str) -> None:
        self.place = Place(file)
        WORKBOOK_PARTS.enforce(data.count(b"PK\x01\x02"), self.place)
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {part.filename.replace("\\", "/").casefold(): part for part in self._zip.infolist()}
        self._unpacked = 0
        UNPACKED_BYTES.enforce(sum(part.file_size for part in self._parts.values()), self.place)

    def read(self, name: str) -> bytes:
        part = self._parts[name.casefold()]
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("unknown compression")
        # Counted again here, as many sheets can name one part.
        self._unpacked += part.file_size
        UNPACKED_BYTES.enforce(self._unpacked, self.place)
        with self._zip.open(part) as packed:
            # Asking for the declared size keeps a part that understates it from unpacking further.
            return packed.read(part.file_size)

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
        xml: bytes,
        opened: Callable[[str, Attributes], None],
        closed: Callable[[str, str], None] = lambda tag, text: None,
    ) -> None:
        """Calls `opened` with each element's attributes, and `closed` with the text since the last tag opened."""
        pieces: list[str] = []
        depth = 0

        def start(tag: str, values: Attributes) -> None:
            nonlocal depth
            if (depth := depth + 1) > NESTING.most:
                NESTING.enforce(depth, self.place)
            pieces.clear()
            opened(local_name(tag), values)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            closed(local_name(tag), "".join(pieces))

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, pieces.append
        parser.StartDoctypeDeclHandler = _refuse_entities
        for at in range(0, len(xml), MB):
            if len(chunk := xml[at : at + MB]) == MB and b"<" not in chunk:
                raise ValueError("a tag or a text of over a megabyte")
            parser.Parse(chunk)
        parser.Parse(b"", True)


@lru_cache(maxsize=256)
def local_name(name: str) -> str:
    """An XML name without its prefix."""
    return name.rpartition(":")[2]


def _refuse_entities(*_: object) -> None:
    raise ValueError("it declares a document type")
