"""Blank vessel files and design workbooks for users to fill in."""
