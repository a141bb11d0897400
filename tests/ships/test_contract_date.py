from datetime import date

import pytest

import hullrules
from support import HORN, fleet, ship


def which(contract, components=None, **fields):
    return hullrules.which(fleet(ship(contract, components, **fields))).vessels[0]


@pytest.mark.parametrize(
    ("signed", "fields", "day", "paragraph"),
    [
        ("2026-03-02", {}, "2026-03-02", "1"),
        ("2026-03-02", {"option": True}, "2026-03-02", "2"),
        ("2026-03-02", {"option_exercised": "2027-03-02"}, "2026-03-02", "2"),
        ("2026-03-02", {"option_exercised": "2027-03-03"}, "2027-03-03", "2"),
        ("2024-02-29", {"option_exercised": "2025-02-28"}, "2024-02-29", "2"),
        ("2024-02-29", {"option_exercised": "2025-03-01"}, "2025-03-01", "2"),
        ("2023-03-01", {"option_exercised": "2024-03-01"}, "2023-03-01", "2"),
        ("2025-01-10", {"contract_amended": "2026-11-20"}, "2026-11-20", "3"),
        ("2025-01-10", {"contract_amended": "2026-11-20", "option_exercised": "2027-11-20"}, "2026-11-20", "3"),
        ("2025-01-10", {"contract_amended": "2026-11-20", "option_exercised": "2027-11-21"}, "2027-11-21", "2"),
        ("2026-03-02", {"type_changed": "2027-02-01"}, "2027-02-01", "4"),
        ("2026-03-02", {"type_changed": "2026-06-01", "option_exercised": "2026-09-01"}, "2026-06-01", "4"),
        ("2026-03-02", {"type_changed": "2026-06-01", "option_exercised": "2027-09-01"}, "2027-09-01", "2"),
    ],
)
def test_governing_date(signed, fields, day, paragraph):
    found = which(signed, **fields)
    assert (str(found.contract_date), found.paragraph) == (day, paragraph)


def test_a_late_option_says_that_its_date_is_our_reading():
    assert "our reading" in which("2026-03-02", option_exercised="2027-03-03").reason


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"option_exercised": "2026-03-01"}, "option_exercised"),
        ({"contract_amended": "2026-03-01"}, "contract_amended"),
        ({"type_changed": "2026-03-01"}, "type_changed"),
        ({"keel_laid": "2026-03-01"}, "keel_laid"),
        ({"contract_amended": "2026-06-01", "option_exercised": "2026-05-31"}, "option_exercised"),
        ({"alterations": [{"component": "horn", "affects_class": True, "submitted": "2026-03-01"}]}, "alterations"),
        ({"alterations": [{"component": "horn", "affects_class": True}]}, "contracted"),
        ({"alterations": [{"component": "hron", "affects_class": True, "submitted": "2027-03-01"}]}, "component"),
        ({"option": False, "option_exercised": "2026-06-01"}, "option"),
    ],
)
def test_impossible_histories_are_refused(fields, field):
    with pytest.raises(hullrules.InputError) as refused:
        which("2026-03-02", {"horn": HORN}, **fields)
    assert [problem.field for problem in refused.value.problems] == [field]


@pytest.mark.parametrize(
    ("alteration", "day"),
    [
        ({"affects_class": True, "submitted": "2027-02-01"}, date(2027, 2, 1)),
        ({"affects_class": True, "contracted": "2026-12-01", "submitted": "2027-02-01"}, date(2026, 12, 1)),
        ({"affects_class": False, "contracted": "2027-02-01"}, None),
    ],
)
def test_an_alteration_moves_its_component_alone(alteration, day):
    found = which("2026-03-02", {"horn": HORN}, alterations=[{"component": "horn", **alteration}])
    assert found.editions == {"C": "2024"}
    assert [altered.contract_date for altered in found.alterations] == ([day] if day else [])
    assert [altered.editions["C"] for altered in found.alterations] == (
        [] if not day else ["2027" if day.year > 2026 else "2024"]
    )


@pytest.mark.parametrize(
    ("signed", "last_day", "matters", "after", "picks_up"),
    [
        ("2026-03-02", "2027-03-02", True, "2027", [("s10-rev8", "2027-03-03")]),
        ("2025-06-01", "2026-06-01", False, "2024", [("s10-rev8", "2027-01-01")]),
        ("2027-03-02", "2028-03-02", False, "2027", []),
    ],
)
def test_an_open_option_shows_its_last_day_and_what_follows(signed, last_day, matters, after, picks_up):
    option = which(signed, option=True).option
    assert (str(option.last_day), option.matters, option.editions_after) == (last_day, matters, {"C": after})
    assert [(name, str(day)) for name, day in option.picks_up] == picks_up
