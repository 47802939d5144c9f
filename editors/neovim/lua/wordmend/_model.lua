-- Words for the language model's state, and the notes that have it start on what is in sight.
local M = {}

local REST = 150 -- Milliseconds without scrolling.
local moved, timer = {}, nil -- The windows, as a set.

--- An older server lacks some commands, and would show an error for one.
function M.has_command(client, name)
  local commands = vim.tbl_get(client.server_capabilities, 'executeCommandProvider', 'commands')
  return vim.list_contains(commands or {}, 'wordmend.' .. name)
end

--- `status` is the `model` of `wordmend.describe`, which an older server leaves out.
function M.summary(status)
  if not status then
    return 'this server is too old for the language model'
  end
  local words = {
    on = 'is in use: ',
    off = 'is turned off by the setting `model`',
    none = 'is not installed. It is optional; `:Wordmend model install` installs it',
    failed = 'has failed: ',
  }
  return 'the language model ' .. (words[status.state] or '') .. (status.text or '')
end

local function send(window)
  local buffer = vim.api.nvim_win_get_buf(window)
  for _, client in ipairs(vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer })) do
    if M.has_command(client, 'noteVisible') then
      local line = math.floor((vim.fn.line('w0', window) + vim.fn.line('w$', window)) / 2) - 1
      local argument = { uri = require('wordmend._nameless').uri(buffer), line = math.max(line, 0) }
      local params = { command = 'wordmend.noteVisible', arguments = { argument } }
      client:request('workspace/executeCommand', params, function() end, buffer)
    end
  end
end

local function send_all()
  local windows = vim.tbl_keys(moved)
  moved = {}
  vim.iter(windows):filter(vim.api.nvim_win_is_valid):each(send)
end

--- Call it when a window may show other lines than before.
function M.note_view(window)
  moved[window or vim.fn.win_getid()] = true
  timer = timer or vim.uv.new_timer()
  timer:start(REST, 0, vim.schedule_wrap(send_all))
end

return M
