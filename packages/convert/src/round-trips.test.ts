import { createSource } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { NESTING_FORMATS, treeOf } from "#support/formats.js";
import { convert, diff } from "./index.js";

const TIGRC = `# Head of the file

# About tabs
set tab-size = 4 # Beside tabs
set mouse = true
set main-view-date-format = "%Y-%m-%d %H:%M"
set diff-options = -m --first-parent

# Vim keys
bind generic gg move-first-line
bind generic <Ctrl-f> move-page-down
bind status ! ?sh -c "git revert %(commit); echo 'done'"

color cursor black green bold
color status red default
color status.header cyan default
# Last line
`;
const COMMENTS = ["Head of the file", "About tabs", "Beside tabs", "Vim keys", "Last line"];
const pairs = NESTING_FORMATS.flatMap((from) => NESTING_FORMATS.map((to) => [from, to]));

describe("tig's settings", () => {
  test.for(pairs)("%s to %s and back", ([from, to]) => {
    const start = convert(TIGRC, { from: "tigrc", to: from }).text;
    const there = convert(start, { from, to });
    const back = convert(there.text, { from: to, to: from });
    expect([...there.diagnostics, ...back.diagnostics].filter(({ severity }) => severity !== "note")).toEqual([]);
    expect(convert(back.text, { from, to: "json" }).text).toBe(convert(TIGRC, { from: "tigrc", to: "json" }).text);
    if (from !== "json" && to !== "json") for (const comment of COMMENTS) expect(back.text).toContain(comment);
  });
});

describe("general data", () => {
  const data = `{"server": {"id": 9007199254740993, "gain": 2.0, "zip": "007", "count": "18", "on": "off",
    "ports": [80, 443], "one": ["a, b"], "none": [], "empty": {}, "text": "two\\nlines \\"q\\" # ;",
    "hosts": [{"name": "a"}, {"name": "b", "tags": [[1], []]}], "10": 1, "2": 2, "odd key.": true, "__proto__": 1}}`;
  test.for(pairs.filter((pair) => !pair.includes("tigrc")))("%s to %s", ([from, to]) => {
    const start = convert(data, { from: "json", to: from, loss: "strict" }).text;
    const there = convert(start, { from, to, loss: "strict" }).text;
    expect(convert(there, { from: to, to: "json" }).text).toBe(convert(data, { from: "json", to: "json" }).text);
    expect(diff(createSource(there, `a.${to}`), createSource(data, "b.json")).differences).toEqual([]);
  });
});

test("each comment stays with its setting", () => {
  const toml = "[a]\n# above x\nx = 1 # beside x\n\n# above y\ny = 2\n";
  for (const to of NESTING_FORMATS.filter((name) => name !== "json" && name !== "tigrc")) {
    const [x, y] = treeOf(convert(toml, { from: "toml", to }).text, to).entries[0].value.entries;
    const textsOf = ({ value: { comments } }) =>
      [...comments.before, comments.inline].flatMap((line) => (line === undefined ? [] : [line?.text]));
    expect(textsOf(x), to).toEqual([" above x", " beside x"]);
    expect(textsOf(y), to).toEqual([undefined, " above y"]);
  }
});

test.for(["pom", "gitconfig", "ini", "jsonl"])("a YAML stream comes back from %s as a stream", (via) => {
  const yaml = "kind: one\n---\nkind: two\n";
  expect(convert(convert(yaml, { from: "yaml", to: via }).text, { from: via, to: "yaml" }).text).toBe(yaml);
});

describe.for(["env", "properties"])("a flat map in %s", (format) => {
  const data = '{"NAME":"two words","PORT":80,"ZIP":"007","COUNT":"18","TEXT":"a\\nb # $c","NONE":""}\n';
  test.for(NESTING_FORMATS.filter((name) => name !== "tigrc" && name !== "json"))("comes back from %s", (via) => {
    const start = `# About it\n${convert(data, { from: "json", to: format, loss: "strict" }).text}`;
    const back = convert(convert(start, { from: format, to: via }).text, {
      from: via,
      to: format,
      loss: "strict",
    }).text;
    expect(back).toBe(start);
    expect(convert(back, { from: format, to: "json", indent: 0 }).text).toBe(data);
  });
});
