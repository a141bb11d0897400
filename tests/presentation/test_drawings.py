"""Drawings, measured off the SVG with its own scale bar."""

import re
from xml.etree.ElementTree import fromstring

import pytest
import shapely

import hullrules
from hullrules.presentation.drawing import drawings_of
from hullrules.presentation.language import language

SHIP = {"hull": "1", "contract_signed": "2026-03-02", "ship_type": "other", "length": 150}
BLADE = {"kind": "rudder", "area": 30, "area_forward": 6, "mean_height": 7, "bearing_span": 4}
PARTS = {"lower_height": 4, "upper_height": 3, "upper_area": 10, "upper_area_forward": 0}
STOCK = {"stock_upper_diameter": 300, "stock_lower_diameter": 400}
BOX = [[0, -200, 20], [1000, -200, 50], [1000, 200, 20], [0, 200, 50]]


class Picture:
    """In the drawing's unit with y upwards; a rudder's from the blade's bottom and the stock's centre line."""

    def __init__(self, drawing):
        self.tree = fromstring(drawing.svg.replace(' xmlns="http://www.w3.org/2000/svg"', ""))
        bar, words = self.tree.find("g[@class='scale']")
        self.step = float(words.text.split()[0]) / float(re.search(r"h([\d.]+)", bar.get("d"))[1])
        self.x = self.y = 0
        if drawing.name == "side":
            self.x, self.y = self.rings("centre")[-1][0][0], self.shapes("plate")[0].bounds[1]
        self.texts = ["".join(text.itertext()) for text in self.tree.iter("text")]

    def point(self, x, y):
        return float(x) * self.step - self.x, -float(y) * self.step - self.y

    def rings(self, style):
        paths = (one.get("d") for one in self.tree.iterfind(f"path[@class='{style}']"))
        rings = (ring for path in paths for ring in path.replace("Z", "").split("M")[1:])
        return [[self.point(*pair.split()) for pair in ring.split("L")] for ring in rings]

    def shapes(self, style):
        return [shapely.Polygon(ring) for ring in self.rings(style)]

    def marks(self):
        return [self.point(one.get("cx"), one.get("cy"))[1] for one in self.tree.iterfind("circle")]


def drawn(book, **components):
    return drawings_of(book, hullrules.make_fleet([SHIP | {"components": components}], book).vessels[0])


def near(expected):
    return pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("inputs", "supports"),
    [
        (PARTS | {"type": "A", "bottom_pintle_distance": 0.3}, [-0.3, 4, 8]),
        ({"type": "B", "bottom_pintle_distance": 0.3, "neck_distance": 0.5}, [-0.3, 7.5, 11.5]),
        ({"type": "C", "neck_distance": 0.5}, [7.5, 11.5]),
        (PARTS | {"type": "C", "supported_by_trunk": True, "upper_area_forward": 2, "neck_distance": 0.5}, [4, 8]),
        (PARTS | {"type": "D", "neck_distance": 0.5}, [4, 7.5, 11.5]),
        (PARTS | {"type": "E"}, [4, 7, 11]),
    ],
)
def test_each_type_has_its_areas_and_its_supports(book, inputs, supports):
    [drawing] = drawn(book, rudder=BLADE | inputs)
    picture = Picture(drawing)
    [blade] = picture.shapes("plate")
    assert (blade.area, blade.intersection(shapely.box(0, -1, 9, 9)).area, blade.bounds[3]) == near((30, 6, 7))
    assert picture.marks() == near(supports)
    assert {"h = 7", "span = 4"} <= set(picture.texts)
    assert "schematic" in drawing.notes[0]


def test_an_outline_is_drawn_as_it_is_and_places_the_pintle(book):
    outline = [(-3, 0), (1, 0), (1.2, 4), (-0.4, 4), (-0.4, 7), (-3.5, 7)]
    rudder = {"kind": "rudder", "type": "D", "blade_outline": list(map(list, outline)), "pintle_above_cutout": 0.3}
    [drawing] = drawn(book, rudder=rudder, horn={"kind": "rudder_horn", "height": 3.5})
    picture = Picture(drawing)
    assert picture.rings("plate") == [[near(corner) for corner in outline]]
    assert picture.marks() == near([4.3])
    assert picture.shapes("fixed")[0].bounds[3] == near(4.3 + 3.5)
    assert not any("schematic" in note for note in drawing.notes)


