"""What each tree-sitter grammar adds to the install, in MB, rounded up."""

import math
from collections import defaultdict
from importlib.metadata import distributions

from tables import print_table

PREFIX = "tree-sitter-"


def main() -> None:
    by_size = defaultdict(set)
    for package in distributions():
        if (name := package.name.replace("_", "-")).startswith(PREFIX):
            size = sum(file.size or 0 for file in package.files or ())
            by_size[math.ceil(size / 1e6)].add(f"`{name.removeprefix(PREFIX)}`")
    rows = [[str(size), ", ".join(sorted(by_size[size]))] for size in sorted(by_size, reverse=True)]
    print_table("grammars", ["MB each", "Grammars"], rows)


if __name__ == "__main__":
    main()
