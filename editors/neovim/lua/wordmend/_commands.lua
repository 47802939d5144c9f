-- `:Wordmend`, the <Plug> mappings, and what happens as the server attaches.
local M = {}

local SUBCOMMANDS = vim.split(
  'add add-all check choices fix-all fix-last forbid forget ignore language model next open previous remove '
    .. 'restart status suggest unignore why',
  ' '
)
local SCOPED = { 'add', 'add-all', 'forbid', 'open', 'remove' }
local SPELL_KEYS = {
  ['z='] = 'suggest',
  zg = 'add',
  zw = 'forbid',
  zug = 'remove',
  zuw = 'remove',
  [']s'] = 'next',
  ['[s'] = 'previous',
}
-- These use the list that lasts until Neovim ends.
local INTERNAL_KEYS = { zG = 'add', zW = 'forbid', zuG = 'remove', zuW = 'remove' }
local ON_SELECTION = { 'add', 'forbid', 'remove', 'ignore', 'unignore' }

local function run(name, scope, argument)
  require('wordmend._actions')[name:gsub('-', '_')](scope, argument)
end

local function command(options)
  local name = table.remove(options.fargs, 1)
  if not vim.list_contains(SUBCOMMANDS, name) then
    local message = 'wordmend: choose from ' .. table.concat(SUBCOMMANDS, ', ')
    return vim.notify(message, vim.log.levels.ERROR)
  end
  local words = vim.tbl_filter(function(it) return it ~= '--workspace' end, options.fargs)
  local scope = #words < #options.fargs and 'workspace' or 'user'
  run(name, scope, #words > 0 and table.concat(words, ' ') or nil)
end

local function complete(start, line)
  local name = line:match('^%s*%S+%s+(%S+)%s')
  local choices = not name and SUBCOMMANDS
    or line:match('%slanguage%s+add%s') and {}
    or name == 'language' and { 'add', 'default', unpack(require('wordmend._actions').available_languages()) }
    or name == 'model' and not line:match('%sinstall%s') and { 'install' }
    or vim.list_contains(SCOPED, name) and { '--workspace' }
    or {}
  return vim.tbl_filter(function(it) return vim.startswith(it, start) end, choices)
end

local function modes(name)
  return vim.list_contains(ON_SELECTION, name) and { 'n', 'x' } or name == 'fix-last' and { 'n', 'i' } or 'n'
end

local function plug(name) return ('<Plug>(wordmend-%s)'):format(name) end

--- Neovim has just given `K` to the hover. Away from a finding, it should do what it did before.
local function share_hover_key(buffer)
  local mapping = vim.api.nvim_buf_call(buffer, function() return vim.fn.maparg('K', 'n', false, true) end)
  if mapping.buffer == 1 and mapping.desc == 'vim.lsp.buf.hover()' then
    vim.keymap.set('n', 'K', function()
      local has_other = #vim.lsp.get_clients({ bufnr = buffer, method = 'textDocument/hover' }) > 1
      return (has_other or require('wordmend._cursor').finding()) and '<Cmd>lua vim.lsp.buf.hover()<CR>' or 'K'
    end, { buffer = buffer, expr = true, desc = 'wordmend: hover' })
  end
end

local function attached(event)
  local client = vim.lsp.get_client_by_id(event.data.client_id)
  if not client or client.name ~= 'wordmend' then
    return
  end
  require('wordmend._undercurl').enable(client)
  share_hover_key(event.buf)
  if require('wordmend._nameless').is_nameless(event.buf) then
    require('wordmend._nameless').open(client, event.buf)
  end
  require('wordmend._settings').share_spelllang(client, event.buf)
  require('wordmend._settings').share_internal_words(client)
  require('wordmend._attach').share_spell_files(client, event.buf)
  require('wordmend._model').note_view(vim.fn.bufwinid(event.buf))
  if vim.g.wordmend_spell_keys and vim.g.wordmend_spell_keys ~= 0 then
    for keys, name in pairs(SPELL_KEYS) do
      vim.keymap.set(modes(name), keys, plug(name), { buffer = event.buf, desc = 'wordmend: ' .. name })
    end
    for _, keys in ipairs({ '<C-x>s', '<C-x><C-s>' }) do
      vim.keymap.set('i', keys, plug('complete'), { buffer = event.buf, desc = 'wordmend: complete' })
    end
    for keys, name in pairs(INTERNAL_KEYS) do
      local options = { buffer = event.buf, desc = ('wordmend: %s, for this session'):format(name) }
      vim.keymap.set(modes(name), keys, function() run(name, 'internal') end, options)
    end
  end
end

local function clients_of(buffer) return vim.lsp.get_clients({ name = 'wordmend', bufnr = buffer }) end

local function follow_buffers(group)
  local attach, nameless = require('wordmend._attach'), require('wordmend._nameless')
  local function on(events, callback, pattern)
    local function with_buffer(event) callback(event.buf, event) end
    vim.api.nvim_create_autocmd(events, { group = group, pattern = pattern, callback = with_buffer })
  end
  -- Later, since its file type may not have been found yet.
  local start_untyped = vim.schedule_wrap(function(buffer)
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == '' then
      attach.start(buffer)
    end
  end)
  on({ 'BufEnter', 'BufReadPost', 'StdinReadPost', 'TextChanged', 'TextChangedI' }, start_untyped)
  start_untyped(vim.api.nvim_get_current_buf())
  on({ 'BufFilePost', 'BufWritePost' }, vim.schedule_wrap(attach.follow_name))
  on('LspDetach', function(buffer, event)
    nameless.close(vim.lsp.get_client_by_id(event.data.client_id), buffer)
  end)
  on('FileType', function(buffer)
    local client = clients_of(buffer)[1]
    if client and nameless.is_nameless(buffer) then
      nameless.open(client, buffer) -- Again, to be read as that type.
    end
  end)
  local function share_options(buffer)
    for _, client in ipairs(clients_of(buffer)) do
      attach.share_spell_files(client, buffer)
      require('wordmend._settings').share_spelllang(client, buffer)
    end
  end
  on('OptionSet', function() share_options(vim.api.nvim_get_current_buf()) end, { 'spellfile', 'spelllang' })
  -- The server forgets a document that is read again, or saved under another name.
  on({ 'BufReadPost', 'BufWritePost' }, vim.schedule_wrap(share_options))
  on('CompleteDone', function(buffer) require('wordmend._menus').note_completion(buffer) end)
  on('BufEnter', function() require('wordmend._model').note_view(vim.fn.win_getid()) end)
  on('WinScrolled', function(_, event) require('wordmend._model').note_view(tonumber(event.match)) end)
end

local is_defined = false

function M.define()
  if is_defined then
    return
  end
  is_defined = true
  vim.api.nvim_create_user_command('Wordmend', command, { nargs = '+', complete = complete })
  for _, name in ipairs(SUBCOMMANDS) do
    -- In Vim, a count picks a later 'spellfile': `2zg`.
    vim.keymap.set(modes(name), plug(name), function()
      run(name, vim.v.count > 1 and 'workspace' or 'user')
    end)
  end
  vim.keymap.set('i', plug('complete'), function() require('wordmend._menus').complete() end)
  local group = vim.api.nvim_create_augroup('wordmend', {})
  vim.api.nvim_create_autocmd('LspAttach', { group = group, callback = attached })
  local function warn_if_missing() require('wordmend._attach').warn_if_missing() end
  vim.api.nvim_create_autocmd('FileType', { group = group, callback = warn_if_missing })
  vim.schedule(warn_if_missing) -- This may be running within the first such event.
  follow_buffers(group)
  require('wordmend._autocorrect').enable(group)
end

return M
