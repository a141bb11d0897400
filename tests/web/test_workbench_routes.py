"""Who may ask the workbench, and for which files."""

import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from support import run, write
from web.conftest import KEY, SERIES, bench_on

SUBJECTS = "open book design form working advice amendment formulas review save version"
SECRET = "hull: SECRET-7\ncontract_signed: 2020-01-01\n"


def ask(client, subject, **state):
    reply = client.post(f"/workbench/{subject}", json=state)
    assert reply.status_code == 200, reply.text
    return reply.json()


def shown(client, subject, **state):
    return " ".join(ask(client, subject, **state)["parts"].values())


@pytest.mark.parametrize("key", ["", "another", KEY[:-1], "鍵".encode()])
def test_nothing_is_read_or_written_without_the_key(bench, yard, key):
    state = {"file": "series.yaml", "hull": "0101", "edits": {"0101": {"speed": "13"}}, "name": "copy.yaml"}
    for route in (*SUBJECTS.split(), "download/report"):
        reply = bench.post(f"/workbench/{route}", json=state, headers={"X-Hullrules-Key": key})
        assert reply.status_code == 403 and "0101" not in reply.text
    assert not (yard / "copy.yaml").exists()


def test_the_page_needs_the_key_and_allows_no_foreign_script(bench):
    assert bench.get("/").status_code == 403
    page = bench.get("/", params={"key": KEY})
    assert page.status_code == 200 and "script-src 'self';" in page.headers["Content-Security-Policy"]
    assert bench.get("/static/workbench.js").headers["Content-Type"].startswith("text/javascript")
    assert bench.get("/static/..%2Froutes.py").status_code == 404


def test_no_name_leads_out_of_the_folder(bench, yard):
    write(yard.parent, {"secret.yaml": SECRET, "design.yaml": "length: 77\n"})
    write(yard, {"prying.yaml": "hull: P\ncontract_signed: 2020-01-01\ndesign: ../design.yaml\n"})
    (yard / "link.yaml").symlink_to(yard.parent / "secret.yaml")
    (yard / "above").symlink_to(yard.parent)
    for name in ("../secret.yaml", "../absent.yaml", str(yard.parent / "secret.yaml"), "link.yaml", "prying.yaml"):
        text = shown(bench, "book", file=name)
        assert "outside the folder" in text and "SECRET" not in text
    for name in ("..", "above", "/"):
        assert "outside the folder" in shown(bench, "open", folder=name)
    assert "link.yaml" not in shown(bench, "open") and "above/" not in shown(bench, "open")
    for name in ("../out.yaml", "above/out.yaml", str(yard.parent / "out.yaml")):
        answer = ask(bench, "save", file="series.yaml", edits={"0101": {"speed": "13"}}, name=name)
        assert answer["saved"] is None and "outside the folder" in answer["parts"]["saving"]
    assert not (yard.parent / "out.yaml").exists()


@pytest.mark.parametrize(
    ("file", "hull", "name"),
    [
        ("orders.xlsx", "S-2101", None),
        ("series.yaml", "0101", " "),
        ("series.yaml", "0101", ""),
        ("orders.xlsx", "S-2101", "orders.xlsx"),
        ("order_book.csv", "S-2101", None),
        (":example", "S-2101", None),
        ("orders.xlsx", "S-2101", "series.yaml"),
    ],
)
def test_no_table_and_no_other_file_is_replaced(bench, yard, file, hull, name):
    before = {path: path.read_bytes() for path in yard.rglob("*.*")}
    version = ask(bench, "book", file=file)["version"]
    answer = ask(bench, "save", file=file, edits={hull: {"speed": "13"}}, version=version, name=name)
    assert answer["saved"] is None and 'role="alert"' in answer["parts"]["saving"]
    assert {path: path.read_bytes() for path in yard.rglob("*.*")} == before


def test_a_changed_design_file_counts_as_a_change(bench, yard):
    state = {"file": "series.yaml", "edits": {"0101": {"speed": "13"}}}
    version = ask(bench, "book", file="series.yaml")["version"]
    with (yard / "designs" / "handysize.yaml").open("a") as design:
        design.write("# reviewed\n")
    assert "changed on disk" in shown(bench, "book", version=version, **state)
    assert ask(bench, "save", version=version, **state)["saved"] is None
    assert (yard / "series.yaml").read_text("utf-8") == SERIES


def test_what_was_not_read_is_said_beside_the_design_and_before_a_copy(bench, yard):
    write(yard, {"open.csv": "hull,design,contract_signed,speed\nK,designs/handysize.yaml,2026-03-02,未定\n"})
    state = {"file": "open.csv", "hull": "K", "edits": {"K": {"breadth": "31"}}}
    assert "未定" in shown(bench, "design", **state) and "未定" in shown(bench, "review", **state)


@pytest.mark.parametrize(
    ("numbers", "clashing"), [(("0102", "0103"), []), (("X", "X"), ["0101", "0102"]), (("0102",), ["0101"])]
)
def test_a_hull_number_is_held_against_the_others_as_typed(bench, numbers, clashing):
    edits = {key: {"hull": number} for key, number in zip(("0101", "0102"), numbers, strict=False)}
    parts = ask(bench, "book", file="series.yaml", edits=edits)["parts"]
    assert [name for name in parts if name != "view"] == [f"error:{key}:hull" for key in clashing]


