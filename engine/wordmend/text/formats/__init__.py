"""Private. One module for each format; _registry.py chooses among them."""
