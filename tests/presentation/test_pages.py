"""The pages in headless Chromium, opened from disk."""

import re
from itertools import combinations
from urllib.parse import unquote

import pytest
import shapely
from ruamel.yaml import YAML

import hullrules
from hullrules.presentation.html import report as pages
from presentation.conftest import EXAMPLES
from presentation.printed_maths import page_tree, text_of

MARKUP = '<img src=x onerror="window.hacked=1">"\'</title></style>&amp;'
# Of A4 within the page's margins, in CSS pixels.
PRINTED_WIDTH, PRINTED_HEIGHT = round(178 / 25.4 * 96), 265 / 25.4 * 96
STICKING_OUT = """() => [...document.querySelectorAll("body :is(math, td, th, svg, .badge, .cited)")].filter((one) => {
    const holder = one.parentElement.closest("td, .clause, body");
    return one.getBoundingClientRect().right > holder.getBoundingClientRect().right + 1;
}).map((one) => one.textContent)"""


@pytest.fixture
def opened(browser):
    """Opens a file, and fails the test if a page asks for anything else or logs an error."""
    page, trouble = browser.new_page(offline=True), []
    page.on("request", lambda request: request.is_navigation_request() or trouble.append(request.url))
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", trouble.append)

    def open_file(path):
        page.goto(path.as_uri())
        return page

    yield open_file
    page.close()
    assert trouble == []


@pytest.fixture(scope="module")
def site(tmp_path_factory, girder_book):
    return hullrules.write_book(hullrules.list_rules(rules=girder_book), tmp_path_factory.mktemp("site"))


def reports_on(fleet):
    yield hullrules.which(fleet)
    yield hullrules.recheck(fleet, amendment="s10-rev8", what_if=True)
    yield hullrules.diff(fleet, start="2012", end="2027")
    yield hullrules.check(fleet)


def box(x, y, width, height):
    return shapely.box(x, y, x + width, y + height)


def sticking_out(page):
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})
    return page.evaluate(STICKING_OUT)


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({}, "The design meets every requirement checked"),
        ({"thickness": 12}, "The design does not meet the rules"),
        ({"thickness": None}, "No check fails, but something is still open"),
    ],
)
def test_the_verdict_comes_first(girders, written, opened, inputs, verdict):
    page = opened(written(hullrules.check(girders(**inputs)), ".html"))
    assert page.locator("header + .verdict strong").inner_text() == verdict
    assert girders().book.digest in page.locator("footer").inner_text()
    assert "overlay" in page.locator(".notice").first.inner_text()


def test_a_hull_with_nothing_to_check_does_not_pass(ships, written):
    verdict = page_tree(written(hullrules.check(ships, ["A1"]), ".html")).find(".//div[@class='verdict open']/strong")
    assert text_of(verdict) == "No requirement was checked"


def checks_in(tree, table):
    return [row.get("data-check") for row in tree.iterfind(f".//table[@class='{table}']/tr[@data-check]")]


def test_declarations_stand_apart_with_what_they_declare(ships, written):
    tree = page_tree(written(hullrules.check(ships, ["SEMI-1"]), ".html"))
    declared, calculated = checks_in(tree, "listing declarations"), checks_in(tree, "results")
    assert {"rudder.blade_details", "rudder.jumping_stopper"} <= set(declared) - set(calculated)
    assert "rudder.plate_thickness" in set(calculated) - set(declared)
    assert "keeps waves from lifting" in text_of(tree.find(".//tr[@data-check='rudder.jumping_stopper']"))
    assert tree.find(".//div[@data-rule='rudder.jumping_stopper']") is None


def test_every_result_is_listed(ships, written):
    for hull in ("SEMI-1", "A8", "container_ship 2020-03-02", "spade_feeder 2020-03-02"):
        report = hullrules.check(ships, [hull])
        rows = page_tree(written(report, ".html")).iterfind(".//tr[@data-check]")
        shown = [result for result in report.vessels[0].results if not ships.book.rules[result.check].is_alias]
        judged = [result for result in shown if result.status != "not-applicable"]
        # One on which the texts disagree is an open item as well.
        twice = [result for result in judged if result.status == "uncertain" and not result.missing]
        assert sorted(row.get("data-check") for row in rows) == sorted(result.check for result in judged + twice)


def semi_spade(book, without=(), **rudder):
    design = YAML(typ="safe").load(EXAMPLES / "designs" / "semi_spade_bulker.yaml")
    design["components"]["rudder"] |= rudder
    design["components"] = {name: one for name, one in design["components"].items() if name not in without}
    return hullrules.check(hullrules.make_fleet([design | {"hull": "1", "contract_signed": "2026-09-07"}], book))


