"""The example ships, spoiled one input at a time. Each must fail, open, move a result, or be listed as unread."""

import random

import pytest

import hullrules
from variations import examples, is_accepted

DESIGNS = pytest.mark.parametrize("design", range(5))
# The first can only contradict a stated stress under this hull's text. The second leaves a pressure that is met anyway.
NOT_MISSED = {"no4_cover.beam_elements=None", "deckhouse_front.front_wall=None"}
# Project cargo asks nothing more of a single skin that carries other cargo.
NOT_MISSED |= {"no5_cover.project_cargo=None", "no5_cover.project_cargo=True"}
# The window meets its stated pressure whether or not it is exempt.
NOT_MISSED |= {"wheelhouse_front.behind_deck_cargo=None"}


def with_input(design, component, name, value):
    """None takes the input away."""
    fields = design if component == "ship" else design["components"][component]
    fields = {key: one for key, one in (fields | {name: value}).items() if one is not None}
    vessel = fields if component == "ship" else design | {"components": design["components"] | {component: fields}}
    return vessel | {"hull": f"{component}.{name}={value}"}


def spoilings(declared, value, draw):
    """A scantling to about a tenth, a load to about tenfold, a switch flipped or removed; within the input's range."""
    if declared.type == "boolean":
        return [not value, None] if declared.is_declared else []
    if declared.role not in ("scantling", "load") or not value:
        return []
    factor = draw.uniform(8, 12)
    spoiled = value / factor if declared.role == "scantling" else value * factor
    spoiled = min(max(spoiled, declared.at_least or -1e300), declared.at_most or 1e300)
    return [float(round(spoiled)) if declared.type == "integer" else spoiled]


def answers(vessel):
    return vessel.results, vessel.values, vessel.candidate_values, vessel.not_described, vessel.superseded


@DESIGNS
def test_no_spoiled_input_goes_unnoticed(book, design):
    whole, draw = examples()[design], random.Random(design)
    spoiled = [
        ((component, name), with_input(whole, component, name, value))
        for component, fields in {"ship": whole | {"kind": "ship"}, **whole["components"]}.items()
        for name, declared in book.kinds[fields["kind"]].inputs.items()
        if name in fields
        for value in spoilings(declared, fields[name], draw)
    ]
    # A file that is refused is noticed.
    keys, vessels = zip(*(one for one in spoiled if is_accepted(one[1], book)), strict=True)
    fleet = hullrules.make_fleet([whole, *vessels], book)
    sound, *others = hullrules.check(fleet).vessels
    assert hullrules.verdicts(fleet) == {one.hull: one.verdict for one in (sound, *others)}
    # Of two switches that each settle a check, one is unread once it is flipped, and is not missed once it is gone.
    unread = {one[:2] for one in sound.unread}
    unread |= {key for key, vessel in zip(keys, others, strict=True) if key in [one[:2] for one in vessel.unread]}
    unnoticed = [
        one.hull for key, one in zip(keys, others, strict=True) if answers(one) == answers(sound) and key not in unread
    ]
    assert (len(others) > 40, set(unnoticed) - NOT_MISSED) == (True, set())
    assert [
        result for one in others for result in one.results if result.status == "manual" and not result.missing
    ] == []


@pytest.mark.parametrize("design", [0, 3, 4])
def test_a_part_that_another_depends_on_is_missed(book, design):
    whole = examples()[design] | {"contract_signed": "2016-07-01", "keel_laid": None}
    kinds = (
        "rudder",
        "rudder_horn",
        "rudder_pintle",
        "rudder_bearing",
        "hatch_cover",
        "container_stack",
        "container_hull",
    )
    vessels = []
    for name in (name for name, fields in whole["components"].items() if fields["kind"] in kinds):
        rest = {other: fields for other, fields in whole["components"].items() if other != name}
        vessels.append(whole | {"hull": name, "components": rest})
    # One that another names cannot go without a refusal.
    vessels = [vessel for vessel in vessels if is_accepted(vessel, book)]
    sound, *others = hullrules.check(hullrules.make_fleet([whole, *vessels], book)).vessels

    def open_items(vessel):
        return {one[:2] for one in vessel.results if one.status in ("missing", "manual")} | {*vessel.not_described}

    assert others and [one.hull for one in others if open_items(one) <= open_items(sound)] == []
