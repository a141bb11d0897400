"""Results in order of urgency, with their tallies and citations."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, get_args

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.results import NOT_GIVEN, SAFE_SIDE, Result
from hullrules.evaluation.telling import telling_candidates
from hullrules.evaluation.verdict import OPEN, Status
from hullrules.evaluation.wording import OWN_FIGURE
from hullrules.messages import Message, plain_text, template_of
from hullrules.presentation.language import Language
from hullrules.rulebook.index import clause_name
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.revisions import EVIDENCE, Evidence, weakest

if TYPE_CHECKING:
    from hullrules.comparison.changes import Cause
    from hullrules.evaluation.explain import Section

# From the most urgent to the least.
STATUSES: tuple[Status, ...] = get_args(Status)
_TONES = {
    **dict.fromkeys(("fail", "stricter"), "fail"),
    **dict.fromkeys((*OPEN, "incomplete", "nothing to check", "either way"), "open"),
    **dict.fromkeys(("advice", "optional", "free-to-adopt"), "advice"),
    **dict.fromkeys(("pass", "applies", "adopted", "looser"), "pass"),
}
EVIDENCE_MEANS: dict[Evidence, str] = {
    "confirmed": "The documents held show this text to be the ship's.",
    "assumed-date": "The choice of text rests on an assumed date.",
    "carried-forward": "The newest text held is used. It may have been amended since.",
    "carried-back": "The earliest text held is used. The text of the ship's time may differ.",
    "two-candidates": "Either of two texts, or of two readings, may hold, so both are worked out.",
    "borrowed": "The text of the ship's own book is not held, so another book's or IACS's is used.",
    "superseded": "A later text is known to bind the ship, and is not held. The figures are those of the earlier text.",
}


def ranked(results: Iterable[Result]) -> list[Result]:
    """By urgency, then by utilisation."""
    return sorted(results, key=lambda result: (STATUSES.index(result.status), -(result.utilisation or 0)))


def urgency(vessel: VesselCheck) -> int:
    """The rank of a hull's most urgent result."""
    rank = min((STATUSES.index(result.status) for result in vessel.results), default=len(STATUSES))
    return min(rank, STATUSES.index("manual")) if vessel.verdict == "open" else rank


def open_items(results: Iterable[Result]) -> list[Result]:
    """With them, advice that could not be weighed for want of an input."""
    return [result for result in results if result.status in OPEN or result.missing]


def counts(results: Iterable[Result]) -> dict[Status, int]:
    """By status, the most urgent first."""
    counted = Counter(result.status for result in results)
    return {status: counted[status] for status in STATUSES if counted[status]}


def tally(tr: Language, results: Iterable[Result]) -> str:
    """The counts in words."""
    parts = (tr("{count} {what}", count=count, what=tr(status)) for status, count in counts(results).items())
    return ", ".join(parts) or tr("nothing to check")


def clause(tr: Language, cited: "Result | Section | Cause") -> str:
    """The book and the number, or that the rule is our own."""
    return str(tr.said(clause_name(cited.book, cited.clause)))


def citation(tr: Language, cited: "Result | Section") -> str:
    """A clause with the amendment that last changed it. No amendment wrote a rule of our own."""
    return f"{clause(tr, cited)}, {cited.amendment or tr('earliest text held')}" if cited.book else clause(tr, cited)


def source(tr: Language, result: Result) -> str:
    """No one amendment is named where the candidate texts disagree."""
    return clause(tr, result) if result.status == "uncertain" else citation(tr, result)


def supposing(tr: Language, labels: Sequence[str]) -> str:
    """Which candidate text, reading, trial or choice of figures is meant."""
    phrases = {
        "stated figures": "with the stated figures",
        "computed figures": "with the computed figures",
        "less favourable figures": "with the less favourable figures",
    }
    others = [label for label in labels if label not in phrases]
    parts = [tr("with {amendments}", amendments=", ".join(others))] if others else []
    parts += [tr(phrases[label]) for label in labels if label in phrases]
    return ", ".join(parts) or tr("under the earlier text")


def differing_candidates(result: Result) -> tuple[Result, ...]:
    """None where all give the same status and figures, or where only the figures taken differ and nothing turns."""
    telling = telling_candidates(result) if result.candidates else ()
    return telling if len({(one.status, one.limit, one.actual) for one in telling}) > 1 else ()


def reason(tr: Language, result: Result) -> str:
    """Marked where it is ours. Unless the check passes, it has the stated figures that differ."""
    is_ours = result.origin == "hullrules" and result.status not in ("uncertain", "not-applicable")
    text = tr.prose(result.reason)
    if text and is_ours:
        text = tr("hullrules' own finding: {reason}", reason=plain_text(text))
    unsaid = (one.sentence for one in result.differences if result.status != "pass")
    return " ".join(filter(None, (text, *(tr.prose(one) for one in unsaid if one not in result.reason))))


def to_supply(tr: Language, results: Iterable[Result]) -> str:
    """The label of the inputs that these ask for. A finding of our own is mostly about inputs that are stated."""
    is_doubted = any(one.origin == "hullrules" and one.status == "manual" for one in results)
    return tr("Correct or give:") if is_doubted else tr("Give:")


