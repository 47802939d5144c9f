"""Private. Minimal acyclic automata, and the file that holds their arrays."""
