"""Past a limit a file is refused, within little memory."""

import io
import re
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from hullrules import load_fleet
from hullrules.files import limits
from hullrules.formulas import parser
from sheets import problems, repacked, workbook, write

HEADER = "hull,contract_signed\n"
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12)
)
MEMORY_CAP = 1_000_000_000


def sheet_with(folder, xml):
    data = workbook(folder / "a.xlsx", [["hull", "contract_signed"]]).read_bytes()
    return repacked(data, "sheet1.xml", lambda old: old.replace(b"</sheetData>", xml))


def understated(folder):
    """A part that unpacks to far more than the zip file's directory says."""
    data = bytearray(sheet_with(folder, b" " * 250_000_000))
    struct.pack_into("<I", data, data.rindex(b"xl/worksheets/sheet1.xml") - 22, 1000)
    return bytes(data)


def many_parts(_):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for number in range(10_001):
            archive.writestr(str(number), "")
    return packed.getvalue()


def merged(folder):
    rows = b"".join(b'<row r="%d"><c><v>1</v></c></row>' % number for number in range(2, 100))
    return sheet_with(folder, rows + b'</sheetData><mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>')


def chain(folder):
    for number in range(1500):
        write(folder / f"{number}.yaml", f"design: {number + 1}.yaml")
    return "{hull: A, contract_signed: 2024-07-01, design: 0.yaml}"


def entities(folder):
    return repacked(
        sheet_with(folder, b"</sheetData>"), "sheet1.xml", lambda old: b'<!DOCTYPE a [<!ENTITY b "c">]>' + old
    )


PAST_A_LIMIT = {
    "size.csv": (lambda _: "x" * 50_000_001, "50,000,000 bytes"),
    "size.yaml": (lambda _: "#" * 20_000_001, "20,000,000 bytes"),
    "rows.csv": (lambda _: HEADER + "A,45474\n" * 500_000, "500,000 rows"),
    "columns.csv": (lambda _: HEADER + "," * 40_000_000 + "x", "2,000 columns"),
    "few-columns.csv": (lambda _: HEADER + "," * 2000 + "x", "2,000 columns"),
    "cell.csv": (lambda _: HEADER + "x" * 40_000_000, "is not valid CSV"),
    "value.csv": (lambda _: HEADER + "A," + "1" * 100_000, "100 characters"),
    "nesting.yaml": (lambda _: "[" * 5_000_000, "40 levels"),
    "aliases.yaml": (lambda _: BOMB, "with its aliases written out"),
    "long-aliases.yaml": (lambda _: f"a: &a {'x' * 100_000}\nadopt: [[{'*a, ' * 100_000}]]", "aliases written out"),
    "deep-aliases.yaml": (lambda _: "- &a0 x\n" + "".join(f"- &a{n + 1} [*a{n}]\n" for n in range(2000)), "40 levels"),
    "chain.yaml": (chain, "20 designs"),
    "unpacked.xlsx": (lambda folder: sheet_with(folder, b" " * 200_000_000), "200,000,000 bytes"),
    "understated.xlsx": (understated, "is damaged"),
    "parts.xlsx": (many_parts, "10,000 parts"),
    "rows.xlsx": (lambda folder: sheet_with(folder, b"<row><c><v>1</v></c></row>" * 500_000), "500,000 rows"),
    "columns.xlsx": (lambda folder: sheet_with(folder, b'<row><c r="XFD9"><v>1</v></c></row>'), "2,000 columns"),
    "unnamed-columns.xlsx": (
        lambda folder: sheet_with(folder, b"<row>" + b"<c><v>1</v></c>" * 3_000_000),
        "2,000 columns",
    ),
    "nesting.xlsx": (lambda folder: sheet_with(folder, b"<a>" * 20_000_000), "40 levels"),
    "merged.xlsx": (merged, "1,000,000 merged cells"),
    "entities.xlsx": (entities, "declares a document type"),
}


def capped(*arguments):
    resource = pytest.importorskip("resource")
    return subprocess.run(
        [sys.executable, "-m", "hullrules", *map(str, arguments)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP)),
        capture_output=True,
        text=True,
        check=False,
    )


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_a_fleet_past_a_limit(name, tmp_path, book):
    make, cause = PAST_A_LIMIT[name]
    path = write(tmp_path / name, make(tmp_path))
    refused = capped("which", path)
    path.unlink()
    assert (refused.returncode, cause in refused.stderr, len(refused.stderr) < 1000) == (2, True, True), refused.stderr


