"""Made-up ships whose results were computed from the source texts, apart from the engine."""

import json

import pytest
from ruamel.yaml import YAML

import hullrules
from support import ROOT, write

CASES = YAML(typ="safe").load(ROOT / "tests" / "acceptance_cases.yaml")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["title"])
def test_case(case, book, tmp_path):
    fleet = hullrules.load_fleet(write(tmp_path, {"vessel.yaml": case["vessel"]}) / "vessel.yaml", book)
    [which] = json.loads(hullrules.to_json(hullrules.which(fleet, as_of=case.get("as_of"))))["vessels"]
    [checked] = json.loads(hullrules.to_json(hullrules.check(fleet, as_of=case.get("as_of"))))["vessels"]
    assert which["contract_date"] == checked["contract_date"] == case["contract_date"]
    assert hullrules.verdicts(fleet, as_of=case.get("as_of")) == {checked["hull"]: checked["verdict"]}
    results = {(result["component"], result["check"]): result for result in checked["results"]}
    for expected in case.get("expect", []):
        if "value" in expected:
            found = checked["values"][expected["component"]][expected["value"]]
            assert found == pytest.approx(expected["equals"], rel=1e-5)
        else:
            result = results[expected["component"], expected["check"]]
            figures = {
                name: pytest.approx(expected[name], rel=1e-5) for name in ("limit", "actual") if name in expected
            }
            assert {name: result[name] for name in expected} == expected | figures
