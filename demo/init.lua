-- The whole configuration of `make demo`. Only the next two statements are needed in your own.
local checkout = vim.fs.dirname(vim.fs.dirname(debug.getinfo(1, 'S').source:sub(2)))
vim.opt.runtimepath:append(vim.fs.joinpath(checkout, 'editors/neovim'))
vim.lsp.enable('wordmend')

vim.diagnostic.config({ virtual_text = { current_line = true } })
vim.o.signcolumn = 'yes'
