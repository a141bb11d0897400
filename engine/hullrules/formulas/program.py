"""A compiled formula: a tree of NumPy operations that runs and prints without sympy."""

from collections.abc import Callable, Iterator
from hashlib import blake2b
from typing import Any, NamedTuple, TypeAlias

from hullrules.files.recent import recent

# A number for each ship: a step of a plan, or one float64 that stands for every row. NaN is "not known".
# Truth is 1 or 0, a choice is its `word_code`, and a date is its ordinal.
Column: TypeAlias = Any
# The same for booleans, which are always known.
Mask: TypeAlias = Any

COMPARISONS = ("lt", "le", "gt", "ge", "eq", "ne")
# The comparison that says the same with its sides exchanged.
MIRRORED = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le", "eq": "eq", "ne": "ne"}
# The operations that give a truth.
CONDITIONS = ("and", "or", "not", "given", "truth", *COMPARISONS)


class Node(NamedTuple):
    """One operation.

    Leaves keep their content in `data`: number, truth, date, word, symbol, given (a symbol's name) and manual (a
    reason). `cases` has the arguments condition, value, condition, value... `call` names a function in `data`.
    """

    op: str
    args: tuple["Node", ...] = ()
    data: Any = None
    symbols: tuple[str, ...] = ()
    # Whether the symbols that count can differ from row to row.
    branches: bool = False
    # For `manual`: the inputs that answer it.
    answers: tuple[str, ...] = ()


def node(op: str, *args: Node, data: Any = None) -> Node:
    """Makes a node, with the symbols and branches that follow from its arguments."""
    own = (data,) if op in ("symbol", "given") else ()
    symbols = tuple(dict.fromkeys(own + tuple(name for arg in args for name in arg.symbols)))
    branches = op in ("cases", "and", "or", "given", "manual") or any(arg.branches for arg in args)
    return Node(op, args, data, symbols, branches)


def walk(root: Node) -> Iterator[Node]:
    """The node and all below it."""
    yield root
    for arg in root.args:
        yield from walk(arg)


def renamed(formula: Node, name_of: Callable[[str], str]) -> Node:
    """The formula with other names for its symbols."""
    if formula.op in ("symbol", "given"):
        return node(formula.op, data=name_of(formula.data))
    return (
        node(formula.op, *(renamed(arg, name_of) for arg in formula.args), data=formula.data)
        if formula.args
        else formula
    )


def branches_of(cases: Node) -> list[tuple[Node, Node]]:
    """Each condition of a `cases` with its value."""
    return list(zip(cases.args[::2], cases.args[1::2], strict=True))


@recent(4096)
def word_code(word: str) -> float:
    """A choice as a float, so that every column has one type and one way to be absent."""
    return float(int.from_bytes(blake2b(word.encode(), digest_size=6).digest()))
