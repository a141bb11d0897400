"""Tells a misspelt field, such as "lenght", from another word that only resembles one, such as "Designer"."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher

from hullrules.errors import nearest
from hullrules.files.spelling import folded

_ALIKE = 0.75
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+")
# They leave a title's meaning as it is.
_FILLERS = frozenset(("date", "day", "of", "on", "the", "actual"))
_JAPANESE_FILLERS = "年月日付曰目の"
_OWN_TITLES = frozenset(("dept", "dept.", "freeboard", "乾舷"))


def misspelt(title: str, spellings: Iterable[str]) -> str:
    """The spelling that the title was meant to be; empty if there is none."""
    by_folded, plain = {folded(one): one for one in spellings}, folded(title)
    for close in nearest(plain, by_folded, 3, _ALIKE) if plain not in _OWN_TITLES else ():
        spelling = by_folded[close]
        if _has_same_words(title, spelling) if spelling.isascii() else _has_same_characters(plain, close):
            return spelling
    return ""


def _has_same_words(title: str, name: str) -> bool:
    """Whether each word of the title is one of the name's, more or less."""
    words = [word.casefold() for word in _WORD.findall(unicodedata.normalize("NFKC", title))]
    own = [*name.split("_"), name.replace("_", "")]
    if len("".join(words)) <= len(own[-1]) + 1 and _is_slip("".join(words), own[-1], 0.87):
        return True
    return all(word in _FILLERS or any(_is_slip(word, one, 0.6) for one in own) for word in words)


def _is_slip(word: str, meant: str, alike: float) -> bool:
    is_person = word.endswith(("er", "ers", "or", "ors")) and not meant.endswith(("er", "or"))
    # "signer" is another word than "signed", but "optoir" is nothing.
    if is_person and word.removesuffix("s")[:-2] in (meant, meant.removesuffix("ed")):
        return False
    # "keel laying" has the stem of "laid".
    has_stem = meant.startswith(word) or (word.endswith("ing") and word[:2] == meant[:2])
    return has_stem or SequenceMatcher(None, word, meant).ratio() >= alike


def _has_same_characters(title: str, spelling: str) -> bool:
    """Whether the title adds no word to the spelling, as 起工予定日 does to 起工日 and 設計者 to 設計."""
    for change, start, end, new_start, new_end in SequenceMatcher(None, spelling, title).get_opcodes():
        old, new = spelling[start:end], title[new_start:new_end].strip(_JAPANESE_FILLERS)
        if change == "equal" or not new or new in spelling:
            continue
        is_word = len(new) > len(old) and (len(new) > 1 or bool(re.match("[一-鿿]", new)))
        # What no longer ends in 日 is no day.
        if is_word or (old.endswith("日") and end == len(spelling)):
            return False
    return True
