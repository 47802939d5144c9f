-- A floating list of words to tick or untick. `vim.ui.select` can pick only one item.
local M = {}

local KEYS = ' <Space> tick  <CR> add  q cancel '

local function line_of(row)
  local remark = row.fix and ('  (a typo of %s?)'):format(row.fix) or ''
  return (' [%s] %s%s'):format(row.is_ticked and 'x' or ' ', row.word, remark)
end

--- Each of `unknown` is `{ word, fix }`; one with a fix starts unticked. `accept` gets the ticked words.
function M.open(title, unknown, accept)
  local rows = {}
  for _, is_ticked in ipairs({ true, false }) do
    for _, item in ipairs(unknown) do
      local fix = type(item.fix) == 'string' and item.fix or nil
      if is_ticked == (fix == nil) then
        table.insert(rows, { word = item.word, fix = fix, is_ticked = is_ticked })
      end
    end
  end

  local buffer = vim.api.nvim_create_buf(false, true)
  local function draw()
    vim.bo[buffer].modifiable = true
    vim.api.nvim_buf_set_lines(buffer, 0, -1, true, vim.tbl_map(line_of, rows))
    vim.bo[buffer].modifiable = false
  end
  draw()
  vim.bo[buffer].bufhidden = 'wipe'
  local width = math.max(#title + 2, #KEYS)
  for _, row in ipairs(rows) do
    width = math.max(width, vim.fn.strdisplaywidth(line_of(row)) + 1)
  end
  width = math.max(math.min(width, vim.o.columns - 4), 1)
  local height = math.max(math.min(#rows, vim.o.lines - 6), 1)
  local window = vim.api.nvim_open_win(buffer, true, {
    relative = 'editor',
    row = math.floor((vim.o.lines - height) / 2) - 2,
    col = math.floor((vim.o.columns - width) / 2) - 1,
    width = width,
    height = height,
    style = 'minimal',
    border = 'rounded',
    title = (' %s '):format(title),
    footer = KEYS,
  })
  vim.wo[window].cursorline = true

  local function map(modes, keys, action)
    vim.keymap.set(modes, keys, action, { buffer = buffer, nowait = true })
  end
  local function close() vim.api.nvim_win_close(window, true) end
  map({ 'n', 'x' }, '<Space>', function()
    local from, to = vim.fn.line('v'), vim.fn.line('.')
    local is_ticked = not rows[to].is_ticked
    for line = math.min(from, to), math.max(from, to) do
      rows[line].is_ticked = is_ticked
    end
    vim.cmd.normal({ vim.keycode('<Esc>'), bang = true })
    draw()
  end)
  map('n', '<CR>', function()
    close()
    accept(vim.iter(rows):map(function(row) return row.is_ticked and row.word or nil end):totable())
  end)
  map('n', 'q', close)
  map('n', '<Esc>', close)
end

return M
