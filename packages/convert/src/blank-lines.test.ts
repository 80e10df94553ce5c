import { expect, test } from "vitest";
import { set, unsetAll } from "./index.js";

test.for([
  ["yaml", "a: 1\n\nb:\n  c: 2\n\nd: 3\n", ["b"], "a: 1\n\nd: 3\n"],
  ["yaml", "a: 1\n\nb: 2\n\nc: 3\n\nd: 4\n", ["b", "c"], "a: 1\n\nd: 4\n"],
  ["yaml", "a: 1\n\nb: 2\nc: 3\n\nd: 4\n", ["b"], "a: 1\n\nc: 3\n\nd: 4\n"],
  ["toml", "a = 1\r\n\r\nb = 2\r\n\r\nc = 3\r\n", ["b"], "a = 1\r\n\r\nc = 3\r\n"],
  ["json", '{\n  "a": 1,\n\n  "b": 2,\n\n  "c": 3\n}', ["b"], '{\n  "a": 1,\n\n  "c": 3\n}'],
  ["json", '{\n  "a": 1,\n\n  "b": 2,\n\n  "c": 3\n}', ["b", "c"], '{\n  "a": 1\n}'],
  ["xml", "<r>\n  <a/>\n\n  <b/>\n\n  <c/>\n</r>", ["r.a", "r.c"], "<r>\n  <b/>\n</r>"],
  ["yaml", "- a: 1\n  b: 2\n\n  c: 3\n", ["[0].b"], "- a: 1\n\n  c: 3\n"],
  ["gitconfig", "[a]\n\tk = 1\n\n\tl = 2\n[b]\n\tk = 3\n", ["a.l"], "[a]\n\tk = 1\n\n[b]\n\tk = 3\n"],
  ["env", "A=1\n\nB=2\nC=3\n\nD=4\n", ["B", "C"], "A=1\n\nD=4\n"],
  ["gitconfig", "[a]\nk = 1\n\n[b]\nk = 2\n\n[c]\nk = 3\n", ["b"], "[a]\nk = 1\n\n[c]\nk = 3\n"],
  [
    "tigrc",
    "set mouse = no\n\nset tab-size = 4\n\nset wrap-lines = no\n",
    ["tab-size"],
    "set mouse = no\n\nset wrap-lines = no\n",
  ],
])("in %s, %j without %j has no spare blank line", ([from, given, paths, expected]) => {
  expect(unsetAll(given, paths, { from }).source.text).toBe(expected);
});

test.for([
  ["- a\n\n# why\n- b\n", "[]", "- a\n\n# why\n- b\n\n- x\n"],
  ["- a\n\n- b\n", "[1]", "- a\n\n- x\n\n- b\n"],
  ["- a\n- b\n\n- c\n- d\n", "[]", "- a\n- b\n\n- c\n- d\n- x\n"],
  ["- a\n", "[]", "- a\n- x\n"],
])("a new item in %j is set apart as the others are", ([given, path, expected]) => {
  expect(set(given, path, "x", { from: "yaml", insert: path !== "[]" }).source.text).toBe(expected);
});
