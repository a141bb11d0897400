"""Resolves the names in a file to what its own layer means by them.

An overlay keeps every name that it defines. Where the built-in book has the same name, the built-in files go on meaning
their own thing, which the compiled book holds under a prefix. `schema` says what each field of a file names.
"""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from hullrules.files.yaml_tree import Map
from hullrules.rulebook.defined_names import DefinedNames, Member, kinds_served, rule_symbols
from hullrules.rulebook.inputs import INPUT, SHIP

PREFIX = "built_in_"


@cache
def _shared_names() -> dict[str, set[str]]:
    """The rules and symbols that overlays were first written against, and restate by using the name alone.

    The file never changes. Any other id or symbol may be younger than an overlay, and so is not shared unasked.
    """
    listed = json.loads(Path(__file__).with_name("shared_names.json").read_text(encoding="utf-8"))
    return {rule: set(symbols.split()) for rule, symbols in listed.items()}


class Shadowed:
    """The built-in names that the overlays define too."""

    def __init__(self, built_in: DefinedNames, own: DefinedNames) -> None:
        self.built_in, self.own = built_in, own
        self.amendments = built_in.amendments & own.amendments
        # A component names another by a field that is called as its kind, so kinds and inputs share their names.
        self.kinds = built_in.kinds & {name for kind, name in own.inputs if kind != SHIP}
        self.kinds |= {kind for kind in built_in.kinds & own.kinds if self._is_another_kind(kind)}
        symbols = {(rule[0], symbol) for rule, defined in own.symbols.items() for symbol in defined}
        inputs = {*own.inputs, *(symbols & built_in.kind_symbols)}
        inputs |= {
            (kind, name) for kind, name in built_in.inputs if name in own.kinds - built_in.kinds and kind != SHIP
        }
        self.inputs = self._in_every_kind(inputs, built_in.inputs)
        rules = {rule for rule in built_in.rules.keys() & own.rules.keys() if not self._replaces(rule)}
        # An overlay that names its own input in full means that input, unless it may have had the value in view.
        named = {
            (rule[0], member) for rule, sources in own.sources.items() for member in sources if member in own.inputs
        }
        taken = {*own.values, *(member for kind, member in named if kind != member[0] or member in built_in.inputs)}
        offered = (
            (member[0], value.name, value.rule)
            for member, value in built_in.values.items()
            if member in taken and (value.rule in rules or value.rule not in own.rules)
        )
        values = {
            (other, name) for kind, name, rule in offered if kind not in self.kinds for other in built_in.rules[rule]
        }
        # A rule's first value has the rule's own id, so the two go together.
        rules |= {member for member in values if built_in.values[member].rule == member}
        self.rules = self._in_every_kind(rules, built_in.rules)
        values |= {rule for rule in self.rules if rule in built_in.values and built_in.values[rule].rule == rule}
        self.values = {member for member, value in built_in.values.items() if (member[0], value.name) in values}

    def _in_every_kind(self, members: set[Member], served: Mapping[Member, tuple[str, ...]]) -> set[Member]:
        """What one file declares for several kinds has one name in all of them."""
        shared = (one for one in members if one[0] not in self.kinds)
        return {(other, name) for kind, name in shared for other in served.get((kind, name), [kind])}

    def _is_another_kind(self, kind: str) -> bool:
        """An overlay may repeat a kind's title to add to it. It then uses that kind, or at least fits in with it."""
        built_in, own = self.built_in, self.own
        theirs, ours = ({name for owner, name in one.inputs if owner == kind} for one in (built_in, own))
        named = {word for rule, words in own.words.items() if rule[0] == kind for word in words}
        named |= {name for sources in own.sources.values() for owner, name in sources if owner == kind}
        borrowed = {name for owner, name in built_in.values.keys() - own.values.keys() if owner == kind} | theirs - ours
        amends = any(rule[0] == kind for rule in own.words.keys() - own.rules.keys())
        return kind != SHIP and bool(theirs & ours) and not amends and named.isdisjoint(borrowed)

    def _replaces(self, rule: Member) -> bool:
        """A rule with a built-in one's id replaces it, if it can stand in for it and was written with it in view."""
        built_in, own = self.built_in, self.own
        if rule in own.replacing or self._shared_symbols(rule) is None:
            return rule in own.replacing
        read = {member for other, sources in built_in.sources.items() if other not in own.rules for member in sources}
        needed = [(member, one) for member, one in built_in.values.items() if one.rule == rule and member in read]
        offers = all(
            member in own.values and own.values[member].unit == one.unit
            for member, one in needed
            if built_in.is_value(member)
        )
        return offers and not any((rule[0], word) in self.inputs for word in built_in.words[rule] & own.words[rule])

    def _shared_symbols(self, rule: Member) -> set[str] | None:
        return _shared_names().get(f"{self.built_in.rules[rule][0]}.{rule[1]}")

    def symbols(self, rule: Member) -> set[str]:
        """Those of a built-in rule that an overlay's revision uses for something of its own."""
        own, used = self.own, self.own.words.get(rule, set()) if rule not in self.own.rules else set()
        meant = {name for name in used if name in own.symbols[rule] or (rule[0], name) in own.inputs}
        return (meant & self.built_in.symbols[rule]) - (self._shared_symbols(rule) or set())

    def dropped(self) -> Iterator[tuple[str, str]]:
        """Each rule and symbol that an overlay restates to no effect, because the rule has since lost that symbol."""
        for rule in sorted((self.own.symbols.keys() - self.own.rules.keys()) & self.built_in.rules.keys()):
            gone = (self._shared_symbols(rule) or set()) - self.built_in.symbols[rule] - self.own.words[rule]
            yield from ((".".join(rule), name) for name in sorted(gone & self.own.symbols[rule]))

    def renamed(self) -> Iterator[tuple[str, str]]:
        """Each name that users can meet, with the one that the built-in thing has in its place."""
        inputs = {name for _, name in self.inputs & self.built_in.inputs.keys()}
        yield from ((name, PREFIX + name) for name in sorted(self.amendments | self.kinds | inputs))
        ids = self.rules | {(member[0], self.built_in.values[member].name) for member in self.values}
        yield from ((f"{kind}.{name}", f"{kind}.{PREFIX}{name}") for kind, name in sorted(ids))


