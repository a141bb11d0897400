"""What was not examined of a hull, in words."""

from collections.abc import Iterable

from hullrules.evaluation.check import VesselCheck
from hullrules.evaluation.unread import Unread
from hullrules.presentation.language import Language
from hullrules.rulebook.inputs import NO_CHECK_EXPECTED, SHIP
from hullrules.rulebook.model import RuleBook


def gap_texts(tr: Language, book: RuleBook, vessel: VesselCheck) -> list[str]:
    """Each says what would close it."""
    parts = {need.what.en: need.what for kind in book.kinds.values() for need in kind.needs}
    phrase = "{component}: its {part} is not described. Add a {kind}, or state {input}."
    texts = [
        tr(phrase, component=one.component, part=tr.of(parts[one.part]), kind=one.kind, input=one.left_out)
        for one in vessel.not_described
    ]
    for component, reason, instead in vessel.unexamined:
        sentences = [tr("{component}: no requirement was evaluated.", component=component), tr.prose(reason)]
        if instead:
            sentences.append(tr("The kind {kind} may fit it.", kind=instead))
        if component == SHIP:
            sentences.append(tr("The command template lists the kinds."))
        else:
            sentences.append(
                tr("If that is meant, state {input}, and no figure that is not read.", input=NO_CHECK_EXPECTED)
            )
        texts.append(" ".join(sentences))
    for name, by, is_compared in vessel.superseded:
        text = tr(
            "{amendment} binds the ship and is not held; the results marked superseded go by the text before it.",
            amendment=name,
        )
        if is_compared:
            text += " " + tr("The design is stated to have been compared with it.")
        elif by:
            text += " " + tr("Bring its text in an overlay, or compare the design with it and state {input}.", input=by)
        texts.append(text)
    return texts


def unread_by_reason(unread: Iterable[Unread]) -> dict[tuple[str, str], list[str]]:
    """The inputs of each component that share a reason."""
    groups: dict[tuple[str, str], list[str]] = {}
    for one in unread:
        groups.setdefault((one.component, one.reason), []).append(one.input)
    return groups
