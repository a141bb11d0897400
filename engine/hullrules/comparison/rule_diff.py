"""What differs between the rules of two editions, with no ship in view."""

from typing import TYPE_CHECKING, Literal, NamedTuple

from hullrules.rulebook.listing import formulas_of
from hullrules.rulebook.model import Revision, Rule, RuleBook
from hullrules.selection.binding import Selection, selection_of
from hullrules.selection.particulars import Particulars
from hullrules.selection.provisions import View, rulings
from hullrules.selection.revisions import choose_revision, citation

if TYPE_CHECKING:
    from hullrules.analysis.counterexamples import Counterexample
    from hullrules.analysis.direction import Direction


class FormulaChange(NamedTuple):
    symbol: str
    before: str | None
    after: str | None


class RuleChange(NamedTuple):
    rule: str
    title: str
    kind: Literal["changed", "added", "repealed", "editorial", "renumbered"]
    books: tuple[str, ...]
    clause_before: str | None
    clause_after: str | None
    amendments: tuple[str, ...]
    notes: tuple[str, ...]
    formulas: tuple[FormulaChange, ...]
    # The change was made on an unknown day, which may lie outside the two editions.
    uncertain: bool
    # For a changed rule. The first four are proved over the inputs' ranges.
    direction: "Direction | None" = None
    examples: "tuple[Counterexample, ...]" = ()


def diff_rules(book: RuleBook, start: View, end: View) -> list[RuleChange]:
    # These import sympy, which a run on ships does without.
    from hullrules.analysis.direction import direction_of
    from hullrules.analysis.leaves import Leaves

    selections = {name: _sides(new_ship(book, name, start), new_ship(book, name, end)) for name in book.books}
    changes = []
    for rule in book.rules.values():
        # Books that share both texts share one entry, with the clause of each.
        shared: dict[tuple[int | None, int | None], list[str]] = {}
        for name in (name for name in rule.chains if name not in rule.borrowed_by):
            before, after, _ = selections[name]
            shared.setdefault((_held(book, rule, before), _held(book, rule, after)), []).append(name)
        for indexes, books in shared.items():
            old, new = (None if index is None else rule.revisions[index] for index in indexes)
            change = _rule_change(book, rule, old, new, {name: selections[name] for name in books})
            if change and old and new and change.kind == "changed":
                direction, examples = direction_of(Leaves(book, books), rule, old, new)
                change = change._replace(direction=direction, examples=examples)
                change = change if direction else change._replace(kind="editorial")
            changes += [change] if change else []
    return changes


def new_ship(book: RuleBook, under: str, view: View) -> Selection:
    """The selection of a ship under one book, ordered on the view's day."""
    day = view.ordered_on
    assert day is not None
    books: dict[str, bool | None] = {name: name == under for name in book.books}
    particulars = Particulars(day, day, day, frozenset(), books, {}, frozenset(), ())
    return selection_of(book, particulars, rulings(book, particulars, view))


def _sides(before: Selection, after: Selection) -> tuple[Selection, Selection, frozenset[str]]:
    """An amendment that is open on one side only is taken as made between the two. The last item names those."""
    unsure = before.open ^ after.open
    return (
        before.settled(before.open & unsure - after.binding),
        after.settled(after.open & unsure - before.binding),
        unsure,
    )


def _held(book: RuleBook, rule: Rule, selection: Selection) -> int | None:
    choice = choose_revision(book, rule, selection)
    return choice.revision if choice.state == "held" else None


def _rule_change(
    book: RuleBook,
    rule: Rule,
    old: Revision | None,
    new: Revision | None,
    selections: dict[str, tuple[Selection, Selection, frozenset[str]]],
) -> RuleChange | None:
    def clauses(*sides: Selection) -> str:
        return ", ".join(" ".join(citation(book, rule, choose_revision(book, rule, one), one)) for one in sides)

    befores, afters, unsure = zip(*selections.values(), strict=True)
    old_clause, new_clause = clauses(*befores) if old else None, clauses(*afters) if new else None
    same = (old and old.substance) == (new and new.substance)
    if same and old_clause == new_clause:
        return None
    chain = (rule.revisions[index] for index in rule.chains[next(iter(selections))][0])
    passed = [revision for revision in chain if revision.amendment in befores[0].binding ^ afters[0].binding]
    old_text, new_text = formulas_of(old), formulas_of(new)
    differing = (symbol for symbol in old_text | new_text if old_text.get(symbol) != new_text.get(symbol))
    return RuleChange(
        rule=rule.id,
        title=rule.title.en,
        kind="renumbered" if same else "added" if old is None else "repealed" if new is None else "changed",
        books=tuple(selections),
        clause_before=old_clause,
        clause_after=new_clause,
        amendments=tuple(str(revision.amendment) for revision in passed),
        notes=tuple(revision.change for revision in passed if revision.change),
        formulas=tuple(FormulaChange(symbol, old_text.get(symbol), new_text.get(symbol)) for symbol in differing),
        uncertain=any(revision.amendment in unsure[0] for revision in passed),
    )
