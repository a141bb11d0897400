"""Puts the words of a report into the reader's language. The English text is the key to the catalogues."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from hullrules.errors import NOWHERE, Place, Problem, hint, refusal
from hullrules.messages import Joined, Message, Title, message
from hullrules.presentation.catalogues import PROGRAM, RULES, catalogue_path, collapsed, translations
from hullrules.rulebook.inputs import Words

LANGUAGES = ("en", "ja")


class Language:
    """Call it with an English phrase and that phrase's fields. What the catalogues lack stays in English."""

    def __init__(self, code: str, phrases: Mapping[str, str], sentences: Mapping[str, str]) -> None:
        self.code, self._phrases, self._sentences = code, phrases, sentences
        # Sister ships repeat the same reasons.
        self._translated = lru_cache(maxsize=4096, typed=True)(self._translate)

    def __call__(self, phrase: str, /, **fields: object) -> str:
        own = self._phrases.get(phrase, phrase)
        if fields and self._phrases:
            fields = {name: self.said(field) for name, field in fields.items()}
        return own.format(**fields) if fields else own

    def afresh(self) -> "Language":
        """The same language, sharing no memory of what it has translated."""
        return Language(self.code, self._phrases, self._sentences)

    def of(self, words: Words) -> str:
        """A title or a description from the rule files; English where they give no other."""
        return str(getattr(words, self.code) or self.prose(words.en))

    def prose(self, text: str) -> str:
        """A message, by its template and fields; or a rule's own sentence, whole. Not for a user's text."""
        return self._translated(text) if self._phrases else text

    def said(self, field: Any) -> Any:
        """A message is translated; anything else, a formula or a name, is given back as it is."""
        text = str(field) if isinstance(field, Place | Problem | Exception) else field
        return self.prose(text) if isinstance(text, Message) else field

    def _translate(self, text: str) -> str:
        if isinstance(text, Joined):
            return self(text.separator).join(str(self.said(part)) for part in text.fields.values())
        if isinstance(text, Title) and (own := text.translations.get(self.code)):
            return own
        if isinstance(text, Message) and text.fields:
            return self(text.template, **text.fields)
        return self._sentences.get(collapsed(text)) or self(text)


ENGLISH = Language("en", {}, {})


def language(code: str, overlays: Sequence[str | Path] = ()) -> Language:
    """With the catalogue that each overlay may have for its sentences. Raises InputError for a code not held."""
    if code not in LANGUAGES:
        cause = message("there is no language '{code}'{hint}", code=code, hint=hint("", LANGUAGES))
        raise refusal(NOWHERE, "--lang", cause)
    if code == "en":
        return ENGLISH
    sentences = dict(_built_in(code, RULES))
    for path in (Path(overlay, f"{code}.po") for overlay in overlays):
        if path.is_file():
            sentences |= {collapsed(english): own for english, own in translations(path).items()}
    return Language(code, _built_in(code, PROGRAM), sentences)


@cache
def _built_in(code: str, domain: str) -> Mapping[str, str]:
    return translations(catalogue_path(code, domain))
