"""Private. Lets a corpus say which words are real, after Reynaert's TISC."""
