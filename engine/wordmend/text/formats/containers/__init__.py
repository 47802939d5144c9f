"""Documents that hold other text: pages, templates, notebooks, diffs, mail, message catalogues.

Each reader finds the parts, and most have another format read them, through ../_nesting.py.
Start at notebook.py.
"""
