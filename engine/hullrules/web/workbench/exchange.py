"""What every answer starts from: the question, the reader's language, the open fleet and the templates."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode

from markupsafe import escape

from hullrules.errors import Problem
from hullrules.presentation.html.rendering import render
from hullrules.presentation.language import Language
from hullrules.presentation.page import printable
from hullrules.web.workbench.folder import OpenFleet, ServedFolder
from hullrules.web.workbench.protocol import BLANK, EXAMPLE, Address, Answer, PageState

HULLS_A_PAGE = 100
TEMPLATES = (Path(__file__).with_name("templates"),)
Row = TypeVar("Row")


class Paged(Generic[Row]):
    """One page of a long list. A number past the end gives the last."""

    def __init__(self, rows: list[Row], number: int) -> None:
        self.total, self.last = len(rows), max(1, -(-len(rows) // HULLS_A_PAGE))
        self.number = min(number, self.last)
        self.start = (self.number - 1) * HULLS_A_PAGE
        self.rows = rows[self.start : self.start + HULLS_A_PAGE]


class Exchange:
    """One question being answered."""

    def __init__(self, folder: ServedFolder, key: str, tr: Language, asked: PageState) -> None:
        self.folder, self.book, self.key, self.tr, self.asked = folder, folder.book, key, tr, asked

    @cached_property
    def opened(self) -> OpenFleet:
        return self.folder.open(self.asked.file)

    @property
    def file_title(self) -> str:
        titles = {EXAMPLE: self.tr("Example order book"), BLANK: self.tr("New design"), ".": self.folder.root.name}
        return titles.get(self.asked.file, self.asked.file)

    @property
    def unsaved(self) -> int:
        return sum(map(len, self.asked.edits.values()))

    @property
    def is_outdated(self) -> bool:
        """Whether the files have changed since the first unsaved entry."""
        return bool(self.unsaved) and self.asked.version != self.opened.fleet.version

    def link(self, **changed: object) -> str:
        """To another view of the same file."""
        return self._link({"lang": self.asked.lang, "file": self.asked.file} | changed)

    def same_but(self, **changed: object) -> str:
        """A link to this very view with something changed."""
        return self._link(self.asked.model_dump(include=set(Address.model_fields), exclude_defaults=True) | changed)

    def _link(self, fields: dict[str, object]) -> str:
        stated = {name: value for name, value in fields.items() if value}
        return "?" + urlencode({"key": self.key} | stated, errors="replace")

    def said(self, text: object) -> str:
        return self.folder.shortened(self.tr.prose(str(text)))

    def render(self, template: str, **context: Any) -> str:
        return render(template, self.tr, TEMPLATES, exchange=self, asked=self.asked, book=self.book, **context)

    def view(self, template: str, parts: dict[str, str] | None = None, /, **context: Any) -> Answer:
        """The whole of a view of the open fleet."""
        page = self.render(template, is_outdated=self.is_outdated, notices=self.opened.fleet.notices, **context)
        return Answer(parts={"view": page} | (parts or {}))

    def errors(self, hull: str, problems: Iterable[Problem]) -> dict[str, str]:
        """The parts that stand beside the fields."""
        causes: dict[str, list[str]] = {}
        for problem in problems:
            causes.setdefault(f"error:{hull}:{problem.field}", []).append(self.said(problem.cause))
        return {name: str(escape(printable(" / ".join(own)))) for name, own in causes.items()}
