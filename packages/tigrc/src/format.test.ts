import { expect, test } from "vitest";
import { parse, stringify, tigrc } from "./index.js";

test.for([
  ["the last command wins", "set mouse = no\nset Mouse = yes", { mouse: "yes" }],
  ["a rejected command overrides nothing", "set tab-size = 4\nset tab-size = 0", { "tab-size": [4, 0] }],
  ["a layout discards column settings", "set log-view-text = no\nset log-view = text", { "log-view": "text" }],
  [
    "column settings add up",
    "set main-view-id = yes,color\nset main-view-id = no",
    { "main-view-id": ["yes,color", "no"] },
  ],
  [
    "a layout for a newer tig keeps the older",
    "set tree-view = id\nset tree-view = committer",
    { "tree-view": ["id", "= committer"] },
  ],
  [
    "only double quotes are delimiters",
    "set diff-highlight = 'x'\nset truncation-delimiter = \"1\"",
    { "diff-highlight": "'x'", "truncation-delimiter": "1" },
  ],
  ["a glued = is read as meant", "SET tab-size=4", { "tab-size": 4 }],
  ["# cuts inside quotes", 'bind main x !echo "a # b"', { bind: { main: { x: '!echo "a' } } }],
  ["a comment's backslash swallows a line", "# c \\\nset mouse = yes", {}],
])("%s", ([, text, tig]) => {
  expect(parse(text)).toEqual({ tig });
});

test("full types are tig's option types", () => {
  expect(parse("set mouse = 1\nset tab-size = 04\nset log-options = -p -m", { types: "full" })).toEqual({
    tig: { mouse: true, "tab-size": 4, "log-options": ["-p", "-m"] },
  });
});

test("output is aligned, and takes keys in either spelling", () => {
  const tig = {
    mouse: true,
    "main-view": ["id", "commit-title"],
    bind: { main: { gg: "quit", "<C-f>": "edit" }, generic: { space: "next" } },
  };
  expect(stringify({ tig })).toBe(
    "set mouse     = true\nset main-view = id commit-title\n\nbind main    gg      quit\nbind main    <C-f>   edit\nbind generic <Space> next\n",
  );
});

test("an overridden command stays as a comment", () => {
  expect(tigrc.stringify(tigrc.parse("set mouse = no # old\nset mouse = yes\n").document).text).toBe(
    "# set mouse = no # old\nset mouse = yes\n",
  );
});
