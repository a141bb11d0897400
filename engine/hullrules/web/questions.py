"""What each route may be asked, and the call of the library that answers it."""

from abc import abstractmethod
from dataclasses import replace
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, StrictBool, ValidationError

import hullrules
from hullrules.api.reports import Report
from hullrules.errors import NOWHERE, InputError, Problem, refusal
from hullrules.files.notation import DATE_ORDERS, DECIMAL_MARKS
from hullrules.intake.user_files import clear_undecided
from hullrules.messages import message
from hullrules.presentation.language import LANGUAGES
from hullrules.rulebook.model import RuleBook
from hullrules.ships.vessel import Fleet
from hullrules.web.refusals import misfit
from hullrules.web.workload import hold_to_explaining, hold_to_reading, hold_to_working

FILE_OPTIONS = ("rules", "against", "record", "out", "columns")


def _choice(description: str, choices: tuple[str, ...], default: str | None = None) -> Any:
    # The library refuses another value, in the command's words.
    listed = [*choices] if default else [*choices, None]
    return Field(default, description=description, json_schema_extra={"enum": [*listed]})


class Question(BaseModel):
    """The vessels, and the options that all the commands have."""

    model_config = ConfigDict(extra="forbid")

    # Left to the reader of vessel files, which knows the book's inputs.
    vessels: list[Any] = Field(description="Each has the fields of a vessel file, but no `design`.")
    hulls: list[str] = Field([], description="Hull numbers; all if none is named.")
    as_of: str | None = Field(None, description="Leave out amendments not in force on this day.")
    date_order: str | None = _choice("How to read a date such as 01/07/2024.", DATE_ORDERS)
    decimal: str | None = _choice("How to read a number such as 1,234.", tuple(DECIMAL_MARKS))
    lang: str = _choice("The language of the causes of errors.", LANGUAGES, "en")

    @classmethod
    def of(cls, fields: dict[str, Any]) -> Self:
        """Raises InputError for fields that do not fit."""
        if named := [name for name in FILE_OPTIONS if name in fields]:
            cause = message("names a file, and these routes touch none")
            raise InputError(*(Problem(NOWHERE, name, cause) for name in named))
        try:
            return cls.model_validate(fields)
        except ValidationError as error:
            raise misfit(error.errors(), [one.alias or name for name, one in cls.model_fields.items()]) from None

    @abstractmethod
    def answer(self, book: RuleBook) -> Report:
        """Raises InputError where the command ends with status 2."""

    def _fleet(self, book: RuleBook) -> Fleet:
        if not self.vessels:
            raise refusal(NOWHERE, "", message("holds no hull; give hull and contract_signed"))
        hold_to_reading(self.vessels)
        notices: list[str] = []
        for vessel in self.vessels:
            clear_undecided(vessel, notices)
        fleet = hullrules.make_fleet(self.vessels, book, None, date_order=self.date_order, decimal=self.decimal)
        return replace(fleet, notices=(*dict.fromkeys(notices), *fleet.notices)).select(self.hulls)


class WhichRequest(Question):
    """Which editions and amendments bind each hull, and why."""

    def answer(self, book: RuleBook) -> Report:
        return hullrules.which(self._fleet(book), as_of=self.as_of)


class CheckRequest(Question):
    """Check every requirement."""

    explain: str | None = Field(None, description="Add the chain from inputs to verdict for this check or value.")

    def answer(self, book: RuleBook) -> Report:
        hold_to_working(fleet := self._fleet(book))
        if self.explain:
            hold_to_explaining(fleet)
        return hullrules.check(fleet, as_of=self.as_of, explain=self.explain or False)


class RecheckRequest(Question):
    """What an amendment changes."""

    # `answer` refuses its absence, as the command does.
    model_config = ConfigDict(json_schema_extra={"required": ["vessels", "amendment"]})

    amendment: str = Field(default_factory=str, description="Check without it, then with it.")
    what_if: StrictBool = Field(False, description="Show unbound hulls as if ordered again under it.")

    def answer(self, book: RuleBook) -> Report:
        hold_to_working(fleet := self._fleet(book))
        if not self.amendment:
            cause = message("give either --amendment ID, with or without --what-if, or --against FILE")
            raise refusal(NOWHERE, "recheck", cause)
        return hullrules.recheck(fleet, amendment=self.amendment, as_of=self.as_of, what_if=self.what_if)


class DiffRequest(Question):
    """What differs between two editions: in the vessels' results, or with no `vessels` in the rules."""

    vessels: list[Any] = Field(default_factory=list, description="Leave it out to compare the rules themselves.")
    start: str = Field(alias="from", description="An edition, such as 2016, or a contract date.")
    end: str = Field(alias="to", description="An edition or a contract date.")

    def answer(self, book: RuleBook) -> Report:
        if "vessels" not in self.model_fields_set and not self.hulls:
            return hullrules.diff_rules(self.start, self.end, as_of=self.as_of, rules=book, date_order=self.date_order)
        hold_to_working(fleet := self._fleet(book))
        return hullrules.diff(fleet, start=self.start, end=self.end, as_of=self.as_of)


QUESTIONS: dict[str, type[Question]] = {
    "which": WhichRequest,
    "check": CheckRequest,
    "recheck": RecheckRequest,
    "diff": DiffRequest,
}
