-- Drives the server from Neovim's own client, and prints what it saw as JSON.
local function run()
  local seen = {}
  local settings = { cubic = { severity = { ['degree-low'] = 'error' } } }
  local id = vim.lsp.start_client({
    cmd = { vim.env.NODE, 'dist/cubic.js', 'lsp', '--stdio' },
    settings = settings,
    flags = { debounce_text_changes = 0 },
    handlers = { ['window/showMessage'] = function(_, params) seen.message = params.message end },
  })
  vim.lsp.buf_attach_client(0, id)
  local client = vim.lsp.get_client_by_id(id)
  local function wait(condition) assert(vim.wait(60000, condition, 20), debug.traceback("timed out")) end
  local function ask(method, params) return client.request_sync(method, params, 60000, 0).result end
  local function here() return vim.lsp.util.make_position_params(0, 'utf-16') end
  wait(function() return client.initialized end)
  client.notify('workspace/didChangeConfiguration', { settings = settings })

  vim.fn.search('a -- A')
  wait(function()
    seen.hover = ask('textDocument/hover', here()).contents.value
    return not seen.hover:find('Still working')
  end)
  ask('workspace/executeCommand', ask('textDocument/codeLens', here())[1].command)
  wait(function() return seen.message ~= nil end)

  local renaming = ask('textDocument/rename', vim.tbl_extend('force', here(), { newName = 'α' }))
  vim.lsp.util.apply_workspace_edit(renaming, 'utf-16')
  seen.line = vim.api.nvim_get_current_line()
  vim.cmd('delete')
  -- Neovim sends a rename edit by edit, and a half-renamed text can have two errors too.
  wait(function()
    local errors = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
    return #errors == 2 and errors[1].message:find('α has 2 edges') ~= nil
  end)
  seen.diagnostic = vim.diagnostic.get(0)[1].message
  return seen
end

local ok, result = pcall(run)
io.stdout:write(vim.fn.json_encode(ok and result or { error = result }))
vim.cmd('qall!')
