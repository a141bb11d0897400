"""Compiles what says who is bound: books, amendments and editions."""

import keyword
from collections.abc import Collection, Iterable, Mapping

from hullrules.errors import hint, refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node
from hullrules.formulas.types import DATE, TRUTH, Type, type_of
from hullrules.messages import message
from hullrules.rulebook.inputs import Condition, Input, Kind, Words
from hullrules.rulebook.linking import input_type
from hullrules.rulebook.model import CONTRACT_DATE, Amendment, Book, Edition, Reference
from hullrules.rulebook.sources import AmendmentSource, Sources


def known(name: Text, among: Collection[str], what: str) -> str:
    """The name, or InputError with the nearest of those known."""
    if name not in among:
        raise refusal(
            name.place, what, message("there is no {what} '{name}'{hint}", what=what, name=name, hint=hint(name, among))
        )
    return str(name)


def identifier(name: Text) -> str:
    """The name, or InputError if a formula cannot hold it."""
    if not (name.isidentifier() and name.isascii()) or keyword.iskeyword(name) or name in ("pi", "true", "false"):
        raise refusal(name.place, name, message("cannot be a name in a formula"))
    return str(name)


def typed_formula(text: Text, types: Mapping[str, Type], wanted: Type = TRUTH) -> Node:
    """A formula on these names alone, or InputError."""
    formula = lower(parse(text, "if"))
    try:
        if (
            type_of(formula, lambda name: types[known(Text(name).at(text.place), types, message("input"))]).name
            != wanted.name
        ):
            raise ValueError(message("expected a {wanted}", wanted=wanted.called))
    except ValueError as error:
        raise refusal(text.place, "if", str(error)) from None
    return formula


def _predicate(text: Text, inputs: Mapping[str, Input]) -> Node:
    formula = typed_formula(text, {name: input_type(one) for name, one in inputs.items()} | {CONTRACT_DATE: DATE})
    for name in formula.symbols:
        if name in inputs and inputs[name].unless:
            raise refusal(
                text.place, "if", message("'{name}' has 'unless', which the choice of a text cannot follow", name=name)
            )
        if name in inputs and inputs[name].derivation:
            raise refusal(
                text.place, "if", message("'{name}' is derived, which the choice of a text cannot follow", name=name)
            )
    return formula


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
            first_held=entry.first_held and known(entry.first_held, sources.amendments, message("amendment")),
            renumbered_by=entry.renumbered_by and known(entry.renumbered_by, sources.amendments, message("amendment")),
            former_id=entry.former_id,
            sample_ship={str(key): one for key, one in entry.sample_ship.items()},
        )
        for name, entry in sources.books.items()
    }


def compile_references(sources: Sources) -> dict[str, Reference]:
    """A rule's `clause` can name them as it names books."""
    return {str(name): Reference(one.title.words, one.shows, one.current) for name, one in sources.references.items()}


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
        raise refusal(file.place, "between", message("goes with 'binds: unknown', and only with it"))
    if file.between:
        dated, later = (others[known(name, others, message("amendment"))].file for name in file.between)
        if later.binds == "unknown":
            raise refusal(file.place, "between", message("both amendments must have dates"))
        seen_by = str(later.amendment)
    if dated.in_force is None:
        raise refusal(file.place, "in_force", message("is required"))
    if file.binds == "all_ships" and file.cut_off:
        raise refusal(file.place, "cut_off", message("an amendment that binds all ships has no cut-off"))
    scope, assumed = file.scope, file.assumed
    switches = [name for name, declared in ship.inputs.items() if declared.type == "boolean"]
    return Amendment(
        id=str(file.amendment),
        title=Words(file.title.en, file.title.ja),
        document=file.document,
        books=tuple(known(book, books, message("book")) for book in file.books),
        binds=file.binds,
        in_force=dated.in_force,
        cut_off=dated.cut_off or dated.in_force,
        earlier_ships=file.earlier_ships,
        on_request=file.on_request,
        place=file.place,
        edition=file.edition,
        adopted_with=tuple(known(name, others, message("amendment")) for name in file.adopted_with),
        seen_by=seen_by,
        scope=Condition(_predicate(scope.formula, ship.inputs), scope.otherwise, scope.place) if scope else None,
        assumed=Condition(_predicate(assumed.formula, ship.inputs), assumed.reason, assumed.place) if assumed else None,
        overlay=source.overlay,
        likely_between=file.likely_between,
        is_current=file.current,
        supersedes=tuple(map(str, file.supersedes)),
        compared=known(file.compared, switches, message("boolean input of the ship")) if file.compared else None,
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
