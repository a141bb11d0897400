"""What a vessel file may say about a ship or a component."""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from hullrules.errors import Place, all_of, hint
from hullrules.files.cells import one_value
from hullrules.files.notation import PLAIN, Notation
from hullrules.files.scalars import read_boolean, read_number, read_ratio
from hullrules.files.spelling import folded, quoted
from hullrules.formulas.program import Node
from hullrules.messages import Message, in_languages, message

SHIP = "ship"
# Every component has this input, and every check one with this ending.
NO_CHECK_EXPECTED, VERIFIED = "no_check_expected", "verified"
# "add of kind.input" and "max of kind.input" are taken over the components of that kind which are linked to this one.
OF = " of "
# Before `kind.input` under a rule's `symbols`: the input is meant, although a value has the same name.
INPUT = "input "
LinkPolicy: TypeAlias = Literal["only", "one_to_one", "named"]
Role: TypeAlias = Literal["scantling", "material", "load"]
Side: TypeAlias = Literal["above", "below"]
InputType: TypeAlias = Literal["number", "integer", "ratio", "boolean", "choice", "text", "rows"]
InputValue: TypeAlias = float | bool | str | tuple[tuple[float, ...], ...]


class Words(NamedTuple):
    """A text in English and, if there is one, in Japanese."""

    en: str
    ja: str = ""

    @property
    def message(self) -> Message:
        """As a field of a message."""
        return in_languages(self.en, ja=self.ja)


class Condition(NamedTuple):
    """A formula that should hold, and what to say where it does not."""

    formula: Node
    otherwise: str
    place: Place
    # The inputs that answer a result which it leaves `manual`.
    answers: tuple[str, ...] = ()


class Conflict(NamedTuple):
    """Inputs that contradict each other. Here and in a `Need` or an `Input`, a formula names each as `kind.input`."""

    formula: Node
    reason: str
    between: tuple[str, ...]


class Need(NamedTuple):
    """A part that a component must have where `formula` holds. `where` is a condition on the part."""

    kind: str
    formula: Node
    where: Node
    how_many: int
    what: Words
    # The input by which a file says that the part is left out on purpose.
    left_out: str


class Trial(NamedTuple):
    """One thing that an absent input may be."""

    label: str
    formula: Node


class Derivation(NamedTuple):
    """How an input follows from others, where `source` is stated and `applies` holds. They are `kind.input`."""

    # With none, it follows wherever the formula has a value.
    source: str | None
    applies: Node
    formula: Node
    # What to say where the formula has no value.
    otherwise: str
    # A stated figure that is no further than this from the formula's is a rounded copy of it.
    within: float
    # How far the rounding of the formula's inputs can move its figure.
    exact_to: Node | None = None
    # Where the formula only bounds a stated figure: the side of it on which that figure must lie.
    bound: Side | None = None

    @property
    def source_name(self) -> str:
        return (self.source or "").partition(".")[2]


class OwnFigure(NamedTuple):
    """Where `applies` and `stands` hold, a stated figure stands although the computed one differs."""

    applies: Node
    stands: Node
    reason: str
    # The inputs that an open check names where `applies` alone holds.
    answers: tuple[str, ...]


