"""`wordmend model`."""

import argparse
import json
import signal
from pathlib import Path

from wordmend_server.cli._output import CLEAN, Problems, print_line, steps_shown
from wordmend_server.workspace import described, install_model, model_folder, real_path


def install(options: argparse.Namespace, _problems: Problems) -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that it clears up after itself.
    with steps_shown("Installing") as report:
        model, is_new = install_model(Path(options.output or model_folder()), report)
    print_line(f"{'Installed' if is_new else 'Already installed:'} {described(model)}")
    if model.folder == real_path(model_folder()):
        print_line("It is used from now on, unless the setting `model` says otherwise.")
    else:
        setting = f"model = {json.dumps(str(model.folder), ensure_ascii=False)}"
        print_line(f"To use it, put this in your own wordmend.toml: {setting}")
    return CLEAN
