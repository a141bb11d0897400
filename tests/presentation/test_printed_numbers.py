"""Each printed line of numbers gives its printed result, and rounding never makes a failure look like a pass."""

import csv
import io
import operator

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hullrules
from hullrules.presentation import terminal
from hullrules.presentation.figures import line_text, required_and_provided, utilisation_text
from presentation.printed_maths import agrees, as_python, page_tree, text_of, value_of

RELATIONS = {">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt}


def lines_worked_again(path):
    count = 0
    for line in page_tree(path).iterfind(".//div[@class='line']"):
        steps = ["".join(map(as_python, step.iter("math"))) for step in line.iterfind(".//span[@class='step']")]
        truth = {"true": True, "false": False}.get(line.get("data-result"))
        expected = value_of(steps[-1]) if truth is None else truth
        for step in steps[:-1] if truth is None else steps:
            if expected is not None and (worked := value_of(step)) is not None:
                assert agrees(worked, expected, 6), steps
                count += 1
    return count


def test_every_line_of_the_ships_reports(ships, written):
    reports = (hullrules.check(ships, [vessel.hull]) for vessel in ships if vessel.parts)
    assert sum(lines_worked_again(written(report, ".html")) for report in reports) > 1500


def test_awkward_lines(girders, written):
    path = written(hullrules.check(girders()), ".html")
    assert lines_worked_again(path) >= 12
    assert "<wbr>" in path.read_text(encoding="utf-8")


def test_every_line_of_the_explanations(ships, girders):
    texts = {
        line_text(line._replace(because=(), unit=""))
        for fleet in (ships, girders())
        for explanations in hullrules.check(fleet, explain=True).explanations.values()
        for explanation in explanations
        for section in explanation.sections
        for line in section.lines
        if line.formula and line.result is not None
    }
    count = 0
    for text in texts:
        if ", that is " in text:
            numbers, _, outcome = text.partition(", that is ")[2].rpartition(": ")
            expected = outcome in ("met", "holds")
        elif " = " not in text:
            continue
        else:
            *_, numbers, result = text.split(" = ")
            expected = value_of(result)
        if expected is not None and (worked := value_of(numbers)) is not None:
            assert agrees(worked, expected, 7), text
            count += 1
    assert count > 500


@settings(deadline=None, max_examples=200)
@given(limit=st.floats(1e-7, 1e13), gap=st.floats(-8.6, -1), is_short=st.booleans())
def test_figures_stand_as_their_verdict_does(girders, limit, gap, is_short):
    thickness = limit * (1 + (-1 if is_short else 1) * 10**gap)
    result = hullrules.check(girders(required=limit, thickness=thickness)).vessels[0].result("g", "girder.thickness")
    assert result.status == ("fail" if is_short else "pass")
    required, provided = required_and_provided(result)
    sign, figure = required.split()
    assert RELATIONS[sign](float(provided), float(figure)) != is_short
    assert (float(utilisation_text(result)) > 1) == is_short


@pytest.fixture
def near_miss(girders):
    return hullrules.check(girders(required=17.0000004, thickness=17))


def test_a_near_miss_on_the_page(near_miss, written):
    path = written(near_miss, ".html")
    row = page_tree(path).find(".//tr[@data-check='girder.thickness']")
    assert [text_of(cell) for cell in row][2:] == ["≥ 17.0000004", "17", "mm", "1.001", "fail"]
    assert lines_worked_again(path)
    assert "17 ≥ 17.0000004" in text_of(page_tree(path)).replace("≥", " ≥ ")


def test_a_near_miss_in_the_terminal(near_miss):
    terminal.show(near_miss, screen := io.StringIO())
    assert "fail g: thickness >= 17.0000004 17 mm 1.001" in " ".join(screen.getvalue().split())


def test_a_near_miss_in_a_sheet(near_miss, written):
    heads, *rows = openpyxl.load_workbook(written(near_miss, ".xlsx"))["Results"].rows
    cells = {head.value: cell for head, cell in zip(heads, rows[-1], strict=True)}
    assert cells["status"].value == "fail"
    limit, actual, utilisation = (
        round(cells[name].value, len(cells[name].number_format.partition(".")[2]))
        for name in ("limit", "actual", "utilisation")
    )
    assert actual < limit and utilisation > 1
    with written(near_miss, ".csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.DictReader(file))[-1]["limit"] == "17.0000004"
