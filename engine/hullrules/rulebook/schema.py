"""The shape of rule, input, amendment and book files, as docs/rule-format.md describes them."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, InstanceOf, ValidationError, model_validator

from hullrules.errors import NOWHERE, InputError, Place, Problem, hint
from hullrules.files.dates import read_iso_date
from hullrules.files.yaml_tree import Map, Seq, place_of
from hullrules.messages import message
from hullrules.rulebook.drawings import Style
from hullrules.rulebook.inputs import InputType, LinkPolicy, Side, Words
from hullrules.rulebook.name_fields import (
    ONE_OR_MORE,
    AmendmentName,
    AnswerName,
    Definition,
    Formula,
    InputName,
    KindName,
    LinkedInput,
    PartFormula,
    PartInput,
    PartSymbol,
    Placed,
    RuleId,
    SourceName,
    SymbolName,
    ValueId,
)
from hullrules.rulebook.scopes import Scope

Day = Annotated[date, BeforeValidator(lambda text: read_iso_date(str(text)))]
DayOrUnknown = Annotated[
    date | Literal["unknown"],
    BeforeValidator(lambda text: "unknown" if text == "unknown" else read_iso_date(str(text))),
]
Finite = Annotated[float, Field(allow_inf_nan=False)]


class Entry(BaseModel):
    """A mapping that refuses unknown keys and remembers its place."""

    model_config = ConfigDict(extra="forbid", frozen=True)
    # No file can spell this key.
    place: InstanceOf[Place] = Field(NOWHERE, alias="\0place")

    @model_validator(mode="before")
    @classmethod
    def _keep_place(cls, data: Any) -> Any:
        return {**data, "\0place": data.place} if isinstance(data, Map) else data


class WordsEntry(Entry):
    """A title in one language or two."""

    en: str
    ja: str = ""

    @property
    def words(self) -> Words:
        return Words(self.en, self.ja)


InputNames = Annotated[list[InputName], ONE_OR_MORE]
Formulas = Annotated[list[Formula], ONE_OR_MORE]
Title = Annotated[WordsEntry, BeforeValidator(lambda text: {"en": text} if isinstance(text, str) else text)]


class ConditionEntry(Entry):
    """`{if, otherwise}`."""

    formula: Formula = Field(alias="if")
    otherwise: str


class GateEntry(ConditionEntry):
    """A condition of a rule, with the inputs that answer a result which it leaves `manual`."""

    answer: Annotated[list[AnswerName], ONE_OR_MORE] = []


class ReasonEntry(Entry):
    """`{if, reason}`."""

    formula: Formula = Field(alias="if")
    reason: str


class InputEntry(Entry):
    """An entry under `inputs`."""

    description: Title
    type: InputType | None = None
    unit: str = ""
    choices: list[str] = []
    columns: list[str] = []
    at_least: Finite | None = None
    above: Finite | None = None
    at_most: Finite | None = None
    below: Finite | None = None
    default: Placed | None = None
    default_means: str = ""
    cautious: bool = False
    unless: Formula | None = None
    tried: bool | list[Formula] = False
    reading: bool = False
    overrides: bool = False
    informative: bool = False
    safe_side: Side | None = None
    at_best: Formula | None = None


class ConflictEntry(ReasonEntry):
    """An entry under `conflicts`."""

    symbols: dict[InputName, LinkedInput] = {}
    totals: dict[InputName, LinkedInput] = {}
    greatest: dict[InputName, LinkedInput] = {}
    between: list[InputName] = []


class DerivedEntry(Entry):
    """An entry under `derived`."""

    source: InputName | None = Field(None, alias="from")
    otherwise: str = ""
    within: Annotated[Finite, Field(ge=0)] = 0
    exact_to: Formula | None = None
    symbols: dict[InputName, LinkedInput] = {}
    totals: dict[InputName, LinkedInput] = {}
    greatest: dict[InputName, LinkedInput] = {}
    let: dict[InputName, Definition] = {}
    inputs: dict[InputName, Definition] = {}
    at_least: dict[InputName, Definition] = {}
    at_most: dict[InputName, Definition] = {}


class OwnFigureEntry(Entry):
    """An entry under `own_figures`."""

    inputs: InputNames
    symbols: dict[InputName, LinkedInput] = {}
    formula: Formula | None = Field(None, alias="if")
    stands_if: Formula | None = None
    answer: InputNames = []
    reason: str = ""


class NeedEntry(Entry):
    """An entry under `needs`."""

    kind: KindName
    formula: Formula | None = Field(None, alias="if")
    where: PartFormula | None = None
    symbols: dict[PartSymbol, PartInput] = {}
    count: int = Field(1, ge=1)
    what: Title | None = None
    left_out: InputName


class GroupEntry(Entry):
    """An entry under `groups`."""

    title: Title | None = None
    starts_at: InputNames


class KindFile(Entry):
    """A file that declares a kind or adds inputs to it."""

    kind: KindName
    title: Title | None = None
    also_for: list[KindName] = []
    part_of: KindName | None = None
    examined_with: list[KindName] = []
    up_to_date: bool = False
    inputs: dict[InputName, InputEntry] = {}
    groups: dict[Placed, GroupEntry] = {}
    constraints: list[ConditionEntry] = []
    symbols: dict[InputName, SourceName] = {}
    applies_to: list[ConditionEntry] = []
    except_for: list[RuleId] = []
    conflicts: list[ConflictEntry] = []
    derived: list[DerivedEntry] = []
    own_figures: list[OwnFigureEntry] = []
    needs: list[NeedEntry] = []
    links: dict[KindName, LinkPolicy] = {}
    instead: KindName | None = None
    scantlings: dict[InputName, Placed | list[Placed]] = {}
    materials: dict[InputName, Placed | list[Placed]] = {}
    loads: list[InputName] = []


class ChoiceNamesFile(Entry):
    """A file of other names for choices and inputs."""

    choice_names: dict[InputName, dict[Placed, Annotated[list[str], Field(min_length=1)]]] = {}
    former_titles: dict[InputName, list[str]] = {}


PointEntry = tuple[Formula, Formula]


class ShapeEntry(Entry):
    """An entry under a drawing's `shapes`."""

    polygon: list[PointEntry] | InputName | None = None
    box: list[PointEntry] | None = None
    line: list[PointEntry] | InputName | None = None
    walls: InputName | None = None
    mark: PointEntry | None = None
    dimension: list[PointEntry] | None = None
    label: PointEntry | None = None
    formula: Formula | None = Field(None, alias="if")
    style: Style | None = None
    text: Title | None = None
    figures: Formulas = []
    unit: str = ""


