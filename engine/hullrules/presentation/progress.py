"""Says what long work is doing, in one line of standard error, if that is a terminal. Quick work shows nothing."""

import sys
import threading
import time
from typing import TextIO

from hullrules.presentation.page import WIDTH, Screen

DELAY, INTERVAL = 0.7, 0.25


class Progress:
    """The one line that says what is going on."""

    def __init__(self) -> None:
        self._ticker: threading.Thread | None = None
        self._done = threading.Event()

    def show(self, stage: str) -> None:
        """Goes on until the next stage, or until `clear`."""
        self.clear()
        if sys.stderr.isatty():
            self._done.clear()
            self._ticker = threading.Thread(target=self._tick, args=(sys.stderr, stage), daemon=True)
            self._ticker.start()

    def clear(self) -> None:
        if self._ticker:
            self._done.set()
            self._ticker.join()
            self._ticker = None

    def _tick(self, stream: TextIO, stage: str) -> None:
        start, width, screen = time.monotonic(), 0, Screen(stream)
        while not self._done.wait(INTERVAL if width else DELAY):
            # A line that wraps cannot be overwritten.
            line = f"{screen.wrapped(stage, WIDTH - 16)[0]} ... {time.monotonic() - start:.0f} s"
            width = screen.width(line)
            print(f"\r{line}", end="", file=stream, flush=True)
        if width:
            print(f"\r{' ' * width}\r", end="", file=stream, flush=True)
