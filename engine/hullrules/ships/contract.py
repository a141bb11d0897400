"""The date of contract for construction, as IACS PR No.29 (Rev.0, July 2009) defines it."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from dateutil.relativedelta import relativedelta

PR29_APPLIES_FROM = date(2009, 7, 1)


class Alteration(NamedTuple):
    """A change to one component's design after the contract."""

    component: str
    affects_class: bool
    contracted: date | None = None
    submitted: date | None = None


class History(NamedTuple):
    """The dates of a ship's contract and building."""

    contract_signed: date
    contract_amended: date | None = None
    option_exercised: date | None = None
    type_changed: date | None = None
    keel_laid: date | None = None
    option: bool = False
    alterations: tuple[Alteration, ...] = ()

    @property
    def series_date(self) -> date:
        return self.contract_amended or self.contract_signed

    @property
    def option_deadline(self) -> date:
        """The last day of the option's year. The anniversary of 29 February is 28 February."""
        return self.series_date + relativedelta(years=1)

    @property
    def option_is_open(self) -> bool:
        return self.option and self.option_exercised is None


class Governing(NamedTuple):
    """A date that governs, with the paragraph of PR No.29 that gave it."""

    day: date
    paragraph: str
    reason: str


def contract_date(history: History) -> Governing:
    """The date that chooses the ship's rules."""
    ordered = order_date(history)
    if history.type_changed and history.type_changed >= ordered.day:
        ordered = Governing(history.type_changed, "4", "The contract was revised on this day to change the ship type.")
    if ordered.day < PR29_APPLIES_FROM:
        caveat = f"PR No.29 applies from {PR29_APPLIES_FROM}; it is used for this earlier date by assumption."
        return ordered._replace(reason=f"{ordered.reason} {caveat}")
    return ordered


def order_date(history: History) -> Governing:
    """The contract date but for a change of type, which may come after the keel is laid."""
    series, exercised = history.series_date, history.option_exercised
    added = "The option was added to the contract on this day, which counts as a new contract."
    source = added if history.contract_amended else "The series contract was signed on this day."
    paragraph = "3" if history.contract_amended else "2"
    if exercised:
        if exercised <= (deadline := history.option_deadline):
            return Governing(series, paragraph, f"{source} The option was exercised on {exercised}, within a year.")
        reason = (
            f"The option was exercised after its year ended on {deadline}, so the ship is not part of the series. "
            "PR No.29 names no date for this case: taking the day of exercise is our reading."
        )
        return Governing(exercised, "2", reason)
    if history.option:
        return Governing(series, paragraph, f"{source} It holds if the option is exercised within a year.")
    if history.contract_amended:
        return Governing(series, "3", added.replace("option", "ship"))
    return Governing(series, "1", "The contract for the ship, or for its series, was signed on this day.")


def altered_dates(history: History, ship_date: date) -> dict[str, Governing]:
    """The components that a design alteration moves to a later date than the ship's."""
    moved: dict[str, Governing] = {}
    for alteration in history.alterations:
        day, name = alteration.contracted or alteration.submitted, alteration.component
        if alteration.affects_class and day and day > (moved[name].day if name in moved else ship_date):
            how = "contracted" if alteration.contracted else "submitted for approval, with no contract for it,"
            moved[name] = Governing(day, "2(2)", f"An alteration that affects class was {how} on this day.")
    return moved


def impossible_orders(history: History) -> Iterator[tuple[str, str]]:
    """Each field whose date lies before one that it must follow, with the cause."""
    must_follow = {
        "contract_amended": "contract_signed",
        "option_exercised": "contract_amended" if history.contract_amended else "contract_signed",
        "type_changed": "contract_signed",
        "keel_laid": "contract_signed",
    }
    for field, earlier in must_follow.items():
        if (day := getattr(history, field)) and day < getattr(history, earlier):
            yield field, f"{day} is before {earlier}, {getattr(history, earlier)}"
    for alteration in history.alterations:
        for day in (alteration.contracted, alteration.submitted):
            if day and day < history.contract_signed:
                yield "alterations", f"{day} is before contract_signed, {history.contract_signed}"
