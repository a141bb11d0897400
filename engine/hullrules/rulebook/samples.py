"""The inputs of a rule's examples, which say what a ship under the rule looks like."""

from collections.abc import Iterator
from contextlib import suppress

from hullrules.errors import InputError, hint, refusal
from hullrules.files.scalars import read_number
from hullrules.files.yaml_tree import Text
from hullrules.messages import message
from hullrules.rulebook.linking import Namespace
from hullrules.rulebook.model import Link, Rule, Sample
from hullrules.rulebook.sources import RuleSource


def target_of(names: Namespace, rule: Rule, key: Text) -> tuple[str, str]:
    """The kind and the input that a key of an example's `inputs` sets; or no kind, and the value that it pins."""
    links = {case.links[key] for revision in rule.revisions for case in revision.cases if key in case.links}
    targets = {(link.kind, link.name) for link in links if link.source == "input"}
    pins = {names.values[link.name] for link in links if link.source == "value"}
    # A symbol that follows the load case is pinned in every case.
    targets |= {("", pin.id.removesuffix(f"_{pin.case}") if len(pins) > 1 else pin.id) for pin in pins}
    if len(targets) > 1:
        raise refusal(key.place, key, message("stands for different things in different revisions; use the full name"))
    if targets:
        return targets.pop()
    if key in names.values and key not in rule.outputs and not names.shows_input(key):
        return "", str(key)
    kind, _, name = key.partition(".") if "." in key else (rule.kind, "", str(key))
    if kind in names.kinds and name in names.kinds[kind].inputs:
        return kind, name
    options = [*names.values, *names.kinds[rule.kind].inputs]
    raise refusal(
        key.place, key, message("is not a symbol, an input or another rule's value{hint}", hint=hint(key, options))
    )


def samples_of(source: RuleSource, rule: Rule, names: Namespace) -> Iterator[Sample]:
    """Leaves out what cannot be read, which is for `validate` to report."""
    for file in (source.file, *(addition for _, addition in source.additions)):
        for example in file.examples:
            sample = Sample(str(example.book or next(iter(rule.chains), "")), {})
            for key, written in (source.file.example_inputs | file.example_inputs | example.inputs).items():
                with suppress(InputError, ValueError):
                    kind, name = target_of(names, rule, key)
                    link = Link("input", kind, name) if kind else Link("value", name.partition(".")[0], name)
                    sample.figures.pop(link.leaf, None)
                    if written is not None:
                        read = names.kinds[kind].inputs[name].read(written) if kind else read_number(str(written))
                        sample.figures[link.leaf] = read
            yield sample
