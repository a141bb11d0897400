"""The one error that bad input raises, and where it points."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import reduce
from typing import NamedTuple

from hullrules.messages import joined, message


class Place(NamedTuple):
    """A line of a text file, or a row of a register."""

    file: str
    line: int = 0
    unit: str = "line"

    def __str__(self) -> str:
        if not self.line:
            return self.file
        if self.unit == "row":
            return message("{file}, row {number}", file=self.file, number=self.line)
        if self.unit == "entry":
            return message("{file}, entry {number}", file=self.file, number=self.line)
        return message("{file}, line {number}", file=self.file, number=self.line)


NOWHERE = Place("")


class Problem(NamedTuple):
    """One thing that is wrong with the input: where, in which field, and why."""

    place: Place
    field: str
    cause: str

    def __str__(self) -> str:
        return joined((str(self.place), self.field, self.cause), ": ")


class InputError(Exception):
    """A file or an argument that cannot be used. `problems` holds every cause that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return joined(map(str, self.problems), "\n")


def refusal(place: Place, field: str, cause: str) -> InputError:
    """The error for a single problem."""
    return InputError(Problem(place, field, cause))


def nearest(name: str, known: Iterable[str], count: int = 1, cutoff: float = 0.6) -> list[str]:
    """The known names that most resemble this one."""
    by_folded = {option.casefold(): option for option in known}
    return [by_folded[match] for match in get_close_matches(name.casefold(), by_folded, count, cutoff)]


def hint(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest valid one, or all of them if they are few."""
    options = list(known)
    if close := nearest(name, options):
        return message("; did you mean '{name}'?", name=close[0])
    return message("; expected one of: {names}", names=", ".join(options)) if 0 < len(options) <= 20 else ""


def any_of(parts: Iterable[str]) -> str:
    """Alternatives in a message, with 'or' between them."""
    first, *others = [*parts] or [""]
    return reduce(lambda left, right: message("{left} or {right}", left=left, right=right), others, first)


def all_of(parts: Iterable[str]) -> str:
    """Conditions in a message, with 'and' between them."""
    first, *others = [*parts] or [""]
    return reduce(lambda left, right: message("{left} and {right}", left=left, right=right), others, first)
