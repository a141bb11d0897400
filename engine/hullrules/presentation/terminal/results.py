"""One result, and what results rest on, at a terminal."""

from collections.abc import Iterable, Sequence

from hullrules.evaluation.results import Result
from hullrules.presentation.figures import required_and_provided, utilisation_text
from hullrules.presentation.language import Language
from hullrules.presentation.page import Page
from hullrules.presentation.summary import results as said
from hullrules.rulebook.model import RuleBook

WIDTHS = (9, 35, -11, -9, 6, -5)
DETAIL = WIDTHS[0] + 1
MOST_ASSUMPTIONS, MOST_INPUTS_NAMED = 4, 6


def short_name(tr: Language, result: Result) -> str:
    """The check's id without its kind, marked if it is our own."""
    name = result.check.partition(".")[2]
    return name if result.book else f"{name} ({said.clause(tr, result)})"


def show_heads(page: Page) -> None:
    """The titles of the columns."""
    tr = page.tr
    heads = (tr("verdict"), tr("component: check"), tr("required"), tr("provided"), tr("unit"), tr("util."))
    page.row(heads, WIDTHS, style="heading")


def show_names(page: Page, label: str, names: Sequence[str]) -> None:
    """A list of inputs under a result."""
    if names:
        page.say(f"{label} {page.listed(names, MOST_INPUTS_NAMED)}", DETAIL, "detail")


def _figures(page: Page, status: str, name: str, result: Result) -> None:
    required, provided = required_and_provided(result)
    cells = (status, name, required, provided, result.unit if required or provided else "", utilisation_text(result))
    # A figure is never broken across lines, and a name only where the figures need the room.
    widths = [max(-width, len(cell)) * -1 if width < 0 else width for cell, width in zip(cells, WIDTHS, strict=True)]
    widths[1] -= sum(map(abs, widths)) - sum(map(abs, WIDTHS))
    if not required and len(name) > widths[1]:
        widths[1:3] = widths[1] - widths[2], 0
    page.row(cells, widths, style=result.status)


def show_line(page: Page, result: Result) -> None:
    """The figures alone."""
    status = page.tr(result.status).replace("not-applicable", "n/a")  # The column is narrow.
    _figures(page, status, f"{result.component}: {short_name(page.tr, result)}", result)


def show_result(page: Page, book: RuleBook, result: Result) -> None:
    """With its clause, its reason and its candidates."""
    tr = page.tr
    show_line(page, result)
    case = f", {tr(result.load_case)}" if result.load_case else ""
    page.say(f"{tr.of(book.rules[result.check].title)}{case} ({said.source(tr, result)})", DETAIL, "detail")
    if reason := said.reason(tr, result):
        # The figures that differ stand at its end, and must not be cut off.
        page.remark(reason, DETAIL, is_whole=bool(result.differences))
    for candidate in said.differing_candidates(result):
        _figures(page, "", f"{tr(candidate.status)} {said.supposing(tr, candidate.supposing)}", candidate)
    for label, names in said.asks(tr, book, result):
        show_names(page, label, names)
    show_names(page, tr("Given:"), [name for name in result.given if name not in result.missing])


def show_evidence(page: Page, results: Sequence[Result]) -> None:
    """How sure the texts are, and what was assumed."""
    tr, judged = page.tr, [result for result in results if result.status != "not-applicable"]
    if judged and page.shows_all:
        page.say(tr("How sure the choice of text is"), style="heading")
        for kind, evidence in said.evidence_by_kind(judged).items():
            page.say(f"{kind}: {tr(evidence)}", 2)
    elif judged:
        page.say(tr("Texts: {counts}", counts=said.evidence_tally(tr, judged)), hanging=2)
    if differing := said.differences(tr, results) if page.shows_all else ():
        page.say(tr("Stated figures that differ from the computed ones"), style="heading")
    for text in differing:
        page.say(text, 2, "detail", 2)
    show_assumptions(page, results)


def show_assumptions(page: Page, results: Iterable[Result], most: int = MOST_ASSUMPTIONS) -> None:
    """Those likeliest to turn a verdict first."""
    if texts := said.assumptions(page.tr, results):
        page.say(page.tr("Assumed"), style="heading")
    for text in page.few(texts, most):
        page.say(text, 2, "detail", 2)
    page.more(texts, most)


def show_hint(page: Page) -> None:
    """Ends a short report."""
    if not page.shows_all:
        page.say(page.tr("--all gives the whole listing."), style="detail")
