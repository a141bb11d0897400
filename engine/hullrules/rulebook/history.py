"""Puts a rule's revisions in order, and checks their ranges and predicates against the amendments' own files."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from hullrules.errors import refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.printing import formula_text
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import known
from hullrules.rulebook.model import Amendment, Book, Revision
from hullrules.rulebook.sources import RuleSource


class Wording(NamedTuple):
    """A revision with all that it takes over from the rule and from the revision before it."""

    entry: schema.RevisionEntry
    layer: int
    books: tuple[str, ...]
    text: schema.TextEntry


def wordings(source: RuleSource, books: Mapping[str, Book], views: Sequence[Mapping[str, Amendment]]) -> list[Wording]:
    """`views` has the amendments as each layer sees them; the last one decides the order."""
    rule = source.file
    written = [(source.layer, entry) for entry in rule.revisions]
    written += [(layer, entry) for layer, addition in source.additions for entry in addition.revisions]
    numberings = {book.former_id: book.id for book in books.values() if book.former_id} | {name: name for name in books}
    cited = [known(key, numberings, "book") for text in (rule, *(entry for _, entry in written)) for key in text.clause]
    if not cited:
        raise refusal(rule.place, "clause", "is required")
    held = tuple(
        dict.fromkeys([*map(numberings.__getitem__, cited), *(known(b, books, "book") for b in rule.borrowed_by)])
    )

    def rank(entry: schema.RevisionEntry, layer: int) -> int:
        return list(views[layer]).index(known(entry.amendment, views[layer], "amendment")) if entry.amendment else -1

    for earlier, later in pairwise(rule.revisions):
        if rank(later, source.layer) < rank(earlier, source.layer):
            raise refusal(later.place, "revisions", "must stand in date order")
    for layer, entry in written:
        rank(entry, layer)
    found: list[Wording] = []
    for layer, entry in sorted(written, key=lambda pair: (rank(pair[1], -1), pair[0])):
        own = tuple(known(book, held, "book of this rule") for book in entry.books) or held
        below = [earlier for earlier in found if earlier.layer <= layer and set(own) <= set(earlier.books)]
        found.append(Wording(entry, layer, own, _inherit(below[-1].text if below else rule, entry)))
    for position, wording in enumerate(found):
        _check_provision(wording, found[position + 1 :], views[wording.layer])
    return found


def _inherit(base: schema.TextEntry, entry: schema.RevisionEntry) -> schema.TextEntry:
    for text in (base, entry):
        for name in text.let.keys() & text.symbols.keys():
            raise refusal(name.place, name, "stands under both 'symbols' and 'let'")

    def merged(old: Mapping[Text, Any], new: Mapping[Text, Any]) -> dict[Text, Any]:
        return {key: value for key, value in old.items() if key not in entry.let and key not in entry.symbols} | {**new}

    restated: dict[str, Any] = {
        name: getattr(base if getattr(entry, name) is None else entry, name)
        for name in ("applies_to", "valid_for", "check", "note")
    }
    for name in entry.cases.keys() - base.cases.keys():
        raise refusal(name.place, name, "the rule itself must name every load case")
    return schema.TextEntry.model_construct(
        clause=base.clause | entry.clause,
        symbols=merged(base.symbols, entry.symbols),
        let=merged(base.let, entry.let),
        cases={name: merged(lets, entry.cases.get(name, {})) for name, lets in base.cases.items()},
        **restated,
    )


def predicate_text(amendment: Amendment | None) -> str:
    if amendment is None or amendment.binds == "all_ships":
        return "true"
    return "unknown" if amendment.binds == "unknown" else f'{amendment.binds} >= date("{amendment.cut_off}")'


def _start(amendment: Amendment | None) -> date | str | None:
    if amendment is None:
        return None
    return "unknown" if amendment.binds == "unknown" else amendment.in_force


def _check_provision(wording: Wording, later: list[Wording], amendments: Mapping[str, Amendment]) -> None:
    entry = wording.entry
    amendment = amendments[entry.amendment] if entry.amendment else None
    if amendment and not set(amendment.books) & set(wording.books):
        raise refusal(entry.place, "amendment", f"{amendment.id} amends none of this revision's books")
    followers = [one for one in later if one.layer <= wording.layer and set(one.books) & set(wording.books)]
    if followers and followers[0].entry.amendment == entry.amendment:
        cause = f"overlaps the revision in {entry.place}: both would be the text of one book at one time"
        raise refusal(followers[0].entry.place, "revisions", cause)
    if entry.applies and formula_text(lower(parse(entry.applies, "applies"))) != predicate_text(amendment):
        whose = f"the file of {amendment.id}" if amendment else "a revision without an amendment"
        cause = f"disagrees with {whose}, which gives: {predicate_text(amendment)}"
        raise refusal(entry.applies.place, "applies", f"{cause} (other conditions go under 'applies_to' or 'scope')")
    if (stated := entry.effective) is None:
        return
    if stated.start != _start(amendment):
        cause = f"{amendment.id} is in force from {_start(amendment)}" if amendment else "only an amendment has a start"
        raise refusal(stated.place, "effective.from", cause)
    end = _start(amendments[str(followers[0].entry.amendment)]) if followers else None
    if stated.before != end:
        early = end is None or (isinstance(end, date) and isinstance(stated.before, date) and stated.before < end)
        following = f"the next revision starts on {end}" if end else "no revision follows"
        raise refusal(stated.place, "effective.before", f"leaves {'a gap' if early else 'an overlap'}: {following}")


def chain(
    revisions: Sequence[Revision], book: Book, views: Sequence[Mapping[str, Amendment]]
) -> tuple[tuple[int, ...], bool]:
    """The revisions that can be this book's text, and whether the first is so without any amendment."""
    # An overlay's amendment to another book must not reach this one, so only built-in ones can supply its first text.
    built_in = list(views[0])
    found_as = built_in[: built_in.index(book.first_held)] if book.first_held in built_in else []
    base, own = [], []
    for index, revision in enumerate(revisions):
        name = revision.amendment
        if book.id not in revision.books:
            continue
        if name and book.id in views[-1][name].books:
            own.append(index)
        elif name is None or name in found_as:
            base = [index]
    return (*base, *own), bool(base)
