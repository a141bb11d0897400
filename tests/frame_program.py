"""Beams modelled in PyNiteFEA, a stiffness-method frame program that shares nothing with the engine."""

from itertools import accumulate

from Pynite import FEModel3D


def frame_of(lengths, rigidities, loads):
    """Members along X between nodes "0", "1"..., loaded in -Y, and free only to bend in that plane."""
    frame = FEModel3D()
    frame.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    for node, x in enumerate(accumulate(lengths, initial=0)):
        frame.add_node(str(node), x, 0, 0)
        hold(frame, node, rigidly=False)
    for member, (rigidity, load) in enumerate(zip(rigidities, loads, strict=True)):
        frame.add_section(str(member), A=1, Iy=1, Iz=rigidity, J=1)
        frame.add_member(str(member), str(member), str(member + 1), "unit", str(member))
        frame.add_member_dist_load(str(member), "FY", -load, -load)
    return frame


def hold(frame, node, rigidly):
    frame.def_support(str(node), True, rigidly, True, True, True, False)


def support(frame, node, compliance):
    if compliance:
        frame.def_support_spring(str(node), "DY", 1 / compliance)
    else:
        hold(frame, node, rigidly=True)


def reaction(frame, node):
    return frame.nodes[str(node)].RxnFY["Combo 1"]


def peak_moment(frame, members):
    chosen = [frame.members[str(member)] for member in members]
    return max(abs(extreme) for one in chosen for extreme in (one.max_moment("Mz"), one.min_moment("Mz")))


def peak_shear(frame, members):
    chosen = [frame.members[str(member)] for member in members]
    return max(abs(extreme) for one in chosen for extreme in (one.max_shear("Fy"), one.min_shear("Fy")))
