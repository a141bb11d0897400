"""Checks a rule book against itself and against its examples."""
