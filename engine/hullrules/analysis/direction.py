"""Says which way a revision moves its check or its value."""

from typing import Literal, NamedTuple, TypeAlias

from hullrules.analysis.counterexamples import Counterexample, counterexamples
from hullrules.analysis.leaves import Leaves
from hullrules.analysis.ordering import Claim, is_proved
from hullrules.rulebook.model import Revision, Rule

Direction: TypeAlias = Literal["stricter", "looser", "higher", "lower", "either way", "not determined"]


class Finding(NamedTuple):
    # None where the two revisions are proved to be the same.
    direction: Direction | None
    examples: tuple[Counterexample, ...] = ()


def direction_of(leaves: Leaves, rule: Rule, old: Revision, new: Revision) -> Finding:
    """A check is stricter or looser; a rule that only gives values gives them higher or lower."""
    values: list[str | None] = list(dict.fromkeys(output.symbol for output in rule.outputs.values()))
    of_check = _finding(leaves, rule, old, new, [None], ("stricter", "looser")) if rule.is_check else Finding(None)
    return of_check if of_check.direction else _finding(leaves, rule, old, new, values, ("higher", "lower"))


def _finding(
    leaves: Leaves,
    rule: Rule,
    old: Revision,
    new: Revision,
    subjects: list[str | None],
    words: tuple[Direction, Direction],
) -> Finding:
    found = {
        one.direction: one for symbol in subjects for one in counterexamples(leaves, rule, old, new, symbol, words)
    }
    examples = tuple(found.values())
    if len(found) == 2:
        return Finding("either way", examples)
    # An example shows that the two are not the same; the proof has to rule out every way of which there is none.
    claim = Claim(never_less=words[1] not in found, never_more=words[0] not in found)
    if not all(is_proved(leaves, rule, old, new, symbol, claim) for symbol in subjects):
        return Finding("not determined", examples)
    return Finding(next((word for word in words if word in found), None), examples)
