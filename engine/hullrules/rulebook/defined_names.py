"""Lists the names that the files of some layers define, before those files are read in full."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from hullrules.files.yaml_tree import Map, Seq, Text
from hullrules.rulebook.inputs import SHIP

# A kind, and the name of one of its inputs, values or rules.
Member: TypeAlias = tuple[str, str]
_PROSE = ("title", "description", "otherwise", "reason", "requirement", "note", "change", "clause", "examples")


class Value(NamedTuple):
    """`name` is the value's own, which the id of one of its load cases starts with."""

    name: str
    rule: Member
    unit: str
    symbol: str


@dataclass
class DefinedNames:
    """It takes what it can from a file that is wrong; reading that file reports the fault."""

    amendments: set[str] = field(default_factory=set)
    kinds: set[str] = field(default_factory=set)
    # Each with all the kinds that its file serves.
    inputs: dict[Member, tuple[str, ...]] = field(default_factory=dict)
    rules: dict[Member, tuple[str, ...]] = field(default_factory=dict)
    values: dict[Member, Value] = field(default_factory=dict)
    # The rules that say that they replace one of the same id.
    replacing: set[Member] = field(default_factory=set)
    # The symbols of kinds' own conditions.
    kind_symbols: set[Member] = field(default_factory=set)
    # By rule, defined or amended: its symbols, the words of its formulas, and the members that it names in full.
    symbols: dict[Member, set[str]] = field(default_factory=dict)
    words: dict[Member, set[str]] = field(default_factory=dict)
    sources: dict[Member, set[Member]] = field(default_factory=dict)

    @classmethod
    def of(cls, trees: Iterable[Any]) -> "DefinedNames":
        found = cls()
        for tree in (tree for tree in trees if isinstance(tree, Map)):
            if "id" in tree or "amends" in tree:
                found._add_rule(tree)
            elif "amendment" in tree:
                found.amendments.add(str(tree["amendment"]))
            elif "kind" in tree:
                found._add_kind(tree)
        return found

    def _add_kind(self, tree: Map) -> None:
        kinds = kinds_served(tree)
        self.kinds |= {kinds[0]} if "title" in tree else set()
        self.inputs |= {(kind, str(name)): kinds for kind in kinds for name in _mapping(tree, "inputs")}
        self.kind_symbols |= {(kind, str(name)) for kind in kinds for name in _mapping(tree, "symbols")}

    def _add_rule(self, tree: Map) -> None:
        kinds, name = kinds_served(tree), str(tree.get("id") or tree.get("amends")).partition(".")[2]
        stated = {name: tree["value"]} if "value" in tree else {}
        stated |= {str(key).partition(".")[2]: entry for key, entry in _mapping(tree, "values").items()}
        sources = [
            str(one).partition(" in ")[0].strip() for text in _texts(tree) for one in _mapping(text, "symbols").values()
        ]
        for kind in kinds:
            rule = kind, name
            self.rules |= {rule: kinds} if "id" in tree else {}
            self.replacing |= {rule} if str(tree.get("replaces")).lower() == "true" else set()
            self.symbols.setdefault(rule, set()).update(rule_symbols(tree))
            self.words.setdefault(rule, set()).update(_words(tree))
            parts = (source.partition(".") for source in sources if "." in source)
            self.sources.setdefault(rule, set()).update((owner or kind, member) for owner, _, member in parts)
            for own, entry in ((own, entry) for own, entry in stated.items() if isinstance(entry, Map)):
                value = Value(own, rule, str(entry.get("unit") or ""), str(entry.get("symbol")))
                self.values |= {
                    (kind, one): value for one in (own, *(f"{own}_{case}" for case in _mapping(tree, "cases")))
                }

    def is_value(self, member: Member) -> bool:
        """Whether a symbol that names it stands for a value. One that only shows its input leaves the name to that."""
        return member in self.values and not (member in self.inputs and self.values[member].symbol == member[1])


def kinds_served(tree: Map) -> tuple[str, ...]:
    """The kind whose inputs a file names by their names alone, and any others that it serves in the same way."""
    own = next((tree[key] for key in ("id", "amends", "kind", "drawings_of") if tree.get(key)), SHIP)
    named = (
        *(own if isinstance(own, Seq) else [own]),
        *(more if isinstance(more := tree.get("also_for"), Seq) else ()),
    )
    return tuple(str(one).partition(".")[0] for one in named)


def rule_symbols(tree: Map) -> set[str]:
    """Those that a rule's file defines, in any revision or load case."""
    parts = [_mapping(text, key) for text in _texts(tree) for key in ("symbols", "former_symbols", "let")]
    parts += [_mapping(text["cases"], name) for text in _texts(tree) for name in _mapping(text, "cases")]
    return {str(name) for part in parts for name in part}


def _texts(tree: Map) -> list[Any]:
    return [tree, *(revisions if isinstance(revisions := tree.get("revisions"), Seq) else ())]


def _mapping(tree: object, key: str) -> Map:
    return found if isinstance(tree, Map) and isinstance(found := tree.get(key), Map) else Map()


def _words(tree: object) -> Iterator[str]:
    if isinstance(tree, Text):
        yield from re.findall(r"(?<![\w.])\w+(?![\w.])", tree)
    elif isinstance(tree, Map):
        yield from (word for key, part in tree.items() if key not in _PROSE for word in _words(part))
    elif isinstance(tree, Seq):
        yield from (word for part in tree for word in _words(part))
