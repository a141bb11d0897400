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


def message(template: str, /, **fields: object) -> Message:
    """Write the template as a literal, where the catalogues' extraction finds it. With no fields, braces are text."""
    return Message(template.format(**fields) if fields else template).made_of(template, fields)


def joined(parts: Iterable[str], separator: str = " ") -> Message:
    """Messages, or other texts, one after another. Empty ones are left out."""
    fields = {f"part{position}": part for position, part in enumerate(filter(None, parts))}
    return message(separator.join(f"{{{name}}}" for name in fields), **fields)
