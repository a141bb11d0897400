"""Turns users' files into text values that remember where they stood."""
