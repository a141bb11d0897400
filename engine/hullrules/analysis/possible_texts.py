"""The texts that a ship can still come under, by what it may yet state of itself, its keel and its adoptions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from functools import cache
from itertools import combinations, product

from hullrules.analysis.possible import FALSE, TRUE, OpenFrame, Outside, Possible, can_be
from hullrules.formulas.program import word_code
from hullrules.rulebook.model import BOOK, CONTRACT_DATE, UNDER, Rule, RuleBook
from hullrules.selection.binding import Selection, selection_of
from hullrules.selection.particulars import Particulars
from hullrules.selection.provisions import View, rulings
from hullrules.selection.revisions import Choice, choose_revision
from hullrules.ships.contract import order_date
from hullrules.ships.vessel import Vessel


def possible_selections(
    book: RuleBook, vessel: Vessel, day: date | None, ship: Outside, view: View
) -> tuple[Selection, ...]:
    """One for each set of books, with the amendments that may yet bind as open. `day` governs, if it is known."""

    def frame(on: date | None) -> OpenFrame:
        dated = frozenset([float(on.toordinal())]) if on else None
        return OpenFrame(
            {}, ship._replace(possible=lambda name: dated if name == CONTRACT_DATE else ship.possible(name))
        )

    by_contract, by_governing = frame(day and vessel.contract.day), frame(day)
    under = {name: by_contract.possible(one.scope) for name, one in book.books.items()}
    scopes = {name: by_governing.possible(one.scope.formula) for name, one in book.amendments.items() if one.scope}
    settled = {name: True if truth == TRUE else False if truth == FALSE else None for name, truth in scopes.items()}

    def selection(books: dict[str, bool | None]) -> Selection:
        if day:
            ordered, keel = order_date(vessel.history).day, vessel.history.keel_laid
            ends = [(day, ordered, keel, adopt) for adopt in (vessel.adopt, frozenset(book.amendments))]
        else:
            ends = [(end, end, end, frozenset()) for end in (date.min, date.max)]
        extremes = (Particulars(*end, books, settled, frozenset(), ()) for end in ends)
        least, most = (selection_of(book, one, rulings(book, one, view)) for one in extremes)
        return least._replace(open=(least.open | most.open | most.binding) - least.binding)

    return tuple(map(selection, _sets_of_books(book, under)))


def _sets_of_books(book: RuleBook, under: Mapping[str, Possible]) -> Iterator[dict[str, bool | None]]:
    mains = [name for name, one in book.books.items() if not one.supplement]
    ways: list[dict[str, bool | None]] = [
        {name: name == main for name in mains} for main in mains if can_be(under[main], True)
    ]
    if not ways or all(can_be(under[name], False) or can_be(under[name], None) for name in mains):
        undecided = {name: None if can_be(under[name], None) else False for name in mains}
        ways += [dict(undecided)] if None in undecided.values() or not ways else []
    supplements = [
        [(name, truth) for truth in (True, False, None) if can_be(under[name], truth)]
        for name in book.books
        if name not in mains
    ]
    return (way | dict(others) for way in ways for others in product(*supplements))


def possible_texts(book: RuleBook, selections: tuple[Selection, ...]) -> Callable[[str], list[Choice]]:
    """By a rule's id. The answers are kept, as few edits of a design change its selections."""
    found: dict[str, list[Choice]] = book.kept(_no_texts, selections)

    def texts(rule: str) -> list[Choice]:
        if rule not in found:
            found.setdefault(rule, _choices(book, book.rules[rule], selections))
        return found[rule]

    return texts


def _no_texts(book: RuleBook, selections: tuple[Selection, ...]) -> dict[str, list[Choice]]:
    return {}


def _choices(book: RuleBook, rule: Rule, selections: Sequence[Selection]) -> list[Choice]:
    """The rule's text under each selection, with each set of the open amendments that revise it."""
    own = frozenset(edit.amendment for edit in rule.written.edits if edit.amendment)
    ways: dict[object, Selection] = {}
    for one in selections:
        books = one.books.intersection(rule.chains), one.undecided.intersection(rule.chains)
        for size in range(len(undecided := one.open & own) + 1):
            for taken in combinations(undecided, size):
                if (key := (books, binding := (one.binding & own).union(taken))) not in ways:
                    ways[key] = one._replace(binding=binding)
    choices = (choose_revision(book, rule, one) for one in ways.values())
    return list({(one.state, one.taken): one for one in choices}.values())


def about_selections(book: RuleBook, selections: Sequence[Selection]) -> Callable[[str], Possible]:
    """What `book` and the like can be in a formula."""

    def under(one: Selection, name: str) -> float | None:
        if name == BOOK:
            return next((word_code(main) for main in one.books if not book.books[main].supplement), None)
        return None if (supplement := name.removeprefix(UNDER)) in one.undecided else float(supplement in one.books)

    return cache(lambda name: frozenset(under(one, name) for one in selections))
