-- What the Neovim tests do, in a user's terms. test_neovim.py loads it as `editor`.
local editor = {}

local PATIENCE = 1000 * (tonumber(vim.env.WORDMEND_TEST_PATIENCE) or 240) -- Milliseconds. Only a failing test waits this long.
editor.PATIENCE = PATIENCE

function editor.open(path)
  vim.cmd.edit(vim.fn.fnameescape(path))
end

function editor.press(keys)
  vim.api.nvim_feedkeys(keys, 'mx', false)
end

function editor.underlined()
  local found = vim.diagnostic.get(0)
  table.sort(found, function(a, b) return a.lnum < b.lnum or a.lnum == b.lnum and a.col < b.col end)
  return vim.tbl_map(function(it)
    return vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})[1]
  end, found)
end

function editor.expect(words)
  local function holds()
    local ok, underlined = pcall(editor.underlined)
    return ok and vim.deep_equal(underlined, words)
  end
  if not vim.wait(PATIENCE, holds, 10) then
    error(('expected %s, found %s'):format(vim.inspect(words), vim.inspect(editor.underlined())))
  end
end

function editor.choose(word, title)
  assert(vim.fn.search(word, 'cw') > 0, word .. ' is not in the buffer')
  local titles
  vim.ui.select = function(items, _, pick)
    titles = vim.tbl_map(function(item) return item.action.title end, items)
    pick(items[vim.fn.index(titles, title) + 1])
  end
  vim.lsp.buf.code_action()
  assert(vim.wait(PATIENCE, function() return titles ~= nil end, 10), 'no menu appeared')
  assert(vim.list_contains(titles, title), vim.inspect(titles))
end

--- Waits until the server is attached, and has made what it will of the buffer.
function editor.settled()
  local function holds()
    local is_attached = #vim.lsp.get_clients({ bufnr = 0 }) > 0
    return is_attached and require('wordmend._status').of(vim.fn.bufnr()) ~= 'pending'
  end
  assert(vim.wait(PATIENCE, holds, 10), 'the check did not end')
end

--- Waits for the list of words to tick, and gives its lines.
function editor.checklist()
  assert(vim.wait(PATIENCE, function() return vim.api.nvim_win_get_config(0).relative ~= '' end, 10), 'no list appeared')
  return vim.tbl_map(vim.trim, vim.fn.getline(1, '$'))
end

--- The text of `:checkhealth wordmend`.
function editor.health()
  local window = vim.api.nvim_get_current_win()
  vim.cmd('checkhealth wordmend')
  local report = table.concat(vim.fn.getline(1, '$'), '\n')
  vim.api.nvim_set_current_win(window)
  return report
end

--- Runs a command, and waits for a message with that text.
function editor.hear(command, text)
  local said = ''
  vim.notify = function(message) said = said .. message .. '\n' end
  vim.cmd(command)
  assert(vim.wait(PATIENCE, function() return said:find(text, 1, true) ~= nil end, 10), said)
end

--- A second Neovim, which takes keys as from a keyboard, and so can stay in Insert mode.
function editor.typist(setup)
  local channel = vim.fn.jobstart({ vim.v.progpath, '--clean', '-n', '--embed', '--headless' }, { rpc = true })
  local typist = {}
  function typist.run(code) return vim.rpcrequest(channel, 'nvim_exec_lua', code, {}) end
  function typist.type(keys) assert(vim.rpcrequest(channel, 'nvim_input', keys) == #keys) end
  function typist.wait(expression, expected)
    local found
    local function holds()
      found = typist.run('return ' .. expression)
      return vim.deep_equal(found, expected)
    end
    assert(vim.wait(PATIENCE, holds, 10), vim.inspect(found) .. typist.run("return vim.fn.execute('messages')"))
  end
  function typist.expect(...) typist.wait("vim.fn.getline(1, '$')", { ... }) end
  typist.run(('vim.o.runtimepath = %q'):format(vim.o.runtimepath))
  typist.run("vim.cmd.runtime('plugin/wordmend.lua') vim.g.wordmend_spell_keys = true vim.lsp.enable('wordmend')")
  typist.run(setup)
  typist.wait('#vim.lsp.get_clients({ bufnr = 0 })', 1)
  return typist
end

return editor
