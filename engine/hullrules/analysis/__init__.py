"""Reasons about formulas for all inputs at once: holes, equivalence, and which of two texts is stricter."""
