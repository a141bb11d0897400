"""Reports as JSON. The field names are those of the report's own classes, and are part of the public interface."""

import json
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from datetime import date
from typing import Any

from hullrules.api.reports import CheckReport, Report, ValidationReport
from hullrules.comparison.changes import Cause, Change, Step
from hullrules.errors import Problem
from hullrules.evaluation.explain import Line
from hullrules.evaluation.results import Result, plain_result
from hullrules.formulas.printing import formula_text
from hullrules.messages import plain_text
from hullrules.presentation.figures import line_text
from hullrules.presentation.json_lines import HullWriter
from hullrules.rulebook.index import Statement

FORMAT = 1
# Beyond this many hulls each takes one line, which is several times faster to write and to read.
MOST_HULLS_INDENTED = 20
JSON_NAMES = {"start": "from", "end": "to"}
NOT_IN_HEAD = ("fleet", "vessels", "explanations", "proposed")
LINE_FIELDS = ("role", "symbol", "result", "unit", "source")
_SCALARS = (str, float, int, bool, type(None))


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
    if type(thing) is Step:
        return thing._asdict()
    if type(thing) is Cause:
        return thing._asdict() | {"change": plain_text(thing.change)}
    if type(thing) in (list, tuple):
        return [_plain(item, seen) for item in thing]
    if isinstance(thing, date | str):
        return plain_text(str(thing))
    if isinstance(thing, Line):
        entries = {name: getattr(thing, name) for name in LINE_FIELDS}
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
    own = {
        JSON_NAMES.get(one.name, one.name): getattr(report, one.name)
        for one in fields(report)
        if one.name not in NOT_IN_HEAD
    }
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


def json_pieces(report: Report | ValidationReport) -> Iterator[str]:
    """The JSON of a report, a hull at a time."""
    if len(getattr(report, "vessels", ())) <= MOST_HULLS_INDENTED:
        yield json.dumps(to_dict(report), indent=2, allow_nan=False) + "\n"
        return
    yield json.dumps(_head(report)).removesuffix("}") + ', "vessels": ['
    writer = HullWriter(lambda thing: _plain(thing, {}))
    for position, vessel in enumerate(getattr(report, "vessels", ())):
        entries = dict(vars(vessel))
        if isinstance(report, CheckReport) and report.explanations:
            entries["explanations"] = report.explanations[vessel.hull]
        yield (",\n" if position else "\n") + writer.hull(entries)
    yield "\n]}\n"


def to_json(report: Report | ValidationReport) -> str:
    """What `--json` prints."""
    return "".join(json_pieces(report))
