"""Makes the sentence model: models/tagger.npz, and then the trees that weigh its edits."""
