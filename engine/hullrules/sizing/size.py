"""From what is known so far: the range of each scantling, a set that passes, and what to state next."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import Any, NamedTuple

import numpy as np

from hullrules.evaluation.check import HullVerdict, check_vessels
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import OPEN
from hullrules.rulebook.index import clause_name
from hullrules.rulebook.inputs import InputValue
from hullrules.rulebook.model import RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel
from hullrules.sizing.bench import Bench, Key, Setting, lacking, title, with_setting
from hullrules.sizing.proposal import propose
from hullrules.sizing.scans import SUBDIVISIONS, scan
from hullrules.sizing.solve import rounded_inward

REFINEMENTS = 5


class Size(NamedTuple):
    """One scantling, with all others as proposed. An end that no check bounds is None."""

    input: str
    least: float | None
    greatest: float | None
    proposed: float
    unit: str
    # As "component: check", those of the least value first; and the clause of each.
    governed_by: tuple[str, ...]
    clauses: tuple[str, ...]
    # None where the design does not state it.
    current: InputValue | None


class NextInput(NamedTuple):
    """An absent input, and the open checks that ask for it."""

    input: str
    opens: tuple[str, ...]


@dataclass(frozen=True)
class VesselSizes:
    """`verdict` and `failing` are those of the design as proposed."""

    hull: str
    contract_date: date
    sizes: list[Size]
    next_inputs: list[NextInput]
    verdict: HullVerdict
    failing: list[str]


class _End(NamedTuple):
    inside: float
    outside: float
    # The lines that must be in order, and those that give way just outside.
    lines: Any
    governing: Any


def size_vessel(book: RuleBook, vessel: Vessel, views: Sequence[View]) -> tuple[VesselSizes, Vessel]:
    """What passes under all the views, and the vessel with it. A stated scantling stays if it passes."""
    bench = Bench(book, vessel, views)
    setting = propose(bench, views)
    sized = with_setting(vessel, setting)
    checks = [check_vessels(book, [sized], view)[0] for view in views]
    results = [result for checked in checks for result in checked.results]
    verdicts = {checked.verdict for checked in checks}
    verdict: HullVerdict = "fails" if "fails" in verdicts else "open" if "open" in verdicts else "met"
    failing = list(dict.fromkeys(f"{one.component}: {one.check}" for one in results if one.status == "fail"))
    found = _sizes(bench, setting, results), _next_inputs(bench, results)
    return VesselSizes(vessel.hull, vessel.contract.day, *found, verdict, failing), sized


def _sizes(bench: Bench, setting: Setting, results: Sequence[Result]) -> list[Size]:
    scantlings = (
        (component, name)
        for component, kind in bench.kinds.items()
        for name, one in sorted(kind.inputs.items(), key=lambda pair: list(kind.groups).index(pair[1].group))
        if one.role == "scantling"
    )
    values = {key: value for key in scantlings if isinstance(value := setting.get(key, bench.stated(key)), float)}
    ends = _refined(bench, setting, _coarse_ends(bench, setting, values))
    clause_of = {f"{one.component}: {one.check}": clause_name(one.book, one.clause) for one in results}
    sizes = []
    for key, value in values.items():
        low, high = (ends.get((key, is_low)) for is_low in (True, False))
        governing = tuple(dict.fromkeys(name for end in (low, high) if end for name in bench.named(end.governing)))
        if key in setting or any(name in clause_of for name in governing):
            least, greatest = (
                low and rounded_inward(low.inside, ROUND_CEILING),
                high and rounded_inward(high.inside, ROUND_FLOOR),
            )
            clauses = tuple(clause_of.get(name, "") for name in governing)
            sizes.append(
                Size(
                    title(key), least, greatest, value, bench.declared(key).unit, governing, clauses, bench.stated(key)
                )
            )
    return sizes


def _coarse_ends(bench: Bench, setting: Setting, values: Mapping[Key, float]) -> dict[tuple[Key, bool], _End]:
    """By input and whether it is the low one, each end of the range in which the proposed value lies."""
    now, ends = bench.run([{}], setting), {}
    for key, found in scan(bench, values, setting).items():
        numbers, lines = np.array(found.values), now.is_in_order[:, 0]
        fine = found.answers.is_in_order[lines].all(axis=0)
        for is_low, beyond in ((True, numbers < values[key]), (False, numbers > values[key])):
            if (wrong := np.flatnonzero(beyond & ~fine)).size:
                at = wrong[-1] if is_low else wrong[0]
                inner = at + 1 if is_low else at - 1
                inside = numbers[inner] if 0 <= inner < len(numbers) and beyond[inner] else values[key]
                ends[key, is_low] = _End(float(inside), numbers[at], lines, lines & ~found.answers.is_in_order[:, at])
    return ends


def _refined(bench: Bench, setting: Setting, ends: Mapping[tuple[Key, bool], _End]) -> dict[tuple[Key, bool], _End]:
    """Narrows each end down between two values that can be ordered."""
    found = dict(ends)
    open_ends = [name for name in ends if bench.declared(name[0]).type != "integer"]
    for _ in range(REFINEMENTS if open_ends else 0):
        numbers = {name: np.linspace(found[name].inside, found[name].outside, SUBDIVISIONS + 1) for name in open_ends}
        answers = bench.run([{key: number} for (key, _), own in numbers.items() for number in own.tolist()], setting)
        for position, (name, own) in enumerate(numbers.items()):
            wrong = (
                found[name].lines[:, None] & ~answers.is_in_order[:, position * len(own) : (position + 1) * len(own)]
            )
            if at := int(np.argmax(wrong.any(axis=0))):
                found[name] = found[name]._replace(inside=float(own[at - 1]), outside=own[at], governing=wrong[:, at])
    return found


def _next_inputs(bench: Bench, results: Sequence[Result]) -> list[NextInput]:
    asking: dict[Key, dict[str, None]] = {}
    for result in (one for one in results if one.status in OPEN):
        for key in lacking(bench.kinds, result):
            if key[1] not in bench.kinds[key[0]].inputs or bench.stated(key) is None:
                asking.setdefault(key, {})[f"{result.component}: {result.check}"] = None
    return sorted(
        (NextInput(title(key), tuple(checks)) for key, checks in asking.items()), key=lambda one: -len(one.opens)
    )
