"""Sound designs end as met, also with the computed figures typed back in. `test_spoiled_examples` is the opposite."""

import random
from functools import cache

import pytest

import hullrules
from hullrules.comparison.records.snapshot import fields_of
from support import ROOT
from variations import examples

# By unit: the power of the scale, and the decimals that a drawing gives.
SCALING = {"m": (1, 2), "mm": (1, 0), "m2": (2, 2), "mm2": (2, -1), "cm3": (3, -1), "cm4": (4, -2), "kN": (2, 0)}
# The rules limit these in millimetres, whatever the rudder's size.
UNSCALED = ("slot_length", "slot_end_distance", "slot_root_gap", "gland_clearance", "jumping_clearance")
UNSCALED += ("horizontal_web_spacing", "vertical_web_spacing", "web_spacing_short", "web_spacing_long")
STEELS = [(300, 600), (320, 620), (355, 640), (400, 700)]


@cache
def pattern(name):
    [vessel] = hullrules.make_fleet(
        [{"hull": name, "contract_signed": "2026-03-02", "design": str(ROOT / "examples/designs" / f"{name}.yaml")}]
    ).vessels
    return fields_of(vessel)


def scaled(kind, fields, scale):
    def one(name, value):
        if name in UNSCALED or name not in kind.inputs or kind.inputs[name].unit not in SCALING:
            return value
        power, decimals = SCALING[kind.inputs[name].unit]
        return round(value * scale**power, decimals)

    return {name: one(name, value) for name, value in fields.items()}


def cone(large, length, draw):
    """At a limit of a hydraulic cone's taper or between them, with its diameters rounded."""
    run, decimals = draw.choice([12, 12, 15, 20, 20]), draw.choice([0, 1, 2])
    figures = {"cone_small_diameter": large - length / run, "cone_mean_diameter": large - length / run / 2}
    stated = {"cone_taper": f"1:{run}"} if draw.random() < 0.5 else {}
    return {name: round(one, decimals) for name, one in figures.items()} | stated


def spade_blade(rudder, draw):
    """The figures of a trapezium with an upright leading edge, parted at the neck bearing; at times its outline too."""
    low, height = rudder["lower_height"], round(rudder["lower_height"] + rudder["upper_height"], 2)
    foot, top, forward = (round(rudder["mean_breadth"] * share, 2) for share in (0.88, 1.1, 0.23))
    neck = foot + (top - foot) * low / height

    def centroid(below, above, rise):
        return rise * (below + 2 * above) / (3 * (below + above))

    figures = {"area": (foot + top) / 2 * height, "area_forward": forward * height, "mean_height": height}
    figures |= {"mean_breadth": (foot + top) / 2, "upper_breadth": (neck + top) / 2, "lower_breadth": (foot + neck) / 2}
    figures |= {"upper_area": (neck + top) / 2 * (height - low), "upper_area_forward": forward * (height - low)}
    figures |= {"upper_centroid_height": low + centroid(neck, top, height - low)}
    figures |= {
        "lower_centroid_height": centroid(foot, neck, low),
        "centroid_distance": low - centroid(foot, top, height),
    }
    outline = [[forward - foot, 0], [forward, 0], [forward, height], [forward - top, height]]
    decimals = draw.choice([1, 2, 3])
    rounded = {name: round(one, decimals) for name, one in figures.items()}
    return rounded | ({"blade_outline": [[round(x, 2), z] for x, z in outline]} if draw.random() < 0.5 else {})


def sound_rudder(book, name, seed):
    """An example rudder made larger, on a slower ship. Loads grow with the square of the scale, so stresses fall."""
    draw, design = random.Random(seed), pattern(name)
    scale = draw.uniform(1, 1.3)
    parts = {key: scaled(book.kinds[one["kind"]], one, scale) for key, one in design["components"].items()}
    rudder = parts["rudder"]
    rudder.pop("blade_moment", None)
    rudder["stock_yield"], rudder["stock_tensile"] = draw.choice(STEELS)
    if draw.random() < 0.5:
        rudder["stock_material_factor"] = round((235 / rudder["stock_yield"]) ** 0.75, draw.choice([2, 3]))
    if rudder["type"] == "C":
        rudder["cone_length"] = max(rudder["cone_length"], 1.5 * rudder["cone_large_diameter"])
        rudder |= spade_blade(rudder, draw) | cone(rudder["cone_large_diameter"], rudder["cone_length"], draw)
    for part in parts.values():
        if part["kind"] == "rudder_pintle":
            part |= cone(part["diameter"], part["cone_length"], draw)
            part["nut_outer_diameter"] += 30
        if part["kind"] == "rudder_bearing":
            part["clearance"] = round(draw.uniform(1.55, 1.9), 2)
            part["bore"] = round(
                part["diameter"] + 2 * part["sleeve_thickness"] + part["clearance"], draw.choice([1, 2])
            )
            part["bearing_length"] = min(part["bearing_length"], int(1.2 * part["diameter"]))
    ship = scaled(book.kinds["ship"], design, scale) | {"speed": round(design["speed"] * draw.uniform(0.85, 0.95), 1)}
    return ship | {"hull": f"{name}-{seed}", "components": parts}


def typed_back(book, design, checked, digits):
    """The design with each value that has an input of its own stated too, to so many significant digits."""
    parts = {name: dict(fields) for name, fields in design["components"].items()}
    for component, values in checked.values.items():
        inputs = book.kinds[parts[component]["kind"]].inputs if component in parts else {}
        figures = {}
        for name, value in values.items():
            output = book.values[name]
            is_shown = output.symbol == name.partition(".")[2] and output.symbol in inputs
            if (own := output.given or (is_shown and output.symbol)) and own in inputs:
                figures[own] = max(figures.get(own, 0), value, key=abs)
        if parts.get(component, {}).get("supports") == "1":
            figures.pop("upper_bearing_force", None)
        written = {name: float(f"{value:.{digits}g}") for name, value in figures.items()}
        if component in parts:
            parts[component] |= {name: one for name, one in written.items() if not inputs[name].out_of_range(one)}
    return design | {"components": parts}


def not_in_order(vessels):
    return [
        (one.hull, *result[:5], result.reason, result.missing)
        for one in vessels
        for result in one.results
        if result.status not in ("pass", "not-applicable", "advice")
    ]


def checked(designs):
    return hullrules.check(hullrules.make_fleet(designs)).vessels


@pytest.mark.parametrize("name", ["spade_feeder", "semi_spade_bulker"])
def test_a_sound_rudder_is_met(book, name):
    designs = [sound_rudder(book, name, seed) for seed in range(40)]
    found = checked(designs)
    assert (not_in_order(found), {one.verdict for one in found}) == ([], {"met"})
    for digits in (3, 5, 17):
        again = checked([typed_back(book, *pair, digits) for pair in zip(designs, found, strict=True)])
        assert (not_in_order(again), {one.verdict for one in again}) == ([], {"met"})


@pytest.mark.parametrize("design", range(5))
@pytest.mark.parametrize("digits", [4, 17])
def test_no_result_of_an_example_is_worse_with_its_figures_typed_back(book, design, digits):
    [before] = checked([examples()[design]])
    [after] = checked([typed_back(book, examples()[design], before, digits)])
    assert [one[1:3] for one in not_in_order([after])] == [one[1:3] for one in not_in_order([before])]
