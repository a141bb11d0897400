"""`hullrules rules`."""

import io

import pytest

import hullrules
from hullrules.presentation import terminal


def found(book, pattern, **more):
    return [rule.id for rule in hullrules.list_rules(pattern, rules=book, **more).rules]


def test_with_no_pattern_every_rule_is_listed(girder_book):
    assert found(girder_book, "") == sorted(girder_book.rules)


@pytest.mark.parametrize(
    ("pattern", "rules"),
    [
        ("girder.*", ["girder.awkward", "girder.moment", "girder.thickness"]),
        ("AWKWARD ARITH", ["girder.awkward"]),
        ("板厚 σ", ["girder.thickness"]),
        ("13.2.6.1", ["rudder.plate_thickness"]),
        ("rudder.force", ["rudder.force"]),
        ("rudder.force_astern", ["rudder.force"]),
    ],
)
def test_patterns(girder_book, pattern, rules):
    assert found(girder_book, pattern) == rules


def test_a_clause_takes_those_under_it_and_an_amendment_what_it_revised(girder_book):
    assert "girder.thickness" in set(found(girder_book, "3.10")) - set(found(girder_book, "3.1"))
    assert "rudder.plate_thickness" in found(girder_book, "3.6")
    assert "girder.thickness" in set(found(girder_book, "s10-rev8")) - set(found(girder_book, "s10-rev7"))


def test_no_match_is_refused_with_the_nearest_id(book):
    with pytest.raises(hullrules.InputError, match=r"no rule matches 'ruder\.force'; did you mean 'rudder\.force'"):
        found(book, "ruder.force")


def test_history_and_links(book):
    [rule] = hullrules.to_dict(hullrules.list_rules("rudder.plate_thickness", rules=book))["rules"]
    assert [(one["amendment"], one["cut_off"]) for one in rule["revisions"]] == [
        (None, None),
        ("s10-rev7", "2024-07-01"),
    ]
    assert rule["revisions"][1]["symbols"]["T_SC"] == "ship.scantling_draught"
    assert rule["revisions"][0]["statements"][-1]["formula"] == "plate_thickness >= t"
    assert "rudder.force" in rule["uses"] and "rudder.web_thickness" in rule["used_by"]


def test_as_of_leaves_out_later_revisions_and_rules(book):
    for day, count in (("2024-06-30", 1), ("2024-07-01", 2)):
        assert len(hullrules.list_rules("rudder.plate_thickness", as_of=day, rules=book).rules[0].revisions) == count
    with pytest.raises(hullrules.InputError, match="is not in force on 2024-06-30"):
        found(book, "rudder.one_side_bevel_angle", as_of="2024-06-30")


def test_the_terminal_shows_what_each_revision_changed(girder_book):
    terminal.show(hullrules.list_rules("girder.thickness", rules=girder_book), screen := io.StringIO())
    lines = [line.strip() for line in screen.getvalue().splitlines()]
    start = lines.index("s10-rev8: C-former 3.10")
    assert lines[start + 1 : start + 4] == [
        "Binds contracts from 2027-01-01. Twice as <b>thick</b>.",
        "- t = required",
        "+ t = 2*required",
    ]
