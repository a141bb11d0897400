"""Where dates fall along a time axis, in per cent of its length."""

from collections.abc import Iterable, Sequence
from datetime import date
from math import ceil
from typing import NamedTuple

from hullrules.presentation.language import Language
from hullrules.presentation.summary.results import tone
from hullrules.presentation.summary.rules import revision_name
from hullrules.rulebook.index import ListedRule
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.editions import VesselEditions
from hullrules.ships.vessel import Vessel

_MOST_TICKS = 10


class Lane(NamedTuple):
    """An `event` is a point. A `span` runs from its start to its end; None is the end of the axis. A `window` is a span
    in which something happened on an unknown day."""

    shape: str
    label: str
    start: date | None
    end: date | None = None
    tone: str = "quiet"
    remark: str = ""


class Timeline:
    """An axis of whole years that spans its lanes."""

    def __init__(self, lanes: Sequence[Lane], marked: date | None = None) -> None:
        self.lanes, self.marked = lanes, marked
        years = [day.year for lane in lanes for day in (lane.start, lane.end, marked) if day]
        self.first, self.last = min(years) - 1, max(years) + 2
        step = ceil((self.last - self.first) / _MOST_TICKS)
        self.ticks = [(year, self._along(year)) for year in range(self.first + 1, self.last, step)]

    def _along(self, year: float) -> float:
        return round(100 * (year - self.first) / (self.last - self.first), 2)

    def at(self, day: date | None, otherwise: float = 0) -> float:
        return self._along(day.year + (day.timetuple().tm_yday - 1) / 366) if day else otherwise


def _events(tr: Language, vessel: Vessel) -> Iterable[tuple[str, date | None]]:
    history = vessel.history
    yield tr("Contract signed"), history.contract_signed
    yield tr("Added to the contract"), history.contract_amended
    yield tr("Option exercised"), history.option_exercised
    yield tr("Option's year ends"), history.option_deadline if history.option or history.option_exercised else None
    yield tr("Ship type changed"), history.type_changed
    yield tr("Keel laid"), history.keel_laid
    for altered in history.alterations:
        yield tr("{component} altered", component=altered.component), altered.contracted or altered.submitted


def _amendment_lane(book: RuleBook, amendment: Amendment, end: date | None, colour: str, remark: str) -> Lane:
    if amendment.seen_by:
        return Lane(
            "window", amendment.id, amendment.cut_off, book.amendments[amendment.seen_by].cut_off, colour, remark
        )
    return Lane("span", amendment.id, amendment.cut_off, end, colour, remark)


def contract_timeline(tr: Language, book: RuleBook, vessel: Vessel, editions: VesselEditions) -> Timeline:
    """The ship's own dates, then each amendment to its books from the day that it binds."""
    events = sorted((day, label) for label, day in _events(tr, vessel) if day)
    lanes = [Lane("event", label, day) for day, label in events]
    books = editions.editions.keys() | editions.possible_editions.keys()
    for ruling in editions.amendments:
        if not books.isdisjoint((amendment := book.amendments[ruling.id]).books):
            lanes.append(_amendment_lane(book, amendment, None, tone(ruling.status), tr(ruling.status)))
    return Timeline(lanes, editions.contract_date)


def revision_timeline(tr: Language, book: RuleBook, rule: ListedRule) -> Timeline | None:
    """Each revision until the next one that takes over in all of its books. None for a text that was never amended."""
    lanes = []
    for position, revision in enumerate(rule.revisions):
        later = (one for one in rule.revisions[position + 1 :] if set(one.books) >= set(revision.books))
        end = next((book.amendments[one.amendment].cut_off for one in later if one.amendment), None)
        colour = "fail" if revision.repealed else "quiet" if end else "pass"
        remark = tr("repealed") if revision.repealed else ", ".join(revision.books)
        if revision.amendment:
            lanes.append(_amendment_lane(book, book.amendments[revision.amendment], end, colour, remark))
        else:
            lanes.append(Lane("span", revision_name(tr, revision), None, end, colour, remark))
    return Timeline(lanes) if any(lane.start for lane in lanes) else None
