"""Links a text: resolves its symbols, and checks their types and units. It needs no sympy, so any run can do it."""

from collections.abc import Collection, Mapping
from fnmatch import fnmatchcase
from typing import NamedTuple

from hullrules.errors import Place, hint, refusal
from hullrules.formulas.program import Node, node, walk
from hullrules.formulas.types import NUMBER, ROWS, TRUTH, Type, type_of
from hullrules.messages import message
from hullrules.rulebook.edits import Definition, Edit, Formula, Source, WrittenCheck, WrittenCondition, WrittenRule
from hullrules.rulebook.inputs import INPUT, SHIP, VERIFIED, Condition, Input, Kind
from hullrules.rulebook.model import BOOK, UNDER, Book, Check, Link, LoadCase, Output, Revision

MAX_CHAIN = 30


class Namespace(NamedTuple):
    """All that a rule can refer to."""

    kinds: Mapping[str, Kind]
    books: Mapping[str, Book]
    values: Mapping[str, Output]
    references: Collection[str] = ()

    def answer(self, own_kind: str, written: str) -> tuple[str, str] | None:
        """The kind and the input, or the link, that a rule names as the answer to a `manual`."""
        kind, _, name = written.rpartition(".")
        if not kind and name in self.kinds:
            return own_kind, name
        owners = (one for one in ([kind] if kind else [own_kind, SHIP]) if one in self.kinds)
        return next(((one, name) for one in owners if name in self.kinds[one].inputs), None)

    def shows_input(self, value: str) -> bool:
        """Whether a value only shows the derived input of its own name, which then keeps the name."""
        kind, _, name = value.partition(".")
        declared = self.kinds[kind].inputs.get(name)
        return bool(declared and declared.derivation) and self.values[value].symbol == name

    def source(self, own_kind: str, written: str) -> Link | None:
        """The input or the value that an entry under `symbols` names."""
        source = _full_name(own_kind, written)
        kind, _, member = source.partition(".") if "." in source else (own_kind, "", source)
        if source in self.values and not (written.startswith(INPUT) or self.shows_input(source)):
            return Link("value", kind, source)
        return Link("input", kind, member) if kind in self.kinds and member in self.kinds[kind].inputs else None


def _full_name(own_kind: str, written: str) -> str:
    source = written.removeprefix(INPUT).partition(" in ")[0].strip()
    return own_kind + source if source.startswith(".") else source


def input_type(declared: Input) -> Type:
    """What an input is in a formula."""
    choice = Type("choice", declared.choices)
    return {"boolean": TRUTH, "rows": ROWS, "choice": choice, "text": choice}.get(declared.type, NUMBER)


def link(
    rule: WrittenRule, text: Edit, names: Namespace, barred: Collection[str] = (), is_check: bool = False
) -> Revision:
    """Raises InputError for a text that does not hold together. `barred` names may not stand for inputs.

    With `is_check`, the kind's conditions stand before the text's own even if it has no check.
    """
    scopes = [] if text.repealed else [_Scope(rule, text, case, names, barred) for case in text.cases or [""]]

    def typed(formula: Formula, name: str, wanted: Type) -> Node:
        for scope in scopes:
            if (found := scope.type_of(formula.program, name, formula.place)) != wanted:
                raise refusal(
                    formula.place,
                    name,
                    message("is a {found}; a {wanted} is needed", found=found.called, wanted=wanted.called),
                )
        return formula.program

    def condition(written: WrittenCondition) -> Condition:
        _refuse_unknown_answers(written.answers, rule.kind, names, written.place)
        return Condition(typed(written.formula, "if", TRUTH), written.words, written.place, written.answers)

    def check_of(stated: WrittenCheck) -> Check:
        question = stated.holds or stated.answer
        forms = [stated.actual is not None, stated.holds is not None, stated.answer is not None]
        if sum(forms) != 1 or forms[0] != bool(stated.limits):
            raise refusal(
                stated.place, "check", message("needs 'actual' with a limit, or else 'holds', or else 'answer'")
            )
        if question and not stated.requirement:
            raise refusal(stated.place, "check.requirement", message("is required: say what is asked"))
        written = {"actual": stated.actual, **stated.limits} if stated.actual else {}
        sides = {name: typed(formula, name, NUMBER) for name, formula in written.items()}
        for name, side in sides.items():
            if side.op == "symbol" and (unit := scopes[0].unit_of(side.data)) not in (None, stated.unit):
                raise refusal(
                    stated.place,
                    name,
                    message(
                        "'{name}' is in '{unit}', but the check is in '{check_unit}'",
                        name=side.data,
                        unit=unit,
                        check_unit=stated.unit,
                    ),
                )
        return Check(
            actual=sides.pop("actual", None),
            limits=tuple(sides.items()),
            holds=typed(question, "check", TRUTH) if question else None,
            unit=stated.unit,
            requirement=stated.requirement,
            needs_answer=stated.answer is not None,
            waiver=condition(stated.waiver) if stated.waiver else None,
            advice=stated.advice,
        )

    for symbol, _ in rule.values:
        typed(symbol, "symbol", NUMBER)
    applies_to, valid_for = (
        tuple(map(condition, one if one and scopes else ())) for one in (text.applies_to, text.valid_for)
    )
    check = check_of(text.check) if text.check and scopes else None
    of_kind = tuple(
        one
        for one, left_out in names.kinds[rule.kind].applies_to
        if (check or is_check) and not any(fnmatchcase(rule.id, pattern) for pattern in left_out)
    )
    for one in of_kind:
        typed(Formula(one.formula, one.place), "if", TRUTH)
    clause = text.clause or next((edit.clause for edit in rule.edits if edit.clause), {})
    return Revision(
        amendment=text.amendment,
        books=text.books,
        clause={book: number for book, number in clause.items() if number} or clause,
        change=text.change,
        repealed=bool(text.repealed),
        applies_to=of_kind + applies_to,
        valid_for=valid_for,
        cases=tuple(LoadCase(scope.case, scope.lets, scope.links) for scope in scopes),
        check=check,
        note=text.note or "",
        place=text.place,
        places={name: place for scope in scopes for name, place in scope.places.items()},
    )


