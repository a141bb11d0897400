"""Listens on this machine's own address, and runs an application there until it is interrupted."""

import errno
import gc
import socket
import sys
from collections.abc import Callable
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from hullrules.errors import NOWHERE, InputError, refusal
from hullrules.messages import message

HOST, DEFAULT_PORT = "127.0.0.1", 8629
# How long a request under way may delay the end.
GRACE_SECONDS = 1


def listen(port: int | None = None) -> socket.socket:
    """0 is any free port, and None the default one or else any. Raises InputError for a port that cannot be had."""
    if port is None:
        with suppress(InputError):
            return listen(DEFAULT_PORT)
        return listen(0)
    if not 0 <= port <= 65535:
        raise refusal(NOWHERE, "--port", message("{port} is no port; give 0 to 65535", port=port))
    # asyncio sets TCP_NODELAY on a connection only where the listener names its protocol.
    sock = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if sys.platform == "win32":
            # There, SO_REUSEADDR would share the port with another program.
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
        else:
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sock.bind((HOST, port))
        sock.listen()
    except OSError as error:
        sock.close()
        cause = (
            message("{port} is in use; choose another, or 0 for any free one", port=port)
            if error.errno == errno.EADDRINUSE
            else message("cannot listen on {port}: {reason}", port=port, reason=error.strerror)
        )
        raise refusal(NOWHERE, "--port", cause) from None
    return sock


class Server(uvicorn.Server):
    """Logs nothing, since an address may hold a key. Setting `should_exit` ends it from another thread."""

    def __init__(self, app: ASGIApp, on_ready: Callable[[], None]) -> None:
        config = uvicorn.Config(
            app,
            loop="asyncio",
            http="h11",
            ws="none",
            workers=1,
            log_config=None,
            log_level="critical",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=GRACE_SECONDS,
        )
        super().__init__(config)
        self.on_ready = on_ready

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            self.on_ready()


def run(app: ASGIApp, sock: socket.socket, on_ready: Callable[[], None]) -> None:
    """Returns on Ctrl-C, with the socket closed. No request is answered while `on_ready` runs."""
    # A command puts off collecting until it ends, which a server cannot.
    gc.set_threshold(20_000, 5, 5)
    # A full collection would walk the whole rule book, which takes longer than an answer.
    gc.collect()
    gc.freeze()
    with sock, suppress(KeyboardInterrupt):
        Server(app, on_ready).run([sock])
