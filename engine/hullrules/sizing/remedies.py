"""Finds the smallest single changes of a scantling or a material that mend a failing hull."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.verdict import FAIL
from hullrules.rulebook.inputs import InputValue
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel
from hullrules.sizing.bench import Answers, Bench, Key, Setting, title
from hullrules.sizing.scans import distance, scan


class Remedy(NamedTuple):
    """One input at a value that can be ordered. `mends` names checks as "component: check"."""

    input: str
    current: InputValue
    value: InputValue
    unit: str
    mends: tuple[str, ...]


@dataclass(frozen=True)
class VesselRemedies:
    """What would mend one hull. The best come first: see `single_changes`."""

    hull: str
    contract_date: date
    remedies: list[Remedy]
    failing: list[str]
    # The failing checks that no single change mends.
    unmended: list[str]

    def best_for(self, component: str, check: str) -> Remedy | None:
        return next((one for one in self.remedies if f"{component}: {check}" in one.mends), None)


def remedies_of(book: RuleBook, vessel: Vessel, view: View, checked: VesselCheck) -> VesselRemedies:
    """No remedy fails or opens a check that is in order."""
    if checked.verdict != "fails":
        return VesselRemedies(vessel.hull, vessel.contract.day, [], [], [])
    bench = Bench(book, vessel, [view])
    now = bench.run([{}], {})
    failing = bench.named(now.codes[:, 0] == FAIL)
    keys = [key for key in inputs_behind(bench, failing) if bench.stated(key) is not None]
    found = [remedy for _, remedy in single_changes(bench, keys, {}, now, now.codes[:, 0] == FAIL)]
    unmended = [name for name in failing if not any(name in one.mends for one in found)]
    return VesselRemedies(vessel.hull, vessel.contract.day, found, list(failing), unmended)


def single_changes(
    bench: Bench, keys: Iterable[Key], base: Setting, now: Answers, wrong: Any
) -> list[tuple[Key, Remedy]]:
    """For each input, the value nearest its own that puts the most of the `wrong` checks in order.

    Those that mend the most come first, then those that a mended check itself compares, then the smallest changes.
    """
    found = []
    for key, (values, answers) in scan(bench, keys, base).items():
        declared, current = bench.declared(key), base.get(key, bench.stated(key))
        assert current is not None
        is_worse = (now.is_in_order & ~answers.is_in_order) | ((now.codes != FAIL) & (answers.codes == FAIL))
        mended = wrong[:, None] & answers.is_in_order
        counts = np.where(is_worse.any(axis=0), 0, mended.sum(axis=0))
        if most := counts.max():
            change, at = min((distance(declared, current, values[at]), at) for at in np.flatnonzero(counts == most))
            remedy = Remedy(title(key), current, values[at], declared.unit, bench.named(mended[:, at]))
            is_compared = any(key in _compared_by(bench, check) for check in remedy.mends)
            found.append((-most, not is_compared, change, key, remedy))
    return [(key, remedy) for *_, key, remedy in sorted(found, key=lambda one: one[:4])]


def _compared_by(bench: Bench, check: str) -> set[Key]:
    """The inputs that a check holds against its limits, or names in its condition; not those behind a formula."""
    component, _, name = check.rpartition(": ")
    if (rule := bench.book.rules.get(name)) is None:
        return set()
    owners = {kind: other for part in bench.vessel.parts if part.name == component for kind, other in part.links}
    owners[rule.kind] = component
    found = set()
    for text in rule.revisions:
        compared = text.check and (text.check.actual or text.check.holds)
        for case, symbol in product(text.cases, compared.symbols if compared else ()):
            while symbol in case.lets and case.lets[symbol].op == "symbol":
                symbol = case.lets[symbol].data
            if (link := case.links.get(symbol)) and link.source == "input" and link.kind in owners:
                found.add((owners[link.kind], link.name))
    return found


def inputs_behind(bench: Bench, checks: Iterable[str]) -> list[Key]:
    """The scantlings and materials that these checks, or the rules that they draw on, may read."""
    book, links = bench.book, {part.name: dict(part.links) for part in bench.vessel.parts}
    seen: set[tuple[str, str]] = set()
    found: dict[Key, None] = {}

    def follow(component: str, rule: Rule) -> None:
        seen.add((component, rule.id))
        owners = {**links.get(component, {}), rule.kind: component}
        for kind, _, name in (one.partition(".") for one in sorted(rule.inputs)):
            if kind in owners and book.kinds[kind].inputs[name].step:
                found[owners[kind], name] = None
        for used in (book.rules[name] for name in rule.uses):
            if used.kind in owners and (owners[used.kind], used.id) not in seen:
                follow(owners[used.kind], used)

    for component, _, name in (one.rpartition(": ") for one in checks):
        if name in book.rules:
            follow(component, book.rules[name])
    return list(found)
