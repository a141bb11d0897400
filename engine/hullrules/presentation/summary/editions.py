"""Which rules bind a hull, in words."""

from collections.abc import Mapping

from hullrules.presentation.language import Language
from hullrules.rulebook.model import RuleBook
from hullrules.selection.editions import AlteredComponent, VesselEditions


def governing(tr: Language, dated: VesselEditions | AlteredComponent) -> str:
    """The paragraph of PR No.29 that gave the date, and why."""
    return f"{tr('PR No.29 paragraph {paragraph}.', paragraph=dated.paragraph)} {tr.prose(dated.reason)}"


def books_text(tr: Language, book: RuleBook, editions: Mapping[str, str]) -> str:
    """Each book by its title, with its edition."""
    return "; ".join(
        f"{tr.of(book.books[name].title)}: {tr('edition {edition}', edition=tr.prose(edition))}"
        for name, edition in editions.items()
    )


def edition_line(tr: Language, book: RuleBook, vessel: VesselEditions, name: str) -> str:
    """One book of a hull, with all that qualifies its edition."""
    former = tr(" (clause numbers before the rewrite)") if vessel.numbering.get(name, name) != name else ""
    if not _is_superseded(book, vessel, name):
        return books_text(tr, book, {name: vessel.editions[name]}) + former
    phrase = "{book}: a later text binds; {edition} is the newest edition held"
    return tr(phrase, book=tr.of(book.books[name].title), edition=tr.prose(vessel.editions[name])) + former


def editions_text(tr: Language, book: RuleBook, vessel: VesselEditions) -> str:
    """The same in short."""
    return ", ".join(
        f"{name} {tr('after {edition}', edition=edition) if _is_superseded(book, vessel, name) else tr.prose(edition)}"
        for name, edition in vessel.editions.items()
    )


def _is_superseded(book: RuleBook, vessel: VesselEditions, name: str) -> bool:
    """As a whole, not in one subject."""
    return any("*" in book.amendments[later].supersedes for later in vessel.superseded.get(name, ()))


def outlook(tr: Language, book: RuleBook, vessel: VesselEditions) -> list[str]:
    """What the editions alone do not say of the rules that bind a hull."""
    texts = [
        tr("If under {book} ({scope})", book=books_text(tr, book, {name: edition}), scope=book.books[name].scope_text)
        for name, edition in vessel.possible_editions.items()
    ]
    texts += [
        tr(
            "{book} also has {amendments}, of a later edition.",
            book=tr.of(book.books[name].title),
            amendments=", ".join(later),
        )
        for name, later in vessel.beyond_editions.items()
    ]
    texts += [
        tr(
            "{amendment} binds too and supersedes held rules: {title}.",
            amendment=name,
            title=tr.of(book.amendments[name].title),
        )
        for later in vessel.superseded.values()
        for name in later
    ]
    if vessel.missing:
        texts.append(tr("Give {inputs} to settle the books.", inputs=tr(" and ").join(vessel.missing)))
    if option := vessel.option:
        phrase = "Option not yet exercised: it keeps the series' edition if exercised by {day}."
        texts.append(tr(phrase, day=option.last_day))
        if option.matters:
            later = {name: one for name, one in option.editions_after.items() if not _is_superseded(book, vessel, name)}
            texts.append(tr("From the next day: {books}", books=books_text(tr, book, later)))
        texts += [
            tr("Exercised on or after {day}, it picks up {amendment}.", day=one.exercised_from, amendment=one.amendment)
            for one in option.picks_up
        ]
        if not option.matters and not option.picks_up:
            texts.append(tr("Later exercise picks up no amendment that is held."))
    return texts


def to_act_on(tr: Language, vessel: VesselEditions, with_option: bool = True) -> str:
    """What a yard must still give or decide for a hull."""
    notes = [tr("give {inputs}", inputs=tr(" and ").join(vessel.missing))] if vessel.missing else []
    notes += [tr("option's year ends {day}", day=vessel.option.last_day)] if vessel.option and with_option else []
    notes += [
        tr("{component} goes by {day}", component=altered.component, day=altered.contract_date)
        for altered in vessel.alterations
    ]
    if not vessel.missing and any(ruling.status == "uncertain" for ruling in vessel.amendments):
        notes.append(tr("two candidate texts"))
    notes += [tr("{amendment} not held", amendment=name) for later in vessel.superseded.values() for name in later]
    notes += [tr("may adopt {count}", count=len(vessel.may_adopt))] if vessel.may_adopt else []
    return "; ".join(notes)
