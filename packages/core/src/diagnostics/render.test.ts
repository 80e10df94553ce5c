import { expect, test } from "vitest";
import { createSource, formatDiagnostic } from "../index.js";

function render(text, start, end) {
  const span = { source: createSource(text, "app.pom"), start, end };
  return formatDiagnostic({ code: "syntax", severity: "error", message: "bad", span, suggestion: "mend it" });
}

test("a diagnostic has its place, a code frame and its suggestion", () => {
  expect(render("a = 1\r\nb c = 2\r\n", 9, 10)).toBe(
    ["app.pom:2:3: error: bad [syntax]", "  2 | b c = 2", "    |   ^", "  help: mend it"].join("\n"),
  );
});

test("control characters are spelled out, and a long line is cut", () => {
  expect(render("\x1b[2J\u202e", 0, 1)).toContain("\\u001b[2J\\u202e");
  expect(render("x".repeat(10_000), 5000, 5001).length).toBeLessThan(300);
});
