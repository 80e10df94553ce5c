import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundleForBrowser, bundleSizeOf } from "../src/benchmark/bundles.js";
import { ENTRIES } from "./entries.js";

test.for(ENTRIES.filter((entry) => !entry.endsWith("/node")))("%s needs nothing of Node", (entry) => {
  const bundle = bundleForBrowser(`import * as all from "${entry}"; globalThis.all = all;`, "iife");
  const page = { TextDecoder, TextEncoder, URL };
  runInNewContext(bundle, page);
  expect(Object.keys(page.all)).not.toEqual([]);
  // A global that only some calls reach would not show when the bundle loads. Asking for the platform is guarded.
  expect(bundle.match(/.{0,30}(?<![\w$.])(?:process|Buffer)\.(?!platform)\w+.{0,30}/g)).toBeNull();
});

test("an entry that needs Node is found out", () => {
  expect(() => bundleForBrowser('export * from "@confshift/pom/node";')).toThrow(/node:fs/);
});

test.for(["env", "gitconfig", "ini", "json", "pom", "properties", "toml", "yaml"])(
  "parse from @confshift/%s brings no writer or editor",
  (name) => {
    const ofWriter = "the output would pass the limit";
    const ofEditor = "edit-refused";
    const bundleOf = (names) => bundleForBrowser(`export { ${names} } from "@confshift/${name}";`);
    const found = (bundle) => [ofWriter, ofEditor].filter((message) => bundle.includes(message));
    expect(found(bundleOf("parse"))).toEqual([]);
    expect(found(bundleOf("stringify, edit"))).toEqual([ofWriter, ofEditor]);
  },
);

// The bounds for parse are a little above today's sizes, to catch an import that pulls in much more.
test.for([
  { name: "parse", from: "@confshift/pom", most: 41_000 },
  { name: "parse", from: "@confshift/gitconfig", most: 43_000 },
  { name: "parse", from: "@confshift/ini", most: 43_000 },
])("$name from $from bundles to at most $most bytes", ({ name, from, most }) => {
  expect(bundleSizeOf(name, from)).toBeLessThanOrEqual(most);
});
