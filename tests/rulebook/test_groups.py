"""Inputs and rules fall into groups that follow the design."""

import pytest

from hullrules import InputError, load_rules

WINCH = """
kind: winch
title: Winch
inputs:
  name_plate: {description: Plate, type: boolean, informative: true}
  pull: {description: Pull, informative: true}
  brake_load: {description: Load, informative: true}
  brake_lining: {description: Lining, informative: true}
"""
GROUPS = "groups: {brake: {title: Brake, starts_at: brake_load}, drum: {title: Drum, starts_at: [pull]}}"


def laid_over(folder, *files):
    for number, text in enumerate(files):
        (folder / f"{number}.yaml").write_text(text)
    return load_rules([folder])


def test_every_input_and_rule_is_in_a_group_of_its_kind(book):
    for kind in book.kinds.values():
        assert {one.group for one in kind.inputs.values()} == set(kind.groups)
        assert {rule.group for rule in book.rules_of(kind.name)} <= set(kind.groups)
        assert "other" not in kind.groups and all(title.ja for title in kind.groups.values())
    assert list(book.kinds["rudder"].groups)[:4] == ["blade", "loads", "stock", "coupling"]
    assert list(book.kinds["ladder"].groups) == ["ladder"]


@pytest.mark.parametrize(
    ("rule", "group"),
    [
        ("rudder.stock_upper_diameter", "stock"),
        ("rudder.force", "loads"),
        ("rudder.main_piece_equivalent_stress", "main_piece"),
        ("rudder_horn.equivalent_stress", "section"),
    ],
)
def test_a_rule_goes_with_the_figure_that_it_checks(book, rule, group):
    assert book.rules[rule].group == group


def test_a_group_runs_to_the_next_start_in_its_file(tmp_path):
    more = "kind: {}\ninputs: {{{}: {{description: More, informative: true}}}}\n"
    joining = more.format("rudder", "paint") + "groups: {stock: {starts_at: paint}}"
    kinds = laid_over(tmp_path, WINCH + GROUPS, more.format("winch", "colour"), joining).kinds
    assert list(kinds["winch"].groups) == ["brake", "drum", "other"]
    assert [one.group for one in kinds["winch"].declared_inputs.values()] == ["drum", "drum", "brake", "brake", "other"]
    assert kinds["rudder"].inputs["paint"].group == "stock"


@pytest.mark.parametrize(
    ("groups", "cause"),
    [
        ("{drum: {title: Drum, starts_at: pul}}", "pull"),
        ("{drum: {starts_at: pull}}", "titled group"),
        ("{drum: {title: Drum, starts_at: pull}, brake: {title: Brake, starts_at: pull}}", "starts the group 'drum'"),
    ],
)
def test_a_wrong_group_is_refused(tmp_path, groups, cause):
    with pytest.raises(InputError, match=cause):
        laid_over(tmp_path, f"{WINCH}groups: {groups}")
