"""What a column of numbers rests on, row by row."""

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from hullrules.formulas.plan import PlanStep, anywhere, everywhere
from hullrules.formulas.program import Mask

FactKind: TypeAlias = Literal[
    "missing",
    "manual",
    "answer",
    "option",
    "contradicted",
    "differs",
    "settles",
    "own",
    "inapplicable",
    "settled",
    "default",
    "given",
    "read",
    "varied",
    "used",
]


class Fact(NamedTuple):
    """`subject` is an input's name; for `used` a rule's id; for `manual`, `inapplicable` and `settled` a reason.

    `answer` names an input that answers a `manual`, and `option` one that does so beside the user's word.
    `contradicted` goes with a `manual` whose cause is that inputs contradict each other, and has the same reason.
    `differs` is a stated figure that is not the computed one, and `settles` an input that could settle that.
    `own` is such a figure that stands as the user's own.
    `read` is a stated input, where a batch tracks those.
    `varied` marks the input that a search varies, so that all which rests on it can be found.
    """

    kind: FactKind
    subject: str
    component: str = ""
    # For `used`: the revisions that went into the text. For `own`: the position of the case in which it stands.
    revisions: tuple[int, ...] = ()


_GAPS = frozenset(("missing", "manual", "answer", "option", "contradicted"))
_KIND = itemgetter(0)


def _is_gap(fact: Fact) -> bool:
    return fact.kind in _GAPS


class Facts:
    """Most facts hold for every row, so only the others carry a mask."""

    __slots__ = ("always", "sometimes")

    def __init__(self, always: Iterable[Fact] = (), sometimes: Mapping[Fact, Mask] | None = None) -> None:
        self.always, self.sometimes = frozenset(always), sometimes or {}
        if sometimes and (settled := [fact for fact, mask in sometimes.items() if type(mask) is np.bool_]):
            self.always |= {fact for fact in settled if sometimes[fact]}
            self.sometimes = {fact: mask for fact, mask in sometimes.items() if type(mask) is not np.bool_}

    def __or__(self, other: "Facts") -> "Facts":
        if other is NO_FACTS or other is self:
            return self
        if self is NO_FACTS:
            return other
        always = self.always | other.always
        if not (self.sometimes or other.sometimes):
            return Facts(always)
        sometimes = {fact: mask for fact, mask in self.sometimes.items() if fact not in always}
        for fact, mask in other.sometimes.items():
            if fact not in always:
                sometimes[fact] = sometimes[fact] | mask if fact in sometimes else mask
        return Facts(always, sometimes)

    def __and__(self, other: "Facts") -> "Facts":
        always = self.always & other.always
        shared = ((self.always | self.sometimes.keys()) & (other.always | other.sometimes.keys())) - always
        return Facts(always, {fact: self.mask(fact) & other.mask(fact) for fact in shared})

    def mask(self, fact: Fact) -> Mask:
        return np.True_ if fact in self.always else self.sometimes.get(fact, np.False_)

    def only(self, rows: Mask) -> "Facts":
        if type(rows) is not PlanStep:
            return self if rows else NO_FACTS
        narrowed = {fact: mask & rows for fact, mask in self.sometimes.items()}
        return Facts((), dict.fromkeys(self.always, rows) | narrowed)

    def filtered(self, keep: Callable[[Fact], bool]) -> "Facts":
        return Facts(filter(keep, self.always), {fact: mask for fact, mask in self.sometimes.items() if keep(fact)})

    def without(self, kind: str) -> "Facts":
        if self.sometimes:
            return self.filtered(lambda fact: fact.kind != kind)
        return Facts([fact for fact in self.always if fact.kind != kind])

    def recast(self, kind: FactKind) -> "Facts":
        """The same subjects, as facts of another kind."""
        sometimes = {fact._replace(kind=kind): mask for fact, mask in self.sometimes.items()}
        return Facts((fact._replace(kind=kind) for fact in self.always), sometimes)

    def kinds(self) -> set[str]:
        """Those that may hold in some row."""
        return {*map(_KIND, self.always), *map(_KIND, self.sometimes)}

    def gaps_only(self, unknown: Mask) -> "Facts":
        """Drops the absent inputs from the rows that were decided without them."""
        if everywhere(unknown) or _GAPS.isdisjoint(self.kinds()):
            return self
        return self.filtered(lambda fact: not _is_gap(fact)) | self.filtered(_is_gap).only(unknown)

    def rows_with(self, kind: str) -> Mask:
        if kind in map(_KIND, self.always):
            return np.True_
        rows = np.False_
        for fact, mask in self.sometimes.items():
            if fact.kind == kind:
                rows = rows | mask
        return rows

    def named(self, kind: str) -> list[Fact]:
        """Those of this kind that may hold in some row."""
        return sorted([fact for fact in (*self.always, *self.sometimes) if fact.kind == kind])

    def at(self, row: int) -> frozenset[Fact]:
        if not self.sometimes:
            return self.always
        return self.always.union(fact for fact, mask in self.sometimes.items() if mask.value[row])


NO_FACTS = Facts()


def union(parts: Iterable[Facts]) -> Facts:
    """All that any of these has."""
    first, others = NO_FACTS, []
    for part in parts:
        if first is NO_FACTS:
            first = part
        elif part is not NO_FACTS:
            if part.sometimes or first.sometimes:
                first |= part
            else:
                others.append(part.always)
    if not others:
        return first
    return first | Facts(frozenset().union(*others)) if first.sometimes else Facts(first.always.union(*others))


def fact_where(rows: Mask, fact: Fact) -> Facts:
    """One fact, for these rows."""
    return Facts([fact]).only(rows) if anywhere(rows) else NO_FACTS


def contradiction(reason: str, inputs: Iterable[tuple[str, str]]) -> Facts:
    """Leaves a check open until one of these inputs, each with its component, is corrected."""
    answers = (Fact("answer", name, component) for component, name in inputs)
    return Facts([Fact("manual", reason), Fact("contradicted", reason), *answers])
