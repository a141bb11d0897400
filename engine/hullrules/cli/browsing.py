"""The commands for reading the rule book."""

from pathlib import Path
from typing import Annotated

import typer

import hullrules
from hullrules.cli.shared import AsJson, AsOf, Lang, Overlays, app, finish, progress, rule_book, show_progress
from hullrules.messages import message
from hullrules.presentation.language import language
from hullrules.presentation.page import printable

_PATTERN_HELP = "A rule's id, a wildcard such as 'rudder.*', a word of an id or title, a clause or an amendment."


@app.command("rules")
def list_rules(
    pattern: Annotated[str, typer.Argument(metavar="[PATTERN]", help=_PATTERN_HELP, show_default=False)] = "",
    json: AsJson = False,
    as_of: AsOf = None,
    rules: Overlays = None,
    lang: Lang = "en",
) -> None:
    """List the rules. Where a few match, show them with their formulas and history."""
    finish(hullrules.list_rules(pattern, as_of=as_of, rules=rule_book(rules)), json, lang=lang)


@app.command()
def book(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the pages. Other files in it are kept.")],
    as_of: AsOf = None,
    rules: Overlays = None,
    lang: Lang = "en",
) -> None:
    """Write the rule book as a searchable site that opens from a disk."""
    listing = hullrules.list_rules(as_of=as_of, rules=rule_book(rules))
    show_progress(message("Writing {path}", path=out))
    index = hullrules.write_book(listing, out, lang=lang)
    progress.clear()
    print(printable(language(lang).prose(message("Wrote {path}", path=index))))
