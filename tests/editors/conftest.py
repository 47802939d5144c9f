import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
PLUGIN = HERE.parents[1] / "editors/neovim"


@pytest.fixture
def neovim(project, tmp_path):
    def run(script):
        path = tmp_path / "script.lua"
        path.write_text(
            f"vim.opt.runtimepath:append([[{PLUGIN}]])\n"
            "vim.cmd.runtime('plugin/wordmend.lua')\n"
            "vim.lsp.enable('wordmend')\n"
            f"local editor = dofile([[{HERE / 'editor.lua'}]])\n{script}",
            "utf-8",
        )
        command = ["nvim", "--clean", "-n", "--headless", "-l", path]
        # Each wait in editor.lua has its own limit, so this one only ends a hung Neovim.
        done = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=3600)
        assert done.returncode == 0, done.stderr

    return run
