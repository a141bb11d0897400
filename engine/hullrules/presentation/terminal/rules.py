"""`diff` on the rules, and `validate`, at a terminal."""

from collections.abc import Sequence

from hullrules.api.reports import RuleDiffReport, ValidationReport
from hullrules.comparison.rule_diff import FormulaChange, RuleChange
from hullrules.presentation.language import Language
from hullrules.presentation.page import Page, printable
from hullrules.presentation.summary.rules import change_clauses, example_text, rule_changes_by_kind, upstream_text
from hullrules.presentation.terminal.results import show_hint
from hullrules.rulebook.model import RuleBook

MOST_FORMULAS = 2


def show_diff(page: Page, report: RuleDiffReport) -> None:
    """Each rule that differs, old beside new."""
    tr = page.tr
    page.say(tr("The rules of {start} against those of {end}", start=report.start, end=report.end), style="heading")
    if not report.rules:
        page.say(tr("No rule differs."))
    for kind, changes in rule_changes_by_kind(report.rules).items():
        if page.shows_all:
            for change in changes:
                _rule_change(page, report.book, change)
        elif kind in ("editorial", "renumbered"):
            page.say(f"{tr(kind)}: {page.listed((change.rule for change in changes), 4)}", 0, "detail", 4)
        else:
            _in_short(page, report.book, changes)
    if report.rules:
        show_hint(page)


def _in_short(page: Page, book: RuleBook, changes: Sequence[RuleChange]) -> None:
    """Rules that change alike, as one file's do for several kinds, stand together."""
    tr = page.tr
    alike: dict[tuple[object, ...], list[RuleChange]] = {}
    for change in changes:
        alike.setdefault((change.notes or change.rule, change.direction, change.scope, change.uncertain), []).append(
            change
        )
    for own in alike.values():
        change, rules = own[0], page.listed((one.rule for one in own), 2)
        remarks = [tr.said(change.clause_after or change.clause_before), change.direction and tr(change.direction)]
        remarks += [
            change.uncertain * tr("day unknown"),
            change.scope and tr("for ships with {scope}", scope=change.scope),
        ]
        page.say(f"{tr(change.kind)}: {rules} ({'; '.join(filter(None, remarks))})", 0, "heading", 4)
        page.say(f"{', '.join(change.amendments)}. {' '.join(map(tr.prose, change.notes))}", 2, "detail")
        # What only one side has is mostly a name that the restated formulas use.
        restated = [one for one in _formulas(tr, change) if one.before and one.after]
        for formula in restated[:MOST_FORMULAS]:
            page.say(f"{formula.symbol}: {formula.before}", 2, hanging=4)
            page.say(f"-> {formula.after}", 4, hanging=3)
        page.more(restated, MOST_FORMULAS)


def _rule_change(page: Page, book: RuleBook, change: RuleChange) -> None:
    tr = page.tr
    clauses = " -> ".join(change_clauses(tr, change))
    clauses += f"; {tr('for ships with {scope}', scope=change.scope)}" if change.scope else ""
    if change.kind == "renumbered":
        page.say(f"{tr(change.kind)}: {change.rule} ({clauses})", hanging=4)
        return
    page.say(f"{tr(change.kind)}: {change.rule}, {tr.of(book.rules[change.rule].title)} ({clauses})", 0, "heading", 4)
    page.say(f"{', '.join(change.amendments)}. {' '.join(map(tr.prose, change.notes))}", 2, "detail")
    if change.uncertain:
        page.say(tr("The day of this change is not known; it may lie outside the two."), 2, "uncertain")
    if change.direction in ("either way", "not determined"):
        page.say(tr(change.direction), 2, "uncertain")
        if upstream := upstream_text(tr, change):
            page.say(upstream, 4, hanging=2)
        for example in change.examples:
            page.say(example_text(tr, example), 4, "detail", 2)
    elif change.direction:
        page.say(tr("{direction}, proved over the inputs' ranges", direction=tr(change.direction)), 2, "uncertain")
    if change.kind in ("changed", "editorial"):
        page.row((tr("symbol"), tr("before"), tr("after")), (14, 31, 31), 2, "heading")
        for formula in _formulas(tr, change):
            page.row((formula.symbol, formula.before or "-", formula.after or "-"), (14, 31, 31), 2)
    else:
        for formula in filter(_is_more_than_a_name, _formulas(tr, change)):
            page.row((formula.symbol, formula.before or formula.after or ""), (14, 63), 2)
    page.blank()


def _formulas(tr: Language, change: RuleChange) -> list[FormulaChange]:
    return [FormulaChange(*map(tr.said, formula)) for formula in change.formulas]


def _is_more_than_a_name(formula: FormulaChange) -> bool:
    return formula.symbol == "check" or not (formula.before or formula.after or "").replace(".", "_").isidentifier()


def show_validation(page: Page, report: ValidationReport) -> None:
    """Each finding on a line, then the counts."""
    for finding in report.findings:
        page.stream.write(printable(page.tr.prose(str(finding))) + "\n")
    tr = page.tr
    for warning in report.warnings:
        page.stream.write(printable(tr("warning: {problem}", problem=tr.prose(str(warning)))) + "\n")
    phrase = "{rules} rules, {revisions} revisions, {amendments} amendments, {examples} examples"
    checked = tr(phrase, **report.counts) if report.counts else tr("The book does not compile")
    if report.findings:
        page.say(tr("{checked}: {count} findings.", checked=checked, count=len(report.findings)), style="fail")
    else:
        page.say(tr("{checked}: no findings.", checked=checked), style="pass")
