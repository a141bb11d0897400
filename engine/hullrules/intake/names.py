"""Finds the field, input, kind or component that a name means, however it is spelt."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from hullrules.errors import hint
from hullrules.files.spelling import folded, split_bracket
from hullrules.intake.fields import DESCRIPTIONS, OTHER_SPELLINGS
from hullrules.intake.misspellings import misspelt
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook

# A vocabulary lasts as long as a server does, so it cannot keep every title that it is asked for.
_REMEMBERED = 4096


class Named(NamedTuple):
    """What a title means, and the unit in its bracket."""

    name: str
    unit: str = ""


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
        remembered = lru_cache(_REMEMBERED)
        self.find, self.hint = remembered(self._find), remembered(lambda title: hint(title, self.names))

    def _find(self, title: str) -> Named | None:
        if name := self._by_spelling.get(title) or self._by_spelling.get(folded(title)):
            return Named(name)
        bare, unit = split_bracket(title)
        return Named(name, unit) if (name := self._by_spelling.get(folded(bare))) else None

    def resembling(self, title: str) -> str | None:
        """The name that the title is a misspelling of."""
        # An English description is long enough to resemble much that is not meant.
        spellings = {one: name for one, name in self._by_spelling.items() if not one.isascii()}
        spellings |= {name: name for name in self.names}
        return spellings.get(misspelt(split_bracket(title)[0], spellings))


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

    def _spellings(self, kind: str) -> dict[str, Iterable[str]]:
        return {
            name: (*declared.description, *declared.former_titles)
            for name, declared in self.book.kinds[kind].inputs.items()
        }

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


_last: list[Names] = []


def names_of(book: RuleBook) -> Names:
    """Those of the last book are kept, as making them takes longer than reading a hull."""
    _last[:] = found = [names for names in _last if names.book is book] or [Names(book)]
    return found[0]
