"""Private. The trigram model, and what neighbouring words say about a word."""
