"""`diff` on the rules, and `validate`, at a terminal."""

from hullrules.presentation.page import Page, printable
from hullrules.reports import RuleDiffReport, ValidationReport


def show_diff(page: Page, report: RuleDiffReport) -> None:
    page.say(f"The rules of {report.start} against those of {report.end}", style="heading")
    if not report.rules:
        page.say("No rule differs.")
    for kind in ("changed", "added", "repealed", "renumbered"):
        for change in (change for change in report.rules if change.kind == kind):
            clauses = " -> ".join(dict.fromkeys(filter(None, (change.clause_before, change.clause_after))))
            page.say(f"{kind}: {change.rule}, {change.title} ({clauses})", 0, "heading" * (kind != "renumbered"), 4)
            if kind != "renumbered":
                page.say(f"{', '.join(change.amendments)}. {' '.join(change.notes)}", 2, "detail")
            for formula in change.formulas:
                page.row((formula.symbol, formula.before or "-", formula.after or "-"), (12, 32, 32), 2)


def show_validation(page: Page, report: ValidationReport) -> None:
    for finding in report.findings:
        page.stream.write(printable(str(finding)) + "\n")
    checked = ", ".join(f"{count} {name}" for name, count in report.counts.items()) or "The book does not compile"
    page.say(f"{checked}: {len(report.findings) or 'no'} findings.", style="fail" if report.findings else "pass")
