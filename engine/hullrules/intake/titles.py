"""What the title of a register's column, or of a design sheet's row, sets."""

import re
from collections.abc import Collection
from functools import cache, cached_property
from typing import NamedTuple

from hullrules.errors import InputError, Problem
from hullrules.files.spelling import folded, half_width, split_bracket
from hullrules.files.units import is_unit, looks_like_unit
from hullrules.intake.column_map import IGNORE, ColumnMap, Mapped
from hullrules.intake.fields import ALTERATION_FIELDS, COMMON_TITLES, KIND, REQUIRED_FIELDS, SHEET_COLUMNS
from hullrules.intake.names import Names, Vocabulary
from hullrules.messages import message
from hullrules.rulebook.inputs import SHIP, Input

_DOTTED = re.compile(r"([^.．(（\[]+(?:\.[^.．(（\[]+)*?)[.．]([^.．(（\[]+(?:[(（\[].*)?)", re.DOTALL)
_UNIT_BESIDE = re.compile(r"(.+?)(?: in |[\s,/_]+)([^\s_]+)", re.DOTALL)
_PLANNED = re.compile(r"予定|予想|見込み?|計画|plan(?:ned)?|scheduled?|est\.?|estimated|expected|target", re.IGNORECASE)
_SHEET_COLUMNS = Vocabulary({name: (*words, f"{name}s") for name, words in SHEET_COLUMNS.items()})
_ALTERATIONS = Vocabulary(ALTERATION_FIELDS)
_COMMON = Vocabulary(COMMON_TITLES)
_KIND = frozenset(map(folded, ("kind", *KIND)))


class Heading(NamedTuple):
    """What a column of a register, or a row of a design sheet, sets. A component's kind decides what `key` means."""

    component: str
    key: str

    def __str__(self) -> str:
        return f"{self.component}.{self.key}" if self.component else self.key


HULL, CONTRACT = (Heading("", name) for name in REQUIRED_FIELDS)


