import { createSource } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { expect, test } from "vitest";
import { lint } from "./version10.js";

function warningsOn(text) {
  const report = new Report();
  lint(createSource(text), report);
  return report.diagnostics.map(({ message }) => message.replace(/ needs.*/, ""));
}

test.for([
  ["a = {\n  b = 1\n}", "a line break in an inline table"],
  ["a = [{ b.c = 1,\n b.d = 2 }]", "a line break in an inline table"],
  ["a = { b = 1, }", "a comma at the end of an inline table"],
  ['a = "\\e[0m"', "the escape \\e"],
  ['"\\x41" = 1', "the escape \\x"],
  ["a = 07:30", "a time without seconds"],
  ["a = 2031-04-05 07:30+01:00", "a time without seconds"],
])("%j needs TOML 1.1", ([text, what]) => {
  expect(warningsOn(text)).toEqual([what]);
});

test("TOML 1.0 gets no warning", () => {
  const text =
    'a = { b = [\n1,\n], c = """\n,}""" }\nd = \'\\e\'\ne = "\\\\e"\nf = 2031-04-05T07:30:00+01:00\ng = {}\n';
  expect(warningsOn(text)).toEqual([]);
});
