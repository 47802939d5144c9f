-- Tells the servers what Vim's own options and its internal word list say.
local M = {}

local REGIONS = { 'en_us', 'en_gb', 'en_ca', 'en_au' }
local NEAREST = { en_nz = 'en-AU' }
local internal = {} -- By word: the setting that lists it, after `zG` or `zW`.

function M.change(client, values)
  client.settings = vim.tbl_deep_extend('force', client.settings, { wordmend = values })
  client:notify('workspace/didChangeConfiguration', { settings = client.settings })
end

--- In words, from the answer of `wordmend.describe`.
function M.languages_in(facts) return facts.isAnyEnglish and 'Any English' or table.concat(facts.languages, ', ') end

--- The tags for a 'spelllang'. Vim's default, a bare `en`, chooses nothing.
local function tags_of(spelllang)
  local tags = {}
  for name in vim.gsplit(spelllang:lower(), ',') do
    -- This leaves out `cjk`, and the names of spell files.
    local language, region = name:match('^(%l%l)_(%l%l)$')
    language = language or name:match('^(%l%l)$') or name:match('^(%l%l)_%w+$')
    if language then
      table.insert(tags, NEAREST[name] or region and language .. '-' .. region or language)
    end
  end
  if vim.deep_equal(tags, { 'en' }) then
    return {}
  end
  -- Beside another language, it still means every English.
  return vim.iter(tags):map(function(it) return it == 'en' and REGIONS or { it } end):flatten():totable()
end

function M.share_spelllang(client, buffer)
  local uri = require('wordmend._nameless').uri(buffer)
  local argument = { uri = uri, languages = tags_of(vim.bo[buffer].spelllang) }
  local params = { command = 'wordmend.preferLanguages', arguments = { argument } }
  client:request('workspace/executeCommand', params, function() end, buffer)
end

--- `dropped` is a word that has left the internal list.
function M.share_internal_words(client, dropped)
  if not (dropped or next(internal)) then
    return
  end
  local values = {}
  for _, setting in ipairs({ 'words', 'forbidden-words' }) do
    values[setting] = vim.tbl_filter(
      function(word) return word ~= dropped and not internal[word] end,
      vim.tbl_get(client.settings, 'wordmend', setting) or {}
    )
  end
  for word, setting in vim.spairs(internal) do
    table.insert(values[setting], word)
  end
  local old = client.settings.wordmend or {}
  if not vim.deep_equal(old, vim.tbl_extend('force', old, values)) then
    M.change(client, values)
  end
end

--- With no setting, the word is taken off the list. Returns whether it was on it.
function M.list_internally(word, setting)
  local was_listed = internal[word] ~= nil
  internal[word] = setting
  for _, client in ipairs(vim.lsp.get_clients({ name = 'wordmend' })) do
    M.share_internal_words(client, was_listed and word or nil)
  end
  return was_listed
end

return M