@pytest.mark.parametrize("content", [BOMB, "#" * 1_000_001], ids=["aliases", "size"])
def test_a_rule_file_past_a_limit(content, tmp_path):
    write(tmp_path / "rule.yaml", content)
    refused = capped("diff", "--from", "2016", "--to", "2024", "--rules", tmp_path)
    assert (refused.returncode, "1,000,000 bytes in a rule file" in refused.stderr) == (2, True)


@pytest.mark.parametrize("first", [0, 10])
def test_a_chain_is_as_long_whichever_hull_comes_first(first, tmp_path, book):
    for number in range(21):
        write(tmp_path / f"{number}.yaml", f"design: {number + 1}.yaml" if number < 20 else "length: 90")
    rows = "hull,contract_signed,design\nA,2024-07-01,{}.yaml\nB,2024-07-01,{}.yaml\n"
    assert load_fleet(write(tmp_path / "a.csv", rows.format(first + 1, 1)), book).vessels[1].ship.merged == {
        "length": 90
    }
    assert "20 designs" in problems(write(tmp_path / "a.csv", rows.format(first, 0)), book)[0]


def test_what_a_spreadsheet_leaves_beyond_its_values_does_not_count(tmp_path, book):
    path = write(tmp_path / "a.csv", HEADER + "A,2024-07-01\n" + ",\n" * 600_000)
    far = b'<row r="1048576"><c r="A1048576"><v>7</v></c><c><v>45474</v></c><c r="XFD1048576" s="0"/></row></sheetData>'
    assert [len(load_fleet(one, book)) for one in (path, write(tmp_path / "a.xlsx", sheet_with(tmp_path, far)))] == [
        1,
        1,
    ]


def test_a_sheet_formatted_to_its_last_row_is_an_ordinary_file(tmp_path, book):
    cells = b"".join(b'<c r="%c#" s="0"/>' % letter for letter in b"ABCDEFGHIJ")
    rows = ((b'<row r="#">%s</row>' % cells).replace(b"#", b"%d" % number) for number in range(3, 1_048_577))
    xml = b'<row r="2"><c><v>7</v></c><c><v>45474</v></c></row>' + b"".join(rows) + b"</sheetData>"
    assert len(xml) > limits.UNPACKED_BYTES.most
    done = capped("which", write(tmp_path / "a.xlsx", sheet_with(tmp_path, xml)))
    assert (done.returncode, done.stdout.count("Hull 7")) == (0, 1), done.stderr


def test_a_sheet_that_is_not_read_may_be_past_every_limit_of_rows_and_columns(tmp_path, book):
    path = workbook(
        tmp_path / "a.xlsx", [["hull", "contract_signed"], ["A", 45474]], lambda one: one.parent.create_sheet()
    )
    log = b'<sheetData><row><c r="XFD1"><v>1</v></c></row>' + b"<row><c><v>1</v></c></row>" * 600_000 + b"</sheetData>"
    write(
        path,
        repacked(path.read_bytes(), "sheet2.xml", lambda xml: re.sub(rb"<sheetData ?(/>|></sheetData>)", log, xml)),
    )
    fleet = load_fleet(path, book)
    assert (len(fleet), "'Sheet1': is not read" in fleet.notices[0]) == (1, True)


def test_empty_cells_and_lines_of_a_text_file_do_not_count(tmp_path, book):
    text = HEADER.replace("\n", "," * 3000 + "\n") + ",\n" * 600_000 + "A,2024-07-01" + "," * 3000
    assert len(load_fleet(write(tmp_path / "a.csv", text), book)) == 1


def test_the_manual_states_each_limit():
    page = (Path(__file__).parents[2] / "docs" / "limits.md").read_text("utf-8")
    stated = [f"| {limit.most:,} | {limit.of} |" for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
    stated += [f"| {most:,} | " for name, most in vars(parser).items() if name.startswith("MAX_")]
    assert [row for row in stated if row not in page] == []
