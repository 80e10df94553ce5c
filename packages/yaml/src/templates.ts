import type { MapNode, Node, Span } from "@confshift/core";
import { lineEnd, lineStart } from "@confshift/core/format";

/** The start of a line, up to where Helm, Jinja or ERB opens a placeholder in the place of a key or a value. */
const OPENING = /^(?:[ \t]*|[^"'#\n]*?[-:,[][ \t]+)(?=\{\{|\{%|\{#|<%)/m;
const CLOSING = /\}\}|%\}|#\}|%>/;
/** How far from an error its line is searched. */
const REACH = 500;

/** Whether this key is the inner pair of braces of `{{ name }}`. */
export function isPlaceholderBody({ kind, span }: Node): boolean {
  if (kind !== "map" || !span) return false;
  const { text } = span.source;
  return text.startsWith("{{", span.start - 1) && text.startsWith("}}", span.end - 1);
}

/** To YAML, `{{ name }}` is a map whose only key is a map. Nobody means that. */
export function isPlaceholder({ entries }: MapNode, { source, start, end }: Span): boolean {
  const key = entries.length === 1 ? entries[0]?.keySpan : undefined;
  return key?.start === start + 1 && key.end === end - 1 && source.text.startsWith("{{", start);
}

/** A template's placeholder or statement on the line of a syntax error, or on the line above it. */
export function templateNear({ source, start: at }: Span): Span | undefined {
  const { text } = source;
  const from = Math.max(at - REACH, lineStart(text, Math.max(0, lineStart(text, at) - 1)));
  const lines = text.slice(from, Math.min(at + REACH, lineEnd(text, at)));
  const lead = OPENING.exec(lines);
  if (!lead) return undefined;
  const opening = lead.index + lead[0].length;
  const closing = CLOSING.exec(lines.slice(opening));
  return closing ? { source, start: from + opening, end: from + opening + closing.index + 2 } : undefined;
}
