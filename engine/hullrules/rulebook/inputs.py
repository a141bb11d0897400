"""What a vessel file may say about a ship or a component."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from hullrules.errors import Place, hint
from hullrules.formulas.program import Node
from hullrules.reading.scalars import read_boolean, read_number, read_ratio

SHIP = "ship"
InputType: TypeAlias = Literal["number", "integer", "ratio", "boolean", "choice", "text", "rows"]
InputValue: TypeAlias = float | bool | str | tuple[tuple[float, ...], ...]


class Words(NamedTuple):
    en: str
    ja: str = ""


class Condition(NamedTuple):
    formula: Node
    otherwise: str
    place: Place


@dataclass(frozen=True)
class Input:
    name: str
    type: InputType
    description: Words
    place: Place
    unit: str = ""
    choices: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    at_least: float | None = None
    above: float | None = None
    at_most: float | None = None
    below: float | None = None
    default: InputValue | None = None
    # What taking the default amounts to, where its bare value would not say.
    default_means: str = ""

    def read(self, written: object) -> InputValue:
        """The value as written in a file; ValueError gives the cause."""
        if self.type == "rows":
            return self._read_rows(written)
        if not isinstance(written, str):
            raise ValueError("expected one value, not a list or a mapping")
        match self.type:
            case "boolean":
                return read_boolean(written)
            case "text":
                return written.strip().upper()
            case "choice":
                for choice in self.choices:
                    if choice.casefold() == written.strip().casefold():
                        return choice
                raise ValueError(f"'{written}' is not a choice{hint(written, self.choices)}")
        number = read_ratio(written) if self.type == "ratio" else read_number(written)
        if cause := self.out_of_range(number):
            raise ValueError(cause)
        return number

    def out_of_range(self, number: float) -> str:
        broken = (
            (self.at_least is not None and number < self.at_least)
            or (self.above is not None and number <= self.above)
            or (self.at_most is not None and number > self.at_most)
            or (self.below is not None and number >= self.below)
        )
        if broken:
            return f"{number:g} is out of range: it must be {self.range_text}"
        return f"{number:g} is not a whole number" if self.type == "integer" and number % 1 else ""

    @property
    def range_text(self) -> str:
        bounds = {"at least": self.at_least, "above": self.above, "at most": self.at_most, "below": self.below}
        text = " and ".join(f"{words} {bound:g}" for words, bound in bounds.items() if bound is not None)
        return f"{text} {self.unit}".strip() if text else ""

    def _read_rows(self, written: object) -> InputValue:
        rows = [row.split() for row in written.split(";") if row.strip()] if isinstance(written, str) else written
        if isinstance(rows, list) and rows and all(self._is_row(row) for row in rows):
            return tuple(tuple(map(read_number, row)) for row in rows)
        raise ValueError(f"expected a list of rows, each [{', '.join(self.columns)}]")

    def _is_row(self, row: object) -> bool:
        return isinstance(row, list) and len(row) == len(self.columns) and all(isinstance(cell, str) for cell in row)


@dataclass(frozen=True)
class Kind:
    """A kind of component, or the ship itself."""

    name: str
    title: Words
    inputs: dict[str, Input]
    constraints: tuple[Condition, ...]
    place: Place
    # A part takes the date of an alteration to the component it belongs to.
    part_of: str | None = None
    # Whether the newest text held is known to be the current one.
    up_to_date: bool = False
    # What every check of the kind asks before its own conditions.
    applies_to: tuple[Condition, ...] = ()
    # The other kinds that its rules read. A component names one by a field called as the kind.
    links: tuple[str, ...] = ()
