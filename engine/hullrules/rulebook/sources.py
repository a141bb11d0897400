"""Reads the layers of files and lays each overlay over what is below it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from hullrules.errors import InputError, Place, Problem, hint, refusal
from hullrules.files.yaml_tree import Map, Text, Tree, read_yaml
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.defined_names import DefinedNames
from hullrules.rulebook.folders import Layer
from hullrules.rulebook.scopes import Scope, Shadowed, scope_of

# The key that tells what a file is.
_FILE_KEYS = (
    "id",
    "amends",
    "amendment",
    "corrects",
    "clauses_of",
    "kind",
    "choice_names",
    "former_titles",
    "books",
    "references",
    "drawings_of",
)


class AmendmentSource(NamedTuple):
    """An amendment's file as one layer leaves it."""

    layer: int
    overlay: str
    tree: Map
    file: schema.AmendmentFile


class RuleSource(NamedTuple):
    """A rule's file, and what each overlay adds to it."""

    layer: int
    file: schema.RuleFile
    additions: list[tuple[int, schema.RuleAddition]]


@dataclass
class Sources:
    """Every file of the rule book, read but not compiled."""

    books: dict[Text, schema.BookEntry] = field(default_factory=dict)
    references: dict[Text, schema.ReferenceEntry] = field(default_factory=dict)
    kinds: list[schema.KindFile] = field(default_factory=list)
    choice_names: list[schema.ChoiceNamesFile] = field(default_factory=list)
    drawings: list[schema.DrawingsFile] = field(default_factory=list)
    # Each amendment as first written, then as each overlay corrects it.
    amendments: dict[str, list[AmendmentSource]] = field(default_factory=dict)
    rules: dict[str, RuleSource] = field(default_factory=dict)
    clause_lists: list[schema.ClauseListFile] = field(default_factory=list)
    layer_count: int = 1
    # By built-in file, where there is an overlay.
    scopes: dict[str, Scope] = field(default_factory=dict)
    # Each built-in name that an overlay has for something else, and what the built-in thing is called instead.
    renamed: tuple[tuple[str, str], ...] = ()
    # Each rule and symbol that an overlay restates, and that the rule no longer has.
    dropped: tuple[tuple[str, str], ...] = ()
    # What an overlay's writer should know, though nothing is wrong.
    warnings: list[Problem] = field(default_factory=list)


def for_kind(name: Text, kind: str) -> Text:
    """The id of a rule or value, as another kind has it."""
    return Text(f"{kind}.{name.partition('.')[2]}").at(name.place)


def rules_by_kind(sources: Sources) -> dict[str, RuleSource]:
    """Each rule, and a copy of it for each further kind that its file serves."""
    rules = dict(sources.rules)
    for source in sources.rules.values():
        file = source.file
        for kind in file.also_for:
            if (name := for_kind(file.id, kind)) in rules:
                raise refusal(
                    kind.place,
                    "also_for",
                    message("'{name}' is also defined in {file}", name=name, file=rules[name].file.place.file),
                )
            values = {for_kind(value, kind): entry for value, entry in file.values.items()}
            rules[str(name)] = source._replace(file=file.model_copy(update={"id": name, "values": values}))
    return rules


def read_sources(stack: Sequence[Layer], contents: Mapping[Path, bytes] | None = None) -> Sources:
    """`contents` has the files' bytes, if they have been read already."""
    sources = Sources(layer_count=len(stack))
    problems: list[Problem] = []
    read: list[list[tuple[Place, Tree]]] = [[] for _ in stack]
    for layer, trees in zip(stack, read, strict=True):
        for path in layer.files:
            try:
                trees.append((Place(str(path)), read_yaml(path, contents[path] if contents else None)))
            except InputError as error:
                problems += error.problems
    if len(stack) > 1:
        own = DefinedNames.of(tree for trees in read[1:] for _, tree in trees)
        shadowed = Shadowed(DefinedNames.of(tree for _, tree in read[0]), own)
        sources.scopes = {place.file: scope_of(tree, shadowed) for place, tree in read[0] if isinstance(tree, Map)}
        sources.renamed, sources.dropped = tuple(shadowed.renamed()), tuple(shadowed.dropped())
    for number, (layer, trees) in enumerate(zip(stack, read, strict=True)):
        # A file that amends a rule may sort before the one that defines it.
        for place, tree in sorted(trees, key=lambda entry: isinstance(entry[1], Map) and "amends" in entry[1]):
            try:
                _add_file(sources, tree, place, number, layer.overlay)
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*problems)
    return sources


