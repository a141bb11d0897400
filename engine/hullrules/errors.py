"""The one error that bad input raises, and where it points."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Place(NamedTuple):
    """A line of a text file, or a row of a register."""

    file: str
    line: int = 0
    unit: str = "line"

    def __str__(self) -> str:
        return f"{self.file}, {self.unit} {self.line}" if self.line else self.file


NOWHERE = Place("")


class Problem(NamedTuple):
    """One thing that is wrong with the input: where, in which field, and why."""

    place: Place
    field: str
    cause: str

    def __str__(self) -> str:
        return ": ".join(part for part in (str(self.place), self.field, self.cause) if part)


class InputError(Exception):
    """A file or an argument that cannot be used. `problems` holds every cause that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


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
        return f"; did you mean '{close[0]}'?"
    return f"; expected one of: {', '.join(options)}" if 0 < len(options) <= 20 else ""
