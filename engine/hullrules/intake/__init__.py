"""Reads vessel files, registers, design sheets and NumPy columns into vessels and their inputs."""
