"""Applies each amendment's supplementary provisions to a ship, and says why."""

from datetime import date
from typing import Literal, NamedTuple, TypeAlias

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.files.dates import read_date
from hullrules.files.notation import PLAIN, Notation
from hullrules.messages import joined, message, sentences
from hullrules.rulebook.model import Amendment, RuleBook
from hullrules.selection.particulars import Particulars

AmendmentStatus: TypeAlias = Literal["applies", "adopted", "optional", "excluded", "uncertain"]


class View(NamedTuple):
    """Which rule book to look through. The default is every amendment held, and each ship at its own date."""

    as_of: date | None = None
    # Takes each ship as if it were ordered, and its keel laid, on this day, with no amendment of a later day.
    ordered_on: date | None = None
    without: frozenset[str] = frozenset()

    @property
    def last_day(self) -> date:
        """No change made after this day is seen."""
        return min(self.as_of or date.max, self.ordered_on or date.max)


class Ruling(NamedTuple):
    """Whether one amendment binds a ship, and why."""

    id: str
    status: AmendmentStatus
    reason: str

    @property
    def binds(self) -> bool:
        return self.status in ("applies", "adopted")


def view_at(
    book: RuleBook, point: str | date, as_of: date | None = None, field: str = "edition", notation: Notation = PLAIN
) -> View:
    """The view of an edition, given by its name, or of a contract date."""
    if isinstance(point, date):
        return View(as_of, point)
    if edition := book.editions.get(point):
        later = list(book.editions.values())[list(book.editions).index(point) + 1 :]
        return View(as_of, edition.day, frozenset(name for other in later for name in other.amendments))
    try:
        return View(as_of, read_date(point, notation))
    except ValueError as error:
        raise refusal(
            NOWHERE,
            field,
            message("{cause}. Nor is it an edition{hint}", cause=str(error), hint=hint("", book.editions)),
        ) from None


def rulings(book: RuleBook, particulars: Particulars, view: View) -> dict[str, Ruling]:
    """One for each amendment, oldest first."""
    return {name: ruling(book, amendment, particulars, view) for name, amendment in book.amendments.items()}


def ruling(book: RuleBook, amendment: Amendment, particulars: Particulars, view: View) -> Ruling:
    """By book, scope, edition and date, in that order."""
    return Ruling(amendment.id, *_rule(book, amendment, particulars, view))


def _rule(book: RuleBook, amendment: Amendment, particulars: Particulars, view: View) -> tuple[AmendmentStatus, str]:
    is_under = _is_under(book, amendment, particulars)
    in_scope = particulars.scopes.get(amendment.id, True)
    if is_under is False:
        return "excluded", message("It amends {books}, which the ship is not under.", books=_titles(book, amendment))
    if amendment.scope and in_scope is False:
        return "excluded", amendment.scope.otherwise
    if amendment.id in view.without:
        return "excluded", message("It belongs to a later edition.")
    status, reason = _by_date(book, amendment, particulars, view)
    if status != "excluded" and is_under is None:
        lacking = joined(particulars.lacking, " and ")
        return "uncertain", message(
            "{reason} But it amends {books}: give {inputs} to settle the book.",
            reason=reason,
            books=_titles(book, amendment),
            inputs=lacking,
        )
    if status != "excluded" and amendment.scope and in_scope is None:
        return (
            "uncertain",
            message(
                "{reason} But its scope goes by {inputs}, not given.",
                reason=reason,
                inputs=joined(amendment.scope.formula.symbols, " and "),
            ),
        )
    if amendment.assumed and amendment.id in particulars.assumed:
        return status, sentences((reason, amendment.assumed.otherwise))
    return status, reason


def _titles(book: RuleBook, amendment: Amendment) -> str:
    return joined((book.books[name].title.message for name in amendment.books), " and ")


