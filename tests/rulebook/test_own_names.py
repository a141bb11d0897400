"""An overlay keeps its own name for anything, and the built-in book goes on meaning its own."""

import pytest

import hullrules
from hullrules.rulebook.scopes import PREFIX
from hullrules.validation.validate import validate_layers
from support import SPADE, fleet, ship, write
from toy import amendment, layers_with
from variations import examples

CITED = {"title": "Our own", "clause": {"C": "Y.1"}, "printed_in": ["s10-rev7"], "revisions": [{}]}


def own_value(name, unit="cm6"):
    return CITED | {"id": name, "let": {"ours": "7"}, "value": {"symbol": "ours", "unit": unit}}


def plain(name):
    return name.replace(PREFIX, "")


def answers(vessel):
    return [(one.component, plain(one.check), *one[2:5], sorted(map(plain, one.missing))) for one in vessel.results]


def with_prefixes(design, rules):
    """The design, with the built-in names as they are under the overlay."""

    def fields(kind, stated):
        kind = PREFIX + kind if PREFIX + kind in rules.kinds else kind
        names = {*rules.kinds[kind].inputs, *rules.kinds}
        return {PREFIX + key if PREFIX + key in names else key: one for key, one in stated.items()} | {"kind": kind}

    whole = fields("ship", design) | {"components": {n: fields(c["kind"], c) for n, c in design["components"].items()}}
    return {key: one for key, one in whole.items() if key != "kind"}


def shadowing(what, book):
    """An overlay's files that define every built-in name of one sort."""
    text = {"description": "Our own", "type": "text"}
    if what == "inputs":
        symbols = {name for text in book.drawings.values() for one in text.values() for name in one.symbols}
        extra = {"top", "centroid", "speed", "type_of_ship", *symbols} - {*book.kinds}
        return [
            {"kind": name, "inputs": dict.fromkeys(sorted({*kind.declared_inputs, *extra}), text)}
            for name, kind in book.kinds.items()
        ]
    if what == "values":
        # Those of inputs too, since a symbol takes a value before an input of the same name.
        files = []
        for name, kind in book.kinds.items():
            ids = {f"{name}.{one}" for one in kind.declared_inputs} | {
                one for one in book.values if one.startswith(f"{name}.")
            }
            files.append(own_value(f"{name}.ours") | {"values": {one: {"symbol": "ours"} for one in sorted(ids)}})
        return files
    if what == "kinds":
        return [{"kind": "ours", "title": "Ours", "inputs": dict.fromkeys(sorted({*book.kinds} - {"ship"}), text)}]
    return [one for name in book.amendments for one in amendment(name, "2040-01-01").values()]


@pytest.mark.parametrize("what", ["inputs", "values", "kinds", "amendments"])
def test_the_built_in_results_stay_when_an_overlay_has_every_name(book, tmp_path, what):
    files = {f"{position}.yaml": one for position, one in enumerate(shadowing(what, book))}
    rules = hullrules.load_rules([write(tmp_path, files)])
    designs = [one | {"hull": f"H{position}"} for position, one in enumerate(examples())]
    before = hullrules.check(fleet(*designs)).vessels
    after = hullrules.check(fleet(*(with_prefixes(one, rules) for one in designs), rules=rules)).vessels
    assert len(rules.renamed) > 10
    assert [(one.verdict, answers(one)) for one in after] == [(one.verdict, answers(one)) for one in before]


def test_an_overlays_own_value_and_rule(book, tmp_path):
    area = CITED | {"id": "rudder.area", "symbols": {"L": "ship.length in m", "d": "ship.draught in m"}}
    area |= {"let": {"A_min": "L*d/70"}, "value": {"symbol": "A_min", "unit": "m2"}}
    area |= {"check": {"actual": "area", "at_least": "A_min", "unit": "m2"}}
    files = {"area.yaml": area, "moment.yaml": own_value("rudder.stock_end_moment", "N*m")}
    files["old.yaml"] = {"amends": "rudder.least_force", "revisions": [{"amendment": "s10-rev8", "let": {"F": "K_1"}}]}
    rules = hullrules.load_rules([write(tmp_path, files)])
    design = ship("2026-03-02", {"r": SPADE})
    [before], [after] = (hullrules.check(fleet(design, rules=one)).vessels for one in (book, rules))
    assert after.result("r", "rudder.area")[2:5] == ("pass", pytest.approx(190 * 11.3 / 70), 36)
    assert after.values["r"]["rudder.stock_end_moment"] == 7
    assert after.values["r"]["rudder.built_in_stock_end_moment"] == before.values["r"]["rudder.stock_end_moment"]
    assert [one for one in answers(after) if one[1] != "rudder.area"] == answers(before)


def test_a_revision_keeps_its_own_symbols_and_restates_the_rules(book, tmp_path):
    def revising(rule, **lets):
        return {f"{rule}.yaml": {"amends": f"rudder.{rule}", "revisions": [{"amendment": "draft", "let": lets}]}}

    files = amendment("draft", "2026-01-01") | revising("torque", e="1.05", T_R="e*F_R*lever", T_taken="T_given")
    files |= revising("force", A_t="2*A")
    files["end.yaml"] = own_value("rudder.stock_end_moment", "N*m") | {"replaces": True}
    rules = hullrules.load_rules([write(tmp_path, files)])
    report = hullrules.check(fleet(ship("2026-03-02", {"r": SPADE}), rules=rules))
    values, force = report.vessels[0].values["r"], 132 * (8**2 / 72 + 2) / 3 * 1.1 * 36 * 14.5**2
    assert values["rudder.torque_ahead"] == pytest.approx(1.05 * force * 4.5 * (0.33 - 7.6 / 36))
    assert (values["rudder.stock_end_moment"], "rudder.built_in_stock_end_moment" in values) == (7, False)
    assert [one for one in report.fleet.notices if "no longer has the symbol 'T_taken'" in one]


def test_an_overlays_own_input_is_not_taken_for_a_built_in_value(tmp_path):
    kind = {"kind": "rudder", "inputs": {"stock_end_moment": {"description": "Ours", "unit": "N*m"}}}
    rule = CITED | {"id": "rudder_pintle.ours", "symbols": {"M": "rudder.stock_end_moment in N*m"}}
    rule |= {"check": {"actual": "M", "at_most": "9", "unit": "N*m"}}
    rules = hullrules.load_rules([write(tmp_path, {"kind.yaml": kind, "rule.yaml": rule})])
    parts = {"r": SPADE | {"stock_end_moment": 8}, "p": {"kind": "rudder_pintle"}}
    [checked] = hullrules.check(fleet(ship("2026-03-02", parts), rules=rules)).vessels
    assert checked.result("p", "rudder_pintle.ours")[2:5] == ("pass", 9, 8)


def test_what_the_first_release_did_not_look_for_is_a_warning(tmp_path):
    body = """let: {t: 2*a}
value: {symbol: t, unit: mm, given: own}
check: {actual: size, at_least: t, unit: mm}
examples:
  - {title: stated, contract: 2020-01-01, inputs: {a: 5, own: 4, size: 6}, expect: {status: pass}}
  - {title: wrong, contract: 2020-01-01, inputs: {a: 5, size: 6}, expect: {status: pass}}
"""
    found = validate_layers(layers_with(tmp_path, body))
    assert [one.field for one in found.findings if str(tmp_path) in one.place.file] == ["example 'wrong'"]
    assert {"example 'stated'", "shape"} <= {one.field for one in found.warnings}
