"""Compiles the formulas by which some inputs follow from others, and the cases in which a stated figure stands."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from hullrules.errors import refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node, branches_of, node, renamed
from hullrules.formulas.types import NUMBER, Type, type_of
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import identifier, known
from hullrules.rulebook.inputs import OF, Derivation, Input, Kind, OwnFigure, Side
from hullrules.rulebook.kind_names import KindNames


def with_derivations(
    kinds: Mapping[str, Kind], kind: str, plain: Mapping[str, Input], entries: Iterable[schema.DerivedEntry]
) -> dict[str, Input]:
    """The kind's inputs, each with its derivation if it has one."""
    inputs = dict(plain)
    for entry in entries:
        names = KindNames(kinds, kind, entry.symbols, add=entry.totals, max=entry.greatest)
        source = f"{kind}.{known(entry.source, inputs, 'input')}" if entry.source else None
        if source and not entry.otherwise:
            raise refusal(entry.place, "otherwise", message("is required"))
        lets: dict[str, Node] = {}
        for name, definition in entry.let.items():
            if name in inputs:
                raise refusal(name.place, name, message("is an input already"))
            lets[identifier(name)] = _written_out(name, definition, names, lets)[0]
        exact_to = names.formula(entry.exact_to, NUMBER) if entry.exact_to else None
        sections: dict[Side | None, dict[Text, object]] = {
            None: entry.inputs,
            "above": entry.at_least,
            "below": entry.at_most,
        }
        for bound, name, definition in ((side, *one) for side, own in sections.items() for one in own.items()):
            declared = inputs[known(name, inputs, "input")]
            formula, found = _written_out(name, definition, names, lets)
            if found != NUMBER or declared.type not in ("number", "ratio"):
                raise refusal(name.place, name, message("only a number can be derived, by a formula that gives one"))
            if declared.derivation or declared.default is not None:
                raise refusal(name.place, name, message("has a default, or is derived already"))
            conditions = [when for when, _ in branches_of(formula)] if formula.op == "cases" else []
            applies = node("or", *conditions, node("truth", data=not conditions))
            how = Derivation(source, applies, formula, entry.otherwise, entry.within, exact_to, bound)
            inputs[name] = replace(declared, derivation=how)
    return inputs


def _written_out(name: Text, definition: object, names: KindNames, lets: Mapping[str, Node]) -> tuple[Node, Type]:
    """In the inputs alone, as `kind.input`."""

    def inlined(part: Node) -> Node:
        if part.op == "manual":
            raise ValueError(message("leave the branch out, or use 'conflicts'; manual() is for rules"))
        if part.op == "symbol" and part.data in lets:
            return lets[part.data]
        if part.op in ("symbol", "given"):
            return renamed(part, lambda own: names.input(Text(own).at(name.place)))
        return node(part.op, *map(inlined, part.args), data=part.data) if part.args else part

    types = {names.full(own): found for own, found in names.types.items()}
    try:
        formula = inlined(lower(parse(definition, name, name.place)))
        return formula, type_of(formula, types.__getitem__)
    except ValueError as error:
        raise refusal(name.place, name, str(error)) from None


def with_own_figures(
    kinds: Mapping[str, Kind], kind: str, plain: Mapping[str, Input], entries: Iterable[schema.OwnFigureEntry]
) -> dict[str, Input]:
    """The kind's inputs, each with the cases in which it stands against a computed figure."""
    inputs = dict(plain)
    for entry in entries:
        names = KindNames(kinds, kind, entry.symbols)
        if bool(entry.stands_if) != bool(entry.reason):
            raise refusal(entry.place, "reason", message("goes with 'stands_if', and only with it"))
        stands = names.formula(entry.stands_if) if entry.stands_if else node("truth", data=False)
        case = OwnFigure(names.formula(entry.formula), stands, entry.reason, tuple(map(names.input, entry.answer)))
        for name in entry.inputs:
            declared = inputs[known(name, inputs, message("input"))]
            inputs[name] = replace(declared, own_figures=(*declared.own_figures, case))
    return inputs


def named_by(declared: Input) -> Iterator[str]:
    """The inputs that its derivation and its own-figure cases name, as a kind's formulas name them."""
    if how := declared.derivation:
        yield from filter(None, (how.source, *how.formula.symbols))
        yield from how.exact_to.symbols if how.exact_to else ()
    for case in declared.own_figures:
        yield from (*case.applies.symbols, *case.stands.symbols, *case.answers)


def _declared(kinds: Mapping[str, Kind], full_name: str) -> Input:
    kind, _, name = full_name.partition(".")
    return kinds[kind].inputs[name]


def _read_by(declared: Input) -> list[str]:
    return [name.rpartition(OF)[2] for name in named_by(declared)]


def refuse_cycles(kinds: Mapping[str, Kind]) -> None:
    """Raises InputError where inputs follow from each other."""
    inputs = {f"{kind.name}.{name}": one for kind in kinds.values() for name, one in kind.inputs.items()}
    reads = {name: _read_by(one) for name, one in inputs.items() if one.derivation}
    # An `unless` sees derived figures, but no other `unless`.
    lapses = {
        name: [other for other in one.unless.symbols if other in reads] for name, one in inputs.items() if one.unless
    }
    try:
        TopologicalSorter(reads | lapses).prepare()
    except CycleError as error:
        circle = error.args[1]
        names = " -> ".join(name.partition(".")[2] for name in circle[::-1])
        cause = message("inputs follow from each other: {circle}", circle=names)
        raise refusal(inputs[circle[0]].place, "derived", cause) from None


def with_sources(kinds: Mapping[str, Kind], names: Iterable[str]) -> frozenset[str]:
    """These inputs, and all that their figures go by, directly or not. Each is `kind.input`."""
    found = set(names)
    for name in (waiting := list(found)):
        waiting += (fresh := [one for one in _read_by(_declared(kinds, name)) if one not in found])
        found.update(fresh)
    return frozenset(found)
