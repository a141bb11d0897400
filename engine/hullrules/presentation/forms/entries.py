"""What a template asks for, whichever form it takes."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from datetime import date
from typing import Literal, NamedTuple

from hullrules.errors import NOWHERE, refusal
from hullrules.intake.fields import ALTERATION_FIELDS, DATE_FIELDS, DESCRIPTIONS
from hullrules.intake.known import Known
from hullrules.intake.names import Names
from hullrules.messages import message
from hullrules.presentation.language import Language
from hullrules.rulebook.inputs import SHIP, Input, InputValue, Words
from hullrules.rulebook.model import RuleBook


class Blank(NamedTuple):
    """One thing to fill in, with its `value` if that is known already."""

    name: str
    description: str
    cell: Literal["number", "text", "date"] = "text"
    unit: str = ""
    allowed: str = ""
    choices: tuple[str, ...] = ()
    value: str | float | date | None = None
    # Two pieces of `allowed`: the form of a table, and what an empty blank amounts to.
    columns: str = ""
    default: str = ""


class BlankGroup(NamedTuple):
    """Blanks under one subheading, or under none if `title` is empty."""

    title: str
    entries: list[Blank]
    is_rare: bool = False


class FormSection(NamedTuple):
    """`component` and `kind` are empty for the ship's own fields."""

    title: str
    groups: list[BlankGroup]
    component: str = ""
    kind: str = ""


def said(words: Words, tr: Language) -> str:
    """On one line."""
    return " ".join(tr.of(words).split())


def components_wanted(book: RuleBook, wanted: Sequence[str]) -> dict[str, str]:
    """The name and the kind for each KIND or NAME=KIND."""
    components: dict[str, str] = {}
    kinds = Names(book).kinds
    for written in (written for written in wanted if written != SHIP):
        name, _, kind = written.rpartition("=")
        if not (found := kinds.find(kind)):
            raise refusal(
                NOWHERE,
                "KIND",
                message(
                    "'{kind}' is no kind{hint} ('hullrules template' lists them)", kind=kind, hint=kinds.hint(kind)
                ),
            )
        name = name or found.name
        if not re.fullmatch(r"[^\W\d][\w-]*", name) or name.casefold() in (SHIP, "null"):
            raise refusal(
                NOWHERE, "KIND", message("a component cannot be called '{name}'; use letters, digits and _", name=name)
            )
        if name.casefold() in map(str.casefold, components):
            raise refusal(
                NOWHERE,
                "KIND",
                message("'{name}' stands twice; give each a name, as in port={kind}", name=name, kind=found.name),
            )
        components[name] = found.name
    return components


def sections(
    book: RuleBook,
    known: Known,
    readable: Mapping[str, Collection[str]] | None,
    tr: Language,
    also: Collection[str] = (),
    settled: Collection[str] | None = None,
) -> list[FormSection]:
    """The history, the ship, and then each component. They have what is stated, and what is `readable` or else all.

    The last two name inputs as a register does: those to have in any case, and those that are not rarely needed if
    that is not just what is stated.
    """
    vessel = known.vessel

    def groups_of(component: str, kind: str, stated: Mapping[str, InputValue]) -> list[BlankGroup]:
        prefix, inputs = "" if component == SHIP else f"{component}.", book.kinds[kind].inputs.values()
        shown = [
            one
            for one in inputs
            if one.name in stated
            or prefix + one.name in also
            or (one.is_declared and (readable is None or one.name in readable[component]))
        ]
        usual = stated.keys() if settled is None else {one.name for one in shown if prefix + one.name in settled}
        return _groups(book, kind, shown, stated, usual, tr)

    ship = groups_of(SHIP, SHIP, vessel.ship.merged)
    found = [
        FormSection(tr("Hull and contract"), [BlankGroup("", list(_history(book, known, tr)))]),
        FormSection(said(book.kinds[SHIP].title, tr), ship),
    ]
    for name, kind, _ in vessel.parts:
        named = known.links.get(name, {})
        links = [
            Blank(
                link,
                tr("Name of its {kind}, if there are several", kind=said(book.kinds[link].title, tr)),
                choices=options,
                value=named.get(link),
            )
            for link in book.kinds[kind].links
            if len(options := tuple(part.name for part in vessel.parts if part.kind == link)) > 1
            or link in named
            or (options and f"{name}.{link}" in also)
        ]
        groups = groups_of(name, kind, vessel.components[name].merged)
        found.append(FormSection(said(book.kinds[kind].title, tr), [BlankGroup("", links), *groups], name, kind))
    return found


