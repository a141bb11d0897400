"""Numbers and worked lines as text. Rounding never hides which side of its limit a figure lies on."""

import math
from itertools import pairwise

from hullrules.comparison.changes import Change
from hullrules.evaluation.explain import Line, Shown
from hullrules.evaluation.results import Result
from hullrules.evaluation.telling import governing_candidates
from hullrules.formulas.arithmetic import TOLERANCE
from hullrules.formulas.printing import formula_text
from hullrules.presentation.language import ENGLISH, Language
from hullrules.presentation.phrasing import has_figures, phrased
from hullrules.presentation.rounding import operands, rounded

SIGNS = {"at_least": ">=", "at_most": "<=", "above": ">", "below": "<"}
LINE_DIGITS = 7


def digits_to_tell_apart(*numbers: float | None, least: int = 5) -> int:
    """The fewest digits at which numbers that differ also look different."""
    known = sorted(number for number in numbers if number is not None)
    pairs = [(a, b) for a, b in pairwise(known) if not math.isclose(a, b, rel_tol=TOLERANCE)]
    return next((n for n in range(least, 12) if all(rounded(a, n) < rounded(b, n) for a, b in pairs)), 12)


def figure(number: float | None, digits: int = 5) -> str:
    """A rounded number; nothing for None."""
    return "" if number is None else exact_text(rounded(number, digits))


def required_and_provided(result: Result, digits: int | None = None) -> tuple[str, str]:
    """The limit with its sign, and the actual figure."""
    digits = digits or digits_to_tell_apart(result.limit, result.actual)
    required = "" if result.limit is None else f"{SIGNS.get(result.relation or '', '')} {figure(result.limit, digits)}"
    return required.strip(), figure(result.actual, digits)


def change_digits(change: Change) -> int:
    """Enough digits to tell every figure of a change from the others, and each limit from what stands against it."""
    results = change.before, change.after
    sides = [one for result in results for one in (result, *governing_candidates(result))]
    apart = [digits_to_tell_apart(one.limit, one.actual) for result in results for one in result.candidates]
    return max([digits_to_tell_apart(*(number for one in sides for number in (one.limit, one.actual))), *apart])


def utilisation_text(result: Result) -> str:
    """Rounded up, so that only what passes can show as 1.000."""
    if result.utilisation is None:
        return ""
    thousandths = result.utilisation * 1000 * (1 - TOLERANCE)
    return f"{math.ceil(thousandths) / 1000:.3f}" if thousandths < 1e6 else f"{result.utilisation:.3g}"


def exact_text(number: float) -> str:
    """A number that is rounded already, with all the digits that it has."""
    return repr(number + 0.0).removesuffix(".0")


def shown_text(value: Shown | tuple[float, ...]) -> str:
    """Any value of an explanation."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(shown_text, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return "?" if value is None else f'"{value}"' if isinstance(value, str) else exact_text(value)


def outcome(tr: Language, line: Line) -> str:
    """What a condition or a requirement came to."""
    if line.result is None:
        return tr("not known")
    if line.role == "requirement":
        return tr("met") if line.result else tr("NOT MET")
    return tr("holds") if line.result else tr("does not hold")


def line_text(line: Line, tr: Language = ENGLISH) -> str:
    """symbol = formula = numbers = result, with what repeats left out."""
    value = shown_text(rounded(line.result, LINE_DIGITS))
    result = f"{value} {line.unit if line.result is not None else ''}".strip()
    if line.formula is None:
        remark = tr(line.role) if line.role in ("default", "given") else tr("no value") * (line.result is None)
        text = " = ".join(dict.fromkeys(part for part in (line.symbol, line.source, result) if part))
        return f"{text} ({remark})" if remark else text
    numbers, line = operands(line, LINE_DIGITS), phrased(tr, line)
    assert line.formula is not None
    formula = worked = formula_text(line.formula)
    if has_figures(line):
        worked = formula_text(line.formula, lambda name: shown_text(numbers[name]))
    because = f"  [{'; '.join(map(formula_text, line.because))}]" if line.because else ""
    if line.role == "formula":
        steps = [step for step in dict.fromkeys((line.symbol, formula, worked)) if step != value]
        return " = ".join([*steps, result]) + because
    if worked != formula:
        formula = tr("{formula}, that is {numbers}", formula=formula, numbers=f"{worked} {line.unit}".strip())
    return f"{tr(line.role)}: {formula}: {outcome(tr, line)}{because}"
