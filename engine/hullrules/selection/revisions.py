"""Finds a rule's text for a selection, and says how sure that choice is."""

from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias, get_args

from hullrules.messages import joined, message, quoted
from hullrules.rulebook.composition import compose
from hullrules.rulebook.model import Book, Revision, Rule, RuleBook
from hullrules.selection.binding import Selection

# From the strongest to the weakest.
Evidence: TypeAlias = Literal[
    "confirmed", "assumed-date", "carried-forward", "carried-back", "two-candidates", "borrowed", "superseded"
]
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)


class Choice(NamedTuple):
    """A rule's text for a component. Unless `state` is `held`, `revision` serves only to cite and scope the rule."""

    state: Literal["held", "inapplicable", "unresolved", "not_held", "book_unknown"]
    book: str
    revision: Revision
    # The revisions that went into it.
    taken: tuple[int, ...]
    reason: str = ""
    remarks: tuple[str, ...] = ()
    is_borrowed: bool = False

    @property
    def text(self) -> Revision | None:
        """None where there is none to evaluate."""
        return self.revision if self.state == "held" else None


def choose_revision(book: RuleBook, rule: Rule, selection: Selection) -> Choice:
    """The text that the binding amendments make, in the ship's own book."""
    own = next((name for name in rule.chains if name in selection.books), None)
    name = own or next(iter(rule.chains))
    state, revision, taken, reason, remarks, _ = compose(book, rule, name, selection.binding)
    if own is None:
        # The clause is cited as its own book numbered it at the newest amendment that binds.
        revision = replace(revision, clause=rule.revisions[taken[-1]].clause) if taken else revision
        if selection.undecided & rule.chains.keys():
            return Choice("book_unknown", name, revision, taken)
        # Another book cannot have a text of its own for a check of ours.
        is_our_check = rule.origin == "hullrules" and rule.is_check
        if is_our_check or all(book.books[other].supplement for other in rule.chains):
            titles = joined((_with_scope(book.books[one]) for one in rule.chains), " or ")
            return Choice(
                "inapplicable", name, revision, taken, message("The ship is not under {books}.", books=titles)
            )
        main = [book.books[other].title.message for other in selection.books if not book.books[other].supplement]
        return Choice(
            "not_held",
            name,
            revision,
            taken,
            message("What {book} says on this is not held.", book=main[0] if main else message("its book")),
        )
    return Choice(state, name, revision, taken, reason, remarks, name in rule.borrowed_by)


def _with_scope(book: Book) -> str:
    return message("{book} ({scope})", book=book.title.message, scope=quoted(book.scope_text))


def citation(book: RuleBook, choice: Choice, selection: Selection) -> tuple[str, str]:
    """The numbering and the clause number: the ship's own where a held document shows it. Our own have none."""
    if not (clause := choice.revision.clause):
        return "", ""
    own = book.books[choice.book]
    preferred = [own.id, own.former_id]
    if own.renumbered_by and own.renumbered_by not in selection.binding:
        preferred.reverse()
    # A book that has a text of its own, and no number for it, has it from a reference.
    preferred += [
        *([] if choice.is_borrowed else book.references),
        *(one for one in clause if one not in book.references),
    ]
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
    later = sorted(rule.superseded_by & (selection.binding | selection.open))
    later = [name for name in later if book.amendments[name].replaces(rule, choice.book)]
    documents = [one for name in rule.printed_in if (one := book.amendments[name]).binds != "unknown"]
    if documents and rule.origin != "hullrules":
        references = [book.references[name] for name in rule.revisions[chain[-1]].clause if name in book.references]
        first = min(one.cut_off for one in documents)
        first = max(first, book.amendments[own.first_held].cut_off) if own.first_held else first
        last = max([*(one.in_force for one in documents), *(one.shows for one in references)])
        is_current = book.kinds[rule.kind].up_to_date or any(
            [one.is_current for one in documents] + [one.is_current for one in references]
        )
        if selection.era < first and selection.binding.isdisjoint(revised_by):
            found.append(
                (
                    "carried-back",
                    message(
                        "No held document shows this text of {book} before {day}.", book=own.title.message, day=first
                    ),
                )
            )
        elif selection.era > last and not is_current and not later:
            found.append(
                (
                    "carried-forward",
                    message("The text held is that of {day}; it may have been amended since.", day=last),
                )
            )
    reference = book.references.get(citation(book, choice, selection)[0])
    if reference or choice.is_borrowed:
        lender = (reference or book.books[next(iter(rule.chains))]).title.message
        found.append(
            (
                "borrowed",
                message(
                    "What {book} says for {rule} is not held; the text of {lender} is used.",
                    book=own.title.message,
                    rule=rule.id,
                    lender=lender,
                ),
            )
        )
    found += [
        ("superseded", message("A later text, {amendment}, binds the ship and is not held.", amendment=name))
        for name in later
    ]
    return weakest(*(evidence for evidence, _ in found)), [*(assumption for _, assumption in found), *choice.remarks]


def weakest(*evidence: Evidence) -> Evidence:
    """The least sure of these."""
    return max(evidence, key=EVIDENCE.index, default=EVIDENCE[0])
