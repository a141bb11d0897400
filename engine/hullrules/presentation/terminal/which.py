"""`which` at a terminal."""

from collections.abc import Iterable, Mapping

from hullrules.presentation.page import Page
from hullrules.reports import WhichReport
from hullrules.rulebook.model import RuleBook
from hullrules.selection.editions import OptionOutlook, VesselEditions
from hullrules.selection.provisions import Ruling

_STYLES = {"applies": "pass", "adopted": "pass", "optional": "advice", "uncertain": "uncertain", "excluded": "detail"}


def show(page: Page, report: WhichReport) -> None:
    if len(report.vessels) > 1:
        widths = (14, 13, 18, 32)
        page.row(("hull", "contract date", "editions", "to act on"), widths, style="heading")
        for vessel in report.vessels:
            editions = ", ".join(f"{book} {edition}" for book, edition in vessel.editions.items())
            page.row((vessel.hull, str(vessel.contract_date), editions, _to_act_on(vessel)), widths)
        page.blank()
    for vessel in report.vessels:
        _vessel(page, report.book, vessel)
        page.blank()


def _to_act_on(vessel: VesselEditions) -> str:
    notes = [f"give {' and '.join(vessel.missing)}"] if vessel.missing else []
    notes += [f"option's year ends {vessel.option.last_day}"] if vessel.option else []
    notes += [f"{altered.component} goes by {altered.contract_date}" for altered in vessel.alterations]
    if not vessel.missing and any(ruling.status == "uncertain" for ruling in vessel.amendments):
        notes.append("two candidate texts")
    notes += [f"may adopt {len(vessel.may_adopt)}"] if vessel.may_adopt else []
    return "; ".join(notes)


def _editions(book: RuleBook, editions: Mapping[str, str]) -> str:
    return "; ".join(f"{book.books[name].title.en}: edition {edition}" for name, edition in editions.items())


def _vessel(page: Page, book: RuleBook, vessel: VesselEditions) -> None:
    page.say(f"Hull {vessel.hull}: contract date {vessel.contract_date}", style="heading")
    page.say(f"PR No.29 paragraph {vessel.paragraph}. {vessel.reason}", 2)
    for name, edition in vessel.editions.items():
        former = " (clause numbers before the rewrite)" if vessel.numbering.get(name, name) != name else ""
        page.say(_editions(book, {name: edition}) + former, 2, "heading")
    for name, edition in vessel.possible_editions.items():
        page.say(f"If under {_editions(book, {name: edition})} ({book.books[name].scope_text})", 2, "uncertain", 2)
    if vessel.missing:
        page.say(f"Give {' and '.join(vessel.missing)} to settle the books.", 2, "uncertain")
    if vessel.option:
        _option(page, book, vessel.option)
    if vessel.may_adopt:
        page.say(f"May adopt by choice: {', '.join(vessel.may_adopt)}", 2, "advice", 2)
    _rulings(page, vessel.amendments, 2)
    for altered in vessel.alterations:
        page.say(f"Component {altered.component} goes by {altered.contract_date}", 2, "heading")
        page.say(f"PR No.29 paragraph {altered.paragraph}. {altered.reason}", 4)
        page.say(_editions(book, altered.editions), 4)
        _rulings(page, altered.amendments, 4)


def _option(page: Page, book: RuleBook, option: OptionOutlook) -> None:
    page.say(
        f"Option not yet exercised: it keeps the series' edition if exercised by {option.last_day}.", 2, "uncertain"
    )
    if option.matters:
        page.say(f"From the next day: {_editions(book, option.editions_after)}", 4)
    for pick_up in option.picks_up:
        page.say(f"Exercised on or after {pick_up.exercised_from}, it picks up {pick_up.amendment}.", 4)
    if not option.matters and not option.picks_up:
        page.say("Later exercise picks up no amendment that is held.", 4)


def _rulings(page: Page, rulings: Iterable[Ruling], indent: int) -> None:
    for ruling in rulings:
        page.row(ruling, (18, 9, 51 - indent), indent, _STYLES[ruling.status])
