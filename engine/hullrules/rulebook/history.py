"""Puts a rule's revisions in order, and checks their ranges and predicates against the amendments' own files."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from hullrules.errors import refusal
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.printing import formula_text
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import known
from hullrules.rulebook.edits import Edit
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import Amendment, Book
from hullrules.rulebook.sources import RuleSource


class Dated(NamedTuple):
    """A revision in its place among the others."""

    entry: schema.RevisionEntry
    layer: int
    books: tuple[str, ...]
    # The revisions that its writer had in view.
    written_over: tuple[int, ...]


def in_order(source: RuleSource, names: Namespace, views: Sequence[Mapping[str, Amendment]]) -> list[Dated]:
    """`views` has the amendments as each layer sees them; the last one decides the order."""
    rule, books = source.file, names.books
    written = [(source.layer, entry) for entry in rule.revisions]
    written += [(layer, entry) for layer, addition in source.additions for entry in addition.revisions]
    numberings = {book.former_id: book.id for book in books.values() if book.former_id} | {name: name for name in books}
    keys = (key for text in (rule, *(entry for _, entry in written)) for key in text.clause)
    cited = [known(key, [*numberings, *names.references], message("book")) for key in keys]
    borrowers = [known(book, books, message("book")) for book in rule.borrowed_by]
    if rule.origin:
        if any(text.clause for text in (rule, *rule.revisions)) or not rule.books:
            raise refusal(rule.place, "origin", message("a rule of our own has no 'clause', and names its 'books'"))
        cited += [known(book, books, message("book")) for book in rule.books]
    elif not cited or rule.books:
        raise refusal(rule.place, "clause", message("is required, and says which books have the rule"))
    if not (held := tuple(dict.fromkeys([*(numberings[one] for one in cited if one in numberings), *borrowers]))):
        raise refusal(rule.place, "borrowed_by", message("is required where only a reference has the clause"))

    def rank(entry: schema.RevisionEntry, layer: int) -> int:
        return (
            list(views[layer]).index(known(entry.amendment, views[layer], message("amendment")))
            if entry.amendment
            else -1
        )

    for earlier, later in pairwise(rule.revisions):
        if rank(later, source.layer) < rank(earlier, source.layer):
            raise refusal(later.place, "revisions", message("must stand in date order"))
    for layer, entry in written:
        rank(entry, layer)
    found: list[Dated] = []
    for layer, entry in sorted(written, key=lambda pair: (rank(pair[1], -1), pair[0])):
        own = tuple(known(book, held, message("book of this rule")) for book in entry.books) or held
        below = [
            index for index, earlier in enumerate(found) if earlier.layer <= layer and set(own) <= set(earlier.books)
        ]
        found.append(Dated(entry, layer, own, (*found[below[-1]].written_over, below[-1]) if below else ()))
    for position, dated in enumerate(found):
        _check_provision(dated, found[position + 1 :], views[dated.layer])
    return found


def _predicate_text(amendment: Amendment | None) -> str:
    if amendment is None or amendment.binds == "all_ships":
        return "true"
    return "unknown" if amendment.binds == "unknown" else f'{amendment.binds} >= date("{amendment.cut_off}")'


def _start(amendment: Amendment | None) -> date | str | None:
    if amendment is None:
        return None
    return "unknown" if amendment.binds == "unknown" else amendment.in_force


def _check_provision(dated: Dated, later: list[Dated], amendments: Mapping[str, Amendment]) -> None:
    entry = dated.entry
    amendment = amendments[entry.amendment] if entry.amendment else None
    if amendment and not set(amendment.books) & set(dated.books):
        raise refusal(
            entry.place,
            "amendment",
            message("{amendment} amends none of this revision's books", amendment=amendment.id),
        )
    followers = [one for one in later if one.layer <= dated.layer and set(one.books) & set(dated.books)]
    if followers and followers[0].entry.amendment == entry.amendment:
        cause = message(
            "overlaps the revision in {place}: both would be the text of one book at one time", place=str(entry.place)
        )
        raise refusal(followers[0].entry.place, "revisions", cause)
    if entry.applies and formula_text(lower(parse(entry.applies, "applies"))) != _predicate_text(amendment):
        whose = (
            message("the file of {amendment}", amendment=amendment.id)
            if amendment
            else message("a revision without an amendment")
        )
        raise refusal(
            entry.applies.place,
            "applies",
            message(
                "disagrees with {whose}, which gives: {condition} (other conditions go under 'applies_to' or 'scope')",
                whose=whose,
                condition=_predicate_text(amendment),
            ),
        )
    if (stated := entry.effective) is None:
        return
    if stated.start != _start(amendment):
        cause = (
            message("{amendment} is in force from {date}", amendment=amendment.id, date=_start(amendment))
            if amendment
            else message("only an amendment has a start")
        )
        raise refusal(stated.place, "effective.from", cause)
    end = _start(amendments[str(followers[0].entry.amendment)]) if followers else None
    if stated.before != end:
        early = end is None or (isinstance(end, date) and isinstance(stated.before, date) and stated.before < end)
        following = message("the next revision starts on {end}", end=end) if end else message("no revision follows")
        raise refusal(
            stated.place,
            "effective.before",
            message("leaves a gap: {following}", following=following)
            if early
            else message("leaves an overlap: {following}", following=following),
        )


def of_book(
    edits: Sequence[Edit], book: Book, views: Sequence[Mapping[str, Amendment]]
) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The revisions that make this book's first text, and those that its own amendments add."""
    # An overlay's amendment to another book must not reach this one, so only built-in ones can supply its first text.
    built_in = list(views[0])
    found_as = built_in[: built_in.index(book.first_held)] if book.first_held in built_in else []
    base, own = [], []
    for index, revision in enumerate(edits):
        name = revision.amendment
        if book.id not in revision.books:
            continue
        if name and book.id in views[-1][name].books:
            own.append(index)
        elif name is None or name in found_as:
            base.append(index)
    return tuple(base), tuple(own)
