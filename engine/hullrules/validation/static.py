"""Faults that do not stop a book from loading: texts that cannot be composed, unused symbols, and holes."""

from collections.abc import Collection, Iterator
from functools import cache

from hullrules.analysis.holes import holes
from hullrules.analysis.leaves import Leaves, TooComplex
from hullrules.analysis.reachable import MOST_COMBINATIONS, reachable_sets
from hullrules.errors import Problem
from hullrules.messages import message
from hullrules.rulebook.composition import compose
from hullrules.rulebook.model import Revision, RuleBook
from hullrules.rulebook.schema import TextEntry
from hullrules.rulebook.sources import Sources
from hullrules.validation.silences import silences


def static_findings(
    book: RuleBook, sources: Sources, layer: int, files: Collection[str]
) -> tuple[list[Problem], list[Problem]]:
    """For what the `files` of this layer state, in every text that a ship can reach.

    First the faults that make a rule wrong, then those that leave it silent or a check open.
    """
    texts, unresolved = _reachable_texts(book)
    return list(_faults(book, sources, layer, texts)), [*unresolved, *silences(book, texts, files)]


def _faults(book: RuleBook, sources: Sources, layer: int, texts: dict[str, list[Revision]]) -> Iterator[Problem]:
    leaves = Leaves(book, texts_of=lambda rule: texts[rule.id])
    for name, source in sources.rules.items():
        stated: list[TextEntry] = [source.file, *source.file.revisions] if source.layer == layer else []
        stated += [revision for own, addition in source.additions if own == layer for revision in addition.revisions]
        yield from (one for one in _unused(texts[name], stated) if (name, one.field) not in sources.dropped)
        # An overlay's new choice can open a hole in a table below it.
        yield from holes(leaves, book.rules[name], texts[name])


def _reachable_texts(book: RuleBook) -> tuple[dict[str, list[Revision]], list[Problem]]:
    """By rule, with the texts as they were written; and the combinations that make no text."""
    sets_in = cache(lambda under, names: sorted(reachable_sets(book, under, names), key=sorted))
    texts, problems = {}, []
    for rule in book.rules.values():
        edits, found = rule.written.edits, {id(text): text for text in rule.revisions}
        for under, (chain, has_base) in rule.chains.items():
            names = tuple(dict.fromkeys(str(edits[index].amendment) for index in chain[has_base:]))
            try:
                composed = [compose(book, rule, under, binding) for binding in sets_in(under, names)]
            except TooComplex:
                cause = message(
                    "its amendments combine in more ways than can be tried (at most {most_combinations})",
                    most_combinations=MOST_COMBINATIONS,
                )
                problems.append(Problem(rule.place, rule.id, cause))
                continue
            found |= {id(one.revision): one.revision for one in composed if one.state == "held"}
            unresolved = (one for one in composed if one.state == "unresolved")
            problems += [
                Problem(edits[one.culprit].place, rule.id, message("for some ships, {reason}", reason=one.reason))
                for one in unresolved
            ]
        texts[rule.id] = list(found.values())
    return texts, problems


def _unused(texts: list[Revision], stated: list[TextEntry]) -> Iterator[Problem]:
    used = {(name, place) for text in texts for name, place in text.places.items()}
    names = {name for name, _ in used}
    for text in stated:
        unused = [name for name, source in text.symbols.items() if (name, source.place) not in used]
        in_cases = {name for lets in text.cases.values() for name in lets}
        # A symbol that load cases define has several places, of which a revision keeps one.
        unused += [name for name in text.let if (name, name.place) not in used and name not in in_cases]
        unused += [name for lets in text.cases.values() for name in lets if name not in names]
        yield from (Problem(name.place, name, message("is an unused symbol")) for name in unused)
