"""Tells what the rules changed from what the design changed, by changing one thing at a time.

From the record's results: first today's rules on the recorded vessel, then today's contract history on the recorded
design, then today's design.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from hullrules.comparison.changes import Cause, effect_of, rests_on_words, same_result
from hullrules.comparison.records.changes import (
    InputChange,
    Origin,
    RecordChange,
    RecordValueChange,
    Stage,
    VesselAgainstRecord,
)
from hullrules.comparison.records.reader import ApprovalRecord, RecordedText, RecordedVessel
from hullrules.comparison.records.snapshot import fields_of, revisions_of
from hullrules.comparison.records.texts import Texts, causes_between, completed, reworded_between
from hullrules.comparison.records.values import NO_FIGURE, Values, flat_values, moved_values
from hullrules.errors import InputError, Place, Problem
from hullrules.evaluation.check import HullVerdict, check_vessels, verdict_of
from hullrules.evaluation.explain import explain_vessel
from hullrules.evaluation.results import Result
from hullrules.evaluation.unread import Unread
from hullrules.evaluation.verdict import OPEN
from hullrules.intake.fields import HULL_FIELDS
from hullrules.intake.fleet import fleet_of
from hullrules.messages import message
from hullrules.rulebook.inputs import SHIP
from hullrules.rulebook.model import RuleBook
from hullrules.selection.provisions import View
from hullrules.ships.vessel import Vessel

_ORIGINS: tuple[Origin, ...] = ("rules", "contract", "design")


class _State(NamedTuple):
    results: dict[tuple[str, str], Result]
    texts: Texts
    values: Values
    verdict: HullVerdict
    unread: Sequence[Unread] = ()


def compare_with_record(
    book: RuleBook, vessels: Sequence[Vessel], record: ApprovalRecord, file: str, view: View
) -> tuple[list[VesselAgainstRecord], list[str]]:
    """Also gives notices of recorded inputs that today's rule book does not know."""
    recorded = {entry.hull: entry for entry in record.vessels}
    known = [vessel for vessel in vessels if vessel.hull in recorded]
    unknown: list[str] = []
    try:
        then = fleet_of((_readable(book, recorded[one.hull].inputs, unknown) for one in known), book, ".").vessels
    except InputError as error:
        raise InputError(*(Problem(Place(file), field, cause) for _, field, cause in error.problems)) from None
    redated = [
        replace(now, ship=old.ship, parts=old.parts, components=old.components)
        for old, now in zip(then, known, strict=True)
    ]
    states = zip(*(_states(book, stage, view) for stage in (then, redated, known)), strict=True)
    compared = {
        vessel.hull: _compare(book, (old, vessel), recorded[vessel.hull], own, view)
        for old, vessel, own in zip(then, known, states, strict=True)
    }
    notices: list[str] = (
        [message("{file}: today's rule book does not know {names}", file=file, names=", ".join(dict.fromkeys(unknown)))]
        if unknown
        else []
    )
    for checked in check_vessels(book, [vessel for vessel in vessels if vessel.hull not in recorded], view):
        compared[checked.hull] = VesselAgainstRecord(
            checked.hull, checked.contract_date, False, [], [], [], checked.verdict
        )
    return [compared[vessel.hull] for vessel in vessels], notices


def _readable(book: RuleBook, inputs: dict[str, Any], unknown: list[str]) -> dict[str, Any]:
    """The record may have been made with an overlay that is not in use now."""

    def kept(fields: Mapping[str, Any], names: Sequence[str], prefix: str = "") -> dict[str, Any]:
        unknown.extend(prefix + name for name in fields if name not in names)
        return {name: value for name, value in fields.items() if name in names}

    fields = kept(inputs, [*HULL_FIELDS, "components", *book.kinds[SHIP].inputs])
    if isinstance(adopted := fields.get("adopt"), list):
        fields["adopt"] = list(kept(dict.fromkeys(map(str, adopted)), list(book.amendments)))
    if isinstance(components := fields.get("components"), dict) and all(
        type(one) is dict for one in components.values()
    ):
        kinds = {name: kind for name, one in components.items() if (kind := book.kinds.get(str(one.get("kind"))))}
        fields["components"] = {
            name: kept(one, ["kind", *kinds[name].links, *kinds[name].inputs], f"{name}.")
            for name, one in kept(components, list(kinds)).items()
        }
    return fields


def _states(book: RuleBook, vessels: Sequence[Vessel], view: View) -> Iterator[_State]:
    for checked, chosen in zip(check_vessels(book, vessels, view), revisions_of(book, vessels, view), strict=True):
        texts = {
            component: {rule: [RecordedText(**text) for text in own] for rule, own in rules.items()}
            for component, rules in chosen.items()
        }
        yield _State(
            {(result.component, result.check): result for result in checked.results},
            texts,
            flat_values(checked.values, checked.candidate_values),
            checked.verdict,
            checked.unread,
        )


