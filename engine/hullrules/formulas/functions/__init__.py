"""General numerical functions that a rule may call by name. They know mechanics and geometry, but no clause."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from hullrules.formulas.functions import beam, digits, lists, outline, shape, weights
from hullrules.formulas.program import Column
from hullrules.messages import message


class Function(NamedTuple):
    """A `number` arrives as a column and a `list` as a tuple of columns. `rows`, which only the first parameter may
    be, arrives as one two-dimensional array, once for each distinct table. NaN in any argument gives NaN."""

    call: Callable[..., Column]
    parameters: tuple[Literal["number", "list", "rows"], ...]
    # What it finds, as a report says it. {0}, {1}... stand for the arguments.
    finds: str
    result: Literal["number", "list"] = "number"
    # Another function of the same arguments such that this one lies between zero and it. Proofs use this.
    share_of: str | None = None


def _of_rows(call: Callable[..., Column], finds: str, share_of: str | None = None) -> Function:
    return Function(call, ("rows",), finds, share_of=share_of)


_STRETCH: tuple[Literal["number", "list"], ...] = ("list", "list", "list", "list", "number", "number")
_OF_SHAPE = {
    "area": message("area of {0}"),
    "area_forward": message("area of {0} forward of the axis"),
    "centroid_height": message("height of the centroid of {0}"),
    "mean_height": message("mean height of {0}"),
    "mean_breadth": message("mean breadth of {0}"),
    "height": message("greatest height of {0}"),
    "top": message("height of the top edge of {0} at the axis"),
    "ledge": message("height of the lowest cut-out in {0}"),
    "reach_aft": message("reach of {0} aft of the axis"),
}
_OF_PART = {
    ("area", "above"): message("area of {0} above {1}"),
    ("area", "below"): message("area of {0} below {1}"),
    ("area_forward", "above"): message("area of {0} forward of the axis and above {1}"),
    ("area_forward", "below"): message("area of {0} forward of the axis and below {1}"),
    ("centroid_height", "above"): message("height of the centroid of {0} above {1}"),
    ("centroid_height", "below"): message("height of the centroid of {0} below {1}"),
    ("mean_breadth", "above"): message("mean breadth of {0} above {1}"),
    ("mean_breadth", "below"): message("mean breadth of {0} below {1}"),
}
FUNCTIONS: dict[str, Function] = {
    "item": Function(lists.item, ("list", "number"), message("entry {1} of {0}")),
    "rounding": Function(digits.rounding, ("number",), message("half a unit of the last digit of {0}")),
    "total_weight": _of_rows(weights.total_weight, message("total weight of {0}")),
    "weighted_mean": _of_rows(weights.weighted_mean, message("weighted mean of {0}")),
    "beam_reactions": Function(beam.beam_reactions, ("list",) * 6, message("forces at the beam's supports"), "list"),
    "beam_peak_moment": Function(
        beam.beam_peak_moment, _STRETCH, message("greatest moment in the beam from {4} to {5}")
    ),
    "beam_peak_shear": Function(beam.beam_peak_shear, _STRETCH, message("greatest shear in the beam from {4} to {5}")),
    "outline_outer_area": _of_rows(outline.outline_outer_area, message("area within the outer face of {0}")),
    "outline_inner_area": _of_rows(
        outline.outline_inner_area, message("area within the inner face of {0}"), share_of="outline_outer_area"
    ),
    "outline_wall_ratio": _of_rows(
        outline.outline_wall_ratio, message("sum of length over thickness of the walls of {0}")
    ),
    "outline_least_thickness": _of_rows(outline.outline_least_thickness, message("least wall thickness of {0}")),
    "outline_inertia": _of_rows(outline.outline_inertia, message("moment of inertia of {0}")),
    "outline_section_modulus": _of_rows(outline.outline_section_modulus, message("section modulus of {0}")),
    "outline_shear_area": _of_rows(outline.outline_shear_area, message("shear area of {0}")),
    **{f"shape_{name}": _of_rows(shape.of_whole(name), finds) for name, finds in _OF_SHAPE.items()},
    **{
        f"shape_{name}_{side}": Function(shape.of_part(name, side == "above"), ("rows", "number"), finds)
        for (name, side), finds in _OF_PART.items()
    },
}
