import { convert } from "@confshift/convert";
import { LIMITS } from "@confshift/core";
import { expect, test } from "vitest";
import { FORMAT_NAMES } from "../src/properties.js";

const DEEP = 100_000;
const laughs = Array.from({ length: 12 }, (_, level) => `l${level + 1}: &l${level + 1} [${`*l${level}, `.repeat(9)}]`);

test.for(
  [
    ["nested JSON", "json", "[".repeat(DEEP)],
    ["nested YAML brackets", "yaml", "[".repeat(DEEP)],
    ["nested YAML blocks", "yaml", "- ".repeat(DEEP)],
    ["nested TOML arrays", "toml", `a = ${"[".repeat(DEEP)}${"]".repeat(DEEP)}`],
    ["a long TOML key", "toml", `${"a.".repeat(DEEP)}a = 1`],
    ["a long POM key", "pom", `${"a.".repeat(DEEP)}a = 1`],
    ["a nested hint", "ini", `; confshift: nested\n[${"a.".repeat(DEEP)}a]\nk = 1`],
    ["multiplying aliases", "yaml", ["l0: &l0 x", ...laughs].join("\n")],
    ["a flood of tig commands", "gitconfig", `[tig]\n${"a=1\n".repeat(600_001)}`],
    ["an oversized input", "pom", "#".repeat(LIMITS.inputSize + 1)],
  ].map(([name, from, text]) => ({ name, from, text })),
)("$name is refused at the limit", ({ from, text }) => {
  expect(convert(text, { from, to: "json" }).diagnostics).toMatchObject([{ code: "limit", severity: "error" }]);
});

test.for(FORMAT_NAMES.filter((name) => name !== "tigrc"))("the deepest accepted tree goes through %s", (via) => {
  const json = `${'{"a":'.repeat(LIMITS.depth)}1${"}".repeat(LIMITS.depth)}\n`;
  expect(convert(convert(json, { from: "json", to: via }).text, { from: via, to: "json", indent: 0 }).text).toBe(json);
});

test("hundreds of ordinary aliases are fine", () => {
  const yaml = `base: &base {a: 1}\n${Array.from({ length: 900 }, (_, index) => `k${index}: *base\n`).join("")}`;
  expect(JSON.parse(convert(yaml, { from: "yaml", to: "json" }).text).k899).toEqual({ a: 1 });
});