class Titles:
    """Reads titles by a rule book's names and by what the user has said of them."""

    def __init__(self, names: Names, columns: ColumnMap) -> None:
        self.names, self.book, self.columns = names, names.book, columns
        # The entries of the column map that a title has matched.
        self.used: set[Mapped] = set()
        self.heading, self.inputs = cache(self._heading), cache(self._inputs)
        if problems := list(filter(None, map(self._fault, columns.entries.values()))):
            raise InputError(*problems)

    def mapped(self, title: str) -> str | None:
        """What the user says that the title stands for, with the unit that the title states."""
        if not self.columns.entries:
            return None
        bare, bracket = split_bracket(title)
        if entry := self.columns.entries.get(folded(title)):
            bracket = bracket if looks_like_unit(bracket) else ""
        elif not (entry := self.columns.entries.get(folded(bare))):
            return None
        self.used.add(entry)
        has_own_unit = entry.field == IGNORE or split_bracket(entry.field)[1]
        return f"{entry.field} ({bracket})" if bracket and not has_own_unit else entry.field

    def is_common(self, title: str) -> bool:
        """Whether it is read only as what offices commonly call a field."""
        return bool(_COMMON.find(title)) and not self.names.of_hull.find(title) and not self.mapped(title)

    def is_required(self, title: str) -> bool:
        """Whether it is the title of the hull number or of the contract date."""
        return self.field(title) in REQUIRED_FIELDS

    def field(self, title: str) -> str | None:
        """The field of the hull or input of the ship that it names. This is quick enough to try on any cell."""
        title = self._meaning(title)
        return found.name if (found := self.names.of_hull.find(title) or _COMMON.find(title)) else None

    def role(self, title: str) -> str | None:
        """Which of a design sheet's columns that are neither a hull nor a variant this is."""
        title = self.mapped(title) or title
        if folded(title) in ("note", "notes") or title == IGNORE:
            return "remarks"
        return found.name if (found := _SHEET_COLUMNS.find(title)) else None

    def own_units(self, heading: Heading | None) -> set[str]:
        """The rule book's unit of each number that the heading may set; none if it sets no number."""
        return {declared.unit for declared, _ in self.inputs(heading) if declared.is_numeric}

    def stated_unit(self, heading: Heading) -> str:
        """The unit in the heading's bracket."""
        return next((unit for _, unit in self.inputs(heading)), "")

    def of_component(self, group: str, title: str) -> Heading | None:
        """The heading that the title makes under a component's name, if a component may have such a field."""
        if "." in group or split_bracket(title)[0].count(".") or not (heading := self.heading(f"{group}.{title}")):
            return None
        return heading if heading.component and self._is_known(heading) else None

    def is_own(self, heading: Heading, components: Collection[str]) -> bool:
        """Whether a title with a dot in it is no `component.input` at all, as D.W.T and Dwg.No are none."""
        name = heading.component
        if not name or name.casefold() in components or self.names.kinds.find(name) or "_" in name + heading.key:
            return False
        return not self._is_known(heading)

    def is_exact(self, heading: Heading) -> bool:
        """Whether a component of some kind has this very field."""
        is_link = heading.key.casefold() in self.book.kinds
        return heading.key == "kind" or heading.key in ALTERATION_FIELDS or is_link or bool(self.inputs(heading))

    def meant(self, title: str) -> str | None:
        """What a title that is no heading was probably meant to be."""
        if self.mapped(title) or is_planned(split_bracket(title)[1]):
            return None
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
        return self.names.of_hull.resembling(title)

    def _meaning(self, title: str) -> str:
        """What the user maps it to; or one of its parts, if it says the same in two languages: 船番 / Hull No."""
        if mapped := self.mapped(title):
            return mapped
        if "\n" not in title and "/" not in title:
            return title
        parts = [part.strip() for part in title.split("\n" if "\n" in title else "/")]
        named = {found and found.name for found in (self.names.of_hull.find(one) or _COMMON.find(one) for one in parts)}
        return max(parts, key=lambda part: bool(split_bracket(part)[1])) if len(named) == 1 and all(named) else title

    @cached_property
    def _of_components(self) -> list[tuple[str, Vocabulary]]:
        return [(name, self.names.of_kind(name)) for name in self.names.kinds.names]

    def _kinds_of(self, heading: Heading) -> list[str]:
        if not heading.component:
            return [SHIP]
        # A component that is called as a kind is all but sure to be one.
        found = self.names.kinds.find(heading.component)
        return [found.name] if found else self.names.kinds.names

    def _inputs(self, heading: Heading | None) -> list[tuple[Input, str]]:
        """Each input that the heading may set, with the unit in its bracket."""
        if heading is None:
            return []
        named = (
            (self.book.kinds[kind], self.names.of_kind(kind).find(heading.key)) for kind in self._kinds_of(heading)
        )
        return [(kind.inputs[one.name], one.unit) for kind, one in named if one and one.name in kind.inputs]

    def _is_known(self, heading: Heading) -> bool:
        kinds = self._kinds_of(heading)
        return self.is_exact(heading) or (
            len(heading.key) > 3 and any(self.names.of_kind(kind).resembling(heading.key) for kind in kinds)
        )

    def _heading(self, title: str) -> Heading | None:
        title = self._meaning(title)
        if (heading := self._as_written(title)) and (not heading.component or self.is_exact(heading)):
            return heading
        # A unit may follow without a bracket, as in "Length, mm". "Length L" and "Breadth M" give a symbol.
        beside = _UNIT_BESIDE.fullmatch(half_width(title)) if len(title) < 100 else None
        if beside and is_unit(beside[2]) and beside[2] not in "-HMST":
            found = self._as_written(f"{beside[1]} ({beside[2]})")
            heading = found if self.own_units(found) else heading
        return heading

    def _as_written(self, title: str) -> Heading | None:
        if found := self.names.of_hull.find(title) or _COMMON.find(title):
            if found.name in self.book.kinds[SHIP].inputs:
                return Heading("", f"{found.name} ({found.unit})" if found.unit else found.name)
            # 起工日(予定) is not the day on which the keel was laid.
            return None if is_planned(found.unit) and found.name not in REQUIRED_FIELDS else Heading("", found.name)
        if not (match := _DOTTED.fullmatch(title)):
            return None
        component, key = match[1].strip(), match[2].strip()
        if component.casefold() in self.book.kinds:
            component = component.casefold()
        if component == SHIP and self.names.of_hull.find(key):
            return self._as_written(key)
        if folded(split_bracket(key)[0]) in _KIND:
            return Heading(component, "kind")
        if found := _ALTERATIONS.find(key):
            return Heading(component, found.name)
        # With a space after it, the dot more likely ends an abbreviation, as in "Est. delivery".
        is_name = split_bracket(match[2])[0].isidentifier() or component in self.book.kinds
        return Heading(component, key) if is_name or any(one.find(key) for _, one in self._of_components) else None

    def _fault(self, entry: Mapped) -> Problem | None:
        heading = self._as_written(entry.field)
        if entry.field in (IGNORE, *SHEET_COLUMNS) or (heading and (not heading.component or self.is_exact(heading))):
            return None
        if heading:
            vocabularies = (self.names.of_kind(kind) for kind in self._kinds_of(heading))
            close = next(filter(None, (one.resembling(heading.key) for one in vocabularies)), None)
            meant = close and f"{heading.component}.{close}"
        else:
            meant = self.meant(entry.field)
        cause = (
            message("'{field}' is not a field; did you mean '{meant}'?", field=entry.field, meant=meant)
            if meant
            else message(
                "'{field}' is not a field; expected a field, COMPONENT.INPUT or '{ignore}'",
                field=entry.field,
                ignore=IGNORE,
            )
        )
        return Problem(entry.place, entry.title, cause)


def is_planned(words: str) -> bool:
    """Whether they mark a date as one that is only planned."""
    return bool(_PLANNED.fullmatch(words))
