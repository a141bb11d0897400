"""The example ships, spoiled one input at a time. Each must fail, open, move a result, or be listed as unread."""

import random

import pytest

import hullrules
from variations import examples, is_accepted

DESIGNS = pytest.mark.parametrize("design", range(5))


def with_input(design, component, name, value):
    """None takes the input away."""
    fields = design if component == "ship" else design["components"][component]
    fields = {key: one for key, one in (fields | {name: value}).items() if one is not None}
    vessel = fields if component == "ship" else design | {"components": design["components"] | {component: fields}}
    return vessel | {"hull": f"{component}.{name}={value}"}


def spoilings(declared, value, draw):
    """Groups of other values. One of each group must show: a scantling at a tenth, or else a load at tenfold."""
    if declared.type == "boolean":
        return [[not value], [None]]
    if declared.type == "choice":
        return [[None], draw.sample([one for one in declared.choices if one != value], len(declared.choices) - 1)]
    if declared.type in ("text", "rows"):
        return [[None]]
    ends = [bound for bound in (declared.at_least, declared.at_most) if bound is not None]
    others = [value / 10, value * 10, *ends] if value else [draw.uniform(1, 10), *ends]
    others = [float(round(one)) if declared.type == "integer" else one for one in others]
    return [[None], [one for one in others if one != value and not declared.out_of_range(one)]]


def answers(vessel):
    return vessel.results, vessel.values, vessel.candidate_values, vessel.not_described, vessel.superseded


@DESIGNS
def test_no_spoiled_input_goes_unnoticed(book, design):
    whole, draw, groups = examples()[design], random.Random(design), []
    for component, fields in {"ship": whole | {"kind": "ship"}, **whole["components"]}.items():
        for name, declared in book.kinds[fields["kind"]].inputs.items():
            for values in (
                spoilings(declared, fields[name], draw) if name in fields and name != "no_check_expected" else ()
            ):
                vessels = [with_input(whole, component, name, value) for value in values]
                # A file that is refused is noticed.
                if vessels and all(is_accepted(vessel, book) for vessel in vessels):
                    groups.append((component, name, [vessel["hull"] for vessel in vessels], vessels))
    spoiled = {vessel["hull"]: vessel for *_, vessels in groups for vessel in vessels}
    sound, *others = hullrules.check(hullrules.make_fleet([whole, *spoiled.values()], book)).vessels
    moved = {one.hull for one in others if answers(one) != answers(sound)}
    unread = {one[:2] for one in sound.unread}
    unnoticed = [hulls for *key, hulls, _ in groups if moved.isdisjoint(hulls) and tuple(key) not in unread]
    assert (len(groups) > 150, unnoticed) == (True, [])
    assert [
        (one.hull, result.check)
        for one in others
        for result in one.results
        if result.status == "manual" and not result.missing
    ] == []


@DESIGNS
def test_a_part_that_is_taken_away_is_missed(book, design):
    """Unless nothing else depends on it, as with one of several ventilators."""
    whole, removed = examples()[design], 0
    needed = {need.kind for kind in book.kinds.values() for need in kind.needs}
    needed |= {kind.part_of for kind in book.kinds.values()}
    for name in (name for name, fields in whole["components"].items() if fields["kind"] in needed):
        rest = {
            other: {key: value for key, value in fields.items() if key not in book.kinds or value != name}
            for other, fields in whole["components"].items()
            if other != name
        }
        [found] = hullrules.check(hullrules.make_fleet([whole | {"components": rest}], book)).vessels
        assert found.verdict != "met", name
        removed += 1
    assert removed or whole["hull"] in ("B-1740", "P-0932")
