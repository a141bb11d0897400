"""The routes of the HTTP API. They keep nothing and touch no file."""

from collections.abc import Awaitable, Callable, Iterator, Mapping
from functools import cache, partial
from itertools import chain, islice

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse, StreamingResponse

from hullrules.api.reports import Report
from hullrules.errors import InputError
from hullrules.files.recent import forget_recent
from hullrules.presentation.json_output import json_pieces
from hullrules.presentation.language import ENGLISH, LANGUAGES, Language, language
from hullrules.rulebook.model import RuleBook
from hullrules.web.description import describe
from hullrules.web.posted import Body
from hullrules.web.questions import QUESTIONS, Question
from hullrules.web.refusals import error_reply
from hullrules.web.workers import FLEETS, RULES

PIECES_A_CHUNK = 50


def api_routes(book: RuleBook) -> APIRouter:
    """One for each question, and their description."""
    router, languages = APIRouter(), {code: language(code, book.overlays) for code in LANGUAGES}
    for name, kind in QUESTIONS.items():
        router.add_api_route(f"/v1/{name}", _endpoint(kind, book, languages), methods=["POST"], name=name)
    description = cache(partial(describe, book))

    @router.get("/openapi.json")
    async def openapi() -> Response:
        return JSONResponse(await RULES.run(description))

    return router


def _endpoint(
    kind: type[Question], book: RuleBook, languages: Mapping[str, Language]
) -> Callable[[Request], Awaitable[Response]]:
    # FastAPI's own parsing would turn numbers into floats and drop a repeated key, unlike the reader of files.
    async def endpoint(request: Request) -> Response:
        try:
            body = await run_in_threadpool(Body, await request.body())
        except InputError as error:
            return error_reply(error)
        tr = languages.get(code, ENGLISH) if isinstance(code := body.option("lang"), str) else ENGLISH
        lane = RULES if body.option("vessels") is None else FLEETS
        return await lane.run(partial(_answer, kind, body, book, tr.afresh()))

    return endpoint


def _answer(kind: type[Question], body: Body, book: RuleBook, tr: Language) -> Response:
    try:
        question = kind.of(body.fields())
        if question.lang not in LANGUAGES:
            language(question.lang)  # Refuses it, in the command's words.
        return _reply(question.answer(book))
    except InputError as error:
        return error_reply(error, tr)
    finally:
        forget_recent()


def _reply(report: Report) -> Response:
    """A large fleet's JSON is never held whole."""
    chunks = _chunks(json_pieces(report))
    first = list(islice(chunks, 2))
    if len(first) == 1:
        return Response(first[0], media_type="application/json")
    return StreamingResponse(chain(first, chunks), media_type="application/json")


def _chunks(pieces: Iterator[str]) -> Iterator[str]:
    while chunk := "".join(islice(pieces, PIECES_A_CHUNK)):
        yield chunk
