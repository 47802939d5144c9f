-- The whole configuration of `make demo`.
local checkout = vim.fs.dirname(vim.fs.dirname(debug.getinfo(1, 'S').source:sub(2)))
vim.opt.runtimepath:append(vim.fs.joinpath(checkout, 'editors/neovim'))
vim.g.wordmend_spell_keys = true
vim.lsp.config('wordmend', { settings = { wordmend = { autocorrect = true } } })
vim.lsp.enable('wordmend')
