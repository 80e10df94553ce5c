import { LIMITS } from "@confshift/core";
import { expect, test } from "vitest";
import { convert } from "./index.js";

const DEEP = 100_000;
const NESTING = /500 levels/;
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

test.for([
  { name: "nested JSON", from: "json", given: () => "[".repeat(DEEP), limit: NESTING },
  { name: "nested JSON Lines", from: "jsonl", given: () => "[".repeat(DEEP), limit: NESTING },
  { name: "nested YAML brackets", from: "yaml", given: () => "[".repeat(DEEP), limit: NESTING },
  { name: "nested YAML blocks", from: "yaml", given: () => "- ".repeat(DEEP), limit: NESTING },
  {
    name: "nested TOML arrays",
    from: "toml",
    given: () => `a = ${"[".repeat(DEEP)}${"]".repeat(DEEP)}`,
    limit: NESTING,
  },
  { name: "a long TOML key", from: "toml", given: () => `${"a.".repeat(DEEP)}a = 1`, limit: NESTING },
  { name: "a long POM key", from: "pom", given: () => `${"a.".repeat(DEEP)}a = 1`, limit: NESTING },
  {
    name: "a nested hint",
    from: "ini",
    given: () => `; confshift: nested\n[${"a.".repeat(DEEP)}a]\nk = 1`,
    limit: NESTING,
  },
  {
    name: "multiplying aliases",
    from: "yaml",
    given: () => `l0: &l0 x\n${lines(12, (level) => `l${level + 1}: &l${level + 1} [${`*l${level}, `.repeat(9)}]`)}`,
    limit: /aliases/,
  },
  { name: "a flood of values", from: "json", given: () => `[${"0,".repeat(LIMITS.values)}0]`, limit: /2000000 values/ },
  {
    name: "a flood of sections",
    from: "pom",
    given: () => lines(LIMITS.sections + 1, (n) => `[s${n}]\nk=1`),
    limit: /1000000 sections/,
  },
  {
    name: "a flood of tig commands",
    from: "gitconfig",
    given: () => `[tig]\n${"a=1\n".repeat(600_001)}`,
    limit: /tig commands/,
  },
  { name: "an oversized input", from: "pom", given: () => "#".repeat(LIMITS.inputSize + 1), limit: /16 MiB/ },
])("$name is refused by the name of its limit", ({ from, given, limit }) => {
  const expected = { code: "limit", severity: "error", message: expect.stringMatching(limit) };
  expect(convert(given(), { from, to: "json" }).diagnostics).toMatchObject([expected]);
});

test.for(["pom", "gitconfig", "json", "jsonc", "yaml", "toml", "ini"])(
  "the deepest accepted tree goes through %s",
  (via) => {
    const json = `${'{"a":'.repeat(LIMITS.depth)}1${"}".repeat(LIMITS.depth)}\n`;
    expect(convert(convert(json, { from: "json", to: via }).text, { from: via, to: "json", indent: 0 }).text).toBe(
      json,
    );
  },
);

test("hundreds of ordinary aliases are fine", () => {
  const yaml = `base: &base {a: 1}\n${lines(900, (index) => `k${index}: *base`)}`;
  expect(JSON.parse(convert(yaml, { from: "yaml", to: "json" }).text).k899).toEqual({ a: 1 });
});
