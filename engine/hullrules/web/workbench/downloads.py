"""The report, the workbook or the design of what the page shows, with all that is typed."""

from dataclasses import replace
from pathlib import PurePosixPath
from typing import Literal, NamedTuple, TypeAlias

import hullrules
from hullrules.api.reports import Report
from hullrules.files.spelling import folded
from hullrules.messages import message
from hullrules.presentation.files import report_bytes
from hullrules.presentation.forms.design import design_text
from hullrules.web.workbench.amendment import comparison
from hullrules.web.workbench.drafts import draft_of
from hullrules.web.workbench.exchange import Exchange
from hullrules.web.workbench.saving import file_stem

Document: TypeAlias = Literal["report", "workbook", "design"]
_SUFFIXES = {"report": ".html", "workbook": ".xlsx"}


class Download(NamedTuple):
    """A file for the browser to store."""

    name: str
    content: bytes


def download(exchange: Exchange, document: Document) -> Download:
    """Raises InputError while an entry is wrong."""
    asked, stem = exchange.asked, file_stem(PurePosixPath(exchange.asked.file).stem)
    report: Report
    if asked.view == "design" or document == "design":
        draft = draft_of(exchange, asked.hull)
        if draft.fleet is None:
            raise hullrules.InputError(*draft.problems)
        if document == "design":
            return Download(f"{file_stem(draft.name)}-design.yaml", design_text(draft.fleet.vessels[0]).encode())
        report, stem, is_edited = hullrules.check(draft.fleet), file_stem(draft.name), bool(draft.edits)
    elif asked.view == "amendment":
        report, stem, is_edited = comparison(exchange), f"{stem}-changes", bool(exchange.unsaved)
    else:
        report, is_edited = hullrules.check(_searched(exchange)), bool(exchange.unsaved)
    if is_edited:
        notices = (*report.fleet.notices, message("With changes that are not saved in the input files."))
        report = replace(report, fleet=replace(report.fleet, notices=notices))
    return Download(f"{stem}-report{_SUFFIXES[document]}", report_bytes(report, _SUFFIXES[document], exchange.tr))


def _searched(exchange: Exchange) -> hullrules.Fleet:
    fleet, wanted = hullrules.edit(exchange.opened.fleet, exchange.asked.edits), folded(exchange.asked.search)
    return replace(fleet, vessels=[vessel for vessel in fleet if wanted in folded(vessel.hull)])
