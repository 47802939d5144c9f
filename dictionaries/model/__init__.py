"""The parts of derive_model.py."""
