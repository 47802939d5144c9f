-- What the subcommands and the mappings do, in the current buffer.
local M = {}

local nameless, settings = require('wordmend._nameless'), require('wordmend._settings')

local PATIENCE = 60000 -- Milliseconds. CTRL-C ends the wait.

local function say(message) vim.notify('wordmend: ' .. message) end

local function attached()
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = 0 })[1]
  if not client then
    say('not attached to this buffer; see :checkhealth wordmend')
  end
  return client
end

--- For a command that found nothing to do, which may be because nothing was checked.
local function say_nothing(message)
  local state, sentence = require('wordmend._status').of(vim.api.nvim_get_current_buf())
  say((state == 'skipped' or state == 'pending') and sentence or message)
end

--- The server itself shows a failure, and says which words a command took.
local function request(client, command, argument, done)
  local params = { command = 'wordmend.' .. command, arguments = { argument } }
  client:request('workspace/executeCommand', params, function(failure, result)
    if not failure and done then
      done(result)
    end
  end, 0)
end

local function execute(command, argument, done)
  local client = attached()
  if client then
    argument.uri = nameless.uri(vim.api.nvim_get_current_buf())
    request(client, command, argument, done)
  end
end

local function finding_here()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  return vim.iter(vim.diagnostic.get(0, { lnum = row - 1 })):find(
    function(it) return it.source == 'wordmend' and it.col <= column and column < it.end_col end
  )
end

