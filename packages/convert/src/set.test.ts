import { describe, expect, test } from "vitest";
import { set, unset } from "./index.js";

// Each case: given, path, value (or nothing, to unset), expected.
const CASES = {
  pom: [
    ["[a]\nk   =   `x`\n", "a.k", "y z", "[a]\nk   =   `y z`\n"],
    ["[a]\nk=1\n\n# on b\n[b]\nk=2\n", "a.n", "3", "[a]\nk=1\nn=3\n\n# on b\n[b]\nk=2\n"],
    ["v = x\n", "v", "18", 'v = "18"\n'],
    ["# confshift: list\np = 80, 443\n", "p[1]", "8443", "# confshift: list\np = 80, 8443\n"],
    ["a = 1\n# confshift: null\nb =\nc = 3", "b", undefined, "a = 1\nc = 3"],
  ],
  tigrc: [
    ["set tab-size\t= 8   # why\n", "tig.TAB_SIZE", "4", "set tab-size\t= 4   # why\n"],
    [
      "bind main    x   quit\ncolor id 1 2\n",
      "tig.bind.main.<C-f>",
      "edit",
      "bind main    x   quit\nbind main    <Ctrl-f> edit\ncolor id 1 2\n",
    ],
    ["set mouse = no\nsource theme\n", "tab-size", "4", "set mouse = no\nsource theme\n\nset tab-size = 4\n"],
    ["set diff-view-text = no\n", "tig.diff-view", "text", "set diff-view = text\nset diff-view-text = no\n"],
    ["set log-view-text = no\nset log-view = text\nset mouse = no\n", "tig.log-view", undefined, "set mouse = no\n"],
    ["set mouse = no\n# c\nset mouse = yes\nset pgrp = no\n", "tig.mouse", undefined, "# c\nset pgrp = no\n"],
  ],
  gitconfig: [
    ["[Core]\n    Editor = vi ; why\n", "core.editor", "a;b", '[Core]\n    Editor = "a;b" ; why\n'],
    ["[a]\n\tk = 1\n", "url.x.y.insteadOf", "z", '[a]\n\tk = 1\n\n[url "x.y"]\n\tinsteadOf = z\n'],
    ["[include]\n\tpath = a ; why\n", "include.path[1]", "b", "[include]\n\tpath = a ; why\n\tpath = b\n"],
    ["[color]\n\tui = auto\n", "color.ui", "true", "[color]\n\tui = true\n"],
    [
      '[tig "bind"]\n\tmain = x quit # why\n',
      "tig.bind.main.Period",
      "edit",
      '[tig "bind"]\n\tmain = x quit # why\n\tmain = . edit\n',
    ],
    [
      '[tig "bind"]\n\tmain = x quit\n\tmain = y edit\n',
      "tig.bind.main.x",
      undefined,
      '[tig "bind"]\n\tmain = y edit\n',
    ],
  ],
  json: [
    ['{\n\t"a": 1.50,\n\t"b": [1,2]\n}', "c.d", "x", '{\n\t"a": 1.50,\n\t"b": [1,2],\n\t"c": {\n\t\t"d": "x"\n\t}\n}'],
    ['{"a":"1"}', "a", "2", '{"a":"2"}'],
    ['{ "a": [1, 2, 3] }', "a[1]", undefined, '{ "a": [1, 3] }'],
  ],
  jsonc: [
    ['{\n  "a": 1, // why\n}\n', "b", "true", '{\n  "a": 1, // why\n  "b": true,\n}\n'],
    ['{\n  "a": 1, // why\n  "b": 2\n}\n', "b", undefined, '{\n  "a": 1 // why\n}\n'],
  ],
  yaml: [
    ["db:\n    host: 'a'   # why\n", "db.host", "b", "db:\n    host: 'b'   # why\n"],
    ["db:\n    host: a\nlast: 1\n", "db.tls.mode", "off", 'db:\n    host: a\n    tls:\n        mode: "off"\nlast: 1\n'],
    ["mode: 0644\n", "mode", "0755", "mode: 0755\n"],
    ["a: no\n", "a", "yes", "a: yes\n"],
    ["xs:\n- a\n- b\n", "xs[2]", "c", "xs:\n- a\n- b\n- c\n"],
    ["xs:\n  - a: 1\n    b: 2\n", "xs[0].a", undefined, "xs:\n  - b: 2\n"],
  ],
  toml: [
    ["[a]\nk   = 'x'  # why\n", "a.k", "y", "[a]\nk   = 'y'  # why\n"],
    ["top = 1\n\n[a]\nk = 1\n", "next", "2.0", "top = 1\nnext = 2.0\n\n[a]\nk = 1\n"],
    ["mask = 0xFF\n", "mask", "0x10", "mask = 0x10\n"],
    ["due = 2031-04-05\n", "due", "2032-01-01", "due = 2032-01-01\n"],
    ["t = { a = 1, b = 2 }\n", "t.a", undefined, "t = { b = 2 }\n"],
  ],
  ini: [
    ["[*.{js,ts}]\nindent_size = tab\n", '"*.{js,ts}".indent_size', "2", "[*.{js,ts}]\nindent_size = 2\n"],
    ["a=1\r\n[s]\r\nk=2\r\n", "b", "x", "a=1\r\nb=x\r\n[s]\r\nk=2\r\n"],
    ["[o]\nx =\n    a>=8\n", "o.y", "1", "[o]\nx =\n    a>=8\ny = 1\n"],
    ["x =\n    a\n    b\ny = 1\n", "x", "c", "x = c\ny = 1\n"],
    ["x =\n    a\n", "x", "\na\nb", "x =\n    a\n    b\n"],
    ["x = a \\\n  --port=80\ny = 1\n", "x", undefined, "y = 1\n"],
    ["; c\nk = 1\nj = 2\n", "k", undefined, "; c\nj = 2\n"],
  ],
};

