"""Finds and reads the message catalogues. Babel is imported only for one that has not been read before."""

import io
from pathlib import Path

from hullrules.errors import Place, refusal
from hullrules.files.text import read_bytes
from hullrules.messages import message
from hullrules.rulebook.cache import cached_texts

PROGRAM, RULES = "program", "rules"


def catalogue_path(code: str, domain: str) -> Path:
    """A built-in catalogue."""
    return Path(__file__).with_name("locale") / code / f"{domain}.po"


def collapsed(sentence: str) -> str:
    """A rule's sentence as the catalogues have it, however its file breaks the lines."""
    return " ".join(sentence.split())


def translations(path: Path) -> dict[str, str]:
    """By English text, without the empty and the fuzzy ones. Raises InputError for a file that is no catalogue."""
    source = read_bytes(path)
    return cached_texts(source, lambda: _parsed(source, path))


def _parsed(source: bytes, path: Path) -> dict[str, str]:
    from babel.messages.pofile import PoFileError, read_po

    try:
        catalogue = read_po(io.StringIO(source.decode("utf-8-sig")), abort_invalid=True)
    except (PoFileError, ValueError, LookupError) as error:
        place = Place(str(path), error.lineno + 1 if isinstance(error, PoFileError) else 0)
        raise refusal(place, "", message("is not a message catalogue (.po) in UTF-8")) from None
    entries = ((entry.id, entry.string) for entry in catalogue if not entry.fuzzy)
    return {
        english: own
        for english, own in entries
        if isinstance(english, str) and isinstance(own, str) and english and own
    }
