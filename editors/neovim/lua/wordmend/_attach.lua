-- When the server attaches to a buffer, and what is set up there.
local M = {}

local function is_root_mark(name)
  return name == '.git' or name == '.wordmend-words.txt' or name == 'wordmend.toml'
end

--- The server's executable, or nil if the user starts it through a function.
function M.executable()
  local cmd = vim.lsp.config.wordmend.cmd
  return type(cmd) == 'table' and cmd[1] or nil
end

M.INSTALL = 'Install it with `pipx install .` in a clone of wordmend, or set `cmd` in vim.lsp.config.'

local function when_named(buffer, attach)
  -- Neovim gives all nameless buffers one URI, and cannot find them again by it. The autocommand
  -- is global, because getting a name clears a buffer's own.
  vim.api.nvim_create_autocmd({ 'BufFilePost', 'BufWritePost' }, {
    group = vim.api.nvim_create_augroup('wordmend.nameless.' .. buffer, {}),
    callback = function(event)
      if event.buf == buffer and vim.api.nvim_buf_get_name(buffer) ~= '' then
        vim.api.nvim_del_augroup_by_id(event.group)
        M.when_ready(buffer, attach)
      end
    end,
  })
end

--- Neovim only logs that a server is missing.
function M.warn_if_missing()
  local executable = (not vim.lsp.is_enabled or vim.lsp.is_enabled('wordmend'))
    and M.executable()
  if executable and vim.fn.executable(executable) == 0 then
    local message = ('wordmend: `%s` was not found. %s'):format(executable, M.INSTALL)
    vim.notify_once(message, vim.log.levels.WARN)
  end
end

function M.when_ready(buffer, attach)
  if vim.api.nvim_buf_get_name(buffer) == '' then
    when_named(buffer, attach)
  else
    attach(vim.fs.root(buffer, is_root_mark))
  end
end

--- The word files of Vim's own checker, including those that it uses when 'spellfile' is empty.
function M.spell_files(buffer)
  local files = vim.split(vim.bo[buffer].spellfile, ',', { trimempty = true })
  if #files == 0 then
    for _, folder in ipairs({ vim.fn.stdpath('config'), vim.fn.stdpath('data') .. '/site' }) do
      vim.list_extend(files, vim.fn.globpath(folder, 'spell/*.add', true, true))
    end
  end
  return vim
    .iter(files)
    :map(function(file) return vim.fs.abspath(file) end)
    :filter(function(file) return vim.fn.filereadable(file) == 1 end)
    :totable()
end

function M.share_spell_files(client, buffer)
  local lists = vim.tbl_get(client.settings, 'wordmend', 'word-lists') or {}
  local new = vim.tbl_filter(
    function(file) return not vim.list_contains(lists, file) end,
    M.spell_files(buffer)
  )
  if #new > 0 then
    local more = { wordmend = { ['word-lists'] = vim.list_extend(new, lists) } }
    client.settings = vim.tbl_deep_extend('force', client.settings, more)
    client:notify('workspace/didChangeConfiguration', { settings = client.settings })
  end
end

return M