describe.for(Object.entries(CASES))("%s", ([from, cases]) => {
  test.for(cases)("%j: %s", ([given, path, value, expected]) => {
    const { source } = value === undefined ? unset(given, path, { from }) : set(given, path, value, { from });
    expect(source?.text).toBe(expected);
  });
});

test("a value that tig would reject is set, with a warning", () => {
  const { source, diagnostics } = set("", "tig.mouse", "on", { from: "tigrc" });
  expect([source.text, diagnostics]).toMatchObject([
    "set mouse = on\n",
    [{ code: "tig-bad-value", severity: "warning" }],
  ]);
});

test.for([
  ["toml", "lto = true\n", "lto", "ture", "value-changed"],
  ["ini", "url = http://x/#old\n", "url", "http://y/", "doubtful-line"],
  ["gitconfig", "[core]\nk = 1\n", "core.auto_crlf", "true", "respelled"],
])("%s: %j warns on setting %s", ([from, given, path, value, code]) => {
  expect(set(given, path, value, { from }).diagnostics).toMatchObject([{ code, severity: "warning" }]);
});

test.for([
  ["yaml", "l:\n  - a # one\n  - b # two\n", '["b"]', "l:\n  - b # two\n"],
  ["yaml", "l:\n  - a # one\n  - b # two\n", '["z", "a"]', "l:\n  - z\n  - a # one\n"],
  ["toml", "l = [\n  1, # one\n  2, # two\n]\n", "[2, 3]", "l = [\n  2, # two\n  3,\n]\n"],
])("%s: in %j, comments stay with their items when the list becomes %s", ([from, given, list, expected]) => {
  expect(set(given, "l", list, { from, type: "json" }).source.text).toBe(expected);
});

test("a type overrides the reading of the value", () => {
  const typed = (text, type) => set('a = "x"\n', "a", text, { from: "toml", type }).source?.text;
  expect([typed("5", "integer"), typed("5", "float"), typed("[1]", "json"), typed("x", "boolean")]).toEqual([
    "a = 5\n",
    "a = 5.0\n",
    "a = [1]\n",
    undefined,
  ]);
});

test.for([
  ["yaml", "a: &x {k: 1}\nb: *x\n", "b.k", "2", /alias/],
  ["yaml", "a: &x {k: 1}\nb: *x\n", "a.k", "2", /b\.k|alias/],
  ["json", '{"a": 1}', "a.b", "2", /cannot be set/],
  ["json", '{"editor.fontSize": 14}', "editor.fontSize", "16", /dots in it/],
  ["ini", "[*]\n[*.md]\nk = 1\n", "*.md.j", "2", /dots in it/],
  ["gitconfig", "[user]\nname = A\n", "user", "x", /is a section/],
  ["tigrc", "", "tig.bind.main.x", "!echo #", /cannot hold #/],
])("%s: %j refuses %s", ([from, given, path, value, cause]) => {
  const { source, diagnostics } = set(given, path, value, { from });
  expect(source).toBeUndefined();
  expect(diagnostics[0].message).toMatch(cause);
});
