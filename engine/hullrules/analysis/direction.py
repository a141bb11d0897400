"""Says which way a revision moves its check or its value."""

from typing import Literal, NamedTuple, TypeAlias

from hullrules.analysis.leaves import Leaves
from hullrules.analysis.ordering import Order, proved_order
from hullrules.analysis.witnesses import Witness, witnesses
from hullrules.rulebook.model import Revision, Rule

Direction: TypeAlias = Literal["stricter", "looser", "higher", "lower", "either way", "not determined"]


class Finding(NamedTuple):
    # None where the two revisions are proved to be the same.
    direction: Direction | None
    examples: tuple[Witness, ...] = ()


def direction_of(leaves: Leaves, rule: Rule, old: Revision, new: Revision) -> Finding:
    """A check is stricter or looser; a rule that only gives values gives them higher or lower."""
    values: list[str | None] = list(dict.fromkeys(output.symbol for output in rule.outputs.values()))
    orders = {symbol: proved_order(leaves, rule, old, new, symbol) for symbol in [None] * rule.is_check + values}
    differing = [symbol for symbol, order in orders.items() if order != Order(True, True)]
    if not differing:
        return Finding(None)
    subjects: list[str | None] = [None] if None in differing else differing
    more, less = words = ("stricter", "looser") if None in differing else ("higher", "lower")
    found = {one.direction: one for symbol in subjects for one in witnesses(leaves, rule, old, new, symbol, words)}
    examples = tuple(found.values())
    if len(found) == 2:
        return Finding("either way", examples)
    # The proof rules out the other way; the example shows that the two are not the same after all.
    if more in found and all(orders[symbol].never_less for symbol in subjects):
        return Finding("stricter" if None in differing else "higher", examples)
    if less in found and all(orders[symbol].never_more for symbol in subjects):
        return Finding("looser" if None in differing else "lower", examples)
    return Finding("not determined", examples)
