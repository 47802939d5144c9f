"""Real Neovim: choices, autocorrection, Vim's own habits, and what the commands say."""

import pytest

BUFFERS = ["vim.cmd.edit('a.md')", "vim.cmd.setfiletype('markdown')"]  # With a name, and without.


@pytest.fixture
def record(personal):
    return personal.with_name("choices.txt")


@pytest.fixture(autouse=True)
def settings(personal):
    """The sentence model's findings come when it is ready, and would be the last slip by chance."""
    path = personal.with_name("wordmend.toml")
    path.write_text("thorough = false\n")
    return path


@pytest.fixture
def autocorrect(settings):
    settings.write_text(f"{settings.read_text()}autocorrect = true\n")


@pytest.mark.parametrize("buffer", BUFFERS)
def test_a_choice_leads_next_time_unless_it_is_undone(neovim, record, buffer):
    neovim(f"""
        vim.g.wordmend_spell_keys = true
        {buffer}
        editor.press('iOpen the wnidow and the keybiard.\\27')
        editor.expect({{ 'wnidow', 'keybiard' }})
        editor.choose('wnidow', 'Replace "wnidow" with "widow"')
        editor.expect({{ 'keybiard' }})
        vim.cmd('let &undolevels = &undolevels')
        editor.press(']s1z=')
        editor.expect({{}})
        editor.press('u')
        editor.expect({{ 'keybiard' }})
        editor.press('oOpen the wnidow.\\27b')
        editor.expect({{ 'keybiard', 'wnidow' }})
        editor.press('1z=')
        assert(vim.fn.getline(2) == 'Open the widow.')
        editor.hear('Wordmend choices', 'wnidow -> widow (2)')
    """)
    assert record.read_text().splitlines()[1:] == ["wnidow -> widow"] * 2


@pytest.mark.parametrize("buffer", BUFFERS)
def test_a_word_is_corrected_and_one_undo_brings_it_back(neovim, autocorrect, buffer):
    neovim(f"""
        local typist = editor.typist([[{buffer}]])
        typist.type('iIt is definately ')
        typist.expect('It is definitely ')
        typist.type('<Esc>u')
        typist.expect('It is definately ')
        typist.type('A<BS>. We recieve<CR>')
        typist.expect('It is definately. We receive', '')
        typist.type('mail<Esc>u')
        typist.expect('It is definately. We receive', '')
    """)


@pytest.mark.parametrize("pause", [0, 1, 8])
def test_no_keystroke_is_lost_however_fast(neovim, autocorrect, pause):
    neovim(f"""
        local typist = editor.typist("vim.cmd.edit('a.md')")
        local lines = {{
          'It is definately so, and we recieve é mail.',
          'They are seperate, which is definately odd.',
        }}
        typist.type('i')
        for _, key in ipairs(vim.fn.split(table.concat(lines, '\\r'), [[\\zs]])) do
          typist.type(key)
          vim.uv.sleep({pause})
        end
        typist.expect(
          'It is definitely so, and we receive é mail.',
          'They are separate, which is definitely odd.'
        )
        typist.type(' Yes')
        typist.wait('vim.fn.getline(2):sub(-8)', 'odd. Yes')
    """)


@pytest.mark.parametrize("buffer", BUFFERS)
def test_the_last_slip_is_mended_in_insert_mode(neovim, record, buffer):
    neovim(f"""
        local typist = editor.typist([[{buffer}]])
        typist.run("vim.cmd('inoremap <C-l> <Plug>(wordmend-fix-last)')")
        typist.type('iA keybiard and<CR>a windw here<C-l>!')
        typist.expect('A keybiard and', 'a window here!')
        typist.type(' Go<C-l> on to the wnidow<C-l>.')
        typist.expect('A keyboard and', 'a window here! Go on to the window.')
        typist.wait('vim.fn.mode()', 'i')
    """)


