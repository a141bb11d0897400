"""Runs the chosen revisions over columns of ships."""
