"""What must hold of every rule and every ship."""

import random
from datetime import timedelta

import pytest

import hullrules
from hullrules.comparison.rule_diff import new_ship
from hullrules.selection.particulars import turning_points
from hullrules.selection.provisions import View
from hullrules.selection.revisions import choose_revision
from variations import EDGES, examples, is_accepted, varied

DESIGNS = pytest.mark.parametrize("design", range(5))


def test_every_date_gets_one_text_and_each_cut_off_holds(book):
    """The expected text is found from the amendments' dates alone."""
    for name in book.books:
        for point in turning_points(book):
            day = EDGES[0].fromordinal(point) - timedelta(1)
            selection = new_ship(book, name, View(ordered_on=day))
            undated = name == "C" and EDGES[1] < day < EDGES[4]
            assert selection.open == ({"unheld-2016-2024"} if undated else set())
            for rule in (rule for rule in book.rules.values() if name in rule.chains):
                expected = rule.chains[name][0][0]
                for index in rule.chains[name][0]:
                    amendment = book.amendments.get(rule.revisions[index].amendment)
                    if amendment and name in amendment.books:
                        cut_off = EDGES[4] if amendment.binds == "unknown" else amendment.cut_off
                        expected = index if day >= cut_off else expected
                assert choose_revision(book, rule, selection).revision == rule.revisions[expected], (rule.id, name, day)


@DESIGNS
def test_a_fleet_gives_the_results_of_its_hulls_one_by_one_in_any_order(book, design):
    vessels = [varied(examples()[design], seed, book) for seed in range(6)]
    # Sisters on one date run as one batch, with columns that differ from row to row.
    vessels += [
        one | {"hull": f"{one['hull']}b", "contract_signed": "2020-01-01", "alterations": None} for one in vessels
    ]
    random.Random(design).shuffle(vessels)

    def answers(ships):
        fleet = hullrules.make_fleet(ships, book)
        reports = hullrules.check(fleet), hullrules.diff(fleet, start="2012", end="2027")
        reports += (hullrules.recheck(fleet, amendment="2016-rule-34-2"),)
        return list(zip(*(rounded(hullrules.to_dict(report)["vessels"]) for report in reports), strict=True))

    assert answers(vessels) == [answers([vessel])[0] for vessel in vessels]


def rounded(thing):
    """A batch of beams is solved by other LAPACK steps than one beam, so the last bits may differ."""
    if isinstance(thing, dict):
        return {key: rounded(value) for key, value in thing.items() if not key.endswith("_move")}
    return (
        list(map(rounded, thing))
        if isinstance(thing, list)
        else float(f"{thing:.8g}")
        if type(thing) is float
        else thing
    )


@pytest.mark.parametrize("edition", ["2012", "2016", "2022", "2024", "2027"])
def test_a_diff_of_an_edition_with_itself_is_empty(book, edition):
    fleet = hullrules.make_fleet([varied(design, seed, book) for seed, design in enumerate(examples())], book)
    found = hullrules.diff(fleet, start=edition, end=edition).vessels
    assert [(vessel.changes, vessel.value_changes) for vessel in found] == [([], [])] * 5


@DESIGNS
def test_removing_an_input_never_turns_a_failure_into_a_silent_pass(book, design):
    """A default, or a formula that takes over from a given figure, may pass; the result must then show that."""
    failures = 0
    for seed in range(2):
        whole = varied(examples()[design], seed, book, absences=0, scaled=30)
        removals = [(part, name) for part, inputs in whole["components"].items() for name in inputs if name != "kind"]
        vessels = [whole]
        for part, name in removals:
            inputs = {key: value for key, value in whole["components"][part].items() if key != name}
            vessels.append(whole | {"hull": f"{part}.{name}", "components": whole["components"] | {part: inputs}})
        vessels = [vessel for vessel in vessels if is_accepted(vessel, book)]
        before, *others = hullrules.check(hullrules.make_fleet(vessels, book)).vessels
        failing = [(position, one) for position, one in enumerate(before.results) if one.status == "fail"]
        failures += len(failing)
        for vessel in others:
            for position, failed in failing:
                after = vessel.results[position]
                if after.status in ("pass", "not-applicable"):
                    assert (after.assumptions, after.given) != (failed.assumptions, failed.given), (vessel.hull, after)
    assert failures
