"""The example rudders check completely, and show each change that the amendments made to them."""

from math import pi, sqrt

import pytest
from ruamel.yaml import YAML

from conftest import ROOT
from hullrules import check, diff, make_fleet

SPADE, SEMI_SPADE = (ROOT / "examples" / f"{name}_rudder.yaml" for name in ("spade", "semi_spade"))
UNDATED, REV7, REV8 = "unheld-2016-2024", "s10-rev7", "s10-rev8"

# The spade rudder's force and its rule upper stock, from the dimensions in its file.
FORCE = 132 * (5.8**2 / 20 + 2) / 3 * 1.1 * 20 * 19.5**2
K_STOCK = (235 / 300) ** 0.75
D_UPPER = 4.2 * (FORCE * 0.1 * 3.45 * K_STOCK) ** (1 / 3)


def read(path):
    vessel = YAML(typ="base").load(path)
    return YAML(typ="base").load(path.parent / vessel.pop("design")) | vessel


def checked(vessel, book, day):
    [result] = check(make_fleet([vessel | {"contract_signed": day}], book)).vessels
    return result


@pytest.fixture(scope="module")
def changes():
    def of(path):
        [vessel] = diff(path, start="2016", end="2027").vessels
        return {(change.component, change.check.partition(".")[2]): change for change in vessel.changes}

    return {path: of(path) for path in (SPADE, SEMI_SPADE)}


@pytest.mark.parametrize("path", [SPADE, SEMI_SPADE], ids=lambda path: path.stem)
class TestWholeRudder:
    def test_nothing_is_open_or_failing(self, path):
        [vessel] = check(path).vessels
        assert {result.status for result in vessel.results} == {"pass", "not-applicable"}
        assert (vessel.verdict, list(vessel.not_described)) == ("met", [])

    @pytest.mark.parametrize("day", ["2013-05-15", "2016-07-01", "2020-01-01", "2024-07-01", "2027-01-01"])
    def test_nothing_is_missing_under_any_text(self, path, day, book):
        results = checked(read(path), book, day).results
        assert any(result.status == "pass" for result in results)
        assert [result.check for result in results if result.missing or result.status == "manual"] == []


@pytest.mark.parametrize(
    ("path", "component", "name", "amendment"),
    [
        (SPADE, "rudder", "plate_thickness", REV7),
        (SPADE, "rudder", "trunk_fillet_radius", REV7),
        (SPADE, "rudder", "trunk_weld_stress", REV7),
        # The second load case of a spade with a trunk inside.
        (SPADE, "rudder", "stock_lower_diameter", REV7),
        (SPADE, "upper_bearing", "area", REV7),
        (SPADE, "rudder", "one_side_bevel_angle", REV7),
        (SPADE, "rudder", "seal_count", REV7),
        (SPADE, "rudder", "seal_height", REV8),
        (SPADE, "rudder", "cone_pressure", UNDATED),
        (SPADE, "rudder", "push_up_length", UNDATED),
        (SPADE, "rudder", "gudgeon_outer_diameter", UNDATED),
        (SPADE, "rudder", "trunk_steel", UNDATED),
        (SEMI_SPADE, "rudder", "plate_thickness", REV7),
        (SEMI_SPADE, "rudder", "one_side_bevel_angle", REV7),
        (SEMI_SPADE, "rudder", "trunk_fillet_radius", REV7),
        (SEMI_SPADE, "rudder", "seal_height", REV8),
        (SEMI_SPADE, "pintle", "push_up_length", UNDATED),
        (SEMI_SPADE, "pintle", "push_up_length", REV7),
        (SEMI_SPADE, "horn", "equivalent_stress", REV8),
        # The horn's area, through its spring.
        (SEMI_SPADE, "pintle", "diameter", REV8),
        (SEMI_SPADE, "rudder", "stock_lower_diameter", REV8),
    ],
    ids=lambda value: getattr(value, "stem", value),
)
def test_the_diff_names_the_amendment(changes, path, component, name, amendment):
    assert amendment in {cause.amendment for cause in changes[path][component, name].causes}


