"""Compares results, or rules, under two sets of amendments."""
