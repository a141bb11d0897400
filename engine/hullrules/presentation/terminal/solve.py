"""`solve` at a terminal."""

from hullrules.evaluation.solve import End, VesselSolution
from hullrules.presentation.figures import shown_text
from hullrules.presentation.page import Page
from hullrules.reports import SolveReport


def show(page: Page, report: SolveReport) -> None:
    for solution in report.vessels:
        under = f"edition {report.edition}" if report.edition else "its own edition"
        page.say(f"Hull {solution.hull}, {solution.input}, under {under}", style="heading", hanging=2)
        _solution(page, solution)


def _solution(page: Page, solution: VesselSolution) -> None:
    def amount(value: float) -> str:
        return f"{shown_text(value)} {solution.unit}".strip()

    def end(label: str, one: End) -> None:
        page.say(f"{label}: {'; '.join(one.governed_by) or 'the valid range of the input'}", 4, hanging=2)

    if not solution.checks:
        page.say("No check of this hull depends on it.", 2, "uncertain")
    elif len(solution.unsettled) == len(solution.checks):
        page.say("No check that depends on it can be settled at any value.", 2, "uncertain")
    else:
        for low, high in solution.ranges:
            page.say(f"Passes from {amount(low.value)} to {amount(high.value)}.", 2, "pass")
            end("lower end", low)
            end("upper end", high)
        if solution.choices:
            page.say(f"Passes with {', '.join(map(shown_text, solution.choices))}.", 2, "pass")
        if solution.conflicts:
            page.say(f"There is no such value. None meets: {'; '.join(solution.conflicts)}", 2, "fail", 2)
        if solution.current is not None:
            verdict = "passes" if solution.current_passes else "does not pass"
            page.say(f"The present value, {f'{shown_text(solution.current)} {solution.unit}'.strip()}, {verdict}.", 2)
        page.say(f"Checks that depend on it: {'; '.join(solution.checks)}", 2, "detail", 2)
    if solution.unsettled:
        page.say(f"Left out, as missing or manual at every value: {'; '.join(solution.unsettled)}", 2, "uncertain", 2)
