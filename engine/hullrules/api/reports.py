"""What each command answers, and the exit status that follows from it."""

from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING

from hullrules.errors import Problem
from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.explain import Explanation
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Fleet

if TYPE_CHECKING:
    from hullrules.comparison.impact import VesselDiff, VesselRecheck
    from hullrules.comparison.records.changes import VesselAgainstRecord
    from hullrules.comparison.rule_diff import RuleChange
    from hullrules.rulebook.index import ListedRule
    from hullrules.selection.editions import VesselEditions
    from hullrules.sizing.remedies import VesselRemedies
    from hullrules.sizing.size import VesselSizes
    from hullrules.sizing.solve import VesselSolution

FINE, FAILS, BAD_INPUT, OPEN_ITEMS, INTERNAL_ERROR = 0, 1, 2, 3, 4


@dataclass(frozen=True)
class Report:
    """What every answer about a fleet or the rule book has. `exit_status` is the command's."""

    fleet: Fleet = field(repr=False)
    as_of: date | None

    @property
    def book(self) -> RuleBook:
        return self.fleet.book

    @property
    def exit_status(self) -> int:
        return FINE


@dataclass(frozen=True)
class WhichReport(Report):
    """The editions and amendments of each hull."""

    vessels: list["VesselEditions"]


@dataclass(frozen=True)
class CheckReport(Report):
    """The results and values of each hull."""

    vessels: list[VesselCheck]
    # By hull; empty unless an explanation was asked for.
    explanations: dict[str, list[Explanation]] = field(default_factory=dict)

    @property
    def exit_status(self) -> int:
        verdicts = {vessel.verdict for vessel in self.vessels}
        return FAILS if "fails" in verdicts else OPEN_ITEMS if "open" in verdicts else FINE


@dataclass(frozen=True)
class RecheckReport(Report):
    """What one amendment does to each hull."""

    amendment: str
    vessels: list["VesselRecheck"]

    @property
    def exit_status(self) -> int:
        if any(vessel.newly_fails for vessel in self.vessels):
            return FAILS
        return OPEN_ITEMS if any(vessel.not_held and not vessel.what_if for vessel in self.vessels) else FINE


@dataclass(frozen=True)
class RecordReport(Report):
    """What has changed for each hull since an approval record."""

    record: str
    recorded_rule_book: str
    recorded_overlays: list[str]
    recorded_as_of: date | None
    not_in_fleet: list[str]
    vessels: list["VesselAgainstRecord"]

    @property
    def exit_status(self) -> int:
        if any(vessel.newly_fails for vessel in self.vessels):
            return FAILS
        return OPEN_ITEMS if any(vessel.is_newly_open for vessel in self.vessels) else FINE


@dataclass(frozen=True)
class SolveReport(Report):
    """The values of one input at which a hull passes."""

    edition: str | None
    vessels: list["VesselSolution"]

    @property
    def exit_status(self) -> int:
        if any(one.conflicts and not one.may_pass for one in self.vessels):
            return FAILS
        return OPEN_ITEMS if any(one.unsettled or one.may_pass or not one.checks for one in self.vessels) else FINE


@dataclass(frozen=True)
class RemediesReport(Report):
    """The single changes that mend each hull."""

    edition: str | None
    vessels: list["VesselRemedies"]

    @property
    def exit_status(self) -> int:
        return FAILS if any(vessel.unmended for vessel in self.vessels) else FINE


@dataclass(frozen=True)
class SizeReport(Report):
    """The scantlings of each hull."""

    editions: list[str]
    vessels: list["VesselSizes"]
    # The hulls with what is proposed for them, to check or to write.
    proposed: Fleet = field(repr=False)

    @property
    def exit_status(self) -> int:
        return FAILS if any(vessel.failing for vessel in self.vessels) else FINE


@dataclass(frozen=True)
class DiffReport(Report):
    """What differs for each design between two editions or dates."""

    start: str
    end: str
    vessels: list["VesselDiff"]


@dataclass(frozen=True)
class RuleDiffReport(Report):
    """The rules that differ between two editions or dates."""

    start: str
    end: str
    rules: list["RuleChange"]


@dataclass(frozen=True)
class RulesReport(Report):
    """Rules with their history."""

    pattern: str
    rules: list["ListedRule"]


@dataclass(frozen=True)
class ValidationReport:
    """The faults found in the rule book and its overlays."""

    overlays: tuple[str, ...]
    findings: list[Problem]
    # How many rules, revisions, amendments and examples were checked; empty where the book does not compile.
    counts: dict[str, int]
    # What is worth mending in an overlay, and leaves the exit status alone.
    warnings: list[Problem] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return FINE if not self.findings else FAILS if self.counts else BAD_INPUT
