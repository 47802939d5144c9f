-- Says whether a buffer was checked, since no underlines need not mean no typos.
local M = {}

local PATIENCE = 5000 -- Milliseconds.
local HEADINGS = { checked = 'checked', partial = 'checked in part', skipped = 'not checked', pending = 'not finished' }

local function ask(buffer)
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer, _uninitialized = true })[1]
  if not client then
    local filetypes = vim.lsp.config.wordmend.filetypes
    local is_off = filetypes and not vim.list_contains(filetypes, vim.bo[buffer].filetype)
    return 'skipped', is_off and 'its file type is not among `filetypes`' or 'the server is not attached to it'
  end
  if client.initialized and not require('wordmend._model').has_command(client, 'status') then
    return 'unknown', 'this server is too old to say whether it is checked'
  end
  local argument = { uri = require('wordmend._nameless').uri(buffer) }
  local params = { command = 'wordmend.status', arguments = { argument } }
  local answer = client.initialized and client:request_sync('workspace/executeCommand', params, PATIENCE, buffer)
  if not (answer and answer.result) then
    return 'pending', 'the server has not answered yet'
  end
  return answer.result.state, answer.result.text
end

--- The state, as the server's `wordmend.status` has it, and a sentence for the user.
function M.of(buffer)
  local state, reason = ask(buffer)
  local parts = vim.tbl_filter(function(part) return part ~= '' end, { HEADINGS[state] or '', reason })
  return state, table.concat(parts, ': ')
end

return M
