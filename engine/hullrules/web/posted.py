"""Reads a request's JSON as a vessel file is read: each value as the text that it is written as."""

import json
import re
from typing import Any

from hullrules.errors import NOWHERE, InputError, Place, refusal
from hullrules.files.limits import NESTING, POSTED_HULLS, POSTED_VALUES, REQUEST_BYTES
from hullrules.files.yaml_tree import Map, Seq, Text, Tree, parse_yaml
from hullrules.intake.fleet import entry_place
from hullrules.intake.placeholders import UNDECIDED
from hullrules.messages import message
from hullrules.web.refusals import hold_to

_SURROGATE = re.compile("[\ud800-\udfff]")


class _Pairs(tuple[tuple[str, Any], ...]):
    """An object as written, where a key may stand twice."""


class Body:
    """A JSON object. Raises InputError for anything else."""

    def __init__(self, data: bytes) -> None:
        # Before parsing, which takes many times the memory of a short value.
        hold_to(POSTED_VALUES, sum(map(data.count, b",[{")))
        try:
            self._text = data.decode("utf-8-sig")
            # Hull 1.10 and a thickness of 1e400 are not what a float would make of them.
            found = json.loads(self._text, object_pairs_hook=_Pairs, parse_int=str, parse_float=str, parse_constant=str)
        except UnicodeDecodeError:
            raise refusal(NOWHERE, "", message("the body is not UTF-8 text")) from None
        except json.JSONDecodeError as error:
            cause = message(
                "the body is not valid JSON, at line {line}, column {column}: {cause}",
                line=error.lineno,
                column=error.colno,
                cause=error.msg,
            )
            raise refusal(NOWHERE, "", cause) from None
        except RecursionError:
            NESTING.enforce(NESTING.most + 1, NOWHERE)
        if not isinstance(found, _Pairs):
            raise refusal(NOWHERE, "", message("expected an object with 'vessels' and the options"))
        self._pairs = found

    def option(self, name: str) -> object:
        """As written, before anything else is looked at."""
        return next((value for key, value in self._pairs if key == name), None)

    def fields(self) -> dict[str, Any]:
        """The vessels as trees, and the options that are not null."""
        fields: dict[str, Any] = {}
        for key, value in self._unique(self._pairs, NOWHERE).items():
            if key == "vessels" and isinstance(value, list):
                hold_to(POSTED_HULLS, len(value), "vessels")
                fields["vessels"] = [self._tree(one, entry_place(number), 1) for number, one in enumerate(value, 1)]
            elif value is not None or key == "vessels":
                fields[key] = value if isinstance(value, bool) else self._tree(value, NOWHERE, 0)
        return fields

    def _tree(self, value: Any, place: Place, depth: int) -> Tree | str:
        NESTING.enforce(depth, place)
        if isinstance(value, _Pairs):
            return Map({key: self._tree(one, place, depth + 1) for key, one in self._unique(value, place).items()})
        if isinstance(value, list):
            return Seq(self._tree(one, place, depth + 1) for one in value)
        if value is None:
            return None
        text = json.dumps(value) if isinstance(value, bool) else _whole(value, place)
        # A place makes a text several times as large, and only these need one, for their notice.
        return Text(text).at(place) if text in UNDECIDED else text

    def _unique(self, pairs: _Pairs, place: Place) -> dict[str, Any]:
        found = {}
        for key, value in pairs:
            if _whole(key, place) in found:
                raise refusal(place, key, self._given_twice(key))
            found[key] = value
        return found

    def _given_twice(self, key: str) -> str:
        """In the words of the files' parser, which knows the line."""
        try:
            parse_yaml(self._text, "", REQUEST_BYTES)
        except InputError as error:
            if error.problems[0].field == key:
                return error.problems[0].cause
        return message("gives {name} a second time", name=key)


def _whole(text: str, place: Place) -> str:
    if not text.isascii() and (half := _SURROGATE.search(text)):
        raise refusal(place, "", message("{code} is half of a character", code=ascii(half[0])))
    return text
