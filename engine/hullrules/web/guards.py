"""What every request passes first: it must come from this machine's own address, and be of a bounded size."""

import asyncio
import time
from contextlib import suppress

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hullrules.files.limits import REQUEST_BYTES
from hullrules.messages import message
from hullrules.web.refusals import TooLarge, error_reply, hold_to, refusal_reply

OWN_NAMES = ("127.0.0.1", "localhost")
PRIVATE = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff", "Referrer-Policy": "no-referrer"}
LINGER_SECONDS = 2


class Guards:
    """ASGI middleware. The application sees a request only once all of its body is in and within the limit."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self.app(scope, receive, send)
        if scope["type"] != "http":
            return await send({"type": "websocket.close"})

        async def send_privately(event: Message) -> None:
            if event["type"] == "http.response.start":
                event.setdefault("headers", [])
                MutableHeaders(scope=event).update(PRIVATE)
            await send(event)

        headers, body = Headers(scope=scope), _Body(receive)
        refused = _foreign(headers, (scope.get("server") or ("", None))[1] or 80)
        if not refused:
            try:
                await body.read(headers.get("content-length", ""))
            except TooLarge as error:
                refused = error_reply(error)
        if refused:
            await _refuse(refused, body, send_privately)
        elif not body.is_abandoned:
            await self.app(scope, body.replay, send_privately)


def _foreign(headers: Headers, port: int) -> Response | None:
    """A page of another site reaches 127.0.0.1 under its own name or with its own origin; a browser tells which."""
    host = ",".join(headers.getlist("host")).lower()
    name = host.removesuffix(f":{port}")
    if name not in OWN_NAMES:
        return refusal_reply(403, "Host", message("must be 127.0.0.1 or localhost, with this server's port"))
    origins = {f"http://{name}:{port}", *([f"http://{name}"] if port == 80 else [])}
    if any(origin.lower() not in origins for origin in headers.getlist("origin")):
        return refusal_reply(403, "Origin", message("a page of another site may not use this server"))
    return None


class _Body:
    def __init__(self, receive: Receive) -> None:
        self.receive, self.is_over, self.is_abandoned = receive, False, False
        self.whole: bytes | None = None

    async def piece(self) -> bytes:
        event = await self.receive()
        self.is_over, self.is_abandoned = not event.get("more_body"), event["type"] == "http.disconnect"
        return bytes(event.get("body", b""))

    async def read(self, declared: str) -> None:
        hold_to(REQUEST_BYTES, int(declared[:30]) if declared.isdecimal() else 0)
        gathered = bytearray()
        while not self.is_over:
            gathered += await self.piece()
            hold_to(REQUEST_BYTES, len(gathered))
        self.whole = bytes(gathered)

    async def replay(self) -> Message:
        if self.whole is None:
            return await self.receive()
        whole, self.whole = self.whole, None
        return {"type": "http.request", "body": whole}


async def _refuse(reply: Response, body: _Body, send: Send) -> None:
    reply.headers["Connection"] = "close"
    await send({"type": "http.response.start", "status": reply.status_code, "headers": reply.raw_headers})
    await send({"type": "http.response.body", "body": reply.body, "more_body": True})
    # The reply is out. Closing on a client that is still sending would reset the connection before it reads that.
    end = time.monotonic() + LINGER_SECONDS
    with suppress(TimeoutError):
        while not body.is_over and (left := end - time.monotonic()) > 0:
            await asyncio.wait_for(body.piece(), left)
    await send({"type": "http.response.body"})
