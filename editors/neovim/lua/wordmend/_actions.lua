-- What the subcommands and the mappings do, in the current buffer.
local M = {}

local function say(message) vim.notify('wordmend: ' .. message) end

local function attached()
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = 0 })[1]
  if not client then
    say('not attached to this buffer; see :checkhealth wordmend')
  end
  return client
end

--- The server shows a failure itself.
local function execute(command, argument, done)
  local client = attached()
  if client then
    argument.uri = vim.uri_from_bufnr(0)
    local params = { command = 'wordmend.' .. command, arguments = { argument } }
    client:request('workspace/executeCommand', params, function(failure, result)
      if not failure and done then
        done(result)
      end
    end, 0)
  end
end

local function finding_here()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  return vim.iter(vim.diagnostic.get(0, { lnum = row - 1 })):find(
    function(it) return it.source == 'wordmend' and it.col <= column and column < it.end_col end
  )
end

--- The selection, the finding under the cursor, or else the word there with its apostrophes.
local function word_here()
  if vim.fn.mode():match('^[vV\22]') then
    local lines = vim.fn.getregion(vim.fn.getpos('v'), vim.fn.getpos('.'), { type = vim.fn.mode() })
    vim.cmd.normal({ vim.keycode('<Esc>'), bang = true })
    return vim.trim(table.concat(lines, '\n'))
  end
  local found = finding_here()
  local word = found
      and vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
    or vim.fn.matchstr(
      vim.fn.getline('.'),
      ([[\v%%<%dc\k+(['’]\k+)*%%>%dc]]):format(vim.fn.col('.') + 1, vim.fn.col('.'))
    )
  return vim.fn.substitute(word, [=[['’]s$]=], '', '')
end

local NAMES = { user = 'personal', workspace = 'workspace' }

function M.add(scope, word)
  local found = not word and finding_here()
  word = word or word_here()
  local function add()
    execute('addWord', { word = word, scope = scope }, function()
      say(('added "%s" to the %s dictionary'):format(word, NAMES[scope]))
    end)
  end
  if found and found.code == 'forbidden-word' then -- As in Vim, `zg` takes back a `zw`.
    execute('removeWord', { word = word, scope = scope }, add)
  else
    add()
  end
end

function M.forbid(scope, word)
  word = word or word_here()
  execute('forbidWord', { word = word, scope = scope }, function()
    say(('forbade "%s" in the %s dictionary'):format(word, NAMES[scope]))
  end)
end

function M.remove(scope, word)
  word = word or word_here()
  execute('removeWord', { word = word, scope = scope }, function(was_there)
    local outcome = was_there and 'removed from' or 'not in'
    say(('"%s" is %s the %s dictionary'):format(word, outcome, NAMES[scope]))
  end)
end

function M.add_all(scope)
  execute('addUnknownWords', { scope = scope }, function(words)
    say(#words == 0 and 'no unknown words here' or 'added ' .. table.concat(words, ', '))
  end)
end

function M.ignore(_, word) execute('ignoreWord', { word = word or word_here() }) end

function M.open(scope)
  execute('describe', {}, function(facts)
    if type(facts[scope]) ~= 'string' then
      return say('this buffer is in no workspace')
    end
    vim.fn.mkdir(vim.fs.dirname(facts[scope]), 'p')
    vim.cmd.split({ facts[scope], magic = { file = false, bar = false } })
  end)
end

function M.available_languages()
  local client = vim.lsp.get_clients({ name = 'wordmend' })[1]
  local params = { command = 'wordmend.describe', arguments = { vim.empty_dict() } }
  local answer = client and client:request_sync('workspace/executeCommand', params, 1000)
  local tags = vim.tbl_get(answer or {}, 'result', 'available') or {}
  table.sort(tags)
  return tags
end

function M.language(_, tags)
  if not tags then
    return execute('describe', {}, function(facts) say(table.concat(facts.languages, ', ')) end)
  end
  for _, client in ipairs(vim.lsp.get_clients({ name = 'wordmend' })) do
    local chosen = { wordmend = { languages = vim.split(tags, '%s+') } }
    client.settings = vim.tbl_deep_extend('force', client.settings, chosen)
    client:notify('workspace/didChangeConfiguration', { settings = client.settings })
  end
end

local function with_actions(kind, use)
  local client = attached()
  if client then
    local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
    params.context = { diagnostics = {}, only = { kind } }
    local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
    client:request('textDocument/codeAction', params, function(_, actions)
      use(actions or {}, function(action)
        if action and action.edit and vim.b[buffer].changedtick == tick then
          vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
        elseif action and action.command then
          client:exec_cmd(action.command, { bufnr = buffer })
        end
      end)
    end, 0)
  end
end

--- With a count, take that entry without asking, as `1z=` does.
function M.suggest()
  local count = vim.v.count
  with_actions('quickfix', function(actions, apply)
    if #actions == 0 then
      say('nothing to fix here')
    elseif count > 0 then
      apply(actions[count] and actions[count].title:match('^Re') and actions[count] or nil)
    else
      local options = { prompt = 'Spelling:', format_item = function(it) return it.title end }
      vim.ui.select(actions, options, apply)
    end
  end)
end

function M.fix_all()
  with_actions('source.fixAll.wordmend', function(actions, apply)
    if #actions == 0 then
      say('no misspelling here has one clear fix')
    end
    apply(actions[1])
  end)
end

local function jump(direction)
  local client = attached()
  if client then
    local namespace = vim.lsp.diagnostic.get_namespace(client.id)
    local count = direction * vim.v.count1
    vim.diagnostic.jump({ count = count, namespace = namespace, wrap = vim.o.wrapscan })
  end
end

function M.next() jump(1) end

function M.previous() jump(-1) end

function M.restart()
  local clients = vim.lsp.get_clients({ name = 'wordmend' })
  vim.lsp.stop_client(clients)
  vim.wait(2000, function() return #vim.lsp.get_clients({ name = 'wordmend' }) == 0 end)
  vim.cmd.doautoall('nvim.lsp.enable FileType')
end

return M
