"""Shows reports to people and to programs."""
