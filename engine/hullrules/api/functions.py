"""The public functions. Each raises InputError for a file or an argument that cannot be used.

Each imports what it alone needs, so that a command starts quickly.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hullrules.api.reports import (
    CheckReport,
    DiffReport,
    RecheckReport,
    RecordReport,
    RemediesReport,
    RuleDiffReport,
    RulesReport,
    SizeReport,
    SolveReport,
    ValidationReport,
    WhichReport,
)
from hullrules.errors import NOWHERE, Place, refusal
from hullrules.evaluation.check import HullVerdict, check_vessels
from hullrules.evaluation.explain import explain_vessel
from hullrules.files.dates import read_date
from hullrules.files.notation import stated_notation
from hullrules.files.sources import FilesRead
from hullrules.intake.fleet import fleet_of, read_fleet
from hullrules.messages import message
from hullrules.rulebook.cache import load_rules
from hullrules.rulebook.folders import layers
from hullrules.rulebook.model import RuleBook
from hullrules.selection.binding import refuse_forbidden_adoptions
from hullrules.selection.provisions import View, view_at
from hullrules.ships.vessel import Fleet

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from hullrules.evaluation.sweep import Sweep


def load_fleet(
    path: str | Path,
    rules: RuleBook | None = None,
    *,
    date_order: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | str | Path | None = None,
    within: str | Path | None = None,
) -> Fleet:
    """Reads a vessel file, a register or a folder of them, for the built-in book or for one from `load_rules`.

    The keywords settle what a file leaves open, as --date-order, --decimal, --encoding and --columns do. `columns` maps
    titles to fields, or names a YAML file that does. With `within`, no file outside that folder is opened.
    """
    notation = stated_notation(date_order, decimal, encoding)
    return _with_allowed_adoptions(read_fleet(path, rules or load_rules(), notation, columns, FilesRead(within)))


def make_fleet(
    vessels: Iterable[Mapping[str, Any]],
    rules: RuleBook | None = None,
    folder: str | Path | None = ".",
    *,
    date_order: str | None = None,
    decimal: str | None = None,
) -> Fleet:
    """A fleet from mappings with the fields of a vessel file. Design files are looked for in `folder`.

    With `folder=None` a vessel may name no design file, and nothing on disk is looked at.
    """
    return _with_allowed_adoptions(
        fleet_of(vessels, rules or load_rules(), folder, stated_notation(date_order, decimal))
    )


def which(fleet: Fleet | str | Path, hulls: Sequence[str] = (), *, as_of: date | str | None = None) -> WhichReport:
    """The editions and amendments that bind each hull, with reasons."""
    from hullrules.selection.editions import editions_of

    fleet, day = _selected(fleet, hulls), _day(as_of, fleet)
    return WhichReport(fleet, day, editions_of(fleet.book, fleet.vessels, View(day)))


def check(
    fleet: Fleet | str | Path,
    hulls: Sequence[str] = (),
    *,
    as_of: date | str | None = None,
    explain: str | bool = False,
) -> CheckReport:
    """Every requirement of every component. `explain` names a check or value to explain; True explains all checks."""
    fleet, view = _selected(fleet, hulls), View(_day(as_of, fleet))
    wanted = explain if isinstance(explain, str) else None
    explanations = {one.hull: explain_vessel(fleet.book, one, view, wanted) for one in fleet} if explain else {}
    if wanted and not any(explanations.values()):
        raise refusal(NOWHERE, "--explain", message("no hull has a component that '{name}' is about", name=wanted))
    return CheckReport(fleet, view.as_of, check_vessels(fleet.book, fleet.vessels, view), explanations)


def verdicts(
    fleet: Fleet | str | Path, hulls: Sequence[str] = (), *, as_of: date | str | None = None
) -> dict[str, HullVerdict]:
    """By hull, the verdict that `check` gives: "met", "fails" or "open". It is far quicker for a large fleet."""
    from hullrules.evaluation.fleet_verdicts import verdicts_of

    fleet, view = _selected(fleet, hulls), View(_day(as_of, fleet))
    return dict(zip((one.hull for one in fleet), verdicts_of(fleet.book, fleet.vessels, view), strict=True))


def recheck(
    fleet: Fleet | str | Path,
    hulls: Sequence[str] = (),
    *,
    amendment: str,
    as_of: date | str | None = None,
    what_if: bool = False,
) -> RecheckReport:
    """Each bound hull without the amendment, then with it. `what_if` takes the others as ordered again under it."""
    from hullrules.comparison.impact import recheck_vessels

    fleet, view = _selected(fleet, hulls), View(_day(as_of, fleet))
    found = recheck_vessels(fleet.book, fleet.vessels, fleet.book.amendment(amendment), view, what_if)
    return RecheckReport(fleet, view.as_of, amendment, found)


def save_record(report: CheckReport, path: str | Path) -> None:
    """Stores the inputs, chosen revisions and results of a check. It replaces an earlier record, but no other file."""
    from hullrules.comparison.records.snapshot import write_record

    write_record(report.fleet, report.vessels, report.as_of, Path(path))


def recheck_against(
    fleet: Fleet | str | Path, hulls: Sequence[str] = (), *, record: str | Path, as_of: date | str | None = None
) -> RecordReport:
    """What changed since an approval record, and whether the rules, the contract history or the design did it."""
    from hullrules.comparison.records.against import compare_with_record
    from hullrules.comparison.records.reader import read_record

    fleet, view, stored = _selected(fleet, hulls), View(_day(as_of, fleet)), read_record(Path(record))
    present = {vessel.hull for vessel in fleet}
    if present.isdisjoint(entry.hull for entry in stored.vessels):
        raise refusal(Place(str(record)), "", message("holds none of these hulls"))
    found, notices = compare_with_record(fleet.book, fleet.vessels, stored, str(record), view)
    fleet = replace(fleet, notices=(*fleet.notices, *notices), files=(*fleet.files, Path(record)))
    absent = [] if hulls else [entry.hull for entry in stored.vessels if entry.hull not in present]
    return RecordReport(fleet, view.as_of, str(record), stored.rule_book, stored.overlays, stored.as_of, absent, found)


def readable_inputs(
    fleet: Fleet | str | Path | Mapping[str, Any],
    hull: str | None = None,
    *,
    as_of: date | str | None = None,
    rules: RuleBook | None = None,
) -> dict[str, list[str]]:
    """For `ship` and each component, the inputs that can still be read, whatever else is stated later.

    `hull` chooses among several. In place of a fleet it takes the fields of one vessel, which need no hull and no date.
    """
    from hullrules.analysis.readable import readable
    from hullrules.intake.known import read_known

    if isinstance(fleet, Mapping):
        known = read_known(fleet, book := rules or load_rules())
        refuse_forbidden_adoptions(book, [known.vessel] if known.is_dated else [])
        return readable(book, known.vessel, View(_day(as_of, "")), known.is_dated)
    fleet = (fleet if isinstance(fleet, Fleet) else load_fleet(fleet, rules)).select([hull] if hull else [])
    if len(fleet) != 1:
        raise refusal(NOWHERE, "hull", message("name one of the fleet's {count} hulls", count=len(fleet)))
    return readable(fleet.book, fleet.vessels[0], View(_day(as_of, fleet)))


def solve(
    fleet: Fleet | str | Path,
    hull: str,
    target: str,
    *,
    edition: date | str | None = None,
    as_of: date | str | None = None,
) -> SolveReport:
    """The values of `target`, such as "rudder.plate_thickness", at which every check that depends on it passes."""
    from hullrules.sizing.solve import solve_vessel

    fleet, day = _selected(fleet, [hull]), _day(as_of, fleet)
    solution = solve_vessel(fleet.book, fleet.vessels[0], _edition_view(fleet, edition, day), target)
    return SolveReport(fleet, day, str(edition) if edition else None, [solution])


def remedies(
    fleet: Fleet | str | Path,
    hulls: Sequence[str] = (),
    *,
    edition: date | str | None = None,
    as_of: date | str | None = None,
) -> RemediesReport:
    """For each hull, the smallest single changes of a scantling or a material that mend what fails."""
    from hullrules.sizing.remedies import remedies_of

    fleet, day = _selected(fleet, hulls), _day(as_of, fleet)
    view = _edition_view(fleet, edition, day)
    checks = check_vessels(fleet.book, fleet.vessels, view)
    found = [remedies_of(fleet.book, vessel, view, checked) for vessel, checked in zip(fleet, checks, strict=True)]
    return RemediesReport(fleet, day, str(edition) if edition else None, found)


def size(
    fleet: Fleet | str | Path,
    hulls: Sequence[str] = (),
    *,
    editions: Sequence[date | str] = (),
    as_of: date | str | None = None,
) -> SizeReport:
    """Each scantling's range, and a set that passes under all these editions or dates, or the hull's own."""
    from hullrules.sizing.size import size_vessel

    fleet, day = _selected(fleet, hulls), _day(as_of, fleet)
    editions = [editions] if isinstance(editions, str | date) else editions
    views = [_edition_view(fleet, edition, day) for edition in editions] or [View(day)]
    found = [size_vessel(fleet.book, vessel, views) for vessel in fleet]
    proposed = replace(fleet, vessels=[vessel for _, vessel in found])
    return SizeReport(fleet, day, list(map(str, editions)), [sizes for sizes, _ in found], proposed)


def sweep(
    fleet: Fleet | str | Path,
    hull: str,
    columns: "Mapping[str, ArrayLike]",
    *,
    only: Sequence[str] = (),
    as_of: date | str | None = None,
) -> "Sweep":
    """One hull with NumPy columns in place of some inputs, named as in a register, or of "contract_date" and
    "keel_laid". `only` names the checks and values wanted."""
    from hullrules.evaluation.sweep import sweep_vessel

    fleet = _selected(fleet, [hull])
    return sweep_vessel(
        fleet.book, fleet.vessels[0], columns, [only] if isinstance(only, str) else only, View(_day(as_of, fleet))
    )


def diff(
    fleet: Fleet | str | Path,
    hulls: Sequence[str] = (),
    *,
    start: date | str,
    end: date | str,
    as_of: date | str | None = None,
) -> DiffReport:
    """Each design under one edition or contract date, then under another."""
    from hullrules.comparison.impact import diff_vessels

    fleet, day = _selected(fleet, hulls), _day(as_of, fleet)
    found = diff_vessels(fleet.book, fleet.vessels, *_views(fleet, start, end, day))
    return DiffReport(fleet, day, str(start), str(end), found)


def diff_rules(
    start: date | str,
    end: date | str,
    *,
    as_of: date | str | None = None,
    rules: RuleBook | None = None,
    date_order: str | None = None,
) -> RuleDiffReport:
    """The rules that differ between two editions or contract dates."""
    fleet = Fleet(rules or load_rules(), (), notation=stated_notation(date_order))
    return _rule_diff(fleet, _views(fleet, start, end, _day(as_of, fleet)), str(start), str(end))


def diff_amendment(amendment: str, *, rules: RuleBook | None = None) -> RuleDiffReport:
    """The rules without one amendment and with it, for a ship ordered on the first day that it binds."""
    from hullrules.comparison.rule_diff import views_around

    book = rules or load_rules()
    views = views_around(book, book.amendment(amendment))
    return _rule_diff(Fleet(book, ()), views, message("before {edition}", edition=amendment), amendment)


def _rule_diff(fleet: Fleet, views: tuple[View, View], start: str, end: str) -> RuleDiffReport:
    from hullrules.comparison.rule_diff import diff_rules as changes_of_rules
    from hullrules.comparison.rule_diff import not_held_between

    found = changes_of_rules(fleet.book, *views)
    notices = (
        message("{amendment} lies between the two and is not held, so its changes are not listed", amendment=name)
        for name in not_held_between(fleet.book, *views)
    )
    return RuleDiffReport(replace(fleet, notices=tuple(notices)), views[0].as_of, start, end, found)


def list_rules(pattern: str = "", *, as_of: date | str | None = None, rules: RuleBook | None = None) -> RulesReport:
    """The rules with their history: all, or those that an id, a wildcard, a word, a clause or an amendment picks."""
    from hullrules.rulebook.index import index_of

    fleet = Fleet(rules or load_rules(), ())
    day = _day(as_of, fleet)
    return RulesReport(fleet, day, pattern, index_of(fleet.book, pattern, day))


def validate(overlays: Sequence[str | Path] = ()) -> ValidationReport:
    """Checks the built-in book and the overlay folders, and runs their examples."""
    from hullrules.validation.validate import validate_layers

    stack = layers(overlays)
    return ValidationReport(tuple(layer.overlay for layer in stack[1:]), *validate_layers(stack))


def version() -> str:
    """That of the installed package; empty in a bare checkout."""
    from importlib import metadata

    try:
        return metadata.version("hullrules")
    except metadata.PackageNotFoundError:
        return ""


def _with_allowed_adoptions(fleet: Fleet) -> Fleet:
    refuse_forbidden_adoptions(fleet.book, fleet.vessels)
    return fleet


def _selected(fleet: Fleet | str | Path, hulls: Sequence[str]) -> Fleet:
    return (fleet if isinstance(fleet, Fleet) else load_fleet(fleet)).select(hulls)


def _day(as_of: date | str | None, fleet: Fleet | str | Path) -> date | None:
    if not isinstance(as_of, str):
        return as_of.date() if isinstance(as_of, datetime) else as_of
    try:
        return read_date(as_of, fleet.notation) if isinstance(fleet, Fleet) else read_date(as_of)
    except ValueError as error:
        raise refusal(NOWHERE, "--as-of", str(error)) from None


def _edition_view(fleet: Fleet, edition: date | str | None, as_of: date | None) -> View:
    return view_at(fleet.book, edition, as_of, "--edition", fleet.notation) if edition else View(as_of)


def _views(fleet: Fleet, start: date | str, end: date | str, as_of: date | None) -> tuple[View, View]:
    book, notation = fleet.book, fleet.notation
    return view_at(book, start, as_of, "--from", notation), view_at(book, end, as_of, "--to", notation)
