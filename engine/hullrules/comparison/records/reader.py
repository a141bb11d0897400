"""Reads an approval record of any released format."""

import json
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from hullrules.comparison.records.snapshot import FORMAT, KIND
from hullrules.errors import Place, refusal
from hullrules.evaluation.check import HullVerdict
from hullrules.evaluation.differences import Difference
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import Status
from hullrules.files.limits import RECORD_BYTES
from hullrules.files.text import decode, read_bytes
from hullrules.messages import message
from hullrules.rulebook.model import Origin
from hullrules.selection.revisions import Evidence


class _Entry(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class RecordedResult(_Entry):
    """Format 1's own list of fields, so that a later field of Result cannot make old records unreadable."""

    component: str
    check: str
    status: Status
    limit: float | None
    actual: float | None
    unit: str
    utilisation: float | None
    clause: str
    amendment: str | None
    evidence: Evidence
    title: str
    book: str
    relation: str | None
    load_case: str | None
    reason: str
    missing: tuple[str, ...]
    given: tuple[str, ...]
    assumptions: tuple[str, ...]
    candidates: tuple["RecordedResult", ...]
    supposing: tuple[str, ...]
    # Records of the first two releases lack these.
    origin: Origin = "society"
    differences: tuple[Difference, ...] = ()

    def as_result(self, known: Mapping[str, str]) -> Result:
        own: dict[str, Any] = {
            "reason": known.get(self.reason, self.reason),
            "assumptions": tuple(known.get(text, text) for text in self.assumptions),
            "candidates": tuple(one.as_result(known) for one in self.candidates),
        }
        return Result(**dict(self) | own)


class RecordedText(_Entry):
    """One candidate text of a rule, with the fields of its `Imprint`."""

    amendment: str | None
    book: str
    clause: str
    formulas: str | None
    # The first records lack these.
    text: str | None = None
    words: dict[str, str] | None = None
    needs_answer: bool = False
    amendments: tuple[str, ...] | None = None


class RecordedVessel(_Entry):
    """What a record holds of one hull."""

    hull: str
    contract_date: date
    inputs: dict[str, Any]
    revisions: dict[str, dict[str, list[RecordedText]]]
    results: list[RecordedResult]
    values: dict[str, dict[str, float]]
    candidate_values: dict[str, dict[str, list[float | None]]]
    # The first records lack it.
    verdict: HullVerdict | None = None


class ApprovalRecord(_Entry):
    """A record as read from its file."""

    rule_book: str
    overlays: list[str]
    as_of: date | None
    vessels: list[RecordedVessel]


def read_record(path: Path) -> ApprovalRecord:
    """Raises InputError for a file that is no record, or is damaged."""
    place = Place(str(path))
    try:
        data = json.loads(decode(read_bytes(path, RECORD_BYTES), str(path)))
    except json.JSONDecodeError as error:
        raise refusal(
            place._replace(line=error.lineno), "", message("is not an approval record: {cause}", cause=error.msg)
        ) from None
    except (RecursionError, ValueError):
        data = None
    if not isinstance(data, dict) or data.get("kind") != KIND:
        raise refusal(place, "", message("is not an approval record; make one with check --record"))
    if data.get("format") != FORMAT:
        raise refusal(
            place,
            "format",
            message(
                "this release reads records of format {format}, not {found}",
                format=FORMAT,
                found=repr(data.get("format")),
            ),
        )
    try:
        return ApprovalRecord.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        raise refusal(
            place, ".".join(map(str, first["loc"])), message("the record is damaged: {cause}", cause=first["msg"])
        ) from None
