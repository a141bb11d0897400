"""`validate` finds a manual with no answer, an input with no reader, and a default that hides a check."""

import pytest

from hullrules.validation.validate import validate_layers
from support import write
from toy import findings_in, layers_with

CHECK = "check: {actual: size, at_least: t, unit: mm}\n"


@pytest.mark.parametrize(
    ("body", "is_found"),
    [
        (CHECK + "let: {t: 'a if fitted else manual(\"Why.\")'}", True),
        (CHECK + 'let: {t: \'a if fitted else manual("Why.", "verified")\'}', False),
        (CHECK + "let: {t: a}\nvalid_for: [{if: a < 5, otherwise: Why.}]", True),
        (CHECK + "let: {t: a}\nvalid_for: [{if: a < 5, otherwise: Why., answer: a}]", False),
        ("value: {symbol: t, unit: mm}\nlet: {t: 'manual(\"Why.\")'}", True),
        ("value: {symbol: t, unit: mm, given: own}\nlet: {t: 'manual(\"Why.\")'}", False),
    ],
)
def test_a_manual_with_no_answer(tmp_path, body, is_found):
    assert ["names no input that answers it" in one.cause for one in findings_in(tmp_path, body)] == [True] * is_found


def test_an_input_that_no_rule_reads(tmp_path):
    write(
        tmp_path,
        {"more.yaml": "kind: toy\ninputs:\n  idle: {description: i}\n  kept: {description: k, informative: true}"},
    )
    found = validate_layers(layers_with(tmp_path, CHECK + "let: {t: a}")).warnings
    assert [(one.field, one.place.line) for one in found if one.place.file.endswith("more.yaml")] == [("idle", 3)]


@pytest.mark.parametrize(
    ("unless", "gate", "other", "is_found"),
    [
        ("", "keyed", "a", True),
        (", unless: given(size)", "keyed", "a", False),
        ("", "keyed or given(size)", "a", False),
        # The figure is not the check's own, so it points to nothing.
        ("", "keyed", "size", False),
    ],
)
def test_a_default_that_switches_off_a_check_whose_figure_is_stated(tmp_path, unless, gate, other, is_found):
    write(
        tmp_path,
        {"more.yaml": f"kind: toy\ninputs:\n  keyed: {{description: k, type: boolean, default: false{unless}}}"},
    )
    body = CHECK + f"let: {{t: '1'}}\napplies_to: [{{if: {gate}, otherwise: No key.}}]"
    found = findings_in(tmp_path, body, other=f"check: {{actual: {other}, at_least: 1, unit: mm}}")
    assert [(one.field, "toy.size is stated" in one.cause) for one in found] == [("toy.keyed", True)] * is_found
