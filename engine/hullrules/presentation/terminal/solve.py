"""`solve` at a terminal."""

from hullrules.api.reports import SolveReport
from hullrules.evaluation.explain import Shown
from hullrules.messages import joined
from hullrules.presentation.figures import shown_text
from hullrules.presentation.page import Page
from hullrules.sizing.solve import VesselSolution


def show(page: Page, report: SolveReport) -> None:
    """The values that pass, and what governs each end."""
    tr = page.tr
    for solution in report.vessels:
        under = tr("edition {edition}", edition=report.edition) if report.edition else tr("its own edition")
        heading = tr("Hull {hull}, {input}, under {edition}", hull=solution.hull, input=solution.input, edition=under)
        page.say(heading, style="heading", hanging=2)
        if not solution.checks:
            page.say(tr("No check of this hull depends on it."), 2, "uncertain")
        elif len(solution.unsettled) < len(solution.checks):
            _solution(page, solution)
        if solution.unsettled:
            left_out = "; ".join(solution.unsettled)
            page.say(tr("Missing or manual at every value, so left out: {checks}", checks=left_out), 2, "uncertain", 2)


def _solution(page: Page, solution: VesselSolution) -> None:
    tr = page.tr

    def amount(value: Shown) -> str:
        return f"{shown_text(value)} {solution.unit}".strip()

    for low, high in solution.ranges:
        page.say(tr("Passes from {low} to {high}.", low=amount(low.value), high=amount(high.value)), 2, "pass")
        for label, end in ((tr("lower end"), low), (tr("upper end"), high)):
            page.say(
                f"{label}: {tr.prose(joined(end.governed_by, '; ')) or tr('the valid range of the input')}",
                4,
                hanging=2,
            )
    if solution.choices:
        page.say(tr("Passes with {choices}.", choices=", ".join(map(shown_text, solution.choices))), 2, "pass")
    if solution.may_pass:
        phrase = "No value is known to pass. Where nothing fails, these are open: {checks}"
        page.say(tr(phrase, checks=tr.prose(joined(solution.conflicts, "; "))), 2, "uncertain", 2)
    elif solution.conflicts:
        page.say(
            tr("There is no such value. None meets: {checks}", checks=tr.prose(joined(solution.conflicts, "; "))),
            2,
            "fail",
            2,
        )
    if solution.current is not None:
        now = amount(solution.current)
        passes = tr("The present value, {value}, passes.", value=now)
        page.say(passes if solution.current_passes else tr("The present value, {value}, does not pass.", value=now), 2)
    page.say(tr("Checks that depend on it: {checks}", checks=tr.prose(joined(solution.checks, "; "))), 2, "detail", 2)
