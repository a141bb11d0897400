"""Fleets for the tests of reports: the project's own ships, and made-up girders under an overlay."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

import hullrules

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"


@pytest.fixture(scope="session")
def ships(book):
    """The open cases, and each example design at a date with two candidate texts and at one after every amendment."""
    cases = YAML(typ="safe").load(HERE.parent / "acceptance_cases.yaml")
    designs = sorted((EXAMPLES / "designs").glob("*.yaml"))
    examples = [
        {"hull": f"{design.stem} {day}", "contract_signed": day, "design": design}
        for design in designs
        for day in ("2020-03-02", "2027-03-02")
    ]
    rudders = [YAML(typ="safe").load(path) for path in sorted(EXAMPLES.glob("*_rudder.yaml"))]
    return hullrules.make_fleet([case["vessel"] for case in cases] + examples + rudders, book, EXAMPLES)


@pytest.fixture(scope="session")
def girder_book():
    return hullrules.load_rules([HERE / "overlay"])


@pytest.fixture(scope="session")
def girders(girder_book):
    """Makes a fleet of hulls with one girder each, which passes unless its inputs are changed."""

    def fleet(*hulls, contract="2026-03-02", name="g", **inputs):
        girder = {"span": 6, "load": 10, "top": 2999.99999997, "bottom": 2999.9876543, "capacity": 50000}
        girder |= {"kind": "girder", "required": 12.5, "thickness": 13} | inputs
        ship = {"contract_signed": contract, "ship_type": "other", "length": 150, "components": {name: girder}}
        return hullrules.make_fleet([ship | {"hull": hull} for hull in hulls or ["0123"]], girder_book)

    return fleet


@pytest.fixture
def written(tmp_path):
    def write(report, suffix, lang="en"):
        path = tmp_path / f"report-{lang}{suffix}"
        hullrules.write_report(report, path, lang=lang)
        return path

    return write