def asks(tr: Language, book: RuleBook, result: Result) -> list[tuple[str, list[str]]]:
    """The inputs under `missing`, by what the user is to do with them."""
    differing = [one for one in result.differences if one.input in result.missing]
    if not differing:
        return [(to_supply(tr, [result]), list(result.missing))] if result.missing else []
    figures = list(dict.fromkeys(one.input for one in differing))
    others = [name for name in result.missing if name not in figures]
    # With no computed figure, the others are the inputs that contradict each other.
    sources = _sources(book, figures)
    is_open = any(one.computed is None for one in differing)
    stated = [name for name in others if is_open or name.rpartition(".")[2] in sources]
    groups = (
        (tr("Correct or remove:"), figures),
        (tr("Or correct:"), stated),
        (tr("Or state:"), [name for name in others if name not in stated]),
    )
    return [group for group in groups if group[1]]


def _sources(book: RuleBook, figures: Iterable[str]) -> set[str]:
    """The inputs, such as an outline, from which figures of these names follow."""
    declared = (kind.inputs.get(name.rpartition(".")[2]) for name in figures for kind in book.kinds.values())
    return {one.derivation.source_name for one in declared if one and one.derivation}


def differences(tr: Language, results: Iterable[Result]) -> list[str]:
    """Each stated figure that moves a result, beside the computed one."""
    named = (
        one._replace(input=one.input if "." in one.input else f"{result.component}.{one.input}")
        for result in results
        for one in result.differences
    )
    return list(dict.fromkeys(tr.prose(one.sentence) for one in named))


def own_figures(results: Iterable[Result]) -> dict[str, list[str]]:
    """By their reason, the stated figures that stand on the user's word against less favourable computed ones."""
    found: dict[str, list[str]] = {}
    for text in dict.fromkeys(text for result in results for text in result.assumptions):
        if isinstance(text, Message) and text.template == OWN_FIGURE:
            found.setdefault(str(text.fields["reason"]), []).append(str(text.fields["input"]))
    return found


def own_figure_texts(tr: Language, results: Iterable[Result]) -> list[str]:
    """The same in words."""
    phrase = "Stated figures stand although the computed ones are less favourable: {inputs}. {reason}"
    return [tr(phrase, inputs=", ".join(names), reason=why) for why, names in own_figures(results).items()]


def evidence_by_kind(results: Iterable[Result]) -> dict[str, Evidence]:
    """The weakest evidence among each kind's results."""
    found: dict[str, Evidence] = {}
    for result in results:
        kind = result.check.partition(".")[0]
        found[kind] = weakest(result.evidence, found.get(kind, result.evidence))
    return dict(sorted(found.items()))


def evidence_tally(tr: Language, results: Iterable[Result]) -> str:
    """How many results have each evidence, the weakest first."""
    counted = Counter(result.evidence for result in results)
    return ", ".join(tr("{count} {what}", count=counted[one], what=tr(one)) for one in EVIDENCE[::-1] if counted[one])


def assumptions(tr: Language, results: Iterable[Result]) -> list[str]:
    """Each once. First the defaults that are not on the safe side; within each sort, the tightest results' first."""
    weights: dict[str, float] = {}
    for result in results:
        for text in result.assumptions:
            # Of a check that does not apply, only the default that switched it off counts.
            if result.status != "not-applicable" or template_of(text) in (NOT_GIVEN, SAFE_SIDE):
                weights[text] = max(weights.get(text, 0), result.utilisation or 0)
    ranks = {NOT_GIVEN: 0, SAFE_SIDE: 2}
    order = sorted(weights, key=lambda text: (ranks.get(template_of(text), 1), -weights[text]))
    return [tr.prose(text) for text in order]


def highest(book: RuleBook, results: Iterable[Result]) -> list[Result]:
    """The strength checks that pass, the tightest first; for want of any, the others. Our own are no requirements."""
    rated = [one for one in ranked(results) if one.status == "pass" and one.utilisation is not None and one.book]
    return [result for result in rated if is_strength(book.rules[result.check])] or rated


def is_strength(rule: Rule) -> bool:
    """A requirement, not advice, that rests on a load."""
    return rule.is_loaded and not all(text.check.advice for text in rule.revisions if text.check)


def by_reason(results: Iterable[Result]) -> dict[tuple[str, str], list[Result]]:
    """The results of each component that share a reason."""
    groups: dict[tuple[str, str], list[Result]] = {}
    for result in results:
        groups.setdefault((result.component, result.reason), []).append(result)
    return groups


def verdict(vessel: VesselCheck) -> str:
    """A hull's verdict, which tells one with nothing evaluated from one that is incomplete."""
    if vessel.verdict == "open":
        is_empty = all(result.status in ("not-applicable", "advice") for result in vessel.results)
        return "nothing to check" if is_empty else "incomplete"
    return "fail" if vessel.verdict == "fails" else "pass"


def headline(tr: Language, vessel: VesselCheck) -> str:
    """A hull's verdict and its counts."""
    return f"{tr(vessel.verdict)} ({tally(tr, vessel.results)})"


def tone(word: str) -> str:
    """The colour of a status of any kind: fail, open, advice, pass or quiet."""
    return _TONES.get(word, "quiet")


def by_component(results: Iterable[Result]) -> dict[str, list[Result]]:
    """In the order in which the components first appear."""
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result.component, []).append(result)
    return groups


def fleet_verdicts(vessels: Iterable[VesselCheck]) -> dict[str, int]:
    """How many hulls have each verdict."""
    counted = Counter(verdict(vessel) for vessel in vessels)
    return {word: counted[word] for word in ("fail", "incomplete", "nothing to check", "pass") if counted[word]}
