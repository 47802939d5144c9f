-- The environment in which the server starts.
local M = {}

--- An empty or relative entry of PYTHONPATH leads into the current folder, and Python would run a
--- project's `sitecustomize.py` from there before the server could prevent it.
function M.variables()
  local separator = vim.fn.has('win32') == 1 and ';' or ':'
  local here = vim.fs.normalize(vim.fn.getcwd())
  local function is_safe(entry)
    local folder = vim.fs.normalize(entry, { expand_env = false })
    return (entry:match('^[/\\]') or entry:match('^%a:[/\\]')) ~= nil and folder ~= here
  end
  local entries = vim.split(vim.env.PYTHONPATH or '', separator, { plain = true })
  return { PYTHONPATH = table.concat(vim.tbl_filter(is_safe, entries), separator) }
end

return M
