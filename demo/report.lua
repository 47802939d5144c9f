-- `make demo` without a terminal: print what Neovim underlines, and the start of each menu.
local function report()
  if not vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end) then
    error('no findings arrived; see ' .. vim.lsp.get_log_path())
  end
  local client = vim.lsp.get_clients({ name = 'wordmend' })[1]
  local diagnostics = vim.diagnostic.get(0)
  for _, found in ipairs(diagnostics) do
    local answer = client:request_sync('textDocument/codeAction', {
      textDocument = vim.lsp.util.make_text_document_params(0),
      range = found.user_data.lsp.range,
      context = { diagnostics = {} },
    }, 60000, 0)
    io.stdout:write(('line %d: %s\n'):format(found.lnum + 1, found.message))
    for index, action in ipairs(answer.result) do
      if index <= 2 or (action.command and found.code == 'unknown-word') then
        io.stdout:write(('    %s\n'):format(action.title))
      end
    end
  end
end

local ok, message = pcall(report)
if not ok then
  io.stderr:write(message, '\n')
end
vim.cmd(ok and 'quitall!' or 'cquit')
