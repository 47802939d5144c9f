-- The menu, and the ways of taking a fix from it without seeing it.
local M = {}

local nameless, server = require('wordmend._nameless'), require('wordmend._server')
local cursor = require('wordmend._cursor')

local REMEMBER = 'wordmend.rememberChoice'

--- Only `z=` tells `:spellrepall` what to repeat, so this makes the same change with it, out of sight.
local function teach_spellrepall(old, new)
  local buffer, suggestions = vim.api.nvim_create_buf(false, true), vim.go.spellsuggest
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { old })
  vim.g.wordmend_last_fix = { { new, 0 } }
  vim.go.spellsuggest = 'expr:g:wordmend_last_fix'
  pcall(vim.api.nvim_buf_call, buffer, function()
    vim.cmd('noautocmd setlocal spelllang=en spell')
    vim.cmd('noautocmd silent normal! 0vg_1z=')
  end)
  vim.go.spellsuggest, vim.g.wordmend_last_fix = suggestions, nil
  vim.api.nvim_buf_delete(buffer, { force = true })
end

--- The command of each replacement, whichever menu it was chosen from.
function M.remember(command, context)
  local client, choice = vim.lsp.get_client_by_id(context.client_id), command.arguments[1]
  if not choice.old:find('\n') then
    teach_spellrepall(choice.old, choice.new)
  end
  local params = { command = REMEMBER, arguments = { choice } }
  client:request('workspace/executeCommand', params, function() end, context.bufnr)
end

local function actions_at(client, kind, range)
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.range = range or params.range
  params.context = { diagnostics = {}, only = { kind }, triggerKind = 1 }
  return server.ask(client, 'textDocument/codeAction', params) or {}
end

--- Gives a function that applies an action, unless the text has changed by then.
local function applier(client)
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  return function(action)
    if not action then
      return
    elseif (action.edit or action.text) and vim.b[buffer].changedtick ~= tick then
      return server.say('nothing was replaced, since the text has changed')
    elseif action.edit then
      vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
    elseif action.text then
      vim.api.nvim_buf_set_text(buffer, action.row, action.from, action.row, action.to, { action.text })
    end
    if action.command then
      client:exec_cmd(action.command, { bufnr = buffer })
    end
  end
end

local function is_replacement(action)
  return vim.startswith(action.title, 'Replace "') or vim.startswith(action.title, 'Rename "')
end

--- As Vim does, it has some for any word, even a right one.
local function alternatives(client, word, from, to)
  if not word:find('^[%w\128-\255]') or word:find('_$') then -- The server takes only a word.
    return {}
  end
  local uri, row = nameless.uri(vim.api.nvim_get_current_buf()), vim.fn.line('.') - 1
  local texts = server.answer(client, 'suggest', { word = word, position = cursor.position(client, from) })
  return vim.tbl_map(function(text)
    local title = ('Replace "%s" with "%s"'):format(word, text)
    local chosen = word:find('%u') and vim.fn.tolower(text) or text
    local choice = { uri = uri, typed = word, chosen = chosen, old = word, new = text }
    choice.position = cursor.position(client, from)
    local command = { title = title, command = REMEMBER, arguments = { choice } }
    return { title = title, row = row, from = from, to = to, text = text, command = command }
  end, texts or {})
end

