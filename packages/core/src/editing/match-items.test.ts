import { expect, test } from "vitest";
import { fromJS } from "../model/plain-data.js";
import { matchItems } from "./match-items.js";

const match = (old, wanted, options) => matchItems(fromJS(old).items, fromJS(wanted).items, options);
const object = (kind, name, namespace) => ({ kind, metadata: { name, ...(namespace && { namespace }) } });

test.for([
  ["an insertion", ["a", "c"], ["a", "b", "c"], "0 value, new, 1 value"],
  ["a move", ["a", "b", "c"], ["c", "a", "b"], "2 value moved, 0 value, 1 value"],
  [
    "equal items keep their neighbours",
    ["-f", "a", "-f", "b"],
    ["x", "-f", "n", "-f", "a", "-f", "b", "y"],
    "new, 0 value, new, new, 1 value, 2 value, 3 value, new",
  ],
  ["a name", [{ name: "a", v: 1 }], [{ name: "b", v: 1 }, { name: "a" }], "new, 0 identity"],
  ["an id outlasts a name", [{ id: 1, name: "a" }], [{ id: 1, name: "b" }], "0 identity"],
  ["a key does not outlast a name", [{ name: "a", key: "k" }], [{ name: "b", key: "k" }], "new"],
  [
    "a name that two items have is no identity",
    [{ name: "a", v: 1 }],
    [
      { name: "a", v: 2, w: 3 },
      { name: "a", v: 1, w: 3 },
    ],
    "new, 0 likeness",
  ],
  [
    "kind, namespace and name",
    [object("A", "x", "one"), object("A", "x", "two"), object("B", "x", "one")],
    [{ ...object("A", "x", "two"), v: 1 }, object("C", "x", "one")],
    "1 identity, new",
  ],
  ["a renamed item", [{ name: "a", x: 1, y: 2 }], [{ name: "n" }, { name: "b", x: 1, y: 2 }], "new, 0 likeness"],
  ["a new version", ["pkg>=2"], ["other", "pkg>=3"], "new, 0 likeness"],
  ["a field that no other has", [{ host: "h", a: 1, b: 1 }], [{ a: 0 }, { host: "h", a: 2, b: 2 }], "new, 0 likeness"],
  ["a place", [1, { run: "a" }, 2], [1, { uses: "u" }, { run: "b" }, 2], "0 value, new, 1 place, 2 value"],
  ["only what is sure", ["pkg>=2"], ["pkg>=3"], "new", { isSureOnly: true }],
  [
    "a given key",
    [{ name: "a", port: 1 }],
    [
      { name: "a", port: 2 },
      { name: "b", port: 1 },
    ],
    "new, 0 identity",
    { key: ["port"] },
  ],
  ["several given keys are one", [{ h: 1, p: 1, x: 1 }], [{ h: 1, p: 2, x: 1 }], "new", { key: ["h", "p"] }],
  ["text without types", [1, 2], ["2"], "1 value", { ignoresTypes: true }],
  ["no order", [[1, 2], 3], [3, [2, 1]], "1 value, 0 value", { ignoresOrder: true }],
])("%s", ([, old, wanted, expected, options]) => {
  const described = match(old, wanted, options).map((pair) =>
    pair ? `${pair.oldIndex} ${pair.by}${pair.isMoved ? " moved" : ""}` : "new",
  );
  expect(described.join(", ")).toBe(expected);
});

test("no old item has two partners, those that stay rise, and insertions alone move nothing", () => {
  const items = [0, { name: "a" }, { name: "a", v: 1 }];
  const listsOf = (length) =>
    length === 0 ? [[]] : [[], ...listsOf(length - 1).flatMap((list) => items.map((item) => [item, ...list]))];
  for (const old of listsOf(3)) {
    for (const wanted of listsOf(3)) {
      const pairs = match(old, wanted).filter(Boolean);
      expect(new Set(pairs.map(({ oldIndex }) => oldIndex)).size).toBe(pairs.length);
      const staying = pairs.filter(({ isMoved }) => !isMoved).map(({ oldIndex }) => oldIndex);
      expect(staying).toEqual(staying.toSorted((a, b) => a - b));
      const longer = old.flatMap((each, index) => [...wanted.slice(index, index + 1), each]);
      expect(match(old, longer).filter((pair) => pair && !pair.isMoved)).toHaveLength(old.length);
    }
  }
});
