"""Numbers and worked lines as text. Rounding never hides which side of its limit a figure lies on."""

import math
from itertools import pairwise

from hullrules.evaluation.explain import Line, Shown
from hullrules.evaluation.results import Result
from hullrules.formulas.arithmetic import TOLERANCE
from hullrules.formulas.printing import formula_text, number_text
from hullrules.formulas.program import Node

SIGNS = {"at_least": ">=", "at_most": "<=", "above": ">", "below": "<"}


def digits_to_tell_apart(*numbers: float | None, least: int = 5) -> int:
    """The fewest digits at which numbers that differ also look different."""
    known = sorted(number for number in numbers if number is not None)
    pairs = [(a, b) for a, b in pairwise(known) if not math.isclose(a, b, rel_tol=TOLERANCE)]
    return next((n for n in range(least, 12) if all(number_text(a, n) != number_text(b, n) for a, b in pairs)), 12)


def figure(number: float | None, digits: int = 5) -> str:
    return "" if number is None else number_text(number, digits)


def required_and_provided(result: Result, digits: int | None = None) -> tuple[str, str]:
    digits = digits or digits_to_tell_apart(result.limit, result.actual)
    return f"{SIGNS.get(result.relation or '', '')} {figure(result.limit, digits)}".strip(), figure(
        result.actual, digits
    )


def utilisation_text(result: Result) -> str:
    """Rounded up, so that only what passes can show as 1.000."""
    if result.utilisation is None:
        return ""
    thousandths = result.utilisation * 1000 * (1 - TOLERANCE)
    return f"{math.ceil(thousandths) / 1000:.3f}" if thousandths < 1e6 else f"{result.utilisation:.3g}"


def shown_text(value: Shown | tuple[float, ...], digits: int = 7) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(shown_text(item, digits) for item in value)}]"
    if isinstance(value, bool):
        return str(value).lower()
    return "?" if value is None else f'"{value}"' if isinstance(value, str) else number_text(value, digits)


def line_digits(line: Line) -> int:
    compared = (line.numbers or {}).values() if isinstance(line.result, bool) else ()
    return digits_to_tell_apart(*(value for value in compared if type(value) is float), least=7)


def line_text(line: Line) -> str:
    """symbol = formula = numbers = result, with what repeats left out."""
    result = f"{shown_text(line.result)} {line.unit if line.result is not None else ''}".strip()
    if line.formula is None:
        remark = {"default": " (default)", "given": " (given)"}.get(line.role, " (no value)" * (line.result is None))
        return " = ".join(dict.fromkeys(part for part in (line.symbol, line.source, result) if part)) + remark
    numbers, digits = line.numbers or {}, line_digits(line)

    def with_numbers(formula: Node) -> str:
        return formula_text(formula, lambda name: shown_text(numbers[name], digits))

    formula, worked = formula_text(line.formula), with_numbers(line.formula)
    because = f"  [{'; '.join(map(formula_text, line.because))}]" if line.because else ""
    if line.role == "formula":
        steps = [step for step in dict.fromkeys((line.symbol, formula, worked)) if step != shown_text(line.result)]
        return " = ".join([*steps, result]) + because
    words = ("met", "NOT MET") if line.role == "requirement" else ("holds", "does not hold")
    outcome = "not known" if line.result is None else words[not line.result]
    return f"{line.role}: {formula}, that is {f'{worked} {line.unit}'.strip()}: {outcome}{because}"
