"""Plans: what they share and fold, and that a compiled one gives what single numbers give."""

import random
from operator import and_, or_

import numpy as np
import pytest

from hullrules.files.yaml_tree import Text
from hullrules.formulas import schedule
from hullrules.formulas.arithmetic import exactly
from hullrules.formulas.frame import Frame, Quantity
from hullrules.formulas.kernels import trapping
from hullrules.formulas.lowering import lower
from hullrules.formulas.merging import merged
from hullrules.formulas.parser import parse
from hullrules.formulas.plan import MASKS
from hullrules.formulas.schedule import CompiledPlan


def column(formula, **symbols):
    return Frame({}, lambda name: Quantity(symbols[name])).column(lower(parse(Text(formula), "f")))


def test_constants_are_folded_and_equal_steps_shared():
    def build(plan):
        symbols = {"x": plan.slot("x", has_gaps=False), "k": np.float64(4)}
        return [column(text, **symbols) for text in ("sqrt(k)*exp(x)", "(k - 2)*exp(x) + 1 if k > 3 else log(x)")]

    compiled = CompiledPlan(build)
    first, second = compiled.run({"x": np.array([0.0, 1.0])}, 2)
    assert (compiled.step_count, [*first, *second]) == (3, pytest.approx([2, 2 * np.e, 3, 2 * np.e + 1]))


@pytest.mark.parametrize("seed", range(20))
def test_simplified_masks_keep_their_truth_tables(seed):
    table = {name: np.arange(8) & 1 << bit > 0 for bit, name in enumerate("abc")}

    def combined(masks):
        draw = random.Random(seed)
        for _ in range(60):
            first, second = draw.choice(masks), draw.choice(masks[-4:])
            masks.append(draw.choice([and_, or_])(~first if draw.random() < 0.3 else first, second))
        return masks

    compiled = CompiledPlan(lambda plan: combined([plan.slot(name, MASKS) for name in table]))
    np.testing.assert_array_equal(compiled.run(table, 8), combined([*table.values()]))


def test_a_mask_that_another_absorbs_takes_no_step():
    def build(plan):
        a, b = (plan.slot(name, MASKS) for name in "ab")
        return [(a & (a | b)) | b, b | (a | (a & b))]

    assert CompiledPlan(build).step_count == 1


def test_two_editions_that_differ_in_one_term_are_worked_once():
    def build(plan):
        x, y = (plan.slot(name, has_gaps=False) for name in "xy")
        return merged(exactly("gt", x, y), *([column("5*sqrt(d + 1) + 2", d=one)] for one in (x, y)))

    compiled = CompiledPlan(build)
    [found] = compiled.run({"x": np.array([3.0, 0.0]), "y": np.array([0.0, 8.0])}, 2)
    assert (compiled.step_count, found.tolist()) == (6, [12, 17])


def formula(draw, depth):
    if not depth:
        return draw.choice(["x", "y", "z", "x", "y", "0", "1", "2.5"])
    shapes = [
        "({} + {})",
        "({} - {})",
        "{}*{}",
        "{}/{}",
        "Min({}, {})",
        "Max({}, {})",
        "sqrt({} - x + 2)",
        "Abs({})",
        "log({})",
    ]
    shapes += ["({} - y)**2", "({} + y)**z", "({} if x > y else {})", "({} if z <= 1 or y == 0 else {})", "(-{})"]
    return draw.choice(shapes).format(formula(draw, depth - 1), formula(draw, draw.randrange(depth)))


@pytest.mark.parametrize("seed", range(150))
def test_a_compiled_plan_agrees_with_single_numbers(monkeypatch, seed):
    """In chunks, on threads, where only some chunks leave a formula's range."""
    monkeypatch.setattr(schedule, "MOST_ROWS", 7)
    monkeypatch.setattr(schedule, "LEAST_ROWS_A_THREAD", 5)
    monkeypatch.setattr(schedule, "HUGE_PAGE", 64)
    draw = random.Random(seed)
    first = f"x + {formula(draw, 3)}"
    texts = [first, draw.choice([first.replace("y", "z", 1), first.replace("2.5", "3"), f"y*{formula(draw, 2)}"])]
    pools = {"x": [0.5, 1, 2, 7], "y": [0, 1, 3, *[-2] * (seed % 2)], "z": [0, 0.5, 2, *[np.nan] * (seed % 3)]}
    rows = {name: np.array([2.0] * 10 + [draw.choice(pool) for _ in range(30)]) for name, pool in pools.items()}

    def both(symbols):
        sides = [[column(text, **symbols)] for text in texts]
        return [*merged(exactly("ge", symbols["x"], np.float64(2)), *sides), *sides[0]]

    def build(plan):
        return both(
            {
                name: plan.slot(name, has_gaps=np.isnan(one).any(), is_signed=(one < 0).any())
                for name, one in rows.items()
            }
        )

    with trapping():
        expected = [both({name: one[row] for name, one in rows.items()}) for row in range(40)]
    np.testing.assert_allclose(
        np.transpose(CompiledPlan(build).run(rows, 40)), expected, rtol=1e-12, err_msg=str(texts)
    )
