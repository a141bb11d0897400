"""General numerical functions that a rule may call by name. They know mechanics and geometry, but no clause."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from hullrules.formulas.program import Column


class Function(NamedTuple):
    """A `number` arrives as a column and a `list` as a tuple of columns. `rows`, which only the first parameter may
    be, arrives as one two-dimensional array, once for each distinct table. NaN in any argument gives NaN."""

    call: Callable[..., Column]
    parameters: tuple[Literal["number", "list", "rows"], ...]


FUNCTIONS: dict[str, Function] = {}
