"""A kind's `applies_to` stands before the conditions of each of its checks."""

import pytest

import hullrules

KIND = """\
kind: bollard
title: Bollard
inputs:
  load: {description: Load, unit: kN}
  towing: {description: Used for towing, type: boolean}
applies_to:
  - {if: CONDITION, otherwise: Only for towing.}
"""
RULE = """\
id: bollard.strength
title: Strength
clause: {C-former: "1"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: load > 0, otherwise: It carries no load.}
check: {actual: load, at_most: "100", unit: kN}
revisions: [{effective: {}, applies: true}]
"""


def rules_with(condition, folder, more=""):
    (folder / "kind.yaml").write_text(KIND.replace("CONDITION", condition) + more)
    (folder / "rule.yaml").write_text(RULE)
    return hullrules.load_rules([folder])


def test_the_kind_is_asked_first_and_the_rule_next(tmp_path):
    inputs = [(True, 101), (False, 101), (True, 0), (False, 0)]
    components = {f"b{n}": {"kind": "bollard", "towing": on, "load": load} for n, (on, load) in enumerate(inputs)}
    vessel = {"hull": "1", "contract_signed": "2020-01-01", "ship_type": "other", "length": 150}
    fleet = hullrules.make_fleet([vessel | {"components": components}], rules_with("towing", tmp_path))
    results = sorted(hullrules.check(fleet).vessels[0].results, key=lambda result: result.component)
    assert [result.status for result in results] == ["fail"] + ["not-applicable"] * 3
    assert [result.reason for result in results[1:]] == ["Only for towing.", "It carries no load.", "Only for towing."]


def test_a_number_is_refused_as_a_condition(tmp_path):
    with pytest.raises(hullrules.InputError, match=r"kind\.yaml.*is a number"):
        rules_with("load", tmp_path)


def test_a_condition_reads_the_ship_through_a_symbol(tmp_path):
    rules = rules_with("L > 100", tmp_path, "symbols: {L: ship.length in m}")
    vessel = {"contract_signed": "2020-01-01", "components": {"b": {"kind": "bollard", "load": 101}}}
    fleet = hullrules.make_fleet([vessel | {"hull": str(length), "length": length} for length in (100, 101)], rules)
    assert [one.results[0].status for one in hullrules.check(fleet).vessels] == ["not-applicable", "fail"]


def test_a_rule_cannot_redefine_a_symbol_of_its_kind(tmp_path):
    (tmp_path / "other.yaml").write_text(RULE.replace("strength", "other") + "let: {L: load}")
    with pytest.raises(hullrules.InputError, match=r"other\.yaml.*L: is a symbol of the kind already"):
        rules_with("L > 100", tmp_path, "symbols: {L: ship.length in m}")


@pytest.mark.parametrize(("pattern", "status"), [("bollard.str*", "fail"), ("bollard.other", "not-applicable")])
def test_a_check_can_be_left_out(tmp_path, pattern, status):
    components = {"b": {"kind": "bollard", "towing": False, "load": 101}}
    vessel = {"hull": "1", "contract_signed": "2020-01-01", "length": 150, "components": components}
    fleet = hullrules.make_fleet([vessel], rules_with("towing", tmp_path, f"except_for: [{pattern}]"))
    assert hullrules.check(fleet).vessels[0].results[0].status == status
