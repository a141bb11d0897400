"""The order book: every hull on one time axis, against the amendments' cut-offs."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

import hullrules
from hullrules.files.spelling import folded
from hullrules.intake.edits import NEW_HULL
from hullrules.intake.fields import DATE_FIELDS, DESCRIPTIONS
from hullrules.presentation.html.timeline import Lane, Timeline, contract_timeline
from hullrules.selection.editions import VesselEditions
from hullrules.web.workbench.drafts import Draft, draft_of
from hullrules.web.workbench.exchange import Exchange, Paged
from hullrules.web.workbench.folder import standing_of
from hullrules.web.workbench.protocol import Answer

VERDICTS = ("fails", "open", "met")
# In per cent of the narrowest axis.
_CHARACTER = 1.5


class HullRow(NamedTuple):
    """The last three are None while an entry is wrong."""

    key: str
    name: str
    vessel: hullrules.Vessel | None
    editions: VesselEditions | None
    verdict: str | None


class CutOff(NamedTuple):
    """The amendments that bind from one day. `level` keeps its label clear of the others."""

    day: date
    amendments: list[str]
    label: str
    at: float
    level: int


def order_book(exchange: Exchange) -> Answer:
    """The hulls that the search and the filter leave, a page at a time."""
    asked, opened = exchange.asked, exchange.opened
    rows = {
        vessel.hull: HullRow(vessel.hull, vessel.hull, vessel, *standing)
        for vessel, standing in zip(opened.fleet, opened.standing, strict=True)
    }
    drafts = [draft_of(exchange, key) for key in asked.edits]
    rows |= {draft.key: _edited_row(draft) for draft in drafts}
    wanted = folded(asked.search)
    found = [row for row in rows.values() if wanted in folded(row.name)] if wanted else list(rows.values())
    # A row that is being edited stays, though its verdict moves.
    listed = [row for row in found if asked.verdict in ("", row.verdict) or row.key in asked.edits]
    axis, paged = _axis(exchange.book, rows.values()), Paged(listed, asked.page)
    return exchange.view(
        "order_book.html",
        {name: text for draft in drafts for name, text in exchange.errors(draft.key, draft.problems).items()},
        axis=axis,
        cut_offs=_cut_offs(exchange.book, axis),
        paged=paged,
        counts={verdict: sum(row.verdict == verdict for row in found) for verdict in VERDICTS},
        marks=_marks(axis, listed),
        problems={draft.key: draft.problems for draft in drafts},
        dates={name: DESCRIPTIONS[name] for name in DATE_FIELDS},
        timeline_of=lambda row: contract_timeline(exchange.tr, exchange.book, row.vessel, row.editions),
        new_key=next(key for number in range(1, len(rows) + 2) if (key := f"{NEW_HULL}{number}") not in rows),
    )


def _edited_row(draft: Draft) -> HullRow:
    if draft.fleet is None:
        return HullRow(draft.key, draft.name, None, None, None)
    return HullRow(draft.key, draft.name, draft.fleet.vessels[0], *standing_of(draft.fleet)[0])


def _axis(book: hullrules.RuleBook, rows: Iterable[HullRow]) -> Timeline:
    days = {one.cut_off for one in book.amendments.values()}
    for editions in filter(None, (row.editions for row in rows)):
        days.add(editions.option.last_day if editions.option else editions.contract_date)
        days.add(editions.contract_date)
    return Timeline([Lane("span", "", min(days), max(days))])


def _cut_offs(book: hullrules.RuleBook, axis: Timeline) -> list[CutOff]:
    """A change of an unknown day has none."""
    by_day: dict[date, list[str]] = {}
    for amendment in (one for one in book.amendments.values() if one.binds != "unknown"):
        by_day.setdefault(amendment.cut_off, []).append(amendment.id)
    found, ends = [], dict[int, float]()
    for day, names in sorted(by_day.items()):
        at, label = axis.at(day), names[0] + f" +{len(names) - 1}" * (len(names) > 1)
        width = _CHARACTER * len(label)
        # A label runs from its line towards the middle.
        start = at if at < 50 else at - width
        level = next(level for level in range(len(by_day)) if ends.get(level, -100) < start)
        ends[level] = start + width
        found.append(CutOff(day, names, label, at, level))
    return found


def _marks(axis: Timeline, rows: Iterable[HullRow]) -> dict[str, list[float]]:
    """By verdict, the places on the axis at which there is a hull."""
    days = {(row.verdict, row.editions.contract_date) for row in rows if row.editions}
    return {own: sorted({round(axis.at(day) * 4) / 4 for verdict, day in days if verdict == own}) for own in VERDICTS}
