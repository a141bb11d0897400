"""Whatever is read gives its value or a refusal. HULLRULES_FUZZ=50 runs fifty times as many cases."""

import csv
import io
import math
import os
import zipfile
from contextlib import suppress
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from hullrules import InputError, load_fleet
from hullrules.files.dates import read_date
from hullrules.files.notation import Notation
from hullrules.files.scalars import read_number, read_ratio
from office import Book, runs, save, shown_as, struck
from sheets import DESIGN, repacked, workbook, write

fuzz = settings(
    max_examples=150 * int(os.environ.get("HULLRULES_FUZZ", "1")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
PIECES = [
    *"0123456789-/.,:; \t\n\"'#[]{}()*&!%=+eE^\\\0²年月日十元　１．٣ßİ",
    *["2024", "45474", "R", "令和", "Jul", "st", "T", "1e999", "m", "mm", "kN", "MPa", "°", "t", "rudder", ".kind"],
    *["hull", "design", "alterations", "adopt", "input", "unit", "<<", ": ", "- ", "~", "design.yaml", "ship"],
]
scraps = st.lists(st.sampled_from(PIECES) | st.characters(codec="utf-8"), max_size=7).map("".join)
notations = st.builds(Notation, st.sampled_from(["", "dmy", "mdy", "ymd"]), st.sampled_from(["", ".", ","]))
TABLE = [
    ["hull", "contract_signed", "length (m)", "design", "rudder.area", "rudder.alteration_contracted", "adopt"],
    ["山田1", date(2024, 7, 1), 190.5, "design.yaml", "36 m2"],
    [1234, 45474, 85],
]
TEXTS = {
    "a.csv": "hull,contract_signed,length (m),design,rudder.area,alterations\n山田,2024-07-01,190.5,design.yaml,36,\n",
    "b.csv": "input;unit;A;B\ncontract_signed;;45474;45474\ndesign;;design.yaml;#A\nrudder.area;m2;36,5;40\n",
    "a.yaml": "- &a {hull: A, contract_signed: 2024-07-01, design: design.yaml, adopt: []}\n- <<: *a\n  hull: B\n"
    "  alterations: [{component: rudder, affects_class: no}]\n  components: {rudder: {area: 30}}\n",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write(tmp_path_factory.mktemp("fuzz") / "design.yaml", DESIGN).parent


def spliced(draw, data, insertions):
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.sampled_from(range(len(data) + 1)))
        data = data[:at] + draw(insertions) + data[at + draw(st.integers(0, 8)) :]
    return data


def read_or_refused(path, book):
    try:
        assert all(vessel.hull and 1900 <= vessel.contract.day.year < 2200 for vessel in load_fleet(path, book))
    except InputError as error:
        assert error.problems
        assert all(problem.place.file and problem.cause for problem in error.problems)


@fuzz
@given(scraps, notations, st.sampled_from(["", "mm", "N*m", "deg", "kn"]))
def test_any_text_gives_a_sound_value_or_a_cause(text, notation, unit):
    with suppress(ValueError):
        assert 1900 <= read_date(text, notation).year < 2200
    with suppress(ValueError):
        assert math.isfinite(read_number(text, notation, unit))
    with suppress(ValueError):
        assert math.isfinite(read_ratio(text, notation))


@fuzz
@given(
    st.dates(date(1970, 1, 1), date(2069, 12, 31)),
    st.sampled_from(["dmy", "mdy", "ymd"]),
    st.sampled_from(["%Y", "%y"]),
    st.sampled_from(["%m", "%b", "%B"]),
    st.sampled_from("-/. "),
)
def test_a_date_is_never_read_as_another(day, order, year, month, separator):
    text = day.strftime(separator.join({"y": year, "m": month, "d": "%d"}[letter] for letter in order))
    assert read_date(text, Notation(order)) == day
    with suppress(ValueError):
        assert read_date(text) == day


@fuzz
@given(st.integers(-(10**10), 10**10), st.integers(0, 4), st.sampled_from([".", ".,", ". ", ",", ",.", ", "]))
def test_a_number_is_never_read_as_another(digits, places, marks):
    number = Decimal(digits).scaleb(-places)
    text = f"{number:,f}".translate({ord("."): marks[0], ord(","): marks[1:]})
    assert read_number(text, Notation(decimal_mark=marks[0])) == float(number)
    with suppress(ValueError):
        assert read_number(text, Notation(usual_mark="")) == float(number)


@fuzz
@given(
    scraps.filter(lambda text: any(map(str.isalnum, text))),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_a_hull_comes_back_as_it_was_written(folder, book, hull, separator, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([["hull", "contract_signed"], [f"S{hull}", "2024-07-01"]])
    assert load_fleet(write(folder / "a.csv", text.getvalue(), encoding), book).vessels[0].hull == f"S{hull}".strip()


@fuzz
@given(st.data(), st.sampled_from(list(TEXTS)), st.sampled_from(["utf-8", "utf-16", "cp932"]))
def test_mangled_text_files(folder, book, data, name, encoding):
    content = spliced(data.draw, TEXTS[name], scraps).encode(encoding, "replace")
    if data.draw(st.booleans()):
        content = spliced(data.draw, content, st.binary(max_size=3))
    read_or_refused(write(folder / name, content), book)


@pytest.fixture(scope="module")
def sound_workbook(folder):
    return workbook(folder / "sound.xlsx", TABLE, lambda sheet: sheet.merge_cells("D2:D3")).read_bytes()


@fuzz
@given(st.data())
def test_mangled_workbooks(folder, book, sound_workbook, data):
    parts = zipfile.ZipFile(io.BytesIO(sound_workbook)).namelist()
    part = data.draw(st.sampled_from([name for name in parts if "theme" not in name and "docProps" not in name] + [""]))
    if part:
        content = repacked(sound_workbook, part, lambda xml: spliced(data.draw, xml, scraps.map(str.encode)))
    else:
        content = spliced(data.draw, sound_workbook, st.binary(max_size=8))
    read_or_refused(write(folder / "a.xlsx", content), book)


@fuzz
@given(st.integers(1, 3), st.integers(1, 7), st.floats() | st.booleans() | st.times() | scraps, scraps)
def test_any_cell_in_any_format(folder, book, row, column, value, code):
    def change(sheet):
        cell = sheet.cell(row, column, "".join(filter(str.isprintable, value)) if isinstance(value, str) else value)
        cell.number_format = "".join(filter(str.isprintable, code)) or "General"

    read_or_refused(workbook(folder / "a.xlsx", TABLE, change), book)


OFFICE_CELLS = [
    *[None] * 12,
    *[
        "hull",
        "contract_signed",
        "input",
        "unit",
        "length",
        "rudder",
        "kind",
        "area",
        "rudder.area",
        "オプション",
        "行使日",
    ],
    *[
        "K-11",
        "K-12",
        date(2026, 3, 2),
        190,
        0,
        "(cm)",
        "m",
        "kN",
        "単位: mm",
        "合計",
        "※ note",
        "〃",
        "同左",
        "未定",
        "-",
    ],
    *[struck("K-13"), struck(90), runs(struck("18"), "9"), shown_as("#", 0), shown_as("yyyy-mm", date(2026, 3, 1))],
]
LAYOUTS = [
    [[], ["hull", "contract_signed", "length"], ["K-1", date(2026, 3, 2), 190], ["K-2", date(2026, 3, 2)]],
    [
        [None, "input", "A", "B"],
        [None, "hull", "K-1"],
        [None, "contract_signed", date(2026, 3, 2)],
        [None, "length", 190],
    ],
    [["hull", "K-1", "K-2"], ["contract_signed", date(2026, 3, 2), date(2026, 3, 2)], ["length", 190]],
]


@fuzz
@given(
    st.sampled_from(LAYOUTS),
    st.dictionaries(st.tuples(st.integers(0, 5), st.integers(0, 4)), st.sampled_from(OFFICE_CELLS), max_size=12),
    st.lists(
        st.sampled_from(["A1:A2", "B1:C1", "D1:E2", "B2:C2", "A3:A4", "B3:C4", "D3:E3", "A5:E5", "D4:E4"]), unique=True
    ),
)
def test_any_arrangement_of_an_offices_cells(folder, book, layout, changes, merged):
    cells = {(number, at): cell for number, row in enumerate(layout) for at, cell in enumerate(row)} | changes
    rows = [[cells.get((number, at)) for at in range(5)] for number in range(6)]
    read_or_refused(save(folder / "a.xlsx", Book(rows, " ".join(merged))), book)
