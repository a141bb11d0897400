"""The workbench in headless Chromium, used as a designer would."""

import json
import math
import re
from urllib.parse import urlencode

import openpyxl
import pytest

import hullrules
from presentation.test_japanese import english_in
from support import ROOT, run, write
from web.conftest import KEY, SERIES, bench_on

MARKUP = '<img src=x onerror="window.hacked=1">"\'&amp;'
HORN = "horn_foot.plate_thickness"
MEETS, FAILS = "The design meets every requirement checked", "The design does not meet the rules"
NO_VERDICT = "No verdict until the entries are right"


class User:
    """At a laptop. A test fails if the page logs an error or asks another host for anything."""

    def __init__(self, browser, client):
        self.context = browser.new_context(viewport={"width": 1366, "height": 768})
        self.page, self.origin, self.trouble = self.context.new_page(), str(client.base_url).rstrip("/"), []
        self.page.set_default_timeout(120_000)
        self.page.on("request", lambda one: self.origin in one.url or self.trouble.append(one.url))
        # The page goes on watching the files until it is closed, which may be after the server.
        self.page.on("console", lambda one: "net::ERR_" in one.text or self.trouble.append(one.text))
        self.page.on("pageerror", self.trouble.append)
        self.page.on("dialog", lambda dialog: dialog.accept())

    def wait(self):
        self.page.wait_for_selector('body[data-awaits=""]')

    def open(self, **address):
        self.page.goto(f"{self.origin}/?{urlencode({'key': KEY} | address)}")
        self.wait()

    def click(self, selector):
        self.page.locator(selector).first.click()
        self.wait()

    def field(self, name, hull=None):
        return self.page.locator(f'{f"[data-hull={hull!r}] " if hull else ""}[data-field="{name}"]')

    def enter(self, entries, prefix="", hull=None):
        for name, value in entries.items():
            control = self.field(prefix + name, hull)
            is_choice = control.evaluate("one => one.tagName") == "SELECT"
            (control.select_option if is_choice else control.fill)(str(value))
        self.wait()

    def text(self, selector):
        return " ".join(self.page.inner_text(selector).split())

    def save(self, button):
        self.page.click("#review")
        self.page.locator("#saving").get_by_role("button", name=button).click()
        self.page.wait_for_selector("#status .pass")
        self.wait()

    def download(self, document, folder):
        with self.page.expect_download() as started:
            self.page.click(f"[data-download={document}]")
        started.value.save_as(path := folder / started.value.suggested_filename)
        return path


@pytest.fixture
def user_of(browser):
    users = []
    yield lambda client: users.append(User(browser, client)) or users[-1]
    for one in users:
        one.context.close()
        assert one.trouble == []


@pytest.fixture
def user(bench, user_of):
    return user_of(bench)


def test_from_a_workbook_to_a_passing_report(user, yard, tmp_path):
    workbook = (yard / "orders.xlsx").read_bytes()
    user.open()
    user.click("text=orders.xlsx")
    user.click("#tab-amendment")
    assert "A check newly fails on 1 of 9 hulls" in user.text("#impact")
    assert user.text("#hit .picked").startswith("S-2103")
    assert re.search(r"pass .*114\.26.* fail .*125\.34", user.text("#compared tr.fail"))
    assert "T_SC" in user.page.locator("#rules ins").all_inner_texts()

    user.click("#to-design")
    assert FAILS in user.text("#verdict")
    user.page.click("#failures .result summary")
    assert "NOT MET" in user.text("#failures .clause >> nth=0") and user.page.locator("#failures math").count() > 5
    assert "40 → 43 mm" in user.text(".remedies")
    user.click(".remedies .primary")
    assert MEETS in user.text("#verdict") and user.field(HORN).input_value() == "43"

    user.save("Save as a new file")
    assert (user.text("#file"), user.text("#review")) == ("saved/orders.yaml", "Save")
    assert (yard / "orders.xlsx").read_bytes() == workbook
    checked = json.loads(run("check", yard / "saved" / "orders.yaml", "--json").stdout)["vessels"]
    assert len(checked) == 9 and {one["hull"]: one["verdict"] for one in checked}["S-2103"] == "met"

    report = user.download("report", tmp_path)
    assert report.name == "S-2103-report.html"
    assert MEETS in report.read_text("utf-8") and "not saved" not in report.read_text("utf-8")
    sheet = openpyxl.load_workbook(user.download("workbook", tmp_path)).worksheets[0]
    assert any("S-2103" in row for row in sheet.values)
    design = user.download("design", tmp_path).name
    write(tmp_path, {"sister.yaml": {"hull": "X", "contract_signed": "2027-04-01", "design": design}})
    assert run("check", tmp_path / "sister.yaml").returncode == 0


