"""Private. Words with their case forms and priors, kept in automata."""
