"""Puts the words of a report into the reader's language. The English phrase is the key to the catalogue."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.rulebook.inputs import Words

LANGUAGES = ("en", "ja")


class Language:
    """Call it with an English phrase and that phrase's fields."""

    def __init__(self, code: str, phrases: Mapping[str, str], sentences: Mapping[str, str]) -> None:
        self.code, self._phrases = code, phrases
        self._sentences = [(_pattern(english), own) for english, own in sentences.items()]
        self.prose = lru_cache(maxsize=4096)(self._prose)

    def __call__(self, phrase: str, /, **fields: object) -> str:
        own = self._phrases.get(phrase, phrase)
        return own.format(**fields) if fields else own

    def of(self, words: Words) -> str:
        """A title or a description from the rule files; English where they give no other."""
        return str(getattr(words, self.code) or words.en)

    def _prose(self, text: str) -> str:
        """The engine's reasons, sentence by sentence. One that the catalogue lacks stays in English."""
        return " ".join(map(self._sentence, re.split(r"(?<=\.) (?=[A-Z])", text))) if self._sentences else text

    def _sentence(self, sentence: str) -> str:
        for pattern, own in self._sentences:
            if found := pattern.fullmatch(sentence):
                return own.format(**{name: self(part) for name, part in found.groupdict().items()})
        return sentence


def _pattern(sentence: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>[^;]+?)", re.escape(sentence)))


ENGLISH = Language("en", {}, {})


@cache
def language(code: str) -> Language:
    """Raises InputError for a code that is not held."""
    if code not in LANGUAGES:
        raise refusal(NOWHERE, "--lang", f"there is no language '{code}'{hint('', LANGUAGES)}")
    if code == "en":
        return ENGLISH
    from hullrules.presentation.japanese import PHRASES, SENTENCES

    return Language(code, PHRASES, SENTENCES)
