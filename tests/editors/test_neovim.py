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
        # Each wait in editor.lua has its own limit, so this one only ends a hung Neovim.
        done = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=3600)
        assert done.returncode == 0, done.stderr

    return run


def test_flag_fix_add_and_come_back_tomorrow(neovim, project, personal):
    notes = project / "notes.txt"
    notes.write_bytes("😀 The wnidow dosen’t open.\r\nAsk Zorvik about the qwyn.\r\n".encode())
    neovim("""
        editor.open('notes.txt')
        editor.expect({ 'wnidow', 'dosen’t', 'Zorvik', 'qwyn' })
        editor.choose('dosen', 'Replace "dosen’t" with "doesn’t"')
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
        editor.choose('wnidow', 'Replace all 2 of "wnidow" with "window"')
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


def test_vim_s_spelling_keys(neovim, project, personal):
    (project / "a.txt").write_text("A wnidow, a zorvik’s table, a keybiard.\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.txt')
        editor.expect({ 'wnidow', 'zorvik’s', 'keybiard' })
        editor.press(']s1z=')
        editor.expect({ 'zorvik’s', 'keybiard' })
        editor.press('$2[szg')
        editor.expect({ 'keybiard' })
        editor.press('fbzw')
        editor.expect({ 'table', 'keybiard' })
        editor.press('zug')
        editor.expect({ 'keybiard' })
        editor.press(']sviw2zg')
        editor.expect({})
        assert(vim.fn.getline(1):match('^A window'))
    """)
    assert personal.read_text() == "zorvik\n"
    assert (project / ".wordmend-words.txt").read_text() == "keybiard\n"


def test_the_subcommands(neovim, project, personal):
    (personal.with_name("wordmend.toml")).write_text('languages = ["en-US"]')
    (project / "a b.md").write_text("A keybiard, vextrom, Quillfeather and colour.\n")
    neovim("""
        editor.open('a b.md')
        editor.expect({ 'keybiard', 'vextrom', 'Quillfeather', 'colour' })
        assert(vim.fn.maparg('zg', 'n') == '', 'the keys are opt-in')
        assert(vim.deep_equal(vim.fn.getcompletion('Wordmend ad', 'cmdline'), { 'add', 'add-all' }))
        assert(#vim.fn.getcompletion('Wordmend language en', 'cmdline') == 4)
        vim.cmd('Wordmend language en-GB')
        editor.expect({ 'keybiard', 'vextrom', 'Quillfeather' })
        vim.cmd('Wordmend fix-all')
        editor.expect({ 'vextrom', 'Quillfeather' })
        vim.cmd('Wordmend add-all --workspace')
        editor.expect({})
        vim.cmd('Wordmend restart')
        editor.expect({ 'colour' })
        vim.cmd('Wordmend open --workspace')
        assert(vim.wait(editor.PATIENCE, function() return vim.fn.getline(1) == 'vextrom' end))
    """)


def test_findings_are_undercurled_and_the_spellfile_is_read_only(neovim, project, home):
    spellfile = home / "en.utf-8.add"
    spellfile.write_text("zorvik\n#arvik\ntable/!\n")
    (project / "a.txt").write_text("zorvik, wnidow, table\n")
    neovim(f"""
        vim.o.spellfile = [[{spellfile}]]
        editor.open('a.txt')
        editor.expect({{ 'wnidow', 'table' }})
        local marks = vim.inspect_pos(0, 0, 9).extmarks
        assert(#marks == 1 and marks[1].opts.hl_group_link == 'SpellBad', vim.inspect(marks))
        vim.cmd('checkhealth wordmend')
        local report = table.concat(vim.fn.getline(1, '$'), '\\n')
        assert(report:find('Personal dictionary') and not report:find('ERROR'), report)
        vim.cmd('help g:wordmend_spell_keys')
        assert(#vim.lsp.get_clients({{ bufnr = 0 }}) == 0, 'help is not a normal buffer')
    """)
    assert spellfile.read_text() == "zorvik\n#arvik\ntable/!\n"


def test_a_missing_server_gives_one_message(neovim):
    neovim("""
        local messages = {}
        vim.notify = function(message) table.insert(messages, message) end
        vim.env.PATH = ''
        editor.open('a.txt')
        editor.open('b.md')
        vim.wait(0)
        assert(#messages == 1 and messages[1]:find('was not found. Install'), vim.inspect(messages))
    """)
