"""Drives real Neovim, with editors/neovim on its runtime path and nothing else."""

from pathlib import Path

import pytest

HERE = Path(__file__).parent
PLUGIN = HERE.parents[1] / "editors/neovim"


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


def test_a_nameless_buffer_is_still_checked_once_it_is_saved(neovim):
    neovim("""
        vim.cmd.setfiletype('text')
        vim.fn.setline(1, 'a wnidow')
        editor.expect({ 'wnidow' })
        vim.cmd.write('named.txt')
        vim.fn.setline(1, 'a keybiard, a wnidow')
        editor.expect({ 'keybiard', 'wnidow' })
        editor.choose('wnidow', 'Replace "wnidow" with "window"')
        editor.expect({ 'keybiard' })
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
        editor.checklist()
        editor.press('\\r')
        editor.expect({})
        vim.cmd('Wordmend restart')
        editor.expect({ 'colour' })
        vim.cmd('Wordmend open --workspace')
        assert(vim.wait(editor.PATIENCE, function() return vim.fn.getline(1) == 'vextrom' end))
    """)


def test_a_thesis_a_novel_and_notes(neovim, project):
    (project / "thesis.tex").write_text(
        "We gave 5 mL to each cardiomyocite $x \\text{ in vitro}$.\n"
    )
    (project / "notes.md").write_text("> [!faq] Buy a wnidow\n> Filed under #toread/labwork.\n")
    neovim("""
        editor.open('thesis.tex')
        editor.expect({ 'cardiomyocite' })
        editor.choose('cardiomyocite', 'Replace "cardiomyocite" with "cardiomyocyte"')
        editor.expect({})
        vim.cmd.write()
        editor.open('notes.md')
        editor.expect({ 'wnidow' })
        editor.open('novel.md')
        editor.press('iWe met Ysolmar at dawn. Then we let Ysolmar pass.\\27')
        editor.expect({ 'Ysolmar', 'Ysolmar' })
        editor.press('A So long, Ysolmar! By night Ysomlar was gone.\\27')
        editor.expect({ 'Ysomlar' })
        editor.choose('Ysomlar', 'Replace "Ysomlar" with "Ysolmar"')
        editor.expect({})
    """)


def test_adding_all_unknown_words_shows_the_list_first(neovim, project, personal):
    (project / "a.txt").write_text("Here it is nessasery.\n\nA grizzlefop.\n\nA snarfblat.\n")
    neovim(r"""
        editor.open('a.txt')
        editor.expect({ 'nessasery', 'grizzlefop', 'snarfblat' })
        local typo = '[ ] nessasery  (a typo of necessary?)'
        local list = { '[x] grizzlefop', '[x] snarfblat', typo }
        vim.cmd('Wordmend add-all')
        assert(vim.deep_equal(editor.checklist(), list), vim.inspect(editor.checklist()))
        editor.press('q')
        editor.choose('snarfblat', 'Add all unknown words in this file to the workspace dictionary')
        assert(vim.deep_equal(editor.checklist(), list))
        editor.press(' ')
        editor.hear('normal \r', 'added "snarfblat" to the workspace dictionary')
        editor.expect({ 'nessasery', 'grizzlefop' })
    """)
    assert (project / ".wordmend-words.txt").read_text() == "snarfblat\n"
    assert not personal.exists()


