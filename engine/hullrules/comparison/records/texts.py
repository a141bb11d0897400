"""Compares the texts that an approval record names with those of later stages."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

from hullrules.comparison.changes import Cause
from hullrules.comparison.records.reader import RecordedText
from hullrules.messages import message
from hullrules.rulebook.model import Rule, RuleBook
from hullrules.rulebook.sameness import REQUIREMENT, Imprint, reworded

# Component, then rule, then each candidate text.
Texts: TypeAlias = Mapping[str, Mapping[str, list[RecordedText]]]


def completed(book: RuleBook, texts: Texts) -> Texts:
    """The first records hold no words. Those are taken from today's text of the same amendment and formulas."""

    def with_words(rule: Rule | None, text: RecordedText) -> RecordedText:
        if text.words is not None or text.formulas is None or rule is None:
            return text
        held = [Imprint.of(one) for one in rule.revisions if one.amendment == text.amendment]
        if found := next((one for one in held if one.formulas == text.formulas), None):
            return text.model_copy(update={"words": found.words, "needs_answer": found.needs_answer})
        # An answer given then may have been to any question.
        is_question = any(one.check and one.check.needs_answer for one in rule.revisions)
        return text.model_copy(update={"words": {REQUIREMENT: "not recorded"}}) if is_question else text

    return {
        component: {name: [with_words(book.rules.get(name), text) for text in own] for name, own in rules.items()}
        for component, rules in texts.items()
    }


def reworded_between(key: tuple[str, str], start: Texts, end: Texts) -> set[str]:
    """Which words of a component's rule ask for something else."""
    return reworded(*(_imprints(texts.get(key[0], {}).get(key[1], [])) for texts in (start, end)))


def _imprints(texts: Sequence[RecordedText]) -> list[Imprint]:
    known = (one for one in texts if one.formulas and one.words is not None)
    return [Imprint(one.text or "", one.formulas or "", one.words or {}, one.needs_answer) for one in known]


def causes_between(book: RuleBook, rules: Sequence[tuple[str, str]], start: Texts, end: Texts) -> Iterator[Cause]:
    """A cause for each of these rules, named with its component, whose text differs."""
    for component, name in rules:
        if component not in start or component not in end:
            continue
        old, new = (texts[component].get(name, []) for texts in (start, end))
        is_whole = all(one.text or not one.formulas for one in old + new)
        hashes = [{one.text if is_whole else one.formulas for one in side} for side in (old, new)]
        if hashes[0] != hashes[1] or reworded_between((component, name), start, end):
            amendment, text, change = _what_differs(book, name, old, new)
            yield Cause(amendment, text.clause, text.book, name, component, change)


def _what_differs(
    book: RuleBook, name: str, old: list[RecordedText], new: list[RecordedText]
) -> tuple[str | None, RecordedText, str]:
    """Of the amendments on one side only, the newest that does more than renumber made the difference."""
    lists_all = all(one.amendments is not None for one in old + new)

    def amendments_in(text: RecordedText) -> tuple[str | None, ...]:
        # A rule that has not come in yet cites the amendment that will bring it, which is not in its text.
        if lists_all or (text.amendments == () and text.formulas is None):
            return text.amendments or ()
        return (text.amendment,)

    before, after = ({amendment: one for one in side for amendment in amendments_in(one)} for side in (old, new))
    edits = {edit.amendment: edit for edit in book.rules[name].written.edits} if name in book.rules else {}
    order = {amendment: position for position, amendment in enumerate([None, *book.amendments])}

    def weight(amendment: str | None) -> tuple[bool, int]:
        edit = edits.get(amendment)
        only_renumbers = edit is not None and bool(edit.written_over) and not (edit.restated or edit.repealed)
        # One that is no longer held counts as the newest.
        return amendment is not None and not only_renumbers, order.get(amendment, len(order))

    if not (old and new and (one_sided := sorted(before.keys() ^ after.keys(), key=str))):
        text = max(new + old, key=lambda one: order.get(one.amendment, len(order)))
        return text.amendment, text, message("The rule book now holds this rule otherwise.")
    if (amendment := max(one_sided, key=weight)) in before:
        return amendment, before[amendment], message("The recorded text no longer binds.")
    return amendment, after[amendment], edits[amendment].change
