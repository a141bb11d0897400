"""Saving edits in place and as a new file."""

import codecs
import random
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import hullrules
from hullrules.files.yaml_edit import YamlText
from hullrules.saving import in_place
from sheets import workbook
from support import ROOT, write

HULL = "hull: A\ncontract_signed: 2026-03-02\n"
DESIGN = """\
speed: 14
length: 190
components:
  rudder: {kind: rudder, area: 30.125}
  horn: {kind: rudder_horn, height: 4}
"""
NEW = {"+1": {"hull": "0123", "contract_signed": "2027-01-05", "r.kind": "rudder", "r.area": "30"}}
SERIES = """\
# c1
- &first
  hull: L-1  # c2
  contract_signed: 2026-03-02
  design: designs/semi_spade_bulker.yaml  # c3
  option: false
  Ship speed V (km/h): 26  # c4
  alterations:
    - {component: HORN, affects_class: yes, submitted: 2027-02-01}  # c5
    - component: rudder  # c6
      affects_class: no
  components: &parts
    Horn: {plate_thickness (cm): 5,  # c7
           Rudder: rudder}
    horn: {height: TBD}
    extra: &extra
      kind: rudder_horn_section
      outline:  # c8
        - [0, 0, 40]  # c9
        - [900, 0, 40]
        - [900, 500, 40]

- <<: *first  # c10
  hull: L-2
- {hull: L-3, contract_signed: 2026-03-02, design: designs/semi_spade_bulker.yaml, components: *parts}  # c11
"""


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def fields(fleet):
    return {vessel.hull: hullrules.vessel_fields(vessel) for vessel in fleet}


def saved(folder, text, edits, **options):
    path = write(folder, {"a.yaml": text, "d.yaml": DESIGN}) / "a.yaml"
    assert hullrules.save_edits(hullrules.load_fleet(path, **options), edits) == path
    assert (folder / "d.yaml").read_text() == DESIGN
    return path.read_text(encoding="utf-8")


def refused(folder, *arguments, **options):
    before = contents(folder)
    with pytest.raises(hullrules.InputError) as caught:
        hullrules.save_edits(*arguments, **options)
    assert contents(folder) == before
    return str(caught.value)


def random_edits(fleet, rng):
    """Each edit is kept if the fleet takes it."""
    edits = {"+": {"hull": f"N{rng.random()}", "contract_signed": "2027-01-05"}} if rng.random() < 0.15 else {}
    vessel = rng.choice(fleet.vessels)
    for _ in range(rng.randint(1, 6)):
        name, kind, links = rng.choice([("", "ship", ()), *vessel.parts])
        prefix, values = name and f"{name}.", (vessel.components[name] if name else vessel.ship).merged
        stated = rng.choice([*values, "speed"])
        declared = rng.choice(list(fleet.book.kinds[kind].inputs.values()))
        more = rng.choice(
            [
                {prefix + stated: ""},
                {prefix + stated: f"{values[stated] * 1.01:.2f}" if isinstance(values.get(stated), float) else "no"},
                {prefix + declared.name: rng.choice(declared.choices or ("1", "yes", "1:15", "0 0; 2 0; 2 1; 0 1"))},
                {"extra.outline": rng.choice(["", "[[0, 0, 40], [800, 0, 40], [900, 9, 40], [900, 500, 40]]"])},
                {f"{prefix}kind": rng.choice(["", "sole_piece"])},
                {"added.kind": "rudder_bearing"},
                {prefix + link: rng.choice(["", other]) for link, other in links},
                {f"{prefix}alteration_affects_class": "yes", f"{prefix}alteration_contracted": "2028/2/1"},
                {f"{prefix}alteration_{one}": "" for one in ("affects_class", "contracted", "submitted")},
                {rng.choice(["keel_laid", "option_exercised"]): rng.choice(["", "令和10年1月5日"])},
                {"hull": rng.choice(["007", "No. #1", "a: b", "null"])},
            ]
        )
        tried = edits | {vessel.hull: edits.get(vessel.hull, {}) | more}
        try:
            hullrules.edit(fleet, tried)
            edits = tried if more else edits
        except hullrules.InputError:
            continue
    return edits


