"""Checks that a formula compares like with like, so that a misspelt choice is an error and not a dead branch."""

from collections.abc import Callable
from typing import NamedTuple

from hullrules.errors import hint
from hullrules.formulas.functions import FUNCTIONS
from hullrules.formulas.program import COMPARISONS, Node, branches_of
from hullrules.messages import message


class Type(NamedTuple):
    """What a formula gives."""

    name: str
    # The words that a choice can be; none for free text.
    words: tuple[str, ...] = ()

    @property
    def called(self) -> str:
        """Its name, for a message."""
        names = (
            message("number"),
            message("condition"),
            message("date"),
            message("list"),
            message("rows"),
            message("choice"),
        )
        return next((name for name in names if name == self.name), self.name)


NUMBER, TRUTH, DATE, LIST, ROWS = Type("number"), Type("condition"), Type("date"), Type("list"), Type("rows")
_LEAVES = {"number": NUMBER, "pi": NUMBER, "manual": NUMBER, "truth": TRUTH, "date": DATE}


def type_of(formula: Node, symbol_type: Callable[[str], Type]) -> Type:
    """Raises ValueError with the cause."""

    def expect(wanted: Type, *operands: Node) -> None:
        for operand in operands:
            if (found := type_of(operand, symbol_type)).name != wanted.name:
                if operand.op in ("symbol", "word"):
                    raise ValueError(
                        message(
                            "'{name}' is a {found} where a {wanted} is needed",
                            name=operand.data,
                            found=found.called,
                            wanted=wanted.called,
                        )
                    )
                raise ValueError(
                    message("found a {found} where a {wanted} is needed", found=found.called, wanted=wanted.called)
                )

    op, args = formula.op, formula.args
    if op in _LEAVES:
        return _LEAVES[op]
    if op == "word":
        return Type("choice", (formula.data,))
    if op in ("symbol", "given"):
        found = symbol_type(formula.data)
        return found if op == "symbol" else TRUTH
    if op in ("and", "or", "not"):
        expect(TRUTH, *args)
        return TRUTH
    if op in COMPARISONS:
        left, right = (type_of(side, symbol_type) for side in args)
        comparable = ("number", "date", "choice") if op in ("eq", "ne") else ("number", "date")
        if left.name != right.name or left.name not in comparable:
            raise ValueError(
                message("cannot compare a {left} with a {right} in this way", left=left.called, right=right.called)
            )
        for side, other in ((args[0], right), (args[1], left)):
            if side.op == "word" and other.words and side.data not in other.words:
                raise ValueError(
                    message(
                        "'{name}' is not one of the choices{hint}", name=side.data, hint=hint(side.data, other.words)
                    )
                )
        return TRUTH
    if op == "cases":
        conditions, values = zip(*branches_of(formula), strict=True)
        expect(TRUTH, *conditions)
        types = [type_of(value, symbol_type) for value in values if value.op != "manual"] or [NUMBER]
        if {found.name for found in types} not in ({"number"}, {"choice"}):
            raise ValueError(message("the branches must be all numbers or all choices"))
        return Type(types[0].name, tuple(dict.fromkeys(word for found in types for word in found.words)))
    if op == "call":
        parameters = FUNCTIONS[formula.data].parameters
        if len(parameters) != len(args):
            raise ValueError(
                message(
                    "{function}() takes {count} arguments: {parameters}",
                    function=formula.data,
                    count=len(parameters),
                    parameters=", ".join(parameters),
                )
            )
        for parameter, argument in zip(parameters, args, strict=True):
            expect(Type(parameter), argument)
        return Type(FUNCTIONS[formula.data].result)
    expect(NUMBER, *args)
    return LIST if op == "list" else NUMBER
