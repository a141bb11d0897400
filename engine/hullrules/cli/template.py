"""The command that writes a file to fill in."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import Lang, Overlays, app, rule_book, warn
from hullrules.errors import NOWHERE, refusal
from hullrules.messages import message
from hullrules.presentation.page import printable


@app.command()
def template(
    kinds: Annotated[
        list[str] | None,
        typer.Argument(metavar="[KIND]...", help="Kinds of component; NAME=KIND names one, as in port=rudder_horn."),
    ] = None,
    contract: Annotated[str | None, typer.Option(metavar="DATE", help="The day the contract was signed.")] = None,
    types: Annotated[
        list[str] | None,
        typer.Option("--type", metavar="TYPE", help="A type of ship or of a component, such as bulk_carrier or D."),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="Anything else that is known, such as length=180. Repeatable."
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A new .xlsx or .yaml file. Without it, YAML is printed.")
    ] = None,
    lang: Lang = "en",
    rules: Overlays = None,
) -> None:
    """Write a workbook or a vessel file to fill in. With no KIND and no --out, list the kinds.

    What is known is filled in, and what cannot then be read is left out.
    """
    book, known = rule_book(rules), _known(settings or ())
    if out:
        hullrules.write_template(
            out, kinds or (), contract=contract, type=types or (), known=known, lang=lang, rules=book
        )
        warn(message("Wrote {path}. Fill it in, then run: hullrules check {path}", path=out))
    elif kinds or contract or types or known:
        print(
            hullrules.template(kinds or (), contract=contract, type=types or (), known=known, lang=lang, rules=book),
            end="",
        )
    else:
        titles = hullrules.component_kinds(lang=lang, rules=book)
        width = max(map(len, titles), default=0)
        for kind, title in titles.items():
            print(printable(f"{kind:<{width}}  {title}"))


def _known(settings: Sequence[str]) -> dict[str, str]:
    known: dict[str, str] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise refusal(NOWHERE, "--set", message("'{setting}' is not of the form NAME=VALUE", setting=setting))
        if name in known:
            raise refusal(NOWHERE, "--set", message("gives {name} a second time", name=name))
        known[name] = value
    return known
