"""Ways in which a rule book stays silent: a `manual` with no answer, an input with no reader, a default that hides."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, partial

import numpy as np

from hullrules.errors import Problem
from hullrules.evaluation.batch import Batch
from hullrules.evaluation.unread import read_apart_from_rules
from hullrules.formulas.arithmetic import is_false
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.plan import UNKNOWN, Plan
from hullrules.formulas.program import Column, Node, walk
from hullrules.messages import message
from hullrules.rulebook.inputs import OF, Input, InputValue
from hullrules.rulebook.model import LoadCase, Revision, Rule, RuleBook
from hullrules.ships.columns import encode
from hullrules.ships.vessel import Part


def silences(book: RuleBook, texts: Mapping[str, Sequence[Revision]], files: Collection[str]) -> Iterator[Problem]:
    """`texts` has each rule's reachable texts. Only what stands in these files is reported."""
    with trapping():
        found = [*_unread_inputs(book), *_hiding_defaults(book, texts, files)]
    found += [problem for name, own in texts.items() for text in own for problem in _dead_ends(book.rules[name], text)]
    yield from (problem for problem in found if problem.place.file in files)


def _dead_ends(rule: Rule, text: Revision) -> Iterator[Problem]:
    check, in_cases = text.check, bool(rule.written.head.cases)
    if check is None and all(output.given for output in rule.outputs.values() if output.case or not in_cases):
        return
    for condition in text.valid_for:
        if not condition.answers:
            yield Problem(
                condition.place,
                rule.id,
                message(
                    "outside 'valid_for' it is manual, and names no input that answers it; name one, or 'verified'",
                ),
            )
    formulas = [(text.places.get(name, text.place), one) for case in text.cases for name, one in case.lets.items()]
    if check:
        formulas += [(text.place, one) for one in (check.actual, check.holds, *dict(check.limits).values()) if one]
    for place, formula in formulas:
        if any(part.op == "manual" and not part.answers for part in walk(formula)):
            yield Problem(
                place,
                rule.id,
                message(
                    "a branch is manual, and names no input that answers it; name one, or 'verified'",
                ),
            )


def _unread_inputs(book: RuleBook) -> Iterator[Problem]:
    read = read_apart_from_rules(book).union(*(rule.inputs for rule in book.rules.values()))
    for kind in book.kinds.values():
        read.update(name.rpartition(OF)[2] for one in kind.conflicts for name in one.formula.symbols)
        read.update(name for one in kind.inputs.values() if one.unless for name in one.unless.symbols)
    declared = {
        f"{kind.name}.{name}": one for kind in book.kinds.values() for name, one in kind.declared_inputs.items()
    }
    # One declaration may serve several kinds.
    in_use = {(one.place, one.name) for name, one in declared.items() if name in read or one.is_informative}
    for one in declared.values():
        if (one.place, one.name) not in in_use:
            yield Problem(
                one.place,
                one.name,
                message("no rule reads this input; if it is only to be kept, mark it 'informative'"),
            )


def _hiding_defaults(
    book: RuleBook, texts: Mapping[str, Sequence[Revision]], files: Collection[str]
) -> Iterator[Problem]:
    """A figure that is read only by checks which defaults switch off must switch one of them on."""
    held = {name: [text for text in own if not text.repealed] for name, own in texts.items()}
    stating = cache(partial(_stating, book))
    off = {name: _switches(stating(""), own) for name, own in held.items() if book.rules[name].is_check}
    for name, switches in off.items():
        gates = {leaf for text in held[name] for one in text.applies_to for leaf in _valued(text.cases[0], one.formula)}
        for figure in sorted(book.rules[name].inputs - gates) if switches else ():
            readers = [rule.id for rule in book.rules.values() if figure in rule.inputs]
            is_own = _declared(book, figure).is_declared and all(off.get(one) for one in readers)
            if is_own and all(_switches(stating(figure), held[one]) for one in readers):
                place = _declared(book, switches[0]).place
                cause = message(
                    "its default switches off {name} even where {figure} is stated; say so under 'unless'",
                    name=name,
                    figure=figure,
                )
                yield Problem(place if place.file in files else book.rules[name].place, switches[0], cause)


def _declared(book: RuleBook, leaf: str) -> Input:
    kind, _, name = leaf.partition(".")
    return book.kinds[kind].inputs[name]


def _valued(case: LoadCase, formula: Node) -> Iterator[str]:
    """The leaves whose value, not just whose presence, the formula reads."""
    for name in (one.data for one in walk(formula) if one.op == "symbol"):
        yield from [case.links[name].leaf] if name in case.links else _valued(case, case.lets[name])


def _stating(book: RuleBook, stated: str) -> Batch:
    """A ship with a component of each kind, called as its kind, that states this one input."""

    def column(kind: str, name: str) -> Column:
        return np.float64(encode(_any_value(_declared(book, stated)), {})) if f"{kind}.{name}" == stated else UNKNOWN

    parts = {kind: Part(kind, kind, tuple((other, other) for other in own.links)) for kind, own in book.kinds.items()}
    return Batch(book, 1, parts, {kind: partial(column, kind) for kind in parts}, Plan())


def _switches(batch: Batch, texts: Collection[Revision]) -> list[str]:
    """The defaults by which every one of the texts is not applicable."""

    def outside(case: LoadCase, symbol: str) -> Quantity:
        link = case.links[symbol]
        return batch.input(link.kind, link.name) if link.source == "input" else Quantity(UNKNOWN)

    found: list[str] = []
    for text in texts:
        frame = Frame(text.cases[0].lets, partial(outside, text.cases[0]))
        failing = (one.formula for one in text.applies_to if is_false(frame.truth(one.formula)))
        if not (defaults := [fact for formula in failing for fact in frame.facts(formula).named("default")]):
            return []
        found += [f"{fact.component}.{fact.subject}" for fact in defaults]
    return found


def _any_value(declared: Input) -> InputValue:
    if declared.type in ("boolean", "choice", "text"):
        return (
            True
            if declared.type == "boolean"
            else next((one for one in declared.choices if one != declared.default), "")
        )
    ends = [
        bound for bound in (declared.at_least, declared.above, declared.at_most, declared.below) if bound is not None
    ]
    return sum(ends) / len(ends) + (len(ends) == 1) if ends else 1.0
