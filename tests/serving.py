"""A real server on a free port of 127.0.0.1, for the tests of the web package."""

from contextlib import contextmanager
from threading import Event, Thread

import httpx

from hullrules.web.server import Server, listen


@contextmanager
def served(app):
    """Gives a client of the application."""
    ready = Event()
    server, sock = Server(app, ready.set), listen(0)
    address = f"http://127.0.0.1:{sock.getsockname()[1]}"
    thread = Thread(target=server.run, args=([sock],), daemon=True)
    thread.start()
    try:
        assert ready.wait(60)
        with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:
            yield client
    finally:
        server.should_exit = True
        thread.join()
