import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, detectFormat, rename } from "@confshift/convert";
import { fromJS, toJS } from "@confshift/core";
import JSON5 from "json5";
import { expect, test } from "vitest";
import { editCases, lines } from "#support/edit-cases.js";
import { inFolder } from "#support/scratch.js";
import { editFile, parseFile } from "../node.js";
import { json5 } from "./format.js";

test.for([
  "{a: 1, $b_2: 2, null: 3, 'c d': 4, \"e\": 5, é: 6, sig\\u03A3ma: 7,}",
  "[0xFF, -0Xa, +1, .5, 5., 5.e2, -.5E-1, -0, Infinity, -Infinity, +Infinity, NaN, -NaN]",
  String.raw`['a"b', "a'b", '\'', '\x41\u0042\0\v\q\/', 'tab	']`,
  "['one \\\ntwo', 'one \\\r\ntwo', 'one \\\u2028two']",
  "\v\f\u00a0\u2003[1, // note\u20282, /* note */ 3,\ufeff]",
])("%j is read as the json5 package reads it", (text) => {
  expect(toJS(json5.parse(text).document.root)).toEqual(JSON5.parse(text));
});

test.for([
  ["{a-b: 1}", /expected a key/],
  ["{1a: 1}", /expected a key/],
  ["{\\u0020: 1}", /expected a key/],
  ["{a: b}", /"b" is not a JSON5 value/],
  ["[010]", /not a JSON5 number/],
  ["[0x]", /not a JSON5 number/],
  ["[.]", /not a JSON5 number/],
  ["[1,,]", /expected a value/],
  ["['a\nb']", /not closed/],
  ["['\\1']", /invalid escape/],
  ["['\\01']", /invalid escape/],
  ["['\\xZZ']", /invalid escape/],
  ["", /JSON5 needs a value/],
  ["// why", /JSON5 needs a value/],
])("%j is rejected, as by the json5 package", ([text, cause]) => {
  expect(() => JSON5.parse(text)).toThrow();
  expect(json5.parse(text).diagnostics[0].message).toMatch(cause);
});

test("what is written means the same to the json5 package", () => {
  const data = { a: [Number.NaN, -Infinity, 1.5], "b-c": "'\"\\\n\u2028", é: {}, "": null };
  expect(JSON5.parse(json5.stringify({ root: fromJS(data) }).text)).toEqual(data);
});

test("numbers keep their spelling in JSON5, and their value elsewhere", () => {
  const text = lines("{", "  // why", "  mask: 0xFF,", "  half: [.5, +1, Infinity],", "}");
  expect(convert(text, { to: "json5" }).text).toBe(text);
  expect(convert(text, { to: "yaml" }).text).toMatch(/^# why\nmask: 255\nhalf:.*0\.5.*1.*\.inf/s);
  expect(convert(text, { to: "json" }).diagnostics[0].message).toBe("JSON has no inf");
});

test.for([
  ["{\n// why\nautomerge: true,\n}", "json5"],
  ["{a:1}", "json5"],
  ["['a', 'b\\n']", "json5"],
  ["{\n// broken\na: tru e,\n}", "json5"],
  ['{\n// why\n"a": 1,\n}', "json"],
  ["{a: b}", "yaml"],
  ["['a']\nb = 1\n", "toml"],
])("the content %j is %s", ([text, format]) => {
  expect(detectFormat(text).format).toBe(format);
});

test("the entry for Node knows JSON5 by the file's name", () => {
  inFolder({ "a.json5": "{a: 'x'}" }, (folder) => {
    const path = join(folder, "a.json5");
    editFile(path, "b", ["y", Infinity]);
    expect(readFileSync(path, "utf8")).toBe("{a: 'x', b: ['y', Infinity]}");
    expect(parseFile(path)).toEqual({ a: "x", b: ["y", Infinity] });
  });
});

test.for([
  ["b", "{b: 1}"],
  ["b-c", '{"b-c": 1}'],
])("a key that is renamed to %s has quotes where it needs them", ([name, expected]) => {
  expect(rename("{a: 1}", "a", name, { from: "json5" }).source.text).toBe(expected);
});

editCases("json5", {
  "new keys, strings and commas follow the file": {
    given: lines("{", "  // why", "  mask: 0xFF,", "  extends: ['base'],", "}"),
    set: { "extends[]": "it's", "rules.semi-colon": "never", "rules.quotes": 'a "b"' },
    expect: lines(
      "{",
      "  // why",
      "  mask: 0xFF,",
      "  extends: ['base', 'it\\'s'],",
      "  rules: {",
      "    'semi-colon': 'never',",
      "    quotes: 'a \"b\"',",
      "  },",
      "}",
    ),
  },
  "a file that is written as JSON stays so": {
    given: lines("{", '  "a": {}', "}"),
    set: { "a.b": "x" },
    expect: lines("{", '  "a": {', '    "b": "x"', "  }", "}"),
  },
  "an empty map gets the file's trailing comma": {
    given: lines("{", "  a: {},", "}"),
    set: { "a.b": "x" },
    expect: lines("{", "  a: {", '    b: "x",', "  },", "}"),
  },
  "a string keeps its own quotes": {
    given: `{a: 'x', b: 'y', c: "z"}`,
    set: { a: "1", c: "2" },
    expect: `{a: '1', b: 'y', c: "2"}`,
  },
  "a number is written as it was typed": {
    given: "{mask: 0xFF, most: 10, name: 'x'}",
    set: { mask: "0x1f", most: "Infinity", name: "0x1f" },
    expect: "{mask: 0x1f, most: Infinity, name: '0x1f'}",
  },
  "empty text takes a key": { given: "", set: { a: "1" }, expect: lines("{", "  a: 1,", "}") },
});
