import { createSource, formatDiagnostic } from "@confshift/core";
import { defineFormat, mapNode, scalarNode } from "@confshift/core/format";
import { expect, test } from "vitest";
import {
  check,
  convert,
  detectFormat,
  dialectOfFile,
  diff,
  formatNames,
  formatOfFile,
  get,
  merge,
  set,
} from "./index.js";

/** One value, after an exclamation mark. */
const definition = {
  name: "shout",
  traits: { likeness: ({ text }) => (text.startsWith("!!!") ? "certain" : undefined) },
  read(source, report, { key = "word" }) {
    const span = { source, start: source.text.lastIndexOf("!") + 1, end: source.text.length };
    if (span.end - span.start > 5) report.warn("shout-too-long", "this is hard to shout", span);
    return { root: mapNode([{ key, value: scalarNode("string", source.text.slice(span.start), span) }]) };
  },
  write: ({ root }) => `!${root.entries[0].value.text}`,
  splice: ({ changes }) => changes.map(({ old, value }) => ({ ...old.span, text: value.text })),
};
const shout = defineFormat({
  ...definition,
  dialects: () => [defineFormat({ ...definition, name: "shout:loud", fileNames: /loud\.shout$/ })],
});
const plugins = [shout];

test("a format stands wherever its name could", () => {
  expect(convert("!hey", { from: shout, to: "json", indent: 0 }).text).toBe('{"word":"hey"}\n');
  expect(convert("a: ho", { from: "yaml", to: shout }).text).toBe("!ho");
  expect(get("!hey", "word", { from: shout }).text).toBe("hey\n");
  expect(diff("!hey", "!ho", { from: shout }).differences).toMatchObject([{ path: ["word"] }]);
  expect(merge(["!hey", "!ho"], { from: shout }).text).toBe("!ho");
});

test("a plug-in is known by its name, its files and its content", () => {
  expect(convert("a: ho", { from: "yaml", to: "shout", plugins }).text).toBe("!ho");
  expect(formatNames(plugins)).toEqual(expect.arrayContaining(["shout", "shout:loud", "json"]));
  expect([formatOfFile("a.shout", plugins), formatOfFile("a.shout")]).toEqual(["shout", undefined]);
  expect(dialectOfFile("loud.shout", plugins)).toBe("shout:loud");
  expect(detectFormat(createSource("!a", "loud.shout"), { plugins }).dialect).toBe("shout:loud");
  expect(detectFormat("!!!hey", { plugins }).format).toBe("shout");
});

test("a plug-in's file names go before the built-in ones", () => {
  expect(formatOfFile("odd.json", [defineFormat({ ...definition, fileNames: /odd\.json$/ })])).toBe("shout");
});

test("a format's own option reaches it in an edit", () => {
  expect(set("!hey", "cry", "ho", { from: shout, key: "cry" }).source.text).toBe("!ho");
});

test("a format reports with a code of its own", () => {
  expect(check("!ahoy there", { from: shout })).toMatchObject([{ code: "shout-too-long", severity: "warning" }]);
});

test("a format without an editor refuses edits", () => {
  const from = defineFormat({ ...definition, splice: undefined });
  expect(set("!hey", "word", "ho", { from }).diagnostics).toMatchObject([{ code: "edit-refused" }]);
});

test.for([{ from: {} }, { plugins: [{}], name: "a.json" }])("what is no format is refused: %j", (options) => {
  expect(convert("{}", { ...options, to: "json" }).diagnostics).toMatchObject([{ code: "usage" }]);
});

test("the end of a file's name counts most", () => {
  const names = ["gitconfig.yml", "tigrc.pom", ".env.ndjson", "tigrc.cfg", ".gitconfig.local", "C:\\a\\.ENV"];
  expect(names.map((name) => formatOfFile(name))).toEqual(["yaml", "pom", "jsonl", "ini", "gitconfig", "env"]);
});

test("a diagnostic that has been through JSON is printed without a frame", () => {
  const [found] = check("{\n]", { name: "a.json" });
  expect(formatDiagnostic(JSON.parse(JSON.stringify(found)))).toBe(formatDiagnostic(found).split("\n")[0]);
});