@pytest.mark.parametrize("buffer", BUFFERS)
def test_control_x_s(neovim, record, buffer):
    neovim(f"""
        local typist = editor.typist([[{buffer}]])
        typist.type('iOpen the wnidow now<C-x>s')
        typist.expect('Open the window now')
        typist.wait('vim.fn.pumvisible()', 1)
        typist.type('<C-n><C-y><End> or form<C-x><C-s>')
        typist.wait("vim.fn.getline(1):match('windows now or (%a+)$')", 'from')
        typist.wait([[vim.fn.getfsize('{record}') > 0]], true)
    """)
    assert "wnidow -> windows" in record.read_text()


def test_spellrepall_repeats_the_last_replacement(neovim, project):
    (project / "a.txt").write_text("A wnidow.\nAnother wnidow, and a keybiard.\nA keybiard.\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.txt')
        editor.expect({ 'wnidow', 'wnidow', 'keybiard', 'keybiard' })
        editor.press(']s1z=')
        vim.cmd.spellrepall()
        editor.expect({ 'keybiard', 'keybiard' })
        editor.choose('keybiard', 'Replace "keybiard" with "keyboard"')
        vim.cmd.spellrepall()
        assert(vim.fn.getline(2) == 'Another window, and a keyboard.')
        assert(vim.fn.getline(3) == 'A keyboard.')
        assert(vim.o.spellsuggest == 'best' and not vim.o.spell)
    """)


def test_k_explains_a_finding_and_is_vim_s_own_elsewhere(neovim, project):
    (project / "a.txt").write_text("Open the wnidow.\n")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        assert(vim.fn.maparg('K', 'n', false, true).callback() == 'K')
        editor.hear('Wordmend why', '"Open" is not underlined, because it is in the dictionary.')
        local typist = editor.typist("vim.cmd.edit('a.txt') vim.fn.search('wnidow')")
        typist.wait('#vim.diagnostic.get(0)', 1)
        typist.type('K')
        typist.wait([[vim.fn.getbufline(vim.fn.winbufnr(vim.b.lsp_floating_preview or -1), 1)]], {
          '"wnidow" is underlined, because no dictionary has it, '
            .. 'and it is probably a typo for "window".',
        })
    """)


def test_no_command_reports_what_did_not_happen(neovim, project, personal):
    (project / "a.txt").write_text("It is much better then that.\n")
    (project / "b.txt").write_text("Bu akşam eve çok geç geldik ve bir şey yemeden hemen yattık.\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        vim.lsp.stop_client, vim.lsp.get_log_path = nil, nil -- Neovim 0.12 has deprecated them.
        editor.open('a.txt')
        editor.expect({ 'then' })
        editor.hear('Wordmend language', 'Any English')
        vim.cmd('Wordmend language en-GB')
        editor.hear('Wordmend language', 'en-GB')
        vim.cmd('Wordmend language default')
        editor.hear('Wordmend language', 'Any English')
        editor.hear('call search("then") | Wordmend add', '"then" was not added')
        vim.cmd('Wordmend ignore')
        editor.expect({})
        editor.hear('Wordmend unignore', 'no longer ignoring "then"')
        vim.cmd('Wordmend restart')
        editor.expect({ 'then' })
        editor.open('b.txt')
        assert(vim.wait(editor.PATIENCE, function() return #vim.diagnostic.get(0) > 0 end))
        editor.hear('normal ]sz=', 'Turkish is not checked')
    """)
    (project / "wordmend.toml").write_text('languages = ["en-CA"]')
    neovim("""
        editor.open('a.txt')
        editor.settled()
        editor.hear('Wordmend language en-GB', "nothing was changed: this project's own settings")
    """)
    assert not personal.exists()


def test_the_language_can_be_set_from_a_buffer_that_is_not_checked(neovim, project):
    (project / "a.txt").write_text("The color of the wnidow.\n")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        vim.cmd('new | setlocal buftype=nofile')
        vim.cmd('Wordmend language en-GB')
        vim.cmd.close()
        editor.expect({ 'color', 'wnidow' })
    """)
