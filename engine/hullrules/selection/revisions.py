"""Picks a rule's revision for a selection, and says how sure that choice is."""

from typing import Literal, NamedTuple, TypeAlias, get_args

from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.binding import Selection

# From the strongest to the weakest.
Evidence: TypeAlias = Literal[
    "confirmed", "assumed-date", "carried-forward", "carried-back", "two-candidates", "borrowed"
]
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)


class Choice(NamedTuple):
    """`revision` indexes the rule's revisions. Unless `state` is `held`, it serves only to cite the clause."""

    state: Literal["held", "inapplicable", "not_held", "book_unknown"]
    book: str
    revision: int
    reason: str = ""


def choose_revision(book: RuleBook, rule: Rule, selection: Selection) -> Choice:
    """The newest revision whose amendment binds."""
    own = next((name for name in rule.chains if name in selection.books), None)
    name = own or next(iter(rule.chains))
    chain, has_base = rule.chains[name]
    binding = [index for index in chain if rule.revisions[index].amendment in selection.binding]
    index = binding[-1] if binding else chain[0]
    revision = rule.revisions[index]
    if own is None:
        if selection.undecided & rule.chains.keys():
            return Choice("book_unknown", name, index)
        if all(book.books[other].supplement for other in rule.chains):
            titles = " or ".join(f"{book.books[one].title.en} ({book.books[one].scope_text})" for one in rule.chains)
            return Choice("inapplicable", name, index, f"The ship is not under {titles}.")
        main = [book.books[other].title.en for other in selection.books if not book.books[other].supplement]
        return Choice("not_held", name, index, f"What {main[0] if main else 'its book'} says on this is not held.")
    if not binding and not has_base:
        return Choice("inapplicable", name, index, f"It came in with {revision.amendment}, which does not bind.")
    if revision.repealed:
        return Choice("inapplicable", name, index, f"It was repealed by {revision.amendment}.")
    return Choice("held", name, index)


def citation(book: RuleBook, rule: Rule, choice: Choice, selection: Selection) -> tuple[str, str]:
    """The numbering and the clause number: the ship's own where a held document shows it."""
    clause, own = rule.revisions[choice.revision].clause, book.books[choice.book]
    preferred = [own.id, own.former_id]
    if own.renumbered_by and own.renumbered_by not in selection.binding:
        preferred.reverse()
    numbering = next((name for name in preferred if name and name in clause), next(iter(clause)))
    return numbering, clause[numbering]


def evidence_for(book: RuleBook, rule: Rule, choice: Choice, selection: Selection) -> tuple[Evidence, list[str]]:
    """How sure the choice of text is, and the assumptions that it rests on."""
    own = book.books[choice.book]
    chain, has_base = rule.chains[choice.book]
    revised_by = [name for index in chain[has_base:] if (name := rule.revisions[index].amendment)]
    # An unheld change binds from the same date as the amendment that shows it.
    dated_by = dict.fromkeys(book.amendments[name].seen_by or name for name in revised_by)
    assumed = (book.amendments[name].assumed for name in dated_by if name in selection.assumed)
    found: list[tuple[Evidence, str]] = [("assumed-date", one.otherwise) for one in assumed if one]
    documents = [one for name in rule.printed_in if (one := book.amendments[name]).binds != "unknown"]
    if documents:
        first, last = min(one.cut_off for one in documents), max(one.in_force for one in documents)
        first = max(first, book.amendments[own.first_held].cut_off) if own.first_held else first
        if selection.era < first and selection.binding.isdisjoint(revised_by):
            found.append(("carried-back", f"No held document shows this text of {own.title.en} before {first}."))
        elif selection.era > last and not book.kinds[rule.kind].up_to_date:
            found.append(("carried-forward", f"The text held is that of {last}; it may have been amended since."))
    if choice.book in rule.borrowed_by:
        lender = book.books[next(iter(rule.chains))].title.en
        found.append(("borrowed", f"What {own.title.en} says for {rule.id} is not held; the text of {lender} is used."))
    return weakest(*(evidence for evidence, _ in found)), [assumption for _, assumption in found]


def weakest(*evidence: Evidence) -> Evidence:
    return max(evidence, key=EVIDENCE.index, default=EVIDENCE[0])
