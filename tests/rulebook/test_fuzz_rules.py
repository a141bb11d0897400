"""Whatever a rule file holds, it loads or is refused with its place, and no wrong figure comes of it."""

import math
import os

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import hullrules
from hullrules.errors import Place
from hullrules.files.yaml_tree import Text
from hullrules.formulas.lowering import lower
from hullrules.formulas.parser import parse
from toy import book_of, findings_in, result

SCALE = int(os.environ.get("HULLRULES_FUZZ", "1"))
CHECK = "check: {actual: size, at_least: t, unit: mm}\n"
TOKENS = """a b shape fitted 0 1 9 0.5 1e308 1e-320 + - * / ** ( ) [ ] , . < <= == !=
and or not if else in true "round" ''
sqrt Min Max Abs exp log tan floor given
date manual item lambda : __import__ pi 1j ... := @ % ~ {} for await""".split()  # noqa: SIM905


def seeded(examples):
    quiet = list(HealthCheck)
    return settings(max_examples=examples * SCALE, derandomize=True, deadline=None, suppress_health_check=quiet)


def arithmetic(leaves):
    def larger(parts):
        infix = st.tuples(parts, st.sampled_from(["+", "-", "*", "/", "**"]), parts).map(
            lambda p: "({} {} {})".format(*p)
        )
        pairs = st.tuples(st.sampled_from(["Min", "Max"]), parts, parts).map(lambda p: "{}({}, {})".format(*p))
        return (
            infix
            | pairs
            | st.tuples(st.sampled_from(["sqrt", "Abs", "-", "log"]), parts).map(lambda p: "{}({})".format(*p))
        )

    return st.recursive(st.sampled_from(leaves), larger, max_leaves=6)


@seeded(1500)
@given(
    st.lists(st.sampled_from(TOKENS), max_size=9).map(" ".join)
    | arithmetic(["a", "0", "9", "1e300"])
    | st.text(max_size=20)
)
def test_any_text_is_a_formula_or_is_refused_with_its_place(text):
    try:
        assert lower(parse(Text(text).at(Place("file", 3)), "t")).op
    except hullrules.InputError as error:
        assert error.problems[0].place == Place("file", 3)


def plainly(formula, **inputs):
    """By Python's own arithmetic, which raises where there is no real number."""
    names = {"Min": min, "Max": max, "Abs": lambda x: math.fabs(x), "sqrt": math.sqrt, "log": math.log}
    try:
        number = eval(formula, names | inputs)
        return number if math.isfinite(number) else None
    except (ArithmeticError, ValueError, TypeError):
        return None


@seeded(120)
@given(arithmetic(["a", "b", "0.0", "2.0"]), st.sampled_from([0.0, 0.5, 3.0]), st.sampled_from([-2.0, 0.0, 1.5]))
def test_a_formula_with_no_real_value_never_passes(tmp_path, formula, a, b):
    try:
        book = book_of(tmp_path, f"{CHECK}let: {{t: '{formula}'}}")
    except hullrules.InputError as error:
        assert "power" in str(error)
        return
    found, expected = result(book, a=a, b=b, size=1000), plainly(formula, a=a, b=b)
    assert found.status == "manual" if expected is None else found.limit == pytest.approx(expected, abs=1e-9)


@seeded(40)
@given(
    arithmetic(["a", "b", "k", "2.0"]),
    arithmetic(["a", "k", "2.0"]),
    st.sampled_from(["{} + {}", "{} * {}", "Max({}, {})"]),
)
def test_a_proved_direction_is_never_contradicted(tmp_path, old, other, join):
    new = join.format(old, other)
    revisions = f"revisions: [{{let: {{t: '{old}'}}}}, {{amendment: s10-rev8, let: {{t: '{new}'}}}}]"
    try:
        book = book_of(tmp_path, CHECK + revisions)
    except hullrules.InputError:
        return
    [change] = hullrules.diff_rules("2024", "2027", rules=book).rules
    signs = {"stricter": [1], "looser": [-1], None: [1, -1]}.get(change.direction, [])
    points = [
        {"a": a, "b": b, "k": k}
        for a in (0.0, 0.3, 1.0, 2.5, 99.0)
        for b in (-50.0, -1.0, 0.0, 0.4, 7.0)
        for k in (0.5, 1.0)
    ]
    for point in points:
        before, after = plainly(old, **point), plainly(new, **point)
        if before is not None and after is not None:
            assert all(sign * (after - before) >= -1e-9 * max(abs(before), 1) for sign in signs), (
                change.direction,
                point,
            )


RULE = """symbols: {L: ship.length in m}
let: {t: {by: shape, table: {"round, flat": a, square: [{if: a > 1, then: L}, {else: 2}]}}}
cases: {x: {u: t}}
value: {symbol: u, unit: mm, given: own}
applies_to: [{if: fitted, otherwise: no}]
check: {actual: size, at_least: u, unit: mm, waived: {if: b > 1, reason: r}}
revisions: [{effective: {before: 2027-01-01}, applies: true}, {amendment: s10-rev8, books: [C], let: {t: 3}}]
examples: [{title: x, contract: 2020-01-01, inputs: {a: 1, shape: flat}, expect: {status: missing}}]
"""
WORDS = RULE.replace("\n", " \n").split(" ")


@seeded(200)
@given(
    st.integers(0, len(WORDS) - 1),
    st.sampled_from(["", "~", "[]", "{}", "[[a]]", "{a: b}", "x.y", "1", "*z", "t", "CSR"]),
)
def test_a_damaged_rule_file_gives_findings_not_a_traceback(tmp_path, position, damage):
    word = WORDS[position]
    damaged = [*WORDS[:position], word.replace(word.strip("{}[],\n"), damage, 1), *WORDS[position + 1 :]]
    findings = findings_in(tmp_path, " ".join(damaged))
    assert all(finding.place.file and finding.place.line for finding in findings), findings


@pytest.mark.parametrize(
    "lets",
    [
        "t: 9**9**9",
        "t: a**101",
        "t: " + "(" * 300 + "a" + ")" * 300,
        "t: " + "+".join("a" * 60),
        "t: s0, " + ", ".join(f"s{n}: s{n + 1}" for n in range(2000)) + ", s2000: a",
        "t: {by: shape, table: {round: '" + "-" * 900 + "1'}}",
    ],
    ids=["stacked powers", "large power", "brackets", "long sum", "long chain", "signs"],
)
def test_formulas_past_a_limit_are_refused(tmp_path, lets):
    with pytest.raises(hullrules.InputError, match=r"rule\.yaml, line 6"):
        book_of(tmp_path, f"{CHECK}let: {{{lets}}}")


def test_definitions_that_double_at_every_step_are_worked_once(tmp_path):
    lets = ", ".join(f"s{n}: s{n + 1} + s{n + 1}" for n in range(20))
    assert result(book_of(tmp_path, f"{CHECK}let: {{t: s0, {lets}, s20: a}}"), a=1, size=1).limit == 2**20
