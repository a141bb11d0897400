"""Keeps threads apart in sympy and mpmath, whose precision, constants and assumptions are global to the process."""

from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")
_TURN = RLock()


def one_at_a_time(function: Callable[_Arguments, _Answer]) -> Callable[_Arguments, _Answer]:
    """No two threads are inside any such function at once."""

    @wraps(function)
    def in_turn(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Answer:
        with _TURN:
            return function(*arguments, **keywords)

    return in_turn
