"""Keeps what follows from a book and a selection alone, as few edits of a design change its selection."""

from datetime import date

from hullrules.rulebook.model import Rule, RuleBook
from hullrules.selection.binding import Selection
from hullrules.selection.revisions import Choice, Evidence, choose_revision, evidence_for


class Texts:
    """Each rule's text under one selection, and how sure that choice is. Take it from `book.kept`."""

    def __init__(self, book: RuleBook, selection: Selection) -> None:
        self.book, self.selection = book, selection
        # Ships of different dates mostly share their texts, though not the evidence for them.
        self._choices = book.kept(_no_choices, selection._replace(open=frozenset(), assumed=frozenset(), era=date.min))
        self._evidence: dict[str, tuple[Evidence, tuple[str, ...]]] = {}

    def choice(self, rule: Rule) -> Choice:
        if (found := self._choices.get(rule.id)) is None:
            found = self._choices.setdefault(rule.id, choose_revision(self.book, rule, self.selection))
        return found

    def evidence(self, rule: Rule) -> tuple[Evidence, tuple[str, ...]]:
        """With the assumptions that it rests on."""
        if (found := self._evidence.get(rule.id)) is None:
            strength, assumptions = evidence_for(self.book, rule, self.choice(rule), self.selection)
            found = self._evidence[rule.id] = strength, tuple(assumptions)
        return found


def _no_choices(book: RuleBook, selection: Selection) -> dict[str, Choice]:
    return {}