def alteration_entries(tr: Language) -> list[Blank]:
    """The blanks that describe an alteration."""
    return [_field(name, words, tr) for name, words in ALTERATION_FIELDS.items()]


def _groups(
    book: RuleBook, name: str, shown: list[Input], stated: Mapping[str, InputValue], usual: Set[str], tr: Language
) -> list[BlankGroup]:
    kind, groups = book.kinds[name], []
    rare = {output.given for rule in book.rules_of(name) for output in rule.outputs.values()}
    rare |= {one.name for one in shown if one.derivation and one.derivation.source_name in stated}
    rare = (rare | {one.name for one in shown if one.default is not None or one.overrides}) - usual
    for group, words in kind.groups.items():
        title = said(words, tr) if len(kind.groups) > 1 else ""
        seldom = tr("{group}: rarely needed", group=title) if title else tr("Rarely needed")
        blanks = [_input(one, stated.get(one.name), tr) for one in shown if one.group == group]
        groups.append(BlankGroup(title, [one for one in blanks if one.name not in rare]))
        groups.append(BlankGroup(seldom, [one for one in blanks if one.name in rare], is_rare=True))
    return [group for group in groups if group.entries]


def _history(book: RuleBook, known: Known, tr: Language) -> Iterator[Blank]:
    vessel = known.vessel
    stated = {name: getattr(vessel.history, name) for name in DATE_FIELDS}
    stated |= {"hull": vessel.hull, "adopt": ", ".join(sorted(vessel.adopt)) or None}
    stated |= {"option": tr("yes")} if vessel.history.option else {}
    for name, words in DESCRIPTIONS.items():
        entry = _field(name, words, tr)._replace(value=None if name in known.lacking else stated.get(name))
        if name in ("hull", "contract_signed"):
            entry = entry._replace(allowed="; ".join(filter(None, (entry.allowed, tr("must be given")))))
        elif name == "adopt":
            open_to_choice = (one.id for one in book.amendments.values() if one.adoptable)
            entry = entry._replace(allowed=", ".join(open_to_choice))
        yield entry


def _field(name: str, words: Words, tr: Language) -> Blank:
    if name in ("option", "alteration_affects_class"):
        answers = (tr("yes"), tr("no"))
        return Blank(name, said(words, tr), allowed=", ".join(answers), choices=answers)
    if name in DATE_FIELDS or name in ALTERATION_FIELDS:
        return Blank(name, said(words, tr), "date", allowed="YYYY-MM-DD")
    return Blank(name, said(words, tr))


def _input(declared: Input, stated: InputValue | None, tr: Language) -> Blank:
    values = (True, False) if declared.type == "boolean" else declared.choices
    choices = tuple(value_text(declared, value, tr) for value in values)
    bounds = {">=": declared.at_least, ">": declared.above, "<=": declared.at_most, "<": declared.below}
    columns = tr("{columns}; with ; between rows", columns=" ".join(declared.columns)) if declared.columns else ""
    default = ""
    if declared.default is not None:
        default = tr(
            "if empty: {default}", default=_meaning(declared, tr) or value_text(declared, declared.default, tr)
        )
    allowed = [
        ", ".join(choices),
        "1:20, 0.05" if declared.type == "ratio" else "",
        ", ".join(f"{sign} {bound:.10g}" for sign, bound in bounds.items() if bound is not None),
        columns,
        default,
    ]
    is_number = declared.type in ("number", "integer")
    return Blank(
        declared.name,
        said(declared.description, tr),
        "number" if is_number else "text",
        declared.unit,
        "; ".join(filter(None, allowed)),
        choices,
        None
        if stated is None
        else stated
        if is_number and isinstance(stated, float)
        else value_text(declared, stated, tr),
        columns,
        default,
    )


def _meaning(declared: Input, tr: Language) -> str:
    """What the default amounts to, if that can be said in the language."""
    meaning = declared.default_means and tr(declared.default_means)
    return meaning if tr.code == "en" or meaning != declared.default_means else ""


def value_text(declared: Input, value: InputValue, tr: Language) -> str:
    """As text that reads back as the same value."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, tuple):
        return "; ".join(" ".join(map(number_text, row)) for row in value)
    if isinstance(value, str):
        return declared.japanese(value) if tr.code == "ja" else value
    if declared.type == "ratio" and value > 0 and 1 / float(run := f"{1 / value:g}") == value:
        return f"1:{run}"
    return number_text(value)


def number_text(number: float) -> str:
    """With every digit, and no point after a whole number."""
    return repr(float(number)).removesuffix(".0")
