"""Says which way a change moves a check or a value, for a ship that meets it with the changed rules upstream."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple, TypeAlias

from hullrules.analysis.counterexamples import Counterexample, Search
from hullrules.analysis.leaves import Leaves
from hullrules.analysis.ordering import Claim, is_proved
from hullrules.analysis.sides import Sides
from hullrules.formulas.program import Node
from hullrules.rulebook.model import Rule

Direction: TypeAlias = Literal["stricter", "looser", "higher", "lower", "either way", "not determined"]
_Words: TypeAlias = tuple[Direction, Direction]
_MORE, _LESS, _SAME = Claim(True, False), Claim(False, True), Claim(True, True)


class Comparison(NamedTuple):
    """`direction` is None where the rule's two texts are proved to give the same."""

    direction: Direction | None
    examples: tuple[Counterexample, ...] = ()
    # What is proved of the rule's own change, with the values upstream held fixed, if that is more than `direction`.
    own_direction: Direction | None = None


def direction_of(sides: Sides, rule: Rule, books: Sequence[str], scope: Sequence[Node], book_scope: Node) -> Comparison:
    """A check is stricter or looser; a rule that only gives values gives them higher or lower.

    The examples are ships of which `scope` and `book_scope` hold.
    """
    leaves, alone = Leaves(sides.book, books, sides.held), Sides(sides.book, *sides.selections, alone=True)
    search, has_upstream = Search(leaves, sides, rule, scope, book_scope), len(sides.with_upstream(rule)) > 1

    def finding(symbols: Sequence[str | None], values: Sequence[str | None], words: _Words) -> Comparison:
        @cache
        def proves(compared: Sides, claim: Claim) -> bool:
            return all(is_proved(leaves, compared, rule, symbol, claim) for symbol in symbols)

        found = {one.direction: one for value in values for one in search.examples(value, words)}
        # Where the rule's own formulas say what they said, all that moves is another rule's doing.
        if (has_upstream or not found) and proves(alone, _SAME):
            return Comparison(None)
        examples, claims = (
            tuple(found[word] for word in words if word in found),
            dict(zip(words, (_MORE, _LESS), strict=True)),
        )
        # An example shows that the two are not the same; the proof has to rule out the way of which there is none.
        for word in (word for word in words if [word] == list(found)):
            if proves(alone, claims[word]) and (not has_upstream or proves(sides, claims[word])):
                return Comparison(word, examples)
        own = next((word for word in words if has_upstream and proves(alone, claims[word])), None)
        return Comparison("either way" if len(found) == 2 else "not determined", examples, own)

    if rule.is_check and (of_check := finding([None], [None], ("stricter", "looser"))).direction:
        return of_check
    # The value of the worst load case comes last, so that an example of it is the one kept.
    outputs = sorted(rule.outputs.values(), key=lambda output: not output.case)
    return finding([*dict.fromkeys(one.symbol for one in outputs)], [one.id for one in outputs], ("higher", "lower"))
