"""Puts the server's application together: routes, guards and what becomes of an error."""

import os
import sys
import traceback

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hullrules.errors import InputError
from hullrules.messages import message
from hullrules.presentation.page import printable
from hullrules.rulebook.model import RuleBook
from hullrules.web.guards import Guards
from hullrules.web.refusals import error_reply, misfit, refusal_reply
from hullrules.web.routes import api_routes

LONGEST_CAUSE = 200


def create_app(book: RuleBook, *routers: APIRouter) -> FastAPI:
    """The API, and further routers behind the same guards. The description leaves those out."""
    app = FastAPI(
        # The API has its own description. FastAPI's pages for one load their scripts from the internet.
        openapi_url=None,
        docs_url=None,
        redoc_url=None,
        # Else the environment could have requests exported. A FastAPI that has no telemetry ignores this.
        telemetry={"auto_configure": False, "tracing": False, "metrics": False, "logs": False},
    )
    for router in (api_routes(book), *routers):
        app.include_router(router, include_in_schema=False)

    @app.exception_handler(InputError)
    async def bad_input(request: Request, error: InputError) -> Response:
        return error_reply(error)

    @app.exception_handler(RequestValidationError)
    async def bad_shape(request: Request, error: RequestValidationError) -> Response:
        return error_reply(misfit({**one, "loc": one["loc"][1:]} for one in error.errors()))

    @app.exception_handler(HTTPException)
    async def refused(request: Request, error: HTTPException) -> Response:
        return refusal_reply(error.status_code, "", str(error.detail), error.headers)

    app.add_middleware(_InternalErrors)
    app.add_middleware(Guards)
    return app


class _InternalErrors:
    """Starlette's own handler stands outside the guards, so that its reply would lack their headers."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        has_begun = False

        async def watched(event: Message) -> None:
            nonlocal has_begun
            has_begun = True
            await send(event)

        try:
            await self.app(scope, receive, watched)
        except Exception as error:
            text = str(error).partition("\n")[0][:LONGEST_CAUSE].encode(errors="backslashreplace").decode()
            cause = message("internal error: {kind}: {cause}", kind=type(error).__name__, cause=text)
            print(printable(cause), file=sys.stderr)
            if os.environ.get("HULLRULES_TRACEBACK"):
                traceback.print_exception(error)
            if has_begun or scope["type"] != "http":
                # The server then breaks off the reply, so that it cannot be taken for a whole one.
                raise
            await refusal_reply(500, "", cause)(scope, receive, send)
