"""`diff` on the rules, and `validate`, at a terminal."""

from typing import TYPE_CHECKING

from hullrules.comparison.rule_diff import RuleChange
from hullrules.presentation.figures import figure, shown_text
from hullrules.presentation.page import Page, printable
from hullrules.reports import RuleDiffReport, ValidationReport

if TYPE_CHECKING:
    from hullrules.analysis.witnesses import Reading


def show_diff(page: Page, report: RuleDiffReport) -> None:
    page.say(f"The rules of {report.start} against those of {report.end}", style="heading")
    if not report.rules:
        page.say("No rule differs.")
    for kind in ("changed", "added", "repealed", "editorial", "renumbered"):
        for change in (change for change in report.rules if change.kind == kind):
            _rule_change(page, change)


def _rule_change(page: Page, change: RuleChange) -> None:
    clauses = " -> ".join(dict.fromkeys(filter(None, (change.clause_before, change.clause_after))))
    if change.kind == "renumbered":
        page.say(f"renumbered: {change.rule} ({clauses})", hanging=4)
        return
    page.say(f"{change.kind}: {change.rule}, {change.title} ({clauses})", 0, "heading", 4)
    page.say(f"{', '.join(change.amendments)}. {' '.join(change.notes)}", 2, "detail")
    if change.uncertain:
        page.say("Made on an unknown day, which may lie outside these two editions.", 2, "uncertain")
    if change.direction:
        proved = change.direction not in ("either way", "not determined")
        page.say(change.direction + (", proved over the inputs' ranges" if proved else ""), 2, "uncertain")
    for example in change.examples if change.direction in ("either way", "not determined") else ():
        inputs = ", ".join(f"{name} = {shown_text(value)}" for name, value in example.inputs.items())
        page.say(
            f"{example.direction} at {inputs}: {_reading(example.before)} -> {_reading(example.after)}", 4, "detail", 2
        )
    if change.kind in ("changed", "editorial"):
        page.row(("symbol", "before", "after"), (14, 31, 31), 2, "heading")
    for formula in change.formulas:
        if change.kind in ("changed", "editorial"):
            page.row((formula.symbol, formula.before or "-", formula.after or "-"), (14, 31, 31), 2)
        elif (
            not (text := formula.before or formula.after or "").replace(".", "_").isidentifier()
            or formula.symbol == "check"
        ):
            page.row((formula.symbol, text), (14, 63), 2)
    page.blank()


def _reading(reading: "Reading") -> str:
    figures = (f"{name} {figure(number)}" for name, number in reading._asdict().items() if type(number) is float)
    return ", ".join(filter(None, (reading.status, *figures)))


def show_validation(page: Page, report: ValidationReport) -> None:
    for finding in report.findings:
        page.stream.write(printable(str(finding)) + "\n")
    checked = ", ".join(f"{count} {name}" for name, count in report.counts.items()) or "The book does not compile"
    page.say(f"{checked}: {len(report.findings) or 'no'} findings.", style="fail" if report.findings else "pass")
