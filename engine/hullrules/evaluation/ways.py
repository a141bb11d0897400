"""The ways in which a rule can fall: under each candidate text, and with each thing that an absent input may be."""

from collections.abc import Iterator
from typing import NamedTuple

from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.verdict import MANUAL, MISSING, has_code
from hullrules.formulas.arithmetic import is_unknown
from hullrules.formulas.facts import Fact
from hullrules.formulas.plan import anywhere
from hullrules.rulebook.model import Rule


class Fork(NamedTuple):
    """An absent input that an answer waits for, and an evaluator for each of its trials."""

    absent: Fact
    is_reading: bool
    ways: list[tuple[str, Evaluator]]


def fork_of(evaluator: Evaluator, component: str, rule: Rule, value: str | None = None) -> Fork | None:
    """For the rule's check, or for one of its values. Only an input that is really waited for is tried."""
    if not rule.tried:
        return None
    answer = evaluator.value(component, value) if value else evaluator.apply(component, rule).verdict.status
    if not anywhere(is_unknown(answer.column) if value else has_code(answer.column, MISSING, MANUAL)):
        return None
    batch, forks = evaluator.batch, []
    for fact in answer.facts.named("missing"):
        if batch.full_name(*(key := (fact.component, fact.subject))) in rule.tried and key not in evaluator.supposed:
            forks.append((batch.declared(*key).is_reading, fact))
    if not forks:
        return None
    is_reading, absent = min(forks)
    labels = (f"{absent.subject} = {one.label}" for one in batch.declared(absent.component, absent.subject).trials)
    return Fork(absent, is_reading, list(zip(labels, evaluator.trials(absent.component, absent.subject), strict=True)))


def every_way(
    evaluator: Evaluator, component: str, rule: Rule, value: str | None = None
) -> list[tuple[tuple[str, ...], Evaluator]]:
    """Each with what it supposes: the open amendments that it takes, then what it tries."""
    if not rule.tried and evaluator.is_settled(rule):
        return [((), evaluator)]
    texts = evaluator.candidates(rule)
    return [found for taken, text in texts for found in _onward(tuple(sorted(taken)), text, component, rule, value)]


def _onward(
    supposing: tuple[str, ...], way: Evaluator, component: str, rule: Rule, value: str | None
) -> Iterator[tuple[tuple[str, ...], Evaluator]]:
    if fork := fork_of(way, component, rule, value):
        for label, further in fork.ways:
            yield from _onward((*supposing, label), further, component, rule, value)
    else:
        yield supposing, way