@pytest.mark.parametrize(
    "name", ["series.yaml", "template.yaml", "new_rudder.yaml", "semi_spade_rudder.yaml", "order_book.csv", "book.xlsx"]
)
def test_random_edits_are_saved_and_nothing_else_changes(tmp_path, book, name):
    folder = Path(shutil.copytree(ROOT / "examples", tmp_path / "examples"))
    known = {"hull": "T-1", "speed": 14}
    template = hullrules.template(["rudder", "rudder_horn"], lang="ja", contract="2026-03-02", known=known, rules=book)
    write(folder, {"series.yaml": SERIES, "template.yaml": template})
    workbook(folder / "book.xlsx", [line.split(",") for line in (folder / "order_book.csv").read_text().splitlines()])
    path, before = folder / name, contents(folder)
    for seed in range(15):
        path.write_bytes(before[path])
        fleet = hullrules.load_fleet(path, book, within=folder)
        edits = random_edits(fleet, random.Random(seed))
        plan = hullrules.save_plan(fleet, edits)
        assert bool(plan.problems) == bool(edits and (path.suffix != ".yaml" or ("+" in edits and len(fleet) == 1)))
        result = hullrules.save_edits(fleet, edits, folder / "saved" / "new.yaml" if plan.problems else None)
        after = hullrules.load_fleet(result, book, within=folder)
        assert fields(after) == fields(hullrules.edit(fleet, edits))
        assert all(fields(after)[hull] == one for hull, one in fields(fleet).items() if hull not in edits)
        lost = [old.hull for old, new in zip(fleet, after, strict=False) if old.design and not new.design]
        assert tuple(lost) == plan.detached
        assert [one for one, data in before.items() if data and one.read_bytes() != data] in ([], [*plan.files])
        if plan.files:
            comments = re.findall("# .*", before[path].decode())
            assert [one for one in comments if one not in path.read_text(encoding="utf-8")] == []
        shutil.rmtree(folder / "saved", ignore_errors=True)


def test_a_value_goes_over_the_design(tmp_path):
    edits = {"A": {"horn.height": "4200 mm", "speed": "14", "keel_laid": "2027/1/5"}}
    assert saved(tmp_path, f"{HULL}design: d.yaml\n", edits) == (
        f"{HULL}keel_laid: 2027/1/5\ndesign: d.yaml\nspeed: 14\ncomponents:\n  horn:\n    height: 4200 mm\n"
    )


def test_removing_what_the_design_gives_detaches_the_hull(tmp_path):
    text = f"{HULL}design: d.yaml  # Base\nspeed: 15\ncomponents:\n  # Own\n  HORN:\n    height: 5  # Higher\n"
    assert saved(tmp_path, text, {"A": {"speed": ""}}) == (
        f"{HULL}length: 190\n# Base\ncomponents:\n  rudder:\n    kind: rudder\n    area: 30.125\n"
        "  # Own\n  horn:\n    kind: rudder_horn\n    height: 5  # Higher\n"
    )


def test_a_title_keeps_its_spelling_and_its_unit(tmp_path, book):
    title = book.kinds["ship"].inputs["speed"].description.ja
    text = f"{HULL}{title}: 14\nlength (mm): 190000\n"
    edits = {"A": {"speed": "15", "length": "180"}}
    assert saved(tmp_path, text, edits) == f"{HULL}{title}: 15\nlength (mm): 180 m\n"


def test_a_new_hull_joins_a_list(tmp_path):
    text = "- hull: A\n  contract_signed: 2026-03-02\n"
    assert saved(tmp_path, text, NEW) == (
        f'{text}- hull: "0123"\n  contract_signed: 2027-01-05\n'
        "  components:\n    r:\n      kind: rudder\n      area: 30\n"
    )


