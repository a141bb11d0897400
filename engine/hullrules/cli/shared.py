"""The arguments that commands have in common, and how a report leaves the program."""

import sys
from pathlib import Path
from typing import Annotated, NoReturn

import typer

import hullrules
from hullrules.api.reports import Report, ValidationReport
from hullrules.messages import message, quoted
from hullrules.presentation import terminal
from hullrules.presentation.language import ENGLISH, Language, language
from hullrules.presentation.page import printable
from hullrules.presentation.progress import Progress

app = typer.Typer(
    help="Picks the ClassNK rule revisions that bind each hull, and checks its design. A design aid, not an approval.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

FLEET_HELP = "A vessel file, a register, a design workbook, or a folder of them."
FleetPath = Annotated[Path, typer.Argument(metavar="FLEET", help=FLEET_HELP)]
Hulls = Annotated[list[str] | None, typer.Argument(metavar="[HULL]...", help="Hull numbers; all if none is named.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]
ShowAll = Annotated[bool, typer.Option("--all", help="The whole listing, not only what to act on.")]
AsOf = Annotated[str | None, typer.Option(metavar="DATE", help="Leave out amendments not in force on this day.")]
Overlays = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="FOLDER", help="Lay this folder's rules over the built-in ones.")
]
DateOrder = Annotated[str | None, typer.Option(metavar="dmy|mdy|ymd", help="How to read a date such as 01/07/2024.")]
Decimal = Annotated[str | None, typer.Option(metavar="point|comma", help="How to read a number such as 1,234.")]
Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="Of files that are not Unicode, such as cp932.")]
Columns = Annotated[Path | None, typer.Option(metavar="FILE", help="YAML that says which column is which field.")]


def _usable(paths: list[Path] | None) -> list[Path] | None:
    for path in paths or ():
        from hullrules.presentation.files import refuse_unusable

        refuse_unusable(path)
    return paths


Out = Annotated[
    list[Path] | None,
    typer.Option(metavar="FILE", callback=_usable, help="Also write a .html, .xlsx, .csv or .json file. Repeatable."),
]


class _Reader:
    """The language of this run, for what is said outside a report."""

    tr: Language = ENGLISH


def _chosen(code: str) -> str:
    _Reader.tr = language(code)
    return code


def spoken() -> Language:
    """The language that --lang names, with the catalogues of the overlays."""
    return _Reader.tr


# Eager, so that what is wrong with another option is said in it.
Lang = Annotated[
    str, typer.Option(metavar="en|ja", callback=_chosen, is_eager=True, help="The language of reports and messages.")
]

progress = Progress()


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(f"hullrules {hullrules.version()}".strip())
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def warn(text: str) -> None:
    """Writes a line on standard error."""
    progress.clear()
    print(printable(spoken().prose(text)), file=sys.stderr)


def show_progress(stage: str) -> None:
    """Says what is going on, until the next stage."""
    progress.show(spoken().prose(stage))


def rule_book(overlays: list[Path] | None) -> hullrules.RuleBook:
    """The book with these overlays, with a word on a slow start."""

    _Reader.tr = language(spoken().code, overlays or ())

    def announce() -> None:
        show_progress(message("Compiling the rule book; later runs start at once"))

    book = hullrules.load_rules(overlays or (), announce)
    progress.clear()
    return book


def fleet_at(
    path: Path,
    overlays: list[Path] | None,
    date_order: str | None,
    decimal: str | None,
    encoding: str | None,
    columns: Path | None = None,
) -> hullrules.Fleet:
    """Reads the FLEET argument."""
    book = rule_book(overlays)
    show_progress(message("Reading {path}", path=path))
    fleet = hullrules.load_fleet(path, book, date_order=date_order, decimal=decimal, encoding=encoding, columns=columns)
    show_progress(message("Working on {count} hulls", count=len(fleet)))
    return fleet


def finish(
    report: Report | ValidationReport,
    as_json: bool,
    out: list[Path] | None = None,
    lang: str = "en",
    shows_all: bool = False,
) -> NoReturn:
    """Writes the files asked for, prints the report, and ends with its exit status."""
    for notice in report.fleet.notices if isinstance(report, Report) else ():
        warn(message("notice: {notice}", notice=quoted(notice)))
    for path in out or ():
        assert isinstance(report, Report)
        show_progress(message("Writing {path}", path=path))
        hullrules.write_report(report, path, lang=lang)
    progress.clear()
    if as_json:
        from hullrules.presentation.json_output import json_pieces

        sys.stdout.writelines(json_pieces(report))
    else:
        terminal.show(report, sys.stdout, spoken(), shows_all)
    for path in out or ():
        warn(message("Wrote {path}", path=path))
    # Only the collector frees a cycle, and it does not run again. That spares taking a large report apart.
    cycle: list[object] = [report]
    cycle.append(cycle)
    raise typer.Exit(report.exit_status)
