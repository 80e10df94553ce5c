import type { MapNode, Node, Span } from "@confshift/core";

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
