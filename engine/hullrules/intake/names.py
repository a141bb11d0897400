"""Finds the field, input, kind or component that a title means, however it is spelt."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cache, cached_property
from typing import NamedTuple

from hullrules.errors import hint, nearest
from hullrules.files.spelling import folded, split_bracket
from hullrules.intake.fields import ALTERATION_FIELDS, DESCRIPTIONS, KIND, OTHER_SPELLINGS, SHEET_COLUMNS
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook

_DOTTED = re.compile(r"([^.．(（\[]+(?:\.[^.．(（\[]+)*?)[.．]([^.．(（\[]+(?:[(（\[].*)?)", re.DOTALL)
_MISSPELT = 0.75


class Named(NamedTuple):
    """What a title means, and the unit in its bracket."""

    name: str
    unit: str = ""


class Heading(NamedTuple):
    """What a column of a register, or a row of a design sheet, sets. A component's kind decides what `key` means."""

    component: str
    key: str


class Vocabulary:
    """Names by their spellings. A description that several of them share stands for none."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        self.names = list(spellings)
        shared: dict[str, set[str]] = {}
        for name, others in spellings.items():
            for other in filter(None, others):
                shared.setdefault(folded(other), set()).add(name)
        self._by_spelling = {spelling: names.pop() for spelling, names in shared.items() if len(names) == 1}
        self._by_spelling |= {folded(name): name for name in spellings} | {name: name for name in spellings}
        self.find, self.hint = cache(self._find), cache(lambda title: hint(title, self.names))

    def _find(self, title: str) -> Named | None:
        if name := self._by_spelling.get(title) or self._by_spelling.get(folded(title)):
            return Named(name)
        bare, unit = split_bracket(title)
        return Named(name, unit) if (name := self._by_spelling.get(folded(bare))) else None

    def resembling(self, title: str) -> str | None:
        # An English description is long enough to resemble much that is not meant.
        spellings = [one for one, name in self._by_spelling.items() if not one.isascii() or one == folded(name)]
        close = nearest(folded(split_bracket(title)[0]), spellings, cutoff=_MISSPELT)
        return self._by_spelling[close[0]] if close else None


_SHEET_COLUMNS = Vocabulary({name: (*words, f"{name}s") for name, words in SHEET_COLUMNS.items()})
_ALTERATIONS = Vocabulary(ALTERATION_FIELDS)


def sheet_column(title: str) -> str | None:
    """Which of the columns that are neither a hull nor a variant this is."""
    return "remarks" if folded(title) in ("note", "notes") else (found := _SHEET_COLUMNS.find(title)) and found.name


class Names:
    """The vocabularies of one rule book."""

    def __init__(self, book: RuleBook) -> None:
        self.book = book
        self.of_kind = cache(self._of_kind)

    @cached_property
    def kinds(self) -> Vocabulary:
        return Vocabulary({name: kind.title for name, kind in self.book.kinds.items() if name != SHIP})

    @cached_property
    def of_hull(self) -> Vocabulary:
        own = {
            name: (*DESCRIPTIONS.get(name, ()), *OTHER_SPELLINGS.get(name, ()))
            for name in DESCRIPTIONS | OTHER_SPELLINGS
        }
        return Vocabulary(own | self._spellings(SHIP))

    @cached_property
    def _of_components(self) -> list[tuple[str, Vocabulary]]:
        return [(name, self.of_kind(name)) for name in self.kinds.names]

    def _spellings(self, kind: str) -> dict[str, Iterable[str]]:
        return {name: declared.description for name, declared in self.book.kinds[kind].inputs.items()}

    def _of_kind(self, kind: str) -> Vocabulary:
        return Vocabulary(self._spellings(kind) | dict.fromkeys(self.book.kinds[kind].links, ()))

    def component(self, written: str, existing: Collection[str]) -> str:
        """The existing component that is meant, or else the name as written."""
        if written in existing or not existing:
            return written
        same = [name for name in existing if name.casefold() == written.casefold()]
        titled = (
            (kind := self.kinds.find(written)) and not written.isascii() and not kind.unit and kind.name in existing
        )
        return same[0] if len(same) == 1 else kind.name if kind and titled else written

    def heading(self, title: str) -> Heading | None:
        if found := self.of_hull.find(title):
            has_unit = found.unit and found.name in self.book.kinds[SHIP].inputs
            return Heading("", f"{found.name} ({found.unit})" if has_unit else found.name)
        if not (match := _DOTTED.fullmatch(title)):
            return None
        component, key = match[1].strip(), match[2].strip()
        if component.casefold() in self.book.kinds:
            component = component.casefold()
        if component == SHIP and self.of_hull.find(key):
            return self.heading(key)
        if folded(split_bracket(key)[0]) in map(folded, ("kind", *KIND)):
            return Heading(component, "kind")
        if found := _ALTERATIONS.find(key):
            return Heading(component, found.name)
        # With a space after it, the dot more likely ends an abbreviation, as in "Est. delivery".
        is_name = split_bracket(match[2])[0].isidentifier() or component in self.book.kinds
        return Heading(component, key) if is_name or any(one.find(key) for _, one in self._of_components) else None

    def meant(self, title: str) -> str | None:
        """What a title that is no heading was probably meant to be."""
        for kind, inputs in self._of_components:
            # A single English word, such as "type", may well be a column of the user's own.
            found = inputs.find(title)
            if found and found.name in self.book.kinds[kind].inputs and ("_" in found.name or not title.isascii()):
                return f"{kind}.{found.name}"
            for separator in " _":
                prefix = kind.replace("_", separator) + separator
                if title.casefold().startswith(prefix) and (found := inputs.find(title[len(prefix) :])):
                    return f"{kind}.{found.name}"
        if found := _ALTERATIONS.find(title):
            return f"COMPONENT.{found.name}"
        return self.of_hull.resembling(title)