def _is_under(book: RuleBook, amendment: Amendment, particulars: Particulars) -> bool | None:
    under = particulars.books
    possible_main = {name for name, one in book.books.items() if not one.supplement and under[name] is not False}
    if any(under[name] for name in amendment.books) or (possible_main and possible_main <= set(amendment.books)):
        return True
    return None if any(under[name] is None for name in amendment.books) else False


def _by_date(book: RuleBook, amendment: Amendment, particulars: Particulars, view: View) -> tuple[AmendmentStatus, str]:
    cut_off, day = amendment.cut_off, particulars.day
    if amendment.seen_by:
        return _in_unheld_period(book, amendment, book.amendments[amendment.seen_by], particulars, view)
    if view.as_of and view.as_of < amendment.in_force:
        return "excluded", message("It is not in force until {day}.", day=amendment.in_force)
    if amendment.binds == "all_ships":
        if view.ordered_on and view.ordered_on < cut_off:
            return "excluded", message("It is not in force until {day}.", day=amendment.in_force)
        return "applies", message("It binds all ships from {day}.", day=amendment.in_force)
    if amendment.binds == "contract_date":
        is_bound, subject = day >= cut_off, message("The contract date {day}", day=day)
    elif particulars.keel:
        is_bound, subject = particulars.keel >= cut_off, message("The keel date {day}", day=particulars.keel)
    elif particulars.ordered >= cut_off:
        return "applies", message(
            "It goes by keel laying from {day}, and the ship was not ordered before that day.", day=cut_off
        )
    elif amendment.id in particulars.adopt and amendment.adoptable:
        return "adopted", message("The ship has adopted it, so the keel date does not matter.")
    else:
        return "uncertain", message("It binds keels laid on or after {day}, and keel_laid is not given.", day=cut_off)
    if is_bound:
        return "applies", message("{date} is on or after its cut-off, {cut_off}.", date=subject, cut_off=cut_off)
    earlier = message("{date} is before its cut-off, {cut_off}", date=subject, cut_off=cut_off)
    if not amendment.adoptable:
        return "excluded", message("{earlier}; such a ship keeps the earlier text.", earlier=earlier)
    together = (
        message(", together with {others}", others=joined(amendment.adopted_with, " and "))
        if amendment.adopted_with
        else ""
    )
    if amendment.id in particulars.adopt:
        return "adopted", message(
            "{earlier}, but the ship has adopted it{together}.", earlier=earlier, together=together
        )
    keeps = (
        message("may keep the earlier text")
        if amendment.earlier_ships == "may_keep"
        else message("keeps the earlier text")
    )
    how = message("have this one on request") if amendment.on_request else message("adopt this one")
    return "optional", message(
        "{earlier}; the ship {keeps}, and may {how}{together}.",
        earlier=earlier,
        keeps=keeps,
        how=how,
        together=together,
    )


def _in_unheld_period(
    book: RuleBook, amendment: Amendment, seen_by: Amendment, particulars: Particulars, view: View
) -> tuple[AmendmentStatus, str]:
    if _by_date(book, seen_by, particulars, view)[0] in ("applies", "adopted"):
        return "applies", message(
            "These changes were made before {amendment}, which binds the ship.", amendment=seen_by.id
        )
    if particulars.day <= amendment.cut_off or (view.as_of and view.as_of <= amendment.in_force):
        return "excluded", message("These changes were made after {day}.", day=amendment.cut_off)
    reason = message(
        "These changes were made on an unknown day after {day} and before {amendment}, so both texts are candidates.",
        day=amendment.cut_off,
        amendment=seen_by.id,
    )
    likelier = ""
    if likely := amendment.likely_between:
        which = (
            message("The earlier text")
            if particulars.day < likely[0]
            else message("The later text")
            if particulars.day >= likely[1]
            else message("Neither text")
        )
        likelier = message(
            "{which} is the likelier, as they probably came between {start} and {end}.",
            which=which,
            start=likely[0],
            end=likely[1],
        )
    return "uncertain", sentences((reason, likelier))