def test_failures_come_first_with_a_remedy_and_the_rest_follows_the_design(book, written):
    tree = page_tree(written(semi_spade(book, plate_thickness=15), ".html"))
    checks = checks_in(tree, "results")
    assert checks[0] == "rudder.plate_thickness"
    order = ["rudder.stock_upper_diameter", "rudder.bolt_diameter", "rudder.gland_clearance", "rudder_pintle.diameter"]
    assert [check for check in checks if check in order] == order
    summary = text_of(tree.find(".//div[@class='summary']"))
    assert "rudder.plate_thickness 15 → 16 mm" in summary
    assert ("Upper stock diameter" in summary, "packing gland" in summary) == (True, False)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_summary_of_a_hull_in_much_trouble_is_one_page(book, written, opened, lang):
    faults = {"stock_upper_diameter": 300, "plate_thickness": 13, "bolt_count": 4, "slot_length": 20}
    report = semi_spade(book, ("pintle", "upper_bearing"), web_thickness=None, weld_details_confirmed=None, **faults)
    page = opened(written(report, ".html", lang))
    assert sticking_out(page) == []
    assert page.locator(".summary").bounding_box()["height"] <= PRINTED_HEIGHT
    assert page.locator(".summary svg").bounding_box()["height"] > PRINTED_HEIGHT / 4
    assert page.locator(".summary tr.fail").count() == 4
    assert "rudder_pintle" in page.locator(".summary .open-items").inner_text()


def test_the_text_of_a_drawing_stays_inside_it_and_apart(ships, written, opened):
    for lang, hull in (("en", "SEMI-1"), ("ja", "spade_feeder 2027-03-02")):
        page = opened(written(hullrules.check(ships, [hull]), ".html", lang))
        frame, *texts = (box(**one.bounding_box()) for one in page.locator(".drawing, .drawing text").all())
        assert len(texts) > 10
        assert all(frame.contains(text) for text in texts)
        assert not any(one.intersection(other).area > one.area / 5 for one, other in combinations(texts, 2))


def test_columns_of_one_title_name_their_components(book, written):
    report = hullrules.recheck(hullrules.load_fleet(EXAMPLES / "order_book.csv", book), amendment="s10-rev8")
    heads = [text_of(one) for one in page_tree(written(report, ".html")).iterfind(".//table[@class='matrix']//span")]
    assert {"Horn equivalent stress (horn)", "Horn equivalent stress (horn_foot)", "Pintle diameter"} <= set(heads)
    assert len(set(heads)) == len(heads)


def test_a_bar_passes_its_mark_only_where_the_check_fails(girders, written, opened):
    page = opened(written(hullrules.check(girders(thickness=12)), ".html"))
    for check, utilisation in (("girder.thickness", 12.5 / 12), ("girder.moment", 45 / 50)):
        bar = page.locator(f".results [data-check='{check}'] .bar")
        mark = float(bar.evaluate("bar => getComputedStyle(bar, '::after').left").removesuffix("px"))
        assert bar.locator("i").bounding_box()["width"] / mark == pytest.approx(utilisation, abs=0.01)


def test_the_timeline_puts_the_contract_between_the_amendments(girders, written, opened):
    page = opened(written(hullrules.which(girders()), ".html"))

    def x(label, shape):
        return page.locator(".timeline tr", has_text=label).locator(shape).bounding_box()["x"]

    start, contract, end = x("s10-rev7", ".span"), x("s10-rev7", ".marked") + 1, x("s10-rev8", ".span")
    # 2024-07-01, 2026-03-02 and 2027-01-01.
    assert (contract - start) / (end - start) == pytest.approx(609 / 914, abs=0.02)


def test_the_diagrams_of_a_beam_on_two_supports(girders, written):
    [diagram] = page_tree(written(hullrules.check(girders()), ".html")).iter("svg")
    shear, moment = ([text_of(text) for text in curve.iter("text")] for curve in diagram.iter("g"))
    assert shear == ["Shear force (N)", "30000", "-30000"]  # w l / 2
    assert moment == ["Bending moment (N·m)", "45000"]  # w l² / 8


def test_an_upstream_clause_is_worked_once_and_linked(ships, written):
    tree = page_tree(written(hullrules.check(ships, ["A8"]), ".html"))
    [force] = tree.iterfind(".//div[@data-rule='rudder.force']")
    for user in ("rudder.plate_thickness", "rudder.torque"):
        links = tree.find(f".//div[@data-rule='{user}']").iter("a")
        assert f"#{force.get('id')}" in [link.get("href") for link in links]


