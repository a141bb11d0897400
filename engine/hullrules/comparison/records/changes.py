"""What a recheck against an approval record reports."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal, NamedTuple, TypeAlias

from hullrules.comparison.changes import Cause
from hullrules.evaluation.check import HullVerdict
from hullrules.evaluation.results import Result
from hullrules.evaluation.verdict import OPEN

Origin: TypeAlias = Literal["rules", "contract", "design"]


class InputChange(NamedTuple):
    """An input that is not the record's. None is "not given"."""

    field: str
    before: Any
    after: Any


class Stage(NamedTuple):
    """The result once this, and what comes before it, has changed. None where there is no such check."""

    because: Origin
    result: Result | None


class RecordChange(NamedTuple):
    """A result that is not the record's, and at which stages it moved."""

    component: str
    check: str
    before: Result | None
    after: Result | None
    effect: str
    because: tuple[Origin, ...]
    causes: tuple[Cause, ...]
    # The changed inputs that the check reads.
    inputs: tuple[str, ...]
    stages: tuple[Stage, ...]


class RecordValueChange(NamedTuple):
    """A value that is not the record's. One figure for each candidate text; None where there is no figure."""

    component: str
    value: str
    unit: str
    before: tuple[float | None, ...]
    after: tuple[float | None, ...]
    because: tuple[Origin, ...]
    causes: tuple[Cause, ...]
    inputs: tuple[str, ...]


@dataclass(frozen=True)
class VesselAgainstRecord:
    """What has changed for one hull since the record."""

    hull: str
    contract_date: date
    in_record: bool
    input_changes: list[InputChange]
    changes: list[RecordChange]
    value_changes: list[RecordValueChange] = field(default_factory=list)
    # Today's verdict, and the record's.
    verdict: HullVerdict = "open"
    recorded_verdict: HullVerdict | None = None
    # The record's components that the hull no longer has.
    gone: list[str] = field(default_factory=list)
    # The inputs that the recorded design has read and that today's leaves unread.
    newly_unread: list[str] = field(default_factory=list)

    @property
    def newly_fails(self) -> bool:
        is_unrecorded = not self.in_record and self.verdict == "fails"
        return is_unrecorded or any(change.effect == "newly-fails" for change in self.changes)

    @property
    def is_newly_open(self) -> bool:
        """Whether the record vouches for less than it seems to."""
        passed = (change for change in self.changes if change.before and change.before.status == "pass")
        is_opened = any(not one.after or one.after.status in OPEN or one.effect == "confirm-again" for one in passed)
        return (
            is_opened
            or bool(self.gone or self.newly_unread)
            or (self.verdict == "open" and self.recorded_verdict in (None, "met"))
        )
