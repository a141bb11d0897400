"""Who is hit by an amendment or by a move between two editions, and which formulas change."""

import json

import hullrules
from hullrules.presentation import summary
from hullrules.web.workbench.exchange import Exchange, Paged
from hullrules.web.workbench.protocol import Answer

MOST_COMPARISONS_KEPT = 4
# In place of an amendment.
BY_EDITIONS = "*"


def amendment(exchange: Exchange) -> Answer:
    """The hulls, the hardest hit first, and one of them before beside after."""
    asked, shown = exchange.asked, _choice(exchange)
    try:
        report = comparison(exchange)
    except hullrules.InputError as error:
        return exchange.view("amendment.html", report=None, problems=error.problems, **shown)
    is_recheck, urgency = isinstance(report, hullrules.RecheckReport), summary.changes.change_urgency
    vessels = sorted(report.vessels, key=lambda one: (getattr(one, "what_if", False), urgency(one)))
    paged = Paged(vessels, asked.page)
    with_news = [one for one in paged.rows if summary.changes.has_news(one)]
    keys = {own["hull"].strip(): key for key, own in asked.edits.items() if "hull" in own}
    return exchange.view(
        "amendment.html",
        report=report,
        is_recheck=is_recheck,
        vessels=vessels,
        paged=paged,
        vessel=next((one for one in with_news if keys.get(one.hull, one.hull) == asked.hull), None)
        or next(iter(with_news), None),
        keys=keys,
        **shown,
    )


def formulas(exchange: Exchange) -> Answer:
    """Apart from the hulls, since the proofs of direction take seconds."""
    choice, folder = _choice(exchange), exchange.folder
    name, start, end = choice["amendment"], choice["start"], choice["end"]
    report = folder.amendment_changes(name) if name else folder.edition_changes(start, end)
    return Answer(parts={"formulas": exchange.render("formulas.html", report=report)})


def comparison(exchange: Exchange) -> hullrules.RecheckReport | hullrules.DiffReport:
    """Of the fleet with all that is typed."""
    asked, kept, choice = exchange.asked, exchange.opened.comparisons, _choice(exchange)
    key = json.dumps([choice, asked.what_if, asked.edits])
    if (report := kept.get(key)) is None:
        fleet = hullrules.edit(exchange.opened.fleet, asked.edits)
        if choice["amendment"]:
            report = hullrules.recheck(fleet, amendment=choice["amendment"], what_if=asked.what_if)
        else:
            report = hullrules.diff(fleet, start=choice["start"], end=choice["end"])
        if len(kept) >= MOST_COMPARISONS_KEPT:
            kept.clear()
        kept[key] = report
    return report


def _choice(exchange: Exchange) -> dict[str, str]:
    """Until one is picked: the newest amendment, or the last two editions."""
    asked, editions = exchange.asked, list(exchange.book.editions)
    name = "" if asked.amendment == BY_EDITIONS else asked.amendment or next(reversed(exchange.book.amendments))
    return {"amendment": name, "start": asked.start or editions[-2:][0], "end": asked.end or editions[-1]}
