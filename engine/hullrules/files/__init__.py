"""Bytes to text, cells, dates and numbers that remember where they stood; and writing a file whole."""
