"""Compiles the formulas by which some inputs of a kind follow from others."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from hullrules.errors import refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node, branches_of, node
from hullrules.formulas.types import NUMBER, Type, type_of
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import identifier, known
from hullrules.rulebook.inputs import Derivation, Input, Kind
from hullrules.rulebook.linking import input_type


def with_derivations(kind: str, plain: Mapping[str, Input], entries: Iterable[schema.DerivedEntry]) -> dict[str, Input]:
    """The kind's inputs, each with its derivation if it has one."""
    inputs = dict(plain)
    for entry in entries:
        source = f"{kind}.{known(entry.source, inputs, 'input')}"
        lets: dict[str, Node] = {}
        for name, definition in entry.let.items():
            if name in inputs:
                raise refusal(name.place, name, message("is an input already"))
            lets[identifier(name)] = _written_out(name, definition, kind, inputs, lets)[0]
        for name, definition in entry.inputs.items():
            declared = inputs[known(name, inputs, "input")]
            formula, found = _written_out(name, definition, kind, inputs, lets)
            if found != NUMBER or declared.type not in ("number", "ratio"):
                raise refusal(name.place, name, message("only a number can be derived, by a formula that gives one"))
            if declared.derivation or declared.default is not None:
                raise refusal(name.place, name, message("has a default, or is derived already"))
            conditions = [when for when, _ in branches_of(formula)] if formula.op == "cases" else []
            applies = node("or", *conditions, node("truth", data=not conditions))
            inputs[name] = replace(
                declared, derivation=Derivation(source, applies, formula, entry.otherwise, entry.within)
            )
    _refuse_cycles(kind, inputs)
    return inputs


def _written_out(
    name: Text, definition: object, kind: str, inputs: Mapping[str, Input], lets: Mapping[str, Node]
) -> tuple[Node, Type]:
    """In the inputs alone, as `kind.input`."""

    def inlined(part: Node) -> Node:
        if part.op == "manual":
            raise ValueError(message("leave the branch out, or use 'conflicts'; manual() is for rules"))
        if part.op == "symbol" and part.data in lets:
            return lets[part.data]
        if part.op in ("symbol", "given"):
            return node(part.op, data=f"{kind}.{known(Text(part.data).at(name.place), inputs, 'input')}")
        return node(part.op, *map(inlined, part.args), data=part.data) if part.args else part

    try:
        formula = inlined(lower(parse(definition, name, name.place)))
        return formula, type_of(formula, lambda full: input_type(inputs[full.partition(".")[2]]))
    except ValueError as error:
        raise refusal(name.place, name, str(error)) from None


def _read_by(how: Derivation) -> list[str]:
    return [full.partition(".")[2] for full in (how.source, *how.formula.symbols)]


def _refuse_cycles(kind: str, inputs: Mapping[str, Input]) -> None:
    reads = {name: _read_by(one.derivation) for name, one in inputs.items() if one.derivation}
    # An `unless` sees derived figures, but no other `unless`.
    lapses = {
        name: [other for other in reads if f"{kind}.{other}" in one.unless.symbols]
        for name, one in inputs.items()
        if one.unless
    }
    try:
        TopologicalSorter(reads | lapses).prepare()
    except CycleError as error:
        circle = error.args[1]
        cause = message("inputs follow from each other: {circle}", circle=" -> ".join(circle[::-1]))
        raise refusal(inputs[circle[0]].place, "derived", cause) from None


def sources_of(kind: Kind, name: str) -> set[str]:
    """The inputs of its kind from which one may be derived, directly or not."""
    how = kind.inputs[name].derivation
    return {one for read in (_read_by(how) if how else ()) for one in (read, *sources_of(kind, read))}
