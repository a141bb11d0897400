"""What the terminal, the pages and the sheets say alike."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hullrules.presentation.summary import changes, editions, gaps, results, rules, sizes
else:

    def __getattr__(name: str) -> object:
        """A report loads only the part that it uses."""
        if name not in __all__:
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")


__all__ = ["changes", "editions", "gaps", "results", "rules", "sizes"]