class LinkedEntry(Entry):
    """An entry under a drawing's `linked`."""

    kind: KindName
    where: PartFormula | None = None
    symbols: dict[InputName, PartInput]


class NoteEntry(Entry):
    """An entry under a drawing's `notes`."""

    formula: Formula | None = Field(None, alias="if")
    text: Title


class DrawingEntry(Entry):
    """An entry under `drawings`."""

    title: Title
    unit: str
    linked: list[LinkedEntry] = []
    least: dict[InputName, tuple[InputName, Placed]] = {}
    greatest: dict[InputName, tuple[InputName, Placed]] = {}
    let: dict[InputName, Formulas] = {}
    shapes: list[ShapeEntry] = Field(min_length=1)
    notes: list[NoteEntry] = []


class DrawingsFile(Entry):
    """A file of the drawings of one kind or more."""

    drawings_of: Annotated[list[KindName], ONE_OR_MORE]
    drawings: dict[Placed, DrawingEntry]


class BookEntry(Entry):
    """An entry under `books`."""

    title: Title
    scope: Formula
    scope_text: str
    supplement: bool = False
    first_held: AmendmentName | None = None
    renumbered_by: AmendmentName | None = None
    former_id: str | None = None
    sample_ship: dict[InputName, str] = {}


class ReferenceEntry(Entry):
    """An entry under `references`."""

    title: Title
    shows: Day
    current: bool = False


class BooksFile(Entry):
    """A file that declares books, and other bodies' texts."""

    books: dict[Placed, BookEntry] = {}
    references: dict[Placed, ReferenceEntry] = {}


class AmendmentFile(Entry):
    """A file that says whom an amendment binds."""

    amendment: AmendmentName
    title: Title
    document: str = ""
    edition: str | None = None
    books: list[Placed] = Field(min_length=1)
    binds: Literal["all_ships", "contract_date", "keel_laid", "unknown"]
    in_force: Day | None = None
    cut_off: Day | None = None
    between: tuple[AmendmentName, AmendmentName] | None = None
    earlier_ships: Literal["may_keep", "shall_keep"] = "shall_keep"
    on_request: bool = False
    adopted_with: list[AmendmentName] = []
    scope: ConditionEntry | None = None
    assumed: ReasonEntry | None = None
    likely_between: tuple[Day, Day] | None = None
    current: bool = False
    supersedes: list[RuleId] = []
    compared: InputName | None = None


class ClauseEntry(Entry):
    """What accounts for one amended clause."""

    rules: list[RuleId] = []
    editorial: str = ""
    not_legible: str = ""


class ClauseListFile(Entry):
    """A file of the clauses that an amendment amends."""

    clauses_of: AmendmentName
    # By book or numbering, then by clause.
    clauses: dict[str, dict[Placed, ClauseEntry | None]]


class ValueEntry(Entry):
    """A value that a rule offers."""

    symbol: SymbolName
    unit: str = ""
    given: InputName | dict[Placed, InputName] | None = None
    as_given: SymbolName | None = None