def test_a_new_rudder_is_sized_from_an_empty_form(user, yard):
    user.open()
    user.click("text=New design")
    assert NO_VERDICT in user.text("#verdict")
    user.enter({"hull": "N-1", "contract_signed": "2027-03-15", "ship_type": "general_cargo"})
    user.enter({"length": 110, "scantling_draught": 7.2, "speed": 14})
    user.page.select_option("[data-adds] select", "rudder")
    user.click("[data-adds] button")
    assert user.field("rudder.cone_length").count() == user.field("rudder.upper_area").count() == 1
    choices = {"type": "C", "profile": "naca", "position": "behind_propeller", "coupling": "flange_horizontal"}
    user.enter(choices, "rudder.")
    assert user.field("rudder.cone_length").count() == user.field("rudder.shoe_piece_length").count() == 0
    figures = {"blade_outline": "-1.9 0; 0.6 0; 0.8 4.6; -2.3 4.6", "neck_distance": "450 mm", "bearing_span": 2.8}
    figures |= {"stock_yield": 300, "stock_tensile": 600, "plate_material_factor": 1}
    user.enter(figures | {"web_spacing_short": 0.55, "web_spacing_long": 0.8}, "rudder.")
    assert "A = 12.88 m²" in user.page.text_content("#drawings svg")

    # Astern governs: half the speed, K_2 = 0.8, and the centre of pressure at 0.66 of the breadth.
    area, breadth = 12.88, 2.8
    force = 132 * area * 7**2 * (4.6**2 / area + 2) / 3 * 0.8
    ahead = 132 * area * 14**2 * (4.6**2 / area + 2) / 3 * 1.1 * 0.1 * breadth
    torque = max(ahead, force * breadth * (0.66 - 3.22 / area))
    least = 4.2 * (torque * (235 / 300) ** 0.75) ** (1 / 3)
    shown = user.text('[data-part="required:rudder.stock_upper_diameter"]')
    assert f"≥ {math.ceil(least * 100) / 100} mm" in shown and "Use 200" in shown

    user.click("#use-sizes")
    assert user.field("rudder.stock_upper_diameter").input_value() == "200"
    assert "stock Ø 200 mm" in user.page.text_content("#drawings svg")
    assert user.page.locator("#failures, .required button").count() == 0
    user.save("Save as a new file")
    [checked] = hullrules.check(yard / "saved" / "N-1.yaml").vessels
    assert checked.verdict == "open" and "fail" not in {one.status for one in checked.results}
    assert checked.result("rudder", "rudder.stock_lower_diameter").status == "pass"


def test_a_date_changes_the_edition(user):
    user.open(file=":example")
    assert "2027-03-02" in user.text("[data-hull=S-2104]")
    user.page.fill("#search", "２１０４")
    user.wait()
    assert user.page.locator("#hulls tbody tr").count() == 1
    for day, edition, verdict in (("2027-03-02", "C 2024", "met"), ("2027-03-03", "C 2027", "fails")):
        user.enter({"option_exercised": day})
        assert user.text("#hulls tbody th") == "S-2104 unsaved"
        assert edition in user.text(".editions") and user.text("#hulls .badge") == verdict
    user.enter({"option_exercised": "2025-01-01"})
    assert "is before contract_signed" in user.text("#hulls .error:not(:empty)")
    assert user.page.locator("#hulls .badge").count() == 0


