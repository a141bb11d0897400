"""The answer first: a short report by default, and the whole listing with --all."""

import json

import pytest

import hullrules
from support import ROOT, run

BOOK = "examples/order_book.csv"


@pytest.mark.parametrize(
    ("arguments", "most_lines", "words"),
    [
        (["check", BOOK, "S-2101"], 30, ["met", "horn_foot: equivalent_stress"]),
        (["check", BOOK], 70, ["S-2103", "horn_foot.plate_thickness 40 -> 43 mm", "trunk_steel"]),
        (["which", BOOK], 30, ["C-1620", "option's year ends"]),
        (["recheck", BOOK, "--amendment", "s10-rev8"], 45, ["newly fails", "40 -> 43 mm", "The torsion area is"]),
    ],
)
def test_the_example_order_book_in_a_few_lines(arguments, most_lines, words):
    short, whole = (run(*arguments, *more).stdout for more in ([], ["--all"]))
    assert len(short.splitlines()) <= most_lines < len(whole.splitlines())
    assert [word for word in words if word not in short] == []
    assert short.count("The torsion area is") <= 1


def test_the_highest_utilisations_are_those_of_strength():
    lines = run("check", BOOK, "S-2101").stdout.splitlines()
    shown = [line.split()[2] for line in lines if line.startswith("pass ")]
    assert len(shown) == 5 and {"gland_clearance", "bolt_count", "sleeve_standard"}.isdisjoint(shown)


def test_an_assumption_is_said_once_and_those_on_the_safe_side_last():
    text = " ".join(run("check", BOOK, "S-2101", "--all").stdout.split())
    assert text.count("frequent_hard_over is not given") == 1
    assert text.index("frequent_hard_over is not given") < text.index("its date is assumed") < text.index("safe side")


def test_no_default_on_the_safe_side_hides_a_failure(book):
    fleet = hullrules.load_fleet(ROOT / "examples" / "order_book.csv", book)
    tried = 0
    for vessel in fleet.select(["S-2101", "P-0932", "C-1620"]):
        for part in vessel.parts:
            for name, declared in book.kinds[part.kind].inputs.items():
                if declared.is_cautious and name not in vessel.components[part.name].merged:
                    swept = hullrules.sweep(fleet, vessel.hull, {f"{part.name}.{name}": [not declared.default]})
                    assert not any("fail" in one.status for own in swept.checks.values() for one in own.values()), name
                    tried += 1
    assert tried > 5


def test_which_for_a_hull_with_no_file():
    done = run("which", "--contract", "2027-01-01", "--type", "tug", "--length", "30", "--json")
    assert json.loads(done.stdout)["vessels"][0]["editions"] == {"CS": "2027"}
    wrong = run("which", "--contract", "2027-01-01", "--type", "tugg")
    assert (wrong.returncode, wrong.stderr.startswith("error: --type: 'tugg'")) == (2, True)
    assert run("which", BOOK, "--length", "30").returncode == run("which").returncode == 2


def test_version():
    assert run("--version").stdout == f"hullrules {hullrules.version()}".strip() + "\n"
