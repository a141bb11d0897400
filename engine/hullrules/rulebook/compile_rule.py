"""Compiles one rule: parses what its files state, and links the text of each revision as it was written."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from hullrules.errors import InputError, Place, refusal
from hullrules.files.yaml_tree import Text, place_of
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node
from hullrules.formulas.types import NUMBER
from hullrules.messages import message
from hullrules.rulebook import history, schema
from hullrules.rulebook.compile_scope import identifier, known
from hullrules.rulebook.composition import listed_text
from hullrules.rulebook.edits import Definition, Edit, Formula, Source, WrittenCheck, WrittenCondition, WrittenRule
from hullrules.rulebook.inputs import Kind
from hullrules.rulebook.linking import Namespace, input_type, link
from hullrules.rulebook.model import COMPARISON_OF, Amendment, Output, Rule
from hullrules.rulebook.sources import RuleSource


def kind_of(name: Text, kinds: Mapping[str, Kind]) -> Kind:
    """The kind with which the id of a rule or a value starts."""
    kind, _, rest = name.partition(".")
    if not rest.isidentifier():
        raise refusal(name.place, "id", message("'{name}' is not of the form kind.name", name=name))
    return kinds[known(Text(kind).at(name.place), kinds, message("kind"))]


def outputs_of(rule: schema.RuleFile, kinds: Mapping[str, Kind]) -> dict[str, Output]:
    """The values that a rule offers, one for each load case and one for the worst."""
    kind, outputs = kind_of(rule.id, kinds), {}
    for name, entry in (({rule.id: rule.value} if rule.value else {}) | rule.values).items():
        if kind_of(name, kinds) is not kind:
            raise refusal(name.place, name, message("a value of this rule must start with '{kind}.'", kind=kind.name))
        by_case = entry.given if isinstance(entry.given, dict) else dict.fromkeys(rule.cases or [Text("")], entry.given)
        given: dict[str, str] = {}
        for case, source in by_case.items():
            if source is not None:
                declared = kind.inputs[known(source, kind.inputs, message("input"))]
                if declared.unit != entry.unit or input_type(declared) != NUMBER:
                    raise refusal(
                        source.place, "given", message("'{source}' must be a number in the value's unit", source=source)
                    )
                given[known(case, rule.cases or [""], message("load case"))] = str(source)
        if entry.as_given and not given:
            raise refusal(entry.as_given.place, "as_given", message("goes with 'given'"))
        for case_name in ("", *map(str, rule.cases)):
            value = f"{name}_{case_name}" if case_name else str(name)
            outputs[value] = Output(
                value,
                str(rule.id),
                str(entry.symbol),
                entry.unit,
                case_name,
                given.get(case_name),
                entry.as_given and str(entry.as_given),
            )
    return outputs


def compile_rule(source: RuleSource, names: Namespace, views: Sequence[Mapping[str, Amendment]]) -> Rule:
    """`views` has the amendments as each layer sees them."""
    file, amendments = source.file, views[-1]
    written = _written(source, names, views)
    texts = {(*edit.written_over, index): edit for index, edit in enumerate(written.edits)}
    as_written = {taken: link(written, written.text(taken), names) for taken in texts}
    outputs = {name: output for name, output in names.values.items() if output.rule == file.id}
    in_use = [revision for revision in as_written.values() if not revision.repealed]
    for revision in in_use:
        if revision.check is None and (not outputs or any(other.check for other in in_use)):
            raise refusal(
                revision.place, "check", message("is required: a rule gives a value, or has a check in every revision")
            )
    printed = {known(name, amendments, message("amendment")) for name in file.printed_in}
    printed |= {edit.amendment for edit in written.edits if edit.amendment}
    is_referenced = [name in names.references for text in as_written.values() for name in text.clause]
    if not (printed or any(is_referenced) or file.origin):
        raise refusal(
            file.place, "printed_in", message("is required: name the amendment whose document shows the clause")
        )
    held = dict.fromkeys(book for edit in written.edits for book in edit.books)
    histories = {book: history.of_book(written.edits, names.books[book], views) for book in held}
    rule = Rule(
        id=written.id,
        kind=written.kind,
        title=file.title.words,
        revisions=tuple(as_written.values()),
        outputs=outputs,
        chains={book: ((*first[-1:], *own), bool(first)) for book, (first, own) in histories.items() if first or own},
        first_texts={book: first for book, (first, _) in histories.items()},
        borrowed_by=tuple(map(str, file.borrowed_by)),
        printed_in=tuple(name for name in amendments if name in printed),
        reconstructed=file.reconstructed,
        place=file.place,
        written=written,
        linked=dict(as_written),
        origin=file.origin or ("iacs" if all(is_referenced) else "society"),
        is_alias=file.alias,
    )
    return replace(rule, revisions=tuple(listed_text(rule, index, names, amendments) for index in range(len(texts))))


def _written(source: RuleSource, names: Namespace, views: Sequence[Mapping[str, Amendment]]) -> WrittenRule:
    file, edits = source.file, []
    for entry, _, books, written_over in history.in_order(source, names, views):
        for name in entry.cases.keys() - file.cases.keys():
            raise refusal(name.place, name, message("the rule itself must name every load case"))
        edit = _edit(entry)._replace(
            amendment=str(entry.amendment) if entry.amendment else None,
            books=books,
            change=entry.change,
            repealed=entry.repealed,
            written_over=written_over,
        )
        edits.append(edit)
    values = [value for value in (file.value, *file.values.values()) if value]
    symbols = tuple(
        (_formula(Text(identifier(symbol)).at(symbol.place), "symbol", one.place), one.unit)
        for one in values
        for symbol in (one.symbol, one.as_given)
        if symbol
    )
    head = _edit(file.model_copy(update={"symbols": file.former_symbols | file.symbols}))
    return WrittenRule(str(file.id), kind_of(file.id, names.kinds).name, symbols, head, tuple(edits))


@lru_cache(maxsize=10_000)
def _program(text: str) -> Node | None:
    """Many rules write the same formula. None for one that cannot be read, whose problem needs its own place."""
    try:
        return lower(parse(Text(text), ""))
    except InputError:
        return None


def _formula(definition: object, name: str, place: Place) -> Formula:
    if type(definition) is Text and (program := _program(str(definition))):
        return Formula(program, place_of(definition, place))
    try:
        return Formula(lower(parse(definition, name, place)), place_of(definition, place))
    except InputError as error:
        return Formula(None, place_of(definition, place), error.problems)


def _edit(text: schema.TextEntry) -> Edit:
    for name in text.let.keys() & text.symbols.keys():
        raise refusal(name.place, name, message("stands under both 'symbols' and 'let'"))

    def definitions(lets: Mapping[Text, Any]) -> dict[str, Definition]:
        return {identifier(key): Definition(_formula(one, str(key), key.place), key.place) for key, one in lets.items()}

    def conditions(entries: list[schema.GateEntry] | None) -> tuple[WrittenCondition, ...] | None:
        return None if entries is None else tuple(_condition(one, one.otherwise, one.answer) for one in entries)

    return Edit(
        clause={str(book): clause for book, clause in text.clause.items()},
        symbols={identifier(key): Source(str(source), source.place) for key, source in text.symbols.items()},
        lets=definitions(text.let),
        cases={str(name): definitions(lets) for name, lets in text.cases.items()},
        applies_to=conditions(text.applies_to),
        valid_for=conditions(text.valid_for),
        check=_check(text.check) if text.check else None,
        note=text.note,
        place=text.place,
    )


def _condition(
    entry: schema.ConditionEntry | schema.ReasonEntry, words: str, answers: Sequence[str] = ()
) -> WrittenCondition:
    return WrittenCondition(_formula(entry.formula, "if", entry.place), words, entry.place, tuple(map(str, answers)))


def _check(entry: schema.CheckEntry) -> WrittenCheck:
    def formula(definition: object, name: str) -> Formula | None:
        return None if definition is None else _formula(definition, name, entry.place)

    return WrittenCheck(
        actual=formula(entry.actual, "actual"),
        limits={name: limit for name in COMPARISON_OF if (limit := formula(getattr(entry, name), name))},
        holds=formula(entry.holds, "check"),
        answer=formula(entry.answer, "check"),
        unit=entry.unit,
        requirement=entry.requirement,
        waiver=_condition(entry.waived, entry.waived.reason) if entry.waived else None,
        advice=entry.advice,
        place=entry.place,
    )
