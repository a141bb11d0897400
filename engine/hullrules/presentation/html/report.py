"""A report as one page."""

from collections import Counter
from functools import partial
from typing import Any

from hullrules.api import reports
from hullrules.comparison.changes import Change
from hullrules.errors import NOWHERE, refusal
from hullrules.evaluation.check import VesselCheck
from hullrules.messages import message
from hullrules.presentation import summary
from hullrules.presentation.drawing import drawings_of
from hullrules.presentation.html.arrangement import arranged, declared_input, is_declaration, kinds_of
from hullrules.presentation.html.calculation import calculation
from hullrules.presentation.html.diagrams import diagrams
from hullrules.presentation.html.rendering import render
from hullrules.presentation.html.timeline import contract_timeline
from hullrules.presentation.language import Language
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.selection.editions import editions_of
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel

# A page has to open in a browser. Further hulls stand in its overview alone, and the page says so.
MOST_HULLS_IN_FULL = 30
MOST_HULLS_LISTED = 2000
# The overview of changes goes on in a further table, so that it fits the width of a page.
CHECKS_ACROSS = 16


def report_page(report: reports.Report, tr: Language) -> str:
    """The whole page, with nothing to load from outside."""
    match report:
        case reports.WhichReport():
            template, context = "which.html", _which(report, tr)
        case reports.CheckReport():
            template, context = "check.html", _check(report, tr)
        case reports.RecheckReport() | reports.DiffReport():
            template, context = "changes.html", _changes(report, tr)
        case reports.RecordReport():
            template, context = "record.html", {"vessels": sorted(report.vessels, key=summary.changes.change_urgency)}
        case reports.RuleDiffReport():
            template, context = "rule_diff.html", {}
        case _:
            raise refusal(NOWHERE, "--out", message("this kind of report can be written as .json only"))
    limits = {"in_full": MOST_HULLS_IN_FULL, "listed": MOST_HULLS_LISTED}
    return render(template, tr, report=report, book=report.book, **limits, **context)


def _which(report: reports.WhichReport, tr: Language) -> dict[str, Any]:
    pairs = list(zip(report.fleet.vessels, report.vessels, strict=True))[:MOST_HULLS_IN_FULL]
    return {"timelines": [contract_timeline(tr, report.book, *pair) for pair in pairs]}


def _check(report: reports.CheckReport, tr: Language) -> dict[str, Any]:
    pairs = sorted(
        zip(report.fleet.vessels, report.vessels, strict=True), key=lambda pair: summary.results.urgency(pair[1])
    )
    return {
        "vessels": [checked for _, checked in pairs],
        "hulls": [_hull(report, tr, *pair) for pair in pairs[:MOST_HULLS_IN_FULL]],
    }


def _hull(report: reports.CheckReport, tr: Language, vessel: Vessel, checked: VesselCheck) -> dict[str, Any]:
    book, view = report.book, View(report.as_of)
    [editions] = editions_of(book, [vessel], view)
    clauses, declarations = calculation(book, vessel, checked, view)
    numbers: dict[tuple[str, str], int] = {}
    # A rule with values can be worked for another check before it is for its own.
    for clause in sorted(clauses, key=lambda one: one.result is None):
        numbers.setdefault(clause.key, clause.number)
    kinds = kinds_of(book, vessel)
    stated = {SHIP: vessel.ship.merged} | {name: inputs.merged for name, inputs in vessel.components.items()}
    drawings = drawings_of(book, vessel, tr)
    checks = Counter(result.component for result in checked.results)
    main_drawing = max(drawings, key=lambda one: checks[one.component], default=None)
    return {
        "checked": checked,
        "arranged": arranged(book, kinds, checked.results, numbers),
        "is_declaration": lambda result: is_declaration(book, book.rules[result.check]),
        "gaps": summary.gaps.gap_texts(tr, book, checked),
        "remedies": summary.sizes.remedies_for(report, vessel.hull) if checked.verdict == "fails" else None,
        "main_drawing": main_drawing,
        "drawings": [one for one in drawings if one is not main_drawing],
        "declarations": {one.key: one for one in declarations},
        "requirements": {one.key: one.requirement for one in (*clauses, *declarations)},
        "editions": editions,
        "timeline": contract_timeline(tr, book, vessel, editions),
        "clauses": clauses,
        "numbers": numbers,
        "diagrams": diagrams(clauses),
        "kinds": kinds,
        "inputs": stated,
        "declared": partial(declared_input, book, kinds),
    }


def _changes(report: reports.RecheckReport | reports.DiffReport, tr: Language) -> dict[str, Any]:
    vessels = sorted(
        report.vessels, key=lambda one: (getattr(one, "what_if", False), summary.changes.change_urgency(one))
    )
    changed = [vessel for vessel in vessels[:MOST_HULLS_LISTED] if vessel.changes]
    # A hull's components of one kind share a column, which shows the most urgent of their changes.
    cells: dict[str, dict[str, Change]] = {}
    for vessel in changed:
        for change in sorted(vessel.changes, key=summary.changes.change_rank):
            cells.setdefault(change.check, {}).setdefault(vessel.hull, change)
    checks = sorted(cells, key=lambda check: min(map(summary.changes.change_rank, cells[check].values())))
    return {
        "vessels": vessels,
        "changed": changed,
        "detailed": [vessel for vessel in vessels if summary.changes.has_news(vessel)],
        "cells": cells,
        "owners": _owners(report.book, tr, [change for vessel in changed for change in vessel.changes]),
        "blocks": [checks[start : start + CHECKS_ACROSS] for start in range(0, len(checks), CHECKS_ACROSS)],
        "is_recheck": isinstance(report, reports.RecheckReport),
    }


def _owners(book: RuleBook, tr: Language, changes: list[Change]) -> dict[str, str]:
    """For checks that share a title: their components' names, or their kind's where those are many or no help."""
    by_title: dict[str, dict[str, set[str]]] = {}
    for change in changes:
        by_title.setdefault(tr.of(book.rules[change.check].title), {}).setdefault(change.check, set()).add(
            change.component
        )
    owners = {}
    for checks in (one for one in by_title.values() if len(one) > 1):
        for check, names in checks.items():
            is_telling = len(names) <= 2 and sum(not names.isdisjoint(other) for other in checks.values()) == 1
            owners[check] = ", ".join(sorted(names)) if is_telling else tr.of(book.kinds[book.rules[check].kind].title)
    return owners
