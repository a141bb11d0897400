"""General numerical functions that a rule may call by name. They know mechanics and geometry, but no clause."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from hullrules.formulas.functions import beam, digits, lists, outline, shape, weights
from hullrules.formulas.program import Column


class Function(NamedTuple):
    """A `number` arrives as a column and a `list` as a tuple of columns. `rows`, which only the first parameter may
    be, arrives as one two-dimensional array, once for each distinct table. NaN in any argument gives NaN."""

    call: Callable[..., Column]
    parameters: tuple[Literal["number", "list", "rows"], ...]
    result: Literal["number", "list"] = "number"
    # Another function of the same arguments such that this one lies between zero and it. Proofs use this.
    share_of: str | None = None


FUNCTIONS: dict[str, Function] = {
    "item": Function(lists.item, ("list", "number")),
    "rounding": Function(digits.rounding, ("number",)),
    "total_weight": Function(weights.total_weight, ("rows",)),
    "weighted_mean": Function(weights.weighted_mean, ("rows",)),
    "beam_reactions": Function(beam.beam_reactions, ("list",) * 6, "list"),
    "beam_peak_moment": Function(beam.beam_peak_moment, ("list", "list", "list", "list", "number", "number")),
    "beam_peak_shear": Function(beam.beam_peak_shear, ("list", "list", "list", "list", "number", "number")),
    "outline_outer_area": Function(outline.outline_outer_area, ("rows",)),
    "outline_inner_area": Function(outline.outline_inner_area, ("rows",), share_of="outline_outer_area"),
    "outline_wall_ratio": Function(outline.outline_wall_ratio, ("rows",)),
    "outline_least_thickness": Function(outline.outline_least_thickness, ("rows",)),
    "outline_inertia": Function(outline.outline_inertia, ("rows",)),
    "outline_section_modulus": Function(outline.outline_section_modulus, ("rows",)),
    "outline_shear_area": Function(outline.outline_shear_area, ("rows",)),
    **{f"shape_{name}": Function(shape.of_whole(name), ("rows",)) for name in shape.PlaneFigure._fields},
    **{
        f"shape_{name}_{side}": Function(shape.of_part(name, side == "above"), ("rows", "number"))
        for name in ("area", "area_forward", "centroid_height", "mean_breadth")
        for side in ("above", "below")
    },
}
