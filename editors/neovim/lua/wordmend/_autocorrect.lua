-- Asks the server about each word as its separator is typed, and never waits for the answer.
-- Neovim 0.11 has no on-type formatting of its own.
local M = {}

local METHOD = 'textDocument/onTypeFormatting'
local RETRY, MOST_RETRIES = 50, 100 -- Milliseconds, while a completion menu is open.
local marks = vim.api.nvim_create_namespace('wordmend.autocorrect')

local function client_of(buffer)
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer })[1]
  return client and client.server_capabilities.documentOnTypeFormattingProvider and client
end

--- The row and column of a separator, and the line that has it.
local function place_of(buffer, mark)
  local row, column = unpack(vim.api.nvim_buf_get_extmark_by_id(buffer, marks, mark, {}))
  return row, column, row and vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1]
end

--- So that one undo takes back the correction, and nothing that was typed.
local function close_undo_block(buffer)
  vim.api.nvim_buf_call(buffer, function() vim.cmd('noautocmd let &l:undolevels = &l:undolevels') end)
end

--- `tail` ran from the word to its separator. More may have been typed since, but not there.
local function correct(buffer, mark, tail, length, fix, tries)
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  elseif vim.fn.pumvisible() == 1 and tries > 0 then
    return vim.defer_fn(function() correct(buffer, mark, tail, length, fix, tries - 1) end, RETRY)
  end
  local row, column, line = place_of(buffer, mark)
  vim.api.nvim_buf_del_extmark(buffer, marks, mark)
  local from = line and column - #tail
  local is_there = line and from >= 0 and line:sub(from + 1, column) == tail
  local is_apart = is_there and not (line:sub(from, from) .. line:sub(column + 1, column + 1)):find('%w')
  if is_apart and tries > 0 and vim.bo[buffer].modifiable then
    close_undo_block(buffer)
    vim.api.nvim_buf_set_text(buffer, row, from, row, from + length, { fix })
    close_undo_block(buffer)
  end
end

local function ask(buffer, mark)
  local client = vim.api.nvim_buf_is_loaded(buffer) and client_of(buffer)
  local row, column, line
  if client then
    row, column, line = place_of(buffer, mark)
  end
  if not line then
    return
  end
  local encoding, is_at_end = client.offset_encoding, column >= #line
  local after = is_at_end and { line = row + 1, character = 0 }
    or { line = row, character = vim.str_utfindex(line, encoding, column) + 1 }
  local params = {
    textDocument = vim.lsp.util.make_text_document_params(buffer),
    position = after,
    ch = is_at_end and '\n' or line:sub(column + 1, column + 1),
    options = { tabSize = 4, insertSpaces = true },
  }
  client:request(METHOD, params, function(_, edits)
    local edit = edits and edits[1]
    if edit then
      local from = vim.str_byteindex(line, encoding, edit.range.start.character, false)
      local to = vim.str_byteindex(line, encoding, edit.range['end'].character, false)
      correct(buffer, mark, line:sub(from + 1, column), to - from, edit.newText, MOST_RETRIES)
    elseif vim.api.nvim_buf_is_loaded(buffer) then
      vim.api.nvim_buf_del_extmark(buffer, marks, mark)
    end
  end, buffer)
end

--- Just before a key goes in at the cursor. A macro is no typing.
local function note(key)
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.fn.mode() == 'i' and vim.fn.reg_executing() == '' and client_of(buffer)
  if not client then
    return
  end
  local provider = client.server_capabilities.documentOnTypeFormattingProvider
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local is_separator = key == provider.firstTriggerCharacter
    or vim.list_contains(provider.moreTriggerCharacter or {}, key)
  if is_separator and vim.api.nvim_get_current_line():sub(column, column):find('%S') then
    local mark = vim.api.nvim_buf_set_extmark(buffer, marks, row - 1, column, { right_gravity = false })
    vim.schedule(function() ask(buffer, mark) end)
  end
end

function M.enable(group)
  -- With this event in use, Neovim also inserts waiting keys one by one, so the cursor is right.
  vim.api.nvim_create_autocmd('InsertCharPre', { group = group, callback = function() note(vim.v.char) end })
  vim.on_key(function(key)
    if key == '\r' or key == '\n' then
      note('\n')
    end
  end, marks)
end

return M
