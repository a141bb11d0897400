"""The command that writes a file to fill in."""

from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import Overlays, app, rule_book, warn
from hullrules.presentation.page import printable


@app.command()
def template(
    kinds: Annotated[
        list[str] | None,
        typer.Argument(metavar="[KIND]...", help="Kinds of component; NAME=KIND names one, as in port=rudder_horn."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A new .xlsx or .yaml file. Without it, YAML is printed.")
    ] = None,
    lang: Annotated[str, typer.Option(metavar="en|ja", help="The language of descriptions and choices.")] = "en",
    rules: Overlays = None,
) -> None:
    """Write a workbook or a vessel file to fill in. With no KIND and no --out, list the kinds."""
    book = rule_book(rules)
    if out:
        hullrules.write_template(out, kinds or (), lang=lang, rules=book)
        warn(f"Wrote {out}. Fill it in, then run: hullrules check {out}")
    elif kinds:
        print(hullrules.template(kinds, lang=lang, rules=book), end="")
    else:
        titles = hullrules.component_kinds(lang=lang, rules=book)
        width = max(map(len, titles), default=0)
        for kind, title in titles.items():
            print(printable(f"{kind:<{width}}  {title}"))
