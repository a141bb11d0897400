"""The commands that help with a design."""

from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import (
    AsJson,
    AsOf,
    Columns,
    DateOrder,
    Decimal,
    Encoding,
    FleetPath,
    Hulls,
    Lang,
    Overlays,
    ShowAll,
    app,
    finish,
    fleet_at,
    warn,
)
from hullrules.errors import NOWHERE, refusal
from hullrules.messages import message


@app.command()
def solve(
    fleet: FleetPath,
    hulls: Hulls = None,
    target: Annotated[str | None, typer.Option("--for", metavar="COMPONENT.INPUT", help="The input to alter.")] = None,
    edition: Annotated[str | None, typer.Option(metavar="X", help="Another edition, or a contract date.")] = None,
    shows_all: ShowAll = False,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """Single changes that mend a failing hull, or with --for one input's range. Exit status 1: there is none."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns).select(hulls or ())
    if target is None:
        finish(hullrules.remedies(ships, edition=edition, as_of=as_of), json, None, lang, shows_all)
    finish(hullrules.solve(ships, _only_hull(ships, "--for"), target, edition=edition, as_of=as_of), json, lang=lang)


@app.command()
def size(
    fleet: FleetPath,
    hulls: Hulls = None,
    editions: Annotated[
        list[str] | None,
        typer.Option("--edition", metavar="X", help="An edition or a contract date to pass under. Repeatable."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the proposal as a new design file, .yaml.")
    ] = None,
    shows_all: ShowAll = False,
    lang: Lang = "en",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """Scantlings from what is known so far, and what to state next. Exit status 1: the proposal still fails."""
    ships = fleet_at(fleet, rules, date_order, decimal, encoding, columns).select(hulls or ())
    if out:
        _only_hull(ships, "--out")
    report = hullrules.size(ships, editions=editions or (), as_of=as_of)
    if out:
        hullrules.write_design(report.proposed.vessels[0], out)
        warn(message("Wrote {path}", path=out))
    finish(report, json, None, lang, shows_all)


def _only_hull(fleet: hullrules.Fleet, option: str) -> str:
    if len(fleet) > 1:
        raise refusal(NOWHERE, option, message("is for one hull; name it"))
    return fleet.vessels[0].hull
