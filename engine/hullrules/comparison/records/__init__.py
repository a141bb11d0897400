"""Approval records: what was checked, against which texts, and with what result."""
