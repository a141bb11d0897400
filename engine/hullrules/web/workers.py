"""Runs the engine off the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future
from threading import Lock, Thread
from typing import TypeVar

Outcome = TypeVar("Outcome")


class Worker:
    """One job at a time. The engine holds the interpreter's lock, so more would take more memory and no less time."""

    def __init__(self) -> None:
        self._turn = Lock()

    async def run(self, job: Callable[[], Outcome]) -> Outcome:
        outcome: Future[Outcome] = Future()

        def work() -> None:
            with self._turn:
                if outcome.set_running_or_notify_cancel():
                    try:
                        outcome.set_result(job())
                    except Exception as error:
                        outcome.set_exception(error)

        # Unlike a pool's thread, a daemon does not hold up Ctrl-C until its job is done.
        Thread(target=work, daemon=True).start()
        return await asyncio.wrap_future(outcome)


FLEETS = Worker()
# For what loads sympy. Comparing the rules takes long, and ships should not wait for it.
RULES = Worker()
