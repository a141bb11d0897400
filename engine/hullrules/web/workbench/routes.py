"""The workbench's routes. All but the scripts and styles need the key."""

import hashlib
import json
import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Annotated, NamedTuple
from urllib.parse import quote

from fastapi import APIRouter, Depends, Header, HTTPException, Response
from fastapi.responses import HTMLResponse

from hullrules.errors import InputError
from hullrules.presentation.html.rendering import TEMPLATES
from hullrules.presentation.language import LANGUAGES, language
from hullrules.web.workbench import amendment, design, form, order_book, saving
from hullrules.web.workbench.downloads import Document, download
from hullrules.web.workbench.exchange import Exchange
from hullrules.web.workbench.folder import ServedFolder
from hullrules.web.workbench.protocol import Answer, PageState
from hullrules.web.workers import FLEETS, RULES, Worker

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_STATIC = {path.name: path for path in (*Path(__file__).with_name("static").iterdir(), TEMPLATES / "style.css")}
# Not the system's own table, which on Windows may call a script plain text.
_MEDIA = {".js": "text/javascript", ".css": "text/css"}


def _folder(exchange: Exchange) -> Answer:
    listing = exchange.folder.listing(exchange.asked.folder)
    return Answer(parts={"view": exchange.render("open.html", listing=listing)})


class _Subject(NamedTuple):
    answer: Callable[[Exchange], Answer]
    worker: Worker
    # The part and the template that say why there is no answer.
    refusal: tuple[str, str] | None = None
    has_fleet: bool = True


# What follows a keystroke does not wait for what takes seconds.
_TYPING, _SIZING = Worker(), Worker()
_NO_VIEW, _NO_SAVING = ("view", "refused.html"), ("saving", "unreadable.html")
_SUBJECTS = {
    "open": _Subject(_folder, _TYPING, _NO_VIEW, has_fleet=False),
    "version": _Subject(lambda _: Answer(), _TYPING),
    "book": _Subject(order_book.order_book, _TYPING, _NO_VIEW),
    "design": _Subject(design.design, _TYPING, _NO_VIEW),
    "form": _Subject(form.form, _TYPING),
    "working": _Subject(design.workings, _TYPING),
    "advice": _Subject(design.advice, _SIZING),
    "amendment": _Subject(amendment.amendment, FLEETS, _NO_VIEW),
    "formulas": _Subject(amendment.formulas, RULES, ("formulas", "problems.html"), has_fleet=False),
    "review": _Subject(saving.review, _TYPING, _NO_SAVING),
    "save": _Subject(saving.save, _TYPING, _NO_SAVING),
}


def workbench(folder: ServedFolder, key: str, first_file: str = "", first_language: str = "en") -> APIRouter:
    """`first_file` is what the bare address opens."""
    router = APIRouter(include_in_schema=False)
    languages = {code: language(code, folder.book.overlays) for code in LANGUAGES}
    # Tells this folder's unsaved entries from another's that was served on the same port.
    store = hashlib.sha256(os.fsencode(folder.root)).hexdigest()[:16]

    def is_key(given: str) -> bool:
        return secrets.compare_digest(given.encode(errors="replace"), key.encode())

    async def with_key(x_hullrules_key: Annotated[str, Header()] = "") -> None:
        if not is_key(x_hullrules_key):
            raise HTTPException(403, "The key is that in the address printed at start.")

    def exchange_of(asked: PageState) -> Exchange:
        return Exchange(folder, key, languages.get(asked.lang, languages[first_language]), asked)

    @router.get("/")
    def page(key: str = "", lang: str = "") -> Response:
        exchange, has_key = exchange_of(PageState(lang=lang)), is_key(key)
        text = exchange.render("page.html", store=store, file=first_file) if has_key else exchange.render("locked.html")
        return HTMLResponse(text, 200 if has_key else 403, {"Content-Security-Policy": _POLICY})

    @router.get("/static/{name}")
    def static(name: str) -> Response:
        if name not in _STATIC:
            raise HTTPException(404)
        return Response(_STATIC[name].read_bytes(), media_type=_MEDIA[_STATIC[name].suffix])

    @router.post("/workbench/download/{document}", dependencies=[Depends(with_key)])
    async def document(document: Document, asked: PageState) -> Response:
        return await FLEETS.run(lambda: _downloaded(exchange_of(asked), document))

    @router.post("/workbench/{name}", dependencies=[Depends(with_key)])
    async def answer(name: str, asked: PageState) -> Response:
        if (subject := _SUBJECTS.get(name)) is None:
            raise HTTPException(404)
        return await subject.worker.run(lambda: _json(_answered(exchange_of(asked), subject)))

    return router


def _answered(exchange: Exchange, subject: _Subject) -> Answer:
    try:
        answer = subject.answer(exchange)
    except InputError as error:
        answer = Answer()
        if subject.refusal:
            part, template = subject.refusal
            answer.parts[part] = exchange.render(template, problems=error.problems)
    with suppress(InputError):
        answer.version = exchange.opened.fleet.version if subject.has_fleet else ""
    return answer


def _downloaded(exchange: Exchange, document: Document) -> Response:
    try:
        name, content = download(exchange, document)
    except InputError as error:
        return _json(Answer(parts={"status": exchange.render("problems.html", problems=error.problems)}), 422)
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, headers=headers, media_type="application/octet-stream")


def _json(answer: Answer, status: int = 200) -> Response:
    return Response(json.dumps(answer.model_dump()), status, media_type="application/json")
