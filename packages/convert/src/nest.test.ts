import { describe, expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";
import { convert } from "./index.js";

const nested = (given, from = "properties", more = {}) =>
  JSON.parse(convert(given, { from, to: "json", nest: true, ...more }).text);

describe("nest", () => {
  test.for([
    ["dots and indexes", lines("a.b=1", "a.c[0].d=2", "a.c[1].d=3"), { a: { b: 1, c: [{ d: 2 }, { d: 3 }] } }],
    ["items out of order", lines("a[1]=y", "b=1", "a[0]=x"), { a: ["x", "y"], b: 1 }],
    ["a list with a gap is a map", lines("a[0]=x", "a[2]=y"), { a: { "[0]": "x", "[2]": "y" } }],
    ["a name in brackets is one key", "m[a.b].c=1", { m: { "[a.b]": { c: 1 } } }],
    ["below a value, the rest stays dotted", lines("x.a.b.c=2", "x.a=1"), { x: { a: 1, "a.b.c": 2 } }],
    ["an item that is a value and a map", lines("a[0]=1", "a[0].b=2"), { a: { "[0]": 1, "[0].b": 2 } }],
    ["keys that are no paths", lines("a..b=1", ".c=2", "d[=3", "e[0]f=4"), { "a..b": 1, ".c": 2, "d[": 3, "e[0]f": 4 }],
  ])("%s, and the way back gives the same keys", ([, given, data]) => {
    expect(nested(given)).toEqual(data);
    const back = convert(JSON.stringify(data), { from: "json", to: "properties" }).text;
    expect(back.trim().split("\n").sort()).toEqual(given.trim().split("\n").sort());
  });

  test(".env splits at two underscores", () => {
    const given = lines("Db__Host=x", "Db__Ports__0=1", "Db__Ports__1=2", "LOG_LEVEL=y", "__X=z");
    expect(nested(given, "env")).toEqual({ Db: { Host: "x", Ports: [1, 2] }, LOG_LEVEL: "y", __X: "z" });
  });

  test("any other format splits at dots, at every depth", () => {
    expect(nested("a: {b.c: 1}\na.b.d: [{e.f: 2}]\n", "yaml")).toEqual({ a: { b: { c: 1, d: [{ e: { f: 2 } }] } } });
  });

  test("two keys for one path are refused", () => {
    const { text, diagnostics } = convert("a: {b: 1}\na.b: 2\n", { from: "yaml", to: "json", nest: true });
    expect([text, diagnostics[0].code]).toEqual([undefined, "duplicate-key"]);
  });

  test("a key with too many steps is refused", () => {
    const { diagnostics } = convert(`${"a.".repeat(50_000)}a=1`, { from: "properties", to: "json", nest: true });
    expect(diagnostics).toMatchObject([{ code: "limit" }]);
  });

  test("comments come along, and a blank line stays above the whole map", () => {
    const given = lines("# Head", "", "a.x=1", "", "# Why", "b.y=2", "# Late", "a.z=3");
    expect(convert(given, { from: "properties", to: "yaml", nest: true }).text).toBe(
      lines("# Head", "", "a:", "  x: 1", "  # Late", "  z: 3", "", "b:", "  # Why", '  "y": 2'),
    );
  });

  test("select finds a path of the tree", () => {
    expect(nested(lines("a.b[0]=1", "a.c=2"), "properties", { select: "a.b" })).toEqual([1]);
  });

  test.for([
    { from: "properties", given: "a.b=1", to: "yaml", notes: 1 },
    { from: "env", given: "A__B=1", to: "json", notes: 1 },
    { from: "env", given: "A_B=1", to: "json", notes: 0 },
    { from: "properties", given: "a.b=1", to: "properties", notes: 0 },
    { from: "properties", given: "a.b=1", to: "yaml", nest: false, notes: 0 },
  ])("$given to $to has $notes note that names the option", ({ given, notes, ...options }) => {
    const found = convert(given, options).diagnostics.filter(({ code }) => code === "flat-keys");
    expect(found.map(({ suggestion }) => suggestion.includes("nest"))).toEqual(Array(notes).fill(true));
  });
});
