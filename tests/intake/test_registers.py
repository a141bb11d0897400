"""A register as people save it gives the same hulls as a clean one, or a refusal that names the cause."""

import json
import subprocess
import sys
from datetime import date, datetime, time

import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from hullrules import load_fleet
from sheets import DESIGN, facts, problems, repacked, workbook, write

CLEAN = (
    "hull,contract_signed,ship_type,length,design,rudder.area\n"
    "0123,2024-07-01,bulk_carrier,190.5,design.yaml,36.25\n"
    "1234,2024-06-30,tug,85,design.yaml,\n"
)
HEADER, BODY = CLEAN.split("\n", 1)
JAPANESE = "船番,建造契約日,船種,船の長さ（ｍ）,設計,舵.舵の面積\n" + BODY.replace("bulk_carrier", "ばら積貨物船")
SEMICOLONS = CLEAN.replace(",", ";").replace("190.5", "190,5").replace("36.25", "36,250")
ROWS = [
    HEADER.split(","),
    ["0123", date(2024, 7, 1), "bulk_carrier", 190.5, "design.yaml", 36.25],
    [1234, datetime(2024, 6, 30, 17, 45), "tug", 85, "design.yaml"],
]


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "design.yaml", DESIGN)
    return tmp_path


@pytest.fixture
def clean(folder, book):
    return facts(load_fleet(write(folder / "clean.csv", CLEAN), book))


