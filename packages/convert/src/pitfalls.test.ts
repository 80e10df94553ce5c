import { formatPath } from "@confshift/core";
import { expect, test } from "vitest";
import { convert, set } from "./index.js";

const run = (text, from, to) => convert(text, { from, to, indent: to === "json" ? 0 : undefined });

test.for([
  {
    name: "a big integer keeps its digits",
    from: "json",
    to: "toml",
    given: '{"id": 9007199254740993}',
    expect: "id = 9007199254740993\n",
  },
  {
    name: "a big integer is read exactly",
    from: "yaml",
    to: "json",
    given: "id: 9007199254740993",
    expect: '{"id":9007199254740993}\n',
  },
  {
    name: "an integer gains no exponent",
    from: "json",
    to: "yaml",
    given: '{"bytes": 4200000}',
    expect: "bytes: 4200000\n",
  },
  {
    name: "a float stays one in TOML",
    from: "toml",
    to: "toml",
    given: "gain = 2.0\nzero = -0.0",
    expect: "gain = 2.0\nzero = -0.0\n",
  },
  {
    name: "a float stays one in JSON",
    from: "toml",
    to: "json",
    given: "gain = 2.0",
    expect: '{"gain":2.0}\n',
  },
  {
    name: "a float stays one in YAML",
    from: "toml",
    to: "yaml",
    given: "gain = 2.0",
    expect: "gain: 2.0\n",
  },
  {
    name: "a string keeps its type",
    from: "json",
    to: "yaml",
    given: '{"a": "off", "b": "2031-04-05", "c": "1:30"}',
    expect: 'a: "off"\nb: "2031-04-05"\nc: "1:30"\n',
  },
  {
    name: "dates stay in TOML",
    from: "toml",
    to: "toml",
    given: "due = 2031-04-05\nat = 07:32:00.123456789",
    expect: "due = 2031-04-05\nat = 07:32:00.123456789\n",
  },
  {
    name: "an empty table stays",
    from: "toml",
    to: "json",
    given: "[a]\n[b]\nk = []",
    expect: '{"a":{},"b":{"k":[]}}\n',
  },
  {
    name: "keys keep their order",
    from: "yaml",
    to: "toml",
    given: 'zed: 1\n"10": 2\n"2": 3',
    expect: "zed = 1\n10 = 2\n2 = 3\n",
  },
  {
    name: "integer-like keys keep their order",
    from: "toml",
    to: "json",
    given: "zed = 1\n10 = 2\n2 = 3",
    expect: '{"zed":1,"10":2,"2":3}\n',
  },
  {
    name: "the last comment stays",
    from: "yaml",
    to: "toml",
    given: "mode: fast\n# mode: slow",
    expect: 'mode = "fast"\n# mode: slow\n',
  },
  {
    name: "own keys win, then the first merge",
    from: "yaml",
    to: "json",
    given: "p: &p {m: 1, x: 1}\nq: &q {x: 2, y: 2}\nr: {m: 9, <<: [*p, *q]}",
    expect: '{"p":{"m":1,"x":1},"q":{"x":2,"y":2},"r":{"m":9,"x":1,"y":2}}\n',
  },
  {
    name: "later documents stay",
    from: "yaml",
    to: "json",
    given: "n: 1\n---\nn: 2",
    expect: '[{"n":1},{"n":2}]\n',
  },
  {
    name: "a stream stays a stream",
    from: "yaml",
    to: "yaml",
    given: "k: 1\n---\nk: 2",
    expect: "k: 1\n---\nk: 2\n",
  },
  {
    name: "comments alone make no document",
    from: "yaml",
    to: "json",
    given: "a\n...\n# none\n...\nb",
    expect: '["a","b"]\n',
  },
  {
    name: "a subsection keeps its dots",
    from: "gitconfig",
    to: "json",
    given: '[branch "rel-4.2"]\nremote = up',
    expect: '{"branch":{"rel-4.2":{"remote":"up"}}}\n',
  },
  {
    name: "a repeated key keeps every value",
    from: "gitconfig",
    to: "json",
    given: '[remote "up"]\nfetch = one\nfetch = two',
    expect: '{"remote":{"up":{"fetch":["one","two"]}}}\n',
  },
  {
    name: "a quoted ; is text",
    from: "gitconfig",
    to: "json",
    given: '[alias]\na = "x; y # z"',
    expect: '{"alias":{"a":"x; y # z"}}\n',
  },
  {
    name: "an INI section keeps its dots",
    from: "ini",
    to: "json",
    given: "[*.{js,ts}]\nk = 1\nk = 2",
    expect: '{"*.{js,ts}":{"k":[1,2]}}\n',
  },
])("$name", ({ from, to, given, expect: expected }) => {
  expect(run(given, from, to).text).toBe(expected);
});

test("a date becomes a string in JSON, with a warning", () => {
  const { text, diagnostics } = run("due = 2031-04-05", "toml", "json");
  expect(text).toBe('{"due":"2031-04-05"}\n');
  expect(diagnostics).toMatchObject([{ code: "value-changed", severity: "warning", path: ["due"] }]);
});

test("a root key stays at the root in TOML", () => {
  const { text } = run('{"sub": [{"k": 1}], "top": 3}', "json", "toml");
  expect(run(text, "toml", "json").text).toBe('{"sub":[{"k":1}],"top":3}\n');
});

test("each null that TOML cannot hold is named", () => {
  const { text, diagnostics } = run('{"proxy": null, "xs": [1, null]}', "json", "toml");
  expect(text).toBeUndefined();
  expect(diagnostics.map(({ path }) => formatPath(path))).toEqual(["proxy", "xs[1]"]);
});

test.for([
  {
    name: "a root list in TOML",
    from: "json",
    to: "toml",
    given: "[4, 5]",
    says: /`wrap/,
  },
  {
    name: "data with no tig key in a tigrc",
    from: "json",
    to: "tigrc",
    given: '{"tab-size": 4}',
    says: /`wrap: "tig"`/,
  },
  {
    name: "a # in a tigrc",
    from: "gitconfig",
    to: "tigrc",
    given: '[tig "bind"]\nmain = "Z !echo a#b"',
    says: /cannot hold #/,
  },
  {
    name: "a date that does not exist",
    from: "toml",
    to: "json",
    given: "d = 2023-02-30",
    says: /2023-02-30/,
  },
  {
    name: "two %YAML directives",
    from: "yaml",
    to: "json",
    given: "%YAML 1.2\n%YAML 1.2\n---\n",
    says: /only one/,
  },
  {
    name: "Maven's pom.xml",
    from: "pom",
    to: "json",
    given: '<?xml version="1.0"?>\n<project/>',
    says: /Maven/,
  },
])("$name is refused", ({ from, to, given, says }) => {
  const { text, diagnostics } = run(given, from, to);
  expect(text).toBeUndefined();
  expect(`${diagnostics[0].message} ${diagnostics[0].suggestion}`).toMatch(says);
});

test("an edit re-indents nothing", () => {
  expect(set("db:\n    port: 1   # dev", "db.port", "2", { from: "yaml" }).source.text).toBe(
    "db:\n    port: 2   # dev",
  );
});
