"""Finds the values of one input at which every check that depends on it passes.

The input's whole valid range is scanned, and each place where any check changes its verdict or its governing limit is
narrowed down to the last digit shown. Checks are followed one by one, so a narrow overlap of two is not missed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.messages import message, quoted
from hullrules.rulebook.inputs import SHIP, Input, InputValue
from hullrules.rulebook.model import RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.columns import encode
from hullrules.ships.vessel import Vessel
from hullrules.sizing.probe import Probe
from hullrules.sizing.scans import FAR

SCAN_POINTS = 2000
SUBDIVISIONS, REFINEMENTS = 32, 7
DIGITS = 7


class End(NamedTuple):
    """One end of a range, rounded inward."""

    value: float
    # The check, as "component: check", or the constraint between inputs, that gives way just beyond this end.
    # Empty where the input's own valid range ends here.
    governed_by: tuple[str, ...]


class Range(NamedTuple):
    """Values that all pass, the ends included."""

    low: End
    high: End


@dataclass(frozen=True)
class VesselSolution:
    """The values of one input at which a hull passes."""

    hull: str
    contract_date: date
    input: str
    unit: str
    current: InputValue | None
    current_passes: bool
    # For a number.
    ranges: list[Range]
    # For a choice or a yes-or-no.
    choices: list[InputValue]
    # The checks that depend on the input; those that are missing or manual at every value are left out of the range.
    checks: list[str]
    unsettled: list[str]
    # Where there is no value: the checks that pass nowhere, or else those that are never all met at once.
    conflicts: list[str]
    # Whether no check fails at some value, though none is known to pass there either.
    may_pass: bool = False


def solve_vessel(book: RuleBook, vessel: Vessel, view: View, target: str) -> VesselSolution:
    """The values of `target`, written as COMPONENT.INPUT, at which the vessel passes."""
    component, declared = _target(book, vessel, target)
    probe = Probe(book, vessel, view, component, declared.name)
    current = (vessel.ship if component == SHIP else vessel.components[component]).merged.get(declared.name)
    options: list[InputValue] = [False, True] if declared.type == "boolean" else [*declared.choices]
    trials = np.array([encode(option, {}) for option in options]) if options else _trials(probe, declared, current)
    found = probe.run(trials)
    unsettled = [name for name, response in found.checks.items() if response.is_open.all()]
    passing = {name: response.is_in_order for name, response in found.checks.items() if name not in unsettled}
    passing |= {message("input: {cause}", cause=quoted(cause)): ~broken for cause, broken in found.constraints.items()}
    fine = np.all([np.ones(len(trials), dtype=bool), *passing.values()], axis=0)
    unfailed = [
        passes | found.checks[name].is_open if name in found.checks else passes for name, passes in passing.items()
    ]
    ranges = [] if options else _ranges(trials, fine, passing)
    choices = [option for option, is_fine in zip(options, fine, strict=False) if is_fine]
    return VesselSolution(
        hull=vessel.hull,
        contract_date=vessel.contract.day,
        input=target,
        unit=declared.unit,
        current=current,
        current_passes=current is not None and bool(fine[trials == encode(current, {})].all()),
        ranges=ranges,
        choices=choices,
        checks=list(found.checks),
        unsettled=unsettled,
        conflicts=[] if ranges or choices else _conflicts(passing),
        may_pass=not (ranges or choices) and bool(np.all(unfailed, axis=0).any()),
    )


def _target(book: RuleBook, vessel: Vessel, target: str) -> tuple[str, Input]:
    component, _, name = target.rpartition(".")
    kinds = {SHIP: SHIP} | {part.name: part.kind for part in vessel.parts}
    if (component := component or SHIP) not in kinds:
        raise refusal(
            NOWHERE,
            "--for",
            message(
                "hull {hull} has no component '{component}'{hint}",
                hull=vessel.hull,
                component=component,
                hint=hint(component, kinds),
            ),
        )
    inputs = book.kinds[kinds[component]].inputs
    if name not in inputs:
        raise refusal(
            NOWHERE,
            "--for",
            message(
                "'{name}' is not an input of a {kind}{hint}", name=name, kind=kinds[component], hint=hint(name, inputs)
            ),
        )
    scopes = [one.scope for one in book.books.values()]
    scopes += [one.scope.formula for one in book.amendments.values() if one.scope]
    if component == SHIP and any(name in scope.symbols for scope in scopes):
        raise refusal(
            NOWHERE,
            "--for",
            message("'{name}' chooses which rules bind the ship, so it cannot be solved for", name=name),
        )
    if inputs[name].type in ("rows", "text"):
        raise refusal(NOWHERE, "--for", message("'{name}' is neither a number nor a choice", name=name))
    return component, inputs[name]


def _trials(probe: Probe, declared: Input, current: InputValue | None) -> Any:
    low = next((bound for bound in (declared.at_least, declared.above) if bound is not None), -FAR)
    high = next((bound for bound in (declared.at_most, declared.below) if bound is not None), FAR)
    magnitudes = np.geomspace(min(1e-3, (high - low) / 1e6), max(abs(low), abs(high)), SCAN_POINTS)
    scan: list[Any] = [
        np.linspace(low, high, SCAN_POINTS + 1),
        magnitudes,
        -magnitudes,
        [current] if type(current) is float else [],
    ]
    trials = np.concatenate(scan)
    for _ in range(REFINEMENTS + 1):
        trials = np.unique(np.round(trials) if declared.type == "integer" else trials)
        trials = scanned = trials[[not declared.out_of_range(trial) for trial in trials.tolist()]]
        edges = np.flatnonzero(probe.run(trials).turns)[:SCAN_POINTS]
        trials = np.concatenate([trials, np.linspace(trials[edges], trials[edges + 1], SUBDIVISIONS + 1).ravel()])
    return scanned


def rounded_inward(number: float, rounding: str, digits: int = DIGITS) -> float:
    """An end of a range, so that the figure shown passes."""
    return float(Context(digits, rounding).create_decimal(repr(number)))


def _ranges(trials: Any, fine: Any, passing: dict[str, Any]) -> list[Range]:
    def end(inside: int, outside: int, rounding: str) -> End:
        is_inner = 0 <= outside < len(trials)
        governing = tuple(name for name, passes in passing.items() if is_inner and not passes[outside])
        return End(rounded_inward(float(trials[inside]), rounding), governing)

    def ends(first: int, last: int) -> Range:
        low, high = end(first, first - 1, ROUND_CEILING), end(last, last + 1, ROUND_FLOOR)
        # A range narrower than the last digit is given as one value in full.
        exact = float(trials[(first + last) // 2])
        return (
            Range(low, high)
            if low.value <= high.value
            else Range(low._replace(value=exact), high._replace(value=exact))
        )

    runs = (list(rows) for is_fine, rows in groupby(range(len(trials)), fine.__getitem__) if is_fine)
    return [ends(run[0], run[-1]) for run in runs]


def _conflicts(passing: dict[str, Any]) -> list[str]:
    """Drops checks for as long as the rest still leave no value."""
    needed: Sequence[str] = list(passing)
    for name in reversed(passing):
        rest = [other for other in needed if other != name]
        if rest and not np.all([passing[other] for other in rest], axis=0).any():
            needed = rest
    return list(needed)
