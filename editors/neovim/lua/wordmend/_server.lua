-- Talks to the server of the current buffer, and to the user.
local M = {}

local nameless = require('wordmend._nameless')

local PATIENCE = 60000 -- Milliseconds. CTRL-C ends the wait.

function M.say(message) vim.notify('wordmend: ' .. message) end

--- For a command that found nothing to do, which may be because nothing was checked.
function M.say_nothing(message)
  local state, sentence = require('wordmend._status').of(vim.api.nvim_get_current_buf())
  M.say((state == 'skipped' or state == 'pending') and sentence or message)
end

function M.attached()
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = 0 })[1]
  if not client then
    M.say('not attached to this buffer; see :checkhealth wordmend')
  end
  return client
end

local function params_of(command, argument)
  argument.uri = argument.uri or nameless.uri(vim.api.nvim_get_current_buf())
  return { command = 'wordmend.' .. command, arguments = { argument } }
end

--- The server itself shows a failure, and says which words a command took.
function M.request(client, command, argument, done)
  client:request('workspace/executeCommand', params_of(command, argument), function(failure, result)
    if not failure and done then
      done(result)
    end
  end, vim.api.nvim_get_current_buf())
end

function M.execute(command, argument, done)
  local client = M.attached()
  if client then
    M.request(client, command, argument, done)
  end
end

--- It waits, so that the next key of a macro or a mapping finds the text changed.
function M.ask(client, method, params)
  -- Given 0 for the buffer, Neovim would not send its latest changes first.
  return (client:request_sync(method, params, PATIENCE, vim.api.nvim_get_current_buf()) or {}).result
end

function M.answer(client, command, argument)
  return M.ask(client, 'workspace/executeCommand', params_of(command, argument))
end

return M
