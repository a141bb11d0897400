"""Sentences that are English as they stand, and that remember their parts so that they can be said otherwise."""

from collections.abc import Iterable, Mapping
from typing import Self


class Message(str):
    """Its `template` is the key to the catalogues. A field that is a message is translated too, and no other."""

    template: str
    fields: Mapping[str, object]

    def made_of(self, template: str, fields: Mapping[str, object]) -> Self:
        self.template, self.fields = template, fields
        return self

    def __str__(self) -> str:
        # So that it survives `str(error)`.
        return self


class Joined(Message):
    """Its `fields` are the parts, and its `separator` is translated too."""

    separator: str


class Title(Message):
    """Words that bring their own translations, as the titles in rule files do."""

    translations: Mapping[str, str]


def message(template: str, /, **fields: object) -> Message:
    """Write the template as a literal, where the catalogues' extraction finds it. With no fields, braces are text."""
    return Message(template.format(**fields) if fields else template).made_of(template, fields)


def joined(parts: Iterable[str], separator: str = " ") -> Message:
    """Messages, or other texts, one after another. Empty ones are left out."""
    fields = {f"part{position}": part for position, part in enumerate(filter(None, parts))}
    whole = Joined(separator.join(fields.values()))
    whole.separator = separator
    return whole.made_of(separator.join(f"{{{name}}}" for name in fields), fields)


def quoted(sentence: str) -> Message:
    """A rule's own sentence, as a field that is to be translated."""
    return sentence if isinstance(sentence, Message) else message(sentence)


def sentences(texts: Iterable[str]) -> str:
    """Messages and rules' own sentences, one after another."""
    kept = [text for text in texts if text]
    return joined(map(quoted, kept)) if len(kept) > 1 else kept[0] if kept else ""


def in_languages(english: str, **translations: str) -> Message:
    """A text whose translations are at hand, by language code."""
    title = Title(english)
    title.translations = translations
    return title.made_of(english, {})


def template_of(text: str) -> str:
    """Tells which message a text is, whatever its fields."""
    return text.template if isinstance(text, Message) else text


def plain_text(text: str) -> str:
    """The English alone, as a `str` and no subclass of it."""
    return str.__str__(text)
