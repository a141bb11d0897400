"""Names the stated figures that move a result, each beside the computed one."""

from collections.abc import Iterator, Sequence
from math import isnan
from typing import NamedTuple

from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.ways import Fork
from hullrules.formulas.facts import Fact, union
from hullrules.formulas.plan import cell
from hullrules.formulas.program import Column
from hullrules.messages import message
from hullrules.rulebook.model import Rule


class Difference(NamedTuple):
    """`input` is named as under a result's `missing`. `computed` is None where the other inputs leave it open."""

    input: str
    stated: float
    computed: float | None
    unit: str

    @property
    def sentence(self) -> str:
        digits = next(n for n in range(4, 18) if f"{self.stated:.{n}g}" != f"{self.computed or 0:.{n}g}" or n == 17)
        stated = _figure(self.stated, digits, self.unit)
        if self.computed is None:
            return message("{input} is stated as {stated}.", input=self.input, stated=stated)
        computed = _figure(self.computed, digits, self.unit)
        return message(
            "{input} is stated as {stated}, and computed as {computed}.",
            input=self.input,
            stated=stated,
            computed=computed,
        )


def _figure(number: float, digits: int, unit: str) -> str:
    is_whole = abs(number) >= 10**digits
    return f"{number:.0f} {unit}".strip() if is_whole else f"{number:.{digits}g} {unit}".strip()


class Differences:
    """Those of one check, for each row of the batch. Make it inside `trapping()`."""

    def __init__(self, evaluator: Evaluator, fork: Fork, component: str, rule: Rule) -> None:
        self._evaluator, self._component = evaluator, component
        # A figure that agrees with the other stated ones may differ once those are computed.
        self._facts = union(way.apply(component, rule).verdict.status.facts for _, way in fork.ways)
        differing = self._facts.named("differs")
        self._stated = {fact: evaluator.batch.sources[fact.component](fact.subject) for fact in differing}
        self._taken = [{fact: list(_columns(way, fact)) for fact in differing} for _, way in fork.ways]

    def _name(self, fact: Fact) -> str:
        return self._evaluator.wording.input_name(fact, self._component)

    def at(self, row: int, way: int) -> tuple[Difference, ...]:
        """Those for which this way of the fork takes the computed figure."""
        found = []
        for fact, columns in self._taken[way].items():
            stated = float(cell(self._stated[fact], row))
            taken = (float(cell(column, row)) for column in columns)
            computed = max((one for one in taken if not isnan(one)), key=abs, default=None)
            if computed != stated and cell(self._facts.mask(fact), row):
                unit = self._evaluator.batch.declared(fact.component, fact.subject).unit
                found.append(Difference(self._name(fact), stated, computed, unit))
        return tuple(found)

    def answers(self, row: int, differences: Sequence[Difference]) -> list[str]:
        """The figures themselves, which can be corrected or taken out, and then what else settles the difference."""
        settling = (fact for fact in self._facts.named("settles") if cell(self._facts.mask(fact), row))
        return [*(one.input for one in differences), *map(self._name, settling)]


def _columns(way: Evaluator, fact: Fact) -> Iterator[Column]:
    """The figure that is taken for a stated input: as a derived input, or as each value that it stands for."""
    if way.batch.declared(fact.component, fact.subject).derivation:
        yield way.input(fact.component, fact.subject).column
    for rule in way.book.rules_of(way.batch.parts[fact.component].kind):
        for output in rule.outputs.values():
            if output.given == fact.subject:
                yield way.value(fact.component, output.id).column
