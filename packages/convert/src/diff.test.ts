import { createSource, locate } from "@confshift/core";
import { expect, test } from "vitest";
import { diff } from "./index.js";

const compare = (files) => diff(...Object.entries(files).map(([name, text]) => createSource(text, name))).differences;

test("differences have their kind, path and both locations", () => {
  const found = compare({ "a.yaml": "x: 1.50\ngone: 1\nn: 2\n", "b.toml": "n = 2.0\nx = 1.5\nnew = 1\n" });
  const lineOf = (node) => node && locate(node.span).line;
  expect(found.map(({ kind, path, before, after }) => [kind, ...path, lineOf(before), lineOf(after)])).toEqual([
    ["removed", "gone", 2, undefined],
    ["changed", "n", 3, 1],
    ["added", "new", undefined, 3],
  ]);
});

test.for([
  { "a.gitconfig": '[Core]\nBare\nn = "1"', "b.gitconfig": "[core]\nn = 1\nbare = true" },
  { "a.tigrc": "bind main <C-f>g quit", "b.gitconfig": '[tig "bind"]\nmain = <Ctrl-f>g  quit' },
  { "a.tigrc": "set mouse = yes", "b.toml": "tig.mouse = true" },
  { "a.tigrc": "bind main gg quit", "b.yaml": "tig: {bind: {main: {gg: quit}}}" },
])("%j mean the same", (files) => {
  expect(compare(files)).toEqual([]);
});

test("a YAML tag counts", () => {
  expect(compare({ "a.yaml": "k: !Ref x", "b.yaml": "k: !Sub x" })).toHaveLength(1);
});

test("the case of a bound key counts, in git config too", () => {
  expect(compare({ "a.tigrc": "bind main g quit", "b.gitconfig": '[tig "bind"]\nmain = G quit' })).toHaveLength(2);
});
