"""Finds the values of an input at which a design passes."""