def test_the_sister_of_an_anchored_hull_keeps_its_values(tmp_path):
    text = "- &a\n  hull: A\n  contract_signed: 2026-03-02\n  speed: 14\n- <<: *a\n  hull: B\n"
    found = saved(tmp_path, text, {"A": {"speed": "15", "length": "90"}})
    assert found == text.replace("14", "15\n  length: 90") + "  speed: 14\n  length:\n"


@pytest.mark.parametrize(
    ("mark", "codec"), [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "cp932")]
)
def test_encoding_line_ends_and_mode_stay(tmp_path, mark, codec):
    text = f"# 建造契約の控え\n{HULL}".replace("\n", "\r\n")
    (path := tmp_path / "a.yaml").write_bytes(mark + text.encode(codec))
    path.chmod(0o640)
    hullrules.save_edits(hullrules.load_fleet(path), {"A": {"hull": "第一", "speed": "14"}})
    assert path.read_bytes() == mark + f"{text.replace('A', '第一')}speed: 14\r\n".encode(codec)
    assert path.stat().st_mode & 0o777 == 0o640


def test_a_decimal_comma_is_written_so_that_it_needs_no_option(tmp_path):
    write(tmp_path, {"a.yaml": f"{HULL}speed: 14,125\n"})
    path = hullrules.save_edits(hullrules.load_fleet(tmp_path / "a.yaml", decimal="comma"), {}, tmp_path / "b.yaml")
    found = [hullrules.load_fleet(path, decimal=decimal).vessels[0].ship.merged for decimal in (None, "comma")]
    assert found == [{"speed": 14.125}] * 2


@pytest.fixture
def pair(tmp_path):
    write(
        tmp_path,
        {"a.yaml": f"{HULL}design: designs/d.yaml\n", "b.yaml": HULL.replace("A", "B"), "designs/d.yaml": DESIGN},
    )
    return hullrules.load_fleet(tmp_path, within=tmp_path), {"A": {"speed": "15"}, "B": {"speed": "16"}}


def test_several_files_are_saved_together(tmp_path, pair):
    assert hullrules.save_plan(*pair) == hullrules.SavePlan((tmp_path / "a.yaml", tmp_path / "b.yaml"), ())
    assert [one.ship.merged["speed"] for one in hullrules.load_fleet(hullrules.save_edits(*pair))] == [15, 16]


def test_a_changed_design_is_refused_and_a_new_file_has_what_was_read(tmp_path, pair):
    write(tmp_path, {"designs/d.yaml": DESIGN.replace("190", "191")})
    assert "has changed on disk" in refused(tmp_path, *pair)
    first, _ = hullrules.load_fleet(hullrules.save_edits(*pair, tmp_path / "new" / "c.yaml"))
    assert (first.design, first.ship.merged) == (None, {"speed": 15, "length": 190})


def test_a_change_while_saving_is_not_overwritten(tmp_path, pair, monkeypatch):
    monkeypatch.setattr(in_place, "verify", lambda *_: write(tmp_path, {"b.yaml": "theirs"}))
    before = contents(tmp_path)
    with pytest.raises(hullrules.InputError, match="has changed on disk"):
        hullrules.save_edits(*pair)
    assert contents(tmp_path) == before | {tmp_path / "b.yaml": b"theirs"}


def test_of_saves_at_once_only_one_goes_through(tmp_path, pair):
    with ThreadPoolExecutor(4) as pool:
        saves = {
            speed: pool.submit(hullrules.save_edits, pair[0], {"B": {"speed": str(speed)}}) for speed in range(1, 5)
        }
    passed = [speed for speed, save in saves.items() if not save.exception()]
    assert passed == [hullrules.load_fleet(tmp_path).vessels[1].ship.merged["speed"]]


