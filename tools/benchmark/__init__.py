"""Measures hullrules beside its peers: python -m tools.benchmark. docs/performance.md has the method."""
