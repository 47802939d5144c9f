"""Trains the models for languages with a Hunspell dictionary. Start at ../train_languages.py."""
