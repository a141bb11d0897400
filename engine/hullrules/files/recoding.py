"""Turns a changed text into bytes of the same kind as the file that it came from."""

import codecs
from contextlib import suppress
from typing import NamedTuple

_MARKS = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
    "utf-8": codecs.BOM_UTF8,
}


class Encoded(NamedTuple):
    """A file's byte order mark, the bytes after it, and their codec."""

    mark: bytes
    body: bytes
    codec: str

    def with_text(self, text: str) -> bytes:
        """Lines that the file has keep their bytes, for Shift-JIS can write some characters in two ways."""
        if self.body.decode(self.codec).encode(self.codec) == self.body:
            return self.mark + text.encode(self.codec)
        lines = self.body.splitlines(keepends=True)
        own = {line.decode(self.codec).encode(self.codec): line for line in lines}
        return self.mark + b"".join(own.get(line, line) for line in text.encode(self.codec).splitlines(keepends=True))


def encoded_as(data: bytes, text: str, stated: str = "") -> Encoded | None:
    """How these bytes came to be read as this text."""
    marked = [(mark, codec) for codec, mark in _MARKS.items() if data.startswith(mark)]
    bare = [(b"", codec) for codec in ("utf-8", stated, "cp932", "cp1252", "utf-16-le", "utf-16-be") if codec]
    for mark, codec in marked + bare:
        with suppress(UnicodeError):
            if (body := data.removeprefix(mark)).decode(codec) == text:
                return Encoded(mark, body, codec)
    return None
