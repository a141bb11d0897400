"""A ship as read from its files."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import NOWHERE, InputError, Place, Problem, nearest
from hullrules.files.notation import PLAIN, Notation
from hullrules.files.sources import FileState, digest_of
from hullrules.messages import message
from hullrules.rulebook.inputs import InputValue
from hullrules.rulebook.model import RuleBook
from hullrules.ships.contract import Governing, History


class Inputs(NamedTuple):
    """A hull's `own` values over those of its design. Sister ships hold one `shared` object between them."""

    own: Mapping[str, InputValue]
    shared: Mapping[str, InputValue]
    # Where each value stands, if not at `place`.
    places: Mapping[str, Place]
    place: Place

    @property
    def merged(self) -> dict[str, InputValue]:
        return {**self.shared, **self.own}

    def place_of(self, name: str) -> Place:
        return self.place if name in self.own and self.place.unit == "row" else self.places.get(name, self.place)


NO_INPUTS = Inputs({}, {}, {}, NOWHERE)


class Part(NamedTuple):
    """A component's name and kind, and for each other kind that it reads, the component that it takes."""

    name: str
    kind: str
    links: tuple[tuple[str, str], ...] = ()


class NamedDesign(NamedTuple):
    """The design that a hull names, with all that it gives. Sister ships hold one between them."""

    path: Path
    # What its column is called, in a design sheet.
    variant: str
    ship: Inputs
    components: Mapping[str, Inputs]
    stated: Mapping[str, Part]
    parts: tuple[Part, ...]


@dataclass(frozen=True, slots=True)
class Vessel:
    """One hull: its history, the ship's inputs and its components."""

    hull: str
    place: Place
    history: History
    contract: Governing
    # The components that go by a later date than `contract`.
    altered: Mapping[str, Governing]
    adopt: frozenset[str]
    ship: Inputs
    parts: tuple[Part, ...]
    components: Mapping[str, Inputs]
    # The parts with the links that the files name; `parts` has those that follow from them as well.
    stated: Mapping[str, Part] | None = field(default=None, repr=False, compare=False)
    design: NamedDesign | None = field(default=None, repr=False, compare=False)


class Origin(NamedTuple):
    """What a fleet was read from and how, with absolute paths."""

    path: Path
    within: Path | None
    columns: Mapping[str, str] | Path | None
    # The names in a folder, or else the file's own.
    listing: tuple[str, ...]
    # By the name that a `Place` has for the file.
    states: Mapping[str, FileState]


@dataclass(frozen=True)
class Fleet:
    """Vessels that were read for one rule book."""

    # The book whose declarations the vessels were read by.
    book: RuleBook = field(repr=False)
    vessels: Sequence[Vessel]
    # What the user should know about how the files were read.
    notices: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    # As stated for its files; it holds for the dates of a question too.
    notation: Notation = PLAIN
    origin: Origin | None = field(default=None, repr=False, compare=False)

    @cached_property
    def version(self) -> str:
        """A digest of the files that were read, and of a folder's listing. Empty if it was not read from a path."""
        if self.origin is None:
            return ""
        return digest_of(ascii((self.origin.listing, [one.digest for one in self.origin.states.values()])).encode())

    def __iter__(self) -> Iterator[Vessel]:
        return iter(self.vessels)

    def __len__(self) -> int:
        return len(self.vessels)

    def select(self, hulls: Sequence[str]) -> "Fleet":
        """The named hulls in the order named; all of them if none is named."""
        if not hulls:
            return self
        hulls = [hulls] if isinstance(hulls, str) else hulls
        by_hull = {vessel.hull: vessel for vessel in self.vessels}
        if unknown := [hull for hull in hulls if hull not in by_hull]:
            raise InputError(*(_no_such_hull(hull, by_hull) for hull in unknown))
        return replace(self, vessels=[by_hull[hull] for hull in dict.fromkeys(hulls)])


def _no_such_hull(hull: str, known: Mapping[str, Vessel]) -> Problem:
    close = nearest(hull, known, 3) or nearest(hull, known, 3, cutoff=0)
    return Problem(
        NOWHERE,
        "hull",
        message("there is no hull '{hull}' in the fleet; the nearest: {nearest}", hull=hull, nearest=", ".join(close)),
    )
