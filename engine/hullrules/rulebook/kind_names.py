"""The names that a formula in a kind's own files can use."""

from collections import ChainMap
from collections.abc import Mapping

from hullrules.errors import refusal
from hullrules.files.yaml_tree import Text
from hullrules.formulas.program import Node, node, renamed
from hullrules.formulas.types import NUMBER, TRUTH, Type
from hullrules.messages import message
from hullrules.rulebook.compile_scope import identifier, known, typed_formula
from hullrules.rulebook.inputs import OF, SHIP, Kind
from hullrules.rulebook.linking import input_type

ALWAYS = node("truth", data=True)


class KindNames:
    """An entry's `symbols`, the kind's inputs, then the ship's."""

    def __init__(
        self,
        kinds: Mapping[str, Kind],
        own: str,
        symbols: Mapping[Text, Text] | None = None,
        **gathered: Mapping[Text, Text],
    ) -> None:
        """`gathered` has further symbols, by the operation that joins them over the linked components."""
        self.joined_by = {name: op for op, named in gathered.items() for name in named}
        self.sources = {name: (kind, name) for kind in (SHIP, own) for name in kinds[kind].inputs}
        self.sources |= {f"{SHIP}.{name}": (SHIP, name) for name in kinds[SHIP].inputs}
        for name, source in ChainMap(dict(symbols or {}), *map(dict, gathered.values())).items():
            kind, _, member = (
                Text(part).at(source.place) for part in source.partition(" in ")[0].strip().rpartition(".")
            )
            owner = kinds[known(kind, kinds, message("kind")) if kind else own]
            self.sources[identifier(name)] = (owner.name, known(member, owner.inputs, message("input")))
        self.types = {name: input_type(kinds[kind].inputs[member]) for name, (kind, member) in self.sources.items()}
        for name in (name for name in self.joined_by if self.types[name] != NUMBER):
            raise refusal(name.place, name, message("must be a number"))

    def full(self, name: str) -> str:
        return OF.join(filter(None, (self.joined_by.get(Text(name)), ".".join(self.sources[name]))))

    def input(self, name: Text) -> str:
        """The full name of an input that a file names outside a formula."""
        return self.full(known(name, self.sources, message("input")))

    def formula(self, text: Text | None, wanted: Type = TRUTH) -> Node:
        return renamed(typed_formula(text, self.types, wanted), self.full) if text else ALWAYS
