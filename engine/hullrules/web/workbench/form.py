"""The form of one hull: the template's blanks that matter so far, with what is stated and what is typed."""

from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

import hullrules
from hullrules.evaluation.check import VesselCheck
from hullrules.files.notation import Notation
from hullrules.intake.fields import DATE_FIELDS
from hullrules.presentation.forms.entries import Blank, BlankGroup, alteration_entries, sections, value_text
from hullrules.presentation.html.arrangement import kinds_of
from hullrules.presentation.language import ENGLISH
from hullrules.rulebook.inputs import NO_CHECK_EXPECTED, SHIP, Input, InputValue, Kind
from hullrules.web.workbench.drafts import Draft, as_far_as_usable, draft_of
from hullrules.web.workbench.exchange import Exchange
from hullrules.web.workbench.protocol import Answer

_ANSWERS = {True: "yes", False: "no"}
_YES_OR_NO = ("option", "alteration_affects_class")


class Field(NamedTuple):
    """A blank under the name that an edit gives it. `options` pairs what is entered with what is shown."""

    name: str
    blank: Blank
    options: list[tuple[str, str]]


def form(exchange: Exchange) -> Answer:
    """What was typed keeps its field, and so does each input that an open result asks for."""
    book, tr, draft = exchange.book, exchange.tr, draft_of(exchange, exchange.asked.hull)
    fields, known = as_far_as_usable(book, draft)
    kinds = kinds_of(book, known.vessel)
    checked = hullrules.check(draft.fleet).vessels[0] if draft.fleet else None
    wanted = set(_wanted(kinds, checked)) if checked else set()
    stated = stated_texts(book, draft.stated, exchange.opened.fleet.notation)
    found = sections(
        book,
        known,
        hullrules.readable_inputs(fields, rules=book),
        tr,
        also={exchange.asked.focused, *wanted, *draft.edits, *(one.field for one in draft.problems)},
        settled=stated,
    )
    altered = BlankGroup(tr("Alteration after the contract"), alteration_entries(tr), is_rare=True)

    def field(component: str, blank: Blank) -> Field:
        declared = kinds[component or SHIP].inputs.get(blank.name)
        is_answer = declared.type == "boolean" if declared else blank.name in _YES_OR_NO
        values = tuple(_ANSWERS.values()) if is_answer else declared.choices if declared else blank.choices
        options = list(zip(values, blank.choices, strict=True))
        return Field(f"{component}.{blank.name}".lstrip("."), blank, options)

    def fields_of(component: str, group: BlankGroup) -> list[Field]:
        return [field(component, blank) for blank in group.entries if component or blank.name != "design"]

    page = exchange.render(
        "form.html",
        draft=draft,
        sections=[one._replace(groups=[*one.groups, altered]) if one.component else one for one in found],
        fields_of=fields_of,
        stated=stated,
        wanted=wanted,
        kinds=hullrules.component_kinds(lang=tr.code, rules=book),
        names=sorted(names := _names_taken(draft, kinds)),
        free_name=lambda kind: next(one for one in _names_for(kind) if one.casefold() not in names),
        lacking=list(dict.fromkeys(one.kind for one in checked.not_described)) if checked else [],
    )
    return Answer(parts={"form": page})


def field_of(kinds: Mapping[str, Kind], component: str, missing: str) -> str:
    """The field of an input that one of a component's results asks for."""
    is_own = "." not in missing and (missing in kinds[component].inputs or missing in kinds[component].links)
    return (f"{component}.{missing}" if is_own else missing).removeprefix(f"{SHIP}.")


def typed_text(declared: Input, value: InputValue, notation: Notation) -> str:
    """What one would type to get this value, in either language."""
    text = value_text(declared, value, ENGLISH)
    return text.replace(".", notation.decimal_mark or ".") if declared.is_numeric else text


def stated_texts(book: hullrules.RuleBook, vessel: hullrules.Vessel | None, notation: Notation) -> dict[str, str]:
    """By field, what the files say of a hull."""
    if vessel is None:
        return {}
    history, kinds = vessel.history, kinds_of(book, vessel)
    texts = {name: str(day) for name in DATE_FIELDS if (day := getattr(history, name))}
    texts |= {"hull": vessel.hull, "adopt": ", ".join(sorted(vessel.adopt)), "option": "yes" * history.option}
    for component, affects_class, contracted, submitted in history.alterations:
        texts[f"{component}.alteration_affects_class"] = _ANSWERS[affects_class]
        texts[f"{component}.alteration_contracted"] = str(contracted or "")
        texts[f"{component}.alteration_submitted"] = str(submitted or "")
    for component, own in hullrules.vessel_fields(vessel).get("components", {}).items():
        texts |= {f"{component}.{name}": own[name] for name in ("kind", *kinds[component].links) if name in own}
    for component, inputs in {SHIP: vessel.ship, **vessel.components}.items():
        for name, value in inputs.merged.items():
            texts[field_of(kinds, component, name)] = typed_text(kinds[component].inputs[name], value, notation)
    return texts


def _wanted(kinds: Mapping[str, Kind], checked: VesselCheck) -> Iterator[str]:
    """The fields that would close what is open."""
    yield from (field_of(kinds, one.component, name) for one in checked.results for name in one.missing)
    yield from (field_of(kinds, one.component, one.left_out) for one in checked.not_described)
    yield from (f"{one.component}.{NO_CHECK_EXPECTED}" for one in checked.unexamined)
    yield from (one.input for one in checked.superseded if one.input and not one.compared)


def _names_taken(draft: Draft, kinds: Mapping[str, Kind]) -> set[str]:
    """With those of removed components, whose inputs a new one must not inherit."""
    return {name.casefold() for name in (*kinds, *(draft.stated.components if draft.stated else ()))}


def _names_for(kind: str) -> Iterator[str]:
    yield kind
    yield from (f"{kind}_{number}" for number in count(2))
