"""The date of contract for construction, as IACS PR No.29 (Rev.0, July 2009) defines it."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from dateutil.relativedelta import relativedelta

from hullrules.messages import joined, message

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


_SIGNED = message("The contract for the ship, or for its series, was signed on this day.")
_SERIES_SIGNED = message("The series contract was signed on this day.")
_OPTION_ADDED = message("The option was added to the contract on this day, which counts as a new contract.")
_SHIP_ADDED = message("The ship was added to the contract on this day, which counts as a new contract.")
_IF_EXERCISED = message("It holds if the option is exercised within a year.")
_ALTERATION_CONTRACTED = message("An alteration that affects class was contracted on this day.")
_ALTERATION_SUBMITTED = message(
    "An alteration that affects class was submitted for approval, with no contract for it, on this day."
)


def contract_date(history: History) -> Governing:
    """The date that chooses the ship's rules."""
    ordered = order_date(history)
    if history.type_changed and history.type_changed >= ordered.day:
        ordered = Governing(
            history.type_changed, "4", message("The contract was revised on this day to change the ship type.")
        )
    if ordered.day < PR29_APPLIES_FROM:
        caveat = message(
            "PR No.29 applies from {day}; it is used for this earlier date by assumption.", day=PR29_APPLIES_FROM
        )
        return ordered._replace(reason=joined((ordered.reason, caveat)))
    return ordered


def order_date(history: History) -> Governing:
    """The contract date but for a change of type, which may come after the keel is laid."""
    series, exercised = history.series_date, history.option_exercised
    source = _OPTION_ADDED if history.contract_amended else _SERIES_SIGNED
    paragraph = "3" if history.contract_amended else "2"
    if exercised:
        if exercised <= (deadline := history.option_deadline):
            in_time = message("The option was exercised on {day}, within a year.", day=exercised)
            return Governing(series, paragraph, joined((source, in_time)))
        reason = message(
            "The option was exercised after its year ended on {day}, so the ship is not part of the "
            "series. PR No.29 names no date for this case: taking the day of exercise is our reading.",
            day=deadline,
        )
        return Governing(exercised, "2", reason)
    if history.option:
        return Governing(series, paragraph, joined((source, _IF_EXERCISED)))
    if history.contract_amended:
        return Governing(series, "3", _SHIP_ADDED)
    return Governing(series, "1", _SIGNED)


def altered_dates(history: History, ship_date: date) -> dict[str, Governing]:
    """The components that a design alteration moves to a later date than the ship's."""
    moved: dict[str, Governing] = {}
    for alteration in history.alterations:
        day, name = alteration.contracted or alteration.submitted, alteration.component
        if alteration.affects_class and day and day > (moved[name].day if name in moved else ship_date):
            reason = _ALTERATION_CONTRACTED if alteration.contracted else _ALTERATION_SUBMITTED
            moved[name] = Governing(day, "2(2)", reason)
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
            yield (
                field,
                message("{day} is before {field}, {other}", day=day, field=earlier, other=getattr(history, earlier)),
            )
    for alteration in history.alterations:
        for day in (alteration.contracted, alteration.submitted):
            if day and day < history.contract_signed:
                yield (
                    "alterations",
                    message("{day} is before contract_signed, {other}", day=day, other=history.contract_signed),
                )
