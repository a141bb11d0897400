"""What a text demands, statement by statement. Two texts are the same if these are; numbers and notes do not count."""

import json
from collections.abc import Sequence
from hashlib import sha256
from itertools import permutations, product
from typing import NamedTuple

from hullrules.formulas.printing import formula_text
from hullrules.rulebook.model import Revision

REQUIREMENT = "requirement"


class Imprint(NamedTuple):
    """Enough of a text to tell it from another. It is the same in every release: approval records keep it."""

    # Hashes of all that it demands, and of its formulas alone.
    text: str
    formulas: str
    words: dict[str, str]
    needs_answer: bool

    @classmethod
    def of(cls, revision: Revision) -> "Imprint":
        formulas, words, _ = substance = _substance(revision)
        return cls(_digest(substance), _digest(formulas), words, bool(revision.check and revision.check.needs_answer))


def same_text(first: Revision | None, second: Revision | None) -> bool:
    """None is no text at all."""
    return first is second or _substance(first) == _substance(second)


def reworded(before: Sequence[Imprint], after: Sequence[Imprint]) -> set[str]:
    """Which words of the candidate texts ask for something else, where no new formula says what."""
    if all(
        one.words in [other.words for other in others] for ones, others in permutations((before, after)) for one in ones
    ):
        return set()
    return {
        label
        for old, new in product(before, after)
        if new.needs_answer or old.needs_answer or old.formulas == new.formulas
        for label in old.words | new.words
        if old.words.get(label) != new.words.get(label)
    }


def words_of(revision: Revision | None) -> dict[str, str]:
    """What the check asks in words."""
    if revision is None or (check := revision.check) is None:
        return {}
    stated = {REQUIREMENT: check.requirement, "waived for": check.waiver.otherwise if check.waiver else ""}
    return {label: " ".join(words.split()) for label, words in stated.items() if words}


def form_of(revision: Revision | None) -> dict[str, str]:
    """What else bears on a result: how the check counts, and whose inputs the symbols are."""
    if revision is None:
        return {}
    links = {(symbol, link) for case in revision.cases for symbol, link in case.links.items() if link.source == "input"}
    form = {f"source of {symbol}": f"{link.kind}.{link.name}" for symbol, link in sorted(links)}
    if check := revision.check:
        form |= {"unit": check.unit, "counts as": "advice" if check.advice else "requirement"}
        form["settled by"] = "an answer" if check.needs_answer else "a formula"
    return form


def formulas_of(revision: Revision | None) -> dict[str, str]:
    """The formulas as text, by symbol."""
    if revision is None:
        return {}
    texts: dict[str, str] = {}
    for case in revision.cases:
        own = {symbol: link.name for symbol, link in case.links.items() if symbol != link.name}
        own |= {symbol: formula_text(formula) for symbol, formula in case.lets.items()}
        for symbol, text in own.items():
            texts[symbol if texts.get(symbol, text) == text else f"{symbol} ({case.name})"] = text
    for label, conditions in (("applies to", revision.applies_to), ("valid for", revision.valid_for)):
        if conditions:
            texts[label] = "; ".join(formula_text(condition.formula) for condition in conditions)
    if check := revision.check:
        limits = " and ".join(f"{relation.replace('_', ' ')} {formula_text(limit)}" for relation, limit in check.limits)
        subject = check.actual or check.holds
        texts["check"] = f"{formula_text(subject) if subject else ''} {limits}".strip()
        if check.waiver:
            texts["waived if"] = formula_text(check.waiver.formula)
    return texts


def _substance(revision: Revision | None) -> list[dict[str, str]]:
    return [formulas_of(revision), words_of(revision), form_of(revision)]


def _digest(statements: object) -> str:
    return sha256(json.dumps(statements, sort_keys=True).encode()).hexdigest()[:16]
