import { get, setAll, unsetAll } from "@confshift/convert";
import { json } from "@confshift/json";
import { expect, test } from "vitest";
import { operationsFor } from "../editing/requests.js";
import { fromJS } from "../index.js";

const wide = (size) =>
  Object.fromEntries(Array.from({ length: size }, (_, n) => [`k${n}`, { name: `n${n}`, pair: `p${n >> 1}`, v: 1 }]));

/** How often a batch looks at a key of the wide map. */
function looksFor(size, request) {
  const root = fromJS(wide(size));
  let looks = 0;
  for (const entry of root.entries) {
    const { key } = entry;
    Object.defineProperty(entry, "key", { enumerable: true, get: () => ++looks && key });
  }
  // A value that stays leaves the map as it is, with the keys that count.
  const requests = Array.from({ length: size }, (_, n) => ({
    type: "set",
    path: request(n),
    value: ({ node }) => node,
  }));
  operationsFor(json, root, requests);
  return looks;
}

test.for([
  ["a selector", (n) => `[name=n${n}].v`],
  ["a selector with two matches", (n) => `[pair=p${n >> 1}].v`],
  ["a prefix", (n) => `[name^=n${n}].v`],
  ["a key", (n) => `k${n}.v`],
])("twice the paths with %s, over twice the keys, do not take four times the work", ([, request]) => {
  expect(looksFor(2000, request) / looksFor(1000, request)).toBeLessThan(3);
});

test("a batch over a wide map sees its own edits", () => {
  const options = { from: "json" };
  const pairs = [
    ["[name^=n190].v", "1"],
    ["[name=n190].name", "n100"],
    ["k200.name", "n100"],
    ["[name^=n100].v", "2"],
  ];
  const { source } = setAll(JSON.stringify(wide(200)), pairs, options);
  const left = JSON.parse(unsetAll(source, ["[v=1]"], options).source.text);
  expect(Object.keys(left)).toEqual(["k100", "k190", "k200"]);
});

test("a selector picks among the sections that a section of INI holds", () => {
  const text = "; confshift: nested\n[a.b]\nname = x\nv = 1\n";
  expect(["a[name=x].v", "a[*].v"].map((path) => get(text, path, { from: "ini" }).text)).toEqual(["1\n", "1\n"]);
});
