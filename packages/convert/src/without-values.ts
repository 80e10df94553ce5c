import { type Diagnostic, type DiagnosticCode, locate, type Span } from "@confshift/core";

/** The messages of these codes quote only keys, file names and what the user typed. */
const QUOTE_NO_VALUE: readonly DiagnosticCode[] = [
  "duplicate-key",
  "unknown-format",
  "unknown-encoding",
  "invalid-path",
  "key-not-found",
  "too-many-diagnostics",
  "usage",
  "io",
];

/** The diagnostic with nothing of a file's text but its keys. Its span is only a location, so it has no code frame. */
export function withoutValues(diagnostic: Diagnostic): Diagnostic {
  const { code, severity, path, loss } = diagnostic;
  const span = diagnostic.span && (locate(diagnostic.span) as unknown as Span);
  if (QUOTE_NO_VALUE.includes(code)) return { ...diagnostic, span };
  const finding = severity === "error" ? "the file cannot be read" : "the file may be misread";
  const message = `${finding}${span ? " here" : ""}; the cause is not shown, since it may quote a value`;
  return { code, severity, message, span, path, loss, suggestion: "a check of the file shows the cause" };
}
