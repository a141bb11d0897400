"""The beam functions against closed forms and against an independent frame program."""

from math import isnan

import numpy as np
import pytest
from pytest import approx

from frame_program import frame_of, peak_moment, peak_shear, reaction, support
from hullrules.formulas.functions.beam import beam_diagram, beam_peak_moment, beam_peak_shear, beam_reactions
from hullrules.formulas.functions.lists import item

RIGID = [0] * 9
TWO_SPANS = ([4, 4], [7, 7], [3, 3], [0, 4, 8], [1, 1, 1], RIGID)


def test_simple_span():
    reactions = beam_reactions([6], [5], [2], [0, 6], [1, 1], [0] * 4)
    assert reactions == approx((6, 6))
    assert beam_peak_moment([6], [2], [0, 6], reactions, 0, 6) == approx(2 * 6**2 / 8)
    assert beam_peak_moment([6], [2], [0, 6], reactions, 1, 1) == approx(6 - 1)
    assert beam_peak_shear([6], [2], [0, 6], reactions, 1, 4) == approx(4)


def test_two_equal_spans():
    reactions = beam_reactions(*TWO_SPANS)
    assert reactions == approx((3 / 8 * 12, 10 / 8 * 12, 3 / 8 * 12))
    statics = ([4, 4], [3, 3], [0, 4, 8], reactions)
    assert beam_peak_moment(*statics, 0, 8) == approx(3 * 4**2 / 8)
    assert beam_peak_moment(*statics, 0, 3) == approx(9 / 128 * 3 * 4**2)
    assert beam_peak_shear(*statics, 0, 8) == approx(5 / 8 * 12)


def test_spring_under_the_middle_of_one_member():
    sag, give = 5 * 3 * 8**4 / (384 * 7), 8**3 / (48 * 7)
    reactions = beam_reactions([8], [7], [3], [0, 4, 8], [1, 1, 1], [0, 0, 0, 0, 0.9, 0, 0, 0, 0])
    assert reactions[1] == approx(sag / (give + 0.9))


def test_supports_that_move_as_one_leave_the_reactions_as_they_are():
    assert beam_reactions(*TWO_SPANS[:-1], [0.5] * 9) == approx(beam_reactions(*TWO_SPANS))


def test_overhang_with_an_absent_support_and_an_empty_member():
    reactions = beam_reactions([2, 0, 4], [1, 1, 1], [3, 9, 0], [0, 2, 6], [0, 1, 1], RIGID)
    assert reactions == approx((0, 6 + 6 / 4, -6 / 4))
    statics = ([2, 0, 4], [3, 9, 0], [0, 2, 6], reactions)
    assert beam_peak_shear(*statics, 0, 2) == approx(6)
    assert beam_peak_shear(*statics, 2, 6) == approx(1.5)


def test_a_support_that_rounding_moves_into_the_range_adds_no_shear():
    statics = ([0.1, 0.2, 0.01], [1, 1, 0], [0.3, 0.31], [4.8, -4.5])
    assert beam_peak_shear(*statics, 0, 0.1 + 0.2) == approx(0.3)


@pytest.mark.parametrize("seed", range(25))
def test_against_the_frame_program(seed):
    random = np.random.default_rng(seed)
    members = random.integers(2, 7)
    lengths, loads = random.uniform(0.3, 8, members), random.uniform(-50, 300, members)
    rigidities = 10 ** random.uniform(4, 7, members)
    nodes = np.sort(random.choice(members + 1, random.integers(2, members + 2), replace=False))
    compliances = 10 ** random.uniform(-7, -4, len(nodes)) * random.integers(0, 2, len(nodes))
    frame = frame_of(lengths, rigidities, loads)
    for node, compliance in zip(nodes, compliances, strict=True):
        support(frame, node, compliance)
    frame.analyze_linear()

    ends = np.cumsum([0, *lengths])
    supports = list(ends[nodes])
    reactions = beam_reactions(lengths, rigidities, loads, supports, [1] * len(nodes), np.diag(compliances).ravel())
    assert reactions == approx([reaction(frame, node) for node in nodes], rel=1e-6)
    for member in range(members):
        statics = (list(lengths), loads, supports, reactions, ends[member], ends[member + 1])
        assert beam_peak_moment(*statics) == approx(peak_moment(frame, [member]), rel=1e-6)
        assert beam_peak_shear(*statics) == approx(peak_shear(frame, [member]), rel=1e-6)


def test_a_bad_beam_in_a_column_spoils_no_other():
    first_length = np.array([4, 4, 4, 4, -1, np.nan, 4])
    acting = [np.array([1, 0, 1, 1, 1, 1, 1]), np.array([1, 0, 1, 1, 1, 1, 1]), 1]
    middle, rigidity = np.array([4, 4, 0, 9, 2, 4, 4]), np.array([7, 7, 7, 7, 7, 7, 0])
    with np.errstate(all="ignore"):
        found = beam_reactions([first_length, 4], [rigidity, 7], [3, 3], [0, middle, 8], acting, RIGID)
    assert [column[0] for column in found] == approx([4.5, 15, 4.5])
    assert np.isnan(np.array(found)[:, 1:]).all()


def test_lists_that_do_not_match_give_no_value():
    for position in range(6):
        arguments = [values[:-1] if n == position else values for n, values in enumerate(TWO_SPANS)]
        assert np.isnan(beam_reactions(*arguments)).all()
    assert isnan(beam_peak_moment([4], [3, 3], [0, 4], [6, 6], 0, 4))
    assert isnan(beam_peak_shear([4], [3], [0, 4], [6], 0, 4))


def test_diagram_of_two_spans():
    diagram = beam_diagram(*TWO_SPANS, steps=2)
    assert diagram.positions == approx([0, 2, 4, 4, 6, 8])
    assert diagram.shear == approx([4.5, -1.5, -7.5, 7.5, 1.5, -4.5])
    assert diagram.moment == approx([0, 3, -6, -6, 3, 0], abs=1e-9)


def test_diagram_of_a_column_of_beams():
    load = np.array([3, 6])
    diagram = beam_diagram([4, 4], [7, 7], [load, load], *TWO_SPANS[3:], steps=2)
    assert diagram.moment[2] == approx([-6, -12])


def test_item_counts_from_one():
    assert item([5, 6], np.array([0, 1, 2, 3, 1.5])) == approx([np.nan, 5, 6, np.nan, np.nan], nan_ok=True)
