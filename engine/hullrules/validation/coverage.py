"""What accounts for each clause that an amendment lists."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from hullrules.errors import Place, Problem
from hullrules.messages import message
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.schema import ClauseEntry
from hullrules.rulebook.sources import Sources

_PREFIX = re.compile(r"Pt \d+ Ch \d+ Sec \d+ |Appendix \w+ |")
_NUMBER = re.compile(r"(?P<article>[A-Z]*\d+(?:\.\d+)*)?(?P<below>(?:-\d+)?(?:\(\w+\))*)")


# None where nothing accounts for the clause.
Treatment: TypeAlias = Literal["computed", "manual", "editorial only", "not legible"] | None


class Account(NamedTuple):
    """How one amended clause is held."""

    amendment: str
    book: str
    clause: str
    treatment: Treatment
    rules: tuple[str, ...]
    reason: str
    place: Place


def clause_paths(citation: str) -> list[tuple[str, ...]]:
    """Each clause of a citation such as "3.8.1-1, -6; 3.8.2", in its parts, so that 3.1 is no start of 3.10."""
    prefix = match[0] if (match := _PREFIX.match(citation)) else ""
    paths, article = [], ""
    for part in re.split(r"[,;] *", citation.removeprefix(prefix)):
        if number := _NUMBER.fullmatch(part):
            article = number["article"] or article
            paths.append((prefix, *article.split("."), *re.findall(r"-\d+|\(\w+\)", number["below"])))
    return paths


def accounts(book: RuleBook, sources: Sources) -> Iterator[Account]:
    """One for each clause that an amendment lists."""
    for amendment in book.amendments:
        for listing in (one for one in sources.clause_lists if one.clauses_of == amendment):
            for numbering, clauses in listing.clauses.items():
                for clause, entry in clauses.items():
                    found = _account(book, amendment, numbering, clause, entry or ClauseEntry.model_construct())
                    yield Account(amendment, numbering, str(clause), *found, clause.place)


def _account(
    book: RuleBook, amendment: str, numbering: str, clause: str, entry: ClauseEntry
) -> tuple[Treatment, tuple[str, ...], str]:
    if entry.editorial or entry.not_legible:
        return "editorial only" if entry.editorial else "not legible", (), entry.editorial or entry.not_legible
    if unknown := [name for name in entry.rules if name not in book.rules]:
        return None, (), message("there is no rule '{rule}'", rule=unknown[0])
    cited = (rule for rule in book.rules.values() if _cites(book, rule, amendment, numbering, clause))
    named = [book.rules[name] for name in entry.rules] or cited
    rules = [rule for rule in named if rule.origin != "hullrules"]
    if not rules:
        return None, (), message("no rule cites it; name its rules, or say why it is editorial or not legible")
    asks_only = all(one.check.needs_answer if one.check else one.repealed for rule in rules for one in rule.revisions)
    return "manual" if asks_only else "computed", tuple(rule.id for rule in rules), ""


def _cites(book: RuleBook, rule: Rule, amendment: str, numbering: str, clause: str) -> bool:
    """By the numbers as the amendment left them."""
    if amendment not in rule.printed_in:
        return False
    order = [None, *book.amendments]
    so_far = [one for one in rule.revisions if order.index(one.amendment) <= order.index(amendment)]
    citations = [one.clause[numbering] for one in so_far if numbering in one.clause][-1:]
    cited = [path for citation in citations for path in clause_paths(citation)]
    return any(path[: len(listed)] == listed for listed in clause_paths(clause) for path in cited)


def unaccounted(book: RuleBook, sources: Sources) -> Iterator[Problem]:
    """The listed clauses that nothing holds."""
    for listing in sources.clause_lists:
        book.amendment(listing.clauses_of, listing.clauses_of.place, "clauses_of")
    for account in accounts(book, sources):
        if account.treatment is None:
            yield Problem(
                account.place,
                account.clause,
                message("nothing accounts for this clause: {reason}", reason=account.reason),
            )
