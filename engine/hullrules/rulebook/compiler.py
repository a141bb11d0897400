"""Compiles all sources into a rule book. This is the only road by which sympy is imported."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from hullrules.errors import InputError, Problem, refusal
from hullrules.rulebook import history
from hullrules.rulebook.choice_names import with_choice_names
from hullrules.rulebook.compile_rule import Namespace, compile_revision, kind_of, outputs_of
from hullrules.rulebook.compile_scope import compile_amendments, compile_books, compile_editions, compile_kinds, known
from hullrules.rulebook.inputs import SHIP, Kind
from hullrules.rulebook.model import Amendment, Link, Output, Rule, RuleBook
from hullrules.rulebook.sources import RuleSource, Sources, rules_by_kind


def compile_book(sources: Sources) -> RuleBook:
    kinds = with_choice_names(compile_kinds(sources.kinds), sources.choice_names)
    books = compile_books(sources, kinds[SHIP])
    views = [compile_amendments(sources, kinds[SHIP], layer) for layer in range(sources.layer_count)]
    values: dict[str, Output] = {}
    written = rules_by_kind(sources)
    for source in written.values():
        for name, output in outputs_of(source.file, kinds).items():
            if values.setdefault(name, output) is not output:
                raise refusal(source.file.place, name, f"is also a value of {values[name].rule}")
    names = Namespace(kinds, books, values)
    rules: dict[str, Rule] = {}
    problems: list[Problem] = []
    for name, source in written.items():
        try:
            rules[name] = compile_rule(source, names, views)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    editions = compile_editions(views[-1].values())
    return RuleBook(books, views[-1], editions, _with_links(kinds, rules), _with_reach(rules, values), values)


def compile_rule(source: RuleSource, names: Namespace, views: Sequence[Mapping[str, Amendment]]) -> Rule:
    file, amendments = source.file, views[-1]
    revisions = tuple(
        compile_revision(file, wording, names) for wording in history.wordings(source, names.books, views)
    )
    outputs = {name: output for name, output in names.values.items() if output.rule == file.id}
    in_use = [revision for revision in revisions if not revision.repealed]
    for revision in in_use:
        if revision.check is None and (not outputs or any(other.check for other in in_use)):
            raise refusal(
                revision.place, "check", "is required: a rule gives a value, or has a check in every revision"
            )
    printed = {known(name, amendments, "amendment") for name in file.printed_in}
    printed |= {revision.amendment for revision in revisions if revision.amendment}
    if not printed:
        raise refusal(file.place, "printed_in", "is required: name the amendment whose document shows the clause")
    held = dict.fromkeys(book for revision in revisions for book in revision.books)
    return Rule(
        id=str(file.id),
        kind=kind_of(file.id, names.kinds).name,
        title=file.title.words,
        revisions=revisions,
        outputs=outputs,
        chains={book: found for book in held if (found := history.chain(revisions, names.books[book], views))[0]},
        borrowed_by=tuple(map(str, file.borrowed_by)),
        printed_in=tuple(name for name in amendments if name in printed),
        reconstructed=file.reconstructed,
        place=file.place,
    )


def links_of(rule: Rule) -> list[Link]:
    return list(dict.fromkeys(link for one in rule.revisions for case in one.cases for link in case.links.values()))


def _with_reach(rules: Mapping[str, Rule], values: Mapping[str, Output]) -> dict[str, Rule]:
    uses = {
        name: sorted({values[link.name].rule for link in links_of(rule) if link.source == "value"})
        for name, rule in rules.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        circle = error.args[1]
        raise refusal(rules[circle[0]].place, "symbols", f"rules form a cycle: {' -> '.join(circle[::-1])}") from None
    reach: dict[str, frozenset[str]] = {}
    for name in order:
        own = frozenset(revision.amendment for revision in rules[name].revisions if revision.amendment)
        reach[name] = own.union(*(reach[used] for used in uses[name]))
    return {name: replace(rule, reach=reach[name]) for name, rule in rules.items()}


def _with_links(kinds: Mapping[str, Kind], rules: Mapping[str, Rule]) -> dict[str, Kind]:
    read = {name: {kind.part_of or ""} for name, kind in kinds.items()}
    for rule in rules.values():
        read[rule.kind].update(link.kind for link in links_of(rule))
    return {name: replace(kind, links=tuple(sorted(read[name] - {name, SHIP, ""}))) for name, kind in kinds.items()}
