"""The NumPy work behind each step of a plan. A kernel takes numbers or arrays, and may be given an array to fill."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

Kernel: TypeAlias = Callable[..., Any]

ARITHMETIC: dict[str, Kernel] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": np.power,
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "exp": np.exp,
    "log": np.log,
    "floor": np.floor,
    "ceiling": np.ceil,
    "min": np.minimum,
    "max": np.maximum,
}
# With no tolerance, and false where a side is NaN.
EXACT: dict[str, Kernel] = {
    "lt": np.less,
    "le": np.less_equal,
    "gt": np.greater,
    "ge": np.greater_equal,
    "eq": np.equal,
}
_BITS = {1: np.int8, 8: np.int64}


def trapping() -> np.errstate:
    """The state in which kernels must run."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def compute(kernel: Kernel, *operands: Any) -> Any:
    """Runs a kernel, with NaN for what is infinite: an infinity would vanish in Min or in a denominator."""
    try:
        return kernel(*operands)
    except FloatingPointError:
        # Trapping costs nothing where there is no infinity.
        with np.errstate(all="ignore"):
            return finite(kernel(*operands))


def finite(numbers: Any) -> Any:
    """NaN in place of each infinity."""
    return np.where(np.isfinite(numbers), numbers, np.nan)[()]


def where(mask: Any, chosen: Any, otherwise: Any, out: Any = None) -> Any:
    """np.where, on the bits: it has no branch to mispredict, and takes a third of the time on a mixed mask."""
    out = np.empty(len(mask), chosen.dtype) if out is None else out
    if (count := np.count_nonzero(mask)) in (0, len(mask)):
        out[:] = chosen if count else otherwise
        return out
    kind = _BITS[out.itemsize]
    bits, ours, theirs = out.view(kind), chosen.view(kind), otherwise.view(kind)
    difference = np.bitwise_xor(ours, theirs, out=bits) if ours.ndim or theirs.ndim else ours ^ theirs
    np.multiply(difference, mask.view(np.int8), out=bits)
    np.bitwise_xor(bits, theirs, out=bits)
    return out


def filling(function: Kernel) -> Kernel:
    """A kernel from a function that cannot fill an array itself."""

    def kernel(*operands: Any, out: Any = None) -> Any:
        result = function(*operands)
        if out is None:
            return result
        out[:] = result
        return out

    return kernel
