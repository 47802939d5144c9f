"""Private. Finds the words in a text. It knows no lexicon."""
