"""What differs between the rules of two editions, with no ship in view."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from hullrules.formulas.printing import formula_text
from hullrules.formulas.program import Node, node
from hullrules.messages import message, quoted
from hullrules.rulebook.index import OURS, clause_name
from hullrules.rulebook.model import Amendment, Origin, Revision, Rule, RuleBook
from hullrules.rulebook.sameness import Imprint, form_of, formulas_of, reworded, same_text, words_of
from hullrules.selection.binding import Selection, either_side, selection_of
from hullrules.selection.particulars import Particulars
from hullrules.selection.provisions import View, rulings
from hullrules.selection.revisions import choose_revision, citation

if TYPE_CHECKING:
    from hullrules.analysis.counterexamples import Counterexample
    from hullrules.analysis.direction import Direction

ChangeKind: TypeAlias = Literal["changed", "added", "repealed", "editorial", "renumbered"]


class FormulaChange(NamedTuple):
    """One statement of a rule, old beside new."""

    symbol: str
    before: str | None
    after: str | None


class RuleChange(NamedTuple):
    """How one rule differs, for the books and the ships that share both texts."""

    rule: str
    title: str
    kind: ChangeKind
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
    # The ships that this entry is about, as a condition; empty where it is about all.
    scope: str = ""
    # The changed rules upstream that `direction` takes in, and what is proved of this rule's change without them.
    upstream: tuple[str, ...] = ()
    own_direction: "Direction | None" = None
    origin: Origin = "society"


class _Ships(NamedTuple):
    """The new ships of one book that lie in the same scopes."""

    book: str
    before: Selection
    after: Selection
    # The amendments of an unknown day that are taken as made between the two.
    unsure: frozenset[str]
    # Each scope that tells them from others, or its negation, with the day on which it is to hold.
    conditions: tuple[tuple[Node, date], ...]


def diff_rules(book: RuleBook, start: View, end: View) -> list[RuleChange]:
    """Every rule whose text, number or note differs."""
    # These import sympy, which a run on ships does without.
    from hullrules.analysis.sides import Sides

    groups_in = cache(lambda name, scoped: list(_groups(book, name, scoped, start, end)))
    sides_of = cache(lambda before, after: Sides(book, before, after))
    changes = []
    for rule in (one for one in book.rules.values() if not one.is_alias):
        scoped = tuple(name for name, one in book.amendments.items() if one.scope and name in rule.reach)
        groups = [ships for name in rule.chains if name not in rule.borrowed_by for ships in groups_in(name, scoped)]
        # Ships that share both texts share one entry, unless what changes upstream sends them different ways.
        alike: dict[tuple[object, object], list[_Ships]] = {}
        for ships in groups:
            sides = sides_of(ships.before, ships.after)
            chain = [rule] if same_text(*sides.texts(rule)) else sides.with_upstream(rule)
            own, *upstream = (_pair_of_texts(book, one, ships) for one in chain)
            alike.setdefault((own, tuple(upstream)), []).append(ships)
        shared: dict[object, tuple[RuleChange, list[_Ships]]] = {}
        for (texts, _), members in alike.items():
            if change := _rule_change(book, rule, members):
                key = texts, change.kind, change.direction, change.own_direction, change.uncertain
                shared.setdefault(key, (change, []))[1].extend(members)
        for change, members in shared.values():
            change = change._replace(**_cited(book, rule, members))
            others = [ships for ships in groups if ships.book in change.books and ships not in members]
            changes.append(change._replace(scope=_scope_text(members)) if others else change)
    return changes


def views_around(book: RuleBook, amendment: Amendment) -> tuple[View, View]:
    """Two views that differ by this amendment alone. One of an unknown day lies somewhere between them."""
    if amendment.seen_by:
        last_day = book.amendments[amendment.seen_by].cut_off - timedelta(days=1)
        dated = frozenset(name for name, one in book.amendments.items() if one.cut_off > amendment.cut_off)
        return View(None, amendment.cut_off), View(None, last_day, dated)
    return View(None, amendment.cut_off, frozenset([amendment.id])), View(None, amendment.cut_off)


def not_held_between(book: RuleBook, start: View, end: View) -> list[str]:
    """The amendments between the two that replace rules with a text that is not held."""
    later = frozenset[str]().union(*(rule.superseded_by for rule in book.rules.values()))
    one_sided = (new_ship(book, name, start).binding ^ new_ship(book, name, end).binding for name in book.books)
    return sorted(later & frozenset[str]().union(*one_sided))


def new_ship(book: RuleBook, under: str, view: View, scopes: Mapping[str, bool] | None = None) -> Selection:
    """The selection of a ship under one book, ordered on the view's day. It is in every scope that is not named."""
    day = _day(view)
    books: dict[str, bool | None] = {name: name == under for name in book.books}
    particulars = Particulars(day, day, day, frozenset(), books, dict(scopes or {}), frozenset(), ())
    return selection_of(book, particulars, rulings(book, particulars, view))


def _day(view: View) -> date:
    assert view.ordered_on is not None
    return view.ordered_on


def _book_scope(book: RuleBook, name: str) -> Node:
    """For a ship of any time, since an older edition does not take a ship out of its book."""
    from hullrules.analysis.reachable import on_day

    return on_day(book.books[name].scope, date.max)


