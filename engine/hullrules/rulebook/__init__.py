"""Reads rule, input and amendment files and compiles them into a rule book."""
