"""Drives real Emacs with Eglot, set up as the manual says."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
MANUAL = HERE.parents[1] / "docs/editors.md"


def emacs(*arguments, cwd=None):
    command = ["emacs", "--batch", *arguments]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=3600)


def test_flag_fix_and_add(project, personal, tmp_path):
    if not shutil.which("emacs") or emacs("-f", "package-initialize", "-l", "eglot").returncode:
        pytest.skip("Emacs with Eglot is not installed")
    (project / "notes.txt").write_text("😀 The wnidow of Quillfeather.\n", "utf-8")
    set_up = re.search(r"```elisp\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)[1]
    script = tmp_path / "script.el"
    steps = r"""
        (editor-open "notes.txt")
        (editor-expect "wnidow" "Quillfeather")
        (editor-choose "wnidow" "Replace \"wnidow\" with \"window\"")
        (editor-expect "Quillfeather")
        (editor-choose "Quill" "Add \"Quillfeather\" to the personal dictionary")
        (editor-expect)
        (goto-char (point-max))
        (insert "We recieve it.\n")
        (editor-expect "recieve")
        (editor-wait (lambda () (string-suffix-p "recieve: did you mean receive?"
                                  (flymake-diagnostic-text (car (flymake-diagnostics))))))
        (save-buffer)
    """
    script.write_text(set_up + steps, "utf-8")
    done = emacs("-l", HERE / "editor.el", "-l", script, cwd=project)
    assert done.returncode == 0, done.stderr
    assert (project / "notes.txt").read_text("utf-8").startswith("😀 The window of")
    assert personal.read_text() == "Quillfeather\n"
