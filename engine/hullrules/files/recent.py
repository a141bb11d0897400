"""The caches that outlast a question and whose keys are a user's text or figures."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])

_clearings: list[Callable[[], None]] = []


def recent(count: int) -> Callable[[Function], Function]:
    """Keeps the last results of a module's function, until `forget_recent`."""

    def keeping(function: Function) -> Function:
        kept = lru_cache(count)(function)
        _clearings.append(kept.cache_clear)
        return cast(Function, kept)

    return keeping


def forget_recent() -> None:
    """Empties them all."""
    for clear in _clearings:
        clear()
