-- Neovim gives all buffers without a name one URI, and cannot find them again by it. So each gets
-- a URI of its own here, and this module stands between Neovim's client and the server for them.
local M = {}

local SHARED, PREFIX, APPLY = 'file://', 'untitled:neovim-', 'wordmend.editNameless'
local sent = {} -- By buffer: the client, and the lines and the version that its server has.

function M.is_nameless(buffer) return vim.api.nvim_buf_get_name(buffer) == '' end

function M.uri(buffer)
  return M.is_nameless(buffer) and PREFIX .. buffer or vim.uri_from_bufnr(buffer)
end

local function is_inside_character(text, at) return at < #text and vim.str_utf_start(text, at + 1) < 0 end

--- The smallest change, by which the server knows the word that is being typed.
local function difference(old, new, encoding)
  local first, last = 1, 0
  while first < math.min(#old, #new) and old[first] == new[first] do
    first = first + 1
  end
  while last < math.min(#old, #new) - first and old[#old - last] == new[#new - last] do
    last = last + 1
  end
  local before = table.concat(old, '\n', first, #old - last)
  local after = table.concat(new, '\n', first, #new - last)
  local head, tail, most = 0, 0, math.min(#before, #after)
  while head < most and before:byte(head + 1) == after:byte(head + 1) do
    head = head + 1
  end
  while is_inside_character(before, head) do
    head = head - 1
  end
  while tail < most - head and before:byte(-tail - 1) == after:byte(-tail - 1) do
    tail = tail + 1
  end
  while is_inside_character(before, #before - tail) do
    tail = tail - 1
  end
  local function position(offset)
    local lines = vim.split(before:sub(1, offset), '\n', { plain = true })
    return { line = first + #lines - 2, character = vim.str_utfindex(lines[#lines], encoding) }
  end
  local range = { start = position(head), ['end'] = position(#before - tail) }
  return { range = range, text = after:sub(head + 1, #after - tail) }
end

local function lines_of(buffer) return vim.api.nvim_buf_get_lines(buffer, 0, -1, true) end

function M.open(client, buffer)
  local lines, version = lines_of(buffer), vim.b[buffer].changedtick
  sent[buffer] = { client = client, lines = lines, version = version }
  client:notify('textDocument/didOpen', {
    textDocument = {
      uri = M.uri(buffer),
      languageId = vim.bo[buffer].filetype,
      version = version,
      text = table.concat(lines, '\n') .. '\n',
    },
  })
end

function M.close(client, buffer)
  if sent[buffer] and sent[buffer].client == client then
    sent[buffer] = nil
    client:notify('textDocument/didClose', { textDocument = { uri = PREFIX .. buffer } })
  end
end

function M.is_open(buffer) return sent[buffer] ~= nil end

local function send_changes()
  for buffer, known in pairs(sent) do
    if vim.api.nvim_buf_is_loaded(buffer) and known.version ~= vim.b[buffer].changedtick then
      local old = known.lines
      known.lines, known.version = lines_of(buffer), vim.b[buffer].changedtick
      known.client:notify('textDocument/didChange', {
        textDocument = { uri = PREFIX .. buffer, version = known.version },
        contentChanges = { difference(old, known.lines, known.client.offset_encoding) },
      })
    end
  end
end

local function show(client, buffer, params)
  local known = sent[buffer]
  if not known or known.client ~= client or known.version ~= params.version then
    return
  end
  local function column(place)
    local line = known.lines[place.line + 1] or ''
    return vim.str_byteindex(line, client.offset_encoding, place.character, false)
  end
  local diagnostics = vim.tbl_map(function(it)
    return {
      lnum = it.range.start.line,
      col = column(it.range.start),
      end_lnum = it.range['end'].line,
      end_col = column(it.range['end']),
      severity = it.severity,
      message = it.message,
      source = it.source,
      code = it.code,
      user_data = { lsp = it },
    }
  end, params.diagnostics)
  vim.diagnostic.set(vim.lsp.diagnostic.get_namespace(client.id), buffer, diagnostics)
end

--- Neovim would apply an action's edit to a new buffer, so it becomes a command of the client's.
local function with_commands(handler, buffer)
  local version = vim.b[buffer].changedtick
  return function(failure, actions, ...)
    for _, action in ipairs(actions or {}) do
      if action.edit then
        local changes = action.edit.documentChanges
        local edits = changes and changes[1].edits or action.edit.changes[PREFIX .. buffer]
        action.command = { title = action.title, command = APPLY, arguments = { buffer, version, edits, action.command } }
        action.edit = nil
      end
    end
    return handler(failure, actions, ...)
  end
end

--- The argument of the command that remembers a replacement, in a buffer with a name or without.
function M.choice_in(action)
  local command = action.command
  command = command and command.command == APPLY and command.arguments[4] or command
  return command and command.command ~= APPLY and command.arguments[1] or nil
end

local function is_shared(params) return vim.tbl_get(params or {}, 'textDocument', 'uri') == SHARED end

--- It changes this one client only.
function M.adapt(client)
  local notify, request = client.notify, client.request
  function client.notify(self, method, params)
    if not is_shared(params) then
      return notify(self, method, params)
    end
    send_changes()
    return true
  end
  function client.request(self, method, params, handler, buffer)
    if is_shared(params) then
      buffer = (buffer or 0) == 0 and vim.api.nvim_get_current_buf() or buffer
      params = vim.tbl_extend('force', params, { textDocument = { uri = PREFIX .. buffer } })
      if handler and method == 'textDocument/codeAction' then
        handler = with_commands(handler, buffer)
      end
    end
    return request(self, method, params, handler, buffer)
  end
  client.commands[APPLY] = function(command)
    local buffer, version, edits, own_command = unpack(command.arguments)
    if vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].changedtick == version then
      vim.lsp.util.apply_text_edits(edits, buffer, client.offset_encoding)
      if own_command then
        client:exec_cmd(own_command, { bufnr = buffer })
      end
    end
  end
  local method = 'textDocument/publishDiagnostics'
  local publish = client.handlers[method]
  client.handlers[method] = function(failure, params, context)
    if vim.startswith(params.uri, PREFIX) then
      return show(client, tonumber(params.uri:sub(#PREFIX + 1)), params)
    end
    return (publish or vim.lsp.handlers[method])(failure, params, context)
  end
end

return M
