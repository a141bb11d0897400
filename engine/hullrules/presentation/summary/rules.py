"""Rules, their changes and the book that they stand in, in words."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import TYPE_CHECKING

from hullrules.api.functions import version
from hullrules.api.reports import DiffReport, RecheckReport, RecordReport, Report, RuleDiffReport
from hullrules.comparison.rule_diff import RuleChange
from hullrules.presentation.figures import digits_to_tell_apart, figure, shown_text
from hullrules.presentation.language import Language
from hullrules.rulebook.index import OURS, ListedRevision
from hullrules.rulebook.model import Amendment, Rule

if TYPE_CHECKING:
    from hullrules.analysis.counterexamples import Counterexample, Reading

_MOST_FILES_NAMED, _MOST_RULES_NAMED = 20, 3
OURS_MEANS = (
    "What is marked as hullrules' own is geometry, statics or a check that the inputs fit together. "
    "It is no requirement of the Society's, and fails no hull."
)


def rule_changes_by_kind(changes: Sequence[RuleChange]) -> dict[str, list[RuleChange]]:
    """Those that change an answer first."""
    kinds = ("changed", "added", "repealed", "editorial", "renumbered")
    return {kind: own for kind in kinds if (own := [change for change in changes if change.kind == kind])}


def upstream_text(tr: Language, change: RuleChange) -> str:
    """What is known of a rule's own change, where the changes upstream leave its direction open."""
    if not change.own_direction:
        return ""
    phrase = "Its own change is {direction}, proved with the values upstream held fixed; but those change too: {rules}."
    more = len(change.upstream) - _MOST_RULES_NAMED
    names = [*change.upstream[:_MOST_RULES_NAMED], *[tr("and {count} more", count=more)] * (more > 0)]
    return tr(phrase, direction=tr(change.own_direction), rules=", ".join(names))


def example_text(tr: Language, example: "Counterexample") -> str:
    """An example's inputs, and its answer on each side."""
    readings = (example.before, example.after)
    digits = digits_to_tell_apart(*(number for one in readings for number in (one.limit, one.actual, one.value)))

    def side(reading: "Reading") -> str:
        named = ((tr("required"), reading.limit), (tr("provided"), reading.actual), (tr("value"), reading.value))
        figures = [f"{name} {figure(number, digits)}" for name, number in named if number is not None]
        return ", ".join(filter(None, [tr(reading.status or ""), *figures])) or tr("no value")

    inputs = ", ".join(f"{name} = {shown_text(value)}" for name, value in example.inputs.items())
    phrase = "For example {direction} with {inputs}. Before: {before}. After: {after}."
    before, after = map(side, readings)
    return tr(phrase, direction=tr(example.direction), inputs=inputs or tr("any input"), before=before, after=after)


def clauses_text(tr: Language, clause: Mapping[str, str]) -> str:
    """A clause's number in each book, or that the rule is our own."""
    return ", ".join(f"{book} {number}" for book, number in clause.items()) or tr.prose(OURS)


def revision_name(tr: Language, revision: ListedRevision) -> str:
    """The amendment that made it. A rule of our own rests on no text that is held."""
    return revision.amendment or (tr("earliest text held") if revision.clause else tr("first form"))


def change_clauses(tr: Language, change: RuleChange) -> list[str]:
    """The clauses before and after, each once."""
    return [tr.said(one) for one in dict.fromkeys((change.clause_before, change.clause_after)) if one]


def binding_text(tr: Language, dated: ListedRevision | Amendment) -> str:
    """Whom an amendment binds, and from when."""
    phrases = {
        "all_ships": "Binds all ships from {day}.",
        "contract_date": "Binds contracts from {day}.",
        "keel_laid": "Binds keels laid from {day}.",
    }
    if dated.binds not in phrases:
        return tr("Made on an unknown day.") if dated.binds else ""
    since = tr(" In force from {day}.", day=dated.in_force) if dated.in_force != dated.cut_off else ""
    return tr(phrases[dated.binds], day=dated.cut_off) + since


def rule_remarks(tr: Language, rule: Rule) -> list[str]:
    """What holds for all of a rule's revisions."""
    remarks = [tr("The formula is reconstructed from a damaged text.")] if rule.reconstructed else []
    if rule.origin == "hullrules":
        remarks.append(tr(OURS_MEANS))
    if rule.is_alias:
        remarks.append(tr("It only keeps a released id working. Reports leave it out."))
    if rule.borrowed_by:
        remarks.append(tr("Also used for {books}, whose own text is not held.", books=", ".join(rule.borrowed_by)))
    return remarks


def provenance(tr: Language, report: Report) -> list[tuple[str, str | date]]:
    """What a reader needs to get the same answer again."""
    facts: list[tuple[str, str | date]] = [(tr("Program"), f"hullrules {version()}".strip())]
    if isinstance(report, RecheckReport):
        facts.append((tr("Amendment"), report.amendment))
    if isinstance(report, RecordReport):
        facts += [(tr("Record"), report.record), (tr("Rule book hash as recorded"), report.recorded_rule_book)]
    if isinstance(report, DiffReport | RuleDiffReport):
        facts += [(tr("Before"), report.start), (tr("After"), report.end)]
    facts.append((tr("Rule book hash (SHA-256)"), report.book.digest))
    facts.append((tr("As of"), report.as_of or tr("every amendment held")))
    facts += [(tr("Overlay"), overlay) for overlay in report.book.overlays or [tr("none")]]
    names = [file.name for file in report.fleet.files]
    if names:
        more = tr("and {count} more", count=len(names) - _MOST_FILES_NAMED)
        facts.append(
            (tr("Input files"), ", ".join(names[:_MOST_FILES_NAMED] + [more] * (len(names) > _MOST_FILES_NAMED)))
        )
    return facts + [(tr("Notice"), tr.prose(notice)) for notice in report.fleet.notices]
