"""Pages that need nothing from outside: reports, and the rule book as a site."""