def plating(draught):
    return 5.5 * 0.65 * sqrt(1.1 - 0.5 * (0.65 / 0.9) ** 2) * sqrt((draught + FORCE / 20 / 1e4) * 0.78) + 2.5


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("plate_thickness", plating(8.2), plating(8.9)),
        ("trunk_weld_stress", 80 / K_STOCK, 80 / 0.78),
        ("seal_height", 9.4, 8.9),
        ("seal_count", 2, 1),
    ],
)
def test_the_limits_of_the_spade_rudder_move(changes, name, before, after):
    change = changes[SPADE]["rudder", name]
    assert (change.before.limit, change.after.limit) == pytest.approx((before, after))


def test_the_cone_from_the_dimensions_of_the_spade_rudder(changes):
    assert D_UPPER < 320 < 1.145 * D_UPPER
    by_torsion = 2e3 * (0.02664 * 320**3 / K_STOCK) / (475**2 * 750 * pi * 0.15)
    # The lower part's force, on its lever up to the top of the cone.
    moment = FORCE * 12.6 / 20 * (3.8 - 0.35 - 1.95)
    required = max(by_torsion, 6e3 * moment / (750**2 * 475))
    at_yield = 280 * (1 - (475 / 780) ** 2) / sqrt(3 + (475 / 780) ** 4)
    change = changes[SPADE]["rudder", "cone_pressure"]
    assert (change.before.actual, change.after.actual) == pytest.approx((required, required))
    assert change.before.limit == pytest.approx(0.8 * at_yield)
    assert change.after.limit == pytest.approx(0.95 * at_yield - 3.5e3 * moment / (475 * 750**2))


def test_a_softer_horn_sheds_load_from_the_pintle_to_the_stock(changes):
    pintle, stock = changes[SEMI_SPADE]["pintle", "diameter"], changes[SEMI_SPADE]["rudder", "stock_lower_diameter"]
    assert pintle.after.limit < pintle.before.limit
    assert stock.after.limit > stock.before.limit


KEYED_CONE = {
    "coupling": "cone_keyed",
    "key_takes_all_torque": "false",
    "cone_large_diameter": "380",
    "cone_mean_diameter": "350",
    "cone_small_diameter": "320",
    "cone_length": "600",
    "gudgeon_outer_diameter": "620",
    "gudgeon_wall_thickness": "120",
    "gudgeon_yield": "250",
    "gudgeon_tensile": "480",
    "key_cone_diameter": "350",
    "key_shear_area": "450",
    "key_contact_area": "140",
    "key_yield": "320",
    "key_tensile": "600",
    "nut_thread_diameter": "260",
    "nut_height": "160",
    "nut_outer_diameter": "400",
}
VERTICAL_FLANGE = {"coupling": "flange_vertical", "bolt_first_moment": "24000", "bolt_diameter": "110"}
UNDIVIDED_BLADE = {
    "mean_breadth": "4.05",
    "lower_height": "7.4",
    "main_piece_webs": "2",
    "main_piece_length": "7.4",
    "main_piece_plating_breadth": "1.45",
}


@pytest.mark.parametrize("day", ["2013-05-15", "2016-07-01", "2027-01-01"])
@pytest.mark.parametrize(
    ("rudder", "lever"),
    [
        ({"type": "A", "centroid_distance": "1.4"} | VERTICAL_FLANGE, 1.4 / 4.2),
        ({"type": "B", "centroid_distance": "4.6"} | UNDIVIDED_BLADE | KEYED_CONE, 4.6 / (7.4 + 0.9)),
        ({"type": "E", "centroid_distance": "4"}, 4 / 3.2),
    ],
    ids="ABE",
)
def test_the_other_types_are_judged_in_full(book, rudder, lever, day):
    vessel = read(SEMI_SPADE)
    spade, parts = read(SPADE)["components"]["rudder"], vessel["components"]
    around_cone = {name: value for name, value in spade.items() if name.startswith(("housing_", "push_up_", "cone_d"))}
    blade = parts["rudder"] | around_cone | {"load_method": "simplified", "bearing_span": "6"} | rudder
    vessel["components"] = {"rudder": blade, "pintle": parts["pintle"]}
    result = checked(vessel, book, day)
    assert [one.check for one in result.results if one.missing or one.status == "manual"] == []
    force = 132 * (7.4**2 / 34.8 + 2) / 3 * 1.1 * 30 * 14**2
    assert result.values["pintle"]["rudder_pintle.bearing_force"] == pytest.approx(force * lever)
