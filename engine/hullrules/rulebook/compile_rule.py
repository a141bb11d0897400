"""Compiles one rule: resolves its symbols, and checks their types and units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

from hullrules.errors import Place, hint, refusal
from hullrules.files.yaml_tree import Text, place_of
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from hullrules.formulas.program import Node, node, walk
from hullrules.formulas.types import NUMBER, TRUTH, Type, type_of
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import identifier, input_type, known
from hullrules.rulebook.history import Wording
from hullrules.rulebook.inputs import Condition, Kind
from hullrules.rulebook.model import BOOK, COMPARISON_OF, UNDER, Book, Check, Link, LoadCase, Output, Revision

MAX_CHAIN = 30


@dataclass
class Namespace:
    """All that a rule can refer to."""

    kinds: Mapping[str, Kind]
    books: Mapping[str, Book]
    values: Mapping[str, Output]
    # Revisions share most definitions. Each entry holds its definition so that the id stays its own.
    programs: dict[int, tuple[object, Node]] = field(default_factory=dict)

    def program(self, definition: object, name: str, place: Place) -> Node:
        if id(definition) not in self.programs:
            self.programs[id(definition)] = (definition, lower(parse(definition, name, place)))
        return self.programs[id(definition)][1]


def kind_of(name: Text, kinds: Mapping[str, Kind]) -> Kind:
    kind, _, rest = name.partition(".")
    if not rest.isidentifier():
        raise refusal(name.place, "id", f"'{name}' is not of the form kind.name")
    return kinds[known(Text(kind).at(name.place), kinds, "kind")]


def outputs_of(rule: schema.RuleFile, kinds: Mapping[str, Kind]) -> dict[str, Output]:
    kind, outputs = kind_of(rule.id, kinds), {}
    for name, entry in (({rule.id: rule.value} if rule.value else {}) | rule.values).items():
        if kind_of(name, kinds) is not kind:
            raise refusal(name.place, name, f"a value of this rule must start with '{kind.name}.'")
        by_case = entry.given if isinstance(entry.given, dict) else dict.fromkeys(rule.cases or [Text("")], entry.given)
        given: dict[str, str] = {}
        for case, source in by_case.items():
            if source is not None:
                declared = kind.inputs[known(source, kind.inputs, "input")]
                if declared.unit != entry.unit or input_type(declared) != NUMBER:
                    raise refusal(source.place, "given", f"'{source}' must be a number in the value's unit")
                given[known(case, rule.cases or [""], "load case")] = str(source)
        for case_name in ("", *map(str, rule.cases)):
            value = f"{name}_{case_name}" if case_name else str(name)
            outputs[value] = Output(value, str(rule.id), str(entry.symbol), entry.unit, case_name, given.get(case_name))
    return outputs


def compile_revision(rule: schema.RuleFile, wording: Wording, names: Namespace) -> Revision:
    entry, text = wording.entry, wording.text
    scopes = [] if entry.repealed else [_Scope(rule, text, case, names) for case in text.cases or [Text("")]]

    def formula(definition: Any, name: str, wanted: Type, place: Place) -> Node:
        return typed(names.program(definition, name, place), name, wanted, place_of(definition, place))

    def typed(program: Node, name: str, wanted: Type, place: Place) -> Node:
        for scope in scopes:
            if (found := scope.type_of(program, name, place)) != wanted:
                raise refusal(place, name, f"is a {found.name}; a {wanted.name} is needed")
        return program

    def conditions(entries: list[schema.ConditionEntry] | None) -> tuple[Condition, ...]:
        listed = entries if entries and scopes else []
        return tuple(
            Condition(formula(one.formula, "if", TRUTH, one.place), one.otherwise, one.place) for one in listed
        )

    def check_of(stated: schema.CheckEntry) -> Check:
        limits = {name: limit for name in COMPARISON_OF if (limit := getattr(stated, name)) is not None}
        question = stated.holds or stated.answer
        forms = [stated.actual is not None, stated.holds is not None, stated.answer is not None]
        if sum(forms) != 1 or forms[0] != bool(limits):
            raise refusal(stated.place, "check", "needs 'actual' with a limit, or else 'holds', or else 'answer'")
        if question and not stated.requirement:
            raise refusal(stated.place, "check.requirement", "is required: say what is asked")
        sides = {
            name: formula(definition, name, NUMBER, stated.place)
            for name, definition in ({} if question else {"actual": stated.actual} | limits).items()
        }
        for name, side in sides.items():
            if side.op == "symbol" and (unit := scopes[0].unit_of(side.data)) not in (None, stated.unit):
                raise refusal(stated.place, name, f"'{side.data}' is in '{unit}', but the check is in '{stated.unit}'")
        waived = stated.waived
        return Check(
            actual=sides.pop("actual", None),
            limits=tuple(sides.items()),
            holds=formula(question, "check", TRUTH, stated.place) if question else None,
            unit=stated.unit,
            requirement=stated.requirement,
            needs_answer=stated.answer is not None,
            waiver=Condition(formula(waived.formula, "if", TRUTH, waived.place), waived.reason, waived.place)
            if waived
            else None,
            advice=stated.advice,
        )

    for value in (rule.value, *rule.values.values()):
        if value:
            formula(value.symbol, "symbol", NUMBER, value.place)
            identifier(value.symbol)
    applies_to, valid_for = conditions(text.applies_to), conditions(text.valid_for)
    check = check_of(text.check) if text.check and scopes else None
    of_kind = tuple(
        condition
        for condition, left_out in kind_of(rule.id, names.kinds).applies_to
        if check and not any(fnmatchcase(rule.id, pattern) for pattern in left_out)
    )
    for condition in of_kind:
        typed(condition.formula, "if", TRUTH, condition.place)
    return Revision(
        amendment=str(entry.amendment) if entry.amendment else None,
        books=wording.books,
        clause={str(book): clause for book, clause in text.clause.items()},
        change=entry.change,
        repealed=entry.repealed,
        applies_to=of_kind + applies_to,
        valid_for=valid_for,
        cases=tuple(LoadCase(scope.case, scope.lets, scope.links) for scope in scopes),
        check=check,
        note=text.note or "",
        place=entry.place,
        places={name: place for scope in scopes for name, place in scope.places.items()},
    )


class _Scope:
    """Collects the symbols that one load case of one revision reaches."""

    def __init__(self, rule: schema.RuleFile, text: schema.TextEntry, case: Text, names: Namespace) -> None:
        self.rule, self.case, self.names = rule, str(case), names
        self.kind = kind_of(rule.id, names.kinds)
        self.definitions = {
            identifier(key): (key, value) for key, value in (text.let | text.cases.get(case, {})).items()
        }
        self.symbols = {name: Text(source).at(place) for name, source, place in self.kind.symbols}
        for key in (key for key in (*text.symbols, *text.let, *text.cases.get(case, {})) if key in self.symbols):
            raise refusal(key.place, key, f"is a symbol of the kind already, in {self.symbols[key].place}")
        self.symbols |= {identifier(key): source for key, source in text.symbols.items()}
        self.lets: dict[str, Node] = {}
        self.links: dict[str, Link] = {}
        self.places: dict[str, Place] = {}
        self.types: dict[str, Type] = {}
        self.pending: list[str] = []

    def type_of(self, program: Node, name: str, place: Place) -> Type:
        try:
            found = type_of(program, lambda symbol: self._symbol_type(symbol, place))
        except ValueError as error:
            raise refusal(place, name, str(error)) from None
        for part in walk(program) if program.branches else ():
            if part.op == "given" and (part.data not in self.links or self.links[part.data].source != "input"):
                raise refusal(place, name, f"given() takes an input, which '{part.data}' is not")
        return found

    def unit_of(self, symbol: str) -> str | None:
        if (link := self.links.get(symbol)) is None or link.source == "selection":
            own = (value for value in (self.rule.value, *self.rule.values.values()) if value and value.symbol == symbol)
            return next((value.unit for value in own), None)
        return (self.names.values if link.source == "value" else self.names.kinds[link.kind].inputs)[link.name].unit

    def _symbol_type(self, name: str, place: Place) -> Type:
        if name not in self.types:
            self.types[name] = self._define(name) if name in self.definitions else self._link(name, place)
        return self.types[name]

    def _define(self, name: str) -> Type:
        key, definition = self.definitions[name]
        if name in self.pending:
            circle = " -> ".join([*self.pending[self.pending.index(name) :], name])
            raise refusal(key.place, name, f"is defined in a cycle: {circle}")
        if len(self.pending) >= MAX_CHAIN:
            raise refusal(key.place, name, f"is past the limit of {MAX_CHAIN} definitions that build on each other")
        self.pending.append(name)
        program = self.names.program(definition, name, key.place)
        found = self.type_of(program, name, place_of(definition, key.place))
        self.lets[self.pending.pop()], self.places[name] = program, key.place
        return found

    def _link(self, name: str, place: Place) -> Type:
        books = self.names.books
        selection = {UNDER + book.id: TRUTH for book in books.values() if book.supplement}
        selection[BOOK] = Type("choice", tuple(book.id for book in books.values() if not book.supplement))
        if name in self.symbols:
            return self._declared_link(name, self.symbols[name])
        if name in self.kind.inputs:
            self.links[name] = Link("input", self.kind.name, name)
            return input_type(self.kind.inputs[name])
        if name in selection:
            self.links[name] = Link("selection", "", name)
            return selection[name]
        if name == "case" and self.case:
            self.lets[name] = node("word", data=self.case)
            return Type("choice", tuple(map(str, self.rule.cases)))
        options = [*self.definitions, *self.symbols, *self.kind.inputs]
        raise refusal(place, name, f"is an unknown symbol{hint(name, options)}")

    def _declared_link(self, name: str, written: Text) -> Type:
        source, stated, unit = (part.strip() for part in written.partition(" in "))
        kinds, values = self.names.kinds, self.names.values
        source = self.kind.name + source if source.startswith(".") else source
        kind, _, member = source.partition(".") if "." in source else (self.kind.name, "", source)
        if source in values:
            same_case = values.get(f"{source}_{self.case}")
            output = same_case if same_case and same_case.case == self.case else values[source]
            self.links[name], found = Link("value", kind, output.id), NUMBER
        elif kind in kinds and member in kinds[kind].inputs:
            self.links[name], found = Link("input", kind, member), input_type(kinds[kind].inputs[member])
        else:
            options = [
                *values,
                *self.kind.inputs,
                *(f"{one.name}.{key}" for one in kinds.values() for key in one.inputs),
            ]
            raise refusal(written.place, name, f"'{source}' is neither an input nor a value{hint(source, options)}")
        if stated and unit != (actual := self.unit_of(name)):
            raise refusal(written.place, name, f"is taken in '{unit}', but '{source}' has the unit '{actual}'")
        self.places[name] = written.place
        return found