--- With a count, take that replacement without asking, as `1z=` does.
function M.suggest()
  local count, client = vim.v.count, server.attached()
  if not client then
    return
  end
  local _, from = cursor.word_ahead()
  if from >= vim.fn.col('.') and not cursor.finding() then
    vim.fn.cursor(0, from + 1)
  end
  local actions = actions_at(client, 'quickfix')
  local replacements = vim.tbl_filter(is_replacement, actions)
  -- A finding without replacements may be a name that code uses, or one with only poor guesses.
  if #replacements == 0 and not cursor.finding() then
    replacements = alternatives(client, cursor.word_ahead())
    actions = vim.list_extend(vim.list_slice(replacements), actions)
  end
  local function choose_from(choices)
    local options = { prompt = 'Spelling:', format_item = function(action) return action.title end }
    vim.ui.select(choices, options, applier(client))
  end
  if #actions == 0 and cursor.finding() then
    server.say(cursor.finding().message) -- A hint, which says what would help.
  elseif count > #replacements then
    server.say_nothing(#replacements == 0 and 'no suggestions' or ('only %d suggestions'):format(#replacements))
  elseif count > 0 and replacements[count].title:find('may use it)', 1, true) then
    choose_from({ replacements[count] }) -- Its warning must be seen first.
  elseif count > 0 then
    applier(client)(replacements[count])
  elseif #actions == 0 then
    server.say_nothing('nothing to fix here')
  else
    choose_from(actions)
  end
end

function M.fix_all()
  local client = server.attached()
  if client then
    local action = actions_at(client, 'source.fixAll.wordmend')[1]
    if not action then
      server.say_nothing('no misspelling here has one clear fix')
    end
    applier(client)(action)
  end
end

--- Its range, and those of its actions that change it and nothing else.
local function last_slip(client)
  local range = server.answer(client, 'lastSlip', { position = cursor.position(client) })
  local actions = range and actions_at(client, 'quickfix', { start = range.start, ['end'] = range.start })
  return range, vim.tbl_filter(function(it) return vim.startswith(it.title, 'Replace "') end, actions or {})
end

--- The cursor stays with its text, in Insert mode too. One undo takes the fix back.
function M.fix_last()
  local client = server.attached()
  if not client then
    return
  end
  local range, fixes = last_slip(client)
  if not fixes[1] then
    return server.say_nothing(range and 'the last finding has no replacement' or 'no finding before the cursor')
  end
  local marks = vim.api.nvim_create_namespace('wordmend.cursor')
  local mark = vim.api.nvim_buf_set_extmark(0, marks, vim.fn.line('.') - 1, vim.fn.col('.') - 1, {})
  vim.cmd('noautocmd let &l:undolevels = &l:undolevels')
  applier(client)(fixes[1])
  vim.cmd('noautocmd let &l:undolevels = &l:undolevels')
  local row, column = unpack(vim.api.nvim_buf_get_extmark_by_id(0, marks, mark, {}))
  vim.api.nvim_buf_del_extmark(0, marks, mark)
  vim.api.nvim_win_set_cursor(0, { row + 1, column })
end

--- As CTRL-X s does: for the last slip of this line, or else the word before the cursor.
function M.complete()
  local client = server.attached()
  if not client then
    return
  end
  local row, line, range, fixes = vim.fn.line('.'), vim.fn.getline('.'), last_slip(client)
  local word, from, to
  if range and range.start.line == row - 1 and range['end'].line == row - 1 then
    from = vim.str_byteindex(line, client.offset_encoding, range.start.character, false)
    to = vim.str_byteindex(line, client.offset_encoding, range['end'].character, false)
  else
    word, from, to = cursor.word_behind()
    fixes = alternatives(client, word, from, to)
  end
  local items = vim.tbl_map(function(action)
    local choice = nameless.choice_in(action)
    return { word = action.title:match(' with "(.*)"$'), user_data = { wordmend = choice } }
  end, fixes)
  if #items == 0 then
    return server.say_nothing('no suggestions')
  end
  vim.api.nvim_win_set_cursor(0, { row, to })
  vim.fn.complete(from + 1, items)
end

--- For the event CompleteDone, in which no other buffer may be changed.
function M.note_completion(buffer)
  local data, client = vim.v.completed_item.user_data, vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer })[1]
  if client and type(data) == 'table' and data.wordmend then
    vim.schedule(function()
      M.remember({ arguments = { data.wordmend } }, { client_id = client.id, bufnr = buffer })
    end)
  end
end

return M
