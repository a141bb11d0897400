"""Writes reports and the rule book's site to disk: whole or not at all, and never over a file of the user's work."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hullrules.api.reports import Report, RulesReport
from hullrules.errors import InputError, Place, Problem, refusal
from hullrules.files.writing import write_atomically
from hullrules.messages import message
from hullrules.presentation.aliases import without_aliases
from hullrules.presentation.json_output import json_pieces
from hullrules.presentation.language import Language, language
from hullrules.rulebook import folders

SUFFIXES = (".html", ".xlsx", ".csv", ".json")


def write_report(report: Report, path: str | Path, *, lang: str = "en") -> None:
    """Writes the report of `which`, `check`, a recheck or a diff in the format that the suffix names."""
    path, tr = Path(path), language(lang, report.book.overlays)
    refuse_unusable(path)
    with _as_input_error(path):
        if path.exists() and any(one.exists() and path.samefile(one) for one in _inputs(report)):
            raise refusal(Place(str(path)), "--out", message("is one of the input files; choose another name"))
        write_atomically(_real(path), report_bytes(report, path.suffix.lower(), tr))


def refuse_unusable(path: Path) -> None:
    """What can be told before any work is done."""
    with _as_input_error(path):
        if path.suffix.lower() not in SUFFIXES:
            cause = message("the name must end in one of: {suffixes}", suffixes=", ".join(SUFFIXES))
        elif not path.parent.is_dir():
            cause = message("there is no folder '{folder}'", folder=path.parent)
        elif path.exists() and not path.is_file():
            cause = message("is a folder or a device, not a file")
        elif path.exists() and not os.access(path, os.W_OK):
            cause = message("is read-only")
        else:
            return
    raise refusal(Place(str(path)), "--out", cause)


def _inputs(report: Report) -> list[Path]:
    overlays = [overlay for overlay in report.book.overlays if Path(overlay).is_dir()]
    return [*report.fleet.files, *(file for layer in folders.layers(overlays) for file in layer.files)]


def _real(path: Path) -> Path:
    """Writing to a link keeps the link."""
    return Path(os.path.realpath(path))


@contextmanager
def _as_input_error(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        in_use = (
            message(". Is it open in another program?")
            if isinstance(error, PermissionError) and os.path.isfile(path)
            else ""
        )
        raise refusal(
            Place(str(path)),
            "--out",
            message("cannot be written: {cause}{hint}", cause=error.strerror or error, hint=in_use),
        ) from None


def report_bytes(report: Report, suffix: str, tr: Language) -> bytes:
    """The content of a report's file."""
    if suffix == ".json":
        return b"".join(piece.encode() for piece in json_pieces(report))
    report = without_aliases(report)
    if suffix == ".html":
        from hullrules.presentation.html.report import report_page

        return report_page(report, tr).encode(errors="backslashreplace")
    from hullrules.presentation import spreadsheets, summary, tables

    found = tables.tables(report, tr)
    if suffix == ".csv":
        return spreadsheets.csv_bytes(found[0], tr)
    return spreadsheets.workbook_bytes(
        [*found, tables.Table("About", "item value", summary.rules.provenance(tr, report))], tr
    )


def write_book(listing: RulesReport, folder: str | Path, *, lang: str = "en") -> Path:
    """Writes the rules of `list_rules` as a static site, and returns its first page. It replaces only its own pages."""
    from hullrules.presentation.html.site import INDEX, SIGNATURE, site_pages

    folder = Path(folder)
    pages = {
        folder / name: text
        for name, text in site_pages(without_aliases(listing), language(lang, listing.book.overlays))
    }
    with _as_input_error(folder):
        foreign = [path for path in pages if os.path.lexists(path) and not _starts_with(path, SIGNATURE.encode())]
        if foreign:
            cause = message("was not written by `hullrules book`, so it is not replaced; choose another folder")
            raise InputError(*(Problem(Place(str(path)), "--out", cause) for path in foreign))
        folder.mkdir(parents=True, exist_ok=True)
        for path, text in pages.items():
            write_atomically(path, text.encode(errors="backslashreplace"))
    return folder / INDEX


def _starts_with(path: Path, start: bytes) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(start)) == start
