"""The rule book as something to read: each rule with its history, what it takes and what uses it."""

from datetime import date
from fnmatch import fnmatchcase
from typing import Literal, NamedTuple

from hullrules.errors import NOWHERE, hint, refusal
from hullrules.formulas.program import Node, node
from hullrules.messages import joined, message
from hullrules.rulebook.model import COMPARISON_OF, Origin, Revision, Rule, RuleBook

# Stands where a clause would, for a rule that is not the Society's.
OURS = message("hullrules' own")


def clause_name(numbering: str, clause: str) -> str:
    """A clause with its book. A rule of our own has neither."""
    return f"{numbering} {clause}" if numbering else OURS


class Statement(NamedTuple):
    """One line of a revision's text."""

    role: Literal["applies-to", "valid-for", "formula", "requirement", "advice", "waived-if"]
    formula: Node
    symbol: str = ""
    # Empty where it holds for every load case.
    load_case: str = ""
    unit: str = ""
    # What is asked, or what is said where a condition is false.
    words: str = ""


class ListedRevision(NamedTuple):
    """A revision as something to read."""

    # None, with the three after it, for the earliest text held.
    amendment: str | None
    in_force: date | None
    binds: str | None
    cut_off: date | None
    books: tuple[str, ...]
    clause: dict[str, str]
    change: str
    repealed: bool
    note: str
    # The input, as kind.name, or the value that each symbol stands for.
    symbols: dict[str, str]
    statements: tuple[Statement, ...]


class ListedRule(NamedTuple):
    """A rule as something to read."""

    id: str
    title: str
    kind: str
    is_check: bool
    values: tuple[str, ...]
    inputs: tuple[str, ...]
    uses: tuple[str, ...]
    used_by: tuple[str, ...]
    revisions: tuple[ListedRevision, ...]
    origin: Origin = "society"
    # Whether it only keeps a released id working.
    is_alias: bool = False


def index_of(book: RuleBook, pattern: str, as_of: date | None) -> list[ListedRule]:
    """The rules that the pattern picks, with their revisions in force on that day."""
    held = {rule.id: revisions for rule in book.rules.values() if (revisions := _in_force(book, rule, as_of))}
    uses = {name: _uses(book, name, revisions) for name, revisions in held.items()}
    named = book.values[pattern].rule if pattern in book.values and pattern not in held else pattern
    wanted = [named] if named in held else [name for name in held if _matches(book.rules[name], held[name], pattern)]
    if pattern and not wanted:
        cause = (
            message("'{pattern}' is not in force on {as_of}", pattern=pattern, as_of=as_of)
            if named in book.rules
            else message("no rule matches '{pattern}'", pattern=pattern)
        )
        raise refusal(NOWHERE, "PATTERN", joined((cause, hint(pattern, held)), ""))
    users = [name for name in held if not book.rules[name].is_alias]
    return [
        _entry(book, book.rules[name], held[name], uses[name], tuple(other for other in users if name in uses[other]))
        for name in sorted(wanted)
    ]


def _in_force(book: RuleBook, rule: Rule, as_of: date | None) -> list[Revision]:
    def is_known(name: str | None) -> bool:
        if name is None or as_of is None:
            return True
        amendment = book.amendments[name]
        return amendment.in_force < as_of if amendment.seen_by else amendment.in_force <= as_of

    return [revision for revision in rule.revisions if is_known(revision.amendment)]


def _matches(rule: Rule, revisions: list[Revision], pattern: str) -> bool:
    """With wildcards, the whole id. Else a part of the id or title, an amendment, or a clause and those under it."""
    pattern = pattern.casefold()
    if any(sign in pattern for sign in "*?["):
        return fnmatchcase(rule.id.casefold(), pattern)
    clauses = [clause.casefold() for revision in revisions for clause in revision.clause.values()]
    return (
        any(pattern in text.casefold() for text in (rule.id, *rule.title))
        or any(pattern == (revision.amendment or "").casefold() for revision in revisions)
        or any(clause.startswith(pattern) and not clause[len(pattern) :][:1].isdigit() for clause in clauses)
    )


def _linked(revisions: list[Revision], source: str) -> list[tuple[str, str]]:
    links = (link for revision in revisions for case in revision.cases for link in case.links.values())
    return list(dict.fromkeys((link.kind, link.name) for link in links if link.source == source))


def _uses(book: RuleBook, name: str, revisions: list[Revision]) -> tuple[str, ...]:
    return tuple(sorted({book.values[value].rule for _, value in _linked(revisions, "value")} - {name}))


def _entry(
    book: RuleBook, rule: Rule, revisions: list[Revision], uses: tuple[str, ...], used_by: tuple[str, ...]
) -> ListedRule:
    given = [(rule.kind, output.given) for output in rule.outputs.values() if output.given]
    inputs = tuple(dict.fromkeys(f"{kind}.{name}" for kind, name in _linked(revisions, "input") + given))
    history = tuple(_revision(book, rule, revision) for revision in revisions)
    is_check = any(revision.check for revision in revisions)
    described = (rule.id, rule.title.en, rule.kind, is_check, tuple(rule.outputs))
    return ListedRule(*described, inputs, uses, used_by, history, rule.origin, rule.is_alias)


def _revision(book: RuleBook, rule: Rule, revision: Revision) -> ListedRevision:
    amendment = book.amendments.get(revision.amendment or "")
    # The days of an undated change are not known, and must not look as if they were.
    dated = amendment if amendment and amendment.binds != "unknown" else None
    symbols: dict[str, str] = {}
    for case in revision.cases:
        for symbol, link in case.links.items():
            if link.source == "input":
                symbols[symbol] = f"{link.kind}.{link.name}"
            elif link.source == "value":
                own_case = case.name and book.values[link.name].case == case.name
                symbols[symbol] = link.name.removesuffix(f"_{case.name}") if own_case else link.name
    return ListedRevision(
        amendment=revision.amendment,
        in_force=dated.in_force if dated else None,
        binds=amendment.binds if amendment else None,
        cut_off=dated.cut_off if dated else None,
        books=revision.books,
        clause=revision.clause,
        change=revision.change,
        repealed=revision.repealed,
        note=revision.note,
        symbols=symbols,
        statements=_statements(rule, revision),
    )


def _statements(rule: Rule, revision: Revision) -> tuple[Statement, ...]:
    found = [Statement("applies-to", one.formula, words=one.otherwise) for one in revision.applies_to]
    found += [Statement("valid-for", one.formula, words=one.otherwise) for one in revision.valid_for]
    units = {output.symbol: output.unit for output in rule.outputs.values()}
    for symbol in dict.fromkeys(symbol for case in revision.cases for symbol in case.lets if symbol != "case"):
        own = {case.name: case.lets[symbol] for case in revision.cases if symbol in case.lets}
        if len(own) == len(revision.cases) and all(one == next(iter(own.values())) for one in own.values()):
            own = {"": next(iter(own.values()))}
        found += [Statement("formula", formula, symbol, case, units.get(symbol, "")) for case, formula in own.items()]
    if check := revision.check:
        demands = [node(COMPARISON_OF[name], check.actual, limit) for name, limit in check.limits if check.actual]
        found += [
            Statement("advice" if check.advice else "requirement", demand, unit=check.unit, words=check.requirement)
            for demand in ([check.holds] if check.holds else demands)
        ]
        if check.waiver:
            found.append(Statement("waived-if", check.waiver.formula, words=check.waiver.otherwise))
    return tuple(found)
