"""Makes a rule's text from its first text and the changes of just those amendments that bind, in order."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

from hullrules.errors import InputError, refusal
from hullrules.messages import joined, message
from hullrules.rulebook.edits import WHOLE_PARTS, Edit
from hullrules.rulebook.linking import Namespace, link
from hullrules.rulebook.model import Amendment, Revision, Rule, RuleBook


class Composed(NamedTuple):
    """A rule's text under some amendments. Unless `state` is `held`, `revision` only cites and scopes the rule."""

    # `unresolved`: a change that binds cannot be made without one that does not.
    state: Literal["held", "inapplicable", "unresolved"]
    revision: Revision
    # The revisions that went into it.
    taken: tuple[int, ...]
    reason: str = ""
    # What a result that rests on this text has to say of how it was put together.
    remarks: tuple[str, ...] = ()
    # The revision that is unresolved.
    culprit: int = 0


class _Unresolved(Exception):
    def __init__(self, culprit: int, reason: str) -> None:
        self.culprit, self.reason = culprit, reason


def compose(book: RuleBook, rule: Rule, under: str, binding: Collection[str]) -> Composed:
    """The text in the book `under` for a ship that these amendments bind."""
    chain, has_base = rule.chains[under]
    edits, own = rule.written.edits, chain[has_base:]
    taken = tuple(sorted((*rule.first_texts[under], *(index for index in own if edits[index].amendment in binding))))
    if len(edits) == 1 and taken and not edits[0].repealed:
        return Composed("held", rule.linked[taken], taken)
    names, skipped = Namespace(book.kinds, book.books, book.values), [index for index in own if index not in taken]
    try:
        if not (has_base or _is_enacted(rule, chain, taken)):
            first = rule.revisions[chain[0]]
            return Composed(
                "inapplicable",
                first,
                taken,
                message("It came in with {amendment}, which does not bind.", amendment=first.amendment),
            )
        if repeal := _repeal(rule, taken, book.amendments):
            return Composed(
                "inapplicable",
                _repealed(rule, taken, names),
                taken,
                message("It was repealed by {amendment}.", amendment=repeal.amendment),
            )
        revision = _linked(rule, taken, names)
    except _Unresolved as error:
        return Composed("unresolved", _scope_alone(rule, taken, names), taken, error.reason, culprit=error.culprit)
    return Composed("held", revision, taken, "", tuple(_remarks(rule, revision, taken, skipped)))


def listed_text(rule: Rule, index: int, names: Namespace, amendments: Mapping[str, Amendment]) -> Revision:
    """The text that a revision gives where all before it bind as well; failing that, as it was written."""
    edits = rule.written.edits
    taken = tuple(one for one in range(index + 1) if set(edits[index].books) <= set(edits[one].books))
    try:
        return _repealed(rule, taken, names) if _repeal(rule, taken, amendments) else _linked(rule, taken, names)
    except _Unresolved:
        return rule.revisions[index]


def replacements(rule: Rule, taken: tuple[int, ...], amendment: str) -> dict[str, list[str]]:
    """By later amendment among these revisions, what it restates or repeals of this one's changes."""
    edits = [rule.written.edits[index] for index in taken]
    in_effect: list[str] = []
    found: dict[str, list[str]] = {}
    for edit in edits:
        if edit.amendment == amendment:
            brings_in = [] if edit.written_over else [message("the rule")]
            in_effect = [*dict.fromkeys((*in_effect, *(edit.restated or brings_in)))]
        elif gone := [name for name in in_effect if edit.repealed or name in edit.restated]:
            found.setdefault(str(edit.amendment), []).extend(gone)
            in_effect = [name for name in in_effect if name not in gone]
    return found


def _is_enacted(rule: Rule, chain: tuple[int, ...], taken: tuple[int, ...]) -> bool:
    """Whether a rule that came in with an amendment exists for the ship."""
    edits = [rule.written.edits[index] for index in taken]
    if any(edit.repealed is False or not set(edit.written_over) & set(chain) for edit in edits):
        return True
    if (changes := [index for index in taken if not rule.written.edits[index].only_renumbers]) and not edits[
        -1
    ].repealed:
        first, later = (rule.written.edits[index].amendment for index in (chain[0], changes[0]))
        raise _Unresolved(
            changes[0],
            message(
                "{later} builds on {first}, which brought the rule in and does not bind; whether the ship "
                "comes under the rule is not known.",
                later=later,
                first=first,
            ),
        )
    return False


def _repeal(rule: Rule, taken: tuple[int, ...], amendments: Mapping[str, Amendment]) -> Edit | None:
    """The repeal that stands at the end. A new number does not bring a rule back."""
    repeal, doubt = None, None
    for index in taken:
        edit = rule.written.edits[index]
        if edit.repealed is not None:
            repeal, doubt = edit if edit.repealed else None, None
        elif repeal and not edit.only_renumbers:
            if _binds_all_of(amendments.get(repeal.amendment or ""), amendments.get(edit.amendment or "")):
                # No ship that it binds still has the rule, so it can only be meant to bring the rule back.
                repeal, doubt = None, None
            else:
                what = message(
                    "{amendment} changes a rule that {repeal} repealed for this ship but not for all",
                    amendment=edit.amendment,
                    repeal=repeal.amendment,
                )
                doubt = _Unresolved(index, message("{what}; whether it brings the rule back is not known.", what=what))
    if doubt:
        raise doubt
    return repeal