def test_candidate_texts_are_both_worked(ships, written):
    report = hullrules.check(ships)
    hull, result = next((one.hull, r) for one in report.vessels for r in one.results if r.status == "uncertain")
    tree = page_tree(written(hullrules.check(ships, [hull]), ".html"))
    clauses = [text_of(clause) for clause in tree.iterfind(f".//div[@data-rule='{result.check}']")]
    assert ["under the earlier text" in clauses[0], "with unheld-2016-2024" in clauses[1]] == [True, True]


def test_the_overview_and_before_beside_after(girders, written, opened):
    page = opened(written(hullrules.recheck(girders("A", "B", contract="2027-02-01"), amendment="s10-rev8"), ".html"))
    assert page.locator(".verdict strong").inner_text() == "A check newly fails on 2 of 2 hulls"
    assert page.locator(".matrix td.fail").count() == 2
    before, after = page.locator("#h1 [data-check='girder.thickness'] td").all()[1:]
    assert ("≥ 12.5" in before.inner_text(), "≥ 25" in after.inner_text()) == (True, True)
    assert before.bounding_box()["y"] == after.bounding_box()["y"]


def test_a_large_fleet_says_what_it_leaves_out_and_keeps_its_failures(girders, written, monkeypatch):
    monkeypatch.setattr(pages, "MOST_HULLS_IN_FULL", 1)
    fleet = girders("good", "fine")
    fleet.vessels.extend(girders("bad", thickness=1))
    tree = page_tree(written(hullrules.check(fleet), ".html"))
    assert [text_of(title) for title in tree.iter("h1")] == ["3 hulls", "Hull bad"]
    assert "Only 1 of 3 hulls" in text_of(tree)


def test_users_text_stays_text(girders, girder_book, site, written, opened):
    for report in reports_on(girders(MARKUP)):
        page = opened(written(report, ".html"))
        assert MARKUP in page.locator("body").inner_text()
        assert page.locator("img, script").count() == 0
    assert page.locator("td:has(sub)", has_text="Span").first.inner_text() == "Span ls <img src=x>"
    changes = written(hullrules.diff_rules("2024", "2027", rules=girder_book), ".html")
    for path in (changes, site.with_name("rule-girder.thickness.html")):
        page = opened(path)
        assert "Twice as <b>thick</b>." in page.locator("body").inner_text()
        assert page.locator("img, script").count() == 0
    assert opened(site).evaluate("window.hacked") is None


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_reports_fit_a4_and_their_links_lead_somewhere(ships, girders, written, opened, lang):
    latest = [vessel.hull for vessel in ships if vessel.parts and not vessel.hull.endswith("2027-03-02")]
    for report in (*reports_on(ships.select(latest)), hullrules.check(girders("船" * 60))):
        page = opened(written(report, ".html", lang))
        assert sticking_out(page) == []
        lost = "links => links.map(link => link.hash).filter(hash => !document.querySelector(hash))"
        assert page.eval_on_selector_all("a", lost) == []
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert [float(points) * 25.4 / 72 for points in size.groups()] == pytest.approx([210, 297], abs=0.5)


def test_the_site_is_searched_and_browsed_from_disk(site, opened):
    page = opened(site)
    shown = page.locator("tr[data-words]:visible")
    total = shown.count()
    for words in ("rudder.plate_thickness", "舵板", "１３.２.６.１", "web_spacing_long S10-REV7"):
        page.fill("#search", words)
        assert 0 < shown.count() < total / 10
        assert shown.filter(has_text="rudder.plate_thickness").count() == 1
    page.get_by_role("link", name="Rudder plate thickness", exact=True).click()
    assert page.locator(".timeline .span").count() == 2
    assert "scantling draught" in page.locator(".clause").first.inner_text()
    page.locator("h2:text('Uses') + ul").get_by_role("link", name="Rudder force").click()
    assert "rudder.plate_thickness" in page.locator("h2:text('Used by') + ul").inner_text()


def test_every_link_of_the_site_leads_somewhere(site, girder_book):
    trees = {path.name: page_tree(path) for path in site.parent.iterdir()}
    rules = [rule for rule in girder_book.rules.values() if not rule.is_alias]
    assert len(trees) == len(rules) + len(girder_book.kinds) + 2
    targets = {
        *trees,
        *(f"{name}#{one.get('id')}" for name, tree in trees.items() for one in tree.iterfind(".//*[@id]")),
    }
    assert {unquote(link.get("href")) for tree in trees.values() for link in tree.iter("a")} <= targets