def test_a_reload_or_a_bad_entry_loses_nothing(user):
    user.open(view="design", file="series.yaml", hull="0101")
    user.field("speed").fill("")
    user.field("speed").press_sequentially("13.5", delay=60)
    user.enter({HORN: "4o"})
    for _ in range(2):
        assert NO_VERDICT in user.text("#verdict") and MEETS not in user.text("#results")
        assert (user.field("speed").input_value(), user.field(HORN).input_value()) == ("13.5", "4o")
        assert "is not a number" in user.text(f'.field:has([data-field="{HORN}"]) .error')
        user.page.reload()
        user.wait()
    user.page.click("#review")
    assert "is not a number" in user.text("#saving .fail") and user.page.locator("[data-saves]").count() == 0
    user.page.keyboard.press("Escape")
    user.enter({HORN: "4 cm"})
    assert MEETS in user.text("#verdict") and user.page.locator(".error:not(:empty)").count() == 0


def test_saving_keeps_comments_and_leaves_the_sister_alone(user, yard):
    design = (yard / "designs" / "handysize.yaml").read_bytes()
    user.open(view="design", file="series.yaml", hull="0102")
    user.enter({HORN: 44})
    assert (yard / "series.yaml").read_text("utf-8") == SERIES
    user.save("Save to series.yaml")
    assert (yard / "series.yaml").read_text("utf-8").startswith(SERIES)
    assert (yard / "designs" / "handysize.yaml").read_bytes() == design
    fleet = hullrules.load_fleet(yard / "series.yaml")
    assert [one.components["horn_foot"].merged["plate_thickness"] for one in fleet] == [40, 44]


def test_a_file_that_has_changed_is_not_replaced(user, yard):
    user.open(view="design", file="series.yaml", hull="0102")
    user.enter({HORN: 44})
    user.page.click("#review")
    user.page.wait_for_selector("#in-place")
    (yard / "series.yaml").write_text(theirs := SERIES.replace("2026-03-02", "2026-04-01"), "utf-8")
    # The page may have noticed already.
    user.page.evaluate("document.querySelector('#in-place button')?.click()")
    assert "has changed on disk" in user.text("#outdated")
    assert (yard / "series.yaml").read_text("utf-8") == theirs
    user.page.click("[data-accepts]")
    user.page.click("#in-place button")
    user.page.wait_for_selector("#status .pass")
    saved = (yard / "series.yaml").read_text("utf-8")
    assert saved.startswith(theirs) and "plate_thickness: 44" in saved


def test_a_pass_does_not_outlast_its_file(user, yard):
    user.open(view="design", file="series.yaml", hull="0101")
    assert MEETS in user.text("#verdict")
    (yard / "series.yaml").write_text(SERIES.replace("2026-03-02", "2027-03-02"), "utf-8")
    user.page.wait_for_selector("#verdict .verdict.fail")
    user.wait()
    assert user.field("contract_signed").input_value() == "2027-03-02"


def test_the_list_of_changes_belongs_to_its_file_and_follows_another_tab(user, yard):
    user.open(file="order_book.csv")
    user.click("#tab-open")
    user.click("text=series.yaml")
    user.enter({"contract_signed": "2026-04-01"}, hull="0101")
    user.page.click("#review")
    user.page.wait_for_selector("#in-place")
    other = user.context.new_page()
    other.goto(user.page.url)
    other.fill('[data-hull="0102"] [data-field=contract_signed]', "2027-07-07")
    user.page.wait_for_selector("#entries >> text=2027-07-07")
    other.close()
    user.page.go_back()
    user.page.wait_for_selector("#open")
    assert not user.page.is_visible("#saving") and (yard / "series.yaml").read_text("utf-8") == SERIES


def test_a_field_stays_while_it_has_the_focus(user):
    user.open(view="design", file="new_rudder.yaml", hull="NEW-1")
    user.enter({"coupling": "cone_hydraulic"}, "rudder.")
    user.enter({"cone_length": 500, "coupling": "flange_horizontal"}, "rudder.")
    user.enter({"cone_length": ""}, "rudder.")
    assert user.page.evaluate("document.activeElement.dataset.field") == "rudder.cone_length"


