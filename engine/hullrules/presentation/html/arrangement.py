"""Sorts a hull's results into the parts of its report."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hullrules.evaluation.results import Result
from hullrules.evaluation.telling import is_opened_by_figures
from hullrules.evaluation.verdict import OPEN, Status
from hullrules.presentation.summary.results import is_strength, open_items, ranked
from hullrules.rulebook.inputs import SHIP, Input, Kind, Words
from hullrules.rulebook.model import Link, Rule, RuleBook
from hullrules.ships.vessel import Vessel


class Block(NamedTuple):
    """The results of one group of a component. `title` is None where the kind has a single group."""

    component: str
    title: Words | None
    results: list[Result]


class OpenBunch(NamedTuple):
    """A component's open results of one status, and the inputs that they ask for, the most wanted first."""

    component: str
    status: Status
    results: list[Result]
    wanted: list[str]


class Arrangement(NamedTuple):
    """Blocks are in the order of the design, and `failures` the worst first."""

    failures: list[Result]
    calculated: list[Block]
    declared: list[Block]
    open_items: list[Block]
    # For the summary: what is required of strength where a figure is still to be stated, and all that is open.
    required: list[Result]
    bunches: list[OpenBunch]


def kinds_of(book: RuleBook, vessel: Vessel) -> dict[str, Kind]:
    """The ship and each component, in the file's order."""
    return {SHIP: book.kinds[SHIP]} | {part.name: book.kinds[part.kind] for part in vessel.parts}


def declared_input(book: RuleBook, kinds: Mapping[str, Kind], component: str, source: str) -> Input | None:
    """The input that a line of a component's calculation names."""
    owner, _, name = source.rpartition(".")
    return (kinds.get(owner or component) or book.kinds[owner]).inputs.get(name)


def is_declaration(book: RuleBook, rule: Rule) -> bool:
    """A check that, under every text, the designer answers or that reads nothing but stated choices."""

    def is_choice(link: Link | None) -> bool:
        return link is not None and link.source == "input" and not book.kinds[link.kind].inputs[link.name].is_numeric

    return all(
        check.needs_answer
        or (check.holds and all(is_choice(case.links.get(name)) for case in text.cases for name in check.holds.symbols))
        for text in rule.revisions
        if (check := text.check)
    )


def arranged(
    book: RuleBook, kinds: Mapping[str, Kind], results: Iterable[Result], numbers: Mapping[tuple[str, str], int]
) -> Arrangement:
    """`kinds` has the components in the file's order, and `numbers` the place of each check in the calculation."""
    components = list(kinds)

    def place(result: Result) -> tuple[int, int, bool, float]:
        rule = book.rules[result.check]
        group = list(kinds[result.component].groups).index(rule.group)
        number = numbers.get((result.component, result.check), float("inf"))
        return components.index(result.component), group, not is_strength(rule), number

    def blocks(listed: Iterable[Result]) -> list[Block]:
        found: dict[tuple[str, str], Block] = {}
        for result in listed:
            groups, group = kinds[result.component].groups, book.rules[result.check].group
            block = Block(result.component, groups[group] if len(groups) > 1 else None, [])
            found.setdefault((result.component, group), block).results.append(result)
        return list(found.values())

    ordered = sorted(results, key=place)
    judged = [one for one in ordered if one.status in ("uncertain", "advice", "pass") and not one.missing]
    lacking = (one for one in ordered if one.status == "missing" and one.limit is not None)
    return Arrangement(
        failures=ranked(one for one in ordered if one.status == "fail"),
        calculated=blocks(one for one in judged if not is_declaration(book, book.rules[one.check])),
        declared=blocks(one for one in judged if is_declaration(book, book.rules[one.check])),
        open_items=blocks(open_items(ordered)),
        required=[one for one in lacking if is_strength(book.rules[one.check])],
        bunches=_bunches(ordered),
    )


def _bunches(results: list[Result]) -> list[OpenBunch]:
    """Those that may hide a failure behind a stated figure stand first, and apart."""
    found: dict[tuple[str, Status, bool], list[Result]] = {}
    for result in ranked(one for one in results if one.status in OPEN):
        found.setdefault((result.component, result.status, is_opened_by_figures(result)), []).append(result)
    return [
        OpenBunch(
            *key[:2], own, [name for name, _ in Counter(name for one in own for name in one.missing).most_common()]
        )
        for key, own in sorted(found.items(), key=lambda entry: not entry[0][2])
    ]
