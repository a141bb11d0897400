"""What differs between the rules of two editions, with no ship in view."""

from typing import Literal, NamedTuple

from hullrules.formulas.printing import formula_text
from hullrules.rulebook.model import Revision, Rule, RuleBook
from hullrules.selection.provisions import View, rulings
from hullrules.selection.revisions import Choice, choose_revision, citation
from hullrules.selection.situation import Situation
from hullrules.selection.standing import Standing, standing_of


class FormulaChange(NamedTuple):
    symbol: str
    before: str | None
    after: str | None


class RuleChange(NamedTuple):
    rule: str
    title: str
    kind: Literal["changed", "added", "repealed", "renumbered"]
    books: tuple[str, ...]
    clause_before: str | None
    clause_after: str | None
    amendments: tuple[str, ...]
    notes: tuple[str, ...]
    formulas: tuple[FormulaChange, ...]


def diff_rules(book: RuleBook, before: View, after: View) -> list[RuleChange]:
    standings = {name: (new_ship(book, name, before), new_ship(book, name, after)) for name in book.books}
    found: dict[RuleChange, list[str]] = {}
    for rule in book.rules.values():
        for name in rule.chains:
            if name not in rule.borrowed_by and (change := _rule_change(book, rule, name, *standings[name])):
                found.setdefault(change, []).append(name)
    return [change._replace(books=tuple(books)) for change, books in found.items()]


def new_ship(book: RuleBook, under: str, view: View) -> Standing:
    """The standing of a ship under one book, ordered on the view's day. Open amendments do not bind it."""
    day = view.ordered_on
    assert day is not None
    books: dict[str, bool | None] = {name: name == under for name in book.books}
    situation = Situation(day, day, day, frozenset(), books, {}, frozenset(), ())
    return standing_of(book, situation, rulings(book, situation, view))


def _rule_change(book: RuleBook, rule: Rule, name: str, before: Standing, after: Standing) -> RuleChange | None:
    def side(standing: Standing) -> tuple[Choice, Revision | None, str | None]:
        choice = choose_revision(book, rule, standing)
        if choice.state != "held":
            return choice, None, None
        return choice, rule.revisions[choice.revision], " ".join(citation(book, rule, choice, standing))

    (_, old, old_clause), (_, new, new_clause) = side(before), side(after)
    same = (old and old.substance) == (new and new.substance)
    if same and old_clause == new_clause:
        return None
    passed = [rule.revisions[index] for index in rule.chains[name][0]]
    passed = [one for one in passed if one.amendment in before.binding ^ after.binding]
    old_text, new_text = _formulas(old), _formulas(new)
    return RuleChange(
        rule.id,
        rule.title.en,
        "renumbered" if same else "added" if old is None else "repealed" if new is None else "changed",
        (),
        old_clause,
        new_clause,
        tuple(str(one.amendment) for one in passed),
        tuple(one.change for one in passed if one.change),
        tuple(
            FormulaChange(symbol, old_text.get(symbol), new_text.get(symbol))
            for symbol in old_text | new_text
            if old_text.get(symbol) != new_text.get(symbol)
        ),
    )


def _formulas(revision: Revision | None) -> dict[str, str]:
    if revision is None:
        return {}
    texts: dict[str, str] = {}
    for case in revision.cases:
        own = {symbol: link.name for symbol, link in case.links.items() if symbol != link.name}
        own |= {symbol: formula_text(formula) for symbol, formula in case.lets.items()}
        for symbol, text in own.items():
            texts[symbol if texts.get(symbol, text) == text else f"{symbol} ({case.name})"] = text
    for label, conditions in (("applies to", revision.applies_to), ("valid for", revision.valid_for)):
        if conditions:
            texts[label] = "; ".join(formula_text(condition.formula) for condition in conditions)
    if check := revision.check:
        limits = " and ".join(f"{relation.replace('_', ' ')} {formula_text(limit)}" for relation, limit in check.limits)
        subject = check.actual or check.holds
        texts["check"] = f"{formula_text(subject) if subject else ''} {limits}".strip()
        if check.waiver:
            texts["waived if"] = formula_text(check.waiver.formula)
    return texts
