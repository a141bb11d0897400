"""Decides which books and amendments bind a ship, and so which revision of each rule."""
