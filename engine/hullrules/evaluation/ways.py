"""Lists the candidate outcomes of a rule: by text, by trial of an absent input, and by stated or computed figures."""

from collections.abc import Iterator
from typing import NamedTuple

from hullrules.evaluation.evaluator import Evaluator
from hullrules.evaluation.stated import Taking
from hullrules.evaluation.verdict import MANUAL, MISSING, has_code
from hullrules.formulas.arithmetic import is_unknown
from hullrules.formulas.facts import Fact
from hullrules.formulas.frame import Quantity
from hullrules.formulas.plan import anywhere
from hullrules.rulebook.model import Rule

_FOR_A_CHECK = (Taking.STATED, Taking.COMPUTED, Taking.CAUTIOUS)


class Fork(NamedTuple):
    """An evaluator for each trial of an absent input that an answer waits for.

    With no `absent` input, the answer rests on a stated figure that differs from the computed one, and there is an
    evaluator for each choice of figures.
    """

    ways: list[tuple[str, Evaluator]]
    absent: Fact | None = None
    is_reading: bool = False


def may_differ(evaluator: Evaluator, rule: Rule) -> bool:
    """Whether the rule draws on a figure that is stated and can also be computed."""
    return bool(rule.computable) and not rule.computable.isdisjoint(evaluator.batch.stated_computable.values())


def fork_of(evaluator: Evaluator, component: str, rule: Rule, value: str | None = None) -> Fork | None:
    """For the rule's check, or for one of its values. A value is reported with the less favourable figures."""
    compares = not evaluator.is_one_way and may_differ(evaluator, rule)
    if not (rule.tried or compares):
        return None
    answer = evaluator.value(component, value) if value else evaluator.apply(component, rule).verdict.status
    if rule.tried and (fork := _trials(evaluator, rule, answer, bool(value))):
        return fork
    if compares and "differs" in answer.facts.kinds():
        takings = (Taking.CAUTIOUS,) if value else _FOR_A_CHECK
        return Fork([(str(taking), evaluator.with_figures(taking)) for taking in takings])
    return None


def _trials(evaluator: Evaluator, rule: Rule, answer: Quantity, is_value: bool) -> Fork | None:
    """Only an input that is really waited for is tried."""
    if not anywhere(is_unknown(answer.column) if is_value else has_code(answer.column, MISSING, MANUAL)):
        return None
    batch, forks = evaluator.batch, []
    for fact in answer.facts.named("missing"):
        if batch.full_name(*(key := (fact.component, fact.subject))) in rule.tried and key not in evaluator.supposed:
            forks.append((batch.declared(*key).is_reading, fact))
    if not forks:
        return None
    is_reading, absent = min(forks)
    labels = (f"{absent.subject} = {one.label}" for one in batch.declared(absent.component, absent.subject).trials)
    return Fork(list(zip(labels, evaluator.trials(absent.component, absent.subject), strict=True)), absent, is_reading)


def every_way(
    evaluator: Evaluator, component: str, rule: Rule, value: str | None = None
) -> list[tuple[tuple[str, ...], Evaluator]]:
    """Each with what it supposes: the open amendments that it takes, then its trials and its figures."""
    if not rule.tried and evaluator.is_settled(rule) and not may_differ(evaluator, rule):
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
