"""Private. Settings, word files and decoding: what both front ends read from disk."""
