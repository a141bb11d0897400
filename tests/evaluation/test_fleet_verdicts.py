"""`verdicts` gives what `check` gives."""

import random
from datetime import date, timedelta

import pytest

import hullrules
from support import ROOT, fleet, ship
from toy import book_of, toy_ship
from variations import EDGES, examples, is_accepted, varied


def agreed(vessels, **options):
    """The vessels of `check`, once `verdicts` is seen to agree with them."""
    checked = hullrules.check(vessels, **options).vessels
    assert list(hullrules.verdicts(vessels, **options).items()) == [(one.hull, one.verdict) for one in checked]
    return checked


@pytest.mark.parametrize("as_of", [None, "2016-01-01"])
@pytest.mark.parametrize("name", ["order_book.csv", "new_rudder.yaml", "semi_spade_rudder.yaml", "spade_rudder.yaml"])
def test_the_examples(book, name, as_of):
    assert agreed(hullrules.load_fleet(ROOT / "examples" / name, book), as_of=as_of)


def test_hulls_are_chosen_as_for_check(book):
    path = ROOT / "examples" / "order_book.csv"
    assert list(hullrules.verdicts(path, ["S-2103", "F-1511"]).items()) == [("S-2103", "fails"), ("F-1511", "open")]
    with pytest.raises(hullrules.InputError, match="there is no hull 'S-9'"):
        hullrules.verdicts(path, ["S-9"])
    assert hullrules.verdicts(hullrules.Fleet(book, ())) == {}


@pytest.mark.parametrize("design", range(5))
def test_random_fleets_of_all_dates(book, design):
    vessels = [varied(examples()[design], seed, book, absences=seed % 2, scaled=seed % 3) for seed in range(24)]
    assert len({one.verdict for one in agreed(fleet(*vessels, rules=book))}) > 1


@pytest.mark.parametrize("design", range(5))
def test_fleets_that_lack_a_part_or_a_statement(book, design):
    whole, draw = examples()[design], random.Random(design)
    parts = whole["components"]
    spoilt = [{"components": {name: one for name, one in parts.items() if name != gone}} for gone in parts]
    spoilt = draw.sample(spoilt, 3) + [{name: None} for name in book.kinds["ship"].inputs if name in whole]
    vessels = [whole | one | {"hull": f"H{number}"} for number, one in enumerate(spoilt)]
    assert len(agreed(fleet(*(one for one in vessels if is_accepted(one, book)), rules=book))) > 4


@pytest.mark.parametrize("design", [1, 4])
def test_a_later_text_opens_the_hulls_that_were_not_compared_with_it(book, design):
    statements = [one.compared for one in book.amendments.values() if one.compared]
    vessels = [
        examples()[design]
        | dict.fromkeys(statements, is_compared)
        | {"hull": f"{day}-{is_compared}", "contract_signed": day, "keel_laid": None}
        for day in (*EDGES[2:], date(2024, 7, 1) - timedelta(1))
        for is_compared in (True, False)
    ]
    checked = agreed(fleet(*vessels, rules=book))
    assert {(one.superseded[0].compared, one.verdict) for one in checked if one.superseded} >= {
        (True, "met"),
        (False, "open"),
    }


def test_a_component_with_no_check_is_met_only_if_that_is_expected_and_no_figure_is_unread(tmp_path):
    book = book_of(tmp_path, "check: {actual: size, at_least: a, unit: mm}\napplies_to: [{if: fitted, otherwise: No.}]")
    judged = toy_ship(fitted=True, size=2, a=1)["components"]
    idle = [{}, {"no_check_expected": True}, {"no_check_expected": True, "size": 2}]
    vessels = [
        ship("2016-07-01", judged | {"idle": {"kind": "toy", "fitted": False, **one}}, hull=f"H{number}")
        for number, one in enumerate(idle)
    ]
    checked = agreed(fleet(*vessels, ship("2016-07-01", hull="bare"), rules=book))
    assert [one.verdict for one in checked] == ["open", "met", "open", "open"]
