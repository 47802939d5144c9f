"""Private. Substitution rules, the search that applies them, and ranking."""