def test_a_read_only_file_stops_them_all(tmp_path, pair):
    (tmp_path / "b.yaml").chmod(0o444)
    assert "is read-only" in refused(tmp_path, *pair)
    assert hullrules.save_plan(*pair).files == ()


def test_a_file_that_cannot_be_replaced_undoes_the_others(tmp_path, pair, monkeypatch):
    def replace(draft, path, real=Path.replace):
        if path.name == "b.yaml":
            raise PermissionError(13, "In use")
        return real(draft, path)

    monkeypatch.setattr(Path, "replace", replace)
    assert "b.yaml: cannot be written: In use" in refused(tmp_path, *pair)


def test_what_reads_back_differently_is_not_saved(tmp_path, pair, monkeypatch):
    monkeypatch.setattr(YamlText, "saying", lambda self, _: f"{self.text}speed: 15\n")
    assert "hull B would not read back" in refused(tmp_path, *pair)
    monkeypatch.setattr("hullrules.saving.new_file.block_item", lambda _: ["- {"])
    assert "could not be read back" in refused(tmp_path, *pair, tmp_path / "x" / "y" / "new.yaml")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("designs/d.yaml", "exists already"),
        ("c.yaml", "a second copy"),
        ("new/../c.yaml", "a second copy"),
        ("new/c.xlsx", "ends in .yaml"),
        ("../c.yaml", "outside the folder served"),
        ("designs/d.yaml/c.yaml", "cannot be written"),
    ],
)
def test_a_new_file_is_refused(tmp_path, pair, name, cause):
    assert cause in refused(tmp_path, *pair, tmp_path / name)


@pytest.mark.parametrize(
    "files",
    [{"a.json": {"hull": "A", "contract_signed": "2026-03-02"}}, {"a.csv": "hull,contract_signed\nA,2026-03-02\n"}],
)
def test_only_yaml_is_changed_in_place(tmp_path, files):
    assert "never rewritten" in refused(tmp_path, hullrules.load_fleet(write(tmp_path, files)), {"A": {"speed": "9"}})


def test_a_fleet_from_elsewhere_is_saved_whole_and_never_in_place(tmp_path):
    fleet = hullrules.load_fleet(shutil.copytree(ROOT / "examples", tmp_path / "examples") / "semi_spade_rudder.yaml")
    edits, served = {"SEMI-1": {"speed": "15"}}, tmp_path / "served"
    served.mkdir()
    assert "outside the folder served" in refused(tmp_path, fleet, edits, within=served)
    path = hullrules.save_edits(fleet, edits, served / "mine.yaml", within=served)
    assert fields(hullrules.load_fleet(path, within=served)) == fields(hullrules.edit(fleet, edits))


def test_a_column_is_written_whole_and_a_row_keeps_naming_one(tmp_path):
    rows = [["input", "Base", "Own"], ["hull", "", "C"], ["contract_signed", "", "2026-03-02"], ["design", "", "#Base"]]
    workbook(tmp_path / "d.xlsx", [*rows, ["speed", 14, ""]])
    write(tmp_path, {"r.csv": "hull,contract_signed,design\nR,2026-03-02,d.xlsx#Base\n"})
    assert hullrules.save_edits(hullrules.load_fleet(tmp_path), {}, tmp_path / "new" / "a.yaml").read_text() == (
        "- hull: C\n  contract_signed: 2026-03-02\n  speed: 14\n\n"
        "- hull: R\n  contract_signed: 2026-03-02\n  design: ../d.xlsx#Base\n"
    )


def test_an_empty_fleet_is_saved_with_its_first_hull(tmp_path, book):
    empty = hullrules.Fleet(book, ())
    assert "has no file" in refused(tmp_path, empty, NEW)
    assert "no hull" in refused(tmp_path, empty, {}, tmp_path / "a.yaml")
    path = hullrules.save_edits(empty, NEW, tmp_path / "a.yaml", within=tmp_path)
    assert fields(hullrules.load_fleet(path))["0123"]["components"] == {"r": {"kind": "rudder", "area": 30}}
