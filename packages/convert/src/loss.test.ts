import { locate } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { NESTING_FORMATS, treeOf } from "#support/formats.js";
import { convert } from "./index.js";

// The severities under the default, the lossy and the strict policy.
const UNWRITABLE = ["error", "warning", "error"];
const CHANGED = ["warning", "warning", "error"];
const COMMENTS = ["note", "note", "error"];

describe.for([
  { name: "a null in TOML", given: "a: 1\nb: ~", from: "yaml", to: "toml", code: "unwritable", severities: UNWRITABLE },
  {
    name: "inf in JSON",
    given: "a = 1\nb = inf",
    from: "toml",
    to: "json",
    code: "unwritable",
    severities: UNWRITABLE,
  },
  {
    name: "source in git config",
    given: "set mouse = 1\nsource x",
    from: "tigrc",
    to: "gitconfig",
    code: "unwritable",
    severities: UNWRITABLE,
  },
  {
    name: "a line break in a unit",
    given: 'Unit:\n  Description: "a\\nb"',
    from: "yaml",
    to: "ini:systemd",
    code: "unwritable",
    severities: UNWRITABLE,
  },
  { name: "a YAML tag", given: "a: 1\nb: !x 2", from: "yaml", to: "json", code: "tag-dropped", severities: CHANGED },
  {
    name: "a duplicate key",
    given: '{"a": 1,\n"a": 2}',
    from: "json",
    to: "yaml",
    code: "duplicate-key",
    severities: CHANGED,
  },
  {
    name: "a line that tig skips",
    given: "set mouse = 1\nnonsense",
    from: "tigrc",
    to: "pom",
    code: "tig-skipped-line",
    severities: CHANGED,
  },
  {
    name: "settings grouped across a source",
    given: "bind main a quit\nsource x\nbind main b quit",
    from: "tigrc",
    to: "pom",
    code: "order-changed",
    severities: CHANGED,
  },
  {
    name: "bindings grouped across an unbind",
    given: "bind main b quit\nbind generic a none\nbind main a quit",
    from: "tigrc",
    to: "pom",
    code: "order-changed",
    severities: CHANGED,
  },
  {
    name: "keys grouped across an include",
    given: "[a] x = 1\n[include] path = p\n[a] y = 2",
    from: "gitconfig",
    to: "pom",
    code: "order-changed",
    severities: CHANGED,
  },
  {
    name: "other keys in a tigrc",
    given: "tig.mouse = 1\nother = 2",
    from: "pom",
    to: "tigrc",
    code: "keys-dropped",
    severities: CHANGED,
  },
  { name: "nesting in .env", given: "db:\n  host: x", from: "yaml", to: "env", code: "respelled", severities: CHANGED },
  {
    name: "a key that Python cannot spell",
    given: "s:\n  a=b: x",
    from: "yaml",
    to: "ini:python",
    code: "respelled",
    severities: CHANGED,
  },
  {
    name: "a keyword that PHP has in quotes",
    given: 'a = 1\nb = "Off"',
    from: "ini:php",
    to: "json",
    code: "value-changed",
    severities: CHANGED,
  },
  {
    name: "comments in JSON",
    given: "a = 1\n# one\n# two",
    from: "pom",
    to: "json",
    code: "comments-dropped",
    severities: COMMENTS,
  },
])("$name", ({ given, from, to, code, severities }) => {
  test.for(["default", "lossy", "strict"].map((loss, index) => [loss, severities[index]]))(
    "under the %s policy is one %s, on its line",
    ([loss, severity]) => {
      const { text, diagnostics } = convert(given, { from, to, loss });
      expect(diagnostics.map((found) => [found.code, found.severity, locate(found.span).line])).toEqual([
        [code, severity, 2],
      ]);
      expect(text === undefined).toBe(severity === "error");
    },
  );
});

test("without hints, what will read back differently is named", () => {
  const { text, diagnostics } = convert('{"ports": [80, 443]}', { from: "json", to: "pom", hints: false });
  expect(text).toBe("ports = 80, 443\n");
  expect(diagnostics).toMatchObject([{ code: "hint-omitted", severity: "warning", path: ["ports"] }]);
});

test("a hint that no longer fits is a warning, and its line is read as written", () => {
  const { text, diagnostics } = convert("# confshift: null\na = 5\n", { from: "pom", to: "yaml" });
  expect(text).toBe("a: 5\n");
  expect(diagnostics).toMatchObject([{ code: "stale-hint", severity: "warning" }]);
});

test.for([
  ["safe", '{"a":18,"b":"18","c":"007","d":"1.10","e":"yes","f":"x, 2","g":"0x1F","h":true}'],
  ["full", '{"a":18,"b":"18","c":"007","d":1.10,"e":true,"f":["x",2],"g":31,"h":true}'],
  ["none", '{"a":"18","b":"18","c":"007","d":"1.10","e":"yes","f":"x, 2","g":"0x1F","h":"true"}'],
])("types %s", ([types, expected]) => {
  const pom = 'a = 18\nb = "18"\nc = 007\nd = 1.10\ne = yes\nf = x, 2\ng = 0x1F\nh = true';
  expect(convert(pom, { from: "pom", to: "json", types, indent: 0 }).text.trim()).toBe(expected);
});

describe("text stays text", () => {
  test.for(NESTING_FORMATS.filter((name) => name !== "json"))("no comment acts on the line below it in %s", (to) => {
    const input =
      '{"tig": {\n// ends in \\\n"tab-size": 4,\n// confshift: list\n"mouse": true /* a\u2028b\rset x = 1 */}}';
    const { text } = convert(input, { from: "jsonc", to });
    expect(convert(text, { from: to, to: "json", indent: 0 }).text).toBe('{"tig":{"tab-size":4,"mouse":true}}\n');
    expect(treeOf(text, to).entries[0].value.entries[1].value.comments.before[0].text).toBe(" confshift: list");
  });

  test.for([
    { bind: { main: { x: "!echo a\nbind main y quit" } } },
    { bind: { main: { "x quit\nbind main y": "quit" } } },
    { bind: { "main x": { y: "quit" } } },
    { color: { "a b": "red blue" } },
    { "diff-highlight": 'a" b' },
  ])("%j cannot become a command", (tig) => {
    for (const to of ["tigrc", "gitconfig"]) {
      expect(convert(JSON.stringify({ tig }), { from: "json", to }).diagnostics).toMatchObject([
        { code: "unwritable" },
      ]);
    }
  });

  test("a value that ends in a backslash does not join the next line", () => {
    const tigrc = convert('{"tig": {"log-options": "a\\\\", "mouse": true}}', { from: "json", to: "tigrc" }).text;
    expect(convert(tigrc, { from: "tigrc", to: "json", indent: 0 }).text).toBe(
      '{"tig":{"log-options":"a\\\\","mouse":true}}\n',
    );
  });
});

test("a note says once that export, and a reference, do not get from .env into JSON", () => {
  const notesFor = (to) =>
    convert('export A=1\nexport B="$A/x"\n', { from: "env", to }).diagnostics.map(({ message }) => message);
  expect(notesFor("env")).toEqual([]);
  expect(notesFor("json")).toEqual([expect.stringContaining("export"), expect.stringContaining("variable")]);
});

test("strict lets the allowed losses pass, and no others", () => {
  const options = { from: "yaml", to: "json", loss: "strict", allow: ["comments-dropped"] };
  expect(convert("a: 1 # why\n", options).text).toBeDefined();
  expect(convert("a: !x b\n", options).text).toBeUndefined();
  expect(() => convert("a: 1\n", { ...options, allow: "tag-dropped" })).toThrow("takes an array");
});
