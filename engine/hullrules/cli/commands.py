"""The commands that answer for a fleet or for the rule book."""

from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import (
    FLEET_HELP,
    AsJson,
    AsOf,
    DateOrder,
    Decimal,
    Encoding,
    FleetPath,
    Hulls,
    Lang,
    Out,
    Overlays,
    app,
    finish,
    fleet_at,
    progress,
    rule_book,
)


@app.command()
def which(
    fleet: FleetPath,
    hulls: Hulls = None,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Which editions and amendments bind each hull, and why."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding)
    finish(hullrules.which(ships, hulls or (), as_of=as_of), json, out, lang)


@app.command()
def check(
    fleet: FleetPath,
    hulls: Hulls = None,
    explain: Annotated[
        str | None, typer.Option(metavar="CHECK", help="Show the chain from inputs to verdict for this check or value.")
    ] = None,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Check every requirement. Exit status 1: a check fails; 3: none fails, but something is open."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding)
    finish(hullrules.check(ships, hulls or (), as_of=as_of, explain=explain or False), json, out, lang)


@app.command()
def recheck(
    fleet: FleetPath,
    amendment: Annotated[str, typer.Option(metavar="ID", help="The amendment to check against.")],
    hulls: Hulls = None,
    what_if: Annotated[
        bool, typer.Option("--what-if", help="Show unbound hulls as if ordered again under it.")
    ] = False,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """Check without an amendment, then with it. Exit status 1: a check newly fails."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding)
    finish(hullrules.recheck(ships, hulls or (), amendment=amendment, as_of=as_of, what_if=what_if), json, out, lang)


@app.command()
def diff(
    start: Annotated[str, typer.Option("--from", metavar="X", help="An edition, such as 2016, or a contract date.")],
    end: Annotated[str, typer.Option("--to", metavar="Y", help="An edition or a contract date.")],
    fleet: Annotated[Path | None, typer.Argument(metavar="[FLEET]", help=FLEET_HELP)] = None,
    hulls: Hulls = None,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
) -> None:
    """What differs between two editions: in a fleet's results, or with no fleet in the rules."""
    if fleet is None:
        book = rule_book(rules)
        progress.show("Comparing the rules")
        finish(hullrules.diff_rules(start, end, as_of=as_of, rules=book, date_order=date_order), json, out, lang)
    ships = fleet_at(fleet, rules, date_order, decimal, encoding)
    finish(hullrules.diff(ships, hulls or (), start=start, end=end, as_of=as_of), json, out, lang)


@app.command()
def validate(json: AsJson = False, as_of: AsOf = None, rules: Overlays = None) -> None:
    """Check the rule book and any overlays, and run their examples. It covers every date, whatever --as-of says."""
    finish(hullrules.validate(rules or ()), json)
