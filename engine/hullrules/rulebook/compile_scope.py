"""Compiles what says who is bound and what they may state: kinds, books, amendments and editions."""

import keyword
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from hullrules.errors import hint, refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node
from hullrules.formulas.types import DATE, TRUTH, type_of
from hullrules.rulebook import schema
from hullrules.rulebook.inputs import SHIP, Condition, Input, Kind, Words
from hullrules.rulebook.linking import input_type
from hullrules.rulebook.model import CONTRACT_DATE, Amendment, Book, Edition
from hullrules.rulebook.sources import AmendmentSource, Sources


def known(name: Text, among: Collection[str], what: str) -> str:
    """The name, or InputError with the nearest of those known."""
    if name not in among:
        raise refusal(name.place, what, f"there is no {what} '{name}'{hint(name, among)}")
    return str(name)


def identifier(name: Text) -> str:
    """The name, or InputError if a formula cannot hold it."""
    if not (name.isidentifier() and name.isascii()) or keyword.iskeyword(name) or name in ("pi", "true", "false"):
        raise refusal(name.place, name, "cannot be a name in a formula")
    return str(name)


def _predicate(text: Text, inputs: Mapping[str, Input], dated: bool = True) -> Node:
    types = {name: input_type(declared) for name, declared in inputs.items()} | ({CONTRACT_DATE: DATE} if dated else {})
    formula = lower(parse(text, "if"))
    try:
        if type_of(formula, lambda name: types[known(Text(name).at(text.place), types, "input")]) != TRUTH:
            raise ValueError("expected a condition")
    except ValueError as error:
        raise refusal(text.place, "if", str(error)) from None
    return formula


def compile_kinds(files: list[schema.KindFile]) -> dict[str, Kind]:
    """Brings together the files of each kind."""
    grouped: dict[str, list[schema.KindFile]] = {}
    for file in files:
        grouped.setdefault(identifier(file.kind), []).append(file)
    for file in files:
        for other in file.also_for:
            grouped[known(other, grouped, "kind")].append(file.model_copy(update={"title": None}))
    return {name: _kind(name, parts, grouped) for name, parts in grouped.items()}


def _kind(name: str, files: list[schema.KindFile], kinds: Collection[str]) -> Kind:
    files = sorted(files, key=lambda file: file.title is None)
    if (main := files[0]).title is None:
        raise refusal(
            main.kind.place, "title", f"no file gives the kind '{name}' a title{hint(name, {*kinds} - {name})}"
        )
    inputs: dict[str, Input] = {}
    for file in files:
        for key, entry in file.inputs.items():
            if key in inputs:
                raise refusal(key.place, key, f"is declared already, in {inputs[key].place}")
            if key == "kind" or (key in kinds and name != SHIP):
                raise refusal(key.place, key, "this name is kept for a component's kind and for links to other kinds")
            inputs[identifier(key)] = _input(key, entry)
    constraints = tuple(
        Condition(_predicate(entry.formula, inputs, dated=False), entry.otherwise, entry.place)
        for file in files
        for entry in file.constraints
    )
    part_of = known(main.part_of, kinds, "kind") if main.part_of else None
    applies_to = tuple(
        (Condition(lower(parse(entry.formula, "if")), entry.otherwise, entry.place), tuple(file.except_for))
        for file in files
        for entry in file.applies_to
    )
    symbols = tuple((identifier(key), str(to), to.place) for file in files for key, to in file.symbols.items())
    return Kind(name, main.title.words, inputs, constraints, main.place, part_of, main.up_to_date, applies_to, symbols)


def _input(name: Text, entry: schema.InputEntry) -> Input:
    declared = Input(
        name=str(name),
        type=entry.type or ("choice" if entry.choices else "rows" if entry.columns else "number"),
        description=entry.description.words,
        place=name.place,
        unit=entry.unit,
        choices=tuple(entry.choices),
        columns=tuple(entry.columns),
        at_least=entry.at_least,
        above=entry.above,
        at_most=entry.at_most,
        below=entry.below,
        default_means=entry.default_means,
    )
    try:
        return declared if entry.default is None else replace(declared, default=declared.read(entry.default))
    except ValueError as error:
        raise refusal(name.place, f"{name}.default", str(error)) from None


def compile_books(sources: Sources, ship: Kind) -> dict[str, Book]:
    """A book's scope can name the ship's inputs and the contract date."""
    return {
        str(name): Book(
            id=str(name),
            title=entry.title.words,
            scope=_predicate(entry.scope, ship.inputs),
            scope_text=entry.scope_text,
            place=entry.place,
            supplement=entry.supplement,
            first_held=entry.first_held and known(entry.first_held, sources.amendments, "amendment"),
            renumbered_by=entry.renumbered_by and known(entry.renumbered_by, sources.amendments, "amendment"),
            former_id=entry.former_id,
            sample_ship=entry.sample_ship,
        )
        for name, entry in sources.books.items()
    }


def compile_amendments(sources: Sources, ship: Kind, layer: int) -> dict[str, Amendment]:
    """The amendments, oldest first, as the files of `layer` see them."""
    visible = {
        name: versions[-1]
        for name, every in sources.amendments.items()
        if (versions := [version for version in every if version.layer <= layer])
    }
    amendments = [_amendment(source, visible, sources.books, ship) for source in visible.values()]
    amendments.sort(key=lambda one: (one.in_force, one.binds == "unknown", sources.amendments[one.id][0].layer))
    return {amendment.id: amendment for amendment in amendments}


def _amendment(
    source: AmendmentSource, others: Mapping[str, AmendmentSource], books: Collection[str], ship: Kind
) -> Amendment:
    file, seen_by = source.file, None
    dated = file
    if (file.binds == "unknown") != bool(file.between):
        raise refusal(file.place, "between", "goes with 'binds: unknown', and only with it")
    if file.between:
        dated, later = (others[known(name, others, "amendment")].file for name in file.between)
        if later.binds == "unknown":
            raise refusal(file.place, "between", "both amendments must have dates")
        seen_by = str(later.amendment)
    if dated.in_force is None:
        raise refusal(file.place, "in_force", "is required")
    if file.binds == "all_ships" and file.cut_off:
        raise refusal(file.place, "cut_off", "an amendment that binds all ships has no cut-off")
    scope, assumed = file.scope, file.assumed
    return Amendment(
        id=str(file.amendment),
        title=Words(file.title.en, file.title.ja),
        document=file.document,
        books=tuple(known(book, books, "book") for book in file.books),
        binds=file.binds,
        in_force=dated.in_force,
        cut_off=dated.cut_off or dated.in_force,
        earlier_ships=file.earlier_ships,
        on_request=file.on_request,
        place=file.place,
        edition=file.edition,
        adopted_with=tuple(known(name, others, "amendment") for name in file.adopted_with),
        seen_by=seen_by,
        scope=Condition(_predicate(scope.formula, ship.inputs), scope.otherwise, scope.place) if scope else None,
        assumed=Condition(_predicate(assumed.formula, ship.inputs), assumed.reason, assumed.place) if assumed else None,
        overlay=source.overlay,
    )


def compile_editions(amendments: Iterable[Amendment]) -> dict[str, Edition]:
    """Oldest first."""
    members: dict[str, list[Amendment]] = {}
    for amendment in amendments:
        if amendment.edition:
            members.setdefault(amendment.edition, []).append(amendment)
    editions = [
        Edition(name, max(one.cut_off for one in group), tuple(one.id for one in group))
        for name, group in members.items()
    ]
    return {edition.name: edition for edition in sorted(editions, key=lambda edition: edition.day)}
