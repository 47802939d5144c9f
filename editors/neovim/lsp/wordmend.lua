---@type vim.lsp.Config
return {
  cmd = { 'wordmend', 'serve', '--stdio' },
  -- No `filetypes`: every normal buffer that has a file type is checked.
  root_dir = function(buffer, attach)
    -- Neovim gives all nameless buffers one URI, and cannot find them again by it.
    if vim.api.nvim_buf_get_name(buffer) ~= '' then
      attach(vim.fs.root(buffer, function(name)
        return name == '.git' or name == '.wordmend-words.txt' or name == 'wordmend.toml'
      end))
    end
  end,

  before_init = function(params)
    -- Neovim 0.11 pulls diagnostics only after an edit, and cannot be asked to pull again. A word
    -- that was just added would stay underlined, so have the server push them instead.
    if not vim.tbl_get(params.capabilities, 'workspace', 'diagnostics', 'refreshSupport') then
      params.capabilities.textDocument.diagnostic = nil
    end
  end,
}
