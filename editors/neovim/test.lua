-- Drives the lex-posix-lsp on PATH with the set-up that docs/editors.md gives. From the repository's root:
--     nvim --clean --headless -l editors/neovim/test.lua
-- An error ends Neovim with status 1.

local PATIENCE_MS = 30000

local function wait_for(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 10), "waited in vain for " .. what)
end

local function assert_equal(actual, expected)
  assert(vim.deep_equal(actual, expected), ("expected %s, got %s"):format(vim.inspect(expected), vim.inspect(actual)))
end

local function assert_contains(text, part)
  assert(text:find(part, 1, true), ("expected %q in %q"):format(part, text))
end

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

local function open(name, text)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  vim.fn.writefile(text, folder .. "/" .. name)
  vim.cmd.edit({ folder .. "/" .. name, bang = true })
  wait_for("the server in " .. name, function() return #vim.lsp.get_clients({ bufnr = 0 }) == 1 end)
end

local function move_to(line, text)
  vim.api.nvim_win_set_cursor(0, { line, assert(lines()[line]:find(text, 1, true)) - 1 })
end

local function ask(method)
  local client = vim.lsp.get_clients({ bufnr = 0 })[1]
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local reply = assert(client:request_sync(method, params, PATIENCE_MS, 0))
  assert_equal(reply.err, nil)
  return reply.result
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

--- The buffer's one error must be `{DIGT}` on this line, and its quick fix `{DIGIT}`.
local function mend_spelling(line)
  wait_for("an error", function() return #errors() > 0 end)
  assert_equal(#errors(), 1)
  local found, before = errors()[1], lines()[line]
  assert_contains(found.message, "DIGT")
  assert_equal(found.lnum + 1, line)
  assert_equal(before:sub(found.col + 1, found.end_col), "{DIGT}")
  move_to(line, "DIGT")
  vim.lsp.buf.code_action({ apply = true })
  wait_for("the fix to clear the error", function() return #errors() == 0 end)
  assert_equal(lines()[line], (before:gsub("DIGT", "DIGIT")))
end

local function rename(name)
  local before = vim.b.changedtick
  vim.lsp.buf.rename(name)
  wait_for("the rename to " .. name, function() return vim.b.changedtick ~= before end)
end

assert(vim.fn.executable("lex-posix-lsp") == 1, "lex-posix-lsp is not on PATH")
local page = table.concat(vim.fn.readfile("docs/editors.md"), "\n")
assert(load((assert(page:match("```lua\n(.-)```"), "docs/editors.md has no set-up for Neovim"))))()
vim.o.swapfile = false

open("scan.l", {
  "DIGIT [0-9]",
  "%x NOTE",
  "%%",
  '"😀"{DIGT}+  return 1;',
  '"#"          { BEGIN(NOTE); puts("NOTE"); /* NOTE */ }',
  "<NOTE>.|\\n  BEGIN(INITIAL);",
})
mend_spelling(4)

move_to(4, "DIGIT")
assert_contains(ask("textDocument/hover").contents.value, "[0-9]")
assert_equal(vim.tbl_map(function(item) return item.label end, ask("textDocument/completion")), { "DIGIT" })
vim.lsp.buf.definition()
wait_for("the jump to DIGIT", function() return vim.deep_equal(vim.api.nvim_win_get_cursor(0), { 1, 0 }) end)

move_to(2, "NOTE")
rename("REMARK")
assert_equal(lines(), {
  "DIGIT [0-9]",
  "%x REMARK",
  "%%",
  '"😀"{DIGIT}+  return 1;',
  '"#"          { BEGIN(REMARK); puts("NOTE"); /* NOTE */ }',
  "<REMARK>.|\\n  BEGIN(INITIAL);",
})

open("main.rs", {
  "const DIGIT: u8 = 0;",
  "lex_runtime::lex! {<",
  "DIGIT [0-9]",
  "%%",
  "{DIGT}+  return 1;",
  ">}",
})
mend_spelling(5)
move_to(1, "DIGIT")
assert_equal(ask("textDocument/hover"), nil)
move_to(5, "DIGIT")
rename("FIGURE")
assert_equal(lines(), {
  "const DIGIT: u8 = 0;",
  "lex_runtime::lex! {<",
  "FIGURE [0-9]",
  "%%",
  "{FIGURE}+  return 1;",
  ">}",
})

io.stdout:write("Neovim: ok\n")
