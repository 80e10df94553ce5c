import { convert } from "@confshift/convert";
import { locate } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { FORMAT_NAMES, treeOf } from "../src/properties.js";

describe.for([
  ["a null in TOML", "a: 1\nb: ~", "yaml", "toml", "unwritable", ["error", "warning", "error"]],
  ["inf in JSON", "a = 1\nb = inf", "toml", "json", "unwritable", ["error", "warning", "error"]],
  [
    "source in git config",
    "set mouse = 1\nsource x",
    "tigrc",
    "gitconfig",
    "unwritable",
    ["error", "warning", "error"],
  ],
  ["a YAML tag", "a: 1\nb: !x 2", "yaml", "json", "tag-dropped", ["warning", "warning", "error"]],
  ["a duplicate key", '{"a": 1,\n"a": 2}', "json", "yaml", "duplicate-key", ["warning", "warning", "error"]],
  [
    "a line that tig skips",
    "set mouse = 1\nnonsense",
    "tigrc",
    "pom",
    "tig-skipped-line",
    ["warning", "warning", "error"],
  ],
  [
    "settings grouped across a source",
    "bind main a quit\nsource x\nbind main b quit",
    "tigrc",
    "pom",
    "order-changed",
    ["warning", "warning", "error"],
  ],
  [
    "bindings grouped across an unbind",
    "bind main b quit\nbind generic a none\nbind main a quit",
    "tigrc",
    "pom",
    "order-changed",
    ["warning", "warning", "error"],
  ],
  [
    "keys grouped across an include",
    "[a] x = 1\n[include] path = p\n[a] y = 2",
    "gitconfig",
    "pom",
    "order-changed",
    ["warning", "warning", "error"],
  ],
  [
    "other keys in a tigrc",
    "tig.mouse = 1\nother = 2",
    "pom",
    "tigrc",
    "keys-dropped",
    ["warning", "warning", "error"],
  ],
  ["comments in JSON", "a = 1\n# one\n# two", "pom", "json", "comments-dropped", ["note", "note", "error"]],
])("%s", ([, input, from, to, code, severities]) => {
  test.for(["default", "lossy", "strict"].map((loss, index) => [loss, severities[index]]))(
    "under the %s policy is one %s, on its line",
    ([loss, severity]) => {
      const { text, diagnostics } = convert(input, { from, to, loss });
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
  test.for(FORMAT_NAMES.filter((name) => name !== "json"))("no comment acts on the line below it in %s", (to) => {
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
