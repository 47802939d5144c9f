"""Count `wrong-word` findings in well-edited prose, where nearly every one is a false alarm."""

import argparse
import re
from pathlib import Path

from wordmend import Checker


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="its .txt files are read as plain text")
    paths = sorted(parser.parse_args().folder.rglob("*.txt"))
    checker = Checker()
    for label, half in (("Odd files", paths[::2]), ("Even files", paths[1::2])):
        texts = [path.read_text("utf-8") for path in half]
        words = sum(len(re.findall("[A-Za-z']+", text)) for text in texts)
        alarms = sum(it.code == "wrong-word" for text in texts for it in checker.check(text))
        print(f"{label}: {alarms} in {words} words, {10_000 * alarms / words:.2f} per 10,000")


if __name__ == "__main__":
    main()
