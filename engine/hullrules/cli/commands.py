"""The commands that answer for a fleet or for the rule book."""

from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import (
    FLEET_HELP,
    AsJson,
    AsOf,
    Columns,
    DateOrder,
    Decimal,
    Encoding,
    FleetPath,
    Hulls,
    Lang,
    Out,
    Overlays,
    ShowAll,
    app,
    finish,
    fleet_at,
    rule_book,
    show_progress,
)
from hullrules.errors import NOWHERE, InputError, Problem, refusal
from hullrules.messages import message


@app.command()
def which(
    fleet: Annotated[Path | None, typer.Argument(metavar="[FLEET]", help=FLEET_HELP)] = None,
    hulls: Hulls = None,
    contract: Annotated[
        str | None, typer.Option(metavar="DATE", help="The contract date of a hull with no file.")
    ] = None,
    ship_type: Annotated[
        str | None, typer.Option("--type", metavar="TYPE", help="Its type, such as bulk_carrier.")
    ] = None,
    length: Annotated[str | None, typer.Option(metavar="L", help="Its rule length, in m.")] = None,
    shows_all: ShowAll = False,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """Which editions and amendments bind each hull, and why."""
    stated = {"contract_signed": contract, "ship_type": ship_type, "length": length}
    if fleet and not any(stated.values()):
        ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns)
    elif contract and not fleet:
        ships = _hull_with_no_file(stated, rules, date_order, decimal)
    else:
        raise refusal(NOWHERE, "which", message("give either FLEET, or --contract DATE with --type and --length"))
    finish(hullrules.which(ships, hulls or (), as_of=as_of), json, out, lang, shows_all)


def _hull_with_no_file(
    stated: dict[str, str | None], overlays: list[Path] | None, date_order: str | None, decimal: str | None
) -> hullrules.Fleet:
    options, book = dict(zip(stated, ("--contract", "--type", "--length"), strict=True)), rule_book(overlays)
    try:
        return hullrules.make_fleet([{"hull": "new", **stated}], book, date_order=date_order, decimal=decimal)
    except InputError as error:
        raise InputError(
            *(Problem(NOWHERE, options.get(field, field), cause) for _, field, cause in error.problems)
        ) from None


@app.command()
def check(
    fleet: FleetPath,
    hulls: Hulls = None,
    explain: Annotated[
        str | None, typer.Option(metavar="CHECK", help="Show the chain from inputs to verdict for this check or value.")
    ] = None,
    record: Annotated[Path | None, typer.Option(metavar="FILE", help="Store an approval record of this check.")] = None,
    shows_all: ShowAll = False,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """Check every requirement. Exit status 1: a check fails; 3: none fails, but something is open."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns)
    report = hullrules.check(ships, hulls or (), as_of=as_of, explain=explain or False)
    if record and record.resolve() in [path.resolve() for path in out or ()]:
        raise refusal(NOWHERE, "--out", message("names the file of --record; choose another name"))
    if record:
        hullrules.save_record(report, record)
    finish(report, json, out, lang, shows_all)


@app.command()
def recheck(
    fleet: FleetPath,
    hulls: Hulls = None,
    amendment: Annotated[str | None, typer.Option(metavar="ID", help="Check without it, then with it.")] = None,
    against: Annotated[Path | None, typer.Option(metavar="FILE", help="Compare with this approval record.")] = None,
    what_if: Annotated[
        bool, typer.Option("--what-if", help="Show unbound hulls as if ordered again under it.")
    ] = False,
    shows_all: ShowAll = False,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """What an amendment changes, or what has changed since a record. Exit status 1: a check newly fails."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns)
    if against and not amendment and not what_if:
        finish(hullrules.recheck_against(ships, hulls or (), record=against, as_of=as_of), json, out, lang, shows_all)
    if against or not amendment:
        raise refusal(
            NOWHERE, "recheck", message("give either --amendment ID, with or without --what-if, or --against FILE")
        )
    finish(
        hullrules.recheck(ships, hulls or (), amendment=amendment, as_of=as_of, what_if=what_if),
        json,
        out,
        lang,
        shows_all,
    )


@app.command()
def diff(
    start: Annotated[str, typer.Option("--from", metavar="X", help="An edition, such as 2016, or a contract date.")],
    end: Annotated[str, typer.Option("--to", metavar="Y", help="An edition or a contract date.")],
    fleet: Annotated[Path | None, typer.Argument(metavar="[FLEET]", help=FLEET_HELP)] = None,
    hulls: Hulls = None,
    shows_all: ShowAll = False,
    out: Out = None,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """What differs between two editions: in a fleet's results, or with no fleet in the rules."""
    if fleet is None:
        book = rule_book(rules)
        show_progress(message("Comparing the rules"))
        finish(
            hullrules.diff_rules(start, end, as_of=as_of, rules=book, date_order=date_order), json, out, lang, shows_all
        )
    ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns)
    finish(hullrules.diff(ships, hulls or (), start=start, end=end, as_of=as_of), json, out, lang, shows_all)


@app.command()
def validate(json: AsJson = False, as_of: AsOf = None, rules: Overlays = None, lang: Lang = "en") -> None:
    """Check the rule book and any overlays, and run their examples. It covers every date, whatever --as-of says."""
    finish(hullrules.validate(rules or ()), json, lang=lang)