@dataclass(frozen=True)
class Input:
    """The declaration of one input."""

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
    # Whether the default is the least favourable that it can be.
    is_cautious: bool = False
    # Values with their other names, the Japanese one first.
    choice_names: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # Descriptions that it once had, which files may still use as its title.
    former_titles: tuple[str, ...] = ()
    # Where this holds, the default does not stand.
    unless: Node | None = None
    trials: tuple[Trial, ...] = ()
    # Whether its choices are the readings of a passage, not of the design.
    is_reading: bool = False
    # Whether it stands in for a figure of the rule's own.
    overrides: bool = False
    # False for one that no file declares, which templates leave out.
    is_declared: bool = True
    # True for one that is only kept with the design.
    is_informative: bool = False
    role: Role | None = None
    # For a scantling or a material: the step in which it can be ordered, or else all that can be.
    step: float | tuple[InputValue, ...] | None = None
    # One of its kind's `groups`.
    group: str = ""
    derivation: Derivation | None = None
    # For a figure that can also be computed: the side of the computed one on which it is the less favourable.
    safe_side: Side | None = None
    own_figures: tuple[OwnFigure, ...] = ()
    # Its most favourable value. Where it is absent, this bounds a stated figure that is computed from it.
    at_best: Node | None = None

    @property
    def is_numeric(self) -> bool:
        return self.type not in ("boolean", "choice", "text")

    def japanese(self, choice: str) -> str:
        """The Japanese name of a choice, or the choice itself if it has none."""
        return next((names[0] for value, names in self.choice_names if value == choice), choice)

    def read(self, written: object, notation: Notation = PLAIN, heading_unit: str = "") -> InputValue:
        """The value as written in a file, under a heading that may state a unit; ValueError gives the cause."""
        if self.type == "rows":
            return self._read_rows(written, notation, heading_unit)
        text = one_value(written)
        match self.type:
            case "boolean":
                return read_boolean(text)
            case "text":
                return self._choice(text) or unicodedata.normalize("NFKC", text).strip().upper()
            case "choice":
                if choice := self._choice(text):
                    return choice
                raise ValueError(
                    message("{text} is not a choice{hint}", text=quoted(text), hint=hint(text, self.choices))
                )
            case "ratio":
                number = read_ratio(text, notation, heading_unit)
            case _:
                number = read_number(text, notation, self.unit, heading_unit)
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
            return message("{number} is out of range: it must be {range}", number=f"{number:g}", range=self.range_text)
        return (
            message("{number} is not a whole number", number=f"{number:g}")
            if self.type == "integer" and number % 1
            else ""
        )

    @property
    def range_text(self) -> str:
        bounds = []
        if self.at_least is not None:
            bounds.append(message("at least {bound}", bound=f"{self.at_least:g}"))
        if self.above is not None:
            bounds.append(message("above {bound}", bound=f"{self.above:g}"))
        if self.at_most is not None:
            bounds.append(message("at most {bound}", bound=f"{self.at_most:g}"))
        if self.below is not None:
            bounds.append(message("below {bound}", bound=f"{self.below:g}"))
        if bounds and self.unit:
            return message("{bounds} {unit}", bounds=all_of(bounds), unit=self.unit)
        return all_of(bounds)

    def _choice(self, text: str) -> str | None:
        if text in self.choices:
            return str(text)
        spellings = [(choice, (choice,)) for choice in self.choices] + list(self.choice_names)
        wanted = folded(text)
        return next((value for value, names in spellings if wanted in map(folded, names)), None)

    def _read_rows(self, written: object, notation: Notation, heading_unit: str) -> InputValue:
        rows = written
        if isinstance(written, str):
            rows = [row.split() for row in re.split("[;；\n]", one_value(written)) if row.strip()]
        if isinstance(rows, list) and rows and all(self._is_row(row) for row in rows):
            return tuple(tuple(read_number(cell, notation, self.unit, heading_unit) for cell in row) for row in rows)
        raise ValueError(
            message(
                "expected a list of rows, each [{columns}]; in a cell, with ; between rows",
                columns=", ".join(self.columns),
            )
        )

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
    # What every check of the kind asks before its own conditions, each with the patterns of the ids it leaves out.
    applies_to: tuple[tuple[Condition, tuple[str, ...]], ...] = ()
    # The names that those conditions give to other kinds' inputs and to values: name, source and place.
    symbols: tuple[tuple[str, str, Place], ...] = ()
    # The other kinds that its rules read. A component names one by a field called as the kind.
    links: tuple[str, ...] = ()
    link_policies: dict[str, LinkPolicy] = field(default_factory=dict)
    conflicts: tuple[Conflict, ...] = ()
    needs: tuple[Need, ...] = ()
    # The kind to suggest where none of this one's checks applies.
    instead: str | None = None
    # Their titles, in the order of the design. There is at least one.
    groups: dict[str, Words] = field(default_factory=dict)
    # The kinds whose checks cover a component of this one that they are linked with.
    examined_with: tuple[str, ...] = ()

    @property
    def declared_inputs(self) -> dict[str, Input]:
        """Those that a template or a list of inputs shows."""
        return {name: one for name, one in self.inputs.items() if one.is_declared}
