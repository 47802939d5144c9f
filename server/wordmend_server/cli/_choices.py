"""`wordmend choices`."""

import argparse

from wordmend.service import Habits
from wordmend_server.cli._output import CLEAN, Problems, counted, print_json, print_line
from wordmend_server.workspace import forget_choices, personal_choices, read_choices


def show(options: argparse.Namespace, _problems: Problems) -> int:
    for (typed, chosen), count in Habits(read_choices(personal_choices())).counts.items():
        if options.format == "json":
            print_json(typed=typed, chosen=chosen, count=count)
        else:
            print_line(f"{typed} -> {chosen}" + f" ({count} times)" * (count > 1))
    return CLEAN


def forget(options: argparse.Namespace, _problems: Problems) -> int:
    forgotten = forget_choices(personal_choices(), options.words)
    print_line(f"forgot {counted(len(forgotten), 'choice')} in {personal_choices()}")
    return CLEAN
