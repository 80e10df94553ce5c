import type { Source, Span } from "@confshift/core";
import { Report, textOf } from "@confshift/core/format";
import { listeningTo } from "@confshift/flat/internal";
import { scanPart, wholeOf } from "../scan.js";

// Follows Spring Boot's OriginTrackedPropertiesLoader. A line `#---` or `!---` parts two documents, unless the line
// right above it is a comment with the same marker, or any comment stands between it and the next key.

export interface Layout {
  /** The lines of each document. Each has a key, unless the file has none. */
  readonly documents: readonly Span[];
  /** The lines that look like a separator, and that Spring takes for a comment. */
  readonly idle: readonly Span[];
}

function looksLikeSeparator(line: Span): boolean {
  return /^[#!]---[ \t\f]*$/.test(textOf(line)) && /^[\r\n]?$/.test(line.source.text.charAt(line.start - 1));
}

function afterLineBreak({ source, end }: Span): number {
  return end + (source.text.startsWith("\r\n", end) ? 2 : 1);
}

export function layoutOf(source: Source): Layout {
  const whole = wholeOf(source);
  if (!/[#!]---/.test(source.text)) return { documents: [whole], idle: [] };
  const documents: Span[] = [];
  const idle: Span[] = [];
  let start = 0;
  let hasKey = false;
  let separator: Span | undefined;
  let markerAbove: string | undefined;
  const listener = listeningTo({
    blank() {
      markerAbove = undefined;
    },
    comment({ span = whole }) {
      const marker = source.text[span.start];
      // After a separator with blanks at its end, Spring misses the start of the next line.
      const isMissed = separator && textOf(separator).length > 4 && afterLineBreak(separator) === span.start;
      if (separator) idle.push(separator);
      separator = looksLikeSeparator(span) ? span : undefined;
      if (separator && marker !== markerAbove && !isMissed) return;
      if (separator) idle.push(separator);
      separator = undefined;
      markerAbove = marker;
    },
    setting() {
      if (separator && hasKey) {
        documents.push({ source, start, end: separator.start });
        start = afterLineBreak(separator);
      }
      hasKey = true;
      separator = undefined;
      markerAbove = undefined;
    },
  });
  scanPart(whole, listener, new Report());
  return { documents: [...documents, { ...whole, start }], idle };
}
