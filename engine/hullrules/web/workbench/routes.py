"""The workbench's routes. All but the scripts and styles need the key."""

import hashlib
import os
import secrets
from collections.abc import Callable
from pathlib import Path
from typing import Annotated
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

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_STATIC = {path.name: path for path in (*Path(__file__).with_name("static").iterdir(), TEMPLATES / "style.css")}
# Not the system's own table, which on Windows may call a script plain text.
_MEDIA = {".js": "text/javascript", ".css": "text/css"}


def _folder(exchange: Exchange) -> Answer:
    listing = exchange.folder.listing(exchange.asked.folder)
    return Answer(parts={"view": exchange.render("open.html", listing=listing, is_outdated=False)})


# What answers each request, and the part in which it says why it cannot.
_ANSWERS: dict[str, tuple[Callable[[Exchange], Answer], str | None]] = {
    "open": (_folder, "view"),
    "book": (order_book.order_book, "view"),
    "design": (design.design, "view"),
    "form": (form.form, None),
    "working": (design.workings, None),
    "advice": (design.advice, None),
    "amendment": (amendment.amendment, "view"),
    "formulas": (amendment.formulas, "formulas"),
    "review": (saving.review, "saving"),
    "save": (saving.save, "saving"),
}


def workbench(folder: ServedFolder, key: str, first_file: str = "", first_language: str = "en") -> APIRouter:
    """`first_file` is what the bare address opens."""
    router = APIRouter(include_in_schema=False)
    languages = {code: language(code, folder.book.overlays) for code in LANGUAGES}
    # Tells this folder's unsaved entries from another's that was served on the same port.
    store = hashlib.sha256(os.fsencode(folder.root)).hexdigest()[:16]

    def is_key(given: str) -> bool:
        return secrets.compare_digest(given.encode(errors="replace"), key.encode())

    def with_key(x_hullrules_key: Annotated[str, Header()] = "") -> None:
        if not is_key(x_hullrules_key):
            raise HTTPException(403, "The key is that in the address printed at start.")

    def screen_of(asked: PageState) -> Exchange:
        return Exchange(folder, key, languages.get(asked.lang, languages[first_language]), asked)

    @router.get("/")
    def page(key: str = "", lang: str = "") -> Response:
        exchange, has_key = screen_of(PageState(lang=lang)), is_key(key)
        text = exchange.render("page.html", store=store, file=first_file) if has_key else exchange.render("locked.html")
        return HTMLResponse(text, 200 if has_key else 403, {"Content-Security-Policy": _POLICY})

    @router.get("/static/{name}")
    def static(name: str) -> Response:
        if name not in _STATIC:
            raise HTTPException(404)
        return Response(_STATIC[name].read_bytes(), media_type=_MEDIA[_STATIC[name].suffix])

    @router.post("/workbench/download/{document}", dependencies=[Depends(with_key)])
    def document(document: Document, asked: PageState) -> Response:
        exchange = screen_of(asked)
        try:
            name, content = download(exchange, document)
        except InputError as error:
            return _json(Answer(parts={"status": exchange.render("problems.html", problems=error.problems)}), 422)
        headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
        return Response(content, headers=headers, media_type="application/octet-stream")

    @router.post("/workbench/{subject}", dependencies=[Depends(with_key)])
    def answer(subject: str, asked: PageState) -> Response:
        if subject not in _ANSWERS:
            raise HTTPException(404)
        exchange, (answered, part) = screen_of(asked), _ANSWERS[subject]
        try:
            return _json(answered(exchange))
        except InputError as error:
            template = {"view": "refused.html", "saving": "unreadable.html"}.get(part or "", "problems.html")
            shown = {"problems": error.problems, "is_outdated": False}
            return _json(Answer(parts={part: exchange.render(template, **shown)} if part else {}))

    return router


def _json(answer: Answer, status: int = 200) -> Response:
    return Response(answer.model_dump_json(), status, media_type="application/json")
