import { lineEnd, lineStart } from "../text/lines.js";
import type { Span } from "../text/source.js";
import type { Diagnostic } from "./diagnostic.js";

/** The start of a line, up to where Helm, Jinja or ERB opens a tag in the place of a key or a value. */
const OPENING = /^(?:[ \t]*|(?:"[^"\n]*"|'[^'\n]*'|[^"'#\n])*?[-:,[={][ \t]*)(?=\{\{(?!["'])|\{%|\{#|<%)/m;
const CLOSING = /\}\}|%\}|#\}|%>/;
/** How far from an error its line is searched. */
const REACH = 500;

/** The error that stands for all others, where a template's tag is on the line of `at`, or on the line above it. */
export function templateErrorNear({ source, start: at }: Span): Diagnostic | undefined {
  const { text } = source;
  const from = Math.max(at - REACH, lineStart(text, Math.max(0, lineStart(text, at) - 1)));
  const lines = text.slice(from, Math.min(at + REACH, lineEnd(text, at)));
  const lead = OPENING.exec(lines);
  const opening = lead ? lead.index + lead[0].length : lines.length;
  const closing = CLOSING.exec(lines.slice(opening));
  if (!closing) return undefined;
  return {
    code: "template",
    severity: "error",
    message: "this is an unrendered template, and the file cannot be read with it",
    span: { source, start: from + opening, end: from + opening + closing.index + 2 },
    suggestion: "render the file first, or put the whole value in quotes",
  };
}
