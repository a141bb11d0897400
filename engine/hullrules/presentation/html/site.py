"""The rule book as a folder of pages that works from a disk."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from hullrules.api.reports import RulesReport
from hullrules.formulas.program import Node, branches_of
from hullrules.presentation.html.rendering import render
from hullrules.presentation.html.timeline import revision_timeline
from hullrules.presentation.language import Language
from hullrules.rulebook.index import ListedRule

INDEX = "index.html"
# How each page starts. It tells the site's own pages from a user's files.
SIGNATURE = "<!DOCTYPE html>\n<!-- Written by `hullrules book`, which replaces this file. -->\n"


def _page_of(subject: str, name: str) -> str:
    """Safe in a link and on any file system, even one that ignores letter case."""
    return f"{subject}-{re.sub(r'[^a-z0-9_.]', lambda other: f'-{ord(other[0]):x}', name)}.html"


def _branches(formula: Node) -> list[tuple[Node | None, Node]]:
    if formula.op != "cases":
        return []
    return [(None if when.op == "truth" and when.data else when, value) for when, value in branches_of(formula)]


def site_pages(listing: RulesReport, tr: Language) -> Iterator[tuple[str, str]]:
    """Each page's file name and text."""
    book = listing.book
    by_kind: dict[str, list[ListedRule]] = {}
    readers: dict[str, list[ListedRule]] = {}
    amended: dict[str, list[ListedRule]] = {}
    for rule in listing.rules:
        by_kind.setdefault(rule.kind, []).append(rule)
        for name in rule.inputs:
            readers.setdefault(name, []).append(rule)
        for name in dict.fromkeys(filter(None, (revision.amendment for revision in rule.revisions))):
            amended.setdefault(name, []).append(rule)
    shared: dict[str, Any] = {
        "report": listing,
        "book": book,
        "rule_page": partial(_page_of, "rule"),
        "kind_page": partial(_page_of, "inputs"),
        "present": {rule.id for rule in listing.rules},
    }

    def page(template: str, **context: Any) -> str:
        return SIGNATURE + render(template, tr, **shared, **context).partition("\n")[2]

    for rule in listing.rules:
        timeline = revision_timeline(tr, book, rule)
        yield _page_of("rule", rule.id), page("book_rule.html", rule=rule, timeline=timeline, branches=_branches)
    for kind in book.kinds.values():
        yield _page_of("inputs", kind.name), page("book_inputs.html", kind=kind, readers=readers)
    yield "amendments.html", page("book_amendments.html", amended=amended)
    yield INDEX, page("book_index.html", by_kind=by_kind)
