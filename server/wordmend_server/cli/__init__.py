"""The command line. _main.py parses the arguments, and imports only the subcommand that runs.

`check` lists its files (_listing.py), checks each in a pool of processes (_checking.py),
leaves out what is not new (novelty/), and prints the findings in order (reports/). review/ takes a
user through the same findings. Start at _main.py, and then at _check.py.
"""

from wordmend_server._isolation import drop_project_from_python_path

drop_project_from_python_path()  # Before anything else is imported.