def test_stock_and_bearings_are_to_scale_and_each_rudder_has_its_own(book):
    rudder = BLADE | STOCK | {"type": "C", "neck_distance": 0.5}
    neck = {"kind": "rudder_bearing", "position": "neck", "rudder": "port", "diameter": 400, "bearing_length": 480}
    neck |= {"sleeve_thickness": 20, "bush_thickness": 30}
    port, starboard = map(Picture, drawn(book, port=rudder, starboard=rudder, neck=neck))
    assert [one.bounds for one in port.shapes("bearing")] == [near((-0.25, 7.26, 0.25, 7.74))]
    [stock] = port.shapes("solid")
    assert [stock.intersection(shapely.LineString([(-1, z), (1, z)])).length for z in (7.5, 11.5)] == near([0.4, 0.3])
    assert "bearing Ø 400 × 480 mm" in port.texts
    assert (starboard.shapes("bearing"), starboard.marks()) == ([], near([7.5, 11.5]))


def test_what_is_not_known_is_not_drawn(book):
    assert drawn(book, rudder={"kind": "rudder", "type": "C", "area": 30}) == []
    [picture] = map(Picture, drawn(book, rudder=BLADE | {"type": "D"}))
    assert [one.bounds for one in picture.shapes("plate")] == [near((-24 / 7, 0, 6 / 7, 7))]
    assert picture.shapes("solid") == []


def test_a_horns_sections_have_their_walls(book):
    wider = [[2 * x, y, t] for x, y, t in BOX]
    found = drawn(book, horn={"kind": "rudder_horn", "outline": wider, "mean_outline": BOX})
    for name, length in (("mean_section", 1000), ("section", 2000)):
        [picture] = [Picture(one) for one in found if one.name == name]
        areas = [one.area for one in picture.shapes("solid")]
        assert areas == pytest.approx([length * 400, (length - 100) * 360], rel=2e-3)
        assert {f"x = {length}", "y = 400", "t 20", "t 50"} <= set(picture.texts)


def test_an_outline_that_crosses_itself_is_shown_as_wrong(book):
    [picture] = map(Picture, drawn(book, horn={"kind": "rudder_horn", "outline": [BOX[n] for n in (0, 2, 1, 3)]}))
    assert (len(picture.rings("unsound")), picture.rings("solid")) == (1, [])


def test_an_outline_with_no_extent_has_no_drawing(book):
    assert drawn(book, horn={"kind": "rudder_horn", "outline": [[1, 1, 5]]}) == []


def overlay(folder, shape):
    (folder / "tank.yaml").write_text(
        "kind: tank\ntitle: Tank\ninputs: {width: {description: Width, unit: m}, depth: {description: Depth, unit: m}}"
    )
    (folder / "drawing.yaml").write_text(
        f"drawings_of: tank\ndrawings:\n  end:\n    title: {{en: End, ja: 端面}}\n    unit: m\n    shapes:\n"
        f"      - {{label: [0, 0], text: '<b>&'}}\n      - {shape}\n",
        encoding="utf-8",
    )
    return hullrules.load_rules([folder])


def test_an_overlays_kind_is_drawn_by_yaml_alone(tmp_path):
    book = overlay(tmp_path, "{box: [[0, 0], [width, 2*depth]]}")
    [vessel] = hullrules.make_fleet([SHIP | {"components": {"t": {"kind": "tank", "width": 3, "depth": 1}}}], book)
    [drawing] = drawings_of(book, vessel, language("ja"))
    assert (drawing.component, drawing.title) == ("t", "端面")
    picture = Picture(drawings_of(book, vessel)[0])
    assert picture.shapes("plate")[0].area == near(6)
    assert "<b>&" in picture.texts


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        ("{box: [[0, 0], [widht, 1]]}", "no input 'widht'"),
        ("{box: [[0, 0]]}", "needs 2 points"),
        ("{walls: width}", "rows of 3 columns"),
        ("{style: solid}", "exactly one of the keys"),
    ],
)
def test_a_wrong_shape_is_refused_with_its_line(tmp_path, shape, cause):
    with pytest.raises(hullrules.InputError, match=f"drawing.yaml.*8.*{cause}"):
        overlay(tmp_path, shape)
