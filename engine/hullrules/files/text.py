"""Reads a user's file and decodes it."""

import codecs
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from hullrules.errors import Place, refusal
from hullrules.files.limits import RULE_FILE_BYTES, Limit
from hullrules.messages import message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {"cp932": "Shift-JIS", "cp1252": "Windows-1252"}
_SAMPLE = 20_000
# In the shape of a text, \1 stands for an everyday Japanese character.
_JAPANESE_CELL = re.compile(r"(?m)(?:^|[,;\t:]) *\"?\x01\"? *(?=[,;\t\r]|$)")
_JAPANESE_APART = re.compile(r"(?<![A-Za-z])\x01(?![A-Za-z])")
_KANA_PAIRS = re.compile(rb"(?<![A-Za-z])(?:[\xc4-\xdf][\xa6-\xbf])++(?![A-Za-z])")
_KANA_WORD = re.compile(r"(?<![A-Za-zｦ-ﾟ])[ｦ-ﾟ]{2,}(?![A-Za-zｦ-ﾟ])|[ｦ-ﾟ]{3}")
# A kanji or a kana before a number, as in 第1 and ｱ-1, where Western text would have signs or only accented letters.
_NUMBERED = re.compile(rb"(?<![A-Za-z\x80-\xff])(?:[\x88-\x9f\xed\xee\xfa-\xfc][\x80-\xfc]-?|[\xb1-\xbf]-)\d")
_WESTERN_WORD = re.compile(r"[a-z][ｦ-ﾟ]{1,2}(?![ｦ-ﾟ])|(?<![ｦ-ﾟ])[ｦ-ﾟ]{1,2}[a-z]")


def read_bytes(path: Path, limit: Limit = RULE_FILE_BYTES) -> bytes:
    """Raises InputError for a file that cannot be read or is past the limit."""
    try:
        with path.open("rb") as file:
            # Asking for the limit at once would reserve that much for every small file.
            data = file.read(_SAMPLE)
            data += file.read(limit.most) if len(data) == _SAMPLE else b""
    except OSError as error:
        raise refusal(Place(str(path)), "", message("cannot be read: {reason}", reason=error.strerror)) from None
    limit.enforce(len(data), Place(str(path)))
    return data


def decode(data: bytes, file: str, encoding: str = "", notices: list[str] | None = None) -> str:
    """A file that is not Unicode is read only if there are `notices`: in `encoding`, or in the code page found."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    if not marked and notices is not None and (kana := _kana_in_disguise(data)):
        if encoding == "cp932":
            return data.decode(encoding)
        notices.append(
            message(
                "{file}: read as UTF-8; if it is Shift-JIS and has '{kana}', give --encoding cp932",
                file=file,
                kana=kana,
            )
        )
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(file, data.count(b"\n", 0, error.start) + 1)
    if marked or notices is None:
        name = (marked or "utf-8")[:6].upper().rstrip("-")
        raise refusal(place, "", message("is not {name} text; save the file as UTF-8", name=name))
    if not (codec := encoding or _code_page(data)):
        raise refusal(
            place,
            "",
            message(
                "is not UTF-8 text, and its encoding is not certain; save the file as UTF-8, or give "
                "--encoding, such as cp932 for Shift-JIS or cp1252 for Western text"
            ),
        )
    if (text := _decoded(data, codec)) is None:
        raise refusal(place, "", message("is neither UTF-8 nor {codec} text", codec=codec))
    if not encoding:
        notices.append(
            message(
                "{file}: read as {encoding}; if that is wrong, give --encoding", file=file, encoding=_CODE_PAGES[codec]
            )
        )
    return text


def _kana_in_disguise(data: bytes) -> str:
    """Some pairs of half-width kana are valid UTF-8, as ﾅｼ is ż. The first, if the file has nothing else."""
    if data.isascii() or not (first := _KANA_PAIRS.search(data)) or not _KANA_PAIRS.sub(b"", data).isascii():
        return ""
    return first[0][:20].decode("cp932")


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) * 8 > len(data[:_SAMPLE]) and max(even, odd) > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decoded(data: bytes, codec: str) -> str | None:
    with suppress(UnicodeError):
        return data.decode(codec)
    return None


def _code_page(data: bytes) -> str | None:
    """Shift-JIS or Windows-1252, where only one of them gives text that people write.

    A general detector needs more than the few names that a register has outside ASCII.
    """
    if _is_short_japanese(data):
        return "cp932"
    words = islice(re.finditer(rb"[a-z]?[\x80-\xff][^\0-\x3f]*", data), 1000)
    sample = b" ".join(word[0] for word in words)
    as_utf8 = sample.decode(errors="replace")
    if len(re.findall(r"[^\0-\x7f\ufffd]", as_utf8)) > as_utf8.count("\ufffd"):
        return None
    japanese, western = _decoded(sample, "cp932"), _decoded(sample, "cp1252")
    if japanese and re.search(r"[\x80\ue000-\uf8ff]", japanese):
        japanese = None
    if western and re.search(r"[^\0-\x7fÀ-ÿŠšŒœŽž\xa0¡¿«»²³°ºª·µ±½€£¥§®™´–—‘’“”„•…]|[^\0-\x7f]{4}", western):
        western = None
    # Kana, signs and the everyday kanji have a first byte below 0xA0, where Western text has hardly any letters.
    shape = "".join("\1" if _is_everyday(letter) else letter for letter in (japanese or "")[:_SAMPLE])
    if "\1\1" in shape or (not western and re.search("\1|[ｦ-ﾟ]{3}", shape) and not re.search("[一-鿿]", shape)):
        return "cp932"
    return "cp1252" if western and not re.search("(?<![a-z])\1(?![a-z])", shape) else None


def _is_short_japanese(data: bytes) -> bool:
    """Whether a few characters stand as only Japanese has them: 2027年1月5日, 有 alone in its cell, or ﾐﾅﾄ."""
    lines = islice((line for line in data.splitlines() if not line.isascii()), 100)
    text = (_decoded(sample := b"\n".join(lines), "cp932") or "")[:_SAMPLE]
    if text and _NUMBERED.sub(b"", sample).isascii():
        return True
    shape = "".join("\1" if _is_everyday(letter) else letter for letter in text)
    # Western letters give rare kanji, and kana in the middle of a word.
    if re.search("[^\0-\x7fｦ-ﾟ]", shape) or "\x80" in text or _WESTERN_WORD.search(shape):
        return False
    return bool(_KANA_WORD.search(shape) or _JAPANESE_CELL.search(shape) or len(_JAPANESE_APART.findall(shape)) > 1)


def _is_everyday(letter: str) -> bool:
    return not letter.isascii() and letter.encode("cp932")[0] < 0xA0
