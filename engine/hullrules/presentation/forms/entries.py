"""What a template asks for, whichever form it takes."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from hullrules.errors import NOWHERE, refusal
from hullrules.intake.fields import ALTERATION_FIELDS, DATE_FIELDS, DESCRIPTIONS
from hullrules.intake.names import Names
from hullrules.rulebook.inputs import SHIP, Input, Kind, Words
from hullrules.rulebook.model import RuleBook

_YES, _NO = Words("yes", "はい"), Words("no", "いいえ")
_REQUIRED = Words("required", "必須")
_IF_EMPTY = Words("if empty: {}", "空欄の場合: {}")
_ROWS = Words("{}; with ; between rows", "{}（行は ; で区切る）")
_LINK = Words("Name of its {}, if there are several", "対応する{}の名前（複数ある場合）")
_HISTORY = Words("Hull and contract", "船番及び契約")


class Blank(NamedTuple):
    """One thing to fill in."""

    name: str
    description: str
    cell: Literal["number", "text", "date"] = "text"
    unit: str = ""
    allowed: str = ""
    choices: tuple[str, ...] = ()


class BlankGroup(NamedTuple):
    """`component` and `kind` are empty for the ship's own fields."""

    title: str
    entries: list[Blank]
    component: str = ""
    kind: str = ""


def said(words: Words, lang: str) -> str:
    """In the language, or else in English, on one line."""
    return " ".join(((lang == "ja" and words.ja) or words.en).split())


def sections(book: RuleBook, wanted: Sequence[str], lang: str) -> list[BlankGroup]:
    """The history, the ship, and then each component wanted."""
    ship = book.kinds[SHIP]
    found = [
        BlankGroup(said(_HISTORY, lang), list(_history(book, lang))),
        BlankGroup(said(ship.title, lang), [_input(declared, lang) for declared in ship.declared_inputs.values()]),
    ]
    components = _components(book, wanted)
    kinds = [kind.name for kind in components.values()]
    for name, kind in components.items():
        links = [
            Blank(link, said(_LINK, lang).format(said(book.kinds[link].title, lang)), choices=_named(components, link))
            for link in kind.links
            if kinds.count(link) > 1
        ]
        inputs = [_input(declared, lang) for declared in kind.declared_inputs.values()]
        found.append(BlankGroup(said(kind.title, lang), links + inputs, name, kind.name))
    return found


def alteration_entries(lang: str) -> list[Blank]:
    """The blanks that describe an alteration."""
    return [_field(name, words, lang) for name, words in ALTERATION_FIELDS.items()]


def _named(components: dict[str, Kind], kind: str) -> tuple[str, ...]:
    return tuple(name for name, other in components.items() if other.name == kind)


def _components(book: RuleBook, wanted: Sequence[str]) -> dict[str, Kind]:
    components: dict[str, Kind] = {}
    kinds = Names(book).kinds
    for written in (written for written in wanted if written != SHIP):
        name, _, kind = written.rpartition("=")
        if not (found := kinds.find(kind)):
            raise refusal(NOWHERE, "KIND", f"'{kind}' is no kind{kinds.hint(kind)} ('hullrules template' lists them)")
        name = name or found.name
        if not re.fullmatch(r"[^\W\d][\w-]*", name) or name.casefold() in (SHIP, "null"):
            raise refusal(NOWHERE, "KIND", f"a component cannot be called '{name}'; use letters, digits and _")
        if name.casefold() in map(str.casefold, components):
            raise refusal(NOWHERE, "KIND", f"'{name}' stands twice; give each a name, as in port={found.name}")
        components[name] = book.kinds[found.name]
    return components


def _history(book: RuleBook, lang: str) -> Iterator[Blank]:
    for name, words in DESCRIPTIONS.items():
        entry = _field(name, words, lang)
        if name in ("hull", "contract_signed"):
            entry = entry._replace(allowed="; ".join(filter(None, (entry.allowed, said(_REQUIRED, lang)))))
        elif name == "adopt":
            open_to_choice = (one.id for one in book.amendments.values() if one.adoptable)
            entry = entry._replace(allowed=", ".join(open_to_choice))
        yield entry


def _field(name: str, words: Words, lang: str) -> Blank:
    if name in ("option", "alteration_affects_class"):
        answers = (said(_YES, lang), said(_NO, lang))
        return Blank(name, said(words, lang), allowed=", ".join(answers), choices=answers)
    if name in DATE_FIELDS or name in ALTERATION_FIELDS:
        return Blank(name, said(words, lang), "date", allowed="YYYY-MM-DD")
    return Blank(name, said(words, lang))


def _input(declared: Input, lang: str) -> Blank:
    values = (True, False) if declared.type == "boolean" else declared.choices
    choices = tuple(_shown(declared, value, lang) for value in values)
    bounds = {">=": declared.at_least, ">": declared.above, "<=": declared.at_most, "<": declared.below}
    allowed = [
        ", ".join(choices),
        "1:20, 0.05" if declared.type == "ratio" else "",
        ", ".join(f"{sign} {bound:.10g}" for sign, bound in bounds.items() if bound is not None),
        said(_ROWS, lang).format(" ".join(declared.columns)) if declared.columns else "",
    ]
    if declared.default is not None:
        meaning = declared.default_means if lang == "en" else ""
        allowed.append(said(_IF_EMPTY, lang).format(meaning or _shown(declared, declared.default, lang)))
    return Blank(
        declared.name,
        said(declared.description, lang),
        "number" if declared.type in ("number", "integer") else "text",
        declared.unit,
        "; ".join(filter(None, allowed)),
        choices,
    )


def _shown(declared: Input, value: object, lang: str) -> str:
    if isinstance(value, bool):
        return said(_YES if value else _NO, lang)
    if isinstance(value, float):
        return f"{value:.10g}"
    return declared.japanese(str(value)) if lang == "ja" else str(value)
