import { runInNewContext } from "node:vm";
import * as gitconfig from "@confshift/gitconfig";
import * as ini from "@confshift/ini";
import * as json from "@confshift/json";
import * as pom from "@confshift/pom";
import * as toml from "@confshift/toml";
import * as yaml from "@confshift/yaml";
import { describe, expect, test } from "vitest";
import { ConfigError, createSource } from "../index.js";

const DATA = { app: { name: "café", port: 80 } };

describe.for(Object.entries({ gitconfig, ini, json, pom, toml, yaml }))("%s", ([, { edit, parse, stringify }]) => {
  const text = stringify(DATA);

  test.for([
    { name: "text", input: text },
    { name: "UTF-8", input: Buffer.from(text) },
    { name: "UTF-16", input: Buffer.from(`\ufeff${text}`, "utf16le") },
    { name: "Windows-1252", input: Buffer.from(text, "latin1") },
    { name: "an ArrayBuffer", input: new TextEncoder().encode(text).buffer },
    { name: "bytes from another realm", input: runInNewContext("Uint8Array").from(Buffer.from(text)) },
    { name: "a source", input: createSource(text, "app") },
  ])("reads and edits $name", ({ input }) => {
    expect(parse(input)).toEqual(DATA);
    expect(parse(edit(input, "app.port", 443)).app).toEqual({ name: "café", port: 443 });
  });

  test("applies a batch in order", () => {
    const edits = [
      { type: "remove", path: "app.name" },
      { type: "set", path: "app.hosts", value: ["b", "c"] },
      { type: "insert", path: ["app", "hosts", 0], value: "a" },
      { type: "remove", path: "app.gone", ifPresent: true },
    ];
    expect(parse(edit(text, edits))).toEqual({ app: { port: 80, hosts: ["a", "b", "c"] } });
  });

  test("refuses a whole batch for one edit that fails", () => {
    const edits = [
      { type: "set", path: "app.port", value: 443 },
      { type: "remove", path: "app.gone" },
    ];
    expect(() => edit(text, edits)).toThrow(/gone/);
  });

  test("changes nothing for an empty batch", () => {
    expect([edit(text, []), edit(text, { edits: [], loss: "strict" })]).toEqual([text, text]);
  });

  test("edits empty text", () => {
    expect(parse(edit("", "app.port", 80))).toEqual({ app: { port: 80 } });
  });
});

test("an empty path with a value is the root, not an empty batch", () => {
  expect(json.parse(json.edit('{"a": 1}', [], {}))).toEqual({});
});

test("a batch with options beside it is refused, with the right form", () => {
  expect(() => json.edit("{}", [{ type: "set", path: "a", value: 1 }], {})).toThrow("{ edits, ...options }");
});

test("parse can be handed to map, which passes an index for its options", () => {
  expect(["1", "2"].map(json.parse)).toEqual([1, 2]);
});

test("a misspelled option is refused", () => {
  expect(() => yaml.parse("a: 1", { loss: "stict" })).toThrow(/loss takes one of "default", "strict", "lossy"/);
});

describe("what parse gave can be set again without a change of type", () => {
  test.for([
    { name: "a date", given: "due = 2031-04-05\n", edit: ["due", "2032-01-01"], expected: "due = 2032-01-01\n" },
    { name: "a time", given: "at = 07:30:00\n", edit: ["at", "08:00:00"], expected: "at = 08:00:00\n" },
    {
      name: "a date that is added to dates",
      given: "days = [2031-04-05]\n",
      edit: ["days[]", "2032-01-01"],
      expected: "days = [2031-04-05, 2032-01-01]\n",
    },
    {
      name: "a table with a date and a whole float",
      given: "[t]\ndue = 2031-04-05\ngain = 2.0\nn = 1\n",
      edit: ["t", { due: "2031-04-05", gain: 2, n: 2 }],
      expected: "[t]\ndue = 2031-04-05\ngain = 2.0\nn = 2\n",
    },
    { name: "text that is no date", given: "due = 2031-04-05\n", edit: ["due", "soon"], expected: 'due = "soon"\n' },
    { name: "a string", given: 'due = "soon"\n', edit: ["due", "2032-01-01"], expected: 'due = "2032-01-01"\n' },
  ])("$name", ({ given, edit, expected }) => {
    expect(toml.edit(given, ...edit)).toBe(expected);
  });
});

describe("parse reports what plain data cannot hold, and refuses it when strict", () => {
  test.for([
    { name: "a tag on a scalar", parse: yaml.parse, given: "a: !Ref b", code: "tag-dropped" },
    { name: "a tag on a list", parse: yaml.parse, given: "a: !Join [b, c]", code: "tag-dropped" },
    { name: "a number that overflows", parse: json.parse, given: '{"a": 1e400}', code: "value-changed" },
    { name: "a number that vanishes", parse: json.parse, given: '{"a": 1e-400}', code: "value-changed" },
  ])("$name", ({ parse, given, code }) => {
    const heard = [];
    parse(given, { onDiagnostic: (diagnostic) => heard.push(diagnostic) });
    expect(heard).toMatchObject([{ code, severity: "warning", path: ["a"] }]);
    expect(() => parse(given, { loss: "strict" })).toThrow(ConfigError);
  });
});

test("stringify indents with tabs", () => {
  expect(json.stringify({ a: [{ b: 1 }] }, { indent: "\t" })).toBe(
    `${JSON.stringify({ a: [{ b: 1 }] }, null, "\t")}\n`,
  );
});

test("parse says once that a date becomes text, and is not strict about it", () => {
  const heard = [];
  const options = { loss: "strict", onDiagnostic: (diagnostic) => heard.push(diagnostic) };
  expect(toml.parse("a = [2031-04-05]\nb = 07:30:00\n", options)).toEqual({ a: ["2031-04-05"], b: "07:30:00" });
  expect(heard).toMatchObject([{ code: "value-changed", severity: "note" }]);
});

test("an undefined value removes its key with a warning, and a removal without one", () => {
  const heard = [];
  const onDiagnostic = (diagnostic) => heard.push(diagnostic.message);
  expect(yaml.edit("a: 1\nb: 2\n", { edits: [{ type: "remove", path: "a" }], onDiagnostic })).toBe("b: 2\n");
  expect(yaml.edit("a: 1\nb: 2\n", "b", undefined, { onDiagnostic })).toBe("a: 1\n");
  expect(heard).toEqual(["the value is undefined, so b is removed"]);
});

test("conditions are options of a call, or of one edit", () => {
  expect(yaml.edit("a: 1\n", "a", 2, { ifMissing: true })).toBe("a: 1\n");
  const edits = [
    { type: "set", path: "b", value: 2 },
    { type: "remove", path: "c" },
    { type: "set", path: "l[k=x].v", value: 2, upsert: true },
  ];
  expect(yaml.edit("l: []\n", { edits, ifPresent: true })).toBe("l:\n  - k: x\n    v: 2\n");
});
