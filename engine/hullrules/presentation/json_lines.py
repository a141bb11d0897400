"""The JSON of a large fleet's results and changes, written as text. What recurs from hull to hull is encoded once."""

import json
from collections.abc import Callable
from datetime import date
from json.encoder import encode_basestring_ascii
from math import isfinite
from operator import is_
from typing import Any

from hullrules.comparison.changes import Change, ValueChange
from hullrules.evaluation.results import Result

# Few enough to stay in the processor's cache.
MOST_TEXTS_KEPT = 3000
_VARYING = ("limit", "actual", "utilisation", "candidates")
_AT = Result._fields.index("candidates")
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


class _Numbers(dict[float | None, str]):
    def __missing__(self, number: float | None) -> str:
        text = self[number] = repr(number) if number is not None and isfinite(number) else _encode(number)
        return text


class _Kept(dict[Any, Any]):
    def __init__(self, make: Callable[[Any], Any]) -> None:
        self.make = make

    def __missing__(self, key: Any) -> Any:
        found = self[key] = self.make(key)
        return found


class HullWriter:
    """Gives the same text as `json` gives for what `plain` makes of a hull."""

    def __init__(self, plain: Callable[[Any], Any]) -> None:
        self._plain, self._numbers = plain, _Numbers()
        # For texts, and tuples of texts and causes.
        self._words = _Kept(lambda thing: _encode(plain(thing)))
        self._around: dict[object, list[str]] = {}
        # For each field, what the last hull that had any held, and its text.
        self._last: dict[str, tuple[list[Any], str]] = {}

    def hull(self, entries: dict[str, Any]) -> str:
        """One hull's fields as an object."""
        for kept in (self._numbers, self._words, self._around):
            if len(kept) > MOST_TEXTS_KEPT:
                kept.clear()
        return "{" + ", ".join([f'"{name}": {self._field(name, thing)}' for name, thing in entries.items()]) + "}"

    def _field(self, name: str, thing: Any) -> str:
        if isinstance(thing, str) or type(thing) is date:
            return encode_basestring_ascii(str(thing))
        if type(thing) is not list:
            return self._words[thing] if type(thing) is bool else _encode(self._plain(thing))
        if not thing:
            return "[]"
        # Sister ships share whole results.
        last, text = self._last.get(name, ((), ""))
        if len(last) != len(thing) or not all(map(is_, last, thing)):
            writers = ((Change, self._change), (ValueChange, self._value_change), (Result, self._result))
            write: Any = next((write for kind, write in writers if isinstance(thing[0], kind)), None)
            text = f"[{', '.join(map(write, thing))}]" if write else _encode(self._plain(thing))
            self._last[name] = thing, text
        return text

    def _result(self, result: Result) -> str:
        key, number = (result[:3], result.unit, result[7:_AT], result[_AT + 1 :]), self._numbers
        a, b, c, d, e = self._around.get(key) or self._cut(key, result, _VARYING)
        candidates = f"[{', '.join(map(self._result, result.candidates))}]" if result.candidates else "[]"
        return f"{a}{number[result.limit]}{b}{number[result.actual]}{c}{number[result.utilisation]}{d}{candidates}{e}"

    def _change(self, change: Change) -> str:
        word, number = self._words, self._numbers
        steps = [
            f'{{"amendment": {word[amendment]}, "status": {word[status]}, "limit": {number[limit]}, '
            f'"actual": {number[actual]}, "limit_move": {number[limit_move]}, "actual_move": {number[actual_move]}}}'
            for amendment, status, limit, actual, limit_move, actual_move in change.steps
        ]
        return (
            f'{{"component": {word[change.component]}, "check": {word[change.check]}, '
            f'"before": {self._result(change.before)}, "after": {self._result(change.after)}, '
            f'"causes": {word[change.causes]}, "steps": [{", ".join(steps)}], "effect": {word[change.effect]}}}'
        )

    def _value_change(self, change: ValueChange) -> str:
        key, before, after, number = (
            (change.component, change.value, change.causes),
            change.before,
            change.after,
            self._numbers,
        )
        a, b, c = self._around.get(key) or self._cut(key, change, ("before", "after"))
        if len(before) == len(after) == 1:
            return f"{a}[{number[before[0]]}]{b}[{number[after[0]]}]{c}"
        return f"{a}{_encode(before)}{b}{_encode(after)}{c}"

    def _cut(self, key: object, thing: object, gaps: tuple[str, ...]) -> list[str]:
        """The thing's text around the fields that vary. JSON never holds a NUL as such, so that can mark them."""
        fields = (f'"{name}": {chr(0) if name in gaps else _encode(one)}' for name, one in self._plain(thing).items())
        around = self._around[key] = f"{{{', '.join(fields)}}}".split("\0")
        return around