def _add_file(sources: Sources, tree: Tree, place: Place, layer: int, overlay: str) -> None:
    if not isinstance(tree, Map) or not (key := next((key for key in _FILE_KEYS if key in tree), None)):
        raise refusal(
            place, "", message("is not a rule book file: it has none of the keys {keys}", keys=", ".join(_FILE_KEYS))
        )
    match key:
        case "id":
            rule = schema.read_entry(schema.RuleFile, tree, sources.scopes)
            if (earlier := sources.rules.get(rule.id)) and earlier.layer == layer:
                raise refusal(
                    rule.id.place,
                    "id",
                    message("'{rule}' is also defined in {file}", rule=rule.id, file=earlier.file.place.file),
                )
            # A replacement must not leave the other kinds without the check, unless it says so.
            if earlier and "also_for" not in tree:
                rule = rule.model_copy(update={"also_for": earlier.file.also_for})
            if earlier and not rule.replaces and earlier.file.clause.items().isdisjoint(rule.clause.items()):
                cause = message(
                    "replaces the rule '{rule}', which cites another clause; a rule beside it needs another id",
                    rule=rule.id,
                )
                sources.warnings.append(Problem(rule.id.place, "id", cause))
            sources.rules[str(rule.id)] = RuleSource(layer, rule, [])
        case "amends":
            addition = schema.read_entry(schema.RuleAddition, tree, sources.scopes)
            if (name := addition.amends) not in sources.rules:
                raise refusal(
                    name.place,
                    "amends",
                    message("there is no rule '{name}'{hint}", name=name, hint=hint(name, sources.rules)),
                )
            if sources.rules[name].file.alias:
                cause = message("'{name}' is only an alias now, so this file has no effect", name=name)
                sources.warnings.append(Problem(name.place, "amends", cause))
            else:
                sources.rules[name].additions.append((layer, addition))
        case "amendment":
            amendment = schema.read_entry(schema.AmendmentFile, tree, sources.scopes)
            if (name := amendment.amendment) in sources.amendments:
                raise refusal(
                    name.place,
                    "amendment",
                    message("'{name}' exists already; to change it, write 'corrects'", name=name),
                )
            sources.amendments[str(name)] = [AmendmentSource(layer, overlay, tree, amendment)]
        case "corrects":
            _correct_amendment(sources, tree, layer, overlay)
        case "clauses_of":
            sources.clause_lists.append(schema.read_entry(schema.ClauseListFile, tree, sources.scopes))
        case "kind":
            sources.kinds.append(schema.read_entry(schema.KindFile, tree, sources.scopes))
        case "choice_names" | "former_titles":
            sources.choice_names.append(schema.read_entry(schema.ChoiceNamesFile, tree, sources.scopes))
        case "drawings_of":
            sources.drawings.append(schema.read_entry(schema.DrawingsFile, tree, sources.scopes))
        case _:
            declared = schema.read_entry(schema.BooksFile, tree, sources.scopes)
            sources.books.update(declared.books)
            sources.references.update(declared.references)


def _correct_amendment(sources: Sources, correction: Map, layer: int, overlay: str) -> None:
    name = correction["corrects"]
    if not isinstance(name, Text) or name not in sources.amendments:
        cause = message("there is no amendment '{name}'{hint}", name=name, hint=hint(str(name), sources.amendments))
        raise refusal(correction.place, "corrects", cause)
    tree = Map({key: value for key, value in correction.items() if key != "corrects"})
    tree.place = correction.place
    # A stated date replaces an assumed one, and a stated day of entry into force replaces "between".
    superseded = {"assumed"} if "cut_off" in tree else set()
    superseded |= {"assumed", "between", "likely_between"} if "in_force" in tree else set()
    below = sources.amendments[name][-1].tree
    tree.update({key: value for key, value in below.items() if key not in tree and key not in superseded})
    sources.amendments[name].append(
        AmendmentSource(layer, overlay, tree, schema.read_entry(schema.AmendmentFile, tree, sources.scopes))
    )
