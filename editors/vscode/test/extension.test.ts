// The parts of the extension that need no editor.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { test } from "node:test";
import { carrySwitches } from "../pane/switches";
import { serverCommand } from "../src/command";
import { toggleComments } from "../src/comments";

const HEAD = ["%x A", "%%", "first ;"];

void test("a rule that is commented out is accepted by flex, and comes back as it was", () => {
  for (const rules of [
    ["[a-z]+  return 1;"],
    ['"*/"  BEGIN 0; /* why */', String.raw`"/*/"|\*\/|/\*  ;`],
    ["<A>{", "\tx {", "", "\t\tf(); // why", "\t}", "}"],
    ["a |", "b ;"],
  ]) {
    const commented = toggleComments(HEAD, rules) ?? [];
    const input = [...HEAD, ...commented, "last ;", ""].join("\n");
    const flex = spawnSync("flex", ["-t"], { input, encoding: "utf8" });
    assert.deepEqual([flex.status, flex.stderr], [0, ""], input);
    assert.match(flex.stdout, /#define YY_NUM_RULES 3\n/, input);
    assert.deepEqual(toggleComments(HEAD, commented), rules);
  }
});

void test("other comments are left to the editor", () => {
  assert.equal(toggleComments([], ["D [0-9]"]), undefined);
  assert.equal(toggleComments([...HEAD, "%%"], ["int n;"]), undefined);
  assert.equal(toggleComments(HEAD, ["  // f();"]), undefined);
  assert.deepEqual(toggleComments([], ["/* D [0-9] */"]), ["D [0-9]"]);
});

void test("the server's path may be relative to the workspace or the home folder", () => {
  const folder = resolve("work");
  const built = resolve(folder, "target/lsp");
  assert.equal(serverCommand("lex-posix-lsp", folder), "lex-posix-lsp");
  for (const setting of ["target/lsp", "./target/lsp", "${workspaceFolder}/target/lsp", built]) {
    assert.equal(serverCommand(setting, folder), built);
  }
  assert.equal(serverCommand("~/bin/lsp", undefined), resolve(homedir(), "bin/lsp"));
});

void test("a chosen condition stays with its token while the sample is edited", () => {
  const switches = [0, 4].map((at) => ({ at, from: "INITIAL", to: "A" }));
  const places = (after: string) => carrySwitches(switches, "'ab 'c", after).map(({ at }) => at);
  assert.deepEqual(places("'ab 'cd"), [0, 4]);
  assert.deepEqual(places("'aéb 'c"), [0, 6]);
  assert.deepEqual(places("'ab c"), [0]);
  assert.deepEqual(places("other"), []);
});
