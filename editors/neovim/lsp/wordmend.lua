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
  end,
}
