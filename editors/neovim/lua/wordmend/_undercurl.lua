-- Shows findings as Vim's own checker does, and not as a compiler's.
local M = {}

local HANDLER = 'wordmend/undercurl'
local GROUPS = {
  misspelling = { 'WordmendMisspelling', 'SpellBad' },
  ['unknown-word'] = { 'WordmendUnknownWord', 'SpellRare' },
  ['wrong-word'] = { 'WordmendWrongWord', 'SpellCap' },
  grammar = { 'WordmendGrammar', 'SpellCap' },
  ['forbidden-word'] = { 'WordmendForbiddenWord', 'SpellBad' },
  ['variant-spelling'] = { 'WordmendVariantSpelling', 'SpellLocal' },
}

local function marks_for(namespace)
  return vim.api.nvim_create_namespace('wordmend.undercurl.' .. namespace)
end

local handler = {}

function handler.show(namespace, buffer, diagnostics)
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  for _, found in ipairs(diagnostics) do
    vim.api.nvim_buf_set_extmark(buffer, marks_for(namespace), found.lnum, found.col, {
      end_row = found.end_lnum,
      end_col = found.end_col,
      hl_group = (GROUPS[found.code] or GROUPS.misspelling)[1],
      priority = vim.hl.priorities.diagnostics,
      strict = false,
    })
  end
end

function handler.hide(namespace, buffer)
  if vim.api.nvim_buf_is_valid(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, marks_for(namespace), 0, -1)
  end
end

function M.enable(client)
  for _, group in pairs(GROUPS) do
    vim.api.nvim_set_hl(0, group[1], { link = group[2], default = true })
  end
  vim.diagnostic.handlers[HANDLER] = handler
  local namespace = vim.lsp.diagnostic.get_namespace(client.id)
  -- The server holds back the word that is being typed, so the others can stay in Insert mode.
  local options = { underline = false, signs = false, update_in_insert = true, [HANDLER] = true }
  vim.diagnostic.config(options, namespace)
end

return M
