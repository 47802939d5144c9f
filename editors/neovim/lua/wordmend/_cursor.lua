-- What is at the cursor.
local M = {}

function M.finding()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  return vim.iter(vim.diagnostic.get(0, { lnum = row - 1 })):find(
    function(it) return it.source == 'wordmend' and it.col <= column and column < it.end_col end
  )
end

--- The word under or after the cursor, with its apostrophes, and its first and last columns.
function M.word_ahead()
  local pattern = ([[\v\k+(['’]\k+)*%%>%dc]]):format(vim.fn.col('.'))
  return unpack(vim.fn.matchstrpos(vim.fn.getline('.'), pattern))
end

--- The same for the one that ends at the cursor.
function M.word_behind()
  local head = vim.fn.getline('.'):sub(1, vim.fn.col('.') - 1)
  return unpack(vim.fn.matchstrpos(head, [[\v\k+(['’]\k+)*$]]))
end

--- The selection, the finding under the cursor, or else the word there.
function M.word()
  if vim.fn.mode():match('^[vV\22]') then
    local lines = vim.fn.getregion(vim.fn.getpos('v'), vim.fn.getpos('.'), { type = vim.fn.mode() })
    vim.cmd.normal({ vim.keycode('<Esc>'), bang = true })
    return vim.trim(table.concat(lines, '\n'))
  end
  local found = M.finding()
  local word = found
      and vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
    or M.word_ahead()
  return vim.fn.substitute(word, [=[['’]s$]=], '', '')
end

--- As the server counts. `column` is another one of the same line, in bytes.
function M.position(client, column)
  local line = vim.fn.getline('.')
  column = math.min(column or vim.fn.col('.') - 1, #line)
  return { line = vim.fn.line('.') - 1, character = vim.str_utfindex(line, client.offset_encoding, column) }
end

return M