def run(*arguments, flags=()):
    command = [sys.executable, *flags, "-m", "hullrules", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_clean_register(clean):
    [(hull, history, _, ship, components), _] = clean
    assert (hull, history.contract_signed) == ("0123", date(2024, 7, 1))
    assert ship == {"flag": "JP", "ship_type": "bulk_carrier", "length": 190.5}
    assert components == {"rudder": {"area": 36.25, "stock_upper_diameter": 380}}


SAVED = {
    "mark": CLEAN.encode("utf-8-sig"),
    "unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "shift-jis": JAPANESE.encode("cp932"),
    "windows-1252": CLEAN.replace("area", "area (m²)").encode("cp1252"),
    "japanese": JAPANESE,
    "semicolons": SEMICOLONS,
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "old mac": CLEAN.replace("\n", "\r"),
    "title rows": "Order book; 2024\nHull,all\n\n" + CLEAN + ",,,,,\n\n",
    "spaces": CLEAN.replace(",", " , "),
    "capitals": HEADER.upper().replace("_", " ") + "\n" + BODY,
    "units in titles": CLEAN.replace("length", "Length [cm]").replace("190.5", "19050").replace("85", "8500"),
    "row of units": HEADER + "\n,(YYYY-MM-DD),,mm,,[m2]\n" + BODY.replace("190.5", "190500").replace("85", "85000"),
    "two languages": HEADER + "\n" + JAPANESE,
    "header again": CLEAN.replace("\n1234", f"\n{HEADER}\n1234"),
    "dash": CLEAN.replace("yaml,\n", "yaml,－\n"),
    "guarded zero": CLEAN.replace("0123", '="0123"'),
    "separator after each hull": HEADER + "\n" + BODY.replace("\n", ",\n"),
}


@pytest.mark.parametrize("name", SAVED)
def test_text_files(name, folder, book, clean):
    assert facts(load_fleet(write(folder / "saved.csv", SAVED[name]), book)) == clean


@pytest.mark.parametrize(
    ("hull", "codec"),
    [(hull, "cp932") for hull in ("山田丸", "S-1船体", "ﾔﾏﾀﾞ", "髙橋造船", "ﾐﾅﾄ-1", "ｱｵ", "Kﾐﾅﾄ", "東", "第1船")]
    + [(hull, "cp932") for hull in ("第1", "ｱ-1", "髙-1")]
    + [
        (hull, "cp1252")
        for hull in ("Müller", "Hämäläinen", "O’Brien", "Ölfeld", "Société Générale", "N° 5", "AÇÃO", "Ø320", "Åsa")
    ],
)
def test_a_code_page_is_found_and_named(hull, codec, folder, book):
    fleet = load_fleet(write(folder / "a.csv", f"hull,contract_signed\n{hull},2024-07-01", codec), book)
    assert fleet.vessels[0].hull == hull
    assert {"cp932": "read as Shift-JIS", "cp1252": "read as Windows-1252"}[codec] in fleet.notices[0]


@pytest.mark.parametrize(("hull", "codec"), [("A–B", "cp1252"), ("Иванов", "koi8-r"), ("江南造船", "gbk")])
def test_a_code_page_in_doubt_must_be_stated(hull, codec, folder, book):
    path = write(folder / "a.csv", f"hull,contract_signed\n{hull},2024-07-01", codec)
    assert "line 2: is not UTF-8 text, and its encoding is not certain" in problems(path, book)[0]
    assert load_fleet(path, book, encoding=codec).vessels[0].hull == hull


@pytest.mark.parametrize(
    ("cells", "day", "option"),
    [
        ("2027年1月5日,", date(2027, 1, 5), False),
        ("2027-01-05,有", date(2027, 1, 5), True),
        ("R6.7.1,無", date(2024, 7, 1), False),
    ],
)
def test_one_short_cell_shows_shift_jis(cells, day, option, folder, book):
    [vessel] = load_fleet(write(folder / "a.csv", f"hull,contract_signed,option\r\nA,{cells}\r\n", "cp932"), book)
    assert (vessel.history.contract_signed, vessel.history.option) == (day, option)


def test_kana_that_are_valid_utf8_too_get_a_notice_and_heed_the_option(folder, book):
    path = write(folder / "a.csv", "hull,contract_signed\nﾐｶ-1,2024-07-01", "cp932")
    assert "if it is Shift-JIS and has 'ﾐｶ'" in load_fleet(path, book).notices[0]
    assert load_fleet(path, book, encoding="cp932").vessels[0].hull == "ﾐｶ-1"
    assert load_fleet(write(path, "hull,contract_signed\nŻuraw,2024-07-01"), book, encoding="cp932").notices == ()


def test_three_digits_after_a_mark_need_evidence_or_an_option(folder, book):
    path = write(folder / "a.csv", "hull;contract_signed;draught;depth\nA;2024-07-01;1,250;20\n")
    assert problems(path, book)[0].startswith("a.csv, row 2: draught: '1,250' could be 1.25 or 1250")
    assert load_fleet(path, book, decimal="comma").vessels[0].ship.merged["draught"] == 1.25
    write(path, "hull;contract_signed;draught;depth\nA;2024-07-01;1.250;20,5\n")
    assert "'1.250' could be" in problems(path, book)[0]


def test_other_dates_of_the_file_do_not_settle_day_and_month(folder, book):
    path = write(folder / "a.csv", "hull,contract_signed\nA,30/06/2024\nB,01/07/2024\n")
    [problem] = problems(path, book)
    assert problem.startswith("a.csv, row 3: contract_signed: '01/07/2024' could be")


def test_a_serial_number_outside_a_workbook_is_read_with_a_notice(folder, book):
    fleet = load_fleet(write(folder / "a.tsv", "hull\tcontract_signed\nA\t45474\nB\t45473\n"), book)
    assert [one.contract.day for one in fleet] == [date(2024, 7, 1), date(2024, 6, 30)]
    assert ["1900 date system" in notice for notice in fleet.notices] == [True]


def test_all_bad_rows_in_one_run(folder, book):
    rows = "hull,contract_signed,length,speed\nA,soon,90,\nB,2024-07-01,90 kg,\n#REF!,2024-07-01,,\nD,2024-07-01,9,5,\n"
    assert problems(write(folder / "a.csv", rows), book) == [
        "a.csv, row 2: contract_signed: 'soon' is not a date; write it as YYYY-MM-DD",
        "a.csv, row 3: length: '90 kg' is not a number in m: 'kg' has another dimension",
        "a.csv, row 4: hull: '#REF!' is a spreadsheet's error, not a value; mend the cell",
        "a.csv, row 5: has 5 cells, but the header has 4",
    ]


@pytest.mark.parametrize(
    ("title", "cause"),
    [
        ("Option Excercised", "did you mean 'option_exercised'"),
        ("起工", "did you mean 'keel_laid'"),
        ("Rudder area (m2)", "did you mean 'rudder.area'"),
        ("舵の面積", "did you mean 'rudder.area'"),
        ("alteration_contracted", "did you mean 'COMPONENT.alteration_contracted'"),
        ("契約日", "stands twice"),
        ("Length (OA)", "'OA' is not a known unit"),
    ],
)
def test_titles_that_are_refused(title, cause, folder, book):
    assert cause in problems(write(folder / "a.csv", f"hull,contract_signed,{title}\nA,2024-07-01,5\n"), book)[0]


def test_other_columns_get_one_notice(folder, book):
    path = write(folder / "a.csv", "船主,hull,contract_signed,Est. delivery,,Type\nx,A,2024-07-01,x,x,x\n")
    notice = f"{path}: columns that are not read: 船主, Est. delivery, Type, E (no title)"
    assert load_fleet(path, book).notices == (notice,)


def test_one_input_under_two_titles_is_refused(folder, book):
    path = write(folder / "a.csv", "hull,contract_signed,design,rudder.area,舵.area\nA,2024-07-01,design.yaml,30,40\n")
    assert "second time" in problems(path, book)[0]
    write(path, path.read_text("utf-8").replace("舵.area", "舵.area_forward").replace(",40", ",7"))
    assert load_fleet(path, book).vessels[0].components["rudder"].own == {"area": 30, "area_forward": 7}


def test_alterations_and_adoptions_as_columns(folder, book):
    rows = (
        "hull,contract_signed,design,ship_type,length,adopt,"
        "Rudder.Alteration submitted,rudder.alteration_affects_class\n"
        "A,2016-01-05,design.yaml,tug,95,2016-RULE-34-2、2016-guidance-34-2,R6.7.1,はい\n"
    )
    [vessel] = load_fleet(write(folder / "a.csv", rows), book)
    assert vessel.altered["rudder"].day == date(2024, 7, 1)
    assert vessel.adopt >= {"2016-rule-34-2", "2016-guidance-34-2"}
    assert "affects_class: is required" in problems(write(folder / "a.csv", rows.replace("はい", "")), book)[0]


def _old_mac(sheet):
    sheet.parent.epoch = CALENDAR_MAC_1904
    sheet["B3"], sheet["B3"].number_format = 44011, "General"


def _padded(sheet):
    sheet["A2"], sheet["A2"].number_format = 123, "0000"
    sheet["A3"].number_format = "#,##0.00"


def _among_notes(sheet):
    sheet.parent.create_sheet("Notes", 0)["A1"] = "Hull"
    sheet.insert_rows(1, 2)
    sheet.insert_cols(1)
    sheet["A1"] = "Order book"


def _formats(sheet):
    sheet["B2"].number_format = '[$-411]ggge"年"m"月"d"日";@'
    sheet["D2"], sheet["D2"].number_format = 190_500, '#,##0" mm"'
    sheet["F2"].number_format = "0_);[Red]\\(0\\)"


@pytest.mark.parametrize(
    "change", [None, _old_mac, _padded, _among_notes, _formats, lambda sheet: sheet.merge_cells("E2:E3")]
)
def test_workbooks(change, folder, book, clean):
    assert facts(load_fleet(workbook(folder / "a.xlsx", ROWS, change), book)) == clean


@pytest.mark.parametrize(
    ("code", "hull"), [('"S-"0000', "S-0123"), ("00-000", "00-123"), ("\\H0", "H123"), ("@", "123")]
)
def test_a_hull_is_what_its_number_format_shows(code, hull, folder, book):
    rows = [["hull", "contract_signed"], [123, "2024-07-01"]]
    path = workbook(folder / "a.xlsx", rows, lambda sheet: setattr(sheet["A2"], "number_format", code))
    assert load_fleet(path, book).vessels[0].hull == hull


def test_number_cells_are_not_subject_to_the_decimal_option(folder, book):
    path = workbook(folder / "a.xlsx", [["hull", "contract_signed", "draught", "depth"], ["A", 45474, 1.234, "1,234"]])
    assert load_fleet(path, book, decimal="comma").vessels[0].ship.merged == {"draught": 1.234, "depth": 1.234}


def test_a_taper_that_excel_took_for_a_time(folder, book):
    taper = next(name for name, declared in book.kinds["rudder"].inputs.items() if declared.type == "ratio")
    rows = [["hull", "contract_signed", "rudder.kind", f"rudder.{taper}"], ["A", 45474, "rudder", time(1, 20)]]
    assert load_fleet(workbook(folder / "a.xlsx", rows), book).vessels[0].components["rudder"].merged == {taper: 0.05}


def test_errors_and_unsaved_formulas_are_never_empty_cells(folder, book):
    rows = [["hull", "contract_signed", "option_exercised", "flag", "owner"], ["A", 45474, "=B2+400", "#N/A", "#N/A"]]
    assert problems(workbook(folder / "a.xlsx", rows), book) == [
        "a.xlsx, row 2: option_exercised: the formula '=B2+400' has no stored value; "
        "recalculate the workbook and save it",
        "a.xlsx, row 2: flag: '#N/A' is a spreadsheet's error, not a value; mend the cell",
    ]


def test_a_stored_result_is_read_but_not_the_zero_that_stands_in_for_one(folder, book):
    def saved(result):
        with xlsxwriter.Workbook(folder / "a.xlsx") as written:
            sheet = written.add_worksheet()
            sheet.write_row(0, 0, ["hull", "contract_signed", "astern_speed"])
            sheet.write_row(1, 0, ["A", 45474])
            sheet.write_formula(1, 2, "=16/2", None, result)
        return folder / "a.xlsx"

    assert load_fleet(saved(8), book).vessels[0].ship.merged == {"astern_speed": 8}
    assert "has no stored value" in problems(saved(0), book)[0]


def test_reading_aids_are_no_part_of_a_cell(folder, book):
    path = workbook(folder / "a.xlsx", [["船番", "契約日"], ["A", 45474]])
    aid = '</t><rPh sb="0" eb="2"><t>センバン</t></rPh>'.encode()
    write(path, repacked(path.read_bytes(), ".xml", lambda xml: xml.replace(b"</t>", aid)))
    assert load_fleet(path, book).vessels[0].hull == "A"


def test_every_visible_register_is_read_and_the_rest_is_named(folder, book):
    def more(sheet):
        for name, state in (("2025", "visible"), ("old", "hidden")):
            other = sheet.parent.copy_worksheet(sheet)
            other.title, other.sheet_state, other["A2"] = name, state, name
        sheet.parent.create_sheet("Notes")["A1"] = "Ask the yard"

    fleet = load_fleet(workbook(folder / "a.xlsx", [["hull", "contract_signed"], ["A", 45474]], more), book)
    assert [one.hull for one in fleet] == ["A", "2025"]
    assert ["'old': is hidden" in fleet.notices[0], "'Notes': is not read" in fleet.notices[1]] == [True, True]


@pytest.mark.parametrize(("content", "cause"), [(b"\xd0\xcf\x11\xe0...", "has a password"), (b"hull", "is damaged")])
def test_what_is_no_workbook(content, cause, folder, book):
    assert cause in problems(write(folder / "a.xlsx", content), book)[0]


@pytest.mark.parametrize(
    "command",
    [["which"], ["check"], ["recheck", "--amendment", "s10-rev7"], ["diff", "--from", "2016", "--to", "2/7/2024"]],
)
def test_each_command_takes_the_options(command, folder):
    path = write(folder / "a.csv", "hull;contract_signed;ship_type;length\nA–B;01/07/2024;tug;95,125\n", "cp1252")
    options = ["--date-order", "dmy", "--decimal", "comma", "--encoding", "cp1252", "--as-of", "1.8.2026", "--json"]
    [vessel] = json.loads(run(*command, path, *options).stdout)["vessels"]
    assert (vessel["hull"], vessel["contract_date"]) == ("A–B", "2024-07-01")


def test_a_warm_run_on_plain_files_loads_no_heavy_reader(folder, book):
    path = write(folder / "a.csv", CLEAN.replace("190.5", "190.5 m").replace("36.25", "36.25 m²"))
    imported = run("which", path, flags=["-X", "importtime"]).stderr
    assert "hullrules.files.units" in imported
    assert [name for name in (" pint", "files.workbook", "xlsxwriter", "sympy") if name in imported] == []