def _refuse_unknown_answers(answers: Collection[str], kind: str, names: Namespace, place: Place) -> None:
    for name in answers:
        if name != VERIFIED and names.answer(kind, name) is None:
            raise refusal(
                place,
                "answer",
                message(
                    "'{name}' is not an input{hint}", name=name, hint=hint(name, [*names.kinds[kind].inputs, VERIFIED])
                ),
            )


class _Scope:
    """Collects the symbols that one load case of one text reaches."""

    def __init__(self, rule: WrittenRule, text: Edit, case: str, names: Namespace, barred: Collection[str]) -> None:
        self.rule, self.case, self.names, self.barred = rule, case, names, barred
        self.kind = names.kinds[rule.kind]
        self.definitions = text.lets | text.cases.get(case, {})
        self.symbols = {name: Source(source, place) for name, source, place in self.kind.symbols}
        own: dict[str, Source | Definition] = {**text.symbols, **self.definitions}
        for name in (name for name in own if name in self.symbols):
            raise refusal(
                own[name].place,
                name,
                message("is a symbol of the kind already, in {place}", place=str(self.symbols[name].place)),
            )
        self.symbols |= text.symbols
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
            _refuse_unknown_answers(part.answers, self.kind.name, self.names, place)
            if part.op == "given" and (part.data not in self.links or self.links[part.data].source != "input"):
                raise refusal(place, name, message("given() takes an input, which '{name}' is not", name=part.data))
        return found

    def unit_of(self, symbol: str) -> str | None:
        if (link := self.links.get(symbol)) is None or link.source == "selection":
            return next((unit for value, unit in self.rule.values if value.program.data == symbol), None)
        return (self.names.values if link.source == "value" else self.names.kinds[link.kind].inputs)[link.name].unit

    def _symbol_type(self, name: str, place: Place) -> Type:
        if name not in self.types:
            self.types[name] = self._define(name) if name in self.definitions else self._link(name, place)
        return self.types[name]

    def _define(self, name: str) -> Type:
        formula, place = self.definitions[name]
        if name in self.pending:
            circle = " -> ".join([*self.pending[self.pending.index(name) :], name])
            raise refusal(place, name, message("is defined in a cycle: {circle}", circle=circle))
        if len(self.pending) >= MAX_CHAIN:
            raise refusal(
                place,
                name,
                message("is past the limit of {max_chain} definitions that build on each other", max_chain=MAX_CHAIN),
            )
        self.pending.append(name)
        found = self.type_of(formula.program, name, formula.place)
        self.lets[self.pending.pop()], self.places[name] = formula.program, place
        return found

    def _link(self, name: str, place: Place) -> Type:
        books = self.names.books
        selection = {UNDER + book.id: TRUTH for book in books.values() if book.supplement}
        selection[BOOK] = Type("choice", tuple(book.id for book in books.values() if not book.supplement))
        if name in self.symbols:
            return self._declared_link(name, self.symbols[name])
        if name in self.kind.inputs and name not in self.barred:
            self.links[name] = Link("input", self.kind.name, name)
            return input_type(self.kind.inputs[name])
        if name in selection:
            self.links[name] = Link("selection", "", name)
            return selection[name]
        if name == "case" and self.case:
            self.lets[name] = node("word", data=self.case)
            return Type("choice", tuple(self.rule.head.cases))
        options = [] if name in self.barred else [*self.definitions, *self.symbols, *self.kind.inputs]
        raise refusal(place, name, message("is an unknown symbol{hint}", hint=hint(name, options)))

    def _declared_link(self, name: str, written: Source) -> Type:
        _, stated, unit = (part.strip() for part in written.text.partition(" in "))
        kinds, values, source = self.names.kinds, self.names.values, _full_name(self.kind.name, written.text)
        link = self.names.source(self.kind.name, written.text)
        if link and link.source == "value":
            same_case = values.get(f"{source}_{self.case}")
            output = same_case if same_case and same_case.case == self.case else values[source]
            self.links[name], found = link._replace(name=output.id), NUMBER
        elif link:
            self.links[name], found = link, input_type(kinds[link.kind].inputs[link.name])
        else:
            options = [
                *values,
                *self.kind.inputs,
                *(f"{one.name}.{key}" for one in kinds.values() for key in one.inputs),
            ]
            raise refusal(
                written.place,
                name,
                message("'{source}' is neither an input nor a value{hint}", source=source, hint=hint(source, options)),
            )
        if stated and unit != (actual := self.unit_of(name)):
            raise refusal(
                written.place,
                name,
                message(
                    "is taken in '{unit}', but '{source}' has the unit '{actual}'",
                    unit=unit,
                    source=source,
                    actual=actual,
                ),
            )
        self.places[name] = written.place
        return found