def _groups(book: RuleBook, under: str, scoped: Sequence[str], start: View, end: View) -> Iterator[_Ships]:
    from hullrules.analysis.reachable import on_day, ways_to_fall

    formulas = [scope.formula for name in scoped if (scope := book.amendments[name].scope)]
    dated = [(formula, _day(view)) for view in (start, end) for formula in formulas]
    for truths in ways_to_fall(book, _book_scope(book, under), [on_day(*pair) for pair in dated]):
        halves = truths[: len(scoped)], truths[len(scoped) :]
        before, after = (
            new_ship(book, under, view, dict(zip(scoped, half, strict=True)))
            for view, half in zip((start, end), halves, strict=True)
        )
        conditions = (
            (one if truth else node("not", one), day) for (one, day), truth in zip(dated, truths, strict=True)
        )
        yield _Ships(under, *either_side(book, before, after, start.last_day, end.last_day), tuple(conditions))


def _pair_of_texts(book: RuleBook, rule: Rule, ships: _Ships) -> object:
    choices = (choose_revision(book, rule, side) for side in (ships.before, ships.after))
    return tuple(
        (one.taken[-1], Imprint.of(one.text).text) if one.text else one.taken * (one.state == "unresolved")
        for one in choices
    )


def _cited(book: RuleBook, rule: Rule, members: Sequence[_Ships]) -> dict[str, Any]:
    """The fields that name the books, and the rule's clause in each."""
    by_book = {ships.book: ships for ships in members}

    def clauses(sides: list[Selection]) -> str | None:
        choices = [choose_revision(book, rule, side) for side in sides]
        cited = [clause_name(*citation(book, *pair)) for pair in zip(choices, sides, strict=True)]
        return None if choices[0].state == "inapplicable" else OURS if OURS in cited else ", ".join(cited)

    return {
        "books": tuple(by_book),
        "clause_before": clauses([ships.before for ships in by_book.values()]),
        "clause_after": clauses([ships.after for ships in by_book.values()]),
    }


def _scope_text(members: Sequence[_Ships]) -> str:
    options = dict.fromkeys(tuple(dict.fromkeys(formula for formula, _ in ships.conditions)) for ships in members)
    return formula_text(node("or", *(node("and", *option) for option in options)))


def _rule_change(book: RuleBook, rule: Rule, members: Sequence[_Ships]) -> RuleChange | None:
    first, cited = members[0], _cited(book, rule, members)
    choices = [choose_revision(book, rule, side) for side in (first.before, first.after)]
    old, new = (choice.text for choice in choices)
    exists = [choice.state != "inapplicable" for choice in choices]
    unresolved = [choice.reason for choice in choices if choice.state == "unresolved"]
    is_same = same_text(old, new) and (not unresolved or choices[0].taken == choices[1].taken)
    kind: ChangeKind = "added" if not exists[0] else "repealed" if not exists[1] else "changed"
    if is_same and cited["clause_before"] != cited["clause_after"]:
        kind = "renumbered"
    elif is_same and (old and old.note) != (new and new.note):
        kind = "editorial"
    elif is_same:
        return None
    differing = first.before.binding ^ first.after.binding
    passed = [
        edit for index in rule.chains[first.book][0] if (edit := rule.written.edits[index]).amendment in differing
    ]
    change = RuleChange(
        rule=rule.id,
        title=rule.title.en,
        kind=kind,
        **cited,
        amendments=tuple(str(edit.amendment) for edit in passed),
        notes=(*(edit.change for edit in passed if edit.change), *dict.fromkeys(unresolved)),
        formulas=tuple(_statement_changes(old, new)),
        uncertain=any(edit.amendment in first.unsure for edit in passed),
        origin=rule.origin,
    )
    if kind != "changed":
        return change
    if not (old and new):
        return change._replace(direction="not determined")
    change = _with_direction(book, rule, change, first, is_editorial=_asks_alike(old, new))
    # No proof about formulas says whether new words ask more or less.
    is_open = change.direction != "either way" and reworded([Imprint.of(old)], [Imprint.of(new)])
    return change._replace(direction="not determined", own_direction=None) if is_open else change


def _asks_alike(old: Revision, new: Revision) -> bool:
    """In all that a proof about formulas does not look at."""
    manner = [one.check and (one.check.unit, one.check.needs_answer) for one in (old, new)]
    return words_of(old) == words_of(new) and manner[0] == manner[1]


def _with_direction(book: RuleBook, rule: Rule, change: RuleChange, ships: _Ships, is_editorial: bool) -> RuleChange:
    """`is_editorial`: whether it is so if the formulas are proved to give the same."""
    from hullrules.analysis.direction import direction_of
    from hullrules.analysis.reachable import on_day
    from hullrules.analysis.sides import Sides

    scope = [on_day(*condition) for condition in ships.conditions]
    sides = Sides(book, ships.before, ships.after)
    direction, examples, own = direction_of(sides, rule, change.books, scope, _book_scope(book, ships.book))
    # The search leaves thousands of rows in cycles, and the command puts off collecting until it ends.
    gc.collect(0)
    if direction is None and is_editorial:
        return change._replace(kind="editorial")
    upstream = tuple(one.id for one in sides.with_upstream(rule)[1:])
    return change._replace(
        direction=direction or "not determined", examples=examples, upstream=upstream, own_direction=own
    )


def _statement_changes(old: Revision | None, new: Revision | None) -> Iterator[FormulaChange]:
    before, after = formulas_of(old), formulas_of(new)
    if old and new:
        forms = form_of(old), form_of(new)
        # A symbol that only one text has is listed among the formulas already.
        both = [label for label in forms[0] if label in forms[1]]
        for statements, text, form in zip((before, after), (old, new), forms, strict=True):
            statements |= {label: quoted(words) for label, words in words_of(text).items()}
            statements |= {label: form[label] for label in both}
            statements |= {message("note"): quoted(text.note)} if text.note and same_text(old, new) else {}
    differing = (label for label in before | after if before.get(label) != after.get(label))
    return (FormulaChange(label, before.get(label), after.get(label)) for label in differing)
