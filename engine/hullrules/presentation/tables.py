"""A report as tables of numbers, dates and text, for workbooks and CSV. Columns bear the names of the JSON fields."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple, TypeAlias

from hullrules.api import reports
from hullrules.comparison.impact import VesselDiff, VesselRecheck
from hullrules.errors import NOWHERE, refusal
from hullrules.evaluation.results import Result
from hullrules.messages import message
from hullrules.presentation import summary
from hullrules.presentation.language import Language


class Mark(NamedTuple):
    """A word that is coloured as the result status `tone` is."""

    text: str
    tone: str


Cell: TypeAlias = str | float | date | Mark | None
TableRow: TypeAlias = tuple[Cell, ...]


class Table(NamedTuple):
    """One sheet."""

    name: str
    # Separated by spaces.
    columns: str
    rows: Iterable[TableRow]


def tables(report: reports.Report, tr: Language) -> list[Table]:
    """The first is the report's main table. Each can be read once."""
    match report:
        case reports.WhichReport():
            return _which(report, tr)
        case reports.CheckReport():
            return _check(report, tr)
        case reports.RecheckReport() | reports.DiffReport():
            return _changes(report, tr)
        case reports.RecordReport():
            return _against_record(report, tr)
        case reports.RuleDiffReport():
            return [_rule_changes(report, tr)]
    raise refusal(NOWHERE, "--out", message("this kind of report can be written as .json only"))


def _mark(tr: Language, word: str) -> Mark:
    return Mark(tr(word), summary.results.tone(word))


def _which(report: reports.WhichReport, tr: Language) -> list[Table]:
    books, amendments = report.book.books, report.book.amendments
    hulls = (
        (
            *(one.hull, one.contract_date, one.paragraph),
            *(tr.prose(one.editions.get(book, "")) for book in books),
            *(one.option and one.option.last_day, ", ".join(one.may_adopt)),
            *(summary.editions.to_act_on(tr, one), tr.prose(one.reason)),
        )
        for one in report.vessels
    )
    rulings = (
        (
            *(vessel.hull, component, day, ruling.id, tr.of(amendments[ruling.id].title)),
            *(_mark(tr, ruling.status), tr.prose(ruling.reason)),
        )
        for vessel in report.vessels
        for component, day, own in (
            ("", vessel.contract_date, vessel.amendments),
            *((one.component, one.contract_date, one.amendments) for one in vessel.alterations),
        )
        for ruling in own
    )
    editions = " ".join(f"edition_{book.replace(' ', '_')}" for book in books)
    return [
        Table("Editions", f"hull contract_date paragraph {editions} option_last_day may_adopt to_act_on reason", hulls),
        Table("Amendments", "hull component contract_date amendment title status reason", rulings),
    ]


def _candidates(tr: Language, result: Result) -> str:
    return "; ".join(
        f"{tr(one.status)} {summary.results.supposing(tr, one.supposing)}"
        for one in summary.results.differing_candidates(result)
    )


def _check(report: reports.CheckReport, tr: Language) -> list[Table]:
    book = report.book

    def described(one: Result) -> TableRow:
        return (
            *(one.component, one.check, tr.of(book.rules[one.check].title), _mark(tr, one.status)),
            *(tr(one.relation or ""), one.limit, one.actual, one.unit, one.utilisation, one.load_case),
            *(one.book, one.clause, one.amendment, tr(one.evidence), summary.results.reason(tr, one)),
            *(", ".join(one.missing), ", ".join(one.given), _candidates(tr, one)),
            *(one.origin, " ".join(tr.prose(each.sentence) for each in one.differences)),
        )

    def values() -> Iterator[TableRow]:
        for vessel in report.vessels:
            for component, own in vessel.values.items():
                figures = {name: [number] for name, number in own.items()} | vessel.candidate_values.get(component, {})
                for name, numbers in figures.items():
                    output, note = book.values[name], tr("one of several candidates") * (len(numbers) > 1)
                    rule = book.rules[output.rule]
                    for one in () if rule.is_alias else numbers:
                        yield vessel.hull, component, name, tr.of(rule.title), one, output.unit, note, rule.origin

    def hulls() -> Iterator[TableRow]:
        for vessel in report.vessels:
            counted, verdict = summary.results.counts(vessel.results), summary.results.verdict(vessel)
            numbers = (counted.get(status, 0) for status in summary.results.STATUSES)
            settled = " ".join(summary.results.own_figure_texts(tr, vessel.results))
            yield vessel.hull, vessel.contract_date, _mark(tr, verdict), *numbers, settled

    columns = (
        "component check title status relation limit actual unit utilisation load_case book clause amendment evidence "
        "reason missing given candidates origin differences"
    )
    results = ((one.hull, one.contract_date, *described(result)) for one in report.vessels for result in one.results)
    candidates = (
        (vessel.hull, summary.results.supposing(tr, one.supposing), *described(one))
        for vessel in report.vessels
        for result in vessel.results
        for one in summary.results.differing_candidates(result)
    )
    assumed = ((one.hull, text) for one in report.vessels for text in summary.results.assumptions(tr, one.results))
    gaps = ((one.hull, text) for one in report.vessels for text in summary.gaps.gap_texts(tr, book, one))
    unread = (
        (vessel.hull, one.component, one.input, tr.prose(one.reason))
        for vessel in report.vessels
        for one in vessel.unread
    )
    return [
        Table("Results", f"hull contract_date {columns}", results),
        Table("Hulls", f"hull contract_date verdict {' '.join(summary.results.STATUSES)} own_figures", hulls()),
        Table("Candidates", f"hull supposing {columns}", candidates),
        Table("Values", "hull component value title number unit note origin", values()),
        Table("Assumptions", "hull assumption", assumed),
        Table("Not examined", "hull reason", gaps),
        Table("Unread", "hull component input reason", unread),
    ]


