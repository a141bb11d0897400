"""Puts what a result rests on into words. They quote no figure of the design, so they are kept between calls."""

from typing import Any, NamedTuple

from hullrules.evaluation.grouping import Selections
from hullrules.evaluation.verdict import MANUAL, MISSING, STATUSES
from hullrules.formulas.facts import Fact
from hullrules.formulas.printing import number_text
from hullrules.messages import message, quoted, sentences
from hullrules.rulebook.inputs import SHIP, InputValue
from hullrules.rulebook.model import Check, Origin, Revision, Rule, RuleBook
from hullrules.selection.revisions import Evidence, citation, weakest
from hullrules.selection.texts import Texts
from hullrules.ships.vessel import Part

NOT_GIVEN = "{input} is not given; {taken}."
SAFE_SIDE = "{input} is not given; {taken}, which is on the safe side."
OWN_FIGURE = "The stated {input} stands, although the computed figure is less favourable. {reason}"
MOST_WORDINGS = 1024
_REASON_KIND = {"not-applicable": "inapplicable", "manual": "manual", "pass": "settled", "fail": "settled"}


class Ground(NamedTuple):
    """All that the words of one row's result go by."""

    component: str
    rule: str
    facts: frozenset[Fact]
    # The status as reported, and as judged before advice is told apart.
    code: int
    judged: int
    # Indexes into the check's limits and the revision's load cases. With no limit there is no bound.
    bound: int | None
    case: int


def value_text(value: InputValue | None) -> str:
    """An input's value as a vessel file would have it."""
    if isinstance(value, bool):
        return str(value).lower()
    return number_text(value) if isinstance(value, float) else str(value)


def check_of(rule: Rule, revision: Revision) -> Check:
    """The text's own; for one that has none, that of another text."""
    return revision.check or next(other.check for other in rule.revisions if other.check)


class Wording:
    """For the ships with these parts, the ship first, and these selections. Take it from `book.kept`."""

    def __init__(self, book: RuleBook, parts: tuple[Part, ...], selections: Selections) -> None:
        self.book = book
        self._inputs = {part.name: book.kinds[part.kind].inputs for part in parts}
        self._texts = {part.name: book.kept(Texts, one) for part, one in zip(parts, selections, strict=True)}
        self._worded: dict[tuple[Any, ...], tuple[Any, ...]] = {}

    def input_name(self, fact: Fact, seen_from: str) -> str:
        """As the vessel file has it, with the component's name if it is another's."""
        is_ships = fact.component == SHIP and fact.subject not in self._inputs[seen_from]
        return fact.subject if is_ships or fact.component == seen_from else f"{fact.component}.{fact.subject}"

    def fields(self, *ground: Any) -> tuple[Any, ...]:
        """Those of a result from `clause` to `origin`, for the fields of a `Ground`."""
        if (found := self._worded.get(ground)) is None:
            if len(self._worded) >= MOST_WORDINGS:
                self._worded.clear()
            found = self._worded[ground] = self._worked(Ground(*ground))
        return found

    def _worked(self, ground: Ground) -> tuple[Any, ...]:
        component, name, facts, _, judged, bound, case = ground
        rule, texts = self.book.rules[name], self._texts[component]
        choice, selection = texts.choice(rule), texts.selection
        revision, check = choice.revision, check_of(rule, choice.revision)
        by_kind: dict[str, list[Fact]] = {}
        for fact in sorted(facts):
            by_kind.setdefault(fact.kind, []).append(fact)

        def names(*kinds: str) -> tuple[str, ...]:
            found = (fact for kind in kinds for fact in by_kind.get(kind, ()))
            return tuple(dict.fromkeys(self.input_name(fact, component) for fact in found))

        used = [(component, name), *((fact.component, fact.subject) for fact in by_kind.get("used", ()))]
        evidence, assumptions = self._evidence(used)
        assumptions += map(self._default_taken, by_kind.get("default", ()))
        assumptions += map(self._own_figure, by_kind.get("own", ()))
        numbering, clause = citation(self.book, choice, selection)
        has_base = rule.chains[choice.book][1]
        is_cited = choice.book in selection.books and (has_base or revision.amendment in selection.binding)
        return (
            clause,
            revision.amendment if is_cited else None,
            evidence,
            rule.title.en,
            numbering,
            None if bound is None else check.limits[bound][0],
            None if bound is None else revision.cases[case].name or None,
            _reason(ground, rule, check, by_kind),
            names("answer", "option", "missing") if judged in (MISSING, MANUAL) else (),
            names("given"),
            tuple(dict.fromkeys(assumptions)),
            (),
            (),
            self._origin(rule, numbering, judged == MANUAL and "contradicted" in by_kind),
        )

    def _origin(self, rule: Rule, numbering: str, is_contradicted: bool) -> Origin:
        if is_contradicted or rule.origin == "hullrules":
            return "hullrules"
        return "iacs" if numbering in self.book.references else "society"

    def _own_figure(self, fact: Fact) -> str:
        case = self._inputs[fact.component][fact.subject].own_figures[fact.revisions[0]]
        return message(OWN_FIGURE, input=self.input_name(fact, SHIP), reason=quoted(case.reason))

    def _evidence(self, used: list[tuple[str, str]]) -> tuple[Evidence, list[str]]:
        """How sure the texts of these components' rules are, and what they assume."""
        evidence: list[Evidence] = []
        assumptions: list[str] = []
        for owner, name in dict.fromkeys(used):
            rule, texts = self.book.rules[name], self._texts[owner]
            choice = texts.choice(rule)
            if choice.book in texts.selection.books:
                strength, assumed = texts.evidence(rule)
                evidence.append(strength)
                assumptions += assumed
            if choice.state == "held" and choice.revision.note:
                assumptions.append(choice.revision.note)
            if choice.state == "held" and rule.reconstructed:
                assumptions.append(message("The formula of {rule} is reconstructed from a damaged text.", rule=name))
        return weakest(*evidence), assumptions

    def _default_taken(self, fact: Fact) -> str:
        declared = self._inputs[fact.component][fact.subject]
        value = f"{value_text(declared.default)} {declared.unit}".strip()
        taken = quoted(declared.default_means or message("{value} is taken", value=value))
        phrase = SAFE_SIDE if declared.is_cautious else NOT_GIVEN
        return message(phrase, input=self.input_name(fact, SHIP), taken=taken)


def _reason(ground: Ground, rule: Rule, check: Check, by_kind: dict[str, list[Fact]]) -> str:
    judged = STATUSES[ground.judged]
    reason = sentences(fact.subject for fact in by_kind.get(_REASON_KIND.get(judged, ""), ()))
    if judged == "fail" and Fact("given", rule.verified_by, ground.component) not in ground.facts:
        reason = message("Not met: {requirement}", requirement=quoted(check.requirement)) if check.requirement else ""
    if STATUSES[ground.code] == "advice" and not reason:
        return message("The advised value is not met.") if judged == "fail" else message("Not evaluated.")
    return reason
