"""A revision's formulas as text, by symbol."""

from hullrules.formulas.printing import formula_text
from hullrules.rulebook.model import Revision


def formulas_of(revision: Revision | None) -> dict[str, str]:
    if revision is None:
        return {}
    texts: dict[str, str] = {}
    for case in revision.cases:
        own = {symbol: link.name for symbol, link in case.links.items() if symbol != link.name}
        own |= {symbol: formula_text(formula) for symbol, formula in case.lets.items()}
        for symbol, text in own.items():
            texts[symbol if texts.get(symbol, text) == text else f"{symbol} ({case.name})"] = text
    for label, conditions in (("applies to", revision.applies_to), ("valid for", revision.valid_for)):
        if conditions:
            texts[label] = "; ".join(formula_text(condition.formula) for condition in conditions)
    if check := revision.check:
        limits = " and ".join(f"{relation.replace('_', ' ')} {formula_text(limit)}" for relation, limit in check.limits)
        subject = check.actual or check.holds
        texts["check"] = f"{formula_text(subject) if subject else ''} {limits}".strip()
        if check.waiver:
            texts["waived if"] = formula_text(check.waiver.formula)
    return texts
