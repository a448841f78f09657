-- Edits the open file as a user would, with the server's help, and saves it.

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain for ' .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

local function edit()
  await('a diagnostic', function() return #vim.diagnostic.get(0) == 1 end)

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.fn.search('totl')
  vim.lsp.buf.code_action()
  await('the quick fix', function() return line(2):find('total') and #vim.diagnostic.get(0) == 0 end)

  vim.lsp.buf.definition()
  await('the definition', function() return vim.fn.line('.') == 1 end)

  vim.lsp.buf.rename('größe')
  await('the new name', function() return line(2):find('größe') end)

  vim.lsp.buf.hover()
  await('the hover', function() return #vim.api.nvim_list_wins() == 2 end)
  local card = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  io.stdout:write(vim.api.nvim_buf_get_lines(card, 0, 1, true)[1])

  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format({})
  await('formatting', function() return line(1):find(' = ') end)
  vim.cmd('silent write')
end

local ok, failure = pcall(edit)
io.stderr:write(ok and '' or failure)
vim.cmd(ok and 'qall!' or 'cquit')
