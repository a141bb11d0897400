"""Which inputs can still be read: none that is left out may change an answer."""

import random
from datetime import timedelta
from functools import cache

import pytest

import hullrules
import toy
from hullrules.comparison.records.snapshot import fields_of
from hullrules.evaluation.batch import Batch
from hullrules.formulas.kernels import trapping
from support import ROOT, write
from variations import EDGES, examples, is_accepted

SEEDS = 10


@cache
def designs():
    files = (ROOT / "examples" / f"{name}_rudder.yaml" for name in ("semi_spade", "spade"))
    return [*examples(), *(fields_of(hullrules.load_fleet(file).vessels[0]) for file in files)]


def some_value(book, kind, name, draw):
    """A choice, or a figure near one that a rule's example has."""
    declared = book.kinds[kind].inputs[name]
    if declared.type == "boolean" or declared.choices:
        return draw.choice(declared.choices or (True, False))
    samples = (one for rule in book.rules.values() if f"{kind}.{name}" in rule.inputs for one in rule.samples)
    seen = [one.figures[f"{kind}.{name}"] for one in samples if f"{kind}.{name}" in one.figures]
    if declared.type in ("rows", "text"):
        return draw.choice(seen) if seen else None
    figure = draw.choice(seen or [declared.at_most or 1]) * (1 if declared.type == "integer" else draw.uniform(0.9, 1))
    return None if declared.out_of_range(figure) else figure


def vessel_of(history, kinds, stated):
    components = {name: dict(fixed) for name, fixed in kinds.items()}
    vessel = {**history, "components": components}
    for (component, name), value in stated.items():
        components.get(component, vessel)[name] = value
    return vessel


def contradicted(book, vessel):
    with trapping():
        return set(Batch.of(book, hullrules.make_fleet([vessel], book).vessels)._conflicts)


def answers(book, vessel):
    [checked] = hullrules.check(hullrules.make_fleet([vessel], book)).vessels
    results = [(*one[:5], one.reason, one.missing) for one in checked.results]
    return results, checked.not_described


def first_design(book, seed, draw):
    """An example, or every other time some kinds with nothing stated. Gives the kinds and links, and the inputs."""
    if seed % 2:
        names = draw.sample(sorted(set(book.kinds) - {"ship"}), 5)
        return {one: {"kind": one} for name in names for one in (name, *book.kinds[name].links)}, {}
    design = draw.choice(designs())
    kinds, stated = {}, {("ship", name): design[name] for name in book.kinds["ship"].inputs if name in design}
    for component, fields in design["components"].items():
        inputs = book.kinds[fields["kind"]].inputs
        kinds[component] = {name: value for name, value in fields.items() if name not in inputs}
        stated |= {(component, name): value for name, value in fields.items() if name in inputs}
    return kinds, stated


@pytest.mark.parametrize("seed", range(SEEDS))
def test_no_input_that_is_left_out_changes_an_answer(book, seed):
    draw = random.Random(seed)
    kinds, design = first_design(book, seed, draw)
    kind_of = {"ship": "ship"} | {name: fixed["kind"] for name, fixed in kinds.items()}
    history = {"hull": "H", "contract_signed": draw.choice(EDGES) + timedelta(draw.choice([-400, -1, 0, 400]))}
    every = [(component, name) for component, kind in kind_of.items() for name in book.kinds[kind].inputs]
    declared = {key: book.kinds[kind_of[key[0]]].inputs[key[1]] for key in every}

    def with_more(stated, keys, source, allowed=None):
        """Each of these too, but for those that get it refused, or bring a contradiction that is not `allowed`."""
        values = {
            key: source[key] if key in source else some_value(book, kind_of[key[0]], key[1], draw) for key in keys
        }
        more = {key: value for key, value in values.items() if value is not None and key not in stated}
        vessel = vessel_of(history, kinds, stated | more)
        if is_accepted(vessel, book) and (allowed is None or contradicted(book, vessel) <= allowed):
            return stated | more
        if len(keys) == 1:
            return stated
        return with_more(with_more(stated, keys[::2], values, allowed), keys[1::2], values, allowed)

    switches = [key for key in every if declared[key].choices or declared[key].type == "boolean"]
    known = with_more({}, [key for key in switches if draw.random() < 0.4], design if draw.random() < 0.5 else {})
    known = with_more(known, [key for key in design or every if draw.random() < 0.4], design)
    readable = hullrules.readable_inputs(vessel_of(history if seed % 5 else {}, kinds, known), rules=book)
    left_out = [key for key in every if key[1] not in readable[key[0]] and key not in known]
    allowed = contradicted(book, vessel_of(history, kinds, known))
    if draw.random() < 0.4:
        history["keel_laid"] = history["contract_signed"] + timedelta(300)
    adopted = history | {"adopt": [draw.choice([one.id for one in book.amendments.values() if one.adoptable])]}
    share = draw.choice([0.05, 0.5, 1])
    later = [key for key in every if key not in left_out and draw.random() < (0.95 if key in design else share)]
    before = with_more(known, later, design, allowed)
    after = with_more(before, left_out, {}, allowed)
    if is_accepted(vessel_of(adopted, kinds, before), book):
        history = adopted
    assert len(after) > len(before)
    assert answers(book, vessel_of(history, kinds, after)) == answers(book, vessel_of(history, kinds, before))


