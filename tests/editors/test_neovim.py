"""Drives real Neovim, with editors/neovim on its runtime path and nothing else."""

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
            "vim.lsp.enable('wordmend')\n"
            f"local editor = dofile([[{HERE / 'editor.lua'}]])\n{script}",
            "utf-8",
        )
        command = ["nvim", "--clean", "-n", "--headless", "-l", path]
        done = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stderr

    return run


def test_flag_fix_add_and_come_back_tomorrow(neovim, project, personal):
    notes = project / "notes.txt"
    notes.write_bytes("😀 The wnidow dosen’t open.\r\nAsk Zorvik about the qwyn.\r\n".encode())
    neovim("""
        editor.open('notes.txt')
        editor.expect({ 'wnidow', 'dosen’t', 'Zorvik', 'qwyn' })
        editor.choose('dosen', 'Replace with "doesn’t"')
        editor.expect({ 'wnidow', 'Zorvik', 'qwyn' })
        editor.choose('Zorvik', 'Add "Zorvik" to the personal dictionary')
        editor.expect({ 'wnidow', 'qwyn' })
        editor.choose('qwyn', 'Add "qwyn" to the workspace dictionary')
        editor.expect({ 'wnidow' })
        vim.cmd.write()
    """)
    assert notes.read_bytes().startswith("😀 The wnidow doesn’t open.\r\n".encode())
    assert personal.read_text() == "Zorvik\n"
    assert (project / ".wordmend-words.txt").read_text() == "qwyn\n"
    neovim("editor.open('notes.txt') editor.expect({ 'wnidow' })")


def test_typing_in_a_buffer_that_was_never_saved(neovim):
    neovim(r"""
        editor.open('new/draft.txt')
        vim.api.nvim_feedkeys('iWnidow é wnidow\rand a keybiard', 'x', true)
        editor.expect({ 'Wnidow', 'wnidow', 'keybiard' })
        editor.choose('wnidow', 'Replace all 2 in this file with "window"')
        editor.expect({ 'keybiard' })
        assert(vim.fn.getline(1) == 'Window é window')
    """)


def test_a_nameless_buffer_is_checked_once_it_is_saved(neovim):
    neovim("""
        vim.cmd.setfiletype('text')
        vim.fn.setline(1, 'a wnidow')
        vim.cmd.write('named.txt')
        editor.expect({ 'wnidow' })
    """)


def test_settings_come_from_the_lsp_configuration(neovim, project):
    (project / "a.md").write_text("color colour\n")
    neovim("""
        vim.lsp.config('wordmend', { settings = { wordmend = { languages = { 'en-GB' } } } })
        editor.open('a.md')
        editor.expect({ 'color' })
    """)
