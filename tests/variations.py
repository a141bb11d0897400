"""Seeded variations on the example order book."""

import random
from datetime import date, timedelta
from functools import cache

import hullrules
from hullrules.comparison.records.snapshot import fields_of
from support import ROOT

EDGES = [date(2013, 5, 15), date(2016, 7, 1), date(2022, 1, 1), date(2022, 7, 1), date(2024, 7, 1), date(2027, 1, 1)]


@cache
def examples():
    fleet = hullrules.load_fleet(ROOT / "examples" / "order_book.csv")
    return [fields_of(vessel) for vessel in fleet.select(["S-2101", "B-1740", "P-0932", "F-1511", "C-1620"])]


def is_accepted(vessel, book):
    try:
        return bool(hullrules.make_fleet([vessel], book))
    except hullrules.InputError:
        return False


def varied(design, seed, book, absences=3, scaled=12):
    """The design at another date, with some inputs scaled and some left out."""
    draw = random.Random(seed)
    while True:
        day = draw.choice(EDGES) + timedelta(draw.choice([-400, -1, 0, 1]))
        components = {name: dict(inputs) for name, inputs in design["components"].items()}
        numbers = [(inputs, name) for inputs in components.values() for name in inputs if type(inputs[name]) is float]
        for inputs, name in draw.sample(numbers, scaled):
            inputs[name] *= draw.uniform(0.6, 1.2)
        for inputs, name in draw.sample(numbers, absences):
            del inputs[name]
        vessel = design | {"hull": f"V{seed}", "contract_signed": day, "keel_laid": None, "components": components}
        if draw.random() < 0.3:
            altered = {"component": draw.choice(list(components)), "affects_class": True, "submitted": "2027-06-01"}
            vessel["alterations"] = [altered]
        if is_accepted(vessel, book):
            return vessel
