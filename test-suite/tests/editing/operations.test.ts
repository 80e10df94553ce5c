import { fromJS } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { edit, json, jsonc } from "@confshift/json";
import { expect, test } from "vitest";
import { home } from "../home.js";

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
    read: (source) => jsonc.parse(source).document,
    splice: ({ source }) => [{ start: 0, end: source.text.length, text: "[1, 3]" }],
  });
  const result = careless.apply("[\n// why\n1, 2]", [{ type: "set", path: [1], value: fromJS(3) }]);
  expect(result).toMatchObject({
    source: undefined,
    diagnostics: [{ message: expect.stringContaining("would lose this comment") }],
  });
});

test("set makes a file, and reads values from another and from standard input", () => {
  const { run, read } = home({ "key.pem": "one\ntwo\n" });
  run("confshift set new.yaml --create port 80 cert --value-file key.pem");
  run("echo secret | confshift set new.yaml token --value-file -");
  expect(read("new.yaml")).toBe("port: 80\ncert: |\n  one\n  two\ntoken: secret\n");
});

test("a path without its value is wrong usage, and changes nothing", () => {
  const { run, read } = home({ "a.yaml": "k: 1\n" });
  expect(run("confshift set a.yaml k 2 j=3")).toMatchObject({ status: 2, stderr: expect.stringContaining("j 3") });
  expect(read("a.yaml")).toBe("k: 1\n");
});
