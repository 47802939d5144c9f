"""Count `wrong-word` findings in well-edited prose, where nearly every one is a false alarm."""

import argparse
import re
from pathlib import Path

from tables import print_table
from wordmend import Checker


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="its .txt files are read as plain text")
    paths = sorted(parser.parse_args().folder.rglob("*.txt"))
    if not paths:
        parser.error("that folder holds no .txt files")
    checker, rows = Checker(), []
    for label, half in (("Odd files", paths[::2]), ("Even files", paths[1::2])):
        texts = [path.read_text("utf-8") for path in half]
        words = sum(len(re.findall("[A-Za-z']+", text)) for text in texts)
        alarms = sum(
            finding.code == "wrong-word" for text in texts for finding in checker.check(text)
        )
        rows.append([label, f"{10_000 * alarms / words:.2f}"])
    print_table("false-alarms", ["", "`wrong-word` findings per 10,000 words"], rows)


if __name__ == "__main__":
    main()