class CheckEntry(Entry):
    """A rule's `check`, in any of its forms."""

    actual: Definition = None
    at_least: Definition = None
    at_most: Definition = None
    above: Definition = None
    below: Definition = None
    holds: Formula | None = None
    answer: Formula | None = None
    requirement: str = ""
    unit: str = ""
    waived: ReasonEntry | None = None
    advice: bool = False


class TextEntry(Entry):
    """What a rule states for all revisions, and what a revision may state anew."""

    clause: dict[Placed, str] = {}
    symbols: dict[SymbolName, SourceName] = {}
    let: dict[SymbolName, Definition] = {}
    cases: dict[Placed, dict[SymbolName, Definition]] = {}
    applies_to: list[GateEntry] | None = None
    valid_for: list[GateEntry] | None = None
    check: CheckEntry | None = None
    note: str | None = None


class RangeEntry(Entry):
    """A revision's `effective`."""

    start: DayOrUnknown | None = Field(None, alias="from")
    before: DayOrUnknown | None = None


class RevisionEntry(TextEntry):
    """An entry under `revisions`."""

    amendment: AmendmentName | None = None
    effective: RangeEntry | None = None
    applies: Placed | None = None
    books: list[Placed] = []
    change: str = ""
    repealed: bool | None = None


class ExpectEntry(Entry):
    """What an example must give."""

    status: Literal["pass", "fail", "uncertain", "missing", "manual", "not-applicable", "advice"] | None = None
    limit: Finite | None = None
    actual: Finite | None = None
    value: Finite | Literal["none"] | None = None
    values: dict[str, Finite | Literal["none"]] = {}
    missing: list[str] | None = None
    given: list[str] | None = None
    clause: str | None = None
    evidence: str | None = None


class ExampleEntry(Entry):
    """An entry under `examples`."""

    title: str
    contract: Day
    as_of: Day | None = None
    keel_laid: Day | None = None
    adopt: list[str] = []
    book: Placed | None = None
    kind: Placed | None = None
    inputs: dict[Placed, Any] = {}
    expect: ExpectEntry


class RuleBase(Entry):
    """What a rule's file and an addition to it both have."""

    revisions: list[RevisionEntry] = Field(min_length=1)
    example_inputs: dict[SymbolName, Any] = {}
    examples: list[ExampleEntry] = []


class RuleFile(RuleBase, TextEntry):
    """A file that defines a rule."""

    id: RuleId
    also_for: list[KindName] = []
    title: Title
    value: ValueEntry | None = None
    values: dict[ValueId, ValueEntry] = {}
    borrowed_by: list[Placed] = []
    printed_in: list[AmendmentName] = []
    reconstructed: bool = False
    origin: Literal["hullrules"] | None = None
    books: list[Placed] = []
    alias: bool = False
    replaces: bool = False
    former_symbols: dict[SymbolName, SourceName] = {}


class RuleAddition(RuleBase):
    """An overlay's further revisions of a rule."""

    amends: Placed


File = TypeVar("File", bound=Entry)


def read_entry(model: type[File], tree: Map, scopes: Mapping[str, Scope] | None = None) -> File:
    """Raises InputError with the line of each key that is wrong. `scopes` has those of the built-in files."""
    try:
        return model.model_validate(tree, context=scopes)
    except ValidationError as error:
        problems = {detail["loc"][:3]: _problem(model, tree, detail) for detail in reversed(error.errors())}
        raise InputError(*reversed(problems.values())) from None


def _problem(model: type[Entry], tree: Any, detail: Any) -> Problem:
    place, path = tree.place, []
    for step in detail["loc"]:
        if isinstance(tree, Map) and step in tree:
            place, tree = next(key.place for key in tree if key == step), tree[step]
        elif isinstance(tree, Seq) and isinstance(step, int) and step < len(tree):
            place, tree = place_of(tree[step], place), tree[step]
            continue
        elif detail["type"] != "missing":
            break
        path.append(str(step))
    causes = {
        "missing": message("is required"),
        "is_instance_of": message("expected one value here"),
        "model_type": message("expected a mapping here"),
        "extra_forbidden": message(
            "is not a known key{hint}", hint=hint(path[-1] if path else "", _keys_at(model, path[:-1]))
        ),
    }
    if detail["type"] == "value_error":
        # Pydantic's own copy of the text is no longer a message.
        return Problem(place, ".".join(path), str(detail["ctx"]["error"]))
    return Problem(place, ".".join(path), causes.get(detail["type"], detail["msg"]))


def _keys_at(model: type[Entry], path: list[str]) -> list[str]:
    for step in path:
        if step in model.model_fields:
            model = next(_entries_in(model.model_fields[step].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items() if name != "place"]


def _entries_in(annotation: Any) -> Iterator[type[Entry]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Entry):
        yield annotation
    for argument in get_args(annotation):
        yield from _entries_in(argument)
