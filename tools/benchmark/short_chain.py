"""The short chain: a stiffener's flange and a vehicle deck's plating, each with a dated change."""

from typing import Any

import numpy as np
from tools.benchmark.rudder_chain import Columns, Runner

import hullrules

CHECKS = {"flange_breadth": ("s", "stiffener"), "plate_thickness": ("d", "vehicle_deck")}
FITTED = {"flange_breadth": 100.0, "plate_thickness": 10.0}
CSR, STEEL_FACTOR, NARROW_FLANGE = (np.datetime64(day) for day in ("2015-07-01", "2013-05-15", "2022-01-01"))


def designs(count: int) -> dict[str, Any]:
    draw = np.random.default_rng(29).uniform
    return {
        "contract_date": np.datetime64("2012-01-01") + draw(0, 18 * 365, count).astype("timedelta64[D]"),
        "s.web_height": draw(200, 600, count),
        "d.beam_spacing": draw(0.5, 0.9, count),
        "d.wheel_load": draw(10, 80, count),
        "d.material_factor": draw(0.7, 1, count),
    }


def with_hullrules(columns: Columns) -> Runner:
    stiffener = {"kind": "stiffener", "profile": "tee", "flange_breadth": FITTED["flange_breadth"]}
    deck = {"kind": "vehicle_deck", "location": "other", "cargo_handling_vehicle": False, "exposed": False}
    deck |= {"print_length": 0.25, "print_breadth": 0.2, "plate_thickness": FITTED["plate_thickness"]}
    ship = {"hull": "1", "contract_signed": "2020-01-01", "ship_type": "bulk_carrier", "length": 190}
    fleet = hullrules.make_fleet([ship | {"components": {"s": stiffener, "d": deck}}])
    ids = {name: f"{kind}.{name}" for name, (_, kind) in CHECKS.items()}

    def run() -> dict[str, Any]:
        checks = hullrules.sweep(fleet, "1", columns, only=list(ids.values())).checks
        return {name: ((one := checks[part][ids[name]]).limit, one.passes) for name, (part, _) in CHECKS.items()}

    return run


def with_numpy(columns: Columns) -> Runner:
    def run() -> dict[str, Any]:
        day, spacing = columns["contract_date"], columns["d.beam_spacing"]
        flange = np.where(day >= NARROW_FLANGE, 0.2, np.where(day >= CSR, 0.25, np.nan)) * columns["s.web_height"]
        factor = 5.2 * np.where(day >= STEEL_FACTOR, np.sqrt(columns["d.material_factor"]), 1)
        load = columns["d.wheel_load"] * np.minimum(spacing / 0.2, 1)
        plate = factor * np.sqrt((2 * spacing - np.minimum(0.2, spacing)) / (2 * spacing + 0.25) * load / 9.81) + 1.5
        return {name: (limit, limit <= FITTED[name]) for name, limit in zip(CHECKS, (flange, plate), strict=True)}

    return run
