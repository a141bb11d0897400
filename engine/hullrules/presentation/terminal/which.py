"""`which` at a terminal."""

from collections.abc import Iterable

from hullrules.api.reports import WhichReport
from hullrules.presentation.page import Page
from hullrules.presentation.summary.editions import (
    books_text,
    edition_line,
    editions_text,
    governing,
    outlook,
    to_act_on,
)
from hullrules.rulebook.model import RuleBook
from hullrules.selection.editions import VesselEditions
from hullrules.selection.provisions import Ruling

_STYLES = {"applies": "pass", "adopted": "pass", "optional": "advice", "uncertain": "uncertain", "excluded": "detail"}


def show(page: Page, report: WhichReport) -> None:
    """Each hull's date, editions and amendments."""
    tr = page.tr
    if len(report.vessels) > 1:
        widths = (12, 13, 23, 29)
        page.row((tr("hull"), tr("contract date"), tr("editions"), tr("to act on")), widths, style="heading")
        for one in report.vessels:
            page.row(
                (one.hull, str(one.contract_date), editions_text(tr, report.book, one), to_act_on(tr, one)), widths
            )
        page.blank()
    for vessel in report.vessels:
        _vessel(page, report.book, vessel)
        page.blank()


def _vessel(page: Page, book: RuleBook, vessel: VesselEditions) -> None:
    tr = page.tr
    page.say(tr("Hull {hull}: contract date {day}", hull=vessel.hull, day=vessel.contract_date), style="heading")
    page.say(governing(tr, vessel), 2)
    for name in vessel.editions:
        page.say(edition_line(tr, book, vessel, name), 2, "heading")
    for text in outlook(tr, book, vessel):
        page.say(text, 2, "uncertain", 2)
    if vessel.may_adopt:
        page.say(tr("May adopt by choice: {amendments}", amendments=", ".join(vessel.may_adopt)), 2, "advice", 2)
    _rulings(page, vessel.amendments, 2)
    for one in vessel.alterations:
        page.say(
            tr("Component {component} goes by {day}", component=one.component, day=one.contract_date), 2, "heading"
        )
        page.say(governing(tr, one), 4)
        page.say(books_text(tr, book, one.editions), 4)
        _rulings(page, one.amendments, 4)


def _rulings(page: Page, rulings: Iterable[Ruling], indent: int) -> None:
    for name, status, reason in rulings:
        page.row((name, page.tr(status), page.tr.prose(reason)), (18, 9, 51 - indent), indent, _STYLES[status])
