import numpy as np
import pytest

import hullrules
from support import SPADE, fleet, ship
from variations import EDGES, examples


@pytest.mark.parametrize(("design", "name"), [(0, "horn_foot.plate_thickness"), (3, "rudder.trunk_fillet_radius")])
def test_a_sweep_agrees_with_check_hull_by_hull(book, design, name):
    draw, base = np.random.default_rng(design), examples()[design] | {"keel_laid": None}
    component, field = name.split(".")
    days = np.repeat(np.array(EDGES, dtype="datetime64[D]"), 3) + np.tile([-1, 0, 1], len(EDGES))
    speeds, sizes = draw.uniform(8, 22, len(days)), draw.uniform(20, 90, len(days))
    sizes[::5] = np.nan
    columns = {"contract_date": days, "speed": speeds, name: sizes}
    swept = hullrules.sweep(hullrules.make_fleet([base], book), base["hull"], columns)
    vessels = [
        base
        | {"hull": str(day), "contract_signed": str(day), "speed": float(speed)}
        | {
            "components": base["components"]
            | {component: base["components"][component] | {field: None if np.isnan(size) else float(size)}}
        }
        for day, speed, size in zip(days, speeds, sizes, strict=True)
    ]
    seen = set()
    for row, checked in enumerate(hullrules.check(hullrules.make_fleet(vessels, book)).vessels):
        for result in checked.results:
            found = swept.checks[result.component][result.check]
            figures = [np.nan if one is None else one for one in (result.limit, result.actual, result.utilisation)]
            assert found.status[row] == result.status, result
            assert [found.limit[row], found.actual[row], found.utilisation[row]] == pytest.approx(
                figures, nan_ok=True
            ), result
            seen.add(result.status)
        for part, values in swept.values.items():
            known = {value: column[row] for value, column in values.items() if not np.isnan(column[row])}
            assert known == pytest.approx(checked.values[part])
    assert seen >= {"pass", "fail", "missing", "not-applicable"}


def test_many_designs_take_the_text_of_their_own_day():
    days = np.datetime64("2024-07-01") + np.arange(-5000, 5000)
    found = hullrules.sweep(
        fleet(ship("2020-01-01", {"r": SPADE})), "H1", {"contract_date": days}, only=["rudder.plate_thickness"]
    )
    assert found.checks["r"]["rudder.plate_thickness"].limit == pytest.approx([16.69409] * 5000 + [17.38044] * 5000)


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"sped": [12]}, "did you mean 'speed'"),
        ({"speed": [12, -1]}, "at index 1.*out of range"),
        ({"speed": [np.inf]}, "not a number"),
        ({"speed": [12], "r.area": [30, 40]}, "one length"),
        ({"r.area": [30, 5]}, "at index 1.*forward area"),
        ({"r.profile": ["naca", "nacca"]}, "did you mean 'naca'"),
        ({"contract_date": np.array(["NaT"], dtype="datetime64[D]")}, "expected a date"),
    ],
)
def test_bad_columns_are_refused(columns, cause):
    with pytest.raises(hullrules.InputError, match=cause):
        hullrules.sweep(fleet(ship("2020-01-01", {"r": SPADE})), "H1", columns)


@pytest.mark.parametrize("design", range(5))
def test_a_sweep_over_books_choices_and_keels_agrees_with_check(book, design):
    draw, base, size = np.random.default_rng(design), examples()[design], 24
    days = np.datetime64("2012-01-01") + draw.integers(0, 6000, size).astype("timedelta64[D]")
    keels = np.where(draw.random(size) < 0.3, np.datetime64("NaT"), days + 900)
    columns = {"contract_date": days, "keel_laid": keels, "length": draw.choice([60, 95, 190, np.nan], size)}
    columns["ship_type"] = draw.choice(["bulk_carrier", "container_ship", ""], size)
    for part, stated in base["components"].items():
        switches = [name for name, value in stated.items() if type(value) is bool and name != "fixed_metal_contact"]
        columns |= {f"{part}.{name}": draw.random(size) < 0.5 for name in switches[:1]}
    swept = hullrules.sweep(hullrules.make_fleet([base], book), base["hull"], columns)
    for row in range(size):
        vessel = base | {"components": {part: dict(stated) for part, stated in base["components"].items()}}
        for title, column in columns.items():
            part, _, name = title.replace("contract_date", "contract_signed").rpartition(".")
            value = column[row].item()
            (vessel["components"][part] if part else vessel)[name] = None if value != value or value == "" else value
        for result in hullrules.check(hullrules.make_fleet([vessel], book)).vessels[0].results:
            found = swept.checks[result.component][result.check]
            figures = [np.nan if one is None else one for one in (result.limit, result.actual, result.utilisation)]
            assert found.status[row] == result.status, result
            assert [found.limit[row], found.actual[row], found.utilisation[row]] == pytest.approx(figures, nan_ok=True)


def test_a_kept_plan_serves_only_its_own_design_and_shares_no_array():
    def plating(thickness, speeds):
        made = fleet(ship("2020-01-01", {"r": SPADE | {"plate_thickness": thickness}}), rules=book)
        return hullrules.sweep(made, "H1", {"speed": speeds}, only=["rudder.plate_thickness"])

    book, speeds = hullrules.load_rules(), np.array([14.5, 14.5])
    first, thin, gappy = plating(17, speeds), plating(16, speeds), plating(17, np.array([14.5, np.nan]))
    first.values["r"]["rudder.plate_thickness"][:] = 0
    found = [one.checks["r"]["rudder.plate_thickness"] for one in (first, thin, gappy, plating(17, speeds))]
    assert [one.status.tolist() for one in found] == [["pass"] * 2, ["fail"] * 2, ["pass", "missing"], ["pass"] * 2]
    assert [one.limit[0] for one in found] == pytest.approx([16.69409] * 4)
