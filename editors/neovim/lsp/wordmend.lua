-- A plugin manager may have added this folder after the plugins were loaded.
require('wordmend._commands').define()

---@type vim.lsp.Config
return {
  cmd = { 'wordmend', 'serve', '--stdio' },
  cmd_env = require('wordmend._environment').variables(),
  -- No `filetypes`: every normal buffer is checked.
  root_dir = require('wordmend._attach').with_root,
  on_init = require('wordmend._nameless').adapt,

  before_init = function(params)
    -- Neovim 0.11 pulls diagnostics only after an edit, and cannot be asked to pull again. A word
    -- that was just added would stay underlined, so have the server push them instead.
    params.capabilities.textDocument.diagnostic = nil
    params.capabilities.experimental = vim.tbl_extend('force', params.capabilities.experimental or {}, {
      wordmendNotes = true,
      wordmendHabits = true,
    })
  end,

  handlers = {
    ['wordmend/note'] = function(_, note) vim.notify('wordmend: ' .. note.message) end,
  },
  commands = {
    ['wordmend.rememberChoice'] = function(...) require('wordmend._menus').remember(...) end,
    -- The menu's Add All shows its list first, as `:Wordmend add-all` does.
    ['wordmend.addUnknownWords'] = function(command, context)
      local client, argument = vim.lsp.get_client_by_id(context.client_id), command.arguments[1]
      require('wordmend._actions').choose_words(client, argument.uri, argument.scope or 'user')
    end,
  },
}
