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
  {
    name: "git's case and bare keys",
    "a.gitconfig": '[Core]\nBare\nn = "1"',
    "b.gitconfig": "[core]\nn = 1\nbare = true",
  },
  {
    name: "a key's spellings",
    "a.tigrc": "bind main <C-f>g quit",
    "b.gitconfig": '[tig "bind"]\nmain = <Ctrl-f>g  quit',
  },
  { name: "tig's booleans", "a.tigrc": "set mouse = yes", "b.toml": "tig.mouse = true" },
  { name: "a key in tig's spelling", "a.tigrc": "bind main gg quit", "b.yaml": "tig: {bind: {main: {gg: quit}}}" },
  {
    name: "an area's two names",
    "a.tigrc": 'color "+" red blue',
    "b.json": '{"tig": {"color": {"diff-add": "red blue"}}}',
  },
  {
    name: "the order of settings on one side of a source",
    "a.tigrc": "set mouse = no\nset pgrp = no\nsource t",
    "b.tigrc": "set pgrp = no\nset mouse = no\nsource t",
  },
])("$name make no difference", ({ name: _, ...files }) => {
  expect(compare(files)).toEqual([]);
});

test.for([
  {
    name: "an include",
    "a.gitconfig": "[user]\nname = A\nemail = e\n[include]\npath = w",
    "b.gitconfig": "[user]\nname = A\n[include]\npath = w\n[user]\nemail = e",
    expect: { path: ["user", "email"], movedPast: ["include", "path"] },
  },
  {
    name: "a source",
    "a.tigrc": "set mouse = no\nsource t",
    "b.pom": "[tig]\nsource = t\nmouse = no",
    expect: { path: ["tig", "mouse"], movedPast: ["tig", "source"] },
  },
  {
    name: "a key that tig takes from git",
    "a.gitconfig": "[core]\nabbrev = 9\n[tig]\nid-width = 5",
    "b.gitconfig": "[tig]\nid-width = 5\n[core]\nabbrev = 9",
    expect: { path: ["tig", "id-width"], movedPast: ["core", "abbrev"] },
  },
])("a move past $name is a difference", ({ name: _, expect: move, ...files }) => {
  expect(compare(files)).toMatchObject([{ kind: "changed", ...move }]);
});

test("a reference is not the text of its letters, where both files can tell them apart", () => {
  expect(compare({ "a.env": "A=$X\nB=$X", "b.env": `A='$X'\nB="$X"` })).toMatchObject([{ path: ["A"] }]);
  expect(compare({ "a.env": "A=$X", "b.json": '{"A": "$X"}' })).toEqual([]);
});

test("a YAML tag counts", () => {
  expect(compare({ "a.yaml": "k: !Ref x", "b.yaml": "k: !Sub x" })).toHaveLength(1);
});

test("the case of a bound key counts, in git config too", () => {
  expect(compare({ "a.tigrc": "bind main g quit", "b.gitconfig": '[tig "bind"]\nmain = G quit' })).toHaveLength(2);
});