--- The word under or after the cursor, with its apostrophes, and its first and last columns.
local function word_ahead()
  local pattern = ([[\v\k+(['’]\k+)*%%>%dc]]):format(vim.fn.col('.'))
  return unpack(vim.fn.matchstrpos(vim.fn.getline('.'), pattern))
end

--- The selection, the finding under the cursor, or else the word there.
local function word_here()
  if vim.fn.mode():match('^[vV\22]') then
    local lines = vim.fn.getregion(vim.fn.getpos('v'), vim.fn.getpos('.'), { type = vim.fn.mode() })
    vim.cmd.normal({ vim.keycode('<Esc>'), bang = true })
    return vim.trim(table.concat(lines, '\n'))
  end
  local found = finding_here()
  local word = found
      and vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
    or word_ahead()
  return vim.fn.substitute(word, [=[['’]s$]=], '', '')
end

local NAMES = { user = 'personal', workspace = 'workspace' }

local function list_internally(word, setting, outcome)
  word = word or word_here()
  -- One bad entry would have the server refuse all the settings.
  if not vim.regex([=[\v^\k+(['’.-]\k+)*$]=]):match_str(word) then
    return say(('"%s" is not one word'):format(word))
  end
  local was_listed = settings.list_internally(word, setting)
  say(('"%s" is %s this session'):format(word, (setting or was_listed) and outcome or 'not listed for'))
end

function M.add(scope, word)
  if scope == 'internal' then
    return list_internally(word, 'words', 'accepted for')
  end
  local found = not word and finding_here()
  word = word or word_here()
  local function add() execute('addWord', { word = word, scope = scope }) end
  if found and found.code == 'forbidden-word' then -- As in Vim, `zg` takes back a `zw`.
    execute('removeWord', { word = word, scope = scope }, add)
  else
    add()
  end
end

function M.forbid(scope, word)
  if scope == 'internal' then
    return list_internally(word, 'forbidden-words', 'forbidden for')
  end
  execute('forbidWord', { word = word or word_here(), scope = scope })
end

function M.remove(scope, word)
  if scope == 'internal' then
    return list_internally(word, nil, 'no longer listed for')
  end
  execute('removeWord', { word = word or word_here(), scope = scope })
end

--- Nothing is added until the user has seen the list.
function M.choose_words(client, uri, scope)
  request(client, 'listUnknownWords', { uri = uri }, function(unknown)
    if #unknown == 0 then
      return say('no unknown words here')
    end
    local title = ('Add to the %s dictionary'):format(NAMES[scope])
    require('wordmend._checklist').open(title, unknown, function(words)
      request(client, 'addUnknownWords', { uri = uri, scope = scope, words = words })
    end)
  end)
end

function M.add_all(scope)
  local client = attached()
  if client then
    M.choose_words(client, nameless.uri(vim.api.nvim_get_current_buf()), scope)
  end
end

function M.status()
  local _, sentence = require('wordmend._status').of(vim.api.nvim_get_current_buf())
  say(sentence)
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
  tags = vim.split(tags, '%s+')
  if tags[1] == 'add' then
    if #tags ~= 2 then
      return say('name one language to install, such as sv-SE')
    end
    local client, buffer = vim.lsp.get_clients({ name = 'wordmend', bufnr = 0 })[1], vim.fn.bufnr()
    return execute('addLanguage', { tag = tags[2] }, function()
      if vim.api.nvim_buf_is_loaded(buffer) then
        settings.share_spelllang(client, buffer) -- It may name the new language.
      end
    end)
  end
  for _, client in ipairs(vim.lsp.get_clients({ name = 'wordmend' })) do
    settings.change(client, { languages = tags })
  end
end

local function install_model(client)
  execute('previewModel', {}, function(model)
    if type(model.extraCommand) == 'string' then
      return say('the server lacks the packages that run the model. First run: ' .. model.extraCommand)
    end
    local message = 'installing %s (%d MB to download; its licence is %s)'
    say(message:format(model.name, model.downloadMegabytes, model.licence))
    local params = { command = 'wordmend.installModel', arguments = { vim.empty_dict() } }
    client:request('workspace/executeCommand', params, function() end) -- Another buffer may be current.
  end)
end

function M.model(_, action)
  local model, client = require('wordmend._model'), attached()
  if not client then
    return
  elseif not model.has_command(client, 'previewModel') then
    say(model.summary(nil))
  elseif not action then
    execute('describe', {}, function(facts) say(model.summary(facts.model)) end)
  elseif action == 'install' then
    install_model(client)
  else
    say('use `:Wordmend model` or `:Wordmend model install`')
  end
end

function M.check()
  local client = attached()
  if not client then
    return
  end
  say('checking the workspace')
  execute('checkWorkspace', {}, function(counts)
    local found = vim.diagnostic.get(nil, { namespace = vim.lsp.diagnostic.get_namespace(client.id) })
    vim.fn.setqflist({}, ' ', { title = 'wordmend', items = vim.diagnostic.toqflist(found) })
    say(('findings: %d, files checked: %d; see :copen'):format(counts.findings, counts.files))
  end)
end

--- It waits, so that the next key of a macro or a mapping finds the text changed.
local function ask(client, method, params)
  return (client:request_sync(method, params, PATIENCE, 0) or {}).result or {}
end

local function actions_here(client, kind)
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.context = { diagnostics = {}, only = { kind } }
  return ask(client, 'textDocument/codeAction', params)
end

--- Gives a function that applies an action, unless the text has changed by then.
local function applier(client)
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  return function(action)
    if action and action.command then
      client:exec_cmd(action.command, { bufnr = buffer })
    elseif action and vim.b[buffer].changedtick == tick then
      if action.edit then
        vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
      else
        vim.api.nvim_buf_set_text(buffer, action.row, action.from, action.row, action.to, { action.text })
      end
    end
  end
end

local function is_replacement(action)
  return vim.startswith(action.title, 'Replace "') or vim.startswith(action.title, 'Rename "')
end

--- As Vim does, it has some for any word, even a right one.
local function alternatives(client)
  local word, from, to = word_ahead()
  if not word:find('^[%w\128-\255]') or word:find('_$') then -- The server takes only a word.
    return {}
  end
  local column = vim.str_utfindex(vim.fn.getline('.'), client.offset_encoding, from)
  local position = { line = vim.fn.line('.') - 1, character = column }
  local argument = { word = word, uri = nameless.uri(vim.api.nvim_get_current_buf()), position = position }
  local params = { command = 'wordmend.suggest', arguments = { argument } }
  return vim.tbl_map(function(text)
    local title = ('Replace "%s" with "%s"'):format(word, text)
    return { title = title, row = vim.fn.line('.') - 1, from = from, to = to, text = text }
  end, ask(client, 'workspace/executeCommand', params))
end

--- With a count, take that replacement without asking, as `1z=` does.
function M.suggest()
  local count, client = vim.v.count, attached()
  if not client then
    return
  end
  local _, from = word_ahead()
  if from >= vim.fn.col('.') and not finding_here() then
    vim.fn.cursor(0, from + 1)
  end
  local actions = actions_here(client, 'quickfix')
  local replacements = vim.tbl_filter(is_replacement, actions)
  -- A finding without replacements may be a name that code uses, or one with only poor guesses.
  if #replacements == 0 and not finding_here() then
    replacements = alternatives(client)
    vim.list_extend(actions, replacements)
  end
  local function choose_from(choices)
    local options = { prompt = 'Spelling:', format_item = function(action) return action.title end }
    vim.ui.select(choices, options, applier(client))
  end
  if count > #replacements then
    say_nothing(#replacements == 0 and 'no suggestions' or ('only %d suggestions'):format(#replacements))
  elseif count > 0 and replacements[count].title:find('may use it)', 1, true) then
    choose_from({ replacements[count] }) -- Its warning must be seen first.
  elseif count > 0 then
    applier(client)(replacements[count])
  elseif #actions == 0 then
    say_nothing('nothing to fix here')
  else
    choose_from(actions)
  end
end

function M.fix_all()
  local client = attached()
  if client then
    local action = actions_here(client, 'source.fixAll.wordmend')[1]
    if not action then
      say_nothing('no misspelling here has one clear fix')
    end
    applier(client)(action)
  end
end

local function jump(direction)
  local client = attached()
  if client then
    local namespace = vim.lsp.diagnostic.get_namespace(client.id)
    if #vim.diagnostic.get(0, { namespace = namespace }) == 0 then
      return say_nothing('no findings here')
    end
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