_SIDES = " ".join(
    f"{when}_{name}" for when in ("before", "after") for name in ("status", "limit", "actual", "utilisation", "clause")
)


def _side(tr: Language, one: Result | None) -> TableRow:
    if one is None:
        return (None,) * 5
    return _mark(tr, one.status), one.limit, one.actual, one.utilisation, summary.results.clause(tr, one)


def _against_record(report: reports.RecordReport, tr: Language) -> list[Table]:
    changes = (
        (
            *(vessel.hull, vessel.contract_date, one.component, one.check),
            Mark(tr(one.effect), summary.changes.change_tone(one)),
            next((result.unit for result in (one.after, one.before) if result), ""),
            *(*_side(tr, one.before), *_side(tr, one.after), summary.changes.origins(tr, one)),
            " ".join(summary.changes.cause_text(tr, cause, one.component, one.check) for cause in one.causes),
            one.after and one.after.origin,
        )
        for vessel in report.vessels
        for one in vessel.changes
    )
    hulls: list[TableRow] = [(one.hull, summary.changes.change_tally(tr, one)) for one in report.vessels]
    edits = (
        (vessel.hull, field, *(one if one is None or type(one) is float else str(one) for one in values))
        for vessel in report.vessels
        for field, *values in vessel.input_changes
    )
    values = (
        (vessel.hull, one.component, one.value, one.unit, before, after, summary.changes.origins(tr, one))
        for vessel in report.vessels
        for one in vessel.value_changes
        for before in one.before
        for after in one.after
    )
    return [
        Table(
            "Changes", f"hull contract_date component check effect unit {_SIDES} because causes after_origin", changes
        ),
        Table("Hulls", "hull changes", hulls + [(hull, tr("not in the fleet")) for hull in report.not_in_fleet]),
        Table("Inputs", "hull field before after", edits),
        Table("Values", "hull component value unit before after because", values),
    ]


def _changes(report: reports.RecheckReport | reports.DiffReport, tr: Language) -> list[Table]:
    is_recheck = isinstance(report, reports.RecheckReport)
    lead = "hull contract_date" + " impact what_if" * is_recheck

    def who(vessel: VesselDiff) -> TableRow:
        if isinstance(vessel, VesselRecheck):
            return vessel.hull, vessel.contract_date, tr(vessel.impact), tr("if ordered again") * vessel.what_if
        return vessel.hull, vessel.contract_date

    changes = (
        (
            *(*who(vessel), one.component, one.check, tr.of(report.book.rules[one.check].title)),
            *(
                Mark(tr(one.effect), summary.changes.change_tone(one)),
                one.after.unit,
                *_side(tr, one.before),
                *_side(tr, one.after),
            ),
            " ".join(summary.changes.cause_text(tr, cause, one.component, one.check) for cause in one.causes),
            *(", ".join(one.after.missing), _candidates(tr, one.before), _candidates(tr, one.after)),
            one.after.origin,
        )
        for vessel in report.vessels
        for one in vessel.changes
    )
    values = (
        (*who(vessel), one.component, one.value, one.unit, before, after, causes)
        for vessel in report.vessels
        for one in vessel.value_changes
        for causes in [
            " ".join(summary.changes.cause_text(tr, cause, one.component, one.value) for cause in one.causes)
        ]
        for before in one.before
        for after in one.after
    )
    hulls = (
        (
            *who(one),
            summary.changes.change_tally(tr, one),
            *([tr.prose(one.reason)] if isinstance(one, VesselRecheck) else []),
        )
        for one in report.vessels
    )
    assumed = (
        (one.hull, text)
        for one in report.vessels
        for text in summary.results.assumptions(tr, summary.changes.both_sides(one.changes))
    )
    replaced = [
        (*who(vessel), summary.changes.replacement_text(tr, one))
        for vessel in report.vessels
        for one in getattr(vessel, "replaced", ())
    ]
    rest = "causes missing before_candidates after_candidates after_origin"
    return [
        Table("Changes", f"{lead} component check title effect unit {_SIDES} {rest}", changes),
        Table("Hulls", f"{lead} changes" + " reason" * is_recheck, hulls),
        Table("Values", f"{lead} component value unit before after causes", values),
        Table("Assumptions", "hull assumption", assumed),
        *([Table("Replaced", f"{lead} replaced", replaced)] if replaced else []),
    ]


def _rule_changes(report: reports.RuleDiffReport, tr: Language) -> Table:
    rows = (
        (
            *(one.rule, tr.of(report.book.rules[one.rule].title), tr(one.kind), ", ".join(one.books)),
            *(one.direction and _mark(tr, one.direction), tr("day unknown") * one.uncertain),
            " ".join(summary.rules.example_text(tr, example) for example in one.examples),
            *(
                *map(tr.said, (one.clause_before, one.clause_after)),
                ", ".join(one.amendments),
                " ".join(map(tr.prose, one.notes)),
                *map(tr.said, formula),
            ),
            *(one.scope, one.origin),
        )
        for one in report.rules
        for formula in one.formulas or [(None, None, None)]
    )
    columns = "rule title kind books direction uncertain_day examples clause_before clause_after amendments notes"
    return Table("Rules", f"{columns} symbol before after scope origin", rows)


def heading(tr: Language, column: str) -> str:
    """A column's name; in the catalogue as a whole, or as a side or a book and a name."""
    first, _, rest = column.partition("_")
    if tr(column) == column and first in ("before", "after", "edition") and tr(first) != first:
        return f"{tr(first)} {tr(rest)}"
    return tr(column)
