"""Vehicle deck and container ship formulas meet at their branch points, and agree with thin-walled beam theory."""

import pytest

from hullrules import check, make_fleet

SHIP = {
    "ship_type": "container_ship",
    "length": 200,
    "waterline_length": 210,
    "breadth": 32,
    "draught": 11,
    "block_coefficient": 0.65,
}
DECK = {
    "kind": "vehicle_deck",
    "location": "midship_strength_deck",
    "framing": "longitudinal",
    "cargo_handling_vehicle": False,
    "exposed": False,
    "beam_spacing": 0.7,
    "wheel_load": 45,
    "print_length": 0.25,
    "print_breadth": 0.2,
    "material_factor": 0.72,
    "hull_girder_factor": 0.5,
}
HULL = {
    "kind": "container_hull",
    "wave_coefficient": 9.75,
    "waterplane_coefficient": 0.82,
    "strength_deck_depth": 19,
    "double_bottom_height": 1.8,
    "double_side_breadth": 2.1,
    "deck_mean_thickness": 0.055,
    "side_mean_thickness": 0.018,
    "bottom_mean_thickness": 0.022,
}
BEFORE, AFTER = "2013-05-14", "2016-07-01"
STEP = 1e-7


@pytest.fixture
def values(book):
    def of(components, contract=AFTER, **ship):
        vessel = SHIP | ship | {"hull": "1", "contract_signed": contract, "components": components}
        [checked] = check(make_fleet([vessel], book)).vessels
        return {name: figure for found in checked.values.values() for name, figure in found.items()}

    return of


def assert_continuous(function, at):
    assert function(at - STEP) == pytest.approx(function(at + STEP), rel=1e-6)
    assert function(at * 0.9) != pytest.approx(function(at * 1.1), rel=1e-4)


@pytest.mark.parametrize(
    ("contract", "wheels", "name", "at"),
    [
        (AFTER, 1, "print_breadth", 0.7),
        (AFTER, 2, "wheel_spread", 1.65),
        (BEFORE, 1, "former_hull_girder_factor", 0.79),
        (AFTER, 1, "hull_girder_factor", 0.79 / 0.72),
    ],
)
def test_deck_thickness_is_continuous(values, contract, wheels, name, at):
    def thickness(figure):
        return values({"deck": DECK | {"wheel_count": wheels, name: figure}}, contract)["vehicle_deck.plate_thickness"]

    assert_continuous(thickness, at)


@pytest.mark.parametrize("handling", [True, False])
@pytest.mark.parametrize("place", [{"location": "other"}, {"framing": "longitudinal"}, {"framing": "transverse"}])
def test_the_amendment_leaves_mild_steel_decks_alone(values, place, handling):
    deck = DECK | place | {"cargo_handling_vehicle": handling, "material_factor": 1}
    deck |= {"hull_girder_factor": 0.9, "former_hull_girder_factor": 0.9}
    before, after = (values({"deck": deck}, day)["vehicle_deck.plate_thickness"] for day in (BEFORE, AFTER))
    assert before == pytest.approx(after)


def test_torsional_moment_is_continuous_at_300_m(values):
    def moment(length):
        return values({"hull": HULL}, length=length, waterline_length=1.05 * length)["container_hull.torsional_moment"]

    assert_continuous(moment, 300)


@pytest.mark.parametrize("x", [80, 140])
def test_horizontal_moment_is_continuous(values, x):
    def moment(at):
        section = {"kind": "container_section", "x": at}
        return values({"hull": HULL, "section": section})["container_section.horizontal_moment"]

    assert_continuous(moment, x)


def test_a_hull_with_thin_walls_is_a_channel_section(values):
    found = values({"hull": HULL | {"double_bottom_height": 1e-7, "double_side_breadth": 1e-7}})
    # Each wall is two skins of the mean thickness.
    web, flange, web_area, flange_area = 32, 19, 32 * 2 * 0.022, 19 * 2 * 0.018
    shear_centre = 3 * flange * flange_area / (6 * flange_area + web_area)
    warping = flange_area * flange**2 * web**2 / 12 * (3 * flange_area + 2 * web_area) / (6 * flange_area + web_area)
    assert found["container_hull.shear_centre_distance"] == pytest.approx(shear_centre, rel=1e-5)
    assert found["container_hull.warping_constant"] == pytest.approx(warping, rel=1e-5)
    assert found["container_hull.warping_function"] == pytest.approx(web / 2 * (flange - shear_centre), rel=1e-5)