def test_the_menu_says_which_word_it_added(neovim, project):
    (project / "a.txt").write_text("A snarfblat.\n")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'snarfblat' })
        local title = 'Add "snarfblat" to the personal dictionary'
        function _G.add() editor.choose('snarfblat', title) end
        editor.hear('lua add()', 'added "snarfblat" to the personal dictionary')
        editor.hear('Wordmend remove', 'removed "snarfblat" from the personal dictionary')
        editor.hear('Wordmend ignore', 'ignoring "snarfblat"')
    """)


def test_a_buffer_that_is_not_checked_is_not_taken_for_a_clean_one(neovim, project):
    (project / "wordmend.toml").write_text('exclude = ["left.txt"]\nlearn = false')
    (project / "tlh.txt").write_text("wordmend:locale tlh\nA wnidow.\n")
    for name in ("a.txt", "left.txt", "a.md"):
        (project / name).write_text("A wnidow.\n")
    neovim("""
        vim.lsp.config('wordmend', { filetypes = { 'text' } })
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        editor.hear('Wordmend status', 'wordmend: checked')
        local reasons = { ['left.txt'] = 'a setting excludes it', ['tlh.txt'] = 'no dictionary' }
        for name, reason in pairs(reasons) do
          editor.open(name)
          editor.settled()
          editor.hear('Wordmend fix-all', 'not checked: ' .. reason)
          editor.hear('Wordmend next', 'not checked: ' .. reason)
        end
        editor.open('a.md')
        editor.hear('Wordmend status', 'not checked: its file type')
        local report = editor.health()
        local lines = { 'OK a.txt: checked', 'WARNING tlh.txt: not checked', 'WARNING a.md' }
        for _, line in ipairs(lines) do
          assert(report:find(line, 1, true), report)
        end
    """)


def test_a_count_does_not_rename_unseen_what_other_files_may_use(neovim, project):
    (project / "a.py").write_text("def calcualte():\n    wnidow = 1\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.py')
        editor.expect({ 'calcualte', 'wnidow' })
        local asked = {}
        vim.ui.select = function(actions) table.insert(asked, actions[1].title) end
        editor.press('w1z=j1z=')
        assert(vim.deep_equal(vim.fn.getline(1, 2), { 'def calcualte():', '    window = 1' }))
        assert(#asked == 1 and asked[1]:find('other files may use it'), vim.inspect(asked))
    """)


