"""Compiles all sources into a rule book. This is the only road by which sympy is imported."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from hullrules.errors import InputError, Problem, refusal
from hullrules.messages import message
from hullrules.rulebook.choice_names import with_choice_names
from hullrules.rulebook.compile_derived import named_by, with_sources
from hullrules.rulebook.compile_drawings import compile_drawings
from hullrules.rulebook.compile_kinds import compile_kinds, with_implied_inputs
from hullrules.rulebook.compile_rule import compile_rule, outputs_of
from hullrules.rulebook.compile_scope import compile_amendments, compile_books, compile_editions, compile_references
from hullrules.rulebook.groups import grouped
from hullrules.rulebook.inputs import OF, SHIP, Kind
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import Amendment, Link, Output, Rule, RuleBook
from hullrules.rulebook.samples import samples_of
from hullrules.rulebook.sources import Sources, rules_by_kind


def compile_book(sources: Sources) -> RuleBook:
    """Raises InputError with the problems of every rule that does not compile."""
    kinds = with_choice_names(compile_kinds(sources.kinds), sources.choice_names)
    written = rules_by_kind(sources)
    kinds, verified_by = with_implied_inputs(kinds, written)
    books = compile_books(sources, kinds[SHIP])
    views = [compile_amendments(sources, kinds[SHIP], layer) for layer in range(sources.layer_count)]
    references, drawings = compile_references(sources), compile_drawings(sources.drawings, kinds)
    values: dict[str, Output] = {}
    for source in written.values():
        for name, output in outputs_of(source.file, kinds).items():
            if values.setdefault(name, output) is not output:
                raise refusal(source.file.place, name, message("is also a value of {rule}", rule=values[name].rule))
    names = Namespace(kinds, books, values, references)
    rules: dict[str, Rule] = {}
    problems: list[Problem] = []
    for name, source in written.items():
        try:
            rule = compile_rule(source, names, views)
            rules[name] = replace(
                rule, samples=tuple(samples_of(source, rule, names)), verified_by=verified_by.get(name, "")
            )
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    editions = compile_editions(views[-1].values())
    kinds, rules = grouped(_with_links(rules, names), _with_reach(rules, names, views[-1].values()))
    return RuleBook(
        books,
        views[-1],
        editions,
        kinds,
        rules,
        values,
        references=references,
        drawings=drawings,
        renamed=sources.renamed,
        dropped=sources.dropped,
    )


def _links_of(rule: Rule, names: Namespace) -> list[Link]:
    """What any of the rule's texts can read, whichever amendments bind."""
    edits = (rule.written.head, *rule.written.edits)
    found = [link for one in rule.revisions for case in one.cases for link in case.links.values()]
    if len(rule.written.edits) > 1:
        mentioned = {name for edit in edits for name in edit.mentioned}
        mentioned |= {symbol.program.data for symbol, _ in rule.written.values}
        sources = [(name, source.text) for edit in edits for name, source in edit.symbols.items()]
        sources += [(name, text) for name, text, _ in names.kinds[rule.kind].symbols]
        found += [link for name, text in sources if name in mentioned and (link := names.source(rule.kind, text))]
    return list(dict.fromkeys(found))


def _with_reach(rules: Mapping[str, Rule], names: Namespace, amendments: Collection[Amendment]) -> dict[str, Rule]:
    links = {name: _links_of(rule, names) for name, rule in rules.items()}
    uses = {
        name: sorted({names.values[one.name].rule for one in own if one.source == "value"})
        for name, own in links.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        circle = error.args[1]
        raise refusal(
            rules[circle[0]].place, "symbols", message("rules form a cycle: {circle}", circle=" -> ".join(circle[::-1]))
        ) from None
    declared = {f"{kind.name}.{key}": one for kind in names.kinds.values() for key, one in kind.inputs.items()}
    done: dict[str, Rule] = {}
    for name in order:
        rule, upstream = rules[name], [done[used] for used in uses[name]]
        given = {f"{rule.kind}.{one.given}" for one in rule.outputs.values() if one.given}
        named = given | {link.leaf for link in links[name] if link.source == "input"}
        named |= {f"{rule.kind}.{rule.verified_by}"} if rule.verified_by else set()
        read = {one: declared[one] for one in with_sources(names.kinds, named)}
        revised_by = frozenset(revision.amendment for revision in rule.revisions if revision.amendment)
        tried = frozenset(one for one in named if read[one].trials)
        computable = frozenset(key for key, one in read.items() if one.derivation or key in given)
        bounding = frozenset(key for key, one in read.items() if one.at_best)
        later = frozenset(one.id for one in amendments if any(one.replaces(rule, book) for book in rule.chains))
        done[name] = replace(
            rule,
            inputs=frozenset(read),
            uses=tuple(uses[name]),
            is_loaded=any(one.role == "load" for one in read.values()) or any(one.is_loaded for one in upstream),
            reach=revised_by.union(*(one.reach for one in upstream)),
            tried=tried.union(*(one.tried for one in upstream)),
            computable=computable.union(*(one.computable for one in upstream)),
            bounding=bounding.union(*(one.bounding for one in upstream)),
            superseded_by=later.union(*(one.superseded_by for one in upstream)),
        )
    return {name: done[name] for name in rules}


def _with_links(rules: Mapping[str, Rule], names: Namespace) -> dict[str, Kind]:
    kinds = names.kinds
    read = {name: {kind.part_of or ""} for name, kind in kinds.items()}
    for name, kind in kinds.items():
        named = [one for own in kind.conflicts for one in (*own.formula.symbols, *own.between)]
        named += [one for declared in kind.inputs.values() for one in named_by(declared)]
        read[name].update(one.partition(".")[0] for one in named if OF not in one)
        for need in kind.needs:
            read[need.kind].update(one.partition(".")[0] for one in need.where.symbols)
    for rule in rules.values():
        read[rule.kind].update(link.kind for link in _links_of(rule, names))
    return {name: replace(kind, links=tuple(sorted(read[name] - {name, SHIP, ""}))) for name, kind in kinds.items()}
