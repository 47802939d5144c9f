-- What the subcommands and the mappings do, in the current buffer.
local M = {}

local nameless, settings = require('wordmend._nameless'), require('wordmend._settings')
local cursor, menus, server = require('wordmend._cursor'), require('wordmend._menus'), require('wordmend._server')

local attached, execute, request, say = server.attached, server.execute, server.request, server.say
local word_here = cursor.word

M.suggest, M.fix_all, M.fix_last = menus.suggest, menus.fix_all, menus.fix_last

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
  local found, client = not word and cursor.finding(), attached()
  if not client then
    return
  end
  local argument = { position = found and cursor.position(client) or nil, scope = scope }
  argument.word = word or word_here()
  if found and found.code == 'forbidden-word' then -- As in Vim, `zg` takes back a `zw`.
    request(client, 'removeWord', argument, function() request(client, 'addWord', argument) end)
  else
    request(client, 'addWord', argument)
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

function M.unignore(_, word) execute('stopIgnoring', { word = word or word_here() }) end

function M.why()
  local client = attached()
  if client then
    request(client, 'explain', { position = cursor.position(client) }, say)
  end
end

function M.choices()
  execute('listChoices', {}, function(choices)
    local lines = vim.tbl_map(function(it) return ('\n%s -> %s (%d)'):format(it.typed, it.chosen, it.count) end, choices)
    say(#lines == 0 and 'no choice is remembered' or 'your choices, the newest first:' .. table.concat(lines))
  end)
end

function M.forget(_, word) execute('forgetChoices', { words = { word or word_here() } }) end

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
    return execute('describe', {}, function(facts) say(settings.languages_in(facts)) end)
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
  local client = vim.lsp.get_clients({ name = 'wordmend', bufnr = 0 })[1]
  local facts = client and server.answer(client, 'describe', {})
  if facts and facts.isChosenByProject then
    return say(("nothing was changed: this project's own settings choose %s"):format(settings.languages_in(facts)))
  end
  for _, own in ipairs(vim.lsp.get_clients({ name = 'wordmend' })) do
    settings.change(own, { languages = tags[1] == 'default' and vim.NIL or tags })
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

local function jump(direction)
  local client = attached()
  if client then
    local namespace = vim.lsp.diagnostic.get_namespace(client.id)
    if #vim.diagnostic.get(0, { namespace = namespace }) == 0 then
      return server.say_nothing('no findings here')
    end
    local count = direction * vim.v.count1
    vim.diagnostic.jump({ count = count, namespace = namespace, wrap = vim.o.wrapscan })
  end
end

function M.next() jump(1) end

function M.previous() jump(-1) end

function M.restart()
  for _, client in ipairs(vim.lsp.get_clients({ name = 'wordmend' })) do
    client:stop()
  end
  vim.wait(2000, function() return #vim.lsp.get_clients({ name = 'wordmend' }) == 0 end)
  vim.cmd.doautoall('nvim.lsp.enable FileType')
end

return M
