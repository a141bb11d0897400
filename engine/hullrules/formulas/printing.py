"""A program as plain text, with symbols or with their numbers."""

from collections.abc import Callable

from hullrules.formulas.program import Node, branches_of

_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(1, 10)
_INFIX = {
    "or": (" or ", _OR),
    "and": (" and ", _AND),
    "lt": (" < ", _COMPARE),
    "le": (" <= ", _COMPARE),
    "gt": (" > ", _COMPARE),
    "ge": (" >= ", _COMPARE),
    "eq": (" == ", _COMPARE),
    "ne": (" != ", _COMPARE),
    "add": (" + ", _SUM),
    "sub": (" - ", _SUM),
    "mul": ("*", _PRODUCT),
    "div": ("/", _PRODUCT),
    "pow": ("**", _POWER),
}
_NAMES = {"min": "Min", "max": "Max", "abs": "Abs"}


def number_text(number: float, digits: int = 7) -> str:
    """With no exponent for a whole number of ordinary size."""
    text = f"{number:.{digits}g}"
    return f"{float(text):.0f}" if "e+" in text and abs(number) < 1e15 else text


def formula_text(formula: Node, symbol_text: Callable[[str], str] = str) -> str:
    """Text that the parser reads back to the same formula."""

    def bracketed(part: Node, least: int) -> str:
        text, strength = show(part)
        return text if strength >= least else f"({text})"

    def show(part: Node) -> tuple[str, int]:
        op, args = part.op, part.args
        if op in ("number", "symbol"):
            text = number_text(part.data, 15) if op == "number" else symbol_text(part.data)
            return text, _SIGN if text.startswith("-") else _ATOM
        if op in _INFIX:
            sign, strength = _INFIX[op]
            first = bracketed(args[0], strength + (op == "pow"))
            return sign.join([first, *(bracketed(arg, strength + 1) for arg in args[1:])]), strength
        if op == "words":
            # Only a line that is phrased for a reader has these.
            return "".join(arg.data if arg.op == "text" else bracketed(arg, _SIGN) for arg in args), _COMPARE
        if op == "neg":
            return "-" + bracketed(args[0], _POWER), _SIGN
        if op == "not":
            return "not " + bracketed(args[0], _SUM), _NOT
        if op == "cases":
            options = [
                bracketed(value, _OR) + ("" if when.op == "truth" and when.data else f" if {bracketed(when, _OR)}")
                for when, value in branches_of(part)
            ]
            closed = args[-2].op == "truth" and args[-2].data
            return " else ".join(options if closed else [*options, 'manual("not covered")']), 0
        return _atom(part, ", ".join(show(arg)[0] for arg in args)), _ATOM

    return show(formula)[0]


def _atom(part: Node, arguments: str) -> str:
    match part.op:
        case "pi":
            return "pi"
        case "truth":
            return str(part.data).lower()
        case "word":
            return f'"{part.data}"'
        case "date" | "manual":
            return f'{part.op}("{part.data}")'
        case "given":
            return f"given({part.data})"
        case "list":
            return f"[{arguments}]"
    return f"{part.data or _NAMES.get(part.op, part.op)}({arguments})"
