local function is_root_mark(name)
  return name == '.git' or name == '.wordmend-words.txt' or name == 'wordmend.toml'
end

local function attach_when_named(buffer, attach)
  if vim.api.nvim_buf_get_name(buffer) ~= '' then
    attach(vim.fs.root(buffer, is_root_mark))
    return
  end
  -- Neovim gives all nameless buffers one URI, and cannot find them again by it. The autocommand
  -- is global, because getting a name clears a buffer's own.
  vim.api.nvim_create_autocmd({ 'BufFilePost', 'BufWritePost' }, {
    group = vim.api.nvim_create_augroup('wordmend.nameless.' .. buffer, {}),
    callback = function(event)
      if event.buf == buffer and vim.api.nvim_buf_get_name(buffer) ~= '' then
        vim.api.nvim_del_augroup_by_id(event.group)
        attach_when_named(buffer, attach)
      end
    end,
  })
end

---@type vim.lsp.Config
return {
  cmd = { 'wordmend', 'serve', '--stdio' },
  -- No `filetypes`: every normal buffer that has a file type is checked.
  root_dir = attach_when_named,

  before_init = function(params)
    -- Neovim 0.11 pulls diagnostics only after an edit, and cannot be asked to pull again. A word
    -- that was just added would stay underlined, so have the server push them instead.
    if not vim.tbl_get(params.capabilities, 'workspace', 'diagnostics', 'refreshSupport') then
      params.capabilities.textDocument.diagnostic = nil
    end
  end,
}
