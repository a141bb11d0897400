"""Ships and helpers that several test files use."""

import json
import subprocess
import sys
from pathlib import Path

import hullrules

ROOT = Path(__file__).parent.parent
SHIP = {"ship_type": "general_cargo", "length": 190, "draught": 11.3, "scantling_draught": 12.8, "speed": 14.5}
SPADE = {
    "kind": "rudder", "type": "C", "profile": "naca", "position": "behind_propeller", "area": 36, "area_forward": 7.6,
    "mean_height": 8, "mean_breadth": 4.5, "centroid_distance": 4.4, "bearing_span": 3.6, "supported_by_trunk": False,
    "stock_yield": 300, "stock_tensile": 600, "stock_upper_diameter": 380, "stock_lower_diameter": 760,
    "web_spacing_short": 0.7, "web_spacing_long": 1.1, "plate_material_factor": 1.0, "plate_thickness": 17,
}  # fmt: skip
HORN = {
    "kind": "rudder_horn", "supports": 1, "bearing_force": 1600000, "height": 4.2, "torsion_lever": 1.1,
    "section_modulus": 62500, "shear_area": 110000, "plate_thickness": 42, "outer_area": 830000,
    "inner_area": 660000, "material_factor": 1.0,
}  # fmt: skip


def ship(contract, components=None, **fields):
    return {"hull": "H1", **SHIP, "contract_signed": contract, "components": components or {}, **fields}


def fleet(*vessels, rules=None):
    return hullrules.make_fleet(vessels, rules)


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
    return folder


def run(*arguments, cwd=ROOT):
    command = [sys.executable, "-m", "hullrules", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", check=False)