def test_one_use_of_a_variable_is_not_replaced_by_another(neovim, project):
    (project / "wordmend.toml").write_text("learn = false")  # So that the use has no finding.
    (project / "a.py").write_text("def f(wnidow, window):\n    return 'é', wnidow\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.py')
        editor.settled()
        editor.hear('normal j$1z=', 'no suggestions')
        assert(not vim.bo.modified)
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


def test_underlines_stay_while_typing(neovim, project):
    (project / "a.txt").write_text("A wnidow\n")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        local seen
        vim.keymap.set('i', '<F2>', function()
          editor.expect({ 'wnidow', 'keybiard' })
          local function marks(column) return #vim.inspect_pos(0, 0, column).extmarks end
          seen = { vim.fn.mode(), marks(3), marks(13) }
        end)
        editor.press(vim.keycode('A, a keybiard <F2>'))
        assert(vim.deep_equal(seen, { 'i', 1, 1 }), vim.inspect(seen))
    """)


def test_buffers_without_a_name_are_checked_each_by_itself(neovim, project):
    neovim(r"""
        local function type_in(keys)
          editor.press(keys)
          vim.cmd.doautocmd('TextChanged') -- Only Neovim's main loop would send it.
        end
        vim.wait(0)
        assert(#vim.lsp.get_clients({ _uninitialized = true }) == 0, 'an empty one needs no server')
        type_in('ié wnidow\rand vextrom')
        editor.expect({ 'wnidow', 'vextrom' })
        vim.cmd.new()
        type_in('i😂 a keybiard')
        editor.expect({ 'keybiard' })
        editor.press('0r😁OA wnidow')
        editor.expect({ 'wnidow', 'keybiard' })
        editor.choose('keybiard', 'Replace "keybiard" with "keyboard"')
        editor.expect({ 'wnidow' })
        assert(vim.fn.getline(2) == '😁 a keyboard')
        vim.cmd('bwipeout!')
        editor.choose('vextrom', 'Add "vextrom" to the workspace dictionary')
        editor.expect({ 'wnidow' })
        editor.press('ggOA keybiard, `wrod`')
        editor.expect({ 'keybiard', 'wrod', 'wnidow' })
        vim.cmd.setfiletype('markdown')
        editor.expect({ 'keybiard', 'wnidow' })
        editor.press('dd')
        editor.expect({ 'wnidow' })
        assert(#vim.api.nvim_list_bufs() == 1 and #vim.lsp.get_clients() == 1)
    """)
    assert (project / ".wordmend-words.txt").read_text() == "vextrom\n"


def test_a_file_without_a_type_is_checked_unless_types_were_chosen(neovim, project):
    (project / "thoughts").write_text("A wnidow\n")
    neovim("""
        editor.open('thoughts')
        assert(vim.bo.filetype == '')
        editor.expect({ 'wnidow' })
        vim.cmd('Wordmend restart')
        editor.press('A, a keybiard.')
        editor.expect({ 'wnidow', 'keybiard' })
    """)
    neovim("""
        vim.lsp.config('wordmend', { filetypes = { 'text' } })
        editor.open('thoughts')
        local buffer = vim.api.nvim_get_current_buf()
        editor.open('a.txt')
        editor.press('ia wnidow.')
        editor.expect({ 'wnidow' })
        assert(#vim.lsp.get_clients({ bufnr = buffer }) == 0)
    """)


def test_spelllang_chooses_a_buffer_s_language_unless_the_project_does(neovim, project):
    (project / "set").mkdir()
    (project / "set/wordmend.toml").write_text('languages = ["en-US"]')
    for name in ("a.txt", "b.txt", "set/c.txt"):
        (project / name).write_text("The color, the colour, a wnidow\n")
    neovim("""
        local function choose(value) vim.cmd.setlocal('spelllang=' .. value) end
        editor.open('a.txt')
        choose('en_gb,cjk')
        editor.expect({ 'color', 'wnidow' })
        editor.open('b.txt')
        editor.expect({ 'wnidow' })
        choose('en_us')
        editor.expect({ 'colour', 'wnidow' })
        vim.fn.writefile({ 'The color, the colour, a keybiard' }, 'b.txt')
        vim.cmd('edit!')
        editor.expect({ 'colour', 'keybiard' })
        vim.fn.setline(1, 'The color, the colour, a wnidow')
        choose('en_gb,xx') -- It has no dictionary.
        editor.expect({ 'color', 'wnidow' })
        choose('en,xx')
        editor.expect({ 'wnidow' })
        vim.cmd.write()
        editor.expect({ 'wnidow' })
        editor.open('set/c.txt')
        choose('en_gb')
        editor.expect({ 'colour', 'wnidow' })
    """)


def test_the_internal_word_list_lasts_as_long_as_neovim(neovim, project, personal):
    (project / "a.txt").write_text("A vextrom, a table, a wnidow.\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.txt')
        editor.expect({ 'vextrom', 'wnidow' })
        editor.press('0fvzGfbzW')
        editor.expect({ 'table', 'wnidow' })
        vim.cmd('Wordmend restart')
        editor.press('A A keybiard.')
        editor.expect({ 'table', 'wnidow', 'keybiard' })
        editor.press('0fbzuW0fvzuG')
        editor.expect({ 'vextrom', 'wnidow', 'keybiard' })
    """)
    assert not personal.exists()


def test_zuw_takes_back_zw_in_the_dictionary_that_the_count_picks(neovim, project):
    (project / "a.txt").write_text("A table, a wnidow.\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        editor.press('0l2zw')
        editor.expect({ 'table', 'wnidow' })
        editor.press('2zuw')
        editor.expect({ 'wnidow' })
    """)
    assert (project / ".wordmend-words.txt").read_text() == ""


def test_a_count_takes_that_suggestion_before_the_next_key(neovim, project):
    (project / "a.txt").write_text("A wnidow\nIt is nessasery\nA table\n")
    neovim("""
        vim.g.wordmend_spell_keys = true
        editor.open('a.txt')
        editor.expect({ 'wnidow', 'nessasery' })
        editor.press('0l1z=yyPjj$1z=j$1z=')
        local lines = vim.fn.getline(1, '$')
        assert(lines[1] == 'A window' and lines[2] == 'A window', vim.inspect(lines))
        assert(lines[3] == 'It is necessary', 'Add is first in its menu, but is no suggestion')
        assert(lines[4] ~= 'A table', 'a right word has suggestions too')
    """)


def test_checking_the_workspace_fills_the_quickfix_list(neovim, project):
    (project / "a.txt").write_text("A wnidow.\n")
    (project / "b.md").write_text("One\n\né, a keybiard.\n", "utf-8")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        vim.cmd('Wordmend check')
        assert(vim.wait(editor.PATIENCE, function() return #vim.fn.getqflist() == 2 end))
        vim.cmd.clast()
        assert(vim.fn.expand('<cword>') == 'keybiard')
        assert(vim.fn.getqflist()[2].text == 'keybiard: did you mean keyboard?')
    """)


def test_adding_a_language_asks_the_server(neovim, project, patch_programs):
    stand_in = "async def _add(session, it): session.ignore(it['tag'])\n"
    stand_in += "COMMANDS['wordmend.addLanguage'] = _add"
    patch_programs("wordmend_server.lsp._commands", stand_in)
    (project / "a.txt").write_text("A wnidow.\n")
    neovim("""
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        vim.cmd('Wordmend language add wnidow')
        editor.expect({})
    """)


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("true", "is not installed. It is optional; `:Wordmend model install`"),
        ("false", "is turned off"),
        ("'/no/100%/where'", "has failed: /no/100%/where: no language model is here"),
    ],
)
def test_a_model_that_is_not_in_use_is_explained(neovim, project, setting, said):
    (project / "a.txt").write_text("A wnidow.\n")
    neovim(f"""
        vim.lsp.config('wordmend', {{ settings = {{ wordmend = {{ model = {setting} }} }} }})
        editor.open('a.txt')
        editor.expect({{ 'wnidow' }})
        editor.hear('Wordmend model', [[{said}]])
        local report = editor.health()
        assert(report:find([[The language model {said}]], 1, true), report)
        local warns = report:find('WARNING The language') ~= nil
        assert(warns == (type({setting}) == 'string'), report)
    """)


@pytest.mark.model
def test_the_model_finds_a_wrong_word_and_is_reported(neovim, project, model):
    (project / "a.txt").write_text("The king wore a golden crow on his head at the coronation.\n")
    neovim(f"""
        editor.open('a.txt')
        editor.expect({{ 'crow' }})
        local report = editor.health()
        local line = report:match('OK The language model is in use: [^\\n]*') or error(report)
        assert(line:find('roberta%-base %(%d+ MB; its licence is MIT%)'), line)
        assert(vim.endswith(line, [[{model}]]), line)
    """)


@pytest.mark.parametrize(
    ("needed", "said"), [(None, "its licence is MIT"), ("pip install 'a<2'", "pip install 'a<2'")]
)
def test_installing_the_model_asks_the_server(neovim, project, patch_programs, needed, said):
    patch_programs("wordmend_server.lsp._model_commands", f"_extra_command = lambda: {needed!r}")
    stand_in = "async def _install(session, it): session.ignore('wnidow')\n"
    stand_in += "COMMANDS['wordmend.installModel'] = _install"
    patch_programs("wordmend_server.lsp._commands", stand_in)
    (project / "a.txt").write_text("A wnidow.\n")
    neovim(f"""
        editor.open('a.txt')
        editor.expect({{ 'wnidow' }})
        assert(vim.deep_equal(vim.fn.getcompletion('Wordmend model ', 'cmdline'), {{ 'install' }}))
        editor.hear('Wordmend model install', [[{said}]])
        editor.press('A A keybiard.')
        editor.expect({{ {"'wnidow', " if needed else ""} 'keybiard' }})
    """)


def test_the_server_hears_only_where_scrolling_ends(neovim, project, patch_programs):
    telling = "Session.look_at = lambda self, _, at: self.connection.show(f'line {at // 10}')"
    patch_programs("wordmend_server.lsp._session", telling)
    (project / "a.txt").write_text("A window.\n" * 1000)
    neovim("""
        local heard = {}
        vim.lsp.handlers['window/showMessage'] = function(_, it)
          table.insert(heard, tonumber(it.message:match('%d+')))
        end
        editor.open('a.txt')
        assert(vim.wait(editor.PATIENCE, function() return #heard > 0 end))
        assert(heard[1] < 20, 'it hears of the first view too')
        for _, line in ipairs({ 200, 400, 700 }) do
          editor.press(line .. 'Gzz')
          -- Only Neovim's main loop would send it.
          vim.api.nvim_exec_autocmds('WinScrolled', { pattern = tostring(vim.fn.win_getid()) })
        end
        assert(vim.wait(editor.PATIENCE, function() return heard[#heard] > 20 end))
        for _, line in ipairs(heard) do
          assert(line < 20 or math.abs(line - 699) <= 20, vim.inspect(heard))
        end
    """)


def test_an_older_server_is_asked_nothing_about_the_model(neovim, project, patch_programs):
    older = "del COMMANDS['wordmend.noteVisible'], COMMANDS['wordmend.previewModel']\n"
    older += "async def _old(*it): return {k: v for k, v in (await _describe(*it)).items()"
    older += " if k != 'model'}\nCOMMANDS['wordmend.describe'] = _old"
    patch_programs("wordmend_server.lsp._commands", older)
    (project / "a.txt").write_text("A wnidow.\n")
    neovim("""
        vim.lsp.handlers['window/showMessage'] = function(_, it) vim.g.complaint = it.message end
        editor.open('a.txt')
        editor.expect({ 'wnidow' })
        editor.hear('Wordmend model install', 'too old')
        vim.wait(500) -- Past the rest after which it would tell of its view.
        local report = editor.health()
        assert(report:find('too old') and not report:find('ERROR'), report)
        assert(not vim.g.complaint, vim.g.complaint)
    """)
