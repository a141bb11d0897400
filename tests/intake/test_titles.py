"""Which titles are read, which are the office's own, and what a user can say about them."""

import json
from datetime import date

import pytest

from hullrules import InputError, check, load_fleet, write_report
from sheets import DESIGN, problems, stated, write
from support import run

DAY = date(2026, 3, 2)


@pytest.fixture(params=["register", "design sheet"])
def table(request, tmp_path):
    """Writes one hull with these titles and cells, in either layout."""
    write(tmp_path / "design.yaml", DESIGN)

    def written(cells):
        lines = [cells, cells.values()] if request.param == "register" else [("input", "A"), *cells.items()]
        return write(tmp_path / "a.csv", "\n".join(",".join(f'"{cell}"' for cell in line) for line in lines))

    return written


def hull_with(title, cell="5"):
    return {"hull": "K-11", "contract_signed": DAY, title: cell}


OWN = [
    "Designer", "Designed by", "Contract No", "Contract No.", "Contract signer", "Contract signed by", "Hull type",
    "Ship type code", "Length overall", "Dept", "D.W.T", "G.T.", "L.O.A (m)", "Dwg.No", "Ref.Number", "Keel laid at",
    "設計者", "設計部", "起工予定日", "起工日(予定)", "Keel laid (planned)", "建造契約者", "建造契約書", "仮契約日",
    "オプション行使期限", "船種名", "契約締結地",
]  # fmt: skip


@pytest.mark.parametrize("title", OWN)
def test_the_offices_own_titles_are_named_and_not_read(title, table, book):
    fleet = load_fleet(table(hull_with(title)), book)
    assert stated(fleet) == {"K-11": {"contract_signed": DAY}}
    assert [notice.endswith(f"that are not read: {title}") for notice in fleet.notices] == [True]


MISSPELT = {
    "lenght": "length", "Desing": "design", "optoin": "option", "Adopted": "adopt", "keel_layed": "keel_laid",
    "Keel laying": "keel_laid", "keellaidd": "keel_laid", "Type change": "type_changed", "shiptyp": "ship_type",
    "Option exercise": "option_exercised", "contract_ammended": "contract_amended", "Draugth (m)": "draught",
    "オプション行使": "option_exercised", "オプシヨン行使日": "option_exercised", "船種変更曰": "type_changed",
    "乾舷用長さ": "freeboard_length", "rudder.aera": "area", "horn.hieght": "kind",
}  # fmt: skip


@pytest.mark.parametrize("title", MISSPELT)
def test_a_misspelt_field_is_an_error(title, table, book):
    [problem] = problems(table(hull_with(title) | {"design": "design.yaml"}), book)
    assert (f"did you mean '{MISSPELT[title]}'" if title != "horn.hieght" else "horn.kind: is required") in problem


@pytest.mark.parametrize(
    "titles", [("Hull No.", "Contract date"), ("YARD NO", "Date of Contract"), ("船体番号", "契約年月日")]
)
def test_common_titles(titles, table, book):
    fleet = load_fleet(table({titles[0]: "K-11", titles[1]: DAY, "Keel laying date": "2027-04-01"}), book)
    assert (stated(fleet), fleet.notices) == ({"K-11": {"contract_signed": DAY, "keel_laid": date(2027, 4, 1)}}, ())


def test_a_common_title_yields_to_the_proper_one(table, book):
    fleet = load_fleet(table(hull_with("Contract date", "2020-01-01") | {"Yard No.": "7"}), book)
    assert stated(fleet) == {"K-11": {"contract_signed": DAY}}
    assert fleet.notices[0].endswith("not read: Contract date, Yard No.")


def test_a_title_that_is_nearly_a_common_one_is_named(tmp_path, book):
    [problem] = problems(write(tmp_path / "a.csv", "hull,Contarct date\nK-11,2026-03-02"), book)
    assert problem.endswith("the header has no such column; if 'Contarct date' is meant, say so with --columns")


OFFICE = {
    "Job": "K-11",
    "調印": DAY,
    "Lpp (cm)": 19_000,
    "板厚": 1.2,
    "length": 199,
    "Plate thickness": 9,
    "設計": "design.yaml",
}
COLUMNS = {
    "job": "hull",
    "調印": "contract_signed",
    "Lpp": "length",
    "板厚": "rudder.plate_thickness (cm)",
    "length": "ignore",
    "Plate thickness": "ignore",
}
COLUMNS_YAML = "".join(f"{title}: {field}\n" for title, field in COLUMNS.items())


def assert_mapped(fleet):
    found = stated(fleet)["K-11"]
    assert [found[name] for name in ("contract_signed", "length", "rudder.plate_thickness")] == [DAY, 190, 12]


def test_a_mapping_says_which_title_is_which_field(table, book):
    fleet = load_fleet(table(OFFICE), book, columns=COLUMNS | {"Ower": "ignore"})
    assert_mapped(fleet)
    assert [notice.rpartition(": ")[2] for notice in fleet.notices] == ["length, Plate thickness", "no table has Ower"]


def test_a_file_beside_the_tables_needs_no_option(table, tmp_path, book):
    path = table(OFFICE)
    write(tmp_path / "hullrules-columns.yaml", COLUMNS_YAML)
    for fleet in (load_fleet(path, book), load_fleet(tmp_path, book)):
        assert_mapped(fleet)
        assert "hullrules-columns.yaml: the titles" in fleet.notices[0]


def test_the_option_names_a_file_which_is_neither_a_hull_nor_replaced(table, tmp_path, book):
    table(OFFICE)
    columns = write(tmp_path / "titles.json", json.dumps(COLUMNS, ensure_ascii=False))
    [vessel] = json.loads(run("which", tmp_path, "--columns", columns, "--json").stdout)["vessels"]
    assert (vessel["hull"], vessel["contract_date"]) == ("K-11", "2026-03-02")
    with pytest.raises(InputError, match="is one of the input files"):
        write_report(check(load_fleet(tmp_path, book, columns=columns)), columns)


def test_a_title_on_two_rows_is_mapped_by_both(tmp_path, book):
    path = write(tmp_path / "a.csv", "船番,契約日,起工日,\n,,社内,船級\nK-11,2026-03-02,2027-01-01,2027-04-01\n")
    assert stated(load_fleet(path, book, columns={"起工日 船級": "keel_laid"}))["K-11"]["keel_laid"] == date(2027, 4, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "Job: hull\nSigned: contract_singed",
            "line 2: Signed: 'contract_singed' is not a field; did you mean 'contract_signed'",
        ),
        ("Area: rudder.aera", "did you mean 'rudder.area'"),
        ("Job: owner", "expected a field, COMPONENT.INPUT or 'ignore'"),
        ("Job:", "expected the name of a field"),
        ("Job: hull\nJOB: flag", "is the same title as 'Job'"),
        ("- Job", "expected a title and its field"),
    ],
)
def test_a_bad_mapping(text, cause, tmp_path, book):
    path = write(tmp_path / "a.csv", "hull,contract_signed\nK-11,2026-03-02")
    assert cause in problems(path, book, columns=write(tmp_path / "columns.yaml", text))[0]
