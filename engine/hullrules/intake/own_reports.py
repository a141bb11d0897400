"""Knows the reports and records that hullrules writes, so that none is taken for an order book.

It goes by their content, which holds for those of earlier releases and for one that a spreadsheet has saved again.
"""

import re
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from hullrules.errors import InputError, Place, Problem
from hullrules.intake.titles import Titles
from hullrules.messages import message

_JSON = re.compile(rb'\s*\{\s*(?:"kind": *"hullrules |"format": *\d+,\s*"(?:as_of|overlays)")')
# Titles that only the first table of a report has together: of which, check, a comparison of results, and of rules.
_TITLES = (
    {"paragraph", "option_last_day", "may_adopt"},
    {"PR No.29 の項", "オプション期限", "任意適用可"},
    {"check", "limit", "utilisation", "load_case"},
    {"判定項目", "要求値", "使用率", "荷重条件"},
    {"check", "before_status", "after_status"},
    {"判定項目", "変更前 判定", "変更後 判定"},
    {"rule", "clause_before", "clause_after"},
    {"規則", "変更前の条項", "変更後の条項"},
)
_START = 4096


class OwnReport(InputError):
    """The file is one that hullrules wrote. In a folder it is passed over."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            Problem(Place(str(path)), "", message("is a report or a record of hullrules, not a file of hulls"))
        )


def refuse_report_header(path: Path, header: Collection[str], titles: Titles) -> None:
    """A report to which a user has added fields has become a register."""
    is_report = any(marks.issubset(header) for marks in _TITLES)
    if is_report and not any(titles.field(title) and not titles.is_required(title) for title in header):
        raise OwnReport(path)


def refuse_report_text(path: Path, titles: Titles) -> None:
    """By the start of a JSON or CSV file alone, as a report may be larger than any input."""
    start = b""
    with suppress(OSError), path.open("rb") as file:
        start = file.read(_START)
    if _JSON.match(start):
        raise OwnReport(path)
    for encoding in ("utf-8-sig", "cp932"):
        line = start.partition(b"\n")[0].decode(encoding, "ignore")
        refuse_report_header(path, [title.strip('"\r') for title in re.split("[,;\t]", line)], titles)