def _binds_all_of(wide: Amendment | None, narrow: Amendment | None) -> bool:
    """Whether the earlier amendment binds every ship that the later one must."""
    if wide is None or narrow is None:
        return True
    if wide.scope and wide.scope.formula != (narrow.scope and narrow.scope.formula):
        return False
    if wide.binds == "all_ships":
        return True
    # A keel is never laid before the contract, but a contract may lie long before the keel.
    is_no_earlier = narrow.binds in ("contract_date", "unknown", wide.binds)
    return is_no_earlier and wide.cut_off <= narrow.cut_off


def _repealed(rule: Rule, taken: tuple[int, ...], names: Namespace) -> Revision:
    return link(rule.written, rule.written.text(taken)._replace(repealed=True), names)


def _linked(rule: Rule, taken: tuple[int, ...], names: Namespace) -> Revision:
    if taken not in rule.linked:
        try:
            # Of two threads that link it at once, both get the same one.
            rule.linked.setdefault(taken, _checked(rule, taken, names))
        except InputError as error:
            raise _blame(rule, taken, names, error) from None
    return rule.linked[taken]


def _checked(rule: Rule, taken: tuple[int, ...], names: Namespace) -> Revision:
    written = rule.written
    text, edits = written.text(taken), [written.edits[index] for index in taken]
    # A name that a revision took from one left out must not fall back on an input that is called the same.
    own = {name for edit in (written.head, *edits) if not edit.written_over for name in edit.mentioned}
    lost = {
        name
        for edit in edits
        for index in edit.written_over
        if index not in taken
        for name in written.edits[index].defined
        if name in edit.mentioned and name not in own
    }
    if rule.is_check and text.check is None:
        raise refusal(text.place, "check", message("is required"))
    return link(written, text, names, lost - set(text.defined))


def _blame(rule: Rule, taken: tuple[int, ...], names: Namespace, error: InputError) -> _Unresolved:
    """Names the first change that cannot be made, and what it lacks."""

    def links(indexes: Collection[int]) -> bool:
        try:
            return bool(_checked(rule, tuple(sorted(indexes)), names))
        except InputError:
            return False

    edits, (_, field, cause) = rule.written.edits, error.problems[0]
    sound = max((count for count in range(1, len(taken)) if links(taken[:count])), default=0)
    culprit = edits[taken[sound]]
    left_out = [index for index in range(taken[sound]) if index not in taken]
    needed = [index for index in left_out if links([*taken[: sound + 1], index])][-1:] or left_out
    lacking = joined(dict.fromkeys(str(edits[index].amendment) for index in needed), " and ")
    what = (
        message("builds on {amendments}, which does not bind", amendments=lacking)
        if needed
        else message("does not fit the changes made before it")
    )
    return _Unresolved(
        taken[sound],
        message(
            "{amendment} {what}, so the text is not known ({field}: {cause}).",
            amendment=culprit.amendment,
            what=what,
            field=field,
            cause=cause,
        ),
    )


def _scope_alone(rule: Rule, taken: tuple[int, ...], names: Namespace) -> Revision:
    """What an unresolved text still tells: its number, and if that much links, which components it is about."""
    text = rule.written.text(taken)
    try:
        found = link(
            rule.written._replace(values=()), text._replace(valid_for=None, check=None), names, is_check=rule.is_check
        )
    except InputError:
        found = _repealed(rule, taken, names)
    return replace(found, repealed=False, check=rule.revisions[taken[-1]].check)


def _reached(revision: Revision, names: set[str]) -> set[str]:
    """These symbols, and those that their definitions use in turn."""
    further = {one for case in revision.cases for name in names & case.lets.keys() for one in case.lets[name].symbols}
    return names if further <= names else _reached(revision, names | further)


def _remarks(rule: Rule, revision: Revision, taken: tuple[int, ...], skipped: list[int]) -> Iterator[str]:
    edits, in_use = rule.written.edits, {*revision.places, *WHOLE_PARTS}
    if revision.clause and not rule.written.text(taken).clause:
        yield message(
            "No held text numbers {rule} for this ship; the number that a later amendment gives is cited.", rule=rule.id
        )
    for position, index in enumerate(taken):
        edit, overridden = edits[index], {name for later in taken[position + 1 :] for name in edits[later].restated}
        stands = [name for name in edit.restated if name in in_use and name not in overridden]
        reached = _reached(revision, edit.mentioned & in_use)
        # What it changes for the ships that every amendment binds, and that this text has no use for.
        idle = [name for name in edit.defined if name in rule.revisions[taken[-1]].places.keys() - in_use - overridden]
        for earlier in (edits[one] for one in skipped if one < index and (stands or idle)):
            replaced = [name for name in stands if name in earlier.restated]
            used = [name for name in earlier.defined if stands and name in reached - {*edit.defined, *overridden}]
            void = [name for name in idle if name in earlier.mentioned or name in earlier.defined]
            for verb, names, end in (
                (message("replaces"), replaced, message("its own wording is taken")),
                (message("builds on"), used, message("that change is left out")),
                (message("amends"), void, message("that has no effect on this ship")),
            ):
                if names:
                    what = message(
                        "{amendment} {verb} {names} as changed by {earlier}",
                        amendment=edit.amendment,
                        verb=verb,
                        names=", ".join(names),
                        earlier=earlier.amendment,
                    )
                    yield message("In {rule}, {what}, which does not bind; {end}.", rule=rule.id, what=what, end=end)
