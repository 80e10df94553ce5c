import { edit, json, jsonc } from "@confshift/json";
import { expect, test } from "vitest";
import { defineFormat } from "../format.js";
import { fromJS } from "../index.js";

test("each operation sees what the one before it left", () => {
  const operations = [
    { type: "insert", path: ["l", 0], value: fromJS("a") },
    { type: "remove", path: ["l", 1] },
    { type: "set", path: ["l", -1], value: fromJS("z") },
  ];
  expect(json.apply('{"l": ["b", "c"]}', operations).source.text).toBe('{"l": ["a", "z"]}');
});

test.for([-9, 1.5, 4])("the index %d in a list of three is an error", (index) => {
  expect(() => edit("[1,2,3]", [index], 0)).toThrow(expect.objectContaining({ name: "ConfigError" }));
});

test("an editor that would lose a comment is stopped", () => {
  const careless = defineFormat({
    ...jsonc,
    write: () => "",
    read: (source) => jsonc.parse(source).document,
    splice: ({ source }) => [{ start: 0, end: source.text.length, text: "[1, 3]" }],
  });
  const result = careless.apply("[\n// why\n1, 2]", [{ type: "set", path: [1], value: fromJS(3) }]);
  expect(result).toMatchObject({
    source: undefined,
    diagnostics: [{ message: expect.stringContaining("would lose this comment") }],
  });
});
