local M = {}

local function check_server()
  local attach = require('wordmend._attach')
  local executable = attach.executable()
  if not executable then
    return vim.health.info('The server is started by a function of yours')
  end
  if vim.fn.executable(executable) == 0 then
    return vim.health.error(('`%s` was not found'):format(executable), attach.INSTALL)
  end
  local options = { text = true, env = require('wordmend._environment').variables() }
  local run = vim.system({ executable, '--version' }, options):wait(20000)
  if run.code ~= 0 then
    vim.health.error(('`%s --version` failed: %s'):format(executable, run.stderr))
  elseif run.stdout:find('interpreted') then
    vim.health.warn(vim.trim(run.stdout), 'Menus are slow. Reinstall it with a C compiler.')
  else
    vim.health.ok(vim.trim(run.stdout))
  end
end

local function check_model(status)
  local levels = { on = vim.health.ok, failed = vim.health.warn }
  local report = status and levels[status.state] or vim.health.info
  report((require('wordmend._model').summary(status):gsub('^%l', string.upper)))
end

local function describe(client)
  local params = { command = 'wordmend.describe', arguments = { vim.empty_dict() } }
  local facts = (client:request_sync('workspace/executeCommand', params, 20000) or {}).result
  if not facts then
    return vim.health.error('The server does not answer', 'See ' .. vim.lsp.log.get_filename())
  end
  vim.health.ok(client.root_dir and 'Running in ' .. client.root_dir or 'Running, without a project')
  vim.health.info('Languages: ' .. require('wordmend._settings').languages_in(facts))
  vim.health.info('Personal dictionary: ' .. facts.user)
  check_model(facts.model)
  for _, file in ipairs(vim.tbl_get(client.settings, 'wordmend', 'word-lists') or {}) do
    vim.health.info('Also reading: ' .. file)
  end
end

local function check_buffers()
  local levels = { checked = vim.health.ok, unknown = vim.health.info }
  for _, buffer in ipairs(vim.fn.getbufinfo({ buflisted = 1, bufloaded = 1 })) do
    -- The report's own buffer has a name, but is not yet marked as no file.
    if vim.bo[buffer.bufnr].buftype == '' and buffer.bufnr ~= vim.api.nvim_get_current_buf() then
      local state, sentence = require('wordmend._status').of(buffer.bufnr)
      local name = buffer.name == '' and '[No Name]' or vim.fn.fnamemodify(buffer.name, ':~:.')
      local report = levels[state] or vim.health.warn
      report(('%s: %s'):format(name, sentence))
    end
  end
end

function M.check()
  vim.health.start('wordmend')
  if vim.fn.has('nvim-0.11') == 0 then
    return vim.health.error('Neovim 0.11 or later is needed')
  end
  check_server()
  local clients = vim.lsp.get_clients({ name = 'wordmend' })
  vim.iter(clients):each(describe)
  if #clients == 0 then
    local advice = "Call vim.lsp.enable('wordmend'), and open a file."
    vim.health.warn('The server is not running', advice)
  else
    check_buffers()
  end
end

return M
