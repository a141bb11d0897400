"""Gives choices and inputs the other names that users may write for them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from hullrules.errors import hint, refusal
from hullrules.files.spelling import folded
from hullrules.files.yaml_tree import Text
from hullrules.messages import message
from hullrules.rulebook.compile_scope import known
from hullrules.rulebook.inputs import Input, Kind
from hullrules.rulebook.schema import ChoiceNamesFile


def with_choice_names(kinds: Mapping[str, Kind], files: Sequence[ChoiceNamesFile]) -> dict[str, Kind]:
    """The kinds, with these names added to their inputs."""
    inputs = {f"{kind.name}.{name}": declared for kind in kinds.values() for name, declared in kind.inputs.items()}
    for file in files:
        for key, names in file.choice_names.items():
            inputs[key] = _named(inputs[known(key, inputs, message("input"))], names)
        for key, titles in file.former_titles.items():
            inputs[key] = replace(inputs[known(key, inputs, message("input"))], former_titles=tuple(map(str, titles)))
    return {
        name: replace(kind, inputs={key: inputs[f"{name}.{key}"] for key in kind.inputs})
        for name, kind in kinds.items()
    }


def _named(declared: Input, names: Mapping[Text, list[str]]) -> Input:
    taken = {folded(choice): choice for choice in declared.choices}
    taken |= {folded(name): value for value, earlier in declared.choice_names for name in earlier}
    for value, others in names.items():
        if declared.type != "text" and value not in declared.choices:
            raise refusal(
                value.place,
                value,
                message("is not a choice of {name}{hint}", name=declared.name, hint=hint(value, declared.choices)),
            )
        for name in others:
            if (owner := taken.setdefault(folded(name), value)) != value:
                raise refusal(
                    value.place, value, message("'{name}' stands for '{owner}' already", name=name, owner=owner)
                )
    added = tuple((str(value), tuple(map(str, others))) for value, others in names.items())
    return replace(declared, choice_names=declared.choice_names + added)
