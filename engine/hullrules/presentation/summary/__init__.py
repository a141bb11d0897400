"""What the terminal, the pages and the sheets say alike."""

from hullrules.presentation.summary import changes, editions, results, rules

__all__ = ["changes", "editions", "results", "rules"]
