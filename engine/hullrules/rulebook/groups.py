"""Puts each input and each rule into one of its kind's groups, which stand in the order of the design."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from hullrules.errors import refusal
from hullrules.messages import message
from hullrules.rulebook import schema
from hullrules.rulebook.compile_scope import identifier, known
from hullrules.rulebook.inputs import Kind, Words
from hullrules.rulebook.model import Link, Rule, read_by

_OTHER, _OTHER_TITLE = "other", Words("Other", "その他")


def with_groups(kind: Kind, files: Sequence[schema.KindFile]) -> Kind:
    """A group runs from an input that starts it to the next start in the same file."""
    entries = [(name, entry) for file in files for name, entry in file.groups.items()]
    groups = {identifier(name): entry.title.words for name, entry in entries if entry.title}
    starts: dict[str, str] = {}
    for name, entry in entries:
        for first in entry.starts_at:
            if known(first, kind.inputs, "input") in starts:
                raise refusal(first.place, first, message("starts the group '{group}' already", group=starts[first]))
            starts[first] = known(name, groups, message("titled group"))
    spare, spare_title = (_OTHER, _OTHER_TITLE) if groups else (kind.name, kind.title)
    inputs = dict(kind.inputs)
    for file in files:
        group = next((starts[name] for name in file.inputs if name in starts), spare)
        for name in file.inputs:
            group = starts.get(name, group)
            inputs[name] = replace(inputs[name], group=group)
    if not groups or any(one.group == spare for one in inputs.values()):
        groups.setdefault(spare, spare_title)
    return replace(kind, inputs=inputs, groups=groups)


def grouped(kinds: Mapping[str, Kind], rules: Mapping[str, Rule]) -> tuple[dict[str, Kind], dict[str, Rule]]:
    """Gives each rule its group, and the input that settles a check the same."""
    offered_by = {value: rule for rule in rules.values() for value in rule.outputs}

    def group_of(rule: Rule) -> str:
        kind = kinds[rule.kind]
        if (link := next((one for one in _telling_links(rule) if one.kind == kind.name), None)) is None:
            return next(iter(kind.groups))
        return kind.inputs[link.name].group if link.source == "input" else group_of(offered_by[link.name])

    done = {name: replace(rule, group=group_of(rule)) for name, rule in rules.items()}
    inputs = {name: dict(kind.inputs) for name, kind in kinds.items()}
    for rule in (rule for rule in done.values() if rule.verified_by):
        inputs[rule.kind][rule.verified_by] = replace(inputs[rule.kind][rule.verified_by], group=rule.group)
    return {name: replace(kind, inputs=inputs[name]) for name, kind in kinds.items()}, done


def _telling_links(rule: Rule) -> Iterator[Link]:
    """The most telling first: the figure that is checked, one that is given in the rule's place, and then any."""
    texts = [(one.check, one.cases[0]) for one in reversed(rule.revisions) if one.cases]
    checked = [(figure, case) for check, case in texts if check and (figure := check.actual or check.holds)]
    yield from (link for figure, case in checked for link in _inputs_first(read_by([figure], case)))
    yield from (Link("input", rule.kind, output.given) for output in rule.outputs.values() if output.given)
    yield from _inputs_first(link for _, case in texts for link in case.links.values())


def _inputs_first(links: Iterable[Link]) -> list[Link]:
    return sorted(links, key=lambda link: link.source != "input")
