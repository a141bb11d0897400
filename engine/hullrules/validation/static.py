"""Faults that do not stop a book from loading: symbols that nothing uses, and holes."""

from collections.abc import Iterator

from hullrules.analysis.holes import holes
from hullrules.analysis.leaves import Leaves
from hullrules.errors import Problem
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.schema import TextEntry
from hullrules.rulebook.sources import Sources


def static_findings(book: RuleBook, sources: Sources, layer: int) -> Iterator[Problem]:
    """For what the files of this layer state."""
    leaves = Leaves(book)
    for name, source in sources.rules.items():
        texts: list[TextEntry] = [source.file, *source.file.revisions] if source.layer == layer else []
        texts += [revision for own, addition in source.additions if own == layer for revision in addition.revisions]
        yield from _unused(book.rules[name], texts)
        # An overlay's new choice can open a hole in a table below it.
        yield from holes(leaves, book.rules[name])


def _unused(rule: Rule, texts: list[TextEntry]) -> Iterator[Problem]:
    used = {(name, place) for revision in rule.revisions for name, place in revision.places.items()}
    names = {name for name, _ in used}
    for text in texts:
        unused = [name for name, source in text.symbols.items() if (name, source.place) not in used]
        in_cases = {name for lets in text.cases.values() for name in lets}
        # A symbol that load cases define has several places, of which a revision keeps one.
        unused += [name for name in text.let if (name, name.place) not in used and name not in in_cases]
        unused += [name for lets in text.cases.values() for name in lets if name not in names]
        yield from (Problem(name.place, name, "is an unused symbol") for name in unused)
