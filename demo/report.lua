-- `make demo` without a terminal: print what Neovim underlines, and the start of each menu.
local function has_message(part)
  return vim.iter(vim.diagnostic.get(0)):any(function(it) return it.message:find(part, 1, true) end)
end

local function report()
  -- Unknown words and the fixes in messages come a moment after the first underlines.
  local function is_complete() return has_message('Quillfeather') and has_message('mean than') end
  if not vim.wait(60000, is_complete) then
    error('no findings arrived; see ' .. vim.lsp.log.get_filename())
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
      if index <= 2 or (not action.edit and found.code == 'unknown-word') then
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