def of_rudder(book, ship=None, **stated):
    vessel = {**(ship or {}), "components": {"rudder": {"kind": "rudder", **stated}}}
    return {name for names in hullrules.readable_inputs(vessel, rules=book).values() for name in names}


def test_the_type_and_the_coupling_leave_out_the_others(book):
    cone, cutout = (
        {"push_up_length", "key_shear_area", "cone_length", "gudgeon_yield"},
        {"cutout_section_modulus", "horn_left_out"},
    )
    assert cone | cutout | {"bolt_diameter"} <= of_rudder(book)
    spade = of_rudder(book, type="C", coupling="flange_horizontal")
    assert "bolt_diameter" in spade and not spade & (cone | cutout)
    semi_spade = of_rudder(book, type="D", coupling="cone_hydraulic")
    assert "bolt_diameter" not in semi_spade and cone | cutout <= semi_spade


def test_a_default_can_still_be_overridden(book):
    assert "blade_inertia" in of_rudder(book, type="D")
    assert "blade_inertia" not in of_rudder(book, type="D", load_method="simplified")


def test_an_outline_can_be_read_through_what_follows_from_it(book):
    assert "blade_outline" in of_rudder(book, type="C", area=20)


def test_a_value_that_is_contradicted_decides_nothing(book):
    assert "cutout_section_modulus" in of_rudder(book, type="C", bearing_force_1=1000)


def test_a_part_that_is_yet_to_be_described_reads_its_whole(tmp_path):
    files = {
        "winch.yaml": "kind: winch\ntitle: Winch\nneeds: [{kind: toy, if: braked, left_out: alone}]\ninputs:\n"
        "  pull: {description: Pull, unit: mm}\n  braked: {description: Braked, type: boolean}\n"
        "  alone: {description: Alone, type: boolean}\n"
    }
    write(tmp_path, files)
    book = toy.book_of(tmp_path, "symbols: {P: winch.pull}\ncheck: {actual: size, at_least: P, unit: mm}")
    for braked, expected in ((None, ["pull", "braked", "alone"]), (False, ["braked"])):
        vessel = {"components": {"w": {"kind": "winch", "braked": braked}}}
        assert hullrules.readable_inputs(vessel, rules=book)["w"] == [*expected, "no_check_expected"]


TWO_TEXTS = """
check: {actual: size, at_least: least, unit: mm}
revisions:
  - let: {least: a}
  - {amendment: NAME, let: {least: b}}
"""


@pytest.mark.parametrize(
    ("amendment", "history", "as_of", "expected"),
    [
        ("2016-rule-34-2", {}, None, "a b size"),
        ("2016-rule-34-2", {"contract_signed": "2016-07-01"}, None, "b size"),
        ("2016-rule-34-2", {"contract_signed": "2016-07-01"}, "2016-01-01", "a size"),
        ("s10-rev8", {"contract_signed": "2026-12-31"}, None, "a size"),
        # It may yet be adopted.
        ("2016-rule-34-2", {"contract_signed": "2016-06-30"}, None, "a b size"),
        ("2016-rule-34-2", {"contract_signed": "2016-06-30", "adopt": "2016-rule-34-2"}, None, "b size"),
        ("2016-guidance-34-2", {"contract_signed": "2015-01-01", "keel_laid": "2017-06-01"}, None, "b size"),
        ("2016-guidance-34-2", {"contract_signed": "2015-01-01"}, None, "a b size"),
        ("unheld-2016-2024", {"contract_signed": "2020-01-01"}, None, "a b size"),
    ],
)
def test_the_texts_that_can_still_bind(tmp_path, amendment, history, as_of, expected):
    book = toy.book_of(tmp_path, TWO_TEXTS.replace("NAME", amendment))
    vessel = {**history, "length": 190, "components": {"t": {"kind": "toy"}}}
    found = hullrules.readable_inputs(vessel, as_of=as_of, rules=book)["t"]
    assert found == [*expected.split(), "no_check_expected", "rule_verified"]


def test_a_fleet_needs_its_hull_named():
    path = ROOT / "examples" / "order_book.csv"
    assert "area" in hullrules.readable_inputs(path, "S-2101")["rudder"]
    with pytest.raises(hullrules.InputError, match="name one of"):
        hullrules.readable_inputs(path)