def test_the_keyboard_is_enough(user, yard):
    def tab_to(selector):
        for _ in range(400):
            user.page.keyboard.press("Tab")
            if user.page.evaluate("selector => document.activeElement.matches(selector)", selector):
                user.page.keyboard.press("Enter")
                return user.wait()
        raise AssertionError(selector)

    user.open(file="series.yaml")
    tab_to('[data-hull="0102"] th a')
    tab_to('a[href="#results"]')
    tab_to(".remedies .primary")
    user.page.keyboard.press("Control+s")
    user.page.wait_for_selector("#in-place button:focus")
    user.page.keyboard.press("Enter")
    user.page.wait_for_selector("#status .pass")
    assert hullrules.verdicts(yard / "series.yaml") == {"0101": "met", "0102": "met"}


def test_a_removed_part_opens_the_hull(user):
    user.open(view="design", file="series.yaml", hull="0101")
    user.click("[data-removes=upper_bearing]")
    assert "its upper bearing is not described" in user.text("#gaps") and MEETS not in user.text("#verdict")
    user.page.click("#review")
    assert "0101 will no longer follow its design file" in user.text("#saving .open")
    user.click("[data-discards]")
    assert MEETS in user.text("#verdict")


def test_users_text_stays_text(user, yard):
    parts = {MARKUP: {"kind": "rudder_horn", "supports": 1}}
    hulls = [{"hull": name, "contract_signed": "2027-03-02", "components": parts} for name in (MARKUP, "__proto__")]
    write(yard, {"<b>odd.json": hulls})
    user.open()
    user.click("text=<b>odd.json")
    user.enter({"contract_signed": "2024-01-05"}, hull="__proto__")
    assert user.text("#review") == "Save (1 unsaved)"
    assert user.text("#hulls tbody th >> nth=0") == MARKUP
    user.click("#hulls tbody th a")
    user.enter({"length": MARKUP})
    assert MARKUP in user.text("h1") and "<img src=x" in user.text(".error:not(:empty)")
    user.page.click("#review")
    assert MARKUP in user.text("#entries")
    assert user.page.locator("img").count() == 0 and user.page.evaluate("window.hacked") is None


def test_a_kind_of_an_overlay_needs_no_code(user_of, yard):
    with bench_on(yard, hullrules.load_rules([ROOT / "tests" / "presentation" / "overlay"])) as client:
        user = user_of(client)
        user.open(view="design", file=":new", hull="+1")
        user.enter({"hull": "G", "contract_signed": "2026-03-02", "ship_type": "other", "length": 150})
        user.page.select_option("[data-adds] select", "girder")
        user.page.fill("[data-adds] input", "port")
        user.click("[data-adds] button")
        user.enter({"required": 12.5, "thickness": 12}, "port.")
        assert "With the overlay" in user.text("#notices")
        assert re.search(r"port: .* 12 mm Required ≥ 12\.5", user.text("#failures"))


def test_numbers_are_shown_as_they_will_be_read(user_of, yard, book):
    ship = 'hull: K\ncontract_signed: 2026-03-02\nlength: "190,125"\n'
    with bench_on(write(yard, {"comma.yaml": ship}), book, decimal="comma") as client:
        user = user_of(client)
        user.open(view="design", file="comma.yaml", hull="K")
        assert user.field("length").input_value() == "190,125"


def test_a_server_that_has_gone_is_said_to_have(user_of, yard, book):
    with bench_on(yard, book, "series.yaml") as client:
        user = user_of(client)
        user.open()
    user.field("contract_signed", "0101").fill("2027-05-05")
    assert "nothing shown is up to date" in user.text("#offline:visible")
    assert "2027-05-05" in user.page.evaluate("JSON.stringify(localStorage)")
    assert not user.page.locator("#hulls .badge").first.is_visible()


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_each_screen_fits_a_laptop_in_its_language(user, lang):
    sideways = """() => [...document.querySelectorAll("html, main, main > section")]
        .filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.id)"""
    unnamed = """() => [...document.querySelectorAll("input, select, textarea")]
        .filter((one) => !one.labels.length && !one.ariaLabel).map((one) => one.outerHTML)"""
    for view in ("open", "book", "design", "amendment"):
        user.open(lang=lang, view=view, file="orders.xlsx", hull="S-2103")
        assert user.page.evaluate(sideways) == user.page.evaluate(unnamed) == []
        assert bool(english_in("#".join(user.page.inner_text("#view").splitlines()))) == (lang == "en")
