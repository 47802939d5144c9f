-- When the server attaches to a buffer, and what is set up there.
local M = {}

local nameless = require('wordmend._nameless')

local function is_root_mark(name)
  return name == '.git' or name == '.wordmend-words.txt' or name == 'wordmend.toml'
end

--- The server's executable, or nil if the user starts it through a function.
function M.executable()
  local cmd = vim.lsp.config.wordmend.cmd
  return type(cmd) == 'table' and cmd[1] or nil
end

M.INSTALL = 'Install it with `pipx install .` in a clone of wordmend, or set `cmd` in vim.lsp.config.'

local function is_enabled()
  if vim.lsp.is_enabled then
    return vim.lsp.is_enabled('wordmend')
  end
  return vim.tbl_get(vim.lsp, '_enabled_configs', 'wordmend') ~= nil -- Before Neovim 0.11.2.
end

--- Neovim only logs that a server is missing.
function M.warn_if_missing()
  local executable = is_enabled() and M.executable()
  if executable and vim.fn.executable(executable) == 0 then
    local message = ('wordmend: `%s` was not found. %s'):format(executable, M.INSTALL)
    vim.notify_once(message, vim.log.levels.WARN)
  end
end

function M.with_root(buffer, attach)
  if not nameless.is_nameless(buffer) then
    return attach(vim.fs.root(buffer, is_root_mark))
  end
  local is_empty = vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) <= 1
  if vim.bo[buffer].filetype ~= '' or not is_empty then -- A bare `nvim` starts no server.
    attach(vim.fs.root(vim.fn.getcwd(), is_root_mark))
  end
end

local function client_of(buffer)
  return vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer, _uninitialized = true })[1]
end

local function is_wanted(buffer)
  if not (vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].buftype == '' and is_enabled()) then
    return false
  end
  local filetypes, executable = vim.lsp.config.wordmend.filetypes, M.executable()
  local head = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, 10, false), ' ')
  return not (vim.bo[buffer].binary or head:find('\0', 1, true))
    and (not filetypes or vim.list_contains(filetypes, vim.bo[buffer].filetype))
    and (not executable or vim.fn.executable(executable) == 1)
end

--- Does what `vim.lsp.enable` does, which waits for a file type.
function M.start(buffer)
  if client_of(buffer) or not is_wanted(buffer) then
    return
  end
  local config = vim.deepcopy(vim.lsp.config.wordmend)
  local function start(root)
    config.root_dir = root
    if vim.api.nvim_buf_is_loaded(buffer) then
      vim.lsp.start(config, { bufnr = buffer, reuse_client = config.reuse_client })
    end
  end
  if type(config.root_dir) == 'function' then
    config.root_dir(buffer, vim.schedule_wrap(start))
  else
    start(config.root_dir)
  end
end

--- With a name, a buffer is another document, and may be in another project.
function M.follow_name(buffer)
  local client = client_of(buffer)
  if client and nameless.is_open(buffer) and not nameless.is_nameless(buffer) then
    vim.lsp.buf_detach_client(buffer, client.id)
    M.start(buffer)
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
    require('wordmend._settings').change(client, { ['word-lists'] = vim.list_extend(new, lists) })
  end
end

return M
