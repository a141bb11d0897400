"""Reports as JSON. The field names are those of the report's own classes, and are part of the public interface."""

import json
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from datetime import date
from math import isfinite
from typing import Any

from hullrules.api.reports import CheckReport, Report, ValidationReport
from hullrules.comparison.changes import Cause, Change, Step, ValueChange
from hullrules.errors import Problem
from hullrules.evaluation.explain import Line
from hullrules.evaluation.results import Result, plain_result
from hullrules.formulas.printing import formula_text
from hullrules.presentation.figures import line_text
from hullrules.rulebook.index import Statement

FORMAT = 1
# Beyond this many hulls each takes one line, which is several times faster to write and to read.
MOST_HULLS_INDENTED = 20
_NAMES = {"start": "from", "end": "to"}
_SCALARS = (str, float, int, bool, type(None))
MOST_TEXTS_KEPT = 20_000
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def _layout(names: tuple[str, ...]) -> str:
    return "{" + ", ".join(f'"{name}": %s' for name in names) + "}"


_LAYOUTS = {kind: _layout(kind._fields) for kind in (Result, Cause, Step, ValueChange)}
_CHANGE = _layout((*Change._fields, "effect"))


def _plain(thing: Any, seen: dict[int, Any]) -> Any:
    """`seen` keeps what sister ships share from being converted again."""
    if type(thing) in _SCALARS:
        return thing
    if id(thing) not in seen:
        seen[id(thing)] = (thing, _converted(thing, seen))
    return seen[id(thing)][1]


def _converted(thing: Any, seen: dict[int, Any]) -> Any:
    if type(thing) is Result:
        return plain_result(thing)
    if type(thing) in (Cause, Step):
        return thing._asdict()
    if type(thing) in (list, tuple):
        return [_plain(item, seen) for item in thing]
    if isinstance(thing, date | str):
        return str(thing)
    if isinstance(thing, Line):
        entries = {name: getattr(thing, name) for name in ("role", "symbol", "result", "unit", "source")}
        entries["text"] = line_text(thing)
    elif isinstance(thing, Statement):
        entries = thing._asdict() | {"formula": formula_text(thing.formula)}
    elif isinstance(thing, Problem):
        entries = {"file": thing.place.file, "line": thing.place.line, "field": thing.field, "cause": thing.cause}
    elif hasattr(thing, "_asdict"):
        entries = thing._asdict() | ({"effect": thing.effect} if isinstance(thing, Change) else {})
    elif is_dataclass(thing):
        entries = {field.name: getattr(thing, field.name) for field in fields(thing)}
    elif isinstance(thing, dict):
        entries = thing
    else:
        return [_plain(item, seen) for item in thing]
    return {key: value if type(value) in _SCALARS else _plain(value, seen) for key, value in entries.items()}


def _head(report: Report | ValidationReport) -> dict[str, Any]:
    apart = ("fleet", "vessels", "explanations")
    own = {_NAMES.get(one.name, one.name): getattr(report, one.name) for one in fields(report) if one.name not in apart}
    if isinstance(report, Report):
        own |= {"rule_book": report.book.digest, "overlays": report.book.overlays, "notices": report.fleet.notices}
    return {"format": FORMAT, **_plain(own, {})}


def _vessels(report: Report | ValidationReport) -> Iterator[dict[str, Any]]:
    seen: dict[int, Any] = {}
    for vessel in getattr(report, "vessels", ()):
        entry = _converted(vessel, seen)
        if isinstance(report, CheckReport) and report.explanations:
            entry["explanations"] = _plain(report.explanations[vessel.hull], seen)
        if len(seen) > 100_000:
            seen.clear()
        yield entry


def to_dict(report: Report | ValidationReport) -> dict[str, Any]:
    """What `--json` prints, as Python data."""
    return _head(report) | {"vessels": list(_vessels(report))}


class _Texts(dict[Any, str]):
    """The JSON of results and changes. Nearly all of their fields recur from hull to hull, and are written once.

    Only texts, floats, None and tuples of them may be keys, since True equals 1.0.
    """

    def __missing__(self, thing: Any) -> str:
        if type(thing) is float and isfinite(thing):
            text = repr(thing)
        elif layout := _LAYOUTS.get(type(thing)):
            text = layout % tuple(map(self.__getitem__, thing))
        elif type(thing) is tuple:
            text = f"[{', '.join(map(self.__getitem__, thing))}]"
        else:
            text = _encode(thing)
        self[thing] = text
        return text

    def of(self, thing: Any) -> str:
        if type(thing) in _SCALARS:
            return _encode(thing)
        if type(thing) is list and thing and isinstance(thing[0], Change):
            changes = (_CHANGE % (*map(self.__getitem__, one), self[one.effect]) for one in thing)
            return f"[{', '.join(changes)}]"
        if type(thing) is list and thing and type(thing[0]) in _LAYOUTS:
            return f"[{', '.join(map(self.__getitem__, thing))}]"
        return _encode(_plain(thing, {}))


def json_pieces(report: Report | ValidationReport) -> Iterator[str]:
    """The JSON of a report, a hull at a time."""
    if len(getattr(report, "vessels", ())) <= MOST_HULLS_INDENTED:
        yield json.dumps(to_dict(report), indent=2, allow_nan=False) + "\n"
        return
    yield json.dumps(_head(report)).removesuffix("}") + ', "vessels": ['
    texts = _Texts()
    for position, vessel in enumerate(getattr(report, "vessels", ())):
        entries = {one.name: getattr(vessel, one.name) for one in fields(vessel)}
        if isinstance(report, CheckReport) and report.explanations:
            entries["explanations"] = report.explanations[vessel.hull]
        yield (
            (",\n{" if position else "\n{")
            + ", ".join(f'"{name}": {texts.of(one)}' for name, one in entries.items())
            + "}"
        )
        if len(texts) > MOST_TEXTS_KEPT:
            texts.clear()
    yield "\n]}\n"


def to_json(report: Report | ValidationReport) -> str:
    """What `--json` prints."""
    return "".join(json_pieces(report))
