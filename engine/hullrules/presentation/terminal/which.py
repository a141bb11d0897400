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
from hullrules.presentation.terminal.results import show_hint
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
        if not page.shows_all:
            page.say(tr("Name a hull for its reasons; --all gives them for every hull."), style="detail")
            return
    for vessel in report.vessels:
        if len(report.vessels) > 1:
            page.blank()
        _vessel(page, report.book, vessel)
    show_hint(page)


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
    _rulings(page, vessel.amendments if page.shows_all else _telling(book, vessel), 2)
    for one in vessel.alterations:
        page.say(
            tr("Component {component} goes by {day}", component=one.component, day=one.contract_date), 2, "heading"
        )
        page.say(governing(tr, one), 4)
        page.say(books_text(tr, book, one.editions), 4)
        _rulings(page, one.amendments, 4)


def _telling(book: RuleBook, vessel: VesselEditions) -> list[Ruling]:
    """What is open or a matter of choice, and of the rest the newest that binds and the next that does not."""
    own = [
        one
        for one in vessel.amendments
        if not book.amendments[one.id].supersedes and vessel.editions.keys() & book.amendments[one.id].books
    ]
    newest = max((position for position, one in enumerate(own) if one.status == "applies"), default=-1)
    following = next((one for one in own[newest + 1 :] if one.status == "excluded"), None)
    return [
        one
        for position, one in enumerate(own)
        if one.status not in ("applies", "excluded") or position == newest or one is following
    ]


def _rulings(page: Page, rulings: Iterable[Ruling], indent: int) -> None:
    for name, status, reason in rulings:
        page.row((name, page.tr(status), page.tr.prose(reason)), (18, 9, 51 - indent), indent, _STYLES[status])