def test_the_stated_notation_holds_for_what_is_typed_into_the_examples(yard, book):
    with bench_on(yard, book, date_order="dmy", decimal="comma") as client:
        edits = {"S-2101": {"contract_signed": "01/02/2027", "horn_foot.plate_thickness": "43,125"}}
        text = shown(client, "design", file=":example", hull="S-2101", edits=edits)
        assert "2027-02-01" in text and "43.125" in text and "meets every requirement" in text
        assert ask(client, "save", file=":example", edits=edits, name="mine.yaml")["saved"]
        assert "meets every requirement" in shown(client, "design", file="mine.yaml", hull="S-2101")


def test_the_examples_are_saved_into_the_folder(bench, yard):
    edits = {"S-2103": {"horn_foot.plate_thickness": "43"}}
    assert ask(bench, "save", file=":example", edits=edits, name="mine.yaml")["saved"]["file"] == "mine.yaml"
    assert run("check", yard / "mine.yaml", "S-2103").returncode == 0


def test_a_report_says_that_it_has_unsaved_changes_and_none_has_a_bad_entry(bench):
    def report(speed):
        state = {"view": "design", "file": "series.yaml", "hull": "0101", "edits": {"0101": {"speed": speed}}}
        return bench.post("/workbench/download/report", json=state)

    assert "With changes that are not saved" in report("13").text
    assert report("fast").status_code == 422


def test_a_large_order_book_is_counted_whole_and_shown_by_the_page(bench, yard):
    # The horn of this design fails from 2027.
    rows = (f"H{number},designs/handysize.yaml,{2027 if number % 5 == 0 else 2026}-03-02" for number in range(250))
    write(yard, {"many.csv": "\n".join(["hull,design,contract_signed", *rows])})
    last = shown(bench, "book", file="many.csv", page=9)
    assert re.findall(r"(fails|open|met)</span> (\d+)", last) == [("fails", "50"), ("open", "0"), ("met", "200")]
    assert "Hulls 201 to 250 of 250" in last
    failing = shown(bench, "book", file="many.csv", verdict="fails", search="h24")
    assert re.findall(r'<tr id="hull:(\w+)"', failing) == ["H240", "H245"]


def test_eight_clients_get_the_answers_of_one(bench):
    questions = [
        (subject, {"view": "design", "file": "series.yaml", "hull": "0102", "edits": {"0102": {"speed": str(speed)}}})
        for speed in (12, 13, 14, 15)
        for subject in ("design", "form", "book", "amendment")
    ]
    with ThreadPoolExecutor(8) as clients:
        together = list(clients.map(lambda one: shown(bench, one[0], **one[1]), questions))
    assert together == [shown(bench, subject, **state) for subject, state in questions]
    assert len(set(together[::4])) == 4


def test_the_command_prints_its_address_and_ends_on_ctrl_c(yard):
    command = [sys.executable, "-m", "hullrules", "serve", yard / "series.yaml", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.fullmatch(r"(http://127\.0\.0\.1:\d+)/\?key=([\w-]{32})\n", server.stdout.readline())
            with httpx.Client(base_url=address[1], headers={"X-Hullrules-Key": address[2]}, trust_env=False) as client:
                assert 'data-file="series.yaml"' in client.get("/", params={"key": address[2]}).text
                assert "0102" in shown(client, "book", file="series.yaml")
                assert "/v1/check" in client.get("/openapi.json").json()["paths"]
            server.send_signal(signal.SIGINT)
            assert (server.wait(60), server.stderr.read()) == (0, "")
        finally:
            server.kill()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["absent.csv"], "there is no such file"),
        (["designs/handysize.yaml"], "hull: is required"),
        (["series.yaml", "--folder", "designs"], "outside the folder"),
        (["--decimal", "dot"], "is not a choice"),
        (["--port", "70000"], "is no port"),
    ],
)
def test_the_command_refuses_what_it_cannot_serve(yard, arguments, cause):
    done = run("serve", *arguments, "--no-browser", cwd=yard)
    assert done.returncode == 2 and cause in done.stderr


def test_other_commands_do_not_load_the_server():
    code = "import sys, hullrules.cli; print([*{'fastapi', 'uvicorn', 'hullrules.web'} & {*sys.modules}])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b"[]"


def test_a_stated_figure_shows_both_outcomes_and_our_own_rules_are_marked(bench):
    edits = {"0101": {"rudder.torque_ahead": "100000", "rudder.stock_upper_diameter": "310"}}
    state = {"file": "series.yaml", "hull": "0101", "edits": edits}
    results = shown(bench, "design", **state)
    assert "with the stated figures" in results and "with the computed figures" in results
    assert re.search(r'Correct or remove: <button[^>]*data-focus="rudder.torque_ahead"', results)
    working = shown(bench, "working", **state, opened=["rudder:rudder.stock_lower_diameter"])
    assert "hullrules&#39; own" in working and "beam_" not in working