@dataclass(frozen=True)
class Scope:
    """What a built-in file means by each name. `kinds` are those whose inputs it names by their names alone."""

    shadowed: Shadowed
    kinds: tuple[str, ...]
    # A rule's own symbols, and those of them that an overlay's revision has for something else.
    symbols: frozenset[str] = frozenset()
    hidden_symbols: frozenset[str] = frozenset()

    def amendment(self, name: str) -> str:
        return PREFIX * (name in self.shadowed.amendments) + name

    def kind(self, name: str) -> str:
        return PREFIX * (name in self.shadowed.kinds) + name

    def _member(self, full_name: str, hidden: set[Member]) -> str:
        kind, _, name = full_name.partition(".")
        is_hidden = any((one, name) in hidden for one in ([kind] if kind else self.kinds))
        return f"{self.kind(kind)}.{PREFIX * is_hidden}{name}"

    def rule(self, name: str) -> str:
        return self._member(name, self.shadowed.rules) if "." in name else name

    def value(self, name: str) -> str:
        return self._member(name, self.shadowed.values)

    def input(self, name: str) -> str:
        """One of the file's own kind or of the ship; or `kind.input`."""
        hidden, declared = self.shadowed.inputs, self.shadowed.built_in.inputs
        if "." in name:
            return self._member(name, hidden)
        is_hidden = any((kind, name) in hidden for kind in self.kinds)
        if (SHIP, name) in declared and (self.kinds[0], name) not in declared:
            own = PREFIX * ((SHIP, name) in hidden) + name
            return f"{SHIP}.{own}" if is_hidden else own
        return PREFIX * is_hidden + name

    def answer(self, name: str) -> str:
        """An input, or the link to another kind."""
        return self.kind(name) if name in self.shadowed.built_in.kinds else self.input(name)

    def symbol(self, name: str) -> str:
        return PREFIX * (name in self.hidden_symbols) + name if name in self.symbols else self.input(name)

    def source(self, written: str) -> str:
        """What a rule's symbol stands for: a value, or an input."""
        name, within, unit = written.partition(" in ")
        kind, dot, member = name.strip().partition(".")
        named = [(one, member) for one in ([kind] if kind else self.kinds)] if dot else []
        if any(map(self.shadowed.built_in.is_value, named)):
            return self.value(name.strip()) + within + unit
        return INPUT * any(one in self.shadowed.own.values for one in named) + self.input(name.strip()) + within + unit

    def linked_input(self, written: str) -> str:
        """What a symbol in a kind's file stands for."""
        name, within, unit = written.partition(" in ")
        return self.input(name.strip()) + within + unit

    def of_kind(self, kind: str) -> "Scope":
        """For the inputs of a part, whose `kind` is resolved already."""
        return Scope(self.shadowed, (kind.removeprefix(PREFIX),))


def scope_of(tree: Map, shadowed: Shadowed) -> Scope:
    """That of a built-in file."""
    kinds = kinds_served(tree)
    if "id" not in tree:
        return Scope(shadowed, kinds)
    hidden = shadowed.symbols((kinds[0], str(tree["id"]).partition(".")[2]))
    return Scope(shadowed, kinds, frozenset(rule_symbols(tree)), frozenset(hidden))
