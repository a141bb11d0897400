"""Runs the worked examples that rule files carry."""

from collections.abc import Iterator
from dataclasses import replace
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

from hullrules.errors import InputError, Problem, hint, refusal
from hullrules.evaluation.check import VesselCheck, evaluators, record_value
from hullrules.evaluation.results import results_of
from hullrules.evaluation.stated import Taking
from hullrules.files.scalars import read_number
from hullrules.files.yaml_tree import Text
from hullrules.formulas.kernels import trapping
from hullrules.intake.reader import VesselReader
from hullrules.messages import message
from hullrules.rulebook.compile_scope import known
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.samples import target_of
from hullrules.rulebook.schema import ExampleEntry, ExpectEntry
from hullrules.rulebook.sources import Sources, for_kind
from hullrules.selection.provisions import View
from hullrules.ships.constraints import contradictions
from hullrules.ships.vessel import Vessel

# Expected figures are written to seven digits.
TOLERANCE = 2e-6


class Example(NamedTuple):
    """One worked example, and the layer that states it."""

    rule: str
    layer: int
    entry: ExampleEntry
    # What the rule's `example_inputs` state; the example's own inputs go over them.
    shared: dict[Text, Any]


def examples_in(sources: Sources) -> Iterator[Example]:
    """Those of every rule and of every addition to one."""
    for name, source in sources.rules.items():
        for layer, file in ((source.layer, source.file), *source.additions):
            for entry in file.examples:
                yield Example(name, layer, entry, source.file.example_inputs | file.example_inputs)


def run_example(book: RuleBook, example: Example, compares: bool = True) -> list[Problem]:
    """How the rule's answer differs from what the example expects; nothing if it does not.

    Unless it `compares`, each stated figure stands whatever the computed one is.
    """
    entry, rule = example.entry, book.rules[example.rule]
    try:
        if entry.kind:
            rule = book.rules[
                known(for_kind(Text(rule.id).at(entry.kind.place), entry.kind), book.rules, message("rule"))
            ]
        vessel, pinned = _vessel(book, rule, example)
        found = _answer(_lenient(book, vessel, example), rule, vessel, pinned, entry, compares)
        wanted = _expected(rule, entry.expect)
    except InputError as error:
        return list(error.problems)
    return [
        Problem(
            entry.place,
            message("example '{title}'", title=entry.title),
            message("{name} is {found}, but {value} is expected", name=name, found=found.get(name), value=value),
        )
        for name, value in wanted.items()
        if not _agree(found.get(name), value)
    ]


def _lenient(book: RuleBook, vessel: Vessel, example: Example) -> RuleBook:
    """Without the ship's conflicts with what an example has from the sample ship, which it did not choose."""
    rule, ship = book.rules[example.rule], book.kinds[SHIP]
    names = Namespace(book.kinds, book.books, book.values)
    stated = {".".join(target_of(names, rule, key)) for key in (*example.shared, *example.entry.inputs)}
    borrowed = {f"{SHIP}.{name}" for name in vessel.ship.merged} - stated
    conflicts = tuple(one for one in ship.conflicts if borrowed.isdisjoint(one.formula.symbols))
    return replace(book, kinds=book.kinds | {SHIP: replace(ship, conflicts=conflicts)})


def _agree(found: object, wanted: object) -> bool:
    if isinstance(found, float) and isinstance(wanted, float):
        return isclose(found, wanted, rel_tol=TOLERANCE, abs_tol=1e-12)
    return found == wanted


def _expected(rule: Rule, expect: ExpectEntry) -> dict[str, object]:
    values = expect.values | ({} if expect.value is None else {rule.id: expect.value})
    for name in values.keys() - rule.outputs.keys():
        raise refusal(expect.place, name, message("is not a value of this rule{hint}", hint=hint(name, rule.outputs)))
    wanted = expect.model_dump(exclude={"place", "value", "values"}, exclude_none=True)
    wanted |= {name: sorted(wanted[name]) for name in ("missing", "given") if name in wanted}
    if not wanted and not values:
        raise refusal(expect.place, "expect", message("expects nothing"))
    return wanted | {name: None if value == "none" else value for name, value in values.items()}


def _answer(
    book: RuleBook, rule: Rule, vessel: Vessel, pinned: dict[str, float], entry: ExampleEntry, compares: bool
) -> dict[str, Any]:
    check = VesselCheck(vessel.hull, vessel.contract.day)
    with trapping():
        [(_, evaluator)] = evaluators(book, [vessel], View(entry.as_of), pinned)
        evaluator = evaluator if compares else evaluator.with_figures(Taking.STATED)
        for name in rule.outputs:
            record_value(evaluator, rule.kind, name, [check])
        result = results_of(evaluator, rule.kind, rule)(0) if rule.is_check else None
    found: dict[str, Any] = check.values.get(rule.kind, {}) | check.candidate_values.get(rule.kind, {})
    return found | (
        result._asdict() | {"missing": sorted(result.missing), "given": sorted(result.given)} if result else {}
    )


def _vessel(book: RuleBook, rule: Rule, example: Example) -> tuple[Vessel, dict[str, float]]:
    """A ship with one component of the rule's kind and of each kind linked to it, each called as its kind."""
    entry = example.entry
    under = book.books[known(entry.book, book.books, message("book")) if entry.book else next(iter(rule.chains))]
    stated: dict[str, dict[str, Any]] = {name: {} for name in (rule.kind, *book.kinds[rule.kind].links)}
    stated[SHIP] = dict(under.sample_ship)
    pinned: dict[str, float] = {}
    for key, written in (*example.shared.items(), *entry.inputs.items()):
        kind, name = target_of(Namespace(book.kinds, book.books, book.values), rule, key)
        if kind:
            stated.setdefault(kind, {})[Text(name).at(key.place)] = written
        elif written is None:
            pinned.pop(name, None)
        else:
            try:
                pinned[name] = read_number(str(written))
            except ValueError as error:
                raise refusal(key.place, key, str(error)) from None
    dates = {"contract_signed": str(entry.contract), "keel_laid": entry.keel_laid and str(entry.keel_laid)}
    fields = stated.pop(SHIP) | dates | {"hull": "example", "adopt": entry.adopt}
    fields["components"] = {
        kind: {"kind": kind} | {link: link for link in book.kinds[kind].links if link in stated} | inputs
        for kind, inputs in stated.items()
    }
    reader = VesselReader(book)
    vessel = reader.vessel(fields, entry.place, Path())
    problems = list(contradictions(book, [vessel])) if vessel else reader.problems
    if vessel is None or problems:
        raise InputError(*problems)
    return vessel, pinned
