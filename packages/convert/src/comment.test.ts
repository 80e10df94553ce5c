import { createSource, parsePath } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { expect, test } from "vitest";
import { withComment } from "./comment.js";
import { formats } from "./registry.js";
import { set } from "./set.js";

const commented = (from, given, path, text) =>
  withComment(formats[from], createSource(given), [parsePath(path)], text, {}, new Report()).text;

test.for([
  ["yaml", "a:\n  # old\n  b: 1\n", "a.b", "why", "a:\n  # old\n  # why\n  b: 1\n"],
  ["yaml", "a:\r\n- 1\r\n- 2\r\n", "a[1]", "one\n\ntwo", "a:\r\n- 1\r\n# one\r\n#\r\n# two\r\n- 2\r\n"],
  ["toml", "[t]\nk = 1\n", "t", "why", "# why\n[t]\nk = 1\n"],
  ["jsonc", '{\n  "a": 1\n}', "a", "why */", '{\n  // why */\n  "a": 1\n}'],
  ["json", '{\n  // old\n  "a": 1\n}', "a", "why", '{\n  // old\n  // why\n  "a": 1\n}'],
  ["pom", "# confshift: list\na = 1, 2\n", "a", "why", "# why\n# confshift: list\na = 1, 2\n"],
  ["gitconfig", "; old\n[a]\n\tk = 1\n", "a.k", "why", "; old\n[a]\n\t; why\n\tk = 1\n"],
  ["xml", '<a>\n  <b\n    c="1"/>\n</a>\n', "a.b.+@c", "why", '<a>\n  <!-- why -->\n  <b\n    c="1"/>\n</a>\n'],
  ["env", "A=1\n", "A", "x\rB=2", "# x\\u000dB=2\nA=1\n"],
])("in %s, %j gets a comment above %s, once", ([from, given, path, text, expected]) => {
  expect(commented(from, given, path, text)).toBe(expected);
  expect(commented(from, expected, path, text)).toBe(expected);
});

test.for([
  ["json", '{"a": 1}', "a", "why", /has no comments/],
  ["tigrc", "set tab-size = 4\n", "tig.tab-size", "C:\\", /would not take/],
  ["pom", "a = 1, 2\n", "a", "confshift: list", /would not take/],
])("in %s, %j cannot have above %s the comment %j", ([from, given, path, text, message]) => {
  expect(() => commented(from, given, path, text)).toThrow(message);
});

test.for([
  ["tsconfig.json", '{\n  // why\n  "a": 2\n}'],
  ["package.json", undefined],
])("%s gets its first comment only if its program takes comments", ([name, expected]) => {
  expect(set('{\n  "a": 1\n}', "a", "2", { name, comment: "why" }).source?.text).toBe(expected);
});
