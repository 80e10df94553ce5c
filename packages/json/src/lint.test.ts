import { check } from "@confshift/convert";
import { locate } from "@confshift/core";
import { expect, test } from "vitest";

const LENIENT = '{\n  /* one\n  two */\n  "a": [1,], // three\n}';

function findings(text, name) {
  return check(text, { name }).map(({ message, span }) => `${locate(span).line}:${locate(span).column} ${message}`);
}

test("comments and trailing commas in a .json file are warned of", () => {
  expect(findings(LENIENT, "app/package.json")).toEqual([
    "2:3 JSON has no comments, and most programs will reject this one and 1 more",
    "4:10 JSON has no trailing commas, and most programs will reject this one and 1 more",
  ]);
});

test("a comment without text is one too", () => {
  expect(findings("[/**/]", "a.json")).toHaveLength(1);
});

test("the same characters in a string are not", () => {
  expect(findings('{"a": "// /* ,]", "b\\"": ",}"}', "package.json")).toEqual([]);
});

test.for([
  "tsconfig.json",
  "app/tsconfig.build.json",
  "jsconfig.json",
  ".vscode/mcp.json",
  "C:\\app\\.vscode\\mcp.json",
  ".devcontainer/devcontainer.json",
  ".eslintrc.json",
  "deno.json",
  "appsettings.Development.json",
  "a.jsonc",
  ".babelrc",
])("the program of %s takes both", (name) => {
  expect(findings(LENIENT, name)).toEqual([]);
});