def _flat(fields: Mapping[str, Any]) -> dict[str, Any]:
    own = {name: value for name, value in fields.items() if name != "components"}
    components = fields.get("components") or {}
    return own | {f"{name}.{field}": value for name, one in components.items() for field, value in one.items()}


def _is_reworded(key: tuple[str, str], start: _State, end: _State) -> bool:
    result = end.results.get(key)
    return result is not None and rests_on_words(result, reworded_between(key, start.texts, end.texts))


def _differ(key: tuple[str, str], start: _State, end: _State) -> bool:
    first, second = start.results.get(key), end.results.get(key)
    if first and second:
        return not same_result(first, second) or _is_reworded(key, start, end)
    return first is not second


def _compare(
    book: RuleBook, vessels: tuple[Vessel, Vessel], recorded: RecordedVessel, states: Sequence[_State], view: View
) -> VesselAgainstRecord:
    now = vessels[1]
    before, after = _flat(recorded.inputs), _flat(fields_of(now))
    edits = [InputChange(name, before.get(name), after.get(name)) for name in before | after]
    edits = [edit for edit in edits if edit.before != edit.after]
    # A record holds plain text. Where today's results say the same, their messages are taken, which can be translated.
    known = {
        text: text
        for state in states
        for result in state.results.values()
        for text in (result.reason, *result.assumptions)
    }
    approved = _State(
        {(one.component, one.check): one.as_result(known) for one in recorded.results},
        completed(book, recorded.revisions),
        flat_values(recorded.values, recorded.candidate_values),
        recorded.verdict or verdict_of({one.status for one in recorded.results}),
    )
    path = [approved, *states]
    reads = cache(lambda key: _reads(book, vessels, key, view))

    def why(key: tuple[str, str], legs: list[int]) -> tuple[tuple[Origin, ...], tuple[Cause, ...], tuple[str, ...]]:
        rules, inputs = reads(key)
        return (
            tuple(_ORIGINS[leg] for leg in legs),
            tuple(cause for leg in legs for cause in causes_between(book, rules, path[leg].texts, path[leg + 1].texts)),
            tuple(edit.field for edit in edits if edit.field in inputs and 2 in legs),
        )

    def is_news(name: str, is_only_added: bool) -> bool:
        """That a release has added a rule of our own changes nothing, unless it opens a check."""
        rule = book.rules.get(name)
        return rule is None or not (rule.is_alias or (rule.origin == "hullrules" and is_only_added))

    changes, value_changes = [], []
    for key in dict.fromkeys(key for state in path for key in state.results):
        results = [state.results.get(key) for state in path]
        legs = [leg for leg, pair in enumerate(pairwise(path)) if _differ(key, *pair)]
        is_only_added = legs == [0] and not results[0] and not (results[-1] and results[-1].status in OPEN)
        # Two changes that cancel are still worth knowing of.
        if legs and (results[0] or results[-1]) and is_news(key[1], is_only_added):
            effect = effect_of(results[0], results[-1], _is_reworded(key, path[0], path[-1]))
            stages = tuple(Stage(_ORIGINS[leg], results[leg + 1]) for leg in legs)
            origins, causes, inputs = why(key, legs)
            changes.append(RecordChange(*key, results[0], results[-1], effect, origins, causes, inputs, stages))
    for (component, name), legs in moved_values([state.values for state in path]):
        output, sides = book.values.get(name), [path[at].values.get((component, name), NO_FIGURE) for at in (0, -1)]
        rule = output.rule if output else name
        if sides != [NO_FIGURE] * 2 and is_news(rule, legs == [0] and sides[0] == NO_FIGURE):
            because = why((component, rule), legs)
            value_changes.append(
                RecordValueChange(component, name, output.unit if output else "", sides[0], sides[1], *because)
            )
    gone = [name for name in recorded.inputs.get("components") or () if name not in now.components]
    verdicts = path[-1].verdict, approved.verdict
    was_unread = {one[:2] for one in path[-2].unread}
    unread = (".".join(one[:2]) for one in path[-1].unread if not one.quiet and one[:2] not in was_unread)
    newly_unread = [
        name for name in unread if name in before and any(one.effect == "now-not-applicable" for one in changes)
    ]
    return VesselAgainstRecord(
        now.hull, now.contract.day, True, edits, changes, value_changes, *verdicts, gone, newly_unread
    )


def _reads(
    book: RuleBook, vessels: Sequence[Vessel], key: tuple[str, str], view: View
) -> tuple[list[tuple[str, str]], set[str]]:
    """The rules and the inputs that a check rests on, in the recorded vessel or in today's."""
    explained = (
        explain_vessel(book, vessel, view, ":".join(key), in_full=True) for vessel in vessels if key[1] in book.rules
    )
    sections = [section for found in explained for explanation in found for section in explanation.sections]
    inputs = {
        line.source.removeprefix(f"{SHIP}.")
        if "." in line.source or section.component == SHIP
        else f"{section.component}.{line.source}"
        for section in sections
        for line in section.lines
        if line.role in ("input", "default", "given")
    }
    return list(dict.fromkeys([*((section.component, section.rule) for section in sections), key])), inputs
